"""Checks the present design's solids in the background, and finds what cures its warnings."""

from __future__ import annotations

from collections import deque
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from windesigner.jobs import Job
from windesigner.notices import Cure, Notice
from windesigner.ui.worker import Worker

if TYPE_CHECKING:  # the window is up before the solvers are loaded
    from windesigner.analysis.results import Results

_PAUSE_MS = 400  # each trial is a whole solve, so wait until the user has stopped typing


def _cures_of(notice: Notice, results: Results, job: Job) -> tuple[Cure, ...]:
    from windesigner.analysis.remedies import cures_of  # on the worker, as all solvers are

    return cures_of(notice, results, job)


def _check(results: Results, job: Job) -> Results:
    from windesigner.ui.solving import with_solids

    return with_solids(results, job)


class CureFinder(QObject):
    """Checks the solids, then works through the warnings, the gravest first. An edit stops it."""

    changed = Signal()
    assembly_checked = Signal()

    def __init__(self, worker: Worker, jobs: Worker, parent: QObject) -> None:
        """It gives way to the `jobs`, for which the user is waiting."""
        super().__init__(parent)
        self._worker, self._jobs = worker, jobs
        jobs.started.connect(self._give_way)
        self._unchecked: Results | None = None
        self.checked: Results | None = None  # the whole results with their misfits
        self._waiting: deque[Notice] = deque()
        self._found: dict[tuple[str, str], tuple[Cure, ...]] = {}
        self._job: Job | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._next)

    @property
    def is_done(self) -> bool:
        return self.checked is not None and not self._waiting

    def of(self, notice: Notice) -> tuple[Cure, ...] | None:
        """The cures for the design as it now is; None while they are awaited."""
        return self._found.get(notice.key) if notice.remedies else ()

    def start(self, results: Results) -> None:
        """On the whole results of the present design."""
        self.stop()
        self._unchecked = results
        self._pause.start()

    def stop(self) -> None:
        """And forget what was found, which belongs to a design that is gone."""
        self._pause.stop()
        if self._job:
            self._job.cancel()
        self._unchecked, self.checked, self._job, self._found = None, None, None, {}
        self._waiting.clear()

    def _give_way(self) -> None:
        if self._job and self._waiting:
            self._job.cancel()
            self._pause.start()

    def _next(self) -> None:
        if self._unchecked:
            self._job = self._worker.start(partial(_check, self._unchecked), self._take_checked)
        elif self._waiting and self._jobs.busy:
            self._pause.start()
        elif self.checked and self._waiting:
            work = partial(_cures_of, self._waiting[0], self.checked)
            self._job = self._worker.start(work, self._take, lambda _: self._take(()))

    def _take_checked(self, results: Results) -> None:
        self._unchecked, self.checked = None, results
        self._waiting = deque(each for each in results.warnings if each.remedies)
        self._next()
        self.assembly_checked.emit()

    def _take(self, cures: tuple[Cure, ...]) -> None:
        self._found[self._waiting.popleft().key] = cures
        self._next()
        self.changed.emit()
