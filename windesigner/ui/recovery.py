"""Autosave, and what it leaves behind after a crash."""

import os
import secrets
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from windesigner.errors import InputError
from windesigner.files.atomic import write_atomically
from windesigner.files.project_file import SUFFIX, load, save
from windesigner.model.project import Project
from windesigner.ui.document import Document
from windesigner.ui.worker import Worker

AUTOSAVE_MS = 1000


@dataclass(frozen=True)
class Orphan:
    """The unsaved work of a run that ended without closing."""

    copy: Path
    project: Project
    origin: Path | None
    when: datetime


def _lock(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its process is gone, however old it is
    return lock


def discard(copy: Path) -> None:
    """Delete a recovery copy."""
    with suppress(OSError):
        copy.unlink(missing_ok=True)
        copy.with_suffix(".origin").unlink(missing_ok=True)


def find_orphans(folder: Path) -> list[Orphan]:
    """The recovery copies that no running window owns, the newest first."""
    orphans = []
    for copy in folder.glob(f"*{SUFFIX}"):
        lock = _lock(copy)
        if lock.tryLock(0):
            lock.unlock()
            with suppress(OSError, InputError):
                note = copy.with_suffix(".origin")
                origin = os.fsdecode(note.read_bytes()) if note.exists() else ""
                when = datetime.fromtimestamp(copy.stat().st_mtime)
                orphans.append(Orphan(copy, load(copy), Path(origin) if origin else None, when))
    return sorted(orphans, key=lambda orphan: orphan.when, reverse=True)


class Autosave(QObject):
    """Keeps a copy of unsaved work, at most a second old, in a folder of its own."""

    failed = Signal(object)  # with the reason, as `Text`

    def __init__(self, document: Document, folder: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.copy = folder / f"{secrets.token_hex(8)}{SUFFIX}"
        self._lock = _lock(self.copy)
        with suppress(OSError):  # the first autosave reports it
            folder.mkdir(parents=True, exist_ok=True)
        self._lock.tryLock(0)
        self._writer = Worker(self)
        self._timer = QTimer(self, singleShot=True, interval=AUTOSAVE_MS)
        self._timer.timeout.connect(self._write)
        document.status_changed.connect(self._schedule)

    def adopt(self, orphan: Orphan) -> None:
        """Take over a recovered copy, so that the work is never without one."""
        with suppress(OSError):
            orphan.copy.replace(self.copy)
            orphan.copy.with_suffix(".origin").replace(self.copy.with_suffix(".origin"))

    def stop(self, keep: bool = False) -> None:
        """End autosaving. Unless told to `keep` it, the copy goes: the user has had their say."""
        self._timer.stop()
        self._writer.stop()
        if keep and self._document.modified:
            with suppress(InputError):
                self._store(self._document.project, self._document.path)
        else:
            discard(self.copy)
        self._lock.unlock()

    def _schedule(self) -> None:
        if not self._timer.isActive():  # not restarted, or steady editing would put it off for ever
            self._timer.start()

    def _write(self) -> None:
        project, origin = self._document.project, self._document.path
        if self._document.modified:
            self._writer.start(lambda _: self._store(project, origin), on_error=self.failed.emit)
        else:
            self._writer.start(lambda _: discard(self.copy))

    def _store(self, project: Project, origin: Path | None) -> None:
        save(project, self.copy)
        write_atomically(self.copy.with_suffix(".origin"), os.fsencode(origin or ""))
