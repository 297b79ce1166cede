"""A live drawing to scale."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from windesigner.text.message import Text
from windesigner.ui.context import Context
from windesigner.ui.theme import inks
from windesigner.views.drawing import Drawing, Handle
from windesigner.workshop.paint import Placement, fit_drawing, paint_drawing

_GRIP_PIXELS = 9
_AFTER_THE_PLOTS_MS, _LONGEST_WAIT_MS = 60, 150


class DrawingView(QWidget):
    """Paints what `make` gives, anew after any change, and lights the field that has the focus.

    While `make` gives None, it shows `empty_text`.
    """

    dragged = Signal(str, float, float)  # a handle's field, and where it is now in metres

    def __init__(
        self, context: Context, make: Callable[[], Drawing | None], empty_text: Text = ""
    ) -> None:
        super().__init__()
        self._context, self._make, self.empty_text = context, make, empty_text
        self._drawing: Drawing | None = None
        self._painted: Drawing | None = None
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._paint_if_changed)
        self._stale = True
        self._held: str | None = None
        self.placement: Placement | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(120, 90)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        self.setFont(font)
        context.results_changed.connect(self._refresh_after_the_plots)
        context.selection_changed.connect(self.refresh)
        context.display_changed.connect(self._redraw)
        context.focus_changed.connect(self.update)

    @property
    def drawing(self) -> Drawing | None:
        if self._stale:
            self._stale, self._drawing = False, None
            self._drawing = self._make()
        return self._drawing

    def refresh(self) -> None:
        """Make the drawing anew, and repaint if it differs. Out of sight, that waits."""
        self._stale = True
        self._paint_if_changed()

    def _refresh_after_the_plots(self) -> None:
        """Drawing now would hold up the solver. Under a drag, though, the drawing comes first."""
        self._stale = True
        if self._held is not None:
            self._paint_if_changed()
        elif self._context.is_current:
            self._soon.start(_AFTER_THE_PLOTS_MS)
        elif not self._soon.isActive():
            self._soon.start(_LONGEST_WAIT_MS)

    def _paint_if_changed(self) -> None:
        if not self.isVisible() or self._painted is None or self.drawing != self._painted:
            self.update()

    def _redraw(self) -> None:
        self._stale = True
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(240, 230)

    def paintEvent(self, event: QPaintEvent) -> None:
        drawing, colours, units = self.drawing, inks(), self._context.units
        self._painted = drawing
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            painter.setPen(QColor(colours.thin))
            room = QRectF(self.rect()).adjusted(5, 3, -5, -3)
            if drawing is None:
                centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(room, centred, units.say(self.empty_text))
                return
            metrics = painter.fontMetrics()
            title = metrics.elidedText(
                units.say(drawing.title), Qt.TextElideMode.ElideRight, int(room.width())
            )
            painter.drawText(room, Qt.AlignmentFlag.AlignLeft, title)
            room.setTop(room.top() + metrics.height())
            if self._held is None or self.placement is None:  # hold still under a drag
                self.placement = fit_drawing(painter, drawing, room.adjusted(4, 4, -4, -4), units)
            focus = self._held or self._context.focus
            paint_drawing(painter, drawing, self.placement, units, colours, focus=focus, room=room)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for field, place in self._handles():
                painter.setPen(QPen(QColor(colours.wind), 1.5))
                painter.setBrush(QColor(colours.lit if field == focus else colours.paper))
                painter.drawEllipse(place, 3.5, 3.5)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._held = self._handle_near(event.position())
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is not None and self.placement:
            self.dragged.emit(self._held, *self.placement.to_metres(event.position()))
        elif self._handle_near(event.position()) is None:
            self.unsetCursor()
        else:
            self.setCursor(Qt.CursorShape.SizeAllCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = None
        self.update()

    def _handles(self) -> list[tuple[str, QPointF]]:
        if self.drawing is None or self.placement is None:
            return []
        handles = (item for item in self.drawing.items if isinstance(item, Handle))
        return [(handle.field, self.placement.to_device(handle.at)) for handle in handles]

    def _handle_near(self, position: QPointF) -> str | None:
        gaps = [((place - position).manhattanLength(), field) for field, place in self._handles()]
        return min(gaps)[1] if gaps and min(gaps)[0] <= _GRIP_PIXELS else None
