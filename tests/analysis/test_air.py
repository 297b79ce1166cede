import json

import pytest

from windesigner.analysis.air import air_notices
from windesigner.analysis.chain import solve
from windesigner.analysis.remedies import cures_of
from windesigner.cli import main
from windesigner.files.project_file import from_bytes, to_text
from windesigner.machine.air import site_air
from windesigner.model.paths import with_value, with_values

CODE = "air_read_differently"


def file_of(version=1, density=1.0, viscosity=1.5e-5, **site):
    air = {"density_kg_m3": density, "kinematic_viscosity_m2_s": viscosity}
    data = {"version": version, "air": air, "site": {"temperature_c": 15, **site}}
    return json.dumps(data).encode()


def opened(**given):
    return from_bytes(file_of(**given))


# The standard atmosphere has 1.225 kg/m³ at 15 °C. The gas law gives ρ · 293.15 / 288.15.
@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"density": 1.0}, ["1.225 kg/m³", "1.017 kg/m³", "17 % less power"]),
        ({"density": 1.3}, ["1.225 kg/m³", "1.323 kg/m³", "8 % more power"]),
        ({"density": 1.2, "viscosity": 1.8e-5}, ["hardly changes the power", "Reynolds"]),
    ],
)
def test_both_densities_and_the_effect_are_told(given, words):
    (notice,) = air_notices(opened(**given))
    assert [each for each in words if each not in notice.message] == []


@pytest.mark.parametrize(
    "given",
    [
        {"version": 2},
        {"density": 1.2},
        {"altitude_m": 0},
        {"altitude_m": 1500},
        {"temperature_c": None},
    ],
)
def test_air_that_is_read_as_before_gets_no_notice_even_after_an_edit(given):
    project = opened(**given)
    assert air_notices(project) == ()
    edit = {"air.density_kg_m3": 0.9, "site.altitude_m": None, "site.temperature_c": 30.0}
    assert air_notices(with_values(project, edit)) == ()


def test_saving_keeps_the_notice_and_an_altitude_ends_it():
    project = from_bytes(to_text(opened()).encode())
    assert [each.code for each in air_notices(project)] == [CODE]
    assert air_notices(with_value(project, "site.altitude_m", 1800.0)) == ()
    assert air_notices(with_value(project, "site", None)) == ()


def test_either_remedy_ends_it_for_good_with_the_air_that_it_names():
    project = opened()
    (notice,) = air_notices(project)
    cures = cures_of(notice, solve(project))
    kept, accepted = (with_values(project, cure.remedy.changes) for cure in cures)
    assert site_air(kept).density_kg_m3 == pytest.approx(1.225, abs=1e-4)
    assert site_air(kept).kinematic_viscosity_m2_s == pytest.approx(1.4607e-5, rel=1e-4)
    assert site_air(accepted) == site_air(project)
    for cured in (kept, accepted):
        reopened = from_bytes(to_text(cured).encode())
        assert air_notices(with_value(reopened, "site.altitude_m", None)) == ()


def test_solve_prints_it(tmp_path, capsys):
    path = tmp_path / "old.windproj"
    path.write_bytes(file_of())
    assert main(["solve", str(path), "--json"]) == 0
    assert CODE in [each["code"] for each in json.loads(capsys.readouterr().out)["warnings"]]
    assert main(["solve", str(path)]) == 0
    assert "warning: This design comes from a version 1 file" in capsys.readouterr().out
