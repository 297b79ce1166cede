"""Asks where to save a file."""

from collections.abc import Mapping
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QFileDialog, QWidget

from windesigner.text.message import Text
from windesigner.text.units import Units
from windesigner.ui.language import language, tr
from windesigner.ui.widgets.labels import may_replace

Name = TypeVar("Name", bound=Text)


def ask_save_path(
    parent: QWidget | None, title: str, offered: Path, formats: Mapping[Name, str]
) -> tuple[Path, Name] | None:
    """The path and the format's key in `formats`, which has the suffix of each by name; or None.

    A typed suffix decides the format; otherwise the format gives the suffix.
    """
    say = Units(language=language()).say
    filters = {f"{say(name)} (*{suffix})": name for name, suffix in formats.items()}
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
