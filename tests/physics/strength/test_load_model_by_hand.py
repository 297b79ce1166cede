"""Each case of the simplified load model for one machine of round figures."""

import math
from dataclasses import asdict

import pytest

from windesigner.physics.strength.joints import stress_area_m2
from windesigner.physics.strength.load_model import SimplifiedLoadModel, free_yaw_rate

# Its tip speed ratio is 30 × 2/10 = 6, and its eccentricity 0.005 × 2 = 0.01 m.
MODEL = SimplifiedLoadModel(
    blades=3,
    radius_m=2,
    speed=30,
    top_speed=50,
    torque_nm=60,
    design_m_s=10,
    mean_m_s=8,
    gust_m_s=50,
    blade_mass_kg=5,
    blade_centre_m=0.8,
    blade_inertia_kg_m2=4,
    blade_area_m2=0.3,
    rotor_mass_kg=40,
    to_bearing_m=0.1,
    to_tower_m=0.5,
)
BLADE_NM, ROTOR_NM = 5 * 9.81 * 0.8, 40 * 9.81 * 0.1
THRUST_N = 1.5 * 6 * 60 / 2
CASES = {
    "A": (
        MODEL.running,
        {
            "pull_n": 2 * 5 * 0.8 * 30**2,
            "edge_nm": 60 / 3 + 2 * BLADE_NM,
            "flap_nm": 6 * 60 / 3,
            "thrust_n": THRUST_N,
            "torque_nm": 60 + 2 * 40 * 9.81 * 0.01,
            "bending_nm": 2 * ROTOR_NM + 2 * THRUST_N / 6,
        },
    ),
    "B": (
        lambda: MODEL.yawing(2),
        {
            "flap_nm": 5 * 2**2 * 0.5 * 0.8 + 2 * 2 * 30 * 4 + 2 * THRUST_N / 9,
            "bending_nm": 3 * 2 * 30 * 4 + ROTOR_NM + 2 * THRUST_N / 6,
        },
    ),
    "C": (
        MODEL.yaw_error,
        {"flap_nm": 1.225 * 0.3 * 2 * 2**3 * 30**2 / 8 * (1 + 4 / (3 * 6) + 1 / 6**2)},
    ),
    "D": (MODEL.greatest_thrust, {"thrust_n": 1.225 / 2 * 0.5 * (2.5 * 8) ** 2 * math.pi * 2**2}),
    "E": (
        MODEL.greatest_speed,
        {"pull_n": 5 * 0.8 * 50**2, "bending_nm": 40 * 0.1 * (9.81 + 0.01 * 50**2)},
    ),
    "F and G": (lambda: MODEL.stopping(150), {"edge_nm": 150 / 3 + BLADE_NM, "torque_nm": 150}),
    "H stopped": (
        MODEL.storm_stopped,
        {
            "flap_nm": 1.5 * 1.225 * 50**2 * 0.3 * 2 / 4,
            "thrust_n": 3 * 1.5 * 1.225 * 50**2 * 0.3 / 2,
        },
    ),
    "H spinning": (
        MODEL.storm_spinning,
        {
            "flap_nm": 2 * 1.225 * 50**2 * 0.3 * 2 / 6,
            "thrust_n": 0.17 * 3 * 0.3 * 1.225 * (50 * 2) ** 2,
        },
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_a_case_has_the_loads_of_its_equations_and_no_others(case):
    loads, expected = CASES[case]
    found = {name: value for name, value in asdict(loads()).items() if value}
    assert found == pytest.approx(expected)


def test_a_larger_rotor_yaws_more_slowly():
    rates = [free_yaw_rate(radius) for radius in (0.5, 2, 20)]
    assert rates == pytest.approx([3, 3 - 0.01 * (4 * math.pi - 2), 1])


@pytest.mark.parametrize(("size", "pitch"), [(6, 1), (8, 1.25), (10, 1.5), (12, 1.75)])
def test_a_thread_s_stress_area_follows_from_its_pitch(size, pitch):
    area_mm2 = math.pi / 4 * (size - 0.9382 * pitch) ** 2
    assert 1e6 * stress_area_m2(size / 1000) == pytest.approx(area_mm2, rel=2e-3)


@pytest.mark.parametrize(
    ("inches", "square_inches"), [(1 / 4, 0.0318), (3 / 8, 0.0775), (1 / 2, 0.1419), (1, 0.606)]
)
def test_an_inch_bolt_has_the_stress_area_of_its_unc_thread(inches, square_inches):
    assert stress_area_m2(0.0254 * inches) / 0.0254**2 == pytest.approx(square_inches, rel=2e-3)
