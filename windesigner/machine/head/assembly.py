"""What every kind of head answers for.

The head's axes start on the tower axis, at the height of the arm or boom: x runs downwind along the
rotor axis, y away from the side that the rotor is set off to, and z up. The vane is at rest.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Generic, Self, TypeVar

import numpy as np

from windesigner.machine.cache import cached
from windesigner.machine.masses import Body, block
from windesigner.model.conditions import Air
from windesigner.model.head import Head
from windesigner.model.materials import Material, pipe_mass_kg
from windesigner.model.paths import with_values
from windesigner.model.stock import Stock
from windesigner.physics.arrays import Floats
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.kd213_curve import Kd213Path
from windesigner.physics.head.rotor_moment import EccentricRotor, RotorCoefficient
from windesigner.physics.head.vane import Vane
from windesigner.physics.head.yaw_path import YawPath, survey_vane
from windesigner.text.message import Text

Spec_co = TypeVar("Spec_co", bound=Head, covariant=True)

kept_survey = cached(survey_vane)
NO_MASS = block(0.0, (0, 0, 0))


@dataclass(frozen=True, eq=False)
class Tube:
    """A steel pipe of the arm or boom. `field` starts the paths of its sizes in the head."""

    name: Text
    field: str
    start_m: Floats
    direction: Floats
    length_m: float
    diameter_m: float
    wall_m: float

    @property
    def body(self) -> Body:
        span = self.length_m * self.direction
        mass_kg = pipe_mass_kg(self.length_m, self.diameter_m, self.wall_m)
        return block(mass_kg, self.start_m + span / 2, span)


@dataclass(frozen=True)
class HeadAssembly(ABC, Generic[Spec_co]):
    """A head on its rotor. It compares by value, so a new blade does not solve the head again."""

    spec: Spec_co
    radius_m: float
    blade_factor: float  # the self-orienting factor of this kind of blade
    clockwise: bool  # the rotor, seen from upwind
    air: Air
    stock: Stock
    furls: ClassVar[bool] = True

    @property
    @abstractmethod
    def vane(self) -> Vane:
        """The forces of the wind and of the weight on the vane."""

    @property
    @abstractmethod
    def tubes(self) -> tuple[Tube, ...]:
        """The pipes that carry the vane, from the tower outwards."""

    @property
    @abstractmethod
    def plate(self) -> Body:
        """The vane's sheet."""

    @property
    @abstractmethod
    def swinging(self) -> Body:
        """All that turns about the hinge; it has no mass if there is no hinge."""

    @property
    @abstractmethod
    def hinge_point_m(self) -> Floats:
        """A point on the hinge."""

    @property
    @abstractmethod
    def hinge_axis(self) -> Floats:
        """A unit vector along the hinge. The wind turns the vane clockwise, seen from its tip."""

    @property
    @abstractmethod
    def rigid(self) -> Body:
        """What of the pipes and the vane turns only with the head."""

    @property
    def hand(self) -> int:
        """1 with the rotor on the right, seen from upwind; else -1, by which to multiply y."""
        return 1 if self.spec.rotor_side == "right" else -1

    @property
    def torque_share(self) -> float:
        """The part of the shaft's torque that turns the head out of the wind."""
        sense = -self.hand if self.clockwise else self.hand
        return sense * math.sin(math.radians(self.spec.shaft_tilt_deg))

    @property
    def vane_mass_kg(self) -> float:
        spec = self.spec
        return (
            spec.vane_density_kg_m3 * spec.vane_thickness_m * spec.vane_height_m * spec.vane_width_m
        )

    @property
    def self_orienting_factor(self) -> float:
        given = self.spec.self_orienting_factor
        return self.blade_factor if given is None else given

    def as_sold(self, material: Material) -> Material:
        """A material with the thicknesses that this workshop can buy."""
        return replace(material, thicknesses_m=self.stock.thicknesses(material))

    def changed(self, **values: Any) -> Self:
        """This head with other values in some of its fields."""
        return replace(self, spec=with_values(self.spec, values))

    def balance(
        self,
        thrust: RotorCoefficient | None = None,
        torque: RotorCoefficient = np.zeros_like,
        share: float = 1.0,
    ) -> HeadBalance:
        """Rotor and vane, with `share` of the self-orienting factor. No `thrust`: the constant."""
        spec = self.spec
        rotor = EccentricRotor(
            radius_m=self.radius_m,
            eccentricity_m=spec.eccentricity_m,
            offset_m=spec.rotor_offset_m,
            side_area_ratio=spec.side_area_ratio,
            side_drag_coefficient=spec.side_drag_coefficient,
            self_orienting_factor=share * self.self_orienting_factor,
            thrust_coefficient=thrust or (lambda wind: np.full_like(wind, spec.thrust_coefficient)),
            torque_share=self.torque_share,
            torque_coefficient=torque,
        )
        return HeadBalance(rotor, self.vane, self.air.density_kg_m3)

    def path(self, balance: HeadBalance, asked_m_s: Floats) -> YawPath | Kd213Path:
        """The balances from still air into a storm."""
        return YawPath(balance, asked_m_s, kept_survey)
