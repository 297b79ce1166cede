"""Polars under column headings: XFOIL, XFLR5, airfoiltools, QBlade, UIUC and any other table."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers import polar_titles, reynolds
from windesigner.files.importers.columns import (
    in_degrees,
    numeric_columns,
    pick_column,
    read_rows,
    report_strays,
)
from windesigner.files.importers.data import PolarData, Run
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.polar_runs import MAX_POLARS, make_polars, take
from windesigner.files.reading.cells import lone_number
from windesigner.files.reading.headings import Heading, parse_heading
from windesigner.files.reading.layout import find_tables, require_any_table
from windesigner.files.reading.sheet import SPACES, Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import Unit, unit_names
from windesigner.files.reading.vocabulary import columns_for
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg, sentences

_ALPHA, _LIFT, _DRAG = "alpha", "Cl", "Cd"
_SCALES = {"1e6": msg("millions"), "1e5": msg("hundred thousands"), "1e3": msg("thousands")}


def are_polar_headings(headings: Sequence[Heading]) -> bool:
    found = [bool(_columns(headings, role)) for role in ("alpha", "cl", "cd")]
    return sum(found) >= 2


def looks_like_polar(table: Table) -> bool:
    """Whether the first three columns behave as angle, lift and drag, and nothing else would."""
    columns = numeric_columns(table)[:3]
    return len(columns) == 3 and _behave_as_polar(table, columns)


def _behave_as_polar(table: Table, columns: list[int]) -> bool:
    names = (_ALPHA, _LIFT, _DRAG)
    rows = read_rows(table, dict(zip(names, columns, strict=True)), Findings(""))
    alpha, cl, cd = (rows.values[name] for name in names)
    if _may_be_radians(alpha, cl):
        alpha = np.degrees(alpha)
    attached = (alpha >= -5) & (alpha <= 9)
    if len(np.unique(alpha[attached].round(2))) < 3 or np.abs([cl, cd]).max() > 4:
        return False
    slope = np.polyfit(alpha[attached], cl[attached], 1)[0]
    drag_grows = cd[np.argmin(np.abs(alpha - 20))] > 1.2 * cd[attached].min()
    return bool(0.04 < slope < 0.2 and 0 < cd.min() < 0.1 and drag_grows)


def read_polar_table(sheet: Sheet, findings: Findings) -> PolarData:
    findings.origin, findings.format, computed = polar_titles.format_of(sheet)
    tables = find_tables(sheet, are_polar_headings) or [require_any_table(sheet)]
    if not any(table.rows for table in tables):
        line = tables[-1].start + 1
        raise InputError(
            msg("line {line}: there are no rows of data below; no angle converged", line=line)
            if computed
            else msg("line {line}: there are no rows of data below", line=line)
        )
    report_strays(tables, findings)
    tables = [_without_false_headings(table, findings) for table in tables]
    stated = polar_titles.reynolds_by_line(sheet)
    name, filled = _named_tables([table for table in tables if table.rows], findings)
    runs = [run for table in filled for run in _runs(table, stated, findings)]
    runs = [run for run in runs if run.cd is not None] or runs
    polars = make_polars(runs, findings, sheet.name)
    polar_titles.note_conditions(sheet, findings)
    if polars[0].cd is None:
        has_moment = any(_columns(table.headings, "cm") for table in tables)
        line = tables[0].start + 1
        findings.problem = sentences(
            msg(
                "line {line}: the table holds lift and moment (Cm) but no drag (Cd), and a polar "
                "needs both.",
                line=line,
            )
            if has_moment
            else msg(
                "line {line}: the table holds lift but no drag (Cd), and a polar needs both.",
                line=line,
            ),
            msg("Import the .DRG file of this airfoil.") if findings.origin == "uiuc" else "",
        )
    return PolarData(name, polars, tuple(runs), computed)


def _without_false_headings(table: Table, findings: Findings) -> Table:
    """The table without a line that names lift and drag, but not where the values have them."""
    numeric = numeric_columns(table)
    named = [next(iter(_columns(table.headings, role)), -1) for role in ("alpha", "cl", "cd")]
    misplaced = [own for own, usual in zip(named, numeric, strict=False) if own not in (usual, -1)]
    is_whole = len(set(named) & set(numeric)) == 3
    if not misplaced or (is_whole and _behave_as_polar(table, named)):
        return table
    is_prose = table.sheet.separator == SPACES or max(named) >= table.width
    if not (is_prose and named[:2] != numeric[:2] and looks_like_polar(table)):
        return table
    findings.note(
        msg("Line {line} does not fit the columns, and is taken as a title.", line=table.start + 1)
    )
    return replace(table, headings=())


def _named_tables(tables: list[Table], findings: Findings) -> tuple[str, list[Table]]:
    """One airfoil's name and tables, where the files of several were joined."""
    names = polar_titles.names_of(tables)
    chosen = names[0]
    if other := next((t for t, name in zip(tables, names, strict=True) if name != chosen), None):
        reason = msg("the file holds more than one airfoil; one is read at a time")
        choices = {name: name or msg("(no name)") for name in names}
        chosen = findings.choose("airfoil", msg("Airfoil"), reason, choices, line=other.start + 1)
    return chosen, [table for table, name in zip(tables, names, strict=True) if name == chosen]


def _columns(headings: Sequence[Heading], role: str) -> list[int]:
    """The columns of one role, also where a heading goes on to give a Reynolds number."""
    bare = [
        parse_heading(reynolds.STATEMENT.sub("", heading.text))
        if len(heading.words) > 2
        else heading
        for heading in headings
    ]
    return columns_for(bare, role)


def _runs(table: Table, stated: polar_titles.Stated, findings: Findings) -> list[Run]:
    table = _one_case(table, findings)
    groups = _groups(table, findings)
    if len(groups) > MAX_POLARS:
        raise InputError(
            msg(
                "line {line}: an airfoil holds at most {most} polars",
                line=table.start + 1,
                most=MAX_POLARS,
            )
        )
    _check_alignment(table, groups, findings)
    listed = polar_titles.reynolds_list(table, [group[_LIFT] for group in groups])
    if len(groups) > 1 or listed[0]:
        pairs = zip(groups, listed, strict=True)
        return [replace(_run(table, group, findings), reynolds=number) for group, number in pairs]
    titles = {line - 1 for line in stated.lines}
    table = replace(table, rows=[index for index in table.rows if index not in titles])
    run = _run(table, groups[0], findings)
    column = [each for each in _columns(table.headings, "reynolds") if table.sampled(each)]
    if column:
        numbers = _reynolds_column(table, column[0], run, findings)
    else:
        numbers = stated.at(run.lines, table)
    return [
        replace(take(run, numbers == number), reynolds=float(number) or None)
        for number in dict.fromkeys(numbers)
    ]


def _one_case(table: Table, findings: Findings) -> Table:
    """The rows of one airfoil in one condition, where a column tells several apart."""
    for column in _columns(table.headings, "airfoil")[:1] + _columns(table.headings, "condition"):
        names = table.names(table.read([column]), column)
        names = [
            "" if table.sheet.is_aside(row) else name
            for row, name in zip(table.rows, names, strict=True)
        ]
        choices = tuple(filter(None, dict.fromkeys(names)))
        if len(choices) > 1:
            label = table.label(column)
            reason = msg("the table holds polars for more than one “{label}”", label=label)
            chosen = findings.choose(
                table.heading(column).key, label, reason, choices, line=table.start + 1
            )
            # A name that is written once holds for the rows below it.
            owners: Iterable[str] = accumulate(names, lambda above, name: name or above)
            rows = [row for row, owner in zip(table.rows, owners, strict=True) if owner == chosen]
            table = replace(table, rows=rows)
    return table


def _groups(table: Table, findings: Findings) -> list[dict[str, int]]:
    """The columns of each polar, where several may stand side by side."""
    alphas, lifts, drags = (_columns(table.headings, role) for role in ("alpha", "cl", "cd"))
    if len(lifts) > 1 and len(lifts) == len(drags) and len(alphas) in (1, len(lifts)):
        sides = zip(alphas * len(lifts), lifts, drags, strict=False)
        return [dict(zip((_ALPHA, _LIFT, _DRAG), side, strict=True)) for side in sides]
    numeric = numeric_columns(table)
    guesses: Sequence[int | None] = [None] * 3
    if not lifts and not drags and not _columns(table.headings, "cm") and looks_like_polar(table):
        guesses = numeric
    elif (
        not alphas
        and lifts
        and lifts == numeric[1:2]
        and not table.heading(numeric[0]).key.isascii()
    ):
        guesses = [numeric[0], None, None]
    group = {
        _ALPHA: pick_column(table, _ALPHA, alphas, findings, guesses[0]),
        _LIFT: pick_column(table, _LIFT, lifts, findings, guesses[1]),
    }
    known = {*group.values(), *_columns(table.headings, "cm")}
    if drags or set(numeric) - known - set(_columns(table.headings, "reynolds")):
        group[_DRAG] = pick_column(table, _DRAG, drags, findings, guesses[2])
        if group[_DRAG] in _columns(table.headings, "cm"):
            raise InputError(
                msg("line {line}: Cm is the moment, and cannot serve as drag", line=table.start + 1)
            )
    return [group]


def _check_alignment(table: Table, groups: list[dict[str, int]], findings: Findings) -> None:
    """With more or fewer numbers than headings, only the leading columns can be trusted."""
    named = len(table.headings)
    if table.sheet.separator != SPACES or named in (0, table.width):
        return
    used = sorted({column for group in groups for column in group.values()})
    if used[-1] >= table.width or (named > table.width and used[-1] > 3):
        raise InputError(
            msg(
                "line {line}: there are {headings} headings over {numbers} numbers, so it is not "
                "clear which is which. Part the headings with tabs or commas.",
                line=table.start + 1,
                headings=named,
                numbers=table.width,
            )
        )
    if findings.origin not in ("uiuc", "xflr5"):
        findings.note(
            msg(
                "Rows have {numbers} numbers under {headings} headings, matched from the left.",
                numbers=table.width,
                headings=named,
            )
        )


def _run(table: Table, group: dict[str, int], findings: Findings) -> Run:
    rows = read_rows(table, group, findings)
    alpha, cl = rows.values[_ALPHA], rows.values[_LIFT]
    for name in group.keys() - {_ALPHA}:
        _require_plain(table.heading(group[name]), rows.units[name], table)
    if rows.units[_ALPHA] is None and _may_be_radians(alpha, cl):
        reason = msg("The lift rises too fast for angles in degrees.")
        units = unit_names("radians", "degrees")
        if (
            findings.choose("angle_unit", msg("Angles are in"), reason, units, "radians")
            == "radians"
        ):
            alpha = np.degrees(alpha)
    alpha = in_degrees(alpha, rows.units[_ALPHA], msg("the angle of attack"))
    return Run(None, alpha, cl, rows.values.get(_DRAG), rows.lines)


def _require_plain(heading: Heading, unit: Unit | None, table: Table) -> None:
    is_scaled = heading.is_scaled and not reynolds.STATEMENT.search(" ".join(heading.remarks))
    if is_scaled or unit:
        raise InputError(
            msg(
                "line {line}: “{heading}” is scaled or has a unit. Give the plain coefficient.",
                line=table.start + 1,
                heading=heading.text,
            )
        )


def _may_be_radians(alpha: Floats, cl: Floats) -> bool:
    if len(alpha) < 3 or np.abs(alpha).max() > 2 * math.pi + 0.01:
        return False
    near = np.abs(alpha) < 0.2
    return bool(near.sum() > 1 and np.ptp(cl[near]) > max(0.1, np.ptp(alpha[near])))


def _reynolds_column(table: Table, column: int, run: Run, findings: Findings) -> Floats:
    """The Reynolds number of each row of the run, or 0 where it is not known."""
    cells = table.read([column])
    texts = cells.columns[column]
    heading = table.heading(column)
    remark = " ".join(heading.remarks)
    factor = re.fullmatch(r"[x×*] ?(1000+)", remark)
    # not translated: text for the parser
    scale = float(factor[1]) if factor else reynolds.stated_reynolds(f"Re 1 {remark}") or 1
    numbers = {text: _reynolds_cell(text, scale) for text in set(texts)}
    values = np.array([numbers[text] for text in texts])
    values = values[np.isin(np.array(table.rows) + 1, run.lines)]
    known = values[~np.isnan(values)]
    if len(known) and known.min() > 0 and known.max() < reynolds.LOWEST:
        reason = msg("the Reynolds numbers are too small to be meant as such")
        likely = "1e6" if known.max() < 20 else "1e3"
        values *= float(
            findings.choose(
                "reynolds_scale", msg("Reynolds in"), reason, _SCALES, likely, line=table.start + 1
            )
        )
    values[~((values >= reynolds.LOWEST) & (values <= reynolds.HIGHEST))] = 0
    return _levelled(_filled_down(values, run.alpha_deg), findings)


def _reynolds_cell(text: str, scale: float) -> float:
    """A cell's Reynolds number. Under “Re (x1000)”, 1500 is scaled, but 100000 stands."""
    # not translated: text for the parser
    stated = reynolds.stated_reynolds(f"Re {text.strip()}")
    if stated and (scale == 1 or stated >= 10 * reynolds.LOWEST):
        return stated
    return lone_number(text) * scale


def _filled_down(values: Floats, alpha_deg: Floats) -> Floats:
    """A number written once holds for the rows below it, until the angles start again."""
    for row in range(1, len(values)):
        if not values[row] and alpha_deg[row] > alpha_deg[row - 1]:
            values[row] = values[row - 1]
    return values


def _levelled(values: Floats, findings: Findings) -> Floats:
    """One number for each run, where a wind tunnel logged a slightly different one in each row."""
    distinct = np.unique(values)
    if 2 * len(distinct) <= len(values) or len(distinct) < 3:
        return values
    findings.note(msg("The Reynolds number varies from row to row; each run takes its mean."))
    starts = distinct[np.concatenate([[True], distinct[1:] > 1.05 * distinct[:-1]])]
    run = np.searchsorted(starts, values, side="right") - 1
    means: Floats = np.round(np.bincount(run, values) / np.bincount(run))
    return means[run]
