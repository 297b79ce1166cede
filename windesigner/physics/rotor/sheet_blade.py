"""A blade cut from a cylinder whose axis is parallel to the trailing edge.

Widths are measured along the bent sheet, and all lengths are in metres. The formulas hold for a
sheet up to half the cylinder's circumference. Source: A. Kragten, report KD 617 (2016), chapter 2.
The worked values are those of its table 1, for the VIRYA-2.02 with r_c = 0.165 m.
"""

import numpy as np

from windesigner.physics.arrays import Floats


def sheet_chord(width_m: Floats, bend_radius_m: float) -> Floats:
    """c = 2·r_c·sin(b/2r_c), formula 1. A width of 0.082 m gives 0.08116 m."""
    return 2 * bend_radius_m * np.sin(width_m / (2 * bend_radius_m))


def sheet_camber(width_m: Floats, bend_radius_m: float) -> Floats:
    """Height of the arc as a fraction of its chord: formula 2, which reduces to ½·tan(b/4r_c).

    A width of 0.082 m gives 0.0624.
    """
    return np.tan(width_m / (4 * bend_radius_m)) / 2


def sheet_twist_deg(
    width_m: Floats, bend_radius_m: float, tip_width_m: float, tip_angle_deg: float
) -> Floats:
    """β = β_tip + (b − b_tip)/2r_c, in degrees: our closed form of the paper's figure 2.

    All chords start on the trailing edge, and a chord turns by half the arc that is added to it.
    From 2.1° at a width of 0.082 m it gives 16.1° at 0.16267 m, where the paper reads 16.5° off its
    drawing.
    """
    return tip_angle_deg + np.degrees((width_m - tip_width_m) / (2 * bend_radius_m))


def bend_radius_for_camber(width_m: float, camber: float) -> float:
    """The bend radius that gives a sheet of this width this camber (formula 2, inverted)."""
    return width_m / (4 * float(np.arctan(2 * camber)))
