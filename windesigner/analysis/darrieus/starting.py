"""The wind in which a Darrieus rotor runs up from rest by itself."""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.curves import StartingTorque
from windesigner.analysis.darrieus.flow import Case, DarrieusCurves
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GALE_M_S

DRAG_MARGIN = 0.005
"""Added to the blades' Cd for the run-up, which is spent in deep stall, where polars are unsure."""
_WINDS_M_S = np.arange(10, 10 * GALE_M_S + 1) / 10


@dataclass(frozen=True, eq=False)
class RunUp(StartingTorque):
    """The run-up in the analysis' wind, and what it comes to in every wind up to a gale."""

    least_torque_nm: Floats
    """In each wind, of the means over a turn between rest and the greatest torque."""

    def wind_to_start(self, sticking_torque_nm: float) -> float:
        """The least wind from which on the rotor starts; infinite if there is none."""
        onward = np.minimum.accumulate(self.least_torque_nm[::-1])[::-1] > sticking_torque_nm
        return float(_WINDS_M_S[onward][0]) if onward.any() else math.inf


def run_up(case: Case, curves: DarrieusCurves) -> RunUp:
    """At each wind's own Reynolds numbers, whatever the rotor's fixed rpm."""
    ratios, pieces = curves.tip_speed_ratio, case.rotor.layout.elements
    # On average an element meets the square of its own speed plus half that of the wind.
    arms = pieces.radius_m / curves.radius_m
    squares = (ratios[:, None] * arms) ** 2 + 0.5
    margin = (
        DRAG_MARGIN
        * case.rotor.blades
        * squares
        @ (arms * pieces.chord_m * pieces.length_m)
        / curves.swept_area_m2
    )
    cq = curves.cq_at(ratios, _WINDS_M_S[:, None])
    rising = np.arange(ratios.size) <= cq.argmax(axis=1, keepdims=True)
    least = (cq - margin).min(axis=1, where=rising, initial=np.inf)
    scale_nm = 0.5 * case.air.density_kg_m3 * _WINDS_M_S**2 * curves.swept_area_m2 * curves.radius_m
    shown = ratios[ratios <= np.nan_to_num(curves.best_tip_speed_ratio)]
    return RunUp(shown, curves.cq_at(shown, case.wind_speed_m_s), least * scale_nm)
