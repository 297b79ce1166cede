"""AeroDyn airfoil files: version 15 (keywords), and version 13 in both of its layouts."""

import math
import re
from itertools import takewhile

from windesigner.errors import InputError
from windesigner.files.importers import reynolds
from windesigner.files.importers.columns import read_rows
from windesigner.files.importers.data import OutlineData, PolarData, Run
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.outline import selig_outline
from windesigner.files.importers.polar_runs import MAX_POLARS, make_polars
from windesigner.files.importers.polar_titles import airfoil_name
from windesigner.files.reading.cells import is_number, lone_number
from windesigner.files.reading.layout import headings_at
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.vocabulary import columns_for
from windesigner.text.message import msg, plural

VERSION_15 = re.compile(r"^[^!\s]\S* (numtabs|numalf|numcoords)\b", re.MULTILINE)
VERSION_13 = re.compile(r"^\d+ .{0,3}number of (airfoil |aerofoil )?tables", re.MULTILINE)

_NAMES = ("alpha", "Cl", "Cd")
_TABLES = {"declared": msg("As declared"), "all": msg("All in the file")}


def read_aerodyn15(sheet: Sheet, findings: Findings) -> PolarData | OutlineData:
    sheet = _in_words(sheet)
    findings.format = msg("AeroDyn 15 airfoil")
    name, outline, declared, number = airfoil_name(sheet), None, None, None
    tables: list[tuple[float | None, int]] = []
    controls: dict[int, float] = {}
    control = 0.0
    for index in range(len(sheet.lines)):
        value, keyword = _setting(sheet, index)
        if keyword == "numcoords" and value > 0:
            outline = _inline_outline(sheet, index, name, findings)
        elif keyword == "numtabs" and value >= 1:
            declared = int(value)
        elif keyword == "re":
            number = _from_millions(value)
        elif keyword in ("ctrl", "userprop") and not math.isnan(value):
            control = value
        elif keyword == "numalf":
            tables.append((number, index))
            controls[index] = control
            number = None
    if not tables:
        if outline and declared is None:
            return outline
        raise InputError(msg("no NumAlf line is found, so the file holds no table of angles"))
    if declared and declared < len(tables):
        reason = plural(
            "NumTabs says {declared}, but the file holds {count} table.",
            "NumTabs says {declared}, but the file holds {count} tables.",
            len(tables),
            declared=declared,
        )
        if findings.choose("tables", msg("Tables"), reason, _TABLES, "declared") == "declared":
            tables = tables[:declared]
    elif declared and declared > len(tables):
        findings.note(
            msg(
                "NumTabs says {declared}, but the file ends after {tables}.",
                declared=declared,
                tables=len(tables),
            )
        )
    runs = [_counted_run(sheet, index, number, findings) for number, index in tables]
    runs = _at_one_control(runs, [controls[index] for _, index in tables], findings)
    # not translated: a mark in the file
    computed = "computed polars" in sheet.head
    return PolarData(name, make_polars(runs, findings), tuple(runs), computed, outline)


def read_aerodyn13(sheet: Sheet, findings: Findings) -> PolarData:
    """Tables stand side by side under one set of parameters, or follow each other up to EOT."""
    sheet = _in_words(sheet)
    findings.format = msg("AeroDyn 13 airfoil")
    lines = [
        index for index, line in enumerate(sheet.lines) if line and not sheet.is_comment(index)
    ]
    top = next(index for index in lines if VERSION_13.match(sheet.text(index).casefold()))
    count = int(min(_leading_numbers(sheet, top)[0], MAX_POLARS + 1))
    blocks = _blocks(sheet, [index for index in lines if index > top], count)
    runs: list[Run] = []
    controls: list[float] = []
    for identity, rows in blocks:
        identities = _leading_numbers(sheet, identity)
        table = Table(sheet, (), rows, identity)
        stride = 0 if len(identities) == 1 else (table.width - 1) / len(identities)
        if stride not in (0, 2, 3):
            raise InputError(
                plural(
                    "line {line}: {width} columns do not make {count} table",
                    "line {line}: {width} columns do not make {count} tables",
                    len(identities),
                    line=rows[0] + 1,
                    width=table.width,
                )
            )
        # The table ID may be a flap angle or nothing at all, unless its label says otherwise.
        is_reynolds = re.search(r"\bre\b|reynolds", sheet.text(identity), re.IGNORECASE)
        labelled = (i for i in range(identity, rows[0]) if "control" in sheet.text(i).casefold())
        control = next((each for i in labelled for each in _leading_numbers(sheet, i)), 0.0)
        controls += [control] * len(identities)
        for place, value in enumerate(identities):
            first = 1 + place * int(stride)
            number = _from_millions(value) if is_reynolds else None
            runs.append(_run(table, [0, first, first + 1], number, findings))
    if runs and len(runs) != count:
        findings.note(
            plural(
                "Line {line} announces {count} table, but {found} are found.",
                "Line {line} announces {count} tables, but {found} are found.",
                count,
                line=top + 1,
                found=len(runs),
            )
        )
    title = " ".join(sheet.text(index) for index in range(top))
    runs = _at_one_control(runs, controls, findings)
    return PolarData(airfoil_name(sheet), make_polars(runs, findings, title), tuple(runs))


def _at_one_control(runs: list[Run], controls: list[float], findings: Findings) -> list[Run]:
    """The tables of one control setting, such as a flap angle, if Reynolds numbers repeat."""
    if len(set(controls)) < 2 or len({run.reynolds for run in runs}) == len(runs):
        return runs
    reason = msg("The tables are for several control settings, such as flap angles.")
    choices = tuple(dict.fromkeys(f"{control:g}" for control in controls))
    neutral = f"{min(controls, key=abs):g}"
    chosen = findings.choose("control", msg("Control setting"), reason, choices, neutral)
    return [run for run, control in zip(runs, controls, strict=True) if f"{control:g}" == chosen]


def _in_words(sheet: Sheet) -> Sheet:
    """The sheet with one word to a cell: these formats give no meaning to empty cells."""
    sheet.require_small()
    lines = (
        re.sub(r"(?<=\S) ?!.*", _cut_after_numbers, sheet.text(i)) for i in range(len(sheet.lines))
    )
    return Sheet([line.replace('"', "").replace(" ", "\t") for line in lines], "\t", sheet.name)


def _cut_after_numbers(comment: re.Match[str]) -> str:
    """Drop a comment that follows a row of numbers, and keep one that labels a parameter."""
    before = comment.string[: comment.start()].split()
    return "" if len(before) > 2 and all(map(is_number, before)) else comment[0]


def _setting(sheet: Sheet, index: int) -> tuple[float, str]:
    """The value and lower-case keyword of a line such as `0.75 Re ! in millions`."""
    words = [*sheet.cells(index)[:2], "", ""]
    return lone_number(words[0]), words[1].casefold()


def _leading_numbers(sheet: Sheet, index: int) -> list[float]:
    return list(map(lone_number, takewhile(is_number, sheet.cells(index))))


def _from_millions(value: float) -> float | None:
    number = float(f"{value * 1e6:.12g}") if value < reynolds.LOWEST else value
    return number if reynolds.LOWEST <= number <= reynolds.HIGHEST else None


def _rows_below(sheet: Sheet, index: int) -> list[int]:
    """The lines from a count down to the next setting."""
    rows = []
    for below in range(index + 1, len(sheet.lines)):
        if _setting(sheet, below)[1] in ("re", "numtabs", "numalf", "numcoords", "bl_file"):
            if not sheet.is_comment(below):
                break
        elif sheet.lines[below] and not sheet.is_comment(below):
            rows.append(below)
    return rows


def _inline_outline(sheet: Sheet, index: int, name: str, findings: Findings) -> OutlineData | None:
    # The first pair is the aerodynamic centre, not a point of the outline.
    rows = _rows_below(sheet, index)[1:]
    if not rows:
        return None
    points = read_rows(Table(sheet, (), rows, index), {"x": 0, "y": 1}, findings)
    try:
        return selig_outline(name, points.values["x"], points.values["y"], points.lines, findings)
    except InputError as error:
        if "numalf" not in sheet.head:
            raise
        findings.note(msg("The outline in the file is left out: {reason}", reason=error.text))
        return None


def _counted_run(sheet: Sheet, index: int, number: float | None, findings: Findings) -> Run:
    count, rows = _setting(sheet, index)[0], _rows_below(sheet, index)
    if not rows or not count >= 1:
        raise InputError(
            msg("line {line}: NumAlf announces no table, or none follows", line=index + 1)
        )
    if len(rows) < count:
        findings.note(
            plural(
                "Line {line} announces {count} row, but {found} follow: the file may be cut short.",
                "Line {line} announces {count} rows, but {found} follow: the file may be cut "
                "short.",
                int(count),
                line=index + 1,
                found=len(rows),
            )
        )
    for extra in rows[int(count) :]:
        findings.leave_out(
            extra + 1,
            plural(
                "NumAlf on line {line} counts only {count} row",
                "NumAlf on line {line} counts only {count} rows",
                int(count),
                line=index + 1,
            ),
        )
    columns = [0, 1, 2]
    for above in range(index + 1, rows[0]):
        headings = [each for each in headings_at(sheet, above) if each.key]
        found = [columns_for(headings, role) for role in ("alpha", "cl", "cd")]
        if all(found):
            columns = [each[0] for each in found]
    return _run(Table(sheet, (), rows[: int(count)], index), columns, number, findings)


def _run(table: Table, columns: list[int], number: float | None, findings: Findings) -> Run:
    rows = read_rows(table, dict(zip(_NAMES, columns, strict=True)), findings)
    alpha, cl, cd = (rows.values[name] for name in _NAMES)
    return Run(number, alpha, cl, cd, rows.lines)


def _blocks(sheet: Sheet, lines: list[int], count: int) -> list[tuple[int, list[int]]]:
    """The line of the table ID and the lines of data, for each block of version 13."""
    blocks: list[tuple[int, list[int]]] = []
    is_between = True
    for index in lines:
        text, numbers = sheet.text(index).casefold(), len(_leading_numbers(sheet, index))
        is_identity = 0 < numbers <= count and re.search("reynolds|table id", text)
        if text.startswith("eot"):
            is_between = True
        elif numbers and (is_between or is_identity):
            blocks.append((index, []))
            is_between = False
        elif not is_between:
            identity, rows = blocks[-1]
            # A parameter line has one number for each table; a row of data has more.
            if rows or numbers > len(_leading_numbers(sheet, identity)):
                rows.append(index)
    return [block for block in blocks if block[1]]
