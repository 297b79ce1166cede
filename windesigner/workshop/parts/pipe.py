"""Blades cut from a pipe: the template to wrap round it, their layout on it, and a table."""

import numpy as np

from windesigner.analysis.rotor.pipe_cut import PipeCut, pipe_cut
from windesigner.machine.machine import Machine
from windesigner.model.blade_pipe import BladePipe
from windesigner.model.fields import specs_of
from windesigner.model.materials import Pipe
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.arc_polars import TAPER_WALLS
from windesigner.text.message import Text, listed, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Point, Shape, shape
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit, Template, cut, rectangle
from windesigner.workshop.parts.members import (
    OFFSET_M,
    drilled,
    hole_labels,
    line_of,
    pipe_purchase,
)

_BAND_M = 0.04  # the width of the strip that goes round the pipe


def pipe_kit(machine: Machine) -> Kit:
    """All that is needed to saw the blades out."""
    laid = pipe_cut(machine)
    rotor, blade = laid.rotor, laid.rotor.blade
    material = specs_of(BladePipe)["material"].choices[blade.material]
    bought = pipe_purchase(blade.material, material, _as_sold(laid), laid.needed_m)
    pipe = bought.item
    solid_wall = msg("Take pipe with a solid wall. Pipe with a foamed core is far weaker.")
    if rotor.spec.rotation == "right":
        hand = msg("That gives right-hand blades.")
    else:
        hand = msg("That gives left-hand blades.")
    return Kit(
        msg("Pipe blades"),
        templates=(
            Template(
                "blade-wrap",
                msg("Template to wrap round the pipe"),
                (_wrap(laid),),
                sentences(
                    plural(
                        "Make {count} from {pipe}.",
                        "Make {count} from {pipe}.",
                        rotor.blades,
                        pipe=pipe,
                    ),
                    msg(
                        "Lay the template on the outside, printed face out, with its bolt line on "
                        "a line drawn along the pipe."
                    ),
                    hand,
                    msg("Saw outside the line, square to the wall."),
                ),
            ),
            Template(
                "pipe-band",
                msg("Band that spaces the bolt lines"),
                (_band(laid),),
                msg(
                    "Wrap it round the pipe: its ends must just meet, or the pipe is of another "
                    "size. Draw a line along the pipe from each mark, against a length of angle "
                    "iron."
                ),
            ),
            Template(
                "pipe-layout",
                msg("The blades on the unrolled pipe"),
                (_layout(laid),),
                msg(
                    "One length of {length} gives {count}, with cuts {width} wide. Turn the "
                    "template end for end where a blade lies the other way; never turn it over. "
                    "What passes the top or the bottom goes on round the pipe.",
                    length=Q.SIZE.of(laid.length_m),
                    count=laid.per_length,
                    width=Q.SIZE.of(rotor.shop.kerf_m),
                ),
                full_size=False,
            ),
        ),
        tables=(_marking_table(laid), _pipe_table(laid, pipe)),
        pieces=(
            line_of(
                laid.root.held,
                pipe,
                msg(
                    "{count} from {length}",
                    count=laid.per_length,
                    length=Q.SIZE.of(laid.length_m),
                ),
            ),
        ),
        solid=laid.root.held.own_solid,
        steps=_steps(laid),
        purchases=(bought,),
        remarks=(
            msg("The blades' mass and solid are as sawn, before their edges are filed."),
            *([solid_wall] if blade.material == "pvc" else []),
        ),
        settings=("kerf_m",),
    )


def _as_sold(laid: PipeCut) -> Pipe:
    """With its trade name, if it has one."""
    blade, stock = laid.rotor.blade, laid.root.stock
    sold = stock.plastic_pipes if blade.material == "pvc" else stock.pipes
    sizes = blade.diameter_m, blade.wall_m
    return next(
        (each for each in sold if (each.diameter_m, each.wall_m) == sizes), Pipe("", *sizes)
    )


def _steps(laid: PipeCut) -> tuple[Text, ...]:
    length = Q.SIZE.of(laid.length_m)
    taper = Q.SIZE.of(round(TAPER_WALLS * laid.rotor.blade.wall_m, 3))
    return (
        plural(
            "Saw {count} piece of {length} from the pipe, with square ends.",
            "Saw {count} pieces of {length} from the pipe, with square ends.",
            laid.lengths_needed,
            length=length,
        ),
        msg("Wrap the band round one end, and draw the bolt lines along the pipe from its marks."),
        plural(
            "Trace the template on {count} bolt line, printed face out, and punch the holes.",
            "Trace the template on {count} bolt lines, printed face out, and punch the holes.",
            laid.rotor.blades,
        ),
        msg(
            "Drill the holes straight towards the pipe's axis, while it is still whole. Then saw "
            "the blades out. Round every inside corner, since a crack starts at a sharp one."
        ),
        msg("Stack the blades and file them to the same outline."),
        msg(
            "From the first station to the tip, round the leading edge, and file the last {taper} "
            "of the width down to a thin trailing edge, from both faces. The calculation assumes "
            "this.",
            taper=taper,
        ),
    )


def _outline(laid: PipeCut) -> Floats:
    """Seen on the outside with the tip to the right, a right-hand blade leads with its top."""
    r_m, trailing, leading = laid.edges_m.T
    ring = np.vstack([np.column_stack([r_m, leading]), np.column_stack([r_m, trailing])[::-1]])
    return np.asarray(ring * [1, laid.rotor.hand])


def _wrap(laid: PipeCut) -> Drawing:
    rotor, hand = laid.rotor, laid.rotor.hand
    r_m, trailing, leading = laid.edges_m.T
    inner, middle = float(r_m[0]), (rotor.root_m + rotor.radius_m) / 2
    low = float(min(_outline(laid)[:, 1].min(), 0))

    def edge(along: float, of: Floats) -> Point:
        return along, hand * float(np.interp(along, r_m, of))

    if rotor.spec.rotation == "right":
        bolt_line = msg("bolt line; outside of the pipe, right-hand")
    else:
        bolt_line = msg("bolt line; outside of the pipe, left-hand")
    items: list[Item] = [
        Shape(_outline(laid), closed=True),
        shape((inner, 0), (rotor.radius_m, 0), style="axis"),
        Label((middle, 0), bolt_line, "above"),
        Label(
            edge(middle, leading - OFFSET_M),
            msg("leading edge: round it"),
            "below" if hand > 0 else "above",
        ),
        Label(
            edge(middle, trailing + OFFSET_M / 2),
            msg("trailing edge: file thin"),
            "above" if hand > 0 else "below",
        ),
        *drilled(laid.root.bolts.holes),
        *hole_labels(laid.root.bolts.holes),
        Dimension((inner, low), (rotor.radius_m, low), -OFFSET_M),
    ]
    for name, radius in zip(rotor.station_names, rotor.station_radii.tolist(), strict=True):
        items.append(shape(edge(radius, trailing), edge(radius, leading), style="thin"))
        text = msg("{station}: r = {radius}", station=name, radius=Q.SIZE.of(radius))
        items.append(Label((radius, -0.004), text, "left"))
    return Drawing(msg("Wrap-round template"), tuple(items))


def _band(laid: PipeCut) -> Drawing:
    """It goes round the end where the first blade has its root, so it runs up the layout."""
    items: list[Item] = [
        cut(*rectangle(0, 0, laid.girth_m, _BAND_M)),
        Dimension((0, 0), (laid.girth_m, 0), -OFFSET_M),
    ]
    for number, (line, turned) in enumerate(_lines(laid), 1):
        if turned:
            text = msg("bolt line {number}: tip at this end", number=number)
        else:
            text = msg("bolt line {number}: root at this end", number=number)
        items.append(shape((line, 0), (line, _BAND_M), style="axis"))
        items.append(Label((line, _BAND_M / 2), text, "right"))
    items.append(
        Label((laid.girth_m / 2, _BAND_M), msg("this edge at the end of the pipe"), "below")
    )
    return Drawing(msg("Band round the pipe"), tuple(items))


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
    return Drawing(msg("The pipe unrolled, seen on its outside"), tuple(items))


def _marking_table(laid: PipeCut) -> Table:
    r_m, trailing, leading = laid.edges_m.T
    blade = laid.rotor.at(np.where(r_m < laid.rotor.root_m - 1e-9, np.nan, r_m))
    rise_m = blade.chord_m * np.sin(np.radians(blade.blade_angle_deg))
    holes = listed(Q.SIZE.bare(hole.x_m - r_m[0]) for hole in laid.root.bolts.holes)
    return Table(
        "marking-table",
        msg("Marking out and checking a pipe blade"),
        (
            Column(msg("Radius r"), r_m, Q.SIZE, 1),
            Column(msg("From the inner end"), r_m - r_m[0], Q.SIZE, 1),
            Column(msg("Leading edge, ahead"), leading, Q.SIZE, 1),
            Column(msg("Trailing edge, behind"), -trailing, Q.SIZE, 1),
            Column(msg("Chord c"), blade.chord_m, Q.SIZE, 1),
            Column(msg("Blade angle β"), blade.blade_angle_deg, Q.ANGLE, 1),
            Column(msg("Rise c·sin β"), rise_m, Q.SIZE, 1),
        ),
        msg(
            "Measure both edges from the bolt line with a tape round the outside; they include the "
            "pitch. Join the marks with a straight strip. On the hub the hollow side faces the "
            "wind, and the leading edge stands upwind of the trailing edge by the rise. The chord "
            "and the rise are in the middle of the wall. The holes lie on the bolt line, {holes} "
            "{unit} from the inner end.",
            holes=holes,
            unit=Q.SIZE.symbol,
        ),
    )


def _pipe_table(laid: PipeCut, pipe: Text) -> Table:
    figures = {
        msg("Piece for one blade"): Value(laid.length_m, Q.SIZE),
        msg("Blades side by side round the pipe"): Value(laid.per_length, Q.COUNT),
        msg("Pipe for one rotor"): Value(laid.needed_m, Q.SIZE),
        msg("Your pipe's length"): Value(laid.rotor.blade.pipe_length_m, Q.SIZE),
        msg("Blades that it gives"): Value(laid.per_pipe, Q.COUNT),
    }
    columns = (Column(msg("Figure"), list(figures)), Column(msg("Value"), list(figures.values())))
    return Table("pipe-stock", msg("Blades from {pipe}", pipe=pipe), columns)
