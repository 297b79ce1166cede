"""Whether the point in 2.300 is a decimal point or parts the thousands."""

from collections.abc import Sequence
from itertools import islice

from windesigner.errors import InputError
from windesigner.files.reading.cells import grouped_by_points, is_number, parse_number, quoted
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.units import Unit
from windesigner.text.message import msg

# Whole numbers this many times a number with a point lie nearer to its reading in thousands.
_HALF_WAY = 1000**0.5
# In these, a column that never passes 10 is not written to three decimals.
_SMALL_UNITS = ("rpm", "mm", "W")
_STRAYS = 2  # a total or a glitch may be written otherwise than the rest of a long column
_GAP_MARKS = (99, 999, 9999, 99999)


class DoubtfulMarkError(InputError):
    """A number that reads both ways. It is settled by the `stated_mark` of its sheet."""

    def __init__(self, line: int, cell: str) -> None:
        if "," in cell:
            self.doubt = msg(
                "{text} could have a decimal comma or a thousands separator. Write it with a "
                "decimal point, or without the separator.",
                text=quoted(cell),
            )
        else:
            self.doubt = msg(
                "{text} could have a decimal point or a thousands point. Write it without the "
                "point, or with another number of decimals.",
                text=quoted(cell),
            )
        self.line = line
        super().__init__(msg("line {line}: {reason}", line=line, reason=self.doubt))


def has_thousands_points(
    texts: Sequence[str], rows: Sequence[int], sheet: Sheet, unit: Unit | None
) -> bool:
    """Whether a column's points part its thousands; raises `DoubtfulMarkError` if that is open.

    A program that writes three decimals writes them for 900 too. So 900 beside 2.300 speaks for
    thousands, and any other decimal point in the file against them.
    """
    if unit and unit.dimension in ("speed", "angle"):
        return False
    others = (text for text in texts if "." in text and not grouped_by_points(text))
    if (strays := len(list(islice(filter(is_number, others), _STRAYS + 1)))) > _STRAYS:
        return False
    pointed = [text for text in texts if "." in text and grouped_by_points(text)]
    if strays and len(pointed) < 10 * strays:
        return False
    if not pointed or sheet.stated_mark or (sheet.decimal_mark == "," and not strays):
        return bool(pointed) and (sheet.stated_mark or sheet.decimal_mark) == ","
    if any(text.count(".") > 1 for text in pointed):
        return True
    sizes = [abs(parse_number(text)[0]) for text in set(pointed)]
    whole = [abs(parse_number(text)[0]) for text in texts if "." not in text and is_number(text)]
    whole = [each for each in whole if each not in _GAP_MARKS]
    if sum(each >= 1000 for each in whole) > min(_STRAYS, len(pointed) // 10):
        return False
    whole = [each for each in whole if each < 1000]
    top, unit = max(whole, default=0), unit or parse_number(pointed[0])[1]
    has_decimals = strays > 0 or "." in sheet.decimal_mark or sheet.separator == ","
    is_dwarfed = top > _HALF_WAY * min(sizes)
    is_clear = is_dwarfed and top >= max(100, *sizes) and 20 * len(whole) >= len(pointed)
    if is_clear and not has_decimals:
        return True
    is_too_small = unit is not None and unit.symbol in _SMALL_UNITS and max(sizes) < 10
    if is_clear or is_too_small or (is_dwarfed and not has_decimals):
        raise DoubtfulMarkError(rows[texts.index(pointed[0])] + 1, pointed[0])
    return False
