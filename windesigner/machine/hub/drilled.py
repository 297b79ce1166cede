"""Lofts with holes. They weigh themselves in closed form, so that no curve waits for a drill."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from windesigner.machine.booleans import manifold_of, solid_of, without
from windesigner.machine.cuts import Drill, numbers
from windesigner.machine.masses import Body, block
from windesigner.machine.members import NOTHING, Shaped
from windesigner.machine.pieces.forms import Bent
from windesigner.machine.solids import Solid, loft
from windesigner.physics.arrays import Floats

_RUN_ON = 4.0  # diameters


def through(start_m: Floats, end_m: Floats, diameter_m: float) -> Drill:
    """The hole from one face to the other. It runs on a little, for faces that are not flat."""
    depth = float(np.linalg.norm(end_m - start_m))
    along = numbers((end_m - start_m) / depth)
    return Drill(numbers((start_m + end_m) / 2), along, diameter_m, depth + _RUN_ON * diameter_m)


def swarf(drills: Iterable[Drill]) -> Body:
    """What holes from `through` take away at unit density, as a negative mass."""
    found = NOTHING
    for each in drills:
        depth = each.length_m - _RUN_ON * each.diameter_m
        volume = math.pi / 4 * each.diameter_m**2 * depth
        found += block(-volume, each.middle_m, depth * np.array(each.along))
    return found


def _drilled(blank: Solid, drills: Iterable[Drill]) -> Solid:
    """A crumb that the holes part from a mitre's point falls away."""
    cut = without(blank, (each.solid for each in drills))
    bits = manifold_of(cut).decompose()
    if len(bits) < 2:
        return cut
    largest = max(bits, key=lambda bit: bit.volume())
    return solid_of(largest) if largest.volume() > 0.99 * cut.volume_m3 else cut


@dataclass(frozen=True, eq=False)
class Drilled(Shaped):
    """`volume` is its body at unit density."""

    blank: Solid
    drills: tuple[Drill, ...]
    volume: Body

    def _make(self) -> Solid:
        return _drilled(self.blank, self.drills)

    def body(self, density_kg_m3: float) -> Body:
        if self.volume.mass_kg <= 0:  # holes that do not fit are flagged
            return self.blank.body(density_kg_m3)
        return self.volume * density_kg_m3


@dataclass(frozen=True, eq=False)
class Strip(Bent):
    """Bent only across its length. It keeps the mass of the flat, and all but keeps its inertia."""

    sections: Callable[[], Floats]  # rings on the flat, from end to end

    def _make(self) -> Solid:
        rings = self.sections()
        blank = loft(self.bend(rings.reshape(-1, 3)).reshape(rings.shape))
        levels = (0.0, self.flat.thickness_m)
        drills = []
        for hole in self.flat.holes:
            back, face = self.bend(np.array([(hole.x_m, hole.y_m, z) for z in levels]))
            drills.append(through(back, face, hole.diameter_m))
        return _drilled(blank, drills)

    def body(self, density_kg_m3: float) -> Body:
        return self.flat.body(density_kg_m3)
