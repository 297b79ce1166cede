"""Closed solids: skinned over a row of sections, raised from an outline, or turned."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from windesigner.machine.masses import Body
from windesigner.physics.arrays import Floats


@dataclass(frozen=True, eq=False)
class Solid:
    """Triangles whose corners run anticlockwise when seen from outside."""

    vertices_m: Floats
    faces: NDArray[np.int64]

    @property
    def volume_m3(self) -> float:
        return float(_tetrahedra_m3(*self._corners_m()).sum())

    def body(self, density_kg_m3: float) -> Body:
        """The solid's mass, summed over the tetrahedra between its faces and the origin."""
        a, b, c = self._corners_m()
        masses, total = density_kg_m3 * _tetrahedra_m3(a, b, c), a + b + c
        second = np.sum([(masses * each) @ each.T for each in (a, b, c, total)], axis=0) / 20
        return Body(float(masses.sum()), total @ masses / 4, second)

    def _corners_m(self) -> list[Floats]:
        """The three corners of all faces, each as rows of x, y and z."""
        rows = np.ascontiguousarray(self.vertices_m.T)
        return [rows.take(corner, axis=1) for corner in self.faces.T]


def _tetrahedra_m3(a: Floats, b: Floats, c: Floats) -> Floats:
    triple = sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))
    return np.asarray(triple / 6)


def loft(rings_m: Floats) -> Solid:
    """Skin `rings_m[ring, point, xyz]` and close both ends.

    A ring runs out along one face of the section and back along the other, with point i lying
    opposite point -1 - i. The ends are closed with strips between those pairs, which is right
    for hollow sections too, where a fan would not be.
    """
    count, size, _ = rings_m.shape
    index = np.arange(count * size, dtype=np.int64).reshape(count, size)
    beside = np.roll(index, -1, axis=1)
    quads = np.stack([index[:-1], beside[:-1], beside[1:], index[1:]])
    # Opposite quads are split along the same diagonal, so a thin, twisted part keeps its thickness.
    quads[:, :, size // 2 :] = np.roll(quads[:, :, size // 2 :], 1, axis=0)
    skin = _triangles(*quads)

    out = np.arange((size - 1) // 2, dtype=np.int64)
    back = size - 1 - out
    cap = _triangles(out, out + 1, back - 1, back)
    # With an odd number of points both faces share the nose, and one triangle there is empty.
    cap = cap[cap[:, 1] != cap[:, 2]]

    faces = np.vstack([skin, cap[:, ::-1], cap + index[-1, 0]])
    return _outward(Solid(rings_m.reshape(-1, 3), faces))


def _triangles(*corners: NDArray[np.int64]) -> NDArray[np.int64]:
    quads = np.stack(corners, axis=-1).reshape(-1, 4)
    return np.vstack([quads[:, [0, 1, 2]], quads[:, [0, 2, 3]]])


def prism(outline_m: Floats, thickness_m: float) -> Solid:
    """An outline in the x-y plane, raised from z = 0. It may be hollow, but not cross itself."""
    if area_m2(outline_m) < 0:
        outline_m = outline_m[::-1]
    size, cap = len(outline_m), _ears(outline_m)
    low = np.arange(size, dtype=np.int64)
    beside = np.roll(low, -1)
    vertices = np.vstack([np.insert(outline_m, 2, z, axis=1) for z in (0, thickness_m)])
    wall = _triangles(low, beside, beside + size, low + size)
    return Solid(vertices, np.vstack([wall, cap[:, ::-1], cap + size]))


def corner_share(sides: int) -> float:
    """The radius of a regular polygon's corners, over that of the circle with its area."""
    step = 2 * math.pi / sides
    return math.sqrt(step / math.sin(step))


def lathe(profile_m: ArrayLike, sides: int = 24) -> Solid:
    """A closed profile of (radius, z), turned about z. Its area is that of a true circle."""
    radius, z = np.array(profile_m, dtype=float).T
    angles = np.linspace(0, 2 * np.pi, sides, endpoint=False)
    reach = radius[:, None] * corner_share(sides)
    rings = [reach * np.cos(angles), reach * np.sin(angles), z[:, None] + 0 * angles]
    index = np.arange(len(z) * sides, dtype=np.int64).reshape(-1, sides)
    index[radius == 0] = index[radius == 0, :1]  # a ring on the axis is one point
    beside, onward = np.roll(index, -1, axis=1), np.roll(index, -1, axis=0)
    faces = _triangles(index, beside, np.roll(beside, -1, axis=0), onward)
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    return _outward(Solid(np.stack(rings, axis=-1).reshape(-1, 3), faces))


def swept(path_m: Floats, diameter_m: float, sides: int = 12) -> Solid:
    """A round section of true area along straight runs, mitred where they meet."""
    runs = np.diff(path_m, axis=0)
    runs = runs / np.linalg.norm(runs, axis=1, keepdims=True)
    across = np.cross(runs[0], np.eye(3)[np.abs(runs[0]).argmin()])
    across /= np.linalg.norm(across)
    angles = np.linspace(0, 2 * np.pi, sides, endpoint=False)
    ring = np.outer(np.cos(angles), across) + np.outer(np.sin(angles), np.cross(runs[0], across))
    rings = [path_m[0] + ring * diameter_m / 2 * corner_share(sides)]
    mitres = np.vstack([runs[:-1] + runs[1:], runs[-1]])
    for end, run, mitre in zip(path_m[1:], runs, mitres, strict=True):
        rings.append(rings[-1] + np.outer((end - rings[-1]) @ mitre / (run @ mitre), run))
    return loft(np.array(rings))


def joined(solids: Sequence[Solid]) -> Solid:
    """Several solids as one, each still a closed shell of its own."""
    starts = np.cumsum([0, *(len(each.vertices_m) for each in solids[:-1])])
    faces = [each.faces + start for each, start in zip(solids, starts, strict=True)]
    return Solid(np.vstack([each.vertices_m for each in solids]), np.vstack(faces))


def area_m2(outline_m: Floats) -> float:
    """The area within an outline; negative if it runs clockwise."""
    x, y = outline_m.T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def slab_body(outline_m: Floats, thickness_m: float, density_kg_m3: float) -> Body:
    """Of `prism`, in closed form from the triangles between its edges and the origin."""
    a, b = outline_m, np.concatenate([outline_m[1:], outline_m[:1]])
    masses = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) * (density_kg_m3 * thickness_m / 2)
    masses = masses if masses.sum() > 0 else -masses
    mass = float(masses.sum())
    first = np.append(masses @ (a + b) / 3, mass * thickness_m / 2)
    second = np.empty((3, 3))
    second[:2, :2] = sum((masses * each.T) @ each for each in (a, b, a + b)) / 12
    second[2] = second[:, 2] = first * thickness_m / 2
    second[2, 2] = mass * thickness_m**2 / 3
    return Body(mass, first, second)


def inset_m(outline_m: Floats, points_m: Floats) -> Floats:
    """How far points lie within an outline; negative outside it."""
    corners = outline_m[:, 0] + 1j * outline_m[:, 1]
    starts = corners - (points_m[:, 0] + 1j * points_m[:, 1])[:, None]
    edges = np.concatenate([corners[1:], corners[:1]]) - corners
    share = -(starts * edges.conj()).real / np.maximum(np.abs(edges) ** 2, 1e-30)
    distance = np.abs(starts + share.clip(0, 1) * edges).min(axis=1)
    winding = np.angle((starts + edges) * starts.conj()).sum(axis=1)
    return np.asarray(np.where(np.abs(winding) > np.pi, distance, -distance))


def _ears(outline: Floats) -> NDArray[np.int64]:
    """Triangles that fill an anticlockwise outline: corners are cut off until it is convex."""

    def left_of(start: Floats, end: Floats, points: Floats) -> Floats:
        along, to = end - start, points - start
        return np.asarray(along[..., 0] * to[..., 1] - along[..., 1] * to[..., 0])

    kept, found = list(range(len(outline))), []
    while len(kept) > 3:
        here = outline[kept]
        before, after = np.roll(here, 1, axis=0), np.roll(here, -1, axis=0)
        convex = left_of(before, here, after) > 0
        if convex.all():
            break
        hollows = here[~convex, None]
        covers = (left_of(before, here, hollows) > 0) & (left_of(here, after, hollows) > 0)
        covers &= left_of(after, before, hollows) >= 0
        ear = int(np.argmax(convex & ~covers.any(axis=0)))
        found.append((kept[ear - 1], kept[ear], kept[(ear + 1) % len(kept)]))
        del kept[ear]
    found += [(kept[0], *pair) for pair in pairwise(kept[1:])]
    return np.array(found, dtype=np.int64)


def _outward(solid: Solid) -> Solid:
    return solid if solid.volume_m3 > 0 else Solid(solid.vertices_m, solid.faces[:, ::-1])
