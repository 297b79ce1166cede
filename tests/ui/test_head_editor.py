"""The Head & vane tab, driven in the real window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from tests.head_cases import example
from windesigner.model.paths import with_value
from windesigner.text.units import english
from windesigner.ui.tools.size_head import sizing_dialog
from windesigner.views.drawing import Angle, Arrow


@pytest.fixture
def editor(window):
    window.tabs.show_topic("head")
    return window.tabs.editor("head")


def choose(box, key):
    box.setCurrentIndex(box.findData(key))
    box.activated.emit(box.currentIndex())


def drawn_angle(view, symbol):
    arc = next(
        i for i in view.drawing.items if isinstance(i, Angle) and english(i.symbol) == symbol
    )
    return arc.end_deg - arc.start_deg


def test_a_thinner_vane_and_the_slider_move_curves_and_drawings(window, editor, qtbot, settle):
    editor.slider.bar.setValue(150)
    before = settle(window).furling.rated_wind_m_s
    assert drawn_angle(editor.top_view, "δ") == pytest.approx(60, abs=0.5)
    assert drawn_angle(editor.side_view, "θ") == pytest.approx(90 - 14.7, abs=0.5)

    box = window.findChild(QWidget, "head.vane_thickness_m")
    box.setFocus()
    box.selectAll()
    qtbot.keyClicks(box, "4")
    qtbot.keyClick(box, Qt.Key.Key_Return)
    forces = [i for i in editor.top_view.drawing.items if isinstance(i, Arrow) and i.quantity]
    assert not forces, "the forces of the earlier vane must not be shown as current"
    assert settle(window).furling.rated_wind_m_s == pytest.approx(before * 2 / 3, rel=0.002)
    assert drawn_angle(editor.top_view, "δ") > 65
    assert window.plots.docks[0].view.chart.key == "head.yaw"
    assert editor.sheet.boxes[1].currentText() == "4 mm"

    editor.slider.dimensions.setChecked(True)
    assert drawn_angle(editor.top_view, "φ₁") == 45


def test_stock_lists_and_the_own_curve(window, editor, settle):
    choose(editor.sheet.boxes[0], "aluminium")
    choose(editor.pipes.boxes[1], '1½"')
    head = window.context.project.head
    assert (head.vane_density_kg_m3, head.vane_thickness_m) == (2700, 0.002)
    assert head.arm[1].diameter_m == 0.0483

    calculated = settle(window).furling
    editor.copy_button.click()
    assert window.tabs.reveal("head.use_estimate") is not False
    window.findChild(QWidget, "head.use_estimate").click()
    own = settle(window).furling
    assert own.follows_estimate and "Your own curve" in editor.summary.text()
    assert own.rated_wind_m_s == pytest.approx(calculated.rated_wind_m_s, abs=0.05)


def test_a_head_is_switched_removed_and_added_to_suit_the_rotor(window, editor, settle):
    original = window.context.project.head
    choose(editor.kind.box, "hinged_tail")
    results = settle(window)
    assert results.furling.rated_wind_m_s == pytest.approx(8.6, abs=0.1)
    assert not [notice for notice in results.warnings if notice.severity == "error"]
    assert editor.reveal("head.hinge_tilt_deg")
    choose(editor.kind.box, "")
    assert settle(window).furling is None and editor.top_view.drawing is None
    choose(editor.kind.box, "side_vane")
    assert window.context.project.head == original

    window.context.document.open(with_value(example("virya-1.8d"), "head", None))
    choose(editor.kind.box, "side_vane")
    assert window.context.project.head.rotor_offset_m == pytest.approx(0.48 * 0.9 / 2.1, abs=0.001)
    window.context.document.open(example("sandia-17m"))
    assert "Darrieus" in editor.top_view.empty_text and not editor.size_button.isVisible()


def test_the_sizing_dialog_previews_and_explains_a_refusal(window, qtbot):
    dialog = sizing_dialog(window.context, window)
    dialog.store.set_values({"rated_wind_m_s": 10.0, "yaw_deg": 39.0, "keep_dimensions": True})
    qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=30_000)
    assert dialog.proposal.project.head.vane_thickness_m in (0.009, 0.010)
    assert "plywood" in dialog.summary.text() and dialog.apply_button.isEnabled()

    window.context.document.set_value("head.eccentricity_m", 0.02)
    dialog.answers_changed()
    qtbot.waitUntil(lambda: "No weight" in dialog.message.text(), timeout=30_000)
    assert not dialog.apply_button.isEnabled()
    dialog.reject()


def test_with_dimensions_one_view_has_the_whole_width_and_follows_the_focus(window, editor, qtbot):
    shared_width = editor.side_view.width()
    editor.slider.dimensions.click()
    qtbot.waitUntil(lambda: editor.side_view.width() > 2 * shared_width)
    assert not editor.top_view.isVisible()
    editor.reveal("head.eccentricity_m")
    qtbot.waitUntil(lambda: editor.top_view.isVisible() and not editor.side_view.isVisible())
    editor.slider.bar.setValue(120)
    assert editor.top_view.isVisible() and editor.side_view.isVisible()


def test_a_fixed_tail_is_sized_drawn_and_said_to_protect_nothing(window, editor, settle):
    choose(editor.kind.box, "fixed_tail")
    results = settle(window)
    assert any(n.code == "fixed_tail_no_protection" and n.danger for n in results.warnings)
    assert "does not furl" in editor.summary.text() and not editor.copy_button.isVisible()
    assert drawn_angle(editor.top_view, "δ") == pytest.approx(0, abs=1e-6)
    choose(editor.pipes.boxes[0], '2"')
    assert window.context.project.head.boom_wall_m == 0.0036
