"""The fields of a hinged side vane."""

from typing import ClassVar, Literal

from windesigner.model.fields import Nature, Part, choice, number, rows
from windesigner.model.head.base import (
    ECCENTRICITY_HELP,
    OFFSET_HELP,
    ROTOR,
    VANE,
    HeadBase,
    vane_density,
)
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q


class ArmSection(Part):
    """One length of pipe in the vane arm."""

    nature: ClassVar[Nature] = "built"
    length_m: float = number(
        1.0, msg("Length l"), Q.SIZE, msg("Length of this pipe."), ge=0.001, le=50
    )
    diameter_m: float = number(
        0.05, msg("Diameter d"), Q.SIZE, msg("Its outside diameter."), ge=1e-4, le=2, bought=True
    )


class SideVaneHead(HeadBase):
    """The hinged side vane of KD 213. The defaults are the VIRYA-4.2's."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Hinged side vane")
    kind: Literal["side_vane"] = "side_vane"
    model: Literal["continuous", "kd213"] = choice(
        "continuous",
        msg("Model"),
        msg(
            "The continuous model holds at every wind speed. KD 213 has equations for low and for "
            "high winds, and a drawn bridge between. The other one is plotted for comparison."
        ),
        {"continuous": msg("Continuous"), "kd213": "KD 213"},  # not translated: a report's number
    )
    eccentricity_m: float = number(
        0.42, msg("Eccentricity e"), Q.SIZE, ECCENTRICITY_HELP, ge=0, le=20, group=ROTOR
    )
    rotor_offset_m: float = number(
        0.48, msg("Rotor offset f"), Q.SIZE, OFFSET_HELP, ge=0, le=20, group=ROTOR
    )
    vane_thickness_m: float = number(
        0.009,
        msg("Thickness t"),
        Q.SIZE,
        msg("The vane's weight for its area sets the furling wind: a thinner vane furls earlier."),
        ge=1e-6,
        le=0.5,
        group=VANE,
        bought=True,
    )
    vane_density_kg_m3: float = vane_density()
    vane_height_m: float = number(
        1.0, msg("Height h"), Q.SIZE, msg("From the hinge down."), ge=0.001, le=20, group=VANE
    )
    vane_width_m: float = number(
        1.0, msg("Width w"), Q.SIZE, msg("Along the hinge."), ge=0.001, le=20, group=VANE
    )
    vane_radius_m: float = number(
        2.68,
        msg("Vane radius Rv"),
        Q.SIZE,
        msg("From the tower axis to the vane's front edge, measured along the hinge's direction."),
        ge=0.001,
        le=100,
        group=VANE,
    )
    arm_angle_deg: float = number(
        45.0,
        msg("Arm angle φ₁"),
        Q.ANGLE,
        msg("Between the arm and the rotor axis, seen from above."),
        ge=0,
        le=90,
        usual=(35, 55),
        group=msg("Arm and hinge"),
    )
    hinge_angle_deg: float = number(
        30.0,
        msg("Hinge angle φ₂"),
        Q.ANGLE,
        msg("Between the hinge and the rotor axis: the vane's angle of attack in light air."),
        ge=0,
        le=90,
        usual=(20, 35),
        group=msg("Arm and hinge"),
    )
    vane_stop_deg: float = number(
        89.0,
        msg("Vane stop"),
        Q.ANGLE,
        msg("How far the vane can lift from the vertical. Just short of level prevents flutter."),
        ge=10,
        le=90,
        usual=(85, 90),
        group=msg("Arm and hinge"),
    )
    arm: tuple[ArmSection, ...] = rows(
        (
            ArmSection(length_m=1.528, diameter_m=0.0889),
            ArmSection(length_m=1.198, diameter_m=0.0603),
        ),
        msg("Pipes of the arm"),
        msg("The pipes of the arm, from the tower axis outward."),
        most=10,
    )

    @property
    def arm_length_m(self) -> float:
        return sum(section.length_m for section in self.arm)
