import gc
import os
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import pytest

from windesigner.machine.cache import clear_caches
from windesigner.ui.system_libraries import obstacle

os.environ["QT_QPA_PLATFORM"] = os.environ.get("WINDESIGNER_TEST_PLATFORM", "offscreen")

if reason := obstacle(needs_display=False):
    pytest.exit(reason)

SHARED = Path(__file__).resolve().parents[2] / "shared"
WHOLE_ENVELOPE = (
    "tests.analysis.gusts.test_envelope",
    "tests.analysis.design_help.test_new_design",
    "tests.analysis.test_worst_cases",
    "tests.test_docs",
    "tests.validation",
)
WITH_CURES = (
    *(f"tests.ui.test_{name}" for name in ("checks", "pseudo_language", "soak", "strength_tabs")),
    "tests.assembly.test_notices",
)


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: item.name != "test_soak")  # the longest starts first
    gc.freeze()  # so that collecting after each window need not look at all the modules


@pytest.fixture(scope="session")
def shared():
    """The folder of outside data beside the checkout. Without it CI fails, and others skip."""
    if not (SHARED / "measured").is_dir():
        missing = pytest.fail if os.environ.get("WINDESIGNER_REQUIRE_SHARED") else pytest.skip
        missing("the outside data in ../shared is not here")
    return SHARED


@pytest.fixture(autouse=True, scope="module")
def short_ladder(request):
    """Hundreds of tests solve a design on their way, and the whole envelope would take minutes.

    So they get two of its rungs, through the same code. Those that judge the loads get them all.
    """
    if request.module.__name__.startswith(WHOLE_ENVELOPE):
        yield
        return
    clear_caches()
    with patch("windesigner.analysis.gusts.search.mean_winds_m_s", lambda *_: (10.0, 17.5)):
        yield
    clear_caches()


@pytest.fixture(autouse=True)
def private_user_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("WINDESIGNER_HOME", str(tmp_path / "user"))


@pytest.fixture
def settle(qtbot):
    """Waits until a window's or a context's results are current, and gives them."""

    def wait(owner):
        context = getattr(owner, "context", owner)
        qtbot.waitUntil(lambda: context.is_settled, timeout=60_000)
        return context.results

    return wait


@pytest.fixture
def cures_only_where_tested(request, monkeypatch):
    """An idle window tries each warning's remedies, by one whole solve after another."""
    if request.module.__name__ not in WITH_CURES:
        monkeypatch.setattr("windesigner.ui.cures._cures_of", lambda *_: ())


@pytest.fixture
def collector_on_gui_thread(qapp, cures_only_where_tested):
    """As in the program, keeps the garbage collector from freeing Qt objects on a worker."""
    qapp.setStyle("Fusion")
    gc.disable()
    yield
    gc.enable()


@pytest.fixture
def context(qapp, collector_on_gui_thread):
    """A `Context` with the default design and no window, for testing one widget or dialog."""
    from windesigner.model.project import Project
    from windesigner.ui.context import Context

    made = Context(Project())
    yield made
    made.stop()
    gc.collect()


@pytest.fixture
def window(qapp, qtbot, tmp_path, settle, collector_on_gui_thread):
    """The real window at 1366 × 768, showing the solved VIRYA-4.2."""
    from PySide6.QtCore import QEvent, QThread

    from windesigner.files.examples import load_example
    from windesigner.ui.main_window import MainWindow

    made = MainWindow(load_example("virya-4.2"), tmp_path / "user")
    made.resize(1366, 768)
    made.reset_layout()
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    settle(made)
    yield made
    made.shut_down()
    made.hide()
    assert not any(thread.isRunning() for thread in made.findChildren(QThread))
    made.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()


@pytest.fixture
def user(monkeypatch):
    """Stands in for the user at the File menu's dialogs: set `answers` and `path`, read `told`."""
    from PySide6.QtWidgets import QFileDialog

    from windesigner.ui import project_files
    from windesigner.ui.widgets import labels

    made = SimpleNamespace(answers=[], path="", told=[])

    def ask(parent, title, text, /, **offered):
        made.told.append(text)
        assert made.answers[0] in offered
        return made.answers.pop(0)

    monkeypatch.setattr(project_files, "ask", ask)
    monkeypatch.setattr(labels, "ask", ask)
    monkeypatch.setattr(project_files, "show_error", lambda *words: made.told.append(words[-1]))
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_, **__: (str(made.path), ""))
    return made
