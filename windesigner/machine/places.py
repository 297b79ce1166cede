"""Where a part lies: a turn and a shift, from its own axes to those of what holds it."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.masses import Body
from windesigner.machine.solids import Solid
from windesigner.physics.arrays import Floats

X, Y, Z = np.eye(3)


@dataclass(frozen=True, eq=False)
class Place:
    """The rows of `axes` are the part's own x, y and z. `outer @ inner` places within a place."""

    origin_m: Floats = field(default_factory=lambda: np.zeros(3))
    axes: Floats = field(default_factory=lambda: np.eye(3))

    def __matmul__(self, inner: "Place") -> "Place":
        return Place(self.points(inner.origin_m), inner.axes @ self.axes)

    @property
    def inverse(self) -> "Place":
        """From the axes of what holds the part to its own."""
        return Place(-self.axes @ self.origin_m, self.axes.T)

    def points(self, own_m: ArrayLike) -> Floats:
        return np.asarray(np.asarray(own_m) @ self.axes + self.origin_m)

    def solid(self, own: Solid) -> Solid:
        mirrored = np.linalg.det(self.axes) < 0
        return Solid(self.points(own.vertices_m), own.faces[:, ::-1] if mirrored else own.faces)

    def body(self, own: Body) -> Body:
        at, first = self.origin_m, own.first_kg_m @ self.axes
        second = self.axes.T @ own.second_kg_m2 @ self.axes + own.mass_kg * np.outer(at, at)
        second += np.outer(first, at) + np.outer(at, first)
        return Body(own.mass_kg, first + own.mass_kg * at, second)


def shifted(by_m: ArrayLike) -> Place:
    return Place(np.array(by_m, dtype=float))


def pointing(origin_m: ArrayLike, z: ArrayLike, x: ArrayLike | None = None) -> Place:
    """A place with its z along one direction, and its x as near to another as it can be."""
    along = np.asarray(z) / np.linalg.norm(np.asarray(z))
    hint = np.eye(3)[np.abs(along).argmin()] if x is None else np.asarray(x)
    across = hint - along * (hint @ along)
    across /= np.linalg.norm(across)
    return Place(
        np.array(origin_m, dtype=float), np.array([across, np.cross(along, across), along])
    )


def turned_about(axis: Floats, angle_deg: float, through_m: ArrayLike = (0, 0, 0)) -> Place:
    """A right-handed turn about a unit vector, by Rodrigues' formula."""
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    axes = cos * np.eye(3) + sin * np.cross(axis, np.eye(3)) + (1 - cos) * np.outer(axis, axis)
    return Place(through_m - np.asarray(through_m) @ axes, axes)
