"""Tails: one that is welded to the yaw pipe, and one on an inclined pin between two stops."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice

import numpy as np

from windesigner.jobs import Job
from windesigner.machine.cuts import drill
from windesigner.machine.frame.base import CHANGES_TURNING, HeadFrame, pad_member
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.machine.head.hinged_tail import HingedTailAssembly
from windesigner.machine.head.tail_pieces import BoomAndVane, Sleeve, on_edge
from windesigner.machine.members import Hole, Member, Plate, Tube, oblong, on_circle, round_bar
from windesigner.machine.misfits import misfit, trying
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Place, Z, pointing, shifted
from windesigner.model.project import Project
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_SPARE_DEG = 2  # between a stop and the swing at which the boom would touch
_ROOM_M = 0.002  # between what swings and what stands still


def _lap_notices(tail: BoomAndVane) -> Iterator[Notice]:
    """A boom that misses the vane altogether is told of with the furling."""
    spec = tail.spec
    if 0 <= tail.lap_m < tail.least_lap_m <= spec.vane_width_m:
        length = tail.stock.round_size(
            spec.vane_radius_m + max(spec.vane_width_m / 2, tail.least_lap_m)
        )
        yield misfit(
            "head.boom_length_m",
            msg("The boom has no room for the vane's bolts"),
            msg(
                "The boom must run at least {lap} along the vane, to take three bolts.",
                lap=Q.SIZE.of(tail.least_lap_m, ".0f"),
            ),
            Remedy(
                msg("Make the boom {length} long", length=Q.SIZE.of(length)),
                {"head.boom_length_m": length},
                CHANGES_TURNING,
            ),
        )


class FixedTailFrame(HeadFrame[FixedTailAssembly]):
    """The boom is welded to the yaw pipe."""

    @cached_property
    def boom_and_vane(self) -> BoomAndVane:
        return BoomAndVane(self.head.spec, self.head.tubes[0], self.stock, self.yaw_pipe, Z)

    @cached_property
    def behind(self) -> Parts:
        return self.boom_and_vane.bare + Parts(joints=(Joint("weld", "tail_boom", "yaw_pipe"),))

    @property
    def own(self) -> tuple[Member, ...]:
        return self.behind.members[:2]

    @property
    def fit_notices(self) -> Iterator[Notice]:
        yield from super().fit_notices
        yield from _lap_notices(self.boom_and_vane)


class HingedTailFrame(HeadFrame[HingedTailAssembly]):
    """The boom is welded to a sleeve, whose cap rests on the pin.

    A finger on the sleeve runs between two lugs, which stand on a plate that is welded to the pin.
    """

    swing_field = "head.swing_deg"

    @property
    def sleeve(self) -> Sleeve:
        return self.head.sleeve

    @property
    def swing_deg(self) -> float:
        return self.head.spec.swing_deg

    @property
    def own(self) -> tuple[Member, ...]:
        return self.head.pieces.members[:2]

    @property
    def seat_m(self) -> float:
        """Along the pin, from the boom's line to the underside of the stop plate."""
        return -self.sleeve.length_m / 2 - self.stock.rounded_up(_ROOM_M) - self.plate_m

    @property
    def foot_m(self) -> float:
        """Along the pin to its foot."""
        half = self.sleeve.length_m / 2
        return half - self.stock.round_size(half - self.seat_m + 2 * self.sleeve.pin_m)

    @property
    def yaw_length_m(self) -> float:
        """Long enough to take the web."""
        lowest = self.sleeve.pin_m / 2 - self.foot_m
        usual = self.stock.round_size(max(super().yaw_length_m, lowest / 0.75))
        return self.spec.yaw_pipe_length_m or usual

    @property
    def pad_m(self) -> float:
        """The thickness of each stop's pad."""
        return self.stock.rounded_up(0.4 * self.sleeve.pipe.diameter_m) if self.padded else 0.0

    @cached_property
    def stops(self) -> Parts:
        """The plate, with the low stop and then the high stop. The first member is the plate."""
        sleeve, thick = self.sleeve, self.plate_m
        (length, height), gap = sleeve.finger_m, self.stock.rounded_up(_ROOM_M)
        near, face = sleeve.pipe.diameter_m / 2 + gap, sleeve.plate_m / 2
        low, high = sleeve.finger_at(0), sleeve.finger_at(self.swing_deg)

        def beside(from_m: float, thickness_m: float) -> tuple[Place, Place]:
            """Of plates that start so far from the finger's middle, on the far side at each end."""
            return low @ on_edge(from_m + thickness_m), high @ on_edge(-from_m)

        lug = Plate(oblong(near, -gap, length, height + gap), thick)
        lugs = Member("stop_lug", msg("Stop lug"), lug, beside(face + self.pad_m, thick))
        # Seen from above, down the pin. It leaves a rim behind each lug for the weld.
        back, far = face + self.pad_m + 1.5 * thick, near + length
        half = (sleeve.outside.inverse @ low).points(
            [(far, 0, 0), (far, back, 0), (near, back, 0)]
        )[:, :2]
        last = math.degrees(math.atan2(half[-1, 1], half[-1, 0]))
        hub = on_circle(
            sleeve.pin_m / 2 + max(0.6 * thick, 2 * gap), np.linspace(last + 30, 330 - last, 13)
        )
        nose = [(max(half[0, 0], near + length / 2), 0.0)]
        outline = np.vstack([nose, half, hub, half[::-1] * [1, -1]])
        fan = Plate(outline, thick, (Hole(0, 0, sleeve.pin_m),))
        plate = Member(
            "stop_plate", msg("Stop plate"), fan, (sleeve.outside @ shifted(-(gap + thick) * Z),)
        )
        found = Parts(
            (plate, lugs), joints("weld", lugs, plate) + joints("weld", plate, "hinge_pin")
        )
        if self.padded:
            pads = pad_member(Plate(lug.outline_m, self.pad_m), beside(face, self.pad_m))
            found += Parts((pads,), joints("glue", pads, lugs))
        return found + Parts(joints=(Joint("stop", found.members[-1].ids[0], "stop_finger"),))

    @cached_property
    def web(self) -> Parts:
        """Under the stop plate, from the pin to the yaw pipe; none if these meet."""
        hinge, radius = self.sleeve.hinge, self.sleeve.pin_m / 2
        axis, inward = hinge.axes[2], -hinge.points((self.seat_m + self.foot_m) / 2 * Z) * [1, 1, 0]
        if np.linalg.norm(np.cross(inward, axis)) < 1e-9:
            return Parts()
        across = pointing(hinge.origin_m, axis, inward)
        # How far each level of the pin is from the yaw pipe's wall, square to the pin.
        levels, way = np.linspace(self.seat_m, self.foot_m, 21), across.axes[0, :2]
        starts = across.points(levels[:, None] * Z)[:, :2]
        nearest = -starts @ way / (way @ way)
        missed = np.sum((starts + nearest[:, None] * way) ** 2, axis=1)
        inside = np.maximum((1.002 * self.yaw_pipe.diameter_m / 2) ** 2 - missed, 0)
        spans = nearest - np.sqrt(inside / (way @ way))
        count = int(np.cumprod(spans > radius + _ROOM_M).sum())
        if count < 2:
            return Parts()
        end = count - 1
        outline = np.array(
            [
                (radius, levels[end]),
                (spans[end], levels[end]),
                (spans[0], levels[0]),
                (radius, levels[0]),
            ]
        )
        web = Member(
            "hinge_web",
            msg("Hinge web"),
            Plate(outline, self.plate_m),
            (across @ on_edge(self.plate_m / 2),),
        )
        return Parts((web,), tuple(Joint("weld", web.id, id) for id in ("hinge_pin", "yaw_pipe")))

    @cached_property
    def pin(self) -> Parts:
        """Its foot is ground to the yaw pipe if it reaches that."""
        sleeve, yaw = self.sleeve, self.yaw_pipe.diameter_m
        place, length = sleeve.hinge @ shifted(self.foot_m * Z), sleeve.length_m / 2 - self.foot_m
        line = place.points(np.linspace(0, length, 9)[:, None] * Z)
        meets = 2 * np.hypot(*line[:, :2].T).min() < 1.01 * (yaw + sleeve.pin_m)
        cuts = (drill(place, np.zeros(3), Z, yaw, 4 * length),) if meets else ()
        pin = Member(
            "hinge_pin",
            msg("Hinge pin"),
            Tube(round_bar(sleeve.pin_m), length, cuts=cuts),
            (place,),
        )
        lining = [
            id for each in sleeve.parts.members if each.id == "sleeve_bush" for id in each.ids
        ]
        held = [Joint("sleeve", pin.id, id) for id in lining or ["hinge_sleeve"]]
        held.append(Joint("rest", pin.id, "sleeve_cap"))
        if not self.web.members:
            held.append(Joint("weld", pin.id, "yaw_pipe"))
        return Parts((pin,), tuple(held))

    @cached_property
    def behind(self) -> Parts:
        return self.pin + self.web + self.stops + self.head.pieces

    @property
    def least_sizes_m(self) -> dict[str, float]:
        lack = max(self._hinge_lack_m, self._boom_lack_m(self.swing_deg))
        return super().least_sizes_m | {"hinge_offset_m": self.head.spec.hinge_offset_m + lack}

    @property
    def _hinge_lack_m(self) -> float:
        """How far the stop plate or the sleeve's foot reaches into the yaw pipe."""
        plate = self.stops.members[0]
        assert isinstance(plate.form, Plate)
        rim = plate.places[0].points(np.insert(plate.form.outline_m, 2, 0, axis=1))
        foot = self.sleeve.outside.points(
            np.insert(on_circle(self.sleeve.pipe.diameter_m / 2, range(0, 360, 10)), 2, 0, axis=1)
        )
        return self.yaw_pipe.diameter_m / 2 + _ROOM_M / 2 - _from_tower_m(np.vstack([rim, foot]))

    def _boom_lack_m(self, swing_deg: float) -> float:
        """How far the boom reaches into the yaw pipe or the cable's grip at this swing."""
        boom, radius = self.head.tubes[0], self.yaw_pipe.diameter_m / 2
        along = np.linspace(0, min(boom.length_m, 10 * radius), 100)[:, None] * boom.direction
        furled = self.swung(swing_deg).points(boom.start_m + along)
        beside, cap = np.hypot(*furled[:, :2].T), self.yaw.top_m + self.plate_m
        gaps = np.hypot(np.maximum(beside - radius, 0), np.maximum(furled[:, 2] - cap, 0))
        gaps = np.where(furled[:, 2] > cap, gaps, beside - radius)
        if self.cable:
            gaps = np.minimum(gaps, beside - 0.6 * self.cable.diameter_m)
        return boom.diameter_m / 2 + _ROOM_M / 2 - float(gaps.min())

    @property
    def fit_notices(self) -> Iterator[Notice]:
        yield from super().fit_notices
        yield from _lap_notices(self.head.boom_and_vane)
        radius, offset = self.yaw_pipe.diameter_m / 2, self.head.spec.hinge_offset_m
        title = msg("The tail's hinge runs into the yaw pipe")
        if offset < radius + self.sleeve.pipe.diameter_m / 2:
            yield misfit(
                "head.hinge_offset_m",
                title,
                msg("The tail's hinge runs into the yaw pipe. Set it further from the tower."),
                self._hinge_out(radius + 0.75 * self.sleeve.pipe.diameter_m),
            )
        elif (lack := self._hinge_lack_m) > 0:
            yield misfit(
                "head.hinge_offset_m",
                title,
                msg(
                    "The tail's hinge runs into the yaw pipe. Set it at least {more} further from "
                    "the tower.",
                    more=Q.SIZE.of(math.ceil(1000 * lack) / 1000, ".0f"),
                ),
                self._hinge_out(offset + lack),
            )
        elif self._boom_lack_m(self.swing_deg) > 0:
            yield misfit(
                "head.swing_deg",
                msg("The boom hits the yaw pipe"),
                msg("The boom meets the yaw pipe before it reaches its high stop."),
                self._stop_before_yaw_pipe,
                self._hinge_out(offset + self.stock.coarse_m),
            )

    def _stop_before_yaw_pipe(self, project: Project, job: Job) -> Iterable[Remedy]:
        swings = range(math.floor(self.swing_deg), 0, -1)
        clear = (each - _SPARE_DEG for each in swings if self._boom_lack_m(each) <= 0)
        return self.earlier_stop(islice(clear, 1))(project, job)

    def _hinge_out(self, least_m: float) -> Ladder:
        offsets = (least_m * times for times in (1, 1.1, 1.25, 1.5, 2, 3))
        return trying(
            "head.hinge_offset_m",
            dict.fromkeys(map(self.stock.round_size, offsets)),
            lambda size: msg("Set the hinge {offset} from the tower", offset=Q.SIZE.of(size)),
            CHANGES_TURNING,
        )


def _from_tower_m(points_m: Floats) -> float:
    return float(np.hypot(*points_m[:, :2].T).min())
