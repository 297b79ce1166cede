"""The whole window in a language of accented letters, where a plain word was left in English."""

import html
import re
from collections import deque
from itertools import filterfalse

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QPainter
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QGraphicsScene,
    QGraphicsTextItem,
    QGraphicsView,
    QLabel,
    QLineEdit,
    QMenu,
    QMessageBox,
    QPushButton,
    QTabBar,
    QWidget,
)

from tests.text.pseudo import DESIGNS, assert_translated, pseudo_language, typed_words
from windesigner.text.languages import ENGLISH
from windesigner.text.units import Units
from windesigner.ui.language import set_language
from windesigner.views.topics import TOPICS

ROLES = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole


def cells_of(model):
    for role in ROLES:
        for column in range(model.columnCount() if hasattr(model, "item") else columns_of(model)):
            yield model.headerData(column, Qt.Orientation.Horizontal, role)
            for row in range(min(model.rowCount(), 40)):
                yield model.index(row, column).data(role)


def columns_of(model):
    return next(column for column in range(100) if not model.hasIndex(0, column))


def is_from_qt(widget):
    """Qt translates its own buttons: those of dialogs, docks and tab bars."""
    holder = widget.parent()
    if isinstance(holder, QDialogButtonBox):
        return bool(holder.standardButton(widget).value)
    return widget.objectName().startswith(("qt_dockwidget", "ScrollLeft", "ScrollRight"))


def is_catalogue(view):
    """The thousands of airfoils are listed by the names that their makers gave them."""
    return view.model().rowCount() > 1000


def texts_of(root):
    """All that the widgets hold, in sight or not."""
    for each in filterfalse(is_from_qt, (root, *root.findChildren(QWidget))):
        yield from (each.toolTip(), each.statusTip(), each.accessibleName(), each.windowTitle())
        if isinstance(each, QLabel | QAbstractButton):
            yield each.text()
        elif isinstance(each, QLineEdit):
            yield each.placeholderText()
        elif isinstance(each, QMenu):
            yield each.title()
        elif isinstance(each, QTabBar):
            yield from map(each.tabText, range(each.count()))
        elif (
            isinstance(each, QComboBox | QAbstractItemView)
            and each.model()
            and not is_catalogue(each)
        ):
            yield from cells_of(each.model())
        elif isinstance(each, QGraphicsView):
            items = each.scene().items()
            yield from (i.toPlainText() for i in items if isinstance(i, QGraphicsTextItem))
    for action in root.findChildren(QAction):
        if not isinstance(
            action.parent(), QGraphicsScene
        ):  # pyqtgraph's menu, which is never shown
            yield from (action.text(), action.statusTip())


@pytest.fixture
def in_pseudo():
    set_language(pseudo_language())
    yield
    set_language(ENGLISH)


@pytest.fixture
def read(monkeypatch, qtbot, in_pseudo, window):
    """Notes every text of a widget and all that it paints, and of each dialog that opens."""
    draw_text, texts = QPainter.drawText, set()
    # Help > Log and pasting would show what earlier tests left behind.
    monkeypatch.setattr("windesigner.ui.log._lines", deque())
    QApplication.clipboard().clear()

    def drawing(painter, *arguments):
        texts.update(each for each in arguments if isinstance(each, str))
        return draw_text(painter, *arguments)

    def look_at(widget):
        qtbot.waitUntil(lambda: not window.context.jobs.busy, timeout=60_000)
        widget.grab()
        texts.update(each for each in texts_of(widget) if isinstance(each, str))

    def run(dialog):
        dialog.show()
        look_at(dialog)
        look_at.dialogs += 1
        dialog.reject()
        return QDialog.DialogCode.Rejected

    monkeypatch.setattr(QPainter, "drawText", drawing)
    for kind in (QDialog, QMessageBox):
        monkeypatch.setattr(kind, "exec", run)
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *a, **_: texts.add(a[1]) or ("", ""))
    look_at.texts, look_at.dialogs = texts, 0
    return look_at


@pytest.mark.parametrize("name", DESIGNS)
def test_the_window_has_no_bare_english(name, read, window, settle, qtbot):
    project = DESIGNS[name]()
    window.files.start(project)
    window.context.set_units(Units("inch", "mph"))
    window.calculation_dock.raise_()
    for topic in filter(window.tabs.applies, TOPICS):
        window.tabs.show_topic(topic)
        settle(window)
        read(window)
        chooser, editor = window.plots.docks[0].chooser, window.tabs.editor(topic)
        for chart in window.context.outcome.charts.get(topic, ()):
            chooser.setCurrentIndex(chooser.findData(chart.key))
            chooser.activated.emit(chooser.currentIndex())
            QApplication.processEvents()
            read(window.plots.docks[0])
        for each in editor.findChildren(QPushButton):
            if each.text().endswith("…") and each.isEnabled() and each.isVisibleTo(editor):
                each.click()
    if name == "alternator":
        for action in window.menus.actions.values():
            if action.text().endswith("…") and action.isEnabled():
                action.trigger()
    qtbot.waitUntil(lambda: window.context.cures.is_done, timeout=120_000)
    read(window)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    own = typed_words(project)
    plain = (html.unescape(re.sub("<[^<>]*>", " ", text)).replace("&", "") for text in read.texts)
    assert_translated(plain, own)
    assert len(read.texts) > 700 and read.dialogs > 1
