"""Opens a file or a pasted text, finds its format from the content, and reads it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers import aerodyn_polar
from windesigner.files.importers.blade import are_blade_headings, read_blade
from windesigner.files.importers.data import Data
from windesigner.files.importers.findings import Answers, Findings, in_file
from windesigner.files.importers.log import read_log
from windesigner.files.importers.log_columns import has_power
from windesigner.files.importers.long_rows import find_long_rows
from windesigner.files.importers.outline import (
    are_outline_headings,
    looks_like_outline,
    read_outline,
)
from windesigner.files.importers.polar_table import (
    are_polar_headings,
    looks_like_polar,
    read_polar_table,
)
from windesigner.files.importers.wind import read_wind, series_table
from windesigner.files.importers.wind_atlas import (
    is_atlas,
    is_observed_climate,
    read_atlas,
    read_observed_climate,
)
from windesigner.files.importers.wind_columns import find_wind_table, gust_columns, speed_columns
from windesigner.files.importers.wind_frequencies import has_frequencies, read_frequencies
from windesigner.files.importers.wind_months import has_monthly_means, read_monthly_means
from windesigner.files.importers.wind_services import service_of
from windesigner.files.importers.wind_times import time_columns
from windesigner.files.reading import limits
from windesigner.files.reading.archive import unpack
from windesigner.files.reading.layout import (
    Recogniser,
    find_any_table,
    has_headings,
    require_any_table,
)
from windesigner.files.reading.marks import DoubtfulMarkError
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.text import decode, read_bytes
from windesigner.files.reading.workbook import is_workbook, read_workbook
from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.text.message import Text, listed, msg, msg_in

Reader = Callable[[Sheet, Findings], Data]

_HOLDS = msg("The file holds")
_PASTED = "Pasted text"  # not translated: it is stored in the project as the source
# not translated: words that are looked for in users' files
_USUAL_HEADINGS = (
    "“alpha, cl, cd”",
    "“x, y”",
    "“r (m), chord (m), twist”",
    "“time, wind speed (m/s)”",
)
_MARKS = {".": msg("With a decimal point: 1,234.5"), ",": msg("With a decimal comma: 1.234,5")}
_MOST_READINGS = 60
_LONG_LINES = 10 * limits.HEAD_LINES
_POLAR, _OUTLINE, _BLADE, _SERIES = "polar", "outline", "blade", "series"
_MONTHLY, _FREQUENCIES, _ATLAS, LOG = "monthly", "frequencies", "atlas", "log"
_KINDS: dict[str, tuple[Text, Reader]] = {
    _POLAR: (msg("A polar"), read_polar_table),
    _OUTLINE: (msg("Airfoil coordinates"), read_outline),
    _BLADE: (msg("A blade"), read_blade),
    _SERIES: (msg("A wind series"), read_wind),
    _MONTHLY: (msg("Monthly mean winds"), read_monthly_means),
    _FREQUENCIES: (msg("A wind frequency table"), read_frequencies),
    _ATLAS: (msg("A wind atlas"), read_atlas),
    LOG: (msg("A machine's log of wind and power"), read_log),
}
_KIND_OF: dict[Reader, str] = {
    **{reader: kind for kind, (_, reader) in _KINDS.items()},
    aerodyn_polar.read_aerodyn15: _POLAR,
    aerodyn_polar.read_aerodyn13: _POLAR,
    read_observed_climate: _FREQUENCIES,
}


@dataclass(frozen=True, eq=False)
class Source:
    """A decoded file, which can be read again quickly as the user answers questions."""

    name: str
    sheets: tuple[Sheet, ...]


def open_file(path: Path, job: Job | None = None) -> Source:
    """Decode a file; raises `InputError` with its name if that cannot be done."""
    job = job or Job()
    try:
        job.report(0, msg("Opening the file"))
        data = read_bytes(path)
        if (files := unpack(data)) is None:
            return Source(path.name, tuple(_sheets(data, job)))
        sheets, fault = [], None
        for name, inside in files.items():
            try:
                found = _sheets(inside, job)
            except InputError as error:
                fault = InputError(in_file(name, error.text))
            else:
                sheets += [replace(each, name=f"{name} {each.name}".strip()) for each in found]
        if fault and not sheets:
            raise fault
        return Source(path.name, tuple(sheets))
    except InputError as error:
        raise InputError(in_file(path.name, error.text)) from error


def _sheets(data: bytes, job: Job) -> list[Sheet]:
    if is_workbook(data):
        return read_workbook(data, lambda share: job.report(share, msg("Unpacking the workbook")))
    text = decode(data)
    job.report(0.1, msg("Finding the format"))
    return [Sheet.from_text(text)]


def open_text(text: str, name: str = _PASTED) -> Source:
    return Source(name, (Sheet.from_text(text),))


def read_source(
    source: Source,
    answers: Answers | None = None,
    job: Job | None = None,
    *,
    take_hints: bool = False,
    project: Project | None = None,
) -> Findings:
    """Read as far as the answers allow. Bad content is reported as the `problem`, not raised."""
    findings = Findings(source.name, answers or {}, job or Job(), take_hints, project)
    try:
        # Absurd numbers may overflow on the way to the checks that refuse them.
        with np.errstate(over="ignore", invalid="ignore"):
            sheet, reader = _choose_sheet(source, findings)
            findings.sheet = sheet
            findings.data = _read(sheet, _confirmed(sheet, reader, findings), findings)
    except InputError as error:
        findings.problem = error.text
    findings.left_out.sort(key=lambda row: row.line)
    return findings


def _read(sheet: Sheet, reader: Reader, findings: Findings) -> Data:
    """A number that reads both ways becomes a question, whichever reader meets it."""
    key, label = "decimal_mark", msg("Numbers are written")
    if findings.answers.get(key) in _MARKS:
        sheet = replace(sheet, stated_mark=findings.choose(key, label, "", _MARKS))
    try:
        return reader(sheet, findings)
    except DoubtfulMarkError as error:
        findings.choose(key, label, error.doubt, _MARKS, line=error.line)
        raise


def _choose_sheet(source: Source, findings: Findings) -> tuple[Sheet, Reader | None]:
    for each in source.sheets:
        each.require_narrow()
    sheets = [sheet for sheet in source.sheets if sheet.head.strip()]
    if not sheets:
        raise InputError(msg("there is nothing in it"))
    readers = {sheet: _reader_for(sheet) for sheet in sheets}
    known = [sheet for sheet in sheets if readers[sheet]]
    tables = [sheet for sheet in sheets if find_any_table(sheet)] if len(sheets) > 1 else []
    by_name = {sheet.name: sheet for sheet in known or tables or sheets[:1]}
    name = next(iter(by_name))
    if len(by_name) > 1:
        reason = msg("Several sheets or files hold data; one is imported at a time.")
        name = findings.choose(
            "sheet", msg_in("of a workbook", "Sheet"), reason, tuple(by_name), name
        )
    return by_name[name], readers[by_name[name]]


def _reader_for(sheet: Sheet) -> Reader | None:
    if aerodyn_polar.VERSION_15.search(sheet.head):
        return aerodyn_polar.read_aerodyn15
    if aerodyn_polar.VERSION_13.search(sheet.head):
        return aerodyn_polar.read_aerodyn13
    for is_known, known in (
        (service_of, read_wind),
        (is_atlas, read_atlas),
        (is_observed_climate, read_observed_climate),
        (has_monthly_means, read_monthly_means),
        (has_frequencies, read_frequencies),
    ):
        if is_known(sheet):
            return known
    # A blade's or a polar's table may well list a speed, but it is never long.
    if len(sheet.lines) > _LONG_LINES:
        start = replace(sheet, lines=sheet.lines[:_LONG_LINES])
        top = find_wind_table(start)
        if (top and speed_columns(top)) or find_long_rows(start):
            return read_wind
    wind = find_wind_table(sheet)
    speeds = speed_columns(wind) if wind else []
    if reader := _by_headings(sheet, over_rows=True):
        return reader
    # Without a unit or dates, the word that was found may be part of an airfoil's name.
    if wind and speeds and (speeds[0].unit or time_columns(wind) or _is_counted(wind)):
        return read_wind
    if find_long_rows(sheet):
        return read_wind
    table = find_any_table(sheet) if len(sheet.lines) <= limits.MAX_TABLE_LINES else None
    # Whole angles can pass for a count of points, and lift through the stall for x.
    is_polar = bool(table and looks_like_polar(table))
    if table and not is_polar and looks_like_outline(table):
        return read_outline
    if speeds or (wind and gust_columns(wind)):
        return read_wind
    if is_polar:
        return read_polar_table
    return _by_headings(sheet, over_rows=False)


def _is_counted(table: Table) -> bool:
    return bool(re.match(r"time|hour|day|date|min|sec|sample|reading|no$|n$", table.heading(0).key))


def _by_headings(sheet: Sheet, *, over_rows: bool) -> Reader | None:
    readers: tuple[tuple[Recogniser, Reader], ...] = (
        (are_blade_headings, read_blade),  # first, as a blade's table may list α and Cl too
        (are_polar_headings, read_polar_table),
        (are_outline_headings, read_outline),
    )
    found = (read for known, read in readers if has_headings(sheet, known, over_rows=over_rows))
    return next(found, None)


def _confirmed(sheet: Sheet, reader: Reader | None, findings: Findings) -> Reader:
    """The reader that was found, unless the user says that the file holds something else."""
    choices = {kind: words for kind, (words, _) in _KINDS.items()}
    if reader:
        kind = _KIND_OF[reader]
        if findings.take_hints or "kind" in findings.answers:
            start = replace(sheet, lines=sheet.lines[:_LONG_LINES])
            is_log = kind == _SERIES and (table := series_table(start)) and has_power(table)
            reason = msg("It has power too. As a machine's log, it is compared with the design.")
            kind = findings.choose("kind", _HOLDS, reason if is_log else "", choices, kind)
        return reader if kind == _KIND_OF[reader] else _KINDS[kind][1]
    doubt, line = _doubt(sheet)
    return _KINDS[findings.choose("kind", _HOLDS, doubt, choices, line=line)][1]


def _doubt(sheet: Sheet) -> tuple[Text, int | None]:
    """Why the kind of a file is not known, and the line that is meant."""
    if sheet.head.lstrip("{ \n").startswith(("format", '"format"')):
        raise InputError(msg("this is a project, not a table; use File > Open"))
    # A logger may list a turbine's rpm and volts too, but in many more rows.
    has_readings = re.search(r"\brpm\b", sheet.head) and re.search(r"volt|\b[vw]\b", sheet.head)
    if has_readings and len(sheet.lines) < _MOST_READINGS:
        return msg("these seem to be a generator's readings; paste them on the Generator tab"), None
    table = find_any_table(sheet) or require_any_table(sheet, 1)
    doubt = msg(
        "it is not clear what this table holds. Headings such as {headings} would tell.",
        headings=listed(_USUAL_HEADINGS, "or"),
    )
    return doubt, table.start + 1
