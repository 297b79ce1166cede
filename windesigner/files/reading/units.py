"""The units that people write in headings and beside numbers."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from windesigner.text.message import Text, msg


@dataclass(frozen=True)
class Unit:
    """A unit, and the factor that takes it to the unit in which a project holds its dimension."""

    symbol: str
    dimension: str
    factor: float

    @property
    def name(self) -> Text:
        """For the reader: its symbol, unless that is a word."""
        return _WORDS.get(self.symbol, self.symbol)


_WORDS = {"degrees": msg("degrees"), "radians": msg("radians"), "knots": msg("knots")}
# Symbol, dimension, factor, and other spellings in lower case without spaces.
# not translated: words that are looked for in users' files
_UNITS = (
    ("m", "length", 1.0, "meter meters metre metres"),
    ("cm", "length", 0.01, "centimeters centimetres"),
    ("mm", "length", 0.001, "millimeters millimetres"),
    ("in", "length", 0.0254, 'inch inches "'),
    ("ft", "length", 0.3048, "foot feet"),
    (
        "m/s",
        "speed",
        1.0,
        "ms mps m/sec ms-1 ms^-1 ms**-1 m*s-1 m·s-1 meters/second metres/second meter/second "
        "metre/second meters/sec metres/sec meterspersecond metrespersecond м/с",
    ),
    (
        "km/h",
        "speed",
        1 / 3.6,
        "kmh kph kmph km/hr kmh-1 km/hour kilometers/hour kilometres/hour kilometersperhour "
        "kilometresperhour км/ч",
    ),
    ("mph", "speed", 0.44704, "mp/h mi/h mi/hr miles/hour miles/hr milesperhour"),
    ("knots", "speed", 1852 / 3600, "kn kt kts knot sknt"),
    ("ft/s", "speed", 0.3048, "fps ft/sec feet/second"),
    ("0.1 m/s", "speed", 0.1, "0,1m/s 1/10m/s dm/s"),
    ("cm/s", "speed", 0.01, ""),
    ("degrees", "angle", 1.0, "° o deg degs degree grad grados degrés"),
    ("radians", "angle", 180 / math.pi, "rad radian"),
    ("rpm", "rotation", 1.0, "1/min /min min-1 r/min rev/min u/min tr/min"),
    ("rev/s", "rotation", 60.0, "rps r/s"),
    ("rad/s", "rotation", 30 / math.pi, ""),
    ("V", "voltage", 1.0, "volt volts vdc vac vrms"),
    ("mV", "voltage", 0.001, ""),
    ("W", "power", 1.0, "watt watts"),
    ("kW", "power", 1000.0, "kilowatts"),
    ("A", "current", 1.0, "amp amps amperes"),
    ("mA", "current", 0.001, ""),
    ("N·m", "torque", 1.0, "nm n*m n-m newtonmetres newtonmeters"),
    ("N·cm", "torque", 0.01, "ncm n*cm n-cm"),
    ("kgf·m", "torque", 9.80665, "kgfm kgm kg·m kg*m kg-m kgf-m"),
    ("kgf·cm", "torque", 0.0980665, "kgfcm kgcm kg·cm kg*cm kg-cm kgf-cm"),
    (
        "lbf·ft",
        "torque",
        1.355818,
        "lbfft lbft ftlb ftlbf ftlbs lb-ft lbf-ft ft-lb ft-lbf ft-lbs ft·lb ft·lbf lb·ft",
    ),
    (
        "lbf·in",
        "torque",
        0.1129848,
        "lbfin lbin inlb inlbf lb-in lbf-in in-lb in-lbf in·lb in·lbf lb·in",
    ),
    ("%", "fraction", 0.01, "percent pct %c %chord"),
    ("-", "fraction", 1.0, "-- – — ‐ ‑"),
)
_BY_SPELLING = {
    spelling: Unit(symbol, dimension, factor)
    for symbol, dimension, factor, others in _UNITS
    for spelling in (symbol.lower().replace(" ", ""), *others.split())
}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """The unit that the whole of `text` spells, with or without brackets."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("−", "-").strip()
    plain = re.sub(r"^in\s+|\s+", "", plain.strip("()[]{} "))
    return _BY_SPELLING.get(plain) or _BY_SPELLING.get(plain.replace(".", ""))


def units_of(dimension: str) -> dict[str, Unit]:
    """The units of one dimension by symbol, the commonest first."""
    return {unit.symbol: unit for unit in _BY_SPELLING.values() if unit.dimension == dimension}


def unit_names(*symbols: str) -> dict[str, Text]:
    """Units to choose from: what the reader sees, by symbol."""
    return {symbol: _WORDS.get(symbol, symbol) for symbol in symbols}
