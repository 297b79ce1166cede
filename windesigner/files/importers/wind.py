"""A measured wind series, from a logger, a weather service or any table."""

import re
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from windesigner.analysis.site.wind_series import HIGHEST_SPEED_M_S
from windesigner.errors import InputError
from windesigner.files.importers.columns import row_fault
from windesigner.files.importers.data import ClimateData, Screened, WindData
from windesigner.files.importers.findings import MAX_LISTED_ROWS, Findings
from windesigner.files.importers.long_rows import (
    by_sensor,
    find_long_rows,
    is_blank,
    paired,
    takes_turns,
)
from windesigner.files.importers.quality import Output, Readings, screen, without_stuck_vane
from windesigner.files.importers.wind_choice import (
    UNLIKELY_MEAN_M_S,
    ask_height,
    choose_speed,
    no_valid_speed,
    speed_label,
    speed_unit,
)
from windesigner.files.importers.wind_columns import SpeedColumn, find_wind_table, speed_columns
from windesigner.files.importers.wind_directions import (
    choose_direction,
    from_components,
    read_directions,
)
from windesigner.files.importers.wind_lengths import row_lengths
from windesigner.files.importers.wind_months import monthly_climate
from windesigner.files.importers.wind_services import service_of
from windesigner.files.importers.wind_times import choose_time, read_times, usual_step_s
from windesigner.files.reading.cells import quoted
from windesigner.files.reading.layout import headings_at, require_any_table
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Cells, Table
from windesigner.files.reading.units import Unit
from windesigner.physics.arrays import Floats
from windesigner.text.message import listed, msg, plural
from windesigner.text.quantities import Quantity as Q

Mask = NDArray[np.bool_]

# A mark in the file, the id of its origin, and the format's name.
# not translated: the marks are words that are looked for in users' files
_FORMATS = (
    ("toa5", "campbell", msg("Campbell TOA5 wind series")),
    ("nasa/power", "nasa", msg("NASA POWER wind series")),
    ("pvgis|irradiance time offset", "pvgis", msg("PVGIS wind series")),
    (r"location id.*\nnsrdb\b", "nsrdb", msg("NSRDB wind series")),
    ("etrn", "tmy3", msg("TMY3 wind series")),
    ("utc_offset_seconds", "open_meteo", msg("Open-Meteo wind series")),
    (r"\bnrg\b", "nrg", msg("NRG logger wind series")),
)
# By their minutes.
_STEPS = {
    "": msg("Not known"),
    "1": msg("1 minute"),
    "10": msg("10 minutes"),
    "30": msg("30 minutes"),
    "60": msg("1 hour"),
    "1440": msg("1 day"),
}
_CALM = re.compile(r"\s*(calm[eao]?|windstill|< ?[01]([.,]\d+)?)\s*", re.IGNORECASE)
_PLACE = re.compile(r"(location|stations?|site)(id|name)?|stn|lat(itude)?|lon(gitude)?|height")
_NOT_LOGGED = re.compile(r"tsr|cp|thrust.*|torque.*|freq(uency)?|probability")
_MOST_PLACES = 1000
_MOST_CURVE_ROWS = 1000
_TOTAL_ROWS = 6
_NINES = (99.0, 99.9, 99.99)
_USUAL_STEP_MINUTES = 10.0  # to judge a calm by, if the rows have no times


@dataclass(frozen=True, eq=False)
class Series:
    """The wind of a table. If its sensors take turns, `turns_s` has the time of every row."""

    wind: WindData
    turns_s: Floats | None


def read_wind(sheet: Sheet, findings: Findings) -> WindData | ClimateData:
    table = wind_table(sheet, findings)
    chosen = choose_speed(table, findings)
    wind = read_series(table, chosen, findings).wind
    if wind.times is None:
        _refuse_curve(table, wind.speeds_m_s)
    step = wind.step_minutes or _step_minutes(table, findings)
    wind = replace(wind, step_minutes=step, height_m=ask_height(table, chosen, findings))
    if wind.times is not None and step and 28 <= step / 1440 <= 31 and len(wind.times) >= 12:
        months = wind.times.astype("datetime64[M]").astype(int) % 12 + 1
        return monthly_climate(months, wind.speeds_m_s, wind.height_m, findings)
    if step and step >= 1440:
        findings.note(msg("Daily means hide the strong hours, so they understate the yield."))
    return screened(table, wind, findings)


def screened(
    table: Table,
    wind: WindData,
    findings: Findings,
    output: Output | None = None,
) -> WindData:
    """The wind without the rows that a faulty sensor gave, unless the user keeps them."""
    count = len(wind.speeds_m_s)
    order = np.arange(count) if wind.times is None else np.argsort(wind.times, kind="stable")
    hours = (
        (np.ones(count) if wind.lengths is None else wind.lengths)
        * (wind.step_minutes or _USUAL_STEP_MINUTES)
        / 60
    )
    readings = Readings(
        wind.speeds_m_s[order], hours[order], output.in_order(order) if output else None
    )
    is_out = np.zeros(count, dtype=bool)
    is_out[order] = screen(readings, np.asarray(table.rows)[wind.valid][order], findings)
    if wind.directions_deg is not None:
        directions = np.empty(count)
        directions[order] = without_stuck_vane(readings, wind.directions_deg[order], findings)
        wind = replace(wind, directions_deg=directions)
    if is_out.all():
        raise no_valid_speed(wind.column, findings)
    return replace(
        wind.only(~is_out),
        screened=Screened(
            is_out, wind.speeds_m_s, wind.lengths, output.power_w if output else None
        ),
    )


def series_table(sheet: Sheet) -> Table | None:
    """The table with a wind's heading, or else one of a reading a row, with its sensors apart."""
    table = find_wind_table(sheet)
    if (table is None or not speed_columns(table)) and (long := find_long_rows(sheet)):
        return by_sensor(long)
    return table


def wind_table(sheet: Sheet, findings: Findings) -> Table:
    """The table of a series, whose format is named in `findings`."""
    findings.job.report(0.15, msg("Finding the rows"))
    if service := service_of(sheet):
        findings.origin, findings.format, prepare = service
        return prepare(sheet, findings)
    found = (each[1:] for each in _FORMATS if re.search(each[0], sheet.head))
    findings.origin, findings.format = next(found, ("", msg("Wind series")))
    table = series_table(sheet) or require_any_table(sheet, 1)
    if not table.rows:
        raise InputError(msg("line {line}: there are no rows of data below", line=table.start + 1))
    return table


def read_series(
    table: Table, chosen: SpeedColumn, findings: Findings, *, with_directions: bool = True
) -> Series:
    """The speeds with their times and directions. Only a step that the dates show is given."""
    clock = choose_time(table, findings)
    second = chosen.north
    if second is None and with_directions:
        second = choose_direction(table, chosen, findings)
    cells = table.read(
        [chosen.column, *clock.values(), *([] if second is None else [second])],
        lambda share: findings.job.report(0.2 + 0.6 * share, msg("Reading the rows")),
    )
    findings.job.report(0.8, msg("Reading the speeds"))
    raw, cell_unit = table.numbers(cells, chosen.column)
    unit = speed_unit(table, chosen, cell_unit, findings)
    _count_calms(raw, cells.columns[chosen.column], findings)
    directions = None
    if chosen.north is not None:
        north, north_unit = table.numbers(cells, chosen.north)
        north = north * (north_unit or unit).factor / unit.factor
        raw, directions = np.hypot(raw, north), from_components(raw, north)
    elif second is not None:
        directions = read_directions(table, cells, second, findings)
    findings.job.report(0.85, msg("Reading the dates"))
    times = read_times(table, cells, clock, findings)
    findings.job.report(0.95, msg("Checking"))
    is_ours, turns_s = np.ones(len(raw), dtype=bool), None
    if times is not None and takes_turns(table, chosen.column):
        is_ours, turns_s = ~np.fromiter(map(is_blank, cells.columns[chosen.column]), bool), times
    valid = _valid_speeds(table, cells, chosen.column, raw, unit, is_ours, findings)
    step_s = lengths = stamps = None
    if times is not None:
        here = _one_place(table, times, findings) & is_ours
        valid &= here
        times = _usable_times(table, times, raw, valid, findings)
    label = speed_label(table, chosen)
    if not valid.any():
        raise no_valid_speed(label, findings)
    speeds = raw[valid] * unit.factor
    if times is not None:
        stamps = times[valid].astype(np.int64).astype("datetime64[s]")
        if step_s := usual_step_s(times[here]):
            ends = np.unique(times[here & ~np.isnan(times)])
            lengths = row_lengths(times[valid], speeds, ends, step_s, findings)
    if speeds.mean() > UNLIKELY_MEAN_M_S:
        findings.note(
            msg(
                "A mean of {wind} is very high. Check the unit.",
                wind=Q.WIND_SPEED.of(speeds.mean(), ".1f"),
            )
        )
    if directions is not None:
        directions = (
            directions[valid]
            if turns_s is None
            else paired(turns_s, directions, turns_s[valid], mean=False)
        )
    step = step_s / 60 if step_s else None
    wind = WindData(
        label, unit.symbol, speeds, stamps, step, chosen.height_m, valid, lengths, directions
    )
    return Series(wind, turns_s)


def _count_calms(raw: Floats, texts: list[str], findings: Findings) -> None:
    """Set a calm that is written in words to 0, since leaving it out would raise the mean."""
    calms = [
        row
        for row in np.flatnonzero(np.isnan(raw)).tolist()
        if texts[row] and _CALM.fullmatch(texts[row])
    ]
    if calms:
        raw[calms] = 0
        findings.note(
            plural(
                "{count:,} speed such as {text} is taken as 0.",
                "{count:,} speeds such as {text} are taken as 0.",
                len(calms),
                text=quoted(texts[calms[0]]),
            )
        )


def _one_place(table: Table, times: Floats, findings: Findings) -> Mask:
    """The rows of one station or height, where the same times are listed for several."""
    columns = [i for i, heading in enumerate(table.headings) if _PLACE.fullmatch(heading.key)]
    if not columns or len(np.unique(times)) > 0.9 * len(times):
        return np.ones(len(times), dtype=bool)
    places = [", ".join(row) for row in zip(*table.read(columns).columns.values(), strict=True)]
    choices = tuple(dict.fromkeys(compress(places, ~np.isnan(times))))
    if len(choices) < 2:
        return np.ones(len(times), dtype=bool)
    label = listed(map(table.label, columns))
    reason = plural(
        "the file holds {count} series; one is imported",
        "the file holds {count} series; one is imported",
        len(choices),
    )
    chosen = findings.choose(
        "place", label, reason, choices[:_MOST_PLACES], choices[0], line=table.start + 1
    )
    return np.array([place == chosen for place in places])


def _valid_speeds(
    table: Table,
    cells: Cells,
    column: int,
    raw: Floats,
    unit: Unit,
    is_ours: Mask,
    findings: Findings,
) -> Mask:
    valid = (raw >= 0) & (raw * unit.factor <= HIGHEST_SPEED_M_S) & ~_is_mark(raw)
    valid[list(cells.faults)] = False
    valid[-_TOTAL_ROWS:] &= [not table.sheet.is_aside(i) for i in table.rows[-_TOTAL_ROWS:]]
    texts = cells.columns[column]
    invalid = np.flatnonzero(~valid & is_ours)
    for position in map(int, invalid[:MAX_LISTED_ROWS]):
        lacking = [(msg("the speed"), column)] if np.isnan(raw[position]) else []
        mark = msg(
            "{text} marks a missing value, or is no possible wind speed",
            text=texts[position].strip(),
        )
        fault = row_fault(table, cells, position, lacking)
        findings.leave_out(table.rows[position] + 1, fault or mark)
    findings.left_out_count += max(0, len(invalid) - MAX_LISTED_ROWS)
    _refuse_other_headings(table, invalid)
    return valid


def _is_mark(raw: Floats) -> Mask:
    """Nines stand for a gap, unless real speeds come near them, as they can in km/h."""
    marks = np.isin(raw, (999.0, 999.9, 9999.0))
    nines = np.isin(raw, _NINES)
    is_reached = np.any((raw > 85) & (raw < 115) & ~nines)
    return marks if is_reached else marks | nines


def _refuse_other_headings(table: Table, invalid: NDArray[np.intp]) -> None:
    """Joined files repeat their headings, which is harmless unless the columns have changed."""
    ours = [heading.text for heading in headings_at(table.sheet, table.start)] or [""]
    for position in invalid[:MAX_LISTED_ROWS].tolist():
        index = table.rows[position]
        if table.sheet.is_data(index, 1):
            continue
        theirs = [heading.text for heading in headings_at(table.sheet, index)]
        # One heading in common will do if it is the first, which is that of the time.
        is_alike = len(set(ours) & set(theirs)) > 1 or (len(theirs) > 1 and theirs[0] == ours[0])
        if is_alike and theirs != ours:
            raise InputError(
                msg(
                    "line {line} starts a table with other columns. Split the file.", line=index + 1
                )
            )


def _usable_times(
    table: Table, times: Floats, raw: Floats, valid: Mask, findings: Findings
) -> Floats | None:
    """Take rows without a time, and repeated rows, out of `valid`; None if the times are no use."""
    undated = valid & np.isnan(times)
    rows = np.flatnonzero(valid & ~undated)
    rows = rows[np.argsort(times[rows], kind="stable")]
    same_time = np.diff(times[rows]) == 0
    same_speed = np.diff(raw[rows]) == 0
    if undated.sum() > max(3, valid.sum() / 10):
        line = table.rows[int(np.argmax(undated))] + 1
        findings.note(
            msg(
                "The dates cannot be read (line {line}), so there are no monthly figures.",
                line=line,
            )
        )
        return None
    if np.count_nonzero(same_time & ~same_speed) > max(6, len(rows) / 10):
        line = table.rows[int(rows[1:][np.argmax(same_time & ~same_speed)])] + 1
        findings.note(
            msg(
                "Times repeat with other speeds (line {line}), so the dates are not used. If the "
                "file holds several stations or heights, import one at a time.",
                line=line,
            )
        )
        return None
    for position in np.flatnonzero(undated).tolist():
        findings.leave_out(table.rows[position] + 1, msg("its date or time cannot be read"))
    repeats = rows[1:][same_time & same_speed]
    for position in repeats.tolist():
        findings.leave_out(table.rows[position] + 1, msg("it repeats an earlier time and speed"))
    valid[undated] = False
    valid[repeats] = False
    return times


def _refuse_curve(table: Table, speeds: Floats) -> None:
    steps = np.diff(speeds)
    is_ordered = len(speeds) > 3 and (np.all(steps > 0) or np.all(steps < 0))
    has_results = any(_NOT_LOGGED.fullmatch(heading.key) for heading in table.headings)
    if is_ordered or (has_results and len(speeds) < _MOST_CURVE_ROWS):
        raise InputError(
            msg(
                "line {line}: the speeds have no dates, and seem to be those of a power curve or a "
                "frequency table, not a measured series",
                line=table.rows[0] + 1,
            )
        )


def _step_minutes(table: Table, findings: Findings) -> float | None:
    if len(table.rows) in (8760, 8784):
        findings.note(msg("There are no dates; the rows are taken as the hours of one year."))
        return 60.0
    reason = msg("Without dates, the longest calm needs the time between rows.")
    step = findings.choose("step", msg("One row every"), reason, _STEPS, "")
    return int(step) if step else None
