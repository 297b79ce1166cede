"""What is exported reads back the same, and what is read lands in the right place."""

import pytest

from tests.files.importing.helpers import POLAR, find, lines, read
from windesigner.files.examples import load_example
from windesigner.files.exporters.blade import blade_aerodyn, blade_csv
from windesigner.files.exporters.polars import outline_aerodyn, polars_aerodyn, polars_csv
from windesigner.files.importers.apply import apply_findings
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.validation import build
from windesigner.text.units import english


def imported(project, text, **answers):
    return apply_findings(project, find(text, **answers)).project


def columns(airfoil):
    return [(each.reynolds, each.alpha_deg, each.cl, each.cd) for each in airfoil.polars]


@pytest.mark.parametrize("write", [polars_csv, polars_aerodyn])
def test_polars(write):
    airfoil = builtin_airfoil("Gö 623")
    [back] = imported(Project(), write(airfoil)).airfoils
    assert columns(back) == columns(airfoil)
    if write is polars_aerodyn:
        assert (back.name, back.estimated) == (airfoil.name, airfoil.estimated)
        assert read(outline_aerodyn(airfoil.outline))["y"] == pytest.approx(airfoil.outline.y)
        assert (
            read(write(airfoil, outline_file="shape.txt"))["polars"]
            == read(write(airfoil))["polars"]
        )


def test_extended_polars_keep_the_given_points():
    [airfoil] = imported(Project(), "Re = 1e5\nalpha,cl,cd\n" + lines(POLAR)).airfoils
    [polar] = read(polars_aerodyn(airfoil, extended=True))["polars"]
    assert (polar["alpha_deg"][0], polar["alpha_deg"][-1]) == (-180, 180)
    assert set(POLAR) <= set(zip(polar["alpha_deg"], polar["cl"], polar["cd"], strict=True))


@pytest.mark.parametrize("write", [blade_csv, blade_aerodyn])
def test_station_blade(write):
    names = ['=Root, "thick"'.replace('"', ""), "Tip 12; thin"]
    polars = [{"alpha_deg": [0, 5], "cl": [0, 0.5], "cd": [0.01, 0.02]}]
    stations = [
        {"r_m": 0.15, "chord_m": 0.2, "twist_deg": 21.123456, "airfoil": names[0]},
        {"r_m": 1.25, "chord_m": 0.0875, "twist_deg": -1.5, "airfoil": names[1]},
    ]
    rotor = {"blades": 3, "radius_m": 1.25, "pitch_deg": -2.5, "blade": {"stations": stations}}
    airfoils = [{"name": name, "polars": polars} for name in names]
    project = build(Project, {"airfoils": airfoils, "rotor": rotor})
    other = with_value(project, "rotor.pitch_deg", 7.0)
    assert imported(other, write(project)) == project


@pytest.mark.parametrize("write", [blade_csv, blade_aerodyn])
def test_a_sheet_blade_is_written_from_root_to_tip(write):
    project = load_example("virya-2.02")
    back = imported(project, write(project))
    radii = [station.r_m for station in back.rotor.blade.stations]
    assert (radii[0], radii[-1]) == pytest.approx((1.01 - 0.833, 1.01))
    assert resolve(back).horizontal.at(radii).chord_m == pytest.approx(
        resolve(project).horizontal.at(radii).chord_m
    )
    assert resolve(back).horizontal.at(radii).twist_deg == pytest.approx(
        resolve(project).horizontal.at(radii).twist_deg
    )


def test_polars_of_one_name_gather_in_one_airfoil():
    project = Project()
    for number in (2e5, 1e5, 2e5):
        findings = find(f"Airfoil: Mine\nRe = {number}\nalpha,cl,cd\n{lines(POLAR)}")
        project = apply_findings(project, findings).project
    assert [polar.reynolds for polar in project.airfoil("Mine").polars] == [1e5, 2e5]
    assert list(map(english, findings.notes)) == [
        "This replaces the airfoil's polar at Re 200,000."
    ]


def test_a_blade_waits_for_an_airfoil_that_is_not_known():
    text = (
        "r_m,c_m,twist,airfoil\n0.1,0.05,9,Circular\n0.3,0.1,9,naca_4412_Re1\n1,0.1,2,NACA 44120\n"
    )
    assert apply_findings(Project(), find(text)) is None
    stations = imported(Project(), text, **{"airfoil:NACA 44120": "Clark Y"}).rotor.blade.stations
    assert [each.airfoil for each in stations] == ["Round shank", "NACA 4412", "Clark Y"]
