import numpy as np
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPageSize
from PySide6.QtWidgets import QApplication, QFileDialog

from tests.workshop.designs import cuts_of, lines_of, read_pdf
from windesigner.ui.exporting import actions
from windesigner.ui.exporting.export_dialog import ExportDialog
from windesigner.ui.exporting.print_dialog import PrintDialog
from windesigner.ui.widgets import labels
from windesigner.views.catalogue import charts_of
from windesigner.views.selection import Selection

PATIENCE_MS = 60_000


@pytest.fixture
def opened(context, qtbot):
    """Opens a dialog on the default design with only some outputs ticked."""
    dialogs = []

    def open_dialog(kind, *keys):
        context.solve()
        dialogs.append(dialog := kind(context, None))
        assert not dialog.go_button.isEnabled()
        dialog.show()
        qtbot.waitUntil(lambda: dialog.outputs is not None, timeout=PATIENCE_MS)
        dialog.tree.setCurrentItem(dialog.items[keys[0]])
        for key, item in dialog.items.items():
            item.setCheckState(0, Qt.CheckState.Checked if key in keys else Qt.CheckState.Unchecked)
        return dialog

    yield open_dialog
    for dialog in dialogs:
        dialog.close()


def press_go(dialog, qtbot):
    qtbot.waitUntil(dialog.go_button.isEnabled, timeout=PATIENCE_MS)
    dialog.go_button.click()
    qtbot.waitUntil(dialog.go_button.isEnabled, timeout=PATIENCE_MS)


def test_export_lists_its_files_and_asks_before_replacing(opened, qtbot, tmp_path, monkeypatch):
    dialog = opened(ExportDialog, "blade.stl", "cut-list.csv")
    dialog.folder_box.setText(str(tmp_path / "out"))
    press_go(dialog, qtbot)
    written = sorted((tmp_path / "out").iterdir())
    assert [path.name for path in written] == ["Untitled-blade.stl", "Untitled-cut-list.csv"]
    assert all(path.name in dialog.preview.sheet.text() for path in written)
    written[0].write_bytes(b"mine")
    for answer, kept in (("cancel", True), ("replace", False)):
        monkeypatch.setattr(labels, "ask", lambda *_, answer=answer, **__: answer)
        press_go(dialog, qtbot)
        assert (written[0].read_bytes() == b"mine") == kept
    dialog.folder_box.setText(str(written[0]))
    press_go(dialog, qtbot)
    assert "not a folder" in dialog.message.text()


def test_an_edit_blocks_export_until_the_outputs_follow_it(opened, context, qtbot, tmp_path):
    dialog = opened(ExportDialog, "blade-blank.dxf")
    dialog.folder_box.setText(str(tmp_path))
    kerf = dialog.form.widget_for("workshop.kerf_m")
    kerf.selectAll()
    qtbot.keyClicks(kerf, "5")
    qtbot.keyClick(kerf, Qt.Key.Key_Return)
    assert context.project.workshop.kerf_m == 0.005
    assert dialog.isVisible() and not dialog.go_button.isEnabled()
    press_go(dialog, qtbot)
    (path,) = tmp_path.glob("*.dxf")
    assert np.ptp(np.vstack(cuts_of(path.read_bytes()))[:, 1]) == pytest.approx(253)


def test_printing_keeps_the_size_and_refuses_smaller_paper(opened, qtbot, tmp_path):
    dialog = opened(PrintDialog, "blade-gauges.pdf")
    dialog.paper_box.setCurrentText("A4")
    dialog.paper_box.activated.emit(0)
    target, sizes = tmp_path / "printed.pdf", [QPageSize.PageSizeId.A4, QPageSize.PageSizeId.A5]

    def choose(printer):
        printer.setOutputFileName(str(target))
        return printer.setPageSize(QPageSize(sizes.pop()))

    dialog.choose_printer = choose
    press_go(dialog, qtbot)
    assert "cut off" in dialog.message.text() and not target.exists()
    press_go(dialog, qtbot)
    pages = read_pdf(target.read_bytes())
    assert f"Sent {len(pages)} pages" in dialog.message.text()
    for page in pages:
        lines = lines_of(page)
        rulers = lines[np.abs(np.hypot(*(lines[:, 2:] - lines[:, :2]).T) - 100) < 0.01]
        assert len(rulers) == 2
        assert rulers.min() > 9 and rulers[:, ::2].max() < 201 and rulers[:, 1::2].max() < 288


def test_the_menu_opens_a_preview_whose_pages_turn(window, qtbot):
    seen = []

    def look():
        dialog = QApplication.activeModalWidget()
        try:
            preview = dialog.preview
            qtbot.waitUntil(lambda: preview.page_box.maximum() > 5, timeout=PATIENCE_MS)
            first = preview.sheet.pixmap().toImage()
            preview.page_box.setValue(4)
            qtbot.waitUntil(lambda: preview.sheet.pixmap().toImage() != first, timeout=PATIENCE_MS)
            seen.append((type(dialog), first.isGrayscale(), dialog.height() <= 700))
        finally:
            dialog.reject()

    QTimer.singleShot(0, look)
    window.menus.actions["print"].trigger()
    assert seen == [(PrintDialog, False, True)]


def test_a_plot_is_saved_in_the_chosen_format_and_only_while_current(
    context, settle, tmp_path, monkeypatch
):
    context.solve()
    chart = charts_of("rotor", settle(context), Selection())[0]
    answer = (str(tmp_path / "plot-2.02"), "SVG drawing (*.svg)")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: answer)
    actions.save_chart(context, None, chart)
    path = tmp_path / "plot-2.02.svg"
    assert b"<svg" in path.read_bytes()

    path.write_bytes(b"mine")
    monkeypatch.setattr(labels, "ask", lambda *_, **__: "cancel")
    actions.save_chart(context, None, chart)
    errors = []
    monkeypatch.setattr(labels, "ask", lambda *_, **__: "replace")
    monkeypatch.setattr(actions, "show_error", lambda *said: errors.append(said[-1]))
    context.document.set_value("rotor.blades", 3)
    actions.save_chart(context, None, chart)
    assert path.read_bytes() == b"mine" and "out of date" in errors[0]
