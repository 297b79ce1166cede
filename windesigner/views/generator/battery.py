"""What is shown of a generator that charges a battery."""

from dataclasses import dataclass

from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.machine.generator.charger import Charger
from windesigner.physics.generator.battery_charging import RECTIFIED_PER_RMS
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Item, Label, shape
from windesigner.views.generator.kind_view import KindView
from windesigner.views.generator.sketch import (
    ABOVE,
    BELOW,
    MACHINE_X,
    RAIL,
    Line,
    box,
    caption,
    wires,
)
from windesigner.views.method import Method
from windesigner.views.table import Value

_FORMULA = Method(
    msg("Permanent-magnet generator into a battery"),
    msg(
        "I = max(0, (k·n − V_battery − V_diodes) / (R_generator + R_cable + R_battery)), with k "
        "1.35 times the line-to-line rms volts per rpm, and R_generator twice the phase resistance "
        "times the impedance allowance. The electrical power is V_battery·I."
    ),
    msg("The direct-current equivalent of a three-phase bridge, as builders use it."),
    msg(
        "It counts reactance as heat, so it overstates the braking at speed: by 16 to 57 % at "
        "three times cut-in for an air core. An iron core also gives less current. The battery's "
        "voltage is constant."
    ),
)


STEPPED = Method(
    msg("Bridge rectifier and battery, stepped in time"),
    msg(
        "The three phases, each with its resistance and inductance, and six diodes are stepped "
        "through a period at each speed. The electrical power is V_battery times the mean current, "
        "and the shaft gives that and the losses. Shorted, a phase carries E/√(R² + X²)."
    ),
    msg("Our own, by backward Euler; checked against ngspice."),
    msg(
        "Sharp diodes, a constant battery voltage and a constant inductance. The loss in an iron "
        "core counts only as sticking torque. Compared with one machine's load readings, within 15 "
        "%."
    ),
)


@dataclass(frozen=True)
class BatteryView(KindView):
    generator: BatteryGeneratorModel

    def methods(self) -> tuple[Method, ...]:
        return (STEPPED if self.generator.is_stepped else _FORMULA,)

    def sketch(self) -> list[Item]:
        spec = self.generator.spec
        winding: list[Line] = [
            ("", spec.volts_per_rpm, Q.VOLTS_PER_RPM, "volts_per_rpm"),
            (msg("Phase"), spec.phase_resistance_ohm, Q.RESISTANCE, "phase_resistance_ohm"),
        ]
        return charger_sketch(self.generator, winding)

    def figures(self) -> tuple[dict[Text, Value], Text]:
        generator, star = self.generator, self.generator.star
        rows: dict[Text, Value] = {
            msg("Cable resistance"): Value(generator.cable_ohm, Q.RESISTANCE, 3)
        }
        if generator.is_stepped:
            reactance = star.ohm_per_rpm * generator.cut_in_rpm * generator.spec.gear_ratio
            return rows | {msg("Phase reactance at cut-in"): Value(reactance, Q.RESISTANCE, 3)}, ""
        rectified = RECTIFIED_PER_RMS * star.volts_per_rpm
        rows = {
            msg("Rectified volts per rpm k"): Value(rectified, Q.VOLTS_PER_RPM),
            msg("Generator resistance"): Value(2 * star.phase_ohm, Q.RESISTANCE, 3),
            **rows,
            msg("Total resistance"): Value(
                2 * star.phase_ohm + generator.line_ohm, Q.RESISTANCE, 3
            ),
        }
        return rows, msg("I = (k·i·n − V_battery − V_diodes) / total resistance.")


def charger_sketch(generator: Charger, winding: list[Line]) -> list[Item]:
    """Rectifier, cable and battery, after a winding with these values."""
    spec = generator.spec
    rectifier: list[Line] = [
        (msg("Drop"), spec.diode_drop_v, Q.VOLTAGE, "diode_drop_v"),
        (msg("Cut-in"), round(generator.cut_in_rpm * spec.gear_ratio), Q.RPM, winding[0][3]),
    ]
    cable: list[Line] = [
        ("", spec.cable_length_m, Q.LENGTH, "cable_length_m"),
        ("", spec.cable_section_mm2, Q.WIRE_AREA, "cable_section_mm2"),
    ]
    battery: list[Line] = [
        ("", spec.battery_voltage_v, Q.VOLTAGE, "battery_voltage_v"),
        ("", spec.battery_resistance_ohm, Q.RESISTANCE, "battery_resistance_ohm"),
    ]
    plates = "generator.battery_voltage_v"
    return [
        *wires(MACHINE_X + 0.54, 4.3, winding[1][3]),
        shape((MACHINE_X + 0.7, 0), (4.3, 0), field=f"generator.{winding[1][3]}"),
        box(4.9, 0.6, 0.7, field="diode_drop_v"),
        shape((4.9, 0.25), (4.62, -0.25), (5.18, -0.25), closed=True),
        shape((4.62, 0.25), (5.18, 0.25)),
        *wires(5.5, 6.7, "cable_length_m"),
        *(box(7.2, 0.5, 0.12, y, "cable_section_mm2") for y in (-RAIL, RAIL)),
        Label((7.2, 0), "", "centre", float(f"{generator.cable_ohm:.3g}"), Q.RESISTANCE),
        *wires(7.7, 9.5, "cable_length_m"),
        shape((9.5, RAIL), (9.5, 0.1)),
        shape((9.5, -RAIL), (9.5, -0.1)),
        shape((9.05, 0.1), (9.95, 0.1), field=plates),
        shape((9.28, -0.1), (9.72, -0.1), field=plates),
        Label((9.9, 0.4), "+"),
        *caption(MACHINE_X, ABOVE, msg("Generator"), winding),
        *caption(4.9, BELOW, msg("Rectifier"), rectifier),
        *caption(7.2, ABOVE, msg("Cable"), cable),
        *caption(9.5, BELOW, msg("Battery"), battery),
    ]
