"""What carries a Darrieus rotor's blades: shaft, discs, struts, and the cleats and bolts between.

The shaft is the z axis, with z = 0 at mid-height. The first blade lies on the y axis with its nose
towards −x. A disc is welded to the shaft at each level. A flat strut is bolted on it, and ends in a
bent cleat whose other leg runs along the blade towards mid-height. Two bolts go through that leg,
the blade and a clamp plate outside. A curved blade's ends have the cleat straight on a disc.

Sizes that the user leaves open are rules of thumb, in steps of the workshop's stock.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from windesigner.machine.airfoils.profiles import Profile
from windesigner.machine.airfoils.sections import turned
from windesigner.machine.masses import Body
from windesigner.machine.members import (
    Bolt,
    Hole,
    Member,
    Plate,
    Shaped,
    Tube,
    body_of,
    clearance_hole_m,
    disc,
    oblong,
)
from windesigner.machine.misfits import below, from_up, thinner_bolts, trying
from windesigner.machine.places import Place, X, Y, Z, shifted, turned_about
from windesigner.machine.solids import Solid, joined, loft
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.materials import MATERIALS, STEEL, Material
from windesigner.model.stock import Stock, nearest
from windesigner.notices import Ladder, Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.darrieus.shapes import BladeCurve
from windesigner.text.message import Message, Text, msg
from windesigner.text.quantities import Quantity as Q

# In bolt diameters.
_EDGE, _SPACING, _CLEAT_WIDTH, _FROM_BLADE_END = 1.5, 4.0, 4.0, 7.0
_NEUTRAL_FIBRE = 0.4  # of a plate's thickness, from the inside of a bend
# In shaft diameters: from the lowest disc down to the upper bearing, and on to the lower one.
_TO_BEARING, _BEARING_SPAN = 2.0, 6.0
_HEIGHTS = np.linspace(0, 1, 201)
_MIRROR = Place(axes=np.diag([1.0, 1.0, -1.0]))

Part = Literal["fixing", "cleat", "clamp_plate", "blade_bolt", "bolt", "strut", "disc"]
# At a level of struts, and at a curved blade's end.
_NAMES = {
    "fixing": (msg("Fixing"), msg("End fixing")),
    "cleat": (msg("Cleat"), msg("End cleat")),
    "clamp_plate": (msg("Clamp plate"), msg("End clamp plate")),
    "blade_bolt": (msg("Blade bolt"), msg("End blade bolt")),
    "bolt": (msg("Bolt"), msg("End bolt")),
    "strut": (msg("Strut"), msg("Strut")),
    "disc": (msg("Disc"), msg("End disc")),
}


@dataclass(frozen=True)
class Level:
    """A height at which the blades are held."""

    fraction: float  # −1 at the rotor's foot and 1 at its top
    height_m: float
    radius_m: float  # of the blade's mounting point
    face_m: float  # from the axis to the blade's inner face, where the cleat is bent
    lean_deg: float
    length_m: float  # of a strut, free between the disc's rim and the cleat
    has_strut: bool


class Structure:
    """The parts of a rotor that turn. Those below mid-height mirror those above."""

    def __init__(
        self,
        spec: DarrieusRotor,
        curve: BladeCurve,
        profile: Profile,
        strut_heights: Floats,
        blade_material: Material,
        stock: Stock,
    ) -> None:
        self.spec, self.curve, self.profile = spec, curve, profile
        self.blade_material, self._strut_heights = blade_material, strut_heights
        self._stock = stock
        self.strut_width_m = width = spec.struts.chord_m
        self.strut_material = MATERIALS[spec.struts.material]
        usual = max(0.15 * width, spec.radius_m / 150)
        self.strut_thickness_m = spec.struts.thickness_m or nearest(stock.plates_m, usual)
        usual = min(spec.chord_m / 15, width / 5 if spec.struts.per_blade else math.inf)
        self.bolt_m = bolt = spec.bolt_diameter_m or nearest(stock.bolts_m, usual)
        self.plate_m = nearest(stock.plates_m, 0.6 * bolt)
        given, size = spec.shaft_diameter_m, max(spec.radius_m, spec.height_m / 2)
        self.shaft = stock.pipe(given) if given else stock.pipe_near(0.08 * size)
        self.cleat_width_m = self._cleat_width_m(bolt)
        # From the outer corner of a cleat to its holes in the level leg.
        self.offsets_m = self.plate_m + bolt * np.array([2, 2 + _SPACING])
        self.leg_m = float(self.offsets_m[1]) + _EDGE * bolt
        widest = max(width if spec.struts.per_blade else 0.0, self.cleat_width_m)
        side_by_side = widest / 2 / math.tan(math.pi / max(spec.blades, 3))
        self._inner_m = stock.rounded_up(max(self.shaft.diameter_m / 2 + bolt, side_by_side))
        self.disc_radius_m = stock.rounded_up(self._inner_m + self.leg_m)

    @cached_property
    def end_fraction(self) -> float:
        """Where a curved blade is cut off: at the bend of the cleat on its end disc."""
        if self.curve.shape == "straight":
            return 1.0
        return float(
            np.interp(self._bend_m(self.levels[-1]), self.along_blade_m(_HEIGHTS), _HEIGHTS)
        )

    @cached_property
    def strut_levels(self) -> tuple[Level, ...]:
        """From the lowest up, without any at which there is no room for a strut."""
        levels = (self._level(float(each), has_strut=True) for each in self._strut_heights)
        return tuple(each for each in levels if each.length_m > 0)

    @cached_property
    def levels(self) -> tuple[Level, ...]:
        """Those of the struts and of a curved blade's ends, from the lowest up."""
        if self.curve.shape == "straight":
            return self.strut_levels
        rim_m, faces_m = self.disc_radius_m + self.plate_m, self._face_m(_HEIGHTS)
        end = max(float(np.interp(-rim_m, -np.minimum.accumulate(faces_m), _HEIGHTS)), 0.5)
        foot, top = (self._level(side * end, has_strut=False) for side in (-1, 1))
        return (foot, *self.strut_levels, top)

    @property
    def bearing_height_m(self) -> float:
        """Of the upper bearing, below the lowest disc. The rotor overhangs it."""
        lowest = self.levels[0].height_m if self.levels else 0.0
        return lowest - _TO_BEARING * self.shaft.diameter_m

    @property
    def bearing_span_m(self) -> float:
        return _BEARING_SPAN * self.shaft.diameter_m

    @property
    def shaft_ends_m(self) -> tuple[float, float]:
        """The heights of its foot and its top."""
        highest, spare = self.levels[-1].height_m if self.levels else 0.0, self.shaft.diameter_m
        return self.bearing_height_m - self.bearing_span_m - spare, highest + spare / 2

    def along_blade_m(self, fraction: Floats | float) -> Floats:
        """The distance along the blade from mid-height; negative below it."""
        rise = np.diff(_HEIGHTS) * self.curve.height_m / 2
        steps = np.hypot(rise, np.diff(self.curve.radius_at(_HEIGHTS)))
        along = np.interp(np.abs(fraction), _HEIGHTS, np.append(0, np.cumsum(steps)))
        return np.asarray(np.copysign(along, fraction))

    def blade_holes_m(self, level: Level) -> Floats:
        """Where a level's two bolts pass the blade, measured as `along_blade_m` is."""
        along_m = self._bend_m(level) - self.blade_offsets_m(level)
        return np.asarray(-along_m if level.fraction < 0 else along_m)

    def blade_offsets_m(self, level: Level) -> Floats:
        """From a cleat's bend to the bolts through the blade, which keep clear of its end."""
        spare_m = float(self.along_blade_m(self.end_fraction)) - self._bend_m(level)
        lacking_m = _FROM_BLADE_END * self.bolt_m - spare_m - float(self.offsets_m[0])
        return np.asarray(self.offsets_m + max(lacking_m, 0.0))

    def bend_gain_m(self, level: Level) -> float:
        """What each leg gains on its outside as a cleat is bent round a radius of its thickness."""
        angle = math.radians(90 - level.lean_deg)
        return self.plate_m * (2 * math.tan(angle / 2) - angle / 2 * (1 + _NEUTRAL_FIBRE))

    def _bend_m(self, level: Level) -> float:
        """From mid-height along the blade to the bend of a level's cleat."""
        slant_m = (level.radius_m - level.face_m) * math.sin(math.radians(level.lean_deg))
        return float(self.along_blade_m(abs(level.fraction))) + slant_m

    def blade_thickness_m(self, level: Level) -> float:
        """Where the bolts pass through."""
        return float(sum(self._faces_m(level.fraction)))

    def disc_underside_m(self, level: Level) -> float:
        """A disc lies in the plane of the cleats, or an end disc just beyond it."""
        return level.height_m - (self.plate_m if level.has_strut == (level.fraction >= 0) else 0.0)

    def end_gap_m(self, level: Level) -> float:
        """How far a strut or an end disc stops short of the blade, which leans and is pitched."""
        if not level.has_strut:
            return level.face_m - self.disc_radius_m
        skew_m = self.strut_width_m / 2 * abs(math.tan(math.radians(self.spec.pitch_deg)))
        overhang_m = self.strut_thickness_m * math.tan(math.radians(level.lean_deg))
        return min(self.plate_m / 2 + skew_m + overhang_m, float(self.offsets_m[0]) - self.bolt_m)

    @cached_property
    def blade(self) -> Member:
        """Sections square to the curve, with their mounting points on it."""
        curve, ring, rings = self.curve, self.profile.ring - [self.spec.mount, 0], []
        count = 3 if curve.shape == "straight" else 121
        for height in np.linspace(-1, 1, count) * self.end_fraction:
            along, outward = turned(ring, float(curve.chord_at(height)), self.spec.pitch_deg).T
            lean = math.copysign(math.radians(float(curve.lean_at(height))), height)
            radius = curve.radius_at(height) + outward * math.cos(lean)
            level = height * curve.height_m / 2 + outward * math.sin(lean)
            rings.append(np.column_stack([along, radius, level]))
        return Member(
            "blade",
            msg("Blade"),
            Shaped(loft(np.array(rings))),
            self._round(Place()),
            self.blade_material,
        )

    @property
    def blade_body(self) -> Body:
        """Of the first blade."""
        return self.blade.own_body

    @cached_property
    def fixings(self) -> tuple[Member, ...]:
        """All but the blades."""
        foot, top = self.shaft_ends_m
        shaft = Member("shaft", msg("Shaft"), Tube(self.shaft, top - foot), (shifted(foot * Z),))
        upper = [level for level in self.levels if level.fraction >= 0]
        return (shaft, *(member for level in upper for member in self._at(level)))

    @property
    def members(self) -> tuple[Member, ...]:
        return (self.blade, *self.fixings)

    @cached_property
    def body(self) -> Body:
        """Of all that turns, but for the generator."""
        return body_of(self.members)

    @property
    def fit_notices(self) -> Iterator[Notice]:
        """What cannot be built as drawn."""
        spec, bolt, stock = self.spec, self.bolt_m, self._stock
        if len(self.strut_levels) < spec.struts.per_blade:
            field = "rotor.radius_m" if self.curve.shape == "straight" else "rotor.struts.spread"
            thinner = thinner_bolts("rotor.bolt_diameter_m", below(stock.bolts_m, bolt))
            yield _misfit(
                field,
                msg("Some struts have no room"),
                msg("Some struts have no room between shaft and blade, and are left out."),
                self._room_for_struts(),
                thinner,
            )
        aside_m = float(self.offsets_m[1]) * abs(math.sin(math.radians(spec.pitch_deg)))
        if self.strut_levels and aside_m + bolt > self.strut_width_m / 2:
            yield _misfit(
                "rotor.struts.chord_m",
                msg("The struts are too narrow"),
                msg("The struts are too narrow for their bolts. Widen them."),
                trying(
                    "rotor.struts.chord_m",
                    from_up(stock.bars_m, 2 * (aside_m + bolt))
                    or [stock.round_size(2 * (aside_m + bolt))],
                    lambda size: msg("Use struts {width} wide", width=Q.SIZE.of(size)),
                ),
                thinner_bolts(
                    "rotor.bolt_diameter_m", below(stock.bolts_m, min(bolt, self.strut_width_m / 2))
                ),
            )
        chord_m = (
            min(float(self.curve.chord_at(each.fraction)) for each in self.levels)
            if self.levels
            else math.inf
        )
        if self.cleat_width_m > (widest := 2 * min(spec.mount, 1 - spec.mount) * chord_m):
            fitting = [each for each in stock.bolts_m if self._cleat_width_m(each) <= widest]
            yield _misfit(
                "rotor.bolt_diameter_m",
                msg("The cleats are too wide for the blades"),
                msg("The cleats are wider than the blades allow. Use thinner bolts."),
                thinner_bolts("rotor.bolt_diameter_m", below(fitting, bolt)),
            )

    def id_of(self, level: Level, part: Part) -> str:
        """A member's id, which tells its level from any others: "end_cleat", "strut_2"."""
        if not level.has_strut:
            return f"end_{part}"
        number = self._number_of(level)
        return f"{part}_{number}" if number else part

    def name_of(self, level: Level, part: Part) -> Message:
        """A part's name, which tells its level from any others."""
        name, at_end = _NAMES[part]
        if not level.has_strut:
            return at_end
        number = self._number_of(level)
        return msg("{part} {number}", part=name, number=number) if number else name

    def _cleat_width_m(self, bolt_m: float) -> float:
        return nearest(self._stock.bars_m, _CLEAT_WIDTH * bolt_m)

    def _room_for_struts(self) -> Ladder:
        """Straight blades move out. On curved ones the struts move to where the rotor is wider."""
        if self.curve.shape == "straight":
            lack_m = self.leg_m - self._level(0.0, has_strut=True).length_m
            return trying(
                "rotor.radius_m",
                (self._stock.round_size(self.spec.radius_m + n * lack_m) for n in (1, 2, 4)),
                lambda size: msg("Make the rotor's radius {radius}", radius=Q.SIZE.of(size)),
                msg("A wider rotor has other speeds, loads and power."),
            )
        roomy = [n / 20 for n in range(1, 20) if self._level(n / 20, has_strut=True).length_m > 0]
        return trying(
            "rotor.struts.spread",
            below(roomy, self.spec.struts.spread),
            lambda share: msg(
                "Space the struts over {share} of the height", share=Q.FRACTION.of(share, ".0f")
            ),
        )

    def _number_of(self, level: Level) -> int:
        """Of a level of struts, from mid-height outward; 0 if there is only one pair."""
        heights = sorted({round(abs(each.fraction), 9) for each in self.strut_levels})
        return heights.index(round(abs(level.fraction), 9)) + 1 if len(heights) > 1 else 0

    def _faces_m(self, fraction: Floats | float) -> tuple[Floats, Floats]:
        """How far the blade's inner and outer face lie from its mounting point."""
        _, upper, lower = self.profile.faces(np.array([self.spec.mount]))
        chord_m = self.curve.chord_at(fraction)
        return chord_m * upper[0], -chord_m * lower[0]

    def _face_m(self, fraction: Floats | float) -> Floats:
        upright = np.cos(np.radians(self.curve.lean_at(fraction)))
        return np.asarray(self.curve.radius_at(fraction) - self._faces_m(fraction)[0] / upright)

    def _level(self, fraction: float, *, has_strut: bool) -> Level:
        curve, face_m = self.curve, float(self._face_m(fraction))
        return Level(
            fraction=fraction,
            height_m=fraction * curve.height_m / 2,
            radius_m=float(curve.radius_at(fraction)),
            face_m=face_m,
            lean_deg=float(curve.lean_at(fraction)),
            length_m=face_m - self.leg_m - self.disc_radius_m if has_strut else 0.0,
            has_strut=has_strut,
        )

    def _round(self, *places: Place) -> tuple[Place, ...]:
        """These places at every blade."""
        blades = self.spec.blades
        turns = [turned_about(Z, 360 * index / blades) for index in range(blades)]
        return tuple(turn @ place for turn in turns for place in places)

    def _at(self, level: Level) -> Iterator[Member]:
        """The parts of a level above mid-height, with those of its mirror image."""
        sides = (Place(), _MIRROR) if level.fraction > 0 else (Place(),)
        thick, bolt, hole = self.plate_m, self.bolt_m, clearance_hole_m(self.bolt_m)

        def member(
            part: Part,
            form: Plate | Bolt,
            *places: Place,
            material: Material = STEEL,
            formed: Solid | None = None,
        ) -> Member:
            every = self._round(*(side @ place for side in sides for place in places))
            return Member(
                self.id_of(level, part), self.name_of(level, part), form, every, material, formed
            )

        # The cleat's x runs outward from its bend, and its top is the level's plane.
        outward = turned_about(Z, 90)
        pitched = turned_about(Z, -self.spec.pitch_deg, (0, level.radius_m, 0))
        bend = pitched @ shifted((0, level.face_m, level.height_m)) @ outward
        leg = bend @ turned_about(Y, 90 - level.lean_deg)
        under, width = shifted(-thick * Z), self.cleat_width_m
        first, last = self.blade_offsets_m(level).tolist()
        long_m, gain = last + _EDGE * bolt, self.bend_gain_m(level)
        # Flat, the middle of the bend is at x = 0.
        flat = [*(gain - self.offsets_m[::-1]).tolist(), first - gain, last - gain]
        outline = oblong(gain - self.leg_m, -width / 2, self.leg_m + long_m - 2 * gain, width)
        cleat = Plate(outline, thick, tuple(Hole(x, 0.0, hole) for x in flat), from_bar=True)
        laid = bend @ shifted((-gain, 0, -thick))
        corner = shifted((gain, 0, thick))
        legs = (
            (corner @ shifted((-self.leg_m, 0, -thick)), self.leg_m),
            (corner @ turned_about(Y, 90 - level.lean_deg) @ under, long_m),
        )
        solids = [
            at.solid(Plate(oblong(0, -width / 2, long, width), thick).solid) for at, long in legs
        ]
        yield member("cleat", cleat, laid, formed=joined(solids))

        through_m = self.blade_thickness_m(level)
        outline = oblong(first - _EDGE * bolt, -width / 2, last - first + 2 * _EDGE * bolt, width)
        clamp = Plate(
            outline, thick, (Hole(first, 0.0, hole), Hole(last, 0.0, hole)), from_bar=True
        )
        yield member("clamp_plate", clamp, leg @ shifted(through_m * Z))
        places = (leg @ shifted((x, 0, -thick)) for x in (first, last))
        yield member("blade_bolt", Bolt(bolt, through_m + 2 * thick), *places)

        # In the axes of `outward`: x along the strut, and y across it.
        at_cleat = bend.points(-np.outer(self.offsets_m[::-1], X)) @ outward.axes.T
        at_disc = np.array([(self._inner_m + bolt * x, 0, 0) for x in (_EDGE, _EDGE + _SPACING)])
        plane = shifted(level.height_m * Z) @ outward
        bolted = np.vstack([at_disc, at_cleat])[:, :2] if level.has_strut else at_cleat[:, :2]
        top_m = self.strut_thickness_m if level.has_strut else thick
        places = (plane @ shifted((x, y, -thick)) for x, y in bolted)
        yield member("bolt", Bolt(bolt, thick + top_m), *places)
        if level.has_strut:
            yield member("strut", self._strut(level, bolted), plane, material=self.strut_material)

        on_disc = np.vstack(
            [each.points(np.insert(bolted[:2], 2, 0, axis=1)) for each in self._round(outward)]
        )
        holes = (
            Hole(0.0, 0.0, self.shaft.diameter_m),
            *(Hole(x, y, hole) for x, y, _ in on_disc.tolist()),
        )
        height = shifted(self.disc_underside_m(level) * Z)
        plate = Plate(disc(2 * self.disc_radius_m), thick, holes)
        yield Member(
            self.id_of(level, "disc"),
            self.name_of(level, "disc"),
            plate,
            tuple(side @ height for side in sides),
        )

    def _strut(self, level: Level, bolted: Floats) -> Plate:
        width, length = self.strut_width_m, level.face_m - self.end_gap_m(level) - self._inner_m
        outline = oblong(self._inner_m, -width / 2, length, width)
        holes = tuple(Hole(x, y, clearance_hole_m(self.bolt_m)) for x, y in bolted.tolist())
        return Plate(outline, self.strut_thickness_m, holes, from_bar=True)


def _misfit(field: str, title: Message, explanation: Text, *remedies: Ladder) -> Notice:
    return Notice(
        "darrieus_fixings_misfit", "warning", field, title, explanation, remedies=remedies
    )
