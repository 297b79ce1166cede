"""The error raised for bad input of any kind."""

from typing import Any

from windesigner.text.message import Text
from windesigner.text.units import english


class InputError(ValueError):
    """A value or file that cannot be used, with a message that is fit to show as it is.

    `field` is the path of the project field at fault, such as `rotor.radius_m`, or empty.
    `str` gives the message in English, and `text` holds it for the reader's units and language.
    If the message only puts the field's path before a `reason`, the window puts its label there.
    """

    def __init__(self, message: Text, field: str = "", *, reason: Text = "") -> None:
        super().__init__(english(message))
        self.text, self.field, self.reason = message, field, reason

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.text, self.field), vars(self)
