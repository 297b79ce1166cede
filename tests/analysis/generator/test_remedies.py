"""Each fault of a generator that an edit can cure offers that edit."""

import pytest

from tests.alternators import T_PRESET, wooden_with
from windesigner.analysis.chain import solve
from windesigner.analysis.remedies import cures_of
from windesigner.model.generator import BatteryGenerator, TableGenerator, TrackingGenerator
from windesigner.model.paths import with_values
from windesigner.text.units import Units, english

BOUGHT = BatteryGenerator(volts_per_rpm=0.11, phase_resistance_ohm=0.4, cable_section_mm2=16)
BUILT = with_values(T_PRESET, {"series_resistor_ohm": 0.4})
IRON = {"poles": 30, "phase_inductance_h": 0.01}
GEARED = {
    "gear_ratio": 4,
    "volts_per_rpm": 0.027,
    "phase_resistance_ohm": 0.025,
    "sticking_torque_nm": 0.25,
}
TOO_STRONG = {
    "series_resistor_ohm": 0,
    "cable_length_m": 1,
    "battery_resistance_ohm": 0,
    "magnet_thickness_m": 0.025,
    "turns": 42,
    "wire_diameter_m": 0.0015,
}
STIFF_WIRE = {"turns": 20, "wire_diameter_m": 0.0025, "wires_in_hand": 1}


def cures(project, code):
    results = solve(project)
    (notice,) = (each for each in results.warnings if each.code == code)
    assert 0 < len(english(notice.title)) <= 45
    return [cure.remedy for cure in cures_of(notice, results)]


def assert_offered(project, code, beginnings):
    labels = [english(each.label) for each in cures(project, code)]
    assert len(labels) == len(beginnings), labels
    assert all(map(str.startswith, labels, beginnings)), labels


@pytest.mark.parametrize(
    ("generator", "changes", "code", "labels"),
    [
        (
            BOUGHT,
            {"battery_voltage_v": 12},
            "load_stalls_rotor",
            ["Rewind to", "Charge a battery of 24 V", "Use a gear"],
        ),
        (
            BOUGHT,
            {"phase_resistance_ohm": 0.01},
            "load_stalls_rotor",
            ["Add a resistor", "Rewind to"],
        ),
        (
            BOUGHT,
            {"battery_voltage_v": 48},
            "rotor_races",
            ["Rewind to", "Charge a battery of 24 V", "Use a gear"],
        ),
        (BOUGHT, {"phase_resistance_ohm": 4}, "rotor_races", ["Use a matched"]),
        (BOUGHT, {"cable_section_mm2": 0.1}, "rotor_races", ["Use a cable", "Use a matched"]),
        (BOUGHT, IRON, "rotor_races", ["Use a matched"]),
        (
            BOUGHT,
            {"volts_per_rpm": 0.008, "phase_resistance_ohm": 0.004, "sticking_torque_nm": 0.002},
            "never_charges",
            ["Rewind to", "Use a matched"],
        ),
        (
            BUILT,
            {"battery_voltage_v": 6},
            "load_stalls_rotor",
            ["Wind", "Charge a battery of 12 V", "Redesign"],
        ),
        (
            BUILT,
            TOO_STRONG,
            "load_stalls_rotor",
            ["Use a series resistor", "Wind"],
        ),
        (
            BUILT,
            {"series_resistor_ohm": 8, "battery_voltage_v": 18},
            "rotor_races",
            ["Use a series resistor", "Redesign"],
        ),
        (BUILT, {"turns": 4}, "never_charges", ["Wind", "Redesign"]),
        (TableGenerator(), {"gear_ratio": 2.5}, "load_stalls_rotor", ["Use a gear"]),
        (TableGenerator(), {"gear_ratio": 0.4}, "rotor_races", ["Use a gear"]),
        (TrackingGenerator(), {"power_limit_w": 50}, "rotor_races", ["Use a controller"]),
        (BOUGHT, GEARED, "starts_late", ["Rewind it to do without"]),
        (
            BOUGHT,
            {"cable_section_mm2": 2.5},
            "cable_loss",
            ["Use a cable", "Rewind for a battery of 48 V"],
        ),
        (
            BUILT,
            {"cable_section_mm2": 1.5, "cable_length_m": 1},
            "cable_current",
            ["Use a cable", "Rewind for"],
        ),
        (
            BUILT,
            {"cable_section_mm2": 4, "cable_length_m": 1},
            "fuse_over_cable",
            ["Use a cable", "Rewind for"],
        ),
        (BOUGHT, {}, "load_disconnected", ["Fit a dump load"]),
        (BUILT, {"magnet_radius_m": 0.07}, "magnets_overlap", ["Put magnets"]),
        (BUILT, {"leg_width_m": 0.03}, "coils_overlap", ["Keep the legs", "Put magnets"]),
        (BUILT, {"turns": 55}, "coil_overfilled", ["Wind with", "Put magnets"]),
        (BUILT, {"disc_thickness_m": 0.005}, "disc_saturates", ["Use discs of 10 mm"]),
        (BUILT, {"clearance_m": 0.0005}, "tight_clearance", ["Leave 3 mm"]),
        (BUILT, STIFF_WIRE, "stiff_wire", ["Wind with wire of 3 ×"]),
        (
            BUILT,
            {"poles": 16, "coils": 6, "magnet_radius_m": 0.17},
            "poor_winding",
            ["Use 12 coils"],
        ),
        (
            BUILT,
            {"connection": "delta", "turns": 74, "wire_diameter_m": 0.00106},
            "delta_circles",
            ["Rewind it as a star"],
        ),
        (BUILT, {"coil_radius_m": 0.09}, "stator_on_hub", ["Put magnets"]),
        (BUILT, {"wire_diameter_m": 0.0009}, "stator_hot", ["Wind with", "Furl by", "Redesign"]),
        (
            BUILT,
            {"wire_diameter_m": 0.00118},
            "stator_hot_if_late",
            ["Wind with", "Furl by", "Redesign"],
        ),
    ],
)
def test_a_fault_of_the_generator_is_cured(generator, changes, code, labels):
    assert_offered(wooden_with(generator, **changes), code, labels)


@pytest.mark.parametrize(
    ("generator", "changes", "code", "labels"),
    [
        (BOUGHT, {"rotor.pitch_deg": -60}, "never_starts", ["Set the pitch to 0°"]),
        (BOUGHT, {"generator.sticking_torque_nm": 0.4}, "starts_late", ["Set the pitch"]),
        (BOUGHT, {"head": {"kind": "fixed_tail"}}, "winding_heat", ["Fit a tail", "Use a larger"]),
        (BOUGHT, {"head": {"kind": "fixed_tail"}}, "load_disconnected", ["Fit a tail"]),
        (BUILT, {"head": {"kind": "fixed_tail"}}, "stator_hot", ["Fit a tail"]),
    ],
)
def test_a_fault_that_involves_the_rotor_or_the_head_is_cured(generator, changes, code, labels):
    assert_offered(with_values(wooden_with(generator), changes), code, labels)


def test_ticking_the_dump_load_says_that_it_must_be_fitted():
    (remedy,) = cures(wooden_with(BOUGHT), "load_disconnected")
    assert "You must fit" in english(remedy.aside)


def test_wire_keeps_its_trade_size_in_inches():
    (remedy,) = cures(wooden_with(BUILT, **STIFF_WIRE), "stiff_wire")
    # Three strands of 1.44 mm have the section of one of 2.5 mm.
    assert Units("inch").say(remedy.label) == "Wind with wire of 3 × 1.4 mm"
