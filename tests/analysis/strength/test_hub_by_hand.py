"""Plates, bolts, holes, studs and shaft, by plain statics on the sizes that are drawn.

The method takes a group of bolts under the moments at the plates' rim, or at the start of the lap.
"""

import math

import pytest

from tests.analysis.strength.by_hand import (
    CENTRE_M,
    PIPE,
    PLANK,
    SHEET,
    THREAD_M8_M2,
    THREAD_M10_M2,
    G,
    case,
    circle,
    near,
    pascals,
    reserve,
    stopped,
    strength,
)
from tests.workshop.hub_by_hand import PLANK_ROTOR_KG

THIN_AIR = {"air.density_kg_m3": 0.01}
STEEL_PLATES = {"hub.plate_material": "steel"}


def von_mises(tension, shear):
    return math.sqrt(tension**2 + 3 * shear**2)


# On one plank at the plates' rim: the case, the pull, the shear, and the moments flapwise and
# edgewise. The weight's is G/2.
plank_loads = pytest.mark.parametrize(
    ("load", "pull", "shear", "flap", "edge"),
    [
        pytest.param(case(), 0, 0, 0, G / 2, id="weight"),
        pytest.param(case(speed=100), 7000, 0, 0, G / 2, id="spin"),
        pytest.param(case(thrust_n=600), 0, 200, 200 * 0.64, G / 2, id="thrust"),
        pytest.param(case(torque_nm=252), 0, 0, 0, 100 * 0.64 + G / 2, id="torque"),
        # 2·Ω·ω·∫ s·(s − 0.2) ds, and the integral is 13/30.
        pytest.param(case(speed=20, yaw_rate_rad_s=3), 280, 0, 52, G / 2, id="yaw"),
        pytest.param(
            case(speed=30, thrust_n=60, torque_nm=63), 630, 20, 12.8, 16 + G / 2, id="together"
        ),
    ],
)
# A plank's four bolts stand 25 mm to each side, on circles of 111.65 and 180 mm.
ROWS_M = math.sqrt(0.11165**2 - 0.025**2), math.sqrt(0.18**2 - 0.025**2)


def plank_bolt_n(pull, edge):
    """Each takes a quarter of the pull, and M·ρ/Σρ² square to its own radius ρ."""
    along = (ROWS_M[1] - ROWS_M[0]) / 2
    polar = 4 * (along**2 + 0.025**2)
    return math.hypot(pull / 4 + edge * 0.025 / polar, edge * along / polar)


@plank_loads
def test_thin_plates_are_the_flanges_of_a_thick_root(load, pull, shear, flap, edge):
    couple = (flap + shear * 0.1) / 0.03  # at the flange's rim, between the plates' middles
    plates = pascals(PLANK, "hub_plates", load, THIN_AIR)
    assert plates == pytest.approx((pull / 2 + couple) / (0.2 * 0.01), rel=5e-3, abs=10)
    in_one_plate = plank_bolt_n(pull, edge) / 2 + couple / 4
    bolts = pascals(PLANK, "root_bolts", load, THIN_AIR)
    assert bolts == near(von_mises(0, in_one_plate / THREAD_M10_M2))
    holes = reserve(PLANK, "bolt_holes", load, THIN_AIR)
    assert (1e6 * holes.load, holes.bears) == near((in_one_plate / (0.01 * 0.01), 30 / 2))


@plank_loads
def test_thick_plates_bend_and_pry_their_bolts(load, pull, shear, flap, edge):
    changes = THIN_AIR | {"hub.plate_thickness_m": 0.025}
    stress = pull / (2 * 0.2 * 0.025) + (flap + shear * 0.1) / (2 * 0.2 * 0.025**2 / 6)
    assert pascals(PLANK, "hub_plates", load, changes) == pytest.approx(stress, rel=5e-3, abs=10)
    levers = [0.2 - row for row in ROWS_M]  # it tips about the rim
    tension = flap * levers[0] / (2 * levers[0] ** 2 + 2 * levers[1] ** 2)
    stress = von_mises(tension, plank_bolt_n(pull, edge) / 2) / THREAD_M10_M2
    assert pascals(PLANK, "root_bolts", load, changes) == near(stress)


@plank_loads
def test_between_steel_plates_the_holes_in_the_wood_give_first(load, pull, shear, flap, edge):
    holes = reserve(PLANK, "bolt_holes", load, THIN_AIR | STEEL_PLATES)
    in_wood = plank_bolt_n(pull, edge) / (0.01 * 0.02), 61 / 2
    in_steel = (plank_bolt_n(pull, edge) / 2 + (flap + shear * 0.1) / 0.03 / 4) / 0.01**2, 1.5 * 235
    # Only a large flapwise moment, which the bolts pass between the plates, is worse for steel.
    worse = max(in_wood, in_steel, key=lambda hole: hole[0] / hole[1])
    assert (1e6 * holes.load, holes.bears) == near(worse)


def test_the_holes_in_the_wood_count_when_running_though_the_steel_is_worse_when_stopped():
    cases = stopped(thrust_n=20000), case(speed=100)
    holes = strength(PLANK, *cases, changes=THIN_AIR | STEEL_PLATES).check_of("bolt_holes")
    assert holes.stopped.bears == near(1.5 * 235)
    assert holes.running.reserve == near(61e6 / 2 / (plank_bolt_n(7000, G / 2) / (0.01 * 0.02)))


def test_six_blades_have_a_sixth_of_the_flange_s_rim_each():
    stress = 7000 / 2 / (math.pi * 0.2 / 6 * 0.01)
    assert pascals(PLANK, "hub_plates", case(speed=100), {"rotor.blades": 6}) == near(stress)


@pytest.mark.parametrize(
    ("speed", "thrust", "torque"), [(50, 0, 0), (0, 300, 0), (0, 0, 252), (10, 30, 63)]
)
def test_a_pipe_blade_is_held_by_two_bolts_in_line_on_one_plate(speed, thrust, torque):
    load = case(speed=speed, thrust_n=thrust, torque_nm=torque)
    area = 0.5 * (0.1**2 - 0.09**2)
    # The centroid of the stave lies upwind of the middle of its wall, so the pull bends the joint.
    aside = 0.095 - 2 / 3 * math.sin(0.5) * (0.1**3 - 0.09**3) / area
    pull = 2700 * area * speed**2 * 0.7
    flap = thrust / 3 * 0.64 + pull * aside
    edge = torque / 3 / CENTRE_M * 0.64 + G * 2700 * area / 2
    plate = pull / (0.2 * 0.01) + (flap + thrust / 3 * 0.1) / (0.2 * 0.01**2 / 6)
    assert pascals(PIPE, "hub_plates", load) == pytest.approx(plate, rel=5e-3, abs=10)
    # The bolts are at 116 and 180 mm, in a lap from 96 to 200 mm.
    tension, shear = flap * 0.084 / (0.084**2 + 0.02**2), math.hypot(pull / 2, edge / 0.064)
    assert pascals(PIPE, "root_bolts", load) == near(von_mises(tension, shear) / THREAD_M10_M2)
    holes = reserve(PIPE, "bolt_holes", load)
    assert (1e6 * holes.load, holes.bears) == near((shear / (0.01 * 0.01), 1.5 * 130))


@pytest.mark.parametrize(("speed", "thrust", "torque"), [(15, 0, 0), (0, 100, 0), (0, 20, 168)])
def test_a_sheet_blade_is_held_by_six_bolts_in_its_lap(speed, thrust, torque):
    load, kg_m = case(speed=speed, thrust_n=thrust, torque_nm=torque), 7900 * 0.1 * 0.002
    # The strip bends to 103 mm, so it covers less of the blade. The blade's centroid, where the
    # pull acts, lies 1.5 mm beside the strip's and 3.1 mm upwind of it.
    covered, aside, upwind = 0.1 / 1.03, 0.0015, 0.0031
    pull = kg_m * speed**2 * (1.2**2 - 0.3**2) / 2
    edge = torque / 2 / CENTRE_M * 0.54 + kg_m * G * 0.9**2 / 2
    edge += aside * (pull - kg_m * speed**2 * 0.9**2 / 2)  # less, as the pull fans out
    flap = thrust / 2 * 0.54 + pull * upwind
    # Two rows at 16 and 44 mm in a lap of 60 mm, with bolts at 15, 50 and 85 % of the width.
    polar = 6 * 0.014**2 + 4 * (0.35 * covered) ** 2
    shear = math.hypot(pull / 6 + edge * 0.35 * covered / polar, edge * 0.014 / polar)
    tension = flap * 0.044 / (3 * 0.044**2 + 3 * 0.016**2)
    assert pascals(SHEET, "blade_bolts", load) == near(von_mises(tension, shear) / THREAD_M8_M2)
    holes = reserve(SHEET, "bolt_holes", load)
    assert (1e6 * holes.load, holes.bears) == near((shear / (0.008 * 0.002), 1.5 * 210))


def test_a_short_lap_has_one_row_of_bolts_which_the_pull_alone_pries():
    kg_m, across = 7900 * 0.1 * 0.002, 0.35 * 0.1 / 1.03
    pull = kg_m * 15**2 * (1.2**2 - 0.3**2) / 2
    edge = kg_m * G * 0.9**2 / 2 + 0.0015 * (pull - kg_m * 15**2 * 0.9**2 / 2)
    stress = von_mises(pull * 0.0031 / (3 * 0.005), pull / 3 + edge / (2 * across)) / THREAD_M8_M2
    found = pascals(SHEET, "blade_bolts", case(speed=15), {"workshop.strip_overlap_m": 0.01})
    assert found == near(stress)


def test_the_plates_round_one_strip_bend_however_thin_they_are():
    stress = 50 * (CENTRE_M - 0.1) / (2 * 0.2 * 0.003**2 / 6)
    found = pascals(SHEET, "hub_plates", case(thrust_n=100), {"hub.plate_thickness_m": 0.003})
    assert found == near(stress)


@pytest.mark.parametrize(
    ("generator_kg", "speed", "thrust", "torque", "bending"),
    [
        pytest.param(0, 0, 0, 0, 0, id="weight"),
        pytest.param(30, 0, 0, 0, 0, id="generator"),
        pytest.param(30, 100, 0, 0, 0, id="unbalance"),
        pytest.param(0, 0, 2000, 0, 0, id="thrust"),
        pytest.param(0, 0, 0, 100, 0, id="torque"),
        pytest.param(0, 0, 0, 0, 200, id="bending"),
        pytest.param(30, 80, 3000, 50, 30, id="together"),
    ],
)
def test_studs_and_shaft_carry_the_overhung_rotor(generator_kg, speed, thrust, torque, bending):
    changes = {"generator": {"kind": "tracking", "mass_kg": generator_kg}} if generator_kg else {}
    moments = {"gyroscopic_nm": 0.6 * bending, "air_nm": 0.4 * bending}
    load = case(speed=speed, thrust_n=thrust, torque_nm=torque, **moments)
    rotor_kg = sum(PLANK_ROTOR_KG.values())
    across = (rotor_kg + generator_kg) * G + rotor_kg * 0.005 * 1.2 * speed**2
    # The flange is half a root and a plate behind the rotor's middle: 20 mm. Four studs on a
    # radius a have Σy² = 2a², so the outermost takes M/2a.
    tension, shear = (bending + across * 0.02) / 0.17, (across + torque / 0.085) / 4
    assert pascals(PLANK, "studs", load, changes) == near(von_mises(tension, shear) / THREAD_M10_M2)
    # The axle's shoulder is behind the barrel of 38 mm.
    modulus = math.pi * 0.03**3 / 32
    direct = thrust / circle(0.03) + (bending + across * 0.058) / modulus
    assert pascals(PLANK, "shaft", load, changes) == near(von_mises(direct, torque / (2 * modulus)))
