"""The runs in time against OpenFAST's, with its skewed wake. No constant is fitted to those."""

import numpy as np
import pytest

from tests.validation import openfast_cases as cases
from tests.validation.openfast_cases import TAIL, VANE, WINDS, ours, theirs


def test_both_programs_meet_the_same_wind(shared):
    given = cases.rows(shared, "tail_2.4_21ms_seed1_skew.csv")
    run = cases.run_of(shared, TAIL, 21, 1)
    for key in ("wind_m_s", "wind_direction_deg"):
        wind = [row[key] for row in given]
        assert getattr(run, key)[: len(wind)] == pytest.approx(wind, abs=0.01)


@pytest.mark.parametrize("wind_m_s", WINDS)
def test_the_tail_agrees_in_every_seed(shared, wind_m_s):
    found, given = ours(shared, TAIL, wind_m_s), theirs(shared, TAIL, wind_m_s)
    assert found[:, 0] == pytest.approx(given[:, 0], abs=4)
    for column, share in enumerate((0.25, 0.3, 0.4), 1):
        assert found[:, column] == pytest.approx(given[:, column], rel=share)


def test_the_tail_s_mean_peaks_of_thrust_and_of_the_shaft_s_moment_agree_more_closely(shared):
    found, given = (sum(f(shared, TAIL, v).sum(axis=0) for v in WINDS) for f in (ours, theirs))
    assert found[2:] == pytest.approx(given[2:], rel=0.15)


@pytest.mark.parametrize("wind_m_s", WINDS)
def test_the_side_vane_hunts_too(shared, wind_m_s):
    found, given = ours(shared, VANE, wind_m_s), theirs(shared, VANE, wind_m_s)
    assert (found[:, 1] > 1.5 * theirs(shared, TAIL, wind_m_s)[:, 1]).all()
    assert (np.abs(np.log2(found[:, 2] / given[:, 2])) < 1).all()


@pytest.mark.parametrize("times", [3, 10])
def test_friction_calms_the_side_vane_as_much(shared, times):
    found = ours(shared, VANE, 16, (1,), friction=times)
    given = theirs(shared, VANE, 16, f"skew_friction_x{times}")
    assert found[0, 1] == pytest.approx(given[0, 1], rel=0.25)
    assert found[0, 2] == pytest.approx(given[0, 2], rel=0.3)


def test_an_uneven_wind_raises_the_tail_s_peaks_as_a_full_field_does(shared):
    """Its seeds are not TurbSim's, so the means are compared."""
    found = ours(shared, TAIL, 21, range(1, 11), uneven=True).mean(axis=0)
    given = theirs(shared, TAIL, 21, "skew_full_field").mean(axis=0)
    for column, share in enumerate((0.25, 0.3, 0.4), 1):
        assert found[column] == pytest.approx(given[column], rel=share)


def test_a_held_rotor_has_openfast_s_loads_from_every_side(shared):
    """As shares of the greatest of each, since all pass through zero."""
    _, found, given = cases.held_rotor(shared, "skew", 300)
    assert (np.abs(found - given) < 0.15 * np.abs(given).max(axis=0)).all()


@pytest.mark.parametrize("yaw_deg", [45, 60, 70, 80, 90])
def test_a_furled_rotor_damps_the_head_as_much(shared, yaw_deg):
    found, given = cases.yaw_damping_nms(shared, yaw_deg)
    assert found == pytest.approx(given, rel=0.15)
