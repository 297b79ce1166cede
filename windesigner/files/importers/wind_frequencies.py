"""Tables of how often the wind lies in each class of speed, perhaps by direction."""

import re
from collections.abc import Sequence
from itertools import compress

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.columns import numeric_columns, pick_column
from windesigner.files.importers.data import ClimateData
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_choice import ask_height, speed_unit
from windesigner.files.importers.wind_columns import describe_column, names_wind_speed
from windesigner.files.importers.wind_directions import compass_points
from windesigner.files.reading.cells import lone_number, quoted
from windesigner.files.reading.headings import Heading
from windesigner.files.reading.layout import headings_at, require_any_table, with_remarks
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import find_unit
from windesigner.model.site import COARSE_STEP_M_S, FrequencySite
from windesigner.model.validation import build
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_record import speed_weights
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_HOW_OFTEN = re.compile(
    r"freq|fr[eé][cq]u|h[äa]ufigkeit|probab|occur|percent|share|time a year"
    r"|\b(hours|hrs|stunden|uren|heures|horas|ore|timmar|godziny?|counts?)\b"
)
_NUMBER = r"\d+(?:[.,]\d+)?"
_CLASS = re.compile(
    rf"(?P<calm>calm\w*)|(?P<sign>[<>≤≥]=?)? ?(?P<low>{_NUMBER}) ?"
    rf"(?:(?:[-–]|to|bis|\.\.) ?<? ?(?P<high>{_NUMBER})|(?P<plus>\+))? ?(?:m/s|km/h|mph|knots|kt)?",
    re.IGNORECASE,
)
_MIDDLE, _TOP, _BOTTOM = "middle", "top", "bottom"
_MEANINGS = {
    _MIDDLE: msg("The middle of its class"),
    _TOP: msg("The top of its class"),
    _BOTTOM: msg("The start of its class"),
}
_MOST_LINES = 300


def has_frequencies(sheet: Sheet) -> bool:
    """Whether rising speeds stand beside times. A log may list a frequency too, in hertz."""
    table = _headed_table(sheet)
    if table is None or any(
        each.unit and each.unit.dimension == "power" for each in table.headings
    ):
        return False
    first = _speed_column(table.headings) or 0
    classes = [_CLASS.fullmatch(cell.strip()) for cell in table.read([first]).columns[first]]
    starts = [lone_number(each["low"]) for each in classes if each and each["low"]]
    return len(starts) > 2 and starts == sorted(starts) and starts[0] < starts[-1]


def read_frequencies(sheet: Sheet, findings: Findings) -> ClimateData:
    findings.format = msg("Frequency table of the wind")
    table = _headed_table(sheet) or require_any_table(sheet)
    first = _speed_column(table.headings) or 0
    has_tops = table.heading(first + 1).key.endswith(("to", "upper", "high", "max", "bis"))
    sectors = _sectors(table.headings)
    named = [i for i, each in enumerate(table.headings) if i != first and _is_time(each)]
    guess = None if table.headings else next(iter(numeric_columns(table)[1:]), None)
    columns = list(sectors) or [pick_column(table, "time", named[:1], findings, guess)]
    if re.search(r"(?i)cumul|exceed|more wind", table.heading(columns[0]).text):
        raise InputError(
            msg(
                "line {line}: give the time within each class, not a running sum",
                line=table.start + 1,
            )
        )
    cells = table.read([first, *([first + 1] if has_tops else []), *columns])
    times = np.column_stack([table.numbers(cells, column)[0] for column in columns])
    classes = []
    for row, index in enumerate(table.rows):
        ends = (cells.columns[first + end][row].strip() for end in range(2 if has_tops else 1))
        text = "-".join(filter(None, ends))
        if any(blank := [not cells.columns[column][row].strip() for column in columns]):
            findings.note(msg("An empty cell is taken as no time in its class."))
            times[row, blank] = 0
        if (
            not (match := _CLASS.fullmatch(text))
            or not np.all(times[row] >= 0)
            or row in cells.faults
        ):
            raise InputError(
                msg(
                    "line {line}: {text} is no class with its time",
                    line=index + 1,
                    text=quoted(sheet.text(index)),
                )
            )
        classes.append(match)
    speed = describe_column(table, first)
    lowest, tops = _edges(classes, table.heading(first), table, findings)
    factor, lines = speed_unit(table, speed, None, findings).factor, [i + 1 for i in table.rows]
    if lowest > 0:
        tops, times, lines = np.append(lowest, tops), np.vstack([0 * times[0], times]), [0, *lines]
    heading, total = table.heading(columns[0]), times.sum()
    if "%" in heading.text and abs(total - 100) > 2:
        findings.note(
            msg(
                "The shares add up to {total}, and are scaled to 100 %. Are the calms missing?",
                total=Q.FRACTION.of(total / 100, 3),
            )
        )
    directions = np.array(list(sectors.values())) if sectors else None
    return frequency_climate(
        tops * factor, times, lines, ask_height(table, speed, findings), directions
    )


def frequency_climate(
    tops_m_s: Floats,
    times: Floats,
    lines: Sequence[int],
    height_m: float | None,
    directions_deg: Floats | None,
) -> ClimateData:
    """The site from the time in each class (the rows) and direction (the columns)."""
    tops = np.maximum(tops_m_s, 0.01)  # a class of dead calm has no width
    widths = np.diff(tops, prepend=0)
    if len(faulty := np.flatnonzero((widths <= 0) | (tops > 100))):
        raise InputError(
            msg(
                "line {line}: the classes must rise, to {wind} at most",
                line=lines[faulty[0]],
                wind=Q.WIND_SPEED.of(100, "g"),
            )
        )
    if not 0 < times.sum() < np.inf:
        raise InputError(msg("line {line}: the table holds no time at all", line=lines[-1]))
    middles, shares = tops - widths / 2, 1000 * times / times.sum()
    sectors = [
        {
            "direction_deg": to,
            "weights": speed_weights(middles, COARSE_STEP_M_S, each).round(4).tolist(),
        }
        for to, each in zip(
            [] if directions_deg is None else directions_deg.tolist(), shares.T, strict=False
        )
    ]
    values = {"up_to_m_s": tops.round(6).tolist(), "shares": shares.sum(axis=1).round(6).tolist()}
    site = build(FrequencySite, {**values, "sectors": sectors}, "site")
    return ClimateData(site, float(middles @ shares.sum(axis=1)) / 1000, height_m)


def _speed_column(headings: Sequence[Heading]) -> int | None:
    for column, each in enumerate(headings):
        is_speed = each.unit.dimension == "speed" if each.unit else names_wind_speed(each)
        if (is_speed or each.key in ("from", "bin", "class")) and not _is_time(each):
            return column
    return None


def _is_time(heading: Heading) -> bool:
    is_share = heading.text == "%" or (heading.key == "time" and "%" in heading.text)
    return is_share or (
        bool(_HOW_OFTEN.search(" ".join(heading.words))) and "Hz" not in heading.text
    )


def _sectors(headings: Sequence[Heading]) -> dict[int, float]:
    """The direction of each column, if they are headed by the points of the compass."""
    points = compass_points({each.text for each in headings})
    found = {i: points[each.text] for i, each in enumerate(headings) if each.text in points}
    return found if len(found) in (4, 8, 16) else {}


def _headed_table(sheet: Sheet) -> Table | None:
    if len(sheet.lines) > _MOST_LINES:
        return None
    for start in range(len(sheet.lines)):
        headings = headings_at(sheet, start)
        if sheet.cells(start)[-1:] == ["%"]:  # elsewhere, that sign starts a comment
            headings = (*filter(lambda each: each.text, headings), Heading("%"))
        first = _speed_column(headings)
        if first is None or not (any(map(_is_time, headings)) or _sectors(headings)):
            continue
        below = [index for index in range(start + 1, len(sheet.lines)) if not sheet.is_aside(index)]
        classes = ("".join(sheet.cells(index)[first : first + 1]) for index in below)
        starts = map(re.compile(r"(?i)[\d<>≤≥]|calm").match, classes)
        if rows := list(compress(below, starts)):
            table = Table(sheet, headings, rows, start)
            has_units = rows[0] > start + 1 and any(map(find_unit, sheet.cells(start + 1)))
            return with_remarks(table, start + 1) if has_units else table
    return None


def _edges(
    classes: list[re.Match[str]], heading: Heading, table: Table, findings: Findings
) -> tuple[float, Floats]:
    """The start of the first class, and the top of each."""
    lows = np.array([lone_number(each["low"] or "0") for each in classes])
    if len(lows) < 2:
        raise InputError(
            msg("line {line}: a frequency table needs several classes", line=table.rows[0] + 1)
        )
    if not any(each["high"] for each in classes):
        name = " ".join(heading.words)
        likely = _TOP if re.search(r"upper|up to|below", name) else _MIDDLE
        likely = _BOTTOM if re.search(r"lower|from", name) else likely
        reason = msg("Half a class either way changes the yield by a tenth or more.")
        meaning = findings.choose("class", msg("Each speed is"), reason, _MEANINGS, likely)
        steps = np.append(np.diff(lows), lows[-1] - lows[-2])
        tops = lows + steps * {_MIDDLE: 0.5, _TOP: 0.0, _BOTTOM: 1.0}[meaning]
        return float(tops[0] - steps[0]), tops
    tops = np.array([lone_number(each["high"] or each["low"] or "0") for each in classes])
    is_open = [bool(each["plus"]) or (each["sign"] or " ")[0] in ">≥" for each in classes]
    if is_open[-1]:
        tops[-1] += tops[-2] - lows[-2]
    starts = np.where([(each["sign"] or " ")[0] in "<≤" for each in classes], 0.0, lows)
    # Between classes of rounded speeds, such as 1-3 and 4-6, the edge lies half way.
    tops[:-1] = (tops[:-1] + starts[1:]) / 2
    return float(starts[0]), tops
