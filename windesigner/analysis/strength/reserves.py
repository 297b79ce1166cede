"""A part's stress in every case, and the reserve that is left."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity

# These limits are our own. The running cases leave out more than the stopped one does.
WANTED_RUNNING = 2.0
WANTED_STOPPED = 1.0
MOST_RESERVE = 1e6  # stands for that of a part with no load


@dataclass(frozen=True)
class Size:
    """A field that makes a part stronger, and the values to try, each with its words."""

    field: str
    options: tuple[tuple[float | str, str], ...]
    aside: str = ""  # what else it changes


def larger(
    field: str, words: str, present_m: float, stock_m: Iterable[float], aside: str = ""
) -> Size:
    """The stock sizes above the present one. `words` has a place for the size."""
    sizes = sorted(size for size in set(stock_m) if size > present_m * 1.001)
    return Size(field, tuple((s, words.format(f"{1000 * s:.4g} mm")) for s in sizes), aside)


@dataclass(frozen=True, eq=False)
class Stressed:
    """One part, with its greatest stress in each of the cases that it was given."""

    name: str
    stress_mpa: Floats
    strength_mpa: float
    fails: str  # what it would do if it were overloaded, such as "bend" or "break"
    sizes: tuple[Size, ...]  # the most natural first
    on_rotor: bool = True
    judged: bool = True  # False for a plastic, whose strength is too uncertain for a verdict

    @property
    def field(self) -> str:
        return self.sizes[0].field


@dataclass(frozen=True)
class Reserve:
    """What a part bears over its load in one case, with no partial factors."""

    part: str
    case: str
    load: float
    bears: float
    wanted: float
    quantity: Quantity = Quantity.STRESS  # of both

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


def figure(reserve: float) -> str:
    """A reserve in words, rounded down so that it never reads as enough when it is not."""
    if math.isnan(reserve):
        return "not known"
    if reserve >= 100:
        return "over 100"
    places = 0 if reserve >= 10 else 1 if reserve >= 1 else 2
    return f"{math.floor(reserve * 10**places) / 10**places:.{places}f}"
