"""What every head has: a yaw pipe, and the pipes that carry the rotor's axle beside it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Generic, Literal, TypeVar

import numpy as np

from windesigner.machine.head.assembly import HeadAssembly
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.masses import Body
from windesigner.machine.members import (
    Bolt,
    Hole,
    Member,
    Plate,
    Tube,
    body_of,
    disc,
    on_circle,
    pipe_member,
    round_bar,
)
from windesigner.machine.misfits import misfit, trying
from windesigner.machine.places import Place, X, Y, Z, pointing, turned_about
from windesigner.model.frame import Frame
from windesigner.model.materials import Material, Pipe, material_of
from windesigner.model.stock import Stock, nearest
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

Head_co = TypeVar("Head_co", bound=HeadAssembly[Any], covariant=True)

CHANGES_TURNING = msg("This changes how the head turns: look at the Head tab again.")
_YAW_LENGTH = 4.9  # diameters of the yaw pipe, as usual


def saddle_m(pipe: Pipe, onto: Pipe) -> float:
    """How near a pipe's notched end comes to the axis of the pipe that it is welded onto."""
    return math.sqrt(max(0.0, onto.diameter_m**2 - pipe.diameter_m**2)) / 2


@dataclass(frozen=True, eq=False)
class HeadFrame(ABC, Generic[Head_co]):
    """The yaw pipe's cap rests on a stub on the tower's top, and the cable hangs through both."""

    head: Head_co
    hub: HubAssembly
    spec: Frame

    noun: ClassVar[Literal["tail", "vane"]] = "tail"  # chooses among sentences, and is not shown
    swing_field: ClassVar[str] = "head"  # the path of the field that sets `swing_deg`

    @property
    @abstractmethod
    def carrying(self) -> tuple[Member, ...]:
        """The parts of the frame that carry the vane or the tail."""

    @property
    @abstractmethod
    def own(self) -> tuple[Member, ...]:
        """The vane and its pipes, which the head itself weighs."""

    @property
    def swinging(self) -> tuple[Member, ...]:
        """Those of `members` that turn about the hinge."""
        return ()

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
        return next(filter(self._has_snug_stub, larger), near)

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
        """The height of the yaw pipe's top above the arm or boom."""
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
    def carrier(self) -> Pipe:
        """The pipe that holds the axle."""
        return self.stock.pipe_near(1.9 * self.hub.flange.shaft_diameter_m)

    @property
    def cross_pipe(self) -> Pipe | None:
        """From the yaw pipe to the carrier; none if these touch."""
        apart = (
            2 * self.head.spec.eccentricity_m > self.yaw_pipe.diameter_m + self.carrier.diameter_m
        )
        return min(self.yaw_pipe, self.carrier, key=lambda pipe: pipe.diameter_m) if apart else None

    @property
    def carrier_span_m(self) -> tuple[float, float]:
        """Its back and its front, along the shaft. The front stops just short of the hub."""
        back = -self.stock.round_size(0.65 * self.cross_pipe.diameter_m) if self.cross_pipe else 0.0
        front = self.reach_m - self.hub.depth_m - self.plate_m - 0.2 * self.carrier.diameter_m
        front = max(front, self._least_front_m)
        return back, self.stock.rounded_up(front)

    @cached_property
    def chassis(self) -> tuple[Member, ...]:
        """The yaw pipe with all that holds the rotor."""
        yaw, thick, top = self.yaw_pipe, self.plate_m, self.top_m * Z
        cable = Hole(0, 0, self.stock.rounded_up(0.3 * yaw.diameter_m))
        found = [
            pipe_member("yaw_pipe", msg("Yaw pipe"), yaw, top, -Z, self.yaw_length_m),
            Member(
                "yaw_cap",
                msg("Yaw cap"),
                Plate(disc(yaw.diameter_m), thick, (cable,)),
                (Place(top),),
            ),
        ]
        if cross := self.cross_pipe:
            start = saddle_m(cross, yaw)
            length = self.head.spec.eccentricity_m - start - saddle_m(cross, self.carrier)
            found.append(
                pipe_member("cross_pipe", msg("Cross pipe"), cross, -start * Y, -Y, length)
            )
        (back, front), axle = self.carrier_span_m, self.hub.flange.shaft_diameter_m
        washer = Plate(disc(self.carrier.diameter_m), thick, (Hole(0, 0, axle),))
        # With no cross pipe the carrier is notched over the yaw pipe, and the axle stops before it.
        tail = back - thick if cross else yaw.diameter_m / 2
        axle_m = self.stock.rounded_up(max(self.reach_m - self.hub.face_m, front + axle) - tail)
        washers = self._on_shaft(tail) if self.hub.stack else self._on_shaft(tail, front)
        return (
            *found,
            Member(
                "axle_carrier",
                msg("Axle carrier"),
                Tube(self.carrier, front - back),
                self._on_shaft(back),
            ),
            Member("axle_washer", msg("Axle washer"), washer, washers),
            Member("axle", msg("Axle"), Tube(round_bar(axle), axle_m), self._on_shaft(tail)),
            *self._stator_bracket(front, washer.holes),
        )

    def _stator_bracket(self, front_m: float, bore: tuple[Hole, ...]) -> tuple[Member, ...]:
        """A star of plate in place of the front washer, with a stud from each arm to the stator."""
        hub, stack = self.hub, self.hub.stack
        if stack is None:
            return ()
        bolt, step = stack.mount_bolt_m, 360 / stack.mounts
        tip = stack.mount_radius_m + 1.5 * bolt
        half_tip = math.degrees(math.atan2(1.5 * bolt, tip))
        waist = min(max(0.7 * self.carrier.diameter_m, 0.25 * tip), 0.9 * tip)
        corners = [
            on_circle(radius, stack.mount_angles_deg + turn)
            for radius, turn in ((tip, -half_tip), (tip, half_tip), (waist, step / 2))
        ]
        outline = np.stack(corners, axis=1).reshape(-1, 2)
        star = Plate(outline, self.plate_m, bore + stack.mount_holes)
        stator_front = self.reach_m - hub.face_m - hub.flange.thickness_m - stack.stator_span_m[0]
        stud = Bolt(bolt, max(stator_front - front_m, 4 * bolt), nuts=4)
        feet = (Place(np.array([hole.x_m, hole.y_m, front_m])) for hole in stack.mount_holes)
        return (
            Member("stator_bracket", msg("Stator bracket"), star, self._on_shaft(front_m)),
            Member(
                "stator_stud", msg("Stator stud"), stud, tuple(self.shaft @ foot for foot in feet)
            ),
        )

    @cached_property
    def members(self) -> tuple[Member, ...]:
        """All that turns with the head, but for the rotor and the generator."""
        return self.chassis + self.carrying + self.own

    @cached_property
    def body(self) -> Body:
        """The frame, hinge and stops: not the vane and its pipes, nor rotor or generator."""
        return body_of(self.chassis + self.carrying)

    @property
    def fit_notices(self) -> Iterator[Notice]:
        """What cannot be made as it is given."""
        least = self._least_front_m + self.plate_m + self.hub.depth_m
        if self.reach_m < least:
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
    def vane_material(self) -> Material:
        density = self.head.spec.vane_density_kg_m3
        return material_of(density) or Material(msg("Sheet"), density, ())

    def tube_member(self, id: str, index: int, joint_m: float) -> Member:
        """One of the head's own pipes. `joint_m` is what its joint adds to the length to cut."""
        tube = self.head.tubes[index]
        pipe = Pipe(self.stock.pipe(tube.diameter_m).name, tube.diameter_m, tube.wall_m)
        form = Tube(pipe, tube.length_m, max(joint_m, -tube.length_m / 2))
        return Member(id, tube.name, form, (pointing(tube.start_m, tube.direction),))

    def upright(self, start_m: Floats, along: Floats, thickness_m: float) -> Place:
        """The place of a plate that stands on edge, with its x along a level direction."""
        normal = np.cross(along, Z)
        return pointing(start_m - normal * thickness_m / 2, normal, along)

    @property
    def _least_front_m(self) -> float:
        return self.yaw_pipe.diameter_m / 2 + (
            0 if self.cross_pipe else self.carrier.diameter_m / 2
        )

    def _on_shaft(self, *along_m: float) -> tuple[Place, ...]:
        return tuple(self.shaft @ Place(each * Z) for each in along_m)
