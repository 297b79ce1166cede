"""The sizes of metric coarse and UNC bolts, nuts and washers.

The tables are recalled, and were not checked against the standards: ISO 4017, 4032 and 7089, and
ASME B18.2.1, B18.2.2 and B18.21.1 (narrow washers). Older DIN spanners for M10, M12 and M14 are a
millimetre larger, and a locking nut is about a quarter higher. Shops differ in their lengths.
"""

import math
from dataclasses import dataclass

from windesigner.machine.members import bolt_name
from windesigner.model.stock import INCH_M, INCH_STOCK, METRIC_STOCK
from windesigner.model.strength import BOLT_YIELD_MPA

# Diameter, pitch, across flats, nut, head, and the washer's bore, outside and thickness, in mm.
_METRIC = (
    (3, 0.5, 5.5, 2.4, 2, 3.2, 7, 0.5),
    (4, 0.7, 7, 3.2, 2.8, 4.3, 9, 0.8),
    (5, 0.8, 8, 4.7, 3.5, 5.3, 10, 1),
    (6, 1, 10, 5.2, 4, 6.4, 12, 1.6),
    (8, 1.25, 13, 6.8, 5.3, 8.4, 16, 1.6),
    (10, 1.5, 16, 8.4, 6.4, 10.5, 20, 2),
    (12, 1.75, 18, 10.8, 7.5, 13, 24, 2.5),
    (14, 2, 21, 12.8, 8.8, 15, 28, 2.5),
    (16, 2, 24, 14.8, 10, 17, 30, 3),
    (18, 2.5, 27, 15.8, 11.5, 19, 34, 3),
    (20, 2.5, 30, 18, 12.5, 21, 37, 3),
    (24, 3, 36, 21.5, 15, 25, 44, 4),
    (30, 3.5, 46, 25.6, 18.7, 31, 56, 4),
    (36, 4, 55, 31, 22.5, 37, 66, 5),
)
# The same in inches. The first two are sold as No. 5 and No. 10.
_UNC = (
    (1 / 8, 1 / 40, 5 / 16, 7 / 64, 5 / 64, 0.141, 0.281, 0.04),
    (3 / 16, 1 / 24, 3 / 8, 1 / 8, 1 / 8, 0.219, 0.5, 0.049),
    (1 / 4, 1 / 20, 7 / 16, 7 / 32, 5 / 32, 0.281, 0.625, 0.065),
    (5 / 16, 1 / 18, 1 / 2, 17 / 64, 13 / 64, 0.344, 0.688, 0.065),
    (3 / 8, 1 / 16, 9 / 16, 21 / 64, 15 / 64, 0.406, 0.812, 0.065),
    (1 / 2, 1 / 13, 3 / 4, 7 / 16, 5 / 16, 0.531, 1.062, 0.095),
    (5 / 8, 1 / 11, 15 / 16, 35 / 64, 25 / 64, 0.656, 1.312, 0.095),
    (3 / 4, 1 / 10, 9 / 8, 41 / 64, 15 / 32, 0.812, 1.469, 0.134),
    (7 / 8, 1 / 9, 21 / 16, 3 / 4, 35 / 64, 0.938, 1.75, 0.134),
    (1, 1 / 8, 3 / 2, 55 / 64, 39 / 64, 1.062, 2, 0.134),
    (5 / 4, 1 / 7, 15 / 8, 17 / 16, 25 / 32, 1.375, 2.5, 0.165),
    (3 / 2, 1 / 6, 9 / 4, 41 / 32, 15 / 16, 1.625, 3, 0.165),
)
_LENGTHS_MM = (8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 301, 20))
_LENGTHS_IN = (*(n / 4 for n in range(2, 12)), *(n / 2 for n in range(6, 16)), *range(8, 13))
_LONGEST = 20  # diameters, of a bolt that a shop is likely to have
# What is sold in inches for each of the project's grades, and its yield stress in ksi up to a
# diameter in inches and beyond it. A307 sets none: 36 is that of its usual steel.
_INCH_GRADES = {
    "4.6": ("ASTM A307", 36, math.inf, 36),  # not translated: a standard
    "a2_70": ("ASTM F593 CW", 65, 0.625, 45),  # not translated: a standard
    "8.8": ("SAE J429-5", 92, 1.0, 81),  # not translated: a standard
}
_MPA_PER_KSI = 6.894757


@dataclass(frozen=True)
class Thread:
    """A size of bolt, with its nut and washer."""

    diameter_m: float
    pitch_m: float
    across_flats_m: float
    nut_m: float
    head_m: float
    washer_bore_m: float
    washer_diameter_m: float
    washer_m: float
    inch: bool
    listed: bool  # if not, nobody sells it, and its sizes are scaled from the nearest

    @property
    def name(self) -> str:
        return bolt_name(self.diameter_m)

    @property
    def stress_area_m2(self) -> float:
        """By the formulas of ISO 898-1 and ASME B1.1."""
        return (
            math.pi / 4 * (self.diameter_m - (0.9743 if self.inch else 0.9382) * self.pitch_m) ** 2
        )

    @property
    def spanner_m(self) -> float:
        """The outside diameter of a socket or a ring spanner (our estimate)."""
        return 1.3 * self.across_flats_m + 0.002

    def washer_lift_m(self, hollow_m: float) -> float:
        """How far the washer's middle stands off a hollow of this radius, with room for facets."""
        half = min(self.washer_diameter_m / 2, hollow_m)
        return 1.05 * (hollow_m - math.sqrt(hollow_m**2 - half**2)) + 5e-5

    def bolt_length_m(self, least_m: float) -> float | None:
        """The next that is sold, if any is so long."""
        unit, sold = (INCH_M, _LENGTHS_IN) if self.inch else (0.001, _LENGTHS_MM)
        lengths = (round(each * unit, 9) for each in sold)
        most = _LONGEST * self.diameter_m + 1e-9
        return next((each for each in lengths if least_m - 1e-9 <= each <= most), None)

    def rod_length_m(self, least_m: float) -> float:
        """The next round length to saw from threaded rod."""
        return (INCH_STOCK if self.inch else METRIC_STOCK).round_size(least_m)

    def grade_name(self, grade: str) -> str:
        """What to ask for, for a key of the project's bolt grades."""
        return _INCH_GRADES[grade][0] if self.inch else grade.upper().replace("_", "-")

    def yield_mpa(self, grade: str) -> float:
        if not self.inch:
            return BOLT_YIELD_MPA[grade]
        _, thin, up_to_in, thick = _INCH_GRADES[grade]
        return _MPA_PER_KSI * (thin if self.diameter_m <= up_to_in * INCH_M + 1e-9 else thick)


def thread_of(diameter_m: float) -> Thread:
    """The metric or UNC thread of this diameter."""
    for unit, table in ((0.001, _METRIC), (INCH_M, _UNC)):
        for row in table:
            if math.isclose(row[0] * unit, diameter_m):
                return _scaled(row, unit, inch=table is _UNC, listed=True)
    row = min(_METRIC, key=lambda each: abs(math.log(each[0] / 1000 / diameter_m)))
    return _scaled(row, diameter_m / row[0], inch=False, listed=False)


def _scaled(row: tuple[float, ...], unit_m: float, inch: bool, listed: bool) -> Thread:
    size, pitch, flats, nut, head, bore, outside, washer = (round(n * unit_m, 9) for n in row)
    return Thread(size, pitch, flats, nut, head, bore, outside, washer, inch, listed)
