"""Ball bearing units in square flanges with four bolts, of the UCF series.

The sizes are recalled, and were not checked against a maker's list: measure yours before you drill.
"""

from dataclasses import dataclass

from windesigner.model.stock import INCH_M

# By size: bore, side, between the bolts, bolt, the flange's thickness and the whole height, in mm.
# The last is the bore in sixteenths with which it is sold in inches, if that is a usual bar.
_UNITS = {
    204: (20, 86, 64, 10, 11, 33.3, 12),
    205: (25, 95, 70, 10, 13, 35.7, 16),
    206: (30, 108, 83, 10, 13, 40.2, 0),
    207: (35, 117, 92, 12, 15, 44.4, 20),
    208: (40, 130, 102, 14, 15, 51.2, 24),
    209: (45, 137, 105, 14, 16, 52.2, 28),
    210: (50, 143, 111, 14, 16, 54.6, 0),
    211: (55, 162, 130, 16, 18, 58.4, 32),
    212: (60, 175, 143, 16, 18, 68.7, 36),
    213: (65, 187, 149, 16, 22, 69.7, 40),
    214: (70, 193, 152, 16, 22, 75.4, 44),
    215: (75, 200, 159, 16, 22, 78.5, 48),
    216: (80, 208, 165, 20, 22, 83.3, 0),
    218: (90, 235, 187, 20, 25, 96.3, 56),
    320: (100, 310, 242, 33, 32, 125, 64),
    322: (110, 340, 266, 36, 35, 141, 0),
    324: (120, 370, 290, 36, 40, 152, 0),
}
_BOX_KG_M3 = 2300.0  # its mass over the box that it fills, from recalled masses


@dataclass(frozen=True)
class FlangedBearing:
    number: str  # as it is sold; empty if it is larger than any, and its sizes are placeholders
    bore_m: float
    side_m: float
    bolts_apart_m: float
    bolt_m: float
    flange_m: float
    height_m: float

    @property
    def mass_kg(self) -> float:
        """An estimate: its cast housing is hollow."""
        return _BOX_KG_M3 * self.side_m**2 * self.height_m


def flanged_bearing(least_bore_m: float, inch: bool) -> FlangedBearing:
    """The smallest with at least this bore."""
    for size, (bore_mm, *sizes, sixteenths) in _UNITS.items():
        bore = round(sixteenths * INCH_M / 16, 9) if inch else bore_mm / 1000
        if bore >= least_bore_m:
            number = f"UCF{size}-{sixteenths}" if inch else f"UCF{size}"  # not translated: a type
            return FlangedBearing(number, bore, *(each / 1000 for each in sizes))
    bore_mm, *sizes, _ = _UNITS[max(_UNITS)]
    bore = float(f"{1.05 * least_bore_m:.2g}")
    return FlangedBearing("", bore, *(round(each * bore / bore_mm, 3) for each in sizes))
