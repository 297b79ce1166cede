"""The peaks over the standard events, the hunting head and the power curve in turbulence."""

from functools import cache

import numpy as np
import pytest

from tests.gusts_cases import OWN, design, rig_of
from windesigner.analysis.chain import with_gusts
from windesigner.analysis.gusts.events import Event, run_event
from windesigner.analysis.gusts.field_test import binned, field_test
from windesigner.analysis.gusts.hunting import find_hunting
from windesigner.analysis.gusts.run import PEAKS
from windesigner.errors import InputError
from windesigner.files.examples import load_example
from windesigner.jobs import CancelledError, Job
from windesigner.physics.gusts.winds import WindHistory
from windesigner.text.units import METRIC, english
from windesigner.views.catalogue import charts_of, methods_of, tables_of
from windesigner.views.gusts.charts import run_charts
from windesigner.views.selection import Selection

# A light head on a rotor that is slow to change its speed, in the storm of an exposed site.
HUNTER = OWN | {"site.storm_gust_m_s": 90.0, "dynamics.yaw_friction_nm": 0.0}
SMOOTH = {"site.turbulence_intensity": 0.05, "site.storm_gust_m_s": 27.0}


@cache
def whole(project):
    return with_gusts(rig_of(project).results)


def notices(results):
    return {each.code: each for each in results.gusts.warnings}


def test_checks_and_the_table_give_the_peaks_of_the_runs_that_can_be_played():
    results = whole(design("hinged tail"))
    gusts, message = results.gusts, notices(results)["gust_peaks"].message
    table = next(t for t in tables_of("head", results, Selection()) if t.key == "gusts-peaks")
    for peak, cell in zip(PEAKS[:4], table.columns[1].values, strict=False):
        run = run_event(rig_of(results.project), gusts.worst_event(peak))
        assert run.size(peak) == pytest.approx(gusts.size(peak), rel=1e-3) == cell.number
        assert f" {cell.number:.0f}" in message and gusts.peak(peak) in gusts.instants
    assert f"{gusts.peak('rpm').peak_volts:.0f} V" in message
    assert f"{gusts.hardest_blow.energy_j:.2g} J" in notices(results)["stop_is_hit"].message


def test_a_gust_is_worse_than_the_steady_loaded_state_and_a_constant_ct_hides_no_peak():
    constant, own = whole(design("hinged tail")), whole(design("hinged tail", OWN))
    assert own.gusts.size("thrust_n") > own.loads.top_thrust_n
    assert "Ct 0.7" in english(constant.gusts.shown.case) and "Ct" not in english(
        own.gusts.shown.case
    )
    assert constant.gusts.size("rpm") >= own.gusts.size("rpm")


def test_rougher_air_raises_the_peaks_and_a_typed_wind_is_the_one_shown():
    usual = whole(design("hinged tail", OWN)).gusts
    changes = {"site.turbulence_intensity": 0.26, "dynamics.mean_wind_m_s": 12.0}
    rough = whole(design("hinged tail", OWN | changes)).gusts
    assert rough.size("thrust_n") > usual.size("thrust_n") and rough.shown.wind_m_s[0] == 12


def test_a_head_too_slow_for_the_gust_is_pointed_out():
    slow = whole(design("side vane", OWN | {"dynamics.head_inertia_kg_m2": 3000.0}))
    assert (
        f"{slow.gusts.size('thrust_n'):.0f} N against"
        in notices(slow)["gust_beyond_steady"].message
    )
    assert "gust_beyond_steady" not in notices(whole(design("hinged tail", SMOOTH)))


def test_a_hard_blow_is_a_warning_until_the_stops_are_padded():
    short = OWN | {
        "head.swing_deg": 45.0,
        "site.turbulence_intensity": 0.4,
        "dynamics.head_inertia_kg_m2": 2000.0,
    }
    results = whole(design("hinged tail", short))
    assert results.gusts.hardest_blow.energy_j > 0.1 * 9.81 * results.machine.head.swinging.mass_kg
    assert notices(results)["stop_is_hit"].severity == "warning"
    padded = notices(whole(design("hinged tail", short | {"dynamics.padded_stops": True})))
    assert padded["stop_is_hit"].severity == "info" and "cube of" in padded["stop_is_hit"].message
    assert notices(whole(design("hinged tail")))["stop_is_hit"].severity == "info"


def test_a_failed_run_leaves_no_peaks_and_says_so():
    results = whole(design("hinged tail", {"dynamics.rotor_inertia_kg_m2": 1e-6}))
    assert results.gusts.failed and np.isnan(results.gusts.size("rpm"))
    assert list(notices(results)) == ["run_failed"]
    table = next(t for t in tables_of("head", results, Selection()) if t.key == "gusts-peaks")
    assert "failed" in table.rows(METRIC)[0][2]


def test_a_head_that_hunts_is_warned_of_and_friction_quiets_it():
    results = whole(design("side vane", HUNTER))
    hunting = results.gusts.hunting
    assert f"{hunting.swing_deg:.0f}°" in notices(results)["head_hunts"].message
    # It does so for good, and from any small disturbance.
    speed = np.full(3, hunting.event.mean_m_s)
    wind = WindHistory(np.array([0, 1, 100.0]), speed, np.array([0, -2, -2.0]))
    yaw_deg = rig_of(results.project).run("", wind.filled_in()).yaw_deg
    assert np.ptp(yaw_deg[-150:]) == pytest.approx(hunting.swing_deg, rel=0.25)
    assert not find_hunting(
        rig_of(design("side vane", HUNTER | {"dynamics.yaw_friction_nm": 150.0}))
    )
    assert whole(design("hinged tail")).gusts.hunting is None


def test_a_darrieus_rotor_has_its_speed_and_thrust_with_the_rotor():
    results = whole(load_example("h-darrieus-1.5"))
    timed = [chart.key for chart in charts_of("rotor", results, Selection()) if chart.timed]
    assert timed == ["gusts-wind-m-s", "gusts-rpm", "gusts-thrust-n", "gusts-electrical-w"]
    assert "Rotor speed in time" in [
        english(method.name) for method in methods_of("rotor", results)
    ]
    assert "gyroscopic" not in notices(results)["gust_peaks"].message


def test_a_long_run_is_plotted_with_its_peaks_and_their_names():
    run = run_event(rig_of(design("hinged tail")), Event("turbulence", 9.0))
    chart = next(chart for chart in run_charts(run) if chart.key == "gusts-rpm")
    curve, (name,) = chart.series[0], chart.annotations
    assert len(curve.x) < len(run.time_s) and np.ptp(curve.y) == np.ptp(run.rpm)
    assert english(name.text) == "Top speed" and name.y == pytest.approx(run.rpm.max(), rel=0.005)


def test_bins_hold_the_means_of_their_minutes():
    wind, power = np.array([3.6, 4.0, 4.4, 4.6, 9, 9.1, 9.2]), np.array([1, 2, 6, 50, 7, 8, 9.0])
    assert np.array(binned(wind, power)) == pytest.approx(np.array([[4, 9.1], [3, 8], [3, 3]]))


def test_turbulence_adds_power_in_light_wind_and_still_air_adds_none():
    """Below furling the curve bends upwards, so its mean lies above it (Jensen's inequality)."""
    gusty, smooth = (
        field_test(
            rig_of(design("hinged tail", {"site.turbulence_intensity": each})).results,
            1,
            None,
            (4,),
        )
        for each in (0.18, 0.01)
    )
    assert smooth.electrical_w == pytest.approx(smooth.steady_w, rel=0.01)
    assert (gusty.electrical_w > 1.05 * gusty.steady_w).all() and len(gusty.minute_w) == 10


def test_the_power_curve_reports_its_progress_stops_when_told_and_needs_a_generator():
    seen = []
    job = Job(lambda fraction, text: job.cancel() if seen else seen.append((fraction, text)))
    with pytest.raises(CancelledError):
        field_test(rig_of(design("hinged tail")).results, job=job)
    assert 0 < seen[0][0] < 1 / 19 and english(seen[0][1]) == "Wind 1 of 19"
    with pytest.raises(InputError, match="needs a generator"):
        field_test(rig_of(design("hinged tail", OWN | {"generator": None})).results)
