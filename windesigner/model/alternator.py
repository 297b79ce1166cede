"""The magnets and coils of an air-cored axial-flux alternator, and the stock that they come in."""

import math
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import FieldError, Nature, Part, choice, count, flag, number
from windesigner.text.message import Text, msg, msg_in
from windesigner.text.quantities import Quantity as Q

Layout = Literal["two_rotors", "rotor_and_steel", "one_rotor"]
Grade = Literal[
    "N35", "N38", "N40", "N42", "N45", "N48", "N50", "N52", "Y10", "Y25", "Y30", "Y30BH", "Y35"
]
WireStandard = Literal["metric", "awg"]

# The middle of each grade's range, in T at 20 °C.
REMANENCE_T = {
    **{"N35": 1.19, "N38": 1.24, "N40": 1.275, "N42": 1.31},
    **{"N45": 1.35, "N48": 1.40, "N50": 1.43, "N52": 1.45},
    **{"Y10": 0.21, "Y25": 0.365, "Y30": 0.38, "Y30BH": 0.385, "Y35": 0.405},
}
# The inner width of a coil's hole over its outer one.
TAPERS = {"rectangular": 1.0, "keyhole": 0.6, "triangular": 0.0}
# not translated: the grades are named so in any language
_ALSO_CALLED = {"Y10": "Y10, C1", "Y30": "Y30, C5", "Y30BH": "Y30BH, C8"}
_METRIC_MM = (
    *(0.2, 0.25, 0.315, 0.355, 0.4, 0.45, 0.5, 0.56, 0.63, 0.71, 0.75, 0.8, 0.85, 0.9, 0.95),
    *(1, 1.06, 1.12, 1.18, 1.25, 1.32, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2),
)
# Bare diameters in m, rising, and their names.
# not translated: wire is sold under these names, whatever the reader's units
WIRES = {
    "metric": {round(size / 1000, 7): f"{size:g} mm" for size in _METRIC_MM},
    "awg": {round(0.127e-3 * 92 ** ((36 - n) / 39), 7): f"AWG {n}" for n in range(32, 9, -1)},
}


def is_balanced(poles: int, coils: int) -> bool:
    """Whether the coils can be shared out as three equal phases, 120° apart."""
    return coils % (3 * math.gcd(coils, poles // 2)) == 0


def usual_coils(poles: int) -> int:
    """Three coils to four poles, or the nearest number that gives three phases."""
    fitting = (coils for coils in range(3, 100, 3) if is_balanced(poles, coils))
    return min(fitting, key=lambda coils: abs(coils - 0.75 * poles))


class Magnets(Part):
    """The magnets that an alternator is built from."""

    nature: ClassVar[Nature] = "built"
    layout: Layout = choice(
        "two_rotors",
        msg_in("of an alternator", "Layout"),
        msg(
            "Two discs of magnets give the most for their size. A bare steel disc opposite gives "
            "about 60 % of that voltage with half the magnets, and a single disc about 45 %."
        ),
        {
            "two_rotors": msg("Two discs of magnets"),
            "rotor_and_steel": msg("Magnets and a bare disc"),
            "one_rotor": msg("One disc of magnets"),
        },
        group=msg("Magnets"),
    )
    magnet_grade: Grade = choice(
        "N40",
        msg_in("of a magnet", "Grade"),
        msg("As sold. It sets the remanence, unless that is typed in under More settings."),
        {
            name: msg("Neodymium {grade}", grade=name)
            if "N" in name
            else msg("Ferrite {grade}", grade=_ALSO_CALLED.get(name, name))
            for name in REMANENCE_T
        },
        group=msg("Magnets"),
    )
    magnet_shape: Literal["block", "disc"] = choice(
        "block",
        msg("Shape"),
        msg("Magnetised through its thickness."),
        {"block": msg("Block"), "disc": msg("Disc")},
        group=msg("Magnets"),
    )
    magnet_length_m: float = number(
        0.046,
        msg("Length or diameter"),
        Q.SIZE,
        msg("Of one magnet, along the radius of the steel disc."),
        ge=0.003,
        le=0.3,
        group=msg("Magnets"),
        bought=True,
    )
    magnet_width_m: float = number(
        0.03,
        msg("Width"),
        Q.SIZE,
        msg("Of a block, along the ring."),
        ge=0.003,
        le=0.3,
        group=msg("Magnets"),
        bought=True,
    )
    magnet_thickness_m: float = number(
        0.01,
        msg("Thickness"),
        Q.SIZE,
        msg("Of one magnet."),
        ge=0.001,
        le=0.1,
        group=msg("Magnets"),
        bought=True,
    )
    remanence_t: float | None = number(
        None,
        msg("Remanence"),
        Q.FLUX_DENSITY,
        msg("At 20 °C, from the data sheet. Below 0.6 T the magnets are taken to be ferrite."),
        ge=0.05,
        le=1.6,
        blank=msg("The grade's"),
        group=msg("Magnets"),
        advanced=True,
        nature="measured",
    )
    wire_standard: WireStandard = choice(
        "metric",
        msg("Wire on sale"),
        msg("The sizes from which the wire is chosen."),
        {"metric": msg("Metric"), "awg": "AWG"},
        group=msg("Coils"),
    )
    clearance_m: float = number(
        0.003,
        msg("Clearance"),
        Q.SIZE,
        msg(
            "From the magnets' faces to the stator, on each side, with any resin over the magnets."
        ),
        ge=0.0002,
        le=0.05,
        usual=(0.0015, 0.006),
        group=msg("Coils"),
        nature="assumed",
    )


class AlternatorWishes(Magnets):
    """What one has, and wants, of an alternator that is yet to be designed."""

    most_magnets: int | None = count(
        None,
        msg("Magnets at hand"),
        msg("In all. Fewer are used if more would add next to nothing."),
        ge=4,
        le=1000,
        blank=msg("As many as it needs"),
        group=msg("Magnets"),
    )
    coil_shape: Literal["best", "rectangular", "keyhole", "triangular"] = choice(
        "best",
        msg("Coil shape"),
        msg("A hole that narrows inward links less flux, but leaves room for more copper."),
        {
            "best": msg("Whichever is best"),
            "rectangular": msg("Rectangular"),
            "keyhole": msg("Keyhole"),
            "triangular": msg("Triangular"),
        },
        group=msg("Coils"),
    )
    hottest_c: float = number(
        110.0,
        msg("Heat limit"),
        Q.TEMPERATURE,
        msg("For the stator, in a lasting gale. Checks warns above 115 °C."),
        ge=40,
        le=200,
        usual=(60, 115),
        group=msg("Coils"),
        advanced=True,
    )
    battery_voltage_v: float = number(
        24.0,
        msg("Battery voltage"),
        Q.VOLTAGE,
        msg("The battery to charge."),
        ge=1,
        le=2000,
        usual=(12, 60),
        group=msg("Battery"),
    )


class CoilTest(Part):
    """A reading of one coil that is held in the middle of the gap while the discs turn."""

    nature: ClassVar[Nature] = "measured"
    turns: int = count(
        10, msg("Turns of the test coil"), msg("Best a whole real coil."), ge=1, le=20_000
    )
    rpm: float = number(
        60.0, msg("Speed"), Q.RPM, msg("Of the discs; 60 is a turn a second."), ge=1, le=1e4
    )
    volts: float | None = number(
        None,
        msg("Voltage"),
        Q.VOLTAGE,
        msg("AC, across the coil. Many meters read low under 20 Hz, so turn as fast as you can."),
        ge=1e-4,
        le=1e4,
        blank=msg("Type the reading"),
    )
    correct_turns: bool = flag(
        True,
        msg("Correct the turns"),
        msg("So that it begins to charge as designed. Untick it if the coils are already wound."),
    )


def _size(
    label: Text, help: Text, blank: Text, group: Text, low: float, high: float
) -> float | None:
    """A size that follows from the rest until it is typed in."""
    size: float | None = number(
        None, label, Q.SIZE, help, ge=low, le=high, blank=blank, group=group, advanced=True
    )
    return size


class AlternatorShape(Magnets):
    """Magnets on steel discs, and a cast stator of flat coils between them."""

    poles: int = count(
        12,
        msg("Poles"),
        msg("The magnets on one disc: an even number, and best a multiple of four."),
        ge=4,
        le=64,
        group=msg("Magnets"),
        bought=True,
    )
    turns: int = count(
        80,
        msg_in("of wire in a coil", "Turns"),
        msg("Of each coil. More turns begin to charge at a lower speed."),
        ge=1,
        le=20_000,
        group=msg("Coils"),
    )
    wire_diameter_m: float | None = number(
        None,
        msg("Wire diameter"),
        Q.SIZE,
        msg("Of the bare copper. Left empty, it is the thickest stock wire that the coil holds."),
        ge=5e-5,
        le=0.006,
        blank=msg("The thickest that fits"),
        group=msg("Coils"),
        bought=True,
    )
    wires_in_hand: int | None = count(
        None,
        msg("Wires in hand"),
        msg(
            "Wires that are wound together as one, since wire over {size} is too stiff.",
            size=Q.SIZE.of(0.0017, "g"),
        ),
        ge=1,
        le=40,
        blank=msg("As few as will do"),
        group=msg("Coils"),
        bought=True,
    )
    stator_thickness_m: float = number(
        0.013,
        msg("Stator thickness"),
        Q.SIZE,
        msg("And that of its coils. A thicker one holds more copper in a weaker field."),
        ge=0.001,
        le=0.1,
        group=msg("Coils"),
    )
    magnet_radius_m: float | None = _size(
        msg("Ring radius"),
        msg("From the axis to the magnets' centres."),
        msg("To suit"),
        msg("Magnets"),
        0.01,
        2,
    )
    disc_thickness_m: float | None = _size(
        msg("Disc thickness"),
        msg("Of mild steel. Stainless will not do."),
        msg("To suit"),
        msg("Magnets"),
        0.001,
        0.1,
    )
    coils: int | None = count(
        None,
        msg("Coils"),
        msg("In all. Three to every four poles are all wound the same way."),
        ge=3,
        le=96,
        blank=msg("Three to four poles"),
        group=msg("Coils"),
        advanced=True,
        bought=True,
    )
    connection: Literal["star", "delta"] = choice(
        "star",
        msg("Connection"),
        msg("A delta gives 58 % of a star's voltage, and a current circles in it at every speed."),
        {"star": msg("Star"), "delta": msg("Delta")},
        group=msg("Coils"),
        advanced=True,
    )
    parallel_paths: int = count(
        1,
        msg("Parallel paths"),
        msg("Equal groups of a phase's coils that are joined in parallel; 1 for all in series."),
        ge=1,
        le=32,
        group=msg("Coils"),
        advanced=True,
        bought=True,
    )
    hole_length_m: float | None = _size(
        msg("Hole length"),
        msg("Of a coil, along the radius."),
        msg("As the magnet"),
        msg("Coils"),
        0.002,
        0.4,
    )
    hole_outer_width_m: float | None = _size(
        msg("Hole, outer width"),
        msg("At the end nearer the rim."),
        msg("As the magnet"),
        msg("Coils"),
        0.002,
        0.4,
    )
    hole_inner_width_m: float | None = _size(
        msg("Hole, inner width"),
        msg("At the end nearer the axis: less for a keyhole, and that of a pin for a triangle."),
        msg("As the outer"),
        msg("Coils"),
        0,
        0.4,
    )
    leg_width_m: float | None = _size(
        msg("Leg width"),
        msg("From a coil's hole to its outside."),
        msg("As the wire needs"),
        msg("Coils"),
        0.0005,
        0.3,
    )
    coil_radius_m: float | None = _size(
        msg("Coil ring radius"),
        msg("From the axis to the holes' middles."),
        msg("As the magnets"),
        msg("Coils"),
        0.01,
        2,
    )
    pin_diameter_m: float = number(
        0.005,
        msg("Pin diameter"),
        Q.SIZE,
        msg(
            "Of the winder's pins, which round the hole's corners. As wide as the hole: a round "
            "coil."
        ),
        ge=0.001,
        le=0.4,
        group=msg("Coils"),
        advanced=True,
        bought=True,
    )
    test_coil_factor: float = number(
        1.0,
        msg("Test coil factor"),
        Q.FRACTION,
        msg("The voltage that a test coil gave, over that calculated. Test coil sets it."),
        ge=0.3,
        le=2,
        usual=(0.8, 1.2),
        group=msg("Coils"),
        advanced=True,
        nature="measured",
    )

    @property
    def coil_count(self) -> int:
        return self.coils or usual_coils(self.poles)

    @model_validator(mode="after")
    def _check_winding(self) -> Self:
        poles, coils = self.poles, self.coil_count
        if poles % 2:
            raise FieldError("poles", msg("must be an even number, not {poles}", poles=poles))
        if not is_balanced(poles, coils):
            raise FieldError(
                "coils",
                msg(
                    "{coils} coils and {poles} poles give no three equal phases; use {usual} "
                    "coils, or leave the number of coils empty",
                    coils=coils,
                    poles=poles,
                    usual=usual_coils(poles),
                ),
            )
        if (alike := math.gcd(coils, poles // 2)) % self.parallel_paths:
            raise FieldError(
                "parallel_paths",
                msg(
                    "must divide {alike} with {poles} poles and {coils} coils",
                    alike=alike,
                    poles=poles,
                    coils=coils,
                ),
            )
        return self
