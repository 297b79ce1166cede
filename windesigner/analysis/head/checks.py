"""What is wrong or doubtful about a head, and what to change."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.rules import Rules
from windesigner.analysis.head.solution import HeadSolution
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.head.ideal_furling import power_share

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
            "Enlarge the vane, move it further out or reduce the eccentricity"
            if yaw > 0
            else "Make the vane smaller, move it in or increase the eccentricity"
        )
        yield Notice(
            "head_off_wind",
            "warning",
            "head.vane_width_m",
            "",
            f"In light air the rotor stands {abs(yaw):.0f}° off the wind and loses {lost:.0%} of "
            f"its power. {change}.",
        )
    yield from _stability_notices(solution)


def wind_span(wind_m_s: Floats) -> str:
    """Some rising winds, as the start of a sentence."""
    low, high = f"{wind_m_s[0]:.3g}", f"{wind_m_s[-1]:.3g}"
    return f"At about {low} m/s" if low == high else f"From {low} m/s to {high} m/s"


def _no_balance(rules: Rules, solution: HeadSolution, wind_m_s: Floats) -> Notice:
    if (
        solution.kd213
        and wind_m_s[0] > solution.kd213.bridge_m_s[0]
        and solution.is_bridged(wind_m_s).all()
    ):
        field = "head.model"
        cause = "KD 213's equations do not reach this head. Choose the continuous model"
    elif np.isnan(solution.balance.rotor.thrust_coefficient(wind_m_s)).any():
        field = "head.thrust_source"
        cause = "the rotor's thrust at its working point is not known. Choose a constant Ct"
    elif wind_m_s[0] > solution.wind_at(_NEARLY_SIDE_ON_DEG):
        field, change = rules.short_of_square
        cause = f"the head turns past 90°, and the wind gets behind the rotor. {change}"
    else:
        field = "head.vane_width_m"
        cause = (
            "the vane cannot hold the rotor, and the head swings right round. Enlarge the vane "
            "or lengthen its arm"
        )
    return Notice(
        "head_no_balance",
        "error",
        field,
        "",
        f"{wind_span(wind_m_s)} there is no balance, so no yaw, power or loads: {cause}.",
        danger=True,
    )


def _stability_notices(solution: HeadSolution) -> Iterator[Notice]:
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
            "",
            f"{wind_span(solved.wind_m_s[unstable])} the balance is not stable, and the head will "
            "swing to and fro. Enlarge the vane or increase the eccentricity.",
        )
    if solution.falling is None:
        return
    apart = np.nan_to_num(np.abs(solution.falling.yaw_deg - curve.yaw_deg))
    # A rotor at rest and a turning one also hold the head differently, but that is no fault.
    apart[curve.wind_m_s <= solution.running_wind_m_s] = 0
    if (other := apart > _OTHER_BALANCE_DEG).any():
        stalls = (solution.falling.stalled != curve.stalled)[other].any()
        field, change = (
            ("head.vane_width_m", "The vane stalls there: enlarge it")
            if stalls
            else ("head.eccentricity_m", "A larger eccentricity makes it turn more gradually")
        )
        yield Notice(
            "head_hysteresis",
            "warning",
            field,
            "",
            f"{wind_span(curve.wind_m_s[other])} a falling wind holds the head in another balance, "
            f"up to {apart.max():.0f}° from that in a rising wind, so it moves in jumps. {change}.",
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
            "",
            f"{wind_span(np.array([start, min(end, 100)]))} KD 213 has no equations, so the curve "
            "there is a drawn bridge (dashed). The continuous model calculates it.",
        )
    if head.thrust_source == "working_point" and not solution.own:
        yield Notice(
            "thrust_needs_generator",
            "warning",
            "head.thrust_source",
            "",
            "There is no working point without a generator, so the constant thrust coefficient "
            "is used. Add a generator, or choose the constant.",
        )
    if (lost := 1 - float(power_share(np.array(head.shaft_tilt_deg)))) > _NOTABLE_LOSS:
        yield Notice(
            "shaft_tilt_loss",
            "info",
            "head.shaft_tilt_deg",
            "",
            "Only the torque of the tilted shaft is calculated. The rotor also meets the wind at "
            f"that slant, which may cost up to {lost:.0%} of the power shown.",
        )
    if head.use_estimate:
        yield Notice(
            "own_yaw_curve",
            "info" if head.estimate else "warning",
            "head.use_estimate",
            "",
            "Power, loads and yield follow your own δ-V curve, whatever the head's dimensions."
            if head.estimate
            else "Your own δ-V curve has no points, so the calculated one is used. Enter some.",
        )
