"""A blade carved from a plank: its marking-out table, plank, templates and solid."""

import math
from collections.abc import Iterable
from typing import Literal

import numpy as np

from windesigner.machine.airfoils.sections import Section
from windesigner.machine.hub.carved import CarvedRoot
from windesigner.machine.members import Plate
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.timber import Plank, plank_for
from windesigner.text.message import Text, msg, msg_in, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import (
    Kit,
    Purchase,
    Template,
    rectangle,
    size_id,
    size_text,
)
from windesigner.workshop.parts.members import line_of, material_id, material_name, plate_drawing
from windesigner.workshop.parts.sections import ordinates, section_template


def carved_kit(root: CarvedRoot) -> Kit:
    """All that a carver needs."""
    rotor, (blade,) = root.rotor, root.members
    radii, profiles = rotor.marked_radii, list(dict.fromkeys(rotor.profiles))
    stations = [rotor.section_at(r) for r in radii]
    mirrored = rotor.spec.rotation == "left"
    if mirrored:
        back = msg("back; left-hand, seen from the tip")
    else:
        back = msg("back; right-hand, seen from the tip")
    remarks = [remark for profile in profiles for remark in profile.remarks]
    if _sawn_m(root)[0] > (longest := root.stock.timber.longest_m):
        remarks.append(
            msg(
                "Timber longer than {longest} is seldom sold. Order it, or buy a glued beam: a "
                "joint within a blade is not calculated.",
                longest=Q.LENGTH.of(longest, 2),
            )
        )
    templates = tuple(
        section_template(
            section,
            rotor.profiles[index - 1],
            msg("Station {number}: r = {radius}", number=index, radius=Q.SIZE.of(radius)),
            mirrored=mirrored,
            faces=(msg("windward side"), back),
        )
        for index, (radius, section) in enumerate(zip(radii, stations, strict=True), 1)
    )
    return Kit(
        msg("Carved blades"),
        templates=(
            Template(
                "blade-sections",
                msg("Section templates"),
                templates,
                msg(
                    "Cut out the plate and the section, and part the plate along the dashed lines. "
                    "Its long edges are parallel to the rotor plane. On a true blade, the windward "
                    "edges of all the plates lie in one plane."
                ),
            ),
            _root_template(root),
        ),
        views=(_plank_view(root, stations),),
        tables=(
            _plank_table(root),
            _carving_table(rotor, stations),
            *(ordinates(each, number) for number, each in enumerate(profiles, 1)),
        ),
        pieces=(line_of(blade, size=size_text(*root.plank_m)),),
        solid=blade.own_solid,
        steps=(*_gluing(root), *_steps(root)),
        purchases=(_timber(root),),
        settings=("length_allowance_m", "planing_allowance_m"),
        stand_in=any(profile.stand_in for profile in profiles),
        remarks=tuple(remarks),
    )


def _plank(root: CarvedRoot) -> Plank:
    return plank_for(root.stock.timber, *root.plank_m[1:], root.rotor.shop.planing_allowance_m)


def _sawn_m(root: CarvedRoot) -> tuple[float, float, float]:
    """The board to buy."""
    length, plank = root.plank_m[0] + root.rotor.shop.length_allowance_m, _plank(root)
    return root.stock.round_size(length), plank.width_m, plank.thickness_m


def _timber(root: CarvedRoot) -> Purchase:
    """A whole plank is known by the least that would do, under which prices are saved."""
    rotor, plank, sawn = root.rotor, _plank(root), _sawn_m(root)
    wood = material_id(rotor.material)
    item = msg("{wood} plank, {size}", wood=material_name(rotor.material), size=size_text(*sawn))
    if plank.boards > 1:
        return Purchase(f"board:{wood}:{size_id(*sawn)}", item, rotor.blades * plank.boards)
    width, depth = np.ptp(root.box_m, axis=0).tolist()
    spare, up = rotor.shop.planing_allowance_m, root.stock.round_size
    least = sawn[0], up(width + spare), up(max(depth, root.thickness_m) + spare)
    return Purchase(f"plank:{wood}:{size_id(*least)}", item, rotor.blades)


def _gluing(root: CarvedRoot) -> tuple[Text, ...]:
    plank = _plank(root)
    if plank.boards == 1:
        return ()
    glue = plural(
        "No plank this large is sold, so glue each one up from {count} board of {size}: {layers} "
        "deep and {abreast} wide.",
        "No plank this large is sold, so glue each one up from {count} boards of {size}: {layers} "
        "deep and {abreast} wide.",
        plank.boards,
        size=size_text(*_sawn_m(root)),
        layers=plank.layers,
        abreast=plank.abreast,
    )
    how = msg(
        "Plane the faces that meet, use a waterproof structural glue such as epoxy or resorcinol, "
        "and cramp them all along. Every board runs from root to tip."
    )
    return (sentences(glue, how),)


def _steps(root: CarvedRoot) -> tuple[Text, ...]:
    rotor = root.rotor
    if rotor.blades > 2:
        inner_end = msg("Saw the mitre at the inner end, and mark the stations from the tip.")
    else:
        inner_end = msg("Square the inner end, and mark the stations from the tip.")
    return (
        plural(
            "Choose {count} plank, dry and straight in the grain, with no knots near the root. "
            "Plane it to {size}.",
            "Choose {count} planks of like weight, dry and straight in the grain, with no knots "
            "near the root. Plane them to {size}.",
            rotor.blades,
            size=size_text(*root.plank_m),
        ),
        sentences(
            inner_end,
            msg(
                "Leave the root square and {thickness} thick up to {distance} from the tip: the "
                "hub plates grip it there.",
                thickness=Q.SIZE.of(root.thickness_m),
                distance=Q.SIZE.of(rotor.radius_m - root.clamp_m),
            ),
        ),
        sentences(
            msg("Mark the widths of the carving table and saw to them."),
            msg("Plane the face down by the face drop.")
            if rotor.straight_edge == "trailing"
            else "",
            msg("Mark the drops, and carve the windward face down to them."),
        ),
        msg(
            "Take the back down to the thickness, then round each station until its template "
            "closes."
        ),
        msg(
            "Fair the square root into the first station in straight lines, with no step or saw "
            "cut: a blade breaks at a notch."
        ),
        msg(
            "Weigh the blades, and shave the heavier ones until they agree. Seal them well, above "
            "all the end grain."
        ),
    )


def _carving_table(rotor: CarvedRotor, stations: list[Section]) -> Table:
    def sizes(label: Text, values: Iterable[float]) -> Column:
        return Column(label, list(values), Q.SIZE, 1)

    radii = rotor.marked_radii
    corners = np.array([(each.points[:, 0].min(), each.points[:, 1].max()) for each in stations])
    cornered = [Section(each.ring, each.chord_m, each.angle_deg) for each in stations]
    if rotor.straight_edge == "trailing":
        edges = [
            sizes(msg("Leading edge at"), corners[:, 0]),
            sizes(msg("Face drop"), -corners[:, 1]),
        ]
        laid_out = msg(
            "The trailing edge is one straight line, so its width and drop are the same at every "
            "station. Saw the leading edge to its figure, measured from the leading side, and "
            "plane the face down by the face drop."
        )
    else:
        edges = []
        laid_out = msg(
            "One long side is the straight leading edge. Mark the width from that side, and saw "
            "the plank to it."
        )
    if rotor.spec.rotation == "right":
        title = msg("Carving table, right-hand blade")
    else:
        title = msg("Carving table, left-hand blade")
    return Table(
        "carving-table",
        title,
        (
            Column(msg("Station"), [str(number) for number in range(1, len(radii) + 1)]),
            sizes(msg("Radius"), radii),
            *edges,
            sizes(msg("Width"), (each.points[:, 0].max() for each in stations)),
            sizes(msg("Drop"), (-each.edges[1, 1] for each in stations)),
            sizes(msg("Thickness"), (each.thickness_m for each in stations)),
            sizes(msg("Flat starts at"), corners[:, 0] + [each.flat_start_m for each in cornered]),
            sizes(msg("Nose drop"), (-each.edges[0, 1] for each in stations)),
            sizes(msg("Chord c"), (each.chord_m for each in stations)),
            Column(msg("Blade angle β"), [each.angle_deg for each in stations], Q.ANGLE, 1),
            Column(msg("Airfoil"), [each.name for each in rotor.profiles]),
            sizes(msg("From the tip"), rotor.radius_m - radii),
        ),
        sentences(
            msg("The plank's windward face is parallel to the rotor plane."),
            laid_out,
            msg(
                "Mark the drop down the trailing side from the plank's face: that is the trailing "
                "edge. Carve flat from there up to where the flat starts, measured from the "
                "leading side; where there is no figure, carve to the template. Drop − nose drop = "
                "c·sin β."
            ),
        ),
    )


def _plank_table(root: CarvedRoot) -> Table:
    tilted_m, tilt_deg = _tilted_plank(root.rotor)
    names = msg("Length"), msg("Width"), msg("Thickness")
    columns = zip(names, _sawn_m(root), root.plank_m, tilted_m, strict=True)
    boards = _plank(root).boards
    bought = plural("To buy: {count} board", "To buy: {count} boards", boards)
    rows = [
        bought if boards > 1 else msg("To buy"),
        msg("Planed and squared"),
        msg("Tilted to save wood, with no root"),
    ]
    return Table(
        "plank",
        msg("The plank for one blade"),
        (
            Column(msg("Plank"), rows),
            *(Column(name, sizes, Q.SIZE, 1) for name, *sizes in columns),
            Column(msg("Tilt"), [0.0, 0.0, tilt_deg], Q.ANGLE, 1),
        ),
        msg(
            "The first two include the root, and lie in the rotor plane. The tilted one is the "
            "smallest that holds the finished blade from the first station to the tip: the carving "
            "table, the hub and the list of things to buy do not hold for it."
        ),
    )


def _tilted_plank(rotor: CarvedRotor) -> tuple[tuple[float, float, float], float]:
    """The smallest box round the blade without its root, and its angle to the rotor plane.

    The angle has the sense of a blade angle, for either hand.
    """
    from scipy.spatial import ConvexHull

    points = rotor.fine_rings[..., :2].reshape(-1, 2) * [rotor.hand, 1]
    points = points[ConvexHull(points, qhull_options="QJ").vertices]  # QJ: they may be in line
    # Every tenth of a degree; a rectangle repeats itself after a quarter turn.
    tilts = np.arange(-450, 450) / 10
    spun = (points @ [1, 1j]) * np.exp(1j * np.radians(tilts))[:, None]
    widths, depths = np.ptp(spun.real, axis=1), np.ptp(spun.imag, axis=1)
    best, length = int(np.argmin(widths * depths)), float(np.ptp(rotor.marked_radii))
    return (length, float(widths[best]), float(depths[best])), float(tilts[best])


def _root_template(root: CarvedRoot) -> Template:
    plate = Plate(root.flat_to(root.clamp_m), root.thickness_m, root.bolts.holes)
    centre_line = shape((0, 0), (root.clamp_m, 0), style="axis")
    rim = Label((root.clamp_m, 0), msg("the plank runs on"), "left")
    return Template(
        "blade-root",
        msg("Root of the blade"),
        (plate_drawing(msg("Root of the blade"), plate, centre_line, rim),),
        msg(
            "Its long edges are the plank's. The holes are drilled later, through the hub plate, "
            "with those of the hub's studs and its centre."
        ),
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
        Label(leading, msg("leading side"), "below" if rotor.hand > 0 else "above"),
        Label((tip, 0), msg("tip"), "right"),
        Dimension((start, -width / 2), (start, width / 2), gap),
        Dimension(
            (start, width / 2),
            (root.clamp_m, width / 2),
            2 * gap,
            msg_in("not carved", "Left square"),
        ),
        between(1, lowered),
        shape(*rectangle(start, face, length, -depth), style="ghost", closed=True),
        Shape(np.column_stack([radii, drops]), "thin"),
        Label((start + length / 2, face), msg("windward face, and the line of the drops"), "above"),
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
    if rotor.spec.rotation == "right":
        title = msg("The plank of a right-hand blade, from upwind and from its side")
    else:
        title = msg("The plank of a left-hand blade, from upwind and from its side")
    return Drawing(title, tuple(items))
