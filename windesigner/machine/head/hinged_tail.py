"""A tail whose boom and vane swing as one body on an inclined hinge."""

import math
from functools import cached_property

import numpy as np

from windesigner.machine.head.assembly import NO_MASS
from windesigner.machine.head.steelwork import in_group_tail
from windesigner.machine.head.tail import TailAssembly
from windesigner.machine.head.tail_pieces import BoomAndVane, Sleeve
from windesigner.machine.masses import Body
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.places import pointing
from windesigner.model.head import HingedTailHead
from windesigner.physics.arrays import Floats
from windesigner.physics.head.hinged_tail import InclinedTail
from windesigner.physics.head.vane import UP, level


class HingedTailAssembly(TailAssembly[HingedTailHead]):
    """It swings with the mass of its pieces, unless it has been weighed."""

    @cached_property
    def vane(self) -> InclinedTail:
        spec, body, hinge = self.spec, self.swinging, self.sleeve.hinge
        out, aside, _ = hinge.axes @ (body.first_kg_m - body.mass_kg * hinge.origin_m)
        return InclinedTail(
            height_m=spec.vane_height_m,
            width_m=spec.vane_width_m,
            radius_m=spec.vane_radius_m,
            mass_moment_kg_m=float(out / (hinge.axes[0] @ self.boom_direction)),
            side_moment_kg_m=float(aside),
            tilt_deg=spec.hinge_tilt_deg,
            hinge_bearing_deg=spec.hinge_angle_deg,
            hinge_offset_m=spec.hinge_offset_m,
            hinge_place_deg=self._hinge_place_deg,
            rest_bearing_deg=spec.rest_angle_deg,
            stop_deg=spec.swing_deg,
            wake_ratio=spec.wake_speed_ratio,
            aspect_ratio=self.aspect_ratio,
        )

    @property
    def _hinge_place_deg(self) -> float:
        given = self.spec.hinge_place_deg
        return self.spec.hinge_angle_deg if given is None else given

    @property
    def hinge_point_m(self) -> Floats:
        return self.spec.hinge_offset_m * level(self._hinge_place_deg)

    @property
    def hinge_axis(self) -> Floats:
        tilt = math.radians(self.spec.hinge_tilt_deg)
        return np.asarray(math.sin(tilt) * level(self.spec.hinge_angle_deg) + math.cos(tilt) * UP)

    @property
    def boom_direction(self) -> Floats:
        return level(self.spec.rest_angle_deg)

    def along_boom_m(self, body: Body) -> float:
        """From the hinge to a body's centre."""
        return float((body.centre_m - self.hinge_point_m) @ self.boom_direction)

    @cached_property
    def sleeve(self) -> Sleeve:
        hinge = pointing(self.hinge_point_m, self.hinge_axis, self.boom_direction)
        outward, spec = level(self._hinge_place_deg), self.spec
        return Sleeve(hinge, spec.boom_diameter_m, outward, spec.swing_deg, self.stock)

    @cached_property
    def boom_and_vane(self) -> BoomAndVane:
        onto = self.sleeve.pipe, self.hinge_axis
        return BoomAndVane(self.spec, self.tubes[0], self.stock, *onto, self.spec.extra_mass_kg)

    @cached_property
    def pieces(self) -> Parts:
        """All that swings. The first two members are the boom and the vane."""
        tail = self.boom_and_vane
        return in_group_tail(tail.bare + self.sleeve.parts + tail.ballast)

    @cached_property
    def drawn(self) -> Body:
        """Of the pieces, without ballast."""
        return self.boom_and_vane.bare.body + self.sleeve.parts.body

    @cached_property
    def swinging(self) -> Body:
        """A weighed tail is taken to be spread about its centre as its pieces are."""
        spec, bare = self.spec, self.drawn
        if spec.tail_mass_kg or spec.tail_centre_m:
            mass_kg = spec.tail_mass_kg or bare.mass_kg
            reach_m = spec.tail_centre_m or self.along_boom_m(bare)
            centre = self.hinge_point_m + reach_m * self.boom_direction
            spread = bare.second_kg_m2 / bare.mass_kg - np.outer(bare.centre_m, bare.centre_m)
            bare = Body(mass_kg, mass_kg * centre, mass_kg * (spread + np.outer(centre, centre)))
        return bare + self.boom_and_vane.ballast.body

    @property
    def rigid(self) -> Body:
        return NO_MASS
