"""Progress and cancelling for long work."""

from collections.abc import Callable, Iterable, Iterator
from threading import Event
from typing import TypeVar

from windesigner.text.message import Text

T = TypeVar("T")


class CancelledError(Exception):
    """The user stopped the job."""


class Job:
    """Handed to long work, which calls `report` often. A bare `Job()` reports to nobody."""

    def __init__(self, on_progress: Callable[[float, Text], None] | None = None) -> None:
        self._on_progress = on_progress
        self._cancelled = Event()

    @property
    def cancelled(self) -> bool:
        return self._cancelled.is_set()

    def cancel(self) -> None:
        """Ask the work to stop; safe from any thread."""
        self._cancelled.set()

    def each(self, items: Iterable[T]) -> Iterator[T]:
        """The items of a long loop; raises `CancelledError` once cancelled."""
        for item in items:
            if self.cancelled:
                raise CancelledError
            yield item

    def report(self, fraction: float, text: Text = "") -> None:
        """Say how far the work is, from 0 to 1; raises `CancelledError` once cancelled."""
        if self.cancelled:
            raise CancelledError
        if self._on_progress:
            self._on_progress(fraction, text)
