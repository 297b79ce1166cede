"""The questions of an import, as a column of boxes that changes as they are answered."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QVBoxLayout, QWidget

from windesigner.errors import InputError
from windesigner.files.importers.findings import Question
from windesigner.text.units import Units
from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import EDIT_DIGITS, ChoiceBox, typed_number
from windesigner.ui.widgets.labels import MessageLabel, hint, plain_label


def sentence(text: str) -> str:
    """A remark, already in words, as a sentence of its own."""
    return text[:1].upper() + text[1:] + ("" if text.endswith(".") or not text else ".")


class QuestionRow(QWidget):
    """A label, a box named by the question's key, and the reason for asking."""

    answered = Signal(str, object)

    def __init__(self, question: Question, units: Units) -> None:
        super().__init__()
        self._question, self._units = question, units
        self._label, self._reason, self._needed = plain_label(), hint(), MessageLabel()
        self._typing_error = ""
        self.box: QLineEdit | ChoiceBox
        if question.quantity:
            self.box = QLineEdit()
            if isinstance(question.value, float):
                self.box.setText(units.number(question.value, question.quantity, EDIT_DIGITS))
            self.box.textEdited.connect(self._typed)
        else:
            self.box = ChoiceBox()
            self.box.setPlaceholderText(tr("Choose…"))
            self.box.activated.connect(self._chosen)
        self.box.setObjectName(question.key)
        self._label.setBuddy(self.box)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 6)
        layout.setSpacing(2)
        for widget in (self._label, self.box, self._reason, self._needed):
            layout.addWidget(widget)

    def show_question(self, question: Question) -> None:
        self._question = question
        self._label.setText(self._units.heading(question.label, question.quantity))
        self.box.setAccessibleName(self._label.text())
        if isinstance(self.box, ChoiceBox):
            choices = {key: self._units.say(words) for key, words in question.choices.items()}
            self.box.offer(choices, None if question.value is None else str(question.value))
        reason = sentence(self._units.say(question.reason))
        self._reason.setText(reason)
        self._reason.setVisible(bool(reason) and not question.is_open)
        self._needed.say(self._typing_error or (reason if question.is_open else ""), "warning")

    def _chosen(self, index: int) -> None:
        self.answered.emit(self._question.key, list(self._question.choices)[index])

    def _typed(self, text: str) -> None:
        value: float | str = ""
        self._typing_error = ""
        if text.strip() and (quantity := self._question.quantity):
            try:
                value = self._units.stored(typed_number(text, self._units.unit(quantity)), quantity)
            except InputError as error:
                self._typing_error = self._units.say(error.text)
        self.answered.emit(self._question.key, value)


class Questions(QWidget):
    """Keeps each question's row alive between readings, so that typing is not disturbed."""

    answered = Signal(str, object)

    def __init__(self, units: Units) -> None:
        super().__init__()
        self._units = units
        self._rows: dict[str, QuestionRow] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._questions: Sequence[Question] = ()
        self.by_hand = QCheckBox(tr("Assign the columns by hand"))
        self.by_hand.toggled.connect(self._unfold)
        self._layout.addWidget(self.by_hand)
        self.by_hand.hide()

    def _unfold(self) -> None:
        self.show_questions(self._questions)

    def show_questions(self, questions: Sequence[Question]) -> None:
        """Those in doubt come first. The rest stand below the box that unfolds them."""
        self._questions = questions
        asked = sum(not question.is_folded for question in questions)
        self._layout.removeWidget(self.by_hand)
        for key in self._rows.keys() - {question.key for question in questions}:
            self._rows[key].hide()
        for place, question in enumerate(sorted(questions, key=lambda each: each.is_folded)):
            if question.key not in self._rows:
                self._rows[question.key] = QuestionRow(question, self._units)
                self._rows[question.key].answered.connect(self.answered)
            row = self._rows[question.key]
            if self._layout.indexOf(row) != place:
                self._layout.removeWidget(row)
                self._layout.insertWidget(place, row)
            row.show_question(question)
            row.setVisible(not question.is_folded or self.by_hand.isChecked())
        self._layout.insertWidget(asked, self.by_hand)
        self.by_hand.setVisible(asked < len(questions))

    def forget(self, keep: str) -> None:
        """Drop every row but one, when the answers no longer apply."""
        self._questions = [each for each in self._questions if each.key == keep]
        for key in self._rows.keys() - {keep}:
            row = self._rows.pop(key)
            self._layout.removeWidget(row)
            row.setParent(None)
            row.deleteLater()
