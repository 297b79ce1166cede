"""Steady moments at a blade's root, from the rotor's thrust. SI units, and rigid blades.

The statics are ours. A yawed rotor's thrust is that of the wind normal to it (KD 213 formula 2).
"""

import numpy as np

from windesigner.physics.arrays import Floats


def blade_root_moment_nm(
    thrust_n: Floats, blades: int, root_radius_m: float, radius_m: float
) -> Floats:
    """The flapwise moment in N·m on one blade at its root, inside the tip, from the thrust.

    The thrust is spread evenly over the ring that the blades sweep, as on an ideal rotor, so the
    load on a blade grows in proportion to the radius. Centrifugal and gyroscopic moments are not
    included.
    """
    root, tip = root_radius_m, radius_m
    centre_m = 2 / 3 * (tip**2 + tip * root + root**2) / (tip + root)
    return thrust_n / blades * (centre_m - root)


def stopped_root_moment_nm(thrust_n: Floats, blades: int, r_m: Floats, chord_m: Floats) -> Floats:
    """The flapwise moment in N·m at the first of the radii `r_m`, on one blade of a stopped rotor.

    Every part of the blade then meets the same wind, so the thrust is spread as the chord is.
    """
    lever_m = float(np.trapezoid(chord_m * (r_m - r_m[0]), r_m) / np.trapezoid(chord_m, r_m))
    return thrust_n / blades * lever_m
