"""Notices as rows that open to their explanation, with a button for each cure."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QPushButton,
    QStyle,
    QStyleOptionFocusRect,
    QVBoxLayout,
    QWidget,
)

from windesigner.model.paths import with_values
from windesigner.notices import Cure, Notice
from windesigner.text.message import lines, listed, mid_sentence, msg, sentences
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import hint, plain_label, tooltip
from windesigner.ui.widgets.layout import button
from windesigner.views.changes import changes_between

_FEW = 3
_ICON_PX = 14
_DANGER_TINT = QColor(230, 40, 40, 48)
_ICONS = {
    "error": QStyle.StandardPixmap.SP_MessageBoxCritical,
    "warning": QStyle.StandardPixmap.SP_MessageBoxWarning,
    "info": QStyle.StandardPixmap.SP_MessageBoxInformation,
}


class NoticeRow(QWidget):
    """Folded, it has the title and the first cure. Open, it has the explanation and all cures."""

    chosen = Signal(object)  # this row

    def __init__(self, context: Context, notice: Notice) -> None:
        super().__init__()
        self._context, self.notice, self.is_open = context, notice, False
        self.cures: tuple[Cure, ...] = ()
        self.buttons: list[QPushButton] = []
        self._ways: list[QWidget] = []
        self._icon, self._severity = QLabel(), ""
        self.title, self.explanation, self._state = plain_label(), plain_label(), hint()
        self._state.setWordWrap(False)
        self.first = button("", "", partial(self._apply, 0))
        top = QHBoxLayout()
        top.setSpacing(4)
        top.addWidget(self._icon)
        top.addWidget(self.title, 1)
        top.addWidget(self._state)
        top.addWidget(self.first)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(3, 1, 3, 1)
        self._layout.setSpacing(1)
        self._layout.addLayout(top)
        self._layout.addWidget(self.explanation)
        self.explanation.setIndent(_ICON_PX + 4)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def show_notice(self, notice: Notice) -> None:
        say, self.notice = self._context.units.say, notice
        if notice.severity != self._severity:
            self._severity = notice.severity
            self._icon.setPixmap(
                self.style().standardIcon(_ICONS[notice.severity]).pixmap(_ICON_PX)
            )
        self.title.setText(say(notice.heading))
        self.explanation.setText(say(notice.explanation))
        going = tr("Click to go to the field.") if notice.field else ""
        going = tr("Click to see the pieces.") if notice.pieces else going
        self.title.setToolTip(tooltip(say(lines(notice.explanation, going))))
        self.setAccessibleName(self.title.text())
        self.setAccessibleDescription(self.explanation.text())
        self.update()

    def set_open(self, is_open: bool) -> None:
        self.is_open, font = is_open, self.title.font()
        font.setBold(is_open)
        self.title.setFont(font)
        self.explanation.setVisible(is_open)
        self.first.setVisible(bool(self.cures) and not is_open)
        for way in self._ways:
            way.setVisible(is_open)

    def show_cures(self, *, anew: bool = False) -> None:
        """Until this design's are found, the last ones stay in their place, disabled."""
        found = self._context.cures.of(self.notice)
        if found is not None and (anew or found is not self.cures):
            self._make_buttons(found)
        for each in (self.first, *self.buttons):
            each.setEnabled(found is not None)
        self._state.setText(tr("Trying remedies…") if found is None and not self.cures else "")

    def _make_buttons(self, cures: tuple[Cure, ...]) -> None:
        if self.isAncestorOf(self.window().focusWidget() or self.window()):
            self.setFocus()
        for way in self._ways:
            way.hide()
            way.deleteLater()
        self.cures, self.buttons, self._ways = cures, [], []
        for index, cure in enumerate(cures):
            self._add_way(index, cure)
        if self.buttons:
            self.first.setText(self.buttons[0].text())
            self.first.setToolTip(self.buttons[0].toolTip())
        self.set_open(self.is_open)

    def _add_way(self, index: int, cure: Cure) -> None:
        say, project, remedy = self._context.units.say, self._context.project, cure.remedy
        titles = listed(mid_sentence(each.title) for each in cure.brings)
        then = titles and msg("Checks will then say: {titles}.", titles=titles)
        aside = sentences(remedy.aside, then)
        tip = lines(*changes_between(project, with_values(project, remedy.changes)), aside)
        self.buttons.append(button(say(remedy.label), say(tip), partial(self._apply, index)))
        self._ways.append(way := QWidget())
        layout = QHBoxLayout(way)
        layout.setContentsMargins(_ICON_PX + 4, 0, 0, 1)
        layout.addWidget(self.buttons[-1])
        layout.addWidget(hint(say(aside)), 1)
        self._layout.addWidget(way)

    def _apply(self, index: int) -> None:
        context, remedy = self._context, self.cures[index].remedy
        before = context.project
        self.setFocus()  # or it would leave the list when the button is disabled
        context.document.set_values(remedy.changes, remedy.label)
        changes = listed(changes_between(before, context.project))
        done = msg("Changed: {changes}. Undo takes it back.", changes=changes or remedy.label)
        context.message.emit(context.units.say(done))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        if self.notice.danger:
            painter.fillRect(self.rect(), _DANGER_TINT)
        painter.setPen(self.palette().color(QPalette.ColorRole.Window))
        painter.drawLine(self.rect().bottomLeft(), self.rect().bottomRight())
        if self.hasFocus():
            ring = QStyleOptionFocusRect()
            ring.initFrom(self)
            self.style().drawPrimitive(QStyle.PrimitiveElement.PE_FrameFocusRect, ring, painter)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self.set_open(not self.is_open)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit(self)
        else:
            super().keyPressEvent(event)


class NoticeList(QWidget):
    """Dangers and errors start open, and so does all of a short list.

    A row lasts as long as its notice does, so that an edit changes only its words.
    """

    field_wanted = Signal(str)
    pieces_wanted = Signal(object)  # their ids

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.rows: list[NoticeRow] = []
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addStretch(1)
        context.cures.changed.connect(self._show_cures)
        context.display_changed.connect(self._say_again)

    @property
    def notices(self) -> tuple[Notice, ...]:
        return tuple(row.notice for row in self.rows)

    def show_notices(self, notices: Sequence[Notice]) -> None:
        if tuple(notices) != self.notices:
            kept = {row.notice.key: row for row in self.rows}
            self.rows = [
                self._row(kept.pop(each.key, None), each, len(notices)) for each in notices
            ]
            for gone in kept.values():
                self._layout.removeWidget(gone)
                gone.hide()
                gone.deleteLater()
            for index, row in enumerate(self.rows):
                if self._layout.indexOf(row) != index:
                    self._layout.insertWidget(index, row)
        self._show_cures()

    def _row(self, row: NoticeRow | None, notice: Notice, among: int) -> NoticeRow:
        if row is None:
            row = NoticeRow(self._context, notice)
            row.chosen.connect(self._choose)
            row.set_open(notice.danger or notice.severity == "error" or among <= _FEW)
        row.show_notice(notice)
        return row

    def _choose(self, row: NoticeRow) -> None:
        """A row that is open by itself stays so."""
        for each in self.rows:
            grave = each.notice.danger or each.notice.severity == "error"
            each.set_open(each is row or grave or len(self.rows) <= _FEW)
        self.field_wanted.emit(row.notice.field)
        if row.notice.pieces:
            self.pieces_wanted.emit(row.notice.pieces)

    def _show_cures(self) -> None:
        for row in self.rows:
            row.show_cures()

    def _say_again(self) -> None:
        for row in self.rows:
            row.show_notice(row.notice)
            row.show_cures(anew=True)
