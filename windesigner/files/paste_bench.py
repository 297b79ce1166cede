"""A bench test of a generator, noted as torque or as volts and amps, turned into powers."""

import math
from dataclasses import replace

import numpy as np

from windesigner.errors import InputError
from windesigner.files.reading.cells import quoted
from windesigner.files.reading.headings import Heading
from windesigner.files.reading.layout import find_tables
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import find_unit
from windesigner.files.reading.vocabulary import role_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_SHAFT, _ELECTRICAL = "shaft power", "electrical power"  # not translated: ids of roles
# not translated: ids of roles, and the dimensions of their units
_DIMENSIONS = {
    "rpm": "rotation",
    "torque": "torque",
    "volts": "voltage",
    "amps": "current",
    _SHAFT: "power",
    _ELECTRICAL: "power",
}
# not translated: headings that are recognised
_HEADINGS = {
    "rpm": "Speed (rpm)",
    _SHAFT: "Shaft power (W)",
    _ELECTRICAL: "Electrical power (W)",
}


def with_powers(sheet: Sheet) -> Sheet:
    """The same lines as speed and powers, if torque or amps stand in place of a power."""
    tables = [
        each for each in find_tables(sheet, lambda row: "rpm" in map(_role, row)) if each.rows
    ]
    if len(tables) != 1:
        return sheet
    table = replace(tables[0], rows=[row for row in tables[0].rows if not sheet.is_aside(row)])
    roles = list(map(_role, table.headings))
    has_torque = "torque" in roles and _SHAFT not in roles
    has_amps = {"volts", "amps"} <= set(roles) and _ELECTRICAL not in roles
    if not has_torque and not has_amps:
        return sheet
    powers = {"rpm": _read(table, roles, "rpm")}
    if has_torque:
        powers[_SHAFT] = _read(table, roles, "torque") * powers["rpm"] * math.pi / 30
    for role in (_SHAFT, _ELECTRICAL):
        if role in roles:
            powers[role] = _read(table, roles, role)
    if "power" in roles and len(powers) < len(_HEADINGS):
        # A bare “power” may be the shaft's, worked out from the torque beside it.
        watts, shaft = _read(table, roles, "power"), powers.get(_SHAFT)
        if shaft is not None and not np.allclose(watts, shaft, rtol=0.02, atol=0.5):
            powers[_ELECTRICAL] = watts
    if has_amps and _ELECTRICAL not in powers:
        powers[_ELECTRICAL] = _read(table, roles, "volts") * _read(table, roles, "amps")
    lines = [line if index > table.rows[-1] else "" for index, line in enumerate(sheet.lines)]
    lines[table.start] = "\t".join(map(_HEADINGS.__getitem__, powers))
    for index, *values in zip(table.rows, *powers.values(), strict=True):
        lines[index] = "\t".join(f"{value:.6f}" for value in values)
    return Sheet(lines, "\t")


def _role(heading: Heading) -> str:
    """By its name, if its unit agrees, or else by its unit; “power” if it says not which."""
    role, unit = role_of(heading), heading.unit or find_unit(heading.text)
    if role in _DIMENSIONS and (
        _DIMENSIONS[role] == unit.dimension if unit else len(heading.key) > 1 or role == "rpm"
    ):
        return role
    if (unit and unit.dimension == "power") or heading.key == "power":
        return "power"
    return next((each for each, its in _DIMENSIONS.items() if unit and unit.dimension == its), "")


def _read(table: Table, roles: list[str], role: str) -> Floats:
    """In rpm, N·m, V, A or W."""
    column = roles.index(role)
    label, heading, cells = quoted(table.label(column)), table.heading(column), table.read([column])
    if roles.count(role) > 1:
        raise InputError(
            msg(
                "line {line}: another column holds the same as {label}. Remove one.",
                line=table.start + 1,
                label=label,
            )
        )
    values, unit = table.numbers(cells, column, find_unit("rpm") if role == "rpm" else None)
    unit = unit or find_unit(heading.text)
    if unit is None and (role == "torque" or heading.remarks):
        raise InputError(
            msg(
                "line {line}: {label} has no known unit. Write one in its heading.",
                line=table.start + 1,
                label=label,
            )
        )
    if faulty := [*cells.faults, *np.flatnonzero(np.isnan(values)).tolist()]:
        raise InputError(
            msg(
                "line {line}: {label} is not a number",
                line=table.rows[min(faulty)] + 1,
                label=label,
            )
        )
    return values * unit.factor if unit else values
