"""The shaft, discs, struts and cleats of a Darrieus rotor: drawings, and how they go together."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from windesigner.machine.darrieus_structure import Structure
from windesigner.machine.members import Member, Plate, bolt_name
from windesigner.machine.pieces.forms import Bent
from windesigner.machine.upright.layout import Level
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, mid_sentence, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Dimension, Drawing, Item, Label, Shape, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import Kit, Purchase, Template, rectangle
from windesigner.workshop.parts.members import (
    OFFSET_M,
    pieces_of,
    plate_drawing,
    purchases_of,
)

_REMARK = msg(
    "The sizes of shaft, struts, cleats and bolts that you left open are rules of thumb. Welds and "
    "a brake are not designed here."
)
_EPOXY = Purchase("bedding_epoxy", msg("Small pack of epoxy with filler"), 1)


def fixings_kit(parts: Structure) -> Kit:
    """All that carries the blades."""
    upper = [level for level in parts.levels if level.fraction >= 0]
    by_id = {member.id: member for member in parts.fixings}
    small = [
        drawing
        for level in upper
        for drawing in (
            _cleat(by_id[parts.id_of(level, "cleat")], level),
            _small(by_id[parts.id_of(level, "clamp_plate")]),
        )
    ]
    discs = [_disc(by_id[parts.id_of(level, "disc")]) for level in upper]
    struts = [_strut(by_id[parts.id_of(each, "strut")]) for each in upper if each.has_strut]
    rings = [_flat(by_id[id]) for id in ("flange", "journal_ring") if id in by_id]
    templates = (
        Template(
            "hub-discs",
            msg("Discs"),
            tuple(discs),
            msg(
                "Seen from above. The shaft takes the middle hole; the rest repeat for each blade."
            ),
        ),
        Template(
            "journal-plates",
            msg("Plates on the journal"),
            tuple(rings),
            msg("File their middle holes until they slide on."),
            across=2,
        ),
        Template(
            "cleats",
            msg("Cleats and clamp plates"),
            tuple(small),
            msg("Drill first. Lengths allow for an inside radius of one thickness at the bend."),
        ),
        Template(
            "struts",
            msg("Struts"),
            tuple(struts),
            msg("Seen from above. Drill equal ones as one stack."),
            full_size=False,
        ),
    )
    return Kit(
        msg("Shaft, struts and fixings"),
        templates=tuple(each for each in templates if each.pieces),
        views=(_shaft(parts), *(_joint(parts, level) for level in upper)),
        tables=(_heights(parts),) if upper else (),
        pieces=pieces_of(parts.fixings),
        remarks=(_REMARK, *(notice.explanation for notice in parts.fit_notices)),
        steps=tuple(_steps(parts)) if upper else (),
        purchases=(
            *purchases_of(parts.fixings),
            *[_EPOXY] * any(any(each.beds_m) for each in upper),
        ),
    )


def _steps(parts: Structure) -> Iterator[Text]:
    spindle = parts.spindle
    yield msg(
        "Set the journal in the shaft's foot so that {length} stands out, centred by its rings if "
        "it has any. Plug weld its inner end through three holes. Check that it runs true, then "
        "weld the shaft's foot and the thrust collar against it.",
        length=Q.SIZE.of(spindle.shaft_foot_m - spindle.face_m, ".0f"),
    )
    yield msg(
        "Cut and drill the discs as one stack, and mark one set of holes on each. Weld them "
        "square on the shaft at the heights in the table, with the marked holes in line."
    )
    if parts.strut_levels:
        yield msg(
            "Cut and drill the struts. Between disc and cleat, round the front edge of each "
            "and thin the rear edge: a square bar has several times the drag, and can take all "
            "the power. Bolt them to the discs on the side away from mid-height."
        )
    yield msg(
        "Drill the cleats and bend them over a round edge. Bolt each on with its free leg "
        "towards mid-height. The holes set the pitch of a rotor that turns anticlockwise from "
        "above."
    )
    yield msg(
        "Bed each blade on its cleats and under its clamp plates with filled epoxy, so that they "
        "bear evenly on the curved faces. Bolt from inside the cleat, and lock the nuts: these "
        "bolts carry the blade's whole outward pull. Check the pitch with the section template."
    )
    yield msg(
        "Turn the rotor past a fixed pointer: all blades should pass it at one distance. Then "
        "lay the shaft level on two straight edges, and bolt washers to the lightest side "
        "until the rotor rests in any position."
    )


def _plate(member: Member) -> Plate:
    """As it is cut."""
    flat = member.form.flat if isinstance(member.form, Bent) else member.form
    assert isinstance(flat, Plate)
    return flat


def _flat(member: Member, *marks: Item) -> Drawing:
    thickness = Q.SIZE.of(_plate(member).thickness_m)
    title = msg(
        "{part}: {count} of {material}, {thickness} thick",
        part=member.name,
        count=len(member.places),
        material=mid_sentence(member.material.name),
        thickness=thickness,
    )
    return plate_drawing(title, _plate(member), *marks)


def _small(member: Member, *marks: Item) -> Drawing:
    """With its name, and the steps from its left end through its holes."""
    (left, low), right = _plate(member).outline_m.min(axis=0), _plate(member).outline_m[:, 0].max()
    stops = [left, *(hole.x_m for hole in _plate(member).holes)]
    steps = (Dimension((a, low), (b, low), -OFFSET_M) for a, b in pairwise(stops))
    name = Label(((left + right) / 2, -low), member.name, "below")
    return _flat(member, name, *steps, *marks)


def _disc(member: Member) -> Drawing:
    """With its name, and the radius of each of the first blade's holes."""
    shaft, *holes = _plate(member).holes
    radii = (
        Dimension((0, 0), (hole.x_m, hole.y_m), side * 0.7 * shaft.diameter_m)
        for hole, side in zip(holes[:2], (1, -1), strict=True)
    )
    return _flat(member, Label((0, 0.25 * shaft.diameter_m), member.name), *radii)


def _cleat(member: Member, level: Level) -> Drawing:
    half = _plate(member).size_m[1] / 2
    angle = Q.ANGLE.of(round(90 - level.lean_deg, 1), 3)
    bend = Label((0, 0), msg("bend by {angle}", angle=angle), "above")
    return _small(member, shape((0, -half), (0, half), style="ghost"), bend)


def _strut(member: Member) -> Drawing:
    """With every hole measured from the inner end, and from the front edge if off the middle."""
    (left, low), (right, high) = (f(_plate(member).outline_m, axis=0) for f in (np.min, np.max))
    step = max(0.05 * (right - left), 0.008)
    marks: list[Item] = [Label(((left + right) / 2, 0), msg("front edge up; shaft to the left"))]
    for index, hole in enumerate(_plate(member).holes):
        marks.append(Dimension((left, low), (hole.x_m, low), -(index + 1.5) * step))
        if abs(hole.y_m) > 1e-4:
            offset = -(right - hole.x_m + (index - 1) * 1.6 * step)
            marks.append(Dimension((hole.x_m, hole.y_m), (hole.x_m, high), offset))
    return _flat(member, *marks)


def _shaft(parts: Structure) -> Drawing:
    """Lying down, with its foot to the left."""
    (foot, top), diameter = parts.shaft_ends_m, parts.shaft.diameter_m
    rim, gap = parts.disc_radius_m, 0.05 * (top - foot)
    spindle, upper = parts.spindle, parts.bearing_height_m
    end, journal = upper + spindle.face_m, spindle.journal_m
    items: list[Item] = [
        shape(*rectangle(foot, -diameter / 2, top - foot, diameter), style="part"),
        shape(*rectangle(end, -journal / 2, foot - end, journal), style="part"),
        Dimension((foot, 0), (top, 0), rim + gap),
        Dimension((end, 0), (foot, 0), rim + gap),
    ]
    for level in parts.levels:
        low = parts.disc_underside_m(level)
        items.append(shape(*rectangle(low, -rim, parts.plate_m, 2 * rim), style="part"))
    bearings = upper - spindle.span_m, upper
    for index, at in enumerate(bearings):
        items += [
            shape((at, -diameter), (at, diameter), style="axis"),
            Label((at, diameter), msg("bearing"), "above"),
            Dimension((end, 0), (at, 0), -rim - (index + 0.5) * gap),
        ]
    return Drawing(msg("The shaft with its journal and discs, foot to the left"), tuple(items))


def _heights(parts: Structure) -> Table:
    levels, foot = parts.levels, parts.shaft_ends_m[0]
    return Table(
        "disc-heights",
        msg("Discs on the shaft"),
        (
            Column(msg("Disc"), [parts.name_of(level, "disc") for level in levels]),
            Column(
                msg("Underside above the shaft's foot"),
                [parts.disc_underside_m(each) - foot for each in levels],
                Q.SIZE,
                1,
            ),
            Column(
                msg("Axis to the blade's inner face"),
                [each.blade_face_m for each in levels],
                Q.SIZE,
                1,
            ),
            Column(
                msg("Axis to the cleat's outer face"), [each.face_m for each in levels], Q.SIZE, 1
            ),
        ),
        msg("From the lowest up."),
    )


def _joint(parts: Structure, level: Level) -> Drawing:
    """A section through one fixing above mid-height, with the cleat's bend at the origin."""
    lean, thick, leg = math.radians(level.lean_deg), parts.plate_m, parts.leg_m + level.set_back_m
    offsets = parts.offsets_m + level.set_back_m
    # Down the blade, and out through it.
    axes = np.array([[math.sin(lean), -math.cos(lean)], [math.cos(lean), math.sin(lean)]])
    through, (first, last) = level.through_m, parts.blade_offsets_m(level)
    edge = leg - float(offsets[1])
    long = last + edge
    top = parts.strut_thickness_m if level.has_strut else thick
    beyond = 0.5 * leg if level.has_strut else 0.0

    def on_blade(*corners: tuple[float, float]) -> Floats:
        return np.asarray(np.array(corners) @ axes)

    def name(at: Floats, text: Text) -> Label:
        return Label((float(at[0]) + thick / 2, float(at[1])), text, "right")

    carrier, gap = msg("strut") if level.has_strut else msg("disc"), parts.end_gap_m(level)
    items: list[Item] = [
        Shape(on_blade(*rectangle(-beyond, 0, 1.4 * long + beyond, through)), "part"),
        shape(*rectangle(-1.6 * leg, 0, 1.6 * leg - gap, top), style="part"),
        shape(*rectangle(-leg, -thick, leg, thick), closed=True),
        Shape(on_blade(*rectangle(0, -thick, long, thick)), closed=True),
        Shape(
            on_blade(*rectangle(first - edge, through, long - first + edge, thick)),
            closed=True,
        ),
        Label((-1.35 * leg, top), carrier, "above"),
        Label((-leg, -thick), msg("cleat"), "left"),
        name(on_blade((1.3 * long, 1.3 * through))[0], msg("blade")),
        name(on_blade(((first + last) / 2, through + 3 * thick))[0], msg("clamp plate")),
        Angle((0, 0), 0.9 * leg, 180, 270 + level.lean_deg),
    ]
    reach = parts.bolt_m * 1.5
    for index, (offset, down) in enumerate(zip(offsets, (first, last), strict=True)):
        items += [
            shape((-offset, -thick - reach), (-offset, top + reach), style="axis"),
            Shape(on_blade((down, -thick - reach), (down, through + thick + reach)), "axis"),
            Dimension((-offset, 0), (0, 0), top + beyond + (index + 1) * 0.25 * leg),
        ]
    title = msg(
        "{fixing} of a blade, with {thread} bolts",
        fixing=parts.name_of(level, "fixing"),
        thread=bolt_name(parts.bolt_m),
    )
    return Drawing(title, tuple(items))
