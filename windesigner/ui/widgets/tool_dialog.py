"""A dialog that takes a few answers, previews a change and applies it as one undo step."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Self

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from windesigner.jobs import Job
from windesigner.model.fields import Part
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import Text, lines, msg
from windesigner.ui.context import Context
from windesigner.ui.document import Store
from windesigner.ui.language import tr
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.field_row import Choices
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import MessageLabel, hint, plain_label
from windesigner.ui.widgets.layout import OrderedDialog, scrolling
from windesigner.ui.widgets.table_view import TableView
from windesigner.views.chart import Chart
from windesigner.views.drawing import Drawing
from windesigner.views.table import Table

_APPLY = msg("Apply")


@dataclass(frozen=True, eq=False)
class Proposal:
    """What a tool would do. With no project there is nothing to apply."""

    project: Project | None
    summary: Text = ""
    pictures: tuple[Chart | Drawing, ...] = ()  # four at most
    tables: tuple[Table, ...] = ()
    warnings: tuple[Notice, ...] = ()
    then: Callable[[Job], Self] | None = None  # slower work, whose proposal replaces this one


class ToolDialog(OrderedDialog):
    """Runs `propose(project, parameters, job)` on the worker and shows what it gives.

    It runs after every change, or with a `start_text` when that button is pressed. An
    `InputError` from it is shown. More widgets can be added to `side`, under the form.
    """

    def __init__(
        self,
        context: Context,
        parent: QWidget | None,
        title: Text,
        parameters: Part,
        propose: Callable[[Project, Any, Job], Proposal],
        *,
        intro: Text = "",
        start_text: Text = "",
        apply_text: Text = _APPLY,
        choices: Mapping[str, Choices] | None = None,
    ) -> None:
        super().__init__(parent)
        say = context.units.say
        self.setWindowTitle(say(title))
        self._title, self._intro = title, intro
        self.context, self._propose, self._live = context, propose, not start_text
        self.store = Store(parameters, self)
        self.proposal: Proposal | None = None  # only ever that of the present answers
        self._shown: Proposal | None = None  # stays in sight, greyed, until the next comes
        self._failure: Text = ""
        self._job: Job | None = None
        self._pictures: list[ChartView | DrawingView] = []
        self._drawings: dict[int, Drawing] = {}
        self._tables: list[tuple[TableView, QLabel]] = []

        # Charts are drawn one at a time, so that no turn of the event loop is long.
        self._undrawn: list[tuple[ChartView, Chart]] = []
        self._chart_timer = QTimer(self, singleShot=True, interval=20)
        self._chart_timer.timeout.connect(self._draw_next_chart)

        self.form = Form(context, "", store=self.store, choices=choices)
        side, self.side = scrolling()
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 54)
        self._intro_label = hint(say(intro))
        self.side.addWidget(self._intro_label)
        self.side.addWidget(self.form)
        self.summary, self.message = plain_label(), MessageLabel()
        self._grid, self._tabs = QGridLayout(), QTabWidget()
        self._tabs.setDocumentMode(True)
        self._tabs.hide()
        preview = QVBoxLayout()
        preview.addWidget(self.summary)
        preview.addWidget(self.message)
        preview.addLayout(self._grid, 300)
        preview.addWidget(self._tabs, 200)
        preview.addStretch(1)
        middle = QHBoxLayout()
        middle.addWidget(side)
        middle.addLayout(preview, 1)

        self.start_button, self.stop_button = QPushButton(say(start_text)), QPushButton(tr("Stop"))
        self.start_button.clicked.connect(self.start)
        self.stop_button.clicked.connect(self._drop)
        self.progress, self._progress_text = QProgressBar(), plain_label(wrap=False)
        self.progress.setFixedWidth(160)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = buttons.addButton(
            say(apply_text), QDialogButtonBox.ButtonRole.AcceptRole
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        if not apply_text:
            buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
            self.apply_button.hide()
        bottom = QHBoxLayout()
        for widget in (self.start_button, self.stop_button, self.progress, self._progress_text):
            bottom.addWidget(widget)
        bottom.addWidget(buttons, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(middle, 1)
        layout.addLayout(bottom)
        self.resize(1120, 640)
        context.display_changed.connect(self._say_again)
        self.store.changed.connect(self.answers_changed)
        self.answers_changed()

    def run(self) -> Project | None:
        """Show the dialog and give the project that was accepted, without applying it."""
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return self.proposal.project if accepted and self.proposal else None

    def run_and_apply(self) -> None:
        """Show the dialog, and make what was accepted one undo step."""
        if project := self.run():
            self.context.document.edit(project, self._title)

    def answers_changed(self) -> None:
        """Put the preview out of date; call it when a widget added to `side` changes."""
        self.proposal = None
        self._drop()
        if self._live:
            self.start()

    def start(self) -> None:
        if not (self._live or self._commit()):
            return
        self.proposal = None
        self._drop()
        project, parameters, propose = self.context.project, self.store.root, self._propose
        self._run(lambda job: propose(project, parameters, job))

    def _run(self, work: Callable[[Job], Proposal]) -> None:
        self._job = self.context.jobs.start(work, self._show, self._fail, self._advance)
        self.progress.setRange(0, 0)
        self._update_state()

    def _commit(self) -> bool:
        """Store whatever is half-typed; False if a field refuses it."""
        return all([form.commit() for form in self.findChildren(Form)])  # noqa: C419

    def accept(self) -> None:
        if self._commit() and self.proposal and self.proposal.project:
            super().accept()

    def done(self, result: int) -> None:
        self._live = False
        self.store.blockSignals(True)
        self._drop()
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):  # Enter only ends a field
            super().keyPressEvent(event)

    def _drop(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = None
        self._update_state()

    def _update_state(self) -> None:
        running, current = self._job is not None, self.proposal is not None
        self.start_button.setVisible(not running and bool(self.start_button.text()))
        self.stop_button.setVisible(running and bool(self.start_button.text()))
        self.progress.setVisible(running)
        self._progress_text.setText("")
        self.apply_button.setEnabled(bool(self.proposal and self.proposal.project))
        self.summary.setEnabled(current)
        self._tabs.setEnabled(current)
        if not current:
            self._undrawn = []
            for picture in self._pictures:
                if isinstance(picture, ChartView):
                    picture.set_stale(True)

    def _advance(self, fraction: float, text: Text) -> None:
        self.progress.setRange(0, 100 if fraction > 0 else 0)  # 0 says only that it is working
        self.progress.setValue(round(100 * fraction))
        self._progress_text.setText(self.context.units.say(text))

    def _fail(self, message: Text) -> None:
        self._failure = message
        self._drop()
        self.message.say(self.context.units.say(message))

    def _say_again(self) -> None:
        say = self.context.units.say
        self._intro_label.setText(say(self._intro))
        if self._shown:
            self._put_into_words(self._shown)
        if self._failure:
            self.message.say(say(self._failure))

    def _put_into_words(self, proposal: Proposal) -> None:
        say, warnings = self.context.units.say, proposal.warnings
        self.summary.setText(say(proposal.summary))
        grave = any(notice.severity == "error" or notice.danger for notice in warnings)
        self.message.say(say(lines(*(n.text for n in warnings))), "error" if grave else "warning")
        self._show_tables(proposal.tables)

    def _show(self, proposal: Proposal) -> None:
        self.proposal = self._shown = proposal
        self._failure = ""
        self.show_pictures(proposal.pictures)
        self._put_into_words(proposal)
        self._drop()
        if proposal.then:
            self._run(proposal.then)

    def _draw_next_chart(self) -> None:
        if self._undrawn:
            view, chart = self._undrawn.pop(0)
            view.show_chart(chart)
            view.set_stale(False)
            self._chart_timer.start()

    def show_pictures(self, pictures: tuple[Chart | Drawing, ...]) -> None:
        wanted = [isinstance(picture, Chart) for picture in pictures]
        self._drawings = {i: p for i, p in enumerate(pictures) if isinstance(p, Drawing)}
        if wanted != [isinstance(view, ChartView) for view in self._pictures]:
            for old in self._pictures:
                old.hide()
                old.deleteLater()
            self._pictures = [self._new_view(i, is_chart) for i, is_chart in enumerate(wanted)]
            for index, view in enumerate(self._pictures):
                alone = index == len(pictures) - 1 and index % 2 == 0
                self._grid.addWidget(view, index // 2, index % 2, 1, 2 if alone else 1)
                self._grid.setColumnStretch(index % 2, 1)
        self._undrawn = []
        for view, picture in zip(self._pictures, pictures, strict=True):
            if isinstance(view, DrawingView):
                view.refresh()
            elif isinstance(picture, Chart):
                self._undrawn.append((view, picture))
        self._chart_timer.start()

    def _new_view(self, index: int, is_chart: bool) -> ChartView | DrawingView:
        if is_chart:
            return ChartView(self.context)
        return DrawingView(self.context, lambda: self._drawings.get(index))

    def _show_tables(self, tables: tuple[Table, ...]) -> None:
        while len(self._tables) < len(tables):
            page, view, note = QWidget(), TableView(self.context), hint()
            layout = QVBoxLayout(page)
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(view)
            layout.addWidget(note)
            self._tables.append((view, note))
            self._tabs.addTab(page, "")
        for index, (view, note) in enumerate(self._tables):
            self._tabs.setTabVisible(index, index < len(tables))
            if index < len(tables):
                view.show_table(tables[index])
                note.setText(self.context.units.say(tables[index].note))
                self._tabs.setTabText(
                    index, self.context.units.say(tables[index].title).replace("&", "&&")
                )
        self._tabs.setVisible(bool(tables))
