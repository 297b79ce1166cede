"""Kragten's hinged side vane: a sheet that hangs from a strip at the end of a fixed arm."""

import math
from functools import cached_property

from windesigner.machine.head.assembly import NO_MASS, HeadAssembly, Tube, kept_survey
from windesigner.machine.masses import Body, block
from windesigner.model.head import SideVaneHead
from windesigner.physics.arrays import Floats
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.kd213_curve import Kd213Path
from windesigner.physics.head.side_vane import SideVane
from windesigner.physics.head.vane import UP, level
from windesigner.physics.head.yaw_path import YawPath
from windesigner.text.message import msg


class SideVaneAssembly(HeadAssembly[SideVaneHead]):
    """The arm's pipes have the wall of the nearest pipe that is sold."""

    @cached_property
    def vane(self) -> SideVane:
        spec = self.spec
        return SideVane(
            height_m=spec.vane_height_m,
            width_m=spec.vane_width_m,
            mass_kg=self.vane_mass_kg,
            radius_m=spec.vane_radius_m,
            arm_angle_deg=spec.arm_angle_deg,
            rest_bearing_deg=spec.hinge_angle_deg,
            stop_deg=spec.vane_stop_deg,
            arm=tuple((section.length_m, section.diameter_m) for section in spec.arm),
            kinematic_viscosity_m2_s=self.air.kinematic_viscosity_m2_s,
        )

    @cached_property
    def tubes(self) -> tuple[Tube, ...]:
        tubes, along, start_m = [], level(self.spec.arm_angle_deg), 0.0
        for index, (length, diameter) in enumerate(self.vane.arm):
            names = msg("Vane arm, pipe {number}", number=index + 1), f"arm[{index}]."
            wall = self.stock.pipe(diameter).wall_m
            tubes.append(Tube(*names, start_m * along, along, length, diameter, wall))
            start_m += length
        return tuple(tubes)

    @property
    def strip_m(self) -> float:
        """The length of hinge strip between the end of the arm and the vane's front edge."""
        bend = math.radians(self.spec.arm_angle_deg - self.spec.hinge_angle_deg)
        return self.spec.vane_radius_m - self.spec.arm_length_m * math.cos(bend)

    @property
    def hinge_point_m(self) -> Floats:
        """The top of the vane's front edge."""
        elbow = self.spec.arm_length_m * level(self.spec.arm_angle_deg)
        return elbow + self.strip_m * level(self.spec.hinge_angle_deg)

    @property
    def hinge_axis(self) -> Floats:
        return level(self.spec.hinge_angle_deg)

    @property
    def plate(self) -> Body:
        width, height = self.spec.vane_width_m * self.hinge_axis, self.spec.vane_height_m * UP
        return block(self.vane_mass_kg, self.hinge_point_m + (width - height) / 2, width, height)

    @property
    def swinging(self) -> Body:
        return self.plate

    @property
    def rigid(self) -> Body:
        return sum((tube.body for tube in self.tubes), NO_MASS)

    def path(self, balance: HeadBalance, asked_m_s: Floats) -> YawPath | Kd213Path:
        if self.spec.model == "kd213":
            return Kd213Path(balance, self.vane, asked_m_s, kept_survey)
        return super().path(balance, asked_m_s)
