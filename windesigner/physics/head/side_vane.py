"""Kragten's hinged side vane: the low and high wind equations of KD 213, and a continuous model.

The vane hangs from a horizontal hinge and θ is its angle from the vertical. α₁ = φ₂ + δ is the
plan angle between the wind and the hinge. The plate's coefficients are those of a square, so
its sides should differ by under a quarter. Units and ranges are those of `Vane`.

Source: A. Kragten, report KD 213 (2004), chapter 3, whose formula numbers these are. The worked
values are for its VIRYA-4.2, in air of 1.2 kg/m³ (chapter 4).
"""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple, Self

import numpy as np

from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.head.pipe_drag import pipe_drag
from windesigner.physics.head.square_plate import (
    REATTACH_DEG,
    PlateCoefficients,
    plate_coefficients,
    plate_drag,
)
from windesigner.physics.head.vane import VaneLoads

ARM_CLEAR_OF_WAKE_DEG = 35.0
"""The yaw at which the continuous model takes the whole arm to have left the wake (assumed)."""


class _Flow(NamedTuple):
    """How the wind meets the plate."""

    plan_sine: Floats  # sin α₁
    sin: Floats  # of θ
    cos: Floats
    attack_deg: Floats
    along: Floats  # with `away`, its unit direction (u, v) over the plate, from the hinge
    away: Floats

    @classmethod
    def over(cls, plan_attack: Floats, angle_deg: Floats) -> Self:
        angle, plan_sine = np.radians(angle_deg), np.sin(plan_attack)
        sin, cos = np.sin(angle), np.cos(angle)
        along, away = np.cos(plan_attack), plan_sine * sin
        length = np.sqrt(along**2 + away**2)
        attack_deg = np.degrees(np.arcsin(plan_sine * cos))
        return cls(plan_sine, sin, cos, attack_deg, along / length, away / length)


@dataclass(frozen=True)
class SideVane:
    """Our continuous model, for any wind: the plate meets the wind at its true angle of attack.

    `radius_m` is R_v, from the tower axis to the vane's front edge along the hinge.
    `arm` holds the length and diameter in m of each pipe, from the tower outwards.
    """

    height_m: float
    width_m: float
    mass_kg: float
    radius_m: float
    arm_angle_deg: float
    rest_bearing_deg: float
    stop_deg: float
    arm: tuple[tuple[float, float], ...]
    kinematic_viscosity_m2_s: float
    wake_ratio: ClassVar[float] = 1.0  # it hangs beside the rotor

    @property
    def low_stop_deg(self) -> float:
        return -self.stop_deg

    @property
    def area_m2(self) -> float:
        return self.height_m * self.width_m

    def weight_moment_nm(self, angle_deg: Floats) -> Floats:
        """M_G = G·½h·sin θ (KD 213 formula 40)."""
        return self.mass_kg * GRAVITY_M_S2 * self.height_m / 2 * np.sin(np.radians(angle_deg))

    def force_bearings_deg(self, angle_deg: Floats) -> tuple[Floats, Floats]:
        """The forces stand square to the hinge and to the arm."""
        return (
            np.full_like(angle_deg, self.rest_bearing_deg - 90),
            np.full_like(angle_deg, self.arm_angle_deg - 90),
        )

    def attack_deg(self, yaw_deg: Floats, angle_deg: Floats) -> Floats:
        """sin α = sin α₁·cos θ."""
        sine = np.sin(self._plan_attack(yaw_deg)) * np.cos(np.radians(angle_deg))
        return np.asarray(np.degrees(np.arcsin(sine)))

    def lifting_moment_m3(self, yaw_deg: Floats, angle_deg: Floats, stalled: Flags) -> Floats:
        """N·y, with y = h·(½ - s·v) and s = ½ - Cm/Cn."""
        flow = _Flow.over(self._plan_attack(yaw_deg), angle_deg)
        return self._lifting_m3(plate_coefficients(flow.attack_deg, stalled), flow)

    def loads(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> VaneLoads:
        """N·cos θ at x = w·(½ - s·u) behind the front edge, friction at ½w, and the arm."""
        flow = _Flow.over(self._plan_attack(yaw_deg), angle_deg)
        plate, drag = (
            plate_coefficients(flow.attack_deg, stalled),
            plate_drag(flow.attack_deg, stalled),
        )
        upright = plate.normal * flow.cos
        friction = (drag - upright * flow.plan_sine) * flow.plan_sine * flow.sin**2
        moment = (
            upright * self.radius_m
            + flow.cos * self.width_m * _edge_moment(plate, flow.along)
            + friction * (self.radius_m + self.width_m / 2)
        )
        exposure = np.clip(yaw_deg / ARM_CLEAR_OF_WAKE_DEG, 0, 1)
        arm_force, arm_moment = self._arm_loads(wind_m_s, yaw_deg)
        return VaneLoads(
            self.area_m2 * plate.normal,
            self.area_m2 * (upright + friction),
            exposure * arm_force,
            self.area_m2 * moment,
            exposure * arm_moment,
            self._lifting_m3(plate, flow),
        )

    def _lifting_m3(self, plate: PlateCoefficients, flow: _Flow) -> Floats:
        return self.area_m2 * self.height_m * _edge_moment(plate, flow.away)

    def _plan_attack(self, yaw_deg: Floats) -> Floats:
        """α₁ in radians (formula 31)."""
        return np.radians(self.rest_bearing_deg + yaw_deg)

    def _arm_loads(self, wind_m_s: Floats, yaw_deg: Floats) -> tuple[Floats, Floats]:
        """Force and moment of the pipes in the free wind (formulas 34 to 36)."""
        force = moment = np.zeros(np.shape(wind_m_s))
        start = 0.0
        for length, diameter in self.arm:
            reynolds = wind_m_s * diameter / self.kinematic_viscosity_m2_s
            drag = pipe_drag(reynolds) * length * diameter
            force = force + drag
            moment = moment + drag * (start + length / 2)
            start += length
        sine = np.sin(np.radians(self.arm_angle_deg + yaw_deg))
        across = sine * np.abs(sine)
        return force * across, moment * across


def _edge_moment(plate: PlateCoefficients, flow: Floats) -> Floats:
    """Cn·(½ - s·flow), the moment about an edge, written so that Cn = 0 needs no care."""
    return plate.normal / 2 - (plate.normal / 2 - plate.moment) * flow


class LowWindVane(SideVane):
    """KD 213's low-wind equations, for θ up to about 45°: the width is the chord, no arm."""

    def attack_deg(self, yaw_deg: Floats, angle_deg: Floats) -> Floats:
        """α₁ (formula 31), whatever θ is."""
        plan_deg = self.rest_bearing_deg + yaw_deg + np.zeros_like(angle_deg)
        return np.minimum(plan_deg, 180 - plan_deg)

    def lifting_moment_m3(self, yaw_deg: Floats, angle_deg: Floats, stalled: Flags) -> Floats:
        """Formula 38."""
        plate = plate_coefficients(self.attack_deg(yaw_deg, angle_deg), stalled)
        return plate.normal * self.area_m2 * self.height_m / 2

    def loads(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> VaneLoads:
        """Formula 30, with i₁ = w·Cm/Cn.

        In 5 m/s, at δ = 1° and θ = 23.5°, M_vt is 59.4 N·m. The paper reads its curves for 59.3.
        """
        plate = plate_coefficients(self.attack_deg(yaw_deg, angle_deg), stalled)
        upright = self.area_m2 * np.cos(np.radians(angle_deg))
        moment = upright * (plate.normal * self.radius_m + plate.moment * self.width_m)
        none, lifting = np.zeros_like(moment), self.lifting_moment_m3(yaw_deg, angle_deg, stalled)
        normal = self.area_m2 * plate.normal
        return VaneLoads(normal, upright * plate.normal, none, moment, none, lifting)


class HighWindVane(SideVane):
    """KD 213's high-wind equations, for α₂ = 90° - θ up to about 30°: the height is the chord."""

    def attack_deg(self, yaw_deg: Floats, angle_deg: Floats) -> Floats:
        """α₂ (formula 33), held short of the stall, which is outside these equations' range."""
        return np.minimum(90 - angle_deg, REATTACH_DEG) + np.zeros_like(yaw_deg)

    def lifting_moment_m3(self, yaw_deg: Floats, angle_deg: Floats, stalled: Flags) -> Floats:
        """Formula 39."""
        plate = plate_coefficients(self.attack_deg(yaw_deg, angle_deg), stalled)
        return plate.moment * self._exposed_m2(yaw_deg) * self.height_m

    def loads(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> VaneLoads:
        """Formulas 32 and 36, with i₂ = ½w.

        In 15 m/s, at δ = 60° and α₂ = 14.7°, M_vt is 112.2 N·m. The paper's curves give 111.7.
        """
        attack_deg = self.attack_deg(yaw_deg, angle_deg)
        exposed = self._exposed_m2(yaw_deg)
        drag = plate_drag(attack_deg, stalled) * exposed
        arm_force, arm_moment = self._arm_loads(wind_m_s, yaw_deg)
        normal = plate_coefficients(attack_deg, stalled).normal * exposed
        lever = self.radius_m + self.width_m / 2
        lifting = self.lifting_moment_m3(yaw_deg, angle_deg, stalled)
        return VaneLoads(normal, drag, arm_force, drag * lever, arm_moment, lifting)

    def _exposed_m2(self, yaw_deg: Floats) -> Floats:
        """h·w·sin²α₁: only the wind square to the hinge counts."""
        sine = np.sin(self._plan_attack(yaw_deg))
        return self.area_m2 * sine * np.abs(sine)
