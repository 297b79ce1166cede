"""Blade elements averaged over a turn, in a wind from any side.

An element at radius r and azimuth ψ meets Ω·r + Vₑ·sin ψ along its path, with Vₑ the edgewise wind,
and Vₙ − v along the shaft. The flow along the blade is left out. Each annulus has one induced
velocity v, at which its mean thrust is that of Glauert's momentum balance for a yawed disc,

    dT = ½ρ·dA·4F·v·√(Vₑ² + (Vₙ − v)²),

as Burton et al. give it in the Wind Energy Handbook, with Prandtl's factor F. In the turbulent
windmill state, Vₙ − v gives way to the flow that has Wilson's line as its thrust; that step is
ours. There is no swirl and no dynamic stall. The skewed wake's uneven v, which gives the
self-orienting moment, is not here either. Units are SI, and loads are divided by ½ρ.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeElements
from windesigner.physics.rotor.momentum import TURBULENT_INDUCTION, prandtl_loss

# The loads depend on sin ψ alone, so half a turn stands for the whole.
AZIMUTHS = np.radians(np.arange(-75.0, 90, 30))
_HALVINGS = 5
_SLOPE_STEP = 0.02  # of the speed that the element meets: about a degree in its angle of attack
_TINY = 1e-9


class YawedLoads(NamedTuple):
    """Means over a turn, for each case."""

    torque: Floats
    thrust: Floats
    side_force: Floats  # the way that the edgewise wind blows
    tilting: Floats  # positive if the blade that advances into that wind has the more thrust
    answer: Floats  # of the blades to an uneven wake, over that of thin airfoils that never stall
    slopes: Floats
    """For each element (rows): how the thrust of all blades rises with Vₙ, weighted by 2·cos²ψ.

    The wake has time to follow. Stalled blades could make it negative, but do not keep their steady
    slope in a change that comes once a turn, so it is held at zero or above."""


def yawed_loads(
    parts: BladeElements,
    viscosity_m2_s: float,
    spin: Floats,
    normal_m_s: Floats,
    edgewise_m_s: Floats,
    azimuths: Floats = AZIMUTHS,
) -> YawedLoads:
    """The cases are equally long rows. With no edgewise wind, one azimuth will do."""
    # The axes are azimuth, element and case.
    r, sine = parts.r_m[:, None], np.sin(azimuths)[:, None, None]
    path = spin * r + edgewise_m_s * sine
    speed = np.sqrt((spin * r) ** 2 + edgewise_m_s**2 + normal_m_s**2) + _TINY
    reynolds = speed * parts.chord_m[:, None] / viscosity_m2_s
    blade_m2 = (parts.blades * parts.chord_m * parts.width_m)[:, None]
    ring_m2 = (2 * np.pi * parts.r_m * parts.width_m)[:, None]

    def forces(induced: Floats) -> tuple[Floats, Floats]:
        """Along the shaft, and along the element's path."""
        through = normal_m_s - induced
        alpha_deg = np.degrees(np.arctan2(through, path)) - parts.blade_angle_deg[:, None]
        alpha_deg -= 360 * np.rint(alpha_deg / 360)
        cl, cd = parts.polars.coefficients(alpha_deg, reynolds, parts.airfoil[:, None], None)
        scale = blade_m2 * np.sqrt(through * through + path * path)
        return scale * (cl * path + cd * through), scale * (cl * through - cd * path)

    def momentum(induced: Floats, normal: Floats) -> Floats:
        through = _through_flow(normal, induced)
        sin_inflow = through / np.sqrt(through * through + (spin * r) ** 2)
        loss = prandtl_loss(parts.blades, r, parts.root_m, parts.radius_m, sin_inflow)
        return np.asarray(4 * ring_m2 * loss * induced * np.sqrt(edgewise_m_s**2 + through**2))

    def excess(induced: Floats) -> Floats:
        return np.asarray(forces(induced)[0].mean(axis=0) - momentum(induced, normal_m_s))

    # No blade drives the air along the shaft faster than this, or does more than stop the wind.
    reach = 0.3 * speed
    induced = _falling_zero(
        excess, np.minimum(normal_m_s, 0) - reach, np.maximum(normal_m_s, 0) + reach
    )
    thrust, driving = forces(induced)

    step = _SLOPE_STEP * speed
    held = (forces(induced - step)[0] - forces(induced + step)[0]) / (2 * step)
    by_induced, by_both = (
        np.maximum(
            momentum(induced + step, normal_m_s + wind)
            - momentum(induced - step, normal_m_s - wind),
            _TINY,
        )
        / (2 * step)
        for wind in (0 * step, step)
    )
    left = by_both / (by_induced + np.maximum(held.mean(axis=0), 0))  # by the wake, of a rise in Vₙ
    weighted, ideal = (
        np.maximum((2 * (1 - sine**2) * each).mean(axis=0), 0)
        for each in (held, 2 * np.pi * blade_m2 * np.hypot(path, normal_m_s - induced))
    )
    answer = parts.r_m**2 @ weighted / (parts.r_m**2 @ ideal + _TINY)
    torque, total, side_force, tilting = (
        each.mean(axis=0).sum(axis=0)
        for each in (driving * r, thrust, -driving * sine, thrust * r * sine)
    )
    return YawedLoads(torque, total, side_force, tilting, answer, weighted * left)


def _through_flow(normal: Floats, induced: Floats) -> Floats:
    """|Vₙ − v|, or past a = v/Vₙ = 0.38 the flow that gives Ct = 0.5776 + 0.96·a, if more."""
    start = TURBULENT_INDUCTION["wilson"]
    turbulent = induced * normal > start * normal * normal
    line = np.abs(normal) * (
        start**2 * normal / np.where(turbulent, induced, np.inf) + 1 - 2 * start
    )
    return np.asarray(np.maximum(np.abs(normal - induced), np.where(turbulent, line, 0)) + _TINY)


def _falling_zero(function: Callable[[Floats], Floats], low: Floats, high: Floats) -> Floats:
    """Halving finds a zero however the blades stall, and false position then closes in."""
    at_low, at_high = function(low), function(high)
    for count in range(_HALVINGS + 2):
        middle = (low + high) / 2 if count < _HALVINGS else _between(low, high, at_low, at_high)
        value = function(middle)
        low, at_low = np.where(value > 0, middle, low), np.where(value > 0, value, at_low)
        high, at_high = np.where(value > 0, high, middle), np.where(value > 0, at_high, value)
    return _between(low, high, at_low, at_high)


def _between(low: Floats, high: Floats, at_low: Floats, at_high: Floats) -> Floats:
    share = at_low / np.maximum(at_low - at_high, _TINY)
    return np.asarray(low + np.clip(share, 0, 1) * (high - low))
