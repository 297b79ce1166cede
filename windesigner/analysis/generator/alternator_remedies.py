"""The edits that mend the build of an alternator. Each public function is a ladder."""

import math
from collections.abc import Iterator

from windesigner.analysis.generator.load_remedies import wire_aside
from windesigner.analysis.generator.rewinding import with_turns
from windesigner.analysis.generator.round_values import rounded
from windesigner.jobs import Job
from windesigner.machine.generator.alternator import DESIGN_FILL, Alternator
from windesigner.machine.generator.wire import Wire, stock_wire
from windesigner.model.alternator import usual_coils
from windesigner.model.generator import AxialFluxGenerator
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

USUAL_CLEARANCE_M = 0.003
_GROWTHS = (1.0, 1.04, 1.1, 1.2, 1.35, 1.5)


def _alternator(project: Project) -> tuple[AxialFluxGenerator, Alternator]:
    spec = project.generator
    assert isinstance(spec, AxialFluxGenerator)
    return spec, Alternator(spec, project.workshop.stock_sizes)


def _wound_of(wire: Wire, aside: Text = "", **more: object) -> Remedy:
    changes = {"wire_diameter_m": wire.diameter_m, "wires_in_hand": wire.in_hand, **more}
    paths = {f"generator.{name}": value for name, value in changes.items()}
    return Remedy(msg("Wind with wire of {wire}", wire=wire.name), paths, aside)


def _filling(spec: AxialFluxGenerator, leg_m: float) -> Wire:
    """The thickest stock wire for a leg."""
    section = DESIGN_FILL * leg_m * spec.stator_thickness_m / spec.turns
    return stock_wire(section, spec.wire_standard)


def larger_ring(least_m: float, project: Project, job: Job) -> Iterator[Remedy]:
    """The coils go with the magnets, and are never left further in than those are now."""
    _, made = _alternator(project)
    for growth in _GROWTHS:
        radius = made.stock.rounded_up(growth * max(least_m, made.ring.radius_m))
        yield Remedy(
            msg("Put magnets and coils on a radius of {radius}", radius=Q.SIZE.of(radius)),
            {"generator.magnet_radius_m": radius, "generator.coil_radius_m": None},
            msg("The discs and the stator are sized to that ring, and the voltage changes."),
        )


def wider_legs(growth: float, project: Project, job: Job) -> Iterator[Remedy]:
    """Room for the same turns of the same wire."""
    spec, made = _alternator(project)
    lacking = growth * made.coil.leg_m - made.coil.widest_leg_m(spec.coil_count)
    least = made.coil.radius_m + lacking * spec.coil_count / math.pi
    aside = msg("The legs become as wide as their wire needs.")
    for ring in larger_ring(least, project, job):
        changes = {**ring.changes, "generator.leg_width_m": None}
        yield Remedy(ring.label, changes, sentences(aside, ring.aside))


def thicker_discs(project: Project, job: Job) -> Iterator[Remedy]:
    thickness = _alternator(project)[1].needed_disc_m
    label = msg("Use discs of {thickness}", thickness=Q.SIZE.of(thickness))
    yield Remedy(label, {"generator.disc_thickness_m": thickness})


def more_clearance(project: Project, job: Job) -> Iterator[Remedy]:
    clearance = project.workshop.stock_sizes.rounded_up(USUAL_CLEARANCE_M)
    yield Remedy(
        msg("Leave {clearance} of clearance", clearance=Q.SIZE.of(clearance)),
        {"generator.clearance_m": clearance},
        msg("The voltage falls with the wider gap, so it charges a little later."),
    )


def narrower_legs(project: Project, job: Job) -> Iterator[Remedy]:
    spec, made = _alternator(project)
    if (room := made.coil.widest_leg_m(spec.coil_count)) > 0:
        narrow = with_values(spec, {"leg_width_m": None})
        if made.wire.section_m2 > _filling(spec, room).section_m2:
            narrow = with_turns(narrow, spec.turns, room)
        label = msg("Keep the legs within {width}", width=Q.SIZE.of(room, 3))
        yield Remedy(label, {"generator": narrow}, wire_aside(narrow))


def wire_that_fits(project: Project, job: Job) -> Iterator[Remedy]:
    spec, made = _alternator(project)
    aside = msg("Thinner wire has more resistance, so the stator runs hotter.")
    yield _wound_of(_filling(spec, made.coil.leg_m), aside)


def more_strands(project: Project, job: Job) -> Iterator[Remedy]:
    spec, made = _alternator(project)
    yield _wound_of(stock_wire(made.wire.section_m2, spec.wire_standard))


def more_copper(project: Project, job: Job) -> Iterator[Remedy]:
    """For coils that leave room unused. A resistor keeps the load on the rotor as it is."""
    spec, made = _alternator(project)
    room = made.coil.widest_leg_m(spec.coil_count)
    if room <= 0 or (wire := _filling(spec, room)).section_m2 < 1.1 * made.wire.section_m2:
        return
    saved = 2 * made.phase_resistance_ohm * (1 - made.wire.section_m2 / wire.section_m2)
    for share in (0.25, 0.5, 1.0):
        ohm = rounded(spec.series_resistor_ohm + share * saved, 2)
        aside = msg(
            "The legs become wider, and you must fit a series resistor of {resistance}.",
            resistance=Q.RESISTANCE.of(ohm, "g"),
        )
        yield _wound_of(wire, aside, leg_width_m=None, series_resistor_ohm=ohm)


def usual_winding(project: Project, job: Job) -> Iterator[Remedy]:
    """All in series, with the turns that give the voltage of now, or else the turns of now."""
    spec, made = _alternator(project)
    changes = {
        "coils": None,
        "parallel_paths": 1,
        "leg_width_m": None,
        "wire_diameter_m": None,
        "wires_in_hand": None,
    }
    usual = with_values(spec, changes)
    same_volts = round(spec.turns * made.volts_per_rpm / Alternator(usual).volts_per_rpm)
    for turns in (max(same_volts, 1), spec.turns):
        wound = with_turns(usual, turns)
        yield Remedy(
            plural("Use {count} coil", "Use {count} coils", usual_coils(spec.poles)),
            {"generator": wound},
            sentences(_turns_aside(turns), wire_aside(wound)),
        )


def star(project: Project, job: Job) -> Iterator[Remedy]:
    spec, _ = _alternator(project)
    turns = max(round(spec.turns / math.sqrt(3)), 1)
    wound = with_turns(with_values(spec, {"connection": "star"}), turns)
    aside = sentences(_turns_aside(turns), wire_aside(wound))
    yield Remedy(msg("Rewind it as a star"), {"generator": wound}, aside)


def _turns_aside(turns: int) -> Text:
    return plural("Each coil gets {count} turn.", "Each coil gets {count} turns.", turns)
