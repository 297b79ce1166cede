"""Text pasted into one of the program's tables."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from windesigner.errors import InputError
from windesigner.files.paste_bench import with_powers
from windesigner.files.reading import limits
from windesigner.files.reading.cells import is_number, parse_number, quoted
from windesigner.files.reading.headings import Heading, parse_heading
from windesigner.files.reading.layout import find_any_table, find_tables
from windesigner.files.reading.sheet import SPACES, Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.text import split_lines
from windesigner.files.reading.units import Unit, find_unit
from windesigner.files.reading.vocabulary import columns_for, role_of
from windesigner.text.message import listed, msg
from windesigner.text.quantities import Quantity as Q

_DIMENSIONS = {
    Q.SIZE: "length",
    Q.LENGTH: "length",
    Q.ANGLE: "angle",
    Q.WIND_SPEED: "speed",
    Q.SPEED: "speed",
    Q.RPM: "rotation",
    Q.POWER: "power",
    Q.VOLTAGE: "voltage",
    Q.CURRENT: "current",
    Q.MOMENT: "torque",
    Q.FRACTION: "fraction",
}
_ANY_READING = re.compile(r"out(put)?|reading|measured|value|result|[ad]c")
# A number and the word after it, as in "153 RPM - 10.1 Volts". A dash after a word is no sign.
_READING = re.compile(r"((?<![\w.,])[-−]?\d(?:[\d.,]*\d)?)\s*([^\W\d_][\w/]*+|°)(?!\.\d)")


@dataclass(frozen=True)
class PasteColumn:
    """A column of the table that receives the text. Its label is as it is on screen."""

    name: str
    label: str
    quantity: Q | None
    numeric: bool = True


@dataclass(frozen=True)
class Pasted:
    """Columns of equal length by name.

    Those in `si` came with a unit and are converted to the stored one. The rest are as typed.
    With `has_header`, headings or units chose the columns, rather than their order.
    """

    values: dict[str, list[float | str]]
    has_header: bool
    si: frozenset[str]


def read_pasted(text: str, columns: Sequence[PasteColumn], first_column: int = 0) -> Pasted:
    """Read rows for a table: by their headings or units, or else in order from `first_column`."""
    if len(text) > limits.MAX_TABLE_CHARACTERS or len(split_lines(text)) > limits.MAX_PASTED_LINES:
        raise InputError(
            msg("At most {most:,} lines can be pasted into a table.", most=limits.MAX_PASTED_LINES)
        )
    sheet = _sheet(text, columns[first_column:])
    if any(column.name == "shaft_w" for column in columns):
        sheet = with_powers(sheet)
    named = [t for t in find_tables(sheet, lambda row: bool(_match(row, columns))) if t.rows]
    named = [table for table in named if _heads_its_rows(table, columns)]
    if len(named) > 1:
        raise InputError(
            msg("line {line} starts a second table. Paste one at a time.", line=named[1].start + 1)
        )
    table = named[0] if named else _unnamed_table(sheet, columns[first_column:])
    placed = _match(table.headings, columns) if named else _match_units(table, columns)
    if named:
        _refuse_unknown_headings(table, placed, columns)
    elif not placed:
        _refuse_order_under_headings(table, columns)
    _refuse_lost_rows(table)
    return _read(table, placed or _in_order(table, columns[first_column:]), bool(placed))


def _in_order(table: Table, columns: Sequence[PasteColumn]) -> dict[PasteColumn, int]:
    """Columns from left to right. An empty one is skipped, unless it may be one of ours."""
    used = [i for i in range(max(map(len, table.sample), default=1)) if table.sampled(i)] or [0]
    if used[-1] - used[0] >= len(used) and len(used) < sum(each.numeric for each in columns):
        raise InputError(
            msg(
                "line {line}: a column is empty, so it is not clear where the next one goes. Paste "
                "the columns one at a time, or with headings.",
                line=table.rows[0] + 1,
            )
        )
    return dict(zip(columns, used, strict=False))


def _refuse_order_under_headings(table: Table, columns: Sequence[PasteColumn]) -> None:
    """Headings that are not understood may well say that the columns are in another order."""
    names = [each.text for each in table.headings if each.text]
    is_title = table.sheet.separator == SPACES and table.sheet.text(table.start).endswith(":")
    if len(names) > 1 and not is_title:
        raise InputError(
            msg(
                "line {line}: it is not clear which is which of {found}. Head them {wanted}, or "
                "remove that line to paste them in this order.",
                line=table.start + 1,
                found=listed(map(quoted, names[:6]), "and"),
                wanted=listed((quoted(each.label) for each in columns), "and"),
            )
        )


def _refuse_lost_rows(table: Table) -> None:
    """A line below the table that starts with a digit is a spoilt row, and no footnote."""
    for index in range(table.rows[-1] + 1, len(table.sheet.lines)):
        if re.match(r"[-−]?\d", text := table.sheet.text(index)):
            raise InputError(
                msg(
                    "line {line}: {text} is not a row of this table",
                    line=index + 1,
                    text=quoted(text),
                )
            )


def _sheet(text: str, columns: Sequence[PasteColumn]) -> Sheet:
    lines = split_lines(text)
    if not columns[0].numeric and "\t" not in text and len(columns) == 1:
        return Sheet(lines, "\t")
    readings = [_readings(line) for line in lines]
    if any(readings) and all(
        found or not re.match(r"\W*\d", line) for found, line in zip(readings, lines, strict=True)
    ):
        return Sheet(["\t".join(found) for found in readings], "\t")
    sheet = Sheet.from_text(re.sub(r"(?<=\d) +[-–=:] +(?=\d)", " ", text))
    filled = [line for line in lines if line.strip()]
    if sheet.separator == "," and all(map(is_number, filled)):
        if len(columns) == 1 or not columns[1].numeric:
            return Sheet(lines, "\t")
        if not any("." in line for line in filled):
            raise InputError(
                msg(
                    "line {line}: {text} could be one number or two. Use a decimal point for one, "
                    "or a semicolon between two.",
                    line=lines.index(filled[0]) + 1,
                    text=quoted(filled[0]),
                )
            )
    return sheet


def _readings(line: str) -> list[str]:
    """The cells of a line of prose in which every number has its unit beside it."""
    found = [f"{number} {unit}" for number, unit in _READING.findall(line) if find_unit(unit)]
    is_whole = len(found) == len(re.findall(r"\d+(?:[.,]\d+)*", line))
    is_table = "\t" in line.strip() and not all(
        is_number(cell) or not re.search(r"\w", cell) for cell in line.split("\t")
    )
    return found if is_whole and not is_table else []


def _dimension(column: PasteColumn) -> str:
    return _DIMENSIONS.get(column.quantity, "") if column.quantity else ""


def _match(headings: Sequence[Heading], columns: Sequence[PasteColumn]) -> dict[PasteColumn, int]:
    """The pasted column for each of ours: by name, or by a unit that only one of ours can take."""
    placed: dict[PasteColumn, int] = {}
    for column in columns:
        ours = [parse_heading(column.name), parse_heading(column.label)]
        keys, roles = {each.key for each in ours}, {role_of(each) for each in ours} - {""}
        for index, heading in enumerate(headings):
            if index not in placed.values() and (heading.key in keys or role_of(heading) in roles):
                placed.setdefault(column, index)
    units = {
        index: heading.unit or find_unit(heading.text)
        for index, heading in enumerate(headings)
        if index not in placed.values() and not role_of(heading).startswith(("c", "pitch"))
    }
    free = [column for column in columns if column not in placed]
    if not placed:
        return {}
    placed |= _by_unit(units, free)
    # A word that names no quantity can only mean the one that is still lacking.
    free = [column for column in free if column not in placed and column.numeric]
    rest = [i for i, each in enumerate(headings) if each.text and i not in placed.values()]
    if len(free) == len(rest) == 1 and _ANY_READING.fullmatch(headings[rest[0]].key):
        placed[free[0]] = rest[0]
    return placed


def _by_unit(
    units: dict[int, Unit | None], columns: Sequence[PasteColumn]
) -> dict[PasteColumn, int]:
    placed = {}
    for column in columns:
        dimension = _dimension(column)
        fitting = [index for index, unit in units.items() if unit and unit.dimension == dimension]
        if len(fitting) == 1 and [_dimension(each) for each in columns].count(dimension) == 1:
            placed[column] = fitting[0]
    return placed


def _match_units(table: Table, columns: Sequence[PasteColumn]) -> dict[PasteColumn, int]:
    """Columns told apart by their units alone, so that their order does not matter."""
    row = table.sample[0] if table.sample else []
    units = {i: table.heading(i).unit or parse_number(cell)[1] for i, cell in enumerate(row)}
    placed = _by_unit(units, columns)
    return placed if len(placed) >= max(2, min(len(units), len(columns))) else {}


def _heads_its_rows(table: Table, columns: Sequence[PasteColumn]) -> bool:
    """Whether the line is a row of headings, and not a title that uses one of the words."""
    if len(_match(table.headings, columns)) > 1 and table.sheet.separator != SPACES:
        return True
    leading = sorted(_match(table.headings, columns).values())
    named = sum(bool(heading.text) for heading in table.headings)
    return named == sum(map(bool, table.sample[0])) if leading[:2] != [0, 1] else True


def _unnamed_table(sheet: Sheet, columns: Sequence[PasteColumn]) -> Table:
    if not columns[0].numeric:
        rows = [index for index, line in enumerate(sheet.lines) if line.strip()]
        table = Table(sheet, (), rows, 0) if rows else None
    else:
        table = find_any_table(sheet, 2) or find_any_table(sheet, 1)
    if table is None or not table.rows:
        raise InputError(msg("The pasted text holds no rows of numbers."))
    return table


def _refuse_unknown_headings(
    table: Table, placed: dict[PasteColumn, int], columns: Sequence[PasteColumn]
) -> None:
    """Stop where a column of numbers may or may not be one that is still wanted."""
    for index in set(columns_for(table.headings, "reynolds")) - set(placed.values()):
        is_polar = any(column.name == "cl" for column in columns)
        if is_polar and len(set(table.sampled(index))) > 1:
            raise InputError(
                msg(
                    "line {line}: the rows are for several Reynolds numbers. Use Edit > Import "
                    "from the clipboard.",
                    line=table.start + 1,
                )
            )
    wanted = [column for column in columns if column.numeric and column not in placed]
    for index in range(table.width):
        if wanted and index not in placed.values() and any(map(is_number, table.sampled(index))):
            raise InputError(
                msg(
                    "line {line}: no column is headed {wanted}, and {found} is not one of this "
                    "table's. Rename or remove it.",
                    line=table.start + 1,
                    wanted=quoted(wanted[0].label),
                    found=quoted(table.label(index)),
                )
            )


def _refuse_unknown_unit(table: Table, index: int, column: PasteColumn) -> None:
    heading = table.heading(index)
    strange = [remark for remark in heading.remarks if remark not in column.label]
    if strange and (_dimension(column) or heading.is_scaled):
        raise InputError(
            msg(
                "line {line}: {unit} is not a known unit for {label}. Convert the numbers, or "
                "remove it.",
                line=table.start + 1,
                unit=quoted(strange[0]),
                label=quoted(column.label),
            )
        )


def _read(table: Table, placed: dict[PasteColumn, int], has_header: bool) -> Pasted:
    cells = table.read(list(placed.values()))
    rows = [position for position, line in enumerate(table.rows) if not table.sheet.is_aside(line)]
    for position in rows:
        if position in cells.faults:
            raise InputError(
                msg(
                    "line {line}: {reason}",
                    line=table.rows[position] + 1,
                    reason=cells.faults[position],
                )
            )
    values: dict[str, list[float | str]] = {}
    converted = set()
    for column, index in placed.items():
        if not column.numeric:
            texts = table.names(cells, index)
            values[column.name] = [texts[position] for position in rows]
            continue
        numbers, unit = table.numbers(
            cells, index, find_unit("rpm") if column.quantity is Q.RPM else None
        )
        if unit and unit.dimension == _dimension(column):
            numbers = numbers * unit.factor
            converted.add(column.name)
        elif unit:
            raise InputError(
                msg("{label} cannot be in {unit}.", label=quoted(column.label), unit=unit.name)
            )
        else:
            _refuse_unknown_unit(table, index, column)
        for position in rows:
            if math.isnan(numbers[position]):
                cell = cells.columns[index][position].strip()
                line = table.rows[position] + 1
                raise InputError(
                    msg(
                        "line {line}: {label} is {cell}, which is not a number",
                        line=line,
                        label=column.label,
                        cell=quoted(cell),
                    )
                    if cell
                    else msg("line {line}: {label} is empty", line=line, label=column.label)
                )
        values[column.name] = [float(f"{numbers[position]:.14g}") for position in rows]
    return Pasted(values, has_header, frozenset(converted))
