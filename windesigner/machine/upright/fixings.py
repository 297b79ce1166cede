"""The blade with its holes, and the disc, struts, cleats and bolts that hold it at one level."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from windesigner.machine.booleans import without
from windesigner.machine.cuts import Drill, as_cut_m, drill
from windesigner.machine.masses import Body, block
from windesigner.machine.members import (
    Form,
    Hole,
    Member,
    Plate,
    Shaped,
    clearance_hole_m,
    disc,
    oblong,
    piece_ids,
)
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.forms import Bent
from windesigner.machine.pieces.joints import Joint, Parts, joints, shared_out
from windesigner.machine.places import Place, X, Y, Z, shifted, turned_about
from windesigner.machine.solids import Solid, loft
from windesigner.machine.upright.layout import EDGE, NEUTRAL_FIBRE, SPACING, Layout, Level, Part
from windesigner.model.materials import STEEL, Material
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_MIRROR = Place(axes=np.diag([1.0, 1.0, -1.0]))
_OUTWARD = turned_about(Z, 90)
_EPOXY = Material(msg("Filled epoxy"), 1500.0)
_FACETS = 6  # of a cleat's bend


@dataclass(frozen=True, eq=False)
class _Folded(Bent):
    """A bar with one bend, about x = 0 and `step_m` long. Its legs stay exactly flat."""

    def _make(self) -> Solid:
        (left, low), (right, high) = (f(self.flat.outline_m, axis=0) for f in (np.min, np.max))
        thick, stations = self.flat.thickness_m, np.linspace(-0.5, 0.5, _FACETS + 1) * self.step_m
        corners = (low, 0), (high, 0), (high, thick), (low, thick)
        rings = [
            self.bend(np.array([(x, *at) for at in corners])) for x in (left, *stations, right)
        ]
        tools = []
        for hole in self.flat.holes:
            under, over = self.bend(np.array([(hole.x_m, hole.y_m, z) for z in (0, thick)]))
            tools.append(
                drill(Place(), (under + over) / 2, over - under, hole.diameter_m, 2 * thick)
            )
        return without(loft(np.array(rings)), (each.solid for each in tools))


@dataclass(frozen=True, eq=False)
class _Bed(Shaped):
    """It is cast, not cut from sheet, and reaches into the blade's curved face."""

    slab: Plate

    def _make(self) -> Solid:
        return self.slab.solid

    def body(self, density_kg_m3: float) -> Body:
        return self.slab.body(density_kg_m3)


class _Blade(Shaped):
    """It is weighed without cutting its holes, which takes long in a curved one."""

    def __init__(self, blank: Solid, holes: Sequence[tuple[Drill, float]]) -> None:
        super().__init__(blank)
        self._holes = holes  # each with the depth of blade that it passes

    def _make(self) -> Solid:
        return without(self._given, (hole.solid for hole, _ in self._holes))

    def body(self, density_kg_m3: float) -> Body:
        whole = drilled = self._given.body(density_kg_m3)
        for hole, depth in self._holes:
            volume = math.pi / 4 * as_cut_m(hole.diameter_m) ** 2 * depth
            drilled += block(-density_kg_m3 * volume, hole.middle_m)
        return drilled if drilled.mass_kg > whole.mass_kg / 2 else whole  # such bolts are flagged


def blade_of(layout: Layout, fixings: Sequence["Fixing"]) -> Member:
    count = 3 if layout.curve.shape == "straight" else 121
    fractions = (np.linspace(-1, 1, count) * layout.end_fraction).tolist()
    blank = loft(np.array([layout.on_blade_m(each, layout.profile.ring) for each in fractions]))
    form = _Blade(blank, [hole for each in fixings for hole in each.blade_holes])
    return Member("blade", msg("Blade"), form, layout.at_each_blade(Place()), layout.blade_material)


@dataclass(frozen=True, eq=False)
class Fixing:
    """At a level above mid-height and at its mirror image. Pieces are numbered blade by blade."""

    layout: Layout
    level: Level

    @property
    def _sides(self) -> tuple[Place, ...]:
        return (Place(), _MIRROR) if self.level.fraction > 0 else (Place(),)

    @cached_property
    def _corner(self) -> Place:
        return self.layout.corner(self.level.fraction, self.level.face_m)

    @cached_property
    def _leg(self) -> Place:
        """On the cleat's outer face, with x along the blade and z out through it."""
        return self._corner @ turned_about(Y, 90 - self.level.lean_deg)

    @cached_property
    def _along_m(self) -> list[float]:
        return [float(each) for each in self.layout.blade_offsets_m(self.level)]

    @property
    def _level_m(self) -> Floats:
        """From the cleat's corner to the bolts in its level leg, the inner one first."""
        return np.asarray(self.layout.offsets_m[::-1] + self.level.set_back_m)

    @property
    def _hole_m(self) -> float:
        return clearance_hole_m(self.layout.bolt_m)

    @property
    def blade_holes(self) -> list[tuple[Drill, float]]:
        through = self.level.through_m
        places = (
            side @ self._leg @ shifted((x, 0, through / 2))
            for side in self._sides
            for x in self._along_m
        )
        depth = through - sum(self.level.beds_m) / 2
        return [
            (drill(Place(), at.origin_m, at.axes[2], self._hole_m, 2 * through), depth)
            for at in places
        ]

    def _everywhere(self, *places: Place) -> tuple[Place, ...]:
        return self.layout.at_each_blade(*(side @ at for side in self._sides for at in places))

    def _member(self, part: Part, form: Form, place: Place, material: Material = STEEL) -> Member:
        names = self.layout.id_of(self.level, part), self.layout.name_of(self.level, part)
        return Member(*names, form, self._everywhere(place), material)

    def _bolts(self, part: Part, places: Sequence[Place], *layers: Layer) -> Parts:
        """Their heads lie inside the cleat, where there is least room."""
        layout, level = self.layout, self.level
        id, name = layout.id_of(level, part), layout.name_of(level, part)
        return bolted(id, name, layout.bolt_m, self._everywhere(*places), *layers)

    @cached_property
    def _cleat(self) -> Member:
        """Flat, the middle of the bend is at x = 0. Its inside radius is its thickness."""
        layout, thick = self.layout, self.layout.plate_m
        angle, gain = math.radians(90 - self.level.lean_deg), layout.bend_gain_m(self.level)
        holes = [*(gain - self._level_m).tolist(), *(x - gain for x in self._along_m)]
        left, width = holes[0] - EDGE * layout.bolt_m, layout.cleat_width_m
        outline = oblong(left, -width / 2, holes[-1] + EDGE * layout.bolt_m - left, width)
        flat = Plate(
            outline, thick, tuple(Hole(x, 0.0, self._hole_m) for x in holes), from_bar=True
        )
        arc = angle * (1 + NEUTRAL_FIBRE) * thick

        def bend(points: Floats) -> Floats:
            x, y, z = points.T
            within = x.clip(-arc / 2, arc / 2)
            turn, beyond, radius = angle * (within / arc + 0.5), x - within, thick + z
            out = radius * np.sin(turn) + beyond * np.cos(turn) - arc / 2
            return np.column_stack([out, y, radius * np.cos(turn) - beyond * np.sin(turn) - thick])

        return self._member(
            "cleat", _Folded(flat, bend, arc), self._corner @ shifted((-gain, 0, -thick))
        )

    @property
    def _on_blade(self) -> Parts:
        layout, thick, through = self.layout, self.layout.plate_m, self.level.through_m
        (first, last), edge, width = self._along_m, EDGE * layout.bolt_m, layout.cleat_width_m
        outline = oblong(first - edge, -width / 2, last - first + 2 * edge, width)
        holes = tuple(Hole(x, 0.0, self._hole_m) for x in self._along_m)
        plate = Plate(outline, thick, holes, from_bar=True)
        clamp = self._member("clamp_plate", plate, self._leg @ shifted(through * Z))
        blades = piece_ids("blade", layout.spec.blades)
        inner, outer = self.level.beds_m

        def bed(part: Part, depth_m: float, start_m: float) -> list[Member]:
            if not depth_m:
                return []
            form = _Bed(Plate(outline, depth_m, holes))
            made = self._member(part, form, self._leg @ shifted(start_m * Z), _EPOXY)
            return [replace(made, made=msg("Cast in place"))]

        beds = bed("inner_bed", inner, 0.0), bed("outer_bed", outer, through - outer)
        bolts = self._bolts(
            "blade_bolt",
            [self._leg @ shifted((x, 0, -thick)) for x in self._along_m],
            Layer(self._cleat.ids, thick),
            *(Layer(each.ids, inner) for each in beds[0]),
            Layer(blades, through - inner - outer),
            *(Layer(each.ids, outer) for each in beds[1]),
            Layer(clamp.ids, thick),
        )
        beneath = shared_out(blades, len(clamp.ids))
        pairs = (
            pair for each in (*beds[0], *beds[1]) for pair in zip(each.ids, beneath, strict=True)
        )
        cast = tuple(Joint("cast", *pair) for pair in pairs)
        return Parts((self._cleat, clamp, *beds[0], *beds[1]), cast) + bolts

    @cached_property
    def parts(self) -> Parts:
        layout, level, thick = self.layout, self.level, self.layout.plate_m
        # In the axes of `plane`: x along the strut, and y across it.
        plane = shifted(level.height_m * Z) @ _OUTWARD
        at_cleat = plane.inverse.points(self._corner.points(-np.outer(self._level_m, X)))[:, :2]
        at_disc = np.array(
            [(layout.inner_m + layout.bolt_m * x, 0) for x in (EDGE, EDGE + SPACING)]
        )
        discs = self._discs(at_disc if level.has_strut else at_cleat)
        on_disc, cleats = (
            Layer(discs.ids * layout.spec.blades, thick),
            Layer(self._cleat.ids, thick),
        )

        def under(points_m: Floats) -> list[Place]:
            return [plane @ shifted((x, y, -thick)) for x, y in points_m.tolist()]

        parts = Parts((discs,), joints("weld", discs, "shaft")) + self._on_blade
        if not level.has_strut:
            return parts + self._bolts("bolt", under(at_cleat), cleats, on_disc)
        strut = self._member(
            "strut", self._strut(np.vstack([at_disc, at_cleat])), plane, layout.strut_material
        )
        struts = Layer(strut.ids, layout.strut_thickness_m)
        return (
            parts
            + Parts((strut,))
            + self._bolts("bolt", under(at_cleat), cleats, struts)
            + self._bolts("disc_bolt", under(at_disc), on_disc, struts)
        )

    def _discs(self, bolts_m: Floats) -> Member:
        layout, level = self.layout, self.level
        points = np.insert(bolts_m, 2, 0, axis=1)
        every = np.vstack([each.points(points) for each in layout.at_each_blade(_OUTWARD)])
        holes = (Hole(x, y, self._hole_m) for x, y, _ in every.tolist())
        middle = Hole(0.0, 0.0, layout.shaft.diameter_m)
        plate = Plate(disc(2 * layout.disc_radius_m), layout.plate_m, (middle, *holes))
        places = tuple(side @ shifted(layout.disc_underside_m(level) * Z) for side in self._sides)
        return Member(layout.id_of(level, "disc"), layout.name_of(level, "disc"), plate, places)

    def _strut(self, bolts_m: Floats) -> Plate:
        layout, width = self.layout, self.layout.strut_width_m
        length = self.level.face_m - layout.end_gap_m(self.level) - layout.inner_m
        holes = tuple(Hole(x, y, self._hole_m) for x, y in bolts_m.tolist())
        outline = oblong(layout.inner_m, -width / 2, length, width)
        return Plate(outline, layout.strut_thickness_m, holes, from_bar=True)
