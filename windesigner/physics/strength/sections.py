"""Area, stiffness and stress of a beam's sections, by exact sums over their outlines.

Any consistent units serve. Stresses are those of elastic, unsymmetrical bending, so they hold up to
first yield and do not cover a thin section that flattens or buckles.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.physics.arrays import Floats

_DIRECTIONS = np.linspace(0, 2 * np.pi, 48, endpoint=False)  # miss a smooth edge by 0.2 % at most


@dataclass(frozen=True, eq=False)
class Sections:
    """Outlines as `rings[section, point, 2]`, running either way round.

    For `torsion_constant`, point i must lie across the thickness from point −1 − i.
    """

    rings: Floats

    @cached_property
    def _fan(self) -> tuple[Floats, Floats, Floats]:
        """Triangles from the mean point: their areas, and their two other corners."""
        here = self.rings - self.rings.mean(axis=1, keepdims=True)
        after = np.roll(here, -1, axis=1)
        areas = (here[..., 0] * after[..., 1] - here[..., 1] * after[..., 0]) / 2
        return areas * np.sign(areas.sum(axis=1, keepdims=True)), here, after

    @cached_property
    def area(self) -> Floats:
        return np.asarray(self._fan[0].sum(axis=1))

    @cached_property
    def centroid(self) -> Floats:
        areas, here, after = self._fan
        first = (areas[:, None] @ (here + after))[:, 0] / 3
        return np.asarray(self.rings.mean(axis=1) + first / self.area[:, None])

    @cached_property
    def second_moments(self) -> Floats:
        """∫ u uᵀ dA about the centroid, a 2 × 2 matrix for each section."""
        areas, here, after = self._fan
        corners = here, after, here + after
        about_mean = sum((areas[..., None] * u).transpose(0, 2, 1) @ u for u in corners) / 12
        shift = self.centroid - self.rings.mean(axis=1)
        return np.asarray(about_mean - self.area[:, None, None] * shift[:, None] * shift[..., None])

    @cached_property
    def _principal(self) -> tuple[Floats, Floats, Floats]:
        """The least and the greatest second moment, their axes, and the outline in those axes."""
        moments, axes = np.linalg.eigh(self.second_moments)
        return moments, axes, (self.rings - self.centroid[:, None]) @ axes

    @property
    def principal_moments(self) -> Floats:
        """For each section, I for bending the weak way and the strong way."""
        return self._principal[0]

    @property
    def moduli(self) -> Floats:
        """For each section, the least W for bending the weak way and the strong way."""
        moments, _, points = self._principal
        return np.asarray(moments / np.abs(points).max(axis=1))

    @cached_property
    def flexibility(self) -> Floats:
        """The inverse of `second_moments`: curvature times E, for a unit of each moment."""
        moments, axes, _ = self._principal
        return np.asarray(axes / moments[:, None] @ axes.transpose(0, 2, 1))

    @cached_property
    def stress_per_moment(self) -> Floats:
        """Tension at the outermost points, `[section, 2, point]`, for a unit of each moment.

        Moment k is that of forces further out which push along coordinate k.
        """
        moments, _, points = self._principal
        around = np.array([np.cos(_DIRECTIONS), np.sin(_DIRECTIONS)])
        outermost = (points / np.sqrt(moments[:, None]) @ around).argmax(axis=1)
        chosen = np.take_along_axis(self.rings, outermost[..., None], axis=1)
        return np.asarray(-self.flexibility @ (chosen - self.centroid[:, None]).transpose(0, 2, 1))

    @property
    def torsion_constant(self) -> Floats:
        """J = (F/3) / (1 + 4F / 3AU²), with F = ∫t³ ds along the middle line of length U.

        For slender, solid sections: within 1 % for a sheet and for an airfoil 12 % thick. For a
        NACA 4412 of 100 mm it gives 26,950 mm⁴, and sectionproperties 3.10.2 gives 26,720.
        """
        half = (self.rings.shape[1] + 1) // 2
        one, other = self.rings[:, :half], self.rings[:, : -half - 1 : -1]
        steps = np.linalg.norm(np.diff((one + other) / 2, axis=1), axis=2)
        cubes = np.linalg.norm(one - other, axis=2) ** 3
        f = (steps * (cubes[:, 1:] + cubes[:, :-1]) / 2).sum(axis=1)
        return np.asarray(f / 3 / (1 + 4 * f / (3 * self.area * steps.sum(axis=1) ** 2)))


@dataclass(frozen=True)
class Round:
    """A pipe, or a round bar if its wall reaches the middle."""

    diameter: float
    wall: float = math.inf

    @property
    def _bore(self) -> float:
        return max(0.0, self.diameter - 2 * self.wall)

    @property
    def area(self) -> float:
        return math.pi / 4 * (self.diameter**2 - self._bore**2)

    @property
    def second_moment(self) -> float:
        return math.pi / 64 * (self.diameter**4 - self._bore**4)

    @property
    def modulus(self) -> float:
        return 2 * self.second_moment / self.diameter

    def stress(
        self, pull: Floats | float, moment: Floats | float, torque: Floats | float = 0.0
    ) -> Floats:
        """The equivalent stress of von Mises at the outside: √((N/A + M/W)² + 3·(Q/2W)²)."""
        direct = np.abs(pull) / self.area + np.abs(moment) / self.modulus
        return np.asarray(np.sqrt(direct**2 + 3 * (torque / (2 * self.modulus)) ** 2))
