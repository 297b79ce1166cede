"""What one run does, and what it says of itself."""

import math
from dataclasses import replace

import numpy as np
import pytest

from tests.gusts_cases import NO_FRICTION, OWN, design, rig_of
from windesigner.analysis.gusts.events import Event, run_event, run_wind
from windesigner.analysis.gusts.rig import Rig
from windesigner.files.examples import load_example
from windesigner.jobs import CancelledError, Job
from windesigner.physics.gusts.parts import State
from windesigner.physics.gusts.stepping import Settled
from windesigner.physics.gusts.winds import WindHistory, steady_wind
from windesigner.text.units import english

VACUUM = NO_FRICTION | {"air.density_kg_m3": 0.01, "site": None}


def played(kind, name, changes=None, wind_m_s=8.4):
    return run_event(rig_of(design(kind, changes)), Event(name, wind_m_s))


def codes(run):
    return {notice.code for notice in run.warnings}


def moments(run):
    return {english(each.words): each.time_s for each in run.moments}


def dropped(changes):
    """The tail is let go from 60° in still air."""
    rig = rig_of(design("hinged tail", VACUUM | changes))
    return rig, rig.run("", steady_wind(0, 4), start=Settled(State(0, angle=math.radians(60))))


def fall_j(rig):
    """The weight's moment is m·g·L·sin ε·sin γ, so the fall is its integral."""
    tail = rig.head.vane
    low, high = np.radians(tail.rest_swing_deg + np.array([0, 60]))
    return tail.greatest_weight_moment_nm * (math.cos(low) - math.cos(high))


def test_the_stop_of_a_held_head_takes_the_energy_of_the_fall():
    rig, run = dropped({"dynamics.head_inertia_kg_m2": 1e8})
    (blow,) = run.blows
    assert not blow.upper and blow.energy_j == pytest.approx(fall_j(rig), rel=0.01)
    assert run.vane_angle_deg.min() == 0 == run.vane_angle_deg[-1]


def test_a_free_head_recoils_and_is_still_again_once_the_tail_is():
    """Nothing outside acts about the tower, so the angular momentum stays zero."""
    rig, run = dropped({})
    assert run.size("yaw_rate_deg_s") > 30
    assert abs(run.yaw_rate_deg_s[-1]) < 0.01 * run.size("yaw_rate_deg_s")
    assert run.hardest_blow.energy_j == pytest.approx(fall_j(rig), rel=0.01)


def test_friction_in_the_hinge_takes_its_moment_times_the_angle():
    rig, run = dropped({"dynamics.head_inertia_kg_m2": 1e8, "dynamics.hinge_friction_nm": 2.0})
    assert run.hardest_blow.energy_j == pytest.approx(fall_j(rig) - 2 * math.pi / 3, rel=0.01)


def test_friction_about_the_tower_stops_a_head_where_its_energy_is_spent():
    inertias = {"dynamics.head_inertia_kg_m2": 9.0, "dynamics.vane_inertia_kg_m2": 1.0}
    rig = rig_of(design("fixed tail", VACUUM | inertias | {"dynamics.yaw_friction_nm": 5.0}))
    run = rig.run("", steady_wind(0, 4), start=Settled(State(0, yaw_rate=1.0)))
    assert math.radians(run.yaw_deg[-1]) == pytest.approx(0.5 * 10 / 5, rel=0.01)


def test_a_strong_gust_names_its_moments_in_their_order():
    light = OWN | {"head.swing_deg": 50.0, "head.hinge_tilt_deg": 25.0}
    run = played("hinged tail", "gust", light, 7.0)
    at = moments(run)
    assert at["Tail lifts"] < at["Hits its stop"] < at["Drops back"]
    assert at["Tail lifts"] < at["Top speed"] and at["Gust peaks"] == 8
    assert run.vane_angle_deg.max() == pytest.approx(50)
    assert run.rpm.max() == pytest.approx(run.size("rpm"), rel=0.002)


def test_a_heavier_rotor_gains_less_speed_and_a_heavier_head_lets_it_gain_more():
    usual = played("side vane", "gust", OWN).size("rpm")
    rotor = played("side vane", "gust", OWN | {"dynamics.rotor_inertia_kg_m2": 100.0})
    head = played("side vane", "gust", OWN | {"dynamics.head_inertia_kg_m2": 1000.0})
    assert rotor.size("rpm") < 0.95 * usual < 1.05 * usual < head.size("rpm")


def test_the_wind_s_turn_first_raises_the_yaw_and_the_head_then_follows():
    away, back = (played("fixed tail", name) for name in ("direction", "direction-back"))
    assert away.yaw_deg.max() > 5 and back.yaw_deg.min() < -5
    turned = np.trapezoid(away.yaw_rate_deg_s, away.time_s)
    assert turned == pytest.approx(-away.wind_direction_deg[-1], abs=0.5)


@pytest.mark.parametrize(("blades", "times_blades"), [(3, 1), (2, 2)])
def test_the_gyroscopic_moment_of_two_blades_pulses_to_twice_its_mean(blades, times_blades):
    run = played("fixed tail", "direction", {"rotor.blades": blades})
    machine, at = run.machine, run.peaks["gyroscopic_nm"]
    discs = (
        machine.hub.inertia_kg_m2 - machine.rotor.inertia_kg_m2 + machine.generator.inertia_kg_m2
    )
    momentum = (discs + times_blades * machine.rotor.inertia_kg_m2) * at.rpm * math.pi / 30
    assert at.gyroscopic_nm == pytest.approx(momentum * math.radians(abs(at.yaw_rate_deg_s)))


def test_a_lost_load_gives_no_power_and_leads_to_the_free_running_speed():
    rig = rig_of(
        design("hinged tail", OWN | {"generator.sticking_torque_nm": 0.0}), steady_forces=True
    )
    run, loads = run_event(rig, Event("lost-load", 8.4)), rig.results.loads
    lost = run.time_s > moments(run)["Load lost"]
    assert run.electrical_w[~lost].min() > 0 == run.electrical_w[lost].max()
    free = np.interp(8.4, loads.wind_speed_m_s, loads.free.rpm)
    assert run.rpm[-1] == pytest.approx(free, rel=0.01)
    top = run.peaks["rpm"]
    assert top.peak_volts == pytest.approx(rig.generator.peak_volts(np.array(top.rpm)))


@pytest.mark.parametrize("changes", [{}, OWN])
def test_a_start_ends_on_the_power_curve(changes):
    rig = rig_of(design("hinged tail", changes), steady_forces=True)
    run, steady = run_event(rig, Event("start", 7.0)), rig.results.power_curve.fine
    assert run.rpm[0] == 0 and 0 < moments(run)["Output"] < moments(run)["Up to speed"]
    assert run.rpm[-1] == pytest.approx(np.interp(7, steady.wind_speed_m_s, steady.rpm), rel=0.01)


def test_it_starts_in_the_starting_wind_and_not_below():
    rig = rig_of(design("fixed tail", {"generator.sticking_torque_nm": 1.0}))
    wind_m_s = rig.results.power_curve.starting_wind_m_s
    below, above = (run_event(rig, Event("start", share * wind_m_s)) for share in (0.95, 1.1))
    assert below.rpm.max() == 0 and "run_does_not_start" in codes(below)
    assert "Up to speed" in moments(above) and "run_does_not_start" not in codes(above)


def test_a_coasting_rotor_slows_in_a_calm_and_never_turns_backwards():
    wind = WindHistory(np.array([0, 1, 200.0]), np.array([8, 0, 0.0]), np.zeros(3))
    run = run_wind(rig_of(design("fixed tail")), "calm", wind)
    assert (np.diff(run.rpm) <= 1e-6).all() and run.rpm[-1] == 0 and not run.failed


def test_a_rotor_stops_and_starts_again_in_light_turbulence():
    run = played("hinged tail", "turbulence", wind_m_s=2.6)
    stops = np.count_nonzero((run.rpm[1:] == 0) & (run.rpm[:-1] > 0))
    assert not run.failed and stops > 0 and run.rpm.min() == 0


def test_with_no_head_the_rotor_faces_the_wind_and_the_run_says_so():
    run = played("hinged tail", "direction", {"head": None})
    assert not run.yaw_deg.any() and np.ptp(run.rpm) < 0.005 * run.rpm[0]
    assert "run_without_head" in codes(run)


def test_with_no_generator_the_rotor_runs_free_and_the_run_says_so():
    rig = rig_of(design("hinged tail", OWN | {"generator": None}), steady_forces=True)
    run, loads = run_event(rig, Event("lost-load", 8.0)), rig.results.loads
    assert run.rpm[0] == pytest.approx(np.interp(8, loads.wind_speed_m_s, loads.free.rpm), rel=0.01)
    assert not run.electrical_w.any() and "Load lost" not in moments(run)
    assert "run_without_generator" in codes(run)


def test_a_darrieus_rotor_settles_on_its_power_curve():
    rig = rig_of(load_example("h-darrieus-1.5"))
    wind = WindHistory(np.array([0, 2, 150.0]), np.array([7, 8, 8.0]), np.zeros(3))
    run, steady = run_wind(rig, "step", wind), rig.results.power_curve.fine
    assert run.rpm[-1] == pytest.approx(np.interp(8, steady.wind_speed_m_s, steady.rpm), rel=0.01)
    assert "Darrieus" in run.warnings[0].message and not run.gyroscopic_nm.any()


def test_a_darrieus_rotor_starts_by_itself_only_in_enough_wind():
    rig = rig_of(load_example("h-darrieus-1.5"))
    wind_m_s = rig.results.power_curve.starting_wind_m_s
    weak, strong = (run_event(rig, Event("start", share * wind_m_s)) for share in (0.5, 1.3))
    assert "run_does_not_start" in codes(weak) and "Up to speed" in moments(strong)


def test_kd213_s_equations_give_way_to_the_continuous_model():
    run = played("side vane", "gust", {"head.model": "kd213"})
    assert "run_on_other_curve" in codes(run)
    assert run.yaw_deg == pytest.approx(played("side vane", "gust").yaw_deg, abs=0.01)


def test_wind_from_behind_is_flagged_and_the_head_comes_round():
    wind = WindHistory(np.array([0, 0.2, 30]), np.full(3, 7.0), np.array([0, 150, 150.0]))
    run = run_wind(rig_of(design("fixed tail")), "veer", wind)
    assert "run_wind_behind" in codes(run) and abs(run.yaw_deg[-1]) < 0.5


def test_a_motion_too_quick_to_follow_fails_by_name():
    run = played("hinged tail", "gust", {"dynamics.rotor_inertia_kg_m2": 1e-6})
    assert run.failed and "too quick" in run.warnings[0].message
    assert np.isnan(run.rpm[-1]) and math.isnan(run.size("rpm")) and np.isfinite(run.wind_m_s).all()


def test_a_force_that_is_not_known_fails_by_name():
    results = rig_of(design("hinged tail")).results
    curves = replace(results.curves, by_wind=None, ct=np.full_like(results.curves.ct, np.nan))
    run = run_event(Rig(replace(results, curves=curves)), Event("gust", 8.0))
    assert run.failed and run.warnings[0].code == "run_failed"


def test_a_run_can_be_cancelled():
    job = Job(lambda fraction, _: job.cancel())
    with pytest.raises(CancelledError):
        rig_of(design("hinged tail")).run("", steady_wind(8.0, 600), job)
