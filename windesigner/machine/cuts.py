"""What is cut from a piece, in the piece's own axes. Equal cuts compare equal, for caching.

A round piece is a polygon with the area of its circle, so it has its true mass. A round cut is a
polygon whose flats clear the corners of that one, so a piece of the same size fits at any turn.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.places import Place, pointing
from windesigner.machine.solids import Solid, corner_share, lathe, prism

SIDES = 48  # of a round piece
Numbers = tuple[float, ...]


def numbers(values: ArrayLike) -> Numbers:
    """Rounded, so that the noise of a turn does not make equal cuts differ."""
    return tuple(np.asarray(values, dtype=float).round(10).tolist())


def running_fit_m(diameter_m: float) -> float:
    """The least bore of a pipe or a turned piece in which the facets of this diameter turn."""
    return 1.004 * diameter_m


def _cut_sides(diameter_m: float) -> int:
    return 24 if diameter_m < 0.015 else 48 if diameter_m < 0.04 else 96


def as_cut_m(diameter_m: float) -> float:
    """The diameter of the circle with the area of a round cut's polygon."""
    sides = _cut_sides(diameter_m)
    return diameter_m * corner_share(SIDES) / math.cos(math.pi / sides) / corner_share(sides)


@dataclass(frozen=True)
class Drill:
    """A round cut: a hole, or the saddle for a pipe. It runs half its length each way."""

    middle_m: Numbers
    along: Numbers
    diameter_m: float
    length_m: float

    @property
    def solid(self) -> Solid:
        sides = _cut_sides(self.diameter_m)
        radius, half = as_cut_m(self.diameter_m) / 2, self.length_m / 2
        tool = lathe([(0, -half), (radius, -half), (radius, half), (0, half)], sides)
        return pointing(self.middle_m, self.along).solid(tool)


@dataclass(frozen=True)
class Notch:
    """An outline, cut from z = 0 up to a depth in its own place: a slot, a notch or a mitre."""

    outline_m: tuple[Numbers, ...]
    depth_m: float
    origin_m: Numbers
    axes: tuple[Numbers, ...]

    @property
    def solid(self) -> Solid:
        place = Place(np.array(self.origin_m), np.array(self.axes))
        return place.solid(prism(np.array(self.outline_m), self.depth_m))


Cut = Drill | Notch


def drill(
    piece: Place, middle_m: ArrayLike, along: ArrayLike, diameter_m: float, length_m: float
) -> Drill:
    """For a piece at this place, from a point and a direction in the axes that it is placed in."""
    direction = piece.axes @ np.asarray(along)
    return Drill(numbers(piece.inverse.points(middle_m)), numbers(direction), diameter_m, length_m)


def notch(piece: Place, tool: Place, outline_m: ArrayLike, depth_m: float) -> Notch:
    """For a piece at this place, by a tool that is placed in the same axes."""
    own = piece.inverse @ tool
    outline = tuple(map(numbers, np.asarray(outline_m)))
    return Notch(outline, depth_m, numbers(own.origin_m), tuple(map(numbers, own.axes)))
