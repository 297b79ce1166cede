import numpy as np
import pytest

from windesigner.analysis.results import Results
from windesigner.analysis.rotor.curves import horizontal_curves
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.model.project import Project
from windesigner.text.units import METRIC, english
from windesigner.views.airfoils.charts import charts
from windesigner.views.airfoils.drawings import outline_drawing
from windesigner.views.airfoils.methods import methods
from windesigner.views.airfoils.tables import tables
from windesigner.views.drawing import Label
from windesigner.views.selection import Selection

POLAR = Polar(
    alpha_deg=(-2.5, 4.25, 8, 12),
    cl=(0.1, 0.8, 1.2, 1.1),
    cd=(0.02, 0.01, 0.02, 0.08),
    doubtful_deg=(8, 12),
)
AIRFOILS = (
    Airfoil(name="mine", polars=(POLAR,)),
    Airfoil(name="bare"),
    Airfoil(name="bar", polars=(Polar(alpha_deg=(-180, 180), cl=(0, 0), cd=(0, 0)),)),
    builtin_airfoil("Clark Y"),
)


@pytest.fixture(scope="module")
def results():
    project = Project(airfoils=AIRFOILS)
    return Results(project, resolve(project), horizontal_curves(resolve(project), (5.0, 6.0, 7.0)))


def by_key(results, **selection):
    return {chart.key: chart for chart in charts(results, Selection(**selection))}


def finite(series):
    kept = np.isfinite(series.y)
    return series.x[kept], series.y[kept]


def test_given_points_are_solid_and_unaltered_and_the_dashes_join_them(results):
    solid, dashed, _ = by_key(results, airfoil="mine")["airfoil_lift_whole"].series
    assert (solid.style, dashed.style) == ("line", "dashed")
    assert np.array(finite(solid)) == pytest.approx(np.array([POLAR.alpha_deg, POLAR.cl]))
    x, y = finite(dashed)
    assert (x[0], x[-1], y[0]) == (-180, 180, y[-1])
    assert x[(x >= -2.5) & (x <= 12)].tolist() == [-2.5, 12]


def test_low_confidence_is_marked_and_listed(results):
    marks = by_key(results, airfoil="mine")["airfoil_lift"].series[-1]
    assert (english(marks.label), marks.x.tolist()) == ("Low confidence", [8, 12])
    (row,) = next(tables(results, Selection(airfoil="mine"))).rows(METRIC)
    assert row == ("100000", "80.0", "4.2", "0.80", "0.0100", "1.20", "8.0", "8° to 12°")


def test_a_comparison_marks_each_best_and_names_a_reynolds_number_that_falls_short(results):
    chosen = {"airfoil": "mine", "compared_airfoils": ("Clark Y", "bare", "gone"), "reynolds": 2e5}
    chart = by_key(results, **chosen)["airfoil_glide"]
    assert english(chart.title) == "Cl/Cd, compared at Re 200k"
    mine, clark = (english(series.label) for series in chart.series if series.style == "line")
    assert mine == "mine, Re 100k: 80" and clark.startswith("Clark Y: ")
    mine, _ = (series for series in chart.series if english(series.label).endswith("best"))
    assert (mine.style, *mine.x, *mine.y) == ("points", 4.25, pytest.approx(80))


def test_the_tables_nearest_the_chosen_reynolds_number_are_drawn(results):
    chart = by_key(results, airfoil="Clark Y", reynolds=2e6)["airfoil_drag"]
    labels = [english(series.label) for series in chart.series if series.style == "line"]
    assert labels == ["Re 250k", "Re 500k", "Re 1M", "Re 2M"]


def test_a_sheet_blade_shows_its_plates_with_the_allowance(results):
    chart = by_key(results, reynolds=2e4)["airfoil_drag"]
    bare = min(builtin_airfoil("Plate 7.14 %").polars[0].cd)
    assert np.nanmin(chart.series[0].y) == pytest.approx(bare + 0.01)
    assert "Not measured" in english(chart.note) and "allowance" in english(chart.note)
    assert ["KD 97" in english(method.source) for method in methods(results)] == [True] * 3


@pytest.mark.parametrize("name", ["bare", "bar"])
def test_an_airfoil_with_no_lift_has_no_best(results, name):
    chart = by_key(results, airfoil=name)["airfoil_glide"]
    assert "points" not in [series.style for series in chart.series]
    assert all(table.rows(METRIC) for table in tables(results, Selection(airfoil=name)))


def test_the_drawing_states_thickness_and_camber():
    drawing = outline_drawing("a", builtin_airfoil("NACA 4412").outline)
    thickness, camber = (english(item.text) for item in drawing.items if isinstance(item, Label))
    assert thickness.startswith("Thickness 12.0 %") and camber.startswith("Camber 4.0 %")
