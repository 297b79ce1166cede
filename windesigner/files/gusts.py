"""Reads the wind that a run in time follows: seconds, wind speed and, if there, its direction."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import in_degrees, read_rows
from windesigner.files.importers.findings import Findings, at_line, in_file
from windesigner.files.importers.source import open_file
from windesigner.files.importers.wind_columns import (
    describe_column,
    find_wind_table,
    gust_columns,
    names_wind_speed,
    speed_columns,
)
from windesigner.files.importers.wind_directions import direction_columns
from windesigner.files.importers.wind_times import read_times, time_columns
from windesigner.files.reading.cells import CLOCK, DATE, is_number
from windesigner.files.reading.dates import DAY_S, clock_seconds
from windesigner.files.reading.headings import Heading, words_of
from windesigner.files.reading.sheet import Sheet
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
# It matches the start of a heading's words, run together.
_TIME_NAME = re.compile(r"(elapsed)?time|elapsed|temps|tiempo|tijd|t|zeit|(?=seconds|sekunden)")
# not translated: words that are looked for in users' files
_SECONDS = {
    spelling: seconds
    for seconds, spellings in (
        (0.001, "ms millis milliseconds"),
        (1.0, "s sec secs second seconds sek sekunden"),
        (60.0, "min mins minute minutes"),
        (3600.0, "h hr hour hours"),
    )
    for spelling in spellings.split()
}
# Beside a number, "ms" is left to the reader of cells, which takes it for a speed.
_TIME_UNIT = re.compile(rf"(?<=\d) ?({'|'.join(_SECONDS.keys() - {'ms'})})(?=\"? *(?:[,;|\t]|$))")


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
        for sheet in source.sheets:
            sheet.require_narrow()
        found = ((sheet, _find_table(_without_time_units(sheet))) for sheet in source.sheets)
        written, table = next((each for each in found if each[1]), (source.sheets[0], None))
        if table is None:
            raise InputError(
                msg(
                    "no table with the columns {time} and {wind} is found. It needs those two "
                    "headings over rows of numbers, and may have {direction} too.",
                    time=_TIME,
                    wind=_WIND,
                    direction=_DIRECTION,
                )
            )
        return WindFile(path.name, _read(table, written, findings), tuple(findings.notes))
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


def _without_time_units(sheet: Sheet) -> Sheet:
    """The sheet with `5` for `5 s`, since times are no units that the shared reader knows."""
    return replace(sheet, lines=[_TIME_UNIT.sub("", line) for line in sheet.lines])


def _counted_seconds(table: Table, written: Sheet, column: int, lines: list[int]) -> Floats:
    """The seconds in one count on each line, by the unit beside it or else the heading's."""
    usual, each = _seconds_each(table.heading(column)) or 1.0, []
    for line in lines:
        unit = re.sub(r"^.*[\d.,] ?", "", written.cells(line - 1)[column])
        if unit and unit not in _SECONDS:
            raise InputError(at_line(line, msg("its date or time cannot be read")))
        each.append(_SECONDS.get(unit, usual))
    return np.array(each)


def _named(table: Table, name: str) -> list[int]:
    return [i for i, each in enumerate(table.headings) if each.text.casefold() == name]


def _find_table(sheet: Sheet) -> Table | None:
    table = find_wind_table(sheet)
    return (
        table
        if table and _wind_columns(table) and (_counted_times(table) or _clock(table))
        else None
    )


def _counted_times(table: Table) -> list[int]:
    """The columns that count seconds, or some other unit of time."""
    found = _named(table, _TIME) or [
        i for i, each in enumerate(table.headings) if _seconds_each(each)
    ]
    return [
        each
        for each in found
        if not any(DATE.match(cell) or CLOCK.match(cell) for cell in table.sampled(each))
    ]


def _clock(table: Table) -> dict[str, int]:
    """The columns of the dates and times, or one of the time of day alone."""
    clocks = [i for i in range(table.width) if any(map(CLOCK.match, table.sampled(i)))]
    return time_columns(table) or ({"clock": clocks[0]} if clocks else {})


def _wind_columns(table: Table) -> list[int]:
    """Its own name goes before any other, and a gust will do where there is no mean."""
    times = _counted_times(table)
    found = [
        each for each in speed_columns(table) if each.north is None and each.column not in times
    ]
    # A bare "speed" may as well be the rotor's.
    columns = [
        each.column for each in found if each.unit or table.heading(each.column).key != "speed"
    ]
    named = [column for column in columns if names_wind_speed(table.heading(column))]
    return _named(table, _WIND) or named or columns or gust_columns(table)


def _only(table: Table, found: list[int], name: str) -> int:
    if len(found) > 1:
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
    return found[0]


def _clock_times(table: Table, lines: list[int], findings: Findings) -> Floats:
    """Seconds from the first of these lines, by the clock."""
    table, columns = replace(table, rows=[line - 1 for line in lines]), _clock(table)
    cells = table.read(list(columns.values()))
    if list(columns) == ["clock"]:
        texts = [text.strip() for text in cells.columns[columns["clock"]]]
        seconds = np.where(list(map(bool, texts)), clock_seconds(texts), np.nan)
        seconds += DAY_S * np.cumsum(np.diff(seconds, prepend=0) < -DAY_S / 2)  # past midnight
    else:
        read = read_times(table, cells, columns, findings)
        seconds = np.full(len(lines), np.nan) if read is None else read
    if np.isnan(seconds).any():
        line = lines[int(np.argmax(np.isnan(seconds)))]
        raise InputError(at_line(line, msg("its date or time cannot be read")))
    return np.asarray((seconds - seconds[0]).round(3))


def _read(table: Table, written: Sheet, findings: Findings) -> WindHistory:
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
    speed = describe_column(table, _only(table, _wind_columns(table), _WIND))
    columns = {_WIND: speed.column}
    if counted := _counted_times(table):
        columns = {_TIME: _only(table, counted, _TIME), **columns}
    if directions := _named(table, _DIRECTION) or direction_columns(table, speed):
        columns[_DIRECTION] = _only(table, directions, _DIRECTION)
    if _DIRECTION in columns and not table.sampled(columns[_DIRECTION]):
        del columns[_DIRECTION]
    if _DIRECTION not in columns and any("dir" in each.key for each in table.headings):
        findings.note(
            msg(
                "The direction is taken as constant: no column {direction} holds numbers.",
                direction=_DIRECTION,
            )
        )
    for index in range(table.start + 1, table.rows[0]):
        if is_number("".join(table.sheet.cells(index)[speed.column :][:1])):
            raise InputError(at_line(index + 1, msg("its date or time cannot be read")))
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

    if _TIME in columns:
        time_s = rows.values[_TIME] * _counted_seconds(
            table, written, columns[_TIME], rows.lines.tolist()
        )
    else:
        time_s = _clock_times(table, rows.lines.tolist(), findings)
    unit = rows.units[_WIND] or speed.unit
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
