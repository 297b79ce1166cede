import sys
import threading

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QScrollArea

from tests.ui.driving import press, start_program, type_into
from windesigner import load
from windesigner.files.examples import EXAMPLES, load_example
from windesigner.model.paths import value_at, walk
from windesigner.ui import solving
from windesigner.ui.app import FaultReporter
from windesigner.ui.help import LogDialog, Manual
from windesigner.ui.install_check import curve_pixels
from windesigner.ui.main_window import MainWindow
from windesigner.ui.theme import is_dark
from windesigner.ui.widgets.field_row import FieldRow
from windesigner.views.topics import TOPICS

THICKNESS = "head.vane_thickness_m"


def drawn(dock):
    """The y values of the curves that a dock really holds."""
    return np.concatenate([trace.y for trace in dock.view.curves.traces])


@pytest.fixture
def gate(monkeypatch):
    """Holds the solver until the event is set; `solved` lists what it was given, and where."""
    event, real = threading.Event(), solving.solve_steady
    event.solved = []

    def held(project):
        event.wait(30)
        event.solved.append((project, threading.current_thread()))
        return real(project)

    monkeypatch.setattr(solving, "solve_steady", held)
    yield event
    event.set()


def test_thinner_vane_moves_the_curves_and_survives_undo_save_and_reopen(
    window, settle, user, tmp_path
):
    assert curve_pixels(window) > 50
    window.tabs.show_topic("head")
    yaw_dock, power_dock = window.plots.docks[:2]
    before = settle(window).furling.yaw_at(np.array([8.0])), drawn(yaw_dock), drawn(power_dock)

    type_into(window, THICKNESS, "6")
    assert settle(window).furling.yaw_at(np.array([8.0])) > before[0] + 5
    assert not np.array_equal(drawn(yaw_dock), before[1], equal_nan=True)
    assert not np.array_equal(drawn(power_dock), before[2], equal_nan=True)
    assert window.isWindowModified()

    press(Qt.Key.Key_Z)
    settle(window)
    np.testing.assert_array_equal(drawn(yaw_dock), before[1])
    assert not window.isWindowModified()
    press(Qt.Key.Key_Y)
    edited = window.context.project
    assert edited.head.vane_thickness_m == 0.006

    user.path = tmp_path / "thin"
    press(Qt.Key.Key_S)
    assert not window.isWindowModified()
    window.menus.actions["example.virya-2.02"].trigger()
    assert window.context.project.name == "VIRYA-2.02"
    window.menus.recent_menu.actions()[0].trigger()
    assert window.context.project == edited == load(tmp_path / "thin.windproj")


def test_newest_edit_wins_and_old_results_are_dimmed_meanwhile(window, settle, gate):
    window.calculation_dock.raise_()
    QApplication.processEvents()
    settle(window)
    assert window.calculation.view.isEnabled()
    for millimetres in (8, 7, 6, 5):
        window.context.document.set_value(THICKNESS, millimetres / 1000)
    assert window.context.results is None
    assert all(dock.view.stale for dock in window.plots.docks)
    assert not window.headlines.values["cp_max"].isEnabled()
    assert not window.calculation.view.isEnabled()
    gate.set()
    assert settle(window).project.head.vane_thickness_m == 0.005
    assert len(gate.solved) <= 2
    assert threading.main_thread() not in [thread for _, thread in gate.solved]
    assert not any(dock.view.stale for dock in window.plots.docks)


@pytest.mark.parametrize(
    ("name", "path"), [("virya-2.02", "rotor.blade.tip_width_m"), ("sandia-17m", "rotor.chord_m")]
)
def test_the_rotors_plots_go_ahead_of_the_rest_and_then_stay(
    window, settle, gate, qtbot, name, path
):
    context, docks = window.context, window.plots.docks
    gate.set()
    window.files.start(load_example(name))
    settle(window)
    before = [drawn(dock) for dock in docks]
    gate.clear()
    with qtbot.waitSignal(context.rotor_plotted):
        context.document.set_value(path, 0.9 * value_at(context.project, path))
    assert not any(dock.view.stale for dock in docks)
    assert context.results is None and not window.headlines.values["kwh_per_year"].isEnabled()
    early = [drawn(dock) for dock in docks]
    gate.set()
    settle(window)
    for dock, old, new in zip(docks, before, early, strict=True):
        assert not np.array_equal(new, old, equal_nan=True)
        np.testing.assert_array_equal(drawn(dock), new)
    assert context.outcome.charts.keys() == TOPICS.keys()


def test_an_undo_takes_back_the_plots_that_went_ahead(window, gate, qtbot):
    context, dock = window.context, window.plots.docks[0]
    before = drawn(dock)
    with qtbot.waitSignal(context.rotor_plotted):
        context.document.set_value("rotor.pitch_deg", 4.0)
    context.document.undo()
    np.testing.assert_array_equal(drawn(dock), before)


def test_results_of_an_earlier_design_are_never_shown(window, settle, gate):
    window.context.document.set_value(THICKNESS, 0.008)
    window.files.start(load_example("sandia-17m"))
    seen = []
    window.context.results_changed.connect(lambda: seen.append(window.context.outcome))
    gate.set()
    settle(window)
    assert {each.project.name for each in seen if each} == {"Sandia 17 m"}


def test_a_solver_exception_becomes_a_message(window, settle, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(solving, "solve_steady", lambda _: 1 / 0)
        window.context.document.set_value(THICKNESS, 0.008)
        assert settle(window) is None
    assert "ZeroDivisionError" in window.checks.list.rows[0].explanation.text()
    assert window.headlines.values["cp_max"].text() == "–"
    assert all(dock.view.stale for dock in window.plots.docks)
    window.context.document.undo()
    assert settle(window) is not None


def test_closing_during_a_solve_and_a_long_job_exits_cleanly():
    program = start_program("""
        import time
        def endless(job):
            while True:
                job.report(0.5)
                time.sleep(0.01)
        window.context.jobs.start(endless)
        window.context.document.set_value("analysis.elements", 400)
        window.context.document.undo()
        QTimer.singleShot(0, window.close)
        status = QApplication.exec()
        print(sorted({"neuralfoil", "aerosandbox", "ezdxf", "matplotlib"} & set(sys.modules)))
        sys.exit(status)
    """)
    assert program.communicate(timeout=120)[0].strip() == "[]"
    assert program.returncode == 0


def test_a_click_on_a_check_goes_to_its_field(window, settle):
    window.context.document.set_value("head.vane_width_m", 2.5)
    settle(window)
    row = next(each for each in window.checks.list.rows if "square" in each.notice.message)
    window.checks.ensureWidgetVisible(row)
    QTest.mouseClick(row.title, Qt.MouseButton.LeftButton)
    assert QApplication.focusWidget().objectName() == row.notice.field == window.context.focus
    assert window.tabs.topic == "head"


def test_every_example_fits_a_laptop_and_every_field_has_help(window, settle):
    for name in EXAMPLES:
        window.files.start(load_example(name))
        settle(window)
        assert window.tabs.isTabVisible(2) == (name not in ("sandia-17m", "h-darrieus-1.5"))
        for topic in filter(window.tabs.applies, TOPICS):
            window.tabs.show_topic(topic)
            editor = window.tabs.editor(topic)
            QApplication.processEvents()
            assert window.minimumSizeHint().width() <= 1366, (name, topic)
            assert window.minimumSizeHint().height() <= 690, (name, topic)
            for area in editor.findChildren(QScrollArea):
                assert not area.horizontalScrollBar().isVisible(), (name, topic)
            assert all(row.box.toolTip() for row in editor.findChildren(FieldRow))


def test_every_number_of_a_design_can_be_reached(window):
    for path, spec, value in walk(window.context.project):
        plain = isinstance(value, float | int) and not spec.hidden
        if plain and not path.startswith(("airfoils", "workshop", "rotor.estimate")):
            window.tabs.reveal(path)
            assert window.context.focus == path


def test_refused_text_does_not_follow_into_another_design(window):
    box = type_into(window, THICKNESS, "-3")
    window.files.start(load_example("virya-4.2"))
    assert box.text() == "9" and window.files.take_typing()


def test_tab_moves_down_the_form(window):
    type_into(window, THICKNESS, "9")
    QTest.qWait(50)
    tops = []
    for _ in range(6):
        tops.append(QApplication.focusWidget().mapTo(window, QPoint()).y())
        press(Qt.Key.Key_Tab, Qt.KeyboardModifier.NoModifier)
    assert tops == sorted(set(tops))


def test_inches_and_the_dark_theme_change_the_view_and_not_the_design(window):
    project = window.context.project
    window.menus.actions["system.inch"].trigger()
    window.menus.actions["theme.dark"].trigger()
    assert is_dark() and curve_pixels(window) > 50
    assert type_into(window, "head.vane_height_m", "", enter=True).text() == "39.37"
    assert window.context.project is project
    type_into(window, THICKNESS, "3/8")
    assert window.context.project.head.vane_thickness_m == 0.009525


def test_a_pinned_design_stays_as_a_ghost(window, settle):
    dock = window.plots.docks[0]
    pinned = drawn(dock)
    window.menus.actions["pin"].trigger()
    type_into(window, "rotor.pitch_deg", "4")
    settle(window)
    np.testing.assert_array_equal(drawn(dock)[: len(pinned)], pinned)
    assert "Variant 1" in dock.view.caption.text()
    assert any(label.text().startswith("was ") for label in window.headlines.findChildren(QLabel))
    window.menus.actions["unpin"].trigger()
    settle(window)
    assert "Variant 1" not in dock.view.caption.text()


def test_the_cursor_reads_values(window, qtbot):
    view, curves = window.plots.docks[0].view, window.context.results.curves
    peak = QPoint(*map(round, _on_screen(view, curves.best_tip_speed_ratio, curves.cp_max)))
    QTest.mouseMove(view.plot.viewport(), peak)
    qtbot.waitUntil(view.reading.isVisible)
    assert f"{curves.cp_max:.3f}"[:4] in view.reading.text()


def _on_screen(view, x, y):
    return view.plot.mapFromScene(view.plot.getViewBox().mapViewToScene(QPointF(x, y))).toTuple()


def test_the_calculation_follows_the_tab_and_copies_into_a_spreadsheet(window, settle):
    window.tabs.show_topic("head")
    window.calculation_dock.raise_()
    QApplication.processEvents()
    settle(window)
    assert window.calculation.view.table.key.startswith("head")
    window.tabs.show_topic("rotor")
    assert not window.calculation.view.isEnabled()
    settle(window)
    assert window.calculation.view.isEnabled()
    window.calculation.view.copy()
    lines = QApplication.clipboard().text().splitlines()
    assert len(lines) > 2 and "(mm)" in lines[0]
    assert len({line.count("\t") for line in lines}) == 1


def test_layout_and_plot_choices_are_remembered_and_can_be_reset(window, settle):
    window.plots.docks[1].close()
    chooser = window.plots.docks[0].chooser
    chooser.setCurrentIndex(6)
    chooser.activated.emit(6)
    window.close()
    again = MainWindow(window.context.project, window.folder)
    try:
        again.show()
        settle(again)
        assert again.plots.docks[1].isHidden()
        assert again.plots.docks[0].view.chart.key == chooser.itemData(6)
        again.menus.actions["reset_layout"].trigger()
        assert again.plots.docks[1].isVisible() and again.plots.docks[1].view.chart
    finally:
        again.close()


@pytest.mark.parametrize("content", [b"\0\xff{", b'{"theme": 3}', b'{"layout": "AAAA_w=="}'])
def test_damaged_settings_do_not_stop_the_start(context, tmp_path, settle, content):
    (tmp_path / "settings.json").write_bytes(content)
    window = MainWindow(context.project, tmp_path)
    window.show()
    assert settle(window) and window.plots.docks[0].isVisible()
    window.close()


def test_an_unexpected_exception_offers_the_log_and_saving(window, qtbot, user, tmp_path):
    try:
        raise KeyError("<b>odd</b>")
    except KeyError:
        FaultReporter(window).hook(*sys.exc_info())
    qtbot.waitUntil(lambda: window.findChild(LogDialog) is not None)
    buttons = {b.text(): b for b in window.findChild(LogDialog).findChildren(QPushButton)}
    buttons["Copy log"].click()
    assert "KeyError: '<b>odd</b>'" in QApplication.clipboard().text()
    user.path = tmp_path / "rescued.windproj"
    buttons["Save design as…"].click()
    assert load(user.path) == window.context.project


def test_the_manual_opens_offline(window):
    window.menus.actions["manual"].trigger()
    manual = window.findChild(Manual)
    for row in range(manual.contents.count()):
        manual.contents.setCurrentRow(row)
        assert manual.page.toPlainText().startswith(manual.contents.item(row).text().strip())
    assert manual.contents.count() >= 5
