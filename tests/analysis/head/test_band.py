import re

import numpy as np
import pytest

from tests.head_cases import NO_BAND, example, notices, on_curves, virya, wooden
from windesigner.analysis.chain import solve_steady, with_band
from windesigner.analysis.head.furling import analyse_furling
from windesigner.files.results_json import results_data
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.text.units import english

CORNERS = [(factor, thrust) for factor in (0.6, 1.25) for thrust in ("constant", "working_point")]


def test_the_band_spans_the_four_machines_at_its_corners():
    project = with_values(example("wooden-2.4"), {"head.self_orienting_factor": 1.0})
    results = with_band(solve_steady(project))
    machines = [results] + [
        solve_steady(
            with_values(project, {"head.self_orienting_factor": f, "head.thrust_source": t})
        )
        for f, t in CORNERS
    ]
    data, band = results_data(results), results.band
    yaws = np.array([each.furling.yaw_deg for each in machines])
    assert data["furling"]["yaw_least_deg"] == pytest.approx(yaws.min(axis=0), abs=0.5)
    assert data["furling"]["yaw_most_deg"] == pytest.approx(yaws.max(axis=0), abs=0.5)
    kwh = [each.energy.kwh_per_year for each in machines]
    edges = data["energy"]["kwh_per_year_least"], data["energy"]["kwh_per_year_most"]
    assert edges == pytest.approx((min(kwh), max(kwh)), rel=0.002)
    at_14 = [each.power_curve.electrical_w[28] for each in machines]
    watts = [np.interp(14, band.power_wind_m_s, w) for w in (band.power_least_w, band.power_most_w)]
    assert watts == pytest.approx([min(at_14), max(at_14)], rel=0.002)
    assert band.late.top_thrust_n == pytest.approx(machines[3].loads.top_thrust_n, rel=0.002)
    assert band.late.top_thrust_n > results.loads.top_thrust_n


def test_the_band_closes_when_nothing_is_in_doubt():
    band = on_curves(with_values(virya(), NO_BAND)).band
    assert band.yaw_least_deg == pytest.approx(band.yaw_most_deg, abs=1e-3)
    assert "1 to 1 times" in english(band.caption)


def test_the_users_own_curve_has_no_band():
    own = virya(use_estimate=True, estimate=({}, {"wind_speed_m_s": 10, "yaw_deg": 30}))
    band = on_curves(own).band
    assert not band.has_width and np.array_equal(band.yaw_least_deg, band.yaw_most_deg)


def test_protection_is_judged_at_the_late_edge():
    project = wooden(hinge_tilt_deg=24)
    results = on_curves(project)
    assert results.furling.rated_wind_m_s < 13 < results.band.latest_m_s
    assert f"{results.band.latest_m_s:.1f} m/s" in notices(results)["head_furls_late"].message
    assert "head_furls_late" not in notices(on_curves(with_values(project, NO_BAND)))


def test_regression_the_self_orienting_factor_moves_the_thrust_and_the_wake_does_not():
    """The first release gave 149 N and 337 N, and 1 % for the wake."""

    def top_n(**changes):
        return on_curves(wooden(**changes)).loads.top_thrust_n

    assert top_n(self_orienting_factor=1.5) / top_n(self_orienting_factor=0.5) == pytest.approx(
        337 / 149, rel=0.03
    )
    assert top_n(wake_speed_ratio=0.6) == pytest.approx(top_n(wake_speed_ratio=0.8), rel=0.03)


@pytest.mark.parametrize(
    ("project", "pattern", "changed"),
    [
        (virya, r"vane ([\d.]+) kg", lambda kg: {"vane_thickness_m": kg / 600}),
        (wooden, r"hinge ([\d.]+)°", lambda deg: {"hinge_tilt_deg": deg}),
        (wooden, r"take ([\d.]+) kg", lambda kg: {"vane_thickness_m": 0.006 - kg / 360}),
    ],
)
def test_the_advised_trim_brings_a_late_head_to_the_calculated_wind(project, pattern, changed):
    results = on_curves(project())
    amount = float(re.search(pattern, notices(results)["head_trim"].message)[1])
    trimmed = analyse_furling(resolve(project(self_orienting_factor=1.25, **changed(amount))))
    assert trimmed.rated_wind_m_s == pytest.approx(results.furling.rated_wind_m_s, rel=0.015)
