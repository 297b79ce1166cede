"""What the Export and Print dialogs share: a list of outputs, their settings and a preview."""

from collections.abc import Callable, Collection
from typing import TypeVar

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QProgressBar,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from windesigner.analysis.assembly import check_assembly
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.text.message import Text, msg, sentences
from windesigner.ui.context import Context
from windesigner.ui.exporting.preview import Preview
from windesigner.ui.language import tr
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import MessageLabel, hint, plain_label, tooltip
from windesigner.ui.widgets.layout import OrderedDialog, button, scrolling, side_by_side
from windesigner.workshop.outputs import Output, Outputs, outputs_of
from windesigner.workshop.pages.paper import PAPERS, Paper
from windesigner.workshop.report.cover import caution

T = TypeVar("T")

_KEY = Qt.ItemDataRole.UserRole
_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}
_GROUPS = {
    "PDF": msg("To read and to print (PDF)"),
    "DXF": msg("For cutting and CAD (DXF)"),
    "STL": msg("For 3D printing and milling (STL)"),
    "GLB": msg("The assembly, piece by piece (GLB)"),
    "JSON": msg("For other programs (JSON)"),
    "CSV": msg("For a spreadsheet (CSV)"),
}
_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


class OutputsDialog(OrderedDialog):
    """Offers the outputs of current results only, and follows the design as it changes.

    A subclass adds to `bottom`, and does its work in `deliver`.
    """

    def __init__(
        self, context: Context, parent: QWidget | None, verb: str, kinds: Collection[str]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(verb)
        self.context, self._kinds = context, kinds
        self.outputs: Outputs | None = None  # only ever those of the present design
        self._listed: Results | None = None  # as they were before their solids were checked
        self._listing: Job | None = None
        self._delivery: Job | None = None
        self.items: dict[str, QTreeWidgetItem] = {}

        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setAccessibleName(tr("Outputs"))
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.tree.currentItemChanged.connect(self._show_current)
        self.tree.itemChanged.connect(self._update_state)
        self.paper_box = ChoiceBox()
        self.paper_box.setAccessibleName(tr("Paper"))
        letter = QLocale().territory() in _LETTER_COUNTRIES and QLocale().name() != "C"
        letter = letter or context.units.system == "inch"
        # not translated: the names of paper sizes
        self.paper_box.offer({name: name for name in PAPERS}, "Letter" if letter else "A4")
        self.paper_box.activated.connect(self._list_outputs)
        self.form = Form(context, "workshop")
        settings, settings_body = scrolling()
        settings_body.addWidget(hint(tr("These are saved with the design.")))
        settings_body.addWidget(self.form)
        remarks, remarks_body = scrolling()
        self.remarks = plain_label()
        remarks_body.addWidget(self.remarks)
        self._tabs = QTabWidget()
        self._tabs.addTab(remarks, tr("Left out or assumed"))
        self._tabs.addTab(settings, tr("Stock and settings"))
        self._side = QWidget()
        self._side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 54)
        side = QVBoxLayout(self._side)
        side.setContentsMargins(0, 0, 0, 0)
        side.addWidget(self.tree, 3)
        side.addWidget(side_by_side(plain_label(tr("Paper")), self.paper_box))
        side.addWidget(self._tabs, 2)

        self.preview, self.message = Preview(context), MessageLabel()
        middle = QHBoxLayout()
        middle.addWidget(self._side)
        middle.addWidget(self.preview, 1)
        self.bottom = QHBoxLayout()
        self._progress = QProgressBar()
        self._progress.setFixedWidth(140)
        self._stop = button(tr("Stop"), "", self._stop_delivery)
        self.go_button = button(verb, "", self._go)
        row = QHBoxLayout()
        row.addLayout(self.bottom, 1)
        close = button(tr("Close"), "", self.reject)
        for widget in (self._progress, self._stop, self.go_button, close):
            row.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.addLayout(middle, 1)
        layout.addWidget(self.message)
        layout.addLayout(row)
        self.resize(1120, 680)
        context.results_changed.connect(self._follow_results)
        context.display_changed.connect(self._list_outputs)
        self._list_outputs()

    @property
    def paper(self) -> Paper:
        paper: Paper = self.paper_box.currentData()
        return paper

    def run(self) -> None:
        self.exec()
        self.deleteLater()

    def chosen(self) -> list[Output]:
        """The outputs that are ticked."""
        ticked = {key for key, item in self.items.items() if item.checkState(0) == _TICKS[True]}
        return [each for each in self.outputs.files if each.key in ticked] if self.outputs else []

    def ticked_at_first(self, output: Output) -> bool:
        return True

    def go_words(self, count: int) -> str:
        """For the button, while so many outputs are ticked."""
        raise NotImplementedError

    def deliver(self, outputs: Outputs, chosen: list[Output]) -> None:
        raise NotImplementedError

    def start_delivery(self, work: Callable[[Job], T], on_done: Callable[[T], None]) -> None:
        """Do the work on the worker, with progress and a button to stop it."""

        def finish(result: T) -> None:
            self._end_delivery("")
            on_done(result)

        self._progress.setValue(0)
        self._delivery = self.context.jobs.start(work, finish, self._end_delivery, self._advance)
        self._update_state()

    def done(self, result: int) -> None:
        self.context.results_changed.disconnect(self._follow_results)
        self.context.display_changed.disconnect(self._list_outputs)
        for job in filter(None, (self._listing, self._delivery)):
            job.cancel()
        self.preview.show_text("")
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):  # Enter only ends a field
            super().keyPressEvent(event)

    def _go(self) -> None:
        # Storing a half-typed field puts the outputs out of date, so they are looked at after it.
        if self.form.commit() and self.outputs:
            self.deliver(self.outputs, self.chosen())

    def _follow_results(self) -> None:
        if self.outputs is None or self._listed is not self.context.whole_results:
            self._list_outputs()

    def _list_outputs(self) -> None:
        if self._listing:
            self._listing.cancel()
        self.outputs = None
        results, paper, units = self.context.whole_results, self.paper, self.context.units
        outcome, self._listed = self.context.outcome, results
        self.message.say("")
        self.preview.show_text(tr("Calculating…"))
        if results:
            self._listing = self.context.jobs.start(
                lambda job: outputs_of(check_assembly(results, job), paper, units),
                self._take,
                self._fail,
            )
        elif outcome and self.context.is_current and not outcome.results:
            self._fail(sentences(*(notice.explanation for notice in outcome.warnings)))
        self._update_state()

    def _fail(self, reason: Text) -> None:
        self.preview.show_text(tr("Nothing can be made of this design."))
        self.message.say(self.context.units.say(reason))

    def _take(self, outputs: Outputs) -> None:
        current, say = self.tree.currentItem(), self.context.units.say
        current_key = current.data(0, _KEY) if current else None
        ticks = {key: item.checkState(0) for key, item in self.items.items()}
        self.items = {}
        self.tree.clear()
        for kind in self._kinds:
            if files := [each for each in outputs.files if each.kind == kind]:
                group = QTreeWidgetItem(self.tree, [say(_GROUPS[kind])])
                group.setFlags(group.flags() | Qt.ItemFlag.ItemIsAutoTristate)
                group.setExpanded(True)
            for output in files:
                item = self.items[output.key] = QTreeWidgetItem(group, [say(output.title)])
                item.setData(0, _KEY, output.key)
                item.setToolTip(0, tooltip(outputs.file_name(output)))
                first = _TICKS[self.ticked_at_first(output)]
                item.setCheckState(0, ticks.get(output.key, first))
        self.outputs = outputs
        self.form.set_hidden(outputs.unused_settings)
        self.remarks.setText("\n\n".join(map(say, outputs.remarks)) or tr("Nothing."))
        self._tabs.setTabText(0, tr("Left out or assumed ({count})", count=len(outputs.remarks)))
        self.message.say(say(caution(outputs.results)))
        self.tree.setCurrentItem(self.items.get(current_key or "", next(iter(self.items.values()))))
        self._update_state()

    def _show_current(self) -> None:
        if self.outputs and (item := self.tree.currentItem()):
            for output in self.outputs.files:
                if output.key == item.data(0, _KEY):
                    self.preview.show_output(output, self.outputs.file_name(output))

    def _update_state(self) -> None:
        busy = self._delivery is not None
        self._progress.setVisible(busy)
        self._stop.setVisible(busy)
        self._side.setEnabled(not busy)
        count = len(self.chosen())
        self.go_button.setEnabled(not busy and count > 0)
        self.go_button.setText(self.go_words(count) if count else self.windowTitle())

    def _advance(self, fraction: float, text: Text) -> None:
        self._progress.setValue(round(100 * fraction))
        self._stop.setEnabled(fraction < 1)
        self.message.say(self.context.units.say(text), "info")

    def _stop_delivery(self) -> None:
        if self._delivery:
            self._delivery.cancel()
        self._end_delivery(msg("Stopped."))

    def _end_delivery(self, message: Text) -> None:
        self._delivery = None
        self.message.say(self.context.units.say(message))
        self._update_state()
