"""Tables that compiled code reads one point at a time.

They interpolate linearly, hold their edge values beyond their range, and take any units. A table is
one flat array, since every further array costs time at each call: four whole numbers that
say where things are, then its two axes, then its values. An axis is its count, its nodes, and for
each of many even slots the node that the slot follows, which spares most of the search.
"""

from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats

Table = Floats
_HEADER = 4
_SLOTS = 4  # for each node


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
    rows, columns = _axis(x), _axis(y)
    down, across = len(y) * len(channels) * (len(x) > 1), len(channels) * (len(y) > 1)
    header = _HEADER + len(rows), _HEADER + len(rows) + len(columns), down, across
    return np.concatenate([header, rows, columns, values.ravel()], dtype=float)


def line(x: Floats, *channels: Floats) -> Table:
    """Several values against one rising argument. It is read with a `y` of zero."""
    return grid(x, np.zeros(1), *(each[:, None] for each in channels))


def cell_at(table: Table, x: float, y: float) -> Cell:
    row, down_share = _place(table, _HEADER, x)
    down, across = int(table[2]), int(table[3])
    column, across_share = _place(table, int(table[0]), y) if across else (0, 0.0)
    corner = int(table[1]) + row * down + column * across
    return Cell(corner, down, across, down_share, across_share)


def read(table: Table, cell: Cell, channel: int) -> float:
    near = cell.corner + channel
    far = near + cell.down
    first = table[near] + cell.across_share * (table[near + cell.across] - table[near])
    second = table[far] + cell.across_share * (table[far + cell.across] - table[far])
    value: float = first + cell.down_share * (second - first)
    return value


def _axis(nodes: Floats) -> Floats:
    slots = np.linspace(nodes[0], nodes[-1], _SLOTS * len(nodes) + 1)
    follows = np.minimum(nodes.searchsorted(slots, side="right") - 1, len(nodes) - 2)
    return np.concatenate([[len(nodes)], nodes, follows])


def _place(table: Table, axis: int, x: float) -> tuple[int, float]:
    """The node of an axis that `x` follows, and its share of the way to the next."""
    count, first = int(table[axis]), axis + 1
    low, high = table[first], table[axis + count]
    if not x > low or count == 1:  # NaN too, which must not choose a slot
        return 0, 0.0
    if x >= high:
        return count - 2, 1.0
    node = first + int(table[first + count + int((x - low) / (high - low) * _SLOTS * count)])
    while table[node + 1] < x:
        node += 1
    return node - first, (x - table[node]) / (table[node + 1] - table[node])
