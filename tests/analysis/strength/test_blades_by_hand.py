"""Blades and strips as cantilevers, worked by hand: σ = N/A + M/W each way."""

import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp

from tests.analysis.strength.by_hand import (
    CENTRE_M,
    PIPE,
    PLANK,
    SHEET,
    TAIL,
    G,
    case,
    named,
    near,
    pascals,
    stopped,
    strength,
)
from windesigner.analysis.head.load_cases import FREE, LOADED

AREA, FLAP_W, EDGE_W = 0.1 * 0.02, 0.1 * 0.02**2 / 6, 0.02 * 0.1**2 / 6
PINE = {"workshop.blade_modulus_mpa": 10_000.0}
PINE_EI = 10e9 * 0.1 * 0.02**3 / 12
sections = pytest.mark.parametrize(("part", "r"), [("blade_root", 0.2), ("blade", 0.3)])


def weight_pa(r):
    """A level plank of 1 kg/m, bent edgewise. It is part of every case."""
    return G * (1.2 - r) ** 2 / 2 / EDGE_W


def gyroscopic_kg_m2(r):
    """2·∫ μ·s·(s − r) ds."""
    return 2 * ((1.2**3 - r**3) / 3 - r * (1.2**2 - r**2) / 2)


@sections
def test_a_plank_carries_its_weight(part, r):
    assert pascals(PLANK, part, case()) == near(weight_pa(r))


@sections
def test_a_stopped_plank_has_an_even_load(part, r):
    moment = 600 / 3 * (1.2 - r) ** 2 / 2  # 200 N/m on each of the three
    assert pascals(PLANK, part, stopped(thrust_n=600)) == near(moment / FLAP_W + weight_pa(r))


@sections
def test_the_thrust_of_a_running_plank_grows_with_the_radius(part, r):
    moment = 600 / 3 * (CENTRE_M - r)
    assert pascals(PLANK, part, case(thrust_n=600)) == near(moment / FLAP_W + weight_pa(r))


@sections
def test_the_torque_bends_a_plank_edgewise(part, r):
    moment = 126 / 3 / CENTRE_M * (CENTRE_M - r)
    assert pascals(PLANK, part, case(torque_nm=126)) == near(moment / EDGE_W + weight_pa(r))


@sections
def test_the_spin_pulls_a_plank(part, r):
    pull = 100**2 * (1.2**2 - r**2) / 2
    assert pascals(PLANK, part, case(speed=100)) == near(pull / AREA + weight_pa(r))


@sections
@pytest.mark.parametrize("air", [0.01, 10.0])
def test_yawing_adds_the_gyroscopic_moment_and_that_of_the_air_a_quarter_turn_apart(part, r, air):
    damping = math.pi * air * 0.1 * ((1.2**4 - r**4) / 4 - r * (1.2**3 - r**3) / 3)
    moment = 2 * 20 * math.hypot(gyroscopic_kg_m2(r), damping)
    pull = 20**2 * (1.2**2 - r**2) / 2
    found = pascals(PLANK, part, case(speed=20, yaw_rate_rad_s=2), {"air.density_kg_m3": air})
    assert found == near(moment / FLAP_W + pull / AREA + weight_pa(r))


@sections
def test_the_air_s_moment_on_the_shaft_bends_each_plank_once_a_turn(part, r):
    # Three blades with M·cos ψ about the axis give the shaft 3·M/2.
    moment = 2 * 90 / 3 / CENTRE_M * (CENTRE_M - r)
    assert pascals(PLANK, part, case(air_nm=90)) == near(moment / FLAP_W + weight_pa(r))
    assert pascals(PLANK, part, case(air_nm=-90)) == near(weight_pa(r))


def test_all_the_loads_meet_at_one_corner_of_a_plank():
    load = case(speed=40, thrust_n=60, torque_nm=126, yaw_rate_rad_s=0.2)
    flap = 20 * 0.64 + 0.2 * 40 * gyroscopic_kg_m2(0.2)
    stress = 40**2 * 0.7 / AREA + flap / FLAP_W + 50 * 0.64 / EDGE_W + weight_pa(0.2)
    assert pascals(PLANK, "blade_root", load, {"air.density_kg_m3": 0.01}) == near(stress)


def test_a_pitched_plank_takes_the_storm_square_to_its_chord():
    # The thrust is the downwind part of the pressure, on the root's 0.1 m and the blade's 0.9 m.
    # The root narrows a little towards the blade, which moves the answer by under 1 %.
    cos, sin = math.cos(math.radians(20)), math.sin(math.radians(20))
    per_m = 200 / (0.1 + 0.9 * cos)
    weight = G * 0.9**2 / 2 * (cos / EDGE_W + sin / FLAP_W)
    found = pascals(PLANK, "blade", stopped(thrust_n=600), {"rotor.pitch_deg": 20.0})
    assert found == near(per_m * 0.9**2 / 2 / FLAP_W + weight, 1)


def test_the_pull_bends_a_coned_plank_back():
    moment = 20**2 * math.sin(math.radians(5)) * gyroscopic_kg_m2(0.2) / 2
    stress = moment / FLAP_W + 20**2 * 0.7 / AREA + weight_pa(0.2)
    assert pascals(PLANK, "blade_root", case(speed=20), {"rotor.cone_deg": 5.0}) == near(stress)


def test_the_pull_relieves_a_plank_that_bends():
    """(EI·w″)″ − (N·w′)′ = q, solved by collocation for the slope."""

    def slopes(r, y):
        shear = 200 * (1.2**2 - np.maximum(r, 0.3) ** 2) / (1.2**2 - 0.3**2)
        return np.array([y[1] / PINE_EI, 80**2 * (1.2**2 - r**2) / 2 * y[0] - shear])

    r = np.linspace(0.2, 1.2, 101)
    moment = solve_bvp(slopes, lambda root, tip: [root[0], tip[1]], r, np.zeros((2, 101))).y[1, 0]
    assert moment < 0.7 * 200 * 0.64
    loads = strength(PLANK, case(speed=80, thrust_n=600), changes=PINE).blade
    assert loads.rigid_nm[1, 0] == near(200 * 0.64)
    stress = moment / FLAP_W + 80**2 * 0.7 / AREA + weight_pa(0.2)
    assert pascals(PLANK, "blade_root", case(speed=80, thrust_n=600), PINE) == near(stress)


def arc_pa(outer, inner, density, r, *, flap=0.0, edge=0.0, speed=0.0):
    """At the worse corner of a ring's sector of one radian, whose edges are in tension."""
    half, sin, cos = 0.5, math.sin(0.5), math.cos(0.5)
    area, quartic = half * (outer**2 - inner**2), (outer**4 - inner**4) / 4
    centroid = 2 / 3 * sin * (outer**3 - inner**3) / area
    flap_i, edge_i = quartic * (half + sin * cos) - area * centroid**2, quartic * (half - sin * cos)
    edge += G * density * area * (1.2 - r) ** 2 / 2
    corners = (
        flap * (centroid - a * cos) / flap_i + edge * a * sin / edge_i for a in (inner, outer)
    )
    return max(corners) + density * speed**2 * (1.2**2 - r**2) / 2


@sections
def test_a_pipe_blade_is_the_sector_of_a_ring(part, r):
    lever = CENTRE_M - r
    bent = arc_pa(0.1, 0.09, 2700, r, flap=100 * lever, edge=500 * lever)
    assert pascals(PIPE, part, case(thrust_n=300, torque_nm=1260)) == near(bent)
    assert pascals(PIPE, part, case(speed=50)) == near(arc_pa(0.1, 0.09, 2700, r, speed=50))


def test_a_sheet_blade_is_the_sector_of_a_ring():
    stress = arc_pa(0.101, 0.099, 7900, 0.3, flap=50 * 0.54, edge=100 * 0.54)
    assert pascals(SHEET, "blade", case(thrust_n=100, torque_nm=168)) == near(stress)


def test_a_strip_is_a_flat_bar_where_it_leaves_the_plates():
    weight = G * 7900 * 0.1 * (0.002 * 0.9 * 0.55 + 0.004 * 0.1 * 0.05)
    stress = 50 * 0.64 / (0.1 * 0.004**2 / 6) + (100 * 0.64 + weight) / (0.004 * 0.1**2 / 6)
    found = pascals(SHEET, "strip", case(thrust_n=100, torque_nm=168))
    assert found == near(stress)


def room(*cases, **changes):
    changes = PINE | {"head": TAIL | changes, "frame.yaw_pipe_diameter_m": 0.06}
    return strength(PLANK, *cases, changes=changes).clearance


def test_the_room_to_the_tower_is_set_against_a_cantilever_s_deflection():
    found = room(stopped(thrust_n=600), case(thrust_n=1500))
    gap = 0.4 - 0.06 / 2 - 0.02 / 2

    def at_tip(r):  # of the load at r: P·x²·(3L − x)/6EI
        return 500 * 2 * r / (1.2**2 - 0.3**2) * (r - 0.2) ** 2 * (3 - (r - 0.2)) / (6 * PINE_EI)

    even, growing = 200 / (8 * PINE_EI), quad(at_tip, 0.3, 1.2)[0]
    assert (found.stopped.load, found.stopped.bears) == near((even, gap))
    assert (found.running.load, found.running.bears) == near((growing, gap))
    assert (found.stopped.margin, found.running.margin) == near((gap / even, gap / growing / 1.485))
    assert gap + found.lacking_m == near(1.485 * growing)


def test_a_tilted_shaft_and_a_thick_tower_change_the_room():
    # The tip meets the tower's far side, 0.72 m beside the shaft and so 0.96 m below it.
    tilted = room(stopped(thrust_n=9000), shaft_tilt_deg=15, eccentricity_m=0.69)
    assert tilted.stopped.bears == near(0.36 + 0.96 * math.sin(math.radians(15)), 0.05)
    changes = PINE | {"head": TAIL, "tower": {"kind": "guyed_pipe", "pipe_diameter_m": 0.2}}
    thick = strength(PLANK, stopped(thrust_n=600), changes=changes).clearance
    assert thick.stopped.bears == near(0.4 - 0.1 - 0.01)


@pytest.mark.parametrize(("eccentricity", "passes"), [(1.228, True), (1.232, False)])
def test_a_tip_that_does_not_reach_the_tower_s_near_side_needs_no_room(eccentricity, passes):
    assert bool(room(stopped(thrust_n=600), eccentricity_m=eccentricity).reserves) == passes


def test_yawing_swings_the_tip_towards_the_tower():
    def at_tip(r):  # of the Coriolis load 2·μ·Ω·ω·r
        return 2 * 2 * 3 * r * (r - 0.2) ** 2 * (3 - (r - 0.2)) / (6 * PINE_EI)

    changes = PINE | {"head": TAIL, "air.density_kg_m3": 0.01}
    found = strength(PLANK, case(speed=2, yaw_rate_rad_s=3), changes=changes).clearance
    assert found.running.load == near(quad(at_tip, 0.2, 1.2)[0])


def test_the_air_s_moment_swings_the_tip_towards_the_tower():
    def at_tip(r):  # of a load k·r whose moment about the axis is 2·M/3
        k = 2 * 30 / 3 / ((1.2**3 - 0.3**3) / 3)
        return k * r * (r - 0.2) ** 2 * (3 - (r - 0.2)) / (6 * PINE_EI)

    found = strength(PLANK, case(air_nm=30), changes=PINE | {"head": TAIL}).clearance
    assert found.running.load == near(quad(at_tip, 0.3, 1.2)[0])


def test_a_plank_flaps_as_a_uniform_cantilever():
    (flapping,) = strength(PLANK, case(speed=10), changes=PINE).flapping
    hertz = np.array([3.516, 22.03]) * math.sqrt(PINE_EI) / (2 * math.pi)
    assert flapping.frequencies_hz[0] == near(hertz, 1)


def test_the_limits_are_where_the_root_reaches_its_strength():
    changes = {"workshop.blade_strength_mpa": 10.0, "head": TAIL, "air.density_kg_m3": 0.01}
    storm, free = stopped(wind_m_s=40, thrust_n=600), case(FREE, speed=10, thrust_n=90)
    found = strength(PLANK, storm, free, changes=changes)
    spare, running = 10e6 - weight_pa(0.2), 30 * 0.64 / FLAP_W + 10**2 * 0.7 / AREA
    assert found.stopped_gust_m_s == near(40 * math.sqrt(spare / (100 / FLAP_W)))
    assert found.top_rpm.value == near(300 / math.pi * math.sqrt(spare / running))
    rate = (spare - running) / (10 * gyroscopic_kg_m2(0.2) / FLAP_W)
    assert found.yaw_rate_deg_s(FREE).value == near(math.degrees(rate))
    assert found.yaw_rate_deg_s(LOADED) is None


def test_a_part_answers_for_its_worst_case_and_wants_the_partial_factors():
    cases = stopped(thrust_n=600), case(thrust_n=300), case(FREE, thrust_n=450), case(thrust_n=30)
    checks = strength(PLANK, *cases).checks
    running = named([each.running for each in checks], "blade_root")
    standing = named([each.stopped for each in checks], "blade_root")
    wood_pa = 0.9 * 61e6 / 1.3
    assert running.margin == near(wood_pa / (1.35 * (150 * 0.64 / FLAP_W + weight_pa(0.2))))
    assert standing.margin == near(wood_pa / (100 / FLAP_W + weight_pa(0.2)))
    shaft = next(each for each in checks if each.part.id == "shaft")
    assert (shaft.running.wanted, shaft.stopped.wanted) == near((1.35 * 1.1, 1.1))
