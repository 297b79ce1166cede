import ctypes
import json
import os
import subprocess
import sys

import pytest

from windesigner.cli import COMMANDS, main
from windesigner.files.examples import EXAMPLES
from windesigner.ui.system_libraries import obstacle

CONTRACT = {
    "rotor": {"tip_speed_ratio", "cp", "cq", "ct"},
    "blade": {"r_m", "chord_m", "twist_deg"},
    "furling": {"wind_speed_m_s", "yaw_deg", "vane_angle_deg"},
    "power_curve": {"wind_speed_m_s", "rpm", "shaft_w", "electrical_w"},
}
linux_only = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="needs Linux")


@pytest.fixture
def project(tmp_path, capsys):
    assert main(["example", "virya-2.02"]) == 0
    path = tmp_path / "mill.windproj"
    path.write_text(capsys.readouterr().out, "utf-8")
    return str(path)


def run_without_display(*words, **more):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {k: v for k, v in os.environ.items() if k not in unset} | more
    command = [sys.executable, "-m", "windesigner", *words]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)


def test_example_lists_the_examples(capsys):
    assert main(["example"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == list(EXAMPLES)


def test_solve_gives_the_promised_keys(project, capsys):
    assert main(["solve", project, "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    for key, columns in CONTRACT.items():
        assert columns <= set(data[key])
        assert len({len(data[key][column]) for column in columns}) == 1
    assert data["energy"]["kwh_per_year"] > 0
    assert all(set(each) == {"code", "severity", "field", "message"} for each in data["warnings"])
    assert data["blade"]["chord_m"][-1] == pytest.approx(0.08116, abs=1e-5)  # KD 617, station A


def test_solve_prints_a_summary(project, capsys):
    assert main(["solve", project]) == 0
    text = capsys.readouterr().out
    assert text.startswith("VIRYA-2.02\n") and "Cp max" in text and "kWh" in text


def test_inspect_reads_a_table(tmp_path, capsys):
    path = tmp_path / "polar.txt"
    path.write_text("Re = 100000\nalpha;cl;cd\n0;0,1;0,01\n5;0,6;0,02\n10;1,1;0,03\n", "utf-8")
    assert main(["inspect", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["polars"][0]["cl"] == [0.1, 0.6, 1.1]


def test_export_needs_no_display_and_a_flag_to_overwrite(project, tmp_path, capsys, qapp):
    folder = tmp_path / "out"
    first = run_without_display("export", project, "--to", str(folder))
    assert first.returncode == 0, first.stderr
    assert sorted(first.stdout.splitlines()) == sorted(map(str, folder.iterdir()))
    assert main(["export", project, "--to", str(folder)]) == 2
    assert "--overwrite" in capsys.readouterr().err
    assert main(["export", project, "--to", str(folder), "--overwrite"]) == 0


@pytest.mark.parametrize(
    "words", [["solve", "none"], ["solve", "."], ["inspect", "none"], ["example", "x"], ["slove"]]
)
def test_bad_input_gives_status_2_and_a_plain_message(words, capsys):
    assert main(words) == 2
    output = capsys.readouterr()
    assert not output.out and output.err.startswith("windesigner: ")


def test_solving_imports_neither_qt_nor_neuralfoil(project):
    code = (
        "import sys, windesigner as w; w.solve(w.load(sys.argv[1]));"
        "sys.exit(bool({'PySide6', 'neuralfoil', 'aerosandbox'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code, project]).returncode == 0


@linux_only
@pytest.mark.parametrize("more", [{}, {"QT_QPA_PLATFORM": "no-such-platform"}])
def test_with_no_display_the_window_says_so_and_does_not_abort(more):
    done = run_without_display(**more)
    assert done.returncode == 1 and "Traceback" not in done.stderr
    assert "display" in done.stderr or "system library" in done.stderr


@linux_only
def test_a_missing_library_gives_the_command_that_installs_it(monkeypatch):
    def missing(_):
        raise OSError("libxcb-cursor.so.0: cannot open shared object file")

    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(ctypes, "CDLL", missing)
    advice = obstacle(needs_display=True)
    assert "libxcb-cursor.so.0" in advice and "sudo " in advice


def test_help_loads_no_solver_and_no_model():
    code = (
        "import sys, contextlib, windesigner.cli\n"
        "with contextlib.suppress(SystemExit): windesigner.cli.main(['--help'])\n"
        "sys.exit(' '.join({'numpy', 'pydantic', 'PySide6'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert all(name in done.stdout for name in COMMANDS)
