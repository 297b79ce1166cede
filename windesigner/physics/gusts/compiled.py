"""The equations of motion and their steps, compiled by Numba. They run without the GIL.

Importing this takes half a second, so only a run does it. The machine code is kept on disk: beside
the source, or if that cannot be written, as in a bundle, in the user's cache folder.
"""

import hashlib
import inspect
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit
from numba.extending import register_jitable

from windesigner.physics.arrays import Floats
from windesigner.physics.gusts import friction, lookup, motion, parts, steps, yaw_damping

F = TypeVar("F", bound=Callable[..., Any])

_MODULES = friction, lookup, motion, parts, steps, yaw_damping
# Nothing here makes an array, and counting references to the tables would take most of the time.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def _sources_digest() -> str:
    """Empty in a bundle, which has no sources; there Numba goes by the program's own file."""
    paths = (Path(inspect.getfile(module)) for module in _MODULES)
    return hashlib.sha256(b"".join(p.read_bytes() for p in paths if p.is_file())).hexdigest()


def _compiled(function: F) -> F:
    with suppress(RuntimeError):  # no folder can be written, so every session compiles anew
        return cast(F, njit(cache=True, nogil=True, **_OPTIONS)(function))
    return cast(F, njit(nogil=True, **_OPTIONS)(function))


def _entries(digest: str) -> tuple[Any, Any]:
    """Numba would miss an edit in another file, but it keys its cache on what a closure holds."""

    def advance(
        machine: parts.Motion,
        winds: Floats,
        start: steps.Progress,
        fineness: float,
        longest_s: float,
        rows: Floats,
    ) -> tuple[steps.Progress, int, int]:
        _ = digest
        return steps.advance(machine, winds, start, fineness, longest_s, rows)

    def rates(
        machine: parts.Motion, state: parts.State, wind: parts.Wind, stalled: bool
    ) -> tuple[parts.State, motion.Readings]:
        _ = digest
        return motion.rates(machine, state, wind, stalled)

    return _compiled(advance), _compiled(rates)


for _module in _MODULES:
    for _, _function in inspect.getmembers(_module, inspect.isfunction):
        if _function.__module__ == _module.__name__:
            register_jitable(no_cpython_wrapper=True, **_OPTIONS)(_function)

advance, rates = _entries(_sources_digest())
