"""Blades cut from a bent sheet, after KD 617: pattern, blank, strip, stock layout and solid."""

import math
from typing import Literal

import numpy as np

from windesigner.machine.hub.root import Bolts
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.members import Hole
from windesigner.machine.rotor.horizontal import BladeGeometry
from windesigner.model.rotor import HorizontalRotor, SheetBlade
from windesigner.model.stock import nearest
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units, counted
from windesigner.views.drawing import Angle, Dimension, Drawing, Item, Label, Point, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.gauges import angle_gauge, bending_gauge, twist_gauge
from windesigner.workshop.parts.kit import Kit, Piece, Template, cut, size_text
from windesigner.workshop.parts.members import (
    OFFSET_M,
    bolts_text,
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


def sheet_kit(root: SheetRoot, units: Units) -> Kit:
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
            "blade blanks",
            (blade.length_m, blank_width, blade.thickness_m),
            math.ceil(rotor.blades / 2),
        ),
        Blank("connecting strips", root.strip.size_m, rotor.blades // arms),
    )
    stock = stock_kit(blanks, shop, units)
    radius = units.text(blade.bend_radius_m, Q.SIZE)
    twist_hand = "left" if (rotor.rotation == "right") == (root_angle >= 0) else "right"
    twist = f"{abs(root_angle):.1f}° {twist_hand}-hand"
    turn = "clockwise" if twist_hand == "left" else "anticlockwise"
    lead = "upwind" if root_angle >= 0 else "downwind"
    tapered = blade.root_width_m != blade.tip_width_m
    hand = f": that gives {rotor.rotation}-hand blades, and the other face the other hand"
    # The inner gauge stands at the last station that the strip leaves bare.
    inner = max(1, int(np.sum(stations.r_m > stations.root_m + overlap)) - 1)
    gauges = [
        angle_gauge(sheet, _LETTERS[at], stations.r_m[at], stations.width_m[at], units)
        for at in (0, inner)
    ]
    templates = (
        Template(
            "blade-pattern",
            "Flat pattern of the blade",
            (_pattern(root, stations, units),),
            f"Make {rotor.blades} from {units.text(blade.thickness_m, Q.SIZE)} sheet. Bend to a "
            f"radius of {radius} at mid-thickness, about an axis parallel to the trailing edge, "
            "with the printed face hollow. Round both edges.",
            full_size=tapered,
            sheet=True,
        ),
        Template(
            "blade-blank",
            "Two blades from one blank",
            (_blank(rotor, blade, blank_width),),
            f"Bend the whole blank to {radius} about an axis parallel to its long edges, with the "
            f"face shown hollow{hand if tapered else ''}. Then part it with a cut "
            f"{units.text(shop.kerf_m, Q.SIZE)} wide.",
            full_size=False,
        ),
        Template(
            "blade-gauges",
            "Bending and blade-angle gauges",
            (
                bending_gauge(blade, blank_width, units),
                *gauges,
                twist_gauge(root_angle, blade.root_width_m, twist),
            ),
            "The bending gauge fits the hollow side. For the blade angles, hold the rotor over a "
            "flat table, hollow side down with its shaft upright, and stand both gauges under a "
            "blade with their stops at the trailing edge. The wedge checks the strip's twist.",
            across=2,
        ),
        Template(
            "connecting-strip",
            "Connecting strip and its twist",
            (_strip(root, twist, units),),
            f"Make {blanks[1].needed} from {units.text(blanks[1].size_m[2], Q.SIZE)} sheet. The "
            "face shown is windward: hollow its overlap to fit the blade, trailing edges flush. "
            f"Twist {twist} (as a "
            f"{twist_hand}-hand screw) between the hub and the blade's root: seen from the tip, "
            f"the end turns {turn}, which takes the leading edge {lead}.",
            full_size=False,
            sheet=True,
        ),
        Template(
            "lap-holes",
            "Holes where the blade laps the strip",
            _lap_templates(root, units),
            "Lay each on the windward face of the flat sheet, and punch the holes. The strip's lie "
            "a little further apart, since it bends round the outside of the blade.",
            across=2,
        ),
    )
    remarks = ["The connecting strip is as wide as the blade's root, as in KD 617."]
    blades, strips, bolts = root.members
    if sold := root.stock.thicknesses(strips.material):
        sold += tuple(each for each in root.stock.plates_m if each > sold[-1])
    if sold and not math.isclose(near := nearest(sold, root.thickness_m), root.thickness_m):
        remarks.append(
            f"The strip's thickness is not a stock size. The nearest is "
            f"{units.text(near, Q.SIZE)}: enter what you can get under Stock and settings, so that "
            "its strength is checked."
        )
    two_from = f"two from {size_text(units, *blanks[0].size_m)}"
    material = material_name(blades.material, units)
    return Kit(
        "Sheet blades",
        templates=templates + stock.templates,
        tables=(_stations_table(stations, radius, twist), *stock.tables),
        pieces=(
            Piece("Blade", rotor.blades, material, two_from, blades.mass_kg),
            *pieces_of((strips, bolts), units),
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


def _pattern(root: SheetRoot, stations: BladeGeometry, units: Units) -> Drawing:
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
    items: list[Item] = [
        cut(*corners),
        *drilled(_blade_holes(root, edge)),
        shape((0, axis), (length, axis), style="axis"),
        Label((x_m[1:3].mean(), axis), "parallel to the cylinder's axis", inside),
        Label((x_m[1:3].mean(), edge), "trailing edge", inside),
        Label((x_m[3:5].mean(), edge), f"windward face, {rotor.rotation}-hand rotor", inside),
        Label((x_m[3:5].mean(), edge + inward * stations.width_m[3]), "leading edge", outside),
        Dimension(corners[0], corners[1], -inward * OFFSET_M),
        Dimension(corners[1], corners[2], -inward * OFFSET_M),
        Dimension(corners[3], corners[0], -inward * OFFSET_M),
    ]
    for letter, x, width in zip(_LETTERS, x_m, stations.width_m, strict=True):
        items.append(shape((x, edge), (x, edge + inward * width), style="thin"))
        text = f"{letter}: r = {units.text(x + stations.root_m, Q.SIZE)}"
        items.append(Label((x, edge + inward * (width + 0.01 * length)), text, inside))
    return Drawing("Flat pattern", tuple(items))


def _blank(rotor: HorizontalRotor, blade: SheetBlade, width: float) -> Drawing:
    length = blade.length_m
    first = _corners(rotor, blade, width)
    # Half a turn, not a mirror image: both blades are of the same hand.
    inward = -1.0 if rotor.rotation == "right" else 1.0
    second = [(length - x, width - y) for x, y in first]
    return Drawing(
        f"Blank for two {rotor.rotation}-hand blades, seen on its hollow face",
        (
            cut(*first),
            cut(*second),
            Dimension((0, width), (length, width), 0.03 * length),
            Dimension((length, 0), (length, width), -0.03 * length),
            # The two ends of the parting cut.
            Dimension(first[0], first[3], inward * 0.03 * length),
            Dimension(second[1], second[2], -inward * 0.03 * length),
            Label((0, first[0][1] + inward * blade.root_width_m / 2), "root", "right"),
            Label((length, second[0][1] - inward * blade.root_width_m / 2), "root", "left"),
            Label((length / 2, width), "trailing edge", "below"),
            Label((length / 2, 0), "trailing edge", "above"),
        ),
    )


def _blade_holes(root: SheetRoot, trailing_y_m: float) -> tuple[Hole, ...]:
    """On the flat blade from upwind, with its root at x = 0."""
    lap, rotor = root.lap_bolts, root.rotor
    points = (lap.points_m - [rotor.root_m, 0]) * [1, -rotor.hand] + [0, trailing_y_m]
    return Bolts(lap.diameter_m, points).holes


def _strip(root: SheetRoot, twist: str, units: Units) -> Drawing:
    half, rotor = root.width_m / 2, root.rotor
    marks: list[Item] = [shape((0, -half), (0, half), style="axis")]
    for side in (1, -1)[: rotor.strip_arms]:
        clamp, lap = side * root.clamp_m, side * rotor.root_m
        # Seen from upwind, the right-hand end of a right-hand rotor moves down the page.
        trailing = side * rotor.hand * half
        marks += [
            shape((clamp, -half), (clamp, half), style="ghost"),
            shape((lap, -half), (lap, half), style="ghost"),
            Label(((clamp + lap) / 2, 0), f"twist {twist}"),
            Label(
                ((clamp + lap) / 2, trailing), "trailing edge", "below" if trailing > 0 else "above"
            ),
        ]
    marks.append(
        Dimension((root.clamp_m, half), (rotor.root_m, half), 0.2 * root.end_m, "Twist over")
    )
    if rotor.blades > 2:
        mitre = 180 / rotor.blades
        marks.append(Angle((0, 0), 2 * root.inner_m + half / 3, -mitre, mitre, "Mitre"))
    title = "Connecting strip, seen from upwind"
    return plate_drawing(title, root.strip, units, *marks, located=True)


def _lap_templates(root: SheetRoot, units: Units) -> tuple[Drawing, ...]:
    """The inner end of the blade, and the outer end of the strip."""
    rotor, half = root.rotor, root.width_m / 2
    trailing, reach = rotor.hand * half, rotor.overlap_m + 0.04
    on_strip = (hole for hole in root.arm.holes if hole.x_m > rotor.root_m)
    ends = {
        "Blade's root": (_blade_holes(root, trailing), 0.0, reach),
        "Strip's end": (tuple(on_strip), root.end_m, root.end_m - reach),
    }
    return tuple(
        Drawing(
            name,
            (
                shape((inward, -half), (end, -half), (end, half), (inward, half)),
                *drilled(holes),
                *hole_labels(holes, units),
                Label(
                    ((end + inward) / 2, trailing),
                    "trailing edge",
                    "above" if trailing > 0 else "below",
                ),
                Label((inward, 0), name, "right" if inward > end else "left"),
            ),
        )
        for name, (holes, end, inward) in ends.items()
    )


def _steps(root: SheetRoot, twist: str) -> tuple[str, ...]:
    rotor = root.rotor
    strips = counted(rotor.blades // rotor.strip_arms, "strip")
    bolts = bolts_text(len(root.lap_bolts.points_m), root.lap_bolts.diameter_m)
    press = " A strip this thick needs a press." if root.thickness_m > _BY_HAND_M else ""
    return (
        f"Cut {counted(math.ceil(rotor.blades / 2), 'blank')} and {strips}. Mark the blades on the "
        "blanks, and drill the holes for the lap while the sheet is flat.",
        "Bend each blank until the bending gauge fits all along it. Then part it into two blades, "
        "and round their edges.",
        "Hollow the strip's overlap to fit the blade's back. Clamp its flat part between two "
        f"bars, and twist the rest {twist}.{press}",
        f"Bolt each blade to the windward face of the strip with {bolts}, trailing edges flush.",
        "When the rotor is on its hub, check every blade with the two angle gauges, and twist the "
        "strip until they fit.",
    )


def _stations_table(stations: BladeGeometry, radius: str, twist: str) -> Table:
    assert stations.width_m is not None and stations.camber is not None
    rises = stations.chord_m * np.sin(np.radians(stations.blade_angle_deg))
    return Table(
        "marking-table",
        "Marking out and checking a sheet blade",
        (
            Column("Station", list(_LETTERS)),
            Column("Radius r", stations.r_m, Q.SIZE, 1),
            Column("From the root", stations.r_m - stations.root_m, Q.SIZE, 1),
            Column("Flat width b", stations.width_m, Q.SIZE, 1),
            Column("Chord when bent", stations.chord_m, Q.SIZE, 1),
            Column("Height of the arc", stations.camber * stations.chord_m, Q.SIZE, 1),
            Column("Blade angle β", stations.blade_angle_deg, Q.ANGLE, 1),
            Column("Rise c·sin β", rises, Q.SIZE, 1),
        ),
        f"Bent to a radius of {radius}; sizes are at mid-thickness. The hollow side faces the "
        "wind, and the leading edge stands upwind of the trailing edge by the rise. The blade is "
        "not twisted: its angle follows from its width. The connecting strip is twisted "
        f"{twist}, the blade angle at the very root.",
    )
