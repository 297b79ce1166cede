"""The shaft, discs, struts and cleats of a Darrieus rotor: drawings, and how they go together."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from windesigner.machine.darrieus_structure import Level, Structure
from windesigner.machine.members import Member, Plate
from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.views.drawing import Angle, Dimension, Drawing, Item, Label, Shape, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import Kit, Purchase, Template, rectangle
from windesigner.workshop.parts.members import (
    OFFSET_M,
    bolt_name,
    pieces_of,
    plate_drawing,
    purchases_of,
)

_REMARK = (
    "The sizes of shaft, struts, cleats and bolts that you left open are rules of thumb. Welds, "
    "bearings, the brake and the frame under the bearings are not designed here."
)


def fixings_kit(parts: Structure, units: Units) -> Kit:
    """All that carries the blades."""
    upper = [level for level in parts.levels if level.fraction >= 0]
    named = {member.name: member for member in parts.fixings}
    small = [
        drawing
        for level in upper
        for drawing in (
            _cleat(named[parts.name_of(level, "cleat")], level, units),
            _small(named[parts.name_of(level, "clamp plate")], units),
        )
    ]
    discs = [_disc(named[parts.name_of(level, "disc")], units) for level in upper]
    struts = [
        _strut(named[parts.name_of(each, "strut")], units) for each in upper if each.has_strut
    ]
    templates = (
        Template(
            "hub-discs",
            "Discs",
            tuple(discs),
            "Seen from above. The shaft takes the middle hole; the rest repeat for each blade.",
        ),
        Template(
            "cleats",
            "Cleats and clamp plates",
            tuple(small),
            "Drill first. Lengths allow for an inside radius of one thickness at the bend.",
        ),
        Template(
            "struts",
            "Struts",
            tuple(struts),
            "Seen from above. Drill equal ones as one stack.",
            full_size=False,
        ),
    )
    bearing = f"Flanged bearing unit for a shaft of {METRIC.text(parts.shaft.diameter_m, Q.SIZE)}"
    return Kit(
        "Shaft, struts and fixings",
        templates=tuple(each for each in templates if each.pieces),
        views=(_shaft(parts), *(_joint(parts, level) for level in upper)),
        tables=(_heights(parts),) if upper else (),
        pieces=pieces_of(parts.fixings, units),
        remarks=(_REMARK, *(message for _, message in parts.misfits)),
        steps=tuple(_steps(parts)) if upper else (),
        purchases=(*purchases_of(parts.fixings), Purchase(bearing, 2)),
    )


def _steps(parts: Structure) -> Iterator[str]:
    yield (
        "Cut and drill the discs as one stack, and mark one set of holes on each. Weld them square "
        "on the shaft at the heights in the table, with the marked holes in line."
    )
    if parts.strut_levels:
        yield (
            "Cut and drill the struts. Between disc and cleat, round the front edge of each and "
            "thin the rear edge: a square bar has several times the drag, and can take all the "
            "power. Bolt them to the discs on the side away from mid-height."
        )
    yield (
        "Drill the cleats and bend them over a round edge. Bolt each on with its free leg towards "
        "mid-height. The holes set the pitch of a rotor that turns anticlockwise from above."
    )
    yield (
        "Bed each blade on its cleats with filled epoxy, so that the flat leg bears evenly on the "
        "curved face. Bolt through it and the clamp plate with locking nuts: these bolts carry "
        "the blade's whole outward pull. Check the pitch with the section template."
    )
    yield (
        "Turn the rotor past a fixed pointer: all blades should pass it at one distance. Then lay "
        "the shaft level on two straight edges, and bolt washers to the lightest side until the "
        "rotor rests in any position."
    )
    yield "Fit the two bearings and a brake before the rotor first stands in the wind."


def _flat(member: Member, units: Units, *marks: Item) -> Drawing:
    assert isinstance(member.form, Plate)
    thickness = units.text(member.form.thickness_m, Q.SIZE)
    title = (
        f"{member.name}: {len(member.places)} of {member.material.name.lower()}, {thickness} thick"
    )
    return plate_drawing(title, member.form, units, *marks)


def _small(member: Member, units: Units, *marks: Item) -> Drawing:
    """With its name, and the steps from its left end through its holes."""
    assert isinstance(member.form, Plate)
    (left, low), right = member.form.outline_m.min(axis=0), member.form.outline_m[:, 0].max()
    stops = [left, *(hole.x_m for hole in member.form.holes)]
    steps = (Dimension((a, low), (b, low), -OFFSET_M) for a, b in pairwise(stops))
    name = Label(((left + right) / 2, -low), member.name, "below")
    return _flat(member, units, name, *steps, *marks)


def _disc(member: Member, units: Units) -> Drawing:
    """With its name, and the radius of each of the first blade's holes."""
    assert isinstance(member.form, Plate)
    shaft, *holes = member.form.holes
    radii = (
        Dimension((0, 0), (hole.x_m, hole.y_m), side * 0.7 * shaft.diameter_m)
        for hole, side in zip(holes[:2], (1, -1), strict=True)
    )
    return _flat(member, units, Label((0, 0.25 * shaft.diameter_m), member.name), *radii)


def _cleat(member: Member, level: Level, units: Units) -> Drawing:
    assert isinstance(member.form, Plate)
    half = member.form.size_m[1] / 2
    bend = Label((0, 0), "bend by", "above", round(90 - level.lean_deg, 1), Q.ANGLE)
    return _small(member, units, shape((0, -half), (0, half), style="ghost"), bend)


def _strut(member: Member, units: Units) -> Drawing:
    """With every hole measured from the inner end, and from the front edge if off the middle."""
    assert isinstance(member.form, Plate)
    (left, low), (right, high) = (f(member.form.outline_m, axis=0) for f in (np.min, np.max))
    step = max(0.05 * (right - left), 0.008)
    marks: list[Item] = [Label(((left + right) / 2, 0), "front edge up; shaft to the left")]
    for index, hole in enumerate(member.form.holes):
        marks.append(Dimension((left, low), (hole.x_m, low), -(index + 1.5) * step))
        if abs(hole.y_m) > 1e-4:
            offset = -(right - hole.x_m + (index - 1) * 1.6 * step)
            marks.append(Dimension((hole.x_m, hole.y_m), (hole.x_m, high), offset))
    return _flat(member, units, *marks)


def _shaft(parts: Structure) -> Drawing:
    """Lying down, with its foot to the left."""
    (foot, top), diameter = parts.shaft_ends_m, parts.shaft.diameter_m
    rim, gap = parts.disc_radius_m, 0.05 * (top - foot)
    items: list[Item] = [
        shape(*rectangle(foot, -diameter / 2, top - foot, diameter), style="part"),
        Dimension((foot, 0), (top, 0), rim + gap),
    ]
    for level in parts.levels:
        low = parts.disc_underside_m(level)
        items.append(shape(*rectangle(low, -rim, parts.plate_m, 2 * rim), style="part"))
    bearings = parts.bearing_height_m - parts.bearing_span_m, parts.bearing_height_m
    for index, at in enumerate(bearings):
        items += [
            shape((at, -diameter), (at, diameter), style="axis"),
            Label((at, diameter), "bearing", "above"),
            Dimension((foot, 0), (at, 0), -rim - (index + 0.5) * gap),
        ]
    return Drawing("The shaft with its discs, foot to the left", tuple(items))


def _heights(parts: Structure) -> Table:
    levels, foot = parts.levels, parts.shaft_ends_m[0]
    return Table(
        "disc-heights",
        "Discs on the shaft",
        (
            Column("Disc", [parts.name_of(level, "disc") for level in levels]),
            Column(
                "Underside above the shaft's foot",
                [parts.disc_underside_m(each) - foot for each in levels],
                Q.SIZE,
                1,
            ),
            Column("Axis to the blade's inner face", [each.face_m for each in levels], Q.SIZE, 1),
        ),
        "From the lowest up.",
    )


def _joint(parts: Structure, level: Level) -> Drawing:
    """A section through one fixing above mid-height, with the cleat's bend at the origin."""
    lean, thick, leg = math.radians(level.lean_deg), parts.plate_m, parts.leg_m
    # Down the blade, and out through it.
    axes = np.array([[math.sin(lean), -math.cos(lean)], [math.cos(lean), math.sin(lean)]])
    through, (first, last) = parts.blade_thickness_m(level), parts.blade_offsets_m(level)
    edge = leg - float(parts.offsets_m[1])
    long = last + edge
    top = parts.strut_thickness_m if level.has_strut else thick
    beyond = 0.5 * leg if level.has_strut else 0.0

    def on_blade(*corners: tuple[float, float]) -> Floats:
        return np.asarray(np.array(corners) @ axes)

    def name(at: Floats, text: str) -> Label:
        return Label((float(at[0]), float(at[1])), text, "right")

    carrier, gap = "strut" if level.has_strut else "disc", parts.end_gap_m(level)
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
        Label((-leg, -thick), "cleat", "left"),
        name(on_blade((1.3 * long, 1.3 * through))[0], " blade"),
        name(on_blade(((first + last) / 2, through + 3 * thick))[0], " clamp plate"),
        Angle((0, 0), 0.9 * leg, 180, 270 + level.lean_deg),
    ]
    reach = parts.bolt_m * 1.5
    for index, (offset, down) in enumerate(zip(parts.offsets_m, (first, last), strict=True)):
        items += [
            shape((-offset, -thick - reach), (-offset, top + reach), style="axis"),
            Shape(on_blade((down, -thick - reach), (down, through + thick + reach)), "axis"),
            Dimension((-offset, 0), (0, 0), top + beyond + (index + 1) * 0.25 * leg),
        ]
    title = f"{parts.name_of(level, 'fixing')} of a blade, with {bolt_name(parts.bolt_m)} bolts"
    return Drawing(title, tuple(items))
