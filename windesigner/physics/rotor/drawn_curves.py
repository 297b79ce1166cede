"""Torque curves drawn through a few known points, to stand in for a calculated one.

All values are dimensionless, and tip speed ratios run from 0 upwards.
"""

import numpy as np

from windesigner.physics.arrays import Floats

# Kragten's rotors run unloaded at 1.5 and 1.6 times their best tip speed ratio.
UNLOADED_OVER_BEST = 1.6


def estimated_cq(
    tip_speed_ratio: Floats,
    slow: tuple[Floats, Floats],
    cp_max: float,
    best: float,
    unloaded: float,
) -> Floats:
    """Cq of Kragten's estimated curve (KD 97 chapter 4), which he draws by hand.

    `slow` holds tip speed ratios from 0 to half of `best`, and their Cq by KD 97. They are
    followed while Cp is under half of `cp_max`, since that method leaves out induction. A cubic
    with no overshoot then rises to `cp_max` at `best`, and a parabola falls to nothing at
    `unloaded`. Beyond that the torque keeps its slope. The cubic and the parabola are ours.
    """
    from scipy.interpolate import CubicHermiteSpline

    slow_ratio, slow_cq = slow
    slow_cp = slow_ratio * slow_cq
    end = max(int(np.logical_and.accumulate(slow_cp <= cp_max / 2).sum()) - 1, 1)
    join, join_cp = slow_ratio[end], min(slow_cp[end], cp_max / 2)
    slope = (slow_cp[end] - slow_cp[end - 1]) / (join - slow_ratio[end - 1])
    slope = np.clip(slope, 0, 3 * (cp_max - join_cp) / (best - join))
    rising = CubicHermiteSpline([join, best], [join_cp, cp_max], [slope, 0.0])

    ratio = np.maximum(tip_speed_ratio, join)
    fall = (ratio - best) / (unloaded - best)
    starting = np.interp(
        tip_speed_ratio, slow_ratio[: end + 1], np.append(slow_cq[:end], join_cp / join)
    )
    found: Floats = np.select(
        [tip_speed_ratio < join, ratio < best, ratio < unloaded],
        [starting, rising(ratio) / ratio, cp_max * (1 - fall**2) / ratio],
        2 * cp_max * (1 - fall) / unloaded,
    )
    return found


def measured_cq(tip_speed_ratio: Floats, ratios: Floats, cp: Floats, starting_cq: float) -> Floats:
    """Cq through two or more measured points, whose `ratios` are positive and rise.

    Between them Cp is a cubic with no overshoot. Below them Cq runs straight to `starting_cq` at
    standstill. Above them it keeps its last slope, but falls at least fast enough to reach
    nothing at 1.6 times the last tip speed ratio. These rules are ours.
    """
    from scipy.interpolate import PchipInterpolator

    cq = cp / ratios
    inside = np.clip(tip_speed_ratio, ratios[0], ratios[-1])
    slope = min(
        (cq[-1] - cq[-2]) / (ratios[-1] - ratios[-2]),
        -abs(cq[-1]) / ((UNLOADED_OVER_BEST - 1) * ratios[-1]),
    )
    found: Floats = np.select(
        [tip_speed_ratio < ratios[0], tip_speed_ratio > ratios[-1]],
        [
            np.interp(tip_speed_ratio, [0.0, ratios[0]], [starting_cq, cq[0]]),
            cq[-1] + slope * (tip_speed_ratio - ratios[-1]),
        ],
        PchipInterpolator(ratios, cp)(inside) / inside,
    )
    return found
