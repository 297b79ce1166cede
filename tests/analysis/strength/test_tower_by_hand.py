"""Towers that statics can solve: one level of guys, or a pipe too stout to bend."""

import math

import numpy as np
import pytest

from tests.analysis.strength.by_hand import (
    H_ROTOR,
    PLANK,
    G,
    case,
    machine,
    named,
    near,
    stopped,
    tube,
)
from windesigner.analysis.tower.check import TowerCheck
from windesigner.machine.tower import tower_of

# 10 m high, with guys of 10 m from a height of 8 m to anchors at 6 m.
TOWER = {
    "kind": "guyed_pipe",
    "pipe_diameter_m": 0.1,
    "pipe_wall_m": 0.005,
    "guy_heights_m": [8],
    "anchor_radius_m": 6,
    "guy_diameter_m": 0.005,
    "pretension": 0,
    "head_mass_kg": 100,
    "gin_pole_m": 6,
    "gin_pole_diameter_m": 0.0603,
    "winch_distance_m": 4.5,
}
AREA, SECOND, MODULUS = tube(0.1, 0.005)
KG_M = 7850 * AREA
ROPE_N, ROPE_EA = 0.33 * 5**2 * 1770, 100e9 * 0.45 * 0.005**2
SPRING_N_M = ROPE_EA * 6**2 / 10**3
STOUT = {"pipe_diameter_m": 1.0, "pipe_wall_m": 0.002}
STOUT_KG_M = 7850 * tube(1.0, 0.002)[0]


def check(*cases, height=10.0, project=H_ROTOR, **changes):
    """A Darrieus rotor stands on the tower's axis, so its weight does not bend the top."""
    site = {"kind": "weibull", "hub_height_m": height}
    tower = tower_of(machine(project, {"site": site, "tower": TOWER | changes}))
    return TowerCheck.of(tower, cases or (stopped(),))


def drag_pa(wind):
    return 1.3 * 1.2 / 2 * wind**2


@pytest.mark.parametrize(
    ("force", "wind", "pretension"), [(2000, 0, 0), (0, 40, 0), (0, 0, 0.1), (1000, 30, 0.05)]
)
def test_a_guy_and_its_anchor_hold_the_moment_about_the_foot(force, wind, pretension):
    found = check(stopped(top_force_n=force, wind_m_s=wind), pretension=pretension)
    drag = drag_pa(wind)
    # Half the drag of two guys across the wind, and of two that lean along it at sin = 0.8.
    level = (force * 10 + drag * 0.1 * 10**2 / 2) / 8 + drag * 0.005 * 10 * (1 + 0.8**3)
    tension = level * 10 / 6 + pretension * ROPE_N
    guys = named(found.reserves, "guys")
    assert (guys.load, guys.bears, guys.margin) == near((tension, ROPE_N, ROPE_N / tension / 3))
    assert found.most("anchor_uplift_n") == near(0.8 * tension)
    assert found.most("anchor_level_n") == near(0.6 * tension)
    # With the wind between two anchors, two guys pull with 1/√2 of that force each.
    foot = G * (100 + 10 * KG_M) + math.sqrt(2) * level * 8 / 6 + 4 * 0.8 * pretension * ROPE_N
    assert named(found.reserves, "pipe_buckling").load == near(foot)


def test_the_rotor_s_gyroscopic_moment_and_torque_reach_the_guys():
    found = check(
        stopped(), case(top_force_n=10), case(gyroscopic_nm=800, torque_nm=600), project=PLANK
    )
    assert named(found.reserves, "guys").load == near(1000 / 8 * 10 / 6)


def test_two_levels_share_the_moment_on_a_stout_pipe_by_their_stiffness():
    found = check(stopped(top_force_n=2000), guy_heights_m=[4.5, 8], **STOUT)
    heights, lengths = np.array([4.5, 8]), np.array([7.5, 10])
    springs = ROPE_EA * 6**2 / lengths**3
    level = 2000 * 10 * springs * heights / (springs @ heights**2)
    assert named(found.reserves, "guys").load == near(max(level * lengths / 6))
    assert found.most("anchor_level_n") == near(level.sum())
    assert found.most("anchor_uplift_n") == near(level @ heights / 6)


def test_a_stout_pipe_topples_and_sways_on_its_guys_as_a_rigid_bar():
    found = check(stopped(top_force_n=3000), head_mass_kg=500, **STOUT)
    pulled = math.sqrt(2) * 3000 * 10 / 6
    compression = G * (500 + 2 * STOUT_KG_M) + pulled  # just under the guys
    # Leaning by θ, the guys restore k·h²·θ, and each load P at a height z overturns with P·z·θ.
    factor = SPRING_N_M * 8**2 / (G * (500 * 10 + STOUT_KG_M * 10**2 / 2) + pulled * 8)
    buckling = named(found.reserves, "pipe_buckling")
    assert (buckling.reserve, buckling.margin) == near((factor, factor / 2.5))
    area, _, modulus = tube(1.0, 0.002)
    stress = compression / area + 3000 * 2 / modulus / (1 - 1 / factor)
    assert 1e6 * named(found.reserves, "pipe").load == near(stress)
    hertz = math.sqrt(SPRING_N_M * 8**2 / (500 * 10**2 + STOUT_KG_M * 10**3 / 3)) / (2 * math.pi)
    assert found.frequencies_hz[0] == near(hertz)
    assert found.taut_frequencies_hz[0] == near(math.sqrt(2) * hertz)


def test_a_slender_pipe_that_is_guyed_at_its_top_is_euler_s_strut():
    sizes = {"guy_heights_m": [10], "anchor_radius_m": 7.5, "guy_diameter_m": 0.01}
    found = check(stopped(wind_m_s=40), height=10.1, head_mass_kg=1000, **sizes)
    per_m = drag_pa(40) * 0.1
    level = per_m * 10.1**2 / 2 / 10 + drag_pa(40) * 0.01 * 12.5 * (1 + 0.8**3)
    # Its own weight counts as if half of it stood on top (Timoshenko and Gere).
    compression = G * (1000 + 5.1 * KG_M) + math.sqrt(2) * level * 10 / 7.5
    # By Rayleigh's quotient, a load on a short overhang c counts 2c/l more.
    factor = math.pi**2 * 210e9 * SECOND / 10**2 / (compression + G * 1000 * 2 * 0.1 / 10)
    assert named(found.reserves, "pipe_buckling").reserve == near(factor)
    stress = compression / AREA + per_m * 10**2 / 8 / MODULUS / (1 - 1 / factor)
    pipe = named(found.reserves, "pipe")
    assert (1e6 * pipe.load, pipe.bears, pipe.margin) == near(
        (stress, 195, 195e6 / stress / (1.35 * 1.1))
    )


RAISING_NM = G * (100 * 10 + KG_M * 10**2 / 2)


def test_the_ropes_and_the_gin_pole_lift_the_level_tower():
    found = check()
    level = RAISING_NM / 6  # of both ropes, at the top of the pole
    assert found.raising_moment_nm == near(RAISING_NM)
    assert found.tower.raising.winch_n == near(level * 7.5 / 4.5)
    guy, tension = named(found.reserves, "lifting_guy"), level * 10 / 8
    assert (guy.load, guy.bears, guy.margin) == near((tension, ROPE_N, ROPE_N / tension / 5))
    pole, push = named(found.reserves, "gin_pole"), level * (6 / 8 + 6 / 4.5)
    euler = math.pi**2 * 210e9 * tube(0.0603, 0.0036)[1] / 6**2
    assert (pole.load, pole.bears, pole.margin) == near((push, euler, euler / push / 3))


def test_a_short_gin_pole_yields_before_it_buckles():
    pole = named(check(gin_pole_m=1).reserves, "gin_pole")
    assert pole.bears == near(195e6 * tube(0.0603, 0.0036)[0])


def test_the_level_pipe_bends_over_its_lifting_guy():
    stress = RAISING_NM / 6 / AREA + G * (100 * 2 + KG_M * 2**2 / 2) / MODULUS
    pipe = named(check().reserves, "pipe_raising")
    assert (1e6 * pipe.load, pipe.bears, pipe.margin) == near((stress, 195, 195e6 / stress / 2))


def test_an_anchor_must_hold_the_storm_or_twice_the_winch():
    assert check().anchor_loads_n == near((2 * RAISING_NM / 4.5, 2 * RAISING_NM / 6))
    assert check(stopped(top_force_n=8000)).anchor_loads_n == near((10_000 * 8 / 6, 10_000))
