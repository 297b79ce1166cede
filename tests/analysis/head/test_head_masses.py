"""The masses of resolved heads, against the closed forms for rods and plates."""

import math

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from tests.head_cases import virya, wooden
from windesigner.machine.machine import resolve


def test_a_tail_on_the_tower_axis_has_the_inertia_of_a_rod_and_a_plate():
    head = resolve(wooden(hinge_offset_m=0.0, extra_mass_kg=1.0)).head
    boom, vane = 7850 * math.pi * 0.0453 * 0.003, 600 * 1.2 * 0.5 * 0.006
    # The sleeve is 120 mm of 48.3 × 3.2 pipe, with a cap and a finger of 60 × 31, both 8 thick.
    sleeve = 7850 * (math.pi * 0.0451 * 0.0032 * 0.12 + 0.008 * (math.pi * 0.02415**2 + 0.00186))
    # The saddle takes about 20 mm off the boom. An M8 × 70 weighs 40 g with nut and washers.
    bolts = 3 * 0.04
    assert head.swinging.mass_kg == pytest.approx(0.98 * boom + vane + 1 + sleeve + bolts, rel=2e-3)
    inertia = boom / 3 + vane * (1.1**2 + 0.5**2 / 12) + 1.1**2 + bolts * 0.925**2
    assert head.swinging.inertia_kg_m2((0, 0, 1)) == pytest.approx(inertia, rel=2e-3)


def test_a_side_vane_hangs_below_its_hinge_at_the_vane_radius():
    head = resolve(virya()).head
    x, y, z = head.plate.centre_m
    assert x * math.cos(math.pi / 6) + y * math.sin(math.pi / 6) == pytest.approx(2.68 + 0.5)
    assert z - head.hinge_point_m[2] == pytest.approx(-0.5)


def weight_moment_nm(head, body, swing_deg):
    turn = Rotation.from_rotvec(-swing_deg * head.hinge_axis, degrees=True)
    arm = turn.apply(body.centre_m - head.hinge_point_m)
    return np.cross(arm, [0, 0, -9.81 * body.mass_kg]) @ head.hinge_axis


@pytest.mark.parametrize("swing", [0.0, 40.0, 100.0])
@pytest.mark.parametrize("ballast", [0.0, 0.05, 3.0])
def test_a_tail_furls_with_the_weight_moment_of_its_pieces(ballast, swing):
    head = resolve(wooden(extra_mass_kg=ballast)).head
    moment = weight_moment_nm(head, head.pieces.body, swing)
    assert moment == pytest.approx(head.vane.weight_moment_nm(np.array(swing)))


def test_a_side_vane_furls_with_the_weight_of_its_sheet_as_in_kd_213():
    """The drawn sheet hangs half a knuckle and half its thickness behind the pin: 9.5 mm."""
    head, swing = resolve(virya()).head, math.radians(40)
    taken = head.vane.weight_moment_nm(np.array(40.0))
    assert taken == pytest.approx(9.81 * 5.4 * 0.5 * math.sin(swing))
    drawn = taken - 9.81 * 5.4 * 0.0095 * math.cos(swing)
    assert weight_moment_nm(head, head.swinging, 40) == pytest.approx(drawn, rel=2e-3)
