"""Kragten's ideal blade, by the formulas of KD 35 that KD 617 quotes in chapter 3.

They assume that the rotor slows the wind to two thirds, and leave out drag and tip loss, so they
hold at the design point only, for λ_r ≥ 0. Lengths are in metres and angles in degrees.

Source: A. Kragten, report KD 617 (2016), whose formula numbers these are; KD 35 was not at hand.
The worked values are station A of its table 2: two blades, r = 1.01 m, λ_r = 6 and c = 0.0812 m.
"""

import numpy as np

from windesigner.physics.arrays import Floats

_OUTER_PART = 0.4


def design_inflow_deg(local_speed_ratio: Floats) -> Floats:
    """φ = ⅔·arctan(1/λ_r), formula 5. Station A has 6.3°."""
    return 2 / 3 * np.degrees(np.arctan2(1.0, local_speed_ratio))


def lift_times_chord(r_m: Floats, blades: int, inflow_deg: Floats) -> Floats:
    """C_l·c = 8πr·(1 − cos φ)/B in metres, the general form of formula 6.

    Station A has C_l = 0.95.
    """
    return np.asarray(8 * np.pi * r_m * (1 - np.cos(np.radians(inflow_deg))) / blades)


def design_reynolds(chord_m: Floats, local_speed_ratio: Floats, reynolds_per_m: float) -> Floats:
    """Re = V·c·√(λ_r² + 4/9)/ν, the general form of formula 7; `reynolds_per_m` is V/ν.

    Station A has 1.80e5 in 5.5 m/s, with ν = 1.5e-5 m²/s.
    """
    return reynolds_per_m * chord_m * np.sqrt(local_speed_ratio**2 + 4 / 9)


def straightened(r_m: Floats, values: Floats) -> Floats:
    """The straight line that follows the outer 60 % of the radius best, by least squares.

    Each error is weighted by its radius, as the power is. The rule is ours.
    """
    outer = r_m >= min(_OUTER_PART * r_m[-1], r_m[-2])
    line = np.polyfit(r_m[outer], values[outer], 1, w=r_m[outer])
    return np.asarray(np.polyval(line, r_m), dtype=float)
