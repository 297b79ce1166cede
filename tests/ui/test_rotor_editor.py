import re

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QWidget

from tests.ui.driving import type_into
from windesigner.model.paths import value_at
from windesigner.text.units import english
from windesigner.ui.tools.blade_tools import (
    fit_sheet_dialog,
    kragten_dialog,
    pipe_dialog,
    todor_dialog,
)
from windesigner.views.drawing import Handle


def drag(qtbot, view, field, by):
    view.repaint()
    handle = next(i for i in view.drawing.items if isinstance(i, Handle) and i.field == field)
    start = view.placement.to_device(handle.at).toPoint()
    qtbot.mousePress(view, Qt.MouseButton.LeftButton, pos=start)
    for share in (0.5, 1):
        qtbot.mouseMove(view, start + by * share)
    qtbot.mouseRelease(view, Qt.MouseButton.LeftButton, pos=start + by)


def choose(window, name, key):
    box = window.findChild(QWidget, name)
    box.setCurrentIndex(box.findData(key))
    box.activated.emit(box.currentIndex())


def previewed(qtbot, dialog, **answers):
    if answers:
        dialog.store.set_values(answers)
    qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=120_000)
    return dialog.proposal


def test_dragging_resizing_pasting_and_the_slider(window, qtbot, settle):
    context, panel = window.context, window.tabs.editor("rotor").panel
    before = context.project
    for view, name in ((panel.plan, "chord_m"), (panel.sections, "twist_deg")):
        field = f"rotor.blade.stations[4].{name}"
        drag(qtbot, view, field, QPoint(0, 12))  # away from the straight leading edge
        assert value_at(context.project, field) > 1.1 * value_at(before, field)
        context.document.undo()
        assert context.project == before

    old = before.rotor.blade.stations
    for typed in ("1500", "2600"):
        type_into(window, "rotor.radius_m", typed)
        new = context.project.rotor.blade.stations
        assert (new[0].r_m, new[-1].r_m) == (old[0].r_m, int(typed) / 1000)
        assert [each.chord_m for each in new] == [each.chord_m for each in old]
        context.document.undo()
        assert context.project == before
    assert type_into(window, "rotor.blades", "4").text() == "4"
    assert (context.project.rotor.blades, context.project.rotor.blade) == (4, before.rotor.blade)

    panel.stations.paste("r (m)\tchord (m)\ttwist\n0.3\t0.2\t12\n0.9\t0.15\t6\n1.5\t0.1\t3\n")
    rotor = context.project.rotor
    assert (rotor.radius_m, [s.chord_m for s in rotor.blade.stations]) == (1.5, [0.2, 0.15, 0.1])
    panel.stations.add_row()
    assert (context.project.rotor.radius_m, len(context.project.rotor.blade.stations)) == (1.5, 4)

    settle(window)
    panel.slider.setValue(25)
    settle(window)
    assert "Angle of attack at λ 2.5" in [
        english(dock.view.chart.title) for dock in window.plots.docks
    ]


def test_a_tool_applies_as_one_undo_step_and_kinds_switch(window, qtbot, settle):
    context, editor = window.context, window.tabs.editor("rotor")
    before = context.project

    def answer():
        dialog = QApplication.activeModalWidget()
        try:
            previewed(qtbot, dialog, diameter_m=3.0)
            assert context.project == before
            dialog.apply_button.click()
        finally:
            dialog.close()

    QTimer.singleShot(0, answer)
    next(b for b in editor.findChildren(QPushButton) if b.text() == "Scale…").click()
    assert context.project.rotor.radius_m == 1.5
    context.document.undo()
    assert context.project == before

    choose(window, "rotor.blade.kind", "sheet")
    assert settle(window).blade.camber is not None
    assert editor.reveal("rotor.blade.bend_radius_m")
    half_typed = editor.findChild(QWidget, "rotor.blades")
    half_typed.setText("7")
    choose(window, "rotor.kind", "darrieus")
    half_typed.editingFinished.emit()
    assert context.project.rotor.blades == 2
    assert settle(window).rotor_checks is not None
    assert editor.reveal("rotor.height_m")
    context.document.undo()
    assert editor.reveal("rotor.cone_deg")


def test_kragtens_dialog_shows_only_the_fields_that_apply(context, qtbot):
    dialog = kragten_dialog(context, None)
    qtbot.addWidget(dialog)
    blade = previewed(qtbot, dialog, given="constant", chord_m=0.15).project.rotor.blade
    assert {(s.chord_m, s.airfoil) for s in blade.stations} == {(0.15, "NACA 4412")}
    assert dialog.form.rows["lift_coefficient"].box.isHidden()
    assert not dialog.form.rows["chord_m"].box.isHidden()


def test_the_same_sheet_run_slower_needs_more_lift_and_so_a_tighter_bend(context, qtbot):
    dialog = fit_sheet_dialog(context, None)
    qtbot.addWidget(dialog)
    rotor = previewed(qtbot, dialog, design_tip_speed_ratio=4).project.rotor
    assert rotor.design_tip_speed_ratio == 4
    assert rotor.blade.bend_radius_m < context.project.rotor.blade.bend_radius_m


def test_todors_sections_become_airfoils_with_outlines_and_polars(context, qtbot):
    dialog = todor_dialog(context, None)
    qtbot.addWidget(dialog)
    proposal = previewed(qtbot, dialog, stations=3)
    project = proposal.project
    assert [each.name for each in project.airfoils] == ["NACA 4435", "NACA 4425", "NACA 4415"]
    assert all(each.outline and each.polars for each in project.airfoils)
    assert project.rotor.radius_m == pytest.approx(1.120, abs=0.001)
    short = next(notice for notice in proposal.warnings if notice.code == "todor_short")
    power_w = float(re.search(r"([\d.]+) W on the shaft", english(proposal.summary))[1])
    assert float(re.search(r"([\d.]+) times", short.message)[1]) == pytest.approx(
        500 / power_w, abs=0.01
    )


def test_a_pipe_blade_is_chosen_designed_dragged_and_counted(window, qtbot, settle):
    context, panel = window.context, window.tabs.editor("rotor").panel
    choose(window, "rotor.blade.kind", "pipe")
    settle(window)
    shown = {each.text() for each in panel.findChildren(QPushButton) if each.isVisible()}
    assert "Design cut…" in shown and not {"Design blade…", "Fit sheet…"} & shown

    dialog = pipe_dialog(context, None)
    qtbot.addWidget(dialog)
    proposal = previewed(qtbot, dialog, radius_m=0.6, diameter_m=0.16, wall_m=0.004, blades=3)
    context.document.edit(proposal.project, "Design")
    blade = context.project.rotor.blade
    assert (blade.diameter_m, blade.stations[-1].r_m) == (0.16, 0.6)
    assert any(
        each.text() in english(proposal.summary) for each in labels_with(panel, "side by side")
    )

    drag(qtbot, panel.plan, "rotor.blade.stations[2].trailing_m", QPoint(0, 5))
    moved = context.project.rotor.blade.stations[2]
    assert moved.trailing_m > blade.stations[2].trailing_m
    assert moved.leading_m == blade.stations[2].leading_m


def labels_with(panel, words):
    return [
        each for each in panel.findChildren(QLabel) if words in each.text() and each.isVisible()
    ]
