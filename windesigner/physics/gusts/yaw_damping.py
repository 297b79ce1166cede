"""The moment with which a rotor resists being turned about the tower, from its blade elements.

A head that turns at ω carries an element at radius r and azimuth ψ along the shaft at ω·r·cos ψ.
Its force per length f answers with d = ∂f/∂V. One side of the disc stays the more heavily loaded,
so the wake has time to follow, and d is the slope of the steady solution at a fixed rotor speed Ω.
On rigid blades that leaves the moment M = −ω·(B/2)·∫ d·r² dr.

Real blades also flap once a turn, under this load and the much larger gyroscopic one, and the air
resists the flapping too. With w the first flap mode, μ the mass per length and Ω₁ the mode's
frequency on the turning rotor, its amplitude for each unit of ω is

    q = −(∫ d·r·w dr + 2iΩ·∫ μ·r·w dr) / ((Ω₁² − Ω²)·∫ μ·w² dr + iΩ·∫ d·w² dr),

and the integral in M gains Re(iΩ·q)·∫ d·r·w dr.

The derivation is our own. Units are SI. It holds for ω well below Ω, as a mean over a turn.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats


class Flapping(NamedTuple):
    """A `FlapMode` as the equations of motion take it. Its integrals count half of the blades."""

    at_rest_rad_s: float
    stiffening: float
    modal_kg: float  # ∫ μ·w² dr
    moment_kg_m: float  # ∫ μ·r·w dr


RIGID = Flapping(0.0, 0.0, 0.0, 0.0)


@dataclass(frozen=True, eq=False)
class FlapMode:
    """A blade's first mode at rising radii, from its clamp to its tip. One may stand twice."""

    r_m: Floats
    mass_kg_m: Floats
    pull_kg_m: Floats  # the centrifugal pull over Ω²
    shape: Floats
    at_rest_rad_s: float

    def integral(self, values: Floats) -> float:
        """∫ μ·w·values dr."""
        return float(np.trapezoid(self.mass_kg_m * self.shape * values, self.r_m))

    @property
    def stiffening(self) -> float:
        """Southwell's factor S in Ω₁² = Ω₀² + S·Ω², by Rayleigh's quotient."""
        pull, length = (self.pull_kg_m[1:] + self.pull_kg_m[:-1]) / 2, np.diff(self.r_m)
        stretch = np.diff(self.shape) ** 2 / np.where(length > 0, length, np.inf)
        return float(pull @ stretch) / self.integral(self.shape)

    def flapping(self, blades: int) -> Flapping:
        modal, moment = (blades / 2 * self.integral(each) for each in (self.shape, self.r_m))
        return Flapping(self.at_rest_rad_s, self.stiffening, modal, moment)


def slope_integrals(r_m: Floats, slopes: Floats, mode: FlapMode | None) -> Floats:
    """B/2 times ∫ d·r² dr, ∫ d·r·w dr and ∫ d·w² dr. The first is −M/ω of rigid blades.

    `slopes` has B·∫ d dr of each element in its rows. With no `mode` the blades are rigid.
    """
    w = np.interp(r_m, mode.r_m, mode.shape, left=0.0) if mode else np.zeros_like(r_m)
    return np.array([r_m * r_m, r_m * w, w * w]) @ slopes / 2


def flapping_damping_nms(blades: Flapping, coupling: float, own: float, spin: float) -> float:
    """What flapping adds to −M/ω, from the second and third of the `slope_integrals`."""
    spring = (blades.at_rest_rad_s**2 + (blades.stiffening - 1) * spin**2) * blades.modal_kg
    size = spring**2 + (spin * own) ** 2
    if blades.modal_kg == 0 or size == 0:
        return 0.0
    return spin**2 * coupling * (2 * blades.moment_kg_m * spring - coupling * own) / size
