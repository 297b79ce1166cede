"""What every part of the window shares: the design, its results and the user's view of them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, QTimer, Signal

from windesigner.jobs import Job
from windesigner.model.project import Design, Project
from windesigner.text.units import Units
from windesigner.ui.cures import CureFinder
from windesigner.ui.document import Document
from windesigner.ui.language import language
from windesigner.ui.outcome import Outcome, Request
from windesigner.ui.worker import Worker
from windesigner.views.chart import Chart
from windesigner.views.selection import Selection
from windesigner.views.topics import TOPICS

if TYPE_CHECKING:  # the window is up before the solvers are loaded
    from windesigner.analysis.results import Results

_PAINT_MS = 4  # for new curves to be painted before the next solve takes the interpreter
_PAUSE_MS = 10  # and before the slower results start


def _answer(request: Request, _: Job) -> Outcome:
    from windesigner.ui.solving import answer  # on the worker, once the window is up

    return answer(request)


def _rotor_charts(project: Project, selection: Selection, _: Job) -> dict[str, Chart]:
    from windesigner.ui.solving import rotor_charts

    return rotor_charts(project, selection)


def _follow(
    results: Results, solved: dict[Design, Results], job: Job
) -> tuple[Results, dict[Design, Results]]:
    from windesigner.ui.solving import follow

    return follow(results, solved, job)


class Context(QObject):
    """Keeps results in step with the document. The newest edit wins.

    A running solve is left to finish, so that plots move during a drag; its outcome is shown as
    out of date, and only the newest state is solved next. The rotor's own plots, if in sight, go
    ahead of it. The slower results follow on a thread of their own once the edits pause, and the
    next edit cancels them. Last come the checks on the solids and the cures for the warnings, on
    that same thread.
    """

    results_changed = Signal()  # a new outcome came, or the present one went out of date
    rotor_plotted = Signal()  # `early_charts` came
    selection_changed = Signal()
    display_changed = Signal()  # units or theme
    focus_changed = Signal()
    clock_changed = Signal()
    chart_wanted = Signal(str)  # emit with a chart's key to bring it forward
    message = Signal(str)  # emit a line for the status bar

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = Document(project, self)
        self.jobs = Worker(self)  # for long work, so that it never holds up the plots
        self._units = Units(language=language())
        self.selection = Selection()
        self.focus = ""  # the path of the field being edited
        self.outcome: Outcome | None = None  # the latest, perhaps of an earlier edit
        self.early_charts: dict[str, Chart] = {}  # of the present design, until its outcome comes
        self.clock_s: float | None = None  # the moment of a run that is being played
        self._solver, self._follower = Worker(self), Worker(self)
        self.cures = CureFinder(self._follower, self.jobs, self)
        self.cures.assembly_checked.connect(self._take_misfits)
        self._following: Job | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start_following)
        self._painting = QTimer(self, singleShot=True, interval=_PAINT_MS)
        self._painting.timeout.connect(self.solve)
        self._whole: Results | None = None
        self._solved_variants: dict[Design, Results] = {}
        self.variants: tuple[tuple[str, Results], ...] = ()  # those that are solved, by name
        self._table_topic = ""
        self.chart_topics = frozenset(TOPICS)  # the plots narrow this to those in sight
        self._waiting = False
        self._design_number = 0
        self.document.replaced.connect(self._forget)
        self.document.changed.connect(self._on_edit)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def units(self) -> Units:
        return self._units

    @property
    def is_current(self) -> bool:
        """Whether the outcome belongs to the design as it now is."""
        return self.outcome is not None and self.outcome.project is self.project

    @property
    def is_settled(self) -> bool:
        """Whether nothing more is to come from the solver."""
        return self.is_current and not self._is_busy and self.whole_results is self.results

    @property
    def _is_busy(self) -> bool:
        return self._solver.busy or self._painting.isActive()

    @property
    def results(self) -> Results | None:
        """The results of the design as it now is; None while they are awaited or if they failed."""
        return self.outcome.results if self.outcome and self.is_current else None

    @property
    def whole_results(self) -> Results | None:
        """The same, but only once the slower parts have followed. Reports need these."""
        return self.results if self.results and self.results.whole else None

    def set_clock(self, time_s: float | None) -> None:
        """Put a cursor on the charts that run in time, or with None take it away."""
        self.clock_s = time_s
        self.clock_changed.emit()

    def select(self, **changes: Any) -> None:
        """Change fields of the selection; the charts and tables follow."""
        if (selection := replace(self.selection, **changes)) != self.selection:
            self.selection = selection
            self.selection_changed.emit()
            self.solve()

    def want_tables(self, topic: str) -> None:
        """Have outcomes carry this topic's tables, or with an empty one no tables."""
        changed, self._table_topic = topic != self._table_topic, topic
        if changed and topic:
            self.solve()

    def set_units(self, units: Units) -> None:
        self._units = replace(units, language=language())
        self.display_changed.emit()

    def set_focus(self, path: str) -> None:
        if path != self.focus:
            self.focus = path
            self.focus_changed.emit()

    def solve(self) -> None:
        """Bring the outcome up to date."""
        self._waiting = self._is_busy
        if not self._waiting:
            known = self._whole or self.results
            request = Request(
                self.project,
                self.selection,
                frozenset(TOPICS) if self.whole_results else self.chart_topics,
                self._table_topic,
                self.variants,
                known,
            )
            self._solver.start(partial(_answer, request), partial(self._take, self._design_number))

    def stop(self) -> None:
        """End the threads; a program that exits with one running aborts."""
        self.jobs.stop()
        self._pause.stop()
        self._painting.stop()
        self.cures.stop()
        self._follower.stop()
        self._solver.stop()

    def _forget(self) -> None:
        self._design_number += 1
        self.outcome, self.variants = None, ()
        self.selection = Selection()
        self.selection_changed.emit()

    def _on_edit(self) -> None:
        self._pause.stop()
        self.cures.stop()
        if self._following:
            self._following.cancel()
        self._following = self._whole = None
        self.early_charts = {}
        if self.outcome and "rotor" in self.chart_topics and not self._is_busy:
            work = partial(_rotor_charts, self.project, self.selection)
            self._solver.start(work, partial(self._take_early, self.project))
        self.solve()
        self.results_changed.emit()

    def _take_early(self, project: Project, charts: dict[str, Chart]) -> None:
        if project is self.project and not self.is_current:
            self.early_charts = charts
            self.rotor_plotted.emit()
        self._painting.start()

    def _take(self, design_number: int, outcome: Outcome) -> None:
        if design_number == self._design_number:
            self.outcome, self.early_charts = outcome, {}
        if self._waiting:
            self.solve()
        elif self.whole_results and len(outcome.charts) < len(TOPICS):
            self._painting.start()  # then come the plots that are out of sight
        self.results_changed.emit()
        if self.results and not self._following:
            self._pause.start()

    def _start_following(self) -> None:
        if self.results:
            work = partial(_follow, self.results, self._solved_variants)
            self._following = self._follower.start(work, self._take_whole)

    def _take_whole(self, found: tuple[Results, dict[Design, Results]]) -> None:
        self._whole, self._solved_variants = found
        solved = ((each.name, found[1].get(each.design)) for each in self.project.variants)
        self.variants = tuple((name, results) for name, results in solved if results)
        self.cures.start(self._whole)
        self.solve()

    def _take_misfits(self) -> None:
        checked = self.cures.checked
        if checked and self._whole and checked.warnings != self._whole.warnings:
            self._whole = checked
            self.solve()
