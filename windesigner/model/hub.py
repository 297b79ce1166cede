"""What joins the blades to the shaft.

A size that is left empty follows from the rotor and the stock; `machine.hub` has the rules.
"""

from typing import Any, ClassVar, Literal

from windesigner.model.bearing_hubs import HUBS, HubKey
from windesigner.model.fields import Nature, Part, choice, number
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

_ROOTS = msg("Roots and plates")
_BEARING = msg("Bearing hub and shaft")
_MEASURED = msg("Measure your hub")
_MOTOR = msg("Measure your generator")


def _size(label: Text, help: Text, group: Text, most_m: float, *, advanced: bool = True) -> Any:
    options: Any = {"blank": msg("to suit the rotor"), "group": group, "advanced": advanced}
    return number(None, label, Q.SIZE, help, ge=0.001, le=most_m, **options)


class Hub(Part):
    """The blades' roots between their plates, on the flange of a bearing hub."""

    nature: ClassVar[Nature] = "built"
    bearing_hub: HubKey = choice(
        "usual",
        msg("Bearing hub"),
        msg(
            "Usually a listed hub that suits the rotor and the shaft, or else one made to measure; "
            "and none if a bought generator without a gear carries the rotor. Grey sizes are "
            "placeholders: measure yours, and type over them."
        ),
        {"usual": msg("To suit the rotor"), "own": msg("My own hub")}
        | {key: each.name for key, each in HUBS.items()},
        group=_BEARING,
    )
    stud_circle_m: float | None = _size(
        msg("Stud circle"),
        msg(
            "The diameter through the studs of the bearing hub that you have: {size} on a small "
            "trailer's.",
            size=Q.SIZE.of(0.1, "g"),
        ),
        _BEARING,
        20,
        advanced=False,
    )
    studs: Literal["usual", "3", "4", "5", "6", "8"] = choice(
        "usual",
        msg("Studs"),
        msg("How many holes the flange has."),
        {"usual": msg("To suit the rotor"), "3": "3", "4": "4", "5": "5", "6": "6", "8": "8"},
        group=_BEARING,
    )
    shaft_diameter_m: float | None = _size(
        msg("Shaft diameter"),
        msg("Of the axle within its larger bearing, or of a bought generator's shaft."),
        _BEARING,
        5,
        advanced=False,
    )
    stud_diameter_m: float | None = _size(
        msg("Stud diameter"), msg("Over the thread."), _BEARING, 2
    )
    centre_hole_m: float | None = _size(
        msg("Centre hole"),
        msg("The hole in the plates that goes over the bearing's housing."),
        _BEARING,
        20,
    )
    flange_diameter_m: float | None = _size(
        msg("Flange diameter"), msg("Over its rim."), _MEASURED, 30
    )
    flange_thickness_m: float | None = _size(
        msg("Flange thickness"), msg("At the studs."), _MEASURED, 2
    )
    barrel_diameter_m: float | None = _size(
        msg("Barrel diameter"),
        msg("Behind the flange, between the nuts of the studs."),
        _MEASURED,
        20,
    )
    barrel_length_m: float | None = _size(
        msg("Barrel length"),
        msg("From the flange's front face to the barrel's back."),
        _MEASURED,
        20,
    )
    nose_diameter_m: float | None = _size(
        msg("Nose diameter"), msg("Of the barrel in front of the flange."), _MEASURED, 20
    )
    bearing_spacing_m: float | None = _size(
        msg("Bearing spacing"),
        msg("From the middle of one bearing to that of the other."),
        _MEASURED,
        20,
    )
    axle_diameter_m: float | None = _size(
        msg("Axle behind the shoulder"),
        msg("The diameter of the bar that is welded into the head."),
        _MEASURED,
        10,
    )
    motor_diameter_m: float | None = _size(
        msg("Generator's diameter"), msg("Of its body."), _MOTOR, 20
    )
    motor_length_m: float | None = _size(
        msg("Generator's length"), msg("Of its body, without the shaft."), _MOTOR, 20
    )
    motor_bolt_circle_m: float | None = _size(
        msg("Generator's bolt circle"),
        msg("The diameter through the four tapped holes in its back."),
        _MOTOR,
        20,
    )
    motor_bolt_diameter_m: float | None = _size(
        msg("Generator's bolts"), msg("Over the thread."), _MOTOR, 2
    )
    root_thickness_m: float | None = _size(
        msg("Root thickness"),
        msg("Of a carved blade, between the plates. Empty: that of the plank."),
        _ROOTS,
        10,
    )
    plate_diameter_m: float | None = _size(
        msg("Plate diameter"),
        msg(
            "Larger plates hold the roots better, and leave less room for the change to the "
            "blade's section."
        ),
        _ROOTS,
        100,
    )
    plate_thickness_m: float | None = _size(
        msg("Plate thickness"), msg("Of each plate."), _ROOTS, 2
    )
    plate_material: Literal["usual", "plywood", "steel", "aluminium"] = choice(
        "usual",
        msg("Plate material"),
        msg("Usually plywood for carved blades, and steel for the others."),
        {
            "usual": msg("To suit the blades"),
            "plywood": msg("Plywood"),
            "steel": msg("Steel"),
            "aluminium": msg("Aluminium"),
        },
        group=_ROOTS,
        advanced=True,
    )
    bolt_diameter_m: float | None = _size(
        msg("Bolt diameter"), msg("Of the bolts that hold each root to the plates."), _ROOTS, 2
    )
    lap_bolt_diameter_m: float | None = _size(
        msg("Blade bolts"), msg("Of the bolts that hold a sheet blade to its strip."), _ROOTS, 2
    )
