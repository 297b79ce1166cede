"""A Darrieus rotor: its curve, struts, section and solid. The shaft is the z axis."""

from functools import cached_property

import numpy as np

from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.machine.airfoils.profiles import Profile, profile_of
from windesigner.machine.cache import cached
from windesigner.machine.darrieus_structure import Structure
from windesigner.machine.solids import Solid
from windesigner.model.airfoil import Airfoil
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.materials import PINE
from windesigner.model.stock import STOCKS
from windesigner.model.workshop import Workshop
from windesigner.physics.airfoils.polar_extension import ENDLESS_ASPECT_RATIO
from windesigner.physics.airfoils.polar_lookup import PolarTable
from windesigner.physics.airfoils.sections import proportions
from windesigner.physics.darrieus.blade_section import CorrectedSection, StaticSection
from windesigner.physics.darrieus.dynamic_stall import DynamicStall
from windesigner.physics.darrieus.rotor import RotorLayout, StrutSet
from windesigner.physics.darrieus.shapes import BladeCurve

ELEMENTS = 12
_STAND_IN_THICKNESS_PERCENT = 15


class Darrieus:
    """`spec` is what the user gave. The blades are solid."""

    aspect_ratio, drag_allowance = ENDLESS_ASPECT_RATIO, 0.0
    built_in: tuple[Airfoil, ...] = ()
    stations = None  # its blades have no chord and twist by radius
    self_orienting_factor, hand = 0.0, 1  # for a head that the project holds but does not use

    def __init__(self, spec: DarrieusRotor, airfoil: Airfoil, shop: Workshop) -> None:
        self.spec, self.airfoil, self.stock = spec, airfoil, STOCKS[shop.stock]
        self.shop = shop
        self.listed_material = shop.listed_material(PINE)
        self.material = shop.as_typed(self.listed_material)
        self.density_kg_m3 = self.material.density_kg_m3
        self.blades, self.radius_m, self.reach_m = spec.blades, spec.radius_m, spec.height_m / 2
        chords_m = spec.chord_m, spec.tip_chord_m or spec.chord_m
        self.curve = BladeCurve(spec.shape, spec.radius_m, spec.height_m, *chords_m)
        self.chord_ratio = max(chords_m) / spec.radius_m
        count = spec.struts.per_blade
        # From −1 at the rotor's foot to 1 at its top.
        self.strut_heights = np.linspace(-1, 1, count) * (spec.struts.spread if count > 1 else 0.0)

    @property
    def separates_early(self) -> bool:
        """Whether estimated polars are made to stall before their tables do."""
        return self.spec.corrections

    def speeds_times_chords(
        self, ratio: float, unloaded_ratio: float, winds_m_s: tuple[float, float, float]
    ) -> tuple[float, float, float]:
        """W·c in m²/s: the least in a light wind, a typical one, and the most in a strong wind.

        A blade meets its own speed, give or take the wind, and a curved one far less near its ends.
        """
        light, wind, strong = winds_m_s
        slow, usual, fast = ratio * light, ratio * wind, unloaded_ratio * strong
        if self.spec.rpm is not None:
            slow = usual = fast = self.spec.rpm * np.pi / 30 * self.radius_m
        chord_m = self.spec.chord_m
        return chord_m * slow / 4, chord_m * usual, chord_m * (fast + strong)

    def airfoil_at(self, r_m: float) -> Airfoil:
        return self.airfoil

    @cached_property
    def polars(self) -> PolarTable:
        return _polars(self.airfoil, self.spec.corrections)

    @cached_property
    def section(self) -> StaticSection | CorrectedSection:
        """How the blades answer the air."""
        if not self.spec.corrections:
            return StaticSection(self.polars)
        stall = _dynamic_stall(self.airfoil)
        return CorrectedSection(stall, self.spec.mount, self.curve.free_aspect_ratio)

    @cached_property
    def layout(self) -> RotorLayout:
        """The rotor as the solver takes it."""
        spec, curve = self.spec, self.curve
        lengths_m = curve.radius_at(self.strut_heights)
        return RotorLayout(
            blades=spec.blades,
            radius_m=spec.radius_m,
            swept_area_m2=curve.swept_area_m2,
            pitch_deg=spec.pitch_deg,
            elements=curve.elements(ELEMENTS),
            struts=StrutSet(lengths_m, spec.struts.chord_m, spec.struts.drag_coefficient),
        )

    @cached_property
    def profile(self) -> Profile:
        return profile_of(self.airfoil, _STAND_IN_THICKNESS_PERCENT)

    @cached_property
    def structure(self) -> Structure:
        """The blades with all that carries them."""
        return Structure(
            self.spec, self.curve, self.profile, self.strut_heights, self.material, self.stock
        )

    @property
    def solid(self) -> Solid:
        """One blade."""
        return self.structure.blade.form.solid

    @property
    def inertia_kg_m2(self) -> float:
        """Of all that turns but the generator, about the shaft."""
        return self.structure.body.inertia_kg_m2((0, 0, 1))


@cached
def _polars(airfoil: Airfoil, separating: bool) -> PolarTable:
    return polar_table(airfoil, ENDLESS_ASPECT_RATIO, separating=separating)


@cached
def _dynamic_stall(airfoil: Airfoil) -> DynamicStall:
    profile = profile_of(airfoil, _STAND_IN_THICKNESS_PERCENT)
    return DynamicStall.of(_polars(airfoil, True), proportions(profile.x, profile.y).thickness)
