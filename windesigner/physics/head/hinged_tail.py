"""The inclined-hinge tail: a boom that the wind swings up a tilted hinge against its weight.

Units and ranges are those of `Vane`, for a tilt under 90°. The model is ours, from two balances of
moments, and is not compared with a measurement. At rest the boom is level and the vane upright;
both then turn as one body about the hinge. Points are (x, y, z) from the tower axis: x downwind
along the rotor axis, y away from the rotor's side, z up.

The wind's force on the boom is left out.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.head.oblong_plate import oblong_plate
from windesigner.physics.head.square_plate import PlateCoefficients, plate_coefficients
from windesigner.physics.head.vane import UP, VaneLoads, level

Vector = tuple[Floats, Floats, Floats]


@dataclass(frozen=True)
class InclinedTail:
    """A tail whose hinge leans `tilt_deg` (ε) from the vertical, towards `hinge_bearing_deg`.

    The hinge stands `hinge_offset_m` from the tower axis at the plan angle `hinge_place_deg`.
    `radius_m` runs from the hinge to the vane's front edge and `mass_moment_kg_m` is Σ m·r about
    the hinge, both along the boom. `wake_ratio` is the wind at the vane over the free wind.
    `side_moment_kg_m` is Σ m·r square to boom and hinge, away from the way that the tail swings.
    """

    height_m: float
    width_m: float
    radius_m: float
    mass_moment_kg_m: float
    tilt_deg: float
    hinge_bearing_deg: float
    hinge_offset_m: float
    hinge_place_deg: float
    rest_bearing_deg: float
    stop_deg: float
    wake_ratio: float
    aspect_ratio: float
    low_stop_deg: float = 0.0
    side_moment_kg_m: float = 0.0

    @cached_property
    def hinge_point(self) -> Floats:
        return self.hinge_offset_m * level(self.hinge_place_deg)

    @property
    def hinge_axis(self) -> Floats:
        tilt = math.radians(self.tilt_deg)
        x, y, _ = math.sin(tilt) * level(self.hinge_bearing_deg)
        return np.array([x, y, math.cos(tilt)])

    @cached_property
    def rest_swing_deg(self) -> float:
        """γ at the low stop: how far the resting tail already is from its lowest point."""
        apart = math.radians(self.hinge_bearing_deg - self.rest_bearing_deg)
        ahead = math.cos(apart) * math.cos(math.radians(self.tilt_deg))
        boom = math.atan2(math.sin(apart), ahead)
        aside = math.atan2(self.side_moment_kg_m, self._square_moment_kg_m)
        # A tail that would hang a fraction of a degree clear of its stop is taken to touch it.
        return math.degrees(boom - min(aside, max(boom, 0.0)))

    def boom_direction(self, angle_deg: Floats) -> Vector:
        """The unit vector along the boom."""
        return _swung(self._frame[0], angle_deg)

    def vane_normal(self, angle_deg: Floats) -> Vector:
        """The unit vector in which the wind pushes the vane."""
        return _swung(self._frame[1], angle_deg)

    def vane_upright(self, angle_deg: Floats) -> Vector:
        """The unit vector along the vane's height."""
        return _swung(self._frame[2], angle_deg)

    @cached_property
    def greatest_weight_moment_nm(self) -> float:
        """m·g·L·sin ε, with L measured square to the hinge axis."""
        moment = math.hypot(self._square_moment_kg_m, self.side_moment_kg_m)
        return GRAVITY_M_S2 * moment * math.sin(math.radians(self.tilt_deg))

    @property
    def _square_moment_kg_m(self) -> float:
        along = float(level(self.rest_bearing_deg) @ self.hinge_axis)
        return self.mass_moment_kg_m * math.sqrt(1 - along**2)

    def weight_moment_nm(self, angle_deg: Floats) -> Floats:
        """m·g·L·sin ε·sin γ."""
        return self.greatest_weight_moment_nm * np.sin(np.radians(self.rest_swing_deg + angle_deg))

    def attack_deg(self, yaw_deg: Floats, angle_deg: Floats) -> Floats:
        """The angle between the wind and the vane's plane."""
        return _attack_deg(yaw_deg, self.vane_normal(angle_deg))

    def lifting_moment_m3(self, yaw_deg: Floats, angle_deg: Floats, stalled: Flags) -> Floats:
        """N·r·cos ε: the vane's upright keeps its angle ε to the hinge as the tail swings."""
        plate = self._plate(self.attack_deg(yaw_deg, angle_deg), stalled)
        return self._boom_moment_m3(plate) * self._upright_share

    def loads(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> VaneLoads:
        """The normal force, and the vertical part of its moment about the tower axis."""
        *normal, upright = _swung([*self._frame[1][:2], self._frame[2][2]], angle_deg)
        plate, hinge = self._plate(_attack_deg(yaw_deg, normal), stalled), self.hinge_point
        force, boom_moment = self._exposed_m2 * plate.normal, self._boom_moment_m3(plate)
        moment = boom_moment * upright + force * (hinge[1] * normal[0] - hinge[0] * normal[1])
        horizontal, none = force * np.sqrt(normal[0] ** 2 + normal[1] ** 2), np.zeros(force.shape)
        return VaneLoads(force, horizontal, none, moment, none, boom_moment * self._upright_share)

    def force_bearings_deg(self, angle_deg: Floats) -> tuple[Floats, Floats]:
        """Both stand square to the vane."""
        normal = self.vane_normal(angle_deg)
        bearing = np.degrees(np.arctan2(normal[1], normal[0]))
        return bearing, bearing

    def _plate(self, attack_deg: Floats, stalled: Flags) -> PlateCoefficients:
        return plate_coefficients(attack_deg, stalled, oblong_plate(self.aspect_ratio))

    @property
    def _upright_share(self) -> float:
        return math.cos(math.radians(self.tilt_deg))

    @property
    def _exposed_m2(self) -> float:
        return self.height_m * self.width_m * self.wake_ratio**2

    def _boom_moment_m3(self, plate: PlateCoefficients) -> Floats:
        """N·r, with r from the hinge to the centre of pressure."""
        return self._exposed_m2 * (plate.normal * self.radius_m + plate.moment * self.width_m)

    @cached_property
    def _frame(self) -> list[list[list[float]]]:
        """The terms of Rodrigues' rotation about the hinge, for the boom, normal and upright."""
        axis, rest = self.hinge_axis, self.rest_bearing_deg
        terms = []
        for vector in (level(rest), level(rest - 90), UP):
            along = axis * float(axis @ vector)
            terms.append(np.column_stack([along, vector - along, np.cross(vector, axis)]).tolist())
        return terms


def _attack_deg(yaw_deg: Floats, normal: Sequence[Floats]) -> Floats:
    yaw = np.radians(yaw_deg)
    sine = normal[0] * np.cos(yaw) - normal[1] * np.sin(yaw)
    return np.asarray(np.degrees(np.arcsin(sine.clip(-1, 1))))


def _swung(terms: list[list[float]], angle_deg: Floats) -> Vector:
    """Three components of the resting tail's vectors, after a swing towards the rotor's side."""
    angle = np.radians(angle_deg)
    cosine, sine = np.cos(angle), np.sin(angle)
    x, y, z = (fixed + start * cosine + across * sine for fixed, start, across in terms)
    return x, y, z
