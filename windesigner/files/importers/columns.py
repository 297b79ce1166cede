"""Choosing a table's columns, and reading them with every bad row accounted for."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.files.importers.findings import Findings
from windesigner.files.reading.cells import is_number, quoted
from windesigner.files.reading.table import Cells, Table
from windesigner.files.reading.units import Unit
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, listed, msg

NO_COLUMN = "none"
NONE = {NO_COLUMN: msg("None")}

# A column whose id is not here goes by that id, which is a symbol or a heading to be written.
_LABELS = {
    "alpha": msg("Angle of attack"),
    "radius": msg("Radius"),
    "chord": msg("Chord"),
    "twist": msg("Twist"),
    "mean_wind": msg("Mean wind speed"),
    "time": msg("Time"),
}


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows in which every wanted column holds a number, by the ids given to the columns."""

    values: dict[str, Floats]
    units: dict[str, Unit | None]
    lines: NDArray[np.int64]


def label_of(name: str) -> Text:
    """What the reader calls the wanted column of this id."""
    return _LABELS.get(name, name)


def numeric_columns(table: Table) -> list[int]:
    width = max(len(table.headings), *map(len, table.sample), 0)
    return [column for column in range(width) if any(map(is_number, table.sampled(column)))]


def pick_column(
    table: Table, name: str, found: Sequence[int], findings: Findings, guess: int | None = None
) -> int:
    """The one column that was `found`; the user chooses if there are several or none."""
    if len(found) == 1:
        return found[0]
    columns = {table.column_id(column): column for column in found or numeric_columns(table)}
    label = label_of(name)
    if found:
        reason = msg("more than one column could be “{label}”", label=label)
    elif table.headings:
        reason = msg("no column is headed “{label}”", label=label)
    else:
        reason = msg("the columns have no headings")
    chosen = findings.choose(
        f"column:{name}",
        msg("{label} column", label=label),
        reason,
        {key: table.label(column) for key, column in columns.items()},
        None if guess is None else table.column_id(guess),
        line=table.start + 1,
    )
    return columns[chosen]


def column_aliases(table: Table, columns: Iterable[int]) -> dict[str, str]:
    """A column may be named by its number, or by its heading in any letter case."""
    ids = {column: table.column_id(column) for column in columns}
    numbered = {str(column + 1): name for column, name in ids.items()}
    return {name.casefold(): name for name in ids.values()} | numbered


def assign_column(
    table: Table,
    key: str,
    label: Text,
    columns: Sequence[int],
    assumed: int | str | None,
    findings: Findings,
    *,
    others: Mapping[str, Text],
    doubt: Text = "",
) -> int | str:
    """Any of the `columns`, or the id of one of the `others`. With no `doubt`, it is folded."""
    by_id = {table.column_id(column): column for column in columns}
    chosen = findings.choose(
        key,
        label,
        doubt,
        {**{name: table.label(column) for name, column in by_id.items()}, **others},
        table.column_id(assumed) if isinstance(assumed, int) else assumed,
        line=table.start + 1 if assumed is None else None,
        folded=not doubt,
        aliases=column_aliases(table, columns),
    )
    return by_id.get(chosen, chosen)


def read_rows(table: Table, columns: Mapping[str, int], findings: Findings) -> Rows:
    """Read the named columns. A row that lacks a number in any of them is left out."""
    if len(set(columns.values())) < len(columns):
        raise InputError(
            msg(
                "{columns} must be different columns", columns=listed(map(label_of, columns), "and")
            )
        )
    cells = table.read(list(columns.values()))
    read = {name: table.numbers(cells, column) for name, column in columns.items()}
    keep = np.ones(len(table.rows), dtype=bool)
    for position, index in enumerate(table.rows):
        missing = [name for name, (values, _) in read.items() if np.isnan(values[position])]
        if not (missing or position in cells.faults or table.sheet.is_aside(index)):
            continue
        keep[position] = False
        if not table.sheet.is_comment(index):
            lacking = [(label_of(name), columns[name]) for name in missing]
            is_prose = len(missing) == len(columns) and not table.sheet.is_data(index)
            findings.leave_out(index + 1, row_fault(table, cells, position, lacking, is_prose))
    return Rows(
        {name: values[keep] for name, (values, _) in read.items()},
        {name: unit for name, (_, unit) in read.items()},
        np.array(table.rows, dtype=np.int64)[keep] + 1,
    )


def row_fault(
    table: Table,
    cells: Cells,
    position: int,
    lacking: Sequence[tuple[Text, int]],
    is_prose: bool = False,
) -> Text:
    """Why a row cannot be used, given the columns in which it has no number; empty if it can."""
    if is_prose or table.sheet.is_aside(table.rows[position]):
        return msg("it is not a row of data")
    if position in cells.faults or not lacking:
        return cells.faults.get(position, "")
    name, column = lacking[0]
    cell = cells.columns[column][position].strip()
    if cell:
        return msg("{column} is {cell}, not a number", column=name, cell=quoted(cell))
    return msg("{column} is empty", column=name)


def report_strays(tables: Sequence[Table], findings: Findings) -> None:
    """List rows of numbers that belong to none of the tables, so that none is lost unseen."""
    sheet, inside = tables[0].sheet, {index for table in tables for index in table.rows}
    for index in range(tables[0].start, len(sheet.lines)):
        if index not in inside:
            cells = [cell for cell in sheet.cells(index) if cell]
            if len(cells) > 1 and all(map(is_number, cells)):
                findings.leave_out(index + 1, msg("it stands outside the table"))


def in_degrees(values: Floats, unit: Unit | None, name: Text) -> Floats:
    if unit and unit.dimension != "angle":
        raise InputError(msg("{column} cannot be in {unit}", column=name, unit=unit.name))
    return values * unit.factor if unit else values


def with_first_fault(problem: Text, findings: Findings) -> Text:
    """A problem with the first row that was left out, which may be its cause."""
    if not findings.left_out:
        return problem
    first = min(findings.left_out, key=lambda row: row.line)
    return msg(
        "{problem} (line {line}: {reason})", problem=problem, line=first.line, reason=first.reason
    )
