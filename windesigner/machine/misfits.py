"""Notices of what cannot be made as it is given."""

from collections.abc import Iterable

from windesigner.notices import Ladder, Notice, Remedy
from windesigner.text.message import Message, Text


def misfit(field: str, title: Message, explanation: Text, *remedies: Remedy | Ladder) -> Notice:
    """Of the hub or the head's frame."""
    return Notice("parts_do_not_fit", "warning", field, title, explanation, remedies=remedies)


def one_a_field(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """The last of those that point at the same field, since a design has each notice once."""
    return tuple({notice.key: notice for notice in notices}.values())
