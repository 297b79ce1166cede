"""The root of a sheet blade: a strip that is twisted and hollowed, or a flat one with clamps."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from windesigner.machine.hub.blocks import ClampBlocks
from windesigner.machine.hub.drilled import Drilled, Strip, swarf, through
from windesigner.machine.hub.flange import other_circle
from windesigner.machine.hub.root import NO_BOLTS, Bolts, Root, facing_upwind
from windesigner.machine.hub.strip_notices import lap_notices, making_notices
from windesigner.machine.masses import Body
from windesigner.machine.members import Member, Plate, clearance_hole_m, oblong
from windesigner.machine.misfits import below, misfit
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Y, pointing, shifted
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.machine.solids import Solid
from windesigner.model.project import Project
from windesigner.model.stock import nearest
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_ACROSS = 16  # points on each face of a section
_FINE = 61  # and of the solid
_CLAMPED_REACH = 0.85  # of the plates, towards the blade
_PLAY_M = 5e-5  # keeps the facets of strip and blade apart


class SheetRoot(Root[SheetRotor]):
    """The strip lies behind the blade. A twisted one has its trailing edge flush with the blade's.

    The one strip of a two-bladed rotor is held by the studs alone.
    """

    @property
    def width_m(self) -> float:
        return self.rotor.strip_size_m[1]

    @property
    def thickness_m(self) -> float:
        return self.rotor.strip_size_m[2]

    @property
    def own_sizes(self) -> dict[str, float]:
        return {"hub.lap_bolt_diameter_m": self.lap_bolts.diameter_m}

    @property
    def through(self) -> bool:
        """Whether one strip runs through the hub to both blades."""
        return self.rotor.strip_arms == 2

    @property
    def end_m(self) -> float:
        return self.rotor.root_m + self.rotor.overlap_m

    @property
    def least_plate_radius_m(self) -> float:
        return self.flange.diameter_m / 2 if self.through else super().least_plate_radius_m

    @property
    def usual_plate_radius_m(self) -> float:
        if self.through:
            return self.least_plate_radius_m
        if self.blocks:  # no length is kept for a twist, and wider plates take more bolts
            return max(_CLAMPED_REACH * self.rotor.root_m, self.least_plate_radius_m)
        return super().usual_plate_radius_m

    @cached_property
    def bolts(self) -> Bolts:
        return NO_BOLTS if self.through else super().bolts

    @cached_property
    def blocks(self) -> ClampBlocks | None:
        """None if the strip is twisted."""
        return ClampBlocks(self.rotor, self.stock) if self.rotor.clamped else None

    @property
    def twist_rad(self) -> float:
        """Of the strip, in the sense of a blade angle."""
        return 0.0 if self.blocks else float(self.rotor.arc_angles(self._covered_m).mean())

    @cached_property
    def lap_bolts(self) -> Bolts:
        """On the flat blade: at these radii, and so far from the trailing edge."""
        rotor, overlap = self.rotor, self.rotor.overlap_m
        width = min(float(rotor.width_at(self.end_m)), self._covered_m)
        usual = min(overlap / 4, width / 12, 0.008 * rotor.radius_m)
        bolt = self.spec.lap_bolt_diameter_m or nearest(self.stock.bolts_m, usual)
        end = self.stock.rounded_up(min(3 * bolt, overlap / 4) if self.blocks else 2 * bolt)
        rows = [end, overlap - end] if overlap >= 7 * bolt else [overlap / 2]
        across = np.array([0.15, 0.5, 0.85] if width >= 10 * bolt else [0.25, 0.75]) * width
        return Bolts(bolt, np.array([(rotor.root_m + r, at) for r in rows for at in across]))

    @cached_property
    def strip_bolts(self) -> Bolts:
        """The same on the flat strip, from its middle. Round the blade they lie further apart."""
        r, across = self.lap_bolts.points_m.T
        if self.blocks:
            aside = np.array([self.blocks.crossing_m(each)[0] for each in across.tolist()])
        else:
            aside = self.rotor.hand * (self.width_m / 2 - self._stretch * across)
        return Bolts(self.lap_bolts.diameter_m, np.column_stack([r, aside]))

    @cached_property
    def arm(self) -> Plate:
        """The strip of one blade, before it is bent and the hub's own holes are put through it."""
        holes = self.bolts.holes + self.strip_bolts.holes
        return Plate(self.flat_to(self.end_m), self.thickness_m, holes)

    @cached_property
    def strip(self) -> Plate:
        """The piece that is cut."""
        if not self.through:
            return self.arm
        points = np.array([(hole.x_m, hole.y_m) for hole in self.arm.holes])
        lap = Bolts(self.lap_bolts.diameter_m, np.vstack([points, -points]))
        outline = oblong(-self.end_m, -self.width_m / 2, 2 * self.end_m, self.width_m)
        return Plate(outline, self.thickness_m, self.flange.holes + lap.holes)

    @cached_property
    def offset_m(self) -> Floats:
        if self.blocks:
            return self.blocks.offset_m
        side = 1 + self.thickness_m / self.rotor.blade.thickness_m
        middle = self._on_blade(self._covered_m / 2, side)
        return np.asarray(np.array([0, _PLAY_M]) - middle)

    def outline_at(self, r_m: float) -> Floats:
        bent = self._bent(self._flat_section(r_m, _ACROSS))
        return np.asarray(bent[:, 1:] - [0, self.thickness_m / 2])

    @cached_property
    def solid(self) -> Solid:
        return shifted(np.append(self.offset_m, 0)).solid(self.rotor.solid)

    @property
    def members(self) -> tuple[Member, ...]:
        return self._parts.members

    @property
    def joints(self) -> tuple[Joint, ...]:
        return self._parts.joints

    @property
    def held(self) -> Member:
        return self.members[1]

    @cached_property
    def blade_body(self) -> Body:
        blade, _, *others = self.members
        found = facing_upwind(-self.thickness_m / 2).body(self.arm.body(self.rotor.density_kg_m3))
        for member in others:
            for place in member.places[: len(member.places) // self.rotor.blades]:
                found += place.body(member.own_body)
        return blade.own_body + found

    @property
    def fit_notices(self) -> Iterator[Notice]:
        yield from super().fit_notices
        yield from lap_notices(self.rotor, self.lap_bolts)
        yield from making_notices(self.rotor, self.twist_rad, self.rotor.root_m - self.clamp_m)
        stock = self.stock
        if (
            self.through
            and self.width_m < self.flange.stud_circle_m * 0.87 + self.flange.stud_diameter_m
        ):
            yield misfit(
                "hub.stud_circle_m",
                msg("The strip is too narrow for the studs"),
                msg("The connecting strip is too narrow for the hub's studs."),
                other_circle(
                    below(stock.stud_circles_m, min(self.flange.stud_circle_m, self.width_m / 0.87))
                ),
            )

    def _starting_at(self, project: Project, start_m: float) -> dict[str, object]:
        return {"rotor.blade.length_m": round(self.rotor.radius_m - start_m, 9)}

    @cached_property
    def _parts(self) -> Parts:
        sheet, blocks, lap = self.rotor.material, self.blocks, self.lap_bolts
        ends = [self._lap_ends(*point) for point in lap.points_m.tolist()]
        drills = tuple(through(*each, clearance_hole_m(lap.diameter_m)) for each in ends)
        form = Drilled(self.solid, drills, self.solid.body(1.0) + swarf(drills))
        blade, strip = Member("blade", msg("Blade"), form, self.places, sheet), self._strips()
        thin, behind = self.rotor.blade.thickness_m, Layer(strip.ids, self.thickness_m)
        if blocks:
            saddle, cap, plate = clamp = blocks.members(self.strip_bolts, self.places)
            top = self.thickness_m / 2 + blocks.height_m + thin
            heads = [pointing((x, top, r), -Y) for r, x in self.strip_bolts.points_m.tolist()]
            wood = (blocks.height_m - thin) / 2  # only the sum is the same at every bolt
            stack = (plate, thin), (cap, wood), (blade, thin), (saddle, wood)
            layers = [Layer(member.ids, thickness) for member, thickness in stack]
        else:
            inside_m = self.rotor.blade.bend_radius_m - thin / 2
            lift = thread_of(lap.diameter_m).washer_lift_m(inside_m)
            heads = [pointing(h + (h - b) * lift / thin, b - h) for b, h in ends]
            clamp, layers = (), [Layer(blade.ids, lift + thin + 2 * _PLAY_M)]
        places = [each @ head for each in self.places for head in heads]
        bolts = bolted("blade_bolt", msg("Blade bolt"), lap.diameter_m, places, *layers, behind)
        return Parts((blade, strip, *clamp)) + bolts

    def _strips(self) -> Member:
        """The studs are seldom as many as the blades, so each arm has holes of its own."""
        lying = facing_upwind(-self.thickness_m / 2)
        places = tuple(place @ lying for place in self.places[:: self.rotor.strip_arms])
        flats = [self.strip]
        if not self.through:
            holes = (self.arm.holes + self.hub_holes(n) for n in range(len(places)))
            flats = [Plate(self.arm.outline_m, self.thickness_m, each) for each in holes]
        forms = tuple(
            flat if self.blocks else Strip(flat, self._bent, self.end_m, self._flat_sections)
            for flat in flats
        )
        name, sheet = msg("Connecting strip"), self.rotor.material
        return Member("connecting_strip", name, forms[0], places, sheet, forms=forms)

    @property
    def _stretch(self) -> float:
        """The strip's bend radius over the blade's."""
        blade = self.rotor.blade
        return 1 + (blade.thickness_m + self.thickness_m) / (2 * blade.bend_radius_m)

    @property
    def _covered_m(self) -> float:
        """Of the blade's width."""
        return self.width_m if self.blocks else self.width_m / self._stretch

    def _on_blade(self, across_m: float, side: float) -> Floats:
        """So far from the trailing edge, and so many half thicknesses behind the blade's middle."""
        return np.asarray(self.rotor.face(across_m, side)[-1] * [-self.rotor.hand, -1])

    def _lap_ends(self, r_m: float, across_m: float) -> tuple[Floats, Floats]:
        """Where a bolt passes the blade's back and its hollow face."""
        if self.blocks:
            x, back, hollow = self.blocks.crossing_m(across_m)
            return np.array([x, back, r_m]), np.array([x, hollow, r_m])
        one, other = (self._on_blade(across_m, side) + self.offset_m for side in (1, -1))
        return np.append(one, r_m), np.append(other, r_m)

    def _flat_section(self, r_m: float, count: int) -> Floats:
        half = self.half_width_at(abs(r_m)) if r_m < self.rotor.root_m else self.width_m / 2
        across = self.rotor.hand * half * np.linspace(1, -1, count)
        levels = np.repeat([0, self.thickness_m], count)
        return np.column_stack([np.full(2 * count, r_m), np.append(across, -across), levels])

    def _flat_sections(self) -> Floats:
        twisted = np.linspace(self.clamp_m, self.rotor.root_m, 25)
        radii = {self.inner_m, min(self.mitre_end_m, self.end_m), *twisted, self.end_m}
        radii |= {-each for each in radii if self.through}
        return np.array([self._flat_section(r, _FINE) for r in sorted(radii)])

    def _bent(self, flat_m: Floats) -> Floats:
        """Hollow and twist grow evenly from the plates to the blade. No width is lost."""
        r, across, up = (flat_m - [0, 0, self.thickness_m / 2]).T
        free_m = self.rotor.root_m - self.clamp_m
        if self.blocks or free_m <= 0:
            return flat_m
        share = ((np.abs(r) - self.clamp_m) / free_m).clip(0, 1) * (self.through or r > 0)
        curve = share / (self._stretch * self.rotor.blade.bend_radius_m)
        turn = curve * across
        bent = across * np.sinc(turn / np.pi) * (1 - curve * up) + 1j * (
            up * np.cos(turn) + turn * across / 2 * np.sinc(turn / (2 * math.pi)) ** 2
        )
        bent *= np.exp(-1j * self.rotor.hand * np.sign(r) * share * self.twist_rad)
        return np.column_stack([r, bent.real, bent.imag + self.thickness_m / 2])
