"""Reads the wind that a run in time follows: seconds, wind speed and, if there, its direction."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import in_degrees, read_rows
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.source import open_file
from windesigner.files.reading.headings import Heading, words_of
from windesigner.files.reading.layout import find_long_table
from windesigner.files.reading.table import Table
from windesigner.jobs import Job
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.gusts.winds import WindHistory

LONGEST_S = 3600.0
MOST_ROWS = 200_000
STRONGEST_M_S = 100.0

_TIME, _WIND, _DIRECTION = "time_s", "wind_m_s", "wind_direction_deg"
# Each pattern matches the words of a whole heading, run together and without its unit.
_TIME_NAME = re.compile(r"(elapsed)?time|elapsed|t|zeit|(?=seconds)")
_NAMES = {
    _WIND: re.compile(r"wind|windspeed|windvelocity|speed|ws|v"),
    _DIRECTION: re.compile(r"(wind)?dir(ection)?|wd"),
}
_SECONDS = {
    spelling: seconds
    for seconds, spellings in (
        (0.001, "ms millis milliseconds"),
        (1.0, "s sec secs second seconds"),
        (60.0, "min mins minute minutes"),
        (3600.0, "h hr hour hours"),
    )
    for spelling in spellings.split()
}


@dataclass(frozen=True, eq=False)
class WindFile:
    """`notes` say what was assumed or passed over."""

    name: str
    wind: WindHistory
    notes: tuple[str, ...]


def read_wind_file(path: Path, job: Job | None = None) -> WindFile:
    """Read a file; raises `InputError` with its name, and the line if one is at fault."""
    source, findings = open_file(path, job), Findings(path.name)
    try:
        tables = (find_long_table(sheet, _has_time_and_wind) for sheet in source.sheets)
        if (table := next(filter(None, tables), None)) is None:
            raise InputError(
                f"no table with the columns {_TIME} and {_WIND} is found. It needs those two "
                f"headings over rows of numbers, and may have {_DIRECTION} too."
            )
        return WindFile(path.name, _read(table, findings), tuple(findings.notes))
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error


def _seconds_each(heading: Heading) -> float | None:
    """The unit of a column of time in seconds, which is 1 if it names none; None for others."""
    text = "".join(words_of(heading.text))
    if (name := _TIME_NAME.match(text)) is None:
        return None
    # The unit follows the name, or stands in a row below, where "ms" is taken for a speed.
    below = [*heading.remarks, *([heading.unit.symbol] if heading.unit else [])]
    unit = text[name.end() :].removeprefix("in") or "".join(words_of(" ".join(below)))
    return _SECONDS.get(unit or "s")


def _columns(headings: Sequence[Heading], name: str) -> list[int]:
    """The columns that could be this one. Its own name goes before any other."""
    exact = [i for i, each in enumerate(headings) if each.text.casefold() == name]
    if name == _TIME:
        return exact or [i for i, each in enumerate(headings) if _seconds_each(each)]
    dimension = "speed" if name == _WIND else "angle"
    return exact or [
        index
        for index, each in enumerate(headings)
        if _NAMES[name].fullmatch(each.key)
        # A bare "speed" or "V" may as well be the rotor's or the battery's.
        and (each.unit.dimension == dimension if each.unit else each.key not in ("speed", "v"))
    ]


def _has_time_and_wind(headings: Sequence[Heading]) -> bool:
    return bool(_columns(headings, _TIME) and _columns(headings, _WIND))


def _read(table: Table, findings: Findings) -> WindHistory:
    if len(table.rows) > MOST_ROWS:
        raise InputError(
            f"it has {len(table.rows):,} rows, and a run follows at most {MOST_ROWS:,}. "
            "Cut out the part that matters."
        )
    columns: dict[str, int] = {}
    for name in (_TIME, _WIND, _DIRECTION):
        if len(found := _columns(table.headings, name)) > 1:
            labels = " and ".join(f"“{table.label(column)}”" for column in found[:2])
            raise InputError(f"line {table.start + 1}: {labels} could both be {name}. Rename one.")
        if found:
            columns[name] = found[0]
    if _DIRECTION in columns and not table.sampled(columns[_DIRECTION]):
        del columns[_DIRECTION]
    if _DIRECTION not in columns and any("dir" in each.key for each in table.headings):
        findings.note(f"The direction is taken as constant: no column {_DIRECTION} holds numbers.")
    rows = read_rows(table, columns, findings)
    for row in findings.left_out:
        # A row that is dropped may be the very gust, so only lines without data are passed over.
        if table.sheet.is_data(row.line - 1, 1) and not table.sheet.is_aside(row.line - 1):
            raise InputError(f"line {row.line}: {row.reason}")
        findings.note(f"Line {row.line} is passed over: {row.reason}.")
    if len(rows.lines) < 2:
        raise InputError("a run needs the wind at two times or more")

    time_s = rows.values[_TIME] * (_seconds_each(table.heading(columns[_TIME])) or 1.0)
    unit = rows.units[_WIND]
    if unit is None:
        findings.note("The wind has no unit, and is taken to be in m/s.")
    elif unit.dimension != "speed":
        raise InputError(f"the wind cannot be in {unit.symbol}")
    speed_m_s = rows.values[_WIND] * (unit.factor if unit else 1.0)
    direction_deg = np.zeros_like(time_s)
    if _DIRECTION in columns:
        direction_deg = in_degrees(rows.values[_DIRECTION], rows.units[_DIRECTION], "the direction")
    _check(rows.lines.tolist(), time_s, speed_m_s, direction_deg)
    # From 359° to 1° is a small turn.
    return WindHistory(time_s, speed_m_s, np.unwrap(direction_deg, period=360))


def _check(lines: list[int], time_s: Floats, speed_m_s: Floats, direction_deg: Floats) -> None:
    def first(faulty: Flags) -> int | None:
        return int(np.argmax(faulty)) if faulty.any() else None

    if (row := first(time_s[1:] <= time_s[:-1])) is not None:
        raise InputError(
            f"line {lines[row + 1]}: the times are out of order: {time_s[row + 1]:.12g} s comes "
            f"after {time_s[row]:.12g} s. Each time must be later than the one before."
        )
    if (row := first(time_s > time_s[0] + LONGEST_S)) is not None:
        raise InputError(
            f"line {lines[row]}: the file is too long. It lasts {time_s[-1] - time_s[0]:g} s, and "
            f"a run follows at most {LONGEST_S:g} s. Cut out the part that matters."
        )
    if (row := first((speed_m_s < 0) | (speed_m_s > STRONGEST_M_S))) is not None:
        raise InputError(
            f"line {lines[row]}: the wind must be from 0 to {STRONGEST_M_S:g} m/s, "
            f"not {speed_m_s[row]:g}"
        )
    if (row := first(np.abs(direction_deg) > 720)) is not None:
        raise InputError(
            f"line {lines[row]}: the direction must be from -720° to 720°, "
            f"not {direction_deg[row]:g}"
        )
