"""Chooses the column of mean wind speed, by its values as well as its heading."""

import re
from dataclasses import dataclass

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import pick_column
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_columns import (
    SpeedColumn,
    describe_column,
    gust_columns,
    names_wind_speed,
    speed_columns,
)
from windesigner.files.reading.cells import quoted
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import Unit, unit_names, units_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, listed, msg, sentences
from windesigner.text.quantities import Quantity as Q

# Fewer rows than this prove nothing about a column.
_LEAST_ROWS = 8
# A gust is about half as much again as the mean. Twin anemometers differ by far less.
_GUST_RATIO = 1.15
_WEATHER_STATIONS = ("tmy3", "energyplus", "dwd", "noaa", "met_office")
_STATION_HEIGHT_M = 10.0


@dataclass(frozen=True, eq=False)
class _Candidate:
    speed: SpeedColumn
    id: str
    label: Text
    values: Floats  # of rows from all over the table, as written; NaN where there is none
    is_named: bool  # its heading says wind speed, and does not merely give a unit of speed

    @property
    def known(self) -> Floats:
        return self.values[np.abs(self.values) < 99]

    @property
    def height_m(self) -> float:
        return self.speed.height_m or self.speed.height_hint_m or 0.0


def choose_speed(table: Table, findings: Findings) -> SpeedColumn:
    """The first sound column of mean speed at the greatest height, unless the user picks another.

    Where the values contradict a heading, the user must confirm.
    """
    found = [_candidate(table, each) for each in speed_columns(table)]
    gusts = [_candidate(table, describe_column(table, column)) for column in gust_columns(table)]
    if not found:
        if gusts:
            raise InputError(
                msg(
                    "line {line}: {column} holds gusts or maxima, which would overstate the yield, "
                    "and no column holds the mean wind. Get the mean speed.",
                    line=table.start + 1,
                    column=quoted(gusts[0].label),
                )
            )
        return describe_column(table, pick_column(table, "mean_wind", [], findings))
    faults = {each: _own_fault(each, found) for each in found}
    sound = [each for each in found if not faults[each]]
    doubts = faults | {each: _rival_fault(each, sound) for each in sound}
    best = max(found, key=lambda e: (not doubts[e], e.height_m, e.speed.north is None, e.is_named))
    by_heading = max(found, key=lambda each: (each.height_m, each.is_named))
    conflict: Text = ""
    if doubts[best] or (doubts[by_heading] and by_heading.is_named and not faults[by_heading]):
        doubted = best if doubts[best] else by_heading
        conflict = doubts[doubted]
    if swapped := [each for each in gusts if _lies_above(best, each)]:
        conflict = msg(
            "{column} never lies below {other}.",
            column=quoted(best.label),
            other=quoted(swapped[0].label),
        )
        found += swapped
    if len(found) == 1 and not conflict:
        if not best.is_named and any(len(w) > 7 for w in table.heading(best.speed.column).words):
            findings.note(
                msg(
                    "{column} is taken as the mean wind. Check that it is no gust.",
                    column=quoted(best.label),
                )
            )
        return best.speed
    if conflict:
        reason = sentences(conflict, msg("Check which column is the mean wind."))
    else:
        advice = msg("There are several speeds. The one nearest to your hub height is best.")
        reason = sentences(advice, *[doubt for doubt in doubts.values() if doubt][:3])
    chosen = findings.choose(
        "speed",
        msg("Wind speed"),
        reason,
        {each.id: each.label for each in found},
        best.id,
        confirm=bool(conflict),
        line=table.start + 1 if conflict else None,
    )
    return {each.id: each.speed for each in found}[chosen]


def speed_label(table: Table, speed: SpeedColumn) -> Text:
    """The heading of the column, or of both components."""
    return listed(map(table.label, _columns(speed)), "and")


def speed_unit(
    table: Table, chosen: SpeedColumn, in_cells: Unit | None, findings: Findings
) -> Unit:
    for unit in (in_cells, chosen.unit):
        if unit and unit.dimension == "speed":
            return unit
    if re.search(r"(?i)\bbft\b|beaufort", table.heading(chosen.column).text.replace("_", " ")):
        raise InputError(
            msg("line {line}: Beaufort numbers are too coarse for a yield", line=table.start + 1)
        )
    units = units_of("speed")
    reason = msg(
        "{column} has no known unit; the figures shown take it as {unit}",
        column=quoted(table.label(chosen.column)),
        unit="m/s",
    )
    return units[
        findings.choose(
            "unit",
            msg("Speeds are in"),
            reason,
            unit_names(*units),
            "m/s",
            confirm=True,
            line=table.start + 1,
        )
    ]


def ask_height(table: Table, chosen: SpeedColumn, findings: Findings) -> float | None:
    """The anemometer's height, which is asked for unless the file states it plainly."""
    if chosen.height_m and not chosen.height_is_bare:
        return chosen.height_m
    reason, hint = msg("the file does not give the anemometer's height"), chosen.height_hint_m
    if chosen.height_m:
        reason = msg("check that the file's height is the anemometer's, and not that of the ground")
        hint = chosen.height_m
    elif findings.origin in _WEATHER_STATIONS:
        hint = _STATION_HEIGHT_M
        reason = msg(
            "the file does not give the anemometer's height; weather stations mostly measure at "
            "{height}",
            height=Q.LENGTH.of(hint, "g"),
        )
    label = msg("Measured at a height of")
    height = findings.ask_number("height", label, reason, Q.LENGTH, hint, line=table.start + 1)
    if height is not None and not 0 < height <= 500:
        raise InputError(
            msg(
                "the height must be above the ground, and at most {highest}",
                highest=Q.LENGTH.of(500, "g"),
            )
        )
    return height


def _columns(speed: SpeedColumn) -> list[int]:
    return [each for each in (speed.column, speed.north) if each is not None]


def _candidate(table: Table, speed: SpeedColumn) -> _Candidate:
    label, values = speed_label(table, speed), table.spread(speed.column)
    if speed.height_m and f"{speed.height_m:g}" not in table.heading(speed.column).text:
        label = msg("{column} at {height}", column=label, height=Q.LENGTH.of(speed.height_m, 3))
    if speed.north is not None:
        values = np.hypot(values, table.spread(speed.north))
    is_named = speed.north is not None or names_wind_speed(table.heading(speed.column))
    return _Candidate(
        speed, "+".join(map(table.column_id, _columns(speed))), label, values, is_named
    )


def _own_fault(one: _Candidate, found: list[_Candidate]) -> Text:
    """Why the values cannot be a series of wind speeds at all."""
    known, others = one.known, [each.known for each in found if each is not one]
    distinct, negative = np.unique(known), known[known < 0]
    # An anemometer's offset dips a little below zero, and a mark for a gap is a single value.
    if len(np.unique(negative[negative < -0.5])) > 2:
        return msg(
            "{column} goes negative, as one component of the wind does.", column=quoted(one.label)
        )
    if 3 * len(known) < max(map(len, others), default=0):
        return msg(
            "{column} is filled in few rows, as a daily summary is.", column=quoted(one.label)
        )
    is_coarse = len(known) >= _LEAST_ROWS and len(distinct) <= 3 and np.all(distinct % 1 == 0)
    is_outdone = any(len(np.unique(each)) > 2 * len(distinct) for each in others)
    if is_coarse and (is_outdone or (len(known) >= 3 * _LEAST_ROWS and not one.speed.unit)):
        return msg(
            "{column} takes only a few whole values, as a code does.", column=quoted(one.label)
        )
    return ""


def _rival_fault(one: _Candidate, sound: list[_Candidate]) -> Text:
    """Why another column at the same height is more likely to be the mean."""
    rivals = [each for each in sound if each is not one and each.height_m == one.height_m]
    below = [each for each in rivals if _lies_above(one, each)]
    above = [each for each in rivals if _lies_above(each, one)]
    if below and above:  # between the lull and the gust
        return ""
    if any(_lies_above(upper, middle) for upper in above for middle in above):
        return msg("{column} is the lowest of three, as a lull is.", column=quoted(one.label))
    if below := [each for each in below if each.is_named or not one.is_named]:
        return msg(
            "{column} never lies below {other}, as a gust never does.",
            column=quoted(one.label),
            other=quoted(below[0].label),
        )
    return ""


def _lies_above(upper: _Candidate, lower: _Candidate) -> bool:
    units = upper.speed.unit, lower.speed.unit
    if upper.height_m != lower.height_m or (units[0] is None) != (units[1] is None):
        return False
    both = (upper.values >= 0) & (lower.values >= 0) & (upper.values < 999) & (lower.values < 99)
    high, low = (
        each.values[both] * (unit.factor if unit else 1.0)
        for each, unit in zip((upper, lower), units, strict=True)
    )
    is_above = len(high) >= _LEAST_ROWS and np.all(high >= low) and np.ptp(low) > 0
    return bool(is_above and high.mean() > _GUST_RATIO * low.mean())
