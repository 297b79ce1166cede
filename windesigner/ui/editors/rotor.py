"""The Rotor tab: the kind of rotor, and the panel for that kind."""

from typing import assert_never

from PySide6.QtWidgets import QVBoxLayout

from windesigner.analysis.rotor.blade_edits import with_rotor_kind
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.rotor import HorizontalRotor
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor, RotorPanel
from windesigner.ui.editors.horizontal import HorizontalPanel
from windesigner.ui.widgets.form import KindBox


class RotorEditor(Editor):
    """Both kinds have fields under `rotor`, so only the present kind's panel exists."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.splitter.hide()
        kind_box = KindBox(context, "rotor", lambda kind: with_rotor_kind(context.project, kind))
        kind_box.setContentsMargins(8, 3, 8, 0)
        layout = self.layout()
        assert isinstance(layout, QVBoxLayout)
        layout.setSpacing(3)
        layout.addWidget(kind_box)
        self._layout = layout
        self.panel = self._add_panel()

    def refresh(self) -> None:
        if not self.panel.suits(self.context.project):
            self.panel.hide()
            self.panel.deleteLater()
            self.panel = self._add_panel()

    def reveal(self, path: str) -> bool:
        return self.panel.reveal(path) or super().reveal(path)

    def _add_panel(self) -> RotorPanel:
        panel: RotorPanel
        match rotor := self.context.project.rotor:
            case HorizontalRotor():
                panel = HorizontalPanel(self.context)
            case DarrieusRotor():
                from windesigner.ui.editors.darrieus import DarrieusPanel

                panel = DarrieusPanel(self.context)
            case _:
                assert_never(rotor)
        self._layout.addWidget(panel, 1)
        panel.show()
        return panel
