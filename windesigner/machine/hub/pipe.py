"""The root of a pipe blade: the pipe itself, continued inward and bolted to one disc."""

import math
from functools import cached_property

import numpy as np

from windesigner.machine.hub.drilled import Drilled, swarf, through
from windesigner.machine.hub.root import NUT_PITCH, Bolts, Root
from windesigner.machine.members import Hole, Member
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.solids import Solid, loft
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg


class PipeRoot(Root[PipeRotor]):
    """It keeps the edges of the first station, but for the mitres, and starts outside the studs.

    Its back touches the disc along the bolt line only, so the bolts stand in one row.
    """

    plates = 1
    edge = 2.0
    usual_reach = 0.9

    @property
    def width_m(self) -> float:
        """Round the outside of the pipe."""
        return float(self.rotor.outer_radius_m * np.ptp(self.rotor.edge_angles(self.rotor.root_m)))

    @property
    def thickness_m(self) -> float:
        return self.rotor.blade.wall_m

    @property
    def offset_m(self) -> Floats:
        return np.zeros(2)

    @property
    def stud_grip_m(self) -> float:
        return self.plate.thickness_m

    @property
    def inner_m(self) -> float:
        return min(self._clear_of_studs_m, self.clamp_m / 1.2)

    @property
    def least_plate_radius_m(self) -> float:
        return self._first_row_m + (NUT_PITCH + self.edge) * self.bolt_m

    @property
    def usual_plate_radius_m(self) -> float:
        usual = min(0.2 * self.rotor.radius_m, self.usual_reach * self.rotor.root_m)
        return max(usual, self.least_plate_radius_m)

    @cached_property
    def bolts(self) -> Bolts:
        first = self._first_row_m
        last = max(self.plate.radius_m - self.edge * self.bolt_m, first + NUT_PITCH * self.bolt_m)
        radii = np.linspace(first, last, 3 if last - first >= 7 * self.bolt_m else 2)
        return Bolts(self.bolt_m, np.column_stack([radii, 0 * radii]))

    def edges_at(self, r_m: float) -> tuple[float, float]:
        """The trailing and the leading edge, round the outside and ahead of the bolt line."""
        rotor = self.rotor
        own = rotor.outer_radius_m * np.array(rotor.edge_angles(max(r_m, rotor.root_m)))
        if r_m >= rotor.root_m:
            return float(own[0]), float(own[1])
        # The bolts need their margin, even if the blade itself lies to one side of their line.
        margin = self.edge * self.bolt_m
        held = np.array([min(own[0], -margin), max(own[1], margin)])
        if rotor.blades > 2:
            room = 0.95 * min(r_m, self.clamp_m) * math.tan(math.pi / rotor.blades)
            held = held.clip(-room, room)
        share = max(0.0, (r_m - self.clamp_m) / (rotor.root_m - self.clamp_m))
        trailing, leading = ((1 - share) * held + share * own).tolist()
        return trailing, leading

    def half_width_at(self, r_m: float) -> float:
        trailing, leading = self.edges_at(r_m)
        return min(-trailing, leading)

    @cached_property
    def edges_m(self) -> Floats:
        """The whole piece to saw out: rows of a radius and both edges, joined straight."""
        inside = [r for r in (self.inner_m, self.clamp_m) if r < self.rotor.root_m]
        return np.array([(r, *self.edges_at(r)) for r in (*inside, *self.rotor.corners.r_m)])

    def outline_at(self, r_m: float) -> Floats:
        radii, *edges = self.edges_m.T
        trailing, leading = (
            np.interp(r_m, radii, edge) / self.rotor.outer_radius_m for edge in edges
        )
        return self.rotor.ring(float(trailing), float(leading))

    @cached_property
    def solid(self) -> Solid:
        corners = self.edges_m[:, 0]
        radii = np.interp(np.arange(0, len(corners) - 0.9, 0.25), range(len(corners)), corners)
        return loft(np.array([np.insert(self.outline_at(r), 2, r, axis=1) for r in radii]))

    @cached_property
    def members(self) -> tuple[Member, ...]:
        half = self.thickness_m / 2
        drills = tuple(
            through(np.array([0, -half, hole.x_m]), np.array([0, half, hole.x_m]), hole.diameter_m)
            for hole in self.bolts.holes
        )
        form = Drilled(self.solid, drills, self.solid.body(1.0) + swarf(drills))
        return (Member("blade", msg("Blade"), form, self.places, self.rotor.material),)

    @property
    def washer_lift_m(self) -> float:
        """It bridges the hollow."""
        inside_m = self.rotor.outer_radius_m - self.thickness_m
        return thread_of(self.bolt_m).washer_lift_m(inside_m)

    def hub_holes(self, index: int) -> tuple[Hole, ...]:
        return ()

    @property
    def _clear_of_studs_m(self) -> float:
        return (self.flange.stud_circle_m + NUT_PITCH * self.flange.stud_diameter_m) / 2

    @property
    def _first_row_m(self) -> float:
        return max(self._clear_of_studs_m + self.edge * self.bolt_m, super()._first_row_m)
