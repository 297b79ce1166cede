"""Where a Darrieus rotor's blades are held, with z = 0 at mid-height.

The first blade lies on the y axis with its nose towards −x. A disc is welded to the shaft at each
level. A flat strut is bolted on it, and ends in a bent cleat whose other leg runs along the blade
towards mid-height. Two bolts go through that leg, the blade and a clamp plate outside. A curved
blade's ends have the cleat straight on a disc.

Sizes that the user leaves open are rules of thumb, in steps of the workshop's stock.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from windesigner.machine.airfoils.profiles import Profile
from windesigner.machine.airfoils.sections import turned
from windesigner.machine.places import Place, Y, Z, shifted, turned_about
from windesigner.machine.upright.spindle import shaft_of
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.materials import MATERIALS, Material
from windesigner.model.stock import Stock, nearest
from windesigner.physics.arrays import Floats
from windesigner.physics.darrieus.shapes import BladeCurve
from windesigner.text.message import Message, msg

# In bolt diameters.
EDGE, SPACING, _CLEAT_WIDTH, _FROM_BLADE_END = 1.5, 4.0, 4.0, 7.0
_NUT_HIGH, _NUT_WIDE = 3.0, 1.5  # the room for a nut with its bolt's end and a spanner
NEUTRAL_FIBRE = 0.4  # of a plate's thickness, from the inside of a bend
_HEIGHTS = np.linspace(0, 1, 201)
_FLAT_M = 1e-6  # a face that is no more uneven than this needs no bedding
_LEAST_BEDDING_M = 0.0003
_OUTWARD = turned_about(Z, 90)

Part = Literal[
    "fixing",
    "cleat",
    "clamp_plate",
    "blade_bolt",
    "bolt",
    "strut",
    "disc",
    "disc_bolt",
    "inner_bed",
    "outer_bed",
]
# At a level of struts, and at a curved blade's end.
_NAMES = {
    "fixing": (msg("Fixing"), msg("End fixing")),
    "cleat": (msg("Cleat"), msg("End cleat")),
    "clamp_plate": (msg("Clamp plate"), msg("End clamp plate")),
    "blade_bolt": (msg("Blade bolt"), msg("End blade bolt")),
    "bolt": (msg("Bolt"), msg("End bolt")),
    "disc_bolt": (msg("Disc bolt"), msg("End bolt")),
    "strut": (msg("Strut"), msg("Strut")),
    "inner_bed": (msg("Bedding under a cleat"), msg("Bedding under an end cleat")),
    "outer_bed": (msg("Bedding under a clamp plate"), msg("Bedding under an end clamp plate")),
    "disc": (msg("Disc"), msg("End disc")),
}


@dataclass(frozen=True)
class Level:
    """A height at which the blades are held."""

    fraction: float  # −1 at the rotor's foot and 1 at its top
    height_m: float
    radius_m: float  # of the blade's mounting point
    face_m: float  # from the axis to the cleat's outer corner
    blade_face_m: float  # and to the blade's inner face, on its mounting line
    lean_deg: float
    length_m: float  # of a strut, free between the disc's rim and the cleat
    has_strut: bool
    set_back_m: float  # of the bolts in the strut, from under a blade that leans over them
    through_m: float  # between the cleat and the clamp plate
    beds_m: tuple[float, float]  # the deepest hollow under each of those two


class Layout:
    """The sizes and places of the fixings. Those below mid-height mirror those above."""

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
        self.stock = stock
        self.strut_width_m = width = spec.struts.chord_m
        self.strut_material = MATERIALS[spec.struts.material]
        usual = max(0.15 * width, spec.radius_m / 150)
        self.strut_thickness_m = spec.struts.thickness_m or nearest(stock.plates_m, usual)
        usual = min(spec.chord_m / 15, width / 5 if spec.struts.per_blade else math.inf)
        self.bolt_m = bolt = spec.bolt_diameter_m or nearest(stock.bolts_m, usual)
        self.plate_m = nearest(stock.plates_m, 0.6 * bolt)
        self.shaft = shaft_of(spec, stock)
        self.cleat_width_m = self._cleat_width_m(bolt)
        # From the outer corner of a cleat to its holes in the level leg.
        self.offsets_m = self.plate_m + bolt * np.array([2, 2 + SPACING])
        self.leg_m = float(self.offsets_m[1]) + EDGE * bolt
        widest = max(width if spec.struts.per_blade else 0.0, self.cleat_width_m)
        side_by_side = widest / 2 / math.tan(math.pi / max(spec.blades, 3))
        self.inner_m = stock.rounded_up(max(self.shaft.diameter_m / 2 + bolt, side_by_side))
        self.disc_radius_m = stock.rounded_up(self.inner_m + self.leg_m)

    @cached_property
    def end_fraction(self) -> float:
        """Where a curved blade is cut off: at the bend of the cleat on its end disc."""
        if self.curve.shape == "straight":
            return 1.0
        bend_m = self._bend_m(self._end)
        return float(np.interp(bend_m, self.along_blade_m(_HEIGHTS), _HEIGHTS))

    @cached_property
    def _end(self) -> Level:
        """Where the inner face comes down to the rim of a disc."""
        rim_m, faces_m = self.disc_radius_m + self.plate_m, self._face_m(_HEIGHTS)
        up = max(float(np.interp(-rim_m, -np.minimum.accumulate(faces_m), _HEIGHTS)), 0.5)
        return self._level(up, has_strut=False)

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
        top = self._end
        foot = replace(top, fraction=-top.fraction, height_m=-top.height_m)
        return (foot, *self.strut_levels, top)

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
        return np.asarray(self.offsets_m + self._lacking_m(spare_m))

    def _lacking_m(self, spare_m: float) -> float:
        """How far those bolts move inward, if the blade ends so far beyond the bend."""
        return max(_FROM_BLADE_END * self.bolt_m - spare_m - float(self.offsets_m[0]), 0.0)

    def bend_gain_m(self, level: Level) -> float:
        """What each leg gains on its outside as a cleat is bent round a radius of its thickness."""
        angle = math.radians(90 - level.lean_deg)
        return self.plate_m * (2 * math.tan(angle / 2) - angle / 2 * (1 + NEUTRAL_FIBRE))

    def _bend_m(self, level: Level) -> float:
        """From mid-height along the blade to the bend of a level's cleat."""
        slant_m = (level.radius_m - level.face_m) * math.sin(math.radians(level.lean_deg))
        return float(self.along_blade_m(abs(level.fraction))) + slant_m

    def disc_underside_m(self, level: Level) -> float:
        """A disc lies in the plane of the cleats, or an end disc just beyond it."""
        return level.height_m - (self.plate_m if level.has_strut == (level.fraction >= 0) else 0.0)

    def end_gap_m(self, level: Level) -> float:
        """How far a strut or an end disc stops short of the blade, which leans and is pitched."""
        if not level.has_strut:
            return level.face_m - self.disc_radius_m
        skew_m = self.strut_width_m / 2 * abs(math.tan(math.radians(self.spec.pitch_deg)))
        overhang_m = self.strut_thickness_m * math.tan(math.radians(level.lean_deg))
        most_m = float(self.offsets_m[0]) + level.set_back_m - self.bolt_m
        return min(self.plate_m / 2 + skew_m + overhang_m, most_m)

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
        return nearest(self.stock.bars_m, _CLEAT_WIDTH * bolt_m)

    def _number_of(self, level: Level) -> int:
        """Of a level of struts, from mid-height outward; 0 if there is only one pair."""
        heights = sorted({round(abs(each.fraction), 9) for each in self.strut_levels})
        return heights.index(round(abs(level.fraction), 9)) + 1 if len(heights) > 1 else 0

    def on_blade_m(self, fraction: float, section: Floats) -> Floats:
        """Points of the first blade's section, which is square to its curve, from chord shares."""
        curve, about = self.curve, section - np.array([self.spec.mount, 0])
        along, outward = turned(about, float(curve.chord_at(fraction)), self.spec.pitch_deg).T
        lean = math.copysign(math.radians(float(curve.lean_at(fraction))), fraction)
        radius = curve.radius_at(fraction) + outward * math.cos(lean)
        height = fraction * curve.height_m / 2 + outward * math.sin(lean)
        return np.column_stack([along, radius, height])

    def corner(self, fraction: float, face_m: float) -> Place:
        """Of a cleat above mid-height. Its x runs outward, and its top is the level's plane."""
        pitched = turned_about(Z, -self.spec.pitch_deg, float(self.curve.radius_at(fraction)) * Y)
        return pitched @ shifted((0, face_m, fraction * self.curve.height_m / 2)) @ _OUTWARD

    def _face_m(self, fraction: Floats | float) -> Floats:
        """From the axis to the blade's inner face, on its mounting line."""
        inner_m = (
            self.curve.chord_at(fraction) * self.profile.faces(np.array([self.spec.mount]))[1][0]
        )
        upright = np.cos(np.radians(self.curve.lean_at(fraction)))
        return np.asarray(self.curve.radius_at(fraction) - inner_m / upright)

    def _under_leg_m(self, up: float, has_strut: bool) -> tuple[Floats, Floats]:
        """How far the blade's two faces lie outward of a leg that is laid on its mounting line."""
        curve, face_m, lean = self.curve, float(self._face_m(up)), float(self.curve.lean_at(up))
        slant_m = (float(curve.radius_at(up)) - face_m) * math.sin(math.radians(lean))
        bend_m = float(self.along_blade_m(up)) + slant_m
        spare_m = float(self.along_blade_m(self.end_fraction)) - bend_m if has_strut else 0.0
        reach_m = self.leg_m + self._lacking_m(spare_m)
        along_m = bend_m - np.linspace(0, reach_m, 5)
        fractions = np.copysign(
            np.interp(abs(along_m), self.along_blade_m(_HEIGHTS), _HEIGHTS), along_m
        )
        askew_m = reach_m * abs(
            math.sin(math.radians(self.spec.pitch_deg)) * math.sin(math.radians(lean))
        )
        half = (self.cleat_width_m / 2 + askew_m) / float(curve.chord_at(up))
        shares = np.clip(self.spec.mount + np.linspace(-half, half, 7), 0.02, 0.98)
        _, *faces = self.profile.faces(shares)
        section = np.vstack([np.column_stack([shares, each]) for each in faces])
        leg = (self.corner(up, face_m) @ turned_about(Y, 90 - lean)).inverse
        out_m = np.array(
            [leg.points(self.on_blade_m(each, section))[:, 2] for each in fractions.tolist()]
        )
        return out_m[:, : len(shares)], out_m[:, len(shares) :]

    def _level(self, fraction: float, *, has_strut: bool) -> Level:
        """The cleat and the clamp plate stand off the highest points of the faces under them."""
        curve, lean = self.curve, float(self.curve.lean_at(fraction))
        inner, outer = self._under_leg_m(abs(fraction), has_strut)
        uneven = (float(np.ptp(each)) for each in (inner, outer))
        inner_bed, outer_bed = (
            each + 2 * _LEAST_BEDDING_M if each > _FLAT_M else 0.0 for each in uneven
        )
        near = float(inner.min()) - _LEAST_BEDDING_M * bool(inner_bed)
        far = float(outer.max()) + _LEAST_BEDDING_M * bool(outer_bed)
        face_m = float(self._face_m(fraction)) + near / math.cos(math.radians(lean))
        bolt, slope = self.bolt_m, math.tan(math.radians(lean))
        overhang_m = (self.strut_thickness_m + _NUT_HIGH * bolt) * slope + _NUT_WIDE * bolt
        set_back_m = max(overhang_m - float(self.offsets_m[0]), 0.0) if has_strut else 0.0
        return Level(
            fraction=fraction,
            height_m=fraction * curve.height_m / 2,
            radius_m=float(curve.radius_at(fraction)),
            face_m=face_m,
            blade_face_m=float(self._face_m(fraction)),
            lean_deg=lean,
            length_m=face_m - set_back_m - self.leg_m - self.disc_radius_m if has_strut else 0.0,
            has_strut=has_strut,
            set_back_m=set_back_m,
            through_m=far - near,
            beds_m=(inner_bed, outer_bed),
        )

    def at_each_blade(self, *places: Place) -> tuple[Place, ...]:
        """These places at every blade."""
        blades = self.spec.blades
        turns = [turned_about(Z, 360 * index / blades) for index in range(blades)]
        return tuple(turn @ place for turn in turns for place in places)
