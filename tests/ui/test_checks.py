from threading import Event

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from windesigner.files.examples import load_example
from windesigner.model.paths import with_values
from windesigner.text.units import Units


def row_of(window, code):
    return next((row for row in window.checks.list.rows if row.notice.code == code), None)


@pytest.fixture
def failing(window, settle, qtbot):
    """The row of a shaft that would bend, once its cures are found."""
    window.files.start(with_values(load_example("wooden-2.4"), {"hub.shaft_diameter_m": 0.01}))
    settle(window)
    row = row_of(window, "part_fails")
    qtbot.waitUntil(lambda: bool(row.buttons), timeout=120_000)
    return row


def test_one_click_cures_a_failing_part_and_one_undo_takes_it_back(window, failing, settle):
    document, before = window.context.document, window.context.project
    assert failing.is_open and failing.buttons[0].isVisible()
    assert "10 mm → " in failing.buttons[0].toolTip()
    QTest.mouseClick(failing.buttons[0], Qt.MouseButton.LeftButton)
    assert not failing.buttons[0].isEnabled()  # it was found for the design before
    assert "10 mm → " in window.statusBar().currentMessage()
    assert min(each.reserve for each in settle(window).strength.parts) >= 1
    assert row_of(window, "part_fails") is None
    document.undo()
    assert document.project is before and document.undo_label is None


def test_a_row_folds_by_key_and_follows_the_units(window, failing):
    failing.setFocus()
    QTest.keyClick(failing, Qt.Key.Key_Space)
    assert failing.first.isVisible() and not failing.explanation.isVisible()
    assert "MPa" in failing.explanation.text()
    window.context.set_units(Units("inch", "mph"))
    assert "ksi" in failing.explanation.text() and "MPa" not in failing.explanation.text()
    assert " in → " in failing.first.toolTip()


def test_the_search_for_cures_waits_for_a_job_of_the_user_s(window, settle, qtbot):
    context, release = window.context, Event()
    context.jobs.start(lambda _: release.wait(60))
    window.files.start(with_values(load_example("wooden-2.4"), {"hub.shaft_diameter_m": 0.01}))
    settle(window)
    qtbot.waitUntil(lambda: context.cures.checked is not None, timeout=60_000)
    qtbot.wait(50)
    searching = context.cures._worker.busy
    release.set()
    assert not searching
    qtbot.waitUntil(lambda: bool(row_of(window, "part_fails").buttons), timeout=120_000)
