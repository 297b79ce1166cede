"""Monthly means of the wind, with the months down the table or across it."""

import re
from dataclasses import replace
from itertools import zip_longest

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.files.importers.data import ClimateData
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_choice import ask_height, choose_speed, speed_unit
from windesigner.files.importers.wind_columns import (
    describe_column,
    find_wind_table,
    gust_columns,
    names_wind_speed,
    speed_columns,
)
from windesigner.files.reading import limits
from windesigner.files.reading.cells import is_number, lone_number, quoted
from windesigner.files.reading.dates import month_of_year
from windesigner.files.reading.headings import Heading, parse_heading
from windesigner.files.reading.layout import headed_rows
from windesigner.files.reading.sheet import SPACES, Sheet
from windesigner.files.reading.table import Table
from windesigner.model.site import MonthlySite
from windesigner.model.validation import build
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_statistics import DAYS_IN_MONTH
from windesigner.text.message import msg

_YEAR = list(range(1, 13))
_MONTH = re.compile(r"month|mo|mon|monat|maand|mois|mes|mese|mês|yearmonth")
_FINER = re.compile(r"day|dy|dd|tag|hour|hr|hh|doy|date|time")
_MOST_LINES = 3000


def has_monthly_means(sheet: Sheet) -> bool:
    return bool(re.search(r"wind|speed|m/s|vent|\bws\d", sheet.head) and _by_month(sheet))


def read_monthly_means(sheet: Sheet, findings: Findings) -> ClimateData:
    if not (found := _by_month(sheet)):
        raise InputError(
            msg("no months are found. Name or number them, down the table or across it.")
        )
    table, months = found
    chosen = choose_speed(table, findings)
    cells = table.read([chosen.column])
    raw, cell_unit = table.numbers(cells, chosen.column)
    speeds = raw * speed_unit(table, chosen, cell_unit, findings).factor
    valid = (speeds > 0) & (speeds <= 30)
    for row in np.flatnonzero(~valid).tolist():
        if table.sheet is sheet:
            cell = quoted(cells.columns[chosen.column][row])
            findings.leave_out(
                table.rows[row] + 1, msg("{cell} is no mean wind of a month", cell=cell)
            )
        else:
            findings.note(msg("Some months have no valid mean, and are left out of their average."))
    height = ask_height(table, chosen, findings)
    return monthly_climate(np.array(months)[valid], speeds[valid], height, findings)


def monthly_climate(
    months: NDArray[np.int64], speeds_m_s: Floats, height_m: float | None, findings: Findings
) -> ClimateData:
    """The site whose every month, with 1 for January, has the mean of its values."""
    findings.format = msg("Monthly means of the wind")
    if missing := sorted(set(_YEAR) - set(months.tolist())):
        raise InputError(
            msg(
                "a year needs all twelve monthly means, and month {month} has none",
                month=missing[0],
            )
        )
    means = [round(float(speeds_m_s[months == month].mean()), 4) for month in _YEAR]
    findings.note(
        msg("Means do not say how steady the wind is. Check the shape k on the Site tab.")
    )
    site = build(MonthlySite, {"monthly_means_m_s": means}, "site")
    return ClimateData(site, float(np.average(means, weights=DAYS_IN_MONTH)), height_m)


def _by_month(sheet: Sheet) -> tuple[Table, list[int]] | None:
    """A table with a row for each monthly value, and the month of each row."""
    if len(sheet.lines) > _MOST_LINES:
        return None
    for index in range(min(len(sheet.lines), limits.HEAD_LINES)):
        named = [month_of_year(cell) for cell in sheet.cells(index)]
        if sorted(filter(None, named)) == _YEAR:
            return _turned(sheet, index, [named.index(month) for month in _YEAR])
    return _down(sheet)


def _down(sheet: Sheet) -> tuple[Table, list[int]] | None:
    table = find_wind_table(sheet)
    keys = [heading.key for heading in table.headings] if table else []
    columns = [i for i, key in enumerate(keys) if _MONTH.fullmatch(key)]
    if columns and any(map(_FINER.fullmatch, keys)):
        return None
    months = {}
    for index in range(len(sheet.lines)):
        cells = sheet.cells(index)
        found = [_month_in(cells[i], is_headed=True) for i in columns if i < len(cells)]
        if len(cells) > 1 and (month := next(filter(None, found or map(_month_in, cells)), None)):
            months[index] = month
    # The days or hours of a series may name their month too.
    if (
        len(set(months.values())) < 6
        or np.count_nonzero(np.diff([*months.values()])) < len(months) / 2
    ):
        return None
    rows = list(months)
    if table:
        return replace(table, rows=rows), list(months.values())
    return headed_rows(sheet, rows, lambda row: any(map(names_wind_speed, row))), list(
        months.values()
    )


def _month_in(cell: str, *, is_headed: bool = False) -> int | None:
    found = month_of_year(cell) or (lone_number(cell) if is_headed else 0)
    return int(found) if found in _YEAR else None


def _turned(sheet: Sheet, start: int, columns: list[int]) -> tuple[Table, list[int]] | None:
    """Months across the top: each row's name becomes a column, with its years below it."""
    series: dict[str, list[str]] = {}
    keys = [cell.casefold() for cell in sheet.cells(start)]
    width, named = len(keys), keys.index("parameter") if "parameter" in keys else None
    for index in range(start + 1, len(sheet.lines)):
        cells = sheet.cells(index)
        # Spaces may part a name into more cells than stand above it.
        shift = max(len(cells) - width, 0) if sheet.separator == SPACES else 0
        cells += [""] * width
        values = [cells[column + shift] for column in columns]
        if sum(map(is_number, values)) > 6:
            others = [c for i, c in enumerate(cells) if c and i - shift not in columns]
            while others and is_number(others[0]):  # the year, or the mean of it
                others.pop(0)
            while others and is_number(others[-1]):
                others.pop()
            name = " ".join(others) if named is None else cells[named]
            series.setdefault(name, []).extend(values)
    if not series:
        return None
    body = ["\t".join(row) for row in zip_longest(*series.values(), fillvalue="")]
    lines = [*map(sheet.text, range(start)), "\t".join(series), *body]
    rows = range(start + 1, len(lines))
    table = Table(Sheet(lines, "\t"), tuple(map(parse_heading, series)), rows, start)
    if len(series) == 1 and not speed_columns(table) and not gust_columns(table):
        unit = describe_column(table, 0).unit
        # not translated: it stands for a heading of the file
        table = replace(table, headings=(Heading(next(iter(series)) or "Wind", ("wind",), unit),))
    return table, _YEAR * (len(body) // 12)
