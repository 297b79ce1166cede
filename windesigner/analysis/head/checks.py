"""What is wrong or doubtful about a head, and what to change."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from windesigner.analysis.head.ladders import facing_vane, larger_vane, more_eccentricity
from windesigner.analysis.head.rules import Advice, Rules
from windesigner.analysis.head.sizing import sized_anew
from windesigner.analysis.head.solution import HeadSolution
from windesigner.notices import Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.physics.head.ideal_furling import power_share
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

_OFF_THE_WIND_DEG = 8.0  # costs 3 % of the power
_OTHER_BALANCE_DEG = 2.0
_NEARLY_SIDE_ON_DEG = 70.0
_NOTABLE_LOSS = 0.02


def curve_notices(rules: Rules, solution: HeadSolution) -> Iterator[Notice]:
    """What the δ-V curve shows."""
    curve = solution.curve
    missing = np.isnan(curve.yaw_deg)
    if missing.any():
        yield _no_balance(rules, solution, curve.wind_m_s[missing])
    yaw = solution.light_air_yaw_deg
    if abs(yaw) > _OFF_THE_WIND_DEG:
        lost = 1 - float(power_share(np.array(yaw)))
        change = (
            msg("Enlarge the vane, move it further out or reduce the eccentricity.")
            if yaw > 0
            else msg("Make the vane smaller, move it in or increase the eccentricity.")
        )
        yield Notice(
            "head_off_wind",
            "warning",
            "head.vane_width_m",
            msg("The rotor stands off a light wind"),
            sentences(
                msg(
                    "In light air the rotor stands {yaw} off the wind and loses {lost:.0%} of its "
                    "power.",
                    yaw=Q.ANGLE.of(abs(yaw), ".0f"),
                    lost=lost,
                ),
                change,
            ),
            remedies=(partial(facing_vane, solution), sized_anew),
        )
    yield from _stability_notices(solution)


def wind_span(wind_m_s: Floats) -> Message:
    """Some rising winds as one quantity: "8 to 12 m/s"."""
    low, high = wind_m_s[0], wind_m_s[-1]
    if f"{low:.3g}" == f"{high:.3g}":
        return msg("about {wind}", wind=Q.WIND_SPEED.of(low, 3))
    return msg("{low} to {high}", low=Q.WIND_SPEED.bare(low, 3), high=Q.WIND_SPEED.of(high, 3))


def _no_balance(rules: Rules, solution: HeadSolution, wind_m_s: Floats) -> Notice:
    cause = _why_no_balance(rules, solution, wind_m_s)
    words = msg(
        "At {winds} there is no balance, so no yaw, power or loads.", winds=wind_span(wind_m_s)
    )
    return Notice(
        "head_no_balance",
        "error",
        cause.field,
        msg("The head finds no balance"),
        sentences(words, cause.words),
        danger=True,
        masks=True,  # the loads of those winds are missing from the strength check
        remedies=cause.remedies,
    )


def _why_no_balance(rules: Rules, solution: HeadSolution, wind_m_s: Floats) -> Advice:
    paper = solution.kd213
    if paper and wind_m_s[0] > paper.bridge_m_s[0] and solution.is_bridged(wind_m_s).all():
        words = msg("KD 213's equations do not reach this head. Choose the continuous model.")
        continuous = Remedy(msg("Use the continuous model"), {"head.model": "continuous"})
        return Advice("head.model", words, (continuous,))
    if np.isnan(solution.balance.rotor.thrust_coefficient(wind_m_s)).any():
        words = msg("The rotor's thrust at its working point is not known. Choose a constant Ct.")
        return Advice("head.thrust_source", words)
    if wind_m_s[0] > solution.wind_at(_NEARLY_SIDE_ON_DEG):
        field, change, remedies = rules.short_of_square
        words = msg("The head turns past 90°, and the wind gets behind the rotor.")
        return Advice(field, sentences(words, change), (*remedies, sized_anew))
    words = msg(
        "The vane cannot hold the rotor, and the head swings right round. Enlarge the vane or "
        "lengthen its arm."
    )
    return Advice("head.vane_width_m", words, (partial(facing_vane, solution), sized_anew))


def _stability_notices(solution: HeadSolution) -> Iterator[Notice]:
    lever = (partial(more_eccentricity, solution, 0.0),) if solution.head.furls else ()
    curve = solution.curve
    solved = curve[np.isfinite(curve.yaw_deg)]
    unstable = solved.hunting
    if solution.kd213 is None and solved.wind_m_s.size:
        stiffness = solution.balance.stiffness_m3_deg(
            solved.wind_m_s, solved.yaw_deg, solved.vane_angle_deg, solved.stalled
        )
        unstable = unstable | ~(stiffness > 0)
    if unstable.any():
        yield Notice(
            "head_unstable",
            "warning",
            "head.vane_width_m",
            msg("The head's balance is not stable"),
            msg(
                "At {winds} the balance is not stable, and the head will swing to and fro. Enlarge "
                "the vane or increase the eccentricity.",
                winds=wind_span(solved.wind_m_s[unstable]),
            ),
            remedies=(larger_vane, *lever, sized_anew),
        )
    if solution.falling is None:
        return
    apart = np.nan_to_num(np.abs(solution.falling.yaw_deg - curve.yaw_deg))
    # A rotor at rest and a turning one also hold the head differently, but that is no fault.
    apart[curve.wind_m_s <= solution.running_wind_m_s] = 0
    if (other := apart > _OTHER_BALANCE_DEG).any():
        stalls = (solution.falling.stalled != curve.stalled)[other].any()
        field, change, remedies = (
            Advice("head.vane_width_m", msg("The vane stalls there: enlarge it."), (larger_vane,))
            if stalls
            else Advice(
                "head.eccentricity_m",
                msg("A larger eccentricity makes it turn more gradually."),
                lever,
            )
        )
        words = msg(
            "At {winds} a falling wind holds the head in another balance, up to {apart} from that "
            "in a rising wind, so it moves in jumps.",
            winds=wind_span(curve.wind_m_s[other]),
            apart=Q.ANGLE.of(apart.max(), ".0f"),
        )
        yield Notice(
            "head_hysteresis",
            "warning",
            field,
            msg("The head moves in jumps"),
            sentences(words, change),
            remedies=(*remedies, sized_anew),
        )


def method_notices(solution: HeadSolution) -> Iterator[Notice]:
    """The limits of the method in use."""
    head = solution.head.spec
    if solution.kd213 and solution.is_bridged(solution.curve.wind_m_s).any():
        start, end = solution.kd213.bridge_m_s
        yield Notice(
            "kd213_bridge",
            "info",
            "head.model",
            msg("Part of the δ-V curve is only drawn"),
            msg(
                "At {winds} KD 213 has no equations, so the curve there is a drawn bridge "
                "(dashed). The continuous model calculates it.",
                winds=wind_span(np.array([start, min(end, 100)])),
            ),
        )
    if head.thrust_source == "working_point" and not solution.own:
        yield Notice(
            "thrust_needs_generator",
            "warning",
            "head.thrust_source",
            msg("The rotor has no working point"),
            msg(
                "There is no working point without a generator, so the constant thrust coefficient "
                "is used. Add a generator, or choose the constant."
            ),
            remedies=(Remedy(msg("Use the constant Ct"), {"head.thrust_source": "constant"}),),
        )
    if (lost := 1 - float(power_share(np.array(head.shaft_tilt_deg)))) > _NOTABLE_LOSS:
        yield Notice(
            "shaft_tilt_loss",
            "info",
            "head.shaft_tilt_deg",
            msg("The tilted shaft costs some power"),
            msg(
                "Only the torque of the tilted shaft is calculated. The rotor also meets the wind "
                "at that slant, which may cost up to {lost:.0%} of the power shown.",
                lost=lost,
            ),
        )
    if head.use_estimate and head.estimate:
        yield Notice(
            "own_yaw_curve",
            "info",
            "head.use_estimate",
            msg("Your own δ-V curve is in use"),
            msg(
                "Power, loads and yield follow your own δ-V curve, whatever the head's dimensions."
            ),
        )
    elif head.use_estimate:
        yield Notice(
            "own_yaw_curve",
            "warning",
            "head.use_estimate",
            msg("Your own δ-V curve has no points"),
            msg("Your own δ-V curve has no points, so the calculated one is used. Enter some."),
            remedies=(Remedy(msg("Use the calculated curve"), {"head.use_estimate": False}),),
        )
