"""Kragten's hinged side vane: a sheet that hangs from a strip at the end of a fixed arm."""

import math
from functools import cached_property

import numpy as np

from windesigner.machine.head.assembly import NO_MASS, HeadAssembly, Tube, kept_survey
from windesigner.machine.head.vane_pieces import Hinges
from windesigner.machine.masses import Body, block
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.places import Place, pointing, shifted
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
    def elbow_m(self) -> Floats:
        """The middle of the arm's end."""
        return self.spec.arm_length_m * level(self.spec.arm_angle_deg)

    @cached_property
    def hinges(self) -> Hinges:
        spec = self.spec
        arm_m = spec.arm[-1].diameter_m if spec.arm else 0.0
        return Hinges(spec.vane_width_m, spec.vane_thickness_m, arm_m, self.stock)

    @cached_property
    def hinge(self) -> Place:
        """On the pin at the vane's front edge, with x along the pin, y up and z to the lee."""
        along = self.hinge_axis
        at_elbow = pointing(self.elbow_m, np.cross(along, UP), along)
        return at_elbow @ shifted((self.strip_m, *self.hinges.from_arm_m))

    @property
    def hinge_point_m(self) -> Floats:
        """The top of the vane's front edge."""
        return self.hinge.origin_m

    @property
    def hinge_axis(self) -> Floats:
        return level(self.spec.hinge_angle_deg)

    @property
    def plate(self) -> Body:
        width, height = self.spec.vane_width_m * self.hinge_axis, self.spec.vane_height_m * UP
        return block(self.vane_mass_kg, self.hinge_point_m + (width - height) / 2, width, height)

    @cached_property
    def pieces(self) -> Parts:
        """All that swings. The first member is the vane."""
        return self.hinges.swinging(self.hinge, self.spec)

    @cached_property
    def swinging(self) -> Body:
        """With the hinges' leaves and bolts. These lie at the pin, so `vane` weighs the sheet."""
        return self.pieces.body

    @property
    def rigid(self) -> Body:
        return sum((tube.body for tube in self.tubes), NO_MASS)

    def path(self, balance: HeadBalance, asked_m_s: Floats) -> YawPath | Kd213Path:
        if self.spec.model == "kd213":
            return Kd213Path(balance, self.vane, asked_m_s, kept_survey)
        return super().path(balance, asked_m_s)
