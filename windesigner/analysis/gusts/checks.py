"""What Checks says of the peaks in gusts."""

import math
from collections.abc import Iterator

from windesigner.analysis.gusts.hunting import Hunting
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import StopBlow, vane_noun
from windesigner.notices import Notice
from windesigner.physics.constants import GRAVITY_M_S2

BEYOND_STEADY = 1.25  # a peak so far above the worst steady load is pointed out
HARD_FALL_M = 0.1  # a blow on a stop is hard if it is like the vane's falling so far
_RUBBER_J_M3 = 0.5 * 5e6 * 0.3**2  # with an assumed modulus of 5 MPa, squeezed by 30 %
_PADS = "dynamics.padded_stops"


def gust_notices(rig: Rig, gusts: Gusts) -> Iterator[Notice]:
    """Those of the runs themselves, then those of their peaks."""
    for run in gusts.runs.values():
        yield from run.warnings
    if gusts.failed:
        return
    yield _peaks(rig, gusts)
    yield from _beyond_steady(rig, gusts)
    if blow := gusts.hardest_blow:
        yield _blow(rig, blow)
    if gusts.hunting:
        yield _hunting(gusts.hunting, vane_noun(rig.head))


def _peaks(rig: Rig, gusts: Gusts) -> Notice:
    fastest = gusts.peak("rpm")
    assert fastest is not None
    words = f"In gusts the rotor reaches {fastest.rpm:.0f} rpm"
    words += f" and a thrust of {gusts.size('thrust_n'):.0f} N."
    if rig.head:
        words += (
            f" The head turns at up to {gusts.size('yaw_rate_deg_s'):.0f}°/s, and the gyroscopic "
            f"moment on the shaft reaches {gusts.size('gyroscopic_nm'):.0f} Nm."
        )
    if math.isfinite(fastest.peak_volts):
        words += f" With the load lost, the wires carry peaks of {fastest.peak_volts:.0f} V."
    return Notice("gust_peaks", "info", "dynamics.mean_wind_m_s", "", words)


def _beyond_steady(rig: Rig, gusts: Gusts) -> Iterator[Notice]:
    if (loads := rig.results.loads) is None:
        return
    fastest, hardest = gusts.peak("rpm"), gusts.peak("thrust_n")
    assert fastest is not None and hardest is not None
    found = []
    if fastest.rpm > BEYOND_STEADY * loads.worst_rpm:
        found.append(f"{fastest.rpm:.0f} rpm against {loads.worst_rpm:.0f} rpm ({fastest.case})")
    if hardest.thrust_n > BEYOND_STEADY * loads.worst_thrust_n:
        steady = loads.worst_thrust_n
        found.append(
            f"a thrust of {hardest.thrust_n:.0f} N against {steady:.0f} N ({hardest.case})"
        )
    if found:
        why = "The head turns away too late for it. " if rig.head and rig.head.furls else ""
        yield Notice(
            "gust_beyond_steady",
            "info",
            "head" if rig.head else "rotor",
            "",
            f"A gust is well beyond the worst steady wind: {' and '.join(found)}. {why}"
            "The strength check uses the gust's figures.",
        )


def _blow(rig: Rig, blow: StopBlow) -> Notice:
    assert rig.head is not None
    fall_m = blow.energy_j / (GRAVITY_M_S2 * rig.head.swinging.mass_kg)
    words = (
        f"The {vane_noun(rig.head)} hits its {'upper' if blow.upper else 'lower'} stop at up to "
        f"{blow.rate_deg_s:.0f}°/s ({blow.case}). The stop takes {blow.energy_j:.2g} J, as if the "
        f"{vane_noun(rig.head)} fell on it from {max(1000 * fall_m, 1):.0f} mm."
    )
    if fall_m < HARD_FALL_M:
        return Notice("stop_is_hit", "info", "head", "", words)
    side_mm = 1000 * (blow.energy_j / _RUBBER_J_M3) ** (1 / 3)
    pad = f"a block of rubber as large as a cube of {side_mm:.0f} mm"
    if rig.machine.dynamics.padded_stops:
        return Notice("stop_is_hit", "info", _PADS, "", f"{words} Its pad must be {pad}.")
    return Notice(
        "stop_is_hit", "warning", _PADS, "", f"{words} Pad it with {pad}, and tick the box."
    )


def _hunting(hunting: Hunting, noun: str) -> Notice:
    return Notice(
        "head_hunts",
        "warning",
        "head",
        "",
        f"In a steady {hunting.event.mean_m_s:.3g} m/s the head hunts: it keeps swinging through "
        f"{hunting.swing_deg:.0f}°, once in {hunting.period_s:.1f} s. That wears the bearings and "
        f"the blade roots, and the power is not the steady curve's. Try a larger {noun} further "
        "from the tower, or more friction about the tower.",
    )
