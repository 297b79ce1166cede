"""What every kind of blade's root answers for."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Generic, TypeVar

import numpy as np

from windesigner.jobs import Job
from windesigner.machine.hub.flange import PLAY_M, Flange, other_circle
from windesigner.machine.masses import Body
from windesigner.machine.members import Hole, Member, clearance_hole_m
from windesigner.machine.misfits import below, from_up, misfit, thinner_bolts, trying
from windesigner.machine.pieces.joints import Joint
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Y, Z, turned_about
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.solids import Solid, inset_m
from windesigner.model.hub import Hub
from windesigner.model.materials import MATERIALS, PLYWOOD, Material
from windesigner.model.paths import value_at
from windesigner.model.project import Project
from windesigner.model.stock import Stock, nearest
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

Rotor_co = TypeVar("Rotor_co", bound=HorizontalAxisRotor, covariant=True)

NUT_PITCH = 2.2  # bolt diameters from one bolt to the next, so that their washers lie flat
_MOST_CLAMPED = 0.9  # of the way to the blade's first section


def bolt_pitch_m(diameter_m: float) -> float:
    """The least from one bolt to the next, for their washers and for a spanner."""
    thread = thread_of(diameter_m)
    room = max(thread.washer_diameter_m, (thread.spanner_m + thread.washer_diameter_m) / 2)
    return max(NUT_PITCH * diameter_m, room + PLAY_M)


def facing_upwind(y_m: float) -> Place:
    """The place of a flat part whose back is at this y."""
    return Place(y_m * Y, np.array([Z, X, Y]))


@dataclass(frozen=True, eq=False)
class Bolts:
    """Equal bolts. A point is the distance along the blade and the distance across it."""

    diameter_m: float
    points_m: Floats

    @property
    def holes(self) -> tuple[Hole, ...]:
        drill = clearance_hole_m(self.diameter_m)
        return tuple(Hole(x, y, drill) for x, y in self.points_m.tolist())


NO_BOLTS = Bolts(0.0, np.empty((0, 2)))


@dataclass(frozen=True)
class HubPlate:
    """The discs that the roots are bolted to: one behind them, and with two, one in front."""

    radius_m: float
    thickness_m: float
    material: Material
    count: int


@dataclass(frozen=True, eq=False)
class Root(ABC, Generic[Rotor_co]):
    """The blade from the shaft to its first section. The roots meet in mitres."""

    rotor: Rotor_co
    spec: Hub
    flange: Flange
    stock: Stock

    usual_plate: ClassVar[str] = "steel"
    plates: ClassVar[int] = 2
    edge: ClassVar[float] = 1.5  # bolt diameters from the middle of a hole to an edge
    usual_reach: ClassVar[float] = 0.6  # of the plates, towards the blade's first section

    @property
    @abstractmethod
    def width_m(self) -> float:
        """Where it is not mitred."""

    @property
    @abstractmethod
    def thickness_m(self) -> float:
        """Between the plates."""

    @property
    @abstractmethod
    def offset_m(self) -> Floats:
        """From the x and y of the blade's own sections to the rotor's."""

    @abstractmethod
    def outline_at(self, r_m: float) -> Floats:
        """The x and y of the root's section, in the rotor's axes, as a ring that `loft` takes."""

    @property
    @abstractmethod
    def solid(self) -> Solid:
        """The piece that is called the blade, before it is drilled, in the rotor's axes."""

    @property
    @abstractmethod
    def members(self) -> tuple[Member, ...]:
        """The blades first, and all else that lies outside the plates."""

    @property
    def joints(self) -> tuple[Joint, ...]:
        """Among its own members."""
        return ()

    @property
    def held(self) -> Member:
        """The member that lies on the plates. It has the holes of `bolts` and of `hub_holes`."""
        return self.members[0]

    @property
    def washer_lift_m(self) -> float:
        """How far above the root's face the washer of a root bolt comes to lie."""
        return 0.0

    def hub_holes(self, index: int) -> tuple[Hole, ...]:
        """Those of the flange's holes that reach into one root, as `bolts` are given."""
        own = (self.places[index] @ facing_upwind(0)).inverse @ facing_upwind(0)
        holes = self.flange.holes
        points = own.points([(hole.x_m, hole.y_m, 0) for hole in holes])[:, :2]
        insets = inset_m(self.flat_to(self.clamp_m), points)
        return tuple(
            Hole(x, y, hole.diameter_m)
            for hole, (x, y), inset in zip(holes, points.round(10).tolist(), insets, strict=True)
            if inset > -hole.diameter_m / 2
        )

    @property
    def blade_body(self) -> Body:
        """One blade with its root."""
        return self.members[0].own_body

    @property
    def own_sizes(self) -> dict[str, float]:
        """By path, the sizes in use of the fields that only this kind reads."""
        return {}

    @property
    def stack_m(self) -> float:
        """The thickness of the roots with their plates."""
        return self.thickness_m + self.plates * self.plate.thickness_m

    @property
    def stud_grip_m(self) -> float:
        """What the studs pass through in front of the flange."""
        return self.stack_m

    @property
    def lap_bolts(self) -> Bolts:
        """Those that join a blade to a root that is a piece of its own."""
        return NO_BOLTS

    @cached_property
    def places(self) -> tuple[Place, ...]:
        """Of each blade."""
        count = self.rotor.blades
        return tuple(turned_about(Y, 360 * index / count) for index in range(count))

    @property
    def usual_bolt_m(self) -> float:
        return nearest(self.stock.bolts_m, min(0.008 * self.rotor.radius_m, self.width_m / 8))

    @cached_property
    def bolt_m(self) -> float:
        return self.spec.bolt_diameter_m or self.usual_bolt_m

    @property
    def usual_plate_radius_m(self) -> float:
        usual = min(0.125 * self.rotor.radius_m, self.usual_reach * self.rotor.root_m)
        return max(usual, self.least_plate_radius_m)

    @cached_property
    def plate(self) -> HubPlate:
        spec, stock, radius = self.spec, self.stock, self.rotor.radius_m
        material = MATERIALS[
            self.usual_plate if spec.plate_material == "usual" else spec.plate_material
        ]
        if material is PLYWOOD:
            usual = nearest(stock.plywood_m, 0.0125 * radius)
        else:
            usual = nearest(stock.plates_m, 0.008 * radius / self.plates)
        diameter = spec.plate_diameter_m or stock.rounded_up(2 * self.usual_plate_radius_m, 2)
        return HubPlate(diameter / 2, spec.plate_thickness_m or usual, material, self.plates)

    @property
    def clamp_m(self) -> float:
        """The radius at which the root leaves the plates."""
        return min(self.plate.radius_m, _MOST_CLAMPED * self.rotor.root_m)

    @property
    def inner_m(self) -> float:
        """Where the root starts. A mitre's point is cut off within the centre hole."""
        if self.rotor.blades <= 2:
            return 0.0 if self.rotor.blades == 2 else -self.clamp_m
        return min(self.flange.centre_hole_m / 4, self.clamp_m / 2)

    @property
    def mitre_end_m(self) -> float:
        """The radius from which on the root has its whole width."""
        if self.rotor.blades <= 2:
            return self.inner_m
        return max(self.inner_m, self.width_m / 2 / math.tan(math.pi / self.rotor.blades))

    def half_width_at(self, r_m: float) -> float:
        if r_m >= self.mitre_end_m or self.rotor.blades <= 2:
            return self.width_m / 2
        return r_m * math.tan(math.pi / self.rotor.blades)

    def flat_to(self, end_m: float) -> Floats:
        """The root's outline from upwind, out to a radius, before any bending."""
        mitre_end = min(self.mitre_end_m, end_m)
        side = [(r, self.half_width_at(r)) for r in sorted({self.inner_m, mitre_end, end_m})]
        return np.array([*((r, -half) for r, half in side), *side[::-1]])

    @cached_property
    def bolts(self) -> Bolts:
        """Through one root and the plates: a pair near the rim and, given room, one further in."""
        points = []
        for radius in self.bolt_rows_m:
            across = self._across_m(radius)
            sides = (-across, across) if 2 * across >= bolt_pitch_m(self.bolt_m) else (0.0,)
            points += [(math.sqrt(radius**2 - side**2), side) for side in sides]
        return Bolts(self.bolt_m, np.array(points))

    @property
    def bolt_rows_m(self) -> tuple[float, ...]:
        """The distances of the bolts from the shaft."""
        first, last = self._first_row_m, self.plate.radius_m - self.edge * self.bolt_m
        return (last, first) if last - first >= bolt_pitch_m(self.bolt_m) else (max(first, last),)

    @property
    def fit_notices(self) -> Iterator[Notice]:
        """What cannot be made as it is given."""
        plate, root_m, stock = self.plate, self.rotor.root_m, self.stock
        circles, circle = stock.stud_circles_m, self.flange.stud_circle_m
        if plate.radius_m > root_m:
            start = self.rotor.field_at(root_m, "r_m")
            smaller = (
                self._other_plates((self.usual_plate_radius_m, _MOST_CLAMPED * root_m))
                if self.spec.plate_diameter_m
                else other_circle(below(circles, circle))
            )
            yield misfit(
                "hub.plate_diameter_m" if self.spec.plate_diameter_m else start,
                msg("The hub plates cover the blades"),
                msg(
                    "The hub plates reach to a radius of {plates}, but the blade starts at "
                    "{start}, which leaves no room for its root. Start the blade further out, or "
                    "take a smaller hub.",
                    plates=Q.SIZE.of(plate.radius_m, ".0f"),
                    start=Q.SIZE.of(root_m, ".0f"),
                ),
                smaller,
                self._further_out,
            )
        elif plate.radius_m < self.least_plate_radius_m - 1e-9:
            yield misfit(
                "hub.plate_diameter_m",
                msg("The hub plates are too small"),
                msg(
                    "The hub plates need a diameter of {least} for their bolts.",
                    least=Q.SIZE.of(2 * self.least_plate_radius_m, ".0f"),
                ),
                self._other_plates((self.least_plate_radius_m, self.usual_plate_radius_m)),
            )
        room = (self.half_width_at(r) - abs(across) for r, across in self.bolts.points_m)
        if any(each < self.bolt_m for each in room):
            yield misfit(
                "hub.bolt_diameter_m",
                msg("The roots are too narrow for their bolts"),
                msg(
                    "The blades' roots are too narrow for their bolts. Take thinner bolts, or a "
                    "wider stud circle, which moves them outward."
                ),
                thinner_bolts(
                    "hub.bolt_diameter_m", below(stock.bolts_m, min(self.bolt_m, self.width_m / 2))
                ),
                other_circle(from_up(circles, circle + stock.step_m)),
            )

    def _other_plates(self, radii_m: Iterable[float]) -> Ladder:
        return trying(
            "hub.plate_diameter_m",
            (self.stock.rounded_up(2 * radius, 2) for radius in radii_m),
            lambda size: msg("Use plates {size} across", size=Q.SIZE.of(size)),
        )

    def _further_out(self, project: Project, _: Job) -> Iterator[Remedy]:
        start_m = self.stock.round_size(self.plate.radius_m / _MOST_CLAMPED)
        yield Remedy(
            msg("Start the blade at a radius of {radius}", radius=Q.SIZE.of(start_m)),
            self._starting_at(project, start_m),
            msg("The blade gets shorter at its root, so the rotor may start later."),
        )

    def _starting_at(self, project: Project, start_m: float) -> dict[str, object]:
        """The last station within this radius moves out to it, and any before that one go."""
        stations = value_at(project, "rotor.blade.stations")
        last = sum(each.r_m <= start_m for each in stations) - 1
        moved = stations[last].model_copy(update={"r_m": start_m})
        return {"rotor.blade.stations": (moved, *stations[last + 1 :])}

    @property
    def least_plate_radius_m(self) -> float:
        return self._first_row_m + self.edge * self.bolt_m

    @property
    def _first_row_m(self) -> float:
        """Where a spanner on a bolt clears the flange and the studs' nuts."""
        spanner = thread_of(self.bolt_m).spanner_m + PLAY_M
        taken = max(self.flange.diameter_m, 2 * self.flange.nut_reach_m)
        return (taken + max(NUT_PITCH * self.bolt_m, spanner)) / 2

    def _across_m(self, radius_m: float) -> float:
        """Half way to the root's edge, and near enough to its middle for the plates to hold."""
        return min(self.half_width_at(0.85 * radius_m) / 2, 0.4 * radius_m)
