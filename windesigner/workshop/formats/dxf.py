"""A drawing as DXF in millimetres, with what is cut apart from what is only marked."""

import io
import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeGuard

import numpy as np

from windesigner.machine.members import Hole, Plate
from windesigner.machine.solids import inset_m
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg
from windesigner.text.units import METRIC, Units
from windesigner.views.drawing import Angle, Arrow, Dimension, Drawing, Item, Label, Point, Shape

if TYPE_CHECKING:
    from ezdxf.layouts.layout import Modelspace

_LAYER_COLOURS = {"CUT": 1, "MARK": 5, "OUTLINE": 7, "DIMENSIONS": 3, "TEXT": 7}
_SHORTEST_M = 1e-6  # ezdxf cannot draw a dimension of no length
_LINETYPES = {"axis": "CENTER", "ghost": "DASHED"}
_ALIGNMENTS = {  # and the way that the text stands off from its point
    "centre": ("MIDDLE_CENTER", (0, 0)),
    "above": ("BOTTOM_CENTER", (0, 1)),
    "below": ("TOP_CENTER", (0, -1)),
    "left": ("MIDDLE_RIGHT", (-1, 0)),
    "right": ("MIDDLE_LEFT", (1, 0)),
}


def dxf_bytes(drawing: Drawing, note: Text, units: Units, *, for_cutting: bool) -> bytes:
    """The drawing with its note under it. An assembly view has no layer of cuts.

    Its geometry and measurements are in millimetres whatever the `units`, which are for its words.
    """
    from ezdxf import zoom
    from ezdxf.filemanagement import new
    from ezdxf.units import MM

    low, high = (_mm(corner) for corner in drawing.bounds())
    height = 2.5 if for_cutting else max(2.5, float(np.max(high - low)) / 100)
    document = new("R2010", setup=["linetypes"], units=MM)
    document.header["$LTSCALE"] = 2 * height
    for name, colour in _LAYER_COLOURS.items():
        if name != ("OUTLINE" if for_cutting else "CUT"):
            document.layers.add(name, color=colour)
    sizes = {"dimtxt": height, "dimasz": height, "dimgap": height / 4, "dimtad": 1}
    figures = {"dimdec": 1, "dimadec": 1, "dimzin": 8, "dimlfac": 1, "dimdsep": ord(".")}
    colours = dict.fromkeys(("dimclrd", "dimclre"), _LAYER_COLOURS["DIMENSIONS"])
    document.dimstyles.new("SIZES", dxfattribs=sizes | figures | colours)
    space = document.modelspace()
    cuts = [item.points for item in drawing.items if for_cutting and _is_cut(item)]
    for item in drawing.items:
        if _is_cut(item) and (hole := _round_hole(item.points, cuts)):
            middle, radius = _mm((hole.x_m, hole.y_m)), round(500 * hole.diameter_m, 6)
            space.add_circle(tuple(middle), radius, dxfattribs={"layer": "CUT"})
        else:
            _add(space, item, height, units, for_cutting)
    scale = units.say(msg("Drawn in millimetres, at 1:1."))
    lines = [scale, *textwrap.wrap(units.say(note), 90)]
    for index, line in enumerate(lines):
        at = (low[0], low[1] - height * (6 + 1.6 * index))
        space.add_text(line, height=height, dxfattribs={"layer": "TEXT", "insert": at})
    zoom.window(space, tuple(low - 12 * height), tuple(high + 12 * height))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _is_cut(item: Item) -> TypeGuard[Shape]:
    return isinstance(item, Shape) and item.closed and item.style == "line"


def _round_hole(outline_m: Floats, cuts: Sequence[Floats]) -> Hole | None:
    """A circle within another cut. A disc's own outline stays a polyline, as it always was."""
    if circle := Plate(outline_m, 0.0).circle:
        middle, size = np.array([(circle.x_m, circle.y_m)]), np.ptp(outline_m, axis=0).max()
        larger = (each for each in cuts if np.ptp(each, axis=0).max() > size + _SHORTEST_M)
        if any(inset_m(each, middle)[0] > 0 for each in larger):
            return circle
    return None


def _mm(metres: Point | Floats) -> Floats:
    millimetres: Floats = 1000 * np.asarray(metres, dtype=float)
    return millimetres.round(6)


def _add(space: "Modelspace", item: Item, height: float, units: Units, for_cutting: bool) -> None:
    from ezdxf.enums import TextEntityAlignment

    sizes: dict[str, Any] = {"dimstyle": "SIZES", "dxfattribs": {"layer": "DIMENSIONS"}}
    match item:
        case Shape(points, style, closed):
            if for_cutting:
                layer = "CUT" if _is_cut(item) else "MARK"
            else:
                layer = "OUTLINE" if style in ("part", "line") else "MARK"
            look = {"layer": layer, "linetype": _LINETYPES.get(style, "BYLAYER")}
            space.add_lwpolyline(_mm(points), close=closed or style == "part", dxfattribs=look)
        case Dimension(start, end, offset, symbol) if math.dist(start, end) > _SHORTEST_M:
            text = f"{units.say(symbol)} = <>" if symbol else "<>"
            space.add_aligned_dim(_mm(start), _mm(end), 1000 * offset, text=text, **sizes).render()
        case Angle(centre, radius, first, last, symbol) if abs(last - first) > 0.05:
            text = f"{units.say(symbol)} = <>" if symbol else "<>"
            arc = _mm(centre), 1000 * radius, min(first, last), max(first, last)
            space.add_angular_dim_cra(*arc, 0, text=text, **sizes).render()
        case Arrow(start, end, words):
            space.add_leader([_mm(end), _mm(start)], **sizes)
            _add(space, Label(start, words, "above"), height, units, for_cutting)
        case Label(at, words, side, value, quantity):
            text = units.say(words)
            text = f"{text} {METRIC.text(value, quantity)}" if quantity else text
            alignment, away = _ALIGNMENTS[side]
            space.add_text(text, height=height, dxfattribs={"layer": "TEXT"}).set_placement(
                _mm(at) + 0.4 * height * np.array(away), align=TextEntityAlignment[alignment]
            )
