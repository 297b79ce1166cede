import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from windesigner.files.examples import load_example
from windesigner.model.paths import with_values
from windesigner.text.units import Units, english
from windesigner.ui.tools.optimise import OptimiseDialog, open_optimiser
from windesigner.ui.tools.sweep import SweepDialog
from windesigner.ui.tools.variable_tree import FROM, NAME, TO


def wait_for_proposal(qtbot, dialog):
    qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=60_000)
    return dialog.proposal


def test_optimise_applies_as_one_undo_step(context, qtbot, settle):
    changes = {"site.hub_height_m": 10.0, "site.storm_gust_m_s": 42.0, "tower": None}
    changes["site.turbulence_intensity"] = 0.02  # so that the height moves no design load
    start = with_values(load_example("wooden-2.4"), changes)
    context.document.open(start)
    before = settle(context)

    def use_dialog():
        dialog = QApplication.activeModalWidget()
        try:
            assert dialog.store.root.worst_rpm >= before.band.late.worst_rpm
            for span in dialog.fields.spans:
                dialog.fields.items[span.path].setCheckState(NAME, Qt.CheckState.Unchecked)
            dialog.fields.items["site.hub_height_m"].setText(TO, "18,5")
            dialog.store.set_values({"worst_rpm": None, "new_warnings": True})
            dialog.start_button.click()
            wait_for_proposal(qtbot, dialog)
            dialog.apply_button.click()
        finally:
            dialog.close()

    QTimer.singleShot(0, use_dialog)
    open_optimiser(context, None)
    assert context.project.site.hub_height_m == 18.5
    assert settle(context).energy.kwh_per_year > before.energy.kwh_per_year
    context.document.undo()
    assert context.project == start and context.document.undo_label is None


def test_optimise_says_what_is_missing_and_can_be_stopped(context, qtbot, settle):
    context.document.open(load_example("virya-2.02"))
    settle(context)
    dialog = OptimiseDialog(context, None)
    qtbot.addWidget(dialog)
    ticked = [span.path for span in dialog.fields.spans]
    assert ticked == ["rotor.pitch_deg", "head.vane_thickness_m", "generator.volts_per_rpm"]
    assert "most energy a year" in dialog.summary.text()
    for path in ticked:
        dialog.fields.items[path].setCheckState(NAME, Qt.CheckState.Unchecked)
    dialog.start_button.click()
    qtbot.waitUntil(lambda: "Tick at least one" in dialog.message.text())
    dialog.fields.items["rotor.pitch_deg"].setCheckState(NAME, Qt.CheckState.Checked)
    dialog.start_button.click()
    dialog.stop_button.click()
    qtbot.waitUntil(lambda: not context.jobs.busy)
    assert dialog.proposal is None and not dialog.apply_button.isEnabled()


def test_sweep_follows_the_ticked_field_in_the_users_units(context, qtbot):
    context.set_units(Units("inch"))
    dialog = SweepDialog(context, None)
    qtbot.addWidget(dialog)
    dialog.store.set_values({"points": 2})
    item = dialog.fields.items["rotor.blade.tip_width_m"]
    item.setText(FROM, "2 1/2")
    item.setText(TO, "wide")
    assert "not a number" in dialog.fields.message.text()
    assert [span.path for span in dialog.fields.spans] == ["rotor.blade.tip_width_m"]
    chart = wait_for_proposal(qtbot, dialog).pictures[0]
    assert chart.series[0].x[0] == 0.0635 and english(chart.y.label) == "Cp max"
    dialog.store.set_values({"figure": "kwh_per_year"})
    assert "Needs a generator" in english(wait_for_proposal(qtbot, dialog).pictures[0].note)
    assert context.document.undo_label is None


def test_an_open_optimiser_follows_a_change_of_units(context, qtbot, settle):
    context.document.open(load_example("virya-2.02"))
    settle(context)
    dialog = OptimiseDialog(context, None)
    qtbot.addWidget(dialog)
    spans, item = dialog.fields.spans, dialog.fields.items["head.vane_thickness_m"]
    assert item.text(NAME).endswith("(mm)")
    dialog.summary.clear()
    context.set_units(Units("inch"))
    assert "most energy a year" in dialog.summary.text()
    assert item.text(NAME).endswith("(in)") and dialog.fields.spans == spans
    assert float(item.text(TO)) == pytest.approx(spans[1].high / 0.0254, rel=1e-3)
