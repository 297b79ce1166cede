"""Blades from QBlade, AeroDyn 15 or any table of radius, chord and twist."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import (
    Rows,
    in_degrees,
    pick_column,
    read_rows,
    with_first_fault,
)
from windesigner.files.importers.data import BladeData
from windesigner.files.importers.findings import Findings
from windesigner.files.reading.cells import lone_number
from windesigner.files.reading.headings import Heading, parse_heading
from windesigner.files.reading.layout import find_tables, require_any_table
from windesigner.files.reading.sheet import SPACES, Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import unit_names, units_of
from windesigner.files.reading.vocabulary import columns_for, role_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, plural
from windesigner.text.quantities import Quantity as Q

MAX_STATIONS = 500

_RADIUS, _CHORD, _TWIST = "radius", "chord", "twist"
# not translated: ids of roles
_ROLES = {
    _RADIUS: ("radius", "span", "relative radius"),
    _CHORD: ("chord", "relative chord"),
    _TWIST: ("twist", "pitch", "drop"),
}
_HEADINGS = {_RADIUS: "Radius (mm)", _CHORD: "Chord (mm)"}  # not translated: as they are recognised
_NUMBER = r"(-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)"
# not translated: words that are looked for in users' files
_BLADES = rf"^{_NUMBER} numblades\b|\bblades ?[=:] ?{_NUMBER}"
_NODES = rf"^{_NUMBER} (?:numblnds|bldnodes)\b"
# not translated: words that are looked for in users' files
_HUB = rf"\bhub radius ?[=:] ?{_NUMBER} m\b"
# not translated: words that are looked for in users' files
_PITCH = rf"\bpitch ?[=:] ?{_NUMBER} deg\b"
# No small rotor's radius is as little as this in centimetres or inches.
_SURELY_METRES = 8.0
_IMPERIAL = {"in", "ft"}


def are_blade_headings(headings: Sequence[Heading]) -> bool:
    return sum(bool(_found(headings, name)) for name in _ROLES) >= 2


def read_blade(sheet: Sheet, findings: Findings) -> BladeData:
    findings.format = _format(sheet)
    if re.search(r"^vawt rotortype", sheet.head, re.MULTILINE):
        raise InputError(
            msg("this is a vertical-axis blade; enter a Darrieus rotor on the Rotor tab")
        )
    table = _table(sheet, findings)
    columns = {
        name: pick_column(table, name, _found(table.headings, name), findings) for name in _ROLES
    }
    rows = read_rows(table, columns, findings)
    if len(rows.lines) < 2:
        raise InputError(with_first_fault(msg("a blade needs at least two stations"), findings))
    radius, chord = _lengths(table, columns, rows, findings)
    if role_of(table.heading(columns[_TWIST])) == "drop":
        chord, twist = _from_drops(table, rows, chord, findings)
    else:
        twist = _twist(rows, findings)
    keep = _sound_stations(radius, chord, twist, rows, findings)
    if twist[keep[0]] < twist[keep[-1]] - 5 and np.median(twist[keep]) < 0:
        findings.note(
            msg("The twist is negative at the root. Here it is positive towards the wind.")
        )
    if table.heading(columns[_RADIUS]).key == "rnodes":
        findings.note(msg("RNodes are the middles of elements. Add a station at the tip itself."))
    last = table.rows[-1]
    if last + 1 not in rows.lines[keep] and not sheet.is_aside(last):
        findings.note(
            msg(
                "The last row is left out, so the blade ends at {radius}.",
                radius=Q.LENGTH.of(radius[keep[-1]], "g"),
            )
        )
    names = _airfoil_names(table)
    blades = _stated(sheet, _BLADES)
    return BladeData(
        radius[keep].round(12),
        chord[keep].round(12),
        twist[keep],
        tuple(names.get(line, "") for line in rows.lines[keep]),
        int(blades) if blades and 1 <= blades <= 48 else None,
        _stated(sheet, _PITCH) or 0.0,
    )


def _twist(rows: Rows, findings: Findings) -> Floats:
    twist = in_degrees(rows.values[_TWIST], rows.units[_TWIST], msg("the twist"))
    if rows.units[_TWIST] is None and np.ptp(twist) > 0.05 and np.abs(twist).max() < 1.6:
        reason = msg("The twist is so small that it may be in radians.")
        units = unit_names("degrees", "radians")
        if findings.choose("angle_unit", msg("Twist is in"), reason, units) == "radians":
            return np.degrees(twist)
    return twist


def _from_drops(
    table: Table, rows: Rows, width_m: Floats, findings: Findings
) -> tuple[Floats, Floats]:
    """Chord and angle of the face that a carving table gives by its width and its drop."""
    unit, widths = rows.units[_TWIST], rows.values[_CHORD]
    if (unit and unit.dimension != "length") or columns_for(table.headings, "nose_drop"):
        raise InputError(
            msg(
                "line {line}: these drops do not give the blade's angle. Add a column of twist.",
                line=table.start + 1,
            )
        )
    drop_m = rows.values[_TWIST] * (unit.factor if unit else width_m.max() / (widths.max() or 1))
    findings.note(
        msg(
            "Chord and twist are those of the flat face, from its width and drop. On most airfoils "
            "the chord line's angle is about 2° less. The thickness is that of the airfoil you "
            "choose."
        )
    )
    return np.where(width_m > 0, np.hypot(width_m, drop_m), width_m), np.degrees(
        np.arctan2(drop_m, width_m)
    )


def _format(sheet: Sheet) -> Text:
    if "blspn" in sheet.head:
        return msg("AeroDyn 15 blade")
    if "rnodes" in sheet.head:
        return msg("AeroDyn 14 blade")
    return msg("QBlade blade") if "qblade" in sheet.head else msg("Blade table")


def _found(headings: Sequence[Heading], name: str) -> list[int]:
    return next(filter(None, (columns_for(headings, role) for role in _ROLES[name])), [])


def _stated(sheet: Sheet, pattern: str) -> float | None:
    match = re.search(pattern, sheet.head, re.MULTILINE)
    if not match:
        return None
    value = lone_number(next(filter(None, match.groups())))
    return None if np.isnan(value) else value


def _table(sheet: Sheet, findings: Findings) -> Table:
    found = find_tables(sheet, are_blade_headings)
    tables = [table for table in found if table.rows]
    if found and not tables:
        raise InputError(
            msg("line {line}: there are no rows of data below", line=found[-1].start + 1)
        )
    table = tables[0] if tables else require_any_table(sheet)
    if len(tables) > 1:
        starts = {str(each.start + 1): each for each in tables}
        choices = {line: msg("From line {line}", line=line) for line in starts}
        reason = msg("line {line} starts a second blade", line=tables[1].start + 1)
        table = starts[findings.choose("table", msg("Blade"), reason, choices)]
    table = replace(table, rows=[row for row in table.rows if not sheet.is_comment(row)])
    _check_alignment(table)
    count = _stated(sheet, _NODES)
    if count is None or count == len(table.rows) or count < 1:
        return table
    if count > len(table.rows):
        raise InputError(
            msg(
                "line {line}: the table ends after {found} of the {announced:g} stations that the "
                "file announces, so the tip is missing",
                line=table.rows[-1] + 1,
                found=len(table.rows),
                announced=count,
            )
        )
    for index in table.rows[int(count) :]:
        findings.leave_out(
            index + 1,
            plural(
                "the file announces only {count} station",
                "the file announces only {count} stations",
                int(count),
            ),
        )
    return replace(table, rows=table.rows[: int(count)])


def _check_alignment(table: Table) -> None:
    """Where spaces part the headings, an unknown one may be several words for one column."""
    if table.sheet.separator != SPACES:
        return
    for index in table.rows:
        if re.search(r"\d \d+/\d+(?!\S)", table.sheet.text(index)):
            raise InputError(
                msg(
                    "line {line}: spaces part both the columns and a number from its fraction. "
                    "Part the columns with tabs.",
                    line=index + 1,
                )
            )
    if len(table.headings) in (0, table.width):
        return
    last = max(column for name in _ROLES for column in _found(table.headings, name) or [0])
    if "blspn" not in table.sheet.head and not all(map(role_of, table.headings[:last])):
        raise InputError(
            msg(
                "line {line}: there are {headings} headings over {values} values, so it is not "
                "clear which is which. Part them with tabs.",
                line=table.start + 1,
                headings=len(table.headings),
                values=table.width,
            )
        )


def _lengths(
    table: Table, columns: dict[str, int], rows: Rows, findings: Findings
) -> tuple[Floats, Floats]:
    """Radius from the rotor's axis and chord, in metres."""
    headings = {name: table.heading(columns[name]) for name in (_RADIUS, _CHORD)}
    radius = rows.values[_RADIUS] * _scale(_RADIUS, headings[_RADIUS], rows, None, findings)
    if role_of(headings[_RADIUS]) == "span" or "root" in headings[_RADIUS].text.casefold():
        hub = _stated(table.sheet, _HUB)
        if hub is None:
            reason = msg("The file measures from the blade's root, not from the rotor's axis.")
            hub = findings.ask_number("hub_radius", msg("Hub radius"), reason, Q.SIZE)
        if hub is not None and hub < 0:
            raise InputError(msg("the hub radius cannot be negative"))
        radius = radius + (hub or 0)
    chord = rows.values[_CHORD] * _scale(_CHORD, headings[_CHORD], rows, radius.max(), findings)
    return radius, chord


def _scale(
    name: str, heading: Heading, rows: Rows, tip_m: float | None, findings: Findings
) -> float:
    """Metres for each unit of a column. `tip_m` is the tip radius, once that is known."""
    unit, largest = rows.units[name], float(np.abs(rows.values[name]).max())
    is_relative = any(
        role_of(each).startswith("relative")
        for each in (heading, *map(parse_heading, heading.remarks))
    )
    is_relative |= heading.is_dashed and not unit and largest <= 1 + 1e-6
    if unit and unit.dimension == "length" and not is_relative:
        return unit.factor
    if unit and unit.dimension not in ("fraction", "length"):
        raise InputError(
            msg("the radius cannot be in {unit}", unit=unit.name)
            if name == _RADIUS
            else msg("the chord cannot be in {unit}", unit=unit.name)
        )
    if is_relative or unit:
        share = 0.01 if (unit and unit.symbol == "%") or largest > 1.5 else 1.0
        return share * _tip_radius(rows, tip_m, findings)
    lengths = units_of("length")
    if tip_m is None:
        likely = ["m"] if largest <= _SURELY_METRES else []
    else:
        # The widest chord of a blade lies between a twenty-fifth and a half of its radius.
        likely = [
            key
            for key, each in lengths.items()
            if 0.04 * tip_m < largest * each.factor < 0.5 * tip_m
        ]
        stated = rows.units[_RADIUS]
        same = stated.symbol if stated else findings.answers.get(f"unit:{_RADIUS}", "m")
        # Inches beside a radius that was only taken as metres more likely mean a radius in feet.
        system = _IMPERIAL if same in _IMPERIAL else lengths.keys() - _IMPERIAL
        likely = [str(same)] if same in likely else [key for key in likely if key in system]
    if name == _RADIUS:
        label = msg("Radius is in")
        reason = msg("the radius has no known unit, as in “{heading}”", heading=_HEADINGS[name])
    else:
        label = msg("Chord is in")
        reason = msg("the chord has no known unit, as in “{heading}”", heading=_HEADINGS[name])
    assumed = likely[0] if len(likely) == 1 and not heading.remarks else None
    symbol = findings.choose(
        f"unit:{name}", label, reason, unit_names(*lengths), assumed, line=rows.lines[0]
    )
    return lengths[symbol].factor


def _tip_radius(rows: Rows, last_station_m: float | None, findings: Findings) -> float:
    reason = msg("sizes are shares of the rotor's radius, which is not given")
    tip = findings.ask_number(
        "tip_radius", msg("Rotor radius"), reason, Q.SIZE, last_station_m, line=rows.lines[0]
    )
    tip = last_station_m if tip is None else tip
    if tip is None or tip <= 0:
        findings.stop_for("tip_radius")
    return tip


def _sound_stations(
    radius: Floats, chord: Floats, twist: Floats, rows: Rows, findings: Findings
) -> list[int]:
    """The rows that make a blade, from root to tip."""
    keep: list[int] = []
    for row in map(int, np.argsort(radius, kind="stable")):
        line, before = rows.lines[row], keep[-1] if keep else None
        if radius[row] < 0 or chord[row] < 0:
            findings.leave_out(line, msg("a radius or a chord cannot be negative"))
        elif chord[row] == 0:
            findings.leave_out(line, msg("the chord is 0; give the blade a small width here"))
        elif abs(twist[row]) > 180:
            findings.leave_out(line, msg("the twist is beyond ±180°"))
        elif before is None or radius[row] > radius[before] + 1e-9:
            keep.append(row)
        elif (chord[row], twist[row]) == (chord[before], twist[before]):
            findings.leave_out(line, msg("it repeats line {line}", line=rows.lines[before]))
        else:
            raise InputError(
                msg(
                    "line {line} has the radius of line {other} with another chord or twist. "
                    "Remove one, or move it a little.",
                    line=line,
                    other=rows.lines[before],
                )
            )
    if not 2 <= len(keep) <= MAX_STATIONS:
        raise InputError(
            with_first_fault(msg("a blade needs 2 to {most} stations", most=MAX_STATIONS), findings)
        )
    if chord[keep].max() > 2 * radius[keep[-1]]:
        line = rows.lines[keep[int(np.argmax(chord[keep]))]]
        raise InputError(
            msg("line {line}: the chord is wider than the rotor. Check its unit.", line=line)
        )
    return keep


def _airfoil_names(table: Table) -> dict[int, str]:
    """The file's name for the airfoil on each line."""
    sheet, columns = table.sheet, columns_for(table.headings, "airfoil")
    if not columns:
        return {}
    column = columns[0]
    # not translated: a mark in the file
    if sheet.separator == SPACES and "blade export file" in sheet.head:
        # Two names with spaces in them, each right-aligned under its heading.
        # not translated: a heading in the file
        end = sheet.lines[table.start].casefold().find("airfoil name") + len("airfoil name")
        names = [" ".join(sheet.lines[index][:end].split()[5:]) for index in table.rows]
    elif sheet.separator == SPACES and table.heading(column).key == "polarfile":
        names = [_after_numbers(sheet.text(index)) for index in table.rows]
    else:
        names = table.names(table.read([column]), column)
    if table.heading(column).key == "polarfile":
        names = [re.sub(r"^.*[/\\]|\.plr$", "", name) for name in names]
    if table.heading(column).key == "blafid":
        title = " ".join(map(sheet.text, range(table.start)))
        legend = dict(re.findall(r"airfoil (\d+) = \[(.*?)\](?=;|$| =)", title))
        names = [legend.get(name, _numbered(name)) for name in names]
    if table.heading(column).key == "nfoil":
        files = _airfoil_files(table)
        names = [files.get(name, _numbered(name)) for name in names]
    return {index + 1: name for index, name in zip(table.rows, names, strict=True)}


def _numbered(number: str) -> str:
    return f"Airfoil {number}"  # not translated: it stands for a name in the file


def _airfoil_files(table: Table) -> dict[str, str]:
    """AeroDyn 14 lists the files of its airfoils below NumFoil, and numbers them from 1."""
    lines = [line for line in map(table.sheet.text, range(table.start)) if line]
    for place, line in enumerate(lines):
        if count := re.match(r"(?i)(\d{1,3}) numfoil\b", line):
            listed = lines[place + 1 :][: int(count[1])]
            stems = [re.sub(r"(?i) foilnm\b.*", "", each) for each in listed]
            stems = [re.sub(r"^.*[/\\]|\.\w{1,4}(?<!\d)( .*)?$", "", each) for each in stems]
            return {str(number): stem for number, stem in enumerate(stems, start=1)}
    return {}


def _after_numbers(text: str) -> str:
    return re.sub(r"^(?:[-+]?[\d.,]+(?:[eE][-+]?\d+)?(?: |$))+", "", text)
