import numpy as np
import pytest

from tests.darrieus_cases import darrieus_project
from windesigner.analysis.chain import solve, solve_steady
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.text.units import METRIC, english
from windesigner.views.catalogue import charts_of
from windesigner.views.darrieus.charts import charts
from windesigner.views.darrieus.drawings import side_view, top_view
from windesigner.views.darrieus.tables import tables
from windesigner.views.drawing import Dimension, Shape
from windesigner.views.selection import Selection


def by_key(items):
    return {item.key: item for item in items}


def test_the_rotor_topic_shows_only_the_present_kind():
    for project, is_darrieus in ((Project(), False), (darrieus_project(), True)):
        keys = [chart.key for chart in charts_of("rotor", solve_steady(project), Selection())]
        assert {key.startswith("darrieus_") for key in keys} == {is_darrieus}


@pytest.mark.parametrize("ratio", [None, 0.0, 0.5, 9.0])
def test_every_plot_and_table_has_data_at_any_ratio(ratio):
    test = {"readings": [{"rpm": 200.0, "power_w": 20.0}]}
    results = solve(darrieus_project(shape="straight", rpm=250.0, spin_test=test))
    found = by_key(charts(results, Selection(tip_speed_ratio=ratio)))
    wanted = ("cp", "cq", "kp", "angle", "loads", "torque", "induction", "drag")
    assert {f"darrieus_{key}" for key in wanted} <= found.keys()
    for chart in found.values():
        assert all(series.x.shape == series.y.shape for series in chart.series)
        assert np.isfinite(chart.series[0].y).any()
    assert "Still-air test" in [english(series.label) for series in found["darrieus_drag"].series]
    assert all(table.rows(METRIC) for table in tables(results, Selection(tip_speed_ratio=ratio)))


def test_a_chord_beyond_the_theory_draws_a_dashed_curve():
    results = solve(darrieus_project(shape="straight", chord_m=0.28))
    series = next(charts(results, Selection())).series
    lines = {each.style for each in series if np.isfinite(each.y).sum() > 1}
    assert lines == {"dashed"}


def test_the_streamtube_table_can_be_checked_as_its_note_says():
    results = solve(darrieus_project(shape="straight", corrections=False))
    table = next(tables(results, Selection(tip_speed_ratio=3.5)))
    at = {english(column.label): np.array(column.values) for column in table.columns}
    lift = at["Cl front"] * at["W/V front"] - at["Cl rear"] * at["W/V rear"]
    left = np.where(at["State"] == "", at["a"] * (1 - at["a"]), 0.1444 + 0.24 * at["a"])
    assert at["θ"].tolist() == list(range(5, 180, 10))
    assert left == pytest.approx(3 * 0.1 * 3.5 / (8 * np.pi) * lift, abs=1e-5)


def test_drawings_are_to_scale_and_pitch_turns_the_nose_outward():
    project = darrieus_project(radius_m=1.5, height_m=4.0, pitch_deg=10.0)
    items = side_view(rotor := resolve(project).darrieus).items + top_view(rotor).items
    lengths = {
        item.field: np.hypot(*np.subtract(item.end, item.start))
        for item in items
        if isinstance(item, Dimension)
    }
    assert lengths == {"rotor.radius_m": 1.5, "rotor.height_m": 4.0, "rotor.chord_m": 0.1}
    blades = [item for item in items if isinstance(item, Shape) and item.field == "rotor.blades"]
    nose = blades[0].points[np.argmin(blades[0].points[:, 0])]
    assert len(blades) == 3
    assert nose[1] == pytest.approx(1.5 + 0.05 * np.sin(np.radians(10)), abs=0.001)


def test_the_storm_plot_and_table_end_on_the_worst_figures():
    results = solve(darrieus_project(shape="straight", rest={"generator": {"kind": "battery"}}))
    loads, plots = results.loads, by_key(charts(results, Selection()))
    thrusts = {english(each.label): each.y for each in plots["darrieus_thrust"].series}
    assert max(each.max() for each in thrusts.values()) == loads.worst_thrust_n
    table = by_key(tables(results, Selection()))["darrieus_storm"]
    last = {english(column.label): column.values[-1] for column in table.columns}
    assert (last["Speed, free"], last["Thrust, stopped"]) == (
        loads.worst_rpm,
        thrusts["Stopped"][-1],
    )
    peaks = [each.y.max() for each in plots["darrieus_winds"].series]
    assert peaks == sorted(peaks) and peaks[0] < 0.7 * peaks[-1]
