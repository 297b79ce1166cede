"""A vane on a rigid boom, which only points the rotor into the wind.

The model is ours: a flat plate in the rotor's wake, as the hinged tail is on its low stop. Units
and ranges are those of `Vane`; the vane's own angle is always zero. The wind's force on the boom is
left out.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.head.oblong_plate import oblong_plate
from windesigner.physics.head.square_plate import plate_coefficients
from windesigner.physics.head.vane import VaneLoads


@dataclass(frozen=True)
class FixedVane:
    """The boom leaves the tower axis along the rotor axis; `radius_m` reaches the front edge."""

    height_m: float
    width_m: float
    radius_m: float
    wake_ratio: float
    aspect_ratio: float
    stop_deg: float = 0.0
    low_stop_deg: float = 0.0
    rest_bearing_deg: float = 0.0

    def attack_deg(self, yaw_deg: Floats, angle_deg: Floats) -> Floats:
        """The yaw itself."""
        return yaw_deg + np.zeros_like(angle_deg)

    def lifting_moment_m3(self, yaw_deg: Floats, angle_deg: Floats, stalled: Flags) -> Floats:
        """There is no hinge."""
        return np.zeros_like(yaw_deg + angle_deg)

    def weight_moment_nm(self, angle_deg: Floats) -> Floats:
        """There is no hinge."""
        return np.zeros_like(angle_deg)

    def loads(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> VaneLoads:
        """The normal force, at w·Cm/Cn behind the front edge."""
        attack_deg = self.attack_deg(yaw_deg, angle_deg)
        plate = plate_coefficients(attack_deg, stalled, oblong_plate(self.aspect_ratio))
        exposed_m2 = self.height_m * self.width_m * self.wake_ratio**2
        force = exposed_m2 * plate.normal
        moment = force * self.radius_m + exposed_m2 * plate.moment * self.width_m
        none = np.zeros_like(force)
        return VaneLoads(force, force, none, moment, none, none)

    def force_bearings_deg(self, angle_deg: Floats) -> tuple[Floats, Floats]:
        """Both stand square to the boom."""
        bearing = np.full_like(angle_deg, -90.0)
        return bearing, bearing
