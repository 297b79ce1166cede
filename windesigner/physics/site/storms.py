"""The wind classes and the normal turbulence of small wind turbines, after IEC 61400-2.

The standard's text was not at hand. The figures are those on which second-hand accounts agree,
among them Burton et al., Wind Energy Handbook (first edition), and NREL's TurbSim; the yearly
gust's share rests on one account. Speeds are in m/s at the hub. None of it covers tropical
cyclones, tornadoes or the edge of a cliff or a roof.
"""

import numpy as np
from numpy.typing import ArrayLike

from windesigner.physics.arrays import Floats

# V_ref, the strongest mean over ten minutes in 50 years, from the mildest class up.
REFERENCE_WINDS_M_S = {"IV": 30.0, "III": 37.5, "II": 42.5, "I": 50.0}
GUST_OVER_REFERENCE = 1.4  # V_e50, the strongest gust of three seconds in 50 years
REFERENCE_OVER_MEAN = 5.0
YEARLY_GUST_SHARE = 0.75
DESIGN_OVER_MEAN = 1.4


def class_for(mean_m_s: float) -> str | None:
    """The mildest class that allows a yearly mean wind; None above 10 m/s, where none does."""
    least = REFERENCE_OVER_MEAN * mean_m_s - 1e-9
    return next((name for name, wind in REFERENCE_WINDS_M_S.items() if wind >= least), None)


def turbulence_sigma(wind_m_s: ArrayLike, intensity_at_15: float) -> Floats:
    """The wind's standard deviation in m/s about any mean V: I₁₅ (15 + 2 V) / 3.

    With the usual I₁₅ of 0.18 it is 3.9 m/s at 25 m/s, as in Burton et al.
    """
    return np.asarray(intensity_at_15 * (15 + 2 * np.asarray(wind_m_s, dtype=float)) / 3)
