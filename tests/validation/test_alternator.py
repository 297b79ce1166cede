import numpy as np
import pytest

from tests.alternators import SPICE_A, SPICE_CIRCUIT, T_EXACT, t_preset
from tests.validation.built_alternators import readings
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.paths import with_value


@pytest.mark.parametrize(("name", "value", "tolerance"), T_EXACT.values())
def test_the_preset_has_its_exact_values(name, value, tolerance):
    assert getattr(t_preset(), name) == pytest.approx(value, rel=tolerance)


def test_the_linked_flux_and_its_third_harmonic():
    made = t_preset()
    flux = made.coil_volts_per_rpm[:2] / made.rad_s_per_rpm / [1, 3]
    assert flux == pytest.approx([34.79e-3, -0.847e-3], rel=0.01)
    assert made.coil.mean_turn_m == pytest.approx(0.2153, rel=0.001)


@pytest.mark.parametrize(
    ("layout", "volts", "pull"), [("rotor_and_steel", 0.0495, 357), ("one_rotor", 0.0354, 0)]
)
def test_the_other_layouts(layout, volts, pull):
    made = t_preset(layout=layout)
    assert (made.volts_per_rpm, made.pull_n) == pytest.approx((volts, pull), rel=0.003)


def test_the_ferrite_preset_with_triangular_coils():
    sizes = {"magnet_length_m": 0.05, "magnet_width_m": 0.05, "magnet_thickness_m": 0.02}
    coil = {"hole_inner_width_m": 0.008, "leg_width_m": 0.022, "turns": 82, "wires_in_hand": 1}
    gap = {"stator_thickness_m": 0.012, "clearance_m": 0.005, "magnet_radius_m": 0.12145}
    made = t_preset(**sizes, **coil, **gap, remanence_t=0.385, wire_diameter_m=0.0015)
    assert made.material.name == "ferrite"
    assert (made.volts_per_rpm, made.phase_resistance_ohm) == pytest.approx((0.0773, 0.557), 0.01)


def test_the_bridge_gives_the_currents_of_ngspice():
    rpm = np.array([speed for speed in SPICE_A if speed >= 220], dtype=float)
    current = BatteryGeneratorModel(SPICE_CIRCUIT).flow(rpm).current_a
    assert current == pytest.approx([SPICE_A[speed] for speed in rpm], rel=0.01)


def test_with_no_inductance_and_two_phases_conducting_the_current_has_a_closed_form():
    peak, threshold = 0.09 * np.sqrt(2) * 205, 25.4
    half = np.arccos(threshold / peak)
    mean = 6 / np.pi * (peak * np.sin(half) - threshold * half) / (2 * 0.15)
    load = BatteryGeneratorModel(with_value(SPICE_CIRCUIT, "phase_inductance_h", 0.0))
    assert load.flow(np.array(205.0)).current_a == pytest.approx(mean, rel=0.005)


def test_regression_built_machines_stay_within_the_errors_quoted_from_them(shared):
    found = readings(shared)
    assert len({each.case for each in found}) == 7
    # The metric build shares its one figure with the inch build, and a test coil has one digit.
    volts = ("line_rms_v", "phase_rms_v", "cut_in_rpm")
    firm = [each for each in found if each.quantity in volts and each.variant != "metric"]
    assert len(firm) == 11 and max(abs(each.error) for each in firm) < 0.1
    loaded = [each for each in found if each.quantity == "battery_power_w" and each.value > 50]
    assert len(loaded) == 3 and max(abs(each.error) for each in loaded) < 0.15
    (disc,) = (each for each in found if each.quantity == "coil_rms_v")
    assert 0.05 < disc.calculated < 0.15
