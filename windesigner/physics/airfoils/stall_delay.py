"""Rotational stall delay: Snel's correction to the lift, faded out on a slow blade.

Angles are in degrees. It is empirical, for the inner part of a blade on a horizontal axis. Snel's
factor is in its common form; his paper was not consulted. The fading is ours.
"""

import numpy as np

from windesigner.physics.arrays import Floats

_FULL_UP_TO_DEG = 25.0
_GONE_AT_DEG = 45.0


def lift_lost_to_stall(alpha_deg: Floats, cl: Floats) -> Floats:
    """How far a whole-circle polar's lift lies under the potential lift 2π·sin(α − α₀).

    It counts in full up to 25° and fades to nothing at 45°. It is zero below the zero-lift angle
    α₀, and for a section that has none near 0°, such as a round bar.
    """
    rising = np.flatnonzero((cl[:-1] <= 0) & (cl[1:] > 0) & (np.abs(alpha_deg[1:]) < 25))
    if rising.size == 0:
        return np.zeros_like(cl)
    start = rising[np.argmin(np.abs(alpha_deg[rising]))]
    zero_lift_deg = np.interp(0.0, cl[start : start + 2], alpha_deg[start : start + 2])
    potential = 2 * np.pi * np.sin(np.radians(alpha_deg - zero_lift_deg))
    fade = np.interp(alpha_deg, [_FULL_UP_TO_DEG, _GONE_AT_DEG], [1.0, 0.0])
    return np.where(alpha_deg > zero_lift_deg, np.maximum(potential - cl, 0.0) * fade, 0.0)


def regained_share(chord_over_radius: Floats, cos_inflow: Floats) -> Floats:
    """The share of the lost lift that rotation gives back: 3·(c/r)²·cos²φ, at most all of it.

    Snel's factor is 3·(c/r)². We add cos²φ, the part of the dynamic pressure that comes from
    rotation, so that a standing blade gains next to nothing.
    """
    return np.minimum(3 * (chord_over_radius * cos_inflow) ** 2, 1.0)
