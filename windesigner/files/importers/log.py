"""A machine's log: the wind with watts, or with volts and amps, and perhaps the rotor's speed."""

import re
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.site.log_bins import require_enough
from windesigner.errors import InputError
from windesigner.files.importers.columns import row_fault
from windesigner.files.importers.data import LogData
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind import read_series, wind_table
from windesigner.files.importers.wind_choice import choose_speed
from windesigner.files.importers.wind_columns import gust_columns, speed_columns
from windesigner.files.reading.cells import is_number, quoted
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Cells, Table
from windesigner.files.reading.units import find_unit, unit_names, units_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg


@dataclass(frozen=True)
class _Reading:
    """One of the things that a log holds. `pattern` finds its heading where no unit does."""

    label: Text
    unit_label: Text
    name: Text  # within a sentence
    pattern: str


# not translated: the patterns are words that are looked for in users' files
_COLUMNS = {
    "power": _Reading(
        msg("Power"),
        msg("Power in"),
        msg("the power"),
        r"power|watt|leistung|vermogen|puissance|potencia|^p$",
    ),
    "voltage": _Reading(
        msg("Volts"),
        msg("Volts in"),
        msg("the voltage"),
        r"volt|spannung|spanning|tensi[oó]n|\bv ?bat|^[uv]$",
    ),
    "current": _Reading(
        msg("Amps"),
        msg("Amps in"),
        msg("the current"),
        r"current|\bamp(s|eres?)?\b|strom|stroom|courant|corriente|\bi ?bat|^i$",
    ),
    "rotation": _Reading(
        msg("Rotor speed"),
        msg("Rotor speed in"),
        msg("the rotor speed"),
        r"rpm|drehzahl|toerental|rotor speed",
    ),
}
_OTHER = re.compile(
    r"solar|sun|dump|max|peak|std|dev|total|reactive|apparent|factor|theor|calc|expect|logger|dens"
    r"|\b(pv|min|sd|load|energy|wh|kwh|ah|m2)\b"
)
_OURS = re.compile(r"electric|turbine|wind|gen|charg|rotor|output")
_NOT_ELECTRICAL = re.compile(r"shaft|mech|aero")
_PRODUCT = "volts*amps"
_MARKS = (-9999, -999, -99.9, 9999, 99999)


def has_power(table: Table) -> bool:
    return bool(_found(table, "power") or (_found(table, "voltage") and _found(table, "current")))


def read_log(sheet: Sheet, findings: Findings) -> LogData:
    table = wind_table(sheet, findings)
    findings.format = msg("Log of a machine")
    if not speed_columns(table) and not gust_columns(table):
        raise InputError(
            msg(
                "line {line}: the log has no wind column, and without the wind its power cannot be "
                "judged. Head that column “{heading}”.",
                line=table.start + 1,
                heading="wind speed (m/s)",  # not translated: a heading that is recognised
            )
        )
    if not has_power(table):
        raise InputError(
            msg(
                "line {line}: the log has no column of power. Head one “{power}”, or two “{volts}” "
                "and “{amps}”.",
                line=table.start + 1,
                # not translated: headings that are recognised
                power="power (W)",
                volts="volts (V)",
                amps="amps (A)",
            )
        )
    chosen = choose_speed(table, findings)
    wind = read_series(table, chosen, findings)
    if chosen.height_is_bare:
        wind = replace(wind, height_m=None)
    has_product = bool(_found(table, "voltage") and _found(table, "current"))
    power = _choose(table, "power", findings, or_product=has_product)
    columns = {name: _choose(table, name, findings) for name in ("voltage", "rotation")}
    columns |= (
        {"current": _choose(table, "current", findings)} if power is None else {"power": power}
    )
    used = {name: column for name, column in columns.items() if column is not None}
    cells = table.read(
        list(used.values()), lambda _: findings.job.report(0.96, msg("Reading the power"))
    )
    read = {name: _values(table, cells, name, column, findings) for name, column in used.items()}
    needed = ["voltage", "current"] if power is None else ["power"]
    watts = np.prod([read[name] for name in needed], axis=0)
    for row in np.flatnonzero(wind.valid & np.isnan(watts)).tolist():
        lacking = [
            (_COLUMNS[name].name, used[name]) for name in needed if np.isnan(read[name][row])
        ]
        findings.leave_out(table.rows[row] + 1, row_fault(table, cells, row, lacking))
    valid = wind.valid & ~np.isnan(watts)
    require_enough(int(valid.sum()))
    watts, kept = watts[valid], valid[wind.valid]
    if watts.sum() < 0:
        findings.note(
            msg(
                "The power is mostly negative, so charging is taken to be logged with a minus sign."
            )
        )
        watts = -watts
    if np.minimum(watts, 0).sum() < -0.05 * watts.sum():
        findings.note(
            msg("The power often goes negative. It may be the battery's, with the loads taken off.")
        )
    labels = [table.label(used[name]) for name in needed]
    return LogData(
        msg("{volts} times {amps}", volts=labels[0], amps=labels[1])
        if power is None
        else labels[0],
        wind.speeds_m_s[kept],
        watts,
        read["voltage"][valid] if "voltage" in read else None,
        read["rotation"][valid] if "rotation" in read else None,
        None if wind.lengths is None else wind.lengths[kept],
        wind.step_minutes,
        wind.height_m,
    )


def _found(table: Table, dimension: str) -> list[int]:
    """The columns of one dimension, the likeliest to be the machine's own output first."""
    ranks = {}
    for column, heading in enumerate(table.headings):
        name, unit = " ".join(heading.words), heading.unit or find_unit(heading.text)
        fits = unit.dimension == dimension if unit else re.search(_COLUMNS[dimension].pattern, name)
        if fits and not _OTHER.search(name) and any(map(is_number, table.sampled(column))):
            ranks[column] = bool(_NOT_ELECTRICAL.search(name)), not _OURS.search(name)
    return sorted(ranks, key=ranks.__getitem__)


def _choose(
    table: Table, dimension: str, findings: Findings, *, or_product: bool = False
) -> int | None:
    """A column; None if there is none, or if volts times amps are chosen in its place."""
    columns = {table.column_id(each): each for each in _found(table, dimension)}
    if not columns:
        return None
    choices = {key: table.label(column) for key, column in columns.items()}
    if or_product:
        choices[_PRODUCT] = msg("Volts times amps")
    key = next(iter(choices))
    if len(choices) > 1:
        reason = msg("Take what the machine itself delivers, before any load or dump load.")
        key = findings.choose(dimension, _COLUMNS[dimension].label, reason, choices, key)
    if key == _PRODUCT:
        return None
    if dimension == "power" and _NOT_ELECTRICAL.search(table.heading(columns[key]).text.casefold()):
        findings.note(
            msg(
                "{column} is compared with the electrical power, which is less.",
                column=quoted(choices[key]),
            )
        )
    return columns[key]


def _values(table: Table, cells: Cells, dimension: str, column: int, findings: Findings) -> Floats:
    """In watts, volts, amps or rpm."""
    values, unit = table.numbers(cells, column)
    heading = table.heading(column)
    unit = unit or find_unit(heading.text)
    if unit is None or unit.dimension != dimension:
        units, label = units_of(dimension), _COLUMNS[dimension].unit_label
        reason = msg("{column} has no known unit", column=quoted(heading.text))
        unit = units[
            findings.choose(
                f"unit:{dimension}",
                label,
                reason,
                unit_names(*units),
                next(iter(units)),
                line=table.start + 1,
            )
        ]
    return np.where(np.isin(values, _MARKS) | (np.abs(values) > 1e7), np.nan, values * unit.factor)
