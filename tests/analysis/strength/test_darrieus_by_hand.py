"""The blades, struts, cleats, bolts and shaft of a Darrieus rotor, worked by hand."""

import math

import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.analysis.strength.by_hand import (
    H_ROTOR,
    H_ROTOR_KG,
    THREAD_M10_M2,
    G,
    case,
    named,
    near,
    pascals,
    reserve,
    stopped,
    strength,
    tube,
)

BLADE_W = 0.1 * 0.02**2 / 6
# From the blade's face at 990 mm, less the cleat's leg of 81 mm and the disc's radius of 122 mm.
STRUT_M = 0.787
STRUT_KG_M, STRUT_EI = 2700 * 0.05 * 0.01, 70e9 * 0.05 * 0.01**3 / 12
STRUT_NET_M2 = (0.05 - 0.011) * 0.01
FLAT_W, EDGE_W = 0.05 * 0.01**2 / 6, 0.01 * 0.05**2 / 6

# The outward load on a metre of blade: μ·Ω²·R, and ½ρW²·c·Cn with Cn = 2π·sin α up to 1.5.
outward = pytest.mark.parametrize(
    ("load", "per_m"),
    [
        pytest.param(case(speed=30), 900, id="spin"),
        pytest.param(stopped(wind_m_s=40), 0.6 * 40**2 * 0.1 * 1.5, id="storm"),
        pytest.param(case(speed=40, wind_m_s=30), 1600 + 0.6 * 50**2 * 0.1 * 1.5, id="stalled"),
        pytest.param(
            case(speed=40, wind_m_s=9), 1600 + 0.6 * 41**2 * 0.1 * 2 * math.pi * 9 / 41, id="lift"
        ),
    ],
)


@outward
def test_a_straight_blade_overhangs_its_struts(load, per_m):
    assert pascals(H_ROTOR, "blade", load) == near(per_m * 0.5**2 / 2 / BLADE_W)


def test_between_struts_that_are_far_apart_a_blade_bends_most_at_its_middle():
    moment = 900 * (0.9**2 - 0.1**2) / 2
    found = pascals(H_ROTOR, "blade", case(speed=30), {"rotor.struts.spread": 0.9})
    assert found == near(moment / BLADE_W)


@outward
def test_two_bolts_and_a_cleat_hold_half_of_a_blade(load, per_m):
    pull = per_m * 1
    assert pascals(H_ROTOR, "bolts", load) == near(math.sqrt(3) * pull / 2 / THREAD_M10_M2)
    # Flat bar of 40 × 6 mm, held square at both ends of the 10 mm between bend and washer.
    assert pascals(H_ROTOR, "cleats", load) == near(pull * 0.01 / 2 / (0.04 * 0.006**2 / 6))


@pytest.mark.parametrize(("speed", "torque"), [(0, 0), (0, 200), (20, 0), (150, 0), (60, 50)])
def test_a_strut_is_pulled_and_bent_both_ways(speed, torque):
    held = speed**2 * 1
    pull = held + STRUT_KG_M * speed**2 * 0.99**2 / 2
    # Half of the blade and, to err high, all of the strut hang at an end that is kept level.
    # A pull N shortens the lever from l/2 to tanh(k·l/2)/k, with k² = N/EI.
    k = math.sqrt(held / STRUT_EI)
    sag = G * (1 + STRUT_KG_M * STRUT_M) * (math.tanh(k * STRUT_M / 2) / k if k else STRUT_M / 2)
    driving = 2 * torque / 2  # one blade gives twice the mean torque, through its two struts
    stress = pull / STRUT_NET_M2 + sag / FLAT_W + driving / EDGE_W
    assert pascals(H_ROTOR, "struts", case(speed=speed, torque_nm=torque)) == near(stress)


def test_a_single_strut_is_a_cantilever_under_the_whole_blade():
    stress = G * (2 + STRUT_KG_M * STRUT_M) * STRUT_M / FLAT_W + 2 * 50 / EDGE_W
    found = pascals(H_ROTOR, "struts", case(torque_nm=50), {"rotor.struts.per_blade": 1})
    assert found == near(stress)


def test_the_storm_pushes_the_windward_struts_towards_euler_s_load():
    push, euler = 0.6 * 40**2 * 0.1 * 1.5, math.pi**2 * STRUT_EI / STRUT_M**2
    found = reserve(H_ROTOR, "windward_struts", stopped(wind_m_s=40))
    assert (1e6 * found.load, 1e6 * found.bears) == near((push / 5e-4, euler / 5e-4))
    assert pascals(H_ROTOR, "windward_struts", case(speed=30, wind_m_s=10)) == 0


@pytest.mark.parametrize(
    ("speed", "thrust", "torque"), [(0, 0, 0), (0, 500, 0), (50, 0, 0), (0, 0, 200), (40, 200, 300)]
)
def test_the_shaft_overhangs_its_upper_bearing(speed, thrust, torque):
    (area, _, modulus), mass = tube(0.0603, 0.0036), sum(H_ROTOR_KG.values())
    lever = 0.5 + 2 * 0.0603  # the bearing is two diameters below the lower disc
    direct = mass * G / area + (thrust + mass * 0.005 * 1 * speed**2) * lever / modulus
    stress = math.sqrt(direct**2 + 3 * (torque / (2 * modulus)) ** 2)
    found = pascals(H_ROTOR, "shaft", case(speed=speed, thrust_n=thrust, torque_nm=torque))
    assert found == near(stress)


def test_a_troposkien_pulls_on_its_ends_as_a_spinning_rope():
    """T = T₀·(1 + k·(R² − r²)) with k = μΩ²/2T₀, and T/T₀ is the secant of the rope's slope."""

    def half_height(k):  # ∫ dr/√((T/T₀)² − 1), with r = sin u
        return quad(lambda u: (2 * k + (k * math.cos(u)) ** 2) ** -0.5, 0, math.pi / 2)[0]

    k = brentq(lambda k: half_height(k) - 1, 0.1, 10)
    pull = 30**2 / (2 * k) * (1 + k * (1 - 0.14**2))  # it is cut off at its disc, near r = 0.14 m
    changes = {"rotor.shape": "troposkien", "rotor.struts.per_blade": 0}
    found = strength(H_ROTOR, case(speed=30), changes=changes)
    # A pinned end is not bent.
    assert 1e6 * found.blade.stress_mpa[1, -1] == near(pull / (0.1 * 0.02), 1)
    bolts = named([each.running for each in found.checks], "bolts")
    assert 1e6 * bolts.load == near(math.sqrt(3) * pull / 2 / THREAD_M10_M2, 1)
