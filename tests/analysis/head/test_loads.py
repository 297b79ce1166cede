import math
from dataclasses import replace

import numpy as np
import pytest

from tests.head_cases import NO_BAND, notices, on_curves, virya, wooden
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.generator.matching import working_line
from windesigner.analysis.head.furling import analyse_furling
from windesigner.analysis.head.loads import analyse_head
from windesigner.analysis.head.pose import pose_at, solved_poses
from windesigner.files.results_json import results_data
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value, with_values
from windesigner.text.units import english

AREA_M2 = math.pi * 2.1**2


def at(loads, values, wind_m_s):
    return values[list(loads.wind_speed_m_s).index(wind_m_s)]


def test_loads_at_kd213s_balance_for_15_metres_a_second():
    """There δ is 60°, so the rotor feels 7.5 m/s."""
    loads = on_curves(with_value(virya(model="kd213"), "site.hub_height_m", 12.0)).loads
    loaded, thrust = loads.loaded, 0.7 * 0.6 * 7.5**2 * AREA_M2
    assert at(loads, loaded.thrust_n, 15) == pytest.approx(thrust, rel=0.005)
    assert at(loads, loaded.rpm, 15) == pytest.approx(30 * 8 * 7.5 / (math.pi * 2.1), rel=0.005)
    assert at(loads, loads.free.tip_speed_m_s, 15) == pytest.approx(12 * 7.5, rel=0.005)
    # In the wind's axes: thrust at 60°, side force at -30°, vane drag at 0°, arm drag at 15°.
    arm = 1.18 * 135 * math.sin(math.radians(105)) ** 2 * (1.528 * 0.0889 + 1.198 * 0.0603)
    forces = {60: thrust, -30: 135 * 0.01 * AREA_M2 * 0.866, 0: 0.171 * 135, 15: arm}
    total = sum(size * np.exp(1j * np.radians(angle)) for angle, size in forces.items())
    assert at(loads, loaded.tower_moment_nm, 15) == pytest.approx(12 * abs(total), rel=0.005)
    assert at(loads, loaded.arm_force_n, 15) == pytest.approx(arm, rel=0.005)


@pytest.mark.parametrize("project", [virya, wooden])
def test_in_every_turning_case_the_thrust_shown_is_the_one_that_holds_the_head(project):
    """With no other moment on the rotor, thrust times eccentricity is what the vane holds."""
    plain = project(self_orienting_factor=0, side_area_ratio=0)
    loads = on_curves(plain, loaded=0.55, free=0.3).loads
    chosen = np.isin(loads.wind_speed_m_s, (5, 10, 15, 27, 40))
    assert [english(case.thrust_model) for case in loads.cases[:-1]] == ["Ct 0.7", "own Ct"] * 2
    for case in loads.cases[:-1]:
        held = (case.vane_moment_nm + case.arm_moment_nm)[chosen]
        assert case.thrust_n[chosen] * plain.head.eccentricity_m == pytest.approx(held, rel=1e-5)


@pytest.mark.parametrize("free", [0.4, 0.9])
def test_with_the_constant_chosen_the_free_rotor_has_the_worse_of_two_balances(free):
    loads = on_curves(virya(), free=free).loads
    wind = loads.wind_speed_m_s
    normal = {
        ct: wind
        * np.cos(np.radians(analyse_furling(resolve(virya(thrust_coefficient=ct))).yaw_at(wind)))
        for ct in (0.7, free)
    }
    assert loads.free.tip_speed_m_s == pytest.approx(12 * np.max([*normal.values()], axis=0))
    thrusts = [ct * 0.6 * each**2 * AREA_M2 for ct, each in normal.items()]
    assert loads.free.thrust_n == pytest.approx(np.max(thrusts, axis=0))


def test_on_the_working_point_only_the_rotors_own_thrust_counts():
    loads = on_curves(virya(thrust_source="working_point")).loads
    unloaded = analyse_furling(resolve(virya(thrust_coefficient=0.9)))
    assert loads.free.yaw_deg == pytest.approx(unloaded.yaw_at(loads.wind_speed_m_s))


def test_the_stopped_rotor_faces_the_storm_and_can_be_the_worst_case():
    project = with_value(virya(), "site.storm_gust_m_s", 57.5)
    loads = on_curves(project, stopped=0.1).loads
    assert loads.wind_speed_m_s[-1] == 57.5 and not loads.stopped.rpm.any()
    assert loads.worst_thrust_n == pytest.approx(0.1 * 0.6 * 57.5**2 * AREA_M2)
    assert english(loads.worst_thrust_case) == "stopped, at 57.5 m/s"
    assert loads.worst_rpm == loads.top_free_rpm and english(loads.worst_rpm_case).startswith(
        "running free"
    )
    assert (loads.stopped.tower_moment_nm >= loads.stopped.thrust_n * loads.tower_height_m).all()
    mild = on_curves(with_value(project, "site.storm_gust_m_s", 30.0)).loads
    assert mild.wind_speed_m_s[-1] == 40


def test_with_no_head_the_worst_case_faces_the_storm():
    results = on_curves(with_values(virya(), {"head": None, "site.storm_gust_m_s": 50.0}))
    loads = results.loads
    assert loads.worst(loads.loaded.thrust_n) == pytest.approx((0.7 * 0.6 * 2500 * AREA_M2, 50))
    assert notices(results)["no_head"].danger and "loads_beyond_the_polars" in notices(results)


def test_a_wind_with_no_balance_leaves_the_worst_case_unknown():
    loads = on_curves(virya(side_area_ratio=0.06)).loads
    assert np.isfinite(loads.loaded.rpm[:10]).all() and math.isnan(loads.top_rpm)
    assert math.isnan(loads.worst_thrust_n) and "not known" in english(loads.worst_thrust_case)


def test_a_case_that_alone_has_no_balance_is_named():
    results = on_curves(with_value(virya(side_area_ratio=0.02), "site.storm_gust_m_s", 70.0))
    assert "case_no_balance" in notices(results) and math.isnan(results.loads.worst_rpm)


@pytest.mark.parametrize(
    ("project", "severity", "field"),
    [
        (lambda: virya(), "info", "eccentricity_m"),
        (lambda: virya(eccentricity_m=0.25), "warning", "eccentricity_m"),
        (lambda: virya(vane_thickness_m=0.15), "warning", "vane_thickness_m"),
        (lambda: virya(vane_stop_deg=75), "warning", "vane_stop_deg"),
        (lambda: wooden(swing_deg=85), "warning", "swing_deg"),
    ],
)
def test_loads_that_keep_rising_in_a_storm_are_traced_to_their_cause(project, severity, field):
    notice = notices(on_curves(with_values(project(), NO_BAND)))["storm_loads_rise"]
    assert (notice.severity, notice.field) == (severity, f"head.{field}")
    assert notice.danger == (severity == "warning")


def test_a_head_that_holds_the_loads_is_not_reported():
    assert notices(on_curves(wooden())).keys() == {"tail_not_measured", "head_trim"}


def test_a_rotor_that_pushes_less_than_the_head_assumes_is_reported():
    assert "head_thrust_differs" not in notices(on_curves(virya()))
    assert notices(on_curves(virya(), loaded=0.4))["head_thrust_differs"].severity == "warning"


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"thrust_source": "working_point"},
        {"use_estimate": True, "estimate": ({}, {"wind_speed_m_s": 10, "yaw_deg": 30})},
    ],
)
def test_drawing_balances_and_loads_give_one_thrust_for_one_state(changes):
    results = on_curves(virya(**changes), loaded=0.55)
    furling, loads = results.furling, results.loads
    drawn = pose_at(furling, 12)
    assert drawn.thrust_n == pytest.approx(at(loads, loads.cases[0].thrust_n, 12))
    assert english(drawn.thrust_model) == ("" if changes else "Ct 0.7")
    if not furling.follows_estimate:
        (listed,) = solved_poses(furling.calculated, furling.wind_speed_m_s == 12)
        assert listed.thrust_n == pytest.approx(drawn.thrust_n)


RELEASED_VIRYA_GENERATOR = {
    "kind": "battery",
    "sticking_torque_nm": 0.28,
    "volts_per_rpm": 0.212,
    "phase_resistance_ohm": 0.33,
    "cable_length_m": 30.0,
    "cable_section_mm2": 6.0,
    "battery_voltage_v": 48.0,
    "battery_resistance_ohm": 0.04,
}


def with_one_curve(project, pitch_deg):
    """The loads up to 40 m/s of a smooth blade with the Reynolds numbers of one wind."""
    changes = {"rotor.pitch_deg": pitch_deg, "rotor.blade.finish": "moulded"}
    project = with_values(project, {**changes, "site.storm_gust_m_s": 40.0})
    results = solve_steady(project)
    curves = replace(results.curves, by_wind=None)
    line = working_line(results.machine, curves, results.rotor_checks.starting)
    return analyse_head(results.machine, curves, line)[1]


def test_regression_pitch_raises_the_loads_that_a_constant_ct_showed_falling():
    """The figures were found with the first release, by solving each state with its own thrust."""
    released = with_value(virya(), "generator", RELEASED_VIRYA_GENERATOR)
    straight, pitched = (with_one_curve(released, pitch) for pitch in (0.0, 3.0))
    assert straight.top_thrust_n < pitched.top_thrust_n == pytest.approx(595, rel=0.02)
    # That release weighed only the boom, 3.35 kg at 0.5 m, and the vane, 2.16 kg at 1.1 m.
    light = wooden(tail_mass_kg=5.51, tail_centre_m=0.735)
    free = with_one_curve(light, 4.0).free
    assert (free.thrust_n.max(), free.rpm.max()) == pytest.approx((587, 2122), rel=0.02)
    assert with_one_curve(light, 0.0).worst_thrust_n == pytest.approx(391, rel=0.02)


def test_the_json_has_the_stopped_case():
    data = results_data(solve_steady(wooden()))["loads"]
    for key in ("stopped_thrust_n", "stopped_root_moment_nm", "stopped_tower_moment_nm"):
        assert len(data[key]) == len(data["wind_speed_m_s"]) and data[key][-1] > 0
