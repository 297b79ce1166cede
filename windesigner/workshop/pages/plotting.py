"""Paints a chart on paper. It needs no widget, so it runs on any thread and with no display."""

import math
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from windesigner.physics.arrays import Floats
from windesigner.text.numbers import significant
from windesigner.text.units import Units
from windesigner.views import chart as charts
from windesigner.views.chart import Axis, Chart, Series
from windesigner.workshop.pages.lettering import GREY, INK, Lettering

_SAMPLE = 18.0  # length of a line in the legend
_DASHES = {"dashed": Qt.PenStyle.DashLine, "dotted": Qt.PenStyle.DotLine}


@dataclass(frozen=True)
class _Scale:
    """An axis in stored units."""

    low: float
    high: float
    ticks: tuple[tuple[float, str], ...]

    def share(self, values: Floats | float) -> Floats:
        """How far along the axis values lie. Those far off it are kept within reach of Qt."""
        shares: Floats = (np.asarray(values) - self.low) / (self.high - self.low)
        return shares.clip(-1e3, 1e3)


def paint_chart(painter: QPainter, box: QRectF, chart: Chart, units: Units, size: float) -> None:
    """Paint axes, curves, legend and note into `box`, with text `size` units high."""
    text, faint = Lettering(size), Lettering(0.92 * size, colour=GREY)
    bars = [s for s in chart.series if s.style == "bars"]
    bar_edges = [s.x + side * _bar_width(s) for s in bars for side in (-0.6, 0.6)]
    x = _scale(chart.x, [s.x for s in chart.series] + bar_edges, units, 0.0)
    in_view = [ys[(xs >= x.low) & (xs <= x.high)] for xs, ys in map(Series.outline, chart.series)]
    y = _scale(chart.y, [*in_view, np.zeros(1)] if bars else in_view, units, 0.04)

    y_label = text.wrap(units.heading(chart.y.label, chart.y.quantity), 0.72 * box.height())
    left = len(y_label) * text.leading + max((text.width(t) for _, t in y.ticks), default=0) + 6
    legend = _legend_rows(chart, units, text, box.width() - left)
    note = faint.wrap(units.say(chart.note), box.width()) if chart.note else []
    below = (2 + len(legend)) * text.leading + len(note) * faint.leading + 7
    plot = box.adjusted(left, size, -1.5 * size, -min(below, 0.6 * box.height()))

    def place(xs: Floats | float, ys: Floats | float) -> tuple[Floats, Floats]:
        return plot.left() + plot.width() * x.share(xs), plot.bottom() - plot.height() * y.share(ys)

    _paint_axes(painter, plot, x, y, text)
    painter.save()
    painter.setClipRect(plot)
    for series in chart.series:
        if series.style == "bars":
            width = _bar_width(series) / (x.high - x.low) * plot.width()
            _paint_bars(painter, series, *place(series.x, series.y), width, float(place(0, 0)[1]))
        else:
            _paint_curve(painter, series, *place(*series.outline()))
    painter.restore()
    for each in chart.annotations:
        at_x, at_y = map(float, place(each.x, each.y))
        if plot.adjusted(-1, -1, 1, 1).contains(at_x, at_y):
            scale = 0.75 if each.beside else 0.9  # two lines must fit beside a bar
            style = Lettering(scale * size, colour=_colour(each.colour).name())
            words = units.say(each.text)
            if each.beside:
                lines = style.wrap(words, plot.right() - at_x)
                for index, line in enumerate(lines):
                    style.draw(painter, at_x, at_y + (index - len(lines) / 2) * style.leading, line)
                continue
            half = style.width(words) / 2 + 1
            at_x = min(max(at_x, plot.left() + half), plot.right() - half)
            style.draw(painter, at_x, max(at_y - style.leading, plot.top()), words, 0.5)

    top = plot.bottom() + 3 + text.leading
    text.draw(painter, plot.center().x(), top, units.heading(chart.x.label, chart.x.quantity), 0.5)
    top += text.leading + 2
    for row in legend:
        for offset, label, series in row:
            _paint_key(painter, label, series, plot.left() + offset, top, text, box.right())
        top += text.leading
    for index, line in enumerate(note):
        faint.draw(painter, box.left(), top + 1 + index * faint.leading, line)
    painter.save()
    painter.translate(box.left(), plot.center().y())
    painter.rotate(-90)
    for index, line in enumerate(y_label):
        text.draw(painter, 0, index * text.leading, line, 0.5)
    painter.restore()


def _scale(axis: Axis, columns: list[Floats], units: Units, margin: float) -> _Scale:
    values = np.concatenate([np.empty(0), *columns])
    values = values[np.isfinite(values)]
    least, most = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    low = least if axis.low is None else axis.low
    high = most if axis.high is None else axis.high
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        span = abs(low) or 1.0
        high = low + span
        low -= span if axis.low is None else 0  # so that a level line does not hide in the frame
    room = margin * (high - low)
    low -= room if axis.low is None and low != 0 else 0
    high += room if axis.high is None else 0
    if axis.ticks:
        named = tuple((at, units.say(name)) for at, name in axis.ticks if low <= at <= high)
        return _Scale(low, high, named)
    factor = units.shown(1.0, axis.quantity)
    rough = (high - low) * factor / 8
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough)
    counts = range(
        math.ceil(low * factor / step - 1e-9), math.floor(high * factor / step + 1e-9) + 1
    )
    return _Scale(low, high, tuple((n * step / factor, significant(n * step, 8)) for n in counts))


def _paint_axes(painter: QPainter, plot: QRectF, x: _Scale, y: _Scale, text: Lettering) -> None:
    painter.setPen(QPen(QColor("#dddddd"), 0.4))
    free_from = -math.inf
    for value, label in x.ticks:
        at = plot.left() + plot.width() * float(x.share(value))
        painter.drawLine(QLineF(at, plot.top(), at, plot.bottom()))
        if at - text.width(label) / 2 > free_from:
            text.draw(painter, at, plot.bottom() + 2, label, 0.5)
            free_from = at + text.width(label) / 2 + 2
    for value, label in y.ticks:
        at = plot.bottom() - plot.height() * float(y.share(value))
        painter.drawLine(QLineF(plot.left(), at, plot.right(), at))
        text.draw(painter, plot.left() - 3, at - 0.65 * text.size, label, 1)
    painter.setPen(QPen(QColor(GREY), 0.6))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(plot)


def _colour(index: int) -> QColor:
    named = {charts.INK: INK, charts.GREY: "#888888"}
    return QColor(named.get(index, charts.PALETTE[index % len(charts.PALETTE)]))


def _paint_curve(painter: QPainter, series: Series, xs: Floats, ys: Floats) -> None:
    colour = _colour(series.colour)
    if series.style == "band":
        colour.setAlphaF(charts.BAND_OPACITY)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(list(map(QPointF, xs.tolist(), ys.tolist())))
        return
    pen = QPen(colour, 1.1, _DASHES.get(series.style, Qt.PenStyle.SolidLine))
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.setBrush(colour)
    known = np.flatnonzero(np.isfinite(xs) & np.isfinite(ys))
    for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
        points = list(map(QPointF, xs[run].tolist(), ys[run].tolist()))
        if series.style == "points":
            for point in points:
                painter.drawEllipse(point, 1.3, 1.3)
        elif len(points) > 1:
            painter.drawPolyline(points)


def _bar_width(series: Series) -> float:
    steps = np.diff(np.unique(series.x[np.isfinite(series.x)]))
    return 0.8 * float(steps.min()) if len(steps) else 0.8


def _paint_bars(
    painter: QPainter, series: Series, xs: Floats, ys: Floats, width: float, base: float
) -> None:
    colour = _colour(series.colour)
    colour.setAlphaF(0.6)
    for x, y in zip(xs, ys, strict=True):
        if math.isfinite(x + y):
            painter.fillRect(QRectF(x - width / 2, y, width, base - y).normalized(), colour)


def _legend_rows(
    chart: Chart, units: Units, text: Lettering, width: float
) -> list[list[tuple[float, str, Series]]]:
    rows: list[list[tuple[float, str, Series]]] = []
    used = math.inf
    for series in chart.series:
        if series.in_legend and series.label:
            label = units.say(series.label)
            needed = _SAMPLE + 3 + text.width(label)
            if used + needed > width:
                rows.append([])
                used = 0.0
            rows[-1].append((used, label, series))
            used += needed + 9
    return rows


def _paint_key(
    painter: QPainter,
    label: str,
    series: Series,
    left: float,
    top: float,
    text: Lettering,
    right: float,
) -> None:
    middle = top + 0.65 * text.size
    if series.style == "bars":
        centre = np.array([left + _SAMPLE / 2])
        _paint_bars(painter, series, centre, np.array([middle - 3]), _SAMPLE / 2, middle + 3)
    elif series.style == "band":
        corners = left + _SAMPLE * np.array([0, 1, 1, 0]), middle + np.array([-3.0, -3, 3, 3])
        _paint_curve(painter, series, *corners)
    else:
        along = np.array([0.5] if series.style == "points" else [0.0, 1.0])
        _paint_curve(painter, series, left + _SAMPLE * along, np.full_like(along, middle))
    left += _SAMPLE + 3
    text.draw(painter, left, top, text.shorten(label, right - left + 1))
