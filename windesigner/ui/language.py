"""The window's language, and its fixed words: menus, buttons and tips."""

from windesigner.text.message import msg, plural
from windesigner.text.units import METRIC, Units

_reader = METRIC


def set_language(language: str) -> None:
    """For the windows that are made from now on."""
    global _reader
    _reader = Units(language=language)


def language() -> str:
    return _reader.language


def tr(words: str, /, **fields: str | float) -> str:
    """Words for a widget, at once. Those with a quantity are a `msg`, for the context's units."""
    return _reader.say(msg(words, **fields))


def tr_plural(one: str, many: str, count: int, /, **fields: str | float) -> str:
    """As `tr`, for words that depend on a number, which is the field `{count}`."""
    return _reader.say(plural(one, many, count, **fields))
