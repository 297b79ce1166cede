import math

import numpy as np
import pytest

from tests.head_cases import example, on_curves, virya, wooden
from windesigner import solve
from windesigner.analysis.chain import solve_steady, with_band
from windesigner.analysis.head.pose import pose_at
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.text.units import METRIC, english
from windesigner.views.drawing import Angle, Arrow, Dimension
from windesigner.views.head.charts import charts
from windesigner.views.head.kinds import look_of
from windesigner.views.head.methods import methods
from windesigner.views.head.tables import tables
from windesigner.views.selection import Selection


def charts_by_key(project, wind=8.0):
    return {chart.key: chart for chart in charts(solve(project), Selection(wind_speed_m_s=wind))}


def test_the_yaw_chart_shows_both_models_and_dashes_the_bridge():
    shown = charts_by_key(virya(model="kd213"))
    series = {english(each.label): each for each in shown["head.yaw"].series}
    assert next(iter(shown)) == "head.yaw"
    assert {"Ideal", "Continuous", "KD 213"} <= series.keys()
    assert series["Bridge"].style == "dashed"
    assert np.isnan(np.interp(8, series["KD 213"].x, series["KD 213"].y))


@pytest.mark.parametrize("project", [virya, wooden])
@pytest.mark.parametrize("wind", [4.0, 12.0])
def test_the_moments_cross_at_the_marked_balance(project, wind):
    rotor, vane, *_, marker = charts_by_key(project(), wind)["head.moments"].series
    for curve in (rotor, vane):
        assert np.interp(marker.x, curve.x, curve.y) == pytest.approx(marker.y, rel=0.005)


def test_the_balance_table_closes_as_printed():
    table = next(tables(solve(virya()), Selection()))
    rows = [dict(zip(table.headings(METRIC), row, strict=True)) for row in table.rows(METRIC)]
    assert len(rows) > 10
    for row in rows:
        vane = float(row["M vane (Nm)"]) + float(row["M arm (Nm)"])
        assert float(row["M rotor (Nm)"]) == pytest.approx(vane, abs=0.016)
        assert row["M lifting (Nm)"] == row["M weight (Nm)"]


@pytest.mark.parametrize(
    "project",
    [
        lambda: virya([0], vane_height_m=0.05, vane_width_m=0.05, side_area_ratio=0.2),
        lambda: virya([8], model="kd213", arm=()),
        lambda: with_value(virya(), "head", None),
    ],
)
def test_odd_heads_are_shown_without_error(project):
    results, selection = solve(project()), Selection(wind_speed_m_s=0)
    assert list(charts(results, selection)) and list(methods(results))
    assert all(table.rows(METRIC) for table in tables(results, selection))


def test_a_darrieus_rotor_has_nothing_to_show():
    results = solve(with_value(example("sandia-17m"), "head", virya().head))
    assert not [*charts(results, Selection()), *tables(results, Selection()), *methods(results)]


@pytest.mark.parametrize(
    ("project", "expected"),
    [
        (virya, {"eccentricity_m", "rotor_offset_m", "vane_radius_m", "vane_thickness_m"}),
        (virya, {"arm_angle_deg", "hinge_angle_deg", "vane_stop_deg", "vane_height_m"}),
        (wooden, {"hinge_tilt_deg", "hinge_angle_deg", "rest_angle_deg", "hinge_offset_m"}),
        (wooden, {"boom_length_m", "vane_radius_m", "vane_height_m", "vane_width_m"}),
    ],
)
def test_the_drawings_measure_what_the_fields_say(project, expected):
    measured = {}
    look = look_of(resolve(project()).head)
    for item in (*look.side_view(None, False).items, *look.top_view(None, False).items):
        if isinstance(item, Dimension):
            measured[item.field] = math.dist(item.start, item.end)
        elif isinstance(item, Angle):
            measured[item.field] = item.end_deg - item.start_deg
    for name in expected:
        assert measured[f"head.{name}"] == pytest.approx(getattr(project().head, name))


def test_a_pose_turns_the_thrust_by_the_yaw():
    results = solve(virya())
    drawing = look_of(results.machine.head).top_view(pose_at(results.furling, 15), True)
    thrust = next(
        i for i in drawing.items if isinstance(i, Arrow) and english(i.text) == "Thrust (Ct 0.7)"
    )
    dx, dy = np.subtract(thrust.end, thrust.start)
    assert math.degrees(math.atan2(dy, dx)) == pytest.approx(60, abs=0.3)
    assert thrust.value == pytest.approx(0.7 * 0.6 * 7.5**2 * math.pi * 2.1**2, rel=0.01)


def test_a_rotor_on_the_left_is_drawn_mirrored():
    results = on_curves(wooden(rotor_side="left"))
    pose = pose_at(results.furling, 15)
    items = look_of(results.machine.head).top_view(pose, True).items
    thrust = next(i for i in items if isinstance(i, Arrow) and english(i.text).startswith("Thrust"))
    dx, dy = np.subtract(thrust.end, thrust.start)
    assert math.degrees(math.atan2(dy, dx)) == pytest.approx(-pose.yaw_deg)


def test_the_charts_carry_the_band_and_mark_the_thrust_that_is_drawn():
    results, selection = with_band(solve_steady(wooden())), Selection(wind_speed_m_s=9.3)
    shown = {chart.key: chart for chart in charts(results, selection)}
    assert shown["head.yaw"].series[0].style == "band"
    assert "0.6 to 1.25 times the self-orienting factor" in english(shown["head.yaw"].note)
    thrust = {english(series.label): series for series in shown["head.thrust_n"].series}
    assert {"Loaded", "Running free", "Stopped", "Loaded, late"} <= thrust.keys()
    assert thrust["Chosen wind"].y == pytest.approx(
        pose_at(results.furling, 9.3).thrust_n, rel=2e-3
    )
    assert {"head.band", "head.trim"} <= {table.key for table in tables(results, selection)}


def test_a_fixed_tail_shows_nothing_of_a_hinge():
    results = with_band(solve_steady(with_value(wooden(), "head", {"kind": "fixed_tail"})))
    shown = [*charts(results, Selection()), *tables(results, Selection())]
    assert not {each.key for each in shown} & {"head.vane_angle", "head.power_lost", "head.trim"}
    balances = next(each for each in shown if each.key == "head.balances")
    assert "M weight" not in [english(column.label) for column in balances.columns]
    assert "Fixed tail" in [english(method.name) for method in methods(results)]
