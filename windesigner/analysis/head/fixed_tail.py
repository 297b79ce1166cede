"""The checks and sizing of a fixed tail."""

import math
from collections.abc import Iterator

from windesigner.analysis.head.goal import Goal, rounded
from windesigner.analysis.head.rules import Advice, HeadRules
from windesigner.analysis.head.solution import HeadSolution
from windesigner.analysis.head.tails import (
    PATTERN_RADIUS_M,
    in_material,
    scaled_stock,
    tail_notices,
)
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.notices import Notice

# Of the vane's area times its lever, over the swept area times the radius. The limit is our own:
# about a third of what the usual hinged tail has, which must also hold an eccentric rotor.
_LEAST_VOLUME = 0.04
_FURLING_HEAD = "choose a hinged tail or a side vane"


def tail_volume(head: FixedTailAssembly) -> float:
    """How well the vane can turn the rotor, whatever the size of the machine."""
    area_m2 = head.spec.vane_height_m * head.spec.vane_width_m
    return area_m2 * float(head.plate.centre_m[0]) / (math.pi * head.radius_m**3)


class FixedTailRules(HeadRules[FixedTailAssembly]):
    """It has no furling wind, so it is sized only to follow the wind."""

    short_of_square = "head.vane_width_m", "Enlarge the vane"
    off_the_stop = None

    def notices(self, solution: HeadSolution) -> Iterator[Notice]:
        yield Notice(
            "fixed_tail_no_protection",
            "warning",
            "head",
            "",
            "A fixed tail points the rotor into every wind and protects nothing: speed and thrust "
            "keep rising, and a storm can wreck the rotor. Stop it or lower the tower before a "
            f"storm, or {_FURLING_HEAD}.",
            danger=True,
        )
        yield from tail_notices(self.head)
        if (volume := tail_volume(self.head)) < _LEAST_VOLUME:
            area_m2 = self.head.spec.vane_height_m * self.head.spec.vane_width_m
            yield Notice(
                "tail_too_small",
                "warning",
                "head.vane_height_m",
                "",
                "The tail is small for this rotor, so it will follow a light wind slowly or not "
                f"at all. Give the vane at least {area_m2 * _LEAST_VOLUME / volume:.2g} m², or "
                "lengthen the boom.",
            )

    def furling_starts_m_s(self, solution: HeadSolution) -> float:
        return math.nan

    def lighter(self, rated_m_s: float) -> Advice:
        return "head", _FURLING_HEAD.capitalize()

    def trim(self, factor: float) -> str:
        return _FURLING_HEAD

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
            head = scaled_stock(head).changed(**scaled)
        return in_material(head, goal.sheet)
