"""The hub: its plates and bolts, and how the rotor is put together, tracked and balanced."""

import math

import numpy as np

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.pieces import axle_behind_m
from windesigner.machine.hub.alternator_pieces import MEMBER_IDS
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.hub.pieces import mount_parts, rotor_parts
from windesigner.machine.hub.stack import length_m
from windesigner.machine.members import bolt_name
from windesigner.machine.pieces.fasteners import Layer
from windesigner.model.fields import specs_of
from windesigner.model.hub import Hub
from windesigner.text.message import Text, mid_sentence, msg, msg_in, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.build.hub import bought_sizes, hub_front, hub_section, measure_yours
from windesigner.views.drawing import Drawing, Item, Label, shape
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit, Template
from windesigner.workshop.parts.members import (
    line_of,
    material_name,
    plate_drawing,
    purchases_of,
)

# Our own limits, as shares of the rotor's radius. The simplified load model assumes a rotor whose
# centre of mass is 0.005 of it off the shaft.
_TIP_SPACING, _TRACK, _OFF_CENTRE = 0.003, 0.004, 0.001

# What comes with the bearing hub or the generator, and that generator itself.
_SUPPLIED = {
    "hub_cap",
    "axle",
    "inner_bearing",
    "outer_bearing",
    "axle_nut",
    "axle_washer",
    "motor",
}


def hub_kit(hub: HubAssembly, top_rpm: float, frame: AnyFrame | None) -> Kit:
    """All between the blades and the head. `top_rpm` is NaN if it is not known."""
    behind_m = axle_behind_m(frame) if frame else 0.0
    root, plate = hub.root, hub.root.plate
    note = sentences(
        plural(
            "Make {count} from {thickness} {material}.",
            "Make {count} from {thickness} {material}.",
            plate.count,
            thickness=Q.SIZE.of(plate.thickness_m),
            material=mid_sentence(material_name(plate.material)),
        ),
        msg("Clamp them together and drill both at once.") if plate.count > 1 else "",
        msg("Check the studs' holes against your flange before you drill."),
    )
    remarks = [measure_yours(hub)]
    if hub.alternator:
        remarks.append(
            msg("The bending of the studs between the flange and the blades is not checked.")
        )
    if root.rotor.blades == 1:
        remarks.append(msg("A rotor with one blade needs a counterweight, which is not drawn."))
    mount = mount_parts(hub, behind_m).members
    # The alternator's own pieces are in its kit, and the generator is bought in its.
    members = [*hub.fittings, *(each for each in mount if each.id not in MEMBER_IDS)]
    supplied = {each.id for each in members if each.id in _SUPPLIED}
    back = plate_drawing(mount[0].name, hub.back_plate)
    steel = msg("Of steel, {thickness} thick.", thickness=Q.SIZE.of(hub.back_plate_m))
    return Kit(
        msg("Hub and rotor"),
        templates=(
            Template("hub-plate", msg("Hub plate"), (_plate(hub),), note),
            # With a head, it is cut together with that one's flat parts.
            *(() if frame else (Template("back-plate", mount[0].name, (back,), steel),)),
        ),
        views=(hub_front(hub), hub_section(hub)),
        tables=(
            _holes_table(hub),
            _measures_table(hub),
            _stack_table(hub),
            _balance_table(hub, top_rpm),
        ),
        pieces=tuple(line_of(each, each.made if each.id in supplied else "") for each in members),
        steps=(*_mount_steps(hub, behind_m), *_steps(hub)),
        purchases=purchases_of(each for each in members if each.id not in supplied),
        remarks=tuple(remarks),
    )


def _measures_table(hub: HubAssembly) -> Table:
    sizes = bought_sizes(hub)
    names = [path.removeprefix("hub.") for path in sizes]
    typed = [getattr(hub.root.spec, name) is not None for name in names]
    return Table(
        "hub-sizes",
        msg("Sizes of what carries the rotor"),
        (
            Column(msg("Size"), [specs_of(Hub)[name].label for name in names]),
            Column(msg("As drawn"), list(sizes.values()), Q.SIZE, 1),
            Column(
                msg("Source"), [msg("given") if each else msg("measure yours") for each in typed]
            ),
        ),
        measure_yours(hub),
    )


def _stack_table(hub: HubAssembly) -> Table:
    names = {
        each.ids[n]: each.name for each in rotor_parts(hub).members for n in range(len(each.ids))
    }
    loose = {"nut": msg("Nut"), "washer": msg("Washer")}
    rows: list[tuple[Text, float]] = []
    for item in hub.on_studs:
        if isinstance(item, Layer):
            name = names[item.pieces if isinstance(item.pieces, str) else item.pieces[0]]
        else:
            name = loose[item] if isinstance(item, str) else msg("Bare thread")
        if (length := length_m([item], hub.flange.stud)) > 1e-6:
            rows.append((name, length))
    if hub.root.plate.count == 2:
        rows[-4] = msg("Blades' roots"), rows[-4][1]
    return Table(
        "stud-stack",
        msg("On each stud, from the back"),
        (
            Column(msg("Piece"), [name for name, _ in rows]),
            Column(msg("Thickness"), [length for _, length in rows], Q.SIZE, 1),
        ),
        msg("Nuts differ in height, so set the distances by measuring."),
    )


def _mount_steps(hub: HubAssembly, behind_m: float) -> tuple[Text, ...]:
    flange, pair = hub.flange, hub.flange.bearings
    if pair is None:
        return (
            msg(
                "Cut and drill the generator's plate, for the head to be welded to. Once that is "
                "done, bolt the generator to it, with thread-lock."
            ),
            msg(
                "Key the boss to the generator's shaft, against its shoulder. Fit the washer, "
                "tighten the nut, and pin or lock it."
            ),
        )
    return (
        msg(
            "Take the hub off its axle, so that no weld heats the bearings. Knock out its wheel "
            "studs, and see that rod of {thread} passes the holes.",
            thread=bolt_name(flange.stud_diameter_m),
        ),
        msg(
            "Cut the axle {length} behind its shoulder. Weld the plate square onto it, with its "
            "front {distance} behind the shoulder.",
            length=Q.SIZE.of(hub.back_m + behind_m - hub.overhang_m, ".0f"),
            distance=Q.SIZE.of(hub.front_m - hub.overhang_m, ".0f"),
        ),
        msg(
            "When all welding on the head is done, grease the bearings and fit the hub, the washer "
            "and the castle nut. Tighten the nut, spin the hub, slacken it, and do it up with your "
            "fingers. Fit a new split pin, and the cap."
        ),
    )


def _plate(hub: HubAssembly) -> Drawing:
    radius = hub.root.plate.radius_m
    marks: list[Item] = []
    for number, place in enumerate(hub.root.places, 1):
        x, _, z = place.points((0, 0, radius)).tolist()
        marks.append(shape((0, 0), (z, x), style="axis"))
        marks.append(Label((1.06 * z, 1.06 * x), str(number)))
    return plate_drawing(msg("Hub plate, with the blades' centre lines"), hub.plate, *marks)


def _holes_table(hub: HubAssembly) -> Table:
    centre, *studs = hub.flange.holes
    bolts = hub.root.bolts
    rows = [(msg("Centre"), centre, 1), (msg("Stud"), studs[0], len(studs))]
    rows += [(msg("Root bolt"), hole, hub.root.rotor.blades) for hole in bolts.holes]
    x, y = np.array([(hole.x_m, hole.y_m) for _, hole, _ in rows]).T
    return Table(
        "hub-holes",
        msg("Holes in the hub plate"),
        (
            Column(msg("Hole"), [name for name, _, _ in rows]),
            Column(
                msg_in("size of a hole", "Drill"),
                [hole.diameter_m for _, hole, _ in rows],
                Q.SIZE,
                1,
            ),
            Column(msg("Along blade 1"), x, Q.SIZE, 1),
            Column(msg("Across it"), y, Q.SIZE, 1),
            Column(msg("From the centre"), np.hypot(x, y), Q.SIZE, 1),
            Column(msg("Evenly round the plate"), [count for _, _, count in rows], Q.COUNT, 0),
        ),
        msg(
            "For marking out with compasses. Each hole is repeated so many times round the centre."
        ),
    )


def _balance_table(hub: HubAssembly, top_rpm: float) -> Table:
    rotor, mass_kg = hub.root.rotor, hub.body.mass_kg
    radius, weight_kg = rotor.radius_m, _OFF_CENTRE * mass_kg
    figures: dict[Text, Value | Text] = {
        msg("From the shaft's axis to each tip"): Value(radius, Q.SIZE)
    }
    if rotor.blades > 2:
        figures[msg("From tip to tip")] = Value(
            2 * radius * math.sin(math.pi / rotor.blades), Q.SIZE
        )
    figures |= {
        msg("These may differ from blade to blade by"): Value(_TIP_SPACING * radius, Q.SIZE, 1),
        msg("The tips must pass a fixed pointer within"): Value(_TRACK * radius, Q.SIZE, 1),
        msg("Mass of the rotor with its hub"): Value(mass_kg, Q.MASS, 3),
        msg("Test weight, hung on a tip"): Q.SMALL_MASS.of(weight_kg, 2),
    }
    if math.isfinite(top_rpm):
        shaking_n = weight_kg * radius * (top_rpm * math.pi / 30) ** 2
        shakes = msg("That much unbalance shakes at {speed} with", speed=Q.RPM.of(top_rpm, ".0f"))
        figures[shakes] = Value(shaking_n, Q.FORCE, 2)
    return Table(
        "balancing",
        msg("Tracking and balancing"),
        (Column(msg("Check"), list(figures)), Column(msg("Value"), list(figures.values()))),
        msg(
            "The limits are this program's own. The test weight puts the rotor's centre of mass a "
            "thousandth of its radius off the shaft."
        ),
    )


def _steps(hub: HubAssembly) -> tuple[Text, ...]:
    root, flange = hub.root, hub.flange
    steps: list[Text] = [
        msg("Cut and drill the plates, and draw the blades' centre lines on the rear one.")
        if root.plate.count > 1
        else msg("Cut and drill the plate, and draw the blades' centre lines on it.")
    ]
    if len(root.bolts.points_m):
        steps += [
            sentences(
                plural(
                    "Number the {count} blade.", "Number the {count} blades.", root.rotor.blades
                ),
                msg(
                    "Lay the rear plate on a flat floor and the blades on it, windward side up, "
                    "each on its centre line. Move them until the tips are evenly spaced, then "
                    "clamp."
                ),
            ),
            # "4 bolts of 1/2 in" cannot be read as 4½.
            plural(
                "Drill any root holes still missing through the plate, and fit the {count} bolt of "
                "{thread}.",
                "Drill any root holes still missing through the plate, and fit the {count} bolts "
                "of {thread}.",
                len(hub.plate_bolts.points_m),
                thread=bolt_name(root.bolts.diameter_m),
            ),
        ]
        steps.append(msg("Put their heads to the back, where they have been given room."))
    else:
        steps.append(
            msg("Clamp the strip between the plates, with both tips as far from their middle.")
        )
    if root.stud_grip_m == root.stack_m:
        steps.append(
            msg("Through the plates, drill the holes for the studs and open the centre hole.")
        )
    return (
        *steps,
        plural(
            "Paint everything, then bolt the rotor on, as the table shows, with its {count} stud "
            "of {thread}, and hold the axle level, out of any draught.",
            "Paint everything, then bolt the rotor on, as the table shows, with its {count} studs "
            "of {thread}, and hold the axle level, out of any draught.",
            flange.studs,
            thread=bolt_name(flange.stud_diameter_m),
        ),
        msg(
            "Track it: turn the tips past a fixed pointer. If one runs ahead or behind, put a thin "
            "shim on a stud behind the rear plate."
        ),
        msg(
            "Balance it, with the generator's wires apart. Set each blade level in turn, and find "
            "the least weight on its tip that starts it downward. Bolt weights to the hub on the "
            "side that needs most, until all agree within the test weight. A weight at a tenth of "
            "the radius must be ten times as heavy as one at the tip."
        ),
        msg(
            "Mark the rotor's place on the hub. Put thread-lock on every nut, and tighten them "
            "again after a week of running."
        ),
    )
