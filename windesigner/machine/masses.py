"""Rigid bodies: mass, centre and inertia, which add up from part to part."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from windesigner.physics.arrays import Floats


@dataclass(frozen=True, eq=False)
class Body:
    """A mass with its first and second moments, ∫x dm and ∫x xᵀ dm, about the origin."""

    mass_kg: float
    first_kg_m: Floats
    second_kg_m2: Floats

    @property
    def centre_m(self) -> Floats:
        return self.first_kg_m / self.mass_kg

    def inertia_kg_m2(self, axis: ArrayLike) -> float:
        """The moment of inertia about a unit vector through the origin."""
        along = np.asarray(axis, dtype=float)
        return float(np.trace(self.second_kg_m2) - along @ self.second_kg_m2 @ along)

    def __add__(self, other: "Body") -> "Body":
        first, second = self.first_kg_m + other.first_kg_m, self.second_kg_m2 + other.second_kg_m2
        return Body(self.mass_kg + other.mass_kg, first, second)

    def __mul__(self, times: float) -> "Body":
        """So many times as dense."""
        return Body(times * self.mass_kg, times * self.first_kg_m, times * self.second_kg_m2)


def block(mass_kg: float, centre_m: ArrayLike, *edges_m: ArrayLike) -> Body:
    """An even mass spanned by its edge vectors: none for a point, one for a rod, two a plate."""
    centre, edges = np.array(centre_m, dtype=float), np.array(edges_m, dtype=float).reshape(-1, 3)
    spread = np.outer(centre, centre) + edges.T @ edges / 12
    return Body(mass_kg, mass_kg * centre, mass_kg * spread)
