"""The wire that a coil is wound with."""

import math
from dataclasses import dataclass

from windesigner.model.alternator import WIRES

STIFFEST_WIRE_M = 0.0017


@dataclass(frozen=True)
class Wire:
    diameter_m: float
    in_hand: int

    @property
    def section_m2(self) -> float:
        return self.in_hand * math.pi * self.diameter_m**2 / 4

    @property
    def stock_name(self) -> str:
        """As it is sold, or empty for a size that is in neither series."""
        sizes = (WIRES["metric"] | WIRES["awg"]).items()
        gap, name = min((abs(size / self.diameter_m - 1), name) for size, name in sizes)
        return name if gap < 0.002 else ""

    @property
    def strand_name(self) -> str:
        """As it is sold, whatever the reader's units: "1.4 mm" or "AWG 15"."""
        return self.stock_name or f"{1000 * self.diameter_m:.3g} mm"  # not translated: a trade size

    @property
    def name(self) -> str:
        """With all its strands: "2 × 1.4 mm"."""
        return f"{self.in_hand} × {self.strand_name}" if self.in_hand > 1 else self.strand_name


def stock_wire(section_m2: float, standard: str, in_hand: int | None = None) -> Wire:
    """The thickest stock wire within a section, in as few strands as can be wound by hand."""
    strands = in_hand or min(math.ceil(section_m2 / Wire(1.03 * STIFFEST_WIRE_M, 1).section_m2), 40)
    sizes = [size for size in WIRES[standard] if in_hand or size <= STIFFEST_WIRE_M]
    fitting = (size for size in sizes if Wire(size, strands).section_m2 <= section_m2 * (1 + 1e-9))
    return Wire(max(fitting, default=sizes[0]), strands)
