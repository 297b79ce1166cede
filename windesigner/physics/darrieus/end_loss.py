"""The loss at the free ends of a straight blade, by Prandtl's lifting line with elliptic loading.

The aspect ratio is length² over area. The formulas are in their common form, for attached flow; in
stall they are a guide. We take them to hold from an aspect ratio of about 4.
"""

import numpy as np

from windesigner.physics.arrays import DEG_PER_RAD, Floats


def downwash_deg(section_lift: Floats, aspect_ratio: float) -> Floats:
    """The angle of attack in degrees that the tip vortices take: Cl/(π·(AR + 2)) radians.

    Cl is that of an endless blade. This equals Cl/(π·AR) for the Cl that is left at a slope of 2π.
    """
    return section_lift * (DEG_PER_RAD / (np.pi * (aspect_ratio + 2)))


def induced_drag(cl: Floats, aspect_ratio: float) -> Floats:
    """The Cd that the tip vortices add: Cl²/(π·AR)."""
    return cl * cl / (np.pi * aspect_ratio)
