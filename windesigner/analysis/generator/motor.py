"""From bench readings of a salvaged motor to a generator."""

import math
from dataclasses import dataclass
from typing import Any

from windesigner.analysis.generator.open_circuit import line_volts
from windesigner.analysis.generator.round_values import GEAR_EFFICIENCY, rounded
from windesigner.model.generator import BatteryGenerator, BatteryLink, Generator
from windesigner.model.motor import MotorReadings
from windesigner.model.validation import build
from windesigner.notices import Notice
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.generator.bridge import reactance_from_short
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_ONE_DIODE_V = 0.7
# Below this reactance over resistance, 5 % of error in a reading is over a quarter of the result.
_CLEAR_REACTANCE = 0.5


@dataclass(frozen=True, eq=False)
class Motor:
    generator: BatteryGenerator
    warnings: tuple[Notice, ...]  # what the readings leave open


def motor_generator(readings: MotorReadings, present: Generator | None = None) -> Motor:
    """The generator of these readings, on the cable of the `present` one if that has a cable."""
    values: dict[str, Any] = {}
    if isinstance(present, BatteryLink):
        cable = {name for name in BatteryLink.model_fields if name.startswith("cable")}
        values = present.model_dump(include={*cable, "dump_load", "battery_resistance_ohm"})
    brushed = readings.meter == "brushed"
    diodes = _ONE_DIODE_V if brushed else BatteryGenerator().diode_drop_v
    volts_per_rpm = line_volts(readings.meter, readings.volts, diodes) / readings.rpm
    sticking = readings.weight_kg * GRAVITY_M_S2 * readings.lever_m
    values |= {
        "volts_per_rpm": rounded(volts_per_rpm, 4),
        "phase_resistance_ohm": readings.resistance_ohm / 2,
        "sticking_torque_nm": rounded(sticking, 3),
        "battery_voltage_v": readings.battery_voltage_v,
        "diode_drop_v": diodes,
        "gear_ratio": readings.gear_ratio,
        "gear_efficiency": 1.0 if readings.gear_ratio == 1 else GEAR_EFFICIENCY,
        "mass_kg": readings.mass_kg,
    }
    inductance, notices = (None, []) if brushed else _inductance(readings, volts_per_rpm)
    if inductance is not None:
        values |= {"poles": readings.poles, "phase_inductance_h": rounded(inductance, 3)}
    return Motor(build(BatteryGenerator, values, "generator"), tuple(notices))


def _inductance(readings: MotorReadings, volts_per_rpm: float) -> tuple[float | None, list[Notice]]:
    field = "generator.phase_inductance_h"
    if readings.shorted_a is None or readings.poles is None:
        message = msg(
            "Without the poles and a short-circuit current the inductance is not known. An iron "
            "core then gives less current than is shown, and brakes far less in a gale."
        )
        return None, [
            Notice(
                "motor_without_short", "warning", field, msg("The inductance is not known"), message
            )
        ]
    rpm, ohm = readings.shorted_rpm or readings.rpm, readings.resistance_ohm / 2
    volts = volts_per_rpm * rpm / math.sqrt(3)
    reactance = reactance_from_short(volts, ohm, readings.shorted_a)
    if math.isnan(reactance):
        message = msg(
            "At {rpm} the resistance alone lets at most {current} flow, so the readings disagree "
            "and the inductance is left out. Take the meter's leads off the resistance, and check "
            "the speed: a shorted motor is hard to turn.",
            rpm=Q.RPM.of(rpm, "g"),
            current=Q.CURRENT.of(volts / ohm, 3),
        )
        return None, [
            Notice(
                "motor_readings_disagree", "warning", field, msg("The readings disagree"), message
            )
        ]
    message = msg(
        "At that speed the resistance sets nearly all of the short-circuit current, so the "
        "inductance is rough. Repeat that reading at a higher speed, for a few seconds only."
    )
    rough = [
        Notice("motor_inductance_rough", "warning", field, msg("The inductance is rough"), message)
    ]
    inductance = reactance / (rpm * RAD_S_PER_RPM * readings.poles / 2)
    return inductance, rough if reactance < _CLEAR_REACTANCE * ohm else []
