import numpy as np
import pytest

import windesigner
from tests.alternators import SPICE_CIRCUIT, T_PRESET, t_preset, wooden_with
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.generator.alternator_design import design_alternator, usual_wishes
from windesigner.analysis.generator.rewinding import (
    corrected_by_test_coil,
    with_turns,
    with_volts_per_rpm,
)
from windesigner.errors import InputError
from windesigner.files.examples import load_example
from windesigner.files.results_json import results_data
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.alternator import CoilTest
from windesigner.model.generator import AxialFluxGenerator, BatteryGenerator
from windesigner.model.paths import with_value, with_values
from windesigner.physics.generator.bridge_table import Star, bridge_table


def faults(results):
    return {each.code: each for each in results.warnings if each.severity != "info"}


def test_empty_sizes_follow_from_the_magnets_as_in_the_published_design():
    made = Alternator(AxialFluxGenerator(turns=43))
    assert made.ring.radius_m == pytest.approx(0.126, abs=0.002)
    assert (made.spec.coil_count, made.wire.in_hand, made.fill) == (9, 2, pytest.approx(0.55))
    room, next_size = made.coil.widest_leg_m(9), made.wire.diameter_m + 0.0001
    assert made.coil.leg_m <= room < made.coil.leg_m * (next_size / made.wire.diameter_m) ** 2
    assert made.disc_thickness_m == 0.01


@pytest.mark.parametrize(
    ("change", "ratio"), [({"connection": "delta"}, 3), ({"parallel_paths": 3}, 9)]
)
def test_other_connections_act_as_a_star_of_fewer_turns(change, ratio):
    star, other = t_preset(), t_preset(**change)
    assert other.volts_per_rpm**2 == pytest.approx(star.volts_per_rpm**2 / ratio)
    assert other.phase_resistance_ohm == pytest.approx(star.phase_resistance_ohm / ratio)
    assert other.phase_inductance_h == pytest.approx(star.phase_inductance_h / ratio)


def test_a_delta_has_its_phases_own_wave_between_the_wires_and_a_loss_when_idle():
    load = AlternatorModel(with_value(T_PRESET, "connection", "delta"))
    angle, made = np.linspace(0, 2 * np.pi, 721), load.alternator
    orders = np.array([1, 5, 7, 11])
    own = np.sin(np.outer(angle, orders)) @ made.phase_volts_per_rpm[orders // 2].real
    assert load.peak_volts(np.ones(())) == pytest.approx(np.abs(own).max(), rel=1e-5)
    third = 3 * 3 * 0.847e-3 * made.rad_s_per_rpm * 10  # three coils at 10 rpm, at their crest
    assert made.circling_w(np.array(10.0)) == pytest.approx(1.5 * third**2 / 0.1555, rel=0.02)


def test_the_stator_is_as_warm_as_its_own_resistance_makes_it():
    load, rpm = AlternatorModel(T_PRESET), np.array(420.0)
    hot, cold = float(load.stator_c(rpm)), load.cold_star
    assert 100 < hot < 300
    ohm = 0.1555 * (1 + 0.00393 * (hot - 20))
    warm = Star(cold.volts_per_rpm, ohm, cold.ohm_per_rpm, cold.harmonics)
    current, _, heat = bridge_table(warm, 25.4, load.line_ohm).at(rpm)
    assert load.flow(rpm).current_a == pytest.approx(current, rel=0.005)
    faces = 2 * 0.0215 * 0.2153 * 9
    assert hot == pytest.approx(20 + (heat + load.idle_w(rpm)) / faces / 42, rel=0.01)


def test_a_short_brakes_hardest_where_reactance_equals_resistance():
    load = BatteryGeneratorModel(with_value(SPICE_CIRCUIT, "sticking_torque_nm", 0.0))
    rpm = np.linspace(1, 2000, 4000)
    torque, volts_s = load.shorted_torque_nm(rpm), 0.09 / np.sqrt(3) * 30 / np.pi
    assert rpm[torque.argmax()] == pytest.approx(0.15 / (6 * 0.0005) * 30 / np.pi, abs=1)
    assert torque.max() == pytest.approx(3 * volts_s**2 / (2 * 6 * 0.0005), rel=1e-4)


def test_the_formula_overstates_the_braking_and_says_so():
    formula = with_values(SPICE_CIRCUIT, {"poles": None, "phase_inductance_h": None})
    rpm = np.array(3 * 209.0)
    assert BatteryGeneratorModel(formula).torque_nm(rpm) > 1.16 * BatteryGeneratorModel(
        SPICE_CIRCUIT
    ).torque_nm(rpm)
    weak = {"phase_resistance_ohm": 1.0}
    assert "no_inductance" in {n.code for n in solve_steady(wooden_with(formula, **weak)).warnings}
    assert "half_of_inductance" in faults(solve_steady(wooden_with(formula, poles=12)))


def test_the_guess_of_a_mass_is_near_that_of_a_real_alternator():
    made = AlternatorModel(
        with_values(T_PRESET, {"poles": 16, "coils": 12, "magnet_radius_m": 0.17})
    )
    star = made.cold_star
    spec = BatteryGenerator(volts_per_rpm=star.volts_per_rpm, phase_resistance_ohm=star.phase_ohm)
    guess = BatteryGeneratorModel(spec)
    assert guess.mass_is_estimated and not made.mass_is_estimated
    assert guess.mass_kg == pytest.approx(made.mass_kg, rel=0.5)
    geared = BatteryGeneratorModel(with_values(spec, {"gear_ratio": 3, "inertia_kg_m2": 0.1}))
    assert geared.inertia_kg_m2 == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"magnet_radius_m": 0.07}, "magnets_overlap"),
        ({"leg_width_m": 0.03}, "coils_overlap"),
        ({"turns": 60}, "coil_overfilled"),
        ({"disc_thickness_m": 0.005}, "disc_saturates"),
        ({"clearance_m": 0.0005}, "tight_clearance"),
        ({"turns": 20, "wire_diameter_m": 0.0025, "wires_in_hand": 1}, "stiff_wire"),
        ({"poles": 16, "coils": 6}, "poor_winding"),
        ({"coil_radius_m": 0.09}, "stator_on_hub"),
        ({"wire_diameter_m": 0.0006}, "stator_hot"),
    ],
)
def test_a_fault_of_the_build_is_named(changes, code):
    sound = {"series_resistor_ohm": 0.4}
    assert code not in faults(solve_steady(wooden_with(**sound)))
    assert code in faults(solve_steady(wooden_with(**sound, **changes)))


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"poles": 13}, "poles"), ({"coils": 6}, "coils"), ({"parallel_paths": 2}, "parallel_paths")],
)
def test_a_winding_that_cannot_work_is_refused(changes, field):
    with pytest.raises(InputError) as refusal:
        with_values(T_PRESET, changes)
    assert refusal.value.field == field


def test_rewinding_keeps_linked_values_linked():
    rewound = with_volts_per_rpm(SPICE_CIRCUIT, 0.18)
    assert (rewound.phase_resistance_ohm, rewound.phase_inductance_h) == (0.6, 0.002)
    full = with_value(T_PRESET, "wire_diameter_m", 0.0015)
    doubled = Alternator(with_turns(full, 86))
    assert (doubled.wire.in_hand, doubled.wire.diameter_m) == (1, 0.0015)
    assert doubled.phase_resistance_ohm == pytest.approx(4 * Alternator(full).phase_resistance_ohm)


def test_more_turns_than_fit_still_raise_the_voltage_and_are_called_overfilled():
    few, many = (t_preset(turns=turns, leg_width_m=None) for turns in (50, 150))
    assert many.volts_per_rpm == pytest.approx(3 * few.volts_per_rpm, rel=0.01)
    assert faults(solve_steady(wooden_with(many.spec)))["coil_overfilled"].severity == "error"


def test_a_weak_test_coil_asks_for_more_turns():
    expected = 10 / 43 * np.hypot(34.79e-3, 3 * 0.847e-3) * 6 * 4 * np.pi / np.sqrt(2)
    test = CoilTest(turns=10, rpm=120, volts=0.9 * expected)
    found = corrected_by_test_coil(T_PRESET, test)
    assert found.expected_v == pytest.approx(expected, rel=0.003)
    assert found.generator.turns == round(43 / 0.9)
    assert Alternator(found.generator).volts_per_rpm == pytest.approx(0.0803, rel=0.012)
    assert corrected_by_test_coil(found.generator, test).generator.turns == found.generator.turns
    with pytest.raises(InputError, match="too far off"):
        corrected_by_test_coil(T_PRESET, with_value(test, "volts", 0.1 * expected))


def test_the_design_can_be_built_stays_cool_and_gives_what_a_matched_generator_does():
    project = load_example("virya-2.02")  # whose side vane a stalled rotor fails to turn
    wishes = with_values(
        usual_wishes(project, 48), {"wire_standard": "awg", "coil_shape": "keyhole"}
    )
    design = design_alternator(project, wishes)
    results = windesigner.solve(with_value(project, "generator", design.generator))
    made = results.machine.generator.alternator
    assert (
        not design.warnings
        and made.coil_shape == "keyhole"
        and made.wire.stock_name.startswith("AWG")
    )
    assert {n.code for n in faults(results).values() if "generator" in n.field} <= {
        "load_disconnected",
        "short_brake",
    }

    def kwh(factor):
        other = with_turns(design.generator, round(factor * design.generator.turns))
        return solve_steady(with_value(project, "generator", other)).energy.kwh_per_year

    assert kwh(1) > max(kwh(0.8), kwh(1.25))


def test_too_few_magnets_are_told_so():
    project = wooden_with()
    design = design_alternator(
        project, with_values(usual_wishes(project), {"most_magnets": 16, "coil_shape": "keyhole"})
    )
    assert [each.code for each in design.warnings] == ["no_cool_alternator"]
    with pytest.raises(InputError, match="at least 8"):
        design_alternator(project, with_value(usual_wishes(project), "most_magnets", 6))


def test_the_wiring_bears_the_worst_case_and_the_json_has_the_curve():
    results = windesigner.solve(wooden_with(series_resistor_ohm=0.4))
    wiring, most = results.wiring, results.power_curve.fine.current_a.max()
    assert most < wiring.current_a < wiring.fuse_a / 1.5
    assert 1.2 * 24 / wiring.dump_load_ohm > wiring.current_a
    assert wiring.rectifier_v > 2 * np.sqrt(2) * 0.0803 * results.loads.worst_rpm
    (lost,) = (each for each in results.warnings if each.code == "load_disconnected")
    assert f"{results.gusts.size('rpm'):.0f} rpm" in lost.message and "can kill" in lost.message

    data = results_data(results)
    curve, power = data["generator_curve"], data["power_curve"]
    assert data["alternator"]["volts_per_rpm"] == pytest.approx(0.0803, rel=0.003)
    assert curve["rpm"][0] == 0 and curve["rpm"][-1] > results.loads.top_rpm
    shaft = np.interp(power["rpm"], curve["rpm"], curve["shaft_w"])
    assert shaft == pytest.approx(power["shaft_w"], rel=0.005, abs=0.1)


def test_no_speed_of_the_generator_curve_comes_twice():
    # Its range is then four times the cut-in speed, so that the two grids of speeds meet.
    curve = results_data(solve_steady(wooden_with(layout="one_rotor")))["generator_curve"]
    assert np.diff(curve["rpm"]).min() > 1e-3


@pytest.mark.parametrize(
    ("head", "dump_load", "severity"),
    [
        ("hinged_tail", False, "warning"),
        ("hinged_tail", True, "info"),
        ("fixed_tail", True, "warning"),
    ],
)
def test_a_lost_battery_is_a_warning_until_it_is_provided_for(head, dump_load, severity):
    project = with_value(
        wooden_with(BatteryGenerator(), dump_load=dump_load), "head", {"kind": head}
    )
    (lost,) = (n for n in windesigner.solve(project).warnings if n.code == "load_disconnected")
    assert (lost.severity, lost.danger) == (severity, severity == "warning")
