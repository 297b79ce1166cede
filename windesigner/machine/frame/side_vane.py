"""The arm of a side vane, and the strip with its stop."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np

from windesigner.machine.cuts import Cut, notch
from windesigner.machine.frame.base import CHANGES_TURNING, HeadFrame, pad_member
from windesigner.machine.head.assembly import Tube as HeadTube
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.machine.head.steelwork import SNUG_M, bore_m, pipe_of, round_plate, saddled
from windesigner.machine.members import Member, Plate, Tube, oblong
from windesigner.machine.misfits import misfit
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted, turned_about
from windesigner.notices import Notice, Remedy
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q


class SideVaneFrame(HeadFrame[SideVaneAssembly]):
    """A flat bar stands on edge in a slot in the arm's end, and the vane hangs from hinges on it.

    Each thinner pipe of the arm is pushed into the one before.
    """

    noun = "vane"
    swing_field = "head.vane_stop_deg"

    @property
    def swing_deg(self) -> float:
        return self.head.spec.vane_stop_deg

    @property
    def slot_m(self) -> float:
        """How far the strip reaches back into the arm: not so far that it leaves by the side."""
        bend = math.radians(self.head.spec.arm_angle_deg - self.head.spec.hinge_angle_deg)
        return self.head.hinges.arm_m * min(1.0, 0.27 / max(abs(math.sin(bend)), 0.01))

    @cached_property
    def strip(self) -> Member:
        hinges, width = self.head.hinges, self.head.spec.vane_width_m
        back = -max(self.head.strip_m + self.slot_m, 0.0)
        outline = oblong(back, hinges.gap_m, self.stock.round_size(width - back), hinges.bar_m)
        bar = Plate(outline, hinges.strip_m, hinges.holes(1), from_bar=True)
        place = self.head.hinge @ shifted((hinges.back_m - hinges.strip_m) * Z)
        return Member("hinge_strip", msg("Hinge strip"), bar, (place,))

    @cached_property
    def behind(self) -> Parts:
        head, pipes = self.head, self._pipes
        last = pipes[-1].id if pipes else "yaw_pipe"
        welds = [
            Joint("weld", "hinge_strip", last),
            *(Joint("weld", each.id, "yaw_pipe") for each in pipes[:1]),
        ]
        found = Parts((*pipes, self.strip), tuple(welds))
        for number, pair in enumerate(pairwise(head.tubes), 1):
            found += self._joint(number, *pair)
        return found + head.hinges.fixed(head.hinge) + self.stop + head.pieces

    @property
    def own(self) -> tuple[Member, ...]:
        return *self._pipes, self.head.pieces.members[0]

    def _pushed_in_m(self, outer: HeadTube, inner: HeadTube) -> float:
        """Nothing if it does not go in: it then starts beyond a plate on the other's end."""
        fits = inner.diameter_m < 0.99 * bore_m(pipe_of(outer, self.stock))
        return min(1.5 * inner.diameter_m, outer.length_m / 2) if fits else 0.0

    def _length_m(self, outer: HeadTube, inner: HeadTube) -> float:
        """That of the inner to cut."""
        if pushed := self._pushed_in_m(outer, inner):
            return self.stock.round_size(inner.length_m + pushed)
        return max(inner.length_m - self.plate_m, inner.length_m / 2)

    @cached_property
    def _pipes(self) -> tuple[Member, ...]:
        found, tubes = [], self.head.tubes
        for index, tube in enumerate(tubes):
            cuts: tuple[Cut, ...] = ()
            if index:
                length = self._length_m(tubes[index - 1], tube)
                place = pointing(
                    tube.start_m + (tube.length_m - length) * tube.direction, tube.direction
                )
            else:
                place, length, cuts = saddled(tube, self.stock, self.yaw_pipe, Z)
            if tube is tubes[-1]:
                bar = self.strip.form
                assert isinstance(bar, Plate)
                low, size = bar.outline_m[0], tube.diameter_m
                slot = oblong(
                    low[0], low[1] - size, self.slot_m + 4 * size, bar.size_m[1] + 2 * size
                )
                cuts += (notch(place, self.strip.places[0], slot, bar.thickness_m),)
            form = Tube(pipe_of(tube, self.stock), length, cuts=cuts)
            found.append(Member(f"vane_arm_{index + 1}", tube.name, form, (place,)))
        return tuple(found)

    def _joint(self, number: int, outer: HeadTube, inner: HeadTube) -> Parts:
        """A loose pipe is centred by a ring on its end, and by another on the outer pipe's."""
        ids, step = (f"vane_arm_{number}", f"vane_arm_{number + 1}"), self.stock.step_m
        mouth, bore = pointing(inner.start_m, inner.direction), bore_m(pipe_of(outer, self.stock))
        pushed = self._pushed_in_m(outer, inner)
        if pushed and (bore - inner.diameter_m) / 2 <= SNUG_M:
            return Parts(joints=(Joint("weld", *ids),))
        plate = round_plate(
            max(outer.diameter_m, inner.diameter_m),
            self.plate_m,
            inner.diameter_m if pushed else 0.0,
        )
        end = Member(
            f"arm_end_{number}", msg("End plate of pipe {number}", number=number), plate, (mouth,)
        )
        found = Parts((end,), tuple(Joint("weld", end.id, id) for id in ids))
        if not pushed:
            return found
        plate = round_plate(math.floor(0.99 * bore / step) * step, self.plate_m, inner.diameter_m)
        deep = mouth @ shifted((inner.length_m - self._length_m(outer, inner)) * Z)
        ring = Member(
            f"arm_ring_{number}", msg("Ring within pipe {number}", number=number), plate, (deep,)
        )
        return found + Parts(
            (ring,), (Joint("sleeve", ring.id, ids[0]), Joint("weld", ring.id, ids[1]))
        )

    @cached_property
    def stop(self) -> Parts:
        """A bracket on edge carries a foot. It always has a pad, which the lifted vane meets."""
        spec, hinges, stock = self.head.spec, self.head.hinges, self.stock
        side, thick = stock.round_size(0.08 * spec.vane_height_m), hinges.strip_m
        pad_m = stock.rounded_up(side / 3)
        reach = stock.round_size(max(0.25 * spec.vane_height_m, 3 * side))
        middle = self.head.hinge @ shifted(stock.round_size(0.3 * spec.vane_width_m) * X)
        lifted = turned_about(X, -self.swing_deg)
        square = oblong(-side / 2, -reach, side, side)
        face = middle @ lifted @ shifted(hinges.back_m * Z)
        foot = Member(
            "stop_foot", msg("Foot of the stop"), Plate(square, thick), (face @ shifted(pad_m * Z),)
        )
        over, top = hinges.back_m + pad_m + thick, hinges.gap_m + hinges.bar_m
        tip = lifted.points([(0, side - reach, over), (0, -reach, over), (0, -reach, over + thick)])
        # A stop that is set low must reach round the hinge.
        knee = [(0, hinges.gap_m, hinges.bar_m + over)] if self.swing_deg < 60 else []
        corners = np.array([(0, hinges.gap_m, hinges.back_m), *tip, *knee, (0, top, hinges.back_m)])
        on_edge = middle @ Place(thick / 2 * X, np.array([Z, Y, -X]))
        bracket = Member(
            "vane_stop", msg("Vane stop"), Plate(corners[:, [2, 1]], thick), (on_edge,)
        )
        found = Parts(
            (bracket, foot), tuple(Joint("weld", bracket.id, id) for id in ("hinge_strip", foot.id))
        )
        pad = pad_member(Plate(square, pad_m), (face,))
        return found + Parts((pad,), (Joint("glue", pad.id, foot.id),))

    @property
    def fit_notices(self) -> Iterator[Notice]:
        yield from super().fit_notices
        if self.head.strip_m < -self.stock.step_m:
            radius = self.stock.round_size(self.head.spec.vane_radius_m - self.head.strip_m)
            yield misfit(
                "head.vane_radius_m",
                msg("The arm runs on past the vane's edge"),
                msg("The vane must hang beyond the arm's end, or its hinges meet the pipe."),
                Remedy(
                    msg("Make the vane radius {radius}", radius=Q.SIZE.of(radius)),
                    {"head.vane_radius_m": radius},
                    CHANGES_TURNING,
                ),
            )
