"""Runs work on a QThread and brings the outcome back to the GUI thread."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QThread, Signal

from windesigner.errors import InputError
from windesigner.jobs import CancelledError, Job
from windesigner.text.message import Text, msg

T = TypeVar("T")
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Task:
    job: Job
    on_done: Callable[[Any], None] | None
    on_error: Callable[[Text], None] | None
    on_progress: Callable[[float, Text], None] | None


def failure_text(error: Exception) -> Text:
    """What to tell the user of an exception. One that is no fault of the input is logged."""
    if isinstance(error, InputError):
        return error.text
    _log.error("A calculation failed", exc_info=error)  # not translated: log
    return msg(
        "The calculation failed ({name}: {error}). Help > Log has the details.",
        name=type(error).__name__,
        error=str(error),
    )


class _Thread(QThread):
    done = Signal(int, object)
    failed = Signal(int, object)
    progressed = Signal(int, float, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.queue: SimpleQueue[tuple[int, Job, Callable[[Job], object]] | None] = SimpleQueue()

    def run(self) -> None:
        while (entry := self.queue.get()) is not None:
            number, job, work = entry
            try:
                self.done.emit(number, None if job.cancelled else work(job))
            except CancelledError:
                self.done.emit(number, None)
            except Exception as error:
                self.failed.emit(number, failure_text(error))


class Worker(QObject):
    """A thread that does numbered tasks in order. Call `stop` before it is dropped."""

    started = Signal()  # a task was queued

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._tasks: dict[int, _Task] = {}
        self._count = 0
        self._stopped = False
        self._thread = _Thread(self)
        self._thread.done.connect(self._finish)
        self._thread.failed.connect(self._fail)
        self._thread.progressed.connect(self._progress)

    @property
    def busy(self) -> bool:
        return bool(self._tasks)

    def start(
        self,
        work: Callable[[Job], T],
        on_done: Callable[[T], None] | None = None,
        on_error: Callable[[Text], None] | None = None,
        on_progress: Callable[[float, Text], None] | None = None,
    ) -> Job:
        """Queue `work`. The callbacks run on the GUI thread, and never after a cancel."""
        self._count += 1
        number, progressed = self._count, self._thread.progressed
        job = Job(lambda fraction, text: progressed.emit(number, fraction, text))
        if self._stopped:
            job.cancel()
            return job
        self._tasks[number] = _Task(job, on_done, on_error, on_progress)
        self._thread.queue.put((number, job, work))
        if number == 1:
            self._thread.start()
        self.started.emit()
        return job

    def stop(self) -> None:
        """Cancel everything and wait for the thread to end."""
        self._stopped = True
        for task in self._tasks.values():
            task.job.cancel()
        self._tasks.clear()
        self._thread.queue.put(None)
        self._thread.wait()

    def _finish(self, number: int, result: object) -> None:
        task = self._tasks.pop(number, None)
        if task and task.on_done and not task.job.cancelled:
            task.on_done(result)

    def _fail(self, number: int, message: Text) -> None:
        task = self._tasks.pop(number, None)
        if task and task.on_error and not task.job.cancelled:
            task.on_error(message)

    def _progress(self, number: int, fraction: float, text: Text) -> None:
        task = self._tasks.get(number)
        if task and task.on_progress and not task.job.cancelled:
            task.on_progress(fraction, text)
