"""Fits a table to the width of a page."""

import math
from dataclasses import dataclass, replace

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from windesigner.text.message import Text
from windesigner.text.units import Units
from windesigner.views.table import Table
from windesigner.workshop.pages.lettering import RULE, Lettering

_SIZES = (7.5, 7.0, 6.5, 6.0)
_PAD = 3.5
_MOST_SPARE = 30.0
_FOLD_GAP = 10.0
_FOLD_FROM_ROWS = 24
_TEXT_SHARE = 0.22  # of the page, below which a column of words is not squeezed


@dataclass(frozen=True)
class Row:
    """The lines of each cell in a row."""

    cells: tuple[list[str], ...]
    style: Lettering
    is_head: bool = False

    @property
    def height(self) -> float:
        return max(map(len, self.cells)) * self.style.leading + 2.5


@dataclass(frozen=True)
class _Column:
    heading: str
    cells: list[str]
    numeric: bool
    least: float  # width with its words wrapped
    most: float  # width at which it needs no more


@dataclass(frozen=True)
class Grid:
    """A table whose columns have their places. Numbers stand to the right."""

    spans: tuple[tuple[float, float, bool], ...]  # left edge, width, numeric
    blocks: tuple[tuple[float, float], ...]  # left edge and width of each fold
    head: Row
    rows: tuple[Row, ...]

    def paint_row(self, painter: QPainter, row: Row, left: float, top: float) -> None:
        bottom = top + row.height
        for x, width in self.blocks:
            if row.is_head:
                painter.fillRect(QRectF(left + x, top, width, row.height), QColor("#e6edf2"))
            painter.setPen(QPen(QColor(RULE), 0.7 if row.is_head else 0.25))
            painter.drawLine(QLineF(left + x, bottom, left + x + width, bottom))
        for (x, width, numeric), lines in zip(self.spans, row.cells, strict=True):
            anchor = left + x + (width - _PAD if numeric else _PAD)
            for index, line in enumerate(lines):
                y = top + 1.2 + index * row.style.leading
                row.style.draw(painter, anchor, y, line, float(numeric))


def lay_out(table: Table, units: Units, width: float) -> list[Grid]:
    """The table in the largest type that fits.

    A long, narrow table is folded into blocks side by side. One that is too wide for the
    smallest type comes back in several parts, each beginning with the first column.
    """
    texts = [column.cells(units) for column in table.columns]
    for size in _SIZES:
        style = Lettering(size)
        columns = _measure(table, texts, units, style, width)
        needed = sum(column.least for column in columns)
        if needed <= width:
            long = len(columns[0].cells) >= _FOLD_FROM_ROWS and all(c.numeric for c in columns)
            folds = int((width + _FOLD_GAP) // (needed + _FOLD_GAP)) if long else 1
            return [_grid(columns, style, width, min(folds, 4))]
    rest = needed - columns[0].least
    even = rest / math.ceil(rest / (width - columns[0].least))
    parts = [[columns[0]]]
    for column in columns[1:]:
        taken = sum(each.least for each in parts[-1])
        if taken + column.least > width or taken - columns[0].least >= even:
            parts.append([columns[0]])
        parts[-1].append(column)
    return [_grid(part, style, width, 1) for part in parts]


def _measure(
    table: Table, texts: list[list[str]], units: Units, style: Lettering, width: float
) -> list[_Column]:
    columns = []
    for column, heading, cells in zip(table.columns, table.headings(units), texts, strict=True):
        numeric = not all(isinstance(value, Text) for value in column.values)
        longest = sorted(set(cells), key=len)[-8:]
        body = max(map(style.width, longest), default=0.0) + 2 * _PAD + 1
        word = max(map(style.width, heading.split()), default=0.0) + 2 * _PAD + 1
        least = min(max(body, word), _TEXT_SHARE * width)
        most = max(body, least, min(style.width(heading) + 2 * _PAD + 1, 90))
        columns.append(_Column(heading, cells, numeric, least, min(most, width)))
    return columns


def _grid(columns: list[_Column], style: Lettering, width: float, folds: int) -> Grid:
    block = (width - _FOLD_GAP * (folds - 1)) / folds
    least, most = sum(c.least for c in columns), sum(c.most for c in columns)
    if most <= block:
        # Figures that stand far apart are hard to read across, so their table stays narrow.
        spare = (block - most) / len(columns)
        widths = [c.most + (min(spare, _MOST_SPARE) if c.numeric else spare) for c in columns]
    else:
        widths = [c.least + (c.most - c.least) * (block - least) / (most - least) for c in columns]
    spans = tuple(
        (fold * (block + _FOLD_GAP) + sum(widths[:index]), widths[index], column.numeric)
        for fold in range(folds)
        for index, column in enumerate(columns)
    )

    def row(texts: list[str], is_head: bool = False) -> Row:
        # A row with only its first cell filled heads the rows below it.
        heads = len(texts) > 1 and not columns[0].numeric and not any(texts[1:])
        own = replace(style, bold=heads)
        cells = zip(texts, spans, strict=True)
        return Row(tuple(own.wrap(t, span[1] - 2 * _PAD) for t, span in cells), own, is_head)

    count = len(columns[0].cells)
    depth = math.ceil(count / folds)
    rows = (
        row(
            [
                column.cells[at] if at < count else ""
                for at in range(index, depth * folds, depth)
                for column in columns
            ]
        )
        for index in range(depth)
    )
    blocks = tuple((fold * (block + _FOLD_GAP), sum(widths)) for fold in range(folds))
    head = row([column.heading for column in columns] * folds, True)
    return Grid(spans, blocks, head, tuple(rows))
