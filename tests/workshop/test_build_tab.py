"""The Build tab, worked as a user does."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from tests.darrieus_cases import darrieus_project
from tests.ui.driving import type_into
from windesigner.model.fields import specs_of
from windesigner.model.hub import Hub
from windesigner.text.units import Units, english
from windesigner.ui.exporting.shopping_dialog import PRICE_COLUMN, ShoppingDialog

PATIENCE_MS = 60_000


def picture_of(view, qtbot):
    qtbot.waitUntil(lambda: view.is_settled, timeout=PATIENCE_MS)
    return view.image.copy()


def test_the_machine_turns_with_the_mouse_and_follows_wind_and_edits(window, qtbot, settle):
    window.tabs.show_topic("build")
    editor = window.tabs.editor("build")
    view, first = editor.view, picture_of(editor.view, qtbot)
    QTest.mousePress(view, Qt.MouseButton.LeftButton, pos=QPoint(100, 100))
    QTest.mouseMove(view, QPoint(160, 100))
    QTest.mouseRelease(view, Qt.MouseButton.LeftButton, pos=QPoint(160, 100))
    assert picture_of(view, qtbot) != first
    QTest.keyClick(view, Qt.Key.Key_Home)
    assert picture_of(view, qtbot) == first
    editor.slider.bar.setValue(200)
    results = settle(window)
    assert picture_of(view, qtbot) != first
    assert english(view.words).startswith(f"Yaw {float(results.furling.yaw_at(20.0)):.0f}°")

    chosen = editor.findChild(QWidget, "hub.stud_circle_m")
    assert chosen.lineEdit().placeholderText() == "140"
    type_into(window, "hub.plate_diameter_m", "900")
    assert "hub.plate_diameter_m" in [each.field for each in settle(window).warnings]


def test_a_darrieus_rotor_s_bought_generator_can_be_measured(window, settle):
    project = darrieus_project(rest={"generator": {"kind": "battery"}})
    window.files.start(project)
    window.tabs.show_topic("build")
    editor, motor = window.tabs.editor("build"), settle(window).machine.mount.motor
    window.tabs.reveal("hub.motor_length_m")
    boxes = {name: editor.findChild(QWidget, f"hub.{name}") for name in specs_of(Hub)}
    shown = {name for name, box in boxes.items() if box and box.isVisible()}
    assert shown == {name for name in boxes if name.startswith("motor_")}
    grey = boxes["motor_length_m"].lineEdit().placeholderText()
    assert float(grey) == pytest.approx(1000 * motor.length_m)
    type_into(window, "hub.motor_length_m", "123")
    assert settle(window).machine.mount.motor.length_m == pytest.approx(0.123)
    window.context.document.set_value("generator", None)
    settle(window)
    assert not boxes["motor_length_m"].isVisible()


def test_inch_stock_is_one_step_and_checks_follow_the_units(window, settle):
    window.tabs.show_topic("build")
    context = window.context
    assert any(" m/s" in row.explanation.text() for row in window.checks.list.rows)
    context.set_units(Units("inch", "mph"))
    assert not any(" m/s" in row.explanation.text() for row in window.checks.list.rows)
    window.tabs.editor("build").stock_button.click()
    assert settle(window).machine.hub.flange.stud_diameter_m == pytest.approx(0.0254 * 5 / 8)
    window.tabs.reveal("head.vane_thickness_m")
    assert QApplication.focusWidget().text() == "3/8"
    context.document.undo()
    assert context.project.head.vane_thickness_m == 0.009


def test_a_typed_price_is_saved_and_a_bad_one_refused(context, qtbot):
    context.solve()
    dialog = ShoppingDialog(context, None)
    dialog.show()
    qtbot.waitUntil(lambda: bool(dialog.lines), timeout=PATIENCE_MS)
    row = [line.id for line in dialog.lines].index("nut:M8")
    cell = dialog.table.item(row, PRICE_COLUMN)
    cell.setText("0,25")
    assert "1.50" in dialog.total.text() and context.project.workshop.prices[0].price == 0.25
    cell.setText("cheap")
    assert "not a number" in dialog.message.text() and cell.text() == "0.25"
    cell.setText("")
    assert context.project.workshop.prices == ()
    dialog.close()


def test_a_click_names_a_piece_and_the_machine_opens_up(window, qtbot):
    window.tabs.show_topic("build")
    editor = window.tabs.editor("build")
    view, bar = editor.view, editor.sight_bar
    first = picture_of(view, qtbot)
    # Below the head, in the middle, stands the tower.
    QTest.mouseClick(
        view, Qt.MouseButton.LeftButton, pos=QPoint(view.width() // 2, int(0.85 * view.height()))
    )
    picture_of(view, qtbot)
    (id,) = view.sight.marked
    assert id.startswith("tower.") and " kg" in window.context.units.say(view.words)
    QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=QPoint(view.width() - 2, 2))
    assert picture_of(view, qtbot) == first
    bar.section.setChecked(True)
    cut = picture_of(view, qtbot)
    bar.apart.setValue(bar.apart.maximum())
    assert first != cut != picture_of(view, qtbot)
    QTest.keyClick(view, Qt.Key.Key_Home)
    assert picture_of(view, qtbot) == first and not bar.section.isChecked()
