"""The generator and its load."""

from typing import ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.alternator import AlternatorShape
from windesigner.model.fields import (
    FieldError,
    Nature,
    Numbers,
    Part,
    choice,
    count,
    flag,
    number,
    numbers,
    part,
    require_equal_lengths,
    require_rising,
    require_within,
)
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q


class DriveTrain(Part):
    """What every kind of generator has between it and the rotor."""

    nature: ClassVar[Nature] = "built"
    sticking_torque_nm: float = number(
        0.1,
        msg("Sticking torque"),
        Q.MOMENT,
        msg(
            "The torque that just turns the generator's shaft with nothing connected: bearings, "
            "seals and cogging. Measure it with a weight on a lever. It is taken to act at every "
            "speed."
        ),
        ge=0,
        le=1e7,
        group=msg("Shaft"),
        nature="measured",
    )
    gear_ratio: float = number(
        1.0,
        msg("Gear ratio i"),
        Q.NUMBER,
        msg("Generator speed over rotor speed; 1 for a rotor on the generator's shaft."),
        ge=0.01,
        le=1000,
        group=msg("Shaft"),
    )
    gear_efficiency: float = number(
        1.0,
        msg("Gear efficiency"),
        Q.FRACTION,
        msg("The share of the rotor's power that reaches the generator; 100 % with no gear."),
        ge=0.1,
        le=1,
        usual=(0.85, 1),
        group=msg("Shaft"),
        advanced=True,
        nature="assumed",
    )
    mass_kg: float | None = number(
        None,
        msg("Mass"),
        Q.MASS,
        msg("Of the whole generator, for the head and the tower."),
        ge=0.01,
        le=1e6,
        blank=msg("Worked out"),
        group=msg("Shaft"),
        advanced=True,
        nature="measured",
    )
    inertia_kg_m2: float | None = number(
        None,
        msg("Inertia"),
        Q.INERTIA,
        msg("Of all that turns in the generator, about its own shaft."),
        ge=0,
        le=1e9,
        blank=msg("Worked out"),
        group=msg("Shaft"),
        advanced=True,
        nature="measured",
    )
    dump_load: bool = flag(
        False,
        msg("Dump load and stop switch"),
        msg(
            "Tick this if a dump load takes over whenever the battery or other load is full or cut "
            "off, and a switch can short the generator. It changes no figure, only what Checks "
            "says."
        ),
        group=msg("Protection"),
    )


class OpenCircuitTest(Part):
    """Voltmeter readings of a generator that is turned with nothing connected."""

    nature: ClassVar[Nature] = "measured"
    meter: Literal["line", "phase", "rectified"] = choice(
        "line",
        msg("Measured"),
        msg("Where the voltmeter was connected."),
        {
            "line": msg("AC, between two wires"),
            "phase": msg("AC, one wire to the star point"),
            "rectified": msg("DC, after the rectifier"),
        },
    )
    rpm: Numbers = numbers(msg("Speed"), Q.RPM, msg("Of the generator's own shaft."), most=200)
    volts: Numbers = numbers(msg("Voltage"), Q.VOLTAGE, msg("With nothing connected."), most=200)

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_equal_lengths(self, "rpm", "volts")
        for name in ("rpm", "volts"):
            require_within(self, name, 0, 1e6)
        return self


class _Winding(Part):
    """What meters tell of a generator."""

    nature: ClassVar[Nature] = "built"
    volts_per_rpm: float = number(
        0.0916,
        msg("Volts per rpm"),
        Q.VOLTS_PER_RPM,
        msg(
            "Alternating (rms) volts between two of the three wires, with nothing connected, over "
            "the generator's speed. More turns in the coils or a smaller air gap raise it."
        ),
        ge=1e-5,
        le=1000,
        group=msg("Winding"),
    )
    phase_resistance_ohm: float = number(
        0.5,
        msg("Phase resistance"),
        Q.RESISTANCE,
        msg(
            "Half of what a meter reads between two of the three wires. That holds for star and "
            "delta."
        ),
        ge=1e-7,
        le=1e5,
        group=msg("Winding"),
        nature="measured",
    )
    impedance_factor: float = number(
        1.3,
        msg("Impedance allowance"),
        Q.NUMBER,
        msg(
            "Multiplies the winding's resistance, for its reactance and warmth. Builders use 1.3. "
            "It is not used once the poles and the inductance are given."
        ),
        ge=1,
        le=20,
        usual=(1, 2),
        group=msg("Winding"),
        advanced=True,
        nature="assumed",
    )
    poles: int | None = count(
        None,
        msg("Poles"),
        msg(
            "The magnets that pass a coil in one turn. With the inductance, it gives the reactance."
        ),
        ge=2,
        le=400,
        blank=msg("Not known"),
        group=msg("Winding"),
        advanced=True,
        nature="measured",
        bought=True,
    )
    phase_inductance_h: float | None = number(
        None,
        msg("Phase inductance"),
        Q.INDUCTANCE,
        msg(
            "Half of what a meter reads between two wires; From a motor finds it from a short "
            "circuit. With the poles, the circuit is stepped in time, as an iron core needs."
        ),
        ge=0,
        le=100,
        blank=msg("Not known"),
        group=msg("Winding"),
        advanced=True,
        nature="measured",
    )

    @model_validator(mode="after")
    def _check_poles(self) -> Self:
        if self.poles and self.poles % 2:
            raise FieldError("poles", msg("must be an even number, not {poles}", poles=self.poles))
        return self


class BatteryLink(DriveTrain):
    """The cable, the rectifier and the battery that follow a three-phase generator."""

    nature: ClassVar[Nature] = "built"
    cable_length_m: float = number(
        30.0,
        msg("Cable length"),
        Q.LENGTH,
        msg("One way, from the generator down the tower to the battery."),
        ge=0,
        le=10_000,
        group=msg("Cable"),
        nature="measured",
    )
    cable_section_mm2: float = number(
        10.0,
        msg("Cross-section"),
        Q.WIRE_AREA,
        msg(
            "Of one core. 10 AWG is {awg10}, 8 AWG {awg8}, 6 AWG {awg6}, 4 AWG {awg4}.",
            # not translated: a gauge's area is given in mm² in any units
            awg10="5.3 mm²",
            awg8="8.4 mm²",
            awg6="13.3 mm²",
            awg4="21.2 mm²",
        ),
        ge=0.01,
        le=1e6,
        usual=(1.5, 120),
        group=msg("Cable"),
        bought=True,
    )
    cable_metal: Literal["copper", "aluminium"] = choice(
        "copper",
        msg("Cable metal"),
        msg("Aluminium has 1.65 times the resistance of copper."),
        {"copper": msg("Copper"), "aluminium": msg("Aluminium")},
        group=msg("Cable"),
        advanced=True,
    )
    cable_diameter_m: float | None = number(
        None,
        msg("Outside diameter"),
        Q.SIZE,
        msg(
            "Over the sheath, or over the three wires taped together. It must pass the yaw cap and "
            "the tower's stub. Measure yours: left empty, it is a placeholder."
        ),
        ge=0.001,
        le=1,
        blank=msg("estimated: measure yours"),
        group=msg("Cable"),
        advanced=True,
        nature="measured",
    )
    battery_voltage_v: float = number(
        24.0,
        msg("Battery voltage"),
        Q.VOLTAGE,
        msg(
            "At rest. A lead-acid battery on charge stands up to a fifth above its nominal voltage."
        ),
        ge=1,
        le=2000,
        usual=(12, 60),
        group=msg("Battery"),
        bought=True,
    )
    battery_resistance_ohm: float = number(
        0.02,
        msg("Battery resistance"),
        Q.RESISTANCE,
        msg("The battery's own, with fuses and any resistor added in series to cure a stall."),
        ge=0,
        le=1e4,
        group=msg("Battery"),
    )
    diode_drop_v: float = number(
        1.4,
        msg("Rectifier drop"),
        Q.VOLTAGE,
        msg("Over the two diodes that conduct at a time; about 1.4 V for silicon."),
        ge=0,
        le=20,
        usual=(0.6, 2.5),
        group=msg("Battery"),
        advanced=True,
        nature="assumed",
    )


class BatteryGenerator(BatteryLink, _Winding):
    """A permanent-magnet generator that charges a battery through a rectifier and cable."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Permanent-magnet, into a battery")
    kind: Literal["battery"] = "battery"
    open_circuit: OpenCircuitTest = part(
        OpenCircuitTest(),
        msg("Open-circuit test"),
        msg("What the volts per rpm were last fitted to."),
    )


class AxialFluxGenerator(BatteryLink, AlternatorShape):
    """A home-built alternator, known by its magnets and coils, that charges a battery."""

    title: ClassVar[Text] = msg("Axial-flux alternator, to build")
    kind: Literal["axial_flux"] = "axial_flux"
    series_resistor_ohm: float = number(
        0.0,
        msg("Series resistor"),
        Q.RESISTANCE,
        msg(
            "Between rectifier and battery. It lets the rotor of a strong alternator speed up with "
            "the wind, and takes heat that would otherwise arise in the stator."
        ),
        ge=0,
        le=1e4,
        group=msg("Battery"),
    )


class TableGenerator(DriveTrain):
    """A generator known by a measured table."""

    nature: ClassVar[Nature] = "measured"
    title: ClassVar[Text] = msg("Measured table")
    kind: Literal["table"] = "table"
    rpm: Numbers = numbers(
        msg("Speed"),
        Q.RPM,
        msg("Of the generator's own shaft, rising."),
        default=(200.0, 300.0, 400.0, 600.0),
    )
    shaft_w: Numbers = numbers(
        msg("Shaft power"),
        Q.POWER,
        msg("Torque times speed, with the real load connected."),
        default=(5.0, 290.0, 750.0, 2000.0),
    )
    electrical_w: Numbers = numbers(
        msg("Electrical power"),
        Q.POWER,
        msg("What the load receives."),
        default=(0.0, 170.0, 330.0, 600.0),
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_equal_lengths(self, "rpm", "shaft_w", "electrical_w")
        if len(self.rpm) < 2:
            raise FieldError("rpm", msg("needs at least two readings"))
        require_within(self, "rpm", 0, 1e6)
        require_rising(self, "rpm")
        for name in ("shaft_w", "electrical_w"):
            require_within(self, name, 0, 1e9)
        if self.rpm[0] == 0 and self.shaft_w[0] > 0:
            raise FieldError("shaft_w[0]", msg("must be 0 at standstill"))
        for index, shaft in enumerate(self.shaft_w):
            if self.electrical_w[index] > shaft:
                raise FieldError(
                    f"electrical_w[{index}]",
                    msg(
                        "cannot be more than the shaft power ({shaft})",
                        shaft=Q.POWER.of(shaft, "g"),
                    ),
                )
        if not any(self.electrical_w):
            raise FieldError("electrical_w", msg("needs at least one reading above 0"))
        return self


class TrackingGenerator(DriveTrain):
    """An ideal controller that holds the rotor at its best tip speed ratio."""

    title: ClassVar[Text] = msg("Ideal tracking controller")
    kind: Literal["tracking"] = "tracking"
    efficiency: float = number(
        0.8,
        msg("Efficiency"),
        Q.FRACTION,
        msg("Of generator and controller together, the sticking torque apart."),
        ge=0.01,
        le=1,
        usual=(0.6, 0.95),
        group=msg("Controller"),
        nature="assumed",
    )
    power_limit_w: float = number(
        1000.0,
        msg("Power limit"),
        Q.POWER,
        msg(
            "The most electrical power it passes. In more wind than that needs, the rotor speeds "
            "up."
        ),
        ge=0.001,
        le=1e9,
        group=msg("Controller"),
        nature="built",
        bought=True,
    )


Generator = BatteryGenerator | AxialFluxGenerator | TableGenerator | TrackingGenerator
