"""The import preview and the exports, driven as a user would."""

import numpy as np
import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from tests.analysis.site.logs import FACTOR, design, rows
from tests.files.importing import test_dirty_logs as dirty
from tests.files.importing.helpers import POINTS, POLAR, X, find, lines
from tests.files.importing.test_wind import FILES
from windesigner.files.importers.inspect import inspect_file
from windesigner.text.units import english
from windesigner.ui.importing import actions
from windesigner.ui.importing.dialog import ImportDialog
from windesigner.ui.importing.preview import preview
from windesigner.ui.tools.compare_log import open_comparison
from windesigner.ui.widgets import saving
from windesigner.ui.widgets.labels import MessageLabel
from windesigner.ui.widgets.tool_dialog import ToolDialog


@pytest.fixture
def in_dialog(qtbot, monkeypatch):
    """Runs steps in the next dialog, each after the reading has settled, then presses Import."""

    def plan(*steps):
        def run(dialog):
            dialog.show()
            for step in (*steps, lambda _: None):
                qtbot.waitUntil(lambda: dialog.reading is not None, timeout=30_000)
                step(dialog)
            qtbot.mouseClick(dialog.import_button, Qt.MouseButton.LeftButton)
            if dialog.isVisible():
                dialog.reject()
            return dialog.result()

        monkeypatch.setattr(ImportDialog, "exec", run)

    return plan


@pytest.fixture
def answer(qtbot):
    def step(key, text):
        def give(dialog):
            box = dialog.findChild(QWidget, key)
            assert box.isVisible()
            if hasattr(box, "findText"):
                box.activated.emit(box.findText(text))
            else:
                qtbot.keyClicks(box, text)
            assert not dialog.import_button.isEnabled()

        return give

    return step


def test_a_polar_asks_its_reynolds_number_and_is_one_undo_step(window, in_dialog, answer, tmp_path):
    context, before = window.context, window.context.project
    path = tmp_path / "My foil.csv"
    path.write_text("alpha,cl,cd\n" + lines([*POLAR, (14, 0.1, 0)]), "utf-8")

    def look(dialog):
        assert not dialog.import_button.isEnabled()
        assert dialog.charts[0].chart.series[0].y.tolist() == [row[1] for row in POLAR]
        assert [dialog.tabs.tabText(i) for i in (0, 1)] == ["Rows read: 5", "Left out: 1"]
        assert dialog.tables[1].text_model.cells == [
            ("7", "Cd is 0, so the solution failed", "14,0.1,0")
        ]

    in_dialog(look, answer("reynolds:0", "150000"))
    window.menus.import_file(path)
    assert context.project.airfoil("My foil").polars[0].reynolds == 150_000
    assert context.selection.airfoil == "My foil"
    context.document.undo()
    assert context.project == before


def test_a_blade_with_hub_radius_and_airfoil(context, in_dialog, answer, settle):
    in_dialog(answer("hub_radius", "200"), answer("airfoil:", "Clark Y"))
    actions.import_text(context, None, "span (m)\tchord (m)\ttwist\n0\t0,2\t20\n1\t0,1\t2\n")
    rotor = context.project.rotor
    assert (rotor.radius_m, rotor.blade.stations[0].airfoil) == (1.2, "Clark Y")
    assert settle(context).curves.cp.max() > 0.2


def test_wind_goes_to_the_site(context, in_dialog, answer):
    in_dialog(answer("height", "12,5"))
    actions.import_text(context, None, FILES["iso"])
    assert (context.project.site.kind, context.project.site.measured_height_m) == ("series", 12.5)


def test_an_outline_goes_on_to_its_polars(context, in_dialog, monkeypatch):
    offered = []
    opener = "windesigner.ui.tools.compute_polars.open_compute_polars"
    monkeypatch.setattr(opener, lambda _context, _parent, name: offered.append(name))
    in_dialog()
    actions.import_text(context, None, "Mine\n" + lines(POINTS, " "))
    assert list(context.project.airfoil("Mine").outline.x) == X
    assert offered == ["Mine"]


def test_lift_alone_cannot_be_imported(context, in_dialog):
    said = []
    in_dialog(lambda dialog: said.append(dialog.problem.text()))
    actions.import_text(context, None, "Re = 1e5\nalpha,cl,cm\n" + lines(POLAR))
    assert "no drag" in said[0]
    assert context.document.undo_label is None


def test_a_question_that_stops_the_reading_gives_its_reason_once(context, in_dialog, answer):
    def look(dialog):
        said = [each.text() for each in dialog.findChildren(MessageLabel) if each.isVisible()]
        assert said == ["No column is headed “Cd”."]

    in_dialog(look, answer("column:Cd", "Widerst."))
    actions.import_text(
        context, None, "Airfoil: Mine\nRe = 1e5\nalpha,cl,Widerst.\n" + lines(POLAR)
    )
    assert list(context.project.airfoil("Mine").polars[0].cd) == [row[2] for row in POLAR]


def test_export_adds_a_suffix_and_asks_before_replacing(context, tmp_path, monkeypatch):
    chosen = (str(tmp_path / "blade 2.02"), "AeroDyn 15 blade (*.dat)")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: chosen)
    monkeypatch.setattr(saving, "may_replace", lambda *_: False)
    actions.export_blade(context, None)
    written = tmp_path / "blade 2.02.dat"
    assert inspect_file(written)["r_m"][-1] == context.project.rotor.radius_m
    written.write_text("mine", "utf-8")
    actions.export_blade(context, None)
    assert written.read_text("utf-8") == "mine"


def drop(widget, data):
    what = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
    QApplication.sendEvent(widget, QDragEnterEvent(QPoint(5, 5), *what))
    QApplication.sendEvent(widget, QDropEvent(QPointF(5, 5), *what))


@pytest.mark.filterwarnings("ignore:Function. .QDragEnterEvent")
def test_export_drop_and_clipboard_in_the_window(window, in_dialog, qtbot, user, tmp_path):
    document, actions_of = window.context.document, window.menus.actions
    radius = document.project.rotor.radius_m
    user.path = tmp_path / "my blade.csv"
    actions_of["export_blade"].trigger()

    in_dialog()
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(user.path)])
    drop(window, data)
    qtbot.waitUntil(lambda: english(document.undo_label or "") == "Import blade", timeout=30_000)
    assert document.project.rotor.radius_m == radius

    QApplication.clipboard().setText("Airfoil: Mine\nRe = 1e5\nalpha,cl,cd\n" + lines(POLAR))
    actions_of["import_clipboard"].trigger()
    assert document.project.airfoil("Mine").polars[0].reynolds == 1e5


def test_no_two_named_polars_share_a_colour():
    rows = [(number * 1e5, *row) for number in range(1, 10) for row in POLAR]
    chart = preview(find("re,alpha,cl,cd\n" + lines(rows))).charts[0]
    named = {each.colour: english(each.label) for each in chart.series if each.in_legend}
    assert [named[0], named[6]] == ["Re 100,000", "Re 900,000"]
    assert sum(each.colour in named for each in chart.series) == 7
    assert "2 more" in english(chart.note)


def test_a_log_is_imported_and_fitted_in_one_undo_step_each(
    context, qtbot, monkeypatch, tmp_path, in_dialog
):
    context.document.edit(design(), "Open")
    path = tmp_path / "log.csv"
    path.write_text(
        "wind (m/s),power (W),rpm\n" + lines(rows({FACTOR: 1.4}, count=1500).T), "utf-8"
    )
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))

    def run(dialog):
        dialog.show()
        qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=30_000)
        assert "furls late" in dialog.message.text() and not dialog.apply_button.isEnabled()
        assert {each.style for each in dialog.proposal.pictures[-1].series} >= {"band", "points"}
        dialog.form.rows["factor"].box.click()
        qtbot.waitUntil(lambda: dialog.proposal is not None, timeout=60_000)
        assert "±" in dialog.summary.text() and "furls late" not in dialog.message.text()
        qtbot.mouseClick(dialog.apply_button, Qt.MouseButton.LeftButton)
        return dialog.result()

    monkeypatch.setattr(ToolDialog, "exec", run)
    in_dialog()
    open_comparison(context, None)
    assert context.project.head.self_orienting_factor == pytest.approx(1.4, abs=0.07)
    context.document.undo()
    assert context.project.head == design().head and context.project.log
    context.document.undo()
    assert context.project == design()


def test_a_dead_anemometer_is_plotted_and_can_be_put_back(context, in_dialog, answer):
    wind = dirty.changed(dirty.WIND, 300, 500, 0)

    def left_out(dialog):
        kept, out = dialog.charts[0].chart.series
        assert np.nanmax(out.y) == 0 and np.isnan(kept.y[80:195]).all()
        assert dialog.tabs.tabText(1) == "Left out: 500"

    def put_back(dialog):
        assert len(dialog.charts[0].chart.series) == 1
        assert dialog.reading.findings.data.mean_m_s == pytest.approx(wind.mean())

    in_dialog(left_out, answer("stuck_wind", "Keep them"), put_back)
    before = context.project
    actions.import_text(context, None, dirty.table({"wind 10 m (m/s)": wind}))
    assert context.project.site != before.site


def test_the_columns_of_a_log_are_assigned_by_hand(context, in_dialog, answer):
    context.document.edit(design(), "Open")
    columns = {"wind (m/s)": dirty.WIND, "power (W)": 2 * dirty.WATTS, "ch3": dirty.WATTS}

    def unfold(dialog):
        assert not dialog.findChild(QWidget, "power").isVisible()
        dialog.questions.by_hand.click()

    in_dialog(answer("kind", "A machine's log of wind and power"), unfold, answer("power", "ch3"))
    actions.import_text(context, None, dirty.table(columns))
    log = context.project.log
    assert np.dot(log.power_w, log.time_shares) == pytest.approx(dirty.WATTS.mean(), rel=1e-4)
