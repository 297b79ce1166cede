"""What one cell holds: a number in any common spelling, a date, a gap or words."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from windesigner.files.reading.units import Unit, find_unit
from windesigner.text.message import Text, msg

_SIGNS = str.maketrans("−–‐‑－＋．，\u00a0\u202f\u2009’", "-----+.,   '")
_NUMBER = re.compile(
    r"(?P<digits>[-+]?(?:\d{1,3}(?:[ ']\d{3})+(?!\d)|\d|[.,]\d)[\d.,]*+)"
    r"(?:[eEdD](?P<exponent>[-+]?\d{1,3}))?\s*+(?P<unit>.{0,20})"
)
# Inches as a carpenter writes them. A bare 3/4 is not taken, as it may be a date.
_MIXED_FRACTION = re.compile(r"(\d{1,3})[ -](\d{1,2})[/⁄](2|4|8|16|32|64)(?![\d/])(.*)")
_VULGAR = {ord(sign): " " + unicodedata.normalize("NFKC", sign) for sign in "¼½¾⅛⅜⅝⅞"}
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}
_GAP = re.compile(r"[-+]?(?:nan|inf|infinity)|n/?a|null|none|#[a-z/0]+[!?]?|\*{3,}", re.IGNORECASE)
# not translated: words that are looked for in users' files
WEEKDAY = r"(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6}|Mo|Di|Mi|Do|Fr|Sa|So)\.?,? "
DATE = re.compile(
    rf"(?:{WEEKDAY})?(?:\d{{1,4}}([-/.]) ?\d\d?\1 ?\d{{1,4}}"
    r"|\d{4}[年년] ?\d\d?[月월]|[A-Z][a-z]{2} +\d\d? \d\d:\d\d:\d\d(?: [A-Z]{3,4})? \d{4}"
    r"|\d{8}[:T ]\d\d"
    r"|\d{1,2}[-/. ]{1,2}[^\W\d]{3,9}[-/., ]{1,2}\d\d|[^\W\d]{3,9}\.? \d{1,2},? \d{4}"
    r"|(?:\d\d? \d\d? (?:19|20)\d\d|(?:19|20)\d\d \d\d? \d\d?)(?=,? +\d\d?:\d\d|$)"
    r"|\d\d \d\d \d\d(?= +\d\d?:\d\d))"
)
CLOCK = re.compile(r"\d{1,2}:\d\d")


class AmbiguousNumberError(ValueError):
    """A number such as 1,234, with nothing to tell a decimal comma from a group separator."""


def parse_number(cell: str, decimal_mark: str = ".") -> tuple[float, Unit | None]:
    """A cell's number and the unit written beside it; NaN if it holds anything else.

    `decimal_mark` is what the neighbouring cells use, or empty if they give no sign. It matters
    only for a number such as 1,234 or 1.234.
    """
    cell = cell.strip().translate(_SIGNS)
    if cell.endswith("-") and cell[-2:-1].isdigit():  # as accounts are printed
        cell = "-" + cell[:-1]
    mixed = _MIXED_FRACTION.fullmatch(cell.translate(_VULGAR).replace("  ", " "))
    if mixed and int(mixed[2]) < int(mixed[3]):
        cell, decimal_mark = f"{int(mixed[1]) + int(mixed[2]) / int(mixed[3])}{mixed[4]}", "."
    match = _NUMBER.fullmatch(cell)
    if not match:
        return math.nan, None
    unit = find_unit(match["unit"]) if match["unit"] else None
    # A capital O is a mistyped zero rather than a degree sign.
    if match["unit"] and (unit is None or unit.symbol == "-" or match["unit"] == "O"):
        return math.nan, None
    try:
        digits = _with_decimal_point(re.sub("[ ']", "", match["digits"]), decimal_mark)
        value = float(f"{digits}e{match['exponent'] or 0}")
    except AmbiguousNumberError:
        raise
    except ValueError:
        return math.nan, None
    return (value, unit) if math.isfinite(value) else (math.nan, None)


@lru_cache(maxsize=16384)
def lone_number(cell: str) -> float:
    """A number with no neighbours to go by: any comma in it is taken as the decimal mark."""
    return parse_number(cell, "," if "," in cell else ".")[0]


def _with_decimal_point(digits: str, decimal_mark: str) -> str:
    marks = [character for character in digits if character in ".,"]
    if not marks:
        return digits
    last = marks[-1]
    if _GROUPED[last].fullmatch(digits):
        if len(marks) > 1 or decimal_mark not in ("", last):
            return digits.replace(last, "")
        if last == "," and not decimal_mark:
            raise AmbiguousNumberError(digits)
    whole, _, fraction = digits.rpartition(last)
    if len(marks) > 1:
        if marks[0] == last or not _GROUPED[marks[0]].fullmatch(whole):
            raise ValueError(digits)
        whole = whole.replace(marks[0], "")
    return f"{whole}.{fraction}"


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks that these cells use where they can only be decimal marks."""
    found = set()
    for cell in cells:
        match = _NUMBER.fullmatch(cell.strip().translate(_SIGNS))
        if match and is_number(cell):
            mark = max(".,", key=match["digits"].rfind)
            if mark in match["digits"] and not _GROUPED[mark].fullmatch(match["digits"]):
                found.add(mark)
    return found


def grouped_by_points(cell: str) -> bool:
    """Whether a number could be written with points between its thousands, as 2.300 could."""
    match = _NUMBER.fullmatch(cell.strip().translate(_SIGNS))
    return bool(match and not match["exponent"] and _GROUPED["."].fullmatch(match["digits"]))


@lru_cache(maxsize=4096)
def is_number(cell: str) -> bool:
    return not math.isnan(parse_number(cell)[0])


@lru_cache(maxsize=4096)
def is_value(cell: str) -> bool:
    """Whether the cell belongs in a row of data: a number, a date, a time or a mark for a gap."""
    return is_number(cell) or bool(_GAP.fullmatch(cell) or DATE.match(cell) or CLOCK.match(cell))


def quoted(cell: Text) -> Text:
    """A cell, or the name of a column, as a message shows it."""
    if not isinstance(cell, str):
        return msg("“{name}”", name=cell)
    cell = cell.strip()
    return f"“{cell[:40]}…”" if len(cell) > 40 else f"“{cell}”"
