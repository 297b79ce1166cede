"""Solids as a shaded picture, by a depth buffer in numpy, so that no graphics driver is needed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from windesigner.machine.scene import Look, Shown
from windesigner.machine.solids import joined
from windesigner.physics.arrays import Floats

Pixels = NDArray[np.uint8]
_Whole = NDArray[np.int64]

_COLOURS: dict[Look, tuple[int, int, int]] = {
    "wood": (226, 184, 124),
    "steel": (134, 160, 186),
    "aluminium": (200, 206, 212),
    "plastic": (214, 132, 84),
    "other": (176, 186, 160),
    "bolt": (96, 100, 106),
    "marked": (255, 48, 40),
    "tower": (160, 164, 168),
}
_LIGHT = np.array([-0.35, 0.55, 0.76])  # to the right, up and towards the eye
_DEPTHS = 2**28
_BATCH = 200_000  # pixels at a time, which bounds the memory


@dataclass(frozen=True)
class Eye:
    """An eye far away. With no turn it looks down the wind, and a turn moves it to the right."""

    turn_deg: float = -42.0
    height_deg: float = 14.0

    @property
    def axes(self) -> Floats:
        """Rows: to the right, up, and towards the eye."""
        turn, height = math.radians(self.turn_deg), math.radians(self.height_deg)
        right = np.array([math.sin(turn), -math.cos(turn), 0.0])
        level = np.array([-math.cos(turn), -math.sin(turn), 0.0])
        towards = math.cos(height) * level + [0, 0, math.sin(height)]
        return np.array([right, np.cross(towards, right), towards])


@dataclass(frozen=True)
class Framing:
    """What a picture shows: its pixels to the metre, and what lies at its middle."""

    eye: Eye
    width: int
    height: int
    scale: float
    middle_m: tuple[float, float]  # to the right and up, as the eye sees it

    def place(self, points_m: ArrayLike) -> Floats:
        """The column, the row and the nearness of points."""
        seen = (np.asarray(points_m) @ self.eye.axes.T - (*self.middle_m, 0.0)) * self.scale
        return np.asarray(seen * [1, -1, 1] + [self.width / 2, self.height / 2, 0])


def filling(parts: Sequence[Shown], eye: Eye, width: int, height: int) -> Framing:
    """The framing in which the parts just fit."""
    seen = np.vstack([part.solid.vertices_m for part in parts]) @ eye.axes[:2].T
    scale = 0.97 * float(np.min([width, height] / np.maximum(np.ptp(seen, axis=0), 1e-9)))
    x, y = ((seen.min(axis=0) + seen.max(axis=0)) / 2).tolist()
    return Framing(eye, width, height, scale, (x, y))


def picture(parts: Sequence[Shown], framing: Framing) -> Pixels:
    """Rows of red, green, blue and opacity. The background is clear, and parts are outlined."""
    return picture_with_parts(parts, framing)[0]


def picture_with_parts(
    parts: Sequence[Shown], framing: Framing
) -> tuple[Pixels, NDArray[np.int16]]:
    """The picture, and the index of the part at each pixel, or −1."""
    whole = joined([part.solid for part in parts])
    owners = np.repeat(np.arange(len(parts)), [len(part.solid.faces) for part in parts])
    corners = framing.place(whole.vertices_m)[whole.faces]
    # Rows run down the picture, which turns the normals' x and z over.
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) * [-1, 1, -1]
    facing = normals[:, 2] > 1e-12
    corners, normals, owners = corners[facing], normals[facing], owners[facing]
    nearest = _nearest(corners, normals, framing.width, framing.height)

    lit = np.clip(normals @ _LIGHT / np.linalg.norm(normals, axis=1), 0, 1)
    shades = np.array([_COLOURS[part.look] for part in parts])[owners] * (0.58 + 0.5 * lit[:, None])
    palette = np.zeros((len(shades) + 1, 4), np.uint8)  # the last is the background's
    palette[:-1, :3], palette[:-1, 3] = np.minimum(shades, 255), 255
    pixels: Pixels = palette.view(np.uint32)[nearest].view(np.uint8)
    part = np.append(owners, -1).astype(np.int16)[nearest]
    edge = np.zeros(part.shape, bool)
    edge[1:] = part[1:] != part[:-1]
    edge[:, 1:] |= part[:, 1:] != part[:, :-1]
    pixels[edge] = (58, 64, 72, 255)
    return pixels, part


def _nearest(corners: Floats, normals: Floats, width: int, height: int) -> _Whole:
    """For each pixel, the nearest triangle that covers its middle, or −1."""
    first = np.clip(np.ceil(corners[:, :, 1].min(axis=1) - 0.5), 0, height).astype(np.int64)
    last = np.clip(np.ceil(corners[:, :, 1].max(axis=1) - 0.5), 0, height).astype(np.int64)
    triangle, row = _counted(first, last)
    # Where the row's middle crosses the edges of its triangle.
    start, level = corners[triangle], row[:, None] + 0.5
    end = np.roll(start, 1, axis=1)
    crosses = (start[:, :, 1] <= level) != (end[:, :, 1] <= level)
    share = (level - start[:, :, 1]) / np.where(crosses, end[:, :, 1] - start[:, :, 1], 1.0)
    x = start[:, :, 0] + share * (end[:, :, 0] - start[:, :, 0])
    left, right = (
        np.where(crosses, x, np.inf).min(axis=1),
        np.where(crosses, x, -np.inf).max(axis=1),
    )
    begin, stop = (
        np.clip(np.ceil(each - 0.5), 0, width).astype(np.int64) for each in (left, right)
    )

    # Along a row, nearness is a straight line in the column.
    per_column, per_row = (normals[:, :2] * [-1, 1] / normals[:, 2:])[triangle].T
    at_zero = (
        start[:, 0, 2]
        + per_row * (row + 0.5 - start[:, 0, 1])
        + per_column * (0.5 - start[:, 0, 0])
    )
    far, near = corners[:, :, 2].min(initial=0), corners[:, :, 2].max(initial=1)
    # The higher digits of a key are the nearness and the lower the triangle, so the greatest wins.
    keys = np.full(width * height, -1, np.int64)
    batches = int(np.maximum(stop - begin, 0).sum()) // _BATCH + 1
    for spans in np.array_split(np.arange(len(row)), batches):
        index, column = _counted(begin[spans], stop[spans])
        span = spans[index]
        nearness = np.clip((at_zero[span] + per_column[span] * column - far) / (near - far), 0, 1)
        key = (nearness * _DEPTHS).astype(np.int64) << 32 | triangle[span]
        np.maximum.at(keys, row[span] * width + column, key)
    return np.where(keys < 0, -1, keys & 0xFFFFFFFF).reshape(height, width)


def _counted(starts: _Whole, stops: _Whole) -> tuple[_Whole, _Whole]:
    """Every whole number from each start up to its stop, with the index of that pair."""
    lengths = np.maximum(stops - starts, 0)
    index = np.repeat(np.arange(len(starts)), lengths)
    return index, np.arange(len(index)) - (np.cumsum(lengths) - lengths - starts)[index]
