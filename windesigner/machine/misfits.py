"""Notices of what cannot be made as it is given, and the sizes to try instead."""

from collections.abc import Callable, Iterable, Sequence

from windesigner.machine.members import bolt_name
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.text.message import Message, Text, msg

_SIZES_TRIED = 4


def misfit(field: str, title: Message, explanation: Text, *remedies: Remedy | Ladder) -> Notice:
    """Of the hub or the head's frame."""
    return Notice("parts_do_not_fit", "warning", field, title, explanation, remedies=remedies)


def one_a_field(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """The last of those that point at the same field, since a design has each notice once."""
    return tuple({notice.key: notice for notice in notices}.values())


def trying(
    field: str, values: Iterable[float], label: Callable[[float], Message], aside: Text = ""
) -> Ladder:
    """These values of one field, in their order."""
    steps = tuple(values)
    return lambda _project, _job: (Remedy(label(each), {field: each}, aside) for each in steps)


def from_up(sizes_m: Sequence[float], least_m: float) -> list[float]:
    """The first few sizes of a rising series that are no less than this."""
    return [each for each in sizes_m if each >= least_m][:_SIZES_TRIED]


def below(sizes_m: Sequence[float], limit_m: float) -> list[float]:
    """The first few sizes under a limit, from the largest down."""
    return [each for each in reversed(sizes_m) if each < limit_m][:_SIZES_TRIED]


def thinner_bolts(field: str, sizes_m: Iterable[float]) -> Ladder:
    return trying(field, sizes_m, lambda size: msg("Use bolts of {size}", size=bolt_name(size)))
