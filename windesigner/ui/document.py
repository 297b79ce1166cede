"""The open design. Every edit passes through here, and undo keeps snapshots."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from windesigner.model.fields import Part
from windesigner.model.paths import spec_at, with_values
from windesigner.model.project import Project
from windesigner.text.message import Text

MAX_UNDO_STEPS = 500
_MERGE_SECONDS = 1.5


class Store(QObject):
    """Holds a part that forms and tables edit by path."""

    changed = Signal()

    def __init__(self, root: Part, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.root = root

    def set_values(self, changes: Mapping[str, Any], label: Text = "", merge: str = "") -> None:
        """Change values together; raises `InputError` and changes nothing if they are invalid."""
        self.root = with_values(self.root, changes)
        self.changed.emit()


@dataclass(frozen=True)
class _Step:
    label: Text
    project: Project


class Document(Store):
    """The project being edited, its file and its history."""

    root: Project
    replaced = Signal()  # another design was opened; sent before `changed`
    status_changed = Signal()  # the file, the modified mark or the history changed

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(project, parent)
        self.path: Path | None = None
        self._saved: Project | None = project
        self._undo: list[_Step] = []
        self._redo: list[_Step] = []
        self._last_merge = ("", 0.0)

    @property
    def project(self) -> Project:
        return self.root

    @property
    def modified(self) -> bool:
        return self.root != self._saved

    @property
    def undo_label(self) -> Text | None:
        return self._undo[-1].label if self._undo else None

    @property
    def redo_label(self) -> Text | None:
        return self._redo[-1].label if self._redo else None

    def open(self, project: Project, path: Path | None = None, *, unsaved: bool = False) -> None:
        """Start on another design, with an empty history."""
        self.path, self._saved = path, None if unsaved else project
        self._undo.clear()
        self._redo.clear()
        self.root = project
        self.replaced.emit()
        self._show(project)

    def mark_saved(self, path: Path) -> None:
        self.path, self._saved = path, self.root
        self._last_merge = ("", 0.0)
        self.status_changed.emit()

    def mark_unsaved(self) -> None:
        """The file no longer holds this design."""
        self._saved = None
        self.status_changed.emit()

    def edit(self, project: Project, label: Text, merge: str = "") -> None:
        """Make one undo step. Quick edits with the same `merge` key, as in a drag, share a step."""
        if project == self.root:
            return
        key, then = self._last_merge
        if not (merge and merge == key and time.monotonic() - then < _MERGE_SECONDS):
            self._undo.append(_Step(label, self.root))
            del self._undo[:-MAX_UNDO_STEPS]
        self._redo.clear()
        self._show(project, merge)

    def set_values(self, changes: Mapping[str, Any], label: Text = "", merge: str = "") -> None:
        project = with_values(self.root, changes)
        self.edit(project, label or spec_at(project, next(iter(changes))).label, merge)

    def set_value(self, path: str, value: Any, label: Text = "", merge: str = "") -> None:
        self.set_values({path: value}, label, merge)

    def undo(self) -> None:
        self._travel(self._undo, self._redo)

    def redo(self) -> None:
        self._travel(self._redo, self._undo)

    def _travel(self, source: list[_Step], target: list[_Step]) -> None:
        if source:
            step = source.pop()
            target.append(_Step(step.label, self.root))
            self._show(step.project)

    def _show(self, project: Project, merge: str = "") -> None:
        self.root, self._last_merge = project, (merge, time.monotonic())
        self.changed.emit()
        self.status_changed.emit()
