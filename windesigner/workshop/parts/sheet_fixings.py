"""What joins a sheet blade to the hub: a twisted strip, or a flat one with clamps."""

from typing import NamedTuple

import numpy as np

from windesigner.machine.cold_work import BY_HAND_NM, twisting_nm
from windesigner.machine.hub.blocks import ClampBlocks
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.members import bolt_name
from windesigner.model.rotor import HorizontalRotor
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Dimension, Drawing, Item, Label, Shape, shape
from windesigner.workshop.parts.gauges import twist_gauge
from windesigner.workshop.parts.kit import Template, size_text
from windesigner.workshop.parts.members import (
    OFFSET_M,
    drilled,
    hole_labels,
    plate_drawing,
)
from windesigner.workshop.parts.sheet_patterns import blade_holes


class Fixing(NamedTuple):
    """What one way of fixing adds to the kit."""

    templates: tuple[Template, ...]
    gauges: tuple[Drawing, ...]
    gauge_note: Text
    table_note: Text
    steps: tuple[Text, ...]


def fixing_of(root: SheetRoot) -> Fixing:
    return _clamped(root, root.blocks) if root.blocks else _twisted(root)


def _twisted(root: SheetRoot) -> Fixing:
    rotor = root.rotor
    angle = float(rotor.at(rotor.root_m).blade_angle_deg)
    twist = _twist(rotor.spec, angle)
    templates = (
        Template(
            "connecting-strip",
            msg("Connecting strip and its twist"),
            (_strip(root, *_twist_marks(root, twist)),),
            sentences(
                _strips_to_make(root),
                msg(
                    "The face shown is windward: hollow its overlap to fit the blade, trailing "
                    "edges flush."
                ),
                _twisting(rotor.spec, angle),
            ),
            full_size=False,
            sheet=True,
        ),
        Template(
            "lap-holes",
            msg("Holes where the blade laps the strip"),
            _lap_templates(root),
            msg(
                "Lay each on the windward face of the flat sheet, and punch the holes. The strip's "
                "lie a little further apart, since it bends round the outside of the blade."
            ),
            across=2,
        ),
    )
    metal = rotor.material
    is_stiff = metal.yields and twisting_nm(metal, root.width_m, root.thickness_m) > BY_HAND_NM
    steps = (
        sentences(
            msg("Drill the strip while it is flat."),
            msg(
                "Hollow the strip's overlap to fit the blade's back. Clamp its flat part between "
                "two bars, and twist the rest {twist}.",
                twist=twist,
            ),
            msg("A strip this thick needs a press.") if is_stiff else "",
        ),
        plural(
            "Bolt each blade to the windward face of the strip with {count} bolt of {thread}, "
            "trailing edges flush.",
            "Bolt each blade to the windward face of the strip with {count} bolts of {thread}, "
            "trailing edges flush.",
            len(root.lap_bolts.points_m),
            thread=bolt_name(root.lap_bolts.diameter_m),
        ),
        msg(
            "When the rotor is on its hub, check every blade with the two angle gauges, and twist "
            "the strip until they fit."
        ),
    )
    return Fixing(
        templates,
        (twist_gauge(angle, root.width_m, twist),),
        msg("The wedge checks the strip's twist."),
        msg(
            "The connecting strip is twisted {twist}, the blade angle at the very root.",
            twist=twist,
        ),
        steps,
    )


def _clamped(root: SheetRoot, blocks: ClampBlocks) -> Fixing:
    rotor, half = root.rotor, root.width_m / 2
    marks: list[Item] = []
    for side in (1, -1)[: rotor.strip_arms]:
        lap = side * rotor.root_m
        marks.append(shape((lap, -half), (lap, half), style="ghost"))
        marks.append(
            _trailing_label(side * (root.clamp_m + rotor.root_m) / 2, side * rotor.hand * half)
        )
    plate = blocks.plate(root.strip_bolts)
    trailing = _trailing_label(rotor.root_m + rotor.overlap_m / 2, rotor.hand * plate.size_m[1] / 2)
    templates = (
        Template(
            "connecting-strip",
            msg("Connecting strip"),
            (_strip(root, *marks),),
            sentences(
                _strips_to_make(root),
                msg(
                    "The face shown is windward. The strip stays flat, and the clamp stands beyond "
                    "the dashed line."
                ),
            ),
            full_size=False,
            sheet=True,
        ),
        Template(
            "blade-clamp",
            msg("Clamp of a blade"),
            (
                _block(root, blocks),
                plate_drawing(msg("Clamp's plate, seen from upwind"), plate, trailing),
            ),
            msg(
                "Paste the block's outline on the end that will face the tip. The plate has the "
                "holes of the strip."
            ),
        ),
    )
    steps = (
        msg("Drill the strips and the clamps' plates together. Neither is bent."),
        plural(
            "For each blade, glue up a block of {size} from {count} layer of {ply} birch plywood, "
            "with waterproof glue. The layers lie flat on the strip.",
            "For each blade, glue up a block of {size} from {count} layers of {ply} birch plywood, "
            "with waterproof glue. The layers lie flat on the strip.",
            blocks.layers,
            size=size_text(*blocks.size_m),
            ply=Q.SIZE.of(blocks.ply_m),
        ),
        msg(
            "Saw each block along its arc into saddle and cap, and sand both until the blade's "
            "root beds on them all over. The saddle sets the blade's angle."
        ),
        msg(
            "Cramp strip, saddle, blade, cap and plate together, flush with the strip's end and "
            "with the blade's trailing edge. Drill through the plate's holes in a drill stand, "
            "slowly where the bit meets the sloping blade. Seal the wood."
        ),
        plural(
            "Bolt each clamp up with {count} bolt of {thread}. Retighten after a week and at every "
            "inspection, since wood settles.",
            "Bolt each clamp up with {count} bolts of {thread}. Retighten after a week and at "
            "every inspection, since wood settles.",
            len(root.lap_bolts.points_m),
            thread=bolt_name(root.lap_bolts.diameter_m),
        ),
        msg(
            "When the rotor is on its hub, check every blade with the two angle gauges, and plane "
            "the saddle's flat face until they fit."
        ),
    )
    return Fixing(templates, (), "", msg("The clamp's saddle gives the angle at the root."), steps)


def _strips_to_make(root: SheetRoot) -> Text:
    later = msg(
        "The holes of the hub's studs and its centre differ from strip to strip: mark them through "
        "the hub plate."
    )
    return sentences(
        to_make(len(root.held.places), root.thickness_m), "" if root.through else later
    )


def _block(root: SheetRoot, blocks: ClampBlocks) -> Drawing:
    """Seen from the tip, the rotor's x runs to the right when upwind is up."""
    saddle, cap = blocks.outlines_m
    (left, low), (right, high) = np.vstack([saddle, cap]).min(0), np.vstack([saddle, cap]).max(0)
    middle, edge = (left + right) / 2, float(saddle[0, 0])
    bolts = np.unique(root.strip_bolts.points_m[:, 1]).tolist()
    return Drawing(
        msg("Clamp's block, seen from the tip"),
        (
            Shape(saddle, closed=True),
            Shape(cap, closed=True),
            *(shape((x, low), (x, high), style="axis") for x in bolts),
            Label((middle, high), msg("cap: this side upwind"), "below"),
            Label((middle, low), msg("saddle: this side on the strip"), "below"),
            Label(
                (edge, (low + high) / 2), msg("trailing edge"), "left" if edge > middle else "right"
            ),
            Dimension((left, high), (right, high), OFFSET_M),
            Dimension((left, low), (left, high), OFFSET_M),
        ),
    )


def _trailing_label(x_m: float, y_m: float) -> Label:
    return Label((x_m, y_m), msg("trailing edge"), "below" if y_m > 0 else "above")


def _strip(root: SheetRoot, *own: Item) -> Drawing:
    half = root.width_m / 2
    marks: list[Item] = [shape((0, -half), (0, half), style="axis"), *own]
    if root.rotor.blades > 2:
        mitre = 180 / root.rotor.blades
        marks.append(Angle((0, 0), 2 * root.inner_m + half / 3, -mitre, mitre, msg("Mitre")))
    title = msg("Connecting strip, seen from upwind")
    return plate_drawing(title, root.strip, *marks, located=True)


def _twist_marks(root: SheetRoot, twist: Text) -> list[Item]:
    half, rotor = root.width_m / 2, root.rotor
    marks: list[Item] = []
    for side in (1, -1)[: rotor.strip_arms]:
        clamp, lap = side * root.clamp_m, side * rotor.root_m
        marks += [
            shape((clamp, -half), (clamp, half), style="ghost"),
            shape((lap, -half), (lap, half), style="ghost"),
            Label(((clamp + lap) / 2, 0), msg("twist {twist}", twist=twist)),
            # Seen from upwind, the right-hand end of a right-hand rotor moves down the page.
            _trailing_label((clamp + lap) / 2, side * rotor.hand * half),
        ]
    over = Dimension(
        (root.clamp_m, half), (rotor.root_m, half), 0.2 * root.end_m, msg("Twist over")
    )
    return [*marks, over]


def to_make(count: int, thickness_m: float) -> Text:
    return plural(
        "Make {count} from {thickness} sheet.",
        "Make {count} from {thickness} sheet.",
        count,
        thickness=Q.SIZE.of(thickness_m),
    )


def _twists_left(rotor: HorizontalRotor, root_angle_deg: float) -> bool:
    return (rotor.rotation == "right") == (root_angle_deg >= 0)


def _twist(rotor: HorizontalRotor, root_angle_deg: float) -> Text:
    """The strip's twist as a figure with its sense."""
    angle = Q.ANGLE.of(abs(root_angle_deg), ".1f")
    if _twists_left(rotor, root_angle_deg):
        return msg("{angle} left-hand", angle=angle)
    return msg("{angle} right-hand", angle=angle)


def _twisting(rotor: HorizontalRotor, root_angle_deg: float) -> Text:
    twist = _twist(rotor, root_angle_deg)
    if _twists_left(rotor, root_angle_deg):
        turn = msg(
            "Twist {twist} (as a left-hand screw) between the hub and the blade's root: seen from "
            "the tip, the end turns clockwise.",
            twist=twist,
        )
    else:
        turn = msg(
            "Twist {twist} (as a right-hand screw) between the hub and the blade's root: seen from "
            "the tip, the end turns anticlockwise.",
            twist=twist,
        )
    if root_angle_deg >= 0:
        return sentences(turn, msg("That takes the leading edge upwind."))
    return sentences(turn, msg("That takes the leading edge downwind."))


def _lap_templates(root: SheetRoot) -> tuple[Drawing, ...]:
    """The inner end of the blade, and the outer end of the strip."""
    rotor, half = root.rotor, root.width_m / 2
    trailing, reach = rotor.hand * half, rotor.overlap_m + 0.04
    on_strip = (hole for hole in root.arm.holes if hole.x_m > rotor.root_m)
    ends = {
        msg("Blade's root"): (blade_holes(root, trailing), 0.0, reach),
        msg("Strip's end"): (tuple(on_strip), root.end_m, root.end_m - reach),
    }
    return tuple(
        Drawing(
            name,
            (
                shape((inward, -half), (end, -half), (end, half), (inward, half)),
                *drilled(holes),
                *hole_labels(holes),
                Label(
                    ((end + inward) / 2, trailing),
                    msg("trailing edge"),
                    "above" if trailing > 0 else "below",
                ),
                Label((inward, 0), name, "right" if inward > end else "left"),
            ),
        )
        for name, (holes, end, inward) in ends.items()
    )
