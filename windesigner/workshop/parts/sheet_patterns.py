"""The flat pattern of a sheet blade, and the blank that gives two."""

from typing import Literal

from windesigner.machine.hub.root import Bolts
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.members import Hole
from windesigner.machine.rotor.horizontal import BladeGeometry
from windesigner.model.rotor import HorizontalRotor, SheetBlade
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Point, shape
from windesigner.workshop.parts.kit import cut
from windesigner.workshop.parts.members import (
    OFFSET_M,
    drilled,
)

LETTERS = "ABCDEF"
_Side = Literal["above", "below"]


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


def pattern(root: SheetRoot, stations: BladeGeometry) -> Drawing:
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
        *drilled(blade_holes(root, edge)),
        shape((0, axis), (length, axis), style="axis"),
        Label((x_m[1:3].mean(), axis), msg("parallel to the cylinder's axis"), inside),
        Label((x_m[1:3].mean(), edge), msg("trailing edge"), inside),
        Label((x_m[3:5].mean(), edge), face, inside),
        Label((x_m[3:5].mean(), edge + inward * stations.width_m[3]), msg("leading edge"), outside),
        Dimension(corners[0], corners[1], -inward * OFFSET_M),
        Dimension(corners[1], corners[2], -inward * OFFSET_M),
        Dimension(corners[3], corners[0], -inward * OFFSET_M),
    ]
    for letter, x, width in zip(LETTERS, x_m, stations.width_m, strict=True):
        items.append(shape((x, edge), (x, edge + inward * width), style="thin"))
        text = msg("{station}: r = {radius}", station=letter, radius=Q.SIZE.of(x + stations.root_m))
        items.append(Label((x, edge + inward * (width + 0.01 * length)), text, inside))
    return Drawing(msg("Flat pattern"), tuple(items))


def blank(rotor: HorizontalRotor, blade: SheetBlade, width: float) -> Drawing:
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


def blade_holes(root: SheetRoot, trailing_y_m: float) -> tuple[Hole, ...]:
    """On the flat blade from upwind, with its root at x = 0. Those of a clamp are drilled later."""
    lap, rotor = root.lap_bolts, root.rotor
    if root.blocks:
        return ()
    points = (lap.points_m - [rotor.root_m, 0]) * [1, -rotor.hand] + [0, trailing_y_m]
    return Bolts(lap.diameter_m, points).holes
