"""The vertical-axis rotor."""

from typing import ClassVar, Literal

from windesigner.model.fields import Nature, Part, choice, count, flag, number, part, rows, text
from windesigner.model.materials import MATERIALS
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q


class Struts(Part):
    """Level arms from the shaft to each blade."""

    nature: ClassVar[Nature] = "built"
    per_blade: int = count(
        0,
        msg("Struts on each blade"),
        msg("One stands at mid-height; more are spread evenly above and below it."),
        ge=0,
        le=6,
    )
    chord_m: float = number(
        0.04,
        msg("Strut width"),
        Q.SIZE,
        msg("The strut's chord, or a round one's diameter."),
        gt=0,
        le=20,
    )
    drag_coefficient: float = number(
        0.02,
        msg("Strut drag Cd"),
        Q.NUMBER,
        msg(
            "On width × length: about 0.02 for an airfoil section, 0.05 for a flat bar with a "
            "round nose and a thin tail, and 1.2 for a round tube. Add something for brackets and "
            "joints."
        ),
        ge=0,
        le=3,
        usual=(0.008, 1.2),
        nature="assumed",
    )
    spread: float = number(
        0.5,
        msg("Strut spacing"),
        Q.FRACTION,
        msg("From the lowest strut to the highest, as a share of the rotor's height."),
        gt=0,
        le=1,
        usual=(0.3, 0.9),
    )
    material: Literal["aluminium", "steel", "stainless", "plywood"] = choice(
        "aluminium",
        msg("Strut material"),
        msg("Each strut is a flat bar that lies level."),
        {key: each.name for key, each in MATERIALS.items()},
        advanced=True,
    )
    thickness_m: float | None = number(
        None,
        msg("Strut thickness"),
        Q.SIZE,
        msg("A thicker strut is stronger. It also has more drag, so raise its Cd to match."),
        ge=0.0005,
        le=2,
        blank=msg("to suit the rotor"),
        advanced=True,
    )


class SpinReading(Part):
    """One speed of the still-air test."""

    nature: ClassVar[Nature] = "measured"
    rpm: float = number(
        100.0, msg("Rotor speed"), Q.RPM, msg("Held steady by a motor."), ge=0.01, le=1e5
    )
    power_w: float = number(
        1.0,
        msg("Shaft power"),
        Q.POWER,
        msg("What the rotor's shaft takes at that speed."),
        gt=0,
        le=1e9,
    )


class SpinTest(Part):
    """The power that turns the rotor in still air, which gives the blades' drag."""

    nature: ClassVar[Nature] = "measured"
    friction_torque_nm: float = number(
        0.0,
        msg("Bearing friction"),
        Q.MOMENT,
        msg("The torque that turns the rotor very slowly. It is taken off every reading."),
        ge=0,
        le=1e7,
    )
    readings: tuple[SpinReading, ...] = rows(
        (), msg("Readings"), msg("Shaft power at several speeds, with no wind."), most=500
    )


class DarrieusRotor(Part):
    """A lift-driven rotor on a vertical shaft."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Vertical axis (Darrieus)")
    uses_head: ClassVar[bool] = False  # it takes the wind from any side
    has_hub: ClassVar[bool] = False
    has_blade_table: ClassVar[bool] = False
    has_finish: ClassVar[bool] = False
    scales_with_radius: ClassVar[bool] = False
    run_up_by_motor: ClassVar[bool] = True
    kind: Literal["darrieus"] = "darrieus"
    shape: Literal["parabola", "troposkien", "straight"] = choice(
        "parabola",
        msg("Blade shape"),
        msg(
            "The curve of the blade, seen from the side. A troposkien is the curve of a spinning "
            "rope, so the blade's own mass does not bend it."
        ),
        {"parabola": msg("Parabola"), "troposkien": msg("Troposkien"), "straight": msg("Straight")},
    )
    blades: int = count(
        2,
        msg("Number of blades B"),
        msg("Three run more smoothly than two."),
        ge=1,
        le=24,
        usual=(2, 5),
    )
    radius_m: float = number(
        1.0,
        msg("Rotor radius R"),
        Q.SIZE,
        msg("From the shaft to the blade at its widest."),
        ge=0.01,
        le=200,
    )
    height_m: float = number(
        2.0,
        msg("Height H"),
        Q.SIZE,
        msg("From one end of the blade to the other."),
        ge=0.01,
        le=400,
    )
    chord_m: float = number(
        0.1, msg("Chord c"), Q.SIZE, msg("Width of the blade at mid-height."), gt=0, le=20
    )
    airfoil: str = text(
        "",
        msg("Airfoil"),
        msg(
            "An airfoil on the Airfoils tab, usually a symmetric one. Its upper side faces the "
            "shaft."
        ),
    )
    rpm: float | None = number(
        None,
        msg("Fixed rotor speed"),
        Q.RPM,
        msg("Draw the curves at this speed, with the wind changing. Empty: at a fixed wind speed."),
        gt=0,
        le=1e5,
        blank=msg("fixed wind speed"),
        nature="assumed",
    )
    tip_chord_m: float | None = number(
        None,
        msg("Chord at the ends"),
        Q.SIZE,
        msg("For a blade that tapers evenly from mid-height to each end."),
        gt=0,
        le=20,
        blank=msg("no taper"),
        advanced=True,
    )
    pitch_deg: float = number(
        0.0,
        msg("Pitch"),
        Q.ANGLE,
        msg("Angle between the chord and the blade's path; positive with the nose turned outward."),
        ge=-30,
        le=30,
        usual=(-4, 6),
        advanced=True,
    )
    mount: float = number(
        0.5,
        msg("Mounting point"),
        Q.FRACTION,
        msg(
            "Where the blade is held and its pitch is measured, as a share of the chord behind the "
            "nose. Near 40 % a solid blade's own mass does not twist it."
        ),
        ge=0.1,
        le=0.7,
        usual=(0.25, 0.5),
        advanced=True,
    )
    shaft_diameter_m: float | None = number(
        None,
        msg("Shaft diameter"),
        Q.SIZE,
        msg("Outside diameter of the steel pipe that carries the rotor."),
        ge=0.005,
        le=20,
        blank=msg("to suit the rotor"),
        advanced=True,
    )
    bolt_diameter_m: float | None = number(
        None,
        msg("Bolt diameter"),
        Q.SIZE,
        msg("Of the bolts through blades and struts. Cleats and discs are sized from it."),
        ge=0.002,
        le=0.2,
        blank=msg("to suit the rotor"),
        advanced=True,
    )
    corrections: bool = flag(
        True,
        msg("Corrections for small rotors"),
        msg(
            "Dynamic stall, flow curvature and the loss at the ends of straight blades. Off: "
            "Wilson's theory alone, which is far out for small rotors."
        ),
        advanced=True,
        nature="assumed",
    )
    struts: Struts = part(Struts(), msg("Struts"), msg("The arms that carry the blades."))
    spin_test: SpinTest = part(
        SpinTest(),
        msg("Still-air test"),
        msg("Finds the blades' drag from the power that turns the rotor."),
        fixed=True,
    )

    def airfoil_references(self) -> dict[str, str]:
        """The airfoil names that the rotor uses, by their paths within it."""
        return {"airfoil": self.airfoil}
