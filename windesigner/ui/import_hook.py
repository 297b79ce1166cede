"""Takes off PySide6's import hook, which serves only `from __feature__ import`."""

import builtins
import linecache
from importlib import import_module


def stop_reading_sources() -> None:
    """The hook reads and keeps the source of every module that is loaded after Qt, SciPy's too."""
    import_module("PySide6.QtCore")
    if builtins.__import__.__name__ == "__feature_import__":
        builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
    linecache.clearcache()
