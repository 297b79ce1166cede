"""The shared widgets put messages into the reader's units and language, and no logic reads them."""

import gettext

import numpy as np
import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QDockWidget, QLabel, QToolBar

from windesigner.errors import InputError
from windesigner.model.fields import Part, number
from windesigner.text.languages import ENGLISH, add_language
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units, english
from windesigner.ui.language import set_language
from windesigner.ui.main_window import MainWindow
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.ui.widgets.labels import ask, explain
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.chart import Axis, Chart, Series
from windesigner.views.table import Column, Table

INCH = Units("inch")
WORDS = msg("At {size}", size=Q.SIZE.of(0.0254))


class Answers(Part):
    gap_m: float = number(0.01, WORDS, Q.SIZE, WORDS, ge=0, le=1, group=WORDS)


class Shouting(gettext.NullTranslations):
    def gettext(self, message):
        return f"¡{message}!"


def texts(widget):
    return [label.text() for label in widget.findChildren(QLabel)]


def test_a_tool_says_everything_again_in_other_units(context, qtbot):
    table = Table("test", WORDS, (Column(WORDS, [WORDS]),), WORDS)
    proposal = Proposal(None, WORDS, tables=(table,))
    dialog = ToolDialog(context, None, "Tool", Answers(), lambda *_: proposal, intro=WORDS)
    qtbot.addWidget(dialog)
    qtbot.waitUntil(lambda: dialog.proposal is not None)
    # The introduction, the field's group and label, the summary and the table's note.
    assert texts(dialog).count("At 25.4 mm") == 5
    context.set_units(INCH)
    assert texts(dialog).count("At 1 in") == 5
    assert "At 1 in" in dialog.form.rows["gap_m"].box.toolTip()


def test_a_refusal_from_the_worker_is_in_the_readers_units(context, qtbot):
    def refuse(*_):
        raise InputError(WORDS)

    context.set_units(INCH)
    dialog = ToolDialog(context, None, "Tool", Answers(), refuse)
    qtbot.addWidget(dialog)
    qtbot.waitUntil(lambda: dialog.message.text() == "At 1 in")


def test_a_chart_names_its_curves_and_ticks_in_the_readers_units(context, qtbot):
    view, x = ChartView(context), np.array([0.0, 1.0])
    qtbot.addWidget(view)
    axis = Axis(WORDS, ticks=((0.5, WORDS),))
    view.show_chart(Chart("test", WORDS, axis, axis, (Series(WORDS, x, x),)))
    context.set_units(INCH)
    assert "At 1 in" in view.caption.text()
    assert view.plot.getAxis("bottom").labelText == "At 1 in"
    assert view.plot.getAxis("bottom")._tickLevels == [[(0.5, "At 1 in")]]


def test_a_refusal_names_the_field_by_its_label_and_leaves_other_words_alone(context):
    path, reason = "rotor.pitch_deg", msg("It is too steep.")
    named = InputError(msg("{path}: {reason}", path=path, reason=reason), path, reason=reason)
    label = english(explain(named, context.project)).removesuffix(": It is too steep.")
    assert "pitch" in label.lower() and path not in label
    assert english(explain(InputError(WORDS, path), context.project)) == "At 25.4 mm"


@pytest.mark.parametrize(("press", "answer"), [(0, "yes"), (None, "no")])
def test_a_question_gives_the_id_of_its_answer(qapp, press, answer):
    def reply():
        box = QApplication.activeModalWidget()
        box.close() if press is None else box.buttons()[press].click()

    QTimer.singleShot(0, reply)
    assert ask(None, "", "¿Guardar?", yes="Sí", no="Ahora no") == answer


def test_another_language_keeps_the_menus_working_and_the_saved_layouts_names(context, tmp_path):
    add_language("shouting", Shouting())
    set_language("shouting")
    try:
        window = MainWindow(context.project, tmp_path)
        try:
            window.menus.actions["system.inch"].trigger()
            window.context.document.set_value("rotor.pitch_deg", 1.0, WORDS)
            assert window.menus.actions["undo"].text() == "¡&Undo: ¡At 1 in!!"
            names = {each.objectName() for each in window.findChildren(QDockWidget)}
            names |= {each.objectName() for each in window.findChildren(QToolBar)}
        finally:
            window.shut_down()
            window.deleteLater()
    finally:
        set_language(ENGLISH)
    plots = {f"plot{number}" for number in (1, 2, 3, 4)}
    assert names == plots | {
        "checks",
        "calculation",
        "editors",
        "Headline figures",
        "Changed on disk",
    }
