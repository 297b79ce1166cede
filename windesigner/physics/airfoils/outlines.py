"""Puts any outline on its chord line, and draws a fair curve through its points.

An outline is a pair of arrays (x, y) in Selig order, at any scale. Its chord line runs from the
nose to the middle of the trailing edge.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from windesigner.physics.arrays import Floats

PANELS_PER_SIDE = 80
_ON_THE_MARK = 5e-4  # of the chord
# A round nose has no one foremost point. A NACA section's chord line ends a little below it.
_NOSE_DOUBT_DEG = 0.5


@dataclass(frozen=True, eq=False)
class Normalised:
    """An outline with its nose at (0, 0) and its tail at (1, 0), and how it lay before."""

    x: Floats
    y: Floats
    tilt_deg: float  # of the chord line against the x axis, positive with the nose up
    chord: float


def is_normal(x: Sequence[float] | Floats, y: Sequence[float] | Floats) -> bool:
    """Whether an outline passes through (0, 0) and has its tail at (1, 0)."""
    tail_miss = math.hypot((x[0] + x[-1]) / 2 - 1, (y[0] + y[-1]) / 2)
    return max(min(map(math.hypot, x, y)), tail_miss) <= _ON_THE_MARK


def normalised(x: ArrayLike, y: ArrayLike) -> Normalised:
    """Shift, turn and scale an outline. One that is on its chord line already stays as it is.

    The nose is the point furthest from the tail; but if the level line through the tail leaves
    the outline within half a degree of that, it is the chord line.
    """
    points = np.column_stack([x, y]).astype(float)
    tail = (points[0] + points[-1]) / 2
    furthest = points[np.argmax(np.hypot(*(points - tail).T))]
    at_marks = is_normal(*points.T)
    # An outline that does not run from its tail to a nose and back has no chord line to find.
    if at_marks or tail[0] - furthest[0] < 0.5 * np.ptp(points[:, 0]) or np.ptp(points[:, 0]) == 0:
        return Normalised(points[:, 0], points[:, 1], 0.0, 1.0)
    nose = furthest
    if abs(_tilt_deg(nose, tail)) <= _NOSE_DOUBT_DEG:
        nose = _level_nose(points, tail, furthest)
    along = tail - nose
    axes = np.array([along, [-along[1], along[0]]]) / (along @ along)
    new_x, new_y = axes @ (points - nose).T
    return Normalised(new_x, new_y, _tilt_deg(nose, tail), float(np.hypot(*along)))


def faces(x: Floats, y: Floats, shares: Floats) -> tuple[Floats, Floats, Floats]:
    """x, and the heights of the upper and lower faces, at shares of the outline's length."""
    nose, length = int(np.argmin(x)), float(np.ptp(x)) or 1.0
    heights = []
    for side in (slice(nose, None, -1), slice(nose, None)):
        # Against √x a round nose is a straight line, so few points still give a fair curve.
        roots, first = np.unique(np.sqrt((x[side] - x[nose]) / length), return_index=True)
        heights.append(
            _monotone_cubic(np.minimum(np.sqrt(shares), roots[-1]), roots, y[side][first])
        )
    return x[nose] + shares * length, np.maximum(*heights), np.minimum(*heights)


def repanelled(x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
    """The curve of `faces` at cosine spacing, so that a fit is not led by the given points."""
    shares = (1 - np.cos(np.linspace(0, np.pi, PANELS_PER_SIDE + 1))) / 2
    along, upper, lower = faces(np.asarray(x, dtype=float), np.asarray(y, dtype=float), shares)
    return np.append(along[::-1], along[1:]), np.append(upper[::-1], lower[1:])


def zero_lift_deg(x: Floats, y: Floats) -> float:
    """The angle of zero lift of a normalised outline, in degrees; good to about 1°.

    Thin-airfoil theory: α₀ = (1/π)·∫ (dy/dx)·(1 − cos θ) dθ along the mean line, with
    x = ½(1 − cos θ). It leaves out thickness and viscosity.
    """
    theta = np.linspace(0, np.pi, 61)
    along, upper, lower = faces(x, y, (1 - np.cos(theta)) / 2)
    slope = np.diff(upper + lower) / 2 / np.diff(along)
    return float(np.degrees(slope @ np.diff(theta - np.sin(theta)) / np.pi))


def _tilt_deg(nose: Floats, tail: Floats) -> float:
    return float(np.degrees(np.arctan2(nose[1] - tail[1], tail[0] - nose[0])))


def _level_nose(points: Floats, tail: Floats, furthest: Floats) -> Floats:
    """The foremost place where the outline crosses the level of its tail, if that is the nose."""
    x, above = points[:, 0], points[:, 1] - tail[1]
    at = np.flatnonzero((above[:-1] * above[1:] <= 0) & (above[:-1] != above[1:]))
    crossings = x[at] + (x[at + 1] - x[at]) * above[at] / (above[at] - above[at + 1])
    foremost = crossings.min(initial=np.inf)
    is_nose = foremost - furthest[0] < 0.005 * (tail[0] - furthest[0])
    return np.array([foremost, tail[1]]) if is_nose else furthest


def _monotone_cubic(at: Floats, x: Floats, y: Floats) -> Floats:
    """SciPy's `PchipInterpolator`, whose import would hold up the first drawing."""
    if x.size < 3:
        return np.asarray(np.interp(at, x, y))
    steps = np.diff(x)
    slopes = np.diff(y) / steps
    before, after = 2 * steps[1:] + steps[:-1], steps[1:] + 2 * steps[:-1]
    product, mixed = slopes[:-1] * slopes[1:], before * slopes[1:] + after * slopes[:-1]
    inner = np.divide(
        (before + after) * product, mixed, out=np.zeros_like(mixed), where=product > 0
    )
    tangents = np.r_[_end_slope(steps, slopes), inner, _end_slope(steps[::-1], slopes[::-1])]
    cell = np.clip(np.searchsorted(x, at) - 1, 0, steps.size - 1)
    share, slope = (at - x[cell]) / steps[cell], slopes[cell]
    bow = (1 - share) * (tangents[cell] - slope) - share * (tangents[cell + 1] - slope)
    return np.asarray(y[cell] + steps[cell] * share * (slope + (1 - share) * bow))


def _end_slope(steps: Floats, slopes: Floats) -> float:
    """That of a parabola through the first three points, held to keep the curve monotone."""
    slope = slopes[0] + steps[0] * (slopes[0] - slopes[1]) / (steps[0] + steps[1])
    low, high = sorted((0.0, 3 * slopes[0]))
    return float(np.clip(slope, low, high))
