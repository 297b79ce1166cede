"""The assembled machine, which turns with the mouse and follows the wind."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from windesigner.analysis.head.pose import pose_at
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.machine.whole import assembly_of
from windesigner.text.message import Text, lines, listed, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.theme import inks
from windesigner.ui.widgets.labels import tooltip
from windesigner.views.build.picture import Eye
from windesigner.views.build.sight import Sight, View, view_of
from windesigner.views.drawing import Arrow, Drawing
from windesigner.workshop.paint import Placement, as_image, paint_drawing
from windesigner.workshop.parts.members import line_of

_DEG_PER_PIXEL, _DEG_PER_KEY = 0.5, 10.0
_ARROW_PIXELS, _CLICK_PIXELS = 24, 3
_MOST_NAMED = 4
_KEYS = {
    Qt.Key.Key_Left: (1, 0),
    Qt.Key.Key_Right: (-1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


@dataclass(frozen=True)
class _Shot:
    """All that a picture depends on. The results compare by identity."""

    results: Results
    wind_m_s: float
    sight: Sight
    size: tuple[int, int]


def _render(shot: _Shot, _: Job) -> tuple[QImage, Text, View | None]:
    """The picture, what to say of it, and where its pieces are."""
    machine, furling = shot.results.machine, shot.results.furling
    pose = pose_at(furling, shot.wind_m_s) if furling and machine.frame else None
    angles = (pose.yaw_deg, pose.vane_angle_deg) if pose else (0.0, 0.0)
    view = view_of(machine, shot.sight, shot.size, *angles)
    words: Text = msg("No balance in this wind: drawn at rest") if machine.frame else ""
    if pose:
        yaw, swing = (Q.ANGLE.of(each, ".0f") for each in angles)
        words = msg("Yaw {yaw}, swing {swing}", yaw=yaw, swing=swing)
    return as_image(view.pixels), lines(words, _of_marked(machine, shot.sight.marked)), view


def _of_marked(machine: Machine, ids: Sequence[str]) -> Text:
    """One piece with what the cut list says of it, or the names of several."""
    by_id = assembly_of(machine).by_id
    pieces = [by_id[id] for id in ids if id in by_id]
    if len(pieces) != 1:
        return listed(list(dict.fromkeys(piece.name for piece in pieces))[:_MOST_NAMED])
    line = line_of(pieces[0].member)
    facts = listed((line.material, line.size, Q.MASS.of(line.mass_kg, 3)))
    return msg("{piece}: {facts}", piece=line.name, facts=facts)


class MachineView(QWidget):
    """Pictures are made on the worker, one at a time, and the newest wish wins."""

    sight_changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self.sight = context, Sight()
        self.image = QImage()
        self.words: Text = msg("Calculating…")
        self._asked: _Shot | None = None
        self._job: Job | None = None
        self._view: View | None = None
        self._held: QPointF | None = None
        self._pressed = QPointF()
        self.setMinimumSize(120, 90)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setAccessibleName(tr("The assembled machine"))
        self.setToolTip(
            tooltip(
                tr(
                    "Click a piece for its name. Drag, or use the arrow keys, to turn it. The "
                    "wheel or + and − zoom, the right button moves it, and a double click or Home "
                    "shows it all again."
                )
            )
        )
        for signal in (context.results_changed, context.selection_changed, context.display_changed):
            signal.connect(self.update)

    @property
    def is_settled(self) -> bool:
        """Whether the picture on show is the one that is wanted."""
        return self._job is None and self._asked is not None and self._asked == self._wanted()

    def show_pieces(self, ids: Sequence[str]) -> None:
        """Mark these pieces, and close in on the first pair of them."""
        low = any(id.startswith(("tower.", "cable.")) for id in ids)
        self.look(marked=tuple(ids), close_on=tuple(ids[:2]), tower=low, zoom=1.0, shift=(0.0, 0.0))

    def look(self, **changes: Any) -> None:
        """Change fields of the sight."""
        self.sight = replace(self.sight, **changes)
        self.sight_changed.emit()
        self.update()

    def stop(self) -> None:
        """Call this before the widget is dropped."""
        if self._job:
            self._job.cancel()

    def sizeHint(self) -> QSize:
        return QSize(400, 300)

    def paintEvent(self, event: QPaintEvent) -> None:
        self._ask()
        colours, room, units = inks(), QRectF(self.rect()), self._context.units
        with QPainter(self) as painter:
            painter.fillRect(room, QColor(colours.paper))
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.setOpacity(1.0 if self._context.results else 0.5)
            painter.drawImage(room, self.image)
            painter.setOpacity(1.0)
            painter.setPen(QColor(colours.thin))
            painter.drawText(
                room.adjusted(5, 3, -5, -3), Qt.TextFlag.TextWordWrap, units.say(self.words)
            )
            x, y, _ = self.sight.eye.axes[:, 0].tolist()
            wind = Drawing("", (Arrow((-x, -y), (x, y), msg("Wind"), "wind"),))
            corner = Placement(
                _ARROW_PIXELS, 3 * _ARROW_PIXELS, room.bottom() - 1.5 * _ARROW_PIXELS
            )
            paint_drawing(painter, wind, corner, units, colours, room=room)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = self._pressed = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is None:
            return
        step, self._held = event.position() - self._held, event.position()
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._turn(-_DEG_PER_PIXEL * step.x(), _DEG_PER_PIXEL * step.y())
        else:
            (x, y), per_pixel = (
                self.sight.shift,
                2 / min(self.width(), self.height()) / self.sight.zoom,
            )
            self.look(shift=(x - per_pixel * step.x(), y + per_pixel * step.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        at, was_held, self._held = event.position(), self._held is not None, None
        clicked = was_held and (at - self._pressed).manhattanLength() <= _CLICK_PIXELS
        if clicked and self._view and event.button() == Qt.MouseButton.LeftButton:
            id = self._view.id_at(at.x() / self.width(), at.y() / self.height())
            self.look(marked=(id,) if id else ())
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.look(**vars(Sight()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._zoom(event.angleDelta().y() / 120)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _KEYS:
            self._turn(*(_DEG_PER_KEY * each for each in _KEYS[key]))
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self._zoom(-1 if key == Qt.Key.Key_Minus else 1)
        elif key == Qt.Key.Key_Home:
            self.look(**vars(Sight()))
        else:
            super().keyPressEvent(event)

    def _turn(self, turn_deg: float, height_deg: float) -> None:
        eye = self.sight.eye
        height = min(max(eye.height_deg + height_deg, -90), 90)
        self.look(eye=Eye(eye.turn_deg + turn_deg, height))

    def _zoom(self, steps: float) -> None:
        self.look(zoom=min(max(self.sight.zoom * 1.25**steps, 0.2), 200))

    def _wanted(self) -> _Shot | None:
        """Twice as fine as the screen, which smooths the edges, except during a drag."""
        results, ratio = self._context.results, self.devicePixelRatioF()
        fineness = ratio if self._held else max(ratio, 2.0)
        size = round(self.width() * fineness), round(self.height() * fineness)
        return (
            _Shot(results, self._context.selection.wind_speed_m_s, self.sight, size)
            if results
            else None
        )

    def _ask(self) -> None:
        if self._job is None and (shot := self._wanted()) and shot != self._asked:
            self._asked = shot
            self._job = self._context.jobs.start(partial(_render, shot), self._take, self._fail)

    def _take(self, made: tuple[QImage, Text, View | None]) -> None:
        self._job, (self.image, self.words, self._view) = None, made
        self.update()

    def _fail(self, reason: Text) -> None:
        self._take((QImage(), reason, None))
