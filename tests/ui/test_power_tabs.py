import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from windesigner.files.examples import load_example
from windesigner.text.units import english
from windesigner.ui.tools.fit_volts import FitVoltsDialog
from windesigner.ui.tools.generator_tools import coil_dialog, design_dialog, motor_dialog
from windesigner.ui.tools.match_generator import match_dialog
from windesigner.ui.tools.new_design import NewDesignDialog


def choose(window, path, kind):
    box = window.findChild(QWidget, f"{path}.kind")
    box.setCurrentIndex(box.findData(kind))
    box.activated.emit(box.currentIndex())


def type_in(qtbot, window, path, text):
    window.tabs.reveal(path)
    box = window.focusWidget()
    assert box.objectName() == path
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)


def proposal_of(qtbot, dialog):
    qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=60_000)
    return dialog.proposal


def test_generator_is_removed_added_matched_and_edited(window, qtbot, settle):
    window.tabs.show_topic("generator")
    choose(window, "generator", "")
    assert settle(window).power_curve is None
    for kind in ("tracking", "table", "axial_flux", "battery"):
        choose(window, "generator", kind)
        results = settle(window)
        assert results.project.generator.kind == kind
        faults = [n.code for n in results.power_curve.warnings if n.severity != "info"]
        assert faults == []
        assert window.tabs.editor("generator").table.isVisible() == (kind == "table")

    type_in(qtbot, window, "generator.cable_section_mm2", "1,5")
    thin = settle(window)
    assert "cable_loss" in {notice.code for notice in thin.warnings}
    assert thin.energy.kwh_per_year < results.energy.kwh_per_year
    assert window.plots.docks[0].view.chart.key == "power_speed"
    window.menus.actions["undo"].trigger()
    assert window.context.project == results.project


def test_site_is_derated_raised_and_removed(window, qtbot, settle):
    type_in(qtbot, window, "site.derating", "0")
    whole = settle(window).energy.kwh_per_year
    type_in(qtbot, window, "site.derating", "25")
    assert settle(window).energy.kwh_per_year == pytest.approx(0.75 * whole)
    assert f"{0.75 * whole:.0f} kWh a year" in window.tabs.editor("site").summary.text()

    density = window.findChild(QWidget, "air.density_kg_m3")
    assert density.isVisible()
    type_in(qtbot, window, "site.altitude_m", "1500")
    assert not density.isVisible()
    choose(window, "site", "series")
    assert "no_wind_series" in {notice.code for notice in settle(window).warnings}
    assert window.context.project.site.altitude_m == 1500
    choose(window, "site", "")
    assert settle(window).energy is None
    assert density.isVisible()
    choose(window, "site", "weibull")
    assert settle(window).energy.kwh_per_year > 0


def test_pasted_readings_are_fitted(context, qtbot):
    dialog = FitVoltsDialog(context, None)
    assert proposal_of(qtbot, dialog).project is None
    dialog.table.paste("100 RPM - 7 Volts\n300 RPM - 21 Volts")
    assert proposal_of(qtbot, dialog).project.generator.volts_per_rpm == pytest.approx(0.07)
    dialog.reject()


def test_an_alternator_is_designed_rewired_and_corrected_by_a_test_coil(window, qtbot, settle):
    window.tabs.show_topic("generator")
    editor, document = window.tabs.editor("generator"), window.context.document
    dialog = design_dialog(window.context, None)
    dialog.store.set_values({"coil_shape": "keyhole", "most_magnets": 24})
    document.edit(proposal_of(qtbot, dialog).project, "Design")
    dialog.reject()
    designed = settle(window).machine.generator.alternator
    assert editor.shape_box.currentData() == designed.coil_shape == "keyhole"
    assert editor.coil_button.isVisible() and not editor.fit_button.isVisible()

    editor.wire_box.setCurrentIndex(editor.wire_box.findText("Wire of 0.8 mm"))
    editor.wire_box.activated.emit(0)
    rewired = settle(window).machine.generator.alternator
    assert rewired.wire.diameter_m == 0.0008 < designed.wire.diameter_m
    assert rewired.coil_ohm > designed.coil_ohm
    window.menus.actions["undo"].trigger()

    dialog = coil_dialog(window.context, None)
    assert proposal_of(qtbot, dialog).project is None
    dialog.store.set_values({"volts": 0.8 * 60 * designed.coil_rms_per_rpm})
    turns = proposal_of(qtbot, dialog).project.generator.turns
    assert turns == pytest.approx(designed.spec.turns / 0.8, abs=1)
    dialog.reject()


def test_a_motor_that_is_too_slow_is_told_so(context, qtbot):
    context.document.edit(load_example("wooden-2.4"), "Open")
    dialog = motor_dialog(context, None)
    dialog.store.set_values({"volts": 2.0, "shorted_a": 4.0})
    proposal = proposal_of(qtbot, dialog)
    assert "never charges" in english(proposal.summary) and "gear ratio" in dialog.message.text()
    assert proposal.project.generator.phase_inductance_h > 0
    dialog.reject()


def test_match_dialog_follows_the_battery_voltage(context, qtbot):
    dialog = match_dialog(context, None)
    dialog.store.set_values({"voltage_v": 48.0})
    assert proposal_of(qtbot, dialog).project.generator.battery_voltage_v == 48
    dialog.reject()


def test_new_design_asks_for_energy_or_diameter(context, qtbot):
    dialog = NewDesignDialog(context, None)
    assert dialog.form.rows["diameter_m"].box.isHidden()
    dialog.store.set_values({"size_by": "diameter", "diameter_m": 1.8})
    assert dialog.form.rows["kwh_per_day"].box.isHidden()
    qtbot.waitUntil(dialog.apply_button.isEnabled, timeout=120_000)
    project = dialog.proposal.project
    assert project.generator.kind == "axial_flux"
    assert project.rotor.radius_m == 0.9
    assert project.head and project.generator and project.site
    dialog.reject()
