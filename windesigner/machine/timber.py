"""A plank of any size, from the timber that is sold."""

import math
from dataclasses import dataclass

from windesigner.model.stock import Timber

_DEARER = 0.05  # our weight for the work of gluing each further board, as a share of the wood


@dataclass(frozen=True)
class Plank:
    """So many layers, each of so many boards side by side. Sizes are of one board, as bought."""

    width_m: float
    thickness_m: float
    layers: int
    abreast: int

    @property
    def boards(self) -> int:
        return self.layers * self.abreast


def plank_for(timber: Timber, width_m: float, depth_m: float, planing_m: float) -> Plank:
    """The smallest board that planes to this size, or else the cheapest to glue up.

    Every board loses the allowance in its width and in its thickness.
    """

    def count(finished_m: float, sold_m: float) -> int:
        return max(1, math.ceil(finished_m / max(sold_m - planing_m, sold_m / 100) - 1e-9))

    def cost(plank: Plank) -> tuple[bool, float]:
        wood = plank.boards * plank.width_m * plank.thickness_m
        return plank.boards > 1, wood * (1 + _DEARER * plank.boards)

    options = (
        Plank(width, thickness, count(depth_m, thickness), count(width_m, width))
        for width in timber.widths_m
        for thickness in timber.thicknesses_m
        if thickness <= width
    )
    return min(options, key=cost)
