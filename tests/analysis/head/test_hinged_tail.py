"""The inclined-hinge tail against closed forms. No measurement is at hand."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from tests.head_cases import starts_m_s, thrust_curve, wooden
from windesigner.analysis.head.furling import analyse_furling
from windesigner.files.project_file import from_bytes
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.physics.head.square_plate import ATTACHED, STALLED

MASS_MOMENT_KG_M = 4.0
WEIGHED = {"tail_mass_kg": 5.0, "tail_centre_m": MASS_MOMENT_KG_M / 5}
# Leaves the thrust as the rotor's only moment, and puts the hinge on the tower axis.
PLAIN = {"self_orienting_factor": 0, "side_area_ratio": 0, "hinge_offset_m": 0, **WEIGHED}
THRUST_MOMENT = 0.7 * 0.6 * math.pi * 1.2**2 * 0.125  # Nm per (m/s)² of normal wind


def starting_normal_wind(tilt_deg):
    """Tower: M = N·r. Hinge: N·r·cos ε = g·Σmr·sin ε·sin 35°, the boom being level."""
    held = 9.81 * MASS_MOMENT_KG_M * math.tan(math.radians(tilt_deg)) * math.sin(math.radians(35))
    return math.sqrt(held / THRUST_MOMENT)


@pytest.mark.parametrize("tilt_deg", [5, 20, 35])
def test_it_starts_to_furl_when_the_thrust_lifts_it_off_its_stop(tilt_deg):
    solution = analyse_furling(resolve(wooden(hinge_tilt_deg=tilt_deg, **PLAIN))).calculated
    normal = starts_m_s(solution) * math.cos(math.radians(solution.light_air_yaw_deg))
    assert normal == pytest.approx(starting_normal_wind(tilt_deg), rel=1e-5)
    resting = solution.curve[solution.curve.wind_m_s < starts_m_s(solution)]
    assert np.ptp(resting.yaw_deg) < 1e-4 and not resting.vane_angle_deg.any()


def test_with_a_nearly_upright_hinge_the_thrust_goes_as_the_sine_of_the_swing():
    furling = analyse_furling(resolve(wooden([1.5, 2, 3], hinge_tilt_deg=1, **PLAIN)))
    normal = furling.wind_speed_m_s * np.cos(np.radians(furling.yaw_deg))
    swing = np.radians(35 + furling.vane_angle_deg)
    weight = 9.81 * MASS_MOMENT_KG_M * math.radians(1) * np.sin(swing)
    assert THRUST_MOMENT * normal**2 == pytest.approx(weight, rel=2e-3)


def test_on_its_high_stop_a_tail_with_little_to_hold_trails_in_the_wind():
    light = {
        "hinge_tilt_deg": 0.5,
        "swing_deg": 80,
        "eccentricity_m": 0.001,
        "vane_thickness_m": 1e-6,
    }
    furling = analyse_furling(resolve(wooden([40], **light, **PLAIN)))
    assert furling.vane_angle_deg[0] == 80
    assert furling.yaw_deg[0] == pytest.approx(80 - 20, abs=0.5)


@settings(max_examples=20, deadline=None, derandomize=True, database=None)
@given(st.floats(5, 35), st.floats(25, 80), st.floats(0.4, 1), st.floats(0, 5))
def test_both_balances_close_and_ballast_never_furls_earlier(tilt, lean, wake, ballast):
    changes = {"hinge_tilt_deg": tilt, "hinge_angle_deg": lean, "wake_speed_ratio": wake}
    changes |= WEIGHED
    winds = np.linspace(1, 40, 14)
    bare = analyse_furling(resolve(wooden(winds, **changes))).calculated
    laden = analyse_furling(
        resolve(wooden(winds, extra_mass_kg=ballast + 0.1, **changes))
    ).calculated
    assert starts_m_s(laden) > starts_m_s(bare)
    assert not laden.rated_wind_m_s < bare.rated_wind_m_s

    def level(degrees):
        return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0])

    axis = math.sin(math.radians(tilt)) * level(lean) + [0, 0, math.cos(math.radians(tilt))]
    at = bare.asked
    for wind, yaw, swing, stalled in zip(
        winds, at.yaw_deg, at.vane_angle_deg, at.stalled, strict=True
    ):
        boom, normal = Rotation.from_rotvec(-swing * axis, degrees=True).apply(
            [level(20), level(-70)]
        )
        table, attack = STALLED if stalled else ATTACHED, math.asin(normal @ level(-yaw))
        cm, cn = (np.interp(math.degrees(attack), table[:, 0], table[:, i]) for i in (3, 4))
        force, arm = cn * 0.6 * (wake * wind) ** 2 * 0.6 * normal, (0.85 + 0.5 * cm / cn) * boom
        rotor = 0.6 * wind**2 * bare.balance.rotor.moment_m3(np.array(wind), np.array(yaw))
        assert -np.cross(0.1 * level(lean) + arm, force)[2] == pytest.approx(rotor, rel=1e-4)
        lifting = -np.cross(arm, force) @ axis
        weight = np.cross(MASS_MOMENT_KG_M * boom, [0, 0, -9.81]) @ axis
        if 0 < swing < 100:
            assert lifting == pytest.approx(weight, rel=1e-5)
        else:
            assert (lifting > weight) == (swing == 100)


@pytest.mark.parametrize(
    ("rotation", "side", "sense"),
    [("right", "left", 1), ("right", "right", -1), ("left", "right", 1)],
)
def test_the_torque_of_a_tilted_shaft_acts_as_more_or_less_eccentricity(rotation, side, sense):
    """Seen from upwind, a clockwise torque points downwind, and so downwards if the nose is up."""
    tilted = with_value(wooden(shaft_tilt_deg=8, rotor_side=side), "rotor.rotation", rotation)
    found = analyse_furling(resolve(tilted), thrust_curve((0.0,), (0.7,), torque=0.06))
    more_m = sense * 0.06 * 1.2 * math.sin(math.radians(8)) / 0.7
    assert found.yaw_deg == pytest.approx(
        analyse_furling(resolve(wooden(eccentricity_m=0.125 + more_m))).yaw_deg, abs=1e-3
    )
    assert "shaft_tilt_loss" in {notice.code for notice in found.warnings}


@pytest.mark.parametrize("place_deg", [20, -70, 200 - 360])
def test_a_hinge_anywhere_adds_its_distance_along_the_boom_to_the_lever(place_deg):
    tail = resolve(wooden(hinge_place_deg=place_deg, hinge_offset_m=0.3)).head.vane
    # A yaw of -0.1° gives the resting square plate 19.9°, with Cn 0.888 and Cm 0.299.
    loads = tail.loads(np.ones(1), np.array([-0.1]), np.zeros(1), np.array(False))
    lever_m = 0.85 + 0.5 * 0.299 / 0.888 + 0.3 * math.cos(math.radians(place_deg - 20))
    assert loads.vane_moment_m3 == pytest.approx(0.888 * 0.6 * 0.7**2 * lever_m)


def test_a_weighed_tail_replaces_boom_and_vane_and_keeps_its_ballast():
    heavy = PLAIN | {"tail_mass_kg": 9.0, "tail_centre_m": 0.6}
    laden = resolve(wooden(extra_mass_kg=1.0, **heavy)).head
    assert laden.swinging.mass_kg == pytest.approx(10)
    assert 10 * laden.along_boom_m(laden.swinging) == pytest.approx(9 * 0.6 + 1.1)
    weighed = wooden(**heavy)
    solution = analyse_furling(resolve(weighed)).calculated
    normal = starts_m_s(solution) * math.cos(math.radians(solution.light_air_yaw_deg))
    heavier = 9 * 0.6 / MASS_MOMENT_KG_M
    assert normal == pytest.approx(starting_normal_wind(20) * math.sqrt(heavier), rel=1e-5)


def test_a_tall_vane_holds_the_rotor_nearer_the_wind_and_a_version_1_file_keeps_its_square():
    square, tall = (analyse_furling(resolve(wooden(vane_aspect_ratio=a))) for a in (1.0, None))
    assert tall.head.aspect_ratio == 2.4 and 0 < tall.yaw_deg[0] < square.yaw_deg[0]
    assert tall.rated_wind_m_s == pytest.approx(square.rated_wind_m_s, rel=0.02)
    old = b'{"format": "windesigner", "version": 1, "head": {"kind": "hinged_tail"}}'
    assert from_bytes(old).head.vane_aspect_ratio == 1
