"""Continue a polar from its given points round the whole circle of angles of attack.

Viterna and Corrigan's formulas, in their common form; their paper was not consulted. From the last
given point to 90°, with A and B chosen to meet that point,

    Cl = Cd₉₀·sin α·cos α + A·cos²α/sin α,    Cd = Cd₉₀·sin²α + B·cos α.

It is an estimate, for steady flow past the stall. Angles are in degrees. The rules for a polar that
ends before 10° or after 88°, and for reversed flow, are ours.
"""

from collections.abc import Sequence
from itertools import accumulate, chain, pairwise

import numpy as np

from windesigner.physics.arrays import Floats

Column = Sequence[float] | Floats
Given = tuple[Column, Column, Column]
Whole = tuple[Floats, Floats, Floats]

USUAL_ASPECT_RATIO = 15.0
ENDLESS_ASPECT_RATIO = 50.0
"""From here on a blade counts as two-dimensional, as the Darrieus theory takes it."""

# Viterna's lift divides by sin α, so a polar that ends before stall is first led to a stall point.
_EARLIEST_STALL_DEG = 10.0
_LIFT_SLOPE_PER_DEG = 0.1
_ASSUMED_STALL_LIFT = 0.8
# And his terms divide by cos α, so a polar that ends later than this fades straight into the plate.
_LATEST_END_DEG = 88.0

_GRID_DEG = np.concatenate(
    [np.arange(_EARLIEST_STALL_DEG, 30), np.arange(30.0, 90, 2), np.arange(90.0, 181, 5)]
)
_SIN = np.sin(np.radians(_GRID_DEG))
_COS = np.cos(np.radians(_GRID_DEG))
_FORWARD_COS = np.where(_GRID_DEG < 90, _COS, 0.0)
_REVERSED_SHARE = np.where(_GRID_DEG > 90, _COS**2, 0.0)
_NONE = np.zeros_like(_GRID_DEG)

# Every continuation is a weighted sum of these rows of (angle, lift, drag): the angles alone, a
# flat plate, the lift and the drag at 180°, and Viterna's two terms that fade out by 90°.
_TERMS = np.array(
    [
        (_GRID_DEG, _NONE, _NONE),
        (_NONE, np.where(_GRID_DEG % 90 == 0, 0.0, _SIN * _COS), _SIN**2),
        (_NONE, _REVERSED_SHARE, _NONE),
        (_NONE, _NONE, _REVERSED_SHARE),
        (_NONE, _FORWARD_COS**2 / np.maximum(_SIN, 0.1), _NONE),
        (_NONE, _NONE, _FORWARD_COS),
    ]
).reshape(6, -1)
_MIRROR = np.array([[-1.0], [-1.0], [1.0]])


def broadside_drag(aspect_ratio: float) -> float:
    """Cd₉₀ = 1.11 + 0.018·AR of a blade whose length is AR chords (Viterna and Corrigan).

    From AR = 50 on it stays at 2.01.
    """
    return 1.11 + 0.018 * min(aspect_ratio, ENDLESS_ASPECT_RATIO)


def extend_polar(
    alpha_deg: Column, cl: Column, cd: Column, aspect_ratio: float = USUAL_ASPECT_RATIO
) -> Whole:
    """Return angles (degrees, rising from −180 to 180), Cl and Cd, for linear interpolation.

    The given points, whose angles must rise, are kept as they are. From each end to ±90° the
    curve is Viterna and Corrigan's; in reversed flow it is a flat plate. Two kinds of table say
    more than that: one with no lift at all is a round bar, and one that starts at 0° with no lift
    there is half of a symmetric section.
    """
    return extend_polars([(alpha_deg, cl, cd)], aspect_ratio)[0]


def extend_polars(polars: Sequence[Given], aspect_ratio: float) -> list[Whole]:
    """`extend_polar` for each, in little more time than for one."""
    columns = list(zip(*(_as_meant(*polar) for polar in polars), strict=True))
    edges = np.array([0, *accumulate(map(len, columns[0]))])
    given = np.fromiter(chain(*chain(*columns)), float, 3 * edges[-1]).reshape(3, -1)
    starts, count = edges[:-1], len(polars)
    first, last = given[:, starts], given[:, edges[1:] - 1]
    # The plate's drag at 90°, and its lift and drag at ±180°, which the table may already give.
    broadside = np.maximum(np.maximum.reduceat(given[2], starts), broadside_drag(aspect_ratio))
    plate = np.array([broadside, np.zeros(count), 2 * np.minimum.reduceat(given[2], starts)])
    for end in (last, first):
        plate[1:] = np.where(np.abs(end[0]) >= 180, end[1:], plate[1:])
    ends = np.concatenate([last, _MIRROR * first], axis=1)
    beyond = _beyond(ends, np.concatenate([plate, plate * [[1], [-1], [1]]], axis=1))
    beyond[count:] *= _MIRROR
    needless = _GRID_DEG.searchsorted(ends[0], side="right").tolist()
    found = []
    for up, (start, stop) in enumerate(pairwise(edges.tolist())):
        below, above = beyond[count + up, :, needless[count + up] :], beyond[up, :, needless[up] :]
        whole = np.concatenate([below[:, ::-1], given[:, start:stop], above], axis=1)
        found.append((whole[0], whole[1], whole[2]))
    return found


def _as_meant(alpha_deg: Column, cl: Column, cd: Column) -> Given:
    """With the points that a round bar's table, or half a symmetric section's, leaves unsaid."""
    if not any(cl) and (alpha_deg[0] > -180 or alpha_deg[-1] < 180):
        whole = np.union1d(alpha_deg, [-180.0, 180.0])
        return whole, np.zeros_like(whole), np.interp(whole, alpha_deg, cd, period=360)
    if alpha_deg[0] == 0 and abs(cl[0]) < 0.005 and len(alpha_deg) > 1:
        half = np.array([alpha_deg, cl, cd], dtype=float)
        alpha_deg, cl, cd = np.hstack([_MIRROR * half[:, :0:-1], half])
    return alpha_deg, cl, cd


def _beyond(ends: Floats, plate: Floats) -> Floats:
    """The grid's points above each last point: a flat plate plus a difference that fades out.

    The arguments have a column for each polar. The answer is by polar, by row and by angle.
    """
    (end_deg, cl, cd), broadside = ends, plate[0]
    start_deg = np.maximum(end_deg, _EARLIEST_STALL_DEG)
    sin, cos = np.sin(np.radians(start_deg)), np.cos(np.radians(start_deg))
    if (start_deg > end_deg).any():
        rise = _LIFT_SLOPE_PER_DEG * (start_deg - end_deg)
        cl = np.maximum(cl, np.minimum(cl + rise, _ASSUMED_STALL_LIFT))
        cd = cd + broadside * (sin**2 - np.sin(np.radians(np.maximum(end_deg, 0))) ** 2)
    late = end_deg >= _LATEST_END_DEG
    secant = np.where(late, 0.0, 1 / cos)
    fading = (cl - broadside * sin * cos) * sin * secant**2, (cd - broadside * sin**2) * secant
    weights = np.array([np.ones_like(cl), *plate, *fading])
    points: Floats = (weights.T @ _TERMS).reshape(len(cl), 3, -1)
    for side in np.flatnonzero(late & (end_deg < 180)):
        fade = np.interp(_GRID_DEG, [end_deg[side], min(end_deg[side] + 45, 180)], [1.0, 0.0])
        for row, value in zip(points[side, 1:], ends[1:, side], strict=True):
            row += (value - np.interp(end_deg[side], _GRID_DEG, row)) * fade
    points[:, 2] = np.maximum(points[:, 2], 0.0)
    return points
