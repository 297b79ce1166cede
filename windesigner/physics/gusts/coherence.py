"""How alike the turbulence is at two points abreast, and how much it therefore tilts over a disc.

Lengths are in m, and `per_m` is the frequency over the mean wind. The coherence is the exponential
one of IEC 61400-1 edition 3, in the form that NREL's TurbSim uses; the standard's text was not at
hand. It is given for the part along the wind, and is taken here for the part across it too.
"""

from functools import cache

import numpy as np

from windesigner.physics.arrays import Floats


def coherence(per_m: Floats, apart_m: float, length_m: float) -> Floats:
    """exp(−12·√((f·r/V)² + (0.12·r/L)²)), with L = 8.1·Λ."""
    return np.exp(-apart_m * _decay_per_m(per_m, length_m))


def rise_share(per_m: Floats, radius_m: float, length_m: float) -> Floats:
    """The slope of the plane that best fits the wind over a disc, in 1/m, over the wind at a point.

    Its square is ∬ y₁·y₂·Coh dA₁ dA₂ / (∫ y² dA)². The derivation is ours.
    """
    found = np.interp(np.log(radius_m * _decay_per_m(per_m, length_m)), *_on_a_unit_disc())
    return np.asarray(np.sqrt(np.maximum(found, 0)) / radius_m)


def _decay_per_m(per_m: Floats, length_m: float) -> Floats:
    return np.asarray(12 * np.hypot(per_m, 0.12 / length_m))


@cache
def _on_a_unit_disc() -> tuple[Floats, Floats]:
    """The logarithms of the coherence's rates of decay, and the square of the slope at each."""
    (apart, weight), decays = _pairs(), np.geomspace(1e-3, 1e3, 121)
    return np.log(decays), np.expm1(-np.outer(decays, apart)) @ weight


def _pairs() -> tuple[Floats, Floats]:
    """Distances s on a unit disc, and ∬ y₁·y₂ dA₁ dA₂ / (∫ y² dA)² over the pairs so far apart.

    Their middles fill the lens in which two discs s apart overlap, and y₁·y₂ averages to half of
    the middle's distance squared less s²/8.
    """
    nodes, widths = np.polynomial.legendre.leggauss(40)
    apart = 1 + nodes
    angle = np.arccos(apart / 2)
    lens = angle / 2 - np.sin(2 * angle) * (2 + np.cos(2 * angle)) / 12
    lens -= 2 / 3 * apart * np.sin(angle) ** 3
    return apart, widths * 2 * np.pi * apart * lens / (np.pi / 4) ** 2
