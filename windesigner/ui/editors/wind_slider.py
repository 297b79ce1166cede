"""The slider that sets the wind in which the head is drawn."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSlider, QWidget

from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.text.message import Message, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.ui.context import Context
from windesigner.ui.language import language, tr
from windesigner.ui.widgets.inputs import ChoiceBox, Slider
from windesigner.ui.widgets.labels import plain_label, tooltip

_STEPS_PER_M_S = 10


def _reading(wind_m_s: float) -> Message:
    return msg("Wind {wind}", wind=Q.WIND_SPEED.of(wind_m_s, 3))


class WindSlider(QWidget):
    """Sets the selection's wind. While `dimensions` is ticked, `side` chooses a view at rest."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.bar = Slider()
        self.bar.setRange(0, round(TOP_WIND_M_S * _STEPS_PER_M_S))
        self.bar.setSingleStep(2)
        self.bar.setPageStep(_STEPS_PER_M_S)
        self.bar.setTickInterval(5 * _STEPS_PER_M_S)
        self.bar.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.bar.setAccessibleName(tr("Wind speed"))
        self.bar.setToolTip(tooltip(tr("Drag to see the head turn and the vane lift.")))
        self.reading = plain_label(wrap=False)
        widest = Units(wind="km/h", language=language()).say(_reading(88.8 / 3.6))
        self.reading.setFixedWidth(self.fontMetrics().horizontalAdvance(f"{widest} "))
        self.dimensions = QCheckBox(tr("Dimensions"))
        self.dimensions.setToolTip(tooltip(tr("Draw the head at rest, with its dimensions.")))
        self.side = ChoiceBox()
        self.side.offer({"above": tr("From above"), "side": tr("From the side")}, "side")
        self.side.setAccessibleName(tr("View with dimensions"))
        self.side.setToolTip(tooltip(tr("Dimensions need the whole width, so one view is shown.")))
        self.side.hide()
        self.dimensions.toggled.connect(self.side.setVisible)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 8, 0)
        layout.addWidget(self.reading)
        layout.addWidget(self.bar, 1)
        layout.addWidget(self.side)
        layout.addWidget(self.dimensions)
        self.bar.valueChanged.connect(self._choose)
        context.selection_changed.connect(self.refresh)
        context.display_changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        wind_m_s = self._context.selection.wind_speed_m_s
        self.reading.setText(self._context.units.say(_reading(wind_m_s)))
        with QSignalBlocker(self.bar):
            self.bar.setValue(round(wind_m_s * _STEPS_PER_M_S))

    def _choose(self, steps: int) -> None:
        self.dimensions.setChecked(False)
        self._context.select(wind_speed_m_s=steps / _STEPS_PER_M_S)
