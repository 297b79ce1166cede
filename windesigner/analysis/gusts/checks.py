"""What Checks says of the peaks in gusts."""

import math
from collections.abc import Iterator

from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.restless import restless_notices
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import StopBlow, vane_noun
from windesigner.notices import Notice, Remedy
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q

BEYOND_STEADY = 1.25  # a peak so far above the worst steady load is pointed out
HARD_FALL_M = 0.1  # a blow on a stop is hard if it is like the vane's falling so far
_RUBBER_J_M3 = 0.5 * 5e6 * 0.3**2  # with an assumed modulus of 5 MPa, squeezed by 30 %
_PADS = "dynamics.padded_stops"


def gust_notices(rig: Rig, gusts: Gusts) -> Iterator[Notice]:
    """The first of each kind from the runs themselves, then those of their peaks."""
    of_runs = {each.key: each for run in reversed(gusts.runs.values()) for each in run.warnings}
    yield from of_runs.values()
    if gusts.failed:
        return
    yield _peaks(rig, gusts)
    yield from _beyond_steady(rig, gusts)
    if blow := gusts.hardest_blow:
        yield _blow(rig, blow)
    if rig.head:
        yield from restless_notices(rig.head, gusts)


def _peaks(rig: Rig, gusts: Gusts) -> Notice:
    words = [
        msg(
            "At worst the rotor reaches {speed} and a thrust of {thrust}.",
            speed=Q.RPM.of(gusts.size("rpm"), ".0f"),
            thrust=Q.FORCE.of(gusts.size("thrust_n"), ".0f"),
        )
    ]
    if rig.head:
        words.append(
            msg(
                "The head turns at up to {rate}, and the gyroscopic moment on the shaft reaches "
                "{moment}.",
                rate=Q.TURNING_RATE.of(gusts.size("yaw_rate_deg_s"), ".0f"),
                moment=Q.MOMENT.of(gusts.size("gyroscopic_nm"), ".0f"),
            )
        )
    if math.isfinite(gusts.peak_volts):
        volts = Q.VOLTAGE.of(gusts.peak_volts, ".0f")
        words.append(msg("With the load lost, the wires carry peaks of {voltage}.", voltage=volts))
    title = msg("The design loads")
    return Notice("gust_peaks", "info", "dynamics.mean_wind_m_s", title, sentences(*words))


def _beyond_steady(rig: Rig, gusts: Gusts) -> Iterator[Notice]:
    if (loads := rig.results.loads) is None:
        return
    fastest, hardest = gusts.load("rpm"), gusts.load("thrust_n")
    found = []
    if not fastest.state and fastest.size > BEYOND_STEADY * loads.worst_rpm:
        found.append(
            msg(
                "The speed is {peak} against {steady} ({case}).",
                peak=Q.RPM.of(fastest.size, ".0f"),
                steady=Q.RPM.of(loads.worst_rpm, ".0f"),
                case=fastest.case,
            )
        )
    if not hardest.state and hardest.size > BEYOND_STEADY * loads.worst_thrust_n:
        found.append(
            msg(
                "The thrust is {peak} against {steady} ({case}).",
                peak=Q.FORCE.of(hardest.size, ".0f"),
                steady=Q.FORCE.of(loads.worst_thrust_n, ".0f"),
                case=hardest.case,
            )
        )
    if found:
        yield Notice(
            "gust_beyond_steady",
            "info",
            "head" if rig.head else "rotor",
            msg("A gust is worse than any steady wind"),
            sentences(
                msg("A gust is well beyond the worst steady wind."),
                *found,
                msg("The head turns away too late for it.") if rig.head and rig.head.furls else "",
                msg("The strength check uses the gust's figures."),
            ),
        )


def _blow(rig: Rig, blow: StopBlow) -> Notice:
    assert rig.head is not None
    fall_m = blow.energy_j / (GRAVITY_M_S2 * rig.head.swinging.mass_kg)
    words, title = _blow_in_words(blow, fall_m, vane_noun(rig.head)), msg("A stop is hit in gusts")
    if fall_m < HARD_FALL_M:
        return Notice("stop_is_hit", "info", "head", title, words)
    side = Q.SIZE.of((blow.energy_j / _RUBBER_J_M3) ** (1 / 3), ".0f")
    if rig.machine.dynamics.padded_stops:
        pad = msg("Its pad must be a block of rubber as large as a cube of {side}.", side=side)
        return Notice("stop_is_hit", "info", _PADS, title, sentences(words, pad))
    pad = msg(
        "Pad it with a block of rubber as large as a cube of {side}, and tick the box.", side=side
    )
    aside = msg(
        "You must fit them: each a block of rubber as large as a cube of {side}.", side=side
    )
    return Notice(
        "stop_is_hit",
        "warning",
        _PADS,
        msg("A stop is hit hard in gusts"),
        sentences(words, pad),
        remedies=(Remedy(msg("Put rubber pads on the stops"), {_PADS: True}, aside),),
    )


def _blow_in_words(blow: StopBlow, fall_m: float, noun: str) -> Text:
    hit = {"rate": Q.TURNING_RATE.of(blow.rate_deg_s, ".0f"), "case": blow.case}
    taken = {"energy": Q.WORK.of(blow.energy_j, 2), "fall": Q.SIZE.of(max(fall_m, 0.001), ".0f")}
    if noun == "vane":
        return sentences(
            msg("The vane hits its upper stop at up to {rate} ({case}).", **hit)
            if blow.upper
            else msg("The vane hits its lower stop at up to {rate} ({case}).", **hit),
            msg("The stop takes {energy}, as if the vane fell on it from {fall}.", **taken),
        )
    return sentences(
        msg("The tail hits its upper stop at up to {rate} ({case}).", **hit)
        if blow.upper
        else msg("The tail hits its lower stop at up to {rate} ({case}).", **hit),
        msg("The stop takes {energy}, as if the tail fell on it from {fall}.", **taken),
    )
