"""Lift and drag of an outline from NeuralFoil, a neural network trained on XFOIL runs.

NeuralFoil brings AeroSandbox and CasADi with it, seconds of importing, so it is imported only when
a prediction is asked for. Angles are in degrees; Reynolds numbers lie in `REYNOLDS_RANGE`. Like
XFOIL it is least sure below Re 1e5. Source: github.com/peterdsharpe/NeuralFoil.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from windesigner.physics.airfoils.polar_points import first_stall_deg
from windesigner.physics.arrays import Floats

Surface = Literal["smooth", "rough", "sheet"]

TRANSITION: dict[Surface, dict[str, float]] = {
    "smooth": {"n_crit": 9.0},
    "rough": {"n_crit": 9.0, "xtr_upper": 0.02, "xtr_lower": 0.05},
    "sheet": {"n_crit": 3.0},
}
"""Where the boundary layer turns turbulent: freely, at the nose, or early behind a sheet's edge."""

MODEL_SIZE = "xxlarge"
REYNOLDS_RANGE = (1e4, 1e7)
LOW_CONFIDENCE = 0.5
PAST_STALL_DEG = 3.0
ANGLES_DEG: Floats = np.union1d(np.arange(-23.0, 24), np.arange(-10, 10, 0.5))


@dataclass(frozen=True, eq=False)
class Prediction:
    """Coefficients by angle of attack, and the network's confidence in each, from 0 to 1."""

    alpha_deg: Floats
    cl: Floats
    cd: Floats
    confidence: Floats


def predict(
    x: ArrayLike, y: ArrayLike, alpha_deg: ArrayLike, reynolds: ArrayLike, surface: Surface
) -> Prediction:
    """The coefficients of an outline in Selig order, at one Reynolds number or one an angle.

    Two-dimensional, incompressible flow. Angles count from the outline's x axis. The network
    was trained to about ±25°, and like XFOIL it is least reliable at and past the stall.
    """
    import aerosandbox
    import neuralfoil

    points = np.column_stack([x, y])
    lower_side_first = np.trapezoid(points[:, 1], points[:, 0]) > 0
    shape = aerosandbox.Airfoil(coordinates=points[::-1] if lower_side_first else points)
    angles = np.asarray(alpha_deg, dtype=float)
    found = neuralfoil.get_aero_from_airfoil(
        shape,
        angles,
        np.asarray(reynolds, dtype=float),
        model_size=MODEL_SIZE,
        **TRANSITION[surface],
    )
    return Prediction(angles, found["CL"], found["CD"], found["analysis_confidence"])


def predict_polar(x: ArrayLike, y: ArrayLike, reynolds: float, surface: Surface) -> Prediction:
    """A polar from just past the negative stall to just past the positive one.

    XFOIL keeps too much lift in deep stall, so those angles are left to the extension to ±180°.
    """
    whole = predict(x, y, ANGLES_DEG, reynolds, surface)
    first = -first_stall_deg(-ANGLES_DEG[::-1], -whole.cl[::-1]) - PAST_STALL_DEG
    last = first_stall_deg(ANGLES_DEG, whole.cl) + PAST_STALL_DEG
    kept = (first <= ANGLES_DEG) & (last >= ANGLES_DEG)
    return Prediction(ANGLES_DEG[kept], whole.cl[kept], whole.cd[kept], whole.confidence[kept])
