import numpy as np
import pytest

from tests.validation.kd617_power import RPM, WATTS, shown_table, solve_paper_case
from tests.validation.sections.power import lathe_readings
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.generator import BatteryGenerator
from windesigner.physics.generator.battery_charging import fit_volts_per_rpm


def test_kd617_table_3():
    results = solve_paper_case()
    rpm, watts = shown_table(results)
    # Half a printed digit, and the paper's rounding of its factors to 9.455 and 1.923.
    assert (np.abs(rpm - RPM) <= 0.05 + RPM * 0.0005 / 9.455).all()
    assert (np.abs(watts - WATTS) <= 0.05 + WATTS * 0.0005 / 1.923).all()
    assert results.rotor_power.best_w_per_rpm3 * 540.4**3 == pytest.approx(648.4, rel=1e-3)


def test_regression_a_measured_alternator_cuts_in_near_its_stated_210_rpm():
    circuit = BatteryGeneratorModel(
        BatteryGenerator(volts_per_rpm=0.0916, battery_voltage_v=24)
    ).circuit
    assert circuit.cut_in_rpm == pytest.approx(210, rel=0.03)


def test_regression_readings_from_a_lathe_lie_on_the_fitted_line(shared):
    rpm, volts = lathe_readings(shared)
    slope, _ = fit_volts_per_rpm(rpm, volts)
    assert slope * rpm == pytest.approx(volts, abs=0.5)
