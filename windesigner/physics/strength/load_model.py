"""The simplified load model, after IEC 61400-2 edition 3.

The standard's text was not available: the equations are from second-hand accounts, which
docs/methods/strength.md lists. SI units, speeds in rad/s, and no partial factors. It is meant for a
horizontal axis with two or more blades on a rigid hub; that range is recalled. No worked example
was found for case C, the spinning case H or two blades.
"""

import math
from dataclasses import dataclass

from windesigner.physics.constants import GRAVITY_M_S2

DENSITY_KG_M3 = 1.225
PLATE_DRAG = 1.5
# Load factor times material factor, for a fully tested and for a little-tested material.
ULTIMATE_FACTORS = (3.3, 9.0)
FATIGUE_FACTOR = 1.25  # on a fatigue curve
UNTESTED_FATIGUE_FACTOR = 10.0  # on the static strength, where there is no curve
UNKNOWN_SHORT_CIRCUIT = 2.0  # times the running torque
ECCENTRICITY = 0.005  # of the rotor's centre of mass, over the radius
# Of plain sheet and bar, away from holes and welds.
STEEL_ENDLESS_RANGE_MPA = 0.737 * 160  # EN 1993-1-9 through fatpack; the 160 is recalled
_WOOD_EXPONENT = 13.4
_MOST_LIFT = 2.0
_MOST_THRUST = 0.5


@dataclass(frozen=True)
class SimplifiedLoads:
    """At a blade's root, and on the shaft at its first bearing. Case A has ranges."""

    pull_n: float = 0.0
    edge_nm: float = 0.0
    flap_nm: float = 0.0
    thrust_n: float = 0.0
    torque_nm: float = 0.0
    bending_nm: float = 0.0


def free_yaw_rate(radius_m: float) -> float:
    """The yaw rate of a free head: 3 − 0.01·(πR² − 2) rad/s, and at most 3.

    It rests on one account. The floor of 1 rad/s, reached at R = 8 m, is ours.
    """
    return min(3.0, max(3 - 0.01 * (math.pi * radius_m**2 - 2), 1.0))


def drive_efficiency(electrical_w: float) -> float:
    """0.6 + 5·10⁻⁶·P and at most 0.7, for a machine of which only the output is known.

    The formula is recalled; a constant in one public calculator fits it.
    """
    return min(0.6 + 5e-6 * electrical_w, 0.7)


def wood_fatigue_range_mpa(crushing_mpa: float, cycles: float) -> float:
    """Twice the strength in compression times N^(−1/13.4), for a stress that reverses.

    Burton et al., Wind Energy Handbook (first edition), give that exponent for the design of
    jointed laminates. Scots pine, of 41.5 MPa, bears 14.9 MPa for the 10¹⁰ cycles of twenty years,
    which is far beyond the tested lives.
    """
    return float(2 * crushing_mpa * max(cycles, 1.0) ** (-1 / _WOOD_EXPONENT))


@dataclass(frozen=True)
class SimplifiedLoadModel:
    """A machine as the model sees it. `speed` and `torque_nm` are those in the design wind.

    `design_m_s`, `mean_m_s` and `gust_m_s` are V_design, V_ave and V_e50. The blade's inertia is
    about the shaft, and the rotor's mass is that of blades and hub.

    The worked values are for the 12 kW rotor of a design study, GitHub safarcikm/Wind-turbines,
    whose own figures are within 0.3 %: B = 3, R = 3.75 m, 178 rpm and 729.6 N·m in 10.5 m/s,
    250 rpm at most, V_ave = 10 m/s and V_e50 = 77 m/s; blades of 20 kg at 1.55 m and of 0.85 m².
    That checks the arithmetic only.
    """

    blades: int
    radius_m: float
    speed: float
    top_speed: float
    torque_nm: float
    design_m_s: float
    mean_m_s: float
    gust_m_s: float
    blade_mass_kg: float
    blade_centre_m: float
    blade_inertia_kg_m2: float
    blade_area_m2: float
    rotor_mass_kg: float
    to_bearing_m: float
    to_tower_m: float

    @property
    def tip_speed_ratio(self) -> float:
        return self.speed * self.radius_m / self.design_m_s

    @property
    def _blade_weight_nm(self) -> float:
        return self.blade_mass_kg * GRAVITY_M_S2 * self.blade_centre_m

    @property
    def _rotor_weight_nm(self) -> float:
        return self.rotor_mass_kg * GRAVITY_M_S2 * self.to_bearing_m

    def running(self) -> SimplifiedLoads:
        """Case A: the ranges from peak to peak, for fatigue.

        The worked rotor has 1619 N·m flapwise, and 1943 N of thrust.
        """
        torque, ratio = self.torque_nm, self.tip_speed_ratio
        thrust = 1.5 * ratio * torque / self.radius_m
        unbalance = self.rotor_mass_kg * GRAVITY_M_S2 * ECCENTRICITY * self.radius_m
        return SimplifiedLoads(
            pull_n=2 * self.blade_mass_kg * self.blade_centre_m * self.speed**2,
            edge_nm=torque / self.blades + 2 * self._blade_weight_nm,
            flap_nm=ratio * torque / self.blades,
            thrust_n=thrust,
            torque_nm=torque + 2 * unbalance,
            bending_nm=2 * self._rotor_weight_nm + self.radius_m * thrust / 6,
        )

    def yawing(self, rate: float) -> SimplifiedLoads:
        """Case B, at a yaw rate in rad/s."""
        uneven = self.radius_m * self.running().thrust_n
        gyroscopic = rate * self.speed * self.blade_inertia_kg_m2
        flung = self.blade_mass_kg * rate**2 * self.to_tower_m * self.blade_centre_m
        times = 4 if self.blades == 2 else self.blades
        return SimplifiedLoads(
            flap_nm=flung + 2 * gyroscopic + uneven / 9,
            bending_nm=times * gyroscopic + self._rotor_weight_nm + uneven / 6,
        )

    def yaw_error(self) -> SimplifiedLoads:
        """Case C, 30° out of the wind: ⅛·ρ·A·Cl·R³·ω²·(1 + 4/(3λ) + 1/λ²), with Cl = 2."""
        wind_speed = self.design_m_s / self.radius_m  # ω/λ, which lets the rotor stand
        squares = self.speed**2 + 4 / 3 * self.speed * wind_speed + wind_speed**2
        lift = DENSITY_KG_M3 * self.blade_area_m2 * _MOST_LIFT
        return SimplifiedLoads(flap_nm=lift * self.radius_m**3 * squares / 8)

    def greatest_thrust(self) -> SimplifiedLoads:
        """Case D: ½ρ·C_T·(2.5·V_ave)²·πR², with C_T = 0.5. The worked rotor has 8456 N."""
        pressure = DENSITY_KG_M3 / 2 * (2.5 * self.mean_m_s) ** 2
        return SimplifiedLoads(thrust_n=pressure * _MOST_THRUST * math.pi * self.radius_m**2)

    def greatest_speed(self) -> SimplifiedLoads:
        """Case E, at the top speed. The worked rotor's blade pulls with 21.2 kN."""
        flung = self.rotor_mass_kg * ECCENTRICITY * self.radius_m * self.top_speed**2
        return SimplifiedLoads(
            pull_n=self.blade_mass_kg * self.blade_centre_m * self.top_speed**2,
            bending_nm=self._rotor_weight_nm + flung * self.to_bearing_m,
        )

    def stopping(self, torque_nm: float) -> SimplifiedLoads:
        """Cases F and G: the whole torque of a short circuit, or of a brake and the generator."""
        edge = torque_nm / self.blades + self._blade_weight_nm
        return SimplifiedLoads(edge_nm=edge, torque_nm=torque_nm)

    def storm_stopped(self) -> SimplifiedLoads:
        """Case H, for a rotor that stands. The worked one has 8682 N·m flapwise, and 13.9 kN."""
        drag = plate_drag_n(self.blade_area_m2, self.gust_m_s)
        return SimplifiedLoads(flap_nm=drag * self.radius_m / 2, thrust_n=self.blades * drag)

    def storm_spinning(self) -> SimplifiedLoads:
        """Case H, for a rotor that turns."""
        air = DENSITY_KG_M3 * self.blade_area_m2
        return SimplifiedLoads(
            flap_nm=_MOST_LIFT * air * self.gust_m_s**2 * self.radius_m / 6,
            thrust_n=0.17 * self.blades * air * (self.top_speed * self.radius_m) ** 2,
        )


def plate_drag_n(area_m2: float, wind_m_s: float) -> float:
    """Cases H and I: ½ρV²·1.5·A in N, on a plate that stands square to the wind."""
    return DENSITY_KG_M3 / 2 * PLATE_DRAG * wind_m_s**2 * area_m2
