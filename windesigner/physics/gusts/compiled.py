"""The equations of motion and their steps, compiled by Numba. They run without the GIL.

Importing this takes half a second, so only a run does it. The machine code is kept on disk: beside
the source, or if that cannot be written, as in a bundle, in the user's cache folder.
"""

import hashlib
import inspect
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar, cast

from numba import njit
from numba.extending import register_jitable

from windesigner.physics.gusts import friction, lookup, motion, parts, steps, yaw_damping

F = TypeVar("F", bound=Callable[..., Any])

_MODULES = friction, lookup, motion, parts, steps, yaw_damping
# Nothing here makes an array, and counting references to the tables would take most of the time.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def _sources_digest() -> str:
    """A bundle has no sources; there Numba goes by the age of the program's own file."""
    paths = (Path(inspect.getfile(module)) for module in _MODULES)
    return hashlib.sha256(b"".join(p.read_bytes() for p in paths if p.is_file())).hexdigest()


def _compiled(function: F) -> F:
    """Numba names its cache after a function and its folder, and so these are put right first.

    It would miss an edit of a function that is called from another file. In a bundle the folder is
    relative, and would change with the working one.
    """
    code = function.__code__.replace(co_filename=function.__globals__["__file__"])
    entry = FunctionType(code, function.__globals__)
    entry.__qualname__ = f"{function.__name__}_{_sources_digest()[:16]}"
    with suppress(RuntimeError):  # no folder can be written, so every session compiles anew
        return cast(F, njit(cache=True, nogil=True, **_OPTIONS)(entry))
    return cast(F, njit(nogil=True, **_OPTIONS)(entry))


def _rates(
    machine: parts.Motion, state: parts.State, wind: parts.Wind, stalled: bool
) -> tuple[parts.State, motion.Readings]:
    """Called so, the equations are compiled once for this and for the steps."""
    return motion.rates(machine, state, wind, stalled)


for _module in _MODULES:
    for _, _function in inspect.getmembers(_module, inspect.isfunction):
        if _function.__module__ == _module.__name__:
            register_jitable(no_cpython_wrapper=True, **_OPTIONS)(_function)

advance, rates = _compiled(steps.advance), _compiled(_rates)
