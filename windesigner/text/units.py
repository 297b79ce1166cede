"""Turns stored values and messages into the reader's units and language."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeVar, assert_never

from windesigner.text.languages import ENGLISH, translated
from windesigner.text.message import Joined, Joint, Message, MidSentence, Template, Text, msg
from windesigner.text.numbers import (
    NO_VALUE,
    exact_gauge,
    inch_fraction,
    inches_text,
    nearest_gauge,
    significant,
)
from windesigner.text.quantities import Amount, Precision
from windesigner.text.quantities import Quantity as Q

if TYPE_CHECKING:  # `--help` and an error need no NumPy
    import numpy as np
    from numpy.typing import NDArray

Values = TypeVar("Values", float, "NDArray[np.float64]")

# The displayed unit, and how many stored units make one of it.
_METRIC: dict[Q, tuple[str, float]] = {
    Q.NUMBER: ("", 1),
    Q.COUNT: ("", 1),
    Q.FRACTION: ("%", 0.01),
    Q.REYNOLDS: ("", 1),
    Q.SIZE: ("mm", 0.001),
    Q.LENGTH: ("m", 1),
    Q.AREA: ("m²", 1),
    Q.WIRE_AREA: ("mm²", 1),
    Q.ANGLE: ("°", 1),
    Q.SPEED: ("m/s", 1),
    Q.RPM: ("rpm", 1),
    Q.POWER: ("W", 1),
    Q.ENERGY: ("kWh", 1),
    Q.FORCE: ("N", 1),
    Q.FORCE_PER_LENGTH: ("N/m", 1),
    Q.MOMENT: ("Nm", 1),
    Q.PRESSURE: ("Pa", 1),
    Q.MASS: ("kg", 1),
    Q.SMALL_MASS: ("g", 0.001),
    Q.DENSITY: ("kg/m³", 1),
    Q.VISCOSITY: ("mm²/s", 1e-6),
    Q.VOLTAGE: ("V", 1),
    Q.VOLTS_PER_RPM: ("V/rpm", 1),
    Q.CURRENT: ("A", 1),
    Q.RESISTANCE: ("Ω", 1),
    Q.TEMPERATURE: ("°C", 1),
    Q.HOURS: ("h", 1),
    Q.SECONDS: ("s", 1),
    Q.FREQUENCY: ("Hz", 1),
    Q.TURNING_RATE: ("°/s", 1),
    Q.INERTIA: ("kg·m²", 1),
    Q.WORK: ("J", 1),
    Q.STRESS: ("MPa", 1),
    Q.INDUCTANCE: ("mH", 0.001),
    Q.FLUX_DENSITY: ("T", 1),
    Q.CHARGE: ("Ah", 1),
}
_POUND_FORCE_N, _POUND_KG = 4.4482216152605, 0.45359237
_INCH: dict[Q, tuple[str, float]] = {
    Q.SIZE: ("in", 0.0254),
    Q.LENGTH: ("ft", 0.3048),
    Q.AREA: ("ft²", 0.3048**2),
    Q.SPEED: ("ft/s", 0.3048),
    Q.FORCE: ("lbf", _POUND_FORCE_N),
    Q.FORCE_PER_LENGTH: ("lbf/ft", _POUND_FORCE_N / 0.3048),
    Q.MOMENT: ("lbf·ft", _POUND_FORCE_N * 0.3048),
    Q.MASS: ("lb", _POUND_KG),
    Q.SMALL_MASS: ("oz", _POUND_KG / 16),
    Q.DENSITY: ("lb/ft³", _POUND_KG / 0.3048**3),
    Q.PRESSURE: ("lbf/ft²", _POUND_FORCE_N / 0.3048**2),
    Q.STRESS: ("ksi", _POUND_FORCE_N / 25.4**2 * 1000),
    Q.INERTIA: ("lb·ft²", _POUND_KG * 0.3048**2),
    Q.WORK: ("ft·lbf", _POUND_FORCE_N * 0.3048),
}
WIND_UNITS = {"m/s": 1.0, "km/h": 1 / 3.6, "mph": 0.44704}


@dataclass(frozen=True)
class Units:
    """The reader's choice of units and language."""

    system: Literal["metric", "inch"] = "metric"
    wind: str = "m/s"
    decimal_mark: str = "."  # in CSV files and copied tables
    language: str = ENGLISH

    def say(self, text: Text) -> str:
        """A message in this language and these units. A plain string stays as it is."""
        match text:
            case Template():
                fields = {
                    name: self.say(value) if isinstance(value, Message) else value
                    for name, value in text.fields
                }
                return translated(text, self.language).format_map(fields)
            case Amount():
                return self._amount(text)
            case Joined():
                return self._joined([self.say(part) for part in text.parts], text.joint)
            case MidSentence():
                name = self.say(text.name)
                return name[:1].lower() + name[1:] if name[1:2].islower() else name
        assert isinstance(text, str), text
        return text

    def _joined(self, parts: list[str], joint: Joint) -> str:
        *others, last = parts
        match joint:
            case "space":
                return " ".join(parts)
            case "line":
                return "\n".join(parts)
            case "comma":
                return ", ".join(parts)
            case "and":
                return self.say(msg("{others} and {last}", others=", ".join(others), last=last))
            case "or":
                return self.say(msg("{others} or {last}", others=", ".join(others), last=last))
        assert_never(joint)

    def _amount(self, amount: Amount) -> str:
        quantity, values = amount.quantity, amount.values
        if not values:
            return self.unit(quantity)
        gauged = self.system == "inch" and quantity is Q.WIRE_AREA
        if gauged and amount.with_unit and len(values) == 1:
            return self._wire(values[0])
        numbers = " × ".join(self._rounded(each, quantity, amount.precision) for each in values)
        unit = self.unit(quantity)
        if numbers == NO_VALUE or not (unit and amount.with_unit):
            return numbers
        return numbers + unit if unit in ("°", "°/s") else f"{numbers} {unit}"

    def _rounded(self, value: float, quantity: Q, precision: Precision) -> str:
        if isinstance(precision, int):
            return self.figure(value, quantity, precision)
        if not math.isfinite(value):
            return NO_VALUE
        if precision in ("cut", "gauged") and quantity is Q.SIZE and self.system == "inch":
            inches = self.shown(value, quantity)
            return inch_fraction(round(16 * inches) / 16) if precision == "cut" else f"{inches:.3f}"
        if precision == "cut" or precision == "gauged":
            return self._rounded(value, quantity, ".0f" if precision == "cut" else 4)
        shown = METRIC.shown(value, quantity)
        metric = significant(shown, 6) if precision == "g" else format(shown, f"z{precision}")
        if self._entry(quantity) == METRIC._entry(quantity):
            return metric
        digits = len(metric.replace(".", "").strip("-0"))  # say as much as the metric figure does
        return self.figure(value, quantity, max(3, digits))

    def _wire(self, area_mm2: float) -> str:
        """By its gauge if it has one, and else with the gauge that is nearest."""
        metric = METRIC.text(area_mm2, Q.WIRE_AREA)
        if (gauge := nearest_gauge(area_mm2)) is None:
            return metric
        near = msg("{area} (about {gauge})", area=metric, gauge=gauge)
        return exact_gauge(area_mm2) or self.say(near)

    def _entry(self, quantity: Q) -> tuple[str, float]:
        if quantity is Q.WIND_SPEED:
            return self.wind, WIND_UNITS[self.wind]
        if self.system == "inch" and quantity in _INCH:
            return _INCH[quantity]
        return _METRIC[quantity]

    def unit(self, quantity: Q) -> str:
        """The symbol of the displayed unit; empty for a pure number."""
        return self._entry(quantity)[0]

    def shown(self, value: Values, quantity: Q) -> Values:
        """A stored value in the displayed unit."""
        return value / self._entry(quantity)[1]

    def stored(self, value: float, quantity: Q) -> float:
        """A displayed value in the stored unit, free of conversion noise in the last digits."""
        return float(f"{value * self._entry(quantity)[1]:.14g}")

    def heading(self, label: Text, quantity: Q | None) -> str:
        """A label with its unit: "Chord c (mm)"."""
        label, unit = self.say(label), self.unit(quantity) if quantity else ""
        return f"{label} ({unit})" if unit else label

    def number(self, value: float, quantity: Q, digits: int = 4) -> str:
        """A stored value as displayed, to so many significant digits, without its unit."""
        return significant(self.shown(float(value), quantity), digits)

    def figure(self, value: float, quantity: Q, digits: int = 4) -> str:
        """As `number`, but for reading: inches are in the fractions of a rule."""
        if self.system == "inch" and quantity is Q.SIZE:
            return inches_text(self.shown(float(value), quantity))
        return self.number(value, quantity, digits)

    def entry(self, value: float, quantity: Q) -> str:
        """A stored value for a box that it is edited in: a fraction only where that is exact."""
        shown = self.shown(float(value), quantity)
        if self.system == "inch" and quantity is Q.SIZE:
            exact = abs(64 * shown - round(64 * shown)) < 1e-4 and abs(shown) > 0.01
            return inch_fraction(shown) if exact else significant(shown, 3 if abs(shown) < 1 else 5)
        if self.system == "inch" and quantity is Q.WIRE_AREA and (gauge := exact_gauge(value)):
            return gauge
        return significant(shown, 6 if self._entry(quantity) == METRIC._entry(quantity) else 4)

    def fixed(self, value: float, quantity: Q, decimals: int) -> str:
        """A cell of a column that has so many places in metric units."""
        if self.system == "inch" and quantity is Q.SIZE and decimals <= 1:
            return self.figure(value, quantity)
        # A coarser unit needs more places to say as much.
        coarser = METRIC.shown(1.0, quantity) / self.shown(1.0, quantity)
        places = decimals + max(0, math.ceil(math.log10(coarser)))
        return f"{self.shown(float(value), quantity):z.{places}f}"

    def text(self, value: float, quantity: Q, digits: int = 4) -> str:
        """A stored value as displayed, with its unit: "165 mm"."""
        return self._amount(quantity.of(value, digits))


METRIC = Units()


def english(text: Text) -> str:
    """In English and metric units, as JSON, the command line and exceptions have it."""
    return METRIC.say(text)
