"""The one window: the workspace, with its menus, bars, drops and closing."""

from pathlib import Path

from PySide6.QtCore import QEvent, QMargins, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QPaintEvent
from PySide6.QtWidgets import QToolBar

from windesigner.files.project_file import SUFFIX
from windesigner.model.project import Project
from windesigner.text.message import Text, msg, sentences
from windesigner.ui.language import tr
from windesigner.ui.menus import Menus
from windesigner.ui.shortcut_guard import ShortcutGuard
from windesigner.ui.widgets.labels import MessageLabel
from windesigner.ui.widgets.layout import button, link_tab_order
from windesigner.ui.workspace import Workspace

_LAYOUT_VERSION = 2
# not translated: the names by which saved layouts know the two bars
_HEADLINE_BAR, _DISK_BAR = "Headline figures", "Changed on disk"
_ROOM_FOR_A_FRAME = QMargins(4, 40, 4, 4)


class MainWindow(Workspace):
    """Shows `project`. Settings and recovery copies are kept in `folder`."""

    def __init__(self, project: Project, folder: Path) -> None:
        super().__init__(project, folder)
        context, self._painted = self.context, False
        self._bar(_HEADLINE_BAR, tr("Headline figures")).addWidget(self.headlines)
        self.addToolBarBreak()
        self.disk_banner = self._make_disk_banner()
        self.menus = Menus(self)
        ShortcutGuard(self, [k for each in self.menus.actions.values() for k in each.shortcuts()])

        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setDockNestingEnabled(True)
        self.setAnimated(False)
        self.statusBar().setSizeGripEnabled(False)
        if not self.restoreGeometry(self.settings.geometry):
            # The window manager adds a frame of a size that is not known yet.
            self.resize(self.screen().availableSize().shrunkBy(_ROOM_FOR_A_FRAME))
        self.reset_layout()
        self.restoreState(self.settings.layout, _LAYOUT_VERSION)
        self.disk_banner.hide()

        self.tabs.currentChanged.connect(self._on_tab)
        self.checks.field_wanted.connect(self.tabs.reveal)
        self.checks.list.pieces_wanted.connect(self.tabs.show_pieces)
        self.checks.title_changed.connect(self.checks_dock.setWindowTitle)
        self.calculation_dock.visibilityChanged.connect(self.calculation.set_in_sight)
        self.files.changed_on_disk.connect(self._show_disk_banner)
        self.files.recent_changed.connect(self._keep_settings)
        self.files.autosave.failed.connect(self._on_autosave_failure)
        context.message.connect(self.statusBar().showMessage)
        context.document.status_changed.connect(self._show_status)
        context.document.replaced.connect(self._greet)
        context.results_changed.emit()
        self._greet()
        self._show_status()

    def shut_down(self, keep_recovery: bool = False) -> None:
        """End the threads, so that the program can exit."""
        self.files.autosave.stop(keep_recovery)
        self.context.stop()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._painted:  # the first solve would slow the window's first appearance
            self._painted = True
            QTimer.singleShot(0, self, self.context.solve)
        super().paintEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_drop())
        if event.isAccepted():
            self._keep_settings()
            self.shut_down()

    def focusNextPrevChild(self, forward: bool) -> bool:
        link_tab_order(self.tabs)
        return super().focusNextPrevChild(forward)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.files.check_disk()  # network drives send no notice of changes
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        data = event.mimeData()
        if any(url.isLocalFile() for url in data.urls()) or "\n" in data.text().strip():
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        text = event.mimeData().text()
        QTimer.singleShot(0, self, lambda: self._take(paths, text))  # let the drag end first

    def _take(self, paths: list[Path], text: str) -> None:
        if not paths:
            self.menus.import_text(text)
        for path in paths:
            if SUFFIX in path.name.lower():
                self.files.open(path)
            else:
                self.menus.import_file(path)

    def _bar(self, key: str, title: str) -> QToolBar:
        bar = self.addToolBar(title)
        bar.setObjectName(key)
        bar.setMovable(False)
        return bar

    def _make_disk_banner(self) -> QToolBar:
        banner, self._disk_text = self._bar(_DISK_BAR, tr("Changed on disk")), MessageLabel()
        self._disk_text.setWordWrap(False)
        banner.addWidget(self._disk_text).setVisible(True)  # an empty message starts hidden
        load = button(tr("Load it"), tr("Open the file as it is now."), self._load_changed)
        self._load_action = banner.addWidget(load)
        banner.addWidget(
            button(tr("Save as…"), tr("Save this design elsewhere."), self.files.save_as)
        )
        banner.addWidget(
            button(tr("Keep mine"), tr("Go on with this design."), self.files.keep_mine)
        )
        return banner

    def _show_disk_banner(self, changed: bool) -> None:
        path = self.context.document.path
        there = bool(path and path.is_file())
        words = (
            tr("The project file was changed by another program.")
            if there
            else tr("The project file was moved or removed.")
        )
        self._disk_text.say(f" {words}  ", "warning")
        self._load_action.setVisible(there)
        self.disk_banner.setVisible(changed)

    def _load_changed(self) -> None:
        if self.context.document.undo_label is None:
            self.files.reload()
        else:
            self.files.open(self.context.document.path)

    def _on_tab(self) -> None:
        self.statusBar().clearMessage()  # the help of a field that is now out of sight
        self.plots.set_topic(self.tabs.topic)
        self.calculation.set_topic(self.tabs.topic)

    def _greet(self) -> None:
        notes = msg("F2 shows the design's notes.") if self.context.project.notes else ""
        self._tell(msg("Change any field, and the results follow."), notes)

    def _on_autosave_failure(self, reason: Text) -> None:
        self._tell(msg("Autosave is not working, so save often."), reason)

    def _tell(self, *parts: Text) -> None:
        self.context.message.emit(self.context.units.say(sentences(*parts)))

    def _show_status(self) -> None:
        document = self.context.document
        where = f" ({document.path.name})" if document.path else ""
        name = (document.project.name + where).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – windesigner")  # not translated: the program's name
        self.setWindowModified(document.modified)

    def _keep_settings(self) -> None:
        self.settings.geometry = bytes(self.saveGeometry().data())
        self.settings.layout = bytes(self.saveState(_LAYOUT_VERSION).data())
        self.settings.write(self.folder)
