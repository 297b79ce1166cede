import errno
import os
import random
import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.ui.driving import press, start_program, type_into
from windesigner import load, save
from windesigner.model.paths import with_value
from windesigner.ui.recovery import find_orphans

THICKNESS = "head.vane_thickness_m"


@pytest.fixture
def saved(window, tmp_path):
    """The path of a file that is open in the window."""
    path = tmp_path / "mill.windproj"
    save(window.context.project, path)
    assert window.files.open(path)
    return path


def test_unsaved_work_is_dropped_only_on_the_users_word(window, user, saved):
    type_into(window, THICKNESS, "6", enter=False)
    user.answers = ["cancel", "cancel", "save"]
    assert not window.close()
    assert not window.files.open_example("virya-2.02")
    assert window.files.open_example("virya-2.02")
    assert load(saved).head.vane_thickness_m == 0.006
    window.context.document.set_value("name", "other")
    user.answers, user.path = ["save"], ""  # and then the file dialog is cancelled
    assert not window.close()


def test_save_takes_half_typed_fields_and_cells_and_keeps_the_last_version(window, saved):
    first = saved.read_bytes()
    type_into(window, THICKNESS, "7", enter=False)
    press(Qt.Key.Key_S)
    assert load(saved).head.vane_thickness_m == 0.007
    assert saved.with_name("mill.windproj.bak").read_bytes() == first
    window.tabs.reveal("rotor.blade.stations[1].chord_m")
    for digit in "222":
        QTest.keyClicks(QApplication.focusWidget(), digit)
    press(Qt.Key.Key_S)
    assert load(saved).rotor.blade.stations[1].chord_m == 0.222


def test_a_bad_file_or_a_failed_save_leaves_everything_as_it_was(window, user, saved, monkeypatch):
    window.context.document.set_value("name", "mine")
    project, bad = window.context.project, saved.with_name("bad.windproj")
    bad.write_text('{"rotor": {"radius_m": -1}}', "utf-8")
    assert not window.files.open(bad)
    assert "rotor.radius_m" in user.told[-1]

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    user.answers = ["cancel"]
    monkeypatch.setattr(os, "fsync", full)
    assert not window.files.save()
    assert "No space left" in user.told[-1]
    assert window.context.project is project and window.isWindowModified()
    assert load(saved).name == "VIRYA-4.2"


def test_a_change_on_disk_is_noticed_and_not_overwritten_unasked(window, user, saved, qtbot):
    save(with_value(window.context.project, "name", "theirs"), saved)
    qtbot.waitUntil(window.disk_banner.isVisible, timeout=20_000)
    user.answers = ["cancel"]
    assert not window.files.save()
    assert window.files.reload()
    assert window.context.project.name == "theirs" and not window.disk_banner.isVisible()


def test_a_running_windows_autosave_is_no_orphan_and_goes_at_a_clean_exit(window, qtbot):
    copy = window.files.autosave.copy
    window.context.document.set_value("name", "mine")
    qtbot.waitUntil(copy.exists, timeout=20_000)
    assert load(copy).name == "mine" and not find_orphans(copy.parent)
    window.shut_down()
    assert not list(copy.parent.iterdir())


BUSY = """
    from pathlib import Path
    window.files.open(Path(sys.argv[1]))
    count = 0
    def work():
        global count
        count += 1
        window.context.document.set_value("notes", f"{count} " + "x" * 40_000)
        if sys.argv[2] == "saving":
            window.files.save()
        if sys.argv[2] == "saving" or window.files.autosave.copy.with_suffix(".origin").exists():
            print(count, flush=True)
    timer = QTimer(interval=1)
    timer.timeout.connect(work)
    timer.start()
    QApplication.exec()
"""


def kill_while(doing, path, delay):
    """Kill the program in the midst of its work, and give the last edit that it reported."""
    program = start_program(BUSY, path, doing)
    first = program.stdout.readline()
    time.sleep(delay)
    program.kill()
    return int([first, *program.communicate()[0].split()][-1])


def test_work_is_recovered_after_a_kill_among_edits(window, user, saved):
    window.files.open_example("virya-2.02")
    last = kill_while("editing", saved, 0.3)
    user.answers = ["recover"]
    window.files.offer_recovery()
    document = window.context.document
    assert 0 < int(document.project.notes.split()[0]) <= last + 1
    assert document.path == saved and document.modified
    assert not find_orphans(window.files.autosave.copy.parent)


@pytest.mark.parametrize("seed", range(3))
def test_a_kill_among_saves_leaves_the_last_whole_file(tmp_path, context, seed):
    path = tmp_path / "mill.windproj"
    save(context.project, path)
    last = kill_while("saving", path, random.Random(seed).uniform(0.1, 0.5))
    assert int(load(path).notes.split()[0]) in (last, last + 1)
    assert load(path.with_name("mill.windproj.bak")).rotor == context.project.rotor
