"""Does the tutorial in the real window, and saves its pictures in docs/images."""

import os
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QPushButton, QWidget

from windesigner.files.examples import load_example
from windesigner.files.exporters.polars import polars_csv
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.model.paths import with_values
from windesigner.ui.app import open_window

IMAGES = Path(__file__).resolve().parents[1] / "images"


class User:
    """Works the window by its menus, buttons and fields."""

    def __init__(self):
        self.window = open_window()
        self.window.resize(1366, 768)
        self.window.reset_layout()

    def wait(self):
        context, quiet_since = self.window.context, time.monotonic()
        while time.monotonic() - quiet_since < 0.6:
            QApplication.processEvents()
            time.sleep(0.005)
            if context.jobs.busy or not context.is_settled:
                quiet_since = time.monotonic()

    def shoot(self, name, widget=None):
        self.wait()
        (widget or self.window).grab().save(str(IMAGES / f"{name}.png"))

    def press(self, text, within=None):
        buttons = (within or self.window).findChildren(QPushButton)
        next(each for each in buttons if each.text() == text and each.isVisible()).click()

    def answer(self, dialog, answers):
        """Fill in fields by their paths: text is typed, a choice is picked, True is ticked."""
        for path, value in answers.items():
            box = next(b for b in dialog.findChildren(QWidget, path) if b.isVisible())
            if value is True:
                box.click()
            elif hasattr(box, "findData"):
                box.setCurrentIndex(box.findData(value))
                box.activated.emit(box.currentIndex())
            else:
                box.selectAll()
                QTest.keyClicks(box, value)
                QTest.keyClick(box, Qt.Key.Key_Return)

    def in_dialog(self, opening, name, answers, closing):
        """Open a dialog, answer it, take its picture and press its closing button."""

        def work():
            dialog = QApplication.activeModalWidget()
            self.wait()
            self.answer(dialog, answers)
            for box in dialog.findChildren(QLineEdit):
                box.deselect()
                if box.text().startswith(str(Path.home())):
                    box.setText(Path(box.text()).name)
            self.shoot(name, dialog)
            self.press(closing, dialog)

        QTimer.singleShot(300, work)
        opening()
        self.wait()


def design_a_charger(user):
    window = user.window
    wishes = {"kwh_per_day": "1", "mean_wind_m_s": "5", "battery": "12", "blades": "wood"}
    wishes["head"] = "hinged_tail"
    user.in_dialog(window.menus.actions["new"].trigger, "new-design", wishes, "Create")
    for topic in ("generator", "tower", "strength", "build"):
        window.tabs.show_topic(topic)
        user.shoot(f"charger-{topic}")
    user.in_dialog(window.menus.actions["export"].trigger, "export", {}, "Close")


def cure_late_furling(user):
    window = user.window
    steel = {"head.vane_density_kg_m3": 7850.0, "head.vane_thickness_m": 0.003}
    window.files.start(with_values(load_example("virya-4.2"), steel))
    window.tabs.show_topic("head")
    user.shoot("furls-late")
    window.menus.actions["pin"].trigger()
    wishes = {"rated_wind_m_s": "9", "material": "plywood", "keep_dimensions": True}
    user.in_dialog(lambda: user.press("Size the head…"), "size-the-head", wishes, "Apply")
    user.shoot("furling-cured")


def compare_two_blades(user):
    window = user.window
    window.files.start(load_example("wooden-2.4"))
    user.wait()
    window.menus.actions["pin"].trigger()
    path = window.folder / "SG6043.csv"
    path.write_text(polars_csv(builtin_airfoil("SG6043")), "utf-8")
    user.in_dialog(lambda: window.menus.import_file(path), "import", {}, "Import")
    window.tabs.show_topic("airfoils")
    user.wait()
    user.press("Use on the blade")
    window.tabs.show_topic("rotor")
    user.wait()
    user.in_dialog(lambda: user.press("Design blade…"), "design-blade", {}, "Apply")
    user.shoot("two-blades")


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["WINDESIGNER_HOME"] = folder
        user = User()
        user.window.tabs.show_topic("head")
        user.shoot("window")
        for job in (design_a_charger, cure_late_furling, compare_two_blades):
            job(user)
        user.window.shut_down()


if __name__ == "__main__":
    main()
