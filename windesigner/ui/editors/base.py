"""What every editor tab has: drawings on top, and fields that scroll beneath."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QSplitter, QVBoxLayout, QWidget

from windesigner.model.project import Project
from windesigner.ui.context import Context
from windesigner.ui.widgets.form import Fold, Form, KindBox
from windesigner.ui.widgets.layout import scrolling
from windesigner.ui.widgets.table_editor import TableEditor


class Editor(QWidget):
    """Add drawings to `pictures`, what must stay in sight to `top`, and the rest to `body`.

    Forms, tables and drawings follow the design by themselves; `refresh` is for all else.
    """

    field_wanted = Signal(str)  # a path, which may be on another tab

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        upper = QWidget()
        self.top, self.pictures = QVBoxLayout(upper), QHBoxLayout()
        self.top.setContentsMargins(0, 0, 0, 0)
        self.top.setSpacing(2)
        self.top.addLayout(self.pictures, 1)
        self.pictures.setSpacing(2)
        area, self.body = scrolling()
        self.splitter = QSplitter(Qt.Orientation.Vertical)
        self.splitter.addWidget(upper)
        self.splitter.addWidget(area)
        self.splitter.setChildrenCollapsible(False)
        self.splitter.setSizes([4000, 6000])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.splitter)
        for signal in (context.results_changed, context.selection_changed, context.display_changed):
            signal.connect(self.refresh)

    def refresh(self) -> None:
        """Called after any change of the design, its results, the selection or the units."""

    def show_pieces(self, ids: Sequence[str]) -> None:
        """For an editor that shows the assembly."""

    def reveal(self, path: str) -> bool:
        """Give the focus to the field at `path`; False if this editor does not show it."""
        holders: list[Form | KindBox | TableEditor] = [
            *self.findChildren(Form),
            *self.findChildren(KindBox),
            *self.findChildren(TableEditor),
        ]
        widgets = (holder.widget_for(path) for holder in holders)
        return any(self._bring_forward(widget) for widget in widgets if widget)

    def _bring_forward(self, widget: QWidget) -> bool:
        ancestors: list[QWidget] = [widget]
        while ancestors[-1] is not self and (parent := ancestors[-1].parentWidget()):
            ancestors.append(parent)
        for fold in (each for each in ancestors if isinstance(each, Fold)):
            fold.set_open(True)
        if not widget.isVisibleTo(self):
            return False
        widget.setFocus(Qt.FocusReason.TabFocusReason)
        for area in (each for each in ancestors if isinstance(each, QScrollArea)):
            # After the layout has made room for any fold that was opened.
            QTimer.singleShot(20, widget, lambda area=area: area.ensureWidgetVisible(widget, 0, 60))
        return True


class RotorPanel(Editor):
    """Edits the kind of rotor that the project has when it is made."""

    field_wanted = Signal(str)  # a path, which may be on another tab

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._kind = context.project.rotor.kind

    def suits(self, project: Project) -> bool:
        """Between a change of kind and its own deletion, a panel must stay idle."""
        return project.rotor.kind == self._kind
