"""`windesigner [PROJECT]`, with no command."""

# not translated: the command line speaks English

import gc
import os
import sys
from pathlib import Path

from windesigner.cli.console import FAILED, qt_can_start
from windesigner.errors import InputError


def open_window(words: list[str]) -> int:
    """Show the window until it is closed, and give the exit status."""
    path = Path(words[0]) if words else None
    if path and (len(words) > 1 or not os.path.exists(path)):  # noqa: PTH110 - never raises
        raise InputError(f"{words[0]!r} is not a command or a project file. See --help.")
    if path and sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        from windesigner.files.project_file import load

        load(path)  # there may be no screen on which to say that the file is bad
    if not qt_can_start(needs_display=True):
        return FAILED
    from windesigner.ui.import_hook import stop_reading_sources

    stop_reading_sources()
    gc.disable()  # the imports leave little garbage, and the window collects from a timer
    from windesigner.ui.app import run

    return run(path)
