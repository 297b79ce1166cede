"""One declared field as a label, an input box and a unit."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from windesigner.errors import InputError
from windesigner.model.fields import Spec
from windesigner.model.paths import value_at
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units
from windesigner.ui.context import Context
from windesigner.ui.document import Store
from windesigner.ui.widgets.inputs import EDIT_DIGITS, ChoiceBox, NoteBox, NumberBox, typed_value
from windesigner.ui.widgets.labels import MessageLabel, explain, hint, plain_label, tooltip

Choices = Callable[[], Mapping[str, Text]]
_UNSET = object()


def help_text(spec: Spec, units: Units) -> str:
    """A field's help, with its usual range."""
    if not (spec.usual and spec.quantity):
        return units.say(spec.help)
    low, high = spec.usual
    usual = msg(
        "Usually {low} to {high}.", low=spec.quantity.bare(low), high=spec.quantity.of(high)
    )
    return units.say(sentences(spec.help, usual))


def said(choices: Mapping[str, Text], units: Units) -> dict[str, str]:
    """Choices as `ChoiceBox.offer` takes them."""
    return {key: units.say(words) for key, words in choices.items()}


class FieldRow(QObject):
    """Shows a field, and writes it back only when the user has changed it."""

    def __init__(
        self,
        parent: QWidget,
        context: Context,
        store: Store,
        path: str,
        spec: Spec,
        choices: Choices | None,
    ) -> None:
        super().__init__(parent)
        self.path, self.spec = path, spec
        self._context, self._store = context, store
        self._choices = choices or (lambda: spec.choices)
        self._shown: tuple[object, Units | None] = (_UNSET, None)
        self._shown_text = ""
        self._named_in: Units | None = None
        self.label, self.unit, self.error = plain_label(), hint(), MessageLabel()
        self.unit.setWordWrap(False)
        self.box = self._make_box(value_at(store.root, path), bool(choices or spec.choices))
        self.box.setObjectName(path)
        self.box.installEventFilter(self)
        self.refresh()

    def refresh(self) -> None:
        """Show the stored value. Half-typed text stays unless that value has changed."""
        value, units = value_at(self._store.root, self.path), self._context.units
        if isinstance(self.box, ChoiceBox):
            self.box.offer(said(self._choices(), units), value)
        if units != self._named_in:
            self._name(units)
        if (value, units) != self._shown:
            self._show(value, units)

    def forget_typing(self) -> None:
        """Make the next `refresh` show the stored value, whatever has been typed."""
        self._shown = (_UNSET, None)

    def commit(self, merge: str = "") -> bool:
        """Store what the box holds. If that is refused, say why beneath it and give False."""
        try:
            if not isinstance(self.box, ChoiceBox | QCheckBox) and not self.is_typed_in():
                self.error.say("")
                return True
            self._store.set_values({self.path: self._read()}, merge=merge)
        except InputError as error:
            self.error.say(self._context.units.say(explain(error, self._store.root)))
            if isinstance(self.box, ChoiceBox | QCheckBox):
                self._show(*self._current(), keep_error=True)
            return False
        self._show(*self._current())
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and self._store is self._context.document:
            self._context.set_focus(self.path)
            self._context.message.emit(help_text(self.spec, self._context.units))
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            # With nothing half-typed, undo and redo belong to the design and not to this box.
            keys = QKeySequence.StandardKey
            if (event.matches(keys.Undo) or event.matches(keys.Redo)) and not self.is_typed_in():
                event.ignore()
                return True
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            one_line = self.spec.lines == 1
            if event.matches(QKeySequence.StandardKey.Cancel) and one_line and self.is_typed_in():
                self._show(*self._current())
                return True
        return False

    def _current(self) -> tuple[Any, Units]:
        return value_at(self._store.root, self.path), self._context.units

    def is_typed_in(self) -> bool:
        return not isinstance(self.box, ChoiceBox | QCheckBox) and (
            self.box.text() != self._shown_text
        )

    def _make_box(
        self, value: object, listed: bool
    ) -> ChoiceBox | QCheckBox | NumberBox | NoteBox | QLineEdit:
        if listed:
            choice = ChoiceBox()
            choice.activated.connect(self._finish)
            return choice
        if isinstance(value, bool):
            check = QCheckBox()
            check.clicked.connect(self._finish)
            return check
        box: NumberBox | NoteBox | QLineEdit
        if self.spec.quantity and not isinstance(value, tuple):
            box = NumberBox(whole=self.spec.quantity is Quantity.COUNT)
            box.stepped.connect(self._step)
        else:
            box = NoteBox(self.spec.lines) if self.spec.lines > 1 else QLineEdit()
            if isinstance(box, QLineEdit):
                box.setMaxLength(200_000)
        box.editingFinished.connect(self._finish)
        return box

    def _finish(self) -> None:
        self.commit()

    def _step(self) -> None:
        if not self.commit(merge=self.path):
            self._show(*self._current(), keep_error=True)

    def _read(self) -> Any:
        if isinstance(self.box, ChoiceBox):
            return self.box.currentData()
        if isinstance(self.box, QCheckBox):
            return self.box.isChecked()
        text, units = self.box.text(), self._context.units
        if self.spec.quantity is None:
            return text
        if isinstance(self.box, NumberBox):
            empty = self.spec.blank and not text.strip()
            return None if empty else typed_value(text, self.spec, units)
        words = re.split(r",?[;\s]+", text.strip())
        return tuple(typed_value(word, self.spec, units) for word in words if word)

    def _show(self, value: Any, units: Units, keep_error: bool = False) -> None:
        self._shown, quantity = (value, units), self.spec.quantity
        if not keep_error:
            self.error.say("")
        if isinstance(self.box, ChoiceBox):
            self.box.offer(said(self._choices(), units), value)
        elif isinstance(self.box, QCheckBox):
            self.box.setChecked(value)
        else:
            if quantity is None or value is None:
                self.box.setText(value or "")
            elif isinstance(value, tuple):
                self.box.setText(" ".join(units.number(v, quantity, EDIT_DIGITS) for v in value))
            else:
                self.box.setText(units.entry(value, quantity))
            self._shown_text = self.box.text()
        usual = self.spec.usual
        unusual = usual and isinstance(value, int | float) and not usual[0] <= value <= usual[1]
        unit = units.unit(quantity) if quantity and not self._shown_text.endswith("AWG") else ""
        self.unit.setText(unit + (" ⚠" if unusual else ""))

    def _name(self, units: Units) -> None:
        """The words of the declaration, any of which may hold a quantity."""
        self._named_in = units
        label, tip = units.say(self.spec.label), tooltip(help_text(self.spec, units))
        self.label.setText(label)
        self.box.setAccessibleName(label)
        if not isinstance(self.box, ChoiceBox | QCheckBox):
            self.box.setPlaceholderText(units.say(self.spec.blank))
        for widget in (self.label, self.box, self.unit):
            widget.setToolTip(tip)
