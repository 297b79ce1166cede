"""The direction that the wind comes from, in degrees or as points of the compass."""

import re

import numpy as np

from windesigner.files.importers.columns import NO_COLUMN, NONE, assign_column, numeric_columns
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_columns import SpeedColumn, describe_columns
from windesigner.files.reading.cells import quoted
from windesigner.files.reading.headings import words_of
from windesigner.files.reading.table import Cells, Table
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_record import COMPASS
from windesigner.text.message import Text, msg

_DIRECTION = re.compile(r"dir(?!ect\b)|richt|rumbo|bearing|vane|направл|\b(wd|dd|drct)\b")
_OTHER = re.compile(
    r"gust|max|peak|std|dev|sigma|qual|source|uncert|rad|nacelle|yaw|tail"
    r"|\b(sd\d?|hi|high|min|flag|qc|q|j)\b"
)
_RELATIVE = re.compile(r"offset|error|relative|misalign|apparent|\b(rel|err|diff)\b")
_NO_WIND = re.compile(r"azim|zenit|sol|sun|lon|lat|pitch|rotor|phase|temp")
_MANY_ROWS, _SOME_ROWS = 2000, 200
_DEGREES = {point: 22.5 * place for place, point in enumerate(COMPASS)}
_WORDS = {"NORTH": "N", "EAST": "E", "SOUTH": "S", "WEST": "W"}


def direction_columns(table: Table, speed: SpeedColumn) -> list[int]:
    """The columns headed as a mean direction, the one measured nearest to the speed first."""

    def distance(own: SpeedColumn) -> tuple[float, int]:
        heights = [each.height_m or each.height_hint_m or 0 for each in (own, speed)]
        return abs(heights[0] - heights[1]), abs(own.column - speed.column)

    found = []
    for column, heading in enumerate(table.headings):
        name = " ".join((*heading.words, *words_of(" ".join(heading.remarks))))
        is_angle = heading.unit is None or heading.unit.dimension == "angle"
        if is_angle and _DIRECTION.search(name) and not _OTHER.search(name):
            found += [column] if table.sampled(column) and column != speed.column else []
    return [each.column for each in sorted(describe_columns(table, found), key=distance)]


def choose_direction(table: Table, speed: SpeedColumn, findings: Findings) -> int | None:
    """The column of the direction from north, unless the user picks another or none."""
    headed = direction_columns(table, speed)
    best = next((column for column in headed if not _is_from_the_head(table, column)), None)
    doubt: Text = ""
    if headed and best is None:
        doubt = msg(
            "{column} seems to be measured from the machine's head, and not from north, so it "
            "gives no wind rose.",
            column=quoted(table.label(headed[0])),
        )
    elif not headed and (best := _unnamed_direction(table)) is not None:
        doubt = msg(
            "{column} is taken as the direction from north, by its values.",
            column=quoted(table.label(best)),
        )
    filled = [column for column in range(table.width) if table.sampled(column)]
    columns = sorted({*headed, *filled, *numeric_columns(table)} - {speed.column})
    assumed = NO_COLUMN if best is None else best
    chosen = assign_column(
        table,
        "direction",
        msg("Wind direction"),
        columns,
        assumed,
        findings,
        others=NONE,
        doubt=doubt,
    )
    return chosen if isinstance(chosen, int) else None


def _unnamed_direction(table: Table) -> int | None:
    """The first column in degrees that goes far round the compass, in whatever language."""
    for column, heading in enumerate(table.headings):
        name = " ".join(heading.words)
        if (
            not heading.unit
            or heading.unit.dimension != "angle"
            or _OTHER.search(name)
            or _NO_WIND.search(name)
        ):
            continue
        values = table.spread(column)
        degrees = values[(values >= 0) & (values <= 360)]
        if (
            len(degrees)
            and degrees.max() > 180
            and np.ptp(degrees) > 90
            and not _is_from_the_head(table, column)
        ):
            return column
    return None


def _is_from_the_head(table: Table, column: int) -> bool:
    """A yaw error stays about 0, to both sides of it. So does a north wind, but not for long."""
    heading, values = table.heading(column), table.spread(column)
    if _RELATIVE.search(" ".join(heading.words)):
        return True
    degrees = values[np.abs(values) <= 360] * (heading.unit.factor if heading.unit else 1)
    turns = (degrees + 180) % 360 - 180
    if len(turns) < 8 or min(np.mean(turns < 0), np.mean(turns > 0)) < 0.15:
        return False
    if _is_signed(degrees):
        return bool(np.mean(np.abs(turns) < 90) > 0.85)
    least_rows = _SOME_ROWS if abs(np.median(turns)) < 5 else _MANY_ROWS
    return len(table.rows) > least_rows and bool(np.mean(np.abs(turns) < 45) > 0.9)


def _is_signed(degrees: Floats) -> bool:
    """Whether angles run from −180°, rather than have a negative mark for a gap."""
    return len(np.unique(degrees[(degrees < 0) & (degrees >= -180)])) > 2


def read_directions(table: Table, cells: Cells, column: int, findings: Findings) -> Floats | None:
    """Degrees clockwise from north for each row, or NaN; None if the column holds no directions."""
    texts, heading = cells.columns[column], table.heading(column)
    points = compass_points(set(texts[:5000]) | set(table.sampled(column)))
    if len(points) > 1:
        return np.array([points.get(text, np.nan) for text in texts])
    degrees, unit = table.numbers(cells, column)
    degrees = degrees * (10 if re.search(r"10s|tens", heading.text) else unit.factor if unit else 1)
    if _is_signed(degrees):
        degrees = np.where((degrees < 0) & (degrees >= -180), degrees + 360, degrees)
    degrees = np.where((degrees >= 0) & (degrees <= 360), degrees, np.nan)
    known = degrees[~np.isnan(degrees)]
    if len(known) and known.max() <= 36:
        findings.note(
            msg("The directions never pass 36, so they may not be degrees, and are not used.")
        )
    return degrees if len(known) and known.max() > 36 else None


def from_components(east: Floats, north: Floats) -> Floats:
    """Components say where the wind goes; a direction says where it comes from."""
    return np.asarray(np.degrees(np.arctan2(-east, -north)) % 360)


def compass_points(texts: set[str]) -> dict[str, float]:
    """O is east beside W, as in German and Dutch, and west beside E, as in French and Spanish."""
    plain = {
        text: re.sub("|".join(_WORDS), lambda word: _WORDS[word[0]], text.strip().upper())
        for text in texts
    }
    letters = "".join(each for each in plain.values() if re.fullmatch("[NESWOZ]{1,3}", each))
    meaning = str.maketrans("OZ", "WS" if "E" in letters and "W" not in letters else "ES")
    points = {text: each.translate(meaning) for text, each in plain.items()}
    return {text: _DEGREES[point] for text, point in points.items() if point in _DEGREES}
