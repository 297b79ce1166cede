"""Properties of every valid project."""

import json
import os
from dataclasses import replace
from unittest.mock import patch

import pytest
from hypothesis import HealthCheck, Phase, given, settings

from tests.model.strategies import projects
from windesigner import solve
from windesigner.analysis.strength import search
from windesigner.files.examples import load_example
from windesigner.files.project_file import from_bytes, to_text
from windesigner.files.results_json import results_data
from windesigner.model.paths import value_at, with_value
from windesigner.text.units import METRIC
from windesigner.views.catalogue import charts_of, methods_of, tables_of
from windesigner.views.selection import Selection
from windesigner.views.topics import TOPICS

seeded = settings(
    max_examples=int(os.environ.get("WINDESIGNER_EXAMPLES", "100")),
    derandomize=True,
    database=None,
    deadline=None,
    phases=[Phase.generate],  # shrinking a project takes minutes
    suppress_health_check=list(HealthCheck),
)


@pytest.fixture(autouse=True, scope="module")
def largest_sizes():
    """Each size that the Strength tab tries is a machine to build. Here it tries the largest."""
    tried = search._tried

    def largest(project, cases, check, size):
        return tried(project, cases, check, replace(size, values=size.values[-1:]))

    with patch.object(search, "_tried", largest):
        yield


@seeded
@given(projects())
def test_it_survives_save_and_load_unchanged(project):
    assert from_bytes(to_text(project).encode()) == project


@seeded
@given(projects())
def test_it_solves_to_finite_or_flagged_results_that_can_be_shown(project):
    results = solve(project)
    data = results_data(results)
    json.dumps(data, allow_nan=False)
    curves = [data[key] for key in ("rotor", "furling", "power_curve") if key in data]
    for columns in curves:
        assert len({len(column) for column in columns.values()}) == 1
    if any(None in column for columns in curves for column in columns.values()):
        assert any(warning.severity != "info" for warning in results.warnings)
    for warning in results.warnings:
        value_at(project, warning.field)
        assert " nan" not in warning.message.lower()
    for topic in TOPICS:
        for chart in charts_of(topic, results, Selection()):
            assert all(len(series.x) == len(series.y) for series in chart.series)
        for table in tables_of(topic, results, Selection()):
            assert all(len(row) == len(table.columns) for row in table.rows(METRIC))
        assert all(method.limits for method in methods_of(topic, results))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("size", ["length_m", "root_width_m"])
def test_a_size_that_underflows_gives_errors_and_no_crash(size):
    results = solve(with_value(load_example("virya-2.02"), f"rotor.blade.{size}", 2e-309))
    json.dumps(results_data(results), allow_nan=False)
    assert "never_starts" in {each.code for each in results.warnings if each.severity == "error"}


def test_a_darrieus_rotor_with_no_room_for_struts_has_no_limits_to_show():
    project = with_value(load_example("h-darrieus-1.5"), "rotor.shaft_diameter_m", 2.0)
    tables = {each.key: each for each in tables_of("strength", solve(project), Selection())}
    assert tables["strength-limits"].rows(METRIC)[0][0].startswith("Not known")
