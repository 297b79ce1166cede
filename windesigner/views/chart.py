"""A plot, as data. The window, the report and the exports all draw from it."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.text.message import Text
from windesigner.text.quantities import Quantity

# Okabe and Ito's colours, which colour-blind people can tell apart, less the faint yellow.
PALETTE = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6bb1")
INK = -1  # the text colour
GREY = -2
BAND_OPACITY = 0.22


@dataclass(frozen=True)
class Axis:
    """An axis, with words before symbols in its label. Limits are in stored units."""

    label: Text
    quantity: Quantity = Quantity.NUMBER
    low: float | None = None  # None: to fit the data
    high: float | None = None
    ticks: tuple[tuple[float, Text], ...] = ()  # named positions, such as months


@dataclass(frozen=True, eq=False)
class Series:
    """A curve in stored units. NaN leaves a gap. What is estimated is `dashed`."""

    label: Text
    x: Floats
    y: Floats
    style: Literal["line", "dashed", "dotted", "points", "bars", "band"] = "line"
    colour: int = 0  # an index into PALETTE, which repeats, or INK or GREY
    in_legend: bool = True
    y_most: Floats | None = None  # a `band` fills from `y` to this

    def looks_like(self, other: "Series") -> bool:
        return all(map(_alike, vars(self).values(), vars(other).values()))

    def outline(self) -> tuple[Floats, Floats]:
        """The x and y of all points: for a band, out along one edge and back along the other."""
        if self.y_most is None:
            return self.x, self.y
        known = np.isfinite(self.x + self.y + self.y_most)
        x = self.x[known]
        return np.append(x, x[::-1]), np.append(self.y[known], self.y_most[known][::-1])


@dataclass(frozen=True)
class Annotation:
    """A few words at a point of the plot, such as the name of one curve in a family."""

    x: float
    y: float
    text: Text
    colour: int = INK
    beside: bool = False  # the text starts at the point, and does not stand over it


@dataclass(frozen=True, eq=False)
class Chart:
    """A plot. It must read at 400 × 230 pixels: short labels, and five legend entries at most."""

    key: str  # stable, and unique in the program
    title: Text
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    annotations: tuple[Annotation, ...] = ()
    note: Text = ""  # one short line under the plot: a caveat or the conditions
    timed: bool = False  # x is time, along which the window runs a cursor while it plays
    in_editor: bool = False  # its tab shows it already, so the docks take the others first

    def looks_like(self, other: "Chart") -> bool:
        """Whether painting the other would change nothing."""
        return vars(self) | {"series": len(self.series)} == vars(other) | {
            "series": len(other.series)
        } and all(map(Series.looks_like, self.series, other.series))


def _alike(one: object, other: object) -> bool:
    if isinstance(one, np.ndarray) and isinstance(other, np.ndarray):
        return np.array_equal(one, other, equal_nan=True)
    return type(one) is type(other) and one == other
