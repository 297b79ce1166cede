"""What the balance solver needs to know of a hinged vane, whatever its kind.

Plan angles are measured from the rotor axis, pointing downwind, towards the side of the tower
opposite the rotor's eccentricity. At a yaw angle δ the wind blows along the plan angle -δ.
The vane's own angle is its turn about the hinge from where it rests in still air.

Aerodynamic forces and moments are divided by ½ρV², which leaves m² and m³ and keeps the balance
defined at zero wind. Names end in their units. Yaw angles run from the vane's rest bearing upwind
to 90°, and vane angles from 0 to the stop.
"""

import math
from typing import NamedTuple, Protocol

import numpy as np

from windesigner.physics.arrays import Flags, Floats

UP = np.array([0.0, 0.0, 1.0])


def level(bearing_deg: float) -> Floats:
    """The horizontal unit vector at any plan angle."""
    bearing = math.radians(bearing_deg)
    return np.array([math.cos(bearing), math.sin(bearing), 0.0])


class VaneLoads(NamedTuple):
    """Forces on the vane and its arm, and their moments, over ½ρV²."""

    normal_m2: Floats
    horizontal_m2: Floats
    arm_m2: Floats
    vane_moment_m3: Floats  # about the tower axis
    arm_moment_m3: Floats  # likewise
    lifting_m3: Floats  # about the hinge, as `Vane.lifting_moment_m3`

    @property
    def moment_m3(self) -> Floats:
        """M_vt, which turns the rotor into the wind."""
        return self.vane_moment_m3 + self.arm_moment_m3


class Vane(Protocol):
    """A vane that the wind lifts against its weight. Array arguments broadcast."""

    @property
    def stop_deg(self) -> float:
        """The vane's angle at its upper stop."""

    @property
    def low_stop_deg(self) -> float:
        """The least angle to which it can swing back; no steady wind takes it below zero."""

    @property
    def wake_ratio(self) -> float:
        """The wind at the vane over the free wind."""

    @property
    def rest_bearing_deg(self) -> float:
        """The plan angle of the vane at rest: at minus this yaw the wind passes along it."""

    def attack_deg(self, yaw_deg: Floats, angle_deg: Floats) -> Floats:
        """The angle of attack that decides whether the plate stalls."""

    def lifting_moment_m3(self, yaw_deg: Floats, angle_deg: Floats, stalled: Flags) -> Floats:
        """M_vh, the wind's moment about the hinge, over ½ρV²."""

    def weight_moment_nm(self, angle_deg: Floats) -> Floats:
        """M_G, the weight's moment about the hinge."""

    def loads(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> VaneLoads:
        """The forces and their moments."""

    def force_bearings_deg(self, angle_deg: Floats) -> tuple[Floats, Floats]:
        """The plan angles of the horizontal force on the vane and of the force on the arm."""
