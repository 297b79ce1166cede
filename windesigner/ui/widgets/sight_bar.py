"""The controls that open up the assembled machine."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QWidget

from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import Slider
from windesigner.ui.widgets.labels import plain_label, tooltip
from windesigner.ui.widgets.machine_view import MachineView

_STEPS = 10


class SightBar(QWidget):
    """Draws the pieces of a view apart, cuts them open, or shows the whole tower."""

    def __init__(self, view: MachineView) -> None:
        super().__init__()
        self._view, self.apart = view, Slider()
        self.apart.setRange(0, _STEPS)
        self.apart.setAccessibleName(tr("Explode"))
        self.apart.setToolTip(tooltip(tr("Drag to draw the pieces apart.")))
        self.section, self.tower = QCheckBox(tr("Section")), QCheckBox(tr("Whole tower"))
        self.section.setToolTip(tooltip(tr("Cut away the near half, along the rotor's shaft.")))
        self.tower.setToolTip(tooltip(tr("Show the tower down to its anchors.")))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 8, 0)
        layout.addWidget(plain_label(tr("Explode"), wrap=False))
        layout.addWidget(self.apart, 1)
        layout.addWidget(self.section)
        layout.addWidget(self.tower)
        for signal in (self.apart.valueChanged, self.section.toggled, self.tower.toggled):
            signal.connect(self._choose)
        view.sight_changed.connect(self._follow)
        self._follow()

    def _choose(self) -> None:
        self._view.look(
            apart=self.apart.value() / _STEPS,
            section=self.section.isChecked(),
            tower=self.tower.isChecked(),
        )

    def _follow(self) -> None:
        sight = self._view.sight
        with QSignalBlocker(self.apart), QSignalBlocker(self.section), QSignalBlocker(self.tower):
            self.apart.setValue(round(sight.apart * _STEPS))
            self.section.setChecked(sight.section)
            self.tower.setChecked(sight.tower)
