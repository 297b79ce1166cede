"""Wilson's yaw moment of a rigid, coned rotor. He says that it is not verified by tests.

It holds for small angles of yaw and cone, given in degrees. The integrals are dimensionless.
Source: R. E. Wilson, Aerodynamic Potpourri, section IV, which numbers no equations and works no
example. Its garbled "B/1" is read as a sum over the blades.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.physics.rotor.momentum import TURBULENT_INDUCTION

_SLOPE_STEP_DEG = 0.5


@dataclass(frozen=True)
class YawMoment:
    """The paper's three integrals, and what follows from them for small yaw angles."""

    blades: int
    momentum_integral: float  # I₁
    force_integral: float  # I₄
    cone_integral: float  # I₁₀

    @property
    def slope_per_rad(self) -> float:
        """dC_M/dδ = −(B/2π)·I₁·I₁₀/(I₁ + I₄), with M = C_M·½ρV²·πR³.

        With one or two blades this is the mean over a turn, and the moment pulses about it.
        """
        whole = self.momentum_integral + self.force_integral
        if whole == 0:
            return np.nan
        return -self.blades / (2 * np.pi) * self.momentum_integral * self.cone_integral / whole

    @property
    def stable(self) -> bool:
        """Whether the moment turns the rotor back into the wind."""
        return self.slope_per_rad < 0

    def coefficient(self, yaw_deg: Floats) -> Floats:
        """C_M at these yaw angles."""
        return self.slope_per_rad * np.radians(yaw_deg)


def yaw_moment(flow: BladeFlow, cone_deg: float) -> YawMoment:
    """The integrals over the blade for the first column of `flow`; downwind coning is positive.

    ∂C_T/∂a is that of Wilson's section III with no tip loss, whichever wake model gave the flow.
    """
    parts = flow.elements
    alpha_deg, reynolds = flow.alpha_deg[:, 0], flow.reynolds[:, 0]
    above, below = (
        np.array(parts.polars.coefficients(alpha_deg + step, reynolds, parts.airfoil))
        for step in (_SLOPE_STEP_DEG, -_SLOPE_STEP_DEG)
    )
    lift_slope, drag_slope = (above - below) / np.radians(2 * _SLOPE_STEP_DEG)
    inflow, induction = np.radians(flow.inflow_deg[:, 0]), flow.axial_induction[:, 0]
    normal_slope = lift_slope * np.cos(inflow) + drag_slope * np.sin(inflow) - flow.tangential[:, 0]
    n, dn = parts.r_m / parts.radius_m, parts.width_m / parts.radius_m
    force = (parts.chord_m / parts.radius_m) * (
        2 * flow.normal[:, 0] * (1 - induction) + normal_slope * n * flow.tip_speed_ratio[0]
    )
    # The slope of 4a(1 − a), which the straight line of section III keeps beyond its tangent.
    thrust_slope = 4 * (1 - 2 * np.minimum(induction, TURBULENT_INDUCTION["wilson"]))
    cone = np.radians(cone_deg)
    return YawMoment(
        blades=parts.blades,
        momentum_integral=float(np.sum(thrust_slope * n**2 * dn)),
        force_integral=float(parts.blades / (2 * np.pi) * np.cos(cone) * np.sum(n**2 * force * dn)),
        cone_integral=float(np.sin(cone) * np.sum(n * force * dn)),
    )
