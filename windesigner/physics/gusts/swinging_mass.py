"""A rigid body on a hinge that the head carries round the tower.

Units are SI, with angles in radians, and the axes are those of `Vane`. With the head turning at ω
and the body at θ′, its kinetic energy is ½·A(θ)·ω² + C(θ)·ω·θ′ + ½·I·θ′², at any angle. The
derivation is ours.
"""

from dataclasses import dataclass, replace

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.head.vane import UP


@dataclass(frozen=True, eq=False)
class HingedMass:
    """At rest it has the moments ∫x dm and ∫x xᵀ dm about `hinge_m`.

    Its angle rises by the right hand about the unit vector `axis`.
    """

    mass_kg: float
    first_kg_m: Floats
    second_kg_m2: Floats
    hinge_m: Floats
    axis: Floats

    @property
    def inertia_kg_m2(self) -> float:
        """I, about the hinge."""
        return float(np.trace(self.second_kg_m2) - self.axis @ self.second_kg_m2 @ self.axis)

    def with_inertia(self, inertia_kg_m2: float | None) -> "HingedMass":
        """The same shape, as heavy as it must be to have that inertia, if one is given."""
        scale = 1.0 if inertia_kg_m2 is None else inertia_kg_m2 / self.inertia_kg_m2
        first, second = scale * self.first_kg_m, scale * self.second_kg_m2
        return replace(self, mass_kg=scale * self.mass_kg, first_kg_m=first, second_kg_m2=second)

    def rotations(self, angle: Floats) -> Floats:
        """A matrix for each angle, by Rodrigues' formula."""
        cross = np.cross(np.eye(3), self.axis)
        sine, cosine = np.sin(angle)[:, None, None], np.cos(angle)[:, None, None]
        return np.asarray(np.eye(3) + sine * cross + (1 - cosine) * (cross @ cross))

    def about_the_tower(self, angle: Floats) -> tuple[Floats, Floats]:
        """A and C at each angle."""
        turn = self.rotations(angle)
        first, second = turn @ self.first_kg_m, turn @ self.second_kg_m2 @ turn.transpose(0, 2, 1)
        whole, plan = np.trace(self.second_kg_m2), self.hinge_m[:2]
        inertia = whole - second[:, 2, 2] + 2 * first[:, :2] @ plan + self.mass_kg * plan @ plan
        carried = np.cross(self.axis, first) @ np.cross(UP, self.hinge_m)
        return inertia, carried + self.axis[2] * whole - second[:, 2] @ self.axis
