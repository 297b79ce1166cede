"""The forces of a run beyond the steady balance's, and the machine as it might be built."""

import math
import subprocess
import sys

import numpy as np
import pytest

from tests.gusts_cases import HEADS, NO_FRICTION, OWN, design, rig_of, steady_gaps
from windesigner.analysis.gusts.events import Event, bare_run, weather_at
from windesigner.files.project_file import load
from windesigner.physics.gusts.lookup import cell_at, read
from windesigner.physics.gusts.motion import rates
from windesigner.physics.gusts.parts import State, Swinging, Wind
from windesigner.physics.gusts.stepping import Settled, rates_in
from windesigner.physics.gusts.winds import WindHistory, steady_wind
from windesigner.physics.gusts.yaw_damping import RIGID
from windesigner.physics.head.rotor_moment import self_orienting_coefficient


def blowing(speed, yaw_deg=0.0, across=0.0, up=0.0):
    return Wind(speed, math.radians(yaw_deg), speed, math.radians(yaw_deg), across, up)


def on_the_head(motion, state, wind):
    """The moment about the tower on a head so heavy that nothing else counts, with no vane."""
    head = motion.head._replace(inertia_kg_m2=1e12)
    heavy = motion._replace(head=head, vane=Swinging(inertia_kg_m2=1.0))
    return 1e12 * rates(heavy, state, wind, False)[0].yaw_rate


def test_the_compiled_equations_are_the_written_ones():
    motion, state = rig_of(design("side vane", OWN)).motion, State(25.0, 0.9, -0.4, 1.0, 0.3)
    written = rates(motion, state, blowing(14.0), True)[0]
    assert rates_in(motion, [state], 14, True)[0] == pytest.approx(written, rel=1e-12)


def test_the_self_orienting_moment_is_kragten_s_at_his_thrust_and_goes_with_stall():
    rig, wind = rig_of(design("hinged tail", OWN | NO_FRICTION)), blowing(10, 30)
    radius = rig.curves.radius_m
    best = rig.curves.best_tip_speed_ratio * 10 * math.cos(math.radians(30)) / radius
    running, stalled = (
        on_the_head(rig.variant(0.0).motion, State(spin), wind)
        - on_the_head(rig.motion, State(spin), wind)
        for spin in (best, best / 4)
    )
    thrust = rates(rig.motion, State(best), wind, False)[1].thrust_n
    kragten = self_orienting_coefficient(np.array(30)) * radius * thrust / (0.7 * 0.75)
    assert running == pytest.approx(rig.head.self_orienting_factor * kragten, rel=0.1)
    assert 0 <= stalled < 0.1 * running


def test_a_wind_that_rises_across_the_disc_bends_the_shaft_as_a_turn_of_rigid_blades_does():
    motion, state = rig_of(design("fixed tail", NO_FRICTION)).motion, State(50.0)
    head = motion.head._replace(hub_m=(0, 0))
    rigid = motion._replace(rotor=motion.rotor._replace(flapping=RIGID), head=head)
    turning = on_the_head(rigid, state._replace(yaw_rate=0.5), blowing(10))
    assert turning < -1 and on_the_head(rigid, state, blowing(10, across=0.5)) == pytest.approx(
        turning
    )
    readings = rates(rigid, state, blowing(10, across=0.3, up=0.4), False)[1]
    assert readings.air_moment_nm == readings.shaft_moment_nm == pytest.approx(-turning)


def test_the_pivot_s_friction_is_that_of_the_reactions_to_weight_thrust_and_torque():
    rig = rig_of(design("fixed tail", OWN))
    motion, pivot, frame = rig.motion, rig.inertias.head.pivot, rig.machine.frame
    state, wind = State(70.0, yaw_rate=0.2), blowing(14)
    found = on_the_head(motion.without_friction(), state, wind) - on_the_head(motion, state, wind)
    thrust, sense = rates(motion, state, wind, False)[1].thrust_n, motion.head.sense
    torque = read(motion.rotor.load_nm, cell_at(motion.rotor.load_nm, 70, 0), 0)
    # Moments about the pipe's top, by the right hand. This head has no vane, nor its weight's lean.
    moment = np.cross([0, 0, -frame.top_m], [thrust, 0, 0]) + np.array([sense * torque, 0, 0])
    moment -= np.cross([0, 0, 0.2], [sense * rig.inertias.gyroscopic_kg_m2 * 70, 0, 0])
    foot = np.array([moment[1], -moment[0]]) / frame.yaw_length_m
    load_n = pivot.weight_n + np.hypot(*foot) + np.hypot(thrust + foot[0], foot[1])
    radius = frame.yaw_pipe.diameter_m / 2 - frame.yaw_pipe.wall_m
    assert found == pytest.approx(0.1 * radius * load_n, rel=0.03) and load_n > 2 * pivot.weight_n


def test_typing_the_frictions_that_are_shown_changes_nothing():
    usual = rig_of(design("hinged tail", OWN))
    shown = {
        f"dynamics.{key}": getattr(usual.inertias.head, key)
        for key in ("yaw_friction_nm", "hinge_friction_nm")
    }
    first, second = (
        bare_run(rig, Event("gust", 12))
        for rig in (usual, rig_of(design("hinged tail", OWN | shown)))
    )
    assert first.rpm == pytest.approx(second.rpm, rel=1e-3)


def test_a_rusty_hinge_runs(shared):
    rig = rig_of(load(shared / "faults/designs/rusty_hinge.windproj"))
    for name in ("gust", "direction", "lost-load", "turbulence"):
        assert not bare_run(rig, Event(name, 16)).failed


@pytest.mark.parametrize("kind", ["side vane", "hinged tail"])
def test_seized_bearings_hold_and_the_rotor_is_not_turned_away(kind):
    seized = rig_of(design(kind, OWN | dict.fromkeys(NO_FRICTION, 1e6)))
    run, free = (bare_run(rig, Event("gust", 8)) for rig in (seized, rig_of(design(kind, OWN))))
    assert np.ptp(run.yaw_deg) < 0.01 and np.ptp(run.vane_angle_deg) < 0.01
    assert run.size("rpm") > 1.1 * free.size("rpm")


def test_under_less_than_its_friction_a_hinge_creeps_at_its_share_of_two_degrees_a_second():
    rig = rig_of(
        design(
            "side vane", {"dynamics.hinge_friction_nm": 100.0, "dynamics.head_inertia_kg_m2": 1e8}
        )
    )
    run = rig.run("", steady_wind(0, 3), start=Settled(State(0, angle=math.radians(60))))
    weight_nm = rig.head.vane.weight_moment_nm(run.vane_angle_deg[20])
    assert run.vane_angle_deg[10] - run.vane_angle_deg[30] == pytest.approx(
        4 * weight_nm / 100, rel=0.01
    )


@pytest.mark.parametrize("error_deg", [-2.0, 2.0])
@pytest.mark.parametrize("name", ["gust", "lost-load"])
def test_a_carving_error_acts_as_that_pitch_does(error_deg, name):
    usual, pitched = (
        rig_of(design("hinged tail", OWN | each)) for each in ({}, {"rotor.pitch_deg": error_deg})
    )
    drawn, found, whole = (
        bare_run(rig, Event(name, 12)) for rig in (usual, usual.variant(1.0, error_deg), pitched)
    )
    for peak in ("rpm", "thrust_n"):
        assert found.size(peak) == pytest.approx(whole.size(peak), rel=0.02)
    assert abs(whole.size("rpm") / drawn.size("rpm") - 1) > 0.04


def test_a_share_of_the_self_orienting_moment_acts_as_that_factor_does():
    usual = rig_of(design("hinged tail", OWN))
    factor = {"head.self_orienting_factor": 1.25 * usual.head.self_orienting_factor}
    found, whole = (
        bare_run(rig, Event("gust", 12))
        for rig in (usual.variant(1.25), rig_of(design("hinged tail", OWN | factor)))
    )
    assert found.rpm == pytest.approx(whole.rpm, rel=1e-3) and usual.variant() is usual


@pytest.mark.parametrize("kind", HEADS)
@pytest.mark.parametrize("wind_m_s", [5, 11, 22])
def test_a_run_begins_settled(kind, wind_m_s):
    run = rig_of(design(kind, OWN)).variant(1.25, 2.0).run("", steady_wind(wind_m_s, 10))
    assert np.ptp(run.yaw_deg) < 0.2 and np.ptp(run.rpm) < 0.005 * run.rpm[0]


def test_before_it_furls_a_run_settles_on_the_steady_curves():
    for kind in HEADS:
        yaw_deg, speed = steady_gaps(kind, 5)
        assert abs(yaw_deg) < 0.5 and abs(speed) < 0.01


def test_a_head_that_the_wind_leaves_behind_turns_right_round():
    rig = rig_of(design("fixed tail", {"dynamics.head_inertia_kg_m2": 1e8}))
    winds = (
        WindHistory(np.array([0, 9.0]), np.full(2, 8.0), np.array([0, to])) for to in (170.0, 190.0)
    )
    assert [rig.run("", wind.filled_in()).turns_round for wind in winds] == [False, True]


def test_an_uneven_wind_does_not_move_a_rotor_with_no_head():
    rig = rig_of(design("fixed tail", {"head": None}))
    wind = weather_at(rig.machine, 8).turbulence(1, 20)
    assert np.array_equal(rig.run("", wind).rpm, rig.run("", wind.uniform()).rpm)


def test_the_quick_solve_does_not_import_the_compiler():
    code = (
        "import sys, windesigner.cli, windesigner.analysis.gusts.rig;"
        "from windesigner.analysis.chain import solve_steady;"
        "from windesigner.files.examples import load_example;"
        "solve_steady(load_example('wooden-2.4')); sys.exit('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
