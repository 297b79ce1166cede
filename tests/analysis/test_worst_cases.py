"""The worst cases agree from the headline to the tower, and none is dropped on the way."""

import pytest

from windesigner import solve
from windesigner.analysis.gusts.events import Event, run_event, usual_wind_m_s
from windesigner.analysis.gusts.rig import Rig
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


def test_the_headline_is_a_steady_case_where_that_is_the_worst():
    smooth = solved("wooden-2.4", {"site.turbulence_intensity": 0.02, "site.storm_gust_m_s": 30.0})
    thrust = HEADLINES["worst_thrust_n"]
    assert english(thrust.case(smooth)) == "stopped, as flat plates, at 40 m/s"
    assert thrust.value(smooth) == smooth.strength.cases[0].thrust_n > smooth.loads.worst_thrust_n


def test_a_mild_storm_does_not_lower_the_stopped_case_below_40():
    mild = solved("wooden-2.4", {"site.storm_gust_m_s": 25.0})
    assert mild.strength.cases[0].wind_m_s == mild.loads.wind_speed_m_s[-1] == 40


def test_the_peaks_hold_every_event_that_can_be_played(wooden):
    rig, gusts = Rig(wooden), wooden.gusts
    for name in ("gust", "lost-load", "direction", "direction-back"):
        run = run_event(rig, Event(name, usual_wind_m_s(wooden.machine)))
        for peak in ("rpm", "thrust_n", "gyroscopic_nm"):
            assert gusts.size(peak) >= 0.999 * run.size(peak), (name, peak)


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


def test_a_worst_headline_names_its_run_in_the_reader_s_units(wooden):
    speed = HEADLINES["worst_rpm"]
    wind = f" at {3.6 * speed.load(wooden).wind_m_s:.3g} km/h"
    assert wind in Units(wind="km/h").say(speed.case(wooden))
    assert HEADLINES["top_rpm"].case(wooden) == ""
