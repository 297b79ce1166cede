"""Lines of text with the separator that parts their cells."""

import csv
import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from windesigner.errors import InputError
from windesigner.files.reading import limits
from windesigner.files.reading.cells import CLOCK, DATE, decimal_marks, is_number, is_value
from windesigner.files.reading.text import split_lines
from windesigner.files.reading.units import find_unit
from windesigner.text.message import msg

SPACES = " "

_COMMENT = re.compile(r"""\s*"?(?:[!%]|//|```|#(?![A-Z/0]+[!?]|N/A))""")
_TOTAL = re.compile(r"(totals?|sum|mean|average|min(imum)?|max(imum)?|count)\b.*", re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_TOKEN = re.compile(r'"([^"]*)"|([^ \t]+)')
# Fortran runs a wide negative number into its neighbour.
_GLUED = re.compile(r"(\.\d+)(?=-\d*\.\d)")
_OPEN_QUOTE = re.compile(r'(?:^|[,;\t])"[^"]*$')
_DECIMAL_COMMA = re.compile(r"[-+−]?\d*,\d+(?:[eE][-+]?\d+)?")
# A row as program code writes it. One number in brackets is left, as it may be a negative one.
_BRACKETED_ROW = re.compile(
    r'^[ \t"(\[{]*[(\[{] *+((?![\d,]+[)\]}])[-+\d.eE]++(?:[ \t,;]++[-+\d.eE]++)++)'
    r' *[)\]}][ \t\r")\]},;]*$',
    re.MULTILINE,
)
_SAMPLE_LINES = 120
_WHOLE_LINES = 20
_LINES_IN_A_CELL = 6


@dataclass(frozen=True, eq=False)
class Sheet:
    """A text file, a pasted text or one sheet of a workbook. Lines are split only on demand.

    `stated_mark` is the decimal mark, if the user has said which it is.
    """

    lines: list[str]
    separator: str
    name: str = ""
    stated_mark: str = ""

    @classmethod
    def from_text(cls, text: str) -> "Sheet":
        lines = split_lines(text)
        if '"' in text:
            _join_broken_cells(lines)
        if len(lines) <= limits.MAX_TABLE_LINES and _BRACKETED_ROW.search("\n".join(lines)):
            lines = [_BRACKETED_ROW.sub(r"\1", line) for line in lines]
        declared = re.fullmatch(r'"?sep=([,;|\t])"?[,;\t ]*', lines[0])
        if declared:
            return cls(["", *lines[1:]], declared[1])
        return cls(lines, _find_separator(lines))

    def cells(self, index: int) -> list[str]:
        """The trimmed cells of a line, without the empty ones at its end."""
        cells = [cell.strip() for cell in split_cells(self.lines[index], self.separator)]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def text(self, index: int) -> str:
        """A line as prose, without quotes or separators."""
        return " ".join(" ".join(self.cells(index)).split())

    def is_comment(self, index: int) -> bool:
        return bool(_COMMENT.match(self.lines[index]))

    def is_aside(self, index: int) -> bool:
        """Whether the line is a comment or a row of totals."""
        if self.lines[index][:1].isdigit():
            return False
        first = next(filter(None, self.cells(index)), "")
        return self.is_comment(index) or bool(_TOTAL.fullmatch(first))

    def is_data(self, index: int, least: int = 2) -> bool:
        """Whether the line is a row of at least `least` values, rather than prose with numbers."""
        if self.is_comment(index):
            return False
        cells = [cell for cell in self.cells(index) if cell]
        values = [is_value(cell) for cell in cells[:40]]
        if self.separator != SPACES:
            return sum(values) >= least
        return sum(values) >= least and (2 * sum(values) >= len(values) or all(values[:3]))

    @cached_property
    def head(self) -> str:
        """The top of the sheet as lower-case prose, in which to look for the mark of a format."""
        count = min(len(self.lines), limits.HEAD_LINES)
        # Headings count at their whole width, and so do the first rows below them.
        ends = (300 if i > _WHOLE_LINES and self.is_data(i) else None for i in range(count))
        return "\n".join(self.text(index)[:end] for index, end in enumerate(ends)).casefold()

    @cached_property
    def decimal_mark(self) -> str:
        """The decimal mark of the data; empty if there is no sign, and both if they are mixed."""
        rows = [self.cells(index) for index in _sample(len(self.lines)) if self.is_data(index, 1)]
        return "".join(sorted(decimal_marks({cell for row in rows for cell in row[:40]})))

    def require_narrow(self) -> None:
        """Refuse more columns than any logger has, before anything is done with them."""
        for index, line in enumerate(self.lines[: limits.HEAD_LINES]):
            is_wide = line.count(self.separator) >= limits.MAX_COLUMNS
            if is_wide and len(self.cells(index)) > limits.MAX_COLUMNS:
                raise InputError(
                    msg(
                        "line {line} has more than the limit of {most:,} columns. Remove those "
                        "that you do not need.",
                        line=index + 1,
                        most=limits.MAX_COLUMNS,
                    )
                )

    def require_small(self) -> None:
        """Refuse a sheet that is too large for anything but a wind series."""
        too_long = len(self.lines) > limits.MAX_TABLE_LINES
        if too_long or sum(map(len, self.lines)) > limits.MAX_TABLE_CHARACTERS:
            raise InputError(
                msg(
                    "only a wind series may have more than {lines:,} lines or {megabytes} MB",
                    lines=limits.MAX_TABLE_LINES,
                    megabytes=limits.MAX_TABLE_CHARACTERS // limits.MEGABYTE,
                )
            )


def split_cells(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        line = _GLUED.sub(r"\1 ", line) if "-" in line and not DATE.search(line) else line
        if '"' not in line and line.isascii():
            return line.split()
        # A no-break space may group digits, so it parts cells only where it is not between two.
        line = re.sub(r"(?<!\d)\s|\s(?!\d{3}\b)", " ", line)
        return [inside or bare for inside, bare in _TOKEN.findall(line) if inside.strip() or bare]
    if '"' not in line:
        return line.split(separator)
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True))


def _sample(count: int) -> list[int]:
    """Line indices spread over the whole sheet, so that a long preamble cannot outvote the data."""
    return list(range(0, count, max(1, count // _SAMPLE_LINES)))


def _join_broken_cells(lines: list[str]) -> None:
    """Mend quoted cells that hold line breaks, leaving empty lines so that numbering holds."""
    for index in [index for index, line in enumerate(lines) if line.count('"') % 2]:
        if lines[index].count('"') % 2 == 0 or not _OPEN_QUOTE.search(lines[index]):
            continue
        for end in range(index + 1, min(index + _LINES_IN_A_CELL, len(lines))):
            if '"' in lines[end]:
                joined = " ".join(lines[index : end + 1])
                closes = re.match(r'[^"]*"(?:[,;\t]|$)', lines[end])
                if closes and len(joined) <= limits.MAX_LINE_CHARACTERS:
                    lines[index : end + 1] = [joined] + [""] * (end - index)
                break


def _find_separator(lines: list[str]) -> str:
    sample = [lines[index][:2000] for index in _sample(len(lines))]
    sample = [line for line in sample if line.strip() and not _COMMENT.match(line)]
    numeric = [line for line in sample if _is_mostly_digits(line)]
    votes = Counter(map(_separator_of, numeric or sample))
    if len(votes) > 1:
        del votes[""]
    separator = votes.most_common(1)[0][0] if votes else ""
    if separator == "," and _is_one_column(lines, numeric):
        return "\t"
    if separator == "\t" and any(map(_has_spaced_numbers, numeric)):
        return SPACES
    return separator or "\t"


def _is_mostly_digits(line: str) -> bool:
    digits = sum(map(str.isdigit, line))
    return digits > 0 and (3 * digits >= sum(map(str.isalpha, line)) or line.lstrip()[0].isdigit())


def _separator_of(line: str) -> str:
    """The separator that one line suggests; empty for a single cell."""
    bare = _QUOTED.sub("0", line).strip(" ")
    for separator in sorted(
        ";|\t", key=lambda each: each == "|" and bare.count("|") < bare.count("\t")
    ):
        # A semicolon or a tab may also stand within a line that commas part.
        if separator in bare and _mixed_cells(bare, separator) <= _mixed_cells(bare, ","):
            return separator
    tokens = bare.split()
    with_comma = [token for token in tokens if "," in token]
    if with_comma and (len(tokens) == 1 or not all(map(_DECIMAL_COMMA.fullmatch, with_comma))):
        return ","
    return SPACES if len(tokens) > 1 else ""


def _mixed_cells(line: str, separator: str) -> int:
    """How many cells would still hold a separator, if the line were parted at this one."""
    cells = [cell.strip() for cell in line.split(separator)]
    return sum(bool({*cell} & {*",;|\t"}) and not is_number(cell) for cell in cells)


def _is_one_column(lines: list[str], numeric: list[str]) -> bool:
    """Whether lines such as `5,3` are single numbers, by their heading or by their own look."""
    if not all(is_number(line) for line in numeric):
        return False
    head = [line for line in lines[: limits.HEAD_LINES] if line.strip()]
    first = next((index for index, line in enumerate(head) if is_number(line)), 0)
    if first > 0:
        # One comma may stand before a unit, but not in both the headings and a row of units.
        before, comma, after = head[first - 1].partition(",")
        is_units_row = first > 1 and head[first - 2].count(",") == 1 and len(before) <= 5
        is_unit = find_unit(after) is not None and not (
            find_unit(before) or before.rstrip().endswith((")", "]"))
        )
        return not comma or (is_unit and not is_units_row)
    return any("," not in line or re.match(r"-?0,", line) for line in numeric)


def _has_spaced_numbers(line: str) -> bool:
    """Whether tabs only line numbers up, with spaces between some of them."""
    for cell in line.split("\t"):
        parts = cell.split()
        plain = len(parts) > 1 and not is_value(cell) and not CLOCK.search(cell)
        if plain and all(map(is_number, parts)):
            return True
    return False
