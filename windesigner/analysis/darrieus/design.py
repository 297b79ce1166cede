"""A small H-rotor of usual proportions, as a start for a design."""

import math

from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.model.airfoil import Airfoil
from windesigner.model.darrieus import DarrieusRotor, Struts
from windesigner.model.stock import METRIC_STOCK, nearest

_AIRFOIL = "NACA 0018"  # not translated: an airfoil's name
# Wide, for a Reynolds number at which the section works, yet within the range of the model.
_CHORD_OVER_RADIUS = 0.16
# With the struts here, an evenly loaded blade bends alike over them and between them.
_SPREAD = round(2 - math.sqrt(2), 2)
_MOUNT = 0.4  # near the centre of a solid section, so that its outward pull does not twist it
_FAIRED_BAR_DRAG = 0.05


def design_h_rotor(
    diameter_m: float, height_m: float | None = None
) -> tuple[DarrieusRotor, Airfoil]:
    """Three straight blades on two struts each, and their airfoil. By default as tall as wide."""
    chord_m = float(f"{_CHORD_OVER_RADIUS * diameter_m / 2:.2g}")
    width_m = nearest(METRIC_STOCK.bars_m, chord_m / 3)
    rotor = DarrieusRotor(
        shape="straight",
        blades=3,
        radius_m=diameter_m / 2,
        height_m=height_m or diameter_m,
        chord_m=chord_m,
        airfoil=_AIRFOIL,
        mount=_MOUNT,
        struts=Struts(
            per_blade=2, chord_m=width_m, drag_coefficient=_FAIRED_BAR_DRAG, spread=_SPREAD
        ),
    )
    return rotor, builtin_airfoil(_AIRFOIL)
