"""An outline gives the same blade and the same polars, however it lay when it arrived."""

import json

import numpy as np
import pytest
from scipy.interpolate import PchipInterpolator

from tests.files.importing.helpers import find
from tests.workshop.designs import kits_for
from windesigner.analysis.airfoils.polar_compute import compute_airfoil, outline_of
from windesigner.analysis.airfoils.shapes import catalogue_shape
from windesigner.analysis.airfoils.use import airfoil_warnings
from windesigner.files.importers.apply import apply_findings
from windesigner.files.project_file import load
from windesigner.machine.airfoils.chord_line import normal_outline, on_chord_line
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.physics.airfoils.outlines import faces, normalised, zero_lift_deg
from windesigner.physics.airfoils.sections import naca_four_digit, plate_outline
from windesigner.text.message import Text
from windesigner.text.units import english

NACA = builtin_airfoil("NACA 4412")


def laid(outline, tilt_deg=0.0, scale=1.0, shift=0j):
    points = np.array(outline.x) + 1j * np.array(outline.y)
    points = points * scale * np.exp(-1j * np.radians(tilt_deg)) + shift
    return Outline(x=points.real.tolist(), y=points.imag.tolist())


def first_station(project):
    table = next(each for each in kits_for(project)[0].tables if each.key == "carving-table")
    return {
        english(c.label): 1000 * c.values[0]
        for c in table.columns
        if not isinstance(c.values[0], Text)
    }


@pytest.fixture
def misread(shared):
    """The folder, the right readings, and the example that they were made with."""
    folder = shared / "misread"
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    return folder, expected.get("files", expected), load(folder / "outline_97_percent.windproj")


@pytest.mark.parametrize("name", ["outline_offset_y.csv", "outline_tilted.csv"])
def test_a_shifted_or_tilted_outline_gives_the_right_carving_table(misread, name):
    folder, expected, project = misread
    findings = find((folder / name).read_text(encoding="utf-8"), target="The airfoil “NACA 4412”")
    project = apply_findings(project, findings).project
    station, right = first_station(project), expected["outline_offset_y.csv"]
    assert station["Drop"] == pytest.approx(right["drop_mm"], abs=0.2)
    assert station["Nose drop"] == pytest.approx(right["nose_drop_mm"], abs=0.2)
    assert on_chord_line(project.airfoil("NACA 4412")).shift_deg == 0
    said = [each.message for each in airfoil_warnings(project) if each.code == "outline_tilted"]
    assert ["3.0° off" in each for each in said] == ([True] if "tilted" in name else [])


def test_a_short_outline_in_a_project_file_is_scaled_and_named(misread):
    _, expected, project = misread
    right = expected["outline_97_percent.windproj"]["width_mm"]
    assert first_station(project)["Width"] == pytest.approx(right, abs=0.2)
    assert [each.code for each in airfoil_warnings(project)] == ["outline_scaled"]


@pytest.mark.parametrize(
    "how", [(0, 1, 0.08j), (0, 0.9, 0.05), (7, 0.95, 0.1j), (-12, 1.04, -0.03)]
)
def test_any_shift_tilt_and_scale_is_undone(how):
    symmetric = builtin_airfoil("NACA 0018").outline
    found = normal_outline(laid(symmetric, *how))
    assert np.array([found.x, found.y]) == pytest.approx(
        np.array([symmetric.x, symmetric.y]), abs=1e-9
    )


@pytest.mark.parametrize("shape", [naca_four_digit(0.09, 0.3, 0.21), plate_outline(0.25, 0.03)])
def test_an_outline_on_its_chord_line_is_left_alone(shape):
    found = normalised(*shape)
    assert (found.x.tolist(), found.y.tolist()) == (shape[0].tolist(), shape[1].tolist())


def test_a_tilted_outline_of_the_catalogue_is_turned():
    found = normal_outline(catalogue_shape("stcyr234").outline)
    assert np.hypot(found.x, found.y).min() == pytest.approx(0, abs=1e-9)
    assert found.y[0] + found.y[-1] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("tilt_deg", [2.0, -3.0])
@pytest.mark.parametrize("from_x_axis", [False, True])
def test_polars_are_read_from_the_chord_line_whichever_line_they_count_from(tilt_deg, from_x_axis):
    # With the nose up, the chord line meets the air at more than the x axis does.
    less = tilt_deg if from_x_axis else 0.0
    polars = [
        p.model_copy(update={"alpha_deg": tuple(np.array(p.alpha_deg) - less)}) for p in NACA.polars
    ]
    tilted = NACA.model_copy(
        update={"outline": laid(NACA.outline, tilt_deg), "polars": tuple(polars)}
    )
    # A round nose leaves a little doubt of where the chord line ends.
    doubt = on_chord_line(tilted).tilt_deg - tilt_deg
    angles = np.arange(9.0)
    assert abs(doubt) < 0.5
    assert polar_table(tilted).lift(angles + (doubt if from_x_axis else 0), 5e5) == pytest.approx(
        polar_table(NACA).lift(angles, 5e5)
    )


def test_a_whole_circle_keeps_its_ends_when_it_is_shifted():
    polar = Polar(alpha_deg=(-180, -15, 5, 180), cl=(0, -1, 1, 0), cd=(0.01,) * 4)
    outline = laid(builtin_airfoil("NACA 0018").outline, 5.0)
    (found,) = on_chord_line(Airfoil(outline=outline, polars=(polar,))).airfoil.polars
    assert found.alpha_deg == pytest.approx((-180, -10, 10, 180))


def test_computed_polars_do_not_depend_on_how_the_outline_lay_or_where_its_points_are():
    x, y = naca_four_digit(0.0, 0.4, 0.15)
    even = np.r_[np.linspace(1, 0.1, 10), 0.025, 0]
    half = np.interp(even, x[60:], -y[60:])
    sparse = outline_of(np.r_[even, even[-2::-1]], np.r_[half, -half[-2::-1]])
    fine, odd = (
        compute_airfoil("a", each, [5e5])
        for each in (outline_of(x, y), laid(sparse, 4.0, 0.95, 0.05j))
    )
    angles = np.arange(-8.0, 9)
    (cl, cd), (odd_cl, odd_cd) = (
        polar_table(each).coefficients(angles, 5e5) for each in (fine, odd)
    )
    assert odd_cl == pytest.approx(cl, abs=0.02)
    assert odd_cd == pytest.approx(cd, rel=0.05)
    assert odd.outline.y == pytest.approx(sparse.y, abs=1e-5)


def test_a_parabolic_camber_line_has_no_lift_at_twice_its_camber():
    found = zero_lift_deg(*naca_four_digit(0.04, 0.5, 0.002))
    assert found == pytest.approx(-np.degrees(2 * 0.04), abs=0.01)


def test_the_fair_curve_is_scipys_monotone_cubic():
    x, shares = np.array([0, 0.02, 0.1, 0.35, 0.4, 0.8, 1]), np.linspace(0, 1, 99)
    y = np.array([0, 0.04, 0.07, 0.07, 0.09, 0.03, 0.029])
    _, upper, _ = faces(np.r_[x[::-1], x[1:]], np.r_[y[::-1], -y[1:]], shares)
    assert upper == pytest.approx(PchipInterpolator(np.sqrt(x), y)(np.sqrt(shares)))
