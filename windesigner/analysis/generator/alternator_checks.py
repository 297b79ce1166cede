"""Checks in plain words on an alternator: whether it can be built, and whether it will last."""

import math
from functools import partial

import numpy as np

from windesigner.analysis.generator import alternator_remedies as mend
from windesigner.analysis.generator.alternator_search import UNPROTECTED_WIND_M_S
from windesigner.analysis.generator.load_remedies import LoadWays, earlier_furling
from windesigner.machine.generator.alternator import (
    DESIGN_FILL,
    FULLEST,
    NEODYMIUM,
    Alternator,
    touching_radius_m,
)
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.wire import STIFFEST_WIRE_M
from windesigner.notices import Notice, Severity
from windesigner.physics.generator.bridge_table import HOTTEST_C
from windesigner.text.message import Field, Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

HOT_STATOR_C = 115.0
SATURATED_T = 1.5
CRUSHING_N = 200.0
_BURNT_STATOR_C = 180.0  # beyond the best common enamel and any resin
_IMPOSSIBLE_FILL = math.pi / 4  # round wires, laid square
_SQUEEZE = 0.1  # of its leg, by which a real coil can be pressed in
_LEAST_CLEARANCE_M = 0.001
_POOR_WINDING = 0.85  # a phase's voltage over the sum of its coils'


def _size(size_m: float) -> Message:
    return Q.SIZE.of(size_m, 3)


def check_alternator(made: Alternator, hub_m: float) -> list[Notice]:
    """All that does not depend on the wind."""
    message = msg(
        "The alternator is calculated from its drawing: the voltage to about 10 %, and its "
        "resistance, inductance and temperature with no measurement to compare. Wind one coil "
        "first, and enter its reading under Test coil."
    )
    untested = [
        Notice("untested_coil", "info", "generator.turns", msg("No coil has been tested"), message)
    ]
    return [
        *_check_magnets(made),
        *_check_coils(made),
        *_check_hub(made, hub_m),
        *_check_winding(made),
        *(untested if made.spec.test_coil_factor == 1 else ()),
    ]


def _check_magnets(made: Alternator) -> list[Notice]:
    ring, notices = made.ring, []
    touching = touching_radius_m(ring.poles, ring.is_round, ring.length_m, ring.width_m)
    if ring.radius_m < touching * (1 - 1e-3):
        message = msg(
            "{poles} such magnets overlap on this ring, so no figure of the alternator holds. Give "
            "the ring a radius of {radius} or more, or use fewer poles.",
            poles=ring.poles,
            radius=_size(touching),
        )
        notices.append(
            Notice(
                "magnets_overlap",
                "error",
                "generator.magnet_radius_m",
                msg("The magnets overlap"),
                message,
                remedies=(partial(mend.larger_ring, touching + 0.15 * ring.length_m),),
            )
        )
    if made.disc_field_t > SATURATED_T:
        message = msg(
            "The steel discs carry {flux_density} and saturate, so the voltage will be lower than "
            "is calculated. Make them {thickness} thick.",
            flux_density=Q.FLUX_DENSITY.of(made.disc_field_t, ".2f"),
            thickness=_size(made.needed_disc_m),
        )
        notices.append(
            Notice(
                "disc_saturates",
                "warning",
                "generator.disc_thickness_m",
                msg("The steel discs saturate"),
                message,
                remedies=(mend.thicker_discs,),
            )
        )
    if made.spec.clearance_m < _LEAST_CLEARANCE_M:
        message = msg(
            "With under {least} of clearance the magnets will rub as the bearings wear and the "
            "stator warms. Builders leave {usual}.",
            least=Q.SIZE.of(_LEAST_CLEARANCE_M, "g"),
            usual=Q.SIZE.of(mend.USUAL_CLEARANCE_M, "g"),
        )
        notices.append(
            Notice(
                "tight_clearance",
                "warning",
                "generator.clearance_m",
                msg("The magnets will rub"),
                message,
                remedies=(mend.more_clearance,),
            )
        )
    if made.pull_n > CRUSHING_N:
        message = msg(
            "The discs pull together with {pull}, which crushes fingers. Bring them together and "
            "part them only on the jacking screws, and keep steel tools away.",
            pull=Q.FORCE.of(made.pull_n, ".0f"),
        )
        notices.append(
            Notice(
                "magnets_pull",
                "info",
                "generator.poles",
                msg("The discs can crush fingers"),
                message,
                danger=True,
            )
        )
    return notices


def _check_coils(made: Alternator) -> list[Notice]:
    spec, coil, notices = made.spec, made.coil, []
    room = coil.widest_leg_m(spec.coil_count)
    if (over := coil.leg_m - room) > 1e-4:
        squeezed = over <= _SQUEEZE * coil.leg_m
        explanation = sentences(
            msg(
                "The coils do not fit side by side: their legs are {width} wide, and there is room "
                "for {room}.",
                width=_size(coil.leg_m),
                room=_size(max(room, 0)),
            ),
            msg(
                "They may go in if squeezed; better, use narrower legs, a hole that narrows "
                "inward, or a larger ring."
            )
            if squeezed
            else msg("Use narrower legs, a hole that narrows inward, or a larger ring."),
        )
        field = "generator.leg_width_m" if spec.leg_width_m else "generator.magnet_radius_m"
        # The room for a leg grows by half of what the coils' spacing does.
        radius = coil.radius_m + over * spec.coil_count / math.pi
        ways = (mend.narrower_legs, partial(mend.larger_ring, radius))
        title = msg("The coils do not fit side by side")
        notices.append(
            Notice(
                "coils_overlap",
                "warning" if squeezed else "error",
                field,
                title,
                explanation,
                remedies=ways,
            )
        )
    if made.fill > FULLEST:
        severity: Severity = "error" if made.fill > _IMPOSSIBLE_FILL else "warning"
        message = msg(
            "The copper would fill {fill} of a coil's leg, and winding by hand reaches about 55 %. "
            "Use fewer turns or thinner wire, or make room for a wider leg.",
            fill=Q.FRACTION.of(made.fill, ".0f"),
        )
        notices.append(
            Notice(
                "coil_overfilled",
                severity,
                "generator.turns",
                msg("The copper does not fit the coil"),
                message,
                remedies=(mend.wire_that_fits, partial(mend.wider_legs, made.fill / DESIGN_FILL)),
            )
        )
    if made.wire.diameter_m > 1.2 * STIFFEST_WIRE_M:
        message = msg("Wire this thick is hard to wind tightly. Take two thinner wires in hand.")
        notices.append(
            Notice(
                "stiff_wire",
                "warning",
                "generator.wire_diameter_m",
                msg("The wire is too stiff to wind"),
                message,
                remedies=(mend.more_strands,),
            )
        )
    return notices


def _check_hub(made: Alternator, hub_m: float) -> list[Notice]:
    if (short := hub_m - made.stator_hole_radius_m) <= 0:
        return []
    message = msg(
        "The hub's studs and nuts need an opening of {needed} in the stator, and the coils leave "
        "{opening}. Make the ring's radius {growth} larger, or use a hub with a smaller "
        "stud circle.",
        needed=_size(2 * hub_m),
        opening=_size(2 * made.stator_hole_radius_m),
        growth=_size(short),
    )
    return [
        Notice(
            "stator_on_hub",
            "warning",
            "generator.magnet_radius_m",
            msg("The hub does not pass the stator"),
            message,
            remedies=(partial(mend.larger_ring, made.coil.radius_m + short),),
        )
    ]


def _check_winding(made: Alternator) -> list[Notice]:
    spec, notices = made.spec, []
    in_series = spec.coil_count / 3 / spec.parallel_paths
    together = abs(made.phase_volts_per_rpm[0]) / (in_series * abs(made.coil_volts_per_rpm[0]) or 1)
    if together < _POOR_WINDING or not 0.6 <= spec.coil_count / spec.poles <= 1.5:
        message = msg(
            "{coils} coils make poor use of {poles} poles. Three coils to every four poles is "
            "the usual choice.",
            coils=spec.coil_count,
            poles=spec.poles,
        )
        notices.append(
            Notice(
                "poor_winding",
                "warning",
                "generator.coils",
                msg("The coils do not suit the poles"),
                message,
                remedies=(mend.usual_winding,),
            )
        )
    if spec.connection == "delta":
        message = msg(
            "A current circles in a delta even with nothing connected, and brakes the rotor as it "
            "starts. Its heat is counted, but not its effect on the starting wind. A star with 58 "
            "% of the turns, of thicker wire, gives the same without it."
        )
        notices.append(
            Notice(
                "delta_circles",
                "warning",
                "generator.connection",
                msg("A current circles in the delta"),
                message,
                remedies=(mend.star,),
            )
        )
    return notices


def check_stator_heat(generator: AlternatorModel, ways: LoadWays, *, furls: bool) -> list[Notice]:
    """Whether the stator stays under its limit in every wind."""
    points = ways.points
    temperature = np.nan_to_num(generator.stator_c(points.rpm))
    if not (hot := temperature > HOT_STATOR_C).any():
        return []
    worst, wind = int(np.argmax(temperature)), points.wind_speed_m_s
    hottest, title = float(temperature[worst]), msg("The stator overheats")
    figures: dict[str, Field] = {
        "limit": Q.TEMPERATURE.of(HOT_STATOR_C, ".0f"),
        "wind": Q.WIND_SPEED.of(wind[hot][0], ".1f"),
        "hottest": Q.TEMPERATURE.of(min(hottest, HOTTEST_C), ".0f"),
        "worst_wind": Q.WIND_SPEED.of(wind[worst], ".0f"),
    }
    opening = (
        msg(
            "The stator passes {limit} in a lasting wind of {wind}, and reaches over {hottest} at "
            "{worst_wind}.",
            **figures,
        )
        if hottest > HOTTEST_C
        else msg(
            "The stator passes {limit} in a lasting wind of {wind}, and reaches {hottest} at "
            "{worst_wind}.",
            **figures,
        )
    )
    if not furls and wind[hot][0] >= UNPROTECTED_WIND_M_S:
        advice = msg(
            "No stator of a sensible size bears a gale on a rotor that nothing turns away: fit a "
            "brake that acts by itself before that wind."
        )
        return [
            Notice(
                "stator_hot",
                "warning",
                "generator.poles",
                title,
                sentences(opening, advice),
                danger=True,
                remedies=(earlier_furling,),
            )
        ]
    return [hot_stator("stator_hot", title, opening, hottest, ways)]


def hot_stator(
    code: str, title: Message, opening: Message, temperature_c: float, ways: LoadWays
) -> Notice:
    """The notice that goes on from that opening sentence."""
    generator = ways.drive.generator
    assert isinstance(generator, AlternatorModel)
    made = generator.alternator
    explanation = sentences(
        opening,
        msg(
            "The resin softens, and magnets weaken for good above {temperature}; a burnt stator "
            "lets the rotor run free.",
            temperature=Q.TEMPERATURE.of(made.material.hottest_c, ".0f"),
        )
        if made.material is NEODYMIUM
        else msg("The resin softens; a burnt stator lets the rotor run free."),
        msg("Furl or brake the rotor in less wind, or press Design the alternator."),
    )
    severity: Severity = "error" if temperature_c > _BURNT_STATOR_C else "warning"
    remedies = (mend.more_copper, earlier_furling, ways.redesigned)
    return Notice(
        code, severity, "generator.poles", title, explanation, danger=True, remedies=remedies
    )
