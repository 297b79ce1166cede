import pytest

from windesigner.analysis.design_help.choices import first_ticked, tunable
from windesigner.analysis.design_help.links import with_linked
from windesigner.analysis.design_help.trials import try_values
from windesigner.files.examples import load_example
from windesigner.model.paths import with_values


def offered(name, **changes):
    project = with_values(load_example(name), {k.replace("__", "."): v for k, v in changes.items()})
    return {each.path for each in tunable(project)}


def test_a_quarter_more_volts_is_a_rewinding_with_the_turns_squared():
    project = load_example("virya-4.2")
    old = project.generator
    new = with_linked(project, {"generator.volts_per_rpm": 1.25 * old.volts_per_rpm}).generator
    assert new.phase_resistance_ohm == pytest.approx(1.5625 * old.phase_resistance_ohm, rel=1e-3)


def test_the_cable_follows_the_tower_and_the_boom_the_vane():
    project = load_example("wooden-2.4")
    changed = with_linked(project, {"site.hub_height_m": 18.0, "head.vane_radius_m": 1.0})
    assert changed.generator.cable_length_m == project.generator.cable_length_m + 6
    assert changed.head.boom_length_m == pytest.approx(1.15)


def test_nothing_measured_assumed_or_unbuyable_is_offered():
    measured = [{"tip_speed_ratio": ratio, "cp": 0.3} for ratio in (3, 5, 7)]
    paths = offered("virya-4.2", rotor__measured=measured)
    assert {"rotor.pitch_deg", "head.vane_thickness_m", "generator.volts_per_rpm"} <= paths
    assert not [path for path in paths if "measured" in path]
    assert not paths & {
        *("head.thrust_coefficient", "head.vane_density_kg_m3", "head.arm[0].diameter_m"),
        *("generator.phase_resistance_ohm", "generator.battery_voltage_v", "generator.gear_ratio"),
        *("generator.sticking_torque_nm", "generator.cable_length_m", "site.derating"),
    }


def test_a_part_whose_curve_is_given_is_left_alone():
    paths = offered("virya-2.02", rotor__curve_source="estimate", head__use_estimate=True)
    assert paths and not [path for path in paths if path.startswith(("rotor.", "head."))]


def test_an_alternator_is_tuned_by_its_turns():
    project = with_values(load_example("wooden-2.4"), {"generator": {"kind": "axial_flux"}})
    ticked = first_ticked(tunable(project))
    assert ticked == ["rotor.pitch_deg", "head.hinge_tilt_deg", "generator.turns"]


def test_limits_hold_for_the_design_loads():
    trial = try_values(load_example("wooden-2.4"), {})
    assert trial.figures["worst_rpm"] > trial.figures["top_rpm"]
