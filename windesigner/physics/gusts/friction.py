"""Dry friction in a pipe that turns on a pipe, and in a hinge. SI units. The statics are ours.

A running machine shakes its bearings, so under less than their friction they creep and do not
stick: the moment rises evenly with the rate, up to its sliding value at `CREEP_RAD_S`. On a light
part with a stiff bearing that would need steps of microseconds. So the friction is that of the rate
which the part will have a moment later. This changes neither creeping nor sliding, only how
abruptly one becomes the other.
"""

import math
from typing import NamedTuple

CREEP_RAD_S = math.radians(2.0)
AHEAD_S = 0.05


class Bearing(NamedTuple):
    """Its sliding moment is `fixed_nm` plus `lever_m` times the sum of the forces on its faces."""

    fixed_nm: float = 0.0
    lever_m: float = 0.0


def bearing(greased_lever_m: float, still_n: float, measured_nm: float | None) -> Bearing:
    """One that carries `still_n` in still air, where its moment may have been measured.

    Less than greased steel's is taken for a better bearing, which the wind's loads stiffen that
    much less. More is taken for a brake or for rust, which they do not make worse.
    """
    if measured_nm is None:
        return Bearing(0.0, greased_lever_m)
    lever_m = min(greased_lever_m, measured_nm / still_n) if still_n else 0.0
    return Bearing(measured_nm - lever_m * still_n, lever_m)


def sliding_nm(bearing: Bearing, load_n: float) -> float:
    return bearing.fixed_nm + bearing.lever_m * load_n


def side_loads_n(
    force: tuple[float, float], lean: tuple[float, float], above_m: float, length_m: float
) -> float:
    """The sum of the forces at the two ends of an upright pipe on its stub.

    A level `force` acts `above_m` below the pipe's top. `lean` is the moment about that point, as a
    plan vector that points the way it would tip the top.
    """
    foot_x = (force[0] * above_m - lean[0]) / length_m
    foot_y = (force[1] * above_m - lean[1]) / length_m
    return size(foot_x, foot_y) + size(force[0] - foot_x, force[1] - foot_y)


def friction_nm(sliding: float, free_rate: float, mobility: float) -> float:
    """On a part that with no friction would have `free_rate` after `AHEAD_S`.

    `mobility` is its acceleration under a unit moment.
    """
    share = free_rate / (CREEP_RAD_S + AHEAD_S * mobility * sliding)
    return sliding * min(max(share, -1.0), 1.0)


def frictions_nm(
    sliding: tuple[float, float],
    free_rates: tuple[float, float],
    mobility: tuple[float, float],
    coupling: float,
) -> tuple[float, float]:
    """The same for two parts. A unit moment on either accelerates the other by `coupling`."""
    cross = AHEAD_S * coupling
    # The first as if the second were creeping, then each in answer to the other, which is exact.
    follows = sliding[1] * cross / (CREEP_RAD_S + AHEAD_S * mobility[1] * sliding[1])
    first = friction_nm(
        sliding[0], free_rates[0] - follows * free_rates[1], mobility[0] - follows * coupling
    )
    second = friction_nm(sliding[1], free_rates[1] - cross * first, mobility[1])
    return friction_nm(sliding[0], free_rates[0] - cross * second, mobility[0]), second


def size(x: float, y: float) -> float:
    """`math.hypot` takes five times as long, to guard against an overflow."""
    return math.sqrt(x * x + y * y)
