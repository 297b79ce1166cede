"""What every kind of blade answers for, on a rotor with a horizontal axis.

A blade's own axes: z runs out along the radius from the shaft, y points into the wind, and x lies
in the rotor plane, from leading to trailing edge on a right-hand rotor.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.machine.masses import Body
from windesigner.machine.solids import Solid
from windesigner.model.airfoil import Airfoil
from windesigner.model.materials import Family, Material
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.workshop import Workshop
from windesigner.physics.airfoils.polar_lookup import PolarTable
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message


@dataclass(frozen=True, eq=False)
class BladeGeometry:
    """Sections of a blade that runs from `root_m` to `radius_m`."""

    r_m: Floats
    chord_m: Floats
    twist_deg: Floats
    blade_angle_deg: Floats  # twist plus pitch
    root_m: float
    radius_m: float
    width_m: Floats | None = None  # of a sheet, measured flat
    camber: Floats | None = None  # of a sheet, as a fraction of the chord


class HorizontalAxisRotor(ABC):
    """A rotor with its blades' sections, polars, solid and mass. `spec` is what the user gave."""

    usual_material: Material
    unfit: tuple[Family, ...] = ()  # what this kind of blade cannot be made of
    self_orienting_factor: ClassVar[float]  # relative to KD 213's rotor with Gö 623 blades
    separates_early = False  # estimated polars stall where their tables do
    drag_allowance = 0.0  # on top of each airfoil's own
    built_in: tuple[Airfoil, ...] = ()  # the polars that come with the kind, not from the project

    def __init__(
        self, spec: HorizontalRotor, shop: Workshop, root_m: float, airfoils: tuple[Airfoil, ...]
    ) -> None:
        self.spec, self.shop, self.blades = spec, shop, spec.blades
        self.root_m, self.radius_m, self.reach_m = root_m, spec.radius_m, spec.radius_m
        self.hand = 1 if spec.rotation == "right" else -1
        self.airfoils = airfoils  # the row that the blade blends
        self.listed_material = shop.listed_material(self.usual_material, self.unfit)
        self.material = shop.as_typed(self.listed_material)
        self.density_kg_m3 = self.material.density_kg_m3

    @property
    @abstractmethod
    def station_radii(self) -> Floats:
        """The radii at which the blade is given or marked out, from root to tip."""

    @abstractmethod
    def at(self, r_m: ArrayLike) -> BladeGeometry:
        """The blade at any radii."""

    @abstractmethod
    def airfoil_places(self, r_m: Floats) -> Floats:
        """Where the sections at these radii stand in the row of `airfoils`."""

    @abstractmethod
    def airfoil_at(self, r_m: float) -> Airfoil:
        """The one of `airfoils` that stands for the section at a radius."""

    @abstractmethod
    def field_at(self, r_m: float | None, name: str) -> str:
        """The project's field that sets a `Station`'s figure at a radius, or at all of them."""

    @abstractmethod
    def chord_line(self, r_m: float) -> Floats:
        """The x and y of the nose and of the tail at a radius, as on a right-hand rotor."""

    @abstractmethod
    def outline_at(self, r_m: float) -> Floats:
        """The x and y of the section at a radius, as a ring that `loft` takes."""

    @property
    @abstractmethod
    def solid(self) -> Solid:
        """One blade."""

    @cached_property
    def stations(self) -> BladeGeometry:
        return self.at(self.station_radii)

    @cached_property
    def corners(self) -> BladeGeometry:
        """The stations with the root and the tip."""
        return self.at(np.unique(np.round([self.root_m, *self.station_radii, self.radius_m], 12)))

    @property
    def used_airfoils(self) -> tuple[Airfoil, ...]:
        """Those of `airfoils` whose polars enter the results."""
        places = self.airfoil_places(self.corners.r_m).round(2)
        return self.airfoils[int(places.min()) : int(np.ceil(places.max())) + 1]

    def built_in_words(self) -> list[tuple[Message, Message]]:
        """The name and the source of each of `built_in`, for the reader's language."""
        return []

    def speeds_times_chords(
        self, ratio: float, unloaded_ratio: float, winds_m_s: tuple[float, float, float]
    ) -> tuple[float, float, float]:
        """W·c in m²/s: the least in a light wind, a typical one, and the most in a strong wind.

        W = V·√(λr² + 4/9), by KD 617 formula 7.
        """
        light, wind, strong = winds_m_s
        r_m = np.append(np.linspace(self.root_m, self.radius_m, 21), 0.75 * self.radius_m)
        chord_m = self.at(r_m).chord_m
        at_best, unloaded = (
            chord_m * np.hypot(each * r_m / self.radius_m, 2 / 3)
            for each in (ratio, unloaded_ratio)
        )
        return light * at_best.min(), wind * at_best[-1], strong * unloaded.max()

    def nearest_station(self, r_m: float) -> int:
        return int(np.abs(self.station_radii - r_m).argmin())

    @property
    def station_names(self) -> list[str]:
        return [str(index + 1) for index in range(self.station_radii.size)]

    @property
    def aspect_ratio(self) -> float:
        """The radius over the chord at 75 % of it."""
        return self.radius_m / float(self.at(0.75 * self.radius_m).chord_m)

    @cached_property
    def polars(self) -> PolarTable:
        return polar_table(self.airfoils, self.aspect_ratio, self.drag_allowance)

    @cached_property
    def blade_body(self) -> Body:
        """The mass of one blade, in its own axes."""
        return self.solid.body(self.density_kg_m3)

    @property
    def inertia_kg_m2(self) -> float:
        """Of all blades, about the shaft."""
        return self.blades * self.blade_body.inertia_kg_m2((0, 1, 0))

    def rings(self, radii: Floats) -> Floats:
        """The outlines at these radii, each at its place along the blade."""
        return np.array([np.insert(self.outline_at(r), 2, r, axis=1) for r in radii])
