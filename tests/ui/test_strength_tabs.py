"""The Strength and Tower tabs, in the real window."""

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.ui.driving import type_into
from windesigner.text.units import english
from windesigner.ui.tools.tower import size_dialog
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.views.chart import Annotation, Axis, Chart


def test_a_builder_mends_a_part_and_sizes_a_tower(window, settle, qtbot):
    one_click_mends_a_weak_part_as_one_undo_step(window, settle, qtbot)
    a_tower_is_sized_and_a_guy_in_the_blades_is_named(window, settle, qtbot)


def one_click_mends_a_weak_part_as_one_undo_step(window, settle, qtbot):
    document = window.context.document
    document.set_value("hub.shaft_diameter_m", 0.012)
    window.tabs.show_topic("strength")
    editor, weak = window.tabs.editor("strength"), settle(window)
    qtbot.waitUntil(
        lambda: window.context.cures.is_done and editor.limits.isEnabled(), timeout=60_000
    )
    assert english(editor.picture.chart.y.ticks[0][1]) == "Shaft"
    assert editor.limits.table.rows(window.context.units)[0][0].startswith("Gust, stopped")

    here, in_checks = (
        next(row for row in rows if row.notice.code == "part_fails")
        for rows in (editor.notices.rows, window.checks.list.rows)
    )
    assert [each.text() for each in here.buttons] == [each.text() for each in in_checks.buttons]
    assert here.buttons[0].text().startswith("Use a shaft of")
    QTest.mouseClick(here.buttons[0], Qt.MouseButton.LeftButton)
    assert not here.buttons[0].isEnabled()  # it belongs to the design as it was
    assert settle(window).strength.margins["shaft"] >= 1 > weak.strength.margins["shaft"]
    assert "part_fails" not in [each.code for each in editor.notices.notices]
    document.undo()
    assert document.project == weak.project
    settle(window)
    QTest.mouseClick(editor.notices.rows[0], Qt.MouseButton.LeftButton)
    assert window.tabs.topic == "build"  # where the shaft's diameter is
    document.redo()


def a_tower_is_sized_and_a_guy_in_the_blades_is_named(window, settle, qtbot):
    window.tabs.show_topic("tower")
    dialog = size_dialog(window.context, window)
    qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=60_000)
    window.context.document.edit(dialog.proposal.project, "Size the tower")
    dialog.reject()
    assert min(settle(window).tower.margins.values()) >= 1
    assert "winch" in window.tabs.editor("tower").summary.text()

    height = window.context.project.site.hub_height_m
    type_into(window, "tower.guy_heights_m", f"4 {height - 1:g}")
    fields = {each.code: each.field for each in settle(window).warnings}
    assert fields["guy_in_sweep"] == "tower.guy_heights_m[1]"


def test_a_case_too_long_for_its_plot_ends_in_dots(window, qtbot):
    view = ChartView(window.context)
    qtbot.addWidget(view)
    words = "1.5: stopped, at 42 m/s"
    axis = Axis("", low=0, high=10)
    view.show_chart(Chart("bars", "Bars", axis, axis, (), (Annotation(7, 5, words, beside=True),)))
    view.show()
    (text,) = (each for each in view.plot.scene().items() if isinstance(each, pg.TextItem))
    view.resize(240, 200)
    qtbot.waitUntil(lambda: text.toPlainText().endswith("…"))
    view.resize(1200, 200)
    qtbot.waitUntil(lambda: text.toPlainText() == words)
