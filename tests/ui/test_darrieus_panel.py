import pytest
from PySide6.QtCore import Qt

from tests.darrieus_cases import darrieus_project
from windesigner.text.units import english
from windesigner.ui.editors.darrieus import DarrieusPanel


def type_into(qtbot, box, text):
    box.setFocus()
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)


def shown_charts(window):
    charts = (dock.view.chart for dock in window.plots.docks if dock.isVisible())
    return {chart.key: chart for chart in charts if chart}


def test_editing_a_darrieus_rotor_in_the_window(window, qtbot, settle):
    window.files.start(darrieus_project(shape="straight"))
    bare = settle(window).curves.cp_max
    panel, context = window.findChild(DarrieusPanel), window.context
    assert panel.isVisible() and "darrieus_cp" in shown_charts(window)

    assert not window.tabs.editor("rotor").reveal("rotor.struts.chord_m")
    window.tabs.reveal("rotor.struts.per_blade")
    type_into(qtbot, window.focusWidget(), "2")
    assert settle(window).curves.cp_max < bare
    assert window.tabs.editor("rotor").reveal("rotor.struts.chord_m")

    panel.ratio_slider.setValue(40)
    settle(window)
    assert english(shown_charts(window)["darrieus_torque"].note).startswith("λ = 2,")
    panel.best_button.click()
    assert context.selection.tip_speed_ratio is None

    for x_m in (1.1, 1.2345):
        panel.side_view.dragged.emit("rotor.radius_m", x_m, 0.0)
    panel.side_view.dragged.emit("rotor.radius_m", -1.0, 0.0)
    assert context.project.rotor.radius_m == 1.23
    context.document.undo()
    assert context.project.rotor.radius_m == 1.0

    panel.readings.paste("100\t4\n200\t25")
    assert settle(window).rotor_checks.spin_test.rpm == pytest.approx([100, 200])
    context.chart_wanted.emit("darrieus_drag")
    assert english(shown_charts(window)["darrieus_drag"].series[-1].label) == "Still-air test"
