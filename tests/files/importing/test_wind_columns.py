"""Columns judged by their values, directions, and rows that are not evenly spaced."""

import numpy as np
import pytest

from tests.files.importing.helpers import POLAR, find, lines, problem, read, rows_of, still_open
from windesigner.files.importers.apply import apply_findings
from windesigner.files.importers.source import open_text, read_source
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.physics.site.wind_record import COMPASS
from windesigner.text.units import english

WIND = (6 * np.random.default_rng(3).weibull(2, 48)).round(1)
GUST = (1.5 * WIND + 0.8).round(1)


def table(columns, minutes=None):
    count = len(next(iter(columns.values())))
    minutes = 60 * np.arange(count) if minutes is None else np.array(minutes)
    times = np.datetime64("2024-01-20T00:00") + minutes
    return lines([("time", *columns), *zip(times, *columns.values(), strict=True)])


def site_of(text, **answers):
    return resolve(apply_findings(Project(), find(text, height=10, **answers)).project).site


@pytest.mark.parametrize(
    "others",
    [
        {"Puuska (m/s)": GUST},
        {"Kärki (m/s)": 6 * WIND},
        {"Puuska (km/h)": 3.6 * GUST, "Tyven (m/s)": WIND / 2},
        {"wind_speed_kind": [4] * 48},
        {"Itä (m/s)": (WIND * np.cos(np.arange(48))).round(1)},
        {"Daily wind speed (m/s)": ["" if hour % 24 else 9.5 for hour in range(48)]},
    ],
)
def test_the_values_tell_the_mean_wind_in_any_language(others):
    found = read(table({**others, "Tuuli (m/s)": WIND}), height=10)
    assert (found["column"], still_open(found)) == ("Tuuli (m/s)", [])
    assert found["mean_m_s"] == pytest.approx(WIND.mean())


@pytest.mark.parametrize(
    "columns",
    [
        {"Wind speed (m/s)": GUST, "Gust (m/s)": WIND},
        {"Wind speed A (m/s)": GUST, "Wind speed B (m/s)": WIND},
        {"Wind speed (m/s)": WIND - 6},
    ],
)
def test_a_heading_that_the_values_contradict_is_asked_about(columns):
    assert still_open(read(table(columns), height=10)) == ["Wind speed"]


def test_more_wind_higher_up_is_no_gust():
    found = read(table({"speed 10 m (m/s)": WIND, "speed 50 m (m/s)": 1.3 * WIND}))
    assert (found["height_m"], still_open(found)) == (50, [])


@pytest.mark.parametrize("facts", ["Station: Hill\nHeight: 62 m\n", "Height: 62 m\n"])
def test_a_bare_height_is_never_taken_unasked(facts):
    assert read(facts + table({"speed (m/s)": WIND}))["height_m"] is None
    assert read("Sensor " + facts[-13:] + table({"speed (m/s)": WIND}))["height_m"] == 62


def test_components_give_speed_and_where_the_wind_comes_from():
    wind = find(table({"eastward_wind (m/s)": [3, 0, -4], "northward_wind (m/s)": [4, -2, 0]})).data
    assert wind.speeds_m_s.tolist() == [5, 2, 4]
    assert wind.directions_deg == pytest.approx([216.87, 0, 90], abs=0.01)


@pytest.mark.parametrize(
    "directions",
    [["NE", "W", "S"], ["NO", "W", "Z"], ["NE", "O", "S"], [45, 270, 180], ["NE", "West", "South"]],
)
def test_directions(directions):
    text = table({"Gust dir": [10] * 4, "speed (m/s)": [1, 2, 3, 4], "Dir": [*directions, 999]})
    assert find(text).data.directions_deg == pytest.approx([45, 270, 180, np.nan], nan_ok=True)


def test_points_of_the_compass_make_an_even_rose():
    site = site_of(table({"speed (m/s)": [5] * 48, "direction": COMPASS * 3}))
    assert [each.share for each in site.rose] == pytest.approx([1 / 16] * 16)


def test_a_gap_in_a_regular_log_counts_for_nothing():
    minutes = np.append(np.arange(24), 300 + np.arange(24)) * 10
    found = read(table({"speed (m/s)": WIND}, minutes))
    assert found["mean_m_s"] == pytest.approx(WIND.mean())


def test_a_change_of_interval_is_weighed_by_time():
    minutes = [*range(0, 1200, 60), *range(1200, 2400, 10)]
    assert read(table({"speed (m/s)": [2] * 20 + [8] * 120}, minutes))["mean_m_s"] == pytest.approx(
        5
    )


def test_a_log_written_on_change_gives_the_wind_that_was_sampled():
    rng = np.random.default_rng(0)
    drift = np.convolve(rng.normal(size=4000), np.ones(60) / 60**0.5, "valid")
    wind = np.maximum(3 + 3 * drift, 0).round()
    changes = np.flatnonzero(np.diff(wind, prepend=-1))
    wind = wind[: changes[-1] + 1]
    text = table({"speed (m/s)": wind[changes]}, changes)
    assert abs(wind[changes].mean() / wind.mean() - 1) > 0.1
    assert read(text)["mean_m_s"] == pytest.approx(wind.mean())
    site = site_of(text)
    assert site.year.mean_m_s / site.hub_factor == pytest.approx(wind.mean(), rel=1e-4)
    calm = np.diff(np.flatnonzero(np.r_[1, wind, 1] > 0)).max() - 1
    assert site.longest_calm_hours(0.5) == pytest.approx(calm / 60)
    assert read(text, pauses="gaps")["mean_m_s"] > 1.05 * wind.mean()


def test_a_short_table_of_wind_is_no_outline():
    rows = lines((hour % 12, speed) for hour, speed in enumerate(WIND[:24]))
    assert read("hour,wind\n" + rows)["kind"] == "wind"
    assert "not clear" in problem(rows)


def test_the_preview_always_offers_another_kind():
    source = open_text(table({"speed (m/s)": WIND}))
    [kind, *_] = read_source(source, take_hints=True).questions
    assert (kind.key, kind.value, kind.is_open) == ("kind", "series", False)
    assert english(read_source(source, {"kind": "blade"}).format) == "Blade table"


@pytest.mark.parametrize("title", ["Cl Cd alpha", "Drag and lift at each angle", "cl vs cd"])
def test_a_title_is_not_taken_for_headings(title):
    assert rows_of(read(f"Re = 1e5\n{title}\n" + lines(POLAR, " "))["polars"][0]) == POLAR


def test_rows_as_program_code_writes_them():
    text = "Re = 1e5\n[" + "".join(f"[{a}, {cl}, {cd}],\n" for a, cl, cd in POLAR) + "]"
    assert rows_of(read(text)["polars"][0]) == POLAR


def test_a_row_of_totals_is_no_airfoil():
    rows = [("Clark Y", *row) for row in POLAR] + [("Total", 20, 3.6, 0.1)]
    assert rows_of(read("Re = 1e5\nairfoil,alpha,cl,cd\n" + lines(rows))["polars"][0]) == POLAR
