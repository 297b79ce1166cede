"""Airfoil coordinates in Selig or Lednicer order, or as a table, at any scale."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.files.importers.columns import (
    numeric_columns,
    pick_column,
    read_rows,
    with_first_fault,
)
from windesigner.files.importers.data import OutlineData
from windesigner.files.importers.findings import Findings
from windesigner.files.reading.cells import is_number, parse_number
from windesigner.files.reading.headings import Heading
from windesigner.files.reading.layout import find_tables, require_any_table
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.vocabulary import columns_for, role_of
from windesigner.model.fields import MAX_POINTS
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_LEAST_POINTS = 7
# As shares of the chord: how far a side may stop short of an end, or turn back on itself.
_END_GAP = 0.11
_BACKTRACK = 0.05
# Published outlines stray this far from 0 and 1, and are not rescaled for it.
_UNIT_CHORD = 0.011


def are_outline_headings(headings: Sequence[Heading]) -> bool:
    roles = [role_of(heading) for heading in headings if heading.text]
    has_both = "x" in roles and ("y" in roles or {"upper", "lower"} <= set(roles))
    return has_both and sum(map(bool, roles)) > len(roles) / 2


def looks_like_outline(table: Table) -> bool:
    """Whether two columns vary, the first from one end to the other and back, or twice over."""
    table = _without_notes(table)
    columns = _varying_columns(table)
    if len(columns) != 2:
        return False
    rows = read_rows(table, dict(zip("xy", columns, strict=True)), Findings(""))
    x = rows.values["x"][1:]  # the first row may hold Lednicer's counts
    if len(x) < _LEAST_POINTS - 1 or np.ptp(x) == 0:
        return False
    # Hours or days count up in ones, and then start again.
    if np.count_nonzero(np.diff(x) == 1) > 0.7 * len(x) and x.max() < 60:
        return False
    is_flat = np.ptp(rows.values["y"][1:]) < 1.01 * np.ptp(x)
    return bool(is_flat and np.abs(np.diff(x)).sum() < 3.5 * np.ptp(x) and np.diff(x).min() < 0)


def read_outline(sheet: Sheet, findings: Findings) -> OutlineData:
    findings.format = msg("Airfoil coordinates")
    headed = [table for table in find_tables(sheet, are_outline_headings) if table.rows]
    # airfoiltools follows the surface with its camber line and chord line.
    headed = [t for t in headed if not _is_construction_line(sheet, t.start)]
    tables = headed or [replace(_without_notes(require_any_table(sheet)), headings=())]
    xs, ys, rows = zip(*(_points(_without_counts(t), findings) for t in tables), strict=True)
    x, y, lines = np.concatenate(xs), np.concatenate(ys), np.concatenate(rows)
    return selig_outline(_name(sheet, tables[0], bool(headed)), x, y, lines, findings)


def selig_outline(
    name: str, x: Floats, y: Floats, lines: NDArray[np.int64], findings: Findings
) -> OutlineData:
    """Points in any usual order, at unit chord from the tail over the top to the nose and back."""
    if len(x) < _LEAST_POINTS or np.ptp(x) == 0:
        raise InputError(
            with_first_fault(
                msg("an outline needs at least {least} points", least=_LEAST_POINTS), findings
            )
        )
    if len(x) > MAX_POINTS:
        raise InputError(msg("an outline may have at most {most} points", most=MAX_POINTS))
    x, y = _at_unit_chord(x, y, findings)
    if np.abs(y).max() > 1:
        line = lines[np.argmax(np.abs(y))]
        raise InputError(
            msg(
                "line {line}: y is larger than the chord. Give x and y in the same unit.", line=line
            )
        )
    try:
        first, second = (_from_nose(x, side, lines) for side in _sides(x))
    except InputError as error:  # a row that was left out may be the cause
        raise InputError(with_first_fault(error.text, findings)) from None
    grid = np.linspace(0, 1, 101)
    thickness = np.interp(grid, x[first], y[first]) - np.interp(grid, x[second], y[second])
    if thickness.mean() < 0:
        first, second, thickness = second, first, -thickness
    if thickness.min() < -max(0.005, 0.1 * thickness.max()):
        findings.note(msg("The upper and lower sides cross. Check the signs of the lower side."))
    elif thickness[80:95].mean() > 1.2 * thickness[6:21].mean():
        findings.note(
            msg("The section is thicker at the tail than at the nose, which must be at x = 0.")
        )
    order = np.concatenate([first[::-1], second])
    x, y = x[order], y[order]
    is_new = np.concatenate([[True], (np.diff(x) != 0) | (np.diff(y) != 0)])
    if is_new.sum() < _LEAST_POINTS - 2:
        raise InputError(
            msg("line {line}: the outline has too few different points", line=lines[0])
        )
    return OutlineData(name, x[is_new], y[is_new])


def _varying_columns(table: Table) -> list[int]:
    """The columns that are neither a constant, as z is for CAD, nor a count of the rows."""
    columns = [column for column in numeric_columns(table) if column < table.width]
    if len(columns) == 2:
        return columns
    kept = []
    for column in columns:
        values = [parse_number(cell)[0] for cell in table.sampled(column) if is_number(cell)]
        is_count = all(map(float.is_integer, values)) and values == sorted(set(values))
        if len(set(values)) > 1 and not (is_count and values[0] >= 0):
            kept.append(column)
    return kept


def _is_construction_line(sheet: Sheet, start: int) -> bool:
    # not translated: words that are looked for in users' files
    return start > 0 and sheet.text(start - 1).casefold() in ("camber line", "chord line")


def _without_notes(table: Table) -> Table:
    """The table without the designer's notes that often follow it, numbers and all."""
    is_point = [all(map(is_number, table.sheet.text(index).split())) for index in table.rows]
    end = len(is_point) - is_point[::-1].index(True) if any(is_point) else 0
    # The last row may be a point that is mistyped, which must be reported rather than dropped.
    if end < len(is_point) and len(table.sheet.cells(table.rows[end])) == table.width:
        end += is_number(table.sheet.cells(table.rows[end])[0])
    return replace(table, rows=table.rows[:end]) if 2 * end > len(is_point) else table


def _without_counts(table: Table) -> Table:
    """The table without Lednicer's first line, which counts the points of each side."""
    counts = [parse_number(cell)[0] for cell in table.sheet.cells(table.rows[0]) if cell]
    are_counts = len(counts) == 2 and all(count.is_integer() and count > 2 for count in counts)
    if are_counts and len(table.rows) > 1:
        after = parse_number(next(iter(table.sheet.text(table.rows[1]).split()), ""))[0]
        if abs(sum(counts) - len(table.rows) + 1) <= 2 or abs(after) < counts[0] / 2:
            return replace(table, rows=table.rows[1:])
    return table


def _points(table: Table, findings: Findings) -> tuple[Floats, Floats, NDArray[np.int64]]:
    xs, ys, uppers, lowers = (
        [each for each in columns_for(table.headings, role) if table.sampled(each)]
        for role in ("x", "y", "upper", "lower")
    )
    varying = _varying_columns(table)
    if xs and uppers and lowers:
        pairs = [(xs[0], uppers[0]), (xs[-1], lowers[0])]
    elif len(xs) == len(ys) == 2:
        pairs = list(zip(xs, ys, strict=True))
    elif not table.headings and len(varying) == 2:
        pairs = [(varying[0], varying[1])]
    elif not table.headings and len(varying) in (3, 4):
        findings.note(msg("The columns have no headings, and are taken as the two sides in turn."))
        second_x = varying[2] if len(varying) == 4 else varying[0]
        pairs = [(varying[0], varying[1]), (second_x, varying[-1])]
    else:
        ys = [column for column in ys if column in varying] or ys
        pairs = [(pick_column(table, "x", xs, findings), pick_column(table, "y", ys, findings))]
    sides = [read_rows(table, {"x": x, "y": y}, findings) for x, y in pairs]
    along, across = [], []
    for side in sides:
        x_unit, y_unit = side.units["x"], side.units["y"]
        scale = y_unit.factor / x_unit.factor if x_unit and y_unit else 1
        if not x_unit and y_unit and y_unit.symbol == "%" and np.all(side.values["x"] < 1.5):
            scale = y_unit.factor
        along.append(side.values["x"])
        across.append(side.values["y"] * scale)
    lines = np.concatenate([side.lines for side in sides])
    return np.concatenate(along), np.concatenate(across), lines


def _name(sheet: Sheet, table: Table, is_headed: bool) -> str:
    for index in range(table.start if is_headed else table.rows[0]):
        text = sheet.text(index).lstrip("#! ")
        if any(map(str.isalpha, text)) and not text.startswith("```"):
            # not translated: a keyword in the file
            return text.partition(";")[0].removeprefix("Name ").strip()[:60]
    return ""


def _at_unit_chord(x: Floats, y: Floats, findings: Findings) -> tuple[Floats, Floats]:
    for scale in (1, 100):
        if abs(x.min() / scale) < _UNIT_CHORD and abs(x.max() / scale - 1) < _UNIT_CHORD:
            if scale == 100:
                findings.note(msg("The coordinates are in per cent of the chord."))
            return (x, y) if scale == 1 else ((x / scale).round(12), (y / scale).round(12))
    chord = np.ptp(x)
    findings.note(
        msg(
            "x runs from {low:g} to {high:g}; the outline is scaled to unit chord.",
            low=x.min(),
            high=x.max(),
        )
    )
    nose_y = y[np.argmin(x)]
    return (x - x.min()) / chord, (y - (nose_y if abs(nose_y) > 0.1 * chord else 0)) / chord


def _sides(x: Floats) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The indices of the two sides, each in the order of the file."""
    points = np.arange(len(x))
    steps = np.abs(np.diff(x))
    jump = int(np.argmax(steps)) + 1
    if steps[jump - 1] > 1 - 2 * _END_GAP and 2 < jump < len(x) - 2:
        return points[:jump], points[jump:]
    turn = int(np.argmin(x) if x[0] > 0.5 else np.argmax(x))
    if x[0] <= 0.5 and turn + 1 < len(x) and x[turn + 1] == x[turn]:
        return points[: turn + 1], points[turn + 1 :]
    return points[: turn + 1], points[turn:]


def _from_nose(x: Floats, side: NDArray[np.intp], lines: NDArray[np.int64]) -> NDArray[np.intp]:
    last_line = lines[side[-1]]
    side = side if x[side[0]] <= x[side[-1]] else side[::-1]
    if x[side].min() > _END_GAP or x[side].max() < 1 - _END_GAP:
        raise InputError(
            msg(
                "line {line}: one side of the outline does not run from nose to tail, so the file "
                "is cut short or is not an airfoil",
                line=last_line,
            )
        )
    behind = np.maximum.accumulate(x[side]) - x[side]
    if behind.max() > _BACKTRACK:
        line = lines[side[np.argmax(behind > _BACKTRACK)]]
        raise InputError(
            msg("line {line}: the points are out of order here, or x is mistyped", line=line)
        )
    return side
