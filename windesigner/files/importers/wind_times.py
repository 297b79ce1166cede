"""The time of each row of a wind series, from one column or several."""

import re

import numpy as np

from windesigner.files.importers.columns import NONE, assign_column
from windesigner.files.importers.findings import Findings
from windesigner.files.reading import dates
from windesigner.files.reading.cells import CLOCK, DATE, is_number, lone_number
from windesigner.files.reading.table import Cells, Table
from windesigner.physics.arrays import Floats
from windesigner.text.message import listed, msg

_PARTS = {
    "year": "year|yr|yyyy|yy|jahr",
    "month": "month|mo|mon|mm|monat",
    "day": "day|dy|dd|da|tag",
    "day_of_year": "doy|dayofyear|julianday|jday",
    "hour": "hour|hr|hh|h|hours|hhmm|hrmn|time|stunde",
    "minute": "minute|min|mn|mi|minutes",
    "number": ".*(date|time|datum|fecha|stamp|epoch).*|(yyyy|aaaa|jjjj)mm(dd|jj|tt).*|dt|ts|zeit",
}
_RUN_TOGETHER = re.compile(
    r"(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([0-2]\d([0-5]\d){0,2})?"
)
_AS_FOUND = "as_found"


def time_columns(table: Table) -> dict[str, int]:
    """The columns that give the time, by the part that each gives; empty if there are none."""
    found: dict[str, int] = {}
    for column in range(max(map(len, table.sample), default=0)):
        cells = table.sampled(column)
        key = re.sub("utc$|lst$|local$", "", table.heading(column).key)
        parts = [part for part, pattern in _PARTS.items() if re.fullmatch(pattern, key)]
        if key == "mm" and "month" in found:
            parts = ["minute"]
        if _most(cells, DATE):
            parts = ["stamp"]
            # The start of a query or of a station is the same in every row.
            if "stamp" in found and len(set(table.sampled(found["stamp"]))) == 1 < len(set(cells)):
                del found["stamp"]
        elif _most(cells, CLOCK):
            parts = ["clock"]
        elif not any(map(is_number, cells)):
            parts = []
        elif (
            (len(parts) > 1 and not found)
            or (len(set(cells)) > 1 and all(map(_RUN_TOGETHER.fullmatch, cells)))
            or (
                column == 0
                and not parts
                and not table.heading(column).unit
                and _are_serial_days(cells)
            )
        ):
            parts = ["number"]
        if parts:
            found.setdefault(parts[0], column)
    has_day = "day_of_year" in found or {"month", "day"} <= found.keys()
    return found if found.keys() & {"stamp", "number"} or ("year" in found and has_day) else {}


def choose_time(table: Table, findings: Findings) -> dict[str, int]:
    """The same, unless the user picks a column of dates, or none."""
    found = time_columns(table)
    others = {_AS_FOUND: listed(map(table.label, found.values()))} | NONE if found else NONE
    columns = [column for column in range(table.width) if table.sampled(column)]
    chosen = assign_column(
        table, "time", msg("Date and time"), columns, next(iter(others)), findings, others=others
    )
    if isinstance(chosen, str):
        return found if chosen == _AS_FOUND else {}
    clock = {"clock": found["clock"]} if found.get("clock", chosen) != chosen else {}
    return {"stamp" if _most(table.sampled(chosen), DATE) else "number": chosen} | clock


def read_times(
    table: Table, cells: Cells, columns: dict[str, int], findings: Findings
) -> Floats | None:
    """Seconds since 1970 for each row, NaN where it cannot be read; None if there are no dates."""

    def numbers(part: str) -> Floats:
        return table.numbers(cells, columns[part])[0]

    if columns.keys() - {"number"} == {"stamp"}:
        plain = dates.from_iso(cells.columns[columns["stamp"]])
        if plain is not None:
            return plain
    clocks: list[str] = []
    if "stamp" in columns:
        days, clocks = dates.split_stamps(cells.columns[columns["stamp"]])
        findings.job.report(0.88, msg("Reading the dates"))
        readings = dates.date_readings(days)
    elif {"year", "month", "day"} <= columns.keys():
        readings = {"": dates.from_parts(numbers("year"), numbers("month"), numbers("day"))}
    elif {"year", "day_of_year"} <= columns.keys():
        year = numbers("year")
        readings = {"": dates.from_parts(year, np.ones_like(year), numbers("day_of_year"))}
    elif "number" in columns:
        readings = {"": dates.from_numbers(numbers("number"))}
    else:
        return None
    findings.job.report(0.92, msg("Reading the dates"))
    clock: Floats | float = 0.0
    has_clock = "stamp" not in columns and np.any(readings[""] % dates.DAY_S > 0)
    if any(clocks) and not ("clock" in columns and len(set(clocks)) == 1):
        clock = dates.clock_seconds(clocks)
    elif "clock" in columns:
        clock = dates.clock_seconds(cells.columns[columns["clock"]])
    elif "hour" in columns and not has_clock:
        clock = _hour_seconds(numbers("hour"))
        if "minute" in columns:
            clock = clock + 60 * np.clip(numbers("minute"), 0, 60)
    times = _likeliest({order: read + clock for order, read in readings.items()}, table, findings)
    return None if np.isnan(times).all() else times


def usual_step_s(times: Floats) -> float | None:
    """The commonest interval between rows."""
    steps = np.abs(np.diff(times[~np.isnan(times)])).round()
    values, counts = np.unique(steps[steps > 0], return_counts=True)
    return float(values[np.argmax(counts)]) if len(values) else None


def _most(cells: list[str], pattern: re.Pattern[str]) -> bool:
    return 2 * sum(bool(pattern.match(cell)) for cell in cells) > len(cells)


def _are_serial_days(cells: list[str]) -> bool:
    """Whether numbers rise through a spreadsheet's days of this century, with times of day."""
    days = np.array(list(map(lone_number, cells)))
    is_rising = len(days) > 2 and np.all(np.diff(days) > 0)
    return bool(is_rising and days[0] > 36526 and days[-1] < 55000 and np.any(days % 1))


def _hour_seconds(hours: Floats) -> Floats:
    """From hours, or from times written as 1330."""
    hours = np.where((hours >= 0) & (hours <= 2400), hours, np.nan)
    if np.count_nonzero(hours > 24) > len(hours) / 2:
        return hours // 100 * 3600 + hours % 100 * 60
    return hours * 3600


def _likeliest(readings: dict[str, Floats], table: Table, findings: Findings) -> Floats:
    """Of the ways to read 01/02/2024, the one in which the rows run on without leaps."""
    if len(readings) == 1:
        return next(iter(readings.values()))
    leaps = {}
    for order, times in readings.items():
        steps = np.abs(np.diff(times[~np.isnan(times)]))
        leaps[order] = np.count_nonzero(steps > 20 * dates.DAY_S)
    likely = [order for order, count in leaps.items() if count == min(leaps.values())]
    if len(likely) > 1 and dates.YEAR_FIRST in likely:
        likely.remove(dates.YEAR_FIRST)
    # A row for each of the first twelve days is also a row for each month.
    is_sure = len(likely) == 1 and (usual_step_s(readings[likely[0]]) or 0) < dates.DAY_S
    reason = msg("the dates can be read in more than one order")
    if is_sure:
        reason = msg(
            "the dates can be read in more than one order; in this one they run on without leaps"
        )
    choices = {order: dates.ORDER_WORDS[order] for order in readings}
    order = findings.choose(
        "date_order",
        msg("Dates are"),
        reason,
        choices,
        likely[0],
        confirm=not is_sure,
        line=table.rows[0] + 1,
    )
    return readings[order]
