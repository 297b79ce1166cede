import csv
import io
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread

from windesigner.files.spreadsheet import copied_text
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.views.chart import Axis, Chart, Series
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.formats.data_files import chart_csv, chart_png, chart_svg, table_csv

X = np.array([0.0, 5.0, 10.0])


def chart_of(*series, title="Power"):
    return Chart("k", title, Axis("Wind", Q.WIND_SPEED), Axis("Power", Q.POWER), series)


def rows_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def test_a_png_shows_the_curve_where_it_belongs(qapp):
    pixels = imread(io.BytesIO(chart_png(chart_of(Series("", X, 2 * X)), METRIC)))[..., :3]
    rows, columns = np.nonzero(np.abs(pixels - np.array([0, 0x72, 0xB2]) / 255).max(axis=2) < 0.05)
    assert np.ptp(columns) > 1200
    assert np.corrcoef(rows, columns)[0, 1] < -0.999


def test_an_svg_is_well_formed_and_keeps_its_text(qapp):
    data = chart_svg(chart_of(Series("a<b & c", X, X), title="<b>Mill</b>"), Units(wind="mph"))
    root = ElementTree.fromstring(data)
    texts = {each.text for each in root.iterfind(".//{*}text")}
    assert {"<b>Mill</b>", "a<b & c", "Wind (mph)", "Power (W)"} <= texts
    assert root.find(".//{*}polyline") is not None


@pytest.mark.parametrize("style", ["line", "points", "bars"])
@pytest.mark.parametrize("y", [[np.nan] * 3, [0, 0, 0], [1, np.inf, -1e200], []])
def test_empty_flat_and_broken_curves_are_painted(qapp, style, y):
    series = Series("s", X[: len(y)], np.array(y, dtype=float), style)
    assert b"nan" not in chart_svg(chart_of(series), METRIC)


def test_a_charts_csv_has_units_gaps_and_no_formula():
    first, second = Series("=cmd()", X, np.array([0, np.nan, 8])), Series("b", X[:1], X[1:2])
    rows = rows_of(chart_csv(chart_of(first, second), Units(wind="km/h")))
    assert rows == [
        ["Wind (km/h)", "'=cmd(): Power (W)", "Wind (km/h)", "b: Power (W)"],
        ["0", "0", "0", "5"],
        ["18", "", "", ""],
        ["36", "8", "", ""],
    ]


def test_a_tables_csv_is_unrounded_with_units_and_no_formula():
    columns = (
        Column("Name", ["=1+1"]),
        Column("Chord", [0.0123456], Q.SIZE, 0),
        Column("Value", [Value(-3.0, Q.FORCE)]),
    )
    assert rows_of(table_csv(Table("k", "T", columns), METRIC)) == [
        ["Name", "Chord (mm)", "Value", "Unit"],
        ["'=1+1", "12.3456", "-3", "N"],
    ]


def test_a_decimal_comma_comes_with_semicolons():
    columns = (Column("Name", ["Gö 1.5"]), Column("Chord", [0.1275], Q.SIZE))
    data = table_csv(Table("t", "T", columns), Units(decimal_mark=","))
    assert data == "\ufeffName;Chord (mm)\r\nGö 1.5;127,5\r\n".encode()


def test_copied_cells_are_numbers_to_a_spreadsheet():
    cells = [["NACA 4.4", "-1.50", "1 3/8", "3/8", "-2.5 mm", "=A1"]]
    assert copied_text(cells, ",") == "NACA 4.4\t-1,50\t1,375\t0,375\t-2,5 mm\t'=A1\n"
