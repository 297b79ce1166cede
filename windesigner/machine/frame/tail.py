"""Tails: one that is welded to the yaw pipe, and one on an inclined pin between two stops."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice

import numpy as np

from windesigner.jobs import Job
from windesigner.machine.frame.base import CHANGES_TURNING, HeadFrame, saddle_m
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.machine.head.hinged_tail import HingedTailAssembly
from windesigner.machine.members import (
    Bolt,
    Hole,
    Member,
    Plate,
    Tube,
    clearance_hole_m,
    disc,
    oblong,
    on_circle,
    round_bar,
)
from windesigner.machine.misfits import misfit, trying
from windesigner.machine.places import Place, X, Z, pointing
from windesigner.model.materials import Pipe
from windesigner.model.project import Project
from windesigner.model.stock import nearest
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_SPARE_DEG = 2  # between a stop and the swing at which the boom would touch


def _tail(
    frame: "FixedTailFrame | HingedTailFrame", onto: Pipe
) -> tuple[tuple[Member, Member], tuple[Member, ...]]:
    """The boom and the vane, and the bolts that hold the vane to the boom's side."""
    spec, boom = frame.head.spec, frame.head.tubes[0]
    width, height, thick = spec.vane_width_m, spec.vane_height_m, spec.vane_thickness_m
    lap = min(boom.length_m - spec.vane_radius_m, width)
    bolt = Bolt(nearest(frame.stock.bolts_m, boom.diameter_m / 6), boom.diameter_m + thick)
    along = np.linspace(0.15, 0.85, 3) * lap if lap > 7 * bolt.diameter_m else np.empty(0)
    holes = tuple(Hole(x, 0.0, clearance_hole_m(bolt.diameter_m)) for x in along.tolist())
    front = boom.start_m + spec.vane_radius_m * boom.direction
    place = frame.upright(front, boom.direction, boom.diameter_m + 2 * thick)
    sheet = Plate(oblong(0, -height / 2, width, height), thick, holes)
    pipe = frame.tube_member("tail_boom", 0, -saddle_m(frame.stock.pipe(boom.diameter_m), onto))
    bolts = Member("vane_bolt", msg("Vane bolt"), bolt, tuple(place @ Place(x * X) for x in along))
    return (pipe, Member("vane", msg("Vane"), sheet, (place,), frame.vane_material)), (
        bolts,
    ) if holes else ()


class FixedTailFrame(HeadFrame[FixedTailAssembly]):
    """The boom is welded to the yaw pipe."""

    @cached_property
    def own(self) -> tuple[Member, ...]:
        return _tail(self, self.yaw_pipe)[0]

    @cached_property
    def carrying(self) -> tuple[Member, ...]:
        return _tail(self, self.yaw_pipe)[1]


class HingedTailFrame(HeadFrame[HingedTailAssembly]):
    """The boom is welded to a sleeve, whose cap rests on the pin.

    A peg on the sleeve runs in the notch of a plate on the pin, whose two ends are the stops.
    """

    swing_field = "head.swing_deg"

    @cached_property
    def hinge(self) -> Place:
        """Level with the boom, with z up the pin and x towards the resting boom."""
        head = self.head
        return pointing(head.hinge_point_m, head.hinge_axis, head.tubes[0].direction)

    @cached_property
    def sleeve(self) -> Tube:
        pipe = self.stock.pipe_near(self.head.tubes[0].diameter_m)
        return Tube(pipe, self.stock.round_size(2.45 * pipe.diameter_m))

    @property
    def pin_m(self) -> float:
        """The diameter of the thickest bar that turns in the sleeve."""
        room = self.sleeve.bore_m - self.stock.step_m / 2
        fitting = [bar for bar in self.stock.bars_m if 0.75 * room <= bar <= room]
        return fitting[-1] if fitting else max(room, self.sleeve.bore_m / 2)

    @property
    def peg_m(self) -> float:
        return nearest(self.stock.bars_m, self.sleeve.pipe.diameter_m / 4)

    @property
    def swing_deg(self) -> float:
        return self.head.spec.swing_deg

    @cached_property
    def stop_plate(self) -> Plate:
        """Seen from above, down the pin. The notch is the swing and the peg's own width."""
        inner = self.sleeve.pipe.diameter_m / 2
        peg_deg = math.degrees(math.asin(self.peg_m / (2 * inner + self.peg_m)))
        rim = on_circle(
            inner + self.peg_m, np.linspace(peg_deg, 360 - self.swing_deg - peg_deg, 48)
        )
        notch = on_circle(0.98 * inner, np.linspace(-self.swing_deg - peg_deg, peg_deg, 20))
        return Plate(np.vstack([rim, notch]), self.plate_m, (Hole(0, 0, self.pin_m),))

    @property
    def seat_m(self) -> float:
        """Along the pin to the underside of the stop plate."""
        return -self.sleeve.length_m / 2 - 1.3 * self.plate_m

    @property
    def foot_m(self) -> float:
        """Along the pin to its foot, which is ground to fit if it reaches the yaw pipe."""
        along = self.seat_m - np.linspace(0.5, 2, 16) * self.pin_m
        clear = self._from_tower_m(along[:, None] * Z) >= self.yaw_pipe.diameter_m / 2
        half = self.sleeve.length_m / 2
        return half - self.stock.rounded_up(half - along[max(0, int(np.cumprod(clear).sum()) - 1)])

    @property
    def yaw_length_m(self) -> float:
        """Long enough to take the web."""
        lowest = 2.5 * self.pin_m - self.seat_m
        usual = self.stock.round_size(max(super().yaw_length_m, lowest / 0.75))
        return self.spec.yaw_pipe_length_m or usual

    @cached_property
    def web(self) -> Member:
        """Between the yaw pipe and the pin, with its x outward from the tower's axis."""
        ends = self.hinge.points([self.seat_m * Z, self.foot_m * Z])
        outward = ends.mean(axis=0) * [1, 1, 0]
        outward = outward if np.linalg.norm(outward) > 1e-9 else X
        place = pointing((0, 0, 0), np.cross(outward, self.head.hinge_axis), outward)
        (top_x, top), (foot_x, foot) = (ends @ place.axes.T)[:, :2].tolist()
        beside = self.pin_m / 2 * math.hypot(top_x - foot_x, top - foot) / (top - foot)
        wall, least = self.yaw_pipe.diameter_m / 2, self.plate_m / 2
        top_x = max(top_x - beside, wall + least)
        foot_x = max(foot_x - beside, wall + least)
        outline = np.array([(wall, foot), (foot_x, foot), (top_x, top), (wall, top)])
        aside = float(ends[0] @ place.axes[2]) - self.plate_m / 2
        return Member(
            "hinge_web", msg("Hinge web"), Plate(outline, self.plate_m), (place @ Place(aside * Z),)
        )

    @cached_property
    def own(self) -> tuple[Member, ...]:
        return _tail(self, self.sleeve.pipe)[0]

    @cached_property
    def on_boom(self) -> tuple[Member, ...]:
        """The parts of the hinge that are welded to the boom, and the vane's bolts."""
        half, across = self.sleeve.length_m / 2, self.sleeve.pipe.diameter_m
        peg = Tube(round_bar(self.peg_m), self.stock.rounded_up(-self.seat_m - 0.6 * across))
        peg_foot = np.array([(across + self.peg_m) / 2, 0, self.seat_m])
        return (
            Member(
                "hinge_sleeve", msg("Hinge sleeve"), self.sleeve, (self.hinge @ Place(-half * Z),)
            ),
            Member(
                "sleeve_cap",
                msg("Sleeve cap"),
                Plate(disc(across), self.plate_m),
                (self.hinge @ Place(half * Z),),
            ),
            Member("stop_peg", msg("Stop peg"), peg, (self.hinge @ Place(peg_foot),)),
            *_tail(self, self.sleeve.pipe)[1],
        )

    @cached_property
    def carrying(self) -> tuple[Member, ...]:
        pin = Tube(round_bar(self.pin_m), self.sleeve.length_m / 2 - self.foot_m)
        return (
            Member("hinge_pin", msg("Hinge pin"), pin, (self.hinge @ Place(self.foot_m * Z),)),
            self.web,
            Member(
                "stop_plate",
                msg("Stop plate"),
                self.stop_plate,
                (self.hinge @ Place(self.seat_m * Z),),
            ),
            *self.on_boom,
        )

    @property
    def swinging(self) -> tuple[Member, ...]:
        return self.on_boom + self.own

    @property
    def fit_notices(self) -> Iterator[Notice]:
        yield from super().fit_notices
        radius = self.yaw_pipe.diameter_m / 2
        rim = np.insert(self.stop_plate.outline_m, 2, self.seat_m, axis=1)
        title = msg("The tail's hinge runs into the yaw pipe")
        if math.hypot(*self.head.hinge_point_m[:2]) < radius:
            yield misfit(
                "head.hinge_offset_m",
                title,
                msg("The tail's hinge runs into the yaw pipe. Set it further from the tower."),
                self._hinge_out(radius + self.sleeve.pipe.diameter_m / 2 + self.peg_m),
            )
        elif (lack := radius - float(self._from_tower_m(rim).min())) > 0:
            yield misfit(
                "head.hinge_offset_m",
                title,
                msg(
                    "The tail's hinge runs into the yaw pipe. Set it at least {more} further from "
                    "the tower.",
                    more=Q.SIZE.of(math.ceil(1000 * lack) / 1000, ".0f"),
                ),
                self._hinge_out(self.head.spec.hinge_offset_m + lack),
            )
        elif self._boom_hits(self.swing_deg):
            yield misfit(
                "head.swing_deg",
                msg("The boom hits the yaw pipe"),
                msg("The boom meets the yaw pipe before it reaches its high stop."),
                self._stop_before_yaw_pipe,
                self._hinge_out(self.head.spec.hinge_offset_m + self.stock.coarse_m),
            )

    def _boom_hits(self, swing_deg: float) -> bool:
        """Whether it touches the yaw pipe at this swing."""
        boom, radius = self.head.tubes[0], self.yaw_pipe.diameter_m / 2
        along = np.linspace(0, min(boom.length_m, 20 * radius), 60)[:, None] * boom.direction
        furled = self.swung(swing_deg).points(boom.start_m + along)
        beside = np.hypot(*furled[furled[:, 2] < self.top_m + boom.diameter_m / 2, :2].T)
        return bool(beside.min() < radius + boom.diameter_m / 2)

    def _stop_before_yaw_pipe(self, project: Project, job: Job) -> Iterable[Remedy]:
        swings = range(math.floor(self.swing_deg), 0, -1)
        clear = (each - _SPARE_DEG for each in swings if not self._boom_hits(each))
        return self.earlier_stop(islice(clear, 1))(project, job)

    def _hinge_out(self, least_m: float) -> Ladder:
        offsets = (least_m * times for times in (1, 1.1, 1.25, 1.5, 2, 3))
        return trying(
            "head.hinge_offset_m",
            dict.fromkeys(map(self.stock.round_size, offsets)),
            lambda size: msg("Set the hinge {offset} from the tower", offset=Q.SIZE.of(size)),
            CHANGES_TURNING,
        )

    def _from_tower_m(self, in_hinge_m: Floats) -> Floats:
        return np.asarray(np.hypot(*self.hinge.points(in_hinge_m)[:, :2].T))
