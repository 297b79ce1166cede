"""A rotor's curves in other winds than the one that is plotted.

Only the Reynolds numbers differ. What they change is found on a coarsely cut blade, in all the
winds at once, and added to the full calculation.
"""

from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.curves import CurvesByWind, RotorCurves
from windesigner.analysis.rotor.blade_flow import cut_blade
from windesigner.machine.cache import cached
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import COARSE, BladeSolver, element_edges

# Closest in light winds, where the polars change fastest.
WINDS_M_S = (2.0, 3.0, 4.0, 5.5, 8.0, 12.0, 20.0, 45.0)
_ELEMENTS = 12
# Of the unloaded tip speed ratio; closest where the blade stalls.
_SHARES = np.concatenate(
    [np.arange(0, 0.6, 0.02), np.arange(0.6, 1.5, 0.07), np.arange(1.6, 4, 0.4)]
)


@dataclass(frozen=True, eq=False)
class WindChanges:
    """What each wind adds to Cq and Ct."""

    tip_speed_ratio: Floats
    added: CurvesByWind

    def applied(self, curves: RotorCurves) -> RotorCurves:
        """The curves of the plotted wind, with those of the others."""
        cq, ct = (
            own
            + np.array([np.interp(curves.tip_speed_ratio, self.tip_speed_ratio, r) for r in rows])
            for own, rows in ((curves.cq, self.added.cq), (curves.ct, self.added.ct))
        )
        return replace(curves, by_wind=CurvesByWind(self.added.wind_m_s, cq, ct))


@cached
def wind_changes(
    rotor: HorizontalAxisRotor, plotted_m_s: float, viscosity_m2_s: float, unloaded_ratio: float
) -> WindChanges:
    """The changes from the plotted wind, in which the rotor has about this unloaded ratio."""
    winds, ratio = np.union1d(WINDS_M_S, [plotted_m_s]), unloaded_ratio * _SHARES
    parts = cut_blade(rotor, element_edges(rotor.root_m, rotor.radius_m, _ELEMENTS))
    reynolds_per_m = np.repeat(winds / viscosity_m2_s, _ELEMENTS)
    parts = parts.repeated(winds.size)
    flow = BladeSolver(parts, reynolds_per_m, rotor.spec.wake_model, fineness=COARSE).flow(ratio)
    # Shen's correction is left out of the solver, where it takes thirteen times the work.
    kept = flow.shen_share if rotor.spec.tip_correction else 1.0
    cq, ct = (
        (kept * each).reshape(winds.size, _ELEMENTS, -1).sum(axis=1)
        for each in (flow.element_cq, flow.element_ct)
    )
    plotted = winds == plotted_m_s
    return WindChanges(ratio, CurvesByWind(winds, cq - cq[plotted], ct - ct[plotted]))
