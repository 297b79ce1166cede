"""Logs in which each row holds one sensor's reading, as databases and home servers write them."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.files.importers.columns import numeric_columns
from windesigner.files.importers.wind_times import time_columns
from windesigner.files.reading.cells import is_value
from windesigner.files.reading.headings import Heading, parse_heading
from windesigner.files.reading.layout import find_long_table
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

MOST_SENSORS = 100

# not translated: words that are looked for in users' files
_VALUE = re.compile(r"state|value|val|reading|mean|payload|(mess)?wert|valeur|valor|waarde")
_NAME = re.compile(
    r"(entity|sensor|statistic|item|series)(id|name)?|field|measurement|metric|(friendly)?name|topic|channel|variable|parameter|key|tag"
)
_UNIT = re.compile(r"units?(ofmeasurement)?|einheit")
_NO_READING = ("", "undefined", "null")
_EXAMPLES = 30


def find_long_rows(sheet: Sheet) -> Table | None:
    """The table, if it has times, a column that names the sensor and one of its readings."""
    if not _VALUE.search(sheet.head):
        return None
    table = find_long_table(sheet, lambda row: bool(_headed(row, _VALUE)) and len(row) > 2)
    return table if table and time_columns(table) and _name_columns(table) else None


def by_sensor(table: Table) -> Table:
    """The same lines with a column for each sensor, in which the other sensors' rows are empty."""
    clock = sorted(time_columns(table).values())
    value, units = _headed(table.headings, _VALUE)[0], _headed(table.headings, _UNIT)[:1]
    named = _name_columns(table)
    cells = table.read([*clock, value, *named, *units]).columns
    stamps = list(map("\t".join, zip(*(cells[column] for column in clock), strict=True)))
    rows: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for place, key in enumerate(
        zip(*(map(str.strip, cells[column]) for column in (*named, *units)), strict=True)
    ):
        rows[key].append(place)
    # Headings and annotations come again between the blocks of a query.
    rows = {
        key: places for key, places in rows.items() if table.sheet.is_data(table.rows[places[0]], 1)
    }
    if len(rows) > MOST_SENSORS:
        raise InputError(
            msg(
                "line {line}: the file holds more than the limit of {most} sensors. Export only "
                "those of the wind and the machine.",
                line=table.start + 1,
                most=MOST_SENSORS,
            )
        )
    telling = [i for i in range(len(named)) if len({key[i] for key in rows}) > 1] or range(
        len(named)
    )
    headings = [table.heading(column) for column in clock]
    lines, examples = [""] * len(table.sheet.lines), []
    for count, (key, places) in enumerate(rows.items(), 1):
        heading = parse_heading(" ".join(key[i] for i in telling))
        headings.append(heading.with_remark(key[-1]) if units else heading)
        gap, values = "\t" * count, cells[value]
        for place in places:
            lines[table.rows[place]] = (
                stamps[place] + gap + values[place] + "\t" * (len(rows) - count)
            )
        examples += [table.rows[place] for place in places[:: max(1, len(places) // _EXAMPLES)]]
    sheet = replace(table.sheet, lines=lines, separator="\t")
    return Table(sheet, tuple(headings), [i for i in table.rows if lines[i]], table.start, examples)


def takes_turns(table: Table, column: int) -> bool:
    """Whether some other sensor is mostly written in the rows that this column leaves empty."""
    has = ~np.isnan(table.spread(column))
    if has.mean() > 0.98:
        return False
    others = (~np.isnan(table.spread(each)) for each in numeric_columns(table))
    return any((each & has).sum() < 0.5 * min(has.sum(), each.sum()) for each in others)


def is_blank(cell: str) -> bool:
    return cell.strip() in _NO_READING


def paired(
    times_s: Floats, values: Floats, at_s: Floats, *, mean: bool = True, holds_s: float = 0.0
) -> Floats:
    """A sensor's values at the times of another; NaN where it has none near.

    Several readings near one time give their `mean`. A reading holds for `holds_s`, and a zero
    for good if the sensor is written only on change, which never repeats one.
    """
    known = np.flatnonzero(~np.isnan(times_s + values))
    known = known[np.argsort(times_s[known], kind="stable")]
    if not len(known):
        return np.full(len(at_s), np.nan)
    times, values = times_s[known], values[known]
    nearest = _nearest(times, at_s)
    targets, back = np.unique(at_s, return_inverse=True)
    reach = 0.6 * _step_s(targets)
    is_near = np.abs(times[nearest] - at_s) <= max(reach, 0.6 * _step_s(times))
    found = np.where(is_near, values[nearest], np.nan)
    before = np.searchsorted(times, at_s, "right") - 1
    is_on_change = not np.any((values[1:] == 0) & (values[:-1] == 0))
    is_held = (at_s - times[before] <= holds_s) | ((values[before] == 0) & is_on_change & mean)
    found = np.where(~is_near & is_held & (before >= 0), values[before], found)
    if not mean:
        return found
    owner = _nearest(targets, times)
    close = np.abs(targets[owner] - times) <= reach
    counts, sums = (
        np.bincount(owner[close], each, len(targets))[back] for each in (None, values[close])
    )
    return np.where(counts > 1, sums / np.maximum(counts, 1), found)


def _nearest(times: Floats, at: Floats) -> NDArray[np.intp]:
    return np.searchsorted((times[1:] + times[:-1]) / 2, at)


def _step_s(times: Floats) -> float:
    steps = np.diff(times)
    return float(np.median(steps[steps > 0])) if steps.any() else 0.0


def _headed(headings: Sequence[Heading], pattern: re.Pattern[str]) -> list[int]:
    return [column for column, each in enumerate(headings) if pattern.fullmatch(each.key)]


def _name_columns(table: Table) -> list[int]:
    """The columns of words that tell the sensors apart: those headed so, or else any."""
    taken = {*_headed(table.headings, _VALUE), *_headed(table.headings, _UNIT)}
    worded = [
        column
        for column in range(len(table.headings))
        if column not in taken
        and (cells := table.sampled(column))
        and not any(map(is_value, cells))
    ]
    return [each for each in _headed(table.headings, _NAME) if each in worded] or worded
