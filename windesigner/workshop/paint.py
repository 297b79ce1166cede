"""Paints a `Drawing` with a QPainter, on the screen or on paper.

Line widths, arrowheads and gaps follow the size of the painter's font, so the result looks the
same at any resolution.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter, QPen, QPolygonF

from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units
from windesigner.views.drawing import (
    Angle,
    Arrow,
    Dimension,
    Drawing,
    Item,
    Label,
    Point,
    Shape,
    arc,
)


@dataclass(frozen=True)
class Inks:
    """The colours of a drawing; the defaults suit white paper."""

    line: str = "#1c2128"
    thin: str = "#57606a"
    fill: str = "#dde6ee"
    paper: str = "#ffffff"
    wind: str = "#0072b2"
    force: str = "#c24e00"
    lit: str = "#c2187a"


PAPER_INKS = Inks()
_SIDES = {"centre": (0, 0), "above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0)}
_DASHES = {"axis": Qt.PenStyle.DashDotLine, "ghost": Qt.PenStyle.DashLine}
_WIDTHS = {"part": 1.4, "line": 1.4, "wind": 2.0, "force": 2.0}


@dataclass(frozen=True)
class Placement:
    """Where a drawing lies on the device: device units a metre, and the place of (0, 0)."""

    scale: float
    x: float
    y: float

    def to_device(self, point: Point | Floats) -> QPointF:
        return QPointF(self.x + self.scale * point[0], self.y - self.scale * point[1])

    def to_metres(self, point: QPointF) -> Point:
        return (point.x() - self.x) / self.scale, (self.y - point.y()) / self.scale


def fit_drawing(painter: QPainter, drawing: Drawing, room: QRectF, units: Units) -> Placement:
    """The largest placement that keeps a drawing and its text within `room`."""
    low, high = drawing.bounds()
    size = np.maximum(high - low, 1e-9)
    scale = float(min(room.width() / size[0], room.height() / size[1]))
    metrics = QFontMetricsF(painter.font(), painter.device())
    # A framed drawing moves, so its text must not move the frame; `paint_drawing` keeps it in.
    items = () if drawing.frame else drawing.items
    flip = np.array([1.0, -1.0])
    anchors, offsets = [low * flip, high * flip], [(0.0, 0.0)] * 2
    for item in items:
        if text := _text_of(item, units):
            at, box, _ = _text_box(item, text, metrics)
            anchors += [np.asarray(at) * flip] * 2
            offsets += [(box.left(), box.top()), (box.right(), box.bottom())]
    space = np.array([room.width(), room.height()])
    for attempt in range(5):
        corners = np.nan_to_num(scale * np.array(anchors)) + offsets
        shrink = float((space / np.maximum(np.ptp(corners, axis=0), 1)).min())
        if shrink > 0.995 or attempt == 4:
            break
        scale *= max(shrink, 0.7)
    x, y = (corners.min(axis=0) + corners.max(axis=0)) / 2
    return Placement(scale, room.center().x() - x, room.center().y() - y)


def paint_drawing(
    painter: QPainter,
    drawing: Drawing,
    placement: Placement,
    units: Units,
    inks: Inks = PAPER_INKS,
    *,
    focus: str | None = None,
    room: QRectF | None = None,
) -> None:
    """Paint all but the handles, keeping text within `room` if one is given.

    With a `focus` (a field path, or empty), that field is lit and other minor dimensions are
    left out.
    """
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    brush = _Brush(painter, placement, inks)
    texts = []
    for item in drawing.items:
        lit = _lies_within(focus or "", getattr(item, "field", ""))
        if focus is not None and getattr(item, "minor", False) and not lit:
            continue
        colour = brush.draw(item, lit)
        if text := _text_of(item, units):
            texts.append((item, text, colour))
    taken: list[QRectF] = []
    for item, text, colour in texts:
        at, box, away = _text_box(item, text, brush.metrics)
        taken.append(_free_place(box.translated(placement.to_device(at)), away, taken, room))
        brush.text(taken[-1], text, colour)
    painter.restore()


def as_image(pixels: NDArray[np.uint8]) -> QImage:
    """Rows of red, green, blue and opacity as an image of its own."""
    rows, columns, _ = pixels.shape
    return QImage(pixels.tobytes(), columns, rows, QImage.Format.Format_RGBA8888).copy()


def _lies_within(path: str, field: str) -> bool:
    return bool(field) and (path == field or path.startswith((f"{field}.", f"{field}[")))


class _Brush:
    def __init__(self, painter: QPainter, placement: Placement, inks: Inks) -> None:
        self.painter, self.placement, self.inks = painter, placement, inks
        self.metrics = QFontMetricsF(painter.font(), painter.device())
        self.dot = self.metrics.height() / 15

    def draw(self, item: Item, lit: bool) -> str:
        """Draw an item's lines, and give the colour for its text."""
        style = getattr(item, "style", "thin")
        inks = self.inks
        colours = {"part": inks.line, "line": inks.line, "wind": inks.wind, "force": inks.force}
        colour = inks.lit if lit else colours.get(style, inks.thin)
        width = self.dot * (_WIDTHS.get(style, 0.8) + (1.0 if lit else 0.0))
        self.painter.setPen(QPen(QColor(colour), width, _DASHES.get(style, Qt.PenStyle.SolidLine)))
        self.painter.setBrush(QColor(inks.fill) if style == "part" else Qt.BrushStyle.NoBrush)
        match item:
            case Shape():
                self._line(item.points, item.closed or style == "part")
            case Dimension():
                first, second = item.line
                self._line(np.array([item.start, first, second, item.end]))
                self._head(first, second, colour, 6)
                self._head(second, first, colour, 6)
            case Angle():
                points = arc(item.centre, item.radius, item.start_deg, item.end_deg)
                self._line(np.vstack([item.centre, points]) if lit else points, closed=lit)
            case Arrow():
                self._line(np.array([item.start, item.end]))
                self._head(item.start, item.end, colour, 9)
        return inks.line if colour == inks.thin else colour

    def text(self, box: QRectF, text: str, colour: str) -> None:
        backing = QColor(self.inks.paper)
        backing.setAlpha(200)
        self.painter.fillRect(box.adjusted(0, self.dot, 0, -self.dot), backing)
        self.painter.setPen(QColor(colour))
        self.painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)

    def _line(self, points: Floats, closed: bool = False) -> None:
        finite = points[np.isfinite(points).all(axis=1)]
        place = self.placement
        on_device = finite * (place.scale, -place.scale) + (place.x, place.y)
        polygon = QPolygonF([QPointF(x, y) for x, y in on_device.tolist()])
        if closed:
            self.painter.drawPolygon(polygon)
        else:
            self.painter.drawPolyline(polygon)

    def _head(self, start: Point | Floats, end: Point | Floats, colour: str, size: float) -> None:
        tip = self.placement.to_device(end)
        along = tip - self.placement.to_device(start)
        length = math.hypot(along.x(), along.y())
        if not length > 0:
            return
        back = along * (min(size * self.dot, length / 2) / length)
        across = QPointF(-back.y(), back.x()) * 0.3
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(colour))
        self.painter.drawPolygon(QPolygonF([tip, tip - back + across, tip - back - across]))


def _text_of(item: Item, units: Units) -> str:
    match item:
        case Dimension():
            length = math.dist(item.start, item.end)
            value = units.text(length, item.quantity, 3 if length < 0.1 else 4)
        case Angle():
            value = units.text(round(abs(item.end_deg - item.start_deg), 1), Quantity.ANGLE)
        case Arrow() | Label():
            value = units.text(item.value, item.quantity, 3) if item.quantity else ""
            return f"{units.say(item.text)} {value}".strip()
        case _:
            return ""
    return f"{units.say(item.symbol)} = {value}" if item.symbol else value


def _text_box(
    item: Item, text: str, metrics: QFontMetricsF
) -> tuple[Point | Floats, QRectF, QPointF]:
    """The point that a text belongs to, its box about that point, and the way it stands off."""
    at: Point | Floats = (0.0, 0.0)
    dx, dy = 0.0, 0.0
    match item:
        case Dimension():
            at, (dy, dx) = item.line.mean(axis=0), np.subtract(item.start, item.end)
            dx, dy = (-dx, -dy) if item.offset < 0 else (dx, dy)
        case Angle():
            middle = math.radians(item.start_deg + item.end_deg) / 2
            dx, dy = math.cos(middle), -math.sin(middle)
            at = (item.centre[0] + item.radius * dx, item.centre[1] - item.radius * dy)
        case Arrow():
            dx, dy = item.end[0] - item.start[0], item.start[1] - item.end[1]
            at, dx, dy = (item.start, -dx, -dy) if item.style == "wind" else (item.end, dx, dy)
        case Label():
            at, (dx, dy) = item.at, _SIDES[item.side]
    away = QPointF(dx, dy) / (math.hypot(dx, dy) or 1.0)
    size = metrics.size(0, text)
    box = QRectF(0, 0, size.width() + metrics.height() / 4, size.height())
    reach = abs(away.x()) * box.width() / 2 + abs(away.y()) * box.height() / 2
    box.moveCenter(away * (reach + metrics.height() / 8))
    return at, box, away


def _free_place(box: QRectF, away: QPointF, taken: list[QRectF], room: QRectF | None) -> QRectF:
    """The nearest place, a few lines up or down, where a text covers no other."""
    step = box.height() * (0.5 if away.y() > 0 else -0.5)
    places = [box.translated(0, lines * step) for lines in (0, 1, -1, 2, -2, 3, -3, 4, -4)]
    if room is not None:
        for place in places:
            place.moveLeft(max(room.left(), min(place.left(), room.right() - place.width())))
            place.moveTop(max(room.top(), min(place.top(), room.bottom() - place.height())))
    slack = box.height() / 10
    for place in places:
        if not any(place.adjusted(0, slack, 0, -slack).intersects(other) for other in taken):
            return place
    return places[0]
