"""The description of a method that a result rests on."""

from dataclasses import dataclass

from windesigner.text.message import Text


@dataclass(frozen=True)
class Method:
    """A method as the report states it, in plain text."""

    name: Text
    summary: Text  # what it does, with the formulas that let a reader check it
    source: Text
    limits: Text
