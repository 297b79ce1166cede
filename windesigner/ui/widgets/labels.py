"""Labels and message boxes that show text as it was typed, never as markup."""

import html

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from windesigner.errors import InputError
from windesigner.model.fields import Part
from windesigner.model.paths import spec_at, steps
from windesigner.notices import Severity
from windesigner.text.message import Text, msg
from windesigner.ui.language import tr
from windesigner.ui.theme import severity_colour


def plain_label(text: str = "", *, wrap: bool = True) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    return label


def heading(text: str) -> QLabel:
    label = plain_label(text, wrap=False)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    label.setContentsMargins(0, 6, 0, 0)
    return label


def hint(text: str = "") -> QLabel:
    """Quiet, wrapping text."""
    label = plain_label(text)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def tooltip(text: str) -> str:
    """Plain text as a tooltip that wraps."""
    return f"<p>{html.escape(text).replace(chr(10), '<br>')}</p>" if text else ""


class MessageLabel(QLabel):
    """A coloured line that takes no room while it is empty."""

    def __init__(self) -> None:
        super().__init__()
        self._severity: Severity = "error"
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.hide()

    def say(self, text: str, severity: Severity = "error") -> None:
        self._severity = severity
        self.setText(text)
        if text:
            self._recolour()
        self.setVisible(bool(text))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._recolour()
        super().changeEvent(event)

    def _recolour(self) -> None:
        palette, colour = self.palette(), QColor(severity_colour(self._severity))
        if palette.color(QPalette.ColorRole.WindowText) != colour:
            palette.setColor(QPalette.ColorRole.WindowText, colour)
            self.setPalette(palette)


def field_label(root: Part, path: str) -> Text:
    """A field's name on screen, with its row if it has one; empty if there is no such field."""
    rows = [step for step in steps(path)[-2:] if isinstance(step, int)]
    try:
        label = spec_at(root, path).label
    except LookupError:
        return ""
    return msg("{label}, row {row}", label=label, row=rows[-1] + 1) if rows else label


def labelled(label: Text, text: Text) -> Text:
    """Text with a label before it, if there is one."""
    return msg("{label}: {text}", label=label, text=text) if label else text


def explain(error: InputError, root: Part) -> Text:
    """An error's message, with the field named as on screen and not by its path."""
    label = field_label(root, error.field)
    return labelled(label, error.reason) if label and error.reason else error.text


def ask(parent: QWidget | None, title: str, text: str, /, **answers: str) -> str:
    """Put a question, and give the keyword of the answer chosen: `save=tr("Save")` gives "save".

    The first is the default, and the last is Escape.
    """
    box = _box(parent, QMessageBox.Icon.Question, title, text)
    role = QMessageBox.ButtonRole.ActionRole
    buttons = {key: box.addButton(label, role) for key, label in answers.items()}
    keys = list(buttons)
    box.setDefaultButton(buttons[keys[0]])
    box.setEscapeButton(buttons[keys[-1]])
    box.exec()
    chosen = next((key for key in keys if buttons[key] is box.clickedButton()), keys[-1])
    box.deleteLater()
    return chosen


def may_replace(parent: QWidget | None, title: str, question: str) -> bool:
    """Ask before files are overwritten."""
    return ask(parent, title, question, replace=tr("Replace"), cancel=tr("Cancel")) == "replace"


def show_error(parent: QWidget | None, title: str, text: str) -> None:
    box = _box(parent, QMessageBox.Icon.Warning, title, text)
    box.exec()
    box.deleteLater()


def _box(parent: QWidget | None, icon: QMessageBox.Icon, title: str, text: str) -> QMessageBox:
    box = QMessageBox(icon, title, text, QMessageBox.StandardButton.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box
