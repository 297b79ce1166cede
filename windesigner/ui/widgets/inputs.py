"""The input boxes of forms and tables."""

import math
import re

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QValidator, QWheelEvent
from PySide6.QtWidgets import QAbstractSpinBox, QComboBox, QPlainTextEdit, QSlider

from windesigner.errors import InputError
from windesigner.model.fields import Spec
from windesigner.text.message import msg, sentences
from windesigner.text.numbers import typed_gauge
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units

EDIT_DIGITS = 6
_DECIMAL = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d{1,2})?")
_FRACTION = re.compile(r"(?:(\d{1,6}) +)?(\d{1,6})/([1-9]\d{0,5})")


def typed_number(text: str, unit: str = "") -> float:
    """A number with a point or a comma as its decimal mark, or a fraction such as 1 3/8."""
    bare = text.strip().removesuffix(unit).strip().replace("−", "-")
    if _DECIMAL.fullmatch(bare):
        return float(bare.replace(",", "."))
    if fraction := _FRACTION.fullmatch(bare):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    fault = (
        msg("“{text}” is not a number in {unit}.", text=text[:40], unit=unit)
        if unit
        else msg("“{text}” is not a number.", text=text[:40])
    )
    raise InputError(sentences(fault, msg("Write 1.5 or 1,5, with no thousands mark.")))


def typed_value(text: str, spec: Spec, units: Units) -> float:
    """What was typed for a field, in stored units. A refusal gives the limit as displayed."""
    quantity = spec.quantity or Quantity.NUMBER
    gauge = typed_gauge(text) if quantity is Quantity.WIRE_AREA else None
    value = gauge or units.stored(typed_number(text, units.unit(quantity)), quantity)
    if spec.low is not None and value < spec.low:
        raise InputError(
            msg("{label} cannot be below {low}.", label=spec.label, low=quantity.of(spec.low))
        )
    if spec.high is not None and value > spec.high:
        raise InputError(
            msg("{label} cannot be above {high}.", label=spec.label, high=quantity.of(spec.high))
        )
    return value


class NumberBox(QAbstractSpinBox):
    """A spin box that leaves its text alone, since Qt's own reads 1,5 as 15 in some languages."""

    stepped = Signal()

    def __init__(self, whole: bool = False) -> None:
        super().__init__()
        self._whole = whole
        self._step = 0.0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.lineEdit().textEdited.connect(self._forget_step)

    def setText(self, text: str) -> None:
        if text != self.text():
            self.lineEdit().setText(text)

    def setPlaceholderText(self, text: str) -> None:
        self.lineEdit().setPlaceholderText(text)

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0" * 15), super().sizeHint().height())

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        return QValidator.State.Acceptable, text, position

    def stepEnabled(self) -> QAbstractSpinBox.StepEnabledFlag:
        return self.StepEnabledFlag.StepUpEnabled | self.StepEnabledFlag.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        try:
            value = typed_number(self.text() or "0")
        except InputError:
            return
        # The step is kept while stepping, or a value could never pass through zero.
        if not self._step:
            self._step = 10.0 ** math.floor(math.log10(abs(value) / 5)) if value else 0.1
            self._step /= 10 if abs(value) >= 100 and self._step * 20 > abs(value) else 1
        self.setText(f"{round(value + steps * (1 if self._whole else self._step), 12):.10g}")
        self.stepped.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._forget_step()
        super().focusInEvent(event)

    def _forget_step(self) -> None:
        self._step = 0.0


class ChoiceBox(QComboBox):
    """A list to choose from that does not change as the page scrolls past it."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(12)
        self.setMaxVisibleItems(30)
        self._offered: list[tuple[str, str]] = []

    def offer(self, choices: dict[str, str], current: str | None) -> None:
        """Show `choices`, words by key, and choose one. Listen to `activated`: it stays silent."""
        if (offered := list(choices.items())) != self._offered:
            self._offered = offered
            self.clear()
            for key, words in choices.items():
                self.addItem(words, key)
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 600))
        self.setCurrentIndex(self.findData(current))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class Slider(QSlider):
    """A level slider that does not move as the page scrolls past it."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class NoteBox(QPlainTextEdit):
    """Several lines of text, which report when the user leaves them, as a line edit does."""

    editingFinished = Signal()

    def __init__(self, lines: int) -> None:
        super().__init__()
        self.setTabChangesFocus(True)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * lines + 14)

    def text(self) -> str:
        return self.toPlainText()

    def setText(self, text: str) -> None:
        if text != self.text():
            self.setPlainText(text)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.editingFinished.emit()
        super().focusOutEvent(event)
