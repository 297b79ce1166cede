"""Design small wind turbines.

The names in `__all__` are the public interface; the modules below are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from windesigner.errors import InputError

if TYPE_CHECKING:
    from windesigner.analysis.assembly import check_assembly
    from windesigner.analysis.chain import solve
    from windesigner.files.project_file import load, save

__all__ = ["InputError", "check_assembly", "load", "save", "solve"]
__version__ = "0.1.0"

# Imported on first use, so that `--help` and the polar process do not load the solvers.
_HOMES = {
    "check_assembly": "analysis.assembly",
    "load": "files.project_file",
    "save": "files.project_file",
    "solve": "analysis.chain",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        # not translated: a programmer's error
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
