"""Text as data: a template and its fields, which `Units.say` puts into words when it is painted.

    msg("The brake trips at {speed}.", speed=Q.RPM.of(rpm, ".0f"))

A template is a whole sentence or a whole label, written as a literal, so that it can be extracted
and translated. A plain `str` is text that is never translated: a name that the user typed, a symbol
or a file's name.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NoReturn


class Message:
    """Words that wait for the reader's units and language. It cannot be glued to a string."""

    def __str__(self) -> NoReturn:
        # not translated: a programmer's error
        raise TypeError(f"{self!r} must be put into words by Units.say")


Text = Message | str
Field = Message | str | float
Joint = Literal["space", "line", "comma", "and", "or"]


@dataclass(frozen=True)
class Template(Message):
    """One entry of the catalogue, with the values of its named fields."""

    words: str
    fields: tuple[tuple[str, Field], ...] = ()
    context: str = ""
    plural: str = ""
    count: int = 1


@dataclass(frozen=True)
class Joined(Message):
    """Several texts, each whole in itself."""

    parts: tuple[Text, ...]
    joint: Joint


@dataclass(frozen=True)
class MidSentence(Message):
    """A name without the capital that it has when it stands alone."""

    name: Message


def msg(words: str, /, **fields: Field) -> Message:
    """A message. A pure number may have a format in its template: `{ratio:.2f}`."""
    return Template(words, tuple(fields.items()))


def msg_in(context: str, words: str, /, **fields: Field) -> Message:
    """For English words with several meanings, which `context` tells apart for a translator."""
    return Template(words, tuple(fields.items()), context)


def plural(one: str, many: str, count: int, /, **fields: Field) -> Message:
    """A message whose words depend on a number, which is its field `{count}`."""
    return Template(one, (("count", count), *fields.items()), "", many, int(count))


def sentences(*parts: Text) -> Text:
    """Whole sentences, one after another. Empty ones are left out."""
    return _joined(parts, "space")


def lines(*parts: Text) -> Text:
    """Whole sentences or labels, each on a line of its own. Empty ones are left out."""
    return _joined(parts, "line")


def listed(items: Iterable[Text], last: Literal["comma", "and", "or"] = "comma") -> Text:
    """Names or quantities in a row: "a, b, c", or with `last` "a, b and c"."""
    return _joined(items, last)


def mid_sentence(name: Text) -> Text:
    """A name for a list or a bracket. No word around it may have to agree with it."""
    return MidSentence(name) if isinstance(name, Message) else name


def _joined(parts: Iterable[Text], joint: Joint) -> Text:
    kept = tuple(filter(None, parts))
    return Joined(kept, joint) if len(kept) > 1 else kept[0] if kept else ""
