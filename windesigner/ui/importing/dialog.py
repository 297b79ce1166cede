"""The import preview: what was read, what was left out, and what is still to be asked."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QHBoxLayout,
    QProgressBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from windesigner.files.importers.apply import Change, apply_findings
from windesigner.files.importers.findings import Answers, Findings
from windesigner.files.importers.source import Source, read_source
from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.text.message import Text, msg, plural
from windesigner.ui.context import Context
from windesigner.ui.importing.preview import Preview, preview
from windesigner.ui.importing.questions import Questions, sentence
from windesigner.ui.language import tr
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.ui.widgets.labels import MessageLabel, heading, plain_label
from windesigner.ui.widgets.layout import OrderedDialog, scrolling
from windesigner.ui.widgets.table_view import TableView

Opener = Callable[[Job], Source]

_TYPING_PAUSE_MS = 250
# Answers about one sheet or one kind of table say nothing about another.
_FRESH_START = ("sheet", "kind")


@dataclass(frozen=True, eq=False)
class Reading:
    source: Source
    findings: Findings
    change: Change | None
    preview: Preview


def _read(opener: Opener, answers: Answers, project: Project, job: Job) -> Reading:
    source = opener(job)
    findings = read_source(source, answers, job, take_hints=True, project=project)
    change = apply_findings(project, findings)
    return Reading(source, findings, change, preview(findings))


class ImportDialog(OrderedDialog):
    """Reads on the worker, and again after each answer. Nothing changes until it is accepted.

    `name` is that of the file, and empty for pasted text.
    """

    def __init__(
        self, context: Context, parent: QWidget | None, name: str, opener: Opener, kind: str = ""
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import {name}", name=name) if name else tr("Import pasted text"))
        self._name = name or tr("Pasted text")
        self._context, self._opener = context, opener
        self._answers: dict[str, str | float] = {"kind": kind} if kind else {}
        self._job: Job | None = None
        self.reading: Reading | None = None  # only ever that of the present answers
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._start)

        self.summary, self.problem, self.notes = heading(""), MessageLabel(), MessageLabel()
        self.summary.setWordWrap(True)
        self.questions, self.outcome = Questions(context.units), plain_label()
        self.questions.answered.connect(self._answer)
        side, column = scrolling()
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 46)
        for widget in (self.problem, self.questions, self.notes, self.outcome):
            column.addWidget(widget)

        self.charts = (ChartView(context), ChartView(context))
        self.tables = [TableView(context) for _ in range(3)]
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        for table in self.tables:
            self.tabs.addTab(table, "")
        self._plots = QWidget()
        plots = QHBoxLayout(self._plots)
        plots.setContentsMargins(0, 0, 0, 0)
        for chart in self.charts:
            plots.addWidget(chart, 1)
        shown = QVBoxLayout()
        shown.addWidget(self._plots, 5)
        shown.addWidget(self.tabs, 4)
        middle = QHBoxLayout()
        middle.addWidget(side)
        middle.addLayout(shown, 1)
        middle.addStretch(0)

        layout = QVBoxLayout(self)
        layout.addWidget(self.summary)
        layout.addLayout(middle, 1)
        layout.addLayout(self._bottom_row())
        self.resize(1120, 640)
        self._show_preview(Preview((), ()))
        self._start()

    def accept(self) -> None:
        if self.reading and self.reading.change:
            super().accept()

    def done(self, result: int) -> None:
        self._cancel()
        super().done(result)

    def _bottom_row(self) -> QHBoxLayout:
        self.progress, self._status = QProgressBar(), plain_label(wrap=False)
        self.progress.setFixedWidth(160)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        self.import_button.setDefault(True)
        self.import_button.setEnabled(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        row = QHBoxLayout()
        row.addWidget(self.progress)
        row.addWidget(self._status)
        row.addWidget(buttons, 1)
        return row

    def _answer(self, key: str, value: str | float) -> None:
        if key in _FRESH_START:
            self._answers = {k: v for k, v in self._answers.items() if k in _FRESH_START}
            self.questions.forget(keep=key)
        self._answers[key] = value
        self._cancel()
        self.reading = None
        self.import_button.setEnabled(False)
        self._pause.start()

    def _cancel(self) -> None:
        self._pause.stop()
        if self._job:
            self._job.cancel()

    def _start(self) -> None:
        work = partial(_read, self._opener, dict(self._answers), self._context.project)
        self._job = self._context.jobs.start(work, self._show, self._fail, self._advance)
        self._advance(0, msg("Reading"))

    def _advance(self, fraction: float, text: Text) -> None:
        self.progress.show()
        self.progress.setValue(round(100 * fraction))
        self._status.setText(self._context.units.say(text))

    def _fail(self, message: Text) -> None:
        self.progress.hide()
        self._status.setText("")
        self.summary.setText(tr("This cannot be imported"))
        self.problem.say(self._context.units.say(message))

    def _show(self, reading: Reading) -> None:
        self.reading, findings = reading, reading.findings
        self._opener = lambda _: reading.source
        waiting = [question for question in findings.questions if question.is_open]
        # A question that stops the reading gives its reason itself.
        is_asked = any(question.key == findings.waits_for for question in waiting)
        say = self._context.units.say
        self.summary.setText(say(findings.summary) or self._name)
        self.problem.say("" if is_asked else sentence(say(findings.problem)))
        self.questions.show_questions(findings.questions)
        notes = list(findings.notes)
        if count := findings.left_out_count:
            notes.insert(
                0,
                plural(
                    "{count:,} row is left out; the “Left out” tab says why.",
                    "{count:,} rows are left out; the “Left out” tab says why.",
                    count,
                ),
            )
        self.notes.say("\n\n".join(map(say, notes)), "warning")
        self.outcome.setText(say(reading.change.outcome) if reading.change else "")
        self._show_preview(reading.preview)
        self.progress.hide()
        self._status.setText(
            tr("Still needed: {label}", label=say(waiting[0].label)[:60]) if waiting else ""
        )
        self.import_button.setEnabled(reading.change is not None)

    def _show_preview(self, shown: Preview) -> None:
        self._plots.setVisible(bool(shown.charts))
        for place, view in enumerate(self.charts):
            view.setVisible(place < len(shown.charts))
            if place < len(shown.charts):
                view.show_chart(shown.charts[place])
        was_empty = self.tables[0].table is None
        self.tabs.setVisible(bool(shown.tables))
        for place, table in enumerate(self.tables):
            self.tabs.setTabVisible(place, place < len(shown.tables))
            if place < len(shown.tables):
                table.show_table(shown.tables[place])
                self.tabs.setTabText(place, self._context.units.say(shown.tables[place].title))
        if was_empty:
            self.tabs.setCurrentIndex(0)
