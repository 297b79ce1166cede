import math

import pytest

from windesigner.errors import InputError
from windesigner.files.paste import PasteColumn, read_pasted
from windesigner.text.quantities import Quantity as Q

BLADE = [
    PasteColumn("r_m", "Radius r", Q.SIZE),
    PasteColumn("chord_m", "Chord c", Q.SIZE),
    PasteColumn("twist_deg", "Twist", Q.ANGLE),
    PasteColumn("airfoil", "Airfoil", None, numeric=False),
]
READINGS = [PasteColumn("rpm", "Speed", Q.RPM), PasteColumn("volts", "Voltage", Q.VOLTAGE)]
BENCH = [
    PasteColumn("rpm", "Speed", Q.RPM),
    PasteColumn("shaft_w", "Shaft power", Q.POWER),
    PasteColumn("electrical_w", "Electrical power", Q.POWER),
]


@pytest.mark.parametrize(
    "text",
    [
        "150 RPM - 10.1 Volts\n300 RPM - 20.5 Volts",
        "My readings:\n10,1 V at 150 rpm\n20,5 V at 300 rpm\n",
        "150rpm-10.1V\r\n300rpm-20.5V",
        "150\t10,1\n\n300\t20,5\n",
        "150, 10.1\n300, 20.5",
        "Spannung\tDrehzahl\n10.1\t150\n20.5\t300",
        "rpm\tvolts\n-\tV\n150\t10.1\n300\t20.5",
        "150 - 10.1\n300 - 20.5",
        "Volts;RPM\n10,1;150\n20,5;300",
        "Spannung (V)\tDrehzahl (U/min)\n10.1\t150\n20.5\t300",
    ],
)
def test_open_circuit_readings(text):
    assert read_pasted(text, READINGS).values == {"rpm": [150, 300], "volts": [10.1, 20.5]}


def test_headings_choose_columns_and_units():
    pasted = read_pasted("Chord (in)\tAIRFOIL\tr\n5\tGö 623\t200\n4\tNACA 4412\t900\n", BLADE, 2)
    assert pasted.values == {
        "chord_m": [0.127, 0.1016],
        "airfoil": ["Gö 623", "NACA 4412"],
        "r_m": [200, 900],
    }
    assert pasted.has_header and pasted.si == {"chord_m"}


@pytest.mark.parametrize(
    ("text", "first", "values"),
    [
        ("0,25\n0,3\n", 1, {"chord_m": [0.25, 0.3]}),
        ("12,5\n3,1\n", 2, {"twist_deg": [12.5, 3.1]}),
        ("−7", 2, {"twist_deg": [-7]}),
        ("NACA 4412\nClark Y", 3, {"airfoil": ["NACA 4412", "Clark Y"]}),
        ("9\tGö 623\n2\tGö 711", 2, {"twist_deg": [9, 2], "airfoil": ["Gö 623", "Gö 711"]}),
        ("0.1 9 NACA 4412", 1, {"chord_m": [0.1], "twist_deg": [9], "airfoil": ["NACA 4412"]}),
    ],
)
def test_cells_fill_from_the_chosen_column(text, first, values):
    pasted = read_pasted(text, BLADE, first)
    assert (pasted.values, pasted.has_header, pasted.si) == (values, False, set())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("150,10\n300,20", "line 1: .*one number or two"),
        ("150\t10\n300\tabc\n400\t30", "line 2: Voltage is “abc”"),
        ("150\tabc\n300\t20\n400\t30", "line 1: Voltage is “abc”"),
        ("150\t10\n300\t20\nfast\t30", "line 3: Speed is “fast”"),
        ("150\t10\n1,200\t80", "line 2: .*thousands"),
        ("rpm\tamps\n150\t1\n300\t2", "“amps” is not one of this table's"),
        ("150 rpm 2 A\n300 rpm 4 A", "cannot be in A"),
        ("hello", "no rows"),
        ("", "no rows"),
        ("Speed (Hz)\tVolts\n20\t9\n40\t18\n", "“Hz” is not a known unit"),
        ("250\t210\t22\n600\t180\t14\n9oo\t1oo\tx", "line 3: .* is not a row"),
        ("150\t5\n300\t1O", "line 2: Voltage is “1O”"),
    ],
)
def test_doubtful_text_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_pasted(text, READINGS)


def test_an_empty_column_does_not_shift_the_next():
    with pytest.raises(InputError, match="line 1: a column is empty"):
        read_pasted("250\t\t22\n600\t\t14\n", BLADE)


@pytest.mark.parametrize("head", ["Napięcie\tObroty", "a b"])
def test_unknown_headings_are_not_taken_in_order(head):
    with pytest.raises(InputError, match="which is which"):
        read_pasted(f"{head}\n10.1\t153\n20.7\t303", READINGS)


@pytest.mark.parametrize(
    "text",
    [
        "Drehzahl;Drehmoment (Ncm);Leistung (kW)\n300;1000;0,2\n600;2000;0,9",
        "Volts,Amps,rpm,Torque\nV,A,-,Nm\n25,8,300,10\n30,30,600,20",
        "rpm\ttorque (lb-ft)\tP (W)\tU (V)\tI (A)\n"
        "300\t7.37562\t314\t25\t8\n600\t14.75124\t1257\t30\t30",
    ],
)
def test_a_bench_test_with_torque(text):
    values = read_pasted(text, BENCH).values
    assert values["shaft_w"] == pytest.approx([100 * math.pi, 400 * math.pi], rel=1e-5)
    assert (values["rpm"], values["electrical_w"]) == ([300, 600], [200, 900])


def test_a_torque_needs_its_unit():
    with pytest.raises(InputError, match="“torque” has no known unit"):
        read_pasted("rpm\ttorque\tpower (W)\n300\t10\t200\n600\t20\t900", BENCH)
