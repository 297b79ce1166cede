"""Which columns of a machine's log are its power, volts, amps and rotor speed.

Headings propose them. Their values and the project's battery decide, and the user may overrule.
"""

import re
from dataclasses import dataclass

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import NO_COLUMN, NONE, assign_column, numeric_columns
from windesigner.files.importers.findings import Findings
from windesigner.files.reading.cells import is_number, parse_number, quoted
from windesigner.files.reading.headings import parse_heading, words_of
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import Unit, find_unit
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, listed, msg
from windesigner.text.quantities import Quantity as Q

POWER, VOLTAGE, CURRENT, ROTATION = "power", "voltage", "current", "rotation"


@dataclass(frozen=True)
class Role:
    """One of the things that a log holds. `pattern` finds its heading where no unit does."""

    label: Text
    unit_label: Text
    name: Text  # within a sentence
    pattern: str


# not translated: the patterns are words that are looked for in users' files
ROLES = {
    POWER: Role(
        msg("Power"),
        msg("Power in"),
        msg("the power"),
        r"power|watt|leistung|vermogen|puissance|potencia|\bpwr\b|^p$",
    ),
    VOLTAGE: Role(
        msg("Volts"),
        msg("Volts in"),
        msg("the voltage"),
        r"volt|spannung|spanning|tensi[oó]n|\b[uv] ?(bat|in\b|out\b|dc\b)|^[uv]$",
    ),
    CURRENT: Role(
        msg("Amps"),
        msg("Amps in"),
        msg("the current"),
        r"current|\bamp(s|eres?)?\b|strom|stroom|courant|corriente"
        r"|\bi ?(bat|out\b|dc\b)|\bi in\b|^i$",
    ),
    ROTATION: Role(
        msg("Rotor speed"),
        msg("Rotor speed in"),
        msg("the rotor speed"),
        r"rpm|drehzahl|toerental|rotor speed",
    ),
}
_OTHER = re.compile(
    r"solar|sun|dump|max|peak|std|deviation|total|reactive|apparent|factor|theor|calc|expect|logger"
    r"|dens|lithium|\b(pv|min|sd|dev|load|energy|wh|kwh|ah|m2)\b"
)
_WEATHER = re.compile(r"\b(ws|wd|spd|anem\w*|dir\w*|temp\w*)\b|wind speed")
_OURS = re.compile(r"electric|turbine|wind|gen|charg|rotor|output|mill")
_NOT_ELECTRICAL = re.compile(r"shaft|mech|aero")
# The two sides of a controller.
_INPUT = re.compile(r"input|rectif|\b([uvi]?in|ac|array)\b")
_BATTERY = re.compile(r"bat|akku|output|charg|\b([uvi]?out|bus)\b")
# As Campbell's loggers end a name.
_STATISTIC = re.compile(r"(?i)[\s_]+(avg|ave|mean|smp)(\(\d+\))?$")
_PRODUCT, _NOMINAL = "volts*amps", "battery"
_CELL_V = 6.0  # no machine charges less, but a logger runs on it
_LEAST_ROWS = 8


@dataclass(frozen=True)
class LogColumns:
    """Columns by role. Without one of power, it is amps times volts, or times `nominal_v`."""

    by_role: dict[str, int]
    nominal_v: float | None = None


@dataclass(frozen=True, eq=False)
class _Column:
    index: int
    name: str
    values: Floats  # from all over the table
    follows_wind: bool

    @property
    def middle(self) -> float:
        known = self.values[self.values > 0]
        return float(np.median(known)) if len(known) else 0.0

    @property
    def swings(self) -> bool:
        """As a rectifier's voltage does with the rotor's speed, and a battery's cannot."""
        known = self.values[self.values >= 0]
        low, high = np.percentile(known, [10, 90]) if len(known) >= _LEAST_ROWS else (1, 1)
        return bool(high > 1.4 * low)


def has_power(table: Table) -> bool:
    return bool(_headed(table, POWER) or (_headed(table, VOLTAGE) and _headed(table, CURRENT)))


def unit_of(table: Table, column: int) -> Unit | None:
    """The unit in a heading, also as in `Batt_V_Avg` and `BattV`, or beside the numbers."""
    heading = table.heading(column)
    if heading.unit or _WEATHER.search(" ".join(heading.words)):
        return heading.unit
    text = _STATISTIC.sub("", heading.text)
    letter = re.search(r"(?<=[a-z]{2})[VAW]$", text)
    beside = (parse_number(cell)[1] for cell in table.sampled(column)[:5])
    return (
        parse_heading(text).unit
        or find_unit(letter[0] if letter else text)
        or next(filter(None, beside), None)
    )


def choose_columns(table: Table, wind: int, findings: Findings) -> LogColumns:
    generator = findings.project.generator if findings.project else None
    battery_v: float | None = getattr(generator, "battery_voltage_v", None)
    free = [column for column in numeric_columns(table) if column != wind]
    found = {role: _ranked(table, role, wind) for role in ROLES}
    by_role: dict[str, int] = {}

    def ask(
        role: str, assumed: int | str | None, others: dict[str, Text], doubt: Text
    ) -> int | str:
        rest = free if findings.offers_all(role) or assumed is None else []
        columns = list(dict.fromkeys([*(each.index for each in found[role]), *rest]))
        if len(found[role]) > 1 and not doubt:
            doubt = msg("Take what the machine itself delivers, before any load or dump load.")
        chosen = assign_column(
            table, role, ROLES[role].label, columns, assumed, findings, others=others, doubt=doubt
        )
        if isinstance(chosen, int):
            by_role[role] = chosen
        return chosen

    def first(role: str) -> int | None:
        return found[role][0].index if found[role] else None

    can_multiply = bool(found[CURRENT] and (found[VOLTAGE] or battery_v))
    is_asked_for = CURRENT in findings.answers and POWER not in findings.answers
    power = _PRODUCT if is_asked_for or (can_multiply and not found[POWER]) else first(POWER)
    # not translated: headings that are recognised
    lacking = msg(
        "the log has no column of power. Choose one, or head one “{power}”, or two “{volts}” and "
        "“{amps}”.",
        power="power (W)",
        volts="volts (V)",
        amps="amps (A)",
    )
    ask(POWER, power, {_PRODUCT: msg("Volts times amps")}, lacking if power is None else "")
    amps = None
    if POWER not in by_role:
        chosen = ask(
            CURRENT,
            first(CURRENT),
            {},
            ""
            if found[CURRENT]
            else msg("no column is headed “{label}”", label=ROLES[CURRENT].label),
        )
        assert isinstance(chosen, int)
        amps = _column(table, chosen, table.spread(wind))
    elif _NOT_ELECTRICAL.search(table.heading(by_role[POWER]).text.casefold()):
        findings.note(
            msg(
                "{column} is compared with the electrical power, which is less.",
                column=quoted(table.label(by_role[POWER])),
            )
        )
    volts, doubt = _likeliest_volts(table, found[VOLTAGE], amps, battery_v)
    others: dict[str, Text] = {} if amps else dict(NONE)
    if amps and battery_v:
        others[_NOMINAL] = msg("The project's battery, {volts}", volts=Q.VOLTAGE.of(battery_v, "g"))
    is_nominal = ask(VOLTAGE, volts, others, doubt) == _NOMINAL
    rotation = first(ROTATION)
    ask(ROTATION, NO_COLUMN if rotation is None else rotation, dict(NONE), "")
    if len(set(by_role.values())) < len(by_role):
        raise InputError(
            msg(
                "{columns} must be different columns",
                columns=listed((ROLES[role].name for role in by_role), "and"),
            )
        )
    return LogColumns(by_role, battery_v if is_nominal else None)


def _likeliest_volts(
    table: Table, found: list[_Column], amps: _Column | None, battery_v: float | None
) -> tuple[int | str | None, Text]:
    """The volts on the same side of the controller as the amps, and any doubt of them."""
    if amps is None:
        steady = [each for each in found if each.middle >= _CELL_V]
        best = min(steady, key=lambda each: (_misfit(each, battery_v), each.swings), default=None)
        return NO_COLUMN if best is None else best.index, ""
    fallback = _NOMINAL if battery_v else None
    if not found:
        return fallback, msg("The log has amps, but no column is headed as volts.")
    at_input, at_battery = bool(_INPUT.search(amps.name)), bool(_BATTERY.search(amps.name))

    def is_input(volts: _Column) -> bool:
        return bool(_INPUT.search(volts.name) or volts.swings) and not _BATTERY.search(volts.name)

    def rank(volts: _Column) -> tuple[bool, int, bool, float]:
        shared = {
            word for word in amps.name.split() if len(word) > 2 and word not in ("avg", "sensor")
        } & set(volts.name.split())
        return (
            volts.middle < _CELL_V,
            -len(shared),
            is_input(volts) != at_input,
            _misfit(volts, None if at_input else battery_v),
        )

    best = min(found, key=rank)
    column, volts = quoted(table.label(best.index)), Q.VOLTAGE.of(best.middle, 3)
    if best.middle < _CELL_V:
        return fallback or best.index, msg(
            "{column} is about {volts}, so it may be the logger's own cell.",
            column=column,
            volts=volts,
        )
    if (at_battery and is_input(best)) or (at_input and _BATTERY.search(best.name)):
        doubt = msg(
            "{volts} and {amps} seem to be on different sides of the controller, where their "
            "product is no power.",
            volts=column,
            amps=quoted(table.label(amps.index)),
        )
        return (fallback if at_battery else None), doubt
    if battery_v and not is_input(best) and _misfit(best, battery_v):
        return best.index, msg(
            "{column} is about {volts}, but the project's battery has {battery}.",
            column=column,
            volts=volts,
            battery=Q.VOLTAGE.of(battery_v, "g"),
        )
    return best.index, ""


def _misfit(volts: _Column, battery_v: float | None) -> float:
    """0 from flat to full. With no battery to go by, the higher voltage is the likelier."""
    if not battery_v or not volts.middle:
        return -volts.middle
    return max(abs(float(np.log(volts.middle / (1.05 * battery_v)))) - 0.25, 0.0)


def _headed(table: Table, role: str) -> list[int]:
    found = []
    for column, heading in enumerate(table.headings):
        name, unit = " ".join(heading.words), unit_of(table, column)
        fits = unit.dimension == role if unit else re.search(ROLES[role].pattern, name)
        if fits and not _OTHER.search(name) and any(map(is_number, table.sampled(column))):
            found.append(column)
    return found


def _ranked(table: Table, role: str, wind: int) -> list[_Column]:
    """The columns of one role, the likeliest to be the machine's own output first."""
    speeds = table.spread(wind)
    found = [_column(table, column, speeds) for column in _headed(table, role) if column != wind]
    return sorted(
        found,
        key=lambda each: (
            bool(_NOT_ELECTRICAL.search(each.name)),
            not each.follows_wind,
            bool(_INPUT.search(each.name)),
            not _OURS.search(each.name),
        ),
    )


def _column(table: Table, column: int, speeds: Floats) -> _Column:
    unit = unit_of(table, column)
    values = table.spread(column) * (unit.factor if unit else 1.0)
    both = ~np.isnan(values + speeds)
    follows = False
    if both.sum() >= _LEAST_ROWS and np.ptp(values[both]) and np.ptp(speeds[both]):
        # By rank, so that a spike does not count.
        ranks = [np.searchsorted(np.sort(each[both]), each[both]) for each in (values, speeds)]
        follows = bool(abs(np.asarray(np.corrcoef(ranks))[0, 1]) > 0.5)
    return _Column(column, " ".join(words_of(table.heading(column).text)), values, follows)
