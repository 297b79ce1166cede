"""Keeps recent results, so that an analysis reruns only when its own inputs change."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache, partial, wraps
from typing import Any, Generic, ParamSpec, TypeVar, cast

from windesigner.jobs import CancelledError, Job

P = ParamSpec("P")
R = TypeVar("R")

_clearers: list[Callable[[], None]] = []
_background: ContextVar[Job | None] = ContextVar("background", default=None)


def cached(function: Callable[P, R]) -> Callable[P, R]:
    """Remember the last few results of a function of hashable values. Never change a result."""
    return _remembering(function, 16, 4)


def cached_solids(function: Callable[P, R]) -> Callable[P, R]:
    """As `cached`, but fewer: a machine's solids take some tens of megabytes."""
    return _remembering(function, 3, 1)


def _remembering(function: Callable[P, R], kept: int, kept_apart: int) -> Callable[P, R]:
    usual, apart = lru_cache(maxsize=kept)(function), lru_cache(maxsize=kept_apart)(function)
    _clearers.extend((usual.cache_clear, apart.cache_clear))

    @wraps(function)
    def recall(*args: Any, **kwargs: Any) -> R:
        if (job := _background.get()) is None:
            return usual(*args, **kwargs)
        if job.cancelled:
            raise CancelledError
        return apart(*args, **kwargs)

    vars(recall)["cache_clear"] = usual.cache_clear
    return cast(Callable[P, R], recall)


@contextmanager
def in_background(job: Job) -> Iterator[None]:
    """For trials of other designs on this thread, which must not slow the user's next edit.

    They get caches of their own, so the present design's results stay, and once the job is
    cancelled they stop at the next cached call.
    """
    token = _background.set(job)
    try:
        yield
    finally:
        _background.reset(token)


@dataclass(frozen=True)
class _Call:
    key: Hashable
    run: Callable[[], Any] = field(compare=False)


def cached_on(key: Callable[..., Hashable]) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """As `cached`, for a function that takes a whole machine. `key` gives all that it reads."""

    def remembering(function: Callable[P, R]) -> Callable[P, R]:
        run: Callable[[_Call], R] = cached(lambda call: call.run())

        @wraps(function)
        def recall(*args: P.args, **kwargs: P.kwargs) -> R:
            return run(_Call(key(*args, **kwargs), partial(function, *args, **kwargs)))

        return recall

    return remembering


class Memo(Generic[R]):
    """Many small results by key, for all threads. When it is full, those not in use are dropped."""

    def __init__(self, size: int, weigh: Callable[[R], int] = lambda _: 1) -> None:
        """It is full when its results weigh `size`, and holds twice that at most."""
        self._size, self._weigh, self._weight = size, weigh, 0
        self._new: dict[Hashable, R] = {}
        self._old: dict[Hashable, R] = {}
        _clearers.append(self._clear)

    def recall(self, key: Hashable, work_out: Callable[[], R]) -> R:
        with suppress(KeyError):
            return self._new[key]
        old = self._old
        found = old[key] if key in old else work_out()
        if self._weight >= self._size:
            self._new, self._old, self._weight = {}, self._new, 0
        self._weight += self._weigh(found)
        self._new[key] = found
        return found

    def _clear(self) -> None:
        self._new, self._old, self._weight = {}, {}, 0


def clear_caches() -> None:
    """Forget everything, as a benchmark must."""
    for clear in _clearers:
        clear()
