"""Whether pieces meet. Pairs that stand alike, as each nut does on its bolt, are compared once."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np

from windesigner.machine.booleans import manifold_of, moved
from windesigner.machine.pieces.assembly import Piece
from windesigner.machine.places import Place
from windesigner.physics.arrays import Floats

if TYPE_CHECKING:
    from manifold3d import Manifold

Check = Literal[
    "broken", "overlap", "unknown", "apart", "seized", "loose", "retention", "sweep", "spanner"
]
LEAST_M3 = 2e-10  # less than this in common is the noise of faces that touch
_TOUCH_M = 1e-6
_MANY_FACES = 1000
_CELL_M, _OFF_GRID = 0.15, 0.437  # shifted, since faces often lie at round sizes


@dataclass(frozen=True)
class Finding:
    """A fault. `size` is the volume in common in m³, or for a joint that is apart its gap in m."""

    check: Check
    pieces: tuple[str, ...]
    size: float = 0.0


def boxes_of(shapes: Iterable["Manifold"]) -> Floats:
    """Rows of the least and the greatest x, y and z."""
    return np.array([shape.bounding_box() for shape in shapes]).reshape(-1, 6)


def boxes_meeting(ones: Floats, others: Floats) -> Iterator[tuple[int, int]]:
    """The indices of the pairs that do more than touch."""
    low = np.maximum(ones[:, None, :3], others[:, :3])
    high = np.minimum(ones[:, None, 3:], others[:, 3:])
    rows, columns = np.nonzero((high - low > _TOUCH_M).all(axis=2))
    return zip(rows.tolist(), columns.tolist(), strict=True)


def common_m3(one: "Manifold", other: "Manifold") -> float:
    volume = (one ^ other).volume()
    return volume if volume > LEAST_M3 else 0.0


class Shapes:
    """The solids of pieces, each in its own axes and where it stands."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        solids = {member: member.own_solid for member in {piece.member for piece in pieces}}
        made = {solid: manifold_of(solid) for solid in set(solids.values())}
        self.own = {piece.id: made[solids[piece.member]] for piece in pieces}
        self.placed = {piece.id: moved(self.own[piece.id], piece.place) for piece in pieces}
        self.boxes = boxes_of(self.placed.values())
        self._common: dict[tuple[int, int, bytes], float] = {}
        self._cells: dict[tuple[float, ...], Manifold] = {}

    def common_m3(self, one: Piece, other: Piece, shift_m: Floats | None = None) -> float:
        """What they have in common, with the first shifted."""
        place = (
            one.place if shift_m is None else Place(one.place.origin_m + shift_m, one.place.axes)
        )
        own, others, between = self.own[one.id], self.own[other.id], other.place.inverse @ place
        stance = np.vstack([between.axes, between.origin_m]).round(8) + 0.0  # no negative zero
        key = id(own), id(others), stance.tobytes()
        if key not in self._common:
            if own.num_tri() > others.num_tri():
                own, others, between = others, own, between.inverse
            small = moved(own, between)
            self._common[key] = common_m3(small, self._around(others, small))
        return self._common[key]

    def _around(self, large: "Manifold", small: "Manifold") -> "Manifold":
        """The part of a solid that is near another, cut on a grid so that neighbours share it."""
        from manifold3d import Manifold

        if large.num_tri() < _MANY_FACES or small.is_empty():
            return large
        box = np.array(small.bounding_box()) / _CELL_M + _OFF_GRID
        low, high = np.floor(box[:3]), np.ceil(box[3:])
        key = id(large), *low.tolist(), *high.tolist()
        if key not in self._cells:
            cell = Manifold.cube(tuple((high - low) * _CELL_M))
            self._cells[key] = large ^ cell.translate(tuple((low - _OFF_GRID) * _CELL_M))
        return self._cells[key]

    def gap_m(self, one: Piece, other: Piece, most_m: float) -> float:
        """Between them, up to this much."""
        if self.common_m3(one, other):
            return 0.0
        return float(self.placed[one.id].min_gap(self.placed[other.id], most_m))

    def meeting(self, shape: "Manifold", but: Iterable[str] = ()) -> Iterator[tuple[str, float]]:
        """The pieces that reach into a shape, and by what volume."""
        skipped = set(but)
        for _, index in boxes_meeting(boxes_of([shape]), self.boxes):
            id = self.pieces[index].id
            if id in skipped:
                continue
            if volume := common_m3(shape, self._around(self.placed[id], shape)):
                yield id, volume
