"""The wind file of a run in time, and the command that follows it."""

import json

import numpy as np
import pytest

from tests.gusts_cases import design
from windesigner.cli import main
from windesigner.errors import InputError
from windesigner.files.gusts import read_wind_file
from windesigner.files.project_file import to_text
from windesigner.text.units import english

HEAD = "time_s,wind_m_s\n"
CONTRACT = (
    *("time_s", "wind_m_s", "yaw_deg", "yaw_rate_deg_s", "vane_angle_deg"),
    *("rpm", "thrust_n", "electrical_w"),
)


@pytest.fixture
def read(tmp_path):
    def written(text, encoding="utf-8"):
        (tmp_path / "wind.csv").write_bytes(text.encode(encoding))
        return read_wind_file(tmp_path / "wind.csv")

    return written


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("time_s,wind_m_s,wind_direction_deg\n0,5,350\n1.5,10,10\n", "utf-8-sig"),
        (
            "Mast 2\n\nTime (s);Wind speed (km/h);Direction (°)\r\n0;18;350\r\n1,5;36;10\r\n",
            "utf-16",
        ),
        ("rpm\twind_direction_deg\twind_m_s\ttime_ms\n90\t350\t5\t0\n95\t10\t10\t1500\n", "cp1252"),
        ("t,speed (rpm),wind,dir\nmin,,m/s,deg\n0,90,5,350\n0.025,95,10,10\n", "utf-8"),
        ("Uhrzeit;Wind (m/s);Windrichtung\n23:59:59;5;350\n00:00:00,5;10;10\n", "utf-8"),
        (
            "TIMESTAMP,WS_ms_Avg,WindDir\n2024-03-01 10:00:00,5,350\n2024-03-01 10:00:01.5,10,10\n",
            "utf-8",
        ),
        ("time,wind,dir\n0 s,5 m/s,350°\n1.5 s,10 m/s,10°\n", "utf-8"),
        ("time,wind (m/s),dir\n0 ms,5,350\n1500 ms,10,10\n", "utf-8"),
        ("time,wind (m/s),dir\n0s,5,350\n0.025 min,10,10\n", "utf-8"),
        ("t;v;dir\nms;km/h;°\n0;18;350\n1500;36;10\n", "utf-8"),
        ("temps,vitesse du vent,direction\ns,km/h,-\n0,18,350\n1.5,36,10\n", "utf-8"),
    ],
)
def test_the_same_wind_is_read_however_it_is_written(read, text, encoding):
    found = read(text, encoding)
    assert found.wind.time_s == pytest.approx([0, 1.5]) and not found.notes
    assert found.wind.speed_m_s == pytest.approx([5, 10])
    assert found.wind.direction_deg == pytest.approx([350, 370])


def test_a_wind_with_no_unit_is_taken_in_m_s_and_says_so(read):
    [note] = read("time,wind\n0,5\n1,6\n").notes
    assert english(note) == "The wind has no unit, and is taken to be in m/s."


@pytest.mark.parametrize("rest", ["wind_direction_deg\n0,5,\n1,6,", "gust dir 2\n0,5,1\n1,6,9"])
def test_a_direction_that_is_not_followed_is_noted(read, rest):
    found = read(f"time_s,wind_m_s,{rest}\n")
    assert not found.wind.direction_deg.any() and "taken as constant" in english(found.notes[0])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD + "0,5\n2,6\n1,7\n", "line 4: the times are out of order: 1 s comes after 2 s"),
        (HEAD + "0,5\n0,6\n", "line 3: the times are out of order"),
        (HEAD + "10,5\n3610,5\n3611,5\n", "line 4: the file is too long.* at most 3600 s"),
        (HEAD + "0,5\n1,\n2,6\n", "line 3: wind_m_s is empty"),
        (HEAD + "0,5\n1,nan\n2,6\n", "line 3: wind_m_s is"),
        (HEAD + "0,5\n1,6\n2,fast\n", "line 4: wind_m_s is .*fast"),
        (HEAD + "0,5\n1,-999\n", "line 3: the wind must be from 0 to 100 m/s"),
        ("time_s,wind_m_s,wind_direction_deg\n0,5,0\n1,5,9999\n", "line 3: the direction must"),
        (HEAD + "zero,5\n1,6\n2,7\n", "line 2: its date or time"),
        (HEAD + "0,5\n", "two times or more"),
        ("time_s,rpm\n0,5\n1,6\n", "no table with the columns time_s and wind_m_s"),
        ("time_s,wind (m/s),wind speed (m/s)\n0,5,5\n1,6,6\n", "could both be wind_m_s"),
        ("time,wind (m/s)\n12:00:00,5\n12:61:01,6\n", "line 3: its date or time"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_line(read, text, words):
    with pytest.raises(InputError, match=f"^wind.csv: .*{words}"):
        read(text)


def test_too_many_rows_are_refused(read, monkeypatch):
    monkeypatch.setattr("windesigner.files.gusts.MOST_ROWS", 2)
    with pytest.raises(InputError, match="3 rows, and a run follows at most 2"):
        read(HEAD + "0,5\n1,5\n2,5\n")


@pytest.fixture
def simulate(tmp_path, capsys):
    def run(*words, changes=None):
        path = tmp_path / "mill.windproj"
        path.write_text(to_text(design("hinged tail", changes)), "utf-8")
        return main(["simulate", str(path), *map(str, words)]), *capsys.readouterr()

    return run


@pytest.mark.parametrize("event", ["gust", "direction", "lost-load", "start"])
def test_each_event_prints_its_arrays(simulate, event):
    status, out, _ = simulate("--event", event, "--json")
    columns = np.array([json.loads(out)[key] for key in CONTRACT], dtype=float)
    assert status == 0 and np.isfinite(columns).all() and (np.diff(columns[0]) > 0).all()
    assert np.ptp(columns[CONTRACT.index("rpm")]) > 5


def test_the_seed_decides_the_turbulence(simulate):
    first, again, other = (
        simulate("--event", "turbulence", "--json", "--seed", n) for n in (7, 7, 8)
    )
    assert first == again and json.loads(first[1])["rpm"] != json.loads(other[1])["rpm"]


def test_a_file_is_followed_from_the_steady_state_of_its_first_row(simulate, read, tmp_path):
    read("note,time_s,wind_m_s,wind_direction_deg\na,5,9,200\nb,8,9,200\nc,8.5,9,220\n")
    data = json.loads(simulate("--wind", tmp_path / "wind.csv", "--json")[1])
    time_s, yaw_deg = np.array(data["time_s"]), np.array(data["yaw_deg"])
    assert (time_s[0], time_s[-1]) == (5, 8.5) and np.ptp(yaw_deg[time_s <= 8]) < 0.1
    assert yaw_deg[-1] > yaw_deg[0] + 5
    assert "Top speed" not in (text := simulate("--wind", tmp_path / "wind.csv")[1])
    assert text.startswith("Wind of “wind.csv”") and "Fastest turn" in text


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("--event", "storm"), "--event must be one of gust,"),
        (("--event", "turbulence", "--seed", "-1"), "--seed must be from 0"),
        (("--wind", "missing.csv"), "missing.csv"),
    ],
)
def test_bad_arguments_are_refused(simulate, words, said):
    status, out, error = simulate(*words)
    assert (status, out) == (2, "") and said in error


def test_a_failed_run_says_so_and_exits_with_1(simulate):
    light = {"dynamics.rotor_inertia_kg_m2": 1e-6}
    status, out, error = simulate("--event", "gust", "--json", changes=light)
    data = json.loads(out)
    assert status == 1 and "failed" in error and data["failed"] and data["rpm"][-1] is None
