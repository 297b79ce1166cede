"""The panels of the window and their layout: editors on the left, plots on the right."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from windesigner.model.project import Project
from windesigner.ui.context import Context
from windesigner.ui.docks.calculation import Calculation
from windesigner.ui.docks.checks import ChecksList
from windesigner.ui.docks.headline_bar import HeadlineBar
from windesigner.ui.docks.plots import Plots
from windesigner.ui.docks.title_bar import give_title_bar
from windesigner.ui.editors.tabs import EditorTabs
from windesigner.ui.language import tr
from windesigner.ui.project_files import ProjectFiles
from windesigner.ui.settings import Settings
from windesigner.ui.theme import apply_theme


class Workspace(QMainWindow):
    """What the menus work on."""

    def __init__(self, project: Project, folder: Path) -> None:
        super().__init__()
        self.folder, self.settings = folder, Settings.read(folder)
        apply_theme(self.settings.theme)
        self.context = context = Context(project, self)
        context.set_units(self.settings.units)
        self.files = ProjectFiles(context, self, self.settings.recent, folder / "recovery")

        self.tabs = EditorTabs(context)
        self.headlines = HeadlineBar(context)
        self.plots = Plots(context, self)
        self.plots.choices = self.settings.plots
        self.checks, self.calculation = ChecksList(context), Calculation(context)
        self.checks_dock = self._dock("checks", tr("Checks"), self.checks)
        self.calculation_dock = self._dock("calculation", tr("Calculation"), self.calculation)
        self._editor_dock = self._dock("editors", tr("Editors"), self.tabs)
        self._editor_dock.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self._editor_dock.setTitleBarWidget(QWidget())

    def reset_layout(self) -> None:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        first, second, third, fourth = self.plots.docks
        docks = [self._editor_dock, *self.plots.docks, self.checks_dock, self.calculation_dock]
        for dock in docks:
            dock.setFloating(False)
            self.removeDockWidget(dock)
        self.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, self._editor_dock)
        for row in (first, third, self.checks_dock):
            self.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, row, down)
        for dock in docks:
            dock.setVisible(self.dockWidgetArea(dock) != Qt.DockWidgetArea.NoDockWidgetArea)
        self.splitDockWidget(first, second, across)
        self.splitDockWidget(third, fourth, across)
        self.tabifyDockWidget(self.checks_dock, self.calculation_dock)
        for dock in docks:
            dock.show()
        self.checks_dock.raise_()
        width, height = self.width(), self.height() - 90
        editors = min(int(width * 0.38), 640)
        self.resizeDocks([self._editor_dock, self.checks_dock], [editors, width - editors], across)
        self.resizeDocks(self.plots.docks, [(width - editors) // 2] * 4, across)
        rows = [int(height * share) for share in (0.385, 0.385, 0.23)]
        self.resizeDocks([first, third, self.checks_dock], rows, down)

    def _dock(self, key: str, title: str, widget: QWidget) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(key)
        dock.setWidget(widget)
        give_title_bar(dock)
        return dock
