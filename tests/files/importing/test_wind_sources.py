"""Weather services, archives, atlases, monthly means and frequency tables."""

import calendar
import gzip
import math
import zipfile

import numpy as np
import pytest

from tests.files.importing.helpers import find, lines, problem, read, still_open
from windesigner.errors import InputError
from windesigner.files.importers.apply import apply_findings
from windesigner.files.importers.inspect import inspect_file
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.physics.site.wind_statistics import DAYS_IN_MONTH
from windesigner.text.units import english
from windesigner.ui.importing.preview import preview

KNOT = 1852 / 3600
DWD = "STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor\n" + lines(
    [
        (44, 202301010000 + 10 * i, 3, v, to, "eor")
        for i, (v, to) in enumerate([(4, 90), (-999, -999), (6, 990)])
    ],
    ";",
)
ISD = ["090,1,N,0040,1", "999,9,C,9999,9", "090,1,N,0510,3", "999,9,9,9999,9", "999,9,V,0020,5"]
MEANS = [6.5, 6.25, 6.0, 5.0, 4.5, 4.0, 3.5, 3.75, 4.25, 5.25, 5.75, 6.75]
ATLAS = "Hill\n2 2 4\n0.03 0.3\n10 40\n" + "".join(
    "10 20 30 40\n" + "".join(f"{a} {a} {a} {a}\n2 2 2 2\n" for a in scales)
    for scales in ((6, 8), (4, 6))
)


def imported(text, **answers):
    findings = find(text, **answers)
    assert preview(findings).charts
    return apply_findings(Project(), findings).project


def test_dwd_marks():
    wind = find(DWD).data
    assert (wind.speeds_m_s.tolist(), wind.step_minutes, wind.height_m) == ([4, 6], 10, None)
    assert wind.directions_deg == pytest.approx([90, np.nan], nan_ok=True)
    assert "no mean wind" in problem(DWD.replace("FF_10", "FX_10"))


def test_isd_flags_in_both_layouts():
    rows = [f'"1","2023-01-01T0{hour}:00:00","{wind}"' for hour, wind in enumerate(ISD)]
    csv = "\n".join(['"STATION","DATE","WND"', *rows, rows[0].replace("0040", "0050")])
    fixed = "\n".join(
        f"01057225900392720230101{hour:02}004+32898-097019FM-12+0171KDFW V020"
        + wind.replace(",", "")
        for hour, wind in enumerate(ISD)
    )
    for text in (csv, fixed):
        findings = find(text)
        assert (findings.data.speeds_m_s.tolist(), findings.data.step_minutes) == ([4, 0, 2], 60)
        assert "erroneous" in english(findings.left_out[0].reason)


def test_lcd_asks_its_unit_and_drops_suspect_speeds():
    head = "STATION,DATE,REPORT_TYPE,HourlyWindDirection,HourlyWindSpeed\n"
    rows = [("VRB", "2.5"), ("240", "45s"), ("240", "3.5")]
    found = read(
        head + lines((1, f"2023-01-01T0{i}:53:00", "FM-15", *r) for i, r in enumerate(rows))
    )
    assert (found["mean_m_s"], found["unit"]) == (3, "m/s")
    assert "Speeds are in" in still_open(found)


def test_midas_takes_checked_hourly_rows_in_knots():
    head = (
        "data\nob_end_time,ob_hour_count,version_num,mean_wind_dir,mean_wind_speed,max_gust_speed\n"
    )
    rows = [(1, 1, 10), (1, 0, 50), (24, 1, 60), (1, 1, "NA"), (1, 1, 20)]
    body = lines((f"2023-01-01 0{i}:00:00", n, v, 200, s, 70) for i, (n, v, s) in enumerate(rows))
    assert read(head + body + "end data\n")["mean_m_s"] == pytest.approx(15 * KNOT)


def test_archives(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "dwd.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("Metadaten_Geraete_Windgeschwindigkeit.txt", "Wind (m/s);b\n1;2\n3;4\n")
        archive.writestr("logo.bin", bytes(range(256)))
        archive.writestr("produkt_zehn_min_ff.txt", DWD)
    (tmp_path / "dwd.gz").write_bytes(gzip.compress(DWD.encode() + b"\n" * 999))
    (tmp_path / "cut.zip").write_bytes((tmp_path / "dwd.zip").read_bytes()[:-30])
    assert [inspect_file(tmp_path / name)["mean_m_s"] for name in ("dwd.zip", "dwd.gz")] == [5, 5]
    with pytest.raises(InputError, match="damaged"):
        inspect_file(tmp_path / "cut.zip")
    with zipfile.ZipFile(tmp_path / "big.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("wind.csv", DWD + "\n" * 999)
    monkeypatch.setattr("windesigner.files.reading.limits.MAX_FILE_BYTES", 900)
    for name in ("big.zip", "dwd.gz"):
        with pytest.raises(InputError, match="unpacked"):
            inspect_file(tmp_path / name)


def test_an_atlas_is_read_at_the_hub_and_the_roughness():
    project = imported(ATLAS)

    def scale(height, ground):
        values = {"site.hub_height_m": height, "site.roughness_length_m": ground}
        return resolve(with_values(project, values)).site.year.mean_m_s / math.gamma(1.5)

    assert [scale(40, 0.03), scale(20, 0.3), scale(10, 0.009**0.5)] == pytest.approx([8, 5, 5])
    assert scale(5, 0.03) == pytest.approx(6 * math.log(5 / 0.03) / math.log(10 / 0.03))
    assert [each.share for each in resolve(project).site.rose] == pytest.approx(
        [0.1, 0.2, 0.3, 0.4]
    )
    assert "announced" in problem(ATLAS[:-8])


def test_a_wasp_table_has_a_factor_and_an_offset():
    project = imported("Mast\n50 8 12\n2 2.0 15\n75 25\n1 1000 0\n2 0 500\n3 0 500\n")
    site = resolve(project).site
    assert site.year.mean_m_s == pytest.approx(0.75 * 1 + 0.25 * 4)
    assert [(each.direction_deg, each.share) for each in site.rose] == [(15, 0.75), (195, 0.25)]


MONTH_NAMES = calendar.month_abbr[1:]
ACROSS = ",".join(MONTH_NAMES).upper()
MONTHLY = {
    "names": "Month,Gust (m/s),Mean wind (m/s)\n"
    + lines((name, 20, mean) for name, mean in zip(MONTH_NAMES, MEANS, strict=True))
    + "Year,20,5.1\n",
    "numbers": "Monat;Wind (m/s)\n" + lines(enumerate(MEANS, 1), ";").replace(".", ","),
    "month last": "Wind (m/s),Month\n" + lines(zip(MEANS, MONTH_NAMES, strict=True)),
    "dates": "date,speed (m/s)\n" + lines((f"2023-{i:02}-15", v) for i, v in enumerate(MEANS, 1)),
    "year-month": "month,speed (m/s)\n"
    + lines((f"2023-{i:02}", v) for i, v in enumerate(MEANS, 1)),
    "across": f",{ACROSS}\n" + lines([("Temperature", *range(12)), ("Wind speed (m/s)", *MEANS)]),
    "no name": f"Mean wind in m/s\n{ACROSS}\n" + lines([MEANS]),
    "NASA POWER": "WS2M  Wind Speed at 2 Meters (m/s)\nWS10M  Wind Speed at 10 Meters (m/s)\n"
    f"PARAMETER,YEAR,{ACROSS},ANN\n"
    + lines([("WS2M", 2020, *[1] * 13), ("WS2M", 2021, *[1] * 13)])
    + lines(("WS10M", 2020 + i, *np.add(MEANS, 2 * i - 1), 9) for i in (0, 1)),
}


@pytest.mark.parametrize("layout", MONTHLY)
def test_monthly_means(layout):
    found = read(MONTHLY[layout])
    assert (found["kind"], found["height_m"]) == ("wind_climate", 10 if "NASA" in layout else None)
    assert found["mean_m_s"] == pytest.approx(np.average(MEANS, weights=DAYS_IN_MONTH))
    assert list(imported(MONTHLY[layout], height=10).site.monthly_means_m_s) == MEANS


def test_a_series_that_names_its_months_stays_a_series():
    days = np.arange("2023-01-01", "2024-01-01", dtype="datetime64[D]").tolist()
    text = "Stamp,Month,speed (m/s)\n" + lines((day, f"{day:%b}", 5.5) for day in days)
    assert read(text)["samples"] == 365


def test_a_missing_month_is_named():
    assert "month 3" in problem(MONTHLY["numbers"].replace("3;6,0\n", ""))


FREQUENCIES = {
    "ranges": "Wind speed (m/s),Hours\n0-2,10\n2-4,30\n4-6,40\n>6,20\nTotal,100\n",
    "time first": "Hours,Wind (m/s)\n10,0-2\n30,2-4\n40,4-6\n20,6-8\n",
    "middles": "Speed (m/s);Frequency (%)\n1;10\n3;30\n5;40\n7;20\n",
    "tops": "Wind up to (m/s);%\n2;10\n4;30\n6;40\n8;20\n",
    "from and to": "Wind from (m/s),to (m/s),Time a year (h)\n0,2,10\n2,4,30\n4,6,40\n6,8,20\n",
    "km/h": "Wind (km/h)\tHours\n< 7.2\t1\n7.2 – 14.4\t3\n14.4 – 21.6\t4\n21.6 – 28.8\t2\n",
    "by direction": "Speed (m/s),N,E,S,W\n0-2,1,2,3,4\n2-4,0,0,0,30\n4-6,9,9,9,13\n6-8,0,0,20,0\n",
}


@pytest.mark.parametrize("layout", FREQUENCIES)
def test_frequency_tables(layout):
    assert read(FREQUENCIES[layout])["mean_m_s"] == pytest.approx(4.4)
    site = imported(FREQUENCIES[layout], height=10).site
    assert (site.up_to_m_s, site.shares) == ((2, 4, 6, 8), (100, 300, 400, 200))
    assert len(site.sectors) == (4 if layout == "by direction" else 0)


def test_a_spoilt_class_is_named():
    assert problem(FREQUENCIES["ranges"].replace("30", "3O")).startswith("line 3")


def wide(named, rows, separator):
    """As a service writes it: the columns that matter stand behind a hundred others."""
    others = [f"SomeOtherMeasurement{i}" for i in range(120)]
    body = [(*row[:-3], *[""] * len(others), *row[-3:]) for row in rows]
    return lines([(*named[:-3], *others, *named[-3:]), *body], separator)


def test_lcd_and_isd_at_their_real_width():
    names = "STATION", "DATE", "REPORT_TYPE", "HourlyWindDirection", "HourlyWindSpeed"
    rows = [(1, f"2023-01-01T0{i}:53:00", "FM-15", 240, v) for i, v in enumerate((8, 12))]
    assert read(wide(names, rows, ","))["mean_m_s"] == pytest.approx(4.4704)
    rows = [(1, f"2023-01-01T0{i}:00:00", 1, 2, f'"{wind}"') for i, wind in enumerate(ISD)]
    assert read(wide(("STATION", "DATE", "TMP", "VIS", "WND"), rows, ","))["mean_m_s"] == 2


@pytest.mark.parametrize("time", [("DATE",), ("Year", "Month", "Day", "Hour", "Minute")])
def test_ghcnh_codes(time):
    codes = "wind_speed_Measurement_Code", "wind_speed_Quality_Code"
    reports = [(4, "N", 5), (40, "N", 7), ("", "C", ""), (30, "N", "S"), ("", "", ""), (8, "N", "")]
    rows = [
        ("X", *((2023, 1, 1, i, 0) if len(time) > 1 else (f"2023-01-01T0{i}:00:00",)), 90, *report)
        for i, report in enumerate(reports)
    ]
    wind = find(wide(("Station_ID", *time, "wind_direction", "wind_speed", *codes), rows, "|")).data
    assert (wind.speeds_m_s.tolist(), str(wind.times[-1])) == ([4, 0, 8], "2023-01-01T05:00:00")
    assert wind.directions_deg.tolist() == [90] * 3


def test_meteo_france_codes():
    rows = [(7, 2023010100 + i, v, q, 200) for i, (v, q) in enumerate([(4, 1), (40, 2), (6, 9)])]
    found = read("NUM_POSTE;AAAAMMJJHH;FF;QFF;DD\n" + lines(rows, ";"))
    assert (found["mean_m_s"], found["unit"], found["directions"]) == (5, "m/s", True)


def test_epw_minutes_and_directions():
    times = [(hour, minute) for hour in (1, 2) for minute in (15, 30, 45, 60)]
    rows = [(1999, 1, 1, *time, "?9", *[1] * 14, 270, 4.5, *[9] * 13) for time in times]
    wind = find("LOCATION,Town\nDATA PERIODS,1,4,Data,Sunday, 1/ 1,12/31\n" + lines(rows)).data
    assert (str(wind.times[0]), wind.step_minutes) == ("1999-01-01T00:15:00", 15)
    assert wind.directions_deg.tolist() == [270] * 8


def test_nsrdb_is_at_two_metres():
    head = "Source,Location ID,Latitude,Wind Speed Units\nNSRDB,1,40.5,m/s\n"
    rows = [(2020, 1, 1, hour, 30, 2.5 + hour % 2) for hour in range(6)]
    found = read(head + "Year,Month,Day,Hour,Minute,Wind Speed\n" + lines(rows))
    assert (found["height_m"], found["mean_m_s"]) == (2, 3)


@pytest.mark.parametrize("name", ["{}-24", "{} 2024", "24-{}", "{}. '24"])
def test_months_with_their_year(name):
    names = [name.format(month[:3]) for month in map(english, MONTH_NAMES)]
    down = "Period;Wind\n-;m/s\n" + lines(zip(names, MEANS, strict=True), ";")
    for text in (down, lines([("", *names), ("Wind (m/s)", *MEANS)], ";")):
        assert list(find(text).data.site.monthly_means_m_s) == MEANS
