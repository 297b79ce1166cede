import numpy as np
import pytest

import windesigner
from tests.analysis.random_rotors import random_project
from tests.validation.rotor_papers import VIRYA_2_02
from windesigner.files.examples import load_example
from windesigner.model.blade_tools import TodorDesign
from windesigner.model.paths import value_at, with_value, with_values
from windesigner.text.units import METRIC, english
from windesigner.views.drawing import Handle
from windesigner.views.rotor.charts import charts
from windesigner.views.rotor.drawings import dragged_value, front_view, plan_view, section_view
from windesigner.views.rotor.methods import methods
from windesigner.views.rotor.tables import tables
from windesigner.views.selection import Selection

POINTS = [{"tip_speed_ratio": r, "cp": cp} for r, cp in ((3, 0.14), (6, 0.39), (9, 0))]


def by_key(items):
    return {item.key: item for item in items}


def test_the_tables_read_as_kd617_prints_them():
    shown = by_key(tables(windesigner.solve(VIRYA_2_02), Selection()))
    assert shown["blade_geometry"].rows(METRIC)[0] == ("A", "1010", "82.00", "81.16", "6.24", "2.1")
    assert shown["blade_theory"].rows(METRIC)[0][:6] == (
        "A",
        "1010",
        "6.000",
        "6.3",
        "81.2",
        "0.95",
    )


def test_a_stand_in_is_drawn_beside_the_calculation_with_the_measurements():
    changes = {"rotor.curve_source": "estimate", "rotor.measured": POINTS}
    torque = by_key(charts(windesigner.solve(with_values(VIRYA_2_02, changes)), Selection()))[
        "rotor_cq"
    ]
    assert {english(series.label): series.style for series in torque.series} == {
        "Blade element momentum": "line",
        "Kragten's estimate": "dashed",
        "KD 97, low λ": "dashed",
        "Measured": "points",
    }


def test_the_yaw_moment_says_that_it_is_not_verified():
    results = windesigner.solve(with_value(VIRYA_2_02, "rotor.cone_deg", 5))
    note = by_key(charts(results, Selection()))["rotor_yaw_moment"].note
    assert english(note) == "Free downwind rotor: stable. Not verified by tests."


@pytest.mark.parametrize("seed", range(12))
def test_any_rotor_can_be_shown(seed):
    changes = {
        "rotor.curve_source": ("bem", "estimate", "measured", "bem")[seed % 4],
        "rotor.measured": POINTS,
        "rotor.cone_deg": 4,
        "rotor.todor": TodorDesign(),
    }
    project = with_values(random_project(seed), changes)
    results, selection = windesigner.solve(project), Selection(tip_speed_ratio=float(seed))
    for chart in charts(results, selection):
        assert all(series.x.shape == series.y.shape for series in chart.series)
    assert all(table.rows(METRIC) for table in tables(results, selection))
    assert all(method.limits for method in methods(results))
    assert np.isfinite(front_view(project).bounds()).all()


@pytest.mark.parametrize(
    "project",
    [
        VIRYA_2_02,
        random_project(1),
        random_project(2),
        with_value(load_example("wooden-2.4"), "rotor.blade.straight_edge", "trailing"),
        with_value(load_example("pipe-1.6"), "rotor.pitch_deg", 3),
    ],
)
def test_a_handle_left_where_it_is_keeps_its_value(project):
    items = (*plan_view(project).items, *section_view(project).items)
    handles = [item for item in items if isinstance(item, Handle)]
    assert len(handles) >= 3
    for handle in handles:
        tolerance = {"abs": 0.051} if handle.field.endswith("_deg") else {"rel": 0.005}
        found = dragged_value(project, handle.field, *handle.at)
        assert found == pytest.approx(value_at(project, handle.field), **tolerance)
