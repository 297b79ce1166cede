"""A blade carved from a plank: its marking-out table, plank, templates and solid."""

import math
from collections.abc import Iterable
from functools import partial
from typing import Literal

import numpy as np

from windesigner.machine.airfoils.sections import Section
from windesigner.machine.hub.carved import CarvedRoot
from windesigner.machine.members import Plate
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units, counted
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, Template, rectangle, size_text
from windesigner.workshop.parts.members import material_name, plate_drawing
from windesigner.workshop.parts.sections import ordinates, section_template


def carved_kit(root: CarvedRoot, units: Units) -> Kit:
    """All that a carver needs."""
    rotor, (blade,) = root.rotor, root.members
    radii, profiles = rotor.marked_radii, list(dict.fromkeys(rotor.profiles))
    stations = [rotor.section_at(r) for r in radii]
    mirrored, hand = rotor.spec.rotation == "left", f"{rotor.spec.rotation}-hand"
    remarks = [remark for profile in profiles for remark in profile.remarks]
    sawn, wood = _sawn_m(root), material_name(blade.material, METRIC)
    templates = tuple(
        section_template(
            section,
            rotor.profiles[index - 1],
            f"Station {index}: r = {units.text(radius, Q.SIZE)}",
            units,
            mirrored=mirrored,
            faces=("windward side", f"back; {hand}, seen from the tip"),
        )
        for index, (radius, section) in enumerate(zip(radii, stations, strict=True), 1)
    )
    return Kit(
        "Carved blades",
        templates=(
            Template(
                "blade-sections",
                "Section templates",
                templates,
                "Cut out the plate and the section, and part the plate along the dashed lines. "
                "Its long edges are parallel to the rotor plane. On a true blade, the windward "
                "edges of all the plates lie in one plane.",
            ),
            _root_template(root, units),
        ),
        views=(_plank_view(root, stations),),
        tables=(
            _plank_table(root),
            _carving_table(rotor, stations, hand),
            *(ordinates(each, number) for number, each in enumerate(profiles, 1)),
        ),
        pieces=(Piece("Blade", rotor.blades, wood, size_text(units, *sawn), blade.mass_kg),),
        solid=root.solid,
        steps=_steps(root),
        purchases=(Purchase(f"{wood} plank, {size_text(METRIC, *sawn)}", rotor.blades),),
        settings=("length_allowance_m", "planing_allowance_m"),
        stand_in=any(profile.stand_in for profile in profiles),
        remarks=tuple(remarks),
    )


def _sawn_m(root: CarvedRoot) -> tuple[float, float, float]:
    """The plank to buy: with its allowances, and rounded up."""
    (length, width, depth), shop, up = root.plank_m, root.rotor.shop, root.stock.round_size
    spare = shop.planing_allowance_m
    return up(length + shop.length_allowance_m), up(width + spare), up(depth + spare)


def _steps(root: CarvedRoot) -> tuple[str, ...]:
    rotor, size = root.rotor, partial(METRIC.text, quantity=Q.SIZE)
    inner_end = "Saw the mitre at the inner end" if rotor.blades > 2 else "Square the inner end"
    lowered = "Plane the face down by the face drop. " if rotor.straight_edge == "trailing" else ""
    return (
        f"Choose {counted(rotor.blades, 'plank')} of like weight, dry and straight in the grain, "
        f"with no knots near the root. Plane them to {size_text(METRIC, *root.plank_m)}.",
        f"{inner_end}, and mark the stations from the tip. Leave the root square and "
        f"{size(root.thickness_m)} thick up to {size(rotor.radius_m - root.clamp_m)} from the tip: "
        "the hub plates grip it there.",
        f"Mark the widths of the carving table and saw to them. {lowered}Mark the drops, and carve "
        "the windward face down to them.",
        "Take the back down to the thickness, then round each station until its template closes.",
        "Fair the square root into the first station in straight lines, with no step or saw cut: "
        "a blade breaks at a notch.",
        "Weigh the blades, and shave the heavier ones until they agree. Seal them well, above all "
        "the end grain.",
    )


def _carving_table(rotor: CarvedRotor, stations: list[Section], hand: str) -> Table:
    def sizes(label: str, values: Iterable[float]) -> Column:
        return Column(label, list(values), Q.SIZE, 1)

    radii = rotor.marked_radii
    corners = np.array([(each.points[:, 0].min(), each.points[:, 1].max()) for each in stations])
    cornered = [Section(each.ring, each.chord_m, each.angle_deg) for each in stations]
    if rotor.straight_edge == "trailing":
        edges = [sizes("Leading edge at", corners[:, 0]), sizes("Face drop", -corners[:, 1])]
        laid_out = (
            "The trailing edge is one straight line, so its width and drop are the same at every "
            "station. Saw the leading edge to its figure, measured from the leading side, and "
            "plane the face down by the face drop."
        )
    else:
        edges = []
        laid_out = (
            "One long side is the straight leading edge. Mark the width from that side, and saw "
            "the plank to it."
        )
    return Table(
        "carving-table",
        f"Carving table, {hand} blade",
        (
            Column("Station", [str(number) for number in range(1, len(radii) + 1)]),
            sizes("Radius", radii),
            *edges,
            sizes("Width", (each.points[:, 0].max() for each in stations)),
            sizes("Drop", (-each.edges[1, 1] for each in stations)),
            sizes("Thickness", (each.thickness_m for each in stations)),
            sizes("Flat starts at", corners[:, 0] + [each.flat_start_m for each in cornered]),
            sizes("Nose drop", (-each.edges[0, 1] for each in stations)),
            sizes("Chord c", (each.chord_m for each in stations)),
            Column("Blade angle β", [each.angle_deg for each in stations], Q.ANGLE, 1),
            Column("Airfoil", [each.name for each in rotor.profiles]),
            sizes("From the tip", rotor.radius_m - radii),
        ),
        f"The plank's windward face is parallel to the rotor plane. {laid_out} Mark the drop down "
        "the trailing side from the plank's face: that is the trailing edge. Carve flat from there "
        "up to where the flat starts, measured from the leading side; where there is no figure, "
        "carve to the template. Drop − nose drop = c·sin β.",
    )


def _plank_table(root: CarvedRoot) -> Table:
    sizes = zip(("Length", "Width", "Thickness"), _sawn_m(root), root.plank_m, strict=True)
    return Table(
        "plank",
        "The plank for one blade",
        (
            Column("Plank", ["To buy", "Planed and squared"]),
            *(Column(name, [sawn, planed], Q.SIZE, 1) for name, sawn, planed in sizes),
        ),
        "Both include the root.",
    )


def _root_template(root: CarvedRoot, units: Units) -> Template:
    plate = Plate(root.flat_to(root.clamp_m), root.thickness_m, root.bolts.holes)
    centre_line = shape((0, 0), (root.clamp_m, 0), style="axis")
    rim = Label((root.clamp_m, 0), "the plank runs on", "left")
    return Template(
        "blade-root",
        "Root of the blade",
        (plate_drawing("Root of the blade", plate, units, centre_line, rim),),
        "Its long edges are the plank's. The holes are drilled later, through the hub plate.",
        full_size=root.rotor.blades > 2 and root.clamp_m > 0,  # else it is a plain rectangle
    )


def _plank_view(root: CarvedRoot, stations: list[Section]) -> Drawing:
    """Seen from upwind with its tip to the right, a right-hand blade moves down the page."""
    rotor, (length, width, depth) = root.rotor, root.plank_m
    radii, start, tip, gap = rotor.marked_radii, root.inner_m, rotor.radius_m, 0.03 * length
    square = {start, min(root.mitre_end_m, root.clamp_m), root.clamp_m}
    along = np.array(sorted({*(r for r in square if r < rotor.root_m), *radii}))
    rings = [root.outline_at(r) for r in along.tolist()]
    low, high = (np.array([each(ring, axis=0) for ring in rings]) for each in (np.min, np.max))
    face = -width / 2 - 3 * gap  # of the edge view, which stands below the face view
    lowered = face - root.thickness_m / 2

    def between(axis: int, shift: float) -> Shape:
        out, back = (np.column_stack([along, each[:, axis] + shift]) for each in (low, high))
        return Shape(np.vstack([out, back[::-1]]), "part")

    drops = face + np.array([each.edges[1, 1] for each in stations])
    leading = (start + length / 2, -rotor.hand * width / 2)
    items: list[Item] = [
        between(0, 0.0),
        shape(*rectangle(start, -width / 2, length, width), style="ghost", closed=True),
        shape((root.clamp_m, -width / 2), (root.clamp_m, width / 2), style="ghost"),
        Label(leading, "leading side", "below" if rotor.hand > 0 else "above"),
        Label((tip, 0), "tip", "right"),
        Dimension((start, -width / 2), (start, width / 2), gap),
        Dimension((start, width / 2), (root.clamp_m, width / 2), 2 * gap, "Left square"),
        between(1, lowered),
        shape(*rectangle(start, face, length, -depth), style="ghost", closed=True),
        Shape(np.column_stack([radii, drops]), "thin"),
        Label((start + length / 2, face), "windward face, and the line of the drops", "above"),
        Dimension((start, face - depth), (start, face), gap),
        Dimension((start, face - depth), (tip, face - depth), -gap),
    ]
    labelled = -math.inf
    for number, radius in enumerate(radii.tolist(), 1):
        items.append(shape((radius, -width / 2), (radius, width / 2), style="thin"))
        items.append(shape((radius, face), (radius, face - depth), style="thin"))
        if radius - labelled > gap:
            side: Literal["above", "below"] = "above" if rotor.hand > 0 else "below"
            items.append(Label((radius, rotor.hand * width / 2), str(number), side))
            labelled = radius
    title = f"The plank of a {rotor.spec.rotation}-hand blade, from upwind and from its side"
    return Drawing(title, tuple(items))
