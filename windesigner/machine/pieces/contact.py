"""Whether solids meet.

Most pairs repeat, from blade to blade and from edit to edit. So a shape is known by its points,
and each answer is kept under the two shapes and the place of one in the other's axes.
"""

import hashlib
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal
from weakref import WeakKeyDictionary

import numpy as np

from windesigner.machine.booleans import manifold_of, moved
from windesigner.machine.cache import Memo
from windesigner.machine.places import Place
from windesigner.machine.solids import Solid
from windesigner.physics.arrays import Floats

if TYPE_CHECKING:
    from manifold3d import Manifold

Check = Literal[
    "broken", "overlap", "unknown", "apart", "seized", "loose", "retention", "sweep", "spanner"
]
LEAST_M3 = 2e-10  # less than this in common is the noise of faces that touch
_TOUCH_M = 1e-6
_UNDER_M, _LEAST_FACE_M2, _MOST_POINTS = 3e-5, 1e-7, 48
_MANY_FACES = 600
_CELL_M, _OFF_GRID = 0.06, 0.437  # shifted, since faces often lie at round sizes


@dataclass(frozen=True)
class Finding:
    """A fault. `size` is the volume in common in m³, or for a joint that is apart its gap in m."""

    check: Check
    pieces: tuple[str, ...]
    size: float = 0.0


@dataclass(frozen=True, eq=False)
class Shape:
    """A solid in its own axes. Equal solids have one key."""

    key: bytes
    solid: Solid

    @cached_property
    def manifold(self) -> "Manifold":
        return manifold_of(self.solid)

    @cached_property
    def rows_m(self) -> Floats:
        """The x, y and z of its points."""
        points = self.solid.vertices_m if len(self.solid.faces) else np.zeros((1, 3))
        return np.ascontiguousarray(points.T)

    @cached_property
    def box_m(self) -> Floats:
        return np.concatenate([self.rows_m.min(axis=1), self.rows_m.max(axis=1)])

    @cached_property
    def is_whole(self) -> bool:
        """Closed, and neither empty nor in bits."""
        return bool(self.manifold.volume() > 0 and len(self.manifold.decompose()) == 1)

    @cached_property
    def inner_m(self) -> Floats:
        """Points just under its skin: three under each face, which are spread over a long one."""
        corners = self.solid.vertices_m[self.solid.faces]
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        areas = np.linalg.norm(normals, axis=1, keepdims=True)
        under = _UNDER_M * normals / np.maximum(areas, 1e-30)
        middles = corners.mean(axis=1) - under
        points = (corners - under[:, None] + middles[:, None]) / 2
        return np.asarray(points[areas[:, 0] > _LEAST_FACE_M2].reshape(-1, 3))

    def holds_any(self, points_m: Floats) -> bool:
        """Whether one of a few of these points lies in it."""
        near = points_m[((points_m > self.box_m[:3]) & (points_m < self.box_m[3:])).all(axis=1)]
        few = np.ascontiguousarray(near[:: len(near) // _MOST_POINTS + 1])
        return bool(len(few)) and any(self.manifold.winding_number(few))

    def box_at(self, place: Place) -> Floats:
        """The least and the greatest x, y and z."""
        rows, at = place.axes.T @ self.rows_m, place.origin_m
        return np.concatenate([rows.min(axis=1) + at, rows.max(axis=1) + at])

    def near(self, box_m: Floats) -> "Manifold":
        """Its part in a box, cut on a grid so that neighbours share it."""
        from manifold3d import Manifold

        cells = box_m / _CELL_M + _OFF_GRID
        low, high = np.floor(cells[:3]), np.ceil(cells[3:])
        if len(self.solid.faces) < _MANY_FACES or (high - low).prod() > 8:
            return self.manifold

        def cut() -> Manifold:
            cell = Manifold.cube(tuple((high - low) * _CELL_M))
            return self.manifold ^ cell.translate(tuple((low - _OFF_GRID) * _CELL_M))

        return _cells.recall((self.key, *low.tolist(), *high.tolist()), cut)


_shapes: Memo[Shape] = Memo(100_000, lambda shape: len(shape.solid.faces))  # about 1 kB a face
_cells: "Memo[Manifold]" = Memo(600)
_figures: Memo[float] = Memo(60_000)
_keys: WeakKeyDictionary[Solid, bytes] = WeakKeyDictionary()


def shape_of(solid: Solid) -> Shape:
    if (key := _keys.get(solid)) is None:
        data = rounded(solid.vertices_m) + solid.faces.tobytes()
        key = _keys[solid] = hashlib.blake2b(data, digest_size=16).digest()
    return _shapes.recall(key, lambda: Shape(key, solid))


def rounded(values: Floats) -> bytes:
    """As a key, without the noise of a turn."""
    return np.rint(values * 1e8).astype(np.int64).tobytes()


@dataclass(frozen=True, eq=False)
class Placed:
    """A shape where it stands, with the id of its piece."""

    id: str
    shape: Shape
    place: Place

    @cached_property
    def box_m(self) -> Floats:
        return self.shape.box_at(self.place)

    @cached_property
    def _inverse(self) -> Place:
        return self.place.inverse

    def moved(self, by: Place) -> "Placed":
        return Placed(self.id, self.shape, by @ self.place)

    def shifted(self, by_m: Floats) -> "Placed":
        return Placed(self.id, self.shape, Place(self.place.origin_m + by_m, self.place.axes))

    def beside(self, other: "Placed") -> tuple[Hashable, Place]:
        """What makes another pair the same as this one, and its place in the other's axes."""
        between = other._inverse @ self.place
        stance = rounded(np.concatenate([between.axes.ravel(), between.origin_m]))
        return self.shape.key + other.shape.key + stance, between


def boxes_of(solids: Iterable[Placed]) -> Floats:
    return np.array([each.box_m for each in solids]).reshape(-1, 6)


def boxes_meeting(ones: Floats, others: Floats) -> Iterator[tuple[int, int]]:
    """The indices of the pairs that do more than touch."""
    meet = np.ones((len(ones), len(others)), bool)
    for axis in range(3):
        meet &= ones[:, axis + 3, None] - _TOUCH_M > others[:, axis]
        meet &= ones[:, axis, None] + _TOUCH_M < others[:, axis + 3]
    rows, columns = np.nonzero(meet)
    return zip(rows.tolist(), columns.tolist(), strict=True)


def _shared_box(one: Floats, other: Floats) -> Floats | None:
    low, high = np.maximum(one[:3], other[:3]), np.minimum(one[3:], other[3:])
    return np.concatenate([low, high]) if (high - low).min() > _TOUCH_M else None


def common_m3(one: Placed, other: Placed) -> float:
    """What they have in common."""
    if len(one.shape.solid.faces) > len(other.shape.solid.faces):
        one, other = other, one
    key, between = one.beside(other)
    small, large = one.shape, other.shape

    def cut() -> float:
        # Boxes in the axes of either settle most pairs, such as a washer on a leaning plate.
        box = _shared_box(small.box_at(between), large.box_m)
        if box is None or _shared_box(large.box_at(between.inverse), small.box_m) is None:
            return 0.0
        volume = float((moved(small.manifold, between) ^ large.near(box)).volume())
        return volume if volume > LEAST_M3 else 0.0

    return _figures.recall(key, cut)


def meet(one: Placed, other: Placed) -> bool:
    """For a pair that is likely to. A point in both shows it far sooner than their volume does."""
    if len(one.shape.solid.faces) > len(other.shape.solid.faces):
        one, other = other, one
    key, between = one.beside(other)
    small, large = one.shape, other.shape

    def find() -> bool:
        return (
            large.holds_any(between.points(small.inner_m))
            or small.holds_any(between.inverse.points(large.inner_m))
            or bool(common_m3(one, other))
        )

    return bool(_figures.recall((key,), find))


def gap_m(one: Placed, other: Placed, most_m: float) -> float:
    """Between them, up to this much."""
    if meet(one, other):
        return 0.0
    key, between = one.beside(other)

    def measure() -> float:
        return float(moved(one.shape.manifold, between).min_gap(other.shape.manifold, most_m))

    return _figures.recall((key, most_m), measure)
