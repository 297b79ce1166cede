import numpy as np
import pytest

from tests.alternators import wooden_with
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.generator.motor import motor_generator
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.motor import MotorReadings


def test_readings_give_back_the_motor_that_they_were_made_from():
    shorted = 0.045 * 100 / np.sqrt(3) / np.hypot(0.2, 0.0012 * 15 * 100 * np.pi / 30)
    readings = MotorReadings(shorted_a=shorted, shorted_rpm=100, weight_kg=0.5, lever_m=0.1)
    motor = motor_generator(readings)
    spec = motor.generator
    assert (spec.volts_per_rpm, spec.phase_resistance_ohm, spec.poles) == (0.045, 0.2, 30)
    assert (spec.phase_inductance_h, spec.sticking_torque_nm) == pytest.approx(
        (0.0012, 0.4905), 0.002
    )
    assert not motor.warnings


@pytest.mark.parametrize(
    ("shorted_a", "code"),
    [
        (None, "motor_without_short"),
        (30, "motor_readings_disagree"),
        (25, "motor_inductance_rough"),
    ],
)
def test_what_the_readings_leave_open_is_said(shorted_a, code):
    assert [each.code for each in motor_generator(MotorReadings(shorted_a=shorted_a)).warnings] == [
        code
    ]


def test_a_brushed_motor_charges_once_its_own_voltage_passes_battery_and_diode():
    spec = motor_generator(MotorReadings(meter="brushed", rpm=1000, volts=40)).generator
    assert BatteryGeneratorModel(spec).cut_in_rpm == pytest.approx(12.7 / 0.04, rel=1e-3)


def advice(**readings):
    spec = motor_generator(MotorReadings(weight_kg=0.02, **readings)).generator
    results = solve_steady(wooden_with(spec))
    found = {each.code: each.message for each in results.warnings}
    return found.get("never_charges", ""), results.power_curve


def test_a_motor_that_never_charges_is_told_the_gear_that_cures_it():
    message, _ = advice(volts=1.5, battery_voltage_v=24)
    assert "never reaches" in message and "No battery is low enough" in message
    gear = float(message.split("a gear ratio of ")[1].split(",")[0].split(". ")[0])
    message, power = advice(volts=1.5, battery_voltage_v=24, gear_ratio=gear)
    assert not message and 2 < power.cut_in_wind_m_s < 4.5


def test_a_motor_that_suits_a_lower_battery_is_told_which():
    message, _ = advice(volts=10, battery_voltage_v=120)
    assert "a battery of 12 V" in message
