"""What the air in one annulus does when the blades push on it: losses and induced velocity.

Lengths are in metres and all else is dimensionless, for inflow angles 0 < φ < 180° and radii from
root to tip. Source: R. E. Wilson, Aerodynamic Potpourri, section III, which numbers no equations.
Prandtl's, Buhl's and Shen's formulas are in their common forms; their papers were not consulted.
"""

from typing import Literal

import numpy as np

from windesigner.physics.arrays import Floats

WakeModel = Literal["wilson", "buhl"]

TURBULENT_INDUCTION = {"wilson": 0.38, "buhl": 0.4}
"""The axial induction at which each model leaves momentum theory."""
_THRUST_WITH_NO_FLOW = {"wilson": 0.5776 + 0.96, "buhl": 2.0}


def prandtl_loss(
    blades: Floats | float, r_m: Floats, root_m: float, radius_m: float, sin_inflow: Floats
) -> Floats:
    """Prandtl's factor F for the tip times that for the root, from 0 to 1.

    The tip's is (2/π)·arccos(exp(−B·(R − r)/(2r·sin φ))). The root's has (r − r₀)/r₀ for (R − r)/r,
    and is left out if r₀ is zero.
    """
    spacing = -0.5 * blades / sin_inflow
    loss: Floats = 2 / np.pi * np.arccos(np.exp(spacing * ((radius_m - r_m) / r_m)))
    if root_m > 0:
        loss *= 2 / np.pi * np.arccos(np.exp(spacing * ((r_m - root_m) / root_m)))
    return loss


def shen_factor(blades: int, tip_speed_ratio: Floats) -> Floats:
    """g = exp(−0.125·(B·λ − 21)) + 0.1, from 13.9 down to 0.1.

    Shen's tip correction scales the section's forces by Prandtl's tip factor for g·B blades.
    """
    return np.exp(-0.125 * (blades * tip_speed_ratio - 21)) + 0.1


def _turbulent_terms(loss: Floats, model: WakeModel) -> tuple[Floats, Floats]:
    """c₁ and c₂ of C_T = c₀ + c₁·a + c₂·a² in the turbulent windmill state.

    The curve is tangent to momentum theory's 4F·a(1 − a) and passes through the model's thrust at
    a = 1, where no air passes and so the wake has no tip loss. That is Buhl's way to bring in F.
    With Wilson's two points and F = 1 it is his straight line 0.5776 + 0.96·a (section III), which
    leaves the parabola at a = 0.38 and C_T = 0.9424. He gives it without tip loss, so its form with
    F is ours.
    """
    start = TURBULENT_INDUCTION[model]
    square = _THRUST_WITH_NO_FLOW[model] / (1 - start) ** 2 - 4 * loss
    linear = 4 * (1 - 2 * start) * loss - 2 * start * square
    return linear, square


def axial_wind_ratio(
    solidity: Floats, loss: Floats, sin_inflow: Floats, normal: Floats, model: WakeModel
) -> Floats:
    """The undisturbed wind V over the relative wind W that balances the thrust.

    `normal` is the force coefficient along the shaft. With s = V/W and a = 1 − sin φ/s the balance
    is σ·C_n = s²·C_T(a): linear in s by momentum theory, which also serves a rotor that blows
    like a propeller (a < 0), and quadratic in the turbulent windmill state.
    """
    thrust = solidity * normal
    slowing = thrust / (4 * loss * sin_inflow)
    linear, square = _turbulent_terms(loss, model)
    total = _THRUST_WITH_NO_FLOW[model]
    half = (0.5 * linear + square) * sin_inflow
    discriminant = half * half + total * (thrust - square * sin_inflow**2)
    start = TURBULENT_INDUCTION[model]
    return np.where(
        slowing > start / (1 - start) * sin_inflow,
        (half + np.sqrt(np.maximum(discriminant, 0.0))) / total,
        sin_inflow + slowing,
    )


def blade_speed_ratio(
    solidity: Floats, loss: Floats, sin_inflow: Floats, cos_inflow: Floats, tangential: Floats
) -> Floats:
    """The blade's own speed Ωr over W that balances the torque: cos φ − σ·C_t/(4F·sin φ)."""
    return cos_inflow - solidity * tangential / (4 * loss * sin_inflow)
