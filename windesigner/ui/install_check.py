"""`windesigner check-install`: proves that an installed copy has all its parts."""

# not translated: the command line speaks English

import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from windesigner.analysis.airfoils.polar_compute import compute_airfoil, outline_of
from windesigner.files.examples import EXAMPLES, load_example
from windesigner.files.importers.inspect import inspect_file
from windesigner.jobs import Job
from windesigner.physics.airfoils.sections import naca_four_digit
from windesigner.ui.app import open_window
from windesigner.ui.help import About, Manual
from windesigner.ui.main_window import MainWindow
from windesigner.ui.theme import series_colour
from windesigner.views.topics import TOPICS
from windesigner.workshop.export import export_all

_PATIENCE_S = 120
_LAPTOP = (1366, 700)  # the smallest screen that must hold the window, less a task bar


def check_install() -> int:
    """Try each part in the real window, print what it gave, and give the exit status."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["WINDESIGNER_HOME"] = folder  # the user's own settings are left alone
        window = open_window()
        try:
            for step in _STEPS:
                print(step(window), flush=True)
        except RuntimeError as error:
            print(f"windesigner: the check failed: {error}", file=sys.stderr)
            return 1
        finally:
            window.shut_down()
    return 0


def curve_pixels(window: MainWindow) -> int:
    """How many pixels of the first plot have the colour of a first curve."""
    image, colour = window.plots.docks[0].view.plot.grab().toImage(), QColor(series_colour(0)).rgb()
    points = ((x, y) for x in range(image.width()) for y in range(image.height()))
    return sum(image.pixel(x, y) == colour for x, y in points)


def _require(condition: object, failure: str) -> None:
    if not condition:
        raise RuntimeError(failure)


def _wait(done: Callable[[], bool]) -> None:
    deadline = time.monotonic() + _PATIENCE_S
    while not done():
        _require(time.monotonic() < deadline, "the calculation did not finish")
        QApplication.processEvents()
        time.sleep(0.005)


def _solve_examples(window: MainWindow) -> str:
    for name in reversed(EXAMPLES):
        window.files.start(load_example(name))
        _wait(lambda: window.context.is_settled)
        _require(window.context.results, f"{name}: {window.checks.notices[:1]}")
    for topic in reversed(TOPICS):
        window.tabs.editor(topic)
    return f"Solved {len(EXAMPLES)} examples and opened every tab ({QApplication.platformName()})."


def _draw(window: MainWindow) -> str:
    pixels = curve_pixels(window)
    _require(pixels > 50, "the first plot is blank")
    return f"Drew a curve of {pixels} pixels."


def _fit(window: MainWindow) -> str:
    frame, screen = window.frameGeometry(), window.screen().availableGeometry()
    sizes = (
        f"{frame.width()} × {frame.height()} on a screen of {screen.width()} × {screen.height()}"
    )
    too_small = screen.width() < _LAPTOP[0] or screen.height() < _LAPTOP[1]
    _require(too_small or screen.contains(frame), f"the window does not fit: it is {sizes}")
    return f"The window with its frame is {sizes}."


def _compute_polar(_: MainWindow) -> str:
    outline = outline_of(*naca_four_digit(0.04, 0.4, 0.12))
    most_lift = max(compute_airfoil("NACA 4412", outline, [2e5], job=Job()).polars[0].cl)
    _require(1 < most_lift < 2, f"the NACA 4412 has a greatest lift of {most_lift}")
    return f"Computed a polar with a greatest lift of {most_lift:.2f}."


def _import(window: MainWindow) -> str:
    path = window.folder / "polar.csv"
    path.write_text("Angle (°);Cl;Cd\n0;0,4;0,01\n4;0,8;0,02\n8;1,2;0,03\n", "cp1252")
    _require(inspect_file(path)["polars"][0]["cl"] == [0.4, 0.8, 1.2], "a table was misread")
    return "Imported a table."


def _export(window: MainWindow) -> str:
    assert window.context.results
    written = export_all(window.context.results, Path(window.folder, "export"))
    kinds = {path.suffix for path in written}
    _require({".pdf", ".dxf", ".stl", ".glb"} <= kinds, f"the export wrote only {kinds}")
    return f"Exported {len(written)} files."


def _show_manual(window: MainWindow) -> str:
    manual = Manual(window)
    _require(manual.page.toPlainText(), "the manual is empty")
    _require("numpy: " in About(window).text.toPlainText(), "the licences are missing")
    return f"Found {manual.contents.count()} pages of the manual, and the licences."


_STEPS = (_solve_examples, _draw, _fit, _compute_polar, _import, _export, _show_manual)
