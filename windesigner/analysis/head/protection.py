"""Whether a head turns away early enough and far enough, and what to change if it does not.

A calculated head is judged at the late edge of its band.
"""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from windesigner.analysis.head.edges import (
    LATE_M_S,
    USUAL_RATED_M_S,
    least_eccentricity_m,
    storm_rise,
)
from windesigner.analysis.head.ladders import more_eccentricity
from windesigner.analysis.head.load_cases import LOADED, LoadCase
from windesigner.analysis.head.rules import Advice, Rules
from windesigner.analysis.head.sizing import FURLING_HEADS, sized_anew
from windesigner.analysis.head.solution import HeadSolution, thrust_name
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG
from windesigner.text.message import Field, Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

_FAR_TOO_LATE_M_S = 20.0
# The self-orienting moment's share of the thrust's: above the first the eccentricity is the first
# thing to change, and above the second it is a fault in itself.
_LARGE_SHARE = 0.625
_MOST_SHARE = 0.8
# What a storm may add to the speed reached about the furling wind; thrust goes as its square.
_NOTABLE_RISE = 1.15
_GRAVE_RISE = 1.35


def unprotected_notices(rules: Rules) -> Iterator[Notice]:
    """Of a kind of head that does not furl."""
    if not rules.head.furls:
        yield Notice(
            "fixed_tail_no_protection",
            "warning",
            "head",
            msg("A fixed tail protects nothing"),
            msg(
                "A fixed tail points the rotor into every wind and protects nothing: speed and "
                "thrust keep rising, and a storm can wreck the rotor. Stop it or lower the tower "
                "before a storm, or choose a hinged tail or a side vane."
            ),
            danger=True,
            remedies=FURLING_HEADS,
        )


def furling_notices(rules: Rules, late: HeadSolution) -> Iterator[Notice]:
    """Whether the head furls at all, and in time."""
    spec, yaw, rated = rules.head.spec, late.curve.yaw_deg, late.rated_wind_m_s
    advice, thrust = _earlier(rules, late), thrust_name(spec, late.own)
    if np.isfinite(yaw).any() and np.nanmax(yaw) < RATED_YAW_DEG:
        words = msg(
            "At the late edge of its band ({thrust_model}) the head turns no more than {yaw} even "
            "at {wind}, so it may not protect the rotor.",
            thrust_model=thrust,
            yaw=Q.ANGLE.of(np.nanmax(yaw), ".0f"),
            wind=Q.WIND_SPEED.of(TOP_WIND_M_S, "g"),
        )
        yield Notice(
            "head_never_furls",
            "error",
            advice.field,
            msg("The head may never furl"),
            sentences(words, advice.words),
            danger=True,
            remedies=advice.remedies,
        )
    if _is_late(rated):
        words = msg(
            "At the late edge of its band ({thrust_model}) the head furls late: it has turned "
            "{yaw} only at {wind}, where the wind pushes {times:.1f} times as hard as at the usual "
            "{usual}.",
            thrust_model=thrust,
            **_lateness(rated),
        )
        yield _late(rated, words, advice)
    yield from _eccentricity_notices(late)


def _eccentricity_notices(late: HeadSolution) -> Iterator[Notice]:
    size_m, least_m = late.head.spec.eccentricity_m, least_eccentricity_m(late.balance)
    if not size_m * _MOST_SHARE < least_m:
        return
    overcome, enough_m = size_m > least_m, _enough_eccentricity_m(late)
    words = (
        msg(
            "At the late edge the thrust barely overcomes the moment with which the rotor turns "
            "itself into the wind, so it may never furl."
        )
        if overcome
        else msg(
            "At the late edge the thrust cannot overcome the moment with which the rotor turns "
            "itself into the wind, so it may never furl."
        )
    )
    change = msg("Increase the eccentricity to at least {least}.", least=_in_whole_mm(enough_m))
    yield Notice(
        "eccentricity_too_small",
        "warning" if overcome else "error",
        "head.eccentricity_m",
        msg("The eccentricity is too small"),
        sentences(words, change),
        danger=not overcome,
        remedies=(partial(more_eccentricity, late, enough_m), sized_anew),
    )


def own_curve_notices(rated_m_s: float) -> Iterator[Notice]:
    """Whether the user's own δ-V curve furls in time. No edit may change what was seen."""
    if _is_late(rated_m_s):
        words = msg(
            "On your own δ-V curve the head furls late: it has turned {yaw} only at {wind}, where "
            "the wind pushes {times:.1f} times as hard as at the usual {usual}.",
            **_lateness(rated_m_s),
        )
        change = msg("Check its points, or lighten the vane of the machine that they come from.")
        yield _late(rated_m_s, words, Advice("head.estimate", change))


def _is_late(rated_m_s: float) -> bool:
    return round(rated_m_s, 1) > LATE_M_S


def _lateness(rated_m_s: float) -> dict[str, Field]:
    return {
        "yaw": Q.ANGLE.of(RATED_YAW_DEG, "g"),
        "wind": Q.WIND_SPEED.of(rated_m_s, ".1f"),
        "times": (rated_m_s / USUAL_RATED_M_S) ** 2,
        "usual": Q.WIND_SPEED.of(USUAL_RATED_M_S, "g"),
    }


def _late(rated_m_s: float, words: Message, advice: Advice) -> Notice:
    far = rated_m_s > _FAR_TOO_LATE_M_S
    return Notice(
        "head_furls_late",
        "error" if far else "warning",
        advice.field,
        msg("The head furls late"),
        sentences(words, advice.words),
        danger=far,
        remedies=advice.remedies,
    )


def _enough_eccentricity_m(solution: HeadSolution) -> float:
    return least_eccentricity_m(solution.balance) / _LARGE_SHARE


def _in_whole_mm(size_m: float) -> Message:
    return Q.SIZE.of(math.ceil(1000 * size_m) / 1000, "g")


def _earlier(rules: Rules, solution: HeadSolution) -> Advice:
    """The field that holds a head back most, and how to change it."""
    field, words, remedies = rules.lighter(solution.rated_wind_m_s)
    if rules.head.spec.eccentricity_m < (enough_m := _enough_eccentricity_m(solution)):
        field = "head.eccentricity_m"
        words = msg(
            "Increase the eccentricity to at least {least}, or use Size the head.",
            least=_in_whole_mm(enough_m),
        )
        remedies = (partial(more_eccentricity, solution, enough_m), *remedies)
    return Advice(field, words, (*remedies, sized_anew))


def storm_notices(
    rules: Rules, rated_m_s: float, wind_m_s: Floats, cases: Sequence[LoadCase]
) -> Iterator[Notice]:
    """Whether speed or thrust keeps rising in any of the turning cases."""
    rises = [storm_rise(wind_m_s, case.rpm, case.thrust_n, rated_m_s) for case in cases]
    rise, case = max(zip(rises, cases, strict=True), key=lambda pair: pair[0].worst)
    if rise.worst < _NOTABLE_RISE:
        return
    advice = Advice("head.estimate", msg("Check your own δ-V curve."))
    if case.solution:
        advice = _further(rules, case.solution)
    rising = {
        (True, True): msg("With the rotor loaded at the late edge, speed and thrust keep rising."),
        (True, False): msg("With the rotor loaded, speed and thrust keep rising."),
        (False, True): msg(
            "With the rotor running free at the late edge, speed and thrust keep rising."
        ),
        (False, False): msg("With the rotor running free, speed and thrust keep rising."),
    }[case.state == LOADED, case.solution is not None]
    figures = msg(
        "By {wind} they are {speed:.1f} and {thrust:.1f} times the most that they reach up to "
        "{settled}.",
        wind=Q.WIND_SPEED.of(TOP_WIND_M_S, "g"),
        speed=rise.speed,
        thrust=rise.thrust,
        settled=Q.WIND_SPEED.of(rise.settled_m_s, ".0f"),
    )
    grave = rise.worst >= _GRAVE_RISE
    yield Notice(
        "storm_loads_rise",
        "warning" if grave else "info",
        advice.field,
        msg("Speed and thrust keep rising in a storm"),
        sentences(rising, figures, advice.words, msg("Or build for the worst case.")),
        danger=grave,
        remedies=advice.remedies if grave else (),
    )


def _further(rules: Rules, solution: HeadSolution) -> Advice:
    """The field that keeps a head from turning further in a storm, and how to change it."""
    on_stop = solution.curve.vane_angle_deg[-1] >= solution.balance.vane.stop_deg
    if on_stop and (advice := rules.off_the_stop):
        return advice._replace(remedies=(*advice.remedies, sized_anew))
    if not solution.rated_wind_m_s <= LATE_M_S:
        return _earlier(rules, solution)
    lever = partial(more_eccentricity, solution, 0.0)
    return Advice("head.eccentricity_m", rules.more_lever, (lever, sized_anew))
