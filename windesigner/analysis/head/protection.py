"""Whether a head turns away early enough and far enough, and what to change if it does not.

A calculated head is judged at the late edge of its band.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from windesigner.analysis.head.edges import (
    LATE_M_S,
    USUAL_RATED_M_S,
    least_eccentricity_m,
    storm_rise,
)
from windesigner.analysis.head.load_cases import LoadCase
from windesigner.analysis.head.rules import Advice, Rules
from windesigner.analysis.head.solution import HeadSolution, thrust_name
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG

_FAR_TOO_LATE_M_S = 20.0
# The self-orienting moment's share of the thrust's: above the first the eccentricity is the first
# thing to change, and above the second it is a fault in itself.
_LARGE_SHARE = 0.625
_MOST_SHARE = 0.8
# What a storm may add to the speed reached about the furling wind; thrust goes as its square.
_NOTABLE_RISE = 1.15
_GRAVE_RISE = 1.35


def furling_notices(rules: Rules, late: HeadSolution) -> Iterator[Notice]:
    """Whether the head furls at all, and in time."""
    spec, yaw, rated = rules.head.spec, late.curve.yaw_deg, late.rated_wind_m_s
    least_m = least_eccentricity_m(late.balance)
    field, change = _earlier(rules, late)
    subject = f"At the late edge of its band ({thrust_name(spec, late.own)}) the head"
    if np.isfinite(yaw).any() and np.nanmax(yaw) < RATED_YAW_DEG:
        message = (
            f"{subject} turns no more than {np.nanmax(yaw):.0f}° even at 40 m/s, so it may not "
            f"protect the rotor. {change}."
        )
        yield Notice("head_never_furls", "error", field, "", message, danger=True)
    yield from _late_notices(subject, rated, field, change)
    if spec.eccentricity_m * _MOST_SHARE < least_m:
        overcome = spec.eccentricity_m > least_m
        yield Notice(
            "eccentricity_too_small",
            "warning" if overcome else "error",
            "head.eccentricity_m",
            "",
            f"At the late edge the thrust {'barely overcomes' if overcome else 'cannot overcome'} "
            "the moment with which the rotor turns itself into the wind, so it may never furl. "
            f"Increase the eccentricity to at least {math.ceil(1000 * least_m / _LARGE_SHARE)} mm.",
            danger=not overcome,
        )


def own_curve_notices(rated_m_s: float) -> Iterator[Notice]:
    """Whether the user's own δ-V curve furls in time."""
    change = "Check its points, or lighten the vane of the machine that they come from"
    return _late_notices("On your own δ-V curve the head", rated_m_s, "head.estimate", change)


def _late_notices(subject: str, rated_m_s: float, field: str, change: str) -> Iterator[Notice]:
    if round(rated_m_s, 1) > LATE_M_S:
        yield Notice(
            "head_furls_late",
            "error" if rated_m_s > _FAR_TOO_LATE_M_S else "warning",
            field,
            "",
            f"{subject} furls late: it has turned {RATED_YAW_DEG:g}° only at {rated_m_s:.1f} m/s, "
            f"where the wind pushes {(rated_m_s / USUAL_RATED_M_S) ** 2:.1f} times as hard as at "
            f"the usual {USUAL_RATED_M_S:g} m/s. {change}.",
            danger=rated_m_s > _FAR_TOO_LATE_M_S,
        )


def _earlier(rules: Rules, solution: HeadSolution) -> Advice:
    """The field that holds a head back most, and how to change it."""
    enough_m = least_eccentricity_m(solution.balance) / _LARGE_SHARE
    if rules.head.spec.eccentricity_m < enough_m:
        return "head.eccentricity_m", (
            f"Increase the eccentricity to at least {math.ceil(1000 * enough_m)} mm, or use Size "
            "the head"
        )
    return rules.lighter(solution.rated_wind_m_s)


def storm_notices(
    rules: Rules, rated_m_s: float, wind_m_s: Floats, cases: Sequence[LoadCase]
) -> Iterator[Notice]:
    """Whether speed or thrust keeps rising in any of the turning cases."""
    rises = [storm_rise(wind_m_s, case.rpm, case.thrust_n, rated_m_s) for case in cases]
    rise, case = max(zip(rises, cases, strict=True), key=lambda pair: pair[0].worst)
    if rise.worst < _NOTABLE_RISE:
        return
    field, change, where = "head.estimate", "Check your own δ-V curve", ""
    if case.solution:
        (field, change), where = _further(rules, case.solution), " at the late edge"
    yield Notice(
        "storm_loads_rise",
        "warning" if rise.worst >= _GRAVE_RISE else "info",
        field,
        "",
        f"With the rotor {case.state}{where}, speed and thrust keep rising: by 40 m/s to "
        f"{rise.speed:.1f} and {rise.thrust:.1f} times the most that they reach up to "
        f"{rise.settled_m_s:.0f} m/s. {change}; or build for the worst case.",
        danger=rise.worst >= _GRAVE_RISE,
    )


def _further(rules: Rules, solution: HeadSolution) -> Advice:
    """The field that keeps a head from turning further in a storm, and how to change it."""
    if solution.curve.vane_angle_deg[-1] >= solution.balance.vane.stop_deg and rules.off_the_stop:
        return rules.off_the_stop
    if not solution.rated_wind_m_s <= LATE_M_S:
        return _earlier(rules, solution)
    return "head.eccentricity_m", f"{rules.more_lever} turns the head further"
