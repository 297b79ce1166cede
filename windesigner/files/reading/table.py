"""A table within a sheet, and its columns as text or numbers."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.errors import InputError
from windesigner.files.reading.cells import (
    CLOCK,
    DATE,
    AmbiguousNumberError,
    decimal_marks,
    is_value,
    lone_number,
    parse_number,
    quoted,
)
from windesigner.files.reading.headings import Heading
from windesigner.files.reading.marks import DoubtfulMarkError, has_thousands_points
from windesigner.files.reading.sheet import SPACES, Sheet, split_cells
from windesigner.files.reading.units import Unit, find_unit
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, plural

Progress = Callable[[float], None]

_BRACKETED = re.compile(r"\s*\([\d.,]+\)\s*")
_RUN_TOGETHER = re.compile(r"\.\d+-")
_CHUNK_ROWS = 2000
_SAMPLE_ROWS = 60
_SPREAD_ROWS = 300
_LEGEND_LINES = 40
_GOLDEN_SHARE = (5**0.5 - 1) / 2


@dataclass(frozen=True, eq=False)
class Cells:
    """Some columns of a table, and the reason why a row cannot be trusted, by row position."""

    columns: dict[int, list[str]]
    faults: dict[int, Text]


@dataclass(frozen=True, eq=False)
class Table:
    """Headings and rows, as indices into the lines of a sheet.

    `start` is the line of the headings, or of the first row if there are none. `examples` are rows
    that must be among those sampled.
    """

    sheet: Sheet
    headings: tuple[Heading, ...]
    rows: Sequence[int]
    start: int
    examples: Sequence[int] = ()

    @cached_property
    def sample(self) -> list[list[str]]:
        """The cells of rows from all over the table."""
        rows = self.rows[:: max(1, len(self.rows) // _SAMPLE_ROWS)]
        data = [index for index in rows if self.sheet.is_data(index, 1)]
        return [self.sheet.cells(index) for index in data]

    @cached_property
    def width(self) -> int:
        """The usual number of cells in a row."""
        counts = Counter(map(len, self.sample))
        return max(counts, key=lambda count: (counts[count], count), default=0)

    def heading(self, column: int) -> Heading:
        return self.headings[column] if column < len(self.headings) else Heading("")

    def column_id(self, column: int) -> str:
        """What tells the column from the others in any language: mostly just its heading."""
        text = self.heading(column).text
        return text if self._is_unique(text) else f"{text}#{column + 1}"

    def label(self, column: int) -> Text:
        """A name for the column that no other column has."""
        text = self.heading(column).text
        if not text:
            return msg("Column {number}", number=column + 1)
        return (
            text
            if self._is_unique(text)
            else msg("{heading} (column {number})", heading=text, number=column + 1)
        )

    def _is_unique(self, text: str) -> bool:
        return bool(text) and self._heading_counts[text] == 1

    @cached_property
    def _heading_counts(self) -> Counter[str]:
        return Counter(heading.text for heading in self.headings)

    @cached_property
    def prose(self) -> list[str]:
        """The lines above and below the table."""
        below = range(self.rows[-1] + 1, len(self.sheet.lines))[:_LEGEND_LINES]
        return [self.sheet.text(index).lstrip("#! ") for index in (*range(self.start), *below)]

    def sampled(self, column: int) -> list[str]:
        """The cells of one column in the sample, without the empty ones."""
        # Sensors that take turns could all be met on the same one's rows.
        for rows in (self.sample, self._scattered):
            if cells := [row[column] for row in rows if column < len(row) and row[column]]:
                return cells
        return []

    def spread(self, column: int) -> Floats:
        """A column's numbers in a few hundred rows, the same for every column; NaN for none."""
        cells = (row[column] if column < len(row) else "" for row in self._scattered)
        return np.array([lone_number(cell) for cell in cells])

    @cached_property
    def _scattered(self) -> list[list[str]]:
        # Even steps could meet the same hour of every day.
        count = len(self.rows)
        places = np.arange(_SPREAD_ROWS) * _GOLDEN_SHARE % 1 * count
        chosen = range(count) if count <= _SPREAD_ROWS else np.unique(places.astype(int)).tolist()
        indices = sorted({*(self.rows[place] for place in chosen), *self.examples})
        return [self.sheet.cells(i) for i in indices if self.sheet.is_data(i, 1)]

    def read(self, columns: Sequence[int], progress: Progress | None = None) -> Cells:
        """The cells of some columns in every row. Rows whose cells may have slipped are marked."""
        cells = Cells({column: [] for column in columns}, {})
        for start in range(0, len(self.rows), _CHUNK_ROWS):
            if progress:
                progress(start / len(self.rows))
            indices = self.rows[start : start + _CHUNK_ROWS]
            lines = [self.sheet.lines[index] for index in indices]
            if self._read_regular(lines, cells):
                continue
            for position, line in enumerate(lines, start):
                row = split_cells(line, self.sheet.separator)
                if len(row) != self.width and (fault := self._fault(row)):
                    cells.faults[position] = fault
                for column, values in cells.columns.items():
                    values.append(row[column] if column < len(row) else "")
        return cells

    def numbers(
        self, cells: Cells, column: int, expected: Unit | None = None
    ) -> tuple[Floats, Unit | None]:
        """A column as numbers, NaN where there is none, and the unit that they are in.

        The unit that is `expected` where none is written helps only to judge a point.
        """
        texts, heading = cells.columns[column], self.heading(column)
        unit, joined = heading.unit, "".join(texts)
        likely = unit or find_unit(heading.text) or expected
        is_grouped = "." in joined and has_thousands_points(texts, self.rows, self.sheet, likely)
        if not is_grouped and "," not in self.sheet.decimal_mark and "_" not in joined:
            try:
                # In pieces, since the window cannot be drawn during any one of them.
                starts = range(0, len(texts) or 1, 10 * _CHUNK_ROWS)
                pieces = [
                    np.fromiter(map(float, texts[i : i + 10 * _CHUNK_ROWS]), float) for i in starts
                ]
                plain = np.concatenate(pieces)
                return np.where(np.isfinite(plain), plain, np.nan), unit
            except ValueError:
                pass
        values = dict.fromkeys(texts, math.nan)
        bracketed = [text for text in values if _BRACKETED.fullmatch(text)]
        if len(bracketed) > 1:
            raise InputError(
                msg(
                    "line {line}: {text} could be negative or only uncertain. Write a minus sign, "
                    "or remove the brackets.",
                    line=self.rows[texts.index(bracketed[0])] + 1,
                    text=quoted(bracketed[0]),
                )
            )
        marks = {","} if is_grouped else decimal_marks(list(values)[:2000])
        marks = marks or set(self.sheet.stated_mark or self.sheet.decimal_mark)
        for text in values:
            # Where both marks are in use, neither is taken to group digits.
            mark = "".join(marks) if len(marks) < 2 else max(".,", key=text.rfind)
            try:
                value, own = parse_number(text, mark)
            except AmbiguousNumberError:
                raise DoubtfulMarkError(self.rows[texts.index(text)] + 1, text) from None
            unit = unit or own
            if own and unit and own != unit:
                value *= own.factor / unit.factor if own.dimension == unit.dimension else math.nan
            values[text] = value
        return np.array([values[text] for text in texts], dtype=float), unit

    def names(self, cells: Cells, column: int) -> list[str]:
        """A column as text. Where spaces part the cells, a last column takes all that is left."""
        names = cells.columns[column]
        if self.sheet.separator == SPACES and column >= len(self.headings) - 1:
            names = [" ".join(self.sheet.cells(index)[column:]) for index in self.rows]
        names = [" ".join(unicodedata.normalize("NFC", name).split()) for name in names]
        # An apostrophe keeps a spreadsheet from running a name as a formula.
        return [re.sub(r"^'(?=[-=+@])", "", name) for name in names]

    def _read_regular(self, lines: list[str], cells: Cells) -> bool:
        """Read lines several times faster if all have the same cells, none holding a separator."""
        separator = self.sheet.separator
        text = "\n".join(lines)
        if separator == SPACES:
            if '"' in text or not text.isascii() or _RUN_TOGETHER.search(text):
                return False
            lines = [" ".join(line.split()) for line in lines]
            text = "\n".join(lines)
        if '"' in text:
            pieces = text.split('"')
            inside = "".join(pieces[1::2])
            if separator in inside or "\n" in inside:
                return False
            text = "".join(pieces)
            lines = text.split("\n")
        counts = {line.count(separator) + 1 for line in lines}
        count = counts.pop()
        filled = count - 1 if all(line.endswith(separator) for line in lines) else count
        most = self.width if separator == SPACES else max(self.width, len(self.headings))
        if counts or count <= max(cells.columns) or count < self.width or filled > most:
            return False
        if count > sum(column + 4 for column in cells.columns):
            for column, values in cells.columns.items():
                values += [line.split(separator, column + 1)[column] for line in lines]
        else:
            every = text.replace("\n", separator).split(separator)
            for column, values in cells.columns.items():
                values += every[column::count]
        return True

    def _fault(self, row: list[str]) -> Text:
        if self.sheet.separator == SPACES:
            slipped = len(row) != self.width and all(map(is_value, row))
        else:
            beyond = row[max(self.width, len(self.headings)) :]
            slipped = bool(beyond) and any(is_value(cell.strip()) for cell in beyond)
        if not slipped or not row:
            return ""
        count = sum(bool(cell.strip()) for cell in row)
        return plural(
            "it has {count} value where other rows have {width}",
            "it has {count} values where other rows have {width}",
            count,
            width=self.width,
        )

    def has_split_stamp(self) -> bool:
        """Whether spaces part the date from the time under a single heading."""
        row = self.sample[0] if self.sample else []
        is_stamp = len(row) > 1 and bool(DATE.match(row[0]) and CLOCK.match(row[1]))
        return is_stamp and self.sheet.separator == SPACES and len(self.headings) == self.width - 1
