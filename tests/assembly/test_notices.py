"""Misfits of the solids as notices, in the results and in the window."""

import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from windesigner import check_assembly, solve
from windesigner.analysis import assembly
from windesigner.analysis.remedies import cures_of
from windesigner.files.examples import load_example
from windesigner.jobs import CancelledError, Job
from windesigner.model.paths import with_values

# No part's own check knows that the lug is too small for this pole.
THICK_POLE = {"tower": {"kind": "guyed_pipe", "gin_pole_diameter_m": 0.2}}


def solved(changes):
    return solve(with_values(load_example("wooden-2.4"), changes))


def misfits(results):
    return [each for each in results.warnings if each.pieces]


def test_a_misfit_is_an_error_that_names_both_pieces_and_can_be_cured():
    results = check_assembly(solved(THICK_POLE))
    (notice,) = misfits(results)
    assert (notice.code, notice.severity) == ("assembly_apart", "error")
    assert "lug for the gin pole and gin pole" in notice.message
    (cure,) = cures_of(notice, results)
    assert cure.remedy.changes == {"tower.gin_pole_diameter_m": None}
    assert not misfits(check_assembly(solve(with_values(results.project, cure.remedy.changes))))


def test_a_part_s_own_notice_names_the_pieces_and_nothing_is_said_twice():
    before = solved({"head.rotor_offset_m": 0.08})
    results = check_assembly(before)
    assert {each.key for each in results.warnings} == {each.key for each in before.warnings}
    (notice,) = (each for each in misfits(results) if each.code == "parts_do_not_fit")
    assert notice.severity == "error" and "mount.motor" in notice.pieces
    assert notice.remedies


def test_the_sweep_bends_the_blades_as_far_as_they_do_while_turning(monkeypatch):
    asked = []
    monkeypatch.setattr(assembly, "findings", lambda _, bend_m, job: asked.append(bend_m) or ())
    results = solved({"workshop.blade_modulus_mpa": 1000.0})
    check_assembly(results)
    assert asked == [pytest.approx(results.strength.clearance.running.load)]


def test_the_checks_can_be_stopped():
    job = Job()
    job.cancel()
    with pytest.raises(CancelledError):
        check_assembly(solved({}), job)


def test_the_quick_solve_cuts_no_solid():
    script = """
import sys
from windesigner.analysis.chain import solve_steady
from windesigner.files.examples import EXAMPLES, load_example
for name in EXAMPLES:
    solve_steady(load_example(name))
    assert "manifold3d" not in sys.modules, name
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_click_on_a_misfit_shows_its_pieces_and_its_button_cures_it(window, qtbot):
    def rows():
        return [row for row in window.checks.list.rows if row.notice.pieces]

    window.files.start(with_values(load_example("wooden-2.4"), THICK_POLE))
    qtbot.waitUntil(lambda: any(row.buttons for row in rows()), timeout=120_000)
    (row,) = rows()
    QTest.mouseClick(row, Qt.MouseButton.LeftButton)
    assert window.tabs.topic == "build"
    assert set(window.tabs.editor("build").view.sight.marked) == {"tower.gin_lug", "tower.gin_pole"}
    QTest.mouseClick(row.buttons[0], Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: not rows(), timeout=120_000)
    assert window.context.project.tower.gin_pole_diameter_m is None
