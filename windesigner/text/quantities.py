"""The kinds of number in a design, and amounts of them as fields of a message."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal

from windesigner.text.message import Message

# Significant digits; or "g", as it was typed; or so many places in metric units, such as ".1f".
# Of a size, "cut" is to a millimetre or a sixteenth, and "gauged" has inches in thousandths.
Precision = int | Literal["cut", "gauged", "g", ".0f", ".1f", ".2f", ".3f", ".4f"]


class Quantity(Enum):
    """What a number measures. `text.units` has the stored and the displayed unit of each."""

    NUMBER = auto()
    COUNT = auto()
    FRACTION = auto()  # shown in per cent
    REYNOLDS = auto()
    SIZE = auto()  # metres on the workbench: shown in mm or inches
    LENGTH = auto()  # metres in the field: shown in m or feet
    AREA = auto()
    WIRE_AREA = auto()  # mm²
    ANGLE = auto()  # degrees
    WIND_SPEED = auto()
    SPEED = auto()
    RPM = auto()
    POWER = auto()
    ENERGY = auto()  # kWh
    FORCE = auto()
    FORCE_PER_LENGTH = auto()
    MOMENT = auto()
    PRESSURE = auto()
    MASS = auto()
    SMALL_MASS = auto()  # kg: shown in g or ounces
    DENSITY = auto()
    VISCOSITY = auto()
    VOLTAGE = auto()
    VOLTS_PER_RPM = auto()
    CURRENT = auto()
    RESISTANCE = auto()
    TEMPERATURE = auto()  # °C
    HOURS = auto()
    SECONDS = auto()
    FREQUENCY = auto()
    TURNING_RATE = auto()  # degrees a second
    INERTIA = auto()
    WORK = auto()  # joules
    STRESS = auto()  # MPa
    INDUCTANCE = auto()
    FLUX_DENSITY = auto()
    CHARGE = auto()  # Ah

    def of(self, value: float, precision: Precision = 4) -> "Amount":
        """A stored value with its unit: "165 mm"."""
        return Amount(self, (float(value),), precision)

    def by(self, *values: float, precision: Precision = 4) -> "Amount":
        """The sizes of one thing: "833 × 250 × 2 mm"."""
        return Amount(self, tuple(map(float, values)), precision)

    def bare(self, value: float, precision: Precision = 4) -> "Amount":
        """Without its unit, for the first of a range: the 3 of "3 to 5 mm"."""
        return Amount(self, (float(value),), precision, with_unit=False)

    @property
    def symbol(self) -> "Amount":
        """The displayed unit alone."""
        return Amount(self, ())


@dataclass(frozen=True)
class Amount(Message):
    """Values in the stored unit, which are converted only when they are painted."""

    quantity: Quantity
    values: tuple[float, ...]
    precision: Precision = 4
    with_unit: bool = True
