"""Blades cut from a pipe: the template to wrap round it, their layout on it, and a table."""

import numpy as np

from windesigner.analysis.rotor.pipe_cut import PipeCut, pipe_cut
from windesigner.machine.machine import Machine
from windesigner.model.blade_pipe import BladePipe
from windesigner.model.fields import specs_of
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.arc_polars import TAPER_WALLS
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units, counted
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Point, Shape, shape
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, Template, cut, rectangle, size_text
from windesigner.workshop.parts.members import OFFSET_M, drilled, hole_labels

_BAND_M = 0.04  # the width of the strip that goes round the pipe


def pipe_kit(machine: Machine, units: Units) -> Kit:
    """All that is needed to saw the blades out."""
    laid = pipe_cut(machine)
    rotor, pipe = laid.rotor, _pipe_name(laid, units)
    return Kit(
        "Pipe blades",
        templates=(
            Template(
                "blade-wrap",
                "Template to wrap round the pipe",
                (_wrap(laid, units),),
                f"Make {rotor.blades} from {pipe}. Lay the template on the outside, "
                "printed face out, with its bolt line on a line drawn along the pipe. That "
                f"gives {rotor.spec.rotation}-hand blades. Saw outside the line, square to the "
                "wall.",
            ),
            Template(
                "pipe-band",
                "Band that spaces the bolt lines",
                (_band(laid),),
                "Wrap it round the pipe: its ends must just meet, or the pipe is of another size. "
                "Draw a line along the pipe from each mark, against a length of angle iron.",
            ),
            Template(
                "pipe-layout",
                "The blades on the unrolled pipe",
                (_layout(laid),),
                f"One length of {units.text(laid.length_m, Q.SIZE)} gives {laid.per_length}, with "
                f"cuts {units.text(rotor.shop.kerf_m, Q.SIZE)} wide. Turn the template end for end "
                "where a blade lies the other way; never turn it over. What passes the top or the "
                "bottom goes on round the pipe.",
                full_size=False,
            ),
        ),
        tables=(_marking_table(laid, units), _pipe_table(laid, pipe)),
        pieces=(
            Piece(
                "Blade",
                rotor.blades,
                pipe,
                f"{laid.per_length} from {units.text(laid.length_m, Q.SIZE)}",
                laid.root.blade_body.mass_kg,
            ),
        ),
        solid=laid.root.solid,
        steps=_steps(laid),
        purchases=(Purchase(_pipe_name(laid, METRIC), laid.needed_m, Q.LENGTH),),
        remarks=("The blades' mass and solid are as sawn, before their edges are filed.",),
        settings=("kerf_m",),
    )


def _pipe_name(laid: PipeCut, units: Units) -> str:
    blade = laid.rotor.blade
    material = specs_of(BladePipe)["material"].choices[blade.material]
    return f"{material} pipe, Ø {size_text(units, blade.diameter_m, blade.wall_m)}"


def _steps(laid: PipeCut) -> tuple[str, ...]:
    length = METRIC.text(laid.length_m, Q.SIZE)
    taper = METRIC.text(round(TAPER_WALLS * laid.rotor.blade.wall_m, 3), Q.SIZE)
    return (
        f"Saw {counted(laid.lengths_needed, 'piece')} of {length} from the pipe, with square ends.",
        "Wrap the band round one end, and draw the bolt lines along the pipe from its marks.",
        f"Trace the template on {counted(laid.rotor.blades, 'bolt line')}, printed face out, and "
        "punch the holes.",
        "Drill the holes straight towards the pipe's axis, while it is still whole. Then saw the "
        "blades out. Round every inside corner, since a crack starts at a sharp one.",
        "Stack the blades and file them to the same outline.",
        "From the first station to the tip, round the leading edge, and file the last "
        f"{taper} of the width down to a thin trailing edge, from both faces. The calculation "
        "assumes this.",
    )


def _outline(laid: PipeCut) -> Floats:
    """Seen on the outside with the tip to the right, a right-hand blade leads with its top."""
    r_m, trailing, leading = laid.edges_m.T
    ring = np.vstack([np.column_stack([r_m, leading]), np.column_stack([r_m, trailing])[::-1]])
    return np.asarray(ring * [1, laid.rotor.hand])


def _wrap(laid: PipeCut, units: Units) -> Drawing:
    rotor, hand = laid.rotor, laid.rotor.hand
    r_m, trailing, leading = laid.edges_m.T
    inner, middle = float(r_m[0]), (rotor.root_m + rotor.radius_m) / 2
    low = float(min(_outline(laid)[:, 1].min(), 0))

    def edge(along: float, of: Floats) -> Point:
        return along, hand * float(np.interp(along, r_m, of))

    items: list[Item] = [
        Shape(_outline(laid), closed=True),
        shape((inner, 0), (rotor.radius_m, 0), style="axis"),
        Label((middle, 0), f"bolt line; outside of the pipe, {rotor.spec.rotation}-hand", "above"),
        Label(
            edge(middle, leading - OFFSET_M),
            "leading edge: round it",
            "below" if hand > 0 else "above",
        ),
        Label(
            edge(middle, trailing + OFFSET_M / 2),
            "trailing edge: file thin",
            "above" if hand > 0 else "below",
        ),
        *drilled(laid.root.bolts.holes),
        *hole_labels(laid.root.bolts.holes, units),
        Dimension((inner, low), (rotor.radius_m, low), -OFFSET_M),
    ]
    for name, radius in zip(rotor.station_names, rotor.station_radii.tolist(), strict=True):
        items.append(shape(edge(radius, trailing), edge(radius, leading), style="thin"))
        text = f"{name}: r = {units.text(radius, Q.SIZE)}"
        items.append(Label((radius, -0.004), text, "left"))
    return Drawing("Wrap-round template", tuple(items))


def _band(laid: PipeCut) -> Drawing:
    """It goes round the end where the first blade has its root, so it runs up the layout."""
    items: list[Item] = [
        cut(*rectangle(0, 0, laid.girth_m, _BAND_M)),
        Dimension((0, 0), (laid.girth_m, 0), -OFFSET_M),
    ]
    for number, (line, turned) in enumerate(_lines(laid), 1):
        way = "tip" if turned else "root"
        items.append(shape((line, 0), (line, _BAND_M), style="axis"))
        items.append(Label((line, _BAND_M / 2), f"bolt line {number}: {way} at this end", "right"))
    items.append(Label((laid.girth_m / 2, _BAND_M), "this edge at the end of the pipe", "below"))
    return Drawing("Band round the pipe", tuple(items))


def _lines(laid: PipeCut) -> list[tuple[float, bool]]:
    """The bolt lines up the unrolled pipe, whose lower edge the first blade touches."""
    lines = laid.rotor.hand * np.array(laid.nest.lines_m) - _outline(laid)[:, 1].min()
    return sorted(zip((lines % laid.girth_m).tolist(), laid.nest.turned, strict=True))


def _layout(laid: PipeCut) -> Drawing:
    length, girth, gap = laid.length_m, laid.girth_m, 0.03 * laid.length_m
    outline = _outline(laid) - (laid.edges_m[0, 0], 0)
    items: list[Item] = [
        shape(*rectangle(0, 0, length, girth), style="ghost", closed=True),
        Dimension((0, 0), (length, 0), -gap),
        Dimension((length, 0), (length, girth), -gap),
    ]
    for number, (line, turned) in enumerate(_lines(laid), 1):
        items += [
            Shape(
                (length, line) - outline if turned else outline + np.array([0, line]), closed=True
            ),
            shape((0, line), (length, line), style="axis"),
            Label((0, line), f"{number}: ", "left", line, Q.SIZE),
        ]
    return Drawing("The pipe unrolled, seen on its outside", tuple(items))


def _marking_table(laid: PipeCut, units: Units) -> Table:
    r_m, trailing, leading = laid.edges_m.T
    blade = laid.rotor.at(np.where(r_m < laid.rotor.root_m - 1e-9, np.nan, r_m))
    rise_m = blade.chord_m * np.sin(np.radians(blade.blade_angle_deg))
    holes = ", ".join(units.figure(hole.x_m - r_m[0], Q.SIZE) for hole in laid.root.bolts.holes)
    return Table(
        "marking-table",
        "Marking out and checking a pipe blade",
        (
            Column("Radius r", r_m, Q.SIZE, 1),
            Column("From the inner end", r_m - r_m[0], Q.SIZE, 1),
            Column("Leading edge, ahead", leading, Q.SIZE, 1),
            Column("Trailing edge, behind", -trailing, Q.SIZE, 1),
            Column("Chord c", blade.chord_m, Q.SIZE, 1),
            Column("Blade angle β", blade.blade_angle_deg, Q.ANGLE, 1),
            Column("Rise c·sin β", rise_m, Q.SIZE, 1),
        ),
        "Measure both edges from the bolt line with a tape round the outside; they include the "
        "pitch. Join the marks with a straight strip. On the hub the hollow side faces the wind, "
        "and the leading edge stands upwind of the trailing edge by the rise. The chord and the "
        f"rise are in the middle of the wall. The holes lie on the bolt line, {holes} "
        f"{units.unit(Q.SIZE)} from the inner end.",
    )


def _pipe_table(laid: PipeCut, pipe: str) -> Table:
    figures = {
        "Piece for one blade": Value(laid.length_m, Q.SIZE),
        "Blades side by side round the pipe": Value(laid.per_length, Q.COUNT),
        "Pipe for one rotor": Value(laid.needed_m, Q.SIZE),
        "Your pipe's length": Value(laid.rotor.blade.pipe_length_m, Q.SIZE),
        "Blades that it gives": Value(laid.per_pipe, Q.COUNT),
    }
    columns = (Column("Figure", list(figures)), Column("Value", list(figures.values())))
    return Table("pipe-stock", f"Blades from {pipe}", columns)
