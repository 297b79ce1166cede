"""Finds, in the background, which remedies cure the present design's warnings."""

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


class CureFinder(QObject):
    """Works through the warnings, the gravest first. An edit stops it."""

    changed = Signal()

    def __init__(self, worker: Worker, parent: QObject) -> None:
        super().__init__(parent)
        self._worker = worker
        self._results: Results | None = None
        self._waiting: deque[Notice] = deque()
        self._found: dict[tuple[str, str], tuple[Cure, ...]] = {}
        self._job: Job | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._next)

    @property
    def is_done(self) -> bool:
        return self._results is not None and not self._waiting

    def of(self, notice: Notice) -> tuple[Cure, ...] | None:
        """The cures for the design as it now is; None while they are awaited."""
        return self._found.get(notice.key) if notice.remedies else ()

    def start(self, results: Results) -> None:
        """On the whole results of the present design."""
        self.stop()
        self._results = results
        self._waiting = deque(each for each in results.warnings if each.remedies)
        self._pause.start()

    def stop(self) -> None:
        """And forget what was found, which belongs to a design that is gone."""
        self._pause.stop()
        if self._job:
            self._job.cancel()
        self._results, self._job, self._found = None, None, {}
        self._waiting.clear()

    def _next(self) -> None:
        if self._results and self._waiting:
            work = partial(_cures_of, self._waiting[0], self._results)
            self._job = self._worker.start(work, self._take, lambda _: self._take(()))

    def _take(self, cures: tuple[Cure, ...]) -> None:
        self._found[self._waiting.popleft().key] = cures
        self._next()
        self.changed.emit()
