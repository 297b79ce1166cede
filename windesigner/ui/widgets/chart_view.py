"""Shows a `Chart` with pyqtgraph."""

import html
import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any, TypeVar

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QSize, Qt, QTimer
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetrics, QPalette, QPen, QResizeEvent
from PySide6.QtWidgets import QLabel, QWidget

from windesigner.text.message import msg
from windesigner.ui.context import Context
from windesigner.ui.theme import inks, series_colour
from windesigner.ui.widgets.chart_axis import RoundAxis
from windesigner.ui.widgets.chart_curve import Curves, Trace
from windesigner.ui.widgets.labels import labelled, tooltip
from windesigner.views.chart import Axis, Chart, Series

T = TypeVar("T")
_SWATCHES = {"line": "━━", "dashed": "╍╍", "dotted": "┉┉", "points": "●", "bars": "■", "band": "▒"}
_STALE_OPACITY = 0.3
_DIM_AFTER_MS = 150


# pyqtgraph keeps a picture of a mark for each pen and brush object that it has ever been given.
@cache
def _brush(colour: str) -> QBrush:
    return QBrush(QColor(colour))


@cache
def _pen(colour: str | None) -> QPen:
    pen: QPen = pg.mkPen(colour, width=1.5)  # in pixels, whatever the mark's size
    return pen


def _inked(words: str, colour: str) -> str:
    # not translated: markup
    return f'<span style="color:{colour}">{html.escape(words)}</span>'


class ChartView(QWidget):
    """A plot with its legend and note beneath, where they cover no curve.

    The cursor reads the nearest point.
    """

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.chart: Chart | None = None
        self.stale = False
        self._ghosts: tuple[Series, ...] = ()
        self._traces: list[Trace] = []
        self._bars: list[pg.BarGraphItem] = []
        self._texts: list[pg.TextItem] = []
        self._styled: object = None
        self._frame: object = None
        self._fitted: dict[str, int] = {}  # the height of each caption that this frame has had
        # Dimming repaints the plot, which would hold up the very solve that is awaited.
        self._dimming = QTimer(self, singleShot=True, interval=_DIM_AFTER_MS)
        self._dimming.timeout.connect(self._dim)
        self._small = QFont(self.font())
        self._small.setPointSizeF(self._small.pointSizeF() * 0.9)

        self._axes = {side: RoundAxis(side, self._small) for side in ("bottom", "left")}
        self.plot = pg.PlotWidget(self, enableMenu=False, axisItems=self._axes)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setAcceptDrops(False)
        self.plot.hideButtons()
        self.plot.disableAutoRange()
        self.plot.showGrid(x=True, y=True, alpha=0.15)
        self.plot.getPlotItem().layout.setContentsMargins(3, 8, 16, 1)
        self.curves = Curves()
        self.plot.addItem(self.curves, ignoreBounds=True)
        self.plot.getViewBox().sigRangeChanged.connect(self._frame_curves)
        self._frame_curves()
        self._spot = pg.ScatterPlotItem(size=9, brush=None)
        self._spot.hide()
        self._spot.setZValue(2)
        self.plot.addItem(self._spot, ignoreBounds=True)
        self.plot.scene().sigMouseMoved.connect(self._read_cursor)
        self.plot.scene().sigMouseClicked.connect(self._on_click)
        self.reading = QLabel(self.plot)
        self.reading.setTextFormat(Qt.TextFormat.PlainText)
        self.reading.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.reading.setAutoFillBackground(True)
        self.reading.setFont(self._small)
        self.reading.setMargin(2)
        self.reading.hide()
        self._clock = QWidget(self.plot)
        self._clock.setBackgroundRole(QPalette.ColorRole.Text)
        self._clock.setAutoFillBackground(True)
        self.plot.getViewBox().sigTransformChanged.connect(self._place_clock)
        self.plot.getViewBox().sigResized.connect(self._draw_annotations)
        context.clock_changed.connect(self._place_clock)
        self.caption = QLabel(self)
        self.caption.setFont(self._small)
        self.caption.setTextFormat(Qt.TextFormat.RichText)
        self.caption.setWordWrap(True)
        self.caption.setIndent(0)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setMinimumSize(220, 130)
        context.display_changed.connect(self._draw)
        self._draw()

    def show_chart(self, chart: Chart | None, ghosts: tuple[Series, ...] = ()) -> None:
        """Draw a chart, with the variants' curves faint behind it."""
        same = chart is self.chart or bool(chart and self.chart and chart.looks_like(self.chart))
        self.chart, same_ghosts, self._ghosts = chart, ghosts == self._ghosts, ghosts
        if not (same and same_ghosts):
            self._draw()

    def set_stale(self, stale: bool) -> None:
        """Dim the curves while newer ones are awaited, unless those come at once."""
        if stale != self.stale:
            self.stale = stale
            self._hide_reading()
            if stale:
                self._dimming.start()
            else:
                self._dim()

    def _dim(self) -> None:
        self.plot.getViewBox().childGroup.setOpacity(_STALE_OPACITY if self.stale else 1.0)

    def sizeHint(self) -> QSize:
        return QSize(400, 230)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_text()

    def leaveEvent(self, event: QEvent) -> None:
        self._hide_reading()

    def _draw(self) -> None:
        chart, colours, say = self.chart, inks(), self._context.units.say
        self._hide_reading()
        self.plot.getPlotItem().setVisible(chart is not None)
        if colours != self._styled:
            self._styled = colours
            self.plot.setBackground(colours.paper)
            for line in self._axes.values():
                line.setPen(colours.thin)
                line.setTextPen(colours.line)
        self._traces = list(self._traced(chart)) if chart else []
        if chart:
            self._reset_range()
            lines = [each for each in self._traces if each.series.style != "bars"]
            self.curves.draw(lines, self.devicePixelRatioF())
            self._draw_bars()
            self._draw_annotations()
            for side, axis in (("bottom", chart.x), ("left", chart.y)):
                self._axes[side].name_ticks(tuple((at, say(name)) for at, name in axis.ticks))
        self.caption.setToolTip(tooltip(say(chart.note)) if chart else "")
        self._fit_text()
        self._lay_out()
        self._place_clock()

    def _traced(self, chart: Chart) -> Iterator[Trace]:
        units = self._context.units
        for index, series in enumerate((*self._ghosts, *chart.series)):
            x, y = series.outline()
            x = units.shown(np.asarray(x, dtype=float), chart.x.quantity)
            y = units.shown(np.asarray(y, dtype=float), chart.y.quantity)
            yield Trace(series, x, y, ghost=index < len(self._ghosts))

    def _frame_curves(self) -> None:
        self.curves.set_frame(self.plot.getViewBox().viewRect())

    def _pair(
        self, pool: list[Any], things: Sequence[T], make: Callable[[], Any]
    ) -> Iterator[tuple[Any, T]]:
        """An item for each thing. Items are kept: making them is slow, and dropping them leaks."""
        while len(pool) < len(things):
            pool.append(make())
            self.plot.addItem(pool[-1], ignoreBounds=True)
        for index, item in enumerate(pool):
            item.setVisible(index < len(things))
        return zip(pool, things, strict=False)

    def _new_bars(self) -> pg.BarGraphItem:
        bars = pg.BarGraphItem(x=[0], height=[0], width=1, pen=_pen(None))
        bars.setZValue(-1)
        return bars

    def _new_text(self) -> pg.TextItem:
        text = pg.TextItem()
        text.textItem.document().setDocumentMargin(0)
        text.setFont(self._small)
        text.setZValue(1)
        return text

    def _draw_bars(self) -> None:
        wanted = [each for each in self._traces if each.series.style == "bars" and len(each.x)]
        for bars, (series, x, y, _) in self._pair(self._bars, wanted, self._new_bars):
            width = 0.8 * (np.diff(x).min() if len(x) > 1 else 1.0)
            brush = _brush(series_colour(series.colour))
            bars.setOpts(x=x, height=np.nan_to_num(y), width=width, brush=brush)

    def _place_clock(self) -> None:
        """A widget over the plot, so that moving it does not repaint the curves."""
        time_s, box = self._context.clock_s, self.plot.getViewBox()
        if time_s is None or not (self.chart and self.chart.timed):
            self._clock.hide()
            return
        frame, x = box.sceneBoundingRect(), box.mapViewToScene(QPointF(time_s, 0)).x()
        self._clock.setGeometry(round(x), round(frame.top()), 1, round(frame.height()))
        self._clock.setVisible(frame.left() <= x <= frame.right() + 1)

    def _draw_annotations(self) -> None:
        if not (chart := self.chart):
            return
        units, backing = self._context.units, QColor(inks().paper)
        backing.setAlpha(190)
        (x_low, x_high), (y_low, y_high) = self.plot.viewRange()
        notes = [note for note in chart.annotations if np.isfinite(note.x + note.y)]
        for text, note in self._pair(self._texts, notes, self._new_text):
            x, y = units.shown(note.x, chart.x.quantity), units.shown(note.y, chart.y.quantity)
            across, up = (x - x_low) / (x_high - x_low), (y - y_low) / (y_high - y_low)
            text.fill = QBrush(backing)
            words = units.say(note.text)
            text.setAnchor((0 if across < 0.15 else 1 if across > 0.85 else 0.5, 1.2 * (up <= 0.9)))
            if note.beside:
                text.setAnchor((0, 0.5))
                room = int((1 - across) * self.plot.getViewBox().width())
                words = QFontMetrics(self._small).elidedText(
                    words, Qt.TextElideMode.ElideRight, room
                )
            text.setText(words, series_colour(note.colour))
            text.setPos(x, y)

    def _span(self, axis: Axis, *, upright: bool) -> tuple[float, float]:
        """An axis's range on screen: its own limits, else the data with a little room.

        Its ends are rounded, so that a small edit moves the curve and leaves the axes still.
        """
        units = self._context.units
        values = np.concatenate([np.empty(0), *(t.y if upright else t.x for t in self._traces)])
        values = values[np.isfinite(values)]
        low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
        room = 0.06 * (high - low) or 0.1 * abs(high) or 1.0
        room *= 1.0 if upright or any(t.series.style == "bars" for t in self._traces) else 0.3
        step = 2.0 ** math.frexp(room)[1] / (2 if upright else 1)
        low, high = (
            step * math.floor((low - room / 2) / step),
            step * math.ceil((high + room / 2) / step),
        )
        low = low if axis.low is None else units.shown(axis.low, axis.quantity)
        high = high if axis.high is None else units.shown(axis.high, axis.quantity)
        return (low, high) if high > low else (low, low + 1.0)

    def _reset_range(self) -> None:
        if self.chart:
            x, y = self._span(self.chart.x, upright=False), self._span(self.chart.y, upright=True)
            if [list(x), list(y)] != self.plot.viewRange():
                self.plot.setRange(xRange=x, yRange=y, padding=0)

    def _lay_out(self) -> None:
        """Left to the repaint, this would cause a second one."""
        self.plot.getPlotItem().layout.activate()
        self.plot.getViewBox().prepareForPaint()

    def _caption(self, chart: Chart, width: int) -> str:
        """The legend, with the note beside it if there is room and else beneath."""
        say, drawn = self._context.units.say, [each.series for each in self._traces]
        named = [(each, say(each.label)) for each in drawn if each.in_legend and each.label]
        if len(drawn) == 1 and drawn[0].style == "line" and chart.note:
            named = []
        legend = " &nbsp; ".join(
            f"<nobr>{_inked(_SWATCHES[series.style], series_colour(series.colour))}"
            f"&nbsp;{html.escape(label)}</nobr>"
            for series, label in named
        )
        words = say(chart.note)
        if not words:
            return legend
        plain = "".join(f"━━ {label}   " for _, label in named) + words
        joint = (
            " &nbsp; " if self.caption.fontMetrics().horizontalAdvance(plain) < width else "<br>"
        )
        note = _inked(words, inks().thin)
        return legend + joint + note if legend else note

    def _fit_text(self) -> None:
        """Placed by hand: in a layout, each new caption would lay the whole window out again."""
        width, height, chart = self.width() - 6, self.height() - 2, self.chart
        text = self._caption(chart, width) if chart else ""
        self.caption.setText(text)
        frame = chart and chart.key, width, height
        if frame != self._frame:
            self._frame, self._fitted = frame, {}
        if (shape := re.sub(r"\d", "0", text)) not in self._fitted:  # digits are equally wide
            wanted = max(0, min(self.caption.heightForWidth(width), height * 2 // 5)) if text else 0
            # It only grows, or the plot would jump while its band is awaited.
            self._fitted[shape] = wanted = max([wanted, *self._fitted.values()])
            self.plot.setGeometry(4, 0, width, height - wanted)
            self.caption.setGeometry(4, height - wanted, width, wanted)
        if chart:
            length = self.height() - self.caption.height() - 45
            for side, axis in (("bottom", chart.x), ("left", chart.y)):
                title = self._context.units.heading(axis.label, axis.quantity)
                self._axes[side].set_title(title, inks().line, length)

    def _on_click(self, event: pg.GraphicsScene) -> None:
        if event.double():
            self._reset_range()

    def _read_cursor(self, position: QPointF) -> None:
        box = self.plot.getViewBox()
        if not self.chart or self.stale or not box.sceneBoundingRect().contains(position):
            self._hide_reading()
            return
        cursor, (x_pixel, y_pixel) = box.mapSceneToView(position), box.viewPixelSize()
        nearest: list[tuple[float, int, int]] = []
        for number, (_, x, y, _) in enumerate(self._traces):
            gaps = np.hypot((x - cursor.x()) / x_pixel, (y - cursor.y()) / y_pixel)
            if np.isfinite(gaps).any():
                nearest.append((float(np.nanmin(gaps)), -number, int(np.nanargmin(gaps))))
        if not nearest:
            return
        _, number, index = min(nearest)
        (series, x, y, _), units = self._traces[-number], self._context.units
        self._spot.setData([x[index]], [y[index]], pen=_pen(inks().line))
        reading = msg(
            "{y} at {x}",
            x=self.chart.x.quantity.of(series.outline()[0][index]),
            y=self.chart.y.quantity.of(series.outline()[1][index]),
        )
        self.reading.setText(units.say(labelled(series.label, reading)))
        self.reading.adjustSize()
        self.reading.move(self.plot.width() - self.reading.width() - 10, 6)
        self.reading.show()
        self._spot.show()

    def _hide_reading(self) -> None:
        if not self.reading.isHidden():
            self.reading.hide()
            self._spot.hide()
