"""Asks where to save a file."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import may_replace


def ask_save_path(
    parent: QWidget | None, title: str, offered: Path, formats: Mapping[str, str]
) -> tuple[Path, str] | None:
    """The path and the name of the format, or None. `formats` has the suffix of each by name.

    A typed suffix decides the format; otherwise the format gives the suffix.
    """
    filters = {f"{name} (*{suffix})": name for name, suffix in formats.items()}
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(offered), ";;".join(filters))
    if not typed:
        return None
    preferred = filters.get(chosen, next(iter(formats)))
    for name in (preferred, *formats):
        if Path(typed).suffix.lower() == formats[name]:
            return Path(typed), name
    path = Path(typed + formats[preferred])  # the dialog has asked only about the name as typed
    question = tr("{name} already exists. Replace it?", name=path.name)
    if path.exists() and not may_replace(parent, title, question):
        return None
    return path, preferred
