"""Columns of dates and times, read by their distinct values so that years of rows are quick."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np
from numpy.typing import NDArray

from windesigner.files.reading.cells import WEEKDAY
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

DAY_FIRST, MONTH_FIRST, YEAR_FIRST = "day_first", "month_first", "year_first"
ORDER_WORDS = {
    DAY_FIRST: msg("Day, month, year"),
    MONTH_FIRST: msg("Month, day, year"),
    YEAR_FIRST: msg("Year, month, day"),
}
DAY_S = 86400.0

_ORDERS = {DAY_FIRST: (2, 1, 0), MONTH_FIRST: (2, 0, 1), YEAR_FIRST: (0, 1, 2)}
_MONTHS = (
    "jan|ene|gen",
    "f[eé][bv]",
    "m[aä]r|mrt|mrz",
    "a[pbv]r",
    "ma[yig]|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|ago|ao[uû]",
    "se[pt]",
    "o[ckut]t",
    "nov",
    "d[eéi][cz]",
)
_CLOCK = re.compile(
    r"[T\s]*(\d{1,2})(?:[:.h]?(\d\d))?(?::?(\d\d(?:[.,]\d+)?))?\s*(?:([ap])(?:\.?m\.?|\b))?\s*"
    r"(?:[a-z]{1,4})?\s*(?:([-+])(\d\d?):?(\d\d)?)?\s*",
    re.IGNORECASE,
)
_MONTH_AND_YEAR = re.compile(
    r"\d{4}[-/M](\d\d?)|(\d\d?)[-/]\d{4}"
    r"|([^\W\d]{3,9})[-/.,' ]{0,3}(?:\d\d){1,2}|(?:\d\d){1,2}[-/ ]([^\W\d]{3,9})\.?"
)
# Rarer ways to write a stamp, and what makes a usual one of each.
_RESPELLINGS = [
    (re.compile(pattern), usual)
    for pattern, usual in (
        (rf"^\s*{WEEKDAY}| \([^()]*\)\s*$", ""),
        (r"(?<=\d)[年月日년월일]", " "),
        (r"(?<= )(\d\d?)[h.](\d\d)\s*$", r"\1:\2"),
        (r"( \d\d:\d\d:\d\d)(?: [A-Z]{3,4})?( \d{4})\s*$", r"\2\1"),
    )
]
_AS_ZEROS = str.maketrans("123456789", "0" * 9)
_ISO_SHAPE = re.compile(r"0000-00-00([T ]00:00(:00(\.0{1,9})?)?Z?)?")
_CHUNK_ROWS = 20_000
_EPOCH = date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH_DAYS = 25569
_YEARS = range(1850, 2200)


def from_iso(stamps: Sequence[str]) -> Floats | None:
    """Seconds since 1970, several times faster, if every stamp is plain year-month-day."""
    pieces = []
    for start in range(0, len(stamps), _CHUNK_ROWS):
        chunk = stamps[start : start + _CHUNK_ROWS]
        shapes = set("\n".join(chunk).translate(_AS_ZEROS).split("\n"))
        if not all(map(_ISO_SHAPE.fullmatch, shapes)):
            return None
        try:
            if any(shape.endswith("Z") for shape in shapes):
                chunk = [stamp.removesuffix("Z") for stamp in chunk]
            pieces.append(np.array(chunk, dtype="datetime64[ms]"))
        except ValueError:
            return None
    times = np.concatenate(pieces)
    years = np.array([times.min(), times.max()]).astype("datetime64[Y]").astype(int) + 1970
    return times.astype(np.int64) / 1000 if all(int(year) in _YEARS for year in years) else None


def split_stamps(stamps: Sequence[str]) -> tuple[list[str], list[str]]:
    """Each stamp as its date and its time of day, which is empty if there is none."""
    for pattern, usual in _RESPELLINGS:
        if pattern.search(stamps[len(stamps) // 2]):
            stamps = [pattern.sub(usual, stamp) for stamp in stamps]
    if re.match(r"\s*\d{8}[:T ]", stamps[len(stamps) // 2]):
        bare = [stamp.strip() for stamp in stamps]
        return [stamp[:8] for stamp in bare], [stamp[9:] for stamp in bare]
    cuts = [colon - 2 if (colon := stamp.find(":")) > 1 else len(stamp) for stamp in stamps]
    dates = [stamp[:cut] for stamp, cut in zip(stamps, cuts, strict=True)]
    return dates, [stamp[cut:] for stamp, cut in zip(stamps, cuts, strict=True)]


def date_readings(dates: Sequence[str]) -> dict[str, Floats]:
    """Seconds since 1970 under each order of day, month and year that reads the most dates."""
    distinct, places = _distinct(dates)
    readings = {
        order: np.array([_date_s(text, order) for text in distinct])[places] for order in _ORDERS
    }
    counts = {order: np.count_nonzero(~np.isnan(read)) for order, read in readings.items()}
    best: dict[str, Floats] = {}
    for order, read in readings.items():
        is_new = not any(np.array_equal(read, other, equal_nan=True) for other in best.values())
        if counts[order] == max(counts.values()) and is_new:
            best[order] = read
    return best


def clock_seconds(clocks: Sequence[str]) -> Floats:
    """Seconds since midnight, all at the first row's offset from UTC; 24:00 is allowed."""
    distinct, places = _distinct(clocks)
    read: Floats = np.array([_clock_s(text) for text in distinct])[places]
    seconds, offsets = read[:, 0], read[:, 1]
    return seconds - offsets + float(offsets[0])


def from_parts(year: Floats, month: Floats, day: Floats) -> Floats:
    """Seconds since 1970 from separate columns. With month 1, `day` may be the day of the year."""
    year = np.where(year < 100, year + np.where(year < 70, 2000, 1900), year)
    is_valid = (year >= _YEARS.start) & (year < _YEARS.stop) & (month >= 1) & (month <= 12)
    months = np.where(is_valid, (year - 1970) * 12 + month - 1, 0).astype(np.int64)
    first = months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)
    return np.where(is_valid & (day >= 1) & (day <= 366), (first + day - 1) * DAY_S, np.nan)


def from_numbers(stamps: Floats) -> Floats:
    """Seconds since 1970 from YYYYMMDD[HH[MM]], Unix time or a spreadsheet's serial days."""
    stamps = np.where((stamps > 0) & (stamps < 1e19), stamps, np.nan)
    if np.isnan(stamps).all():
        return stamps
    middle = float(np.nanmedian(stamps))
    for clock_digits in (0, 2, 4, 6):
        day, clock = np.divmod(stamps, 10.0**clock_digits)
        if 1900_00_00 < middle / 10**clock_digits < 2100_00_00:
            clock = clock * 10.0 ** (6 - clock_digits)
            seconds = clock // 10000 * 3600 + clock // 100 % 100 * 60 + clock % 100
            return from_parts(day // 10000, day // 100 % 100, day % 100) + seconds
    for low, high, seconds in (
        (2e4, 7e4, ((stamps - _SPREADSHEET_EPOCH_DAYS) * DAY_S).round()),
        (3e8, 4e9, stamps),
        (3e11, 4e12, stamps / 1000),
        (3e14, 4e15, stamps / 1e6),
        (3e17, 4e18, stamps / 1e9),
    ):
        if low < middle < high:
            return np.where((stamps > low) & (stamps < high), seconds, np.nan)
    return np.full_like(stamps, np.nan)


def month_number(text: str) -> int | None:
    """From 1 to 12, if the text is one word that names a month."""
    word = text.strip(". ").casefold()
    named = (number for number, name in enumerate(_MONTHS, 1) if re.match(name, word))
    return next(named, None) if word.isalpha() and len(word) <= 10 else None


def month_of_year(text: str) -> int | None:
    """From 1 to 12, if the text names a month, with or without a year: Jan, Jan-24, 2024-01."""
    match = _MONTH_AND_YEAR.fullmatch(text.strip())
    month = next(filter(None, match.groups())) if match else text
    number = int(month) if match and month.isdecimal() else month_number(month)
    return number if number and number <= 12 else None


def _distinct(texts: Sequence[str]) -> tuple[list[str], NDArray[np.intp]]:
    """The different texts, and each text's place among them."""
    places = {text: place for place, text in enumerate(set(texts))}
    return list(places), np.fromiter(map(places.__getitem__, texts), np.intp, len(texts))


def _date_s(text: str, order: str) -> float:
    text = text.strip().rstrip("T ,").casefold()
    parts = re.findall(r"\d{1,8}|[^\W\d]+", text[:40])
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) != 3:
        return np.nan
    if len(parts[0]) == 4 and parts[0].isdecimal():
        order = YEAR_FIRST
    elif parts[0].isalpha():
        order = MONTH_FIRST
    elif parts[1].isalpha() or "." in text:  # dots are used only where the day comes first
        order = DAY_FIRST
    year, month, day = (parts[place] for place in _ORDERS[order])
    try:
        full_year = int(year) + (0 if len(year) > 2 else 2000 if int(year) < 70 else 1900)
        ordinal = date(full_year, month_number(month) or int(month), int(day)).toordinal()
    except ValueError:
        return np.nan
    return (ordinal - _EPOCH) * DAY_S if full_year in _YEARS else np.nan


def _clock_s(text: str) -> tuple[float, float]:
    """The seconds since midnight, and the offset from UTC in seconds."""
    if not text.strip():
        return 0.0, 0.0
    match = _CLOCK.fullmatch(text[:40])
    if not match:
        return np.nan, 0.0
    hour, minute = int(match[1]), int(match[2] or 0)
    if match[4]:
        hour = hour % 12 + (12 if match[4] in "pP" else 0)
    if hour > 24 or minute > 59:
        return np.nan, 0.0
    offset = int(match[6] or 0) * 3600 + int(match[7] or 0) * 60
    second = float((match[3] or "0").replace(",", "."))
    return hour * 3600 + minute * 60 + second, -offset if match[5] == "-" else offset
