"""A part's stress in every case, and the reserve that is left."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from windesigner.notices import Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, Text, msg
from windesigner.text.quantities import Quantity as Q

# IEC 61400-2's partial factors, at second hand, for loads from a simulation in time and for a
# material whose strength is well known. Wood is not, so it has those of EN 1995-1-1: 1.3 for solid
# timber, over the 0.9 of its strength that it keeps out of doors under a gust.
LOAD_FACTOR = 1.35
METAL_FACTOR = 1.1
WOOD_FACTOR = 1.3 / 0.9
WANTED_METAL, WANTED_WOOD = LOAD_FACTOR * METAL_FACTOR, LOAD_FACTOR * WOOD_FACTOR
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

    @property
    def wanted_stopped(self) -> float:
        """The stopped case takes its load at its bound, so only the material is in doubt.

        All that gives way with no warning counts as wood does.
        """
        return METAL_FACTOR if self.fails in ("bend", "yield") else WOOD_FACTOR

    @property
    def wanted_running(self) -> float:
        return LOAD_FACTOR * self.wanted_stopped


@dataclass(frozen=True)
class Reserve:
    """What a part bears over its load in one case, with no partial factors. They are `wanted`."""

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
