"""The guyed tower with every size settled. Those that the user leaves open are rules of thumb."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.machine import Machine
from windesigner.machine.strength import PA_PER_MPA
from windesigner.model.materials import STEEL, Pipe, pipe_mass_kg
from windesigner.model.stock import INCH_M, Stock, nearest
from windesigner.model.tower import LEAST_SPAN_M, MOST_LEVELS, GuyedPipe
from windesigner.physics.arrays import Floats
from windesigner.physics.strength.guyed_mast import (
    GuyedMast,
    Raising,
    euler_load_n,
    rope_breaking_n,
    rope_stiffness_n,
)
from windesigner.physics.strength.sections import Round

WANTED_GIN_POLE = 3.0  # against buckling: twice for jerks, and half as much again
_ROPES_M = {
    "metric": tuple(mm / 1000 for mm in (3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24)),
    "inch": tuple(round(n * INCH_M / 16, 9) for n in (2, 3, 4, 5, 6, 7, 8, 10, 12, 16)),
}
_LARGE_PIPES = (  # schedule 40, beyond the workshop's stock
    Pipe('8"', 0.2191, 0.0082),
    Pipe('10"', 0.2731, 0.0093),
    Pipe('12"', 0.3239, 0.0103),
)
_USUAL_SPAN = 65  # pipe diameters


def section_of(pipe: Pipe) -> Round:
    return Round(pipe.diameter_m, pipe.wall_m)


@dataclass(frozen=True, eq=False)
class Tower:
    """It is calculated as one pipe from the ground to the middle of the rotor."""

    machine: Machine
    spec: GuyedPipe

    @property
    def stock(self) -> Stock:
        return self.machine.rotor.shop.stock_sizes

    @property
    def ropes_m(self) -> tuple[float, ...]:
        """The diameters that wire rope is sold in."""
        return _ROPES_M[self.machine.rotor.shop.stock]

    @property
    def pipes(self) -> tuple[Pipe, ...]:
        """Those that are sold, the thinnest first."""
        return *self.stock.pipes, *_LARGE_PIPES

    @property
    def height_m(self) -> float:
        return self.machine.storm.hub_height_m

    @property
    def pipe_top_m(self) -> float:
        """Where the pipe itself ends: under the yaw pipe, or under a Darrieus rotor's stand."""
        return self.height_m + self.machine.tower_top_m

    @property
    def sweep_m(self) -> float:
        """The height of the lowest thing that turns."""
        return min(self.height_m - self.machine.rotor.reach_m, self.pipe_top_m)

    @property
    def usual_gap_m(self) -> float:
        """From there down to the highest guys."""
        return min(max(0.2 * self.machine.rotor.reach_m, 0.2), 0.5)

    @property
    def _size(self) -> float:
        """Of the rotor, beside one of 2.4 m."""
        return math.sqrt(self.machine.rotor.radius_m * self.machine.rotor.reach_m) / 1.2

    @cached_property
    def pipe(self) -> Pipe:
        given, wall = self.spec.pipe_diameter_m, self.spec.pipe_wall_m
        pipe = self.stock.pipe(given) if given else self.stock.pipe_near(0.0889 * self._size**0.8)
        if wall is None or math.isclose(wall, pipe.wall_m):
            return pipe
        return Pipe("", pipe.diameter_m, min(wall, pipe.diameter_m / 2))

    @property
    def bore_m(self) -> float:
        return self.pipe.diameter_m - 2 * self.pipe.wall_m

    @property
    def cable_hole_m(self) -> float:
        """The diameter of the opening near the foot, where the pipe is hardly bent."""
        usual, cable = min(0.6 * self.bore_m, 0.05), self.machine.cable
        needed = min(cable.through(usual).hole_m, 0.85 * self.bore_m) if cable else 0.0
        return self.stock.round_size(max(usual, needed))

    @property
    def cable_exit_m(self) -> Floats:
        """The point on the axis, in the machine's axes, at which the cable turns out towards +y."""
        above_ground = self.stock.round_size(0.3 + 3 * self.pipe.diameter_m)
        return np.array([0.0, 0.0, above_ground - self.height_m])

    @property
    def stub(self) -> Pipe | None:
        """The pipe that the head turns on, which stands in the tower's top."""
        frame = self.machine.frame
        return frame.stock.pipe_within(frame.yaw_pipe) if frame else None

    def takes_stub(self, pipe: Pipe) -> bool:
        """Whether the stub, if there is one, goes into this pipe."""
        return not (stub := self.stub) or stub.diameter_m <= pipe.diameter_m - 2 * pipe.wall_m

    @property
    def mass_kg_m(self) -> float:
        return pipe_mass_kg(1.0, self.pipe.diameter_m, self.pipe.wall_m)

    def even_heights_m(self, levels: int) -> tuple[float, ...]:
        """So many levels of guys, or as many as there is room for, to round heights."""
        top = max(math.floor(20 * (self.sweep_m - self.usual_gap_m) + 1e-6) / 20, LEAST_SPAN_M)
        count = max(1, min(levels, MOST_LEVELS, int(top / (2 * LEAST_SPAN_M))))
        return tuple(round(top * (level + 1) / count, 2) for level in range(count))

    @cached_property
    def guy_heights_m(self) -> Floats:
        usual = math.ceil(self.sweep_m / (_USUAL_SPAN * self.pipe.diameter_m))
        return np.array(self.spec.guy_heights_m or self.even_heights_m(usual))

    @property
    def anchor_radius_m(self) -> float:
        return self.spec.anchor_radius_m or max(self.height_m / 2, LEAST_SPAN_M)

    @property
    def guy_diameter_m(self) -> float:
        return self.spec.guy_diameter_m or nearest(self.ropes_m, 0.006 * self._size)

    @property
    def pretension_n(self) -> float:
        return self.spec.pretension * rope_breaking_n(self.guy_diameter_m)

    @cached_property
    def head_mass_kg(self) -> float:
        return self.spec.head_mass_kg or self.machine.carried_body.mass_kg

    @property
    def stands(self) -> bool:
        """Whether every guy meets the mast."""
        return bool(self.guy_heights_m[-1] <= self.height_m - LEAST_SPAN_M)

    @cached_property
    def mast(self) -> GuyedMast:
        """To be solved only if it `stands`."""
        return GuyedMast(
            self.height_m,
            section_of(self.pipe),
            PA_PER_MPA * STEEL.modulus_mpa,
            self.mass_kg_m,
            self.head_mass_kg,
            self.guy_heights_m,
            self.anchor_radius_m,
            rope_stiffness_n(self.guy_diameter_m),
        )

    @property
    def gin_pole_m(self) -> float:
        """By default it comes down on an anchor, and the winch pulls there."""
        return self.spec.gin_pole_m or self.anchor_radius_m

    @property
    def winch_distance_m(self) -> float:
        return self.spec.winch_distance_m or self.gin_pole_m

    @cached_property
    def raising(self) -> Raising:
        lengths = float(self.guy_heights_m[-1]), self.gin_pole_m, self.winch_distance_m
        return Raising(self.height_m, self.mass_kg_m, self.head_mass_kg, *lengths)

    def gin_pole_bears_n(self, pipe: Pipe) -> float:
        """The lesser of the loads at which it buckles and at which it yields."""
        section = section_of(pipe)
        stiffness = PA_PER_MPA * STEEL.modulus_mpa * section.second_moment
        crushes = PA_PER_MPA * self.machine.grades.pipe_mpa * section.area
        return min(euler_load_n(stiffness, self.raising.gin_pole_m), crushes)

    @cached_property
    def gin_pole(self) -> Pipe:
        """Unless it is given, the thinnest stock pipe that will do."""
        if given := self.spec.gin_pole_diameter_m:
            return self.stock.pipe(given)
        needed = WANTED_GIN_POLE * self.raising.gin_pole_compression_n
        enough = (pipe for pipe in self.stock.pipes if self.gin_pole_bears_n(pipe) >= needed)
        return next(enough, self.stock.pipes[-1])


def tower_of(machine: Machine) -> Tower | None:
    return Tower(machine, machine.tower_spec) if machine.tower_spec else None
