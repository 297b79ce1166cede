"""Forces in a group of equal bolts between rigid parts, and the stress in a bolt.

SI units. Elastic sharing, as in any text on machine design. Friction, tightening and the bending of
the bolts are left out.
"""

import math

import numpy as np

from windesigner.physics.arrays import Floats

# The stress areas of coarse metric threads, M6 to M12, from the tables of eurocodepy.
_DIAMETERS_M = np.array([6, 8, 10, 12]) * 1e-3
_AREAS_M2 = np.array([20.1, 36.6, 58.0, 84.3]) * 1e-6
_INCH_M = 0.0254
# Threads to the inch of UNC bolts, by their diameter in sixteenths (recalled).
_UNC = {2: 40, 3: 24, 4: 20, 5: 18, 6: 16, 8: 13, 10: 11, 12: 10, 14: 9, 16: 8, 20: 7, 24: 6}


def stress_area_m2(diameter_m: float) -> float:
    """Of a thread: π/4·(d − 0.9743/n)² for a UNC size, which is 0.0318 in² for 1/4 in.

    Any other is metric. Beyond M6 and M12 it keeps their share of d², which errs low when large.
    """
    sixteenths = 16 * diameter_m / _INCH_M
    if abs(sixteenths - round(sixteenths)) < 1e-5 and (per_inch := _UNC.get(round(sixteenths))):
        return math.pi / 4 * (diameter_m - 0.9743 * _INCH_M / per_inch) ** 2
    return float(np.interp(diameter_m, _DIAMETERS_M, _AREAS_M2 / _DIAMETERS_M**2)) * diameter_m**2


def bolt_stress_pa(diameter_m: float, tension_n: Floats | float, shear_n: Floats | float) -> Floats:
    """The equivalent stress of von Mises in the thread: √(T² + 3·S²) over its stress area."""
    return np.asarray(np.hypot(tension_n, math.sqrt(3) * shear_n) / stress_area_m2(diameter_m))


def prying_n(moment_nm: Floats, along_m: Floats, ends_m: tuple[float, float]) -> Floats:
    """The greatest tension in the bolts of a lap that tips about the worse of its two ends."""
    levers = np.abs(along_m - np.array(ends_m)[:, None])
    return np.abs(moment_nm) * float((levers.max(axis=1) / (levers**2).sum(axis=1)).max())


def shearing_n(force_n: Floats, moment_nm: Floats, points_m: Floats) -> Floats:
    """The greatest shear from a force along x and a moment in the joint's plane, of either sign.

    One bolt alone takes no moment.
    """
    reach = points_m - points_m.mean(axis=0)
    along, across = np.abs(reach).T / (np.sum(reach**2) or 1.0)
    force, moment = np.abs(force_n)[:, None] / len(reach), np.abs(moment_nm)[:, None]
    return np.asarray(np.hypot(force + moment * across, moment * along).max(axis=1))
