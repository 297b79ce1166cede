"""The section, curve, holes and solid of a Darrieus blade."""

from collections.abc import Iterator

import numpy as np

from windesigner.machine.airfoils.sections import Section
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.darrieus_structure import Structure
from windesigner.machine.members import clearance_hole_m, disc
from windesigner.text.message import Text, msg, msg_in, plural
from windesigner.text.quantities import Quantity as Q
from windesigner.views.darrieus.drawings import side_view, top_view
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import Kit, Purchase, Template, size_id, size_text
from windesigner.workshop.parts.members import line_of
from windesigner.workshop.parts.sections import ordinates, section_template

_OFFSETS = np.linspace(0, 1, 21)
_ALLOWANCE_M = 0.003  # on each face and each end of a blank
_FINE = np.linspace(0, 1, 401)


def darrieus_kit(darrieus: Darrieus) -> Kit:
    """All that is needed to form a blade."""
    rotor, curve, profile = darrieus.spec, darrieus.curve, darrieus.profile
    parts = darrieus.structure
    chords = [(msg("Mid-height"), curve.chord_m)]
    if curve.tip_chord_m != curve.chord_m:
        chords.append((msg_in("of a blade", "Ends"), curve.tip_chord_m))
    sections = tuple(
        section_template(
            Section(profile.ring, chord, rotor.pitch_deg),
            profile,
            name,
            mirrored=False,
            faces=(msg("outside"), msg("towards the shaft")),
        )
        for name, chord in chords
    )
    templates = [
        Template(
            "blade-sections",
            msg("Section of the blade"),
            sections,
            msg(
                "The section square to the blade's curve. Cut out the plate and the section, and "
                "part the plate along the dashed lines. Its long edges are parallel to the blade's "
                "path."
            ),
        )
    ]
    tables = []
    if rotor.shape != "straight":
        note = msg(
            "Half of the blade's centre line, before any spring-back. Turn it over for the rest."
        )
        templates.append(
            Template("blade-curve", msg("Curve of the blade"), (_former(parts),), note)
        )
        tables.append(_offsets_table(parts))
    tables.append(ordinates(profile, 1))
    material, blank_m = parts.blade_material, _blank_m(darrieus)
    piece = line_of(parts.blade, size=size_text(*blank_m))
    blank = Purchase(
        f"blade_blank:{material.id or 'other'}:{size_id(*blank_m)}",
        msg("{material} for a blade, {size}", material=material.name, size=size_text(*blank_m)),
        rotor.blades,
    )
    return Kit(
        msg("Darrieus blades"),
        templates=tuple(templates),
        views=(side_view(darrieus), top_view(darrieus), _drilling(parts)),
        tables=tuple(tables),
        pieces=(piece,),
        solid=darrieus.solid,
        stand_in=bool(profile.stand_in),
        remarks=profile.remarks,
        steps=tuple(_steps(parts)),
        purchases=(blank,),
    )


def _blank_m(darrieus: Darrieus) -> list[float]:
    """Length, width and thickness of what one blade is made from, laid straight."""
    parts, chord_m = darrieus.structure, max(darrieus.curve.chord_m, darrieus.curve.tip_chord_m)
    sizes = (
        2 * parts.along_blade_m(parts.end_fraction),
        *(chord_m * np.ptp(parts.profile.ring, axis=0)),
    )
    return [darrieus.stock.rounded_up(float(size) + 2 * _ALLOWANCE_M) for size in sizes]


def _steps(parts: Structure) -> Iterator[Text]:
    if parts.curve.shape == "straight":
        yield msg("Plane each blade from a straight, knot-free blank, to the section template.")
    else:
        yield msg(
            "Strike out the curve and build a former to it. Glue each blade up on the former "
            "from thin strips, then shape it to the section template and cut it to length."
        )
    if parts.levels:
        yield msg("Mark the mounting line on both faces, and drill on it, square to the chord.")
    yield msg("Seal the blades and their holes. Weigh them, and bring them to one mass with paint.")


def _drilling(parts: Structure) -> Drawing:
    """The blade laid straight, with its foot to the left and its nose up."""
    fractions, mount = np.array([-1.0, 0, 1]) * parts.end_fraction, parts.spec.mount
    along, chords = parts.along_blade_m(fractions), parts.curve.chord_at(fractions)
    edges = [np.column_stack([along, share * chords]) for share in (mount, mount - 1)]
    foot, top, widest = float(along[0]), float(along[-1]), float(chords.max())
    step, drill_m = 0.045 * (top - foot), clearance_hole_m(parts.bolt_m)
    items: list[Item] = [
        Shape(np.vstack([edges[0], edges[1][::-1]]), closed=True),
        shape((foot, 0), (top, 0), style="axis"),
        Dimension((foot, 0), (top, 0), mount * widest + step),
        Dimension((foot, 0), (foot, mount * float(chords[0])), step),
    ]
    holes = sorted(float(at) for level in parts.levels for at in parts.blade_holes_m(level))
    for index, at in enumerate(holes):
        items.append(Shape(disc(drill_m) + np.array([at, 0]), closed=True))
        items.append(Dimension((foot, 0), (at, 0), (mount - 1) * widest - (index + 1) * step))
    title = msg("The blade laid straight, nose up")
    if holes:
        title = plural(
            "The blade laid straight, nose up: {count} hole of Ø {size}",
            "The blade laid straight, nose up: {count} holes of Ø {size}",
            len(holes),
            size=Q.SIZE.of(drill_m),
        )
    return Drawing(title, tuple(items))


def _former(parts: Structure) -> Drawing:
    """The upper half, lying down: the shaft runs along x."""
    curve, half = parts.curve, parts.curve.height_m / 2
    end = half * parts.end_fraction, float(curve.radius_at(parts.end_fraction))
    outline = np.vstack([np.column_stack([half * _FINE, curve.radius_at(_FINE)]), [(0, 0)]])
    items: list[Item] = [
        Shape(outline, closed=True),
        Dimension((0, 0), (half, 0), -0.01),
        Dimension((0, 0), (0, curve.radius_m), 0.01),
        Label((half / 2, 0), msg("axis of the shaft"), "above"),
        Label((0, curve.radius_m / 2), msg("mid-height"), "right"),
        shape((end[0] - 0.03 * half, end[1]), end, style="ghost"),
        Label((end[0] - 0.03 * half, end[1]), msg("the blade ends here"), "left"),
    ]
    for share in _OFFSETS[2:-1:2]:
        x, y = half * share, float(curve.radius_at(share))
        items.append(shape((x, y), (x, y - min(y, 0.02 * half)), style="thin"))
    return Drawing(msg("Curve of the blade"), tuple(items))


def _offsets_table(parts: Structure) -> Table:
    curve, along = parts.curve, parts.along_blade_m(_OFFSETS)
    return Table(
        "curve-table",
        msg("Offsets of the blade's curve"),
        (
            Column(msg("From mid-height"), _OFFSETS * curve.height_m / 2, Q.SIZE, 1),
            Column(msg("Radius"), curve.radius_at(_OFFSETS), Q.SIZE, 1),
            Column(msg("Along the blade"), along, Q.SIZE, 1),
            Column(msg("Lean from the vertical"), curve.lean_at(_OFFSETS), Q.ANGLE, 1),
            Column(msg("Chord"), curve.chord_at(_OFFSETS), Q.SIZE, 1),
        ),
        msg("Strike these out on a floor and join them with a batten. The two halves are alike."),
    )
