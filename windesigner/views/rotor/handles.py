"""The values that dragged handles give, rounded as a workshop would hold them."""

import math

from windesigner.machine.rotor.horizontal import HorizontalAxisRotor

_NARROWEST = 0.002  # a dragged chord stays wider than this share of the radius


def dragged_width(rotor: HorizontalAxisRotor, width_m: float) -> float:
    return float(f"{max(width_m, _NARROWEST * rotor.radius_m):.3g}")


def dragged_twist(rotor: HorizontalAxisRotor, forward_m: float, upwind_m: float) -> float:
    """The twist of a chord that runs this far from its tail towards its nose."""
    return round(math.degrees(math.atan2(upwind_m, forward_m)) - rotor.spec.pitch_deg, 1)
