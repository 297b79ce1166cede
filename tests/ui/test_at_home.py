"""Keys, wheels, folders that vanish and the start: what a builder meets at a real desk."""

import shutil

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QSlider

from tests.ui.driving import start_program
from windesigner.files.examples import load_example
from windesigner.files.project_file import load, save
from windesigner.ui.settings import Settings, user_folder
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.views.topics import TOPICS


def test_no_field_keeps_a_shortcut_from_the_menus(window):
    typing = {"import_clipboard"}  # Ctrl+V pastes into the field
    for path in ("rotor.pitch_deg", "analysis.tip_speed_ratios", "rotor.rotation"):
        window.tabs.reveal(path)
        for name, action in window.menus.actions.items():
            for keys in [] if name in typing | {"undo", "redo"} else action.shortcuts():
                claim = QKeyEvent(
                    QEvent.Type.ShortcutOverride, keys[0].key(), keys[0].keyboardModifiers()
                )
                claim.ignore()
                QApplication.sendEvent(QApplication.focusWidget(), claim)
                assert not claim.isAccepted(), (path, name)
    # Under X11 a text box would take this one, to delete the rest of its line.
    window.tabs.reveal("rotor.pitch_deg")
    QTest.keySequence(QApplication.focusWidget(), QKeySequence("Ctrl+K"))
    assert window.context.project.variants


def test_a_slider_without_the_focus_lets_the_page_scroll(window):
    for topic in TOPICS:
        window.tabs.editor(topic)
    sliders = window.findChildren(QSlider)
    assert len(sliders) >= 2
    for slider in sliders:
        before, none = slider.value(), Qt.KeyboardModifier.NoModifier
        turn = (QPoint(), QPoint(0, 360), Qt.MouseButton.NoButton, none, Qt.ScrollPhase(0), False)
        QApplication.sendEvent(slider, QWheelEvent(QPointF(5, 5), QPointF(5, 5), *turn))
        assert slider.value() == before


def test_typing_after_add_row_goes_into_the_row(window):
    window.tabs.reveal("rotor.blade.stations[1].r_m")
    table = QApplication.focusWidget().parentWidget()
    assert isinstance(table, TableEditor)
    add = next(each for each in table.findChildren(QPushButton) if each.text() == "Add row")
    add.setFocus()
    add.click()
    assert QApplication.focusWidget() is table.grid and table.grid.currentIndex().row() == 2


def test_a_save_into_a_folder_that_is_gone_offers_save_as(window, user, tmp_path):
    (tmp_path / "stick").mkdir()
    user.path = tmp_path / "stick/mill.windproj"
    assert window.files.save()
    shutil.rmtree(tmp_path / "stick")
    window.files.check_disk()
    QApplication.processEvents()
    offered = [b.text() for b in window.disk_banner.findChildren(QPushButton) if b.isVisible()]
    assert offered == ["Save as…", "Keep mine"]
    said = window.disk_banner.findChild(QLabel)
    assert "moved or removed" in said.text() and said.isVisible()
    assert said.geometry().right() < min(
        b.x() for b in window.disk_banner.findChildren(QPushButton) if b.isVisible()
    )
    user.path, user.answers = tmp_path / "mill.windproj", ["save_as"]
    assert window.files.save() and load(user.path) == window.context.project


def test_the_program_starts_on_the_last_project_or_else_the_example(tmp_path):
    def first_name():
        program = start_program("print(window.context.project.name); window.shut_down()")
        return program.communicate()[0].strip()

    save(load_example("wooden-2.4"), tmp_path / "last.windproj")
    Settings(recent=[str(tmp_path / "last.windproj")]).write(user_folder())
    assert first_name() == "Wooden 2.4 m"
    (tmp_path / "last.windproj").unlink()
    assert first_name() == "VIRYA-4.2"


def test_the_help_of_a_field_leaves_with_its_tab(window):
    window.tabs.reveal("site.hub_height_m")
    words = window.statusBar().currentMessage()
    assert "ground" in words
    window.tabs.show_topic("airfoils")
    assert window.statusBar().currentMessage() != words
