import json

import numpy as np
import pytest

from tests.analysis.site.logs import DRAG, FACTOR, compared, design, rows, with_log
from tests.files.importing.helpers import find, lines, problem
from windesigner.analysis.chain import solve_steady, with_comparison
from windesigner.analysis.site.log_fit import fit_log
from windesigner.cli import main
from windesigner.errors import InputError
from windesigner.files.importers.apply import apply_findings
from windesigner.files.importers.source import LOG
from windesigner.files.project_file import save
from windesigner.model.paths import with_value, with_values


def causes(found):
    return {each.code for each in found.warnings if each.severity != "info"}


@pytest.mark.parametrize(("drag", "factor"), [(0.022, 0.7), (0.003, 1.3)])
def test_the_fit_recovers_known_values(drag, factor):
    fit = fit_log(with_log(*rows({DRAG: drag, FACTOR: factor})[:2]))
    assert fit.project.rotor.blade.drag_allowance == pytest.approx(drag, abs=0.002)
    assert fit.project.head.self_orienting_factor == pytest.approx(factor, abs=0.05)
    for found, true in zip(fit.values, (drag, factor), strict=True):
        assert abs(found.value - true) < 3 * found.error
    assert fit.misfit < fit.misfit_before / 3


def test_a_log_of_light_winds_leaves_the_head_alone():
    wind, watts, _ = rows({DRAG: 0.02, FACTOR: 0.7}, mean=4)
    fit = fit_log(with_log(wind[wind < 6], watts[wind < 6]))
    assert [each.unknown.path for each in fit.values] == [DRAG]
    assert fit.project.head == design().head


@pytest.mark.parametrize(
    ("truth", "expected"),
    [
        ({}, set()),
        ({FACTOR: 1.4}, {"log_late_furling"}),
        ({FACTOR: 0.6}, {"log_early_furling"}),
        ({DRAG: 0.04}, {"log_low"}),
        ({"generator.volts_per_rpm": 0.17}, {"log_stall"}),
    ],
)
def test_the_cause_of_a_gap_is_named(truth, expected):
    wind, watts, rpm = rows(truth)
    assert causes(compared(wind, watts)) == causes(compared(wind, watts, rpm=rpm)) == expected


def test_a_full_battery_is_told_from_a_stopped_machine_and_left_out_of_the_fit():
    wind, watts, _ = rows({})
    is_cut = np.arange(len(wind)) % 4 == 0
    cut = np.where(is_cut, 0.1 * watts, watts)
    full = compared(wind, cut, volts=np.where(is_cut, 28.8, 25.0))
    assert causes(full) == {"log_full_battery"}
    assert full.energy_ratio == pytest.approx(0.775, abs=0.02)
    assert causes(compared(wind, cut, volts=np.where(is_cut, 24.0, 26.0))) == {"log_stopped"}
    assert fit_log(with_log(wind, cut), factor=False).values[0].value == pytest.approx(
        0.01, abs=0.003
    )


def test_gusts_within_a_row_can_be_allowed_for():
    curve, rng = solve_steady(design()).power_curve.fine, np.random.default_rng(0)
    means = rng.uniform(4, 6, 400)
    gusty = means + 0.06 * (15 + 2 * means) * rng.normal(size=(600, 400))
    watts = np.interp(gusty, curve.wind_speed_m_s, curve.electrical_w).mean(axis=0)
    assert compared(means, watts).energy_ratio > 1.1
    allowed = with_value(with_log(means, watts), "log.allow_for_gusts", True)
    assert with_comparison(solve_steady(allowed)).comparison.energy_ratio == pytest.approx(
        1, abs=0.02
    )


WIND = np.linspace(2, 12, 40).round(2)
WATTS = (0.5 * WIND**3).round(1)


@pytest.mark.parametrize(
    "columns",
    [
        {"power_w": WATTS},
        {"Solar (W)": WATTS + 9, "Max power (W)": 2 * WATTS, "Turbine (kW)": WATTS / 1000},
        {"Volts": 25 + 0 * WATTS, "Amps": WATTS / 25, "RPM": 40 * WIND},
        {"Battery (V)": 25 + 0 * WATTS, "Load (A)": WIND, "Current (mA)": -40 * WATTS},
        {"shaft_w": 2 * WATTS, "electrical_w": WATTS},
    ],
)
def test_layouts_of_a_log(columns):
    text = lines([("wind_m_s", *columns), *zip(WIND, *columns.values(), strict=True)])
    findings = find(text + "7" + ",-999" * len(columns), kind=LOG)
    assert findings.data.power_w == pytest.approx(WATTS)
    assert (findings.is_complete, findings.left_out[0].line) == (True, 42)


def test_wind_from_another_height_is_brought_to_the_hub():
    findings = find("wind 3 m (m/s),power (W)\n" + lines([(5, 100)] * 40), kind=LOG)
    project = with_values(design(), {"site.hub_height_m": 30, "site.roughness_length_m": 0.03})
    assert apply_findings(project, findings).project.log.wind_m_s == (7.5,)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("time,power (W),rpm\n" + lines([("2024-01-01 10:00", 5, 100)] * 40), "no wind column"),
        ("wind (m/s),volts\n" + lines([(5, 24)] * 40), "no column of power"),
        ("wind (m/s),power (W)\n" + lines([(5, 24)] * 29), "too few samples"),
    ],
)
def test_a_log_that_will_not_do_is_told_so(text, cause):
    assert cause in problem(text, kind=LOG)


def test_a_fit_needs_several_bins():
    with pytest.raises(InputError, match="too few"):
        fit_log(with_log(np.full(50, 5.0), np.full(50, 80.0)))


def test_the_command(tmp_path, capsys):
    wind, watts, _ = rows({}, count=2000)
    save(design(), tmp_path / "mill.windproj")
    (tmp_path / "log.csv").write_text(
        "wind_m_s,power_w\n" + lines(zip(wind, 0.8 * watts, strict=True)), "utf-8"
    )
    words = ["compare", str(tmp_path / "mill.windproj"), str(tmp_path / "log.csv")]
    assert main([*words, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["energy_ratio"] == pytest.approx(0.8, abs=0.01)
    assert sum(found["samples"]) == 2000
    at_six = np.argmin(np.abs(np.subtract(found["wind_speed_m_s"], 6)))
    mean = 0.8 * watts[np.abs(wind - 6) < 0.25].mean()
    assert found["measured_w"][at_six] == float(f"{mean:.6g}")  # a project keeps six digits
    assert main(words) == 0
    assert "measured over calculated: 0." in capsys.readouterr().out
    assert main([*words[:2], words[1]]) == 2


@pytest.mark.parametrize(
    ("power", "speed", "running", "code"),
    [
        (0, 0.02, 0, "log_parked"),
        (0, None, 0, "log_parked"),
        (0, 1.5, 0, "log_unloaded"),
        (0, 0.02, 400, "log_full_battery"),
        (1000, 1, 0, "log_unit"),
        (0.001, 1, 0, "log_unit"),
    ],
)
def test_a_parked_machine_and_a_wrong_unit_are_not_blamed_on_the_rotor(power, speed, running, code):
    wind, watts, rpm = rows({})
    watts[running:] *= power
    rpm[running:] *= speed or 0
    codes = {each.code for each in compared(wind, watts, rpm=rpm if speed else None).warnings}
    assert code in codes
    assert not codes & {"log_stall", "log_low", "log_high", "log_early_furling", "log_late_furling"}


def test_a_machine_that_is_parked_in_strong_winds_is_not_fitted_to_them():
    wind, watts, _ = rows({})
    watts[wind > 12.25] = 0
    assert [each.code for each in compared(wind, watts).warnings] == ["log_parked"]
    [fitted] = fit_log(with_log(wind, watts), finish=False).values
    assert fitted.value == pytest.approx(1.0, abs=0.1)
