"""The masses of the rotor of three planks in `strength.by_hand`, from volume times density."""

import math


def _circle(diameter_mm):
    return math.pi / 4 * diameter_mm**2


def _steel_kg(volume_mm3):
    return 7850e-9 * volume_mm3


_HEXAGON = math.sqrt(3) / 2 * 16**2
NUT_KG = _steel_kg((_HEXAGON - _circle(10)) * 8.4)
WASHER_KG = _steel_kg((_circle(20) - _circle(10.5)) * 2)


def m10_bolt_kg(length_mm):
    return _steel_kg(_circle(10) * length_mm + _HEXAGON * 6.4)


# One plank starts 15 mm from the axis, and has its whole width where its mitres of 120° end.
_MITRE = 50 / math.tan(math.radians(60))
_PLANK = 100 * (1200 - _MITRE) + math.tan(math.radians(60)) * (_MITRE**2 - 15**2)
_DRILLED = _circle(60) - 3 * math.sqrt(3) * 15**2 + (12 + 4) * _circle(11)
# A 30206 and an L44649, 60 mm apart, with a waist between them.
_BARREL = _circle(68.8) * 38 + _circle(55.8) * 42
_BORES = _circle(62.25) * 17.25 + _circle(44.4) * 44.3 + _circle(50.5) * 18.5
PLANK_ROTOR_KG = {
    "blades": 500e-9 * 20 * (3 * _PLANK - _DRILLED),
    "plates": 2 * 600e-9 * 10 * (_circle(400) - _circle(60) - (4 + 12) * _circle(11)),
    "bolts": 12 * (m10_bolt_kg(60) + NUT_KG + 2 * WASHER_KG),
    "studs": 4 * (_steel_kg(_circle(10) * 75) + 2 * NUT_KG + WASHER_KG),
    "flange": _steel_kg(8 * (_circle(200) - _circle(68.8) - 4 * _circle(11))),
    "housing": _steel_kg(_BARREL - _BORES),
    "cap": _steel_kg(_circle(50.3) * 31.8 - _circle(48.3) * 30.8),
}
