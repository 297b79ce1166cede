"""The 1.5 m H-rotor: smooth loads, advice that agrees with itself, and older files."""

import json
from pathlib import Path

import numpy as np
import pytest

from tests.darrieus_cases import darrieus_project
from windesigner import solve
from windesigner.analysis.darrieus.design import design_h_rotor
from windesigner.analysis.darrieus.flow import Case, solve_curves, solve_turn
from windesigner.analysis.headlines import HEADLINES
from windesigner.files.examples import load_example
from windesigner.files.project_file import load
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.model.project import Project


def h_rotor(**changes):
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    return with_values(load_example("h-darrieus-1.5"), changes)


def roughness(project):
    """The sharpest kink round the turn, as a share of the swing, and that along λ, in Cp."""
    case = Case.of(resolve(project))
    turns = [solve_turn(case, ratio) for ratio in np.arange(1.5, 4.1, 0.25)]
    rows = [
        row
        for turn in turns
        for row in (turn.sections.alpha_deg, turn.sections.normal_force, turn.blade_torque_nm)
    ]
    cp = solve_curves(case, tuple(np.arange(1, 5, 0.05))).cp
    return max(np.abs(np.diff(row, 2)).max() / np.ptp(row) for row in rows), np.abs(
        np.diff(cp, 2)
    ).max()


def test_loads_run_smoothly_round_the_turn_and_along_the_curve_only_when_corrected():
    assert (np.array(roughness(h_rotor())) < (0.05, 0.015)).all()
    assert (np.array(roughness(h_rotor(rotor__corrections=False))) > (0.3, 0.02)).all()


def test_shorter_blades_lose_more_at_their_ends():
    tall, short = (
        solve(h_rotor(rotor__height_m=h, rotor__struts__per_blade=0)) for h in (6.0, 0.7)
    )
    assert short.curves.cp_at(3.5, 8.0) < tall.curves.cp_at(3.5, 8.0) - 0.05


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"rotor__chord_m": 0.2},
        {"rotor__chord_m": 0.03},
        {"rotor__corrections": False},
        {"rotor__blades": 6},
        {"rotor__blades": 2, "generator__sticking_torque_nm": 0.0},
        {"generator__sticking_torque_nm": 5.0},
    ],
)
def test_the_advice_agrees_with_itself_and_with_the_headline(changes):
    results = solve(h_rotor(**changes))
    text = " ".join(each.message for each in results.warnings)
    assert not ("wider" in text and "narrower" in text)
    assert "head turn" not in text
    start = HEADLINES["starting_wind_m_s"].value(results)
    said = {each.code: each.message for each in results.warnings if "_start" in each.code}
    if np.isnan(start):
        assert list(said) == ["darrieus_will_not_start"]
    elif start > 4:
        assert list(said) == ["darrieus_starts_late"]
        assert f"{start:.1f} m/s" in said["darrieus_starts_late"]
    else:
        assert not said


def test_the_advice_on_starting_helps_when_it_is_followed():
    def starting(**changes):
        return solve(h_rotor(**changes)).rotor_checks.starting_wind_m_s

    free = {"generator__sticking_torque_nm": 0.0}
    assert starting(**free) < starting()
    assert starting(**free, rotor__chord_m=0.12) < starting(**free, rotor__chord_m=0.06)
    assert starting(rotor__blades=3) < starting(rotor__blades=2)


def test_the_yield_does_not_depend_on_the_wind_that_is_plotted():
    light, strong = (solve(h_rotor(analysis__wind_speed_m_s=v)).energy for v in (4.0, 12.0))
    assert light.kwh_per_year == pytest.approx(strong.kwh_per_year, rel=0.02)


def test_a_version_1_file_keeps_wilsons_theory():
    path = Path(__file__).parents[2] / "files" / "versions" / "version-1-darrieus.windproj"
    assert "corrections" not in json.loads(path.read_text(encoding="utf-8"))["rotor"]
    assert not load(path).rotor.corrections


@pytest.mark.parametrize("diameter_m", [0.8, 5.0])
def test_a_designed_rotor_gives_power_and_is_within_the_model(diameter_m):
    rotor, airfoil = design_h_rotor(diameter_m)
    results = solve(Project(airfoils=(airfoil,), rotor=rotor))
    assert results.curves.cp_max > 0.15
    grave = {each.code for each in results.warnings if each.severity != "info"}
    assert {code for code in grave if "darrieus" in code} <= {
        "darrieus_no_furling",
        "darrieus_starts_late",
    }


@pytest.mark.parametrize("name", ["SG6043", "Gö 623"])
def test_a_cambered_blade_has_a_solution_in_every_tube(name):
    rotor = {"shape": "straight", "radius_m": 0.5, "chord_m": 0.065, "pitch_deg": 1.8}
    curves = solve_curves(Case.of(resolve(darrieus_project(builtin_airfoil(name), **rotor))), ())
    assert np.isfinite(curves.by_wind.cq).all()
