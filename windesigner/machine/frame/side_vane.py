"""The strip, hinges and stop of a side vane."""

from functools import cached_property

import numpy as np

from windesigner.machine.frame.base import HeadFrame, saddle_m
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.machine.members import Member, Plate, Tube, oblong, round_bar
from windesigner.machine.places import Z, pointing
from windesigner.model.stock import nearest
from windesigner.physics.arrays import Floats
from windesigner.physics.head.vane import level
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

HINGE_SHARES = (0.12, 0.5, 0.88)  # of the vane's width, from its front edge


class SideVaneFrame(HeadFrame[SideVaneAssembly]):
    """A flat bar stands on edge in a slot in the arm's end, and the vane hangs from its lower
    edge. Each pipe of the arm is pushed one diameter into the one before."""

    noun = "vane"
    swing_field = "head.vane_stop_deg"

    @property
    def along(self) -> Floats:
        """The direction of the hinge."""
        return level(self.head.spec.hinge_angle_deg)

    @property
    def elbow_m(self) -> Floats:
        return self.head.spec.arm_length_m * level(self.head.spec.arm_angle_deg)

    @property
    def front_m(self) -> Floats:
        """The vane's upper front corner."""
        return self.elbow_m + self.head.strip_m * self.along

    @property
    def swing_deg(self) -> float:
        return self.head.spec.vane_stop_deg

    @property
    def swinging(self) -> tuple[Member, ...]:
        return self.own[-1:]

    @property
    def slot_m(self) -> float:
        """How far the strip reaches back into the arm."""
        return self.head.tubes[-1].diameter_m if self.head.tubes else 0.0

    @cached_property
    def own(self) -> tuple[Member, ...]:
        spec, tubes = self.head.spec, self.head.tubes
        joints = [tube.diameter_m for tube in tubes]
        if tubes:
            joints[0] = -saddle_m(self.stock.pipe(tubes[0].diameter_m), self.yaw_pipe)
        width, height, thick = spec.vane_width_m, spec.vane_height_m, spec.vane_thickness_m
        sheet = Plate(oblong(0, -height, width, height), thick)
        place = self.upright(self.front_m, self.along, thick)
        pipes = (
            self.tube_member(f"vane_arm_{index + 1}", index, joint)
            for index, joint in enumerate(joints)
        )
        return (*pipes, Member("vane", msg("Vane"), sheet, (place,), self.vane_material))

    @cached_property
    def carrying(self) -> tuple[Member, ...]:
        spec, stock, along = self.head.spec, self.stock, self.along
        width, height = spec.vane_width_m, spec.vane_height_m
        bar, thick = nearest(stock.bars_m, 0.055 * width), nearest(stock.plates_m, 0.01 * width)
        before = stock.rounded_up(self.head.strip_m + self.slot_m)
        strip = Plate(oblong(-before, 0, before + width, bar), thick, from_bar=True)
        stop = Plate(oblong(0, -bar / 2, stock.round_size(0.2 * height), bar), thick, from_bar=True)
        # The stop lies on the lee face of the vane when that has swung up to it.
        lee = np.cross(along, Z)
        on_vane = self.front_m + along * width / 3 + lee * spec.vane_thickness_m / 2
        leaf = stock.round_size(0.08 * width)
        hinge = Tube(round_bar(0.2 * leaf), leaf)
        starts = (self.front_m + (share * width - leaf / 2) * along for share in HINGE_SHARES)
        return (
            Member(
                "hinge_strip",
                msg("Hinge strip"),
                strip,
                (self.upright(self.front_m, along, thick),),
            ),
            Member(
                "vane_stop",
                msg("Vane stop"),
                stop,
                (self.swung(self.swing_deg) @ pointing(on_vane, lee, -Z),),
            ),
            Member(
                "vane_hinge",
                msg("Vane hinge"),
                hinge,
                tuple(pointing(start, along) for start in starts),
                bought=msg(
                    "Stainless hinge with its screws, {length} long", length=Q.SIZE.of(leaf)
                ),
                bought_sizes=(leaf,),
            ),
        )
