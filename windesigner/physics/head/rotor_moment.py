"""The moment with which an eccentric rotor turns itself out of the wind (KD 213 section 3.1).

The yaw δ, from -90° to 90°, is positive the way that the thrust turns the head. Winds are in m/s
and lengths in m.

Source: A. Kragten, report KD 213 (2004). The worked values are for its VIRYA-4.2: R = 2.1 m,
e = 0.42 m, f = 0.48 m, i = 0.01, Cd = 1 and Ct = 0.7. The torque of a tilted shaft is our addition.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats

SELF_ORIENTING_AT_LARGE_YAW = 0.0332
"""C_so / cos²δ beyond 40° for a Gö 623 rotor, which is also its greatest value at any angle."""

SELF_ORIENTING_THRUST = 0.7
"""Ct of the loaded rotor that C_so stands for."""

RotorCoefficient = Callable[[Floats], Floats]
"""Ct or Cq from the wind normal to the rotor, V·cos δ, in m/s."""


class MomentCoefficients(NamedTuple):
    """Moments about the tower axis divided by ½ρV²·πR³."""

    thrust: Floats
    side_force: Floats
    self_orienting: Floats
    shaft_torque: Floats

    @property
    def total(self) -> Floats:
        """KD 213 formula 20, and the torque of a tilted shaft."""
        return self.thrust + (self.side_force - self.self_orienting + self.shaft_torque)


def self_orienting_coefficient(yaw_deg: Floats) -> Floats:
    """C_so of a Gö 623 rotor for -90° to 90° (KD 213 formulas 9 and 10), a rough estimate.

    It is 0.0225·sin 3δ up to 40° and 0.0332·cos²δ beyond: 0.0225 at 30° and 0.0083 at 60°
    (table 1). The paper stops at -40°; the mirror image below that is ours.
    """
    yaw = np.radians(yaw_deg)
    large = np.copysign(SELF_ORIENTING_AT_LARGE_YAW * np.cos(yaw) ** 2, yaw)
    return np.asarray(np.where(np.abs(yaw_deg) <= 40, 0.0225 * np.sin(3 * yaw), large))


@dataclass(frozen=True)
class EccentricRotor:
    """A rotor whose axis passes the tower axis at `eccentricity_m`, `offset_m` upwind of it.

    `self_orienting_factor` is 1 for a Gö 623 rotor and about 2 for curved sheets.
    `torque_share` is the part of the shaft's torque that turns the head out of the wind: the sine
    of the shaft's tilt, with its sign. The tilt is taken to change nothing else.
    """

    radius_m: float
    eccentricity_m: float
    offset_m: float
    side_area_ratio: float
    side_drag_coefficient: float
    self_orienting_factor: float
    thrust_coefficient: RotorCoefficient
    torque_share: float = 0.0
    torque_coefficient: RotorCoefficient = np.zeros_like

    @property
    def area_m2(self) -> float:
        return math.pi * self.radius_m**2

    def force_coefficients(self, wind_m_s: Floats, yaw_deg: Floats) -> tuple[Floats, Floats]:
        """Thrust and side force divided by ½ρV²·πR² (formulas 2 and 5)."""
        yaw = np.radians(yaw_deg)
        facing = np.cos(yaw)
        thrust = self.thrust_coefficient(wind_m_s * facing) * facing**2
        return thrust, self.side_drag_coefficient * self.side_area_ratio * np.sin(yaw)

    def moment_coefficients(self, wind_m_s: Floats, yaw_deg: Floats) -> MomentCoefficients:
        """Formulas 16 to 19. At 30° the thrust gives 0.105, and all together 0.0836 (table 1)."""
        thrust, side_force = self.force_coefficients(wind_m_s, yaw_deg)
        torque = np.zeros(np.shape(side_force))
        if self.torque_share:
            facing = np.cos(np.radians(yaw_deg))
            torque = self.torque_share * self.torque_coefficient(wind_m_s * facing) * facing**2
        return MomentCoefficients(
            thrust * (self.eccentricity_m / self.radius_m),
            side_force * (self.offset_m / self.radius_m),
            self.self_orienting_factor * self_orienting_coefficient(yaw_deg),
            torque,
        )

    def moment_m3(self, wind_m_s: Floats, yaw_deg: Floats) -> Floats:
        """M_rotor divided by ½ρV² (formulas 14 and 15).

        At 39° and 10 m/s in air of 1.2 kg/m³, M_rotor is 115.1 N·m (chapter 4).
        """
        return self.moment_coefficients(wind_m_s, yaw_deg).total * (self.area_m2 * self.radius_m)
