"""Numbers as a workshop writes them: significant digits, fractions of an inch and wire gauges."""

import math
import re
from decimal import Decimal
from fractions import Fraction

NO_VALUE = "–"


def significant(value: float, digits: int) -> str:
    """A number in plain notation. Digits before the point are never rounded away."""
    if not math.isfinite(value):
        return NO_VALUE
    if abs(value) < 1e-12:
        return "0"
    if abs(value) >= 10**digits:
        return f"{value:.0f}"
    return f"{Decimal(f'{value:.{digits}g}'):f}"


def inch_fraction(inches: float) -> str:
    """To the nearest sixty-fourth, which is within 0.2 mm: "1 3/8"."""
    whole, part = divmod(Fraction(round(64 * abs(inches)), 64), 1)
    text = f"{whole} {part}" if whole and part else str(whole or part)
    return f"-{text}" if inches < 0 and text != "0" else text


def inches_text(inches: float) -> str:
    """Below a quarter inch a sixty-fourth is too coarse, so thousandths stand in for it."""
    if not math.isfinite(inches):
        return NO_VALUE
    missed = abs(inches - round(64 * inches) / 64)
    if abs(inches) >= 0.25 or missed <= 0.004 * abs(inches):
        return inch_fraction(inches)
    return f"{inches:.3f}" if abs(inches) >= 0.01 else significant(inches, 2)


def gauge_area_mm2(gauge: float) -> float:
    """The copper in a wire of an American gauge. 1/0 is gauge 0, and 4/0 is −3."""
    return round(math.pi / 4 * (0.127 * math.pow(92, (36 - gauge) / 39)) ** 2, 5)


def typed_gauge(text: str) -> float | None:
    """The area in mm² of "12 AWG" or "2/0 AWG"; None for any other text."""
    found = re.fullmatch(r"\s*(?:([1-4])/0|(\d\d?))\s*AWG\s*", text, re.IGNORECASE)
    if found is None:
        return None
    return gauge_area_mm2(1 - int(found[1]) if found[1] else int(found[2]))


def nearest_gauge(area_mm2: float) -> str | None:
    """Such as "12 AWG"; None beyond the ends of the gauges."""
    if not gauge_area_mm2(40.5) < area_mm2 < gauge_area_mm2(-3.5):
        return None
    gauge = min(range(-3, 41), key=lambda each: abs(math.log(gauge_area_mm2(each) / area_mm2)))
    return f"{gauge} AWG" if gauge > 0 else f"{1 - gauge}/0 AWG"


def exact_gauge(area_mm2: float) -> str | None:
    """The gauge that has this area, if one has."""
    name = nearest_gauge(area_mm2)
    gauged_mm2 = typed_gauge(name) if name else None
    return name if gauged_mm2 and math.isclose(gauged_mm2, area_mm2, rel_tol=0.005) else None
