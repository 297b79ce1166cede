"""What a multimeter, a tape and scales tell of a motor that is to serve as a generator."""

from typing import ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import FieldError, Nature, Part, choice, count, number
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_OPEN, _STILL, _SHORTED = (
    msg("Turning, nothing connected"),
    msg("Standing still"),
    msg("Turning, wires joined"),
)


class MotorReadings(Part):
    """Bench readings of a permanent-magnet motor. The defaults are like a hoverboard's wheel."""

    nature: ClassVar[Nature] = "measured"
    meter: Literal["line", "rectified", "brushed"] = choice(
        "line",
        msg("Measured"),
        msg("Three thick wires give AC: measure between any two. A motor with two has brushes."),
        {
            "line": msg("AC, of three wires"),
            "rectified": msg("DC, after a rectifier"),
            "brushed": msg("DC, of two wires"),
        },
        group=_OPEN,
    )
    rpm: float = number(
        200.0,
        msg("Speed"),
        Q.RPM,
        msg("Turn it with a drill, and count the turns of a mark in half a minute."),
        ge=1,
        le=1e5,
        group=_OPEN,
    )
    volts: float = number(
        9.0, msg("Voltage"), Q.VOLTAGE, msg("At that speed."), ge=0.01, le=2000, group=_OPEN
    )
    resistance_ohm: float = number(
        0.4,
        msg("Resistance"),
        Q.RESISTANCE,
        msg("Between two wires, less what the meter reads with its own leads joined."),
        ge=1e-4,
        le=1e4,
        group=_STILL,
    )
    poles: int | None = count(
        30,
        msg("Poles"),
        msg("Count the magnets, or join two wires and count the jerks in one turn by hand."),
        ge=2,
        le=400,
        blank=msg("Not known"),
        group=_STILL,
    )
    weight_kg: float = number(
        0.3,
        msg("Weight that turns it"),
        Q.MASS,
        msg("The least that keeps it turning, on a string wound round it, with no wires joined."),
        ge=0,
        le=1000,
        group=_STILL,
    )
    lever_m: float = number(
        0.08,
        msg("Hung at a radius of"),
        Q.SIZE,
        msg("From the shaft's centre."),
        gt=0,
        le=5,
        group=_STILL,
    )
    mass_kg: float | None = number(
        None,
        msg("Its own mass"),
        Q.MASS,
        msg("On scales."),
        ge=0.01,
        le=1e4,
        blank=msg("Estimated"),
        group=_STILL,
    )
    shorted_a: float | None = number(
        None,
        msg("Short-circuit current"),
        Q.CURRENT,
        msg(
            "AC, in one wire, with all three joined. Clamp the motor, use a clamp meter, and turn "
            "it for a few seconds only. It gives the inductance."
        ),
        ge=1e-3,
        le=1e4,
        blank=msg("Not measured"),
        group=_SHORTED,
    )
    shorted_rpm: float | None = number(
        None,
        msg("At a speed of"),
        Q.RPM,
        msg("While shorted."),
        ge=1,
        le=1e5,
        blank=msg("As above"),
        group=_SHORTED,
    )
    battery_voltage_v: float = number(
        12.0,
        msg("Battery voltage"),
        Q.VOLTAGE,
        msg("The battery to charge."),
        ge=1,
        le=2000,
        usual=(6, 60),
        group=msg("Its use"),
        nature="built",
    )
    gear_ratio: float = number(
        1.0,
        msg("Gear ratio"),
        Q.NUMBER,
        msg(
            "The motor's speed over the rotor's; 1 with the blades on the motor. A gear loses 10 %."
        ),
        ge=0.01,
        le=1000,
        group=msg("Its use"),
        nature="built",
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.poles and self.poles % 2:
            raise FieldError("poles", msg("must be an even number, not {poles}", poles=self.poles))
        return self
