"""Joints between pieces, and the sub-assemblies that the parts of a machine give."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from windesigner.machine.masses import Body
from windesigner.machine.members import Member, body_of

Kind = Literal["weld", "thread", "cast", "tie", "glue", "clamp", "sleeve", "seat", "stop", "rest"]
MAY_OVERLAP: frozenset[Kind] = frozenset({"weld", "thread", "cast", "tie"})
RIGID: frozenset[Kind] = MAY_OVERLAP | {"glue", "clamp"}


@dataclass(frozen=True)
class Joint:
    """What one piece does for another.

    A weld, thread, casting, tie, glue or clamp (a grip by friction) holds every way. The others
    have an axis. A sleeve (a bolt in its hole, a bearing) holds across it and not along it. A seat
    is two faces that touch, and a stop two with some play: they only push, and the solids tell
    which way. A rest is a seat that weight keeps shut, if its axis is steep.
    """

    kind: Kind
    first: str
    second: str
    along: str = ""  # the piece in whose own axes `axis` is given, if not the first
    axis: tuple[float, float, float] = (0.0, 0.0, 1.0)

    @property
    def pieces(self) -> tuple[str, str]:
        return self.first, self.second


@dataclass(frozen=True, eq=False)
class Parts:
    """Members in one set of axes, with their joints. These add up.

    A joint names a piece of its own sub-assembly as "stud.2", and one of another as "head.cap".
    """

    members: tuple[Member, ...] = ()
    joints: tuple[Joint, ...] = ()

    def __add__(self, other: "Parts") -> "Parts":
        return Parts(self.members + other.members, self.joints + other.joints)

    @property
    def body(self) -> Body:
        return body_of(self.members)


def joints(kind: Kind, firsts: Member | str, seconds: Member | str) -> tuple[Joint, ...]:
    """Piece by piece. The fewer are shared out in order: with 6 and 3, two to each."""
    ones, others = ((each,) if isinstance(each, str) else each.ids for each in (firsts, seconds))
    count = max(len(ones), len(others))
    pairs = zip(shared_out(ones, count), shared_out(others, count), strict=True)
    return tuple(Joint(kind, *pair) for pair in pairs)


def shared_out(ids: Iterable[str], count: int) -> list[str]:
    """Each id as often in a row as makes up the count."""
    given = list(ids)
    if count % len(given):
        raise ValueError(given, count)
    return [each for each in given for _ in range(count // len(given))]
