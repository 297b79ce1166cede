"""The direction that the wind comes from, in degrees or as points of the compass."""

import re

import numpy as np

from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_columns import SpeedColumn, describe_column
from windesigner.files.reading.headings import words_of
from windesigner.files.reading.table import Cells, Table
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_record import COMPASS
from windesigner.text.message import msg

_DIRECTION = re.compile(r"dir(?!ect\b)|richt|rumbo|bearing|vane|направл|\b(wd|dd|drct)\b")
_OTHER = re.compile(
    r"gust|max|peak|std|dev|sigma|qual|source|uncert|rad|nacelle|yaw|tail"
    r"|\b(sd\d?|hi|high|min|flag|qc|q|j)\b"
)
_DEGREES = {point: 22.5 * place for place, point in enumerate(COMPASS)}
_WORDS = {"NORTH": "N", "EAST": "E", "SOUTH": "S", "WEST": "W"}


def direction_column(table: Table, speed: SpeedColumn) -> int | None:
    """The column of mean direction that was measured nearest to the speed."""

    def distance(column: int) -> tuple[float, int]:
        own = describe_column(table, column)
        heights = [each.height_m or each.height_hint_m or 0 for each in (own, speed)]
        return abs(heights[0] - heights[1]), abs(column - speed.column)

    found = []
    for column, heading in enumerate(table.headings):
        name = " ".join((*heading.words, *words_of(" ".join(heading.remarks))))
        is_angle = heading.unit is None or heading.unit.dimension == "angle"
        if is_angle and _DIRECTION.search(name) and not _OTHER.search(name):
            found += [column] if table.sampled(column) and column != speed.column else []
    return min(found, key=distance, default=None)


def read_directions(table: Table, cells: Cells, column: int, findings: Findings) -> Floats | None:
    """Degrees clockwise from north for each row, or NaN; None if the column holds no directions."""
    texts, heading = cells.columns[column], table.heading(column)
    points = compass_points(set(texts[:5000]) | set(table.sampled(column)))
    if len(points) > 1:
        return np.array([points.get(text, np.nan) for text in texts])
    degrees, unit = table.numbers(cells, column)
    degrees = degrees * (10 if re.search(r"10s|tens", heading.text) else unit.factor if unit else 1)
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
