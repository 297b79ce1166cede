import math

import pytest

from windesigner.text.numbers import typed_gauge
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.views.table import Column

INCH = Units("inch", "mph")


@pytest.mark.parametrize(
    ("units", "value", "quantity", "text"),
    [
        (METRIC, 0.165, Q.SIZE, "165 mm"),
        (INCH, 0.0254, Q.SIZE, "1 in"),
        (INCH, 0.034925, Q.SIZE, "1 3/8 in"),
        (INCH, 0.00635, Q.SIZE, "1/4 in"),
        (INCH, 0.001, Q.SIZE, "0.039 in"),
        (INCH, 3.309, Q.WIRE_AREA, "12 AWG"),
        (INCH, 67.43, Q.WIRE_AREA, "2/0 AWG"),
        (INCH, 6, Q.WIRE_AREA, "6 mm² (about 9 AWG)"),
        (INCH, 248.2, Q.STRESS, "36 ksi"),
        (INCH, 3.048, Q.LENGTH, "10 ft"),
        (INCH, 4.4704, Q.WIND_SPEED, "10 mph"),
        (Units(wind="km/h"), 10, Q.WIND_SPEED, "36 km/h"),
        (INCH, 1.3558179, Q.MOMENT, "1 lbf·ft"),
        (METRIC, 0.0714, Q.FRACTION, "7.14 %"),
        (METRIC, 123456.7, Q.FORCE, "123457 N"),
        (METRIC, 2.1, Q.ANGLE, "2.1°"),
        (METRIC, math.nan, Q.POWER, "–"),
    ],
)
def test_display(units, value, quantity, text):
    assert units.text(value, quantity) == text


@pytest.mark.parametrize("quantity", Q)
def test_every_quantity_converts_there_and_back(quantity):
    assert INCH.stored(INCH.shown(0.37, quantity), quantity) == pytest.approx(0.37, rel=1e-12)


def test_a_table_in_inches_keeps_its_precision():
    column = Column("Chord", [0.12703, math.nan], Q.SIZE, decimals=1)
    assert column.cells(METRIC) == ["127.0", "–"]
    assert column.cells(INCH) == ["5", "–"]
    assert Column("Wire", [0.12703], Q.SIZE, decimals=2).cells(INCH) == ["5.0012"]


def test_a_box_shows_a_fraction_or_a_gauge_only_where_it_is_exact():
    assert [INCH.entry(size, Q.SIZE) for size in (0.034925, 0.006)] == ["1 3/8", "0.236"]
    assert INCH.entry(typed_gauge("10 awg"), Q.WIRE_AREA) == "10 AWG"
    assert typed_gauge("4/0 AWG") == pytest.approx(107.2, abs=0.05)
    assert INCH.entry(6, Q.WIRE_AREA) == "6" and typed_gauge("6") is None
