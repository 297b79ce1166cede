"""One chart as PNG, SVG or CSV, and one table as CSV."""

from collections.abc import Iterable
from itertools import zip_longest

from PySide6.QtCore import QBuffer, QIODevice, QRectF, QSize, Qt
from PySide6.QtGui import QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from windesigner.files.spreadsheet import csv_bytes, csv_text
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units
from windesigner.views.chart import Chart
from windesigner.views.table import Table, Value
from windesigner.workshop.pages.lettering import Lettering
from windesigner.workshop.pages.paper import Page
from windesigner.workshop.pages.plotting import paint_chart

_WIDTH, _HEIGHT = 480, 320
_PNG_DPI = 240


def chart_png(chart: Chart, units: Units) -> bytes:
    """The chart on white, 1600 pixels wide."""
    image = _chart_page(chart, units).image(_PNG_DPI / 72)
    image.setDotsPerMeterX(round(_PNG_DPI / 0.0254))
    image.setDotsPerMeterY(round(_PNG_DPI / 0.0254))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def chart_svg(chart: Chart, units: Units) -> bytes:
    """The chart as lines and text that a drawing program can edit."""
    buffer = QBuffer()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # Tiny 1.2 cannot clip the curves
    generator.setOutputDevice(buffer)
    generator.setResolution(72)
    generator.setSize(QSize(_WIDTH, _HEIGHT))
    generator.setViewBox(QRectF(0, 0, _WIDTH, _HEIGHT))
    generator.setTitle(units.say(chart.title))
    with QPainter(generator) as painter:
        painter.fillRect(QRectF(0, 0, _WIDTH, _HEIGHT), Qt.GlobalColor.white)
        _chart_page(chart, units).paint(painter, 1)
    return bytes(buffer.data().data())


def chart_csv(chart: Chart, units: Units) -> bytes:
    """A column for each curve, after a column of x wherever that changes."""
    x_heading = units.heading(chart.x.label, chart.x.quantity)
    columns: list[list[str | float]] = []
    last_x = None
    for series in chart.series:
        if last_x != series.x.tobytes():
            last_x = series.x.tobytes()
            columns.append([x_heading, *units.shown(series.x, chart.x.quantity).tolist()])
        label = chart.y.label
        if series.label:
            label = msg("{curve}: {axis}", curve=series.label, axis=label)
        edges = [(label, series.y)]
        if series.y_most is not None:
            edges = [
                (msg("{heading}, least", heading=label), series.y),
                (msg("{heading}, most", heading=label), series.y_most),
            ]
        for name, y in edges:
            heading = units.heading(name, chart.y.quantity)
            columns.append([heading, *units.shown(y, chart.y.quantity).tolist()])
    return _csv(columns, units)


def table_csv(table: Table, units: Units) -> bytes:
    """The table unrounded. A column of unlike figures is followed by a column of their units."""

    def cell(value: float | Text | Value, quantity: Quantity | None) -> str | float:
        if isinstance(value, Value):
            return units.shown(float(value.number), value.quantity)
        if isinstance(value, Text):
            return units.say(value)
        return units.shown(float(value), quantity or Quantity.NUMBER)

    columns: list[list[str | float]] = []
    for column, heading in zip(table.columns, table.headings(units), strict=True):
        columns.append([heading, *(cell(value, column.quantity) for value in column.values)])
        if any(isinstance(value, Value) for value in column.values):
            symbols = (
                units.unit(v.quantity) if isinstance(v, Value) else "" for v in column.values
            )
            columns.append([units.say(msg("Unit")), *symbols])
    return _csv(columns, units)


def _csv(columns: Iterable[list[str | float]], units: Units) -> bytes:
    rows = zip_longest(*columns, fillvalue="")
    return csv_bytes(csv_text(rows, decimal_mark=units.decimal_mark))


def _chart_page(chart: Chart, units: Units) -> Page:
    def paint(painter: QPainter) -> None:
        title = Lettering(11, bold=True)
        title.draw(painter, _WIDTH / 2, 8, title.shorten(units.say(chart.title), _WIDTH - 20), 0.5)
        paint_chart(painter, QRectF(10, 22, _WIDTH - 20, _HEIGHT - 30), chart, units, 9)

    return Page(_WIDTH, _HEIGHT, (paint,))
