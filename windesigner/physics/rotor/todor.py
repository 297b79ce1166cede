"""Todor's sizing of a rotor, and its blade from a pressure distribution.

The blade runs from a fifth of the radius to the tip. Units are SI, with angles in degrees. It holds
at the design point, for λ from 4 to 8. It assumes its Cp, and its blades give less than that.

Source: N. Todor, Computation model for the design of the rotor of small wind turbines with
horizontal axis, Acta Technica Napocensis 56 (I), 2013. Formula numbers are the paper's, which works
no whole example. docs/methods/rotor.md lists its misprints.
"""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Floats

HUB = 0.2
_HUTTER_RATIOS = (4, 5, 6, 7, 8)
_HUTTER_SOLIDITIES = (0.20, 0.15, 0.10, 0.07, 0.06)
_LIFT_PER_DEG = 0.1


@dataclass(frozen=True)
class Sizing:
    """The main figures of chapter 2."""

    radius_m: float
    wind_speed_m_s: float
    tip_speed_m_s: float
    solidity: float  # table 1
    mean_chord_m: float  # formula 6

    @property
    def rpm(self) -> float:
        """Formula 8."""
        return 30 * self.tip_speed_m_s / (math.pi * self.radius_m)

    @property
    def start_wind_m_s(self) -> float:
        """Half the design wind, the paper's rule of thumb."""
        return self.wind_speed_m_s / 2

    @property
    def shutdown_wind_m_s(self) -> float:
        """Three times the design wind, likewise."""
        return 3 * self.wind_speed_m_s


@dataclass(frozen=True, eq=False)
class Triangles:
    """The velocity triangles at each radius; speeds in m/s and angles to the rotor plane."""

    blade_speed: Floats  # u, formula 20
    swirl: Floats  # Δv_u, formula 19
    inflow_deg: Floats  # β∞, formula 31
    relative_speed: Floats  # w∞, formula 32
    absolute_deg: Floats  # α∞, formula 33
    absolute_speed: Floats  # v∞, formula 34
    spacing_m: Floats  # t, formula 36
    lift_times_chord_m: Floats  # C_y·l, formula 37


def size_rotor(
    power_w: float,
    wind_speed_m_s: float,
    tip_speed_ratio: float,
    blades: int,
    power_coefficient: float,
    density_kg_m3: float,
) -> Sizing:
    """The radius by formula 1 and the mean chord by Hütter's table, for λ from 4 to 8.

    Beyond that range the nearer end of table 1 holds. The paper takes Cp as 0.43.
    """
    power_per_m2 = power_coefficient * density_kg_m3 * wind_speed_m_s**3 / 2 * (1 - HUB**2)
    radius_m = math.sqrt(power_w / power_per_m2 / math.pi)
    solidity = float(np.interp(tip_speed_ratio, _HUTTER_RATIOS, _HUTTER_SOLIDITIES))
    mean_chord_m = solidity * math.pi * radius_m / ((1 - HUB) * blades)
    return Sizing(
        radius_m, wind_speed_m_s, tip_speed_ratio * wind_speed_m_s, solidity, mean_chord_m
    )


def pressure_terms(exponent: float, hub_load: float) -> tuple[float, float, float]:
    """a, b and c of y = a + b·x − c·xᵏ (formula 9), for k > 1.

    They are solved from y(0.2) = y₀₂, y(1) = 0 and an area-weighted mean of 1, because the paper's
    formulas 12 to 14 are rounded too coarsely to meet those conditions. It takes k from 2 to 10 and
    y₀₂ from 0.8 to 1.8. For k = 2 and y₀₂ = 1.2 the terms are 0.5, 4.5 and 5.
    """
    powers = np.array([0.0, 1.0, exponent])
    means = 2 * (1 - HUB ** (powers + 2)) / ((powers + 2) * (1 - HUB**2))
    a, b, minus_c = np.linalg.solve([HUB**powers, np.ones(3), means], [hub_load, 0.0, 1.0])
    return float(a), float(b), float(-minus_c)


def pressure_shape(x: Floats, exponent: float, hub_load: float) -> Floats:
    """The local pressure drop over the mean, y, at x = r/R."""
    a, b, c = pressure_terms(exponent, hub_load)
    return a + b * x - c * x**exponent


def pressure_drop_pa(
    sizing: Sizing, power_coefficient: float, axial_speed_ratio: float, density_kg_m3: float
) -> tuple[float, float]:
    """The mean drop (formula 15), and the same raised for the tip loss of few blades (17).

    The paper takes `axial_speed_ratio`, k_v, from 0.9 to 1. With Cp = 0.43, k_v = 0.9 and
    ρ = 1.2 kg/m³ the mean is 0.2867·v² Pa; it prints 0.2802, from a slip in 0.43/0.9.
    """
    mean = power_coefficient / axial_speed_ratio * density_kg_m3 * sizing.wind_speed_m_s**2 / 2
    return mean, mean * (1 + 1.678 * sizing.mean_chord_m / ((1 - HUB) * sizing.radius_m))


def velocity_triangles(
    r_m: Floats,
    pressure_pa: Floats,
    rpm: float,
    axial_speed_m_s: float,
    blades: int,
    density_kg_m3: float,
) -> Triangles:
    """Formulas 19, 20 and 31 to 37, applied at each radius with its own pressure drop.

    Formulas 22 to 30 are missing, so this reading is ours, as is v_ax = k_v·v. Half the swirl is
    added to the blade's speed, as in formula 31; formula 21 takes it off.
    """
    blade_speed = np.pi * rpm / 30 * r_m
    swirl = pressure_pa / (density_kg_m3 * blade_speed)
    inflow = np.arctan2(axial_speed_m_s, blade_speed + swirl / 2)
    absolute = np.pi - np.arctan2(axial_speed_m_s, swirl / 2)
    relative_speed = axial_speed_m_s / np.sin(inflow)
    spacing_m = 2 * np.pi * r_m / blades
    return Triangles(
        blade_speed=blade_speed,
        swirl=swirl,
        inflow_deg=np.degrees(inflow),
        relative_speed=relative_speed,
        absolute_deg=np.degrees(absolute),
        absolute_speed=axial_speed_m_s / np.sin(absolute),
        spacing_m=spacing_m,
        lift_times_chord_m=2 * swirl / relative_speed * spacing_m,
    )


def zero_lift_deg(camber: float, thickness: Floats) -> Floats:
    """The angle of zero lift by formula 38; camber and thickness are fractions of the chord.

    The paper uses it for a camber of 0.04 and thicknesses of 0.15 to 0.35.
    """
    return -85 * camber - 16 * camber / (1 + 5 * thickness)


def incidence_deg(lift: Floats, zero_lift_angle_deg: Floats) -> Floats:
    """The angle of attack for a lift that rises by 0.1 a degree (after formula 38); no stall."""
    return zero_lift_angle_deg + lift / _LIFT_PER_DEG


def edge_radii(thickness: Floats) -> tuple[Floats, Floats]:
    """The radii of the nose and the tail as fractions of the chord (formulas 40 and 41)."""
    return 1.1019 * thickness**2, 0.105 * thickness**2
