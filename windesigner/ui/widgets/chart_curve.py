"""The bands, lines and points of a plot, as one item, which is far quicker than one for each."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QGraphicsItem

from windesigner.physics.arrays import Flags, Floats
from windesigner.ui.theme import series_colour
from windesigner.views.chart import BAND_OPACITY, GREY, Series

_DASHES = {"dashed": Qt.PenStyle.DashLine, "dotted": Qt.PenStyle.DotLine}
_POINT_PIXELS = 6.0
_GHOST_OPACITY = 0.5
_LONG = 500  # points in a line, from which the item is kept as a picture between repaints


class Trace(NamedTuple):
    """A series with its outline in the displayed units."""

    series: Series
    x: Floats
    y: Floats
    ghost: bool


@cache
def _pen(colour: str, width: float, style: str) -> QPen:
    pen: QPen = pg.mkPen(colour, width=width, style=_DASHES.get(style, Qt.PenStyle.SolidLine))
    if style == "points":
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    return pen


class Curves(QGraphicsItem):
    """NaN leaves a gap. A line with a single known point is drawn as that point."""

    def __init__(self) -> None:
        super().__init__()
        self.traces: Sequence[Trace] = ()
        self._frame = QRectF()
        self._bands: list[tuple[QPainterPath, QColor]] = []
        self._lines: list[tuple[QPainterPath, QPen, float]] = []
        self._points: list[tuple[list[QPointF], QPen, float]] = []

    def draw(self, traces: Sequence[Trace], pixel_ratio: float) -> None:
        """Show these in place of the last."""
        self.traces, self._bands, self._lines, self._points = traces, [], [], []
        for series, x, y, ghost in traces:
            colour, opacity = series_colour(series.colour), _GHOST_OPACITY if ghost else 1.0
            known = np.isfinite(x) & np.isfinite(y)
            if series.style == "band":
                self._bands.append((_path(x, y, known), QColor(colour)))
            elif series.style == "points" or np.count_nonzero(known) < 2:
                points = list(map(QPointF, x[known].tolist(), y[known].tolist()))
                pen = _pen(colour, _POINT_PIXELS * pixel_ratio, "points")
                self._points.append((points, pen, opacity))
            else:
                width = 1.3 if series.colour == GREY else 1.8
                pen = _pen(colour, width * pixel_ratio, series.style)
                self._lines.append((_path(x, y, known), pen, opacity))
        long = any(path.elementCount() > _LONG for path, _, _ in self._lines)
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache if long else self.CacheMode.NoCache)
        self.update()

    def set_frame(self, frame: QRectF) -> None:
        """Take the whole plot as the item's bounds, which is quicker than finding its own."""
        self.prepareGeometryChange()
        self._frame = frame
        self.update()

    def boundingRect(self) -> QRectF:
        return self._frame

    def paint(self, painter: QPainter, *rest: object, **named: object) -> None:
        dimmed = painter.opacity()
        painter.setOpacity(dimmed * BAND_OPACITY)
        for path, colour in self._bands:
            painter.fillPath(path, colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for path, pen, opacity in self._lines:
            painter.setOpacity(dimmed * opacity)
            painter.strokePath(path, pen)
        # In pixels: Qt draws a point as a short stroke, which the data's scale would stretch.
        to_pixels = painter.transform()
        painter.resetTransform()
        for points, pen, opacity in self._points:
            painter.setOpacity(dimmed * opacity)
            painter.setPen(pen)
            painter.drawPoints([to_pixels.map(point) for point in points])


def _path(x: Floats, y: Floats, known: Flags) -> QPainterPath:
    """A line through each run of known points."""
    path = QPainterPath()
    ends = (known[1:] != known[:-1]).nonzero()[0] + 1
    for start, stop in pairwise([0, *ends.tolist(), len(known)]):
        if stop - start > 1 and known[start]:
            line = pg.functions.create_qpolygonf(stop - start)
            pg.functions.ndarray_from_qpolygonf(line).T[:] = x[start:stop], y[start:stop]
            path.addPolygon(line)
    return path
