"""A flat rectangular plate of any aspect ratio, estimated from the measured square one.

Attached flow gains the lift by which Helmbold's slope differs from the square's. A square owes its
high greatest force to the vortices along its sides, so from an aspect ratio of 1 to 2 that falls
to the stalled plate's. The centre of pressure, the stalled branch and the angles of stall stay the
square's. Both steps are our own, and are not compared with a measurement.
"""

import math
from functools import lru_cache

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.head.square_plate import ATTACHED, STALLED, PlateTable, joined

ASPECT_RANGE = (0.3, 4.0)
"""Span over chord; beyond this range the nearer end is used."""


def helmbold_slope(aspect_ratio: float) -> float:
    """dCl/dα per radian of a thin, unswept wing at small angles: 2πA/(2 + √(A² + 4)).

    Helmbold's formula in its common form, with A the span over the chord. A square has 1.48.
    """
    return 2 * math.pi * aspect_ratio / (2 + math.hypot(aspect_ratio, 2))


@lru_cache(maxsize=8)
def oblong_plate(aspect_ratio: float) -> PlateTable:
    """The table for `plate_coefficients` of a plate whose span is this many chords."""
    aspect = min(max(aspect_ratio, ASPECT_RANGE[0]), ASPECT_RANGE[1])
    attached: Floats = ATTACHED.copy()
    angle, square = np.radians(ATTACHED[1:, 0]), ATTACHED[1:, 4]
    gain = (helmbold_slope(aspect) - helmbold_slope(1.0)) * np.sin(angle) * np.cos(angle)
    most = np.interp(aspect, (1, 2), (square.max(), STALLED[0, 4]))
    attached[1:, 3:] *= (np.minimum(square + gain, most) / square)[:, None]
    return joined(attached)
