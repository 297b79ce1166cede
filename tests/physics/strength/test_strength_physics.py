"""Beams, joints and the load model against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

from tests.validation.strength_cases import STATIONS, even_blade
from windesigner.physics.darrieus.shapes import BladeCurve
from windesigner.physics.strength import joints
from windesigner.physics.strength.beam import nodes_between
from windesigner.physics.strength.guyed_mast import GuyedMast
from windesigner.physics.strength.hooped_blade import HoopedBlade
from windesigner.physics.strength.load_model import SimplifiedLoadModel, wood_fatigue_range_mpa
from windesigner.physics.strength.sections import Round, Sections


def near(value, percent=0.5):
    return pytest.approx(value, rel=percent / 100)


def downwind(load):
    return np.array([[load * np.ones(STATIONS), np.zeros(STATIONS)]])


def test_a_turned_bar_has_the_stress_of_both_its_bendings():
    width, thick, angle = 8.0, 2.0, math.radians(25)
    bar = np.array([(-1, -1), (-1, 1), (1, 1), (1, -1)]) * [thick / 2, width / 2] + [3, 5]
    turn = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    section = Sections((bar @ turn)[None])
    weak, strong = width * thick**2 / 6, thick * width**2 / 6
    assert section.moduli[0] == near([weak, strong])
    greatest = section.stress_per_moment[0, 0].max()
    assert greatest == near(math.cos(angle) / weak + math.sin(angle) / strong)


def test_a_standing_blade_is_a_plain_cantilever():
    blade = even_blade(0.2, 1.2, stiffness=50)
    moments, deflections = blade.steady(np.zeros(1), downwind(10))
    assert moments[0, 0, 0] == near(10 / 2)
    assert deflections[0, 0, -1] == near(10 / (8 * 50))
    assert blade.first_mode[0] == near(3.516 * math.sqrt(50))


def test_a_fast_blade_hangs_like_a_rope_at_the_slope_of_load_over_pull():
    blade, speed = even_blade(stations=200), 150.0
    load = np.array([[blade.r_m, 0 * blade.r_m]])
    _, deflections = blade.steady(np.array([speed]), load)
    slope = np.diff(deflections[0, 0, [100, 150]]) / np.diff(blade.r_m[[100, 150]])
    assert slope == near(1 / speed**2)


def test_the_pull_bends_a_stiff_coned_blade_back_and_leaves_one_swept_from_the_axis_alone():
    blade = even_blade(stiffness=1e9)
    blade = replace(blade, centre_m=np.column_stack([0.1 * blade.r_m, 0.1 * blade.r_m]))
    moments, _ = blade.steady(np.array([10.0]), downwind(0))
    assert moments[0, 0, 0] == near(-0.1 * 10**2 / 3)
    assert moments[0, 1, 0] == pytest.approx(0, abs=1e-9)


def test_a_rigid_blade_that_yaws_has_the_gyroscopic_moment_and_a_soft_one_less():
    speed, chord = np.array([20.0]), np.full(STATIONS, 0.1)
    rigid, _ = even_blade(stiffness=1e9).yawing(speed, chord, 0.0)
    assert rigid[0, 0] == near(2 * 20 / 3)
    soft, _ = even_blade(stiffness=0.3).yawing(speed, chord, 1.2)
    assert soft[0, 0] < 0.6 * rigid[0, 0]


def hoop(radius, height, struts=(), held=False, bending=1e3):
    ones = np.ones_like(height)
    return HoopedBlade(radius * ones, height, 2 * ones, bending * ones, 1e9 * ones, struts, held)


def test_a_straight_darrieus_blade_is_a_beam_with_overhangs():
    height = nodes_between([0, 0.4, 1], 20)
    strut = int(np.abs(height - 0.4).argmin())
    spun = hoop(0.5, height, (strut,)).spun(np.array([30.0]), np.full((1, height.size), 100.0))
    load = 2 * 30**2 * 0.5 + 100
    assert abs(spun.moment_nm[0, strut]) == near(load * 0.6**2 / 2)
    assert abs(spun.moment_nm[0, 0]) == near(load * (0.6**2 - 0.4**2) / 2)
    assert spun.strut_n[0] == near([load])
    alone = hoop(0.5, height, (0,)).spun(np.array([30.0]), np.full((1, height.size), 100.0))
    assert alone.strut_n[0] == near([2 * load])


def test_a_troposkien_is_pulled_and_not_bent_as_a_parabola_is():
    at, found = np.linspace(0, 1, 41), {}
    for shape in ("troposkien", "parabola"):
        blade = hoop(BladeCurve(shape, 1, 2, 0.1, 0.1).radius_at(at), at, held=True)
        found[shape] = blade.spun(np.array([10.0]), np.zeros((1, at.size)))
    rope, bow = found.values()
    assert np.abs(rope.moment_nm).max() < 0.03 * np.abs(bow.moment_nm).max()
    # Along a spinning rope the pull falls by μΩ²r²/2.
    assert rope.pull_n[0, -1] - rope.pull_n[0, 0] == near(2 * 10**2 / 2, 2)
    assert rope.end_n[0] == near(rope.pull_n[0, -1])


def test_a_mast_held_at_its_top_buckles_and_sags_as_a_pinned_strut():
    pipe = Round(0.06, 0.003)
    mast = GuyedMast(6.001, pipe, 2e11, 4.0, 0.0, np.array([6.0]), 5.0, 1e9)
    euler = math.pi**2 * 2e11 * pipe.second_moment / 6**2
    weightless = replace(mast, mass_kg_m=0.0)
    assert weightless.buckling_factor(np.full(mast.z_m.size, 1000.0)) == near(euler / 1000)
    assert mast.lying_moment_nm() == near(4 * 9.81 * 6**2 / 8)
    twisted = mast.bent(np.zeros(1), np.array([60.0]), np.zeros(1))
    assert twisted.reactions_n[0] == near([10])


def test_bolts_share_a_moment_by_their_levers():
    moment, row = np.array([30.0]), np.array([0.01, 0.03])
    assert joints.prying_n(moment, row, (0, 0.04)) == near([30 * 0.03 / (0.01**2 + 0.03**2)])
    pair = np.array([(0.0, 0.0), (0.0, 0.1)])
    assert joints.shearing_n(np.array([100.0]), moment, pair) == near([50 + 300])
    in_line = joints.shearing_n(np.array([800.0]), moment, pair[:, ::-1])
    assert in_line == near([math.hypot(400, 300)])
    assert joints.bolt_stress_pa(0.01, 5800.0, 0.0) == near(100e6)


def test_two_blades_put_four_times_one_blades_gyroscopic_moment_on_the_shaft():
    model = SimplifiedLoadModel(2, 1, 50, 60, 0, 10, 7, 50, 1, 0.5, 0.3, 0.1, 0, 0.1, 0)
    assert model.yawing(1).bending_nm == near(4 * 50 * 0.3)
    assert model.yawing(1).flap_nm == near(2 * 50 * 0.3)
    assert wood_fatigue_range_mpa(41.5, 1e10) == near(14.9)
