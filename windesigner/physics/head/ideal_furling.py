"""The ideal δ-V curve, and curves given as a few points (KD 213 section 1, KD 617 section 5).

Winds are in m/s from 0 up, and yaw angles in degrees within ±90°. Both reports are A. Kragten's.
"""

import math

import numpy as np

from windesigner.physics.arrays import Floats

RATED_YAW_DEG = 30.0
"""The yaw at the rated wind speed, as Kragten takes it for both the VIRYA-4.2 and the 2.02."""


def ideal_yaw_deg(wind_m_s: Floats, normal_wind_m_s: float) -> Floats:
    """The yaw that holds V·cos δ at `normal_wind_m_s`, and zero below that wind (formula 1).

    Holding 8.2272 m/s takes 34.6° in a wind of 10 m/s (KD 213 table 3).
    """
    return np.degrees(np.arccos(normal_wind_m_s / np.maximum(wind_m_s, normal_wind_m_s)))


def estimated_yaw_deg(wind_m_s: Floats, winds_m_s: Floats, yaws_deg: Floats) -> Floats:
    """Straight lines through the given points, and the ideal curve beyond the last of them."""
    held = max(winds_m_s[-1] * math.cos(math.radians(yaws_deg[-1])), 1e-9)
    within = np.interp(wind_m_s, winds_m_s, yaws_deg)
    return np.where(wind_m_s <= winds_m_s[-1], within, ideal_yaw_deg(wind_m_s, held))


def wind_reaching(yaw_deg: float, winds_m_s: Floats, yaws_deg: Floats) -> float:
    """The wind from which a curve stays at or above a yaw; NaN if it is always or never there."""
    short = np.flatnonzero(yaws_deg < yaw_deg)
    if not short.size or short[-1] == len(yaws_deg) - 1 or np.isnan(yaws_deg[short[-1] + 1]):
        return math.nan
    pair = slice(short[-1], short[-1] + 2)
    return float(np.interp(yaw_deg, yaws_deg[pair], winds_m_s[pair]))


def power_share(yaw_deg: Floats) -> Floats:
    """cos³δ: the share of its power that a yawed rotor keeps; 0.4694 at 39° (KD 213 table 3)."""
    return np.cos(np.radians(yaw_deg)) ** 3
