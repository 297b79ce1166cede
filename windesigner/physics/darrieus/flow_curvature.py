"""A flat chord on a circular path meets curved flow, as if it were cambered and pitched.

This is thin-airfoil theory for a section that turns at the rate Ω. Both functions take the turn
Ω·c·cos γ/W, in radians for each chord travelled, which is c/R at a high tip speed ratio. It holds
to first order in that, by our estimate to about 0.3. Together they give the lift of the angle at
three quarters of the chord, as in Sandia's CACTUS.
"""

import numpy as np

from windesigner.physics.arrays import DEG_PER_RAD, Floats

# Ours: a section in deep stall has forgotten its camber.
_FULL_UP_TO_DEG, _GONE_AT_DEG = 20.0, 40.0


def virtual_incidence_deg(turn: Floats, mount: float) -> Floats:
    """What the angle of attack gains at mid-chord, held at the share `mount` behind the nose."""
    return DEG_PER_RAD * (0.5 - mount) * turn


def virtual_camber_lift(turn: Floats, alpha_deg: Floats) -> Floats:
    """The Cl towards the shaft that the flow's bend gives: that of an arc of camber turn/8."""
    fade = np.interp(np.abs(alpha_deg), [_FULL_UP_TO_DEG, _GONE_AT_DEG], [1.0, 0.0])
    return np.asarray(np.pi / 2 * turn * fade)
