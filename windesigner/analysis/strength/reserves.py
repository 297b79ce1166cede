"""A part's stress in every case, and the reserve that is left."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from windesigner.notices import Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, Text, msg
from windesigner.text.quantities import Quantity as Q

# These limits are our own. The running cases leave out more than the stopped one does.
WANTED_RUNNING = 2.0
WANTED_STOPPED = 1.0
MOST_RESERVE = 1e6  # stands for that of a part with no load

Failure = Literal["bend", "break", "buckle", "crush", "yield"]


@dataclass(frozen=True)
class Named:
    """A part or a load case: the id that code knows it by, and its name for the reader."""

    id: str
    name: Text


@dataclass(frozen=True)
class Size:
    """A field that makes a part stronger, and the values to try, the least first."""

    field: str
    values: tuple[float | str, ...]
    label: Callable[[Any], Message]  # the command that sets one of them
    aside: Text = ""  # what else it changes

    def remedy(self, value: float | str) -> Remedy:
        return Remedy(self.label(value), {self.field: value}, self.aside)


def larger(
    field: str,
    label: Callable[[Message], Message],
    present_m: float,
    stock_m: Iterable[float],
    aside: Text = "",
) -> Size:
    """The stock sizes above the present one. `label` is given the size with its unit."""
    sizes = sorted(size for size in set(stock_m) if size > present_m * 1.001)
    return Size(field, tuple(sizes), lambda size_m: label(Q.SIZE.of(size_m)), aside)


@dataclass(frozen=True, eq=False)
class Stressed:
    """One part, with its greatest stress in each of the cases that it was given."""

    part: Named
    stress_mpa: Floats
    strength_mpa: float
    fails: Failure  # what it would do if it were overloaded
    sizes: tuple[Size, ...]  # the most natural first
    on_rotor: bool = True
    judged: bool = True  # False for a plastic, whose strength is too uncertain for a verdict

    @property
    def field(self) -> str:
        return self.sizes[0].field


@dataclass(frozen=True)
class Reserve:
    """What a part bears over its load in one case, with no partial factors."""

    part: Named
    case: Named
    load: float
    bears: float
    wanted: float
    quantity: Q = Q.STRESS  # of both

    @property
    def reserve(self) -> float:
        if math.isnan(self.load):
            return math.nan
        if self.bears <= 0:  # as the room of a blade that already reaches the tower
            return 0.0
        return self.bears / self.load if self.load * MOST_RESERVE > self.bears else MOST_RESERVE

    @property
    def margin(self) -> float:
        """The reserve over what is wanted of it: 1 or more passes."""
        return self.reserve / self.wanted


def figure(reserve: float) -> Text:
    """A reserve in words, rounded down so that it never reads as enough when it is not."""
    if math.isnan(reserve):
        return msg("not known")
    if reserve >= 100:
        return msg("over {most}", most=100)
    places = 0 if reserve >= 10 else 1 if reserve >= 1 else 2
    return f"{math.floor(reserve * 10**places) / 10**places:.{places}f}"
