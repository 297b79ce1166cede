"""Starts the window, and stands between it and an unexpected exception."""

import gc
import logging
import signal
import sys
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from windesigner.bundled import bundled
from windesigner.errors import InputError
from windesigner.files.examples import load_example
from windesigner.files.project_file import load
from windesigner.model.project import Project
from windesigner.ui.help import LogDialog
from windesigner.ui.import_hook import stop_reading_sources
from windesigner.ui.language import tr
from windesigner.ui.log import log_to_file
from windesigner.ui.main_window import MainWindow
from windesigner.ui.settings import Settings, user_folder

FIRST_EXAMPLE = "virya-4.2"
_log = logging.getLogger(__name__)


class FaultReporter(QObject):
    """Its `hook` stands in for `sys.excepthook`: it logs the fault and offers to save."""

    _raised = Signal()

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        # Queued, since the fault may come from another thread or from within a repaint.
        self._raised.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def hook(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        _log.error("Unexpected fault", exc_info=(kind, error, trace))  # not translated: log
        self._raised.emit()

    def _report(self) -> None:
        if self._window.findChild(LogDialog):
            return
        dialog = LogDialog(
            QApplication.activeModalWidget() or self._window,
            tr(
                "Something went wrong in windesigner. Your design is still here: save it, then "
                "start the program again. Copy the log if you report the fault."
            ),
        )
        dialog.setWindowTitle(tr("Unexpected fault"))
        save = dialog.buttons.addButton(
            tr("Save design as…"), QDialogButtonBox.ButtonRole.ActionRole
        )
        save.clicked.connect(self._window.files.save_as)
        dialog.show()


def _collect_garbage() -> None:
    """Collect the oldest generation that is due, as Python itself would have."""
    due = [count > limit for count, limit in zip(gc.get_count(), gc.get_threshold(), strict=True)]
    if due[0]:
        gc.collect(2 if all(due) else 1 if due[1] else 0)


class OpenRequests(QObject):
    """Opens the files that macOS sends as events, when one is double-clicked in the Finder."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._window.files.open(Path(event.file()))
            return True
        return False


def _first_design(path: Path | None) -> tuple[Project, Path | None]:
    """The asked project, or else the last one used. The example stands in if it will not open."""
    for each in [path] if path else map(Path, Settings.read(user_folder()).recent[:1]):
        with suppress(InputError):
            return load(each), each.absolute()
    return load_example(FIRST_EXAMPLE), None


def open_window(path: Path | None = None) -> MainWindow:
    """Set up the application and show the window."""
    stop_reading_sources()
    app = QApplication.instance() or QApplication(sys.argv[:1])
    QApplication.setApplicationName("windesigner")
    QApplication.setDesktopFileName("windesigner")
    QApplication.setStyle("Fusion")  # not translated: the name of a style
    QApplication.setWindowIcon(QIcon(str(bundled("icons", "windesigner.svg"))))
    # A repaint waits for the interpreter lock many times, each time for up to this long.
    sys.setswitchinterval(0.002)
    # The collector must not free Qt objects on a worker, so it runs from a timer on this thread.
    gc.disable()
    collector = QTimer(app, interval=500)
    collector.timeout.connect(_collect_garbage)
    collector.start()
    log_to_file(user_folder())
    project, opened = _first_design(path)
    window = MainWindow(project, user_folder())
    if opened:
        window.files.start(project, opened)
    if sys.platform == "darwin":  # elsewhere a filter on every event would only slow the program
        app.installEventFilter(OpenRequests(window))
    window.show()
    gc.freeze()  # all that is loaded by now stays, so collections need not look at it
    return window


def run(path: Path | None) -> int:
    """Run the program until its window closes, and give the exit status."""
    window = open_window(path)
    sys.excepthook = FaultReporter(window).hook
    if path and not window.context.document.path:
        window.files.open(path)  # which says why it will not open
    QTimer.singleShot(0, window, window.files.offer_recovery)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QApplication.exit(1))
    status = QApplication.exec()
    window.shut_down(keep_recovery=status != 0)
    return status
