"""WAsP's two text formats: the wind atlas (.lib) and the observed climate (.tab)."""

import math
import re

import numpy as np

from windesigner.errors import InputError
from windesigner.files.importers.data import ClimateData
from windesigner.files.importers.findings import Findings
from windesigner.files.importers.wind_frequencies import frequency_climate
from windesigner.files.reading.cells import lone_number, quoted
from windesigner.files.reading.sheet import Sheet
from windesigner.machine.site.atlas import WATER_ROUGHNESS_M, atlas_rose, whole_wind
from windesigner.model.site import AtlasSite
from windesigner.model.validation import build
from windesigner.text.message import msg, plural
from windesigner.text.quantities import Quantity as Q

_Row = tuple[int, list[float]]

_OPEN_FIELDS_M = 0.03
_MOST_LINES = 2000


def is_atlas(sheet: Sheet) -> bool:
    """Counts of roughnesses, heights and sectors, and then a line of each of the first two."""
    top = [values for _, values in _rows(sheet)[:4]]
    if len(top) < 4 or len(top[0]) != 3 or not all(1 <= n <= 72 and n % 1 == 0 for n in top[0]):
        return False
    return [len(top[1]), len(top[2])] == top[0][:2] and max(top[1]) <= 10 and top[0][2] >= 4


def is_observed_climate(sheet: Sheet) -> bool:
    """The place, the sectors with a factor and an offset, and then each sector's share."""
    top = [values for _, values in _rows(sheet)[:4]]
    if len(top) < 4 or len(top[0]) != 3 or len(top[1]) not in (3, 4):
        return False
    return top[1][0] == len(top[2]) == len(top[3]) - 1


def read_atlas(sheet: Sheet, findings: Findings) -> ClimateData:
    """For each roughness: the sectors' shares, then a line of A and one of k for each height."""
    findings.format = msg("Wind atlas")
    if not is_atlas(sheet):
        raise InputError(
            msg("line 2: an atlas gives its numbers of roughnesses, heights and sectors here")
        )
    (_, counts), (_, grounds), (_, heights), *rows = _rows(sheet, strict=True)
    sectors, stream = int(counts[2]), [value for _, values in rows for value in values]
    wanted = len(grounds) * (1 + 2 * len(heights)) * sectors
    if len(stream) != wanted:
        # Old atlases wrap their lines, so only the first line's width is known to be right.
        odd = next((line for line, values in rows if len(values) != len(rows[0][1])), rows[-1][0])
        raise InputError(
            msg(
                "line {line}: the atlas has {found} values where {announced} are announced",
                line=odd,
                found=len(stream),
                announced=wanted,
            )
        )
    blocks = np.reshape(stream, (len(grounds), -1, sectors)).tolist()
    levels = [
        {"roughness_length_m": ground, "height_m": height, "shares": block[0]}
        | {"scales_m_s": block[1 + 2 * place], "shapes": block[2 + 2 * place]}
        for ground, block in zip(grounds, blocks, strict=True)
        for place, height in enumerate(heights)
    ]
    site = build(AtlasSite, {"levels": levels}, "site")
    ground = min(grounds, key=lambda each: abs(each - _OPEN_FIELDS_M)) or WATER_ROUGHNESS_M
    findings.note(
        msg(
            "The mean shown is over a roughness of {roughness}. The site takes the atlas's wind at "
            "its own hub height and roughness, so set both on the Site tab.",
            roughness=Q.LENGTH.of(ground, "g"),
        )
    )
    wind = whole_wind(atlas_rose(site.levels, min(heights), ground))
    return ClimateData(site, wind.mean_m_s, min(heights))


def read_observed_climate(sheet: Sheet, findings: Findings) -> ClimateData:
    """Each row has the top of a class of speed, and its frequency within each sector."""
    (first, place), (second, setting), (_, shares), *rows = _rows(sheet, strict=True)
    for line, values in rows:
        if len(values) != len(shares) + 1 or min(values) < 0:
            raise InputError(
                plural(
                    "line {line}: it needs a speed and {count} frequency, not negative",
                    "line {line}: it needs a speed and {count} frequencies, none negative",
                    len(shares),
                    line=line,
                )
            )
    if not 0 < place[2] <= 500:
        raise InputError(
            msg(
                "line {line}: the height must be above the ground, and at most {highest}",
                line=first,
                highest=Q.LENGTH.of(500, "g"),
            )
        )
    if setting[1] <= 0 or setting[3:] not in ([], [0]) or min(shares) < 0:
        raise InputError(
            msg(
                "line {line}: only a table of frequencies with a factor above 0 is read",
                line=second,
            )
        )
    table = np.array([values for _, values in rows])
    sums = table[:, 1:].sum(axis=0)
    if np.any((sums > 0) & (sums < 950)) and np.all(np.abs(sums[sums > 0] - 1000) < 900):
        findings.note(
            msg("A sector's frequencies do not add up to 1000. The file may be cut short.")
        )
    times = table[:, 1:] / np.where(sums > 0, sums, 1) * shares
    directions = (setting[2] + 360 * np.arange(len(shares)) / len(shares)) % 360
    lines = [line for line, _ in rows]
    climate = frequency_climate(table[:, 0] * setting[1], times, lines, place[2], directions)
    findings.format = msg("WAsP wind climate")
    return climate


def _rows(sheet: Sheet, *, strict: bool = False) -> list[_Row]:
    """The numbers on each line from the first that starts with three. The title is skipped."""
    rows: list[_Row] = []
    if len(sheet.lines) > _MOST_LINES:
        return rows
    for index in range(len(sheet.lines) if strict else min(len(sheet.lines), 20)):
        text = re.split(r"[|!#]| [^\W\d]{2}", sheet.text(index))[0]
        values = [lone_number(word) for word in text.split()]
        is_sound = not any(map(math.isnan, values))
        if values and is_sound and (rows or len(values) == 3):
            rows.append((index + 1, values))
        elif rows and strict and not is_sound and re.match(r"[-\d.]", text):
            raise InputError(
                msg(
                    "line {line}: {text} is not a row of numbers", line=index + 1, text=quoted(text)
                )
            )
    return rows
