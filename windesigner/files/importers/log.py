"""A machine's log: the wind with watts, or with volts and amps, and perhaps the rotor's speed."""

import numpy as np

from windesigner.analysis.chain import solve_rotor_alone
from windesigner.analysis.site.log_bins import require_enough
from windesigner.errors import InputError
from windesigner.files.importers.columns import row_fault
from windesigner.files.importers.data import LogData, WindData
from windesigner.files.importers.findings import MAX_LISTED_ROWS, Findings
from windesigner.files.importers.log_columns import (
    CURRENT,
    POWER,
    ROLES,
    ROTATION,
    VOLTAGE,
    LogColumns,
    choose_columns,
    unit_of,
)
from windesigner.files.importers.long_rows import paired
from windesigner.files.importers.quality import Output
from windesigner.files.importers.wind import Series, read_series, screened, wind_table
from windesigner.files.importers.wind_choice import choose_speed
from windesigner.files.reading.cells import quoted
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Cells, Table
from windesigner.files.reading.units import unit_names, units_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

_MARKS = (-9999, -999, -99.9, 9999, 99999)
# Beyond these, a reading is a full register or a glitch.
_HIGHEST = {POWER: 1e7, CURRENT: 1e7, VOLTAGE: 2000.0, ROTATION: 20_000.0}
_VOLTS_HOLD_S = 3 * 3600.0


def read_log(sheet: Sheet, findings: Findings) -> LogData:
    table = wind_table(sheet, findings)
    findings.format = msg("Log of a machine")
    # not translated: a heading that is recognised
    lacking = msg(
        "the log has no wind column, and without the wind its power cannot be judged. Choose it, "
        "or head it “{heading}”.",
        heading="wind speed (m/s)",
    )
    chosen = choose_speed(table, findings, lacking=lacking)
    columns = choose_columns(table, chosen.column, findings)
    series = read_series(table, chosen, findings, with_directions=False)
    wind, read = _with_power(table, series, columns, findings)
    require_enough(len(wind.speeds_m_s))
    wind = screened(
        table, wind, findings, Output(read[POWER], read.get(CURRENT), _swept_area_m2(findings))
    )
    assert wind.screened is not None
    read = {role: values[~wind.screened.is_out] for role, values in read.items()}
    watts = read[POWER]
    require_enough(len(watts))
    if np.minimum(watts, 0).sum() < -0.05 * watts.sum():
        findings.note(
            msg("The power often goes negative. It may be the battery's, with the loads taken off.")
        )
    return LogData(
        _power_label(table, columns),
        wind.speeds_m_s,
        watts,
        read.get(VOLTAGE),
        read.get(ROTATION),
        wind.lengths,
        wind.step_minutes,
        None if chosen.height_is_bare else wind.height_m,
        wind.screened,
    )


def _with_power(
    table: Table, series: Series, columns: LogColumns, findings: Findings
) -> tuple[WindData, dict[str, Floats]]:
    """The wind in the rows that have a power too, and each role's values in those rows."""
    wind, used = series.wind, columns.by_role
    cells = table.read(
        list(used.values()), lambda _: findings.job.report(0.96, msg("Reading the power"))
    )
    read = {role: _values(table, cells, role, column, findings) for role, column in used.items()}
    if (times := series.turns_s) is None:
        read = {role: values[wind.valid] for role, values in read.items()}
    else:
        findings.note(
            msg(
                "The sensors are in different rows, so each wind is paired with the readings "
                "nearest in time."
            )
        )
        read = {
            role: paired(
                times, values, times[wind.valid], holds_s=_VOLTS_HOLD_S * (role == VOLTAGE)
            )
            for role, values in read.items()
        }
    needed = [POWER] if POWER in used else [role for role in (VOLTAGE, CURRENT) if role in used]
    watts = np.prod([read[role] for role in needed], axis=0) * (columns.nominal_v or 1.0)
    kept, rows = ~np.isnan(watts), np.flatnonzero(wind.valid)
    missing = np.flatnonzero(~kept)
    for sample in missing[:MAX_LISTED_ROWS].tolist():
        lacking = [
            (ROLES[role].name, used[role]) for role in needed if np.isnan(read[role][sample])
        ]
        why = (
            row_fault(table, cells, rows[sample], lacking)
            if times is None
            else msg("no reading of the power lies near its time")
        )
        findings.leave_out(table.rows[rows[sample]] + 1, why)
    findings.left_out_count += max(0, len(missing) - MAX_LISTED_ROWS)
    read = {role: values[kept] for role, values in (read | {POWER: watts}).items()}
    if _is_upside_down(read[POWER]):
        findings.note(
            msg(
                "The power is mostly negative, so charging is taken to be logged with a minus sign."
            )
        )
        read |= {role: -read[role] for role in (POWER, CURRENT) if role in read}
    return wind.only(kept), read


def _is_upside_down(watts: Floats) -> bool:
    """By the sum, in which no spike may outweigh the rest."""
    sizes = np.abs(watts[watts != 0])
    most = float(np.percentile(sizes, 90, method="lower")) if len(sizes) else 0.0
    return bool(np.clip(watts, -3 * most, 3 * most).sum() < 0)


def _swept_area_m2(findings: Findings) -> float:
    """That of the project's rotor; 0 if there is none that can be worked out."""
    try:
        return solve_rotor_alone(findings.project).rotor.swept_area_m2 if findings.project else 0.0
    except InputError:
        return 0.0


def _power_label(table: Table, columns: LogColumns) -> Text:
    used = columns.by_role
    if POWER in used:
        return table.label(used[POWER])
    volts = (
        Q.VOLTAGE.of(columns.nominal_v, "g") if columns.nominal_v else table.label(used[VOLTAGE])
    )
    return msg("{volts} times {amps}", volts=volts, amps=table.label(used[CURRENT]))


def _values(table: Table, cells: Cells, role: str, column: int, findings: Findings) -> Floats:
    """In watts, volts, amps or rpm."""
    units, unit = units_of(role), unit_of(table, column)
    values, written = table.numbers(cells, column, unit or next(iter(units.values())))
    unit = written or unit
    if unit is None or unit.dimension != role:
        reason = msg("{column} has no known unit", column=quoted(table.label(column)))
        unit = units[
            findings.choose(
                f"unit:{role}",
                ROLES[role].unit_label,
                reason,
                unit_names(*units),
                next(iter(units)),
                line=table.start + 1,
            )
        ]
    is_mark = np.isin(values, _MARKS) | (np.abs(values * unit.factor) > _HIGHEST[role])
    return np.where(is_mark, np.nan, values * unit.factor)
