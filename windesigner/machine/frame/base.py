"""What every head has: a yaw pipe, and the pipes that carry the rotor beside it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Generic, Literal, TypeVar

import numpy as np

from windesigner.machine.frame.carrier import Carrier
from windesigner.machine.frame.lead import cable_member, lead_path_m
from windesigner.machine.frame.yaw import Yaw
from windesigner.machine.generator.cable import Cable
from windesigner.machine.head.assembly import HeadAssembly
from windesigner.machine.head.assembly import Tube as HeadTube
from windesigner.machine.head.steelwork import bore_m
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.hub.pieces import mount_parts
from windesigner.machine.masses import Body
from windesigner.machine.members import Member, Plate, body_of, pipe_member
from windesigner.machine.misfits import misfit, trying
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.places import Place, X, Y, Z, pointing, turned_about
from windesigner.model.frame import Frame
from windesigner.model.materials import Material, Pipe
from windesigner.model.stock import Stock, nearest
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

Head_co = TypeVar("Head_co", bound=HeadAssembly[Any], covariant=True)

CHANGES_TURNING = msg("This changes how the head turns: look at the Head tab again.")
_YAW_LENGTH = 4.9  # diameters of the yaw pipe, as usual
_ROOM_M = 0.003  # between the back plate and the yaw pipe
_RUBBER = Material(msg("Rubber"), 1200.0)


def pad_member(block: Plate, places: tuple[Place, ...]) -> Member:
    return Member(
        "stop_rubber",
        msg("Rubber pad"),
        block,
        places,
        _RUBBER,
        bought=msg("Rubber to pad the stops"),
    )


@dataclass(frozen=True, eq=False)
class HeadFrame(ABC, Generic[Head_co]):
    """The yaw pipe's cap rests on a stub on the tower's top, and the cable hangs through both."""

    head: Head_co
    hub: HubAssembly
    spec: Frame
    given_cable: Cable | None = None
    padded: bool = False  # a tail's stops

    noun: ClassVar[Literal["tail", "vane"]] = "tail"  # chooses among sentences, and is not shown
    swing_field: ClassVar[str] = "head"  # the path of the field that sets `swing_deg`

    @property
    @abstractmethod
    def behind(self) -> Parts:
        """The vane or the tail, with all that carries it on the yaw pipe."""

    @property
    @abstractmethod
    def own(self) -> tuple[Member, ...]:
        """Of those members, the pipes from the tower outwards, and then the vane."""

    @property
    def swinging(self) -> tuple[Member, ...]:
        """Those of `members` that turn about the hinge."""
        return tuple(each for each in self.behind.members if each.group == "tail")

    @property
    def swing_deg(self) -> float:
        """From rest to the stop."""
        return 0.0

    def swung(self, angle_deg: float) -> Place:
        """Where the swinging parts go."""
        return turned_about(self.head.hinge_axis, -angle_deg, self.head.hinge_point_m)

    @property
    def stock(self) -> Stock:
        return self.hub.root.stock

    @property
    def true(self) -> Place:
        """From the head's axes, in which the rotor is always on the right, to the machine's."""
        return Place(axes=np.diag([1.0, self.head.hand, 1.0]))

    @cached_property
    def yaw_pipe(self) -> Pipe:
        """OpenAFPM has 60, 89 and 114 mm for rotors of 2.4, 4.2 and 6 m."""
        if given := self.spec.yaw_pipe_diameter_m:
            return self.stock.pipe(given)
        usual = 0.0603 * (self.head.radius_m / 1.2) ** 0.7
        near = self.stock.pipe_near(max([usual, *(tube.diameter_m for tube in self.head.tubes)]))
        larger = (pipe for pipe in self.stock.pipes if pipe.diameter_m >= near.diameter_m)
        snug = list(filter(self._has_snug_stub, larger))
        return next(filter(self._passes_cable, snug), snug[0] if snug else near)

    def _passes_cable(self, pipe: Pipe) -> bool:
        bore = bore_m(self.stock.pipe_within(pipe))
        return self.given_cable is None or self.given_cable.through(bore).hole_m <= bore

    @cached_property
    def cable(self) -> Cable | None:
        bore = bore_m(self.stock.pipe_within(self.yaw_pipe))
        return self.given_cable and self.given_cable.through(bore)

    def _has_snug_stub(self, pipe: Pipe) -> bool:
        stub = self.stock.pipe_within(pipe)
        return bool(stub.name) and stub.diameter_m >= 0.83 * (pipe.diameter_m - 2 * pipe.wall_m)

    @property
    def yaw_length_m(self) -> float:
        return self.spec.yaw_pipe_length_m or self.stock.round_size(
            _YAW_LENGTH * self.yaw_pipe.diameter_m
        )

    @property
    def top_m(self) -> float:
        """The height of the stub's top above the arm or boom."""
        return self.stock.round_size(0.25 * self.yaw_length_m)

    @property
    def plate_m(self) -> float:
        return self.spec.plate_thickness_m or nearest(
            self.stock.plates_m, 0.13 * self.yaw_pipe.diameter_m
        )

    @cached_property
    def stub(self) -> Member:
        """It belongs to the tower, and reaches as far into its top as into the yaw pipe."""
        pipe, length = self.stock.pipe_within(self.yaw_pipe), 2.2 * self.yaw_length_m
        length = self.stock.round_size(length)
        return pipe_member("stub", msg("Stub on the tower's top"), pipe, self.top_m * Z, -Z, length)

    @property
    def tower_top_m(self) -> float:
        """The height at which the tower's own pipe ends."""
        return self.top_m - self.stock.round_size(1.2 * self.yaw_length_m)

    @cached_property
    def shaft(self) -> Place:
        """Abreast of the tower, with z upwind along the rotor's axis and x up."""
        tilt = math.radians(self.head.spec.shaft_tilt_deg)
        return pointing(
            -self.head.spec.eccentricity_m * Y, math.sin(tilt) * Z - math.cos(tilt) * X, Z
        )

    @property
    def reach_m(self) -> float:
        """Along the shaft to the rotor's centre."""
        return float(self.head.spec.rotor_offset_m / -self.shaft.axes[2, 0])

    @property
    def rotor_place(self) -> Place:
        """From the rotor's axes to the machine's, with the first blade up."""
        shaft = self.true @ self.shaft
        up, _, upwind = shaft.axes
        return Place(shaft.points(self.reach_m * Z), np.array([np.cross(upwind, up), upwind, up]))

    @cached_property
    def yaw(self) -> Yaw:
        return Yaw(
            self.yaw_pipe, self.yaw_length_m, self.top_m, self.plate_m, self.cable, self.stock
        )

    @cached_property
    def carrier(self) -> Carrier:
        """A rotor that is too near the tower gets the shortest that can be drawn."""
        front = max(self.reach_m - self.hub.back_m, self.yaw_pipe.diameter_m / 2)
        rivals = [each for each in self.head.tubes[:1] if not each.start_m.any()]
        return self._carrier(front, rivals)

    def _carrier(self, front_m: float, rivals: Sequence[HeadTube] = ()) -> Carrier:
        axle = self.hub.axle_tail_m
        usual = self.stock.pipe_near(max(1.9 * self.hub.flange.shaft_diameter_m, 1.45 * axle))
        larger = (each for each in self.stock.pipes if each.diameter_m >= usual.diameter_m)
        pipe = next((each for each in larger if bore_m(each) > 1.15 * axle), usual)
        return Carrier(
            self.shaft, pipe, self.yaw_pipe, front_m, axle, self.plate_m, self.stock, rivals
        )

    @cached_property
    def chassis(self) -> Parts:
        """The yaw pipe with all that holds the rotor's mount and the cable."""
        towards = self.shaft.points(self.carrier.front_m * Z) * [1, 1, 0]
        return self.yaw.parts + self.carrier.parts + self.yaw.grip(towards)

    @cached_property
    def parts(self) -> Parts:
        return self.chassis + self.behind

    @property
    def members(self) -> tuple[Member, ...]:
        """All that turns with the head, but for the rotor, its mount and the cable."""
        return self.parts.members

    @cached_property
    def lead(self) -> Member | None:
        """The cable from the generator to the yaw cap."""
        if (cable := self.cable) is None:
            return None
        start, yaw = (self.true @ self.rotor_place).points(self.hub.lead_m), self.yaw
        heights = yaw.highest_m, yaw.top_m + self.plate_m
        path = lead_path_m(
            self.shaft, start, self.reach_m - self.hub.back_m, *heights, cable.diameter_m
        )
        return cable_member("lead", msg("Cable on the head"), cable, path, Place(), "head")

    @cached_property
    def body(self) -> Body:
        """All that turns with the head, less what the head, the hub and the generator weigh.

        The head takes its pipes as plain ones from axis to end, so their joints are counted here.
        """
        mount = mount_parts(self.hub, self.carrier.axle_behind_m).members
        carried = body_of(each for each in mount if each.id not in self.hub.generator_ids)
        fixed = [each for each in (*self.members, self.lead) if each and each.group != "tail"]
        return body_of(fixed) + (self.true @ self.rotor_place).body(carried) + self.head.rigid * -1

    @property
    def least_sizes_m(self) -> dict[str, float]:
        """What the pieces need of the head's sizes, by their names."""
        reach = self._least_front_m + self.hub.back_m
        return {"rotor_offset_m": reach * float(-self.shaft.axes[2, 0])}

    @property
    def fit_notices(self) -> Iterator[Notice]:
        """What cannot be made as it is given."""
        if self.head.spec.rotor_offset_m < (least := self.least_sizes_m["rotor_offset_m"]):
            yield misfit(
                "head.rotor_offset_m",
                msg("The rotor is too near the tower"),
                msg(
                    "The hub and its bearings need {least} in front of the tower's axis, and the "
                    "rotor offset gives less.",
                    least=Q.SIZE.of(least, ".0f"),
                ),
                self.rotor_forward(times * least for times in (1, 1.25, 1.5)),
            )
        if self.cable and not self._passes_cable(self.yaw_pipe):
            wider = (
                each for each in self.stock.pipes if each.diameter_m > self.yaw_pipe.diameter_m
            )
            yield misfit(
                "frame.yaw_pipe_diameter_m"
                if self.spec.yaw_pipe_diameter_m
                else "generator.cable_section_mm2",
                msg("The cable does not pass the tower's stub"),
                msg(
                    "The cable is about {cable} across, and needs a bore of {needed} to twist in. "
                    "The stub in the yaw pipe has {bore}.",
                    cable=Q.SIZE.of(self.cable.diameter_m, ".0f"),
                    needed=Q.SIZE.of(self.cable.hole_m, ".0f"),
                    bore=Q.SIZE.of(bore_m(self.yaw.stub), ".0f"),
                ),
                trying(
                    "frame.yaw_pipe_diameter_m",
                    [each.diameter_m for each in wider if self._passes_cable(each)][:4],
                    lambda size: msg("Use a yaw pipe of {size}", size=Q.SIZE.of(size)),
                ),
            )
        if self.yaw_length_m < 2.5 * self.yaw_pipe.diameter_m:
            usual = self.stock.round_size(_YAW_LENGTH * self.yaw_pipe.diameter_m)
            yield misfit(
                "frame.yaw_pipe_length_m",
                msg("The yaw pipe is too short"),
                msg(
                    "The yaw pipe is too short for its diameter: it would jam on the tower's stub."
                ),
                Remedy(
                    msg("Make the yaw pipe {length} long", length=Q.SIZE.of(usual)),
                    {"frame.yaw_pipe_length_m": usual},
                ),
            )

    def rotor_forward(self, offsets_m: Iterable[float]) -> Ladder:
        """The rotor at the next round sizes to these offsets."""
        return trying(
            "head.rotor_offset_m",
            dict.fromkeys(map(self.stock.round_size, offsets_m)),
            lambda size: msg("Set the rotor {offset} before the tower", offset=Q.SIZE.of(size)),
            CHANGES_TURNING,
        )

    def earlier_stop(self, swings_deg: Iterable[float]) -> Ladder:
        """The stop at the whole degrees below these swings."""
        return trying(
            self.swing_field,
            (float(math.floor(each)) for each in swings_deg),
            lambda swing: msg("Stop the swing at {angle}", angle=Q.ANGLE.of(swing, ".0f")),
            msg("The rotor then turns less far out of a storm."),
        )

    @property
    def _least_front_m(self) -> float:
        """Along the shaft to where the back plate, with the nuts behind it, clears the yaw pipe."""
        radius, aside = self.yaw_pipe.diameter_m / 2, self.head.spec.eccentricity_m
        tilt = math.radians(self.head.spec.shaft_tilt_deg)
        wall = radius / math.cos(tilt) + self.yaw.highest_m * math.tan(tilt)
        plate = self.hub.back_plate
        # The plate's y runs across the head, one way or the other.
        nuts = (
            1.5 * hole.diameter_m
            for hole in plate.holes
            if (hole.x_m or hole.y_m) and abs(abs(hole.y_m) - aside) < radius + hole.diameter_m
        )
        carrier = self._carrier(radius)
        washer = 0.0 if carrier.passes else carrier.washer_m + self.plate_m + carrier.axle_m / 2
        return max(wall + max(nuts, default=0.0), washer) + _ROOM_M
