"""Drawings, charts and solids as figures of a document."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from windesigner.machine.scene import Shown
from windesigner.text.message import Text
from windesigner.text.units import Units
from windesigner.views.build.picture import Eye, filling, picture
from windesigner.views.chart import Chart
from windesigner.views.drawing import Drawing
from windesigner.workshop.pages.flow import Figure
from windesigner.workshop.pages.lettering import paper_font
from windesigner.workshop.pages.paper import MM
from windesigner.workshop.pages.plotting import paint_chart
from windesigner.workshop.paint import as_image, fit_drawing, paint_drawing

_TALLEST = 240.0
_TEXT_ROOM = 26.0
_PIXELS_PER_POINT = 3


def drawing_figure(
    drawing: Drawing, width: float, units: Units, tallest: float = _TALLEST
) -> Figure:
    """The drawing as large as the width allows, and no larger than life."""
    drawing = replace(drawing, frame=None)
    low, high = drawing.bounds()
    across, down = np.maximum(high - low, 1e-9)
    height = min(down * min(width / across, 1000 * MM) + _TEXT_ROOM, tallest)

    def paint(painter: QPainter, box: QRectF) -> None:
        painter.setFont(paper_font(7))
        paint_drawing(painter, drawing, fit_drawing(painter, drawing, box, units), units, room=box)

    return Figure(drawing.title, height, paint)


def chart_figure(chart: Chart, units: Units) -> Figure:
    """A chart for half the width of a page."""
    return Figure(chart.title, 196, partial(paint_chart, chart=chart, units=units, size=7))


def scene_figure(
    parts: Sequence[Shown], caption: Text, height: float, eye: Eye | None = None
) -> Figure:
    """Solids shaded, as large as the box allows."""

    @cache
    def image(width: int, rows: int) -> QImage:
        return as_image(picture(parts, filling(parts, eye or Eye(), width, rows)))

    def paint(painter: QPainter, box: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        size = (box.size() * _PIXELS_PER_POINT).toSize()
        painter.drawImage(box, image(size.width(), size.height()))

    return Figure(caption, height, paint)
