"""The hub: its plates and bolts, and how the rotor is put together, tracked and balanced."""

import math

import numpy as np

from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.members import bolt_name
from windesigner.text.message import Text, mid_sentence, msg, msg_in, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.build.hub import hub_front, hub_section
from windesigner.views.drawing import Drawing, Item, Label, shape
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit, Template
from windesigner.workshop.parts.members import (
    material_name,
    pieces_of,
    plate_drawing,
    purchases_of,
)

# Our own limits, as shares of the rotor's radius. The simplified load model assumes a rotor whose
# centre of mass is 0.005 of it off the shaft.
_TIP_SPACING, _TRACK, _OFF_CENTRE = 0.003, 0.004, 0.001


def hub_kit(hub: HubAssembly, top_rpm: float) -> Kit:
    """All between the blades and the axle. `top_rpm` is NaN if it is not known."""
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
        msg("Check the studs' holes against your bearing hub before you drill."),
    )
    remarks = [
        msg(
            "The bearing hub is drawn and weighed in usual proportions. Enter the stud circle, "
            "centre hole and shaft of the one that you have on the Build tab."
        )
    ]
    if root.rotor.blades == 1:
        remarks.append(msg("A rotor with one blade needs a counterweight, which is not drawn."))
    return Kit(
        msg("Hub and rotor"),
        templates=(Template("hub-plate", msg("Hub plate"), (_plate(hub),), note),),
        views=(hub_front(hub), hub_section(hub)),
        tables=(_holes_table(hub), _balance_table(hub, top_rpm)),
        pieces=pieces_of(hub.fittings),
        steps=_steps(hub),
        purchases=purchases_of(hub.fittings),
        remarks=tuple(remarks),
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
        if hub.stack:
            steps.append(
                msg(
                    "Put their heads to the back, where they stand between the plate and the "
                    "alternator's disc. If they are higher than the flange is thick, pack the "
                    "studs with washers until the plate lies flat."
                )
            )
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
            "Paint everything, then bolt the rotor to the bearing hub with its {count} stud of "
            "{thread}, and hold the axle level, out of any draught.",
            "Paint everything, then bolt the rotor to the bearing hub with its {count} studs of "
            "{thread}, and hold the axle level, out of any draught.",
            flange.studs,
            thread=bolt_name(flange.stud_diameter_m),
        ),
        msg(
            "Track it: turn the tips past a fixed pointer. If one runs ahead or behind, put a thin "
            "shim between the flange and the plate."
        ),
        msg(
            "Balance it, with the generator's wires apart. Set each blade level in turn, and find "
            "the least weight on its tip that starts it downward. Bolt weights to the hub on the "
            "side that needs most, until all agree within the test weight. A weight at a tenth of "
            "the radius must be ten times as heavy as one at the tip."
        ),
        msg(
            "Mark the rotor's place on the hub. Lock every nut, and tighten them again after a "
            "week of running."
        ),
    )
