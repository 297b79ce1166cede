"""The reserves, the limits, the sizes that would do, and the simplified load model."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from windesigner.analysis.head.load_cases import FREE, LOADED
from windesigner.analysis.results import Results
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.strength.cases import column
from windesigner.analysis.strength.check import Limit, Strength
from windesigner.analysis.strength.head import blow_borne_j
from windesigner.analysis.strength.load_model import FATIGUE, ModelCheck, load_model_of
from windesigner.analysis.strength.notices import UNCHECKED
from windesigner.analysis.strength.reserves import (
    METAL_FACTOR,
    WANTED_METAL,
    WANTED_WOOD,
    WOOD_FACTOR,
    Failure,
    Named,
    Reserve,
    figure,
)
from windesigner.analysis.strength.search import Found, each_alone
from windesigner.jobs import Job
from windesigner.machine.strength import PA_PER_MPA, BladeBeam
from windesigner.machine.tower import tower_of
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.physics.strength.load_model import ULTIMATE_FACTORS
from windesigner.text.message import Message, Text, listed, msg, plural, sentences
from windesigner.text.numbers import NO_VALUE
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

Cell = Value | Text
_WOULD: dict[Failure, Callable[[Text], Message]] = {
    "bend": lambda part: msg("{part}: would bend", part=part),
    "break": lambda part: msg("{part}: would break", part=part),
    "buckle": lambda part: msg("{part}: would buckle", part=part),
    "crush": lambda part: msg("{part}: would be crushed", part=part),
    "yield": lambda part: msg("{part}: would yield", part=part),
}
_SECOND_HAND = msg(
    "After the simplified load model of IEC 61400-2. Its equations are second-hand: the standard's "
    "text was not available, and this is no certification."
)


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if (strength := results.strength) is None:
        return
    yield _reserves(strength)
    yield limits_table(results, strength)
    if found := each_alone(results.project, strength, Job()):
        yield _sizes(strength, found)
    yield _cases(strength)
    if strength.cantilever:
        yield _sections(strength.cantilever.beam)
    if check := load_model_of(results):
        yield _model_reserves(check, results)
        yield _model_loads(check)


def _reserves(strength: Strength) -> Table:
    checks, parts = strength.checks, strength.parts
    verdicts = [
        msg("no verdict") if not c.stressed.judged else msg("yes") if c.margin >= 1 else msg("no")
        for c in checks
    ]
    return Table(
        "strength-parts",
        msg("Reserves"),
        (
            Column(msg("Part"), [each.part.name for each in parts]),
            Column(msg("Worst case"), [each.case.name for each in parts]),
            Column(msg("Stress"), [each.load for each in parts], Q.STRESS, 1),
            Column(msg("Strength"), [each.bears for each in parts], Q.STRESS, 0),
            Column(
                msg("Running"), [figure(c.running.reserve) if c.running else "" for c in checks]
            ),
            Column(msg("Stopped"), [figure(c.stopped.reserve) for c in checks]),
            Column(msg("Enough"), verdicts),
            Column(
                msg("Gust borne, stopped"),
                [_limit(strength.gusts_m_s[p.part.id], Q.WIND_SPEED) for p in parts],
            ),
        ),
        sentences(
            msg(
                "A reserve is the strength over the stress. Running, we ask for {metal:.3g} of "
                "metal, and {wood:.3g} of wood and of what buckles or is crushed; stopped, for "
                "{stopped_metal:.3g} and {stopped_wood:.3g}.",
                metal=WANTED_METAL,
                wood=WANTED_WOOD,
                stopped_metal=METAL_FACTOR,
                stopped_wood=WOOD_FACTOR,
            ),
            UNCHECKED,
        ),
    )


def _limit(limit: Limit, quantity: Q) -> Cell:
    if math.isinf(limit.value):
        return msg("over {most}", most=quantity.of(limit.tried_to, 2))
    return Value(limit.value, quantity, 3)


def limits_table(results: Results, strength: Strength) -> Table:
    """What the machine bears, beside what it meets."""
    rows = list(_limits(results, strength)) or [
        (msg("Not known: see Checks"), NO_VALUE, NO_VALUE, "")
    ]
    names, bears, meets, parts = zip(*rows, strict=True)
    return Table(
        "strength-limits",
        msg("Limits"),
        (
            Column(msg("Limit"), names),
            Column(msg("Bears"), bears),
            Column(msg("Meets"), meets),
            Column(msg("Then"), parts),
        ),
        msg(
            "At each limit the strength is used up, with no reserve. A metal part then bends, and "
            "does not yet break."
        ),
    )


def _limits(results: Results, strength: Strength) -> Iterator[tuple[Text, Cell, Cell, Text]]:
    def row(name: Text, limit: Limit, met: float, quantity: Q) -> tuple[Text, Cell, Cell, Text]:
        then = _WOULD[limit.fails](limit.part.name) if math.isfinite(limit.value) else ""
        return name, _limit(limit, quantity), Value(met, quantity, 3), then

    machine, gusts = strength.machine, results.gusts
    if strength.blade:  # or these would be the shaft's alone, and far too high
        name = msg("Gust, stopped, tower apart") if tower_of(machine) else msg("Gust, stopped")
        yield row(name, strength.stopped_gust, machine.storm.top_m_s, Q.WIND_SPEED)
    if strength.blade and strength.top_rpm:
        yield row(msg("Speed"), strength.top_rpm, column(strength.cases, "rpm").max(), Q.RPM)
    met = gusts.size("yaw_rate_deg_s") if gusts else math.nan
    for state, name in ((LOADED, msg("Yaw rate, loaded")), (FREE, msg("Yaw rate, free"))):
        if limit := strength.yaw_rate_deg_s(state):
            yield row(name, limit, met, Q.TURNING_RATE)
    if (clearance := strength.clearance) and clearance.stopped:
        worst = min(clearance.reserves, key=lambda each: each.reserve)
        sizes = Value(worst.bears, Q.SIZE, 3), Value(worst.load, Q.SIZE, 3)
        yield msg("Blade's deflection"), *sizes, msg("It would reach the tower")
    if tower := tower_of(machine):
        gap = Value(tower.sweep_m - float(tower.guy_heights_m[-1]), Q.SIZE, 3)
        yield msg("Room above the guys"), gap, NO_VALUE, ""
    if gusts and gusts.hardest_blow and machine.head and machine.head.tubes:
        borne = Value(blow_borne_j(machine.head, machine.grades.pipe_mpa), Q.WORK, 2)
        blow = Value(gusts.hardest_blow.energy_j, Q.WORK, 2)
        yield msg("Blow on a bare stop"), borne, blow, msg("Boom or arm would bend")


def _sizes(strength: Strength, found: Sequence[Found]) -> Table:
    def change(each: Found) -> Text:
        if each.remedy:
            return each.remedy.label
        running = strength.check_of(each.part.id).running
        analysis = rotor_analysis(strength.machine)
        advice = analysis.advice(running=bool(running and running.margin < 1))
        return sentences(msg("No stock size would do."), advice)

    reserves = [figure(each.reserve) if math.isfinite(each.reserve) else "" for each in found]
    return Table(
        "strength-sizes",
        msg("Sizes that would do"),
        (
            Column(msg("Part"), [each.part.name for each in found]),
            Column(msg("Change"), [change(each) for each in found]),
            Column(msg("Reserve then"), reserves),
            Column(msg("Remark"), [each.remedy.aside if each.remedy else "" for each in found]),
        ),
        msg(
            "Each is tried alone, under the present loads. The drawings are of the design as it is."
        ),
    )


def _cases(strength: Strength) -> Table:
    """Only those that are the worst for some part."""
    shown = {0, *strength.shown_cases.values(), *(check.running_at for check in strength.checks)}
    cases = [strength.cases[at] for at in sorted(shown)]
    return Table(
        "strength-cases",
        msg("The cases that decide"),
        (
            Column(msg("Case"), [case.name for case in cases]),
            Column(msg("Wind"), column(cases, "wind_m_s"), Q.WIND_SPEED, 1),
            Column(msg("Speed"), column(cases, "rpm"), Q.RPM, 0),
            Column(msg("Thrust"), column(cases, "thrust_n"), Q.FORCE, 0),
            Column(msg("Torque"), column(cases, "torque_nm"), Q.MOMENT, 1),
            Column(msg("Yaw rate"), np.degrees(column(cases, "yaw_rate_rad_s")), Q.TURNING_RATE, 0),
            Column(msg("On the shaft"), column(cases, "shaft_moment_nm"), Q.MOMENT, 0),
            Column(msg("On the vane"), column(cases, "vane_n"), Q.FORCE, 0),
        ),
        sentences(
            plural(
                "Of {count} that was checked.", "Of {count} that were checked.", len(strength.cases)
            ),
            msg(
                "Steady cases include the late edge of the furling band. A stopped blade with a "
                "horizontal axis and its root are taken as flat plates with a drag coefficient of "
                "1.5, which gives more thrust than their polars do."
            ),
        ),
    )


def _sections(beam: BladeBeam) -> Table:
    """The root at the plates, and the blade at five radii."""
    root, blade = beam.pieces
    along = np.linspace(0, len(blade.area) - 1, 5).round().astype(int)
    at = np.append(0, beam.root_stations + along)
    modulus = PA_PER_MPA * beam.root.rotor.material.modulus_mpa
    weak = np.append(root.principal_moments[0, 0], blade.principal_moments[along, 0])
    moduli = np.vstack([root.moduli[0], blade.moduli[along]])
    return Table(
        "strength-sections",
        msg("Sections"),
        (
            Column(msg("Radius r"), beam.r_m[at], Q.SIZE, 0),
            Column(msg("Area (cm²)"), 1e4 * beam.area_m2[at], Q.NUMBER, 2),
            Column(msg("W flap (cm³)"), 1e6 * moduli[:, 0], Q.NUMBER, 3),
            Column(msg("W edge (cm³)"), 1e6 * moduli[:, 1], Q.NUMBER, 2),
            Column(msg("I flap (cm⁴)"), 1e8 * weak, Q.NUMBER, 3),
            Column("J (cm⁴)", np.append(np.nan, 1e8 * blade.torsion_constant[along]), Q.NUMBER, 3),
        ),
        msg(
            "The first row is the root where it leaves the plates. Flap and edge are the principal "
            "axes. E is {modulus}.",
            modulus=Q.STRESS.of(modulus / PA_PER_MPA, ".0f"),
        ),
    )


def _model_reserves(check: ModelCheck, results: Results) -> Table:
    by_case: dict[Named, list[Reserve]] = {}
    for each in check.reserves:
        by_case.setdefault(each.case, []).append(each)
    worst = [min(found, key=lambda each: each.margin) for found in by_case.values()]
    asked = listed((f"{factor:g}" for factor in ULTIMATE_FACTORS), "or")

    def of(part: Named) -> Column:
        reserves = ({each.part: each.reserve for each in found} for found in by_case.values())
        return Column(part.name, [figure(each[part]) if part in each else "" for each in reserves])

    return Table(
        "strength-model",
        msg("Simplified load model: reserves"),
        (
            Column(msg("Case"), [case.name for case in by_case]),
            *map(of, dict.fromkeys(each.part for each in check.reserves)),
            Column(msg("Stress of the worst"), [each.load for each in worst], Q.STRESS, 1),
            Column(
                msg("Asked for"), [f"{e.wanted:g}" if e.case == FATIGUE else asked for e in worst]
            ),
            Column(
                msg("Short of the lower"), ["" if e.margin >= 1 else e.part.name for e in worst]
            ),
        ),
        sentences(
            _SECOND_HAND,
            msg(
                "It asks for {tested:g} with a fully tested material and {other:g} with any other, "
                "and missing them is a note, not an error. It takes blades as rigid, which is very "
                "harsh on a springy strip or a pipe. Fatigue is for {millions:.0f} million cycles "
                "in {years:g} years, away from holes and welds; a material with no curve must keep "
                "to a tenth of its strength.",
                tested=ULTIMATE_FACTORS[0],
                other=ULTIMATE_FACTORS[1],
                millions=check.cycles / 1e6,
                years=results.machine.rotor.shop.life_years,
            ),
        ),
    )


def _model_loads(check: ModelCheck) -> Table:
    model, loads = check.model, check.loads.values()
    names = (
        (msg("Root: pull"), "pull_n", Q.FORCE),
        (msg("Root: edgewise"), "edge_nm", Q.MOMENT),
        (msg("Root: flapwise"), "flap_nm", Q.MOMENT),
        (msg("Shaft: thrust"), "thrust_n", Q.FORCE),
        (msg("Shaft: torque"), "torque_nm", Q.MOMENT),
        (msg("Shaft: bending"), "bending_nm", Q.MOMENT),
    )
    columns = (
        Column(
            label,
            [getattr(each, name) or "" for each in loads],
            quantity,
            int(quantity is Q.MOMENT),
        )
        for label, name, quantity in names
    )
    return Table(
        "strength-model-loads",
        msg("Simplified load model: loads"),
        (Column(msg("Case"), [case.name for case in check.loads]), *columns),
        sentences(
            _SECOND_HAND,
            msg(
                "No partial factors; case A has ranges. In the design wind of {wind} the rotor "
                "gives {torque} at {speed}, and its greatest speed is {top_speed}. A blade has "
                "{blade_mass}.",
                wind=Q.WIND_SPEED.of(model.design_m_s, 3),
                torque=Q.MOMENT.of(model.torque_nm, 3),
                speed=Q.RPM.of(model.speed / RAD_S_PER_RPM, ".0f"),
                top_speed=Q.RPM.of(model.top_speed / RAD_S_PER_RPM, ".0f"),
                blade_mass=Q.MASS.of(model.blade_mass_kg, 3),
            ),
        ),
    )
