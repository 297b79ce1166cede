"""Blades cut from a bent sheet, after KD 617: pattern, blank, strip, stock layout and solid."""

import math
from typing import Literal

import numpy as np

from windesigner.machine.hub.root import Bolts
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.members import Hole, bolt_name
from windesigner.machine.rotor.horizontal import BladeGeometry
from windesigner.model.rotor import HorizontalRotor, SheetBlade
from windesigner.model.stock import nearest
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Dimension, Drawing, Item, Label, Point, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.gauges import angle_gauge, bending_gauge, twist_gauge
from windesigner.workshop.parts.kit import Kit, Piece, Template, cut, size_text
from windesigner.workshop.parts.members import (
    OFFSET_M,
    drilled,
    hole_labels,
    material_name,
    pieces_of,
    plate_drawing,
    purchases_of,
    sheet_purchase,
)
from windesigner.workshop.parts.stock import Blank, stock_kit

_LETTERS = "ABCDEF"
_BY_HAND_M = 0.005  # our estimate of the thickest strip that a vice and a lever can form
_Side = Literal["above", "below"]


def sheet_kit(root: SheetRoot) -> Kit:
    """All that a sheet-metal worker needs."""
    sheet = root.rotor
    rotor, blade, shop = sheet.spec, sheet.blade, sheet.shop
    stations = sheet.at(sheet.station_radii[::-1])  # from the tip, as KD 617
    assert stations.width_m is not None
    root_angle = float(sheet.at(sheet.root_m).blade_angle_deg)
    blank_width = blade.root_width_m + blade.tip_width_m + shop.kerf_m
    overlap, arms = sheet.overlap_m, sheet.strip_arms
    blanks = (
        Blank(
            "blade-blanks",
            (blade.length_m, blank_width, blade.thickness_m),
            math.ceil(rotor.blades / 2),
        ),
        Blank("connecting-strips", root.strip.size_m, rotor.blades // arms),
    )
    stock = stock_kit(blanks, shop)
    radius = Q.SIZE.of(blade.bend_radius_m)
    twist = _twist(rotor, root_angle)
    tapered = blade.root_width_m != blade.tip_width_m
    # The inner gauge stands at the last station that the strip leaves bare.
    inner = max(1, int(np.sum(stations.r_m > stations.root_m + overlap)) - 1)
    gauges = [
        angle_gauge(sheet, _LETTERS[at], stations.r_m[at], stations.width_m[at])
        for at in (0, inner)
    ]
    templates = (
        Template(
            "blade-pattern",
            msg("Flat pattern of the blade"),
            (_pattern(root, stations),),
            sentences(
                _make(rotor.blades, blade.thickness_m),
                msg(
                    "Bend to a radius of {radius} at mid-thickness, about an axis parallel to the "
                    "trailing edge, with the printed face hollow. Round both edges.",
                    radius=radius,
                ),
            ),
            full_size=tapered,
            sheet=True,
        ),
        Template(
            "blade-blank",
            msg("Two blades from one blank"),
            (_blank(rotor, blade, blank_width),),
            sentences(
                _bending(rotor, radius, tapered=tapered),
                msg("Then part it with a cut {width} wide.", width=Q.SIZE.of(shop.kerf_m)),
            ),
            full_size=False,
        ),
        Template(
            "blade-gauges",
            msg("Bending and blade-angle gauges"),
            (
                bending_gauge(blade, blank_width),
                *gauges,
                twist_gauge(root_angle, blade.root_width_m, twist),
            ),
            msg(
                "The bending gauge fits the hollow side. For the blade angles, hold the rotor over "
                "a flat table, hollow side down with its shaft upright, and stand both gauges "
                "under a blade with their stops at the trailing edge. The wedge checks the strip's "
                "twist."
            ),
            across=2,
        ),
        Template(
            "connecting-strip",
            msg("Connecting strip and its twist"),
            (_strip(root, twist),),
            sentences(
                _make(blanks[1].needed, blanks[1].size_m[2]),
                msg(
                    "The face shown is windward: hollow its overlap to fit the blade, trailing "
                    "edges flush."
                ),
                _twisting(rotor, root_angle),
            ),
            full_size=False,
            sheet=True,
        ),
        Template(
            "lap-holes",
            msg("Holes where the blade laps the strip"),
            _lap_templates(root),
            msg(
                "Lay each on the windward face of the flat sheet, and punch the holes. The strip's "
                "lie a little further apart, since it bends round the outside of the blade."
            ),
            across=2,
        ),
    )
    remarks = [msg("The connecting strip is as wide as the blade's root, as in KD 617.")]
    blades, strips, bolts = root.members
    if sold := root.stock.thicknesses(strips.material):
        sold += tuple(each for each in root.stock.plates_m if each > sold[-1])
    if sold and not math.isclose(near := nearest(sold, root.thickness_m), root.thickness_m):
        remarks.append(
            msg(
                "The strip's thickness is not a stock size. The nearest is {nearest}: enter what "
                "you can get under Stock and settings, so that its strength is checked.",
                nearest=Q.SIZE.of(near),
            )
        )
    two_from = msg("two from {size}", size=size_text(*blanks[0].size_m))
    material = material_name(blades.material)
    return Kit(
        msg("Sheet blades"),
        templates=templates + stock.templates,
        tables=(_stations_table(stations, radius, twist), *stock.tables),
        pieces=(
            Piece(msg("Blade"), rotor.blades, material, two_from, blades.mass_kg),
            *pieces_of((strips, bolts)),
        ),
        solid=root.solid,
        steps=_steps(root, twist),
        purchases=(
            sheet_purchase(blades.material, blade.thickness_m, blanks[0].area_m2),
            *purchases_of((strips, bolts)),
        ),
        remarks=(*remarks, *stock.remarks),
        settings=("kerf_m", "strip_overlap_m", "strip_thickness_m", *stock.settings),
    )


def _make(count: int, thickness_m: float) -> Text:
    return plural(
        "Make {count} from {thickness} sheet.",
        "Make {count} from {thickness} sheet.",
        count,
        thickness=Q.SIZE.of(thickness_m),
    )


def _bending(rotor: HorizontalRotor, radius: Text, *, tapered: bool) -> Text:
    if not tapered:
        return msg(
            "Bend the whole blank to {radius} about an axis parallel to its long edges, with the "
            "face shown hollow.",
            radius=radius,
        )
    if rotor.rotation == "right":
        return msg(
            "Bend the whole blank to {radius} about an axis parallel to its long edges, with the "
            "face shown hollow: that gives right-hand blades, and the other face the other hand.",
            radius=radius,
        )
    return msg(
        "Bend the whole blank to {radius} about an axis parallel to its long edges, with the face "
        "shown hollow: that gives left-hand blades, and the other face the other hand.",
        radius=radius,
    )


def _twists_left(rotor: HorizontalRotor, root_angle_deg: float) -> bool:
    return (rotor.rotation == "right") == (root_angle_deg >= 0)


def _twist(rotor: HorizontalRotor, root_angle_deg: float) -> Text:
    """The strip's twist as a figure with its sense."""
    angle = Q.ANGLE.of(abs(root_angle_deg), ".1f")
    if _twists_left(rotor, root_angle_deg):
        return msg("{angle} left-hand", angle=angle)
    return msg("{angle} right-hand", angle=angle)


def _twisting(rotor: HorizontalRotor, root_angle_deg: float) -> Text:
    twist = _twist(rotor, root_angle_deg)
    if _twists_left(rotor, root_angle_deg):
        turn = msg(
            "Twist {twist} (as a left-hand screw) between the hub and the blade's root: seen from "
            "the tip, the end turns clockwise.",
            twist=twist,
        )
    else:
        turn = msg(
            "Twist {twist} (as a right-hand screw) between the hub and the blade's root: seen from "
            "the tip, the end turns anticlockwise.",
            twist=twist,
        )
    if root_angle_deg >= 0:
        return sentences(turn, msg("That takes the leading edge upwind."))
    return sentences(turn, msg("That takes the leading edge downwind."))


def _corners(rotor: HorizontalRotor, blade: SheetBlade, width: float) -> tuple[Point, ...]:
    """A blade on a strip of sheet, seen from upwind with its tip to the right.

    The corners are the root and tip of the trailing edge, then the tip and root of the leading
    edge. A right-hand blade moves down the page, so its trailing edge is at the top.
    """
    edge, inward = (width, -1.0) if rotor.rotation == "right" else (0.0, 1.0)
    return (
        (0.0, edge),
        (blade.length_m, edge),
        (blade.length_m, edge + inward * blade.tip_width_m),
        (0.0, edge + inward * blade.root_width_m),
    )


def _pattern(root: SheetRoot, stations: BladeGeometry) -> Drawing:
    rotor, blade = root.rotor.spec, root.rotor.blade
    assert stations.width_m is not None
    corners = _corners(rotor, blade, max(blade.root_width_m, blade.tip_width_m))
    length, edge = corners[1]
    inward = -1.0 if rotor.rotation == "right" else 1.0
    narrow = min(blade.root_width_m, blade.tip_width_m)
    axis = edge + inward * narrow / 2
    x_m = stations.r_m - stations.root_m
    inside: _Side = "below" if inward < 0 else "above"
    outside: _Side = "above" if inward < 0 else "below"
    if rotor.rotation == "right":
        face = msg("windward face, right-hand rotor")
    else:
        face = msg("windward face, left-hand rotor")
    items: list[Item] = [
        cut(*corners),
        *drilled(_blade_holes(root, edge)),
        shape((0, axis), (length, axis), style="axis"),
        Label((x_m[1:3].mean(), axis), msg("parallel to the cylinder's axis"), inside),
        Label((x_m[1:3].mean(), edge), msg("trailing edge"), inside),
        Label((x_m[3:5].mean(), edge), face, inside),
        Label((x_m[3:5].mean(), edge + inward * stations.width_m[3]), msg("leading edge"), outside),
        Dimension(corners[0], corners[1], -inward * OFFSET_M),
        Dimension(corners[1], corners[2], -inward * OFFSET_M),
        Dimension(corners[3], corners[0], -inward * OFFSET_M),
    ]
    for letter, x, width in zip(_LETTERS, x_m, stations.width_m, strict=True):
        items.append(shape((x, edge), (x, edge + inward * width), style="thin"))
        text = msg("{station}: r = {radius}", station=letter, radius=Q.SIZE.of(x + stations.root_m))
        items.append(Label((x, edge + inward * (width + 0.01 * length)), text, inside))
    return Drawing(msg("Flat pattern"), tuple(items))


def _blank(rotor: HorizontalRotor, blade: SheetBlade, width: float) -> Drawing:
    length = blade.length_m
    first = _corners(rotor, blade, width)
    # Half a turn, not a mirror image: both blades are of the same hand.
    inward = -1.0 if rotor.rotation == "right" else 1.0
    second = [(length - x, width - y) for x, y in first]
    if rotor.rotation == "right":
        title = msg("Blank for two right-hand blades, seen on its hollow face")
    else:
        title = msg("Blank for two left-hand blades, seen on its hollow face")
    return Drawing(
        title,
        (
            cut(*first),
            cut(*second),
            Dimension((0, width), (length, width), 0.03 * length),
            Dimension((length, 0), (length, width), -0.03 * length),
            # The two ends of the parting cut.
            Dimension(first[0], first[3], inward * 0.03 * length),
            Dimension(second[1], second[2], -inward * 0.03 * length),
            Label((0, first[0][1] + inward * blade.root_width_m / 2), msg("root"), "right"),
            Label((length, second[0][1] - inward * blade.root_width_m / 2), msg("root"), "left"),
            Label((length / 2, width), msg("trailing edge"), "below"),
            Label((length / 2, 0), msg("trailing edge"), "above"),
        ),
    )


def _blade_holes(root: SheetRoot, trailing_y_m: float) -> tuple[Hole, ...]:
    """On the flat blade from upwind, with its root at x = 0."""
    lap, rotor = root.lap_bolts, root.rotor
    points = (lap.points_m - [rotor.root_m, 0]) * [1, -rotor.hand] + [0, trailing_y_m]
    return Bolts(lap.diameter_m, points).holes


def _strip(root: SheetRoot, twist: Text) -> Drawing:
    half, rotor = root.width_m / 2, root.rotor
    marks: list[Item] = [shape((0, -half), (0, half), style="axis")]
    for side in (1, -1)[: rotor.strip_arms]:
        clamp, lap = side * root.clamp_m, side * rotor.root_m
        # Seen from upwind, the right-hand end of a right-hand rotor moves down the page.
        trailing = side * rotor.hand * half
        marks += [
            shape((clamp, -half), (clamp, half), style="ghost"),
            shape((lap, -half), (lap, half), style="ghost"),
            Label(((clamp + lap) / 2, 0), msg("twist {twist}", twist=twist)),
            Label(
                ((clamp + lap) / 2, trailing),
                msg("trailing edge"),
                "below" if trailing > 0 else "above",
            ),
        ]
    marks.append(
        Dimension((root.clamp_m, half), (rotor.root_m, half), 0.2 * root.end_m, msg("Twist over"))
    )
    if rotor.blades > 2:
        mitre = 180 / rotor.blades
        marks.append(Angle((0, 0), 2 * root.inner_m + half / 3, -mitre, mitre, msg("Mitre")))
    title = msg("Connecting strip, seen from upwind")
    return plate_drawing(title, root.strip, *marks, located=True)


def _lap_templates(root: SheetRoot) -> tuple[Drawing, ...]:
    """The inner end of the blade, and the outer end of the strip."""
    rotor, half = root.rotor, root.width_m / 2
    trailing, reach = rotor.hand * half, rotor.overlap_m + 0.04
    on_strip = (hole for hole in root.arm.holes if hole.x_m > rotor.root_m)
    ends = {
        msg("Blade's root"): (_blade_holes(root, trailing), 0.0, reach),
        msg("Strip's end"): (tuple(on_strip), root.end_m, root.end_m - reach),
    }
    return tuple(
        Drawing(
            name,
            (
                shape((inward, -half), (end, -half), (end, half), (inward, half)),
                *drilled(holes),
                *hole_labels(holes),
                Label(
                    ((end + inward) / 2, trailing),
                    msg("trailing edge"),
                    "above" if trailing > 0 else "below",
                ),
                Label((inward, 0), name, "right" if inward > end else "left"),
            ),
        )
        for name, (holes, end, inward) in ends.items()
    )


def _steps(root: SheetRoot, twist: Text) -> tuple[Text, ...]:
    rotor = root.rotor
    blanks, strips = math.ceil(rotor.blades / 2), rotor.blades // rotor.strip_arms
    to_cut = (
        plural("{count} blank", "{count} blanks", blanks),
        plural("{count} strip", "{count} strips", strips),
    )
    return (
        msg(
            "Cut {blanks} and {strips}. Mark the blades on the blanks, and drill the holes for the "
            "lap while the sheet is flat.",
            blanks=to_cut[0],
            strips=to_cut[1],
        ),
        msg(
            "Bend each blank until the bending gauge fits all along it. Then part it into two "
            "blades, and round their edges."
        ),
        sentences(
            msg(
                "Hollow the strip's overlap to fit the blade's back. Clamp its flat part between "
                "two bars, and twist the rest {twist}.",
                twist=twist,
            ),
            msg("A strip this thick needs a press.") if root.thickness_m > _BY_HAND_M else "",
        ),
        plural(
            "Bolt each blade to the windward face of the strip with {count} bolt of {thread}, "
            "trailing edges flush.",
            "Bolt each blade to the windward face of the strip with {count} bolts of {thread}, "
            "trailing edges flush.",
            len(root.lap_bolts.points_m),
            thread=bolt_name(root.lap_bolts.diameter_m),
        ),
        msg(
            "When the rotor is on its hub, check every blade with the two angle gauges, and twist "
            "the strip until they fit."
        ),
    )


def _stations_table(stations: BladeGeometry, radius: Text, twist: Text) -> Table:
    assert stations.width_m is not None and stations.camber is not None
    rises = stations.chord_m * np.sin(np.radians(stations.blade_angle_deg))
    return Table(
        "marking-table",
        msg("Marking out and checking a sheet blade"),
        (
            Column(msg("Station"), list(_LETTERS)),
            Column(msg("Radius r"), stations.r_m, Q.SIZE, 1),
            Column(msg("From the root"), stations.r_m - stations.root_m, Q.SIZE, 1),
            Column(msg("Flat width b"), stations.width_m, Q.SIZE, 1),
            Column(msg("Chord when bent"), stations.chord_m, Q.SIZE, 1),
            Column(msg("Height of the arc"), stations.camber * stations.chord_m, Q.SIZE, 1),
            Column(msg("Blade angle β"), stations.blade_angle_deg, Q.ANGLE, 1),
            Column(msg("Rise c·sin β"), rises, Q.SIZE, 1),
        ),
        msg(
            "Bent to a radius of {radius}; sizes are at mid-thickness. The hollow side faces the "
            "wind, and the leading edge stands upwind of the trailing edge by the rise. The blade "
            "is not twisted: its angle follows from its width. The connecting strip is twisted "
            "{twist}, the blade angle at the very root.",
            radius=radius,
            twist=twist,
        ),
    )
