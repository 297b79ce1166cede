import multiprocessing

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QPushButton

import windesigner
from windesigner.analysis.airfoils.edits import add_airfoil
from windesigner.analysis.airfoils.shapes import naca_shape
from windesigner.text.units import english
from windesigner.ui.editors.airfoil_list import ReplacementDialog
from windesigner.ui.editors.airfoils import AirfoilsEditor
from windesigner.ui.tools.compute_polars import ComputePolarsDialog, open_compute_polars


@pytest.fixture
def editor(window):
    window.tabs.show_topic("airfoils")
    return window.tabs.editor("airfoils")


def add(editor, text):
    next(action for action in editor.add_button.menu().actions() if action.text() == text).trigger()


def enter(qtbot, box, text):
    box.setFocus()
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)


def on_blade(editor):
    return set(editor.context.project.rotor.airfoil_references().values())


def legend(window):
    series = window.plots.docks[0].view.chart.series
    return [english(each.label) for each in series if each.style == "line"]


def choose_shape(dialog, shape):
    box = dialog.shape_form.rows["shape"].box
    box.setCurrentIndex(box.findData(shape))
    box.activated.emit(box.currentIndex())


def test_rename_compare_and_replace(window, editor, qtbot, settle, monkeypatch):
    document = window.context.document
    add(editor, "SG6043")
    editor.list.item(1).setCheckState(Qt.CheckState.Checked)
    editor.list.setCurrentRow(0)
    enter(qtbot, editor.form.rows["name"].box, "SG6043")
    assert "already called" in editor.form.rows["name"].error.text()
    enter(qtbot, editor.form.rows["name"].box, "<b>mine</b>")
    assert on_blade(editor) == {"<b>mine</b>"}
    before = settle(window).rotor.cp_max
    assert legend(window) == ["<b>mine</b>", "SG6043"]

    monkeypatch.setattr(ReplacementDialog, "exec", lambda _: 0)
    editor.delete_button.click()
    assert editor.list.count() == 2
    monkeypatch.setattr(ReplacementDialog, "exec", lambda _: 1)
    editor.delete_button.click()
    assert (on_blade(editor), editor.list.count()) == ({"SG6043"}, 1)
    assert settle(window).rotor.cp_max != before
    document.undo()
    document.undo()
    assert on_blade(editor) == {"Gö 623"}


def test_paste_edit_use_save_and_reopen(window, editor, qtbot, settle, tmp_path):
    add(editor, "A table to type or paste")
    polars = editor.polars
    assert "hold the place" in polars.message.text()
    QApplication.clipboard().setText("alpha;cd;cl\n10;0,03;1,2\n-4;0,02;0\n5;0,015;0,9\n")
    qtbot.keyClick(polars.table.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    polars.add_button.click()
    enter(qtbot, polars.form.rows["reynolds"].box, "50000")
    model = polars.table.grid.model()
    assert model.setData(model.index(1, 2), "0,025")
    assert not model.setData(model.index(1, 2), "-1")
    low, high = editor.airfoil.polars
    assert (low.reynolds, low.cd, high.cd) == (5e4, (0.02, 0.025, 0.03), (0.02, 0.015, 0.03))
    assert (high.alpha_deg, high.cl) == ((-4, 5, 10), (0, 0.9, 1.2))

    editor.use_button.click()
    assert on_blade(editor) == {"New airfoil"}
    settle(window)
    assert legend(window) == ["Re 50k", "Re 100k"]
    polars.delete_button.click()
    polars.delete_button.click()
    assert editor.airfoil.polars == (high,) and "keep one" in polars.message.text()
    windesigner.save(window.context.project, tmp_path / "a.windproj")
    assert windesigner.load(tmp_path / "a.windproj") == window.context.project


def test_a_warning_leads_to_its_cell_and_an_edit_is_owned_up_to(window, editor):
    add(editor, "Clark Y")
    assert editor.reveal("airfoils[0].polars[5].cd[1]")
    grid, before = editor.polars.table.grid, editor.airfoil.polars[5]
    assert (editor.airfoil.name, grid.currentIndex().row()) == ("Gö 623", 1)
    assert before.alpha_deg[1] in before.doubtful_deg
    grid.model().setData(grid.currentIndex(), "0.2")
    after = editor.airfoil.polars[5]
    assert after.cd[1] == 0.2 and editor.airfoil.source.endswith("Edited by hand since.")
    assert set(before.doubtful_deg) - set(after.doubtful_deg) == {before.alpha_deg[1]}


def test_a_sheet_blades_plates_are_shown_but_only_a_copy_can_change(context, qtbot):
    editor = AirfoilsEditor(context)
    qtbot.addWidget(editor)
    table, project = editor.polars.table, context.project
    assert editor.list.count() == 3 and table.grid.model().rowCount() > 50
    assert [b.text() for b in table.findChildren(QPushButton) if b.isEnabled()] == ["Copy"]
    table.paste("0 0 0.1\n5 1 0.1")
    assert context.project is project and "cannot be changed" in table.error.text()
    add(editor, "A copy of this airfoil")
    table.paste("0 0 0.1\n5 1 0.1")
    assert (0, 1) in [polar.cl for polar in context.project.airfoil("Plate 7.14 %").polars]


def test_the_outline_follows_the_answers_and_stop_ends_the_work(context, qtbot):
    dialog = ComputePolarsDialog(context, None)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.keyClicks(dialog.picker.search, "eppler 387")
    qtbot.waitUntil(lambda: dialog.picker.key == "e387")
    assert dialog.drawing.drawing.title == "E387"
    choose_shape(dialog, "plate")
    enter(qtbot, dialog.form.rows["camber"].box, "9")
    assert dialog.drawing.drawing.title == "Plate 9 %"
    choose_shape(dialog, "naca")
    digits = dialog.form.rows["naca"].box
    digits.clear()
    qtbot.keyClicks(digits, "241")
    assert dialog.drawing.drawing is None and "four digits" in english(dialog.drawing.empty_text)
    qtbot.keyClicks(digits, "5")
    assert dialog.drawing.drawing.title == "NACA 2415"

    dialog.start_button.click()
    qtbot.waitUntil(lambda: dialog.progress.value() > 0)
    dialog.stop_button.click()
    qtbot.waitUntil(lambda: not context.jobs.busy)
    assert not multiprocessing.active_children() and not dialog.apply_button.isEnabled()


def test_an_imported_outline_gets_polars_as_one_undo_step(context, qtbot, settle):
    bare, name = add_airfoil(context.project, naca_shape("6409"))
    context.document.edit(bare, "Import")
    settle(context)

    def drive():
        dialog = QApplication.activeModalWidget()
        dialog.start_button.click()
        try:
            qtbot.waitUntil(lambda: not context.jobs.busy, timeout=120_000)
            dialog.apply_button.click()
        finally:
            dialog.close()

    QTimer.singleShot(0, drive)
    open_compute_polars(context, None, name)
    (airfoil,) = context.project.airfoils
    numbers = [polar.reynolds for polar in airfoil.polars]
    assert numbers[0] < 0.81e5 and numbers[-1] > 1.81e5  # the VIRYA-2.02: KD 617 table 2
    assert (airfoil.name, airfoil.estimated, context.selection.airfoil) == (name, True, name)
    context.document.undo()
    assert context.project == bare
