"""What a tape and scales tell of a machine that is already built."""

from typing import ClassVar, Literal

from windesigner.model.fields import Nature, Part, choice, count, number
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

_ROTOR, _HEAD, _CABLE = msg("Rotor"), msg("Tail or vane"), msg("Cable")
_WIDTH = msg("Straight across, from edge to edge.")
_RISE = msg(
    "Lay the rotor flat, windward side up. This is how much higher the leading edge stands above "
    "the floor than the trailing edge."
)


def _size(default: float, label: Text, help: Text, group: Text, most: float = 10) -> float:
    declared: float = number(default, label, Q.SIZE, help, ge=0.0003, le=most, group=group)
    return declared


def _gap(default: float, label: Text, help: Text, group: Text) -> float:
    declared: float = number(default, label, Q.SIZE, help, ge=0, le=5, group=group)
    return declared


class Owned(Part):
    """The measurements of a horizontal-axis machine. The defaults are of a common pipe rotor."""

    nature: ClassVar[Nature] = "measured"
    made_of: Literal["pipe", "wood", "sheet"] = choice(
        "pipe",
        msg("Blades"),
        msg("Moulded blades with an airfoil section count as carved."),
        {
            "pipe": msg("Cut from a pipe"),
            "wood": msg("Carved from wood"),
            "sheet": msg("Bent from sheet"),
        },
        group=_ROTOR,
    )
    blades: int = count(3, msg("Number of blades"), msg("On the rotor."), ge=2, le=12, group=_ROTOR)
    radius_m: float = number(
        0.75, msg("Centre to tip"), Q.SIZE, msg("Half the diameter."), ge=0.2, le=5, group=_ROTOR
    )
    length_m: float = _size(
        0.6,
        msg("Length of a blade"),
        msg("From the tip to where its shaped part starts."),
        _ROTOR,
        5,
    )
    root_width_m: float = _size(0.125, msg("Width at the root"), _WIDTH, _ROTOR, 2)
    root_rise_m: float = _gap(0.04, msg("Rise at the root"), _RISE, _ROTOR)
    tip_width_m: float = _size(0.05, msg("Width at the tip"), _WIDTH, _ROTOR, 2)
    tip_rise_m: float = _gap(0.004, msg("Rise at the tip"), _RISE, _ROTOR)
    pipe_diameter_m: float = _size(0.16, msg("Pipe's diameter"), msg("Outside."), _ROTOR, 2)
    hollow_m: float = _size(
        0.013, msg("Depth of the hollow"), msg("Under a ruler laid across the root."), _ROTOR, 1
    )
    thickness_m: float = _size(
        0.004, msg("Thickness"), msg("Of the sheet or the pipe's wall."), _ROTOR, 0.05
    )
    head: Literal["fixed_tail", "hinged_tail", "side_vane"] = choice(
        "fixed_tail",
        msg("It has"),
        msg("A fixed tail only points the rotor into the wind."),
        {
            "fixed_tail": msg("A fixed tail"),
            "hinged_tail": msg("A tail on a leaning hinge"),
            "side_vane": msg("A hinged side vane"),
        },
        group=_HEAD,
    )
    eccentricity_m: float = _gap(
        0.1,
        msg("Shaft beside the tower"),
        msg("Sideways, from the tower's middle to the shaft's."),
        _HEAD,
    )
    rotor_offset_m: float = _gap(
        0.2, msg("Blades ahead of the tower"), msg("From the tower's middle to the blades."), _HEAD
    )
    vane_radius_m: float = _size(
        0.7,
        msg("Distance to the vane"),
        msg("To its front edge: from the hinge of a hinged tail, else from the tower's middle."),
        _HEAD,
    )
    vane_height_m: float = _size(
        0.4, msg("Vane's height"), msg("Its mean, if it is shaped."), _HEAD
    )
    vane_width_m: float = _size(
        0.3, msg("Vane's width"), msg("Along the boom or the hinge."), _HEAD
    )
    vane_mass_kg: float = number(
        0.5, msg("Vane's mass"), Q.MASS, msg("The plate alone."), ge=0.01, le=100, group=_HEAD
    )
    tail_mass_kg: float = number(
        2.0,
        msg("Tail's mass"),
        Q.MASS,
        msg("Boom and vane, lifted off."),
        ge=0.05,
        le=500,
        group=_HEAD,
    )
    tail_centre_m: float = _size(
        0.55, msg("It balances at"), msg("From the hinge, with the tail laid over a stick."), _HEAD
    )
    pin_length_m: float = _size(0.2, msg("Hinge's length"), msg("Along the pin."), _HEAD, 2)
    pin_lean_m: float = _size(
        0.06,
        msg("Hinge's lean"),
        msg("How far a plumb line from its top misses its foot."),
        _HEAD,
        2,
    )
    cable_length_m: float = number(
        20.0, msg("Length"), Q.LENGTH, msg("One way, to the battery."), ge=0, le=1000, group=_CABLE
    )
    cable_section_mm2: float = number(
        4.0,
        msg("Cross-section"),
        Q.WIRE_AREA,
        msg("As printed on it."),
        ge=0.1,
        le=500,
        group=_CABLE,
    )

    @property
    def unasked(self) -> set[str]:
        """The fields that do not apply to these kinds of blade and head."""
        by_kind = {
            "pipe": {"hollow_m"},
            "wood": {"hollow_m", "pipe_diameter_m", "thickness_m"},
            "sheet": {"pipe_diameter_m", "root_rise_m"},
            "fixed_tail": {"eccentricity_m", *_OF_A_HINGE},
            "hinged_tail": {"vane_mass_kg"},
            "side_vane": set(_OF_A_HINGE),
        }
        return by_kind[self.made_of] | by_kind[self.head]


_OF_A_HINGE = ("tail_mass_kg", "tail_centre_m", "pin_length_m", "pin_lean_m")
