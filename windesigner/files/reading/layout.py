"""Finding the tables in a sheet, among titles, rows of units, rules and footnotes."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from windesigner.errors import InputError
from windesigner.files.reading import limits
from windesigner.files.reading.cells import is_number, is_value
from windesigner.files.reading.headings import Heading, join_spaced, parse_heading, words_of
from windesigner.files.reading.sheet import SPACES, Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import find_unit
from windesigner.text.message import msg

Recogniser = Callable[[Sequence[Heading]], bool]

_ROWS_BELOW_HEADINGS = 8
_FOOTER_LINES = 200


def headings_at(sheet: Sheet, index: int) -> tuple[Heading, ...]:
    """One line read as a row of headings."""
    cells = sheet.cells(index)
    if sheet.separator == SPACES:
        cells = join_spaced(cells)
    return tuple(map(parse_heading, cells))


def has_headings(sheet: Sheet, recognise: Recogniser, *, over_rows: bool) -> bool:
    """Whether recognised headings stand near the top, and if asked, over rows of data."""
    end = min(len(sheet.lines), limits.HEAD_LINES)
    starts = _heading_lines(sheet, recognise, end)
    if not over_rows:
        return bool(starts)
    tables = (_table(sheet, start, min(len(sheet.lines), start + 100)) for start in starts[:50])
    return any(len(table.rows) > 1 and not _is_prose(table) for table in tables)


def _is_prose(table: Table) -> bool:
    """Whether the headings are a sentence that happens to use the same words."""
    return len(table.headings) > 2 * table.width + 2


def find_tables(sheet: Sheet, recognise: Recogniser) -> list[Table]:
    """Every table whose headings are recognised, empty ones too, in a sheet of modest size."""
    sheet.require_small()
    starts = _heading_lines(sheet, recognise, len(sheet.lines))
    # V in a row of units is no second heading of a voltage.
    found = set(starts)
    starts = [
        i
        for i in starts
        if i - 1 not in found or not all(map(find_unit, filter(None, sheet.cells(i))))
    ]
    tables = _tables_from(sheet, starts)
    true = [table.start for table in tables if not (table.rows and _is_prose(table))]
    return tables if true == starts else _tables_from(sheet, true)


def _tables_from(sheet: Sheet, starts: list[int]) -> list[Table]:
    ends = [*starts[1:], len(sheet.lines)]
    return [_table(sheet, start, end) for start, end in zip(starts, ends, strict=False)]


def find_long_table(sheet: Sheet, recognise: Recogniser) -> Table | None:
    """The table that runs from recognised headings near the top to the end of the sheet."""
    starts = _heading_lines(sheet, recognise, min(len(sheet.lines), limits.HEAD_LINES))
    near_top = min(len(sheet.lines), 2 * limits.HEAD_LINES)
    starts = [start - 1 if _is_under_names(sheet, start) else start for start in starts[:50]]
    tables = []
    for start in dict.fromkeys(starts):
        # What is wrong under a line of a legend says nothing of the headings further down.
        with suppress(*([InputError] if start < max(starts) else [])):
            tables.append(_table(sheet, start, near_top))
    # A title or a legend may use the same words, but does not span the table.
    tables = [table for table in tables if table.rows and _spans(table)]
    tables = [table for table in tables if not any(_is_preamble(table, each) for each in tables)]
    if not tables:
        return None
    best = max(tables, key=_rank)
    return _table(sheet, best.start, len(sheet.lines)) if near_top < len(sheet.lines) else best


def _is_under_names(sheet: Sheet, index: int) -> bool:
    """Whether the line holds only the units of the headings above it, which may be mere letters."""
    cells = sheet.cells(index)
    if not index or len(cells) < 2 or len(sheet.cells(index - 1)) != len(cells):
        return False
    are_units = all(
        find_unit(cell) or cell.strip("()[]") in ("", "s", "min", "h") for cell in cells
    )
    return are_units and _may_be_headings(sheet, index - 1)


def _is_preamble(table: Table, below: Table) -> bool:
    """Whether a table is one row of facts about the station, with the real headings below it."""
    if below.start not in table.rows[:_ROWS_BELOW_HEADINGS] or below.headings == table.headings:
        return False
    return sum(table.sheet.is_data(index) for index in range(table.start, below.start)) <= 1


def _rank(table: Table) -> tuple[int, int, int]:
    """Prefer the row with the most names, which a row of units or of group titles is not."""
    names = sum(bool(each.text) and not find_unit(each.text) for each in table.headings)
    return names, -table.rows[0], table.start


def find_any_table(sheet: Sheet, least: int = 2) -> Table | None:
    """The first rows of `least` or more values, under whatever headings they have."""
    lines = range(min(len(sheet.lines), limits.HEAD_LINES))
    first = next((index for index in lines if sheet.is_data(index, least)), None)
    if first is None:
        return None
    bare = Table(sheet, (), _body(sheet, first, len(sheet.lines), least), first)
    # A title with numbers in it, such as `MH 45 9.85%`, is not yet the table.
    if 2 * sum(is_value(row[0]) for row in bare.sample) > len(bare.sample):
        starts = (index for index in bare.rows if is_value(next(iter(sheet.cells(index)), "")))
        first = next((index for index in starts if sheet.is_data(index, least)), first)
    is_title = sheet.separator == SPACES and not _is_spoilt_row(sheet, first - 1)
    if first > 0 and not is_title and _starts_rows(sheet, first - 1, least):
        first -= 1
    above = [index for index in range(first) if _has_words(sheet, index)]
    for index in reversed(above[-2:]):
        table = _table(sheet, index, len(sheet.lines))
        if table.rows and table.rows[0] >= first and _spans(table) and not _is_units(sheet, index):
            return table
    rows = _body(sheet, first, len(sheet.lines), least)
    return Table(sheet, (), rows, first) if rows else None


def headed_rows(sheet: Sheet, rows: Sequence[int], recognise: Recogniser) -> Table:
    """Rows that their reader has found, under the headings and any row of units above them."""
    above = [index for index in range(rows[0]) if len(sheet.cells(index)) > 1][-3:]
    if not above:
        return Table(sheet, (), rows, 0)
    start = next((i for i in reversed(above) if recognise(headings_at(sheet, i))), above[-1])
    table = Table(sheet, headings_at(sheet, start), rows, start)
    for index in above[above.index(start) + 1 :]:
        table = table if sheet.is_data(index, 1) else with_remarks(table, index)
    return table


def require_any_table(sheet: Sheet, least: int = 2) -> Table:
    table = find_any_table(sheet, least)
    if table is None:
        raise InputError(msg("no rows of numbers are found"))
    return table


def _has_words(sheet: Sheet, index: int) -> bool:
    return any(map(str.isalpha, sheet.lines[index]))


def _is_units(sheet: Sheet, index: int) -> bool:
    cells = [cell for cell in sheet.cells(index) if cell]
    return all(find_unit(cell) for cell in cells) and any(cell[0] in "([-" for cell in cells)


def _heading_lines(sheet: Sheet, recognise: Recogniser, count: int) -> list[int]:
    return [
        index
        for index in range(count)
        if _may_be_headings(sheet, index) and recognise(headings_at(sheet, index))
    ]


def _may_be_headings(sheet: Sheet, index: int) -> bool:
    if not re.search(r"[^\W\deE_]", sheet.lines[index]):
        return False
    cells = [cell for cell in sheet.cells(index)[:12] if cell]
    return 2 * sum(map(is_value, cells)) < len(cells)


def _spans(table: Table) -> bool:
    named = sum(bool(heading.text) for heading in table.headings)
    if table.sheet.separator == SPACES:
        return len(table.headings) == table.width
    filled = max((sum(map(bool, row)) for row in table.sample), default=0)
    return 2 * named > filled or (named >= 2 and 2 * named == filled)


def _table(sheet: Sheet, start: int, end: int) -> Table:
    headings = headings_at(sheet, start)
    least = min(2, sum(bool(heading.text) for heading in headings)) or 1
    below = [index for index in range(start + 1, min(end, start + 40)) if sheet.cells(index)]
    # Beside words, such as dates in an unknown form, one value makes a row.
    further = below[_ROWS_BELOW_HEADINGS:]
    if len(further) > 3 and all(
        sheet.is_data(i, 1) and not _is_row(sheet, i, least) for i in further
    ):
        least = 1
    first = next((i for i in below[:_ROWS_BELOW_HEADINGS] if _starts_rows(sheet, i, least)), None)
    if first is None:
        return Table(sheet, headings, (), start)
    table = Table(sheet, headings, _body(sheet, first, end, least), start)
    table = _aligned(table)
    for index in below[: below.index(first)]:
        table = with_remarks(table, index)
    return table


def _is_row(sheet: Sheet, index: int, least: int) -> bool:
    """Whether the line is data, or was meant to be: it has one value, and gaps for the rest."""
    if sheet.is_data(index, least):
        return True
    cells = sheet.cells(index)
    return (
        sheet.separator in sheet.lines[index]
        and sheet.separator != SPACES
        and (bool(cells) and is_value(cells[0]))
    )


def _starts_rows(sheet: Sheet, index: int, least: int) -> bool:
    return _is_row(sheet, index, least) or _is_spoilt_row(sheet, index)


def _is_spoilt_row(sheet: Sheet, index: int) -> bool:
    """Whether a line holds a measurement, and so must be reported if it cannot be read."""
    cells = sheet.cells(index)
    if sheet.is_comment(index) or len(cells) < 2:
        return False
    cells = cells[:1] if sheet.separator == SPACES else cells
    return any(re.fullmatch(r"[-−]?\d*[.,]\d+", cell) for cell in cells)


def _body(sheet: Sheet, first: int, end: int, least: int) -> list[int]:
    """The lines from `first` to the last row of data, without the empty ones."""
    lines, padding = sheet.lines, f' \t"{sheet.separator}'
    rows = [index for index in range(first, end) if lines[index].strip(padding)]
    for _ in range(_FOOTER_LINES):
        if not rows or _is_row(sheet, rows[-1], least):
            break
        if len(rows) > 1 and _is_spoilt_last_row(sheet, rows[-1], least):
            break
        rows.pop()
    return rows


def _is_spoilt_last_row(sheet: Sheet, index: int, least: int) -> bool:
    cells = sheet.cells(index)
    is_alike = sheet.is_data(index - 1, least) and len(cells) == len(sheet.cells(index - 1))
    return is_alike and any(map(is_number, cells)) and not sheet.is_comment(index)


def _aligned(table: Table) -> Table:
    """The table with its headings over the right columns."""
    sheet, headings = table.sheet, table.headings
    if table.has_split_stamp():
        return replace(table, headings=(headings[0], Heading(""), *headings[1:]))
    if sheet.separator == SPACES and len(headings) != table.width:
        wide = re.split(r"\s{2,}|\t", sheet.lines[table.start].strip().lstrip("#!% "))
        if len(wide) == table.width < len(headings) and all(map(words_of, wide)):
            return replace(table, headings=tuple(map(parse_heading, wide)))
    if sheet.separator == "\t":
        return _without_lining_up(table)
    if sheet.separator == "," and table.width > len(headings) > 1:
        cells = [cell for row in table.sample for cell in row if is_number(cell)]
        if cells and not any("." in cell or "," in cell for cell in cells):
            raise InputError(
                msg(
                    "line {line} has more values than there are headings, so commas seem to be "
                    "both separators and decimal marks. Save the file with semicolons or with "
                    "decimal points.",
                    line=table.rows[0] + 1,
                )
            )
    return table


def _without_lining_up(table: Table) -> Table:
    """Undo tabs that were typed only to line the headings up over their numbers."""
    named = [heading for heading in table.headings if heading.text]
    filled = [column for column in range(table.width) if table.sampled(column)]
    if len(named) == 1 and len(filled) > 1:
        named = list(map(parse_heading, join_spaced(named[0].text.split())))
    is_regular = all(sum(map(bool, row)) == len(filled) for row in table.sample)
    if len(named) != len(filled) or not is_regular:
        return table
    if any(not table.heading(column).text for column in filled):
        placed = dict(zip(filled, named, strict=True))
        headings = tuple(placed.get(column, Heading("")) for column in range(table.width))
        return replace(table, headings=headings)
    return table


def with_remarks(table: Table, index: int) -> Table:
    """The table with a row of units or statistics added to its headings."""
    sheet = table.sheet
    cells = [cell for cell in sheet.cells(index) if cell not in ("!", "#")]
    if cells:
        cells[0] = cells[0].lstrip("!# ")
    is_ragged = sheet.separator == SPACES and len(cells) != len(table.headings)
    if is_ragged or all(re.fullmatch(r"[-=_:]{3,}|", cell) for cell in cells):
        return table
    cells += [""] * len(table.headings)
    return replace(table, headings=tuple(map(Heading.with_remark, table.headings, cells)))
