"""Small dirty files that were once misread or refused, against their right readings."""

import json

import numpy as np
import pytest

from tests.files.importing.test_paste import BENCH, READINGS
from windesigner.files.examples import load_example
from windesigner.files.gusts import read_wind_file
from windesigner.files.importers.compare import compare_file
from windesigner.files.importers.inspect import inspect_file
from windesigner.files.importers.source import LOG, open_file, read_source
from windesigner.files.paste import read_pasted


@pytest.fixture
def cases(shared):
    folder = shared / "faults/files"
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))

    def of(kind):
        found = [(folder / name, case) for name, case in expected.items() if case["kind"] == kind]
        assert found
        return found

    return of


def assert_agrees(found, case, name):
    for key in case.keys() & {"mean_m_s", "mean_w"}:
        assert found[key] == pytest.approx(case[key], rel=1e-3), name
    for key in case.keys() & {"samples", "height_m", "directions", "start", "step_minutes"}:
        assert found[key] == case[key], name


@pytest.mark.parametrize("kind", ["wind", "wind_climate"])
def test_wind(cases, kind):
    for path, case in cases(kind):
        if path.name == "ghcnh.psv":  # the mean of its 950 rows with quality code 5
            case["mean_m_s"] = 4.9701
        assert_agrees(inspect_file(path), case, path.name)


def test_logs(cases):
    for path, case in cases("log"):
        project = load_example(case["project"])
        findings = read_source(open_file(path), {"kind": LOG}, project=project)
        assert not findings.problem, path.name
        assert_agrees(findings.data.contents(), case, path.name)
        assert (findings.data.rpm is not None) == ("rpm" in findings.sheet.head), path.name
        warnings = compare_file(project, path)["warnings"]
        assert not {each["code"] for each in warnings} & set(case.get("not_warned", ()))
        assert case.get("says", "") in " ".join(each["message"] for each in warnings), path.name


def test_monthly_means(cases):
    for path, case in cases("months"):
        assert read_source(open_file(path)).data.site.monthly_means_m_s[0] == case["first_m_s"]


def test_blades(cases):
    for path, case in cases("blade"):
        found = inspect_file(path)
        assert len(found["r_m"]) == case["rows"]
        last = [found[key][-1] for key in ("r_m", "chord_m", "twist_deg")]
        # The angle of a carving table is given to two digits.
        is_carved = case["fault"] == "a carving table"
        assert last == pytest.approx(case["last_station"], rel=0.01 if is_carved else 1e-12)


def test_pastes(cases):
    for path, case in cases("paste"):
        values = read_pasted(
            path.read_text("utf-8"), BENCH if "shaft_w" in case else READINGS
        ).values
        for key in case.keys() & {"rpm", "shaft_w", "electrical_w"}:
            assert np.round(values[key], 1).tolist() == case[key], path.name


def test_winds_of_a_run(cases):
    for path, case in cases("gust"):
        wind = read_wind_file(path).wind
        assert np.ptp(wind.time_s) == case["seconds"]
        assert wind.speed_m_s[-1] == pytest.approx(case["last_m_s"], abs=1e-3)
