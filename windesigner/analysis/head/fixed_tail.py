"""The checks and sizing of a fixed tail."""

import math
from collections.abc import Iterator

from windesigner.analysis.head.goal import Goal, rounded
from windesigner.analysis.head.ladders import larger_vane, vane_of
from windesigner.analysis.head.rules import Advice, HeadRules
from windesigner.analysis.head.solution import HeadSolution
from windesigner.analysis.head.tails import (
    PATTERN_RADIUS_M,
    in_material,
    longer_boom,
    scaled_stock,
    tail_notices,
)
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.notices import Notice, Remedy
from windesigner.text.message import Message, msg
from windesigner.text.quantities import Quantity as Q

# Of the vane's area times its lever, over the swept area times the radius. The limit is our own:
# about a third of what the usual hinged tail has, which must also hold an eccentric rotor.
_LEAST_VOLUME = 0.04
_SPARE = 1.05  # leaves room to round


def tail_volume(head: FixedTailAssembly) -> float:
    """How well the vane can turn the rotor, whatever the size of the machine."""
    area_m2 = head.spec.vane_height_m * head.spec.vane_width_m
    return area_m2 * float(head.plate.centre_m[0]) / (math.pi * head.radius_m**3)


class FixedTailRules(HeadRules[FixedTailAssembly]):
    """It has no furling wind, so it is sized only to follow the wind."""

    short_of_square = Advice("head.vane_width_m", msg("Enlarge the vane."), (larger_vane,))
    off_the_stop = None

    def notices(self, solution: HeadSolution) -> Iterator[Notice]:

        yield from tail_notices(self.head)
        if (volume := tail_volume(self.head)) < _LEAST_VOLUME:
            spec, growth = self.head.spec, _LEAST_VOLUME / volume
            side = math.sqrt(_SPARE * growth)
            yield Notice(
                "tail_too_small",
                "warning",
                "head.vane_height_m",
                msg("The tail is too small"),
                msg(
                    "The tail is small for this rotor, so it will follow a light wind slowly or "
                    "not at all. Give the vane at least {area}, or lengthen the boom.",
                    area=Q.AREA.of(spec.vane_height_m * spec.vane_width_m * growth, 2),
                ),
                remedies=(
                    vane_of(side * spec.vane_height_m, side * spec.vane_width_m),
                    self.longer((_SPARE * growth - 1) * float(self.head.plate.centre_m[0])),
                ),
            )

    def furling_starts_m_s(self, solution: HeadSolution) -> float:
        return math.nan

    def lighter(self, rated_m_s: float) -> Advice:
        return Advice("head", msg("Choose a hinged tail or a side vane."))

    def trim(self, factor: float) -> Message:
        return msg("Choose a hinged tail or a side vane")

    def longer(self, extra_m: float) -> Remedy:
        return longer_boom(self.head.spec, extra_m)

    def sized(self, goal: Goal) -> FixedTailAssembly:
        """The default tail to scale, which keeps its volume."""
        head, scale = self.head, self.head.radius_m / PATTERN_RADIUS_M
        if not goal.keep_dimensions:
            sizes = (
                "rotor_offset_m",
                "boom_length_m",
                "vane_height_m",
                "vane_width_m",
                "vane_radius_m",
            )
            scaled = {name: rounded(scale * getattr(head.spec, name)) for name in sizes}
            scaled["rotor_offset_m"] = max(
                scaled["rotor_offset_m"], goal.least_m.get("rotor_offset_m", 0)
            )
            head = scaled_stock(head).changed(**scaled)
        return in_material(head, goal.sheet)
