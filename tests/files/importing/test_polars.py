import math

import pytest

from tests.files.importing.helpers import (
    POINTS,
    POLAR,
    X,
    find,
    lines,
    problem,
    read,
    rows_of,
    still_open,
)
from windesigner.files.importers.reynolds import stated_reynolds

HEAD = "alpha,cl,cd\n"
OTHER = [(alpha, round(cl + 0.1, 3), round(cd * 0.8, 5)) for alpha, cl, cd in POLAR]
SIDE_BY_SIDE = [(*first, *second[1:]) for first, second in zip(POLAR, OTHER, strict=True)]


def xfoil(rows, number="0.100", kind="1 1 Reynolds number fixed"):
    return (
        f"  XFOIL  Version 6.99\n\n Calculated polar for: Mine\n\n {kind}\n\n"
        f" xtrf =   1.000 (top)   1.000 (bottom)\n Mach = 0.000  Re = {number} e 6  Ncrit = 9.000\n"
        "\n  alpha    CL    CD    CDp    CM\n ------ ------ ------ ------ ------\n"
    ) + lines([(*row, 0.005, -0.1) for row in rows], "   ")


def aerodyn13(label):
    return f"{label}\n0  Control setting\n14 Stall angle (deg)\n0.01 Minimum CD value\n"


TWO_POLARS = {
    "column": "Re,alpha,cl,cd\n" + lines([(1e5, *r) for r in POLAR] + [(2e5, *r) for r in OTHER]),
    "column written once": "Re,alpha,cl,cd\n"
    + lines([({0: "100k", 5: "200k"}.get(i, ""), *r) for i, r in enumerate(POLAR + OTHER)]),
    "column in millions": "Re (million),alpha,cl,cd\n"
    + lines([(0.1, *r) for r in POLAR] + [(0.2, *r) for r in OTHER]),
    "titles": f"Re = 100,000\n{HEAD}{lines(POLAR)}\nRe = 200,000\n{HEAD}{lines(OTHER)}",
    "titles under one heading": f"{HEAD}Re=1e5\n{lines(POLAR)}Re=2e5\n{lines(OTHER)}",
    "headings": "alpha,Cl (Re=100000),Cd,Cl (Re=200000),Cd\n" + lines(SIDE_BY_SIDE),
    "row above": ",Re 100k,,Re 200k,\nalpha,cl,cd,cl,cd\n" + lines(SIDE_BY_SIDE),
    "joined XFOIL files": xfoil(POLAR) + xfoil(OTHER, "0.200"),
    "QBlade, decomposed": "---QBlade Multi RE Polar File---\n1  ISDECOMPOSED - decomposed\n"
    "REYNOLDS  1.0000E+05  2.0000E+05  - the list of Reynolds numbers\n\n---Polar Data---\nAOA"
    + "  CL  CD  CM  CL_ATT  CL_SEP  F_ST" * 2
    + "\n"
    + lines([(*r[:3], -0.1, 2, 1, 0.5, *r[3:], -0.1, 2, 1, 0.5) for r in SIDE_BY_SIDE], "  "),
    "AeroDyn 13 up to EOT": "Title\nTitle\nTitle\n2  Number of airfoil tables in this file\n"
    + aerodyn13("0.1  Reynolds numbers in millions")
    + lines(POLAR, " ")
    + "EOT\n"
    + aerodyn13("0.2  Reynolds numbers in millions")
    + lines(OTHER, " ")
    + "EOT\n",
    "AeroDyn 13 with Cm": "Title\nTitle\n2  Number of airfoil tables in this file\n"
    "0.1 0.2 Table ID (Reynolds number)\n12 12 Stall angle\n0 0\n"
    + lines([(*r[:3], 0.3, *r[3:], 0.3) for r in SIDE_BY_SIDE], " "),
}


@pytest.mark.parametrize("layout", TWO_POLARS)
def test_two_reynolds_numbers(layout):
    found = read(TWO_POLARS[layout])
    assert [(p["reynolds"], rows_of(p)) for p in found["polars"]] == [(1e5, POLAR), (2e5, OTHER)]
    assert not found["left_out"] and not found["questions"]


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("Re =     0.500 e 6", 5e5),
        ("data at Re=.75 Million", 7.5e5),
        ("Reynolds number: 1,500,000", 1.5e6),
        ("Re 2,5×10^5", 2.5e5),
        ("Re = 100.000", 1e5),
        ("Re = 120 000", 1.2e5),
        ("T1_Re1.000_M0.00", 1e6),
        ("Re 1.500", None),
        ("Re 100000 and Re 200000", None),
        ("Temperature 20000", None),
    ],
)
def test_stated_reynolds(text, number):
    assert stated_reynolds(text) == number


def test_a_missing_reynolds_number_is_asked_and_never_inherited():
    text = f"Re = 100000\n{HEAD}{lines(POLAR)}\n{HEAD}{lines(OTHER)}"
    assert [polar["reynolds"] for polar in read(text)["polars"]] == [1e5, None]
    assert still_open(read(text)) == ["Reynolds number, table 2"]
    assert find(text, **{"reynolds:1": 3e5}).is_complete
    assert "not plausible" in problem(text, **{"reynolds:1": 0.3})


def test_two_polars_without_numbers_are_not_mixed():
    assert problem(HEAD + lines(POLAR + OTHER)).startswith("line 7: the angles start again")


def test_a_type_2_polar_is_flagged():
    found = read(xfoil(POLAR, kind="2 2 Reynolds number ~ 1/sqrt(CL)"))
    assert "only at Cl = 1" in found["notes"][0]


def test_numbers_that_run_together():
    found = read(xfoil(POLAR).replace("-4.0   -0.125", "-4.0-0.125"))
    assert rows_of(found["polars"][0]) == POLAR


@pytest.mark.parametrize("head", ["alpha,cl,cm\n", "alpha,cl,cd\n", ""])
def test_a_moment_is_never_taken_for_drag(head):
    assert problem(head + lines((alpha, cl, 0.02 - 0.1 * cl) for alpha, cl, _ in POLAR))


def test_a_positive_moment_is_no_drag_either():
    assert "no drag" in problem("alpha,cl,Cm 0.25\n" + lines(POLAR))


def test_an_unknown_column_is_asked_for():
    text = "alpha,cl,Widerst.\n" + lines(POLAR)
    assert "no column is headed “Cd”" in problem(text)
    assert rows_of(read(text, **{"column:Cd": "Widerst."})["polars"][0]) == POLAR


def test_scaled_drag_is_refused():
    assert "scaled" in problem("alpha,cl,cd (x100)\n" + lines(POLAR))


@pytest.mark.parametrize("head", ["alpha (rad),cl,cd\n", HEAD])
def test_radians(head):
    found = read(head + lines((math.radians(alpha), cl, cd) for alpha, cl, cd in POLAR))
    assert found["polars"][0]["alpha_deg"] == pytest.approx([row[0] for row in POLAR])
    assert ("Angles are in" in str(found["questions"])) == (head == HEAD)


def test_aerodyn15_with_its_outline():
    outline = f"{len(POINTS) + 1} NumCoords ! count\n! reference\n0.25 0\n" + lines(POINTS, " ")
    text = f"{outline}1 NumTabs\n0.1 Re\n0 Ctrl\n5 NumAlf\n! Alpha Cl Cd\n{lines(POLAR, ' ')}"
    findings = find(text)
    assert findings.data.outline.x.tolist() == X
    assert rows_of(read(text)["polars"][0]) == POLAR
    assert read(outline)["x"] == X
    assert "cut short" in read(text.replace("5 NumAlf", "9 NumAlf"))["notes"][0]


def test_two_airfoils_in_one_table_are_not_mixed():
    text = "airfoil," + HEAD + lines([("A", *r) for r in POLAR] + [("B", *r) for r in OTHER])
    assert "more than one “airfoil”" in problem(text)
    assert rows_of(read(text, airfoil="B")["polars"][0]) == OTHER


SHIFTED = [(alpha + 0.5, cl, cd) for alpha, cl, cd in POLAR]


def test_joined_files_of_two_airfoils_are_not_mixed():
    text = "".join(
        f"Calculated polar for: {name}\nRe = 0.1 e 6\nalpha CL CD\n" + lines(rows, " ")
        for name, rows in (("One", POLAR), ("Two", SHIFTED))
    )
    assert problem(text).startswith("line 11: the file holds more than one airfoil")
    found = read(text, airfoil="Two")
    assert (found["name"], rows_of(found["polars"][0])) == ("Two", SHIFTED)


def test_a_comment_parts_tables_but_a_reynolds_number_in_the_name_does_not():
    table = "Airfoil: E387, Re = {}\nComment: {}\nalpha cl cd\n" + lines(POLAR, " ")
    found = read(table.format("1e5", "clean") + table.format("2e5", "clean"))
    assert (found["name"], len(found["polars"])) == ("E387", 2)
    assert problem(table.format("1e5", "clean") + table.format("1e5", "tripped"))


def test_polars_at_two_ncrit_are_not_mixed():
    text = "ncrit,alpha,cl,cd\n" + lines([(9, *r) for r in POLAR] + [(5, *r) for r in SHIFTED])
    assert "more than one “ncrit”" in problem(text)
    assert rows_of(read(text, ncrit="5")["polars"][0]) == SHIFTED


@pytest.mark.parametrize(
    ("head", "table"),
    [
        ("2 NumTabs\n", "1 Re\n{} UserProp\n5 NumAlf\n{}"),
        ("a\n2 Number of tables\n", "1 Reynolds number\n{} Control setting\n{}EOT\n"),
    ],
)
def test_aerodyn_tables_for_flap_angles_are_not_mixed(head, table):
    text = head + table.format(-10, lines(SHIFTED, " ")) + table.format(0, lines(POLAR, " "))
    assert rows_of(read(text)["polars"][0]) == POLAR
    assert rows_of(read(text, control="-10")["polars"][0]) == SHIFTED


@pytest.mark.parametrize(
    ("heading", "cell", "number"),
    [("Re (x1000)", 60, 6e4), ("Re (x1000)", 1500, 1.5e6), ("Re", 60, 6e4), ("Re", 0.3, 3e5)],
)
def test_scaled_reynolds_column(heading, cell, number):
    text = f"{heading},alpha,cl,cd\n" + lines((cell, *row) for row in POLAR)
    assert read(text)["polars"][0]["reynolds"] == number


def test_a_run_that_goes_on_at_nearly_the_same_number_is_joined():
    rows = [(60700 if row[0] < 5 else 59500, *row) for row in POLAR]
    [polar] = read("re,alpha,cl,cd\n" + lines(rows))["polars"]
    assert (polar["reynolds"], rows_of(polar)) == (60700, POLAR)


def test_little_lift_at_a_low_reynolds_number_is_no_sign_of_swapped_columns():
    assert not read("Re = 1e4\nalpha,cl,cd\n0,0,0.04\n4,0.01,0.04\n8,0.02,0.06\n")["notes"]
    assert "swapped" in read("Re = 1e5\nalpha,cd,cl\n" + lines(POLAR[1:]))["notes"][0]


def test_a_bare_polar_at_whole_angles_is_no_outline():
    rows = [*POLAR[1:], (16, 1.1, 0.15), (20, 0.9, 0.3), (24, 0.8, 0.4)]
    title = "This airfoil has its Cl and Cd from a wind tunnel and is not corrected\n"
    assert rows_of(read(lines(rows, " "))["polars"][0]) == rows
    assert rows_of(read(title + lines(rows, " "))["polars"][0]) == rows
