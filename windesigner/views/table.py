"""A table of results, as data."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from windesigner.physics.arrays import Floats
from windesigner.text.message import Text
from windesigner.text.numbers import NO_VALUE
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units


@dataclass(frozen=True)
class Value:
    """A cell with its own quantity, for a column that lists unlike figures."""

    number: float
    quantity: Quantity
    digits: int = 4


@dataclass(frozen=True, eq=False)
class Column:
    """A column of stored values, shown with `decimals` places in metric units.

    With no quantity it holds text, or a `Value` in each cell.
    """

    label: Text
    values: Floats | Sequence[float | Text | Value]
    quantity: Quantity | None = None
    decimals: int = 2

    def cells(self, units: Units) -> list[str]:
        """The column as it is displayed."""
        return [self._cell(value, units) for value in self.values]

    def _cell(self, value: float | Text | Value, units: Units) -> str:
        if isinstance(value, Text):
            return units.say(value)
        if isinstance(value, Value):
            return units.text(value.number, value.quantity, value.digits)
        if not math.isfinite(value):
            return NO_VALUE
        return units.fixed(value, self.quantity or Quantity.NUMBER, self.decimals)


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of equal length, with a note on how to check them."""

    key: str  # stable, and unique in the program
    title: Text
    columns: tuple[Column, ...]
    note: Text = ""

    def headings(self, units: Units) -> list[str]:
        """The column labels with their units."""
        return [units.heading(column.label, column.quantity) for column in self.columns]

    def rows(self, units: Units) -> list[tuple[str, ...]]:
        """The cells as they are displayed, row by row."""
        return list(zip(*(column.cells(units) for column in self.columns), strict=True))
