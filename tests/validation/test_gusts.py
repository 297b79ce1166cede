"""The runs in time against the steady solution, closed forms and NREL's FAST."""

import pytest

from tests import gusts_cases as cases


@pytest.mark.parametrize("kind", cases.HEADS)
@pytest.mark.parametrize(("changes", "wind_m_s"), cases.SETTLING)
def test_it_settles_on_the_steady_solution(kind, changes, wind_m_s):
    yaw_deg, speed = cases.settling_errors(cases.rig_of(cases.design(kind, changes)), wind_m_s)
    assert abs(yaw_deg) < 0.5 and abs(speed) < 0.01


@pytest.mark.parametrize("periods", [cases.vane_periods_s, cases.head_periods_s])
def test_small_swings_have_their_closed_form_periods(periods):
    found, expected = periods()
    assert found == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("kind", cases.HEADS)
@pytest.mark.parametrize("event", cases.HALVED)
def test_halving_the_step_moves_no_peak(kind, event):
    assert 0 < cases.halving_change(cases.design(kind, cases.OWN), event) < 0.01


@pytest.mark.parametrize("name", cases.FAST_RUNS)
def test_regression_it_follows_the_runs_of_fast_that_guided_it(shared, name):
    for project in cases.swrt_projects(shared).values():
        _, _, yaw_deg, speed = cases.against_fast(shared, project, name)
        assert yaw_deg < 4 and speed < 0.07
