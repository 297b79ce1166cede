"""Chooses the column of mean wind speed, by its values as well as its heading."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import (
    column_aliases,
    numeric_columns,
    pick_column,
    with_first_fault,
)
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_columns import (
    SpeedColumn,
    describe_column,
    describe_columns,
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
# No gust is this many times its mean, but a mean is of its standard deviation.
_DEVIATION_RATIO = 3.2
# A gust or a lull stands near its mean, so each speed is set beside this many to either side.
_RIVALS = 5
UNLIKELY_MEAN_M_S = 14.0
_WEATHER_STATIONS = ("tmy3", "energyplus", "dwd", "noaa", "met_office", "meteo_france")
_NSRDB_HEIGHT_M = 2.0
_STATION_HEIGHT_M = 10.0


@dataclass(frozen=True, eq=False)
class _Candidate:
    speed: SpeedColumn
    id: str
    label: Text
    values: Floats  # of rows from all over the table, as written; NaN where there is none
    is_named: bool  # its heading says wind speed, and does not merely give a unit of speed

    @cached_property
    def known(self) -> Floats:
        return self.values[np.abs(self.values) < 99]

    @property
    def height_m(self) -> float:
        return self.speed.height_m or self.speed.height_hint_m or 0.0


def choose_speed(table: Table, findings: Findings, *, lacking: Text = "") -> SpeedColumn:
    """The first sound column of mean speed at the greatest height, unless the user picks another.

    Where the values contradict a heading, the user must confirm. `lacking` is what to say if no
    heading names a speed.
    """
    found = [_candidate(table, each) for each in speed_columns(table)]
    gusts = [_candidate(table, each) for each in describe_columns(table, gust_columns(table))]
    if not found and not gusts and not lacking and "speed" not in findings.answers:
        return describe_column(table, pick_column(table, "mean_wind", [], findings))
    best, reason, is_conflict = _likeliest(found, gusts) if found else (None, lacking, False)
    if gusts and not found:
        reason = msg(
            "{column} holds gusts or maxima, which would overstate the yield, and no column holds "
            "the mean wind. Get the mean speed.",
            column=quoted(gusts[0].label),
        )
    if (
        best
        and not reason
        and not best.is_named
        and "speed" not in findings.answers
        and any(len(word) > 7 for word in table.heading(best.speed.column).words)
    ):
        findings.note(
            msg(
                "{column} is taken as the mean wind. Check that it is no gust.",
                column=quoted(best.label),
            )
        )
    numeric = numeric_columns(table) if findings.offers_all("speed") or not found else []
    rest = {table.column_id(column): column for column in numeric}
    choices = {each.id: each.label for each in found}
    choices |= {name: table.label(column) for name, column in rest.items() if name not in choices}
    chosen = findings.choose(
        "speed",
        msg("Wind speed"),
        reason,
        choices,
        best.id if best else None,
        confirm=is_conflict,
        line=table.start + 1 if is_conflict or not best else None,
        folded=not reason,
        aliases=column_aliases(table, numeric),
    )
    known = {each.id: each.speed for each in found}
    return known.get(chosen) or describe_column(table, rest[chosen])


def _likeliest(found: list[_Candidate], gusts: list[_Candidate]) -> tuple[_Candidate, Text, bool]:
    """The best column, why that is in doubt if it is, and whether values contradict a heading."""
    fullest = max(len(each.known) for each in found)
    finest = max(len(np.unique(each.known)) for each in found)
    faults = {each: _own_fault(each, fullest, finest) for each in found}
    doubts, by_height = dict(faults), defaultdict(list)
    for each in found:
        if not faults[each]:
            by_height[each.height_m].append(each)
    for level in by_height.values():
        for place, each in enumerate(level):
            near = level[max(place - _RIVALS, 0) : place + _RIVALS + 1]
            doubts[each] = _rival_fault(each, [other for other in near if other is not each])
    best = max(found, key=lambda e: (not doubts[e], e.height_m, e.speed.north is None, e.is_named))
    by_heading = max(found, key=lambda each: (each.height_m, each.is_named))
    conflict = doubts[best]
    if not conflict and by_heading.is_named and not faults[by_heading]:
        conflict = doubts[by_heading]
    if swapped := next((each for each in gusts if _lies_above(best, each)), None):
        conflict = msg(
            "{column} never lies below {other}.",
            column=quoted(best.label),
            other=quoted(swapped.label),
        )
    if conflict:
        return best, sentences(conflict, msg("Check which column is the mean wind.")), True
    advice = msg("There are several speeds. The one nearest to your hub height is best.")
    reason = sentences(advice, *[doubt for doubt in doubts.values() if doubt][:3])
    return best, reason if len(found) > 1 else "", False


def speed_label(table: Table, speed: SpeedColumn) -> Text:
    """The heading of the column, or of both components."""
    return listed(map(table.label, _columns(speed)), "and")


def no_valid_speed(label: Text, findings: Findings) -> InputError:
    return InputError(
        with_first_fault(msg("{label} holds no valid wind speed", label=quoted(label)), findings)
    )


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
    elif findings.origin == "nsrdb":
        hint = _NSRDB_HEIGHT_M
        reason = msg(
            "NSRDB gives a model's wind at {height} since its version 3. That is a poor guide to "
            "the wind at a hub",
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
    return hint if height is None and findings.origin == "nsrdb" else height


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


def _own_fault(one: _Candidate, fullest: int, finest: int) -> Text:
    """Why the values cannot be wind speeds, given the most rows and values that any column has."""
    known = one.known
    distinct, negative = np.unique(known), known[known < 0]
    # An anemometer's offset dips a little below zero, and a mark for a gap is a single value.
    if len(np.unique(negative[negative < -0.5])) > 2:
        return msg(
            "{column} goes negative, as one component of the wind does.", column=quoted(one.label)
        )
    if 3 * len(known) < fullest:
        return msg(
            "{column} is filled in few rows, as a daily summary is.", column=quoted(one.label)
        )
    is_coarse = len(known) >= _LEAST_ROWS and len(distinct) <= 3 and np.all(distinct % 1 == 0)
    is_outdone = finest > 2 * len(distinct)
    if is_coarse and (is_outdone or (len(known) >= 3 * _LEAST_ROWS and not one.speed.unit)):
        return msg(
            "{column} takes only a few whole values, as a code does.", column=quoted(one.label)
        )
    return ""


def _rival_fault(one: _Candidate, rivals: list[_Candidate]) -> Text:
    """Why another column at the same height is more likely to be the mean."""
    if any(_is_deviation(one, each) for each in rivals):
        return msg("{column} is as small as a standard deviation is.", column=quoted(one.label))
    below = [each for each in rivals if _lies_above(one, each) and not _is_deviation(each, one)]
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


def _is_deviation(one: _Candidate, mean: _Candidate) -> bool:
    unit = mean.speed.unit
    if one.is_named or not unit or not _lies_above(mean, one, _DEVIATION_RATIO):
        return False
    # A tip speed stands as far above the wind, but is too high to be one.
    return bool(len(mean.known) and mean.known.mean() * unit.factor < UNLIKELY_MEAN_M_S)


def _lies_above(upper: _Candidate, lower: _Candidate, ratio: float = _GUST_RATIO) -> bool:
    # An upper column with no unit is a gust or is in another unit, and the worse choice either way.
    units = upper.speed.unit or lower.speed.unit, lower.speed.unit
    if upper.height_m != lower.height_m or (units[0] and not units[1]):
        return False
    both = (upper.values >= 0) & (lower.values >= 0) & (upper.values < 999) & (lower.values < 99)
    high, low = (
        each.values[both] * (unit.factor if unit else 1.0)
        for each, unit in zip((upper, lower), units, strict=True)
    )
    # In a calm, a deviation may pass its mean.
    share = 1.0 if ratio == _GUST_RATIO else 0.9
    is_above = len(high) >= _LEAST_ROWS and np.mean(high >= low) >= share and np.ptp(low) > 0
    return bool(is_above and high.mean() > ratio * low.mean())
