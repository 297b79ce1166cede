"""How pipe blades are set out on their pipe."""

import math
from dataclasses import dataclass
from functools import cached_property

from windesigner.machine.hub.pipe import PipeRoot
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.pipe_nesting import PipeNest, nest_blades


@dataclass(frozen=True, eq=False)
class PipeCut:
    """The piece that is sawn out, on the outside of the unrolled pipe."""

    root: PipeRoot

    @property
    def rotor(self) -> PipeRotor:
        return self.root.rotor

    @property
    def edges_m(self) -> Floats:
        """A row for each corner: its radius, and both edges ahead of the bolt line."""
        return self.root.edges_m

    @property
    def length_m(self) -> float:
        """Of the piece of pipe: the blade's, up to the next millimetre or sixteenth of an inch."""
        return self.root.stock.rounded_up(float(self.edges_m[-1, 0] - self.edges_m[0, 0]))

    @property
    def girth_m(self) -> float:
        return math.pi * self.rotor.blade.diameter_m

    @cached_property
    def nest(self) -> PipeNest:
        return nest_blades(self.edges_m, self.girth_m, self.rotor.shop.kerf_m)

    @property
    def per_length(self) -> int:
        """The blades that lie side by side round the pipe."""
        return len(self.nest.lines_m)

    @property
    def lengths_needed(self) -> int:
        return math.ceil(self.rotor.blades / self.per_length)

    @property
    def needed_m(self) -> float:
        """Of pipe, for one rotor."""
        return (
            self.lengths_needed * (self.length_m + self.rotor.shop.kerf_m) - self.rotor.shop.kerf_m
        )

    @property
    def per_pipe(self) -> int:
        """The blades that the whole pipe gives."""
        kerf_m = self.rotor.shop.kerf_m
        lengths = (self.rotor.blade.pipe_length_m + kerf_m) / (self.length_m + kerf_m)
        return self.per_length * math.floor(lengths + 1e-9)


def pipe_cut(machine: Machine) -> PipeCut:
    """The cut of a machine that has pipe blades, with their roots."""
    assert machine.hub and isinstance(machine.hub.root, PipeRoot)
    return PipeCut(machine.hub.root)
