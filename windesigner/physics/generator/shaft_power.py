"""Speed, torque and power of a rotor in a given wind (KD 617 chapter 5).

A rotor yawed by δ feels only the wind normal to it, V·cos δ. That is all there is to formulas 8
and 9, so the functions here take the normal wind, in m/s. They hold for any steady wind.

Source: A. Kragten, report KD 617 (2016). The worked values are from its table 3: R = 1.01 m, in
11 m/s at a yaw of 30°.
"""

import numpy as np

from windesigner.physics.arrays import Floats

RAD_S_PER_RPM = np.pi / 30


def normal_wind(wind_speed_m_s: Floats, yaw_deg: Floats) -> Floats:
    """The part of the wind that drives the rotor, in m/s; none at a yaw of 90° or more."""
    return np.asarray(wind_speed_m_s * np.maximum(np.cos(np.radians(yaw_deg)), 0.0))


def rotor_rpm(tip_speed_ratio: Floats | float, normal_wind_m_s: Floats, radius_m: float) -> Floats:
    """n = 30·λ·V·cos δ / (π·R) in rpm, KD 617 formula 8. For λ = 6 it is 540.4 rpm."""
    return np.asarray(tip_speed_ratio * normal_wind_m_s / (radius_m * RAD_S_PER_RPM))


def rotor_watts(
    cp: Floats | float, normal_wind_m_s: Floats, area_m2: float, density_kg_m3: float
) -> Floats:
    """P = Cp·½ρ·A·(V·cos δ)³ in W, KD 617 formula 9.

    For Cp = 0.39 and ρ = 1.2 kg/m³ it is 648.3 W; the paper's rounded factor gives 648.4.
    """
    return np.asarray(cp * 0.5 * density_kg_m3 * area_m2 * normal_wind_m_s**3)


def wind_for_torque(
    torque_nm: float, cq: float, radius_m: float, area_m2: float, density_kg_m3: float
) -> float:
    """The wind in m/s that gives a torque: V = √(Q / (Cq·½ρ·A·R)).

    With the sticking torque and the starting Cq this is the starting wind. It is infinite where Cq
    is not positive.
    """
    if cq <= 0:
        return float("inf")
    return float(np.sqrt(torque_nm / (cq * 0.5 * density_kg_m3 * area_m2 * radius_m)))
