"""Downloads of weather services whose columns, codes and flags only their descriptions explain.

Each becomes a plain table of station, time, speed and direction, on the lines of the file.
"""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_choice import no_valid_speed
from windesigner.files.reading.cells import is_number, lone_number
from windesigner.files.reading.dates import from_parts
from windesigner.files.reading.headings import Heading, parse_heading
from windesigner.files.reading.layout import find_long_table
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import unit_names, units_of
from windesigner.text.message import Text, msg

_SPEEDS = units_of("speed")
_SUSPECT, _WRONG = msg("NOAA marks the speed as suspect"), msg("NOAA marks the speed as erroneous")
_ISD_DOUBTED = {"2": _SUSPECT, "3": _WRONG, "6": _SUSPECT, "7": _WRONG}
# The codes that GHCNh took over from ISD for values that passed or were put right by hand. Any
# other is ISD's for a doubt, or the letter of one of GHCNh's own checks that the value failed.
_GHCNH_PASSED = {"", *"01459APIMR"}
_EPW_MARK = "data periods"  # not translated: it is looked for in the file
_EPW_COLUMNS = (0, 1, 2, 3, 4, 20, 21)  # year to minute, direction and speed
_ISD_LINE = re.compile(
    r"\d{4}\w{6}\d{5}(\d{12})\w[-+]\d{5}[-+]\d{6}.{19}(\d{3})(\w)(\w)(\d{4})(\w)"
)
_SUMMARY = msg("it is a summary, or a report without wind")


class _Report(NamedTuple):
    """One row. With a `fault`, it is left out."""

    station: str
    time: str
    speed: str
    direction: str
    fault: Text = ""


Prepare = Callable[[Sheet, Findings], Table]


def service_of(sheet: Sheet) -> tuple[str, Text, Prepare] | None:
    """The service's id, the name of its format, and what makes a plain table of it."""
    if _ISD_LINE.match(next(filter(None, sheet.lines[:20]), "")):
        return "noaa", msg("NOAA ISD wind series"), _isd_lines
    if sheet.head.startswith("location") and f"\n{_EPW_MARK}" in sheet.head:
        return "energyplus", msg("EnergyPlus wind series"), _epw
    for marks, origin, name, prepare in (
        (
            ("wind_speed_quality_code", "wind_speed_source_code|wind_speed_measurement_code"),
            "noaa",
            msg("NOAA GHCNh wind series"),
            _ghcnh,
        ),
        (
            ("num_poste", "aaaammjj(hh)?", "ffm?"),
            "meteo_france",
            msg("Météo-France wind series"),
            _meteo_france,
        ),
        (
            ("stations_id", "mess_datum", "(f[fkmx]?(_10|_911)?)"),
            "dwd",
            msg("DWD wind series"),
            _dwd,
        ),
        (("date", "wnd", r"\d{3},\w,\w,\d{4},\w"), "noaa", msg("NOAA ISD wind series"), _isd),
        (
            ("date", "hourlywindspeed|report_type", "hourly_wind_speed"),
            "noaa",
            msg("NOAA LCD wind series"),
            _lcd,
        ),
        (
            ("ob_(end_)?time", "(mean_)?wind_speed"),
            "met_office",
            msg("Met Office MIDAS wind series"),
            _midas,
        ),
    ):
        if all(re.search(rf"\b{_loose(mark)}\b", sheet.head) for mark in marks):
            return origin, name, prepare
    return None


def _loose(pattern: str) -> str:
    """The pattern of a heading, which may have been retyped with spaces."""
    return "(?i:" + pattern.replace("_", "[_ ]?") + ")"


def _place(headings: Iterable[Heading], pattern: str) -> int | None:
    found = (i for i, each in enumerate(headings) if re.fullmatch(_loose(pattern), each.text))
    return next(found, None)


def _columns(sheet: Sheet, findings: Findings, *names: str) -> tuple[Table, list[list[str]]]:
    """The cells under each pattern of headings, the first being the time's; empty if absent."""
    table = find_long_table(sheet, lambda headings: _place(headings, names[0]) is not None)
    if table is None:
        raise InputError(msg("there are no rows of data below the headings"))
    places = [_place(table.headings, name) for name in names]
    if places[1] is None:
        raise InputError(
            msg(
                "line {line}: this download has no mean wind speed. Gusts, maxima and Beaufort "
                "numbers do not give a yield: get the hourly wind.",
                line=table.start + 1,
            )
        )
    cells = table.read(
        [each for each in places if each is not None],
        lambda share: findings.job.report(0.15 + 0.05 * share, msg("Reading the rows")),
    )
    blank = [""] * len(table.rows)
    # A spreadsheet or a script may have made 1.0 of a code or a month.
    return table, [
        blank if i is None else [c.strip().removesuffix(".0") for c in cells.columns[i]]
        for i in places
    ]


def _plain(
    table: Table, label: str, unit: str, reports: Iterable[_Report], findings: Findings
) -> Table:
    """The first sound report of each station and time."""
    lines, rows, seen = [""] * len(table.sheet.lines), [], set()
    for index, each in zip(table.rows, reports, strict=True):
        if each.fault or (each.station, each.time) in seen:
            findings.leave_out(index + 1, each.fault or msg("another report has the same time"))
            continue
        seen.add((each.station, each.time))
        rows.append(index)
        lines[index] = f"{each.station}\t{each.time}\t{each.speed}\t{each.direction}"
    if not rows:
        raise no_valid_speed(label, findings)
    speed = Heading(label, ("wind", "speed"), _SPEEDS[unit])
    # not translated: they stand for headings of the file, and are read as such
    headings = (
        parse_heading("Station"),
        parse_heading("Time"),
        speed,
        parse_heading("Direction"),
    )
    return Table(Sheet(lines, "\t"), headings, rows, table.start)


def _label(table: Table, name: str) -> str:
    return table.heading(_place(table.headings, name) or 0).text


def _dwd(sheet: Sheet, findings: Findings) -> Table:
    """F is the hourly mean in m/s, FF_10 that of ten minutes and FM the daily; −999 is missing."""
    speed = "f|ff|ff_10|fm"
    table, columns = _columns(sheet, findings, "mess_datum", speed, "d|dd|dd_10", "stations_id")
    reports = (
        _Report(station, time.replace(":", "")[:12] if time[:10].isdigit() else time, value, to)
        for time, value, to, station in zip(*columns, strict=True)
    )
    return _plain(table, _label(table, speed), "m/s", reports, findings)


def _isd_report(station: str, time: str, fields: list[str]) -> _Report:
    """Direction, its quality, the type, the speed in tenths of a m/s, and its quality."""
    if len(fields) != 5 or not fields[3].isdecimal():
        return _Report("", "", "", "", msg("WND does not have its five parts"))
    direction, direction_quality, kind, tenths, quality = fields
    fault = _ISD_DOUBTED.get(quality, "")
    if tenths == "9999":
        tenths, fault = "0", fault if kind == "C" else _SUMMARY
    direction = "" if direction_quality in _ISD_DOUBTED else direction
    return _Report(station, time, str(int(tenths[:5]) / 10), direction, fault)


def _isd(sheet: Sheet, findings: Findings) -> Table:
    table, columns = _columns(sheet, findings, "date", "wnd", "station")
    rows = zip(*columns, strict=True)
    reports = (_isd_report(station, time, wind.split(",")) for time, wind, station in rows)
    return _plain(table, "WND", "m/s", reports, findings)


def _isd_lines(sheet: Sheet, findings: Findings) -> Table:
    """The same reports in NOAA's older layout of fixed widths."""
    rows = [index for index, line in enumerate(sheet.lines) if line.strip()]
    reports = (
        _isd_report(match[0][4:15], match[1], list(match.groups()[1:]))
        if match
        else _Report("", "", "", "", msg("it is not a row of data"))
        for match in (_ISD_LINE.match(sheet.lines[index]) for index in rows)
    )
    # not translated: it stands for a heading of the file
    return _plain(Table(sheet, (), rows, 0), "Wind speed", "m/s", reports, findings)


def _ghcnh(sheet: Sheet, findings: Findings) -> Table:
    """Speeds are in m/s. Files by year have a DATE, and those of a whole record its five parts."""
    names = "wind_speed", "wind_direction", "station(_id)?"
    codes = "wind_speed_quality_code", "wind_direction_quality_code", "wind_speed_measurement_code"
    parts = (
        ("date",)
        if re.search(r"\bdate\b", sheet.head)
        else ("year", "month", "day", "hour", "minute")
    )
    table, columns = _columns(sheet, findings, parts[0], *names, *codes, *parts[1:])
    times = columns[0]
    if len(parts) > 1:
        times = [
            "".join(part.zfill(2) for part in row) for row in zip(times, *columns[7:], strict=True)
        ]
    reports = []
    for time, speed, to, station, quality, to_quality, kind in zip(
        times, *columns[1:7], strict=True
    ):
        speed = speed or ("0" if kind.startswith("C") else "")
        fault = "" if quality in _GHCNH_PASSED else _ISD_DOUBTED.get(quality, _SUSPECT)
        to = to if to_quality in _GHCNH_PASSED else ""
        reports.append(_Report(station, time, speed, to, fault if speed else _SUMMARY))
    return _plain(table, _label(table, names[0]), "m/s", reports, findings)


def _meteo_france(sheet: Sheet, findings: Findings) -> Table:
    """FF is the mean of ten minutes in m/s, and FFM that of a day. Quality code 2 is a doubt."""
    names = "aaaammjj(hh)?", "ffm?", "dd", "num_poste", "qffm?", "qdd"
    table, columns = _columns(sheet, findings, *names)
    doubted = msg("Météo-France marks the speed as doubtful")
    reports = (
        _Report(
            station,
            time,
            speed,
            "" if to_quality == "2" else to,
            doubted if quality == "2" else "" if speed else _SUMMARY,
        )
        for time, speed, to, station, quality, to_quality in zip(*columns, strict=True)
    )
    return _plain(table, _label(table, names[1]), "m/s", reports, findings)


def _epw(sheet: Sheet, findings: Findings) -> Table:
    """There are no headings. Hour 1 ends at 01:00, and the minute counts within that hour."""
    start = next(i for i in range(len(sheet.lines)) if _EPW_MARK in sheet.text(i).casefold())
    rows = [index for index in range(start + 1, len(sheet.lines)) if sheet.cells(index)]
    if not rows:
        raise InputError(msg("line {line}: there are no rows of data below", line=start + 1))
    table = Table(sheet, (), rows, start)
    *parts, directions, speeds = table.read(_EPW_COLUMNS).columns.values()
    year, month, day, hour, minute = (np.array(list(map(lone_number, each))) for each in parts)
    if len(np.unique(minute[~np.isnan(minute)])) <= 1:
        minute = np.full_like(hour, 60)
    elif minute[0] != 0:
        minute = np.where(minute == 0, 60, minute)
    seconds = from_parts(year, month, day) + 3600 * (hour - 1) + 60 * minute
    times = np.nan_to_num(seconds).astype(np.int64).astype("datetime64[s]").astype(str).tolist()
    reports = (
        _Report("", time, speed, to, msg("its date or time cannot be read") if is_undated else "")
        for time, speed, to, is_undated in zip(
            times, speeds, directions, np.isnan(seconds), strict=True
        )
    )
    # not translated: it stands for a heading of the file
    return _plain(table, "Wind speed (m/s)", "m/s", reports, findings)


def _lcd(sheet: Sheet, findings: Findings) -> Table:
    """Hourly rows lie among daily and monthly ones. An s after a value marks it as suspect."""
    names = "date", "hourly_wind_speed", "hourly_wind_direction", "station"
    table, columns = _columns(sheet, findings, *names)
    is_whole = all(lone_number(each).is_integer() for each in set(columns[1]) if is_number(each))
    reason = msg(
        "NOAA gives these in mph or in m/s, and the file does not say. Whole numbers are mph."
    )
    likely = "mph" if is_whole else "m/s"
    unit = findings.choose(
        "unit", msg("Speeds are in"), reason, unit_names(*_SPEEDS), likely, confirm=True
    )

    def fault(speed: str) -> Text:
        return _SUSPECT if speed.endswith("s") else "" if speed else _SUMMARY

    reports = (
        _Report(station, time, speed, direction, fault(speed))
        for time, speed, direction, station in zip(*columns, strict=True)
    )
    return _plain(table, _label(table, names[1]), unit, reports, findings)


def _midas(sheet: Sheet, findings: Findings) -> Table:
    """Speeds are in knots. Only version 1 of a report has been checked, and some span a day."""
    names = "ob_(end_)?time", "(mean_)?wind_speed", "mean_wind_dir|wind_direction", "src_id"
    table, columns = _columns(
        sheet, findings, *names, "version_num", "ob_hour_count", "wind_speed_unit_id"
    )
    *_, versions, spans, codes = columns
    has_checked, has_hourly, factor = "1" in versions, "1" in spans, 1.0
    if {"0", "1"} & set(codes):
        reason = msg(
            "The Met Office describes all speeds as knots, but these codes usually mean m/s."
        )
        label, units = msg("Rows with unit code 0 or 1 are in"), unit_names("knots", "m/s")
        unit = findings.choose("coded_unit", label, reason, units, "knots", confirm=True)
        factor = _SPEEDS[unit].factor / _SPEEDS["knots"].factor
    reports = []
    for time, speed, direction, station, version, span, code in zip(*columns, strict=True):
        fault: Text = "" if is_number(speed) else _SUMMARY
        if has_checked and version not in ("1", ""):
            fault = msg("it is an earlier version, from before the Met Office's checks")
        elif has_hourly and span not in ("1", ""):
            fault = msg("it is the mean of more than an hour")
        if code in ("0", "1") and not fault:
            speed = f"{lone_number(speed) * factor:.4f}"
        reports.append(_Report(station, time, speed, direction, fault))
    return _plain(table, _label(table, names[1]), "knots", reports, findings)
