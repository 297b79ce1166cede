"""The trial of remedies, on made-up ways to cure a real fault: a hub that is too low."""

from dataclasses import replace

import pytest

from windesigner import check_assembly, load, solve
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.remedies import MOST_STEPS, cures_of
from windesigner.files.examples import load_example
from windesigner.jobs import CancelledError, Job
from windesigner.model.paths import with_values
from windesigner.notices import Remedy
from windesigner.text.message import msg

HEIGHT = "site.hub_height_m"


@pytest.fixture(scope="module")
def low():
    """A rotor of 2.1 m radius, whose blades pass 0.9 m over the ground."""
    return solve(with_values(load_example("virya-4.2"), {HEIGHT: 3.0, "tower": None}))


def hub_at(height_m, **more):
    return Remedy(msg("Raise the hub"), {HEIGHT: height_m, **more})


def cures(results, *ways, job=None):
    notice = next(each for each in results.warnings if each.code == "blades_within_reach")
    return cures_of(replace(notice, remedies=ways), results, job)


def test_a_ladder_gives_its_first_step_that_works_and_goes_no_further(low):
    asked = []

    def ladder(project, job):
        for more_m in (0.0, 0.1, -100.0, 6.0, 9.0):
            asked.append(more_m)
            yield hub_at(project.site.hub_height_m + more_m)

    (cure,) = cures(low, ladder)
    assert cure.remedy.changes == {HEIGHT: 9.0} and asked == [0.0, 0.1, -100.0, 6.0]


def test_a_way_that_does_not_cure_or_brings_an_error_is_not_offered(low):
    assert cures(low, hub_at(3.1), hub_at(1.0)) == ()
    assert cures(low, replace(hub_at(3.1), partial=True))


def test_a_cure_tells_of_the_warnings_that_it_brings(low):
    (cure,) = cures(low, hub_at(9.0, **{"site.storm_gust_m_s": 20.0}))
    before = {each.code for each in low.warnings}
    assert cure.brings and not before & {each.code for each in cure.brings}


def test_a_ladder_with_no_end_is_left(low):
    steps = iter(lambda: hub_at(3.0), None)
    counted = []
    assert cures(low, lambda *_: (counted.append(1) or each for each in steps)) == ()
    assert len(counted) == MOST_STEPS


def test_trials_stop_when_cancelled_and_leave_the_present_results_cached(low):
    (job := Job()).cancel()
    with pytest.raises(CancelledError):
        cures(low, hub_at(9.0), job=job)
    curves = solve_steady(low.project).rotor
    pitched = (hub_at(3.0, **{"rotor.pitch_deg": 0.1 * step}) for step in range(1, 19))
    assert cures(low, *pitched) == ()
    assert solve_steady(low.project).rotor is curves


def test_a_thicker_shaft_comes_with_room_for_its_larger_hub(shared):
    weak = with_values(
        load(shared / "faults/designs/tail_2.4.windproj"), {"strength.shaft_yield_mpa": 130.0}
    )
    results = check_assembly(solve(weak))
    notice = next(each for each in results.warnings if each.code == "part_fails")
    cure, *_ = cures_of(replace(notice, remedies=notice.remedies[:1]), results)
    assert {"hub.shaft_diameter_m", "generator.magnet_radius_m"} <= cure.remedy.changes.keys()
    after = check_assembly(solve(with_values(weak, cure.remedy.changes)))
    assert [each.code for each in after.warnings if each.severity == "error"] == []
