"""Tables that compiled code reads one point at a time.

They interpolate linearly, hold their edge values beyond their range, and take any units. A table is
one flat array, since every further array costs time at each call: its three sizes, then its two
axes, then its values.
"""

from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats

Table = Floats
_SIZES = 3


class Cell(NamedTuple):
    """Where a point's corner lies in a table, how far on the next are, and the shares of those."""

    corner: int
    down: int
    across: int
    down_share: float
    across_share: float


def grid(x: Floats, y: Floats, *channels: Floats) -> Table:
    """Several values against two rising arguments: `x` down the rows, `y` along the columns."""
    values = np.stack([np.broadcast_to(each, (len(x), len(y))) for each in channels], axis=-1)
    return np.concatenate([values.shape, x, y, values.ravel()], dtype=float)


def line(x: Floats, *channels: Floats) -> Table:
    """Several values against one rising argument. It is read with a `y` of zero."""
    return grid(x, np.zeros(1), *(each[:, None] for each in channels))


def cell_at(table: Table, x: float, y: float) -> Cell:
    rows, columns, channels = int(table[0]), int(table[1]), int(table[2])
    row, down_share = _place(table, _SIZES, rows, x)
    column, across_share = _place(table, _SIZES + rows, columns, y)
    corner = _SIZES + rows + columns + (row * columns + column) * channels
    down, across = columns * channels * (rows > 1), channels * (columns > 1)
    return Cell(corner, down, across, down_share, across_share)


def read(table: Table, cell: Cell, channel: int) -> float:
    near = cell.corner + channel
    far = near + cell.down
    first = table[near] + cell.across_share * (table[near + cell.across] - table[near])
    second = table[far] + cell.across_share * (table[far + cell.across] - table[far])
    value: float = first + cell.down_share * (second - first)
    return value


def _place(table: Table, start: int, count: int, x: float) -> tuple[int, float]:
    """The node of an axis that `x` follows, and its share of the way to the next."""
    low, high = start, start + count - 1
    if x <= table[low] or low == high:
        return 0, 0.0
    if x >= table[high]:
        return count - 2, 1.0
    while high - low > 1:
        middle = (low + high) >> 1
        if table[middle] <= x:
            low = middle
        else:
            high = middle
    return low - start, (x - table[low]) / (table[high] - table[low])
