"""An axial-flux alternator with every size worked out: what is drawn, built and calculated."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from windesigner.machine.cache import cached
from windesigner.machine.generator.wire import Wire, stock_wire
from windesigner.machine.masses import Body
from windesigner.machine.members import NOTHING, Hole, Plate, disc
from windesigner.model.alternator import REMANENCE_T, AlternatorShape, Magnets
from windesigner.model.materials import STEEL_DENSITY_KG_M3
from windesigner.model.stock import METRIC_STOCK, Stock, nearest
from windesigner.physics.arrays import Floats
from windesigner.physics.generator import magnet_field as field
from windesigner.physics.generator import winding
from windesigner.physics.generator.coil import Coil, linkage, ring_inductance_h
from windesigner.physics.generator.magnet_field import ORDERS, MagnetRing
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM

DESIGN_FILL = 0.55  # bare copper over the section of a leg
FULLEST = 0.60  # the most that can be wound by hand
RESIN_DENSITY_KG_M3 = 1500.0  # with its talc

_DISC_AIM_T = 1.1
_DISC_SLENDERNESS = 38  # the most radius over thickness of the published designs
_NARROWEST_LEG_M = 0.002

CoilShape = Literal["rectangular", "keyhole", "triangular", "round", "oval"]

# An edit to the turns or the cable needs no new field.
_linkage, _polarisation = cached(linkage), cached(field.working_polarisation)


@dataclass(frozen=True)
class MagnetMaterial:
    name: Literal["neodymium", "ferrite"]  # an id
    permeability: float  # of recoil
    change_per_k: float  # of the remanence
    hottest_c: float
    density_kg_m3: float
    usual_cover: float  # a magnet's width over the pole pitch
    resin_cover: float  # the share of a magnet's thickness that the casting reaches


NEODYMIUM = MagnetMaterial("neodymium", 1.05, -0.0012, 80.0, 7500.0, 0.45, 1.0)
FERRITE = MagnetMaterial("ferrite", 1.10, -0.002, 250.0, 4900.0, 0.65, 0.7)


def remanence_t(magnets: Magnets) -> float:
    return magnets.remanence_t or REMANENCE_T[magnets.magnet_grade]


def magnet_material(magnets: Magnets) -> MagnetMaterial:
    return FERRITE if remanence_t(magnets) < 0.6 else NEODYMIUM


def touching_radius_m(poles: int, is_round: bool, length_m: float, width_m: float) -> float:
    """The ring's radius at which neighbouring magnets touch."""
    if is_round:
        return length_m / 2 / math.sin(math.pi / poles)
    return length_m / 2 + width_m / 2 / math.tan(math.pi / poles)


@dataclass(frozen=True)
class DiscHoles:
    """What the shaft needs of the discs. They are symmetrical about the x axis."""

    common: tuple[Hole, ...] = ()
    jacking: tuple[Hole, ...] = ()  # in the second disc only


UNDRILLED = DiscHoles()


@dataclass(frozen=True, eq=False)
class Alternator:
    """Electrical values are at 20 °C, and those of the star that the winding acts as."""

    spec: AlternatorShape
    stock: Stock = METRIC_STOCK
    holes: DiscHoles = UNDRILLED

    @property
    def material(self) -> MagnetMaterial:
        return magnet_material(self.spec)

    @property
    def magnet_discs(self) -> int:
        return 2 if self.spec.layout == "two_rotors" else 1

    @property
    def discs(self) -> int:
        return 1 if self.spec.layout == "one_rotor" else 2

    @cached_property
    def ring(self) -> MagnetRing:
        spec, is_round = self.spec, self.spec.magnet_shape == "disc"
        length = spec.magnet_length_m
        width = length if is_round else spec.magnet_width_m
        cover = self.material.usual_cover * (4 / math.pi if is_round else 1)
        touching = touching_radius_m(spec.poles, is_round, length, width)
        usual = max(spec.poles * width / cover / (2 * math.pi), touching + 0.15 * length)
        radius = spec.magnet_radius_m or round(usual, 3)
        gap = spec.stator_thickness_m + 2 * spec.clearance_m
        sizes = (length, width, spec.magnet_thickness_m, radius, gap)
        return MagnetRing(spec.layout, spec.poles, is_round, *sizes)

    def magnet_outline_m(self, beyond_m: float = 0.0) -> Floats:
        """The first magnet, which lies on the x axis."""
        ring = self.ring
        if ring.is_round:
            angle = np.linspace(0, 2 * np.pi, 48, endpoint=False)
            unit = np.column_stack([np.cos(angle), np.sin(angle)])
        else:
            unit = np.array([[1.0, 1], [-1, 1], [-1, -1], [1, -1]])
        half = np.array([ring.length_m, ring.width_m]) / 2 + beyond_m
        return np.asarray(unit * half + np.array([ring.radius_m, 0.0]))

    @cached_property
    def widest_coil(self) -> Coil:
        """The coil with the leg that is given, or else with all that there is room for."""
        spec, ring = self.spec, self.ring
        length, outer = spec.hole_length_m or ring.length_m, spec.hole_outer_width_m or ring.width_m
        pin = min(spec.pin_diameter_m, length, outer)
        inner = outer if spec.hole_inner_width_m is None else max(spec.hole_inner_width_m, pin)
        heights = (spec.stator_thickness_m, ring.thickness_m + spec.clearance_m)
        coil = Coil(spec.coil_radius_m or ring.radius_m, length, outer, inner, pin / 2, 0, *heights)
        room = max(coil.widest_leg_m(spec.coil_count), _NARROWEST_LEG_M)
        return replace(coil, leg_m=spec.leg_width_m or room)

    @cached_property
    def wire(self) -> Wire:
        spec, coil = self.spec, self.widest_coil
        if spec.wire_diameter_m:
            return Wire(spec.wire_diameter_m, spec.wires_in_hand or 1)
        section = DESIGN_FILL * coil.leg_m * coil.thickness_m / spec.turns
        return stock_wire(section, spec.wire_standard, spec.wires_in_hand)

    @cached_property
    def coil(self) -> Coil:
        """A leg that is not given is as wide as its wire needs, if there is room for that."""
        needed = self.spec.turns * self.wire.section_m2 / DESIGN_FILL / self.spec.stator_thickness_m
        return replace(
            self.widest_coil, leg_m=self.spec.leg_width_m or min(needed, self.widest_coil.leg_m)
        )

    @property
    def coil_shape(self) -> CoilShape:
        coil, pin = self.coil, 2.01 * self.coil.pin_radius_m
        if coil.hole_outer_width_m <= pin:
            return "round" if coil.hole_length_m <= pin else "oval"
        if coil.hole_inner_width_m == coil.hole_outer_width_m:
            return "rectangular"
        return "triangular" if coil.hole_inner_width_m <= pin else "keyhole"

    @property
    def fill(self) -> float:
        return self.spec.turns * self.wire.section_m2 / (self.coil.leg_m * self.coil.thickness_m)

    @property
    def phases(self) -> tuple[NDArray[np.int_], Floats]:
        """The phase and the direction of each coil."""
        return winding.coil_phases(self.spec.poles, self.spec.coil_count)

    # Field and voltage

    @property
    def polarisation_t(self) -> float:
        """Of the magnets where they work, as far as a test coil has corrected it."""
        working = _polarisation(self.ring, remanence_t(self.spec), self.material.permeability)
        return working * self.spec.test_coil_factor

    def field_t(self, radius_m: Floats, angle_rad: Floats) -> Floats:
        """The axial flux density in the middle of the stator."""
        middle = self.coil.low_m + self.coil.thickness_m / 2
        return self.polarisation_t * field.axial_field(self.ring, radius_m, angle_rad, middle)

    @cached_property
    def peak_field_t(self) -> float:
        return float(self.field_t(np.array(self.ring.radius_m), np.zeros(())))

    @property
    def rad_s_per_rpm(self) -> float:
        """Of the alternating current."""
        return self.spec.poles / 2 * RAD_S_PER_RPM

    @property
    def coil_volts_per_rpm(self) -> Floats:
        """The crest of each of `ORDERS` in one coil."""
        flux = _linkage(self.ring, self.coil)[0] * self.spec.turns * self.polarisation_t
        return np.asarray(flux * ORDERS * self.rad_s_per_rpm)

    @property
    def coil_rms_per_rpm(self) -> float:
        return math.hypot(*self.coil_volts_per_rpm) / math.sqrt(2)

    @cached_property
    def phase_volts_per_rpm(self) -> NDArray[np.complex128]:
        """The phasor of each of `ORDERS` across one phase of the winding as it is, at its crest."""
        spec = self.spec
        in_series = winding.phase_sum(spec.poles, spec.coil_count, ORDERS) / spec.parallel_paths
        return np.asarray(self.coil_volts_per_rpm * in_series)

    @property
    def _as_star(self) -> float:
        """A phase's resistance or inductance in the equivalent star, over its own."""
        return 1 / 3 if self.spec.connection == "delta" else 1.0

    @cached_property
    def volts_per_rpm(self) -> float:
        """Between two wires, rms."""
        squares = np.abs(self.phase_volts_per_rpm[ORDERS % 3 > 0]) ** 2
        return max(math.sqrt(1.5 * self._as_star * squares.sum()), 1e-9)

    @property
    def coil_wire_m(self) -> float:
        """The length of one strand of one coil."""
        return self.spec.turns * self.coil.mean_turn_m

    @property
    def coil_ohm(self) -> float:
        return winding.COPPER_OHM_M * self.coil_wire_m / self.wire.section_m2

    @property
    def phase_resistance_ohm(self) -> float:
        in_series = self.spec.coil_count / 3 / self.spec.parallel_paths**2
        return self.coil_ohm * in_series * self._as_star

    @cached_property
    def phase_inductance_h(self) -> float:
        """Its own less the mutual one: half of that between two wires."""
        phase, direction = self.phases
        currents = direction * np.array([1.0, -1.0, 0.0])[phase] / self.spec.parallel_paths
        both = ring_inductance_h(self.coil, currents, self.ring.steel_to_steel_m)
        return max(both, 0.0) / 2 * self.spec.turns**2 * self._as_star

    @cached_property
    def _eddy_w_per_rpm2(self) -> float:
        field_t2 = _linkage(self.ring, self.coil)[1] * self.polarisation_t**2
        volume = self.copper_kg / winding.COPPER_DENSITY_KG_M3
        return winding.eddy_w(volume, self.wire.diameter_m, self.rad_s_per_rpm, field_t2)

    def eddy_w(self, rpm: Floats) -> Floats:
        return self._eddy_w_per_rpm2 * rpm**2

    def circling_w(self, rpm: Floats) -> Floats:
        """The heat of the third harmonic's current round a delta; none in a star."""
        if self.spec.connection == "star":
            return np.zeros(rpm.shape)
        ohm = 3 * self.phase_resistance_ohm
        reactance = 3 * self.phase_inductance_h * 3 * self.rad_s_per_rpm * rpm
        crest = abs(self.phase_volts_per_rpm[1]) * rpm
        return np.asarray(1.5 * crest**2 * ohm / (ohm**2 + reactance**2))

    @cached_property
    def pull_n(self) -> float:
        return field.pull_n(self.ring, self.polarisation_t)

    @cached_property
    def _disc_tesla_m(self) -> float:
        return field.disc_flux_wb(self.ring, self.polarisation_t) / self.ring.length_m

    @property
    def disc_field_t(self) -> float:
        """The flux density in a disc between two magnets. It errs high, as the flux spreads."""
        return self._disc_tesla_m / self.disc_thickness_m

    @property
    def cooling_w_per_k(self) -> float:
        faces = 2 * self.coil.leg_m * self.coil.mean_turn_m * self.spec.coil_count
        return winding.COOLING_W_M2_K * faces

    # Sizes and masses

    @property
    def disc_radius_m(self) -> float:
        """To the magnets' outer corners, for a diameter that is round."""
        corners, step = float(np.hypot(*self.magnet_outline_m().T).max()), self.stock.step_m / 2
        return round(corners / step) * step

    @property
    def needed_disc_m(self) -> float:
        """The thinnest stock plate that carries the flux and is as stiff as published discs."""
        needed = max(self._disc_tesla_m / _DISC_AIM_T, self.disc_radius_m / _DISC_SLENDERNESS)
        plates = (size for size in self.stock.plates_m if size >= needed)
        return next(plates, self.stock.rounded_up(needed))

    @property
    def disc_thickness_m(self) -> float:
        return self.spec.disc_thickness_m or self.needed_disc_m

    @property
    def stack_m(self) -> float:
        """Along the shaft, from the back of the first disc to the far side of the last part."""
        if self.discs == 1:
            return self.disc_thickness_m + self.coil.low_m + self.coil.thickness_m
        return 2 * self.disc_thickness_m + self.ring.steel_to_steel_m

    @property
    def stator_hole_radius_m(self) -> float:
        """Of the opening in its middle, through which the hub and its studs pass."""
        return max(float(self.coil.outline_m(self.coil.leg_m)[:, 0].min()) - 0.002, 0.0)

    @property
    def mount_bolt_m(self) -> float:
        return nearest(self.stock.bolts_m, 0.012 if self.disc_radius_m > 0.1 else 0.008)

    @property
    def mounts(self) -> int:
        """The stator's mounting holes, evenly spaced, with the first straight up."""
        return 6 if self.disc_radius_m > 0.25 else 3

    @property
    def mount_radius_m(self) -> float:
        """Far enough out for a nut to clear the discs, and for the wiring round the coils."""
        coils = float(np.hypot(*self.coil.outline_m(self.coil.leg_m).T).max())
        return round(max(coils, self.disc_radius_m + 0.008) + 1.5 * self.mount_bolt_m, 3)

    @property
    def stator_radius_m(self) -> float:
        return self.mount_radius_m + 1.5 * self.mount_bolt_m

    @property
    def rotor_casting_m(self) -> tuple[float, float, float]:
        """The inner and outer radius of the resin round the magnets, and its depth."""
        magnets = self.ring.radius_m - self.ring.length_m / 2
        # The hub's nuts need the same room here as in the stator.
        inner = max(magnets - 0.015, min(self.stator_hole_radius_m, magnets - 0.002), 0.0)
        rim = 0.01 if self.material is FERRITE else 0.005
        return inner, self.disc_radius_m + rim, self.material.resin_cover * self.ring.thickness_m

    @property
    def copper_kg(self) -> float:
        volume = self.spec.coil_count * self.coil_wire_m * self.wire.section_m2
        return volume * winding.COPPER_DENSITY_KG_M3

    @property
    def magnet_kg(self) -> float:
        return self.ring.face_m2 * self.ring.thickness_m * self.material.density_kg_m3

    @cached_property
    def disc_plates(self) -> tuple[Plate, ...]:
        """The first, and the one that is lowered onto it."""
        outline, holes = disc(2 * self.disc_radius_m), self.holes
        drilled = (holes.common, holes.common + holes.jacking)[: self.discs]
        return tuple(Plate(outline, self.disc_thickness_m, each) for each in drilled)

    @cached_property
    def _steel(self) -> Body:
        return sum((each.body(STEEL_DENSITY_KG_M3) for each in self.disc_plates), NOTHING)

    @property
    def stator_resin_kg(self) -> float:
        area = math.pi * (self.stator_radius_m**2 - self.stator_hole_radius_m**2)
        copper = self.copper_kg / winding.COPPER_DENSITY_KG_M3
        return max(area * self.coil.thickness_m - copper, 0.0) * RESIN_DENSITY_KG_M3

    @property
    def rotor_resin_kg(self) -> float:
        """On one disc of magnets, and round its rim."""
        inner, outer, depth = self.rotor_casting_m
        face = math.pi * (outer**2 - inner**2) - self.spec.poles * self.ring.face_m2
        rim = math.pi * (outer**2 - self.disc_radius_m**2) * self.disc_thickness_m
        return (max(face, 0.0) * depth + rim) * RESIN_DENSITY_KG_M3

    @property
    def _rings_kg(self) -> float:
        return self.magnet_discs * (self.spec.poles * self.magnet_kg + self.rotor_resin_kg)

    @property
    def mass_kg(self) -> float:
        """Discs, magnets, copper and resin, without the hub."""
        return self._steel.mass_kg + self._rings_kg + self.copper_kg + self.stator_resin_kg

    @property
    def inertia_kg_m2(self) -> float:
        ring = self.ring
        inner, outer, depth = self.rotor_casting_m
        across = (
            ring.length_m**2 / 8 if ring.is_round else (ring.length_m**2 + ring.width_m**2) / 12
        )
        faces_m4 = ring.poles * ring.face_m2 * (ring.radius_m**2 + across)
        resin_m5 = depth * max(math.pi / 2 * (outer**4 - inner**4) - faces_m4, 0.0)
        resin_m5 += self.disc_thickness_m * math.pi / 2 * (outer**4 - self.disc_radius_m**4)
        magnets = faces_m4 * ring.thickness_m * self.material.density_kg_m3
        rings = self.magnet_discs * (magnets + resin_m5 * RESIN_DENSITY_KG_M3)
        return self._steel.inertia_kg_m2((0, 0, 1)) + rings
