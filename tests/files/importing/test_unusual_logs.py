"""Faults under noise, headings in unknown languages, and rare ways to write a table."""

import re

import numpy as np
import pytest

from tests.files.importing.helpers import find, lines, problem, read
from tests.files.importing.test_dirty_logs import (
    AMPS,
    COUNT,
    SECONDS,
    VOLTS,
    WATTS,
    WIND,
    WINDY,
    asked,
    changed,
    log,
    stamps,
    table,
)

NOISE = np.random.default_rng(1).integers(-1, 2, 500)


@pytest.mark.parametrize(
    "values", [0.4 + NOISE / 50, 0.1 * (NOISE > 0), 7.31 + NOISE / 100, [51.1] * 5]
)
def test_a_fault_is_found_through_noise_and_in_short_runs(values):
    found = read(table({"wind (m/s)": changed(WIND, 300, len(values), values)}))
    assert found["mean_m_s"] == pytest.approx(np.delete(WIND, range(300, 300 + len(values))).mean())


@pytest.mark.parametrize(
    ("role", "count", "value", "key"),
    [
        ("volts", 30, 0, "impossible_volts"),
        ("volts", 5, 99.99, "impossible_volts"),
        ("amps", 300, 9.37, "stuck_power"),
    ],
)
def test_volts_and_amps_are_judged_apart(role, count, value, key):
    columns = {"wind (m/s)": WIND, "volts": VOLTS + np.resize(NOISE, COUNT) / 10, "amps": AMPS}
    columns[role] = changed(columns[role], WINDY, count, value)
    findings = log(table(columns))
    assert asked(findings)[key] == "out"
    assert np.flatnonzero(findings.data.screened.is_out).tolist() == [*range(WINDY, WINDY + count)]


def test_a_rotor_may_coast_through_a_lull_of_seconds():
    text = table(
        {"wind (m/s)": changed(WIND, WINDY + 9, 3, [1.2, 0.8, 1.5]), "power (W)": WATTS},
        np.arange(COUNT) / 30 + 1e-6,
    )
    assert log(text).left_out_count == 0


@pytest.mark.parametrize("gust", [{}, {"Poryw [m/s]": 1.5 * WIND + 0.3}])
def test_a_deviation_in_an_unknown_language_is_not_the_wind(gust):
    columns = {**gust, "Odchylenie [m/s]": 0.14 * WIND + 0.1, "Prędkość [m/s]": WIND}
    assert read(table(columns))["mean_m_s"] == pytest.approx(WIND.mean())


@pytest.mark.parametrize(
    ("heading", "degrees", "is_used"),
    [
        ("Suunta (deg)", np.arange(500) % 360, True),
        ("Sun azimuth (deg)", np.arange(500) % 360, False),
        ("vane (deg)", 12 * NOISE % 360, False),
    ],
)
def test_a_direction_is_told_by_its_values(heading, degrees, is_used):
    findings = find(table({"wind (m/s)": WIND[:500], heading: degrees}))
    assert findings.data.contents()["directions"] == is_used
    assert ("direction" in asked(findings)) == ("Sun" not in heading)


@pytest.mark.parametrize(
    "form",
    [
        "%d. %m. %Y %H:%M",
        "%a %b %d %H:%M:%S %Y",
        "%a, %d %b %Y %H:%M:%S GMT+0100 (CET)",
        "%d/%m/%Y %Hh%M",
        "%d.%m.%Y %H.%M",
        "%Y年%m月%d日 %H:%M",
    ],
)
def test_rarer_dates(form):
    times = stamps(600 * np.arange(300)).astype("datetime64[s]").tolist()
    written = [re.sub("%.", lambda code, at=at: at.strftime(code[0]), form) for at in times]
    found = read("time;wind (m/s)\n" + lines(zip(written, WIND, strict=False), ";"))
    assert (found["samples"], found["step_minutes"], found["start"]) == (
        300,
        10,
        "2025-01-13T00:00:00",
    )


def test_serial_days_under_an_unknown_heading():
    found = read("Aika,wind (m/s)\n" + lines((45670 + i / 24, WIND[i]) for i in range(50)))
    assert (found["step_minutes"], found["start"]) == (60, "2025-01-13T00:00:00")


@pytest.mark.parametrize("count", [50, 500])
def test_rows_that_start_with_words_are_no_footer(count):
    rows = ((f"slot {i}", WIND[i]) for i in range(count))
    assert read("time;wind (m/s)\n" + lines(rows, ";"))["samples"] == count


def test_letters_over_a_row_of_units():
    found = log("t,v,P\ns,m/s,W\n" + lines(zip(SECONDS, WIND, WATTS, strict=True)))
    assert found.data.contents()["mean_w"] == pytest.approx(WATTS.mean())


def test_a_legend_just_above_the_headings():
    text = "type,ob_end_time,char\ndata\nob_end_time,id,src_id,mean_wind_dir,mean_wind_speed\n"
    rows = ((at, 5, 838, 90, 10) for at in stamps([0, 3600, 7200]))
    assert read(text + lines(rows))["mean_m_s"] == pytest.approx(10 * 1852 / 3600)


def test_a_carving_table_gives_its_face():
    text = "Radius (mm),Width (mm),Drop (cm)\n200,120,9\n1200,60,0\n"
    found = read(text)
    assert found["chord_m"] == pytest.approx([0.15, 0.06])
    assert found["twist_deg"] == pytest.approx([36.87, 0], abs=0.01)
    assert "flat face" in found["notes"][0]
    assert "column of twist" in problem(text.replace("(cm)", "(cm),Nose drop (cm)"))


def test_bars_in_a_cell_do_not_part_a_table_of_tabs():
    rows = ((at, "CHICAGO, IL", "-RA:02 |RA |RA", 4.5) for at in stamps([0, 3600, 7200]))
    assert read("time\tname\tweather\twind (m/s)\n" + lines(rows, "\t"))["mean_m_s"] == 4.5


@pytest.mark.parametrize(
    ("wind", "minutes"),
    [
        (np.repeat([1, 2, 3, 2, 3, 2, 1, 2, 3, 2, 1], [2, 3, 2, 1, 2, 400, 3, 2, 1, 2, 2]), 1),
        (np.resize([0, 2, 4, 1, 1, 1, 1, 1, 1, 2, 1, 1, 3], 200), 1440),
    ],
)
def test_a_light_wind_in_whole_numbers_stays_whole(wind, minutes):
    text = table({"wind (m/s)": wind}, minutes * np.arange(len(wind)))
    assert read(text)["samples"] == len(wind)


def test_codes_that_were_saved_with_a_point():
    text = "Year,Month,Day,Hour,Minute,wind_speed,wind_speed_Quality_Code,wind_speed_Source_Code\n"
    rows = (
        (2025.0, 1.0, 13.0, float(hour), 0.0, 4.0 + hour, code, 343.0)
        for hour, code in enumerate([1.0, 5.0, 7.0])
    )
    found = read(text + lines(rows))
    assert (found["mean_m_s"], found["step_minutes"]) == (4.5, 60)
