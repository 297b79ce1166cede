"""The runs in time against the steady solution, closed forms and NREL's FAST."""

import pytest

from tests import gusts_cases as cases
from windesigner.analysis.gusts.events import Event, bare_run


@pytest.mark.parametrize("kind", cases.HEADS)
@pytest.mark.parametrize(("changes", "wind_m_s"), cases.SETTLING)
def test_with_the_steady_forces_it_settles_on_the_steady_solution(kind, changes, wind_m_s):
    rig = cases.rig_of(cases.design(kind, changes), steady_forces=True)
    yaw_deg, speed = cases.settling_errors(rig, wind_m_s)
    assert abs(yaw_deg) < 0.5 and abs(speed) < 0.01


@pytest.mark.parametrize("periods", [cases.vane_periods_s, cases.head_periods_s])
def test_small_swings_have_their_closed_form_periods(periods):
    found, expected = periods()
    assert found == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("kind", cases.HEADS)
@pytest.mark.parametrize("event", cases.HALVED)
def test_halving_the_step_moves_no_peak(kind, event):
    assert 0 < cases.halving_change(cases.design(kind, cases.OWN), event) < 0.01


def test_halving_the_step_moves_no_hard_blow():
    project = cases.design("hinged tail", cases.OWN | {"head.swing_deg": 50.0})
    assert bare_run(cases.rig_of(project), Event("gust", 8.0)).hardest_blow.energy_j > 0.5
    assert 0 < cases.halving_change(project, "gust", 8.0) < 0.01


@pytest.mark.parametrize("name", cases.FAST_RUNS)
def test_regression_it_follows_the_runs_of_fast_that_guided_it(shared, name):
    project = cases.swrt_projects(shared)["tilt and true hinge"]
    _, _, yaw_deg, speed = cases.against_fast(shared, project, name)
    assert yaw_deg < 4 and speed < 0.07


@pytest.mark.parametrize(("name", "speed"), [("gust", 0.078), ("direction_change", 0.046)])
def test_regression_without_fast_s_tilt_the_rotor_runs_faster(shared, name, speed):
    found = cases.against_fast(shared, cases.swrt_projects(shared)["no tilt"], name)
    assert found[2] < 4 and found[3] == pytest.approx(speed, abs=0.003)
