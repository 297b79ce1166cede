"""The worst cases agree from the headline to the tower, and none is dropped on the way."""

import pytest

from tests.head_cases import example
from windesigner import solve
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.gusts.events import Event, run_event, usual_wind_m_s
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.head.load_cases import FREE
from windesigner.analysis.headlines import HEADLINES
from windesigner.files.examples import load_example
from windesigner.files.results_json import results_data
from windesigner.model.paths import with_values
from windesigner.text.units import Units, english


def solved(name, changes=()):
    return solve(with_values(load_example(name), dict(changes)))


@pytest.fixture(scope="module")
def wooden():
    return solved("wooden-2.4")


def test_the_headline_reaches_up_to_the_thrust_that_the_tower_is_checked_for(wooden):
    thrust = HEADLINES["worst_thrust_n"]
    assert english(thrust.case(wooden)) == "stopped, at 42 m/s"
    assert thrust.at_worst(wooden) == wooden.strength.cases[0].thrust_n > thrust.value(wooden)


def test_a_mild_storm_does_not_lower_the_stopped_case_below_40():
    mild = solved("wooden-2.4", {"site.storm_gust_m_s": 25.0})
    assert mild.strength.cases[0].wind_m_s == mild.loads.wind_speed_m_s[-1] == 40


def test_the_peaks_hold_every_event_that_can_be_played_and_the_late_edge(wooden):
    rig, gusts = Rig(wooden), wooden.gusts
    for name in ("gust", "lost-load", "direction", "direction-back"):
        run = run_event(rig, Event(name, usual_wind_m_s(wooden.machine)))
        for peak in ("rpm", "thrust_n", "gyroscopic_nm"):
            assert gusts.size(peak) >= 0.999 * run.size(peak), (name, peak)
    assert gusts.worst_event("thrust_n").late


def test_a_drawn_curve_does_not_flatter_the_stop_switch(wooden):
    drawn = solved("wooden-2.4", {"rotor.curve_source": "estimate"}).loads.braking
    assert drawn.holds_up_to_m_s <= 1.1 * wooden.loads.braking.holds_up_to_m_s


def test_a_free_rotor_is_no_easier_to_stop_than_a_loaded_one(wooden):
    brake = wooden.loads.braking
    assert 0 < brake.stops_free_up_to_m_s <= brake.stops_up_to_m_s


def test_unchecked_blades_give_no_limits():
    data = results_data(solved("h-darrieus-1.5", {"rotor.struts.per_blade": 0}))["strength"]
    assert data["top_rpm"] is None and data["stopped_gust_m_s"] is None


def test_a_brake_that_trips_in_everyday_wind_is_warned_of():
    braked = solved("wooden-2.4", {"strength.brake_rpm": 100.0})
    (notice,) = (each for each in braked.warnings if each.code == "counts_on_brake")
    assert notice.severity == "warning" and "yield ignore" in notice.message


@pytest.mark.parametrize("name", ["wooden-2.4", "virya-4.2", "h-darrieus-1.5"])
def test_a_worst_headline_gives_its_state_and_its_wind_apart(name):
    results = solve_steady(example(name))
    speed, thrust = (HEADLINES[key].when(results) for key in ("worst_rpm", "worst_thrust_n"))
    assert speed.state == FREE and HEADLINES["top_rpm"].when(results) is None
    assert english(speed.name) == english(results.loads.worst_rpm_case)
    assert english(thrust.name) == english(results.loads.worst_thrust_case)
    assert Units(wind="km/h").say(speed.name) == f"running free, at {3.6 * speed.wind_m_s:.3g} km/h"
