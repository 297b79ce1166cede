"""The cable's outside size, for passing it through the yaw cap and down the tower.

Flex is H07RN-F at its largest, and a single wire H07V-K. The sizes up to 25 mm² are recalled from
makers' tables, and those beyond are our estimates. SOOW and THHN of like section are about the
same or thinner. They are placeholders until the builder has measured the cable.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from windesigner.model.generator import BatteryLink, Generator

_SECTIONS_MM2 = (1.0, 2.5, 4, 6, 10, 16, 25)
_FLEX_MM = (11.0, 14, 16.2, 18, 24.2, 27.6, 33)
_SINGLE_MM = (2.8, 4.1, 4.8, 5.3, 6.8, 8.1, 10.2)
_GROWTH = 0.45  # of the diameter with the section, beyond the table
_THREE_IN_A_CIRCLE = 1 + 2 / math.sqrt(3)
_METAL_KG_M3 = {"copper": 8960.0, "aluminium": 2700.0}
_COVER_KG_M3 = 1400.0  # assumed
_ROOM = 1.15  # a hole's diameter over that of a cable that twists freely in it (ours)


@dataclass(frozen=True)
class Cable:
    """Three-core flex, or three single wires that are taped into a bundle."""

    section_mm2: float
    metal: str
    measured_m: float | None = None
    singles: bool = False

    @property
    def diameter_m(self) -> float:
        if self.measured_m:
            return self.measured_m
        beyond = math.pow(max(self.section_mm2 / _SECTIONS_MM2[-1], 1), _GROWTH)
        sizes = _SINGLE_MM if self.singles else _FLEX_MM
        size = beyond * float(np.interp(self.section_mm2, _SECTIONS_MM2, sizes)) / 1000
        return _THREE_IN_A_CIRCLE * size if self.singles else size

    @property
    def hole_m(self) -> float:
        """The least that passes it."""
        return _ROOM * self.diameter_m

    @property
    def mass_kg_m(self) -> float:
        metal = 3e-6 * self.section_mm2
        filled = (
            math.pi / 4 * self.diameter_m**2 * (3 / _THREE_IN_A_CIRCLE**2 if self.singles else 1)
        )
        return metal * _METAL_KG_M3[self.metal] + max(filled - metal, 0) * _COVER_KG_M3

    def through(self, bore_m: float) -> "Cable":
        """Flex if that passes, or else single wires."""
        return replace(
            self, singles=not self.measured_m and replace(self, singles=False).hole_m > bore_m
        )


def cable_of(spec: Generator | None) -> Cable | None:
    """None for a generator that is given without one."""
    if not isinstance(spec, BatteryLink) or not spec.cable_length_m:
        return None
    return Cable(spec.cable_section_mm2, spec.cable_metal, spec.cable_diameter_m)
