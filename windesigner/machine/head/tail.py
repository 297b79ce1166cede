"""What hinged and fixed tails share: an upright vane on a level boom."""

from abc import abstractmethod
from functools import cached_property
from typing import TypeVar

from windesigner.machine.head.assembly import HeadAssembly, Tube
from windesigner.machine.masses import Body, block
from windesigner.model.head import Tail
from windesigner.physics.arrays import Floats
from windesigner.physics.head.vane import UP
from windesigner.text.message import msg

Tail_co = TypeVar("Tail_co", bound=Tail, covariant=True)


class TailAssembly(HeadAssembly[Tail_co]):
    """The boom starts at `hinge_point_m` and runs through the middle of the vane."""

    @property
    @abstractmethod
    def boom_direction(self) -> Floats:
        """The unit vector along the boom."""

    @property
    def aspect_ratio(self) -> float:
        return self.spec.vane_aspect_ratio or self.spec.vane_height_m / self.spec.vane_width_m

    @cached_property
    def tubes(self) -> tuple[Tube]:
        sizes = self.spec.boom_length_m, self.spec.boom_diameter_m, self.spec.boom_wall_m
        return (Tube(msg("Tail boom"), "boom_", self.hinge_point_m, self.boom_direction, *sizes),)

    @cached_property
    def plate(self) -> Body:
        spec, along = self.spec, self.boom_direction
        middle = self.hinge_point_m + (spec.vane_radius_m + spec.vane_width_m / 2) * along
        return block(self.vane_mass_kg, middle, spec.vane_width_m * along, spec.vane_height_m * UP)
