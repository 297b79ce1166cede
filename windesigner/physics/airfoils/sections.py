"""Outlines of blade sections at unit chord, and their thickness and camber.

An outline is a pair of arrays (x, y) in Selig order: from the trailing edge over the upper
surface to the nose, and back along the lower surface. All lengths are fractions of the chord.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from windesigner.physics.arrays import Floats

POINTS_PER_SIDE = 61
NOSE = 0.05
PLATE_TAPER = 0.1
"""The length over which a plate's tail thins to an edge."""


@dataclass(frozen=True, eq=False)
class Proportions:
    """The greatest thickness and camber of an outline, where they lie, and its mean line."""

    thickness: float
    thickness_position: float
    camber: float
    camber_position: float
    x: Floats
    upper: Floats
    lower: Floats

    @property
    def mean_line(self) -> Floats:
        """Halfway between the two surfaces, at `x`."""
        return (self.upper + self.lower) / 2


def naca_four_digit(
    camber: float, camber_position: float, thickness: float
) -> tuple[Floats, Floats]:
    """The outline of a NACA four-digit section: (0.04, 0.4, 0.12) is the NACA 4412.

    The mean line is two parabolas that meet at `camber_position`, which must lie between 0 and 1
    unless there is no camber. These are Todor's formulas 42 and 43 with the divisors p² and
    (1 − p)² that the paper leaves out. The thickness is his formula 39, which leaves the tail
    slightly open. It is laid off at right angles to the mean line, where his formulas 44 and 45
    add it square to the chord.
    """
    x = _cosine_spacing(POINTS_PER_SIDE)
    polynomial = np.polyval([-0.1015, 0.2843, -0.3516, -0.1260, 0.0], x)
    half_thickness = 5 * thickness * (0.2969 * np.sqrt(x) + polynomial)
    if camber == 0:
        return _clothe(x, np.zeros_like(x), np.zeros_like(x), half_thickness)
    span = np.where(x < camber_position, camber_position, 1 - camber_position)
    mean_line = camber * (1 - ((x - camber_position) / span) ** 2)
    slope = np.arctan(2 * camber * (camber_position - x) / span**2)
    return _clothe(x, mean_line, slope, half_thickness)


def plate_outline(
    camber: float, thickness: float, taper: float = PLATE_TAPER
) -> tuple[Floats, Floats]:
    """The outline of a sheet bent to a circular arc, with a round nose and a tapered tail.

    A camber of 0 gives a flat plate; it must stay under 0.5, the half circle. The arc is that of
    KD 617 formula 2; the nose and the tail are ours.
    """
    along = _cosine_spacing(POINTS_PER_SIDE)
    # KD 617 formula 2 reduces to camber = ½ tan(½ half_angle).
    half_angle = 2 * np.arctan(2 * camber)
    slope = (1 - 2 * along) * half_angle
    if camber == 0:
        x, mean_line = along, np.zeros_like(along)
    else:
        radius = 0.5 / np.sin(half_angle)
        x = 0.5 - radius * np.sin(slope)
        mean_line = radius * (np.cos(slope) - np.cos(half_angle))
    nose = np.minimum(along, thickness / 2)
    tail = np.minimum((1 - along) / taper, 1)
    return _clothe(x, mean_line, slope, np.sqrt(nose * (thickness - nose)) * tail * (2 - tail))


def proportions(x: ArrayLike, y: ArrayLike) -> Proportions:
    """Measure an outline whose chord lies on the x axis.

    Thickness is taken at right angles to the mean line, so a bent sheet has its own. The camber
    is negative where the mean line lies mainly below the chord.
    """
    xs, ys = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
    nose = int(np.argmin(xs))
    stations = np.linspace(xs[nose], xs.max(), 201)
    first = np.interp(stations, np.maximum.accumulate(xs[nose::-1]), ys[nose::-1])
    second = np.interp(stations, np.maximum.accumulate(xs[nose:]), ys[nose:])
    upper, lower = np.maximum(first, second), np.minimum(first, second)
    mean_line = (upper + lower) / 2
    slope = np.arctan2(np.gradient(mean_line), np.gradient(stations))
    # Within the round of the nose, halfway between the surfaces is not the true mean line.
    thickness = np.where(stations > NOSE, (upper - lower) * np.cos(slope), 0)
    thickest, highest = np.argmax(thickness), np.argmax(np.abs(mean_line))
    return Proportions(
        thickness=float(thickness[thickest]),
        thickness_position=float(stations[thickest]),
        camber=float(mean_line[highest]),
        camber_position=float(stations[highest]),
        x=stations,
        upper=upper,
        lower=lower,
    )


def _cosine_spacing(count: int) -> Floats:
    return np.asarray((1 - np.cos(np.linspace(0, np.pi, count))) / 2)


def _clothe(
    x: Floats, mean_line: Floats, slope: Floats, half_thickness: Floats
) -> tuple[Floats, Floats]:
    """Lay a thickness off on both sides of a mean line whose slope is given in radians."""
    dx, dy = half_thickness * np.sin(slope), half_thickness * np.cos(slope)
    return (
        np.concatenate([(x - dx)[::-1], (x + dx)[1:]]),
        np.concatenate([(mean_line + dy)[::-1], (mean_line - dy)[1:]]),
    )
