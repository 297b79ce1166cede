from datetime import datetime, timedelta

import numpy as np
import openpyxl
import pytest

from tests.files.importing.helpers import find, lines, problem, read, still_open
from windesigner.files.importers.source import open_file, open_text, read_source
from windesigner.jobs import CancelledError, Job
from windesigner.text.units import Units

SPEEDS = [4.5, 6.25, 3.0, 0.0, 7.75, 5.5]
TIMES = [datetime(2024, 1, 2, 21) + timedelta(hours=hour) for hour in range(6)]


def series(head, row):
    return (
        head
        + "\n"
        + "".join(row.format(t=t, v=v) + "\n" for t, v in zip(TIMES, SPEEDS, strict=True))
    )


EPW_ROW = "{t.year},{t.month},{t.day},{t.hour},60,?9?9," + "1," * 14 + "180,{v}" + ",9" * 13
FILES = {
    "iso": series("time,wind speed (m/s),gust (m/s)", "{t:%Y-%m-%dT%H:%M}Z,{v},19"),
    "gust first": series("time,Max speed (m/s),SD (m/s),Avg speed (m/s)", "{t},19,0.5,{v}"),
    "day first": series("Date,Time,Speed [m/s]", "{t:%d/%m/%Y},{t:%H:%M},{v}"),
    "month first": series("Date Time,WindSpeed_mps", "{t:%m/%d/%y %I:%M %p},{v}"),
    "month names": series("Date,Wind (m/s)", "{t:%d-%b-%Y %H:%M:%S},{v}"),
    "German": series("Zeit;Windgeschwindigkeit in m/s", "{t:%d/%m/%Y %H:%M};{v}")
    .replace(".", ",")
    .replace("/01/", ".01."),
    "spaces": series("timestamp speed(m/s) direction", "{t} {v} 180"),
    "compact": series("Units: m/s\nMESS_DATUM;FF", "{t:%Y%m%d%H};{v}"),
    "NASA POWER": series(
        "-BEGIN HEADER-\nNASA/POWER Hourly Data\nWS10M   MERRA-2 Wind Speed at 10 Meters (m/s)\n"
        "WS50M   MERRA-2 Wind Speed at 50 Meters (m/s)\n-END HEADER-\n"
        "YEAR,MO,DY,HR,WS10M,WS50M_MAX,WS50M,WD50M",
        "{t.year},{t.month},{t.day},{t.hour},1.5,19,{v},180",
    ),
    "TOA5": series(
        '"TOA5","Mast","CR1000","1"\n"TIMESTAMP","RECORD","WS_80m","WS_80m","WindDir_D1_WVT"\n'
        '"TS","RN","meters/second","meters/second","Deg"\n"","","Std","WVc","WVc"',
        '"{t}",1,0.4,{v},180',
    ),
    "NRG channels": series(
        "Channel #\t1\nHeight\t30 m\nUnits\tm/s\nChannel #\t2\nHeight\t50 m\nUnits\tm/s\n"
        "Channel #\t3\nHeight\t60 m\nUnits\tdeg\n\nTime Stamp\tCH1Avg\tCH2Avg\tCH2SD\tCH3Avg",
        "{t}\t1.5\t{v}\t0.4\t18",
    ),
    "a boom to the west": series(
        "Timestamp\tCh1_Anem_58.00m_W_Min_m/s\tCh1_Anem_58.00m_W_Avg_m/s\tCh2_Anem_40m_E_Avg_m/s",
        "{t}\t0.1\t{v}\t1.5",
    ),
    "minimum first": series("time,WS_10_Min (m/s),WS_10_Avg (m/s)", "{t},0.1,{v}"),
    "two lines of headings": series(
        "Units: m/s\n\t\tHi\tWind\nDate\tTime\tSpeed\tSpeed", "{t:%m/%d/%y\t%I:%M %p}\t19\t{v}"
    )
    .replace("AM", "a")
    .replace("PM", "p"),
    "a row of station facts": series(
        "Source,Latitude,Longitude,Elevation,Zone,Wind Speed,Version\nNSRDB,33.1,-99.2,500,-6,m/s,3"
        "\nYear,Month,Day,Hour,Wind Speed",
        "{t.year},{t.month},{t.day},{t.hour},{v}",
    ),
    "height of the ground": series("Height above sea level: 120 m\ntime,speed (m/s)", "{t},{v}"),
    "calm in words": series("time,speed (m/s)", "{t},{v}").replace(",0.0", ",Calm"),
    "Open-Meteo, current and daily too": series(
        "latitude,utc_offset_seconds\n52.5,0\n\ntime,wind_speed_10m (m/s)\n2024-01-02T21:15,19\n"
        "\ntime,rain (mm),wind_speed_10m (m/s)",
        "{t},0,{v}",
    )
    + "\ntime,rain_sum (mm),temperature_2m_max (°C)\n2024-01-02,0,19\n2024-01-03,0,19\n",
    "two stations": series("station,time,speed (m/s)", "A,{t},{v}\nB,{t},19"),
    "a row of heights": series("name,speed (m/s),speed (m/s)\nheight,10,50", "{t},1.5,{v}"),
    "EPW": series(
        "LOCATION,Town,,,,1,50,8,1,100\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31", EPW_ROW
    ),
}
HEIGHTS = {"NASA POWER": 50, "TOA5": 80, "NRG channels": 50, "a boom to the west": 58}
HEIGHTS |= {"Open-Meteo, current and daily too": 10, "a row of heights": 50}


@pytest.mark.parametrize("layout", FILES)
def test_speeds_times_and_height(layout):
    findings = find(FILES[layout])
    wind = findings.data
    assert wind.speeds_m_s.tolist() == SPEEDS
    assert wind.times.tolist() == TIMES
    assert (wind.step_minutes, wind.height_m) == (60, HEIGHTS.get(layout))
    assert [each.key for each in findings.questions if each.is_open] == ["height"] * (
        not wind.height_m
    )


@pytest.mark.parametrize(
    ("unit", "factor"), [("km/h", 1 / 3.6), ("mph", 0.44704), ("kt", 0.514444), ("0.1 m/s", 0.1)]
)
def test_units(unit, factor):
    found = read(series(f"time,speed at 33 ft ({unit})", "{t},{v}"))
    assert found["mean_m_s"] == pytest.approx(4.5 * factor, rel=1e-5)
    assert found["height_m"] == pytest.approx(10.06, abs=0.01)


def test_a_missing_unit_must_be_answered():
    text = series("time,speed 10 m", "{t},{v}")
    assert still_open(read(text)) == ["Speeds are in"]
    assert read(text, unit="km/h")["mean_m_s"] == pytest.approx(4.5 / 3.6)


def test_missing_values_and_repeats_are_left_out():
    marks = ["-999", "9999", "99.9", "NAN", "", "---"]
    text = FILES["iso"] + lines((f"2024-01-04T0{i}:00Z", mark, 1) for i, mark in enumerate(marks))
    found = read(text + FILES["iso"].splitlines()[1])
    assert (found["samples"], found["mean_m_s"]) == (6, 4.5)
    assert [row["line"] for row in found["left_out"]] == list(range(8, 15))


def test_dates_that_read_both_ways_are_asked():
    text = "date,speed 10 m (m/s)\n" + lines((f"0{i}/03/2024", v) for i, v in enumerate(SPEEDS, 1))
    assert still_open(read(text)) == ["Dates are"]
    assert read(text, date_order="month_first")["end"].startswith("2024-06-03")
    assert "understate" in read(text, date_order="day_first")["notes"][0]


def test_summer_time_leaves_no_gap():
    text = "time,speed (m/s)\n2024-03-31T01:00+01:00,4\n2024-03-31T03:00+02:00,5\n"
    assert read(text)["step_minutes"] == 60


def test_one_column_with_decimal_commas():
    found = find("Wind (m/s)\n" + lines([v] for v in SPEEDS).replace(".", ",")).data
    assert (found.speeds_m_s.tolist(), found.times) == (SPEEDS, None)


def test_other_tables_of_wind_are_no_series():
    assert "power curve" in problem(
        "wind speed (m/s),power (W)\n" + lines((v, v**3) for v in range(9))
    )
    assert problem(series("time,gust (m/s),direction", "{t},{v},180"))
    assert "power curve" in problem("speed (m/s),tsr,cp\n1,2,0.1\n1,3,0.2\n")
    assert "Beaufort" in problem(series("time,wind (Bft)", "{t},3"))
    assert "other columns" in problem(FILES["iso"] + series("time,rain,sun", "{t},1,2"))
    changed = FILES["iso"] + series("time,gust (m/s),wind speed (m/s)", "{t},19,{v}")
    assert problem(changed).startswith("line 8 starts a table with other columns")


def test_progress_and_cancel():
    stamps = np.datetime64("2020-01-01T00:00") + 10 * np.arange(12_000)
    source = open_text("time,speed (m/s)\n" + lines((t, 5) for t in stamps))
    seen = []
    assert (
        len(read_source(source, job=Job(lambda share, _: seen.append(share))).data.times) == 12_000
    )
    assert len(seen) > 4 and seen == sorted(seen)
    job = Job(lambda *_: job.cancel())
    with pytest.raises(CancelledError):
        read_source(source, job=job)


def test_the_other_station_can_be_chosen():
    assert read(FILES["two stations"], place="B")["mean_m_s"] == 19


def test_a_table_far_from_the_corner_of_a_sheet_keeps_its_row_numbers(tmp_path):
    book = openpyxl.Workbook()
    rows = [("time", "speed (m/s)"), *zip(TIMES, [*SPEEDS[:3], -999, *SPEEDS[4:]], strict=True)]
    for row, (time, speed) in enumerate(rows, start=5):
        book.active.cell(row, 3, time), book.active.cell(row, 4, speed)
    book.save(tmp_path / "wind.xlsx")
    findings = read_source(open_file(tmp_path / "wind.xlsx"))
    assert (len(findings.data.times), findings.left_out[0].line) == (5, 9)


def test_a_workbook_shows_progress_while_it_is_opened(tmp_path, monkeypatch):
    monkeypatch.setattr("windesigner.files.reading.workbook._CHUNK_CELLS", 2)
    book, seen = openpyxl.Workbook(), []
    for row in [("time", "speed (m/s)"), *zip(TIMES, SPEEDS, strict=True)]:
        book.active.append(row)
    book.save(tmp_path / "wind.xlsx")
    source = open_file(tmp_path / "wind.xlsx", Job(lambda share, _: seen.append(share)))
    assert len(set(seen)) > 4 and seen == sorted(seen)
    wind = read_source(source).data
    assert (wind.times.tolist(), wind.speeds_m_s.tolist()) == (TIMES, SPEEDS)


def test_the_summary_is_in_the_readers_units():
    findings = find("speed (m/s)\n" + "4.4704\n" * 5, height=30.48)
    said = Units("inch", "mph").say(findings.summary)
    assert said == "Wind series: 5 samples of “speed (m/s)” at 100 ft, mean 10 mph"
