"""Every file in the outside collection reads as its expected.json says."""

import json

import numpy as np
import pytest

from windesigner.errors import InputError
from windesigner.files.importers.inspect import describe, inspect_file
from windesigner.files.importers.source import open_file, read_source
from windesigner.files.paste import PasteColumn, read_pasted
from windesigner.text.quantities import Quantity
from windesigner.text.units import english

M_S = {"m/s": 1, "mph": 0.44704, "km/h": 1 / 3.6}


def expected(shared, kind):
    folder = shared / "formats"
    cases = json.loads((folder / "expected.json").read_text("utf-8"))
    found = [(folder / name, case) for name, case in cases.items() if case["kind"] == kind]
    assert found
    return found


def test_polars(shared):
    for path, case in expected(shared, "polar"):
        if not case["tables"][0]["rows"]:
            with pytest.raises(InputError, match=r"line 11: .*no angle converged"):
                inspect_file(path)
            continue
        findings = read_source(open_file(path))
        has_drag = case["columns"][2] == "cd"
        for run, table in zip(findings.data.runs, case["tables"], strict=True):
            assert (run.reynolds, len(run.cl)) == (table["reynolds"], table["rows"]), path
            columns = [run.alpha_deg, run.cl, run.cd] if has_drag else [run.alpha_deg, run.cl]
            assert [each[0] for each in columns] == table["first"][: len(columns)], path
            assert [each[-1] for each in columns] == table["last"][: len(columns)], path
            assert (run.cd is not None) == has_drag
        if has_drag:
            kept = sum(len(polar.cl) for polar in findings.data.polars)
            assert findings.left_out_count == (7 if "bad_rows" in path.name else 0), path
            assert kept + findings.left_out_count == sum(t["rows"] for t in case["tables"])
        else:
            with pytest.raises(InputError, match=r"moment \(Cm\) but no drag"):
                inspect_file(path)


def test_runs_that_repeat_a_reynolds_number_are_joined(shared):
    polars = inspect_file(shared / "formats/uiuc_lsat/SG6042.DRG")["polars"]
    assert [len(polar["cl"]) for polar in polars] == [19, 18, 18, 18, 18, 18]


def test_tables_beyond_numtabs_are_read_on_request(shared):
    source = open_file(shared / "formats/aerodyn15/sh3052_numtabs1_of_3.dat")
    polars = read_source(source, {"tables": "all"}).data.polars
    assert [polar.reynolds for polar in polars] == [3e5, 5e5, 1.2e6]


def test_coordinates(shared):
    for path, case in expected(shared, "coordinates"):
        found = inspect_file(path)
        x, y = np.array(found["x"]), np.array(found["y"])
        nose = np.argmin(x)
        assert len(x) == case["rows"] - (case["order"] == "lednicer"), path
        assert x[0] == x.max() == 1 and x[-1] == pytest.approx(1, abs=1e-5)
        assert y[:nose].max() == pytest.approx(case["y_max"] / case["x_max"])
        assert y[nose:].min() == pytest.approx(case["y_min"] / case["x_max"])
        assert not found["left_out"] and not found["questions"]


def test_blades(shared):
    for path, case in expected(shared, "blade"):
        found = inspect_file(path)
        rows = np.array([found["r_m"], found["chord_m"], found["twist_deg"]]).T.tolist()
        assert (len(rows), rows[0], rows[-1]) == (case["rows"], case["first"], case["last"]), path
        assert found["blades"] == case.get("blades")
        asked = [each["question"] for each in found["questions"]]
        assert asked == (["Hub radius"] if "span" in case["columns"][0] else [])
    export = inspect_file(shared / "formats/qblade_blade/export_v0963.txt")
    assert set(export["airfoil"]) == {"NACA 4412"}


def test_wind(shared):
    for path, case in expected(shared, "wind"):
        findings = read_source(open_file(path), {"speed": case["speed_column"]})
        wind = findings.data
        speeds = wind.speeds_m_s / M_S[case["unit"]]
        assert (english(wind.column), wind.unit) == (case["speed_column"], case["unit"]), path
        assert (len(speeds), findings.left_out_count) == (
            case["valid"],
            case["rows"] - case["valid"],
        )
        assert speeds.mean() == pytest.approx(case["mean"], abs=1e-4)
        assert speeds.max() == pytest.approx(case["max"])
        assert wind.height_m == pytest.approx(case["height_m"], abs=0.05)
        assert wind.step_minutes == case["step_minutes"]


def test_wind_dates_and_the_column_chosen(shared):
    folder = shared / "formats"
    assert inspect_file(folder / "wind_logger/campbell_toa5.csv")["end"] == "2016-01-10T23:50:00"
    assert inspect_file(folder / "wind_logger/nrg_beresford_mph.csv")["end"].startswith(
        "2006-01-03"
    )
    forecast = inspect_file(folder / "wind_open_meteo/forecast_berlin_kmh.csv")
    assert forecast["height_m"] == 180
    assert len(forecast["questions"][0]["choices"]) == 4  # no gust, no direction
    assert "24 samples" in describe(forecast)


def test_open_circuit_readings(shared):
    [(path, case)] = expected(shared, "generator")
    columns = [
        PasteColumn("volts", "Voltage", Quantity.VOLTAGE),
        PasteColumn("rpm", "Speed", Quantity.RPM),
    ]
    values = read_pasted(path.read_text("utf-8"), columns).values
    rows = [list(row) for row in zip(values["rpm"], values["volts"], strict=True)]
    assert (len(rows), rows[0], rows[-1]) == (case["rows"], case["first"], case["last"])
