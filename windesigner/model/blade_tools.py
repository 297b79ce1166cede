"""What the blade design methods start from."""

from typing import Literal

from windesigner.model.blade_pipe import BladePipe
from windesigner.model.fields import Part, choice, count, flag, number, text
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

WORKSHOP_LIFT = 0.8


class KragtenDesign(Part):
    """A carved blade by the formulas that KD 617 quotes."""

    radius_m: float = number(
        1.2, msg("Rotor radius R"), Q.SIZE, msg("From the axis to the blade tip."), ge=0.01, le=200
    )
    blades: int = count(
        3, msg("Number of blades"), msg("How many blades the rotor has."), ge=1, le=48
    )
    design_tip_speed_ratio: float = number(
        6.0,
        msg("Design tip speed ratio λ"),
        Q.NUMBER,
        msg("About 8 for two blades, 6 for three, 3 for six and 1 for a pump with many."),
        ge=0.2,
        le=30,
        usual=(0.8, 10),
    )
    airfoil: str = text("", msg("Airfoil"), msg("The section of the whole blade."))
    given: Literal["lift", "constant", "tapered"] = choice(
        "lift",
        msg("Start from"),
        msg("The theory fixes chord times lift: give one, and the other follows."),
        {
            "lift": msg("Lift coefficient"),
            "constant": msg("Constant chord"),
            "tapered": msg("Tapered chord"),
        },
    )
    lift_coefficient: float | None = number(
        WORKSHOP_LIFT,
        msg("Lift coefficient Cl"),
        Q.NUMBER,
        msg(
            "A lower one gives a wider, stronger blade that starts more easily. Empty: where lift "
            "over drag is best, with a margin to stall."
        ),
        ge=0.1,
        le=3,
        usual=(0.6, 1.3),
        blank=msg("best glide"),
    )
    chord_m: float = number(
        0.12, msg("Chord"), Q.SIZE, msg("The same along the blade."), gt=0, le=20
    )
    root_chord_m: float = number(
        0.18, msg("Chord at the root"), Q.SIZE, msg("Its width."), gt=0, le=20
    )
    tip_chord_m: float = number(
        0.07, msg("Chord at the tip"), Q.SIZE, msg("Its width."), gt=0, le=20
    )
    straighten: bool = flag(
        True,
        msg("Straighten chord and twist"),
        msg(
            "Straight lines through the outer part, which gives most of the power. Easier to make."
        ),
    )
    root_share: float = number(
        0.2,
        msg("Blade starts at"),
        Q.FRACTION,
        msg("The root's share of the radius."),
        ge=0.02,
        le=0.7,
    )
    stations: int = count(9, msg("Stations"), msg("How many sections, evenly spaced."), ge=3, le=60)


class TodorDesign(Part):
    """A rotor for a wanted power, from a pressure distribution (Todor 2013)."""

    power_w: float = number(
        500.0, msg("Shaft power needed"), Q.POWER, msg("At the design wind speed."), ge=0.1, le=1e6
    )
    wind_speed_m_s: float = number(
        8.0,
        msg("Design wind speed"),
        Q.WIND_SPEED,
        msg("At hub height."),
        ge=2,
        le=30,
        usual=(4, 12),
    )
    design_tip_speed_ratio: float = number(
        6.0,
        msg("Design tip speed ratio λ"),
        Q.NUMBER,
        msg("Hütter's solidities cover 4 to 8."),
        ge=4,
        le=8,
    )
    blades: int = count(
        3, msg("Number of blades"), msg("The method is for two or three."), ge=1, le=8
    )
    power_coefficient: float = number(
        0.43,
        msg("Assumed Cp"),
        Q.NUMBER,
        msg("Todor takes 0.43. Home-built rotors are reported at 0.25 to 0.35."),
        ge=0.1,
        le=0.593,
        usual=(0.25, 0.45),
    )
    exponent: float = number(
        4.0,
        msg("Pressure exponent k"),
        Q.NUMBER,
        msg("A higher one carries the load further out before it falls to nothing at the tip."),
        ge=1.1,
        le=40,
        usual=(2, 10),
    )
    hub_load: float = number(
        0.8,
        msg("Load at the hub y₀₂"),
        Q.NUMBER,
        msg("The pressure drop at a fifth of the radius, over the rotor's mean."),
        ge=0,
        le=3,
        usual=(0.8, 1.8),
    )
    lift_coefficient: float | None = number(
        None,
        msg("Lift coefficient"),
        Q.NUMBER,
        msg("Given, the chord follows from it. Empty: a straight taper with Hütter's solidity."),
        ge=0.2,
        le=2,
        usual=(0.5, 1.2),
        blank=msg("from Hütter's chord"),
    )
    taper: float = number(
        0.4,
        msg("Tip chord over root chord"),
        Q.NUMBER,
        msg("Of the straight taper. With a given lift, it sets the narrowest chord."),
        ge=0.1,
        le=1,
        advanced=True,
    )
    axial_speed_ratio: float = number(
        0.9,
        msg("Through-flow k_v"),
        Q.NUMBER,
        msg(
            "The wind at the rotor over the free wind. Todor takes 0.9 to 1; momentum theory gives "
            "about 0.8 for a Cp of 0.43."
        ),
        ge=0.6,
        le=1,
        advanced=True,
    )
    camber: float = number(
        0.04, msg("Camber"), Q.FRACTION, msg("Of every section."), ge=0, le=0.09, advanced=True
    )
    camber_position: float = number(
        0.4,
        msg("Camber position"),
        Q.FRACTION,
        msg("From the nose."),
        ge=0.2,
        le=0.7,
        advanced=True,
    )
    hub_thickness: float = number(
        0.35,
        msg("Thickness at the hub"),
        Q.FRACTION,
        msg("Of the chord."),
        ge=0.06,
        le=0.4,
        advanced=True,
    )
    tip_thickness: float = number(
        0.15,
        msg("Thickness at the tip"),
        Q.FRACTION,
        msg("Of the chord."),
        ge=0.06,
        le=0.4,
        advanced=True,
    )
    stations: int = count(
        9, msg("Stations"), msg("How many sections, evenly spaced."), ge=3, le=21, advanced=True
    )


class SheetFit(Part):
    """What a sheet blade's bend and angle are fitted to."""

    design_tip_speed_ratio: float = number(
        6.0,
        msg("Design tip speed ratio λ"),
        Q.NUMBER,
        msg("The bend radius and tip angle are chosen for the highest Cp here."),
        ge=0.2,
        le=30,
        usual=(0.8, 8),
    )
    choose_widths: bool = flag(
        False,
        msg("Choose the widths too"),
        msg("By Kragten's formulas; otherwise the flat sheet is kept."),
    )


class PipeDesign(BladePipe):
    """A rotor to cut from a given pipe."""

    radius_m: float = number(
        0.8, msg("Rotor radius R"), Q.SIZE, msg("From the axis to the blade tip."), ge=0.01, le=200
    )
    blades: int = count(
        3, msg("Number of blades"), msg("How many blades the rotor has."), ge=1, le=48
    )
    design_tip_speed_ratio: float = number(
        4.5,
        msg("Design tip speed ratio λ"),
        Q.NUMBER,
        msg(
            "The cut is chosen for the most power around here. Three pipe blades do best at 4 to 5."
        ),
        ge=0.2,
        le=30,
        usual=(2, 7),
    )
    one_length: bool = flag(
        True,
        msg("All from one length"),
        msg("Keeps the blades so narrow that all fit round the pipe."),
    )
    root_width_m: float | None = number(
        None,
        msg("Width at the root"),
        Q.SIZE,
        msg(
            "Round the outside. A wider root is much stiffer and starts better, for a little power."
        ),
        gt=0,
        le=10,
        blank=msg("24 % camber"),
    )


class RotorScale(Part):
    """A new size for a rotor of the same shape."""

    diameter_m: float = number(
        2.0,
        msg("New diameter"),
        Q.SIZE,
        msg("Every length is scaled; the angles stay."),
        ge=0.02,
        le=400,
    )
    scale_thickness: bool = flag(
        True,
        msg("Scale the sheet or wall too"),
        msg("Keeps the stiffness in proportion to the loads."),
    )
