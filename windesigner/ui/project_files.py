"""Opening and saving from the window, so that no work is dropped unasked."""

from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication, QFileDialog, QTableView, QWidget

from windesigner.errors import InputError
from windesigner.files.atomic import write_atomically
from windesigner.files.examples import load_example
from windesigner.files.project_file import MAX_BYTES, SUFFIX, load, save
from windesigner.model.project import Project
from windesigner.text.message import msg, sentences
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.recovery import Autosave, discard, find_orphans
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import ask, show_error
from windesigner.ui.widgets.saving import ask_save_path

MAX_RECENT = 10


def _contents(path: Path | None) -> bytes | None:
    try:
        if path is None or not path.is_file():
            return None
        with path.open("rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError:
        return None


class ProjectFiles(QObject):
    """The File menu's work. Methods give False when the user backs out or something fails."""

    changed_on_disk = Signal(bool)
    recent_changed = Signal()

    def __init__(self, context: Context, window: QWidget, recent: list[str], folder: Path) -> None:
        super().__init__(window)
        self._context, self._document, self._window = context, context.document, window
        self.recent = recent
        self.autosave = Autosave(self._document, folder, self)
        self._known: bytes | None = None  # the file as we last read or wrote it
        self._watcher = QFileSystemWatcher(self)
        self._settle = QTimer(self, singleShot=True, interval=300)
        self._settle.timeout.connect(self.check_disk)
        self._watcher.fileChanged.connect(self._check_soon)

    def take_typing(self) -> bool:
        """Store whatever is half-typed; False if a field refuses it."""
        focus = QApplication.focusWidget() or self._window.focusWidget()
        table = focus.parentWidget() if focus else None
        if focus and table and isinstance(view := table.parentWidget(), QTableView):
            view.commitData(focus)  # a cell's editor, within the table's viewport
        return all([form.commit() for form in self._window.findChildren(Form)])  # noqa: C419

    def may_drop(self) -> bool:
        """Ask what to do with unsaved work, if there is any."""
        self.take_typing()
        if not self._document.modified:
            return True
        question = tr("“{name}” has changes that are not saved.", name=self._document.project.name)
        answer = ask(
            self._window,
            tr("Unsaved changes"),
            question,
            save=tr("Save"),
            drop=tr("Don't save"),
            cancel=tr("Cancel"),
        )
        return self.save() if answer == "save" else answer == "drop"

    def start(self, project: Project, path: Path | None = None, *, unsaved: bool = False) -> None:
        """Put another design in the window, without asking."""
        self._document.open(project, path, unsaved=unsaved)
        self._track(path)

    def open_example(self, name: str) -> bool:
        if allowed := self.may_drop():
            self.start(load_example(name))
        return allowed

    def open(self, path: Path | None = None) -> bool:
        if path is None:
            projects, others = tr("windesigner projects"), tr("All files")
            filters = f"{projects} (*{SUFFIX});;{others} (*)"
            name, _ = QFileDialog.getOpenFileName(
                self._window, tr("Open"), str(self._folder()), filters
            )
            return bool(name) and self.open(Path(name))
        # Read before asking, so that nobody gives up work for a file that will not open; and
        # again after, since the answer may have been to save to this very file.
        return bool(self._read(path)) and self.may_drop() and self.reload(path)

    def reload(self, path: Path | None = None) -> bool:
        """Open a file, by default the present one, without asking."""
        path = path or self._document.path
        if path and (project := self._read(path)):
            self.start(project, path.absolute())
            return True
        return False

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if not self._typing_is_settled():
            return False
        if _contents(path) not in (None, self._known):
            question = tr(
                "{name} was changed by another program since it was opened here.", name=path.name
            )
            answer = ask(
                self._window,
                tr("File changed"),
                question,
                save_as=tr("Save as…"),
                overwrite=tr("Overwrite"),
                cancel=tr("Cancel"),
            )
            if answer != "overwrite":
                return answer == "save_as" and self.save_as()
        return self._write(path)

    def save_as(self) -> bool:
        if not self._typing_is_settled():
            return False
        from windesigner.workshop.outputs import file_stem  # slow to import, and seldom needed

        stem = file_stem(self._document.project.name)
        offered = self._document.path or Path(f"{stem}{SUFFIX}")
        if not (offered.is_absolute() and offered.parent.is_dir()):
            offered = self._folder() / offered.name
        found = ask_save_path(
            self._window, tr("Save as"), offered, {tr("windesigner projects"): SUFFIX}
        )
        return found is not None and self._write(found[0])

    def check_disk(self) -> None:
        """See whether another program has changed or removed the file."""
        path = self._document.path
        if path and _contents(path) != self._known:
            self._document.mark_unsaved()
            self.changed_on_disk.emit(True)
        if path and path.exists() and not self._watcher.files():
            self._watcher.addPath(str(path))  # a file that is replaced drops out of the watch

    def keep_mine(self) -> None:
        """Accept that the file on disk differs; the next save overwrites it."""
        self._track(self._document.path)

    def offer_recovery(self) -> None:
        for orphan in find_orphans(self.autosave.copy.parent):
            question = tr(
                "windesigner did not close properly. “{name}” had unsaved changes, last kept on "
                "{date} at {time}.",
                name=orphan.project.name,
                date=f"{orphan.when:%Y-%m-%d}",
                time=f"{orphan.when:%H:%M}",
            )
            answer = ask(
                self._window,
                tr("Recover work"),
                question,
                recover=tr("Recover"),
                discard=tr("Discard"),
                later=tr("Later"),
            )
            if answer == "discard":
                discard(orphan.copy)
            elif answer == "recover" and self.may_drop():
                self.start(orphan.project, orphan.origin, unsaved=True)
                self.autosave.adopt(orphan)
                if orphan.origin and orphan.origin.exists():
                    newer = orphan.origin.stat().st_mtime > orphan.when.timestamp()
                    self._known = b"" if newer else self._known  # so that Save asks first
                return

    def _check_soon(self) -> None:
        self._settle.start()

    def _typing_is_settled(self) -> bool:
        question = tr(
            "A field holds a value that was refused. The design keeps its last good value."
        )
        answers = {"save": tr("Save anyway"), "back": tr("Go back")}
        return self.take_typing() or ask(self._window, tr("Save"), question, **answers) == "save"

    def _folder(self) -> Path:
        folders = (Path(name).parent for name in self.recent)
        return next((folder for folder in folders if folder.is_dir()), Path.home())

    def _read(self, path: Path) -> Project | None:
        try:
            return load(path)
        except InputError as error:
            reason = self._context.units.say(error.text)
            show_error(self._window, tr("The project could not be opened"), reason)
            return None

    def _write(self, path: Path) -> bool:
        previous = _contents(path)
        try:
            save(self._document.project, path)
        except InputError as error:
            answer = ask(
                self._window,
                tr("The project was not saved"),
                self._context.units.say(error.text),
                save_as=tr("Save as…"),
                cancel=tr("Cancel"),
            )
            return answer == "save_as" and self.save_as()
        self._document.mark_saved(path.absolute())
        self._track(self._document.path)
        self._context.message.emit(tr("Saved {path}", path=str(path)))
        if previous not in (None, self._known):
            try:
                write_atomically(path.with_name(path.name + ".bak"), previous or b"")
            except InputError as error:
                words = sentences(msg("Saved, but without the previous version."), error.text)
                self._context.message.emit(self._context.units.say(words))
        return True

    def _track(self, path: Path | None) -> None:
        self._known = _contents(path)
        if watched := self._watcher.files():
            self._watcher.removePaths(watched)
        self.changed_on_disk.emit(False)
        if path and path.exists():
            self._watcher.addPath(str(path))
            self.recent[:] = list(dict.fromkeys([str(path), *self.recent]))[:MAX_RECENT]
            self.recent_changed.emit()
