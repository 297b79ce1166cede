"""Finds out, before Qt can abort, whether Linux has the libraries and display that it needs."""

# not translated: the command line speaks English

import ctypes
import os
import shutil
import sys
from importlib import import_module
from pathlib import Path

_PACKAGES = {
    "apt-get": "sudo apt-get install libegl1 libgl1 libglib2.0-0 libfontconfig1 libdbus-1-3 "
    "libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 "
    "libxcb-render-util0 libxcb-shape0 fonts-dejavu-core",
    "dnf": "sudo dnf install libglvnd-egl libglvnd-glx glib2 fontconfig dbus-libs "
    "libxkbcommon-x11 xcb-util-cursor xcb-util-wm xcb-util-image xcb-util-keysyms "
    "xcb-util-renderutil dejavu-sans-fonts",
    "pacman": "sudo pacman -S libglvnd glib2 fontconfig dbus libxkbcommon-x11 xcb-util-cursor "
    "xcb-util-wm xcb-util-image xcb-util-keysyms xcb-util-renderutil ttf-dejavu",
}


def obstacle(needs_display: bool) -> str:
    """Why Qt cannot start here and what to do about it; empty if nothing is in the way."""
    if not sys.platform.startswith("linux"):
        return ""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    try:
        import_module("PySide6.QtWidgets")
        if needs_display and (platform == "xcb" or not (platform or os.getenv("WAYLAND_DISPLAY"))):
            ctypes.CDLL(str(_x11_plugin()))
            if not os.getenv("DISPLAY"):
                return "There is no display for the window. The commands work without: see --help."
    except (ImportError, OSError) as error:
        return _advice(f"Qt needs a system library that is missing ({error}).")
    if needs_display:
        _exit_instead_of_aborting()
    return ""


def _advice(cause: str) -> str:
    manager = next((name for name in _PACKAGES if shutil.which(name)), "apt-get")
    return f"{cause}\nThis command installs what Qt needs:\n\n    {_PACKAGES[manager]}\n"


def _x11_plugin() -> Path:
    from PySide6.QtCore import QLibraryInfo

    return Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath), "platforms", "libqxcb.so")


def _exit_instead_of_aborting() -> None:
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler

    def handle(kind: QtMsgType, _: object, message: str) -> None:
        if kind == QtMsgType.QtFatalMsg and "platform plugin" in message:
            cause = "Qt could not open the display. If there is one, a library may be missing."
            print(_advice(cause), file=sys.stderr, flush=True)
            os._exit(1)
        print(message, file=sys.stderr)

    qInstallMessageHandler(handle)
