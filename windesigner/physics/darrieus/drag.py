"""Blade drag from the power that turns a Darrieus rotor in still air (Wilson, section II).

With no wind every element runs at zero inflow angle, so P = ½ρ·C_D0·B·Ω³·∫c·r³ ds, in SI units.
Wilson describes Sandia's test, in which the blades moved at 70 times the wind or more, and prints
no formula: this one is our derivation. Source: R. E. Wilson, Aerodynamic Potpourri.
"""

from windesigner.physics.airfoils.polar_lookup import PolarTable
from windesigner.physics.arrays import Floats
from windesigner.physics.darrieus.rotor import RotorLayout


def measured_drag_coefficient(
    layout: RotorLayout, power_w: Floats, speed_rad_s: Floats, density_kg_m3: float
) -> Floats:
    """The blades' C_D0 from the air's drag power, after taking off the struts' share."""
    arms = layout.struts
    struts = arms.chord_m * arms.drag_coefficient * float((arms.lengths_m**4).sum()) / 4
    per_blade = power_w / (0.5 * density_kg_m3 * layout.blades * speed_rad_s**3)
    return (per_blade - struts) / float(_drag_moments(layout).sum())


def expected_drag_coefficient(
    layout: RotorLayout, polar: PolarTable, speed_rad_s: Floats, kinematic_viscosity_m2_s: float
) -> Floats:
    """The C_D0 that the test would give if the polar were right.

    This is the polar's drag at each element's own Reynolds number, weighted by c·r³ ds.
    """
    pieces = layout.elements
    reynolds = speed_rad_s[:, None] * pieces.radius_m * pieces.chord_m / kinematic_viscosity_m2_s
    _, cd = polar.coefficients(-layout.pitch_deg, reynolds)
    moments = _drag_moments(layout)
    return cd @ moments / float(moments.sum())


def _drag_moments(layout: RotorLayout) -> Floats:
    pieces = layout.elements
    return pieces.chord_m * pieces.radius_m**3 * pieces.length_m
