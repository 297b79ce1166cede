"""The hub: its plates and bolts, and how the rotor is put together, tracked and balanced."""

import math

import numpy as np

from windesigner.machine.hub.assembly import HubAssembly
from windesigner.text.numbers import significant
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units, counted
from windesigner.views.build.hub import hub_front, hub_section
from windesigner.views.drawing import Drawing, Item, Label, shape
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit, Template
from windesigner.workshop.parts.members import (
    bolts_text,
    material_name,
    pieces_of,
    plate_drawing,
    purchases_of,
)

# Our own limits, as shares of the rotor's radius. The simplified load model assumes a rotor whose
# centre of mass is 0.005 of it off the shaft.
_TIP_SPACING, _TRACK, _OFF_CENTRE = 0.003, 0.004, 0.001


def hub_kit(hub: HubAssembly, top_rpm: float, units: Units) -> Kit:
    """All between the blades and the axle. `top_rpm` is NaN if it is not known."""
    root, plate = hub.root, hub.root.plate
    made_of = (
        f"{METRIC.text(plate.thickness_m, Q.SIZE)} {material_name(plate.material, METRIC).lower()}"
    )
    note = (
        f"Make {plate.count} from {made_of}. "
        + ("Clamp them together and drill both at once. " if plate.count > 1 else "")
        + "Check the studs' holes against your bearing hub before you drill."
    )
    remarks = [
        "The bearing hub is drawn and weighed in usual proportions. Enter the stud circle, centre "
        "hole and shaft of the one that you have on the Build tab."
    ]
    if root.rotor.blades == 1:
        remarks.append("A rotor with one blade needs a counterweight, which is not drawn.")
    return Kit(
        "Hub and rotor",
        templates=(Template("hub-plate", "Hub plate", (_plate(hub, units),), note),),
        views=(hub_front(hub), hub_section(hub)),
        tables=(_holes_table(hub), _balance_table(hub, top_rpm, units)),
        pieces=pieces_of(hub.fittings, units),
        steps=_steps(hub),
        purchases=purchases_of(hub.fittings),
        remarks=tuple(remarks),
    )


def _plate(hub: HubAssembly, units: Units) -> Drawing:
    radius = hub.root.plate.radius_m
    marks: list[Item] = []
    for number, place in enumerate(hub.root.places, 1):
        x, _, z = place.points((0, 0, radius)).tolist()
        marks.append(shape((0, 0), (z, x), style="axis"))
        marks.append(Label((1.06 * z, 1.06 * x), str(number)))
    return plate_drawing("Hub plate, with the blades' centre lines", hub.plate, units, *marks)


def _holes_table(hub: HubAssembly) -> Table:
    centre, *studs = hub.flange.holes
    bolts = hub.root.bolts
    rows = [("Centre", centre, 1), ("Stud", studs[0], len(studs))]
    rows += [("Root bolt", hole, hub.root.rotor.blades) for hole in bolts.holes]
    x, y = np.array([(hole.x_m, hole.y_m) for _, hole, _ in rows]).T
    return Table(
        "hub-holes",
        "Holes in the hub plate",
        (
            Column("Hole", [name for name, _, _ in rows]),
            Column("Drill", [hole.diameter_m for _, hole, _ in rows], Q.SIZE, 1),
            Column("Along blade 1", x, Q.SIZE, 1),
            Column("Across it", y, Q.SIZE, 1),
            Column("From the centre", np.hypot(x, y), Q.SIZE, 1),
            Column("Evenly round the plate", [count for _, _, count in rows], Q.COUNT, 0),
        ),
        "For marking out with compasses. Each hole is repeated so many times round the centre.",
    )


def _balance_table(hub: HubAssembly, top_rpm: float, units: Units) -> Table:
    rotor, mass_kg = hub.root.rotor, hub.body.mass_kg
    radius, weight_kg = rotor.radius_m, _OFF_CENTRE * mass_kg
    small_unit, size_kg = ("oz", 0.02835) if units.system == "inch" else ("g", 0.001)
    figures: dict[str, Value | str] = {"From the shaft's axis to each tip": Value(radius, Q.SIZE)}
    if rotor.blades > 2:
        figures["From tip to tip"] = Value(2 * radius * math.sin(math.pi / rotor.blades), Q.SIZE)
    figures |= {
        "These may differ from blade to blade by": Value(_TIP_SPACING * radius, Q.SIZE, 1),
        "The tips must pass a fixed pointer within": Value(_TRACK * radius, Q.SIZE, 1),
        "Mass of the rotor with its hub": Value(mass_kg, Q.MASS, 3),
        "Test weight, hung on a tip": f"{significant(weight_kg / size_kg, 2)} {small_unit}",
    }
    if math.isfinite(top_rpm):
        shaking_n = weight_kg * radius * (top_rpm * math.pi / 30) ** 2
        figures[f"That much unbalance shakes at {top_rpm:.0f} rpm with"] = Value(
            shaking_n, Q.FORCE, 2
        )
    return Table(
        "balancing",
        "Tracking and balancing",
        (Column("Check", list(figures)), Column("Value", list(figures.values()))),
        "The limits are this program's own. The test weight puts the rotor's centre of mass a "
        "thousandth of its radius off the shaft.",
    )


def _steps(hub: HubAssembly) -> tuple[str, ...]:
    root, flange = hub.root, hub.flange
    blades = counted(root.rotor.blades, "blade")
    studs = bolts_text(flange.studs, flange.stud_diameter_m, "stud")
    steps = [
        f"Cut and drill the {'plates' if root.plate.count > 1 else 'plate'}, and draw the blades' "
        "centre lines on the rear one.",
    ]
    if len(root.bolts.points_m):
        bolts = bolts_text(len(hub.plate_bolts.points_m), root.bolts.diameter_m)
        steps.append(
            f"Number the {blades}. Lay the rear plate on a flat floor and the blades on it, "
            "windward side up, each on its centre line. Move them until the tips are evenly "
            "spaced, then clamp."
        )
        steps.append(f"Drill any root holes still missing through the plate, and fit the {bolts}.")
        if hub.stack:
            steps.append(
                "Put their heads to the back, where they stand between the plate and the "
                "alternator's disc. If they are higher than the flange is thick, pack the studs "
                "with washers until the plate lies flat."
            )
    else:
        steps.append("Clamp the strip between the plates, with both tips as far from their middle.")
    if root.stud_grip_m == root.stack_m:
        steps.append("Through the plates, drill the holes for the studs and open the centre hole.")
    return (
        *steps,
        f"Paint everything, then bolt the rotor to the bearing hub with its {studs}, and hold the "
        "axle level, out of any draught.",
        "Track it: turn the tips past a fixed pointer. If one runs ahead or behind, put a thin "
        "shim between the flange and the plate.",
        "Balance it, with the generator's wires apart. Set each blade level in turn, and find the "
        "least weight on its tip that starts it downward. Bolt weights to the hub on the side that "
        "needs most, until all agree within the test weight. A weight at a tenth of the radius "
        "must be ten times as heavy as one at the tip.",
        "Mark the rotor's place on the hub. Lock every nut, and tighten them again after a week "
        "of running.",
    )
