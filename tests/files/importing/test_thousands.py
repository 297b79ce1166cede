"""A point between thousands, and a decimal point that only looks like one."""

import pytest

from tests.files.importing.helpers import find, problem, read
from tests.files.importing.test_paste import READINGS
from windesigner.errors import InputError
from windesigner.files.paste import read_pasted


def blade(unit, radii, twist="9", separator=";"):
    rows = [(f"r ({unit})", f"chord ({'m' if unit == 'm' else 'cm'})", "twist (deg)")]
    rows += [(radius, "0.125" if unit == "m" else "10", twist) for radius in radii]
    return "\n".join(map(separator.join, rows))


@pytest.mark.parametrize(
    ("text", "tip_m"),
    [
        (blade("mm", ["300", "900", "2.300"]), 2.3),
        (blade("mm", ["300 mm", "2.300 mm"]), 2.3),
        (blade("mm", ["1.100", "2.300"], "9,5"), 2.3),
        (blade("m", ["1.100", "2.300"]), 2.3),
        (blade("m", ["1", "2.300"]), 2.3),
        (blade("m", ["0.500", "2.300"], separator=","), 2.3),
        (blade("mm", ["300.000", "900.125"]), 0.900125),
        (blade("in", ["6", "12.125", "48"]), 48 * 0.0254),
    ],
)
def test_the_column_and_the_file_decide(text, tip_m):
    assert read(text)["r_m"][-1] == pytest.approx(tip_m)


@pytest.mark.parametrize(
    "text",
    [
        blade("mm", ["1.100", "2.300"]),
        blade("mm", ["900", "2.300"], "9.5"),
        blade("cm", ["90", "2.300"]),
    ],
)
def test_a_doubt_is_asked(text):
    assert "thousands point" in problem(text)
    assert find(text, decimal_mark=",").data.r_m[-1] in (2.3, 23)


def test_a_doubted_comma_is_asked_too():
    assert read(blade("mm", ["900", "2,300"]), decimal_mark=".")["r_m"] == [0.9, 2.3]


def test_a_mark_for_a_gap_is_no_evidence():
    assert read("wind\n5.125\n999\n6.375\n2.300\n")["mean_m_s"] == pytest.approx(4.6)


def test_pasted_readings():
    assert read_pasted("500\t2.300\n1.000\t4.600", READINGS).values == {
        "rpm": [500, 1000],
        "volts": [2.3, 4.6],
    }
    with pytest.raises(InputError, match="thousands point"):
        read_pasted("1.000\t69\n1.500\t103", READINGS)


def test_a_total_in_another_form_does_not_settle_it():
    rows = [
        f"{5 + i / 10:.1f};{watts}".replace(".", ",", 1)
        for i, watts in enumerate(["900", "1.100"] * 20)
    ]
    text = "\n".join(["wind (m/s);power (W)", *rows, "Total;;", "7,5;12.5"])
    assert "thousands point" in problem(text, kind="log")
