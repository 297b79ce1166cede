"""The VIRYA-4.2 of Kragten's report KD 213."""

import numpy as np
import pytest

from tests.head_cases import EXACT_ROOTS, PRINTED_YAW, TABLE_1, virya
from windesigner.analysis.head.furling import analyse_furling
from windesigner.analysis.head.sizing import size_head
from windesigner.machine.machine import resolve
from windesigner.model.head import YawPoint
from windesigner.physics.head.ideal_furling import ideal_yaw_deg, power_share


def test_the_papers_equations_meet_their_exact_roots():
    furling = analyse_furling(resolve(virya(EXACT_ROOTS, model="kd213")))
    assert furling.yaw_deg == pytest.approx(list(EXACT_ROOTS.values()), abs=0.1)


def test_the_bridge_spans_the_winds_for_which_the_paper_has_no_equations():
    solution = analyse_furling(resolve(virya(model="kd213"))).calculated
    bridged = solution.is_bridged(np.array([6.0, 7, 8, 9, 10]))
    assert bridged.tolist() == [False, True, True, True, False]
    assert (np.diff(solution.curve.yaw_deg) >= 0).all()


def test_regression_the_continuous_model_stays_within_three_degrees_of_table_3():
    furling = analyse_furling(resolve(virya(PRINTED_YAW)))
    assert furling.yaw_deg == pytest.approx(list(PRINTED_YAW.values()), abs=3)


def test_table_1_to_its_printed_digits():
    rotor = analyse_furling(resolve(virya())).calculated.balance.rotor
    parts = rotor.moment_coefficients(np.array(10.0), TABLE_1[:, 0])
    assert parts.thrust == pytest.approx(TABLE_1[:, 1], abs=0.5e-5)
    assert parts.self_orienting == pytest.approx(TABLE_1[:, 3], abs=0.5e-5)
    # The paper rounds 0.0022857 to 0.00229 in formula 22, and adds up its rounded columns.
    assert parts.side_force == pytest.approx(TABLE_1[:, 2], abs=1e-5)
    assert parts.total == pytest.approx(TABLE_1[:, 4], abs=1.5e-5)


@pytest.mark.parametrize(
    ("wind", "yaw", "attack", "rotor_nm", "vane_nm"),
    [
        (10, 34.6, 28.5, 129.7, 118.1),  # printed as 100.4, which leaves out the arm
        (10, 39, 27, 115.1, 114.5),
        (15, 60, 14.7, 112.2, 111.7),
        (27, 71, 7.5, 171.0, 171.2),
        (35, 75, 5.3, 199.6, 203.2),
    ],
)
def test_the_worked_high_wind_moments(wind, yaw, attack, rotor_nm, vane_nm):
    """The paper reads its coefficients off drawn curves, which lie up to 4 % from the table."""
    balance = analyse_furling(resolve(virya(model="kd213"))).calculated.kd213.high_wind
    wind, yaw, attached = np.array([wind], float), np.array([yaw], float), np.array(False)
    angle = balance.vane_angle_deg(wind, yaw, attached[None])
    pressure = balance.pressure_pa(wind)
    assert 90 - angle == pytest.approx(attack, abs=0.6)
    assert pressure * balance.rotor.moment_m3(wind, yaw) == pytest.approx(rotor_nm, rel=0.005)
    vane = balance.vane.loads(wind, yaw, angle, attached).moment_m3
    assert pressure * vane == pytest.approx(vane_nm, rel=0.04)


def test_the_ideal_curve_and_lost_power_of_table_3():
    estimate = (YawPoint(wind_speed_m_s=6, yaw_deg=0), YawPoint(wind_speed_m_s=9.5, yaw_deg=30))
    corner = analyse_furling(resolve(virya(estimate=estimate))).ideal_wind_m_s
    assert corner == pytest.approx(8.2272, abs=1e-4)
    ideal = ideal_yaw_deg(np.array([8.0, 9, 10, 15, 20, 27]), corner)
    assert ideal == pytest.approx([0, 23.9, 34.6, 56.7, 65.7, 72.3], abs=0.05)
    ratio = power_share(np.array([23, 32, 39, 60, 66.5, 71])) / power_share(ideal.round(1))
    assert ratio == pytest.approx([0.7800, 0.7981, 0.8417, 0.7553, 0.9096, 1.2278], abs=5e-4)


@pytest.mark.parametrize("model", ["continuous", "kd213"])
def test_sizing_arrives_at_the_nine_millimetre_plywood(model):
    project = virya(model=model, vane_thickness_m=0.002)
    head = size_head(project, "side_vane", 10, yaw_deg=39, stock=False, keep_dimensions=True)
    assert head.vane_thickness_m == pytest.approx(0.009, rel=0.15)
    assert (head.vane_height_m, head.eccentricity_m, head.model) == (1, 0.42, model)
