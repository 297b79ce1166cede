"""Sensors that fail, loggers that pause, and columns that mislead; and the sound data like them."""

import json

import numpy as np
import pytest

from tests.analysis.site.logs import design
from tests.files.importing.helpers import find, lines, problem, read
from windesigner.cli import main
from windesigner.files.importers.source import LOG, open_text, read_source
from windesigner.files.project_file import save
from windesigner.text.units import english

COUNT = 1500
_PARTS = np.random.default_rng(0).normal(size=(2, COUNT + 59))
# Two drifting components give a Rayleigh wind that changes as a real one does.
WIND = (5 * np.hypot(*(np.convolve(p, np.ones(60) / 60**0.5, "valid") for p in _PARTS))).round(1)


def watts_in(wind):
    return np.where(wind > 3, np.minimum(0.6 * wind**3, 700 + wind), 0).round(1)


WATTS = watts_in(WIND)
VOLTS = (24.5 + WATTS / 300).round(2)
AMPS = WATTS / VOLTS
WINDY = int(np.argmax(np.convolve(WIND > 6, np.ones(40), "valid")))


def stamps(seconds):
    return (np.datetime64("2025-01-13T00:00:00") + np.asarray(seconds).astype(int)).astype(str)


def table(columns, minutes=None):
    count = len(next(iter(columns.values())))
    times = stamps(60 * (10 * np.arange(count) if minutes is None else np.asarray(minutes)))
    return lines([("time", *columns), *zip(times, *columns.values(), strict=True)])


def changed(values, start, count, value):
    values = values.copy()
    values[start : start + count] = value
    return values


def log(text, **answers):
    findings = read_source(open_text(text), {"kind": LOG, **answers}, project=design())
    assert not findings.problem, english(findings.problem)
    return findings


def asked(findings):
    return {each.key: each.value for each in findings.questions if not each.is_folded}


@pytest.mark.parametrize(
    ("start", "count", "value", "key"),
    [
        (300, 500, 0.0, "stuck_wind"),
        (1000, 500, 0.4, "stuck_wind"),  # the offset of a calibrated anemometer, to the end
        (WINDY + 5, 20, 0.0, "stuck_wind"),  # three hours in the midst of a good wind
        (300, 20, 7.33, "stuck_wind"),
        (300, 1, 51.2, "wind_spikes"),
        (300, 3, 40.0, "wind_spikes"),
    ],
)
def test_a_faulty_anemometer_is_left_out_and_can_be_put_back(start, count, value, key):
    wind = changed(WIND, start, count, value)
    text = table({"wind (m/s)": wind})
    findings = find(text)
    assert (
        findings.data.speeds_m_s.tolist() == np.delete(WIND, range(start, start + count)).tolist()
    )
    assert (findings.left_out_count, findings.left_out[0].line) == (count, start + 2)
    assert find(text, **{key: "keep"}).data.speeds_m_s.tolist() == wind.tolist()


TAPER = np.r_[2.1, 1.2, 0.5, np.zeros(200), 0.4, 1.1, 2.3]


@pytest.mark.parametrize(
    "wind",
    [
        WIND,
        changed(WIND, 300, len(TAPER), TAPER),  # 33 hours of true calm
        np.where(WIND < 2.5, 0, WIND),  # stiff cups
        (0.4 * WIND).round(),  # a coarse scale at a poor site
        np.repeat(WIND[::6], 6),  # an hourly value, written every ten minutes
        changed(WIND, 300, 9, [12, 19, 27, 33, 31, 28, 22, 17, 11]),  # a squall
        (11 * np.random.default_rng(1).weibull(2, 20_000)).round(1),
    ],
)
def test_a_sound_wind_stays_whole(wind):
    assert find(table({"wind (m/s)": wind})).data.speeds_m_s.tolist() == wind.tolist()


def test_a_stuck_vane_loses_its_directions_and_not_its_speeds():
    text = table({"wind (m/s)": WIND, "direction": changed(np.arange(COUNT) % 360, 400, 300, 7)})
    found = find(text).data
    assert (len(found.speeds_m_s), np.isnan(found.directions_deg).sum()) == (COUNT, 300)
    assert not np.isnan(find(text, stuck_vane="keep").data.directions_deg).any()


def test_days_of_flicker_are_left_out():
    wind = changed(WIND, 300, 400, 0.1 * (np.arange(400) % 3))
    assert asked(find(table({"wind (m/s)": wind})))["stuck_wind"] == "out"


def test_a_long_calm_can_be_left_out():
    text = table({"wind (m/s)": changed(WIND, 300, len(TAPER), TAPER)})
    assert asked(find(text))["long_calm"] == "keep"
    assert find(text, long_calm="out").left_out_count == 200


@pytest.mark.parametrize(
    ("start", "count", "value"),
    [(WINDY, 1, 65535), (WINDY, 1, -32768), (WINDY, 1, 4095), (200, 100, 65535), (0, 400, 333.3)],
)
def test_a_faulty_power_is_left_out(start, count, value):
    found = log(table({"wind (m/s)": WIND, "power (W)": changed(WATTS, start, count, value)})).data
    assert found.power_w.tolist() == np.delete(WATTS, range(start, start + count)).tolist()


@pytest.mark.parametrize(
    "watts",
    [
        np.minimum(WATTS, 250),  # a controller's limit
        changed(WATTS, 300, 400, np.minimum(WATTS[300:700], 60)),  # a full battery
        changed(WATTS, 100, 1300, 0),  # parked
        WATTS + 9,  # a sensor's offset
        (0.9 * WIND**3).round(),  # it never furls
        1000 * WATTS,  # for the comparison to name
    ],
)
def test_a_sound_power_stays_whole(watts):
    assert log(table({"wind (m/s)": WIND, "power (W)": watts})).left_out_count == 0


@pytest.mark.parametrize(
    "outages",
    [
        (3000, 3700, 2600),
        (40, 70, 50, 90),
        (1440, 1440, 1440),
        (100, 900, 300, 2000, 700, 4000, 1300),
    ],
)
def test_outages_that_crowd_together_count_for_nothing(outages):
    pauses = changed(np.full(60, 10), 20, len(outages), outages)
    wind = changed(
        WIND[WINDY : WINDY + 61], 20, len(outages), 0.5 + 0.1 * np.arange(len(outages))[::-1]
    )
    wind[0] = 0.0
    found = read(table({"wind (m/s)": wind}, np.r_[0, pauses.cumsum()]))
    assert found["mean_m_s"] == pytest.approx(wind.mean())


SOLAR = np.maximum(8 * np.sin(np.arange(COUNT) / 23), 0).round(2)
INPUT = (9 * WIND + 1).round(1)


@pytest.mark.parametrize(
    "columns",
    [
        {"Batt V": 4.0 + 0 * VOLTS, "Ext V": VOLTS, "Current": AMPS},
        {"BattV_Avg": 12.6 + 0 * VOLTS, "Bank_V_Avg": VOLTS, "Turbine_A_Avg": AMPS},
        {"Input (V)": INPUT, "Battery (V)": VOLTS, "Battery (A)": AMPS},
        {"Turbine (V)": INPUT, "Battery (V)": VOLTS, "Charge (A)": AMPS},
        {"V1 (V)": INPUT, "V2 (V)": VOLTS, "I (A)": AMPS},
        {"Battery (V)": VOLTS, "Input (V)": INPUT, "Input (A)": WATTS / INPUT},
        {"Vin": INPUT, "Iin": WATTS / INPUT, "Vout": VOLTS, "Iout": AMPS},
        {"U (V)": VOLTS, "Shunt 1 (A)": SOLAR, "Shunt 2 (A)": AMPS},
        {"Power_kW_Avg": WATTS / 1000, "Power_kW_Max": WATTS / 500},
    ],
)
def test_values_and_the_project_choose_the_columns(columns):
    assert log(table({"WS_ms_Avg": WIND, **columns})).data.power_w == pytest.approx(WATTS)


@pytest.mark.parametrize("volts", [{"Input (V)": INPUT}, {"Batt V": 4.1 + 0 * VOLTS}, {}])
def test_amps_without_their_volts_take_the_projects_battery_and_say_so(volts):
    findings = log(table({"wind (m/s)": WIND, **volts, "Battery (A)": AMPS}))
    assert asked(findings)["voltage"] == "battery"
    assert findings.data.power_w == pytest.approx(24 * AMPS)


@pytest.mark.parametrize(
    ("heading", "degrees", "is_used"),
    [
        ("vane (deg)", np.random.default_rng(0).normal(0, 25, COUNT).round(), False),
        ("relative wind direction", np.arange(COUNT) % 360, False),
        ("direction", np.arange(COUNT) % 360 - 180, True),
    ],
)
def test_a_yaw_error_is_no_direction(heading, degrees, is_used):
    text = table({"wind (m/s)": WIND, heading: degrees})
    assert read(text)["directions"] == is_used
    assert find(text, direction="3").data.directions_deg == pytest.approx(degrees % 360)


def readings(*sensors):
    """Rows of a time, a name and a value, sensor after sensor."""
    return [
        (time, name, value)
        for name, seconds, values in sensors
        for time, value in zip(stamps(seconds), values, strict=True)
    ]


SECONDS = 600 * np.arange(COUNT)
SENSORS = ("wind_turbine_power", SECONDS + 3, WATTS), ("wind_speed", SECONDS, WIND)
ON_CHANGE = np.flatnonzero(np.diff(WATTS, prepend=-1) + WATTS)
INFLUX = (
    "#datatype,string,long,dateTime:RFC3339\n"
    + ",result,table,_start,_time,_value,_field,_measurement\n"
)
LONG = {
    "Home Assistant": "entity_id,state,last_changed\n"
    + lines(
        (f"sensor.{name}", value, f"{time}.118Z")
        for time, name, value in readings(
            ("mill_power", SECONDS[ON_CHANGE] + 3, WATTS[ON_CHANGE]),
            SENSORS[1],
            ("door", [5], ["on"]),
        )
    ),
    "InfluxDB 2": "\n".join(
        INFLUX
        + lines(
            ("", "", 0, "2025-01-01T00:00:00Z", f"{time}Z", value, name, "mill")
            for time, name, value in readings(each)
        )
        for each in SENSORS
    ),
    "InfluxDB 1": "name,time,value\n"
    + lines(
        (name, (1736726400 + int(time)) * 10**9, value)
        for name, times, values in SENSORS
        for time, value in zip(times, values, strict=True)
    ),
    "Grafana": "Time;Metric;Value;Unit\n"
    + lines(
        (
            (time, name, value, "W" if "power" in name else "m/s")
            for time, name, value in sorted(readings(*SENSORS))
        ),
        ";",
    ).replace(".", ","),
    "staggered": "Time,wind (m/s),volts,amps\n"
    + lines(
        (time, *(value if name == column else "" for column in range(3)))
        for time, name, value in sorted(
            readings((0, SECONDS, WIND), (1, SECONDS - 2, VOLTS), (2, SECONDS + 4, AMPS))
        )
    ),
    "a faster power": "time,sensor,value\n"
    + lines(
        readings(
            SENSORS[1], ("power", SECONDS - 100, 0.9 * WATTS), ("power", SECONDS + 100, 1.1 * WATTS)
        )
    ),
}


@pytest.mark.parametrize("layout", LONG)
def test_one_reading_a_row(layout):
    findings = log(LONG[layout])
    assert (findings.left_out_count, findings.data.step_minutes) == (0, 10)
    assert findings.data.wind_m_s.tolist() == WIND.tolist()
    assert findings.data.power_w == pytest.approx(WATTS)
    assert read(LONG[layout])["mean_m_s"] == pytest.approx(WIND.mean())


def test_a_wind_with_no_power_near_its_time_is_left_out():
    kept = np.delete(np.arange(COUNT), range(WINDY + 1, WINDY + 31))
    findings = log(
        "time,sensor,value\n"
        + lines(readings(SENSORS[1], ("power", SECONDS[kept] + 3, WATTS[kept])))
    )
    assert findings.data.power_w == pytest.approx(WATTS[kept])
    assert "near its time" in english(findings.left_out[0].reason)


def test_columns_are_assigned_on_the_command_line(tmp_path, capsys):
    save(design(), tmp_path / "mill.windproj")
    (tmp_path / "log.csv").write_text(
        table({"ch1": VOLTS, "ch2": 3.6 * WIND, "ch3": AMPS}), "utf-8"
    )
    words = ["compare", str(tmp_path / "mill.windproj"), str(tmp_path / "log.csv"), "--json"]
    assert main(words) == 2
    assert "--column wind=" in capsys.readouterr().err
    words += ["--column", "wind=CH2", "--column", "volts=2", "--column", "amps=ch3"]
    assert main([*words, "--answer", "unit=km/h"]) == 0
    found = json.loads(capsys.readouterr().out)
    for key, values in (("measured_w", WATTS), ("wind_speed_m_s", WIND)):
        assert np.average(found[key], weights=found["samples"]) == pytest.approx(
            values.mean(), rel=1e-5
        )
    for option, said in (
        ("--column=rpm=ch9", "rpm cannot be “ch9”"),
        ("--answer=units=mph", "nothing is asked"),
        ("--column=gust=2", "one of the roles"),
    ):
        assert main([*words, option]) == 2
        assert said in capsys.readouterr().err


@pytest.mark.parametrize(
    "stamp", ["{t:%d %m %Y %H:%M}", "{t:%Y %m %d %H:%M:%S}", "{t:%Y%m%d%H%M}", "{t:%d %b %Y %H:%M}"]
)
@pytest.mark.parametrize("separator", [",", "\t"])
def test_dates_under_any_heading(stamp, separator):
    times = stamps(SECONDS[:20]).astype("datetime64[s]").tolist()
    found = read(
        lines([("when", "wind (m/s)"), *((stamp.format(t=t), 5.5) for t in times)], separator)
    )
    assert (found["start"], found["step_minutes"]) == ("2025-01-13T00:00:00", 10)


def test_too_many_columns_are_refused():
    assert "limit of 2,000 columns" in problem(
        table({f"ws {i} (m/s)": WIND[:3] for i in range(2000)})
    )
