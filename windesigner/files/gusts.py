"""Reads the wind that a run in time follows: seconds, wind speed and, if there, its direction."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import in_degrees, read_rows
from windesigner.files.importers.findings import Findings, at_line, in_file
from windesigner.files.importers.source import open_file
from windesigner.files.reading.headings import Heading, words_of
from windesigner.files.reading.layout import find_long_table
from windesigner.files.reading.table import Table
from windesigner.jobs import Job
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.gusts.winds import WindHistory
from windesigner.text.message import Text, msg, plural
from windesigner.text.quantities import Quantity as Q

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
# not translated: words that are looked for in users' files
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
    notes: tuple[Text, ...]


def read_wind_file(path: Path, job: Job | None = None) -> WindFile:
    """Read a file; raises `InputError` with its name, and the line if one is at fault."""
    source, findings = open_file(path, job), Findings(path.name)
    try:
        tables = (find_long_table(sheet, _has_time_and_wind) for sheet in source.sheets)
        if (table := next(filter(None, tables), None)) is None:
            raise InputError(
                msg(
                    "no table with the columns {time} and {wind} is found. It needs those two "
                    "headings over rows of numbers, and may have {direction} too.",
                    time=_TIME,
                    wind=_WIND,
                    direction=_DIRECTION,
                )
            )
        return WindFile(path.name, _read(table, findings), tuple(findings.notes))
    except InputError as error:
        raise InputError(in_file(path.name, error.text)) from error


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
            plural(
                "it has {count:,} row, and a run follows at most {most_rows:,}. Cut out the part "
                "that matters.",
                "it has {count:,} rows, and a run follows at most {most_rows:,}. Cut out the part "
                "that matters.",
                len(table.rows),
                most_rows=MOST_ROWS,
            )
        )
    columns: dict[str, int] = {}
    for name in (_TIME, _WIND, _DIRECTION):
        if len(found := _columns(table.headings, name)) > 1:
            first, second = map(table.label, found[:2])
            raise InputError(
                msg(
                    "line {line}: “{first}” and “{second}” could both be {name}. Rename one.",
                    line=table.start + 1,
                    first=first,
                    second=second,
                    name=name,
                )
            )
        if found:
            columns[name] = found[0]
    if _DIRECTION in columns and not table.sampled(columns[_DIRECTION]):
        del columns[_DIRECTION]
    if _DIRECTION not in columns and any("dir" in each.key for each in table.headings):
        findings.note(
            msg(
                "The direction is taken as constant: no column {direction} holds numbers.",
                direction=_DIRECTION,
            )
        )
    rows = read_rows(table, columns, findings)
    for row in findings.left_out:
        # A row that is dropped may be the very gust, so only lines without data are passed over.
        if table.sheet.is_data(row.line - 1, 1) and not table.sheet.is_aside(row.line - 1):
            raise InputError(at_line(row.line, row.reason))
        findings.note(
            msg("Line {line} is passed over: {reason}.", line=row.line, reason=row.reason)
        )
    if len(rows.lines) < 2:
        raise InputError(msg("a run needs the wind at two times or more"))

    time_s = rows.values[_TIME] * (_seconds_each(table.heading(columns[_TIME])) or 1.0)
    unit = rows.units[_WIND]
    if unit is None:
        findings.note(msg("The wind has no unit, and is taken to be in {unit}.", unit="m/s"))
    elif unit.dimension != "speed":
        raise InputError(msg("the wind cannot be in {unit}", unit=unit.name))
    speed_m_s = rows.values[_WIND] * (unit.factor if unit else 1.0)
    direction_deg = np.zeros_like(time_s)
    if _DIRECTION in columns:
        direction_deg = in_degrees(
            rows.values[_DIRECTION], rows.units[_DIRECTION], msg("the direction")
        )
    _check(rows.lines.tolist(), time_s, speed_m_s, direction_deg)
    # From 359° to 1° is a small turn.
    return WindHistory(time_s, speed_m_s, np.unwrap(direction_deg, period=360))


def _check(lines: list[int], time_s: Floats, speed_m_s: Floats, direction_deg: Floats) -> None:
    def first(faulty: Flags) -> int | None:
        return int(np.argmax(faulty)) if faulty.any() else None

    if (row := first(time_s[1:] <= time_s[:-1])) is not None:
        raise InputError(
            msg(
                "line {line}: the times are out of order: {time:.12g} s comes after {before:.12g} "
                "s. Each time must be later than the one before.",
                line=lines[row + 1],
                time=time_s[row + 1],
                before=time_s[row],
            )
        )
    if (row := first(time_s > time_s[0] + LONGEST_S)) is not None:
        raise InputError(
            msg(
                "line {line}: the file is too long. It lasts {time}, and a run follows at most "
                "{longest}. Cut out the part that matters.",
                line=lines[row],
                time=Q.SECONDS.of(time_s[-1] - time_s[0], "g"),
                longest=Q.SECONDS.of(LONGEST_S, "g"),
            )
        )
    if (row := first((speed_m_s < 0) | (speed_m_s > STRONGEST_M_S))) is not None:
        raise InputError(
            msg(
                "line {line}: the wind must be from 0 to {strongest}, not {speed}",
                line=lines[row],
                strongest=Q.WIND_SPEED.of(STRONGEST_M_S, "g"),
                speed=Q.WIND_SPEED.bare(speed_m_s[row], "g"),
            )
        )
    if (row := first(np.abs(direction_deg) > 720)) is not None:
        raise InputError(
            msg(
                "line {line}: the direction must be from -720° to 720°, not {direction:g}",
                line=lines[row],
                direction=direction_deg[row],
            )
        )
