import pytest

from tests.files.importing.helpers import POINTS, X, Y, find, lines, problem, read, still_open
from windesigner.text.units import english

UPPER, LOWER = POINTS[4::-1], POINTS[4:]
OUTLINES = {
    "Selig": "MH 45  9.85%\n" + lines(POINTS, " "),
    "lower side first": lines(POINTS[::-1], " "),
    "Lednicer": f"Mine\n5. 5.\n\n{lines(UPPER, ' ')}\n{lines(LOWER, ' ')}",
    "both from the tail": lines(UPPER[::-1] + LOWER[::-1]),
    "round from the nose": lines(UPPER + LOWER[::-1]),
    "per cent": "x (%),y (%)\n" + lines((x * 100, y * 100) for x, y in POINTS),
    "millimetres": "X(mm),Y(mm)\n" + lines((x * 250 - 60, y * 250) for x, y in POINTS),
    "swapped columns": "y,x\n" + lines(point[::-1] for point in POINTS),
    "for CAD": lines((x, 0, y) for x, y in POINTS),
    "numbered": lines((n, *point) for n, point in enumerate(POINTS, 1)),
    "two sides": "x,y upper,y lower\n"
    + lines((*top, low[1]) for top, low in zip(UPPER, LOWER, strict=True)),
    "with a camber line": f"Airfoil surface,\nX(mm),Y(mm)\n{lines(POINTS)},\nCamber line,\n"
    "X(mm),Y(mm)\n0,0\n0.5,0.03\n1,0\n",
    "with notes": "pour la vitesse\n"
    + lines(POINTS, " ")
    + "\nCl 0.5 at alpha 2\n0.9 0.1 -> 1 0\n",
}


@pytest.mark.parametrize("layout", OUTLINES)
def test_outline_in_selig_order_at_unit_chord(layout):
    found = read(OUTLINES[layout])
    assert (found["x"], found["y"]) == (pytest.approx(X), pytest.approx(Y))
    assert not found["left_out"]


def test_a_cut_or_disordered_outline_is_refused():
    assert "cut short" in problem("x,y\n" + lines(POINTS[:-1]))
    disordered = [POINTS[0], POINTS[2], POINTS[1], *POINTS[3:]]
    assert "out of order" in problem("x,y\n" + lines(disordered))


STATIONS = [(0.2, 0.18, 20.0), (0.6, 0.14, 9.0), (1.2, 0.09, -1.5)]
IN_MM = [(200, 180, 20), (600, 140, 9), (1200, 90, -1.5)]
BLADES = {
    "metres": ("r_m,chord_m,twist_deg\n" + lines(STATIONS), {}),
    "tip first": ("Radius [m],Chord [m],Twist [°]\n" + lines(STATIONS[::-1]), {}),
    "millimetres": ("r / mm\tc / mm\tβ / °\n" + lines(IN_MM, "\t"), {}),
    "units in cells": ("r,chord,twist\n20 cm,180 mm,20°\n60 cm,140 mm,9°\n1.2 m,90 mm,-1.5°\n", {}),
    "grouped": ("r (mm);c (mm);twist\n200,0;180;20\n600;140;9\n1.200;90;-1,5\n", {}),
    "unit answered": ("r,chord,twist\n" + lines(IN_MM), {"unit:radius": "mm"}),
    "shares": (
        "r/R,c/R,twist\n" + lines((r / 2, c / 2, t) for r, c, t in STATIONS),
        {"tip_radius": 2.0},
    ),
    "span": ("span (m),chord (m),twist\n0,0.18,20\n0.4,0.14,9\n1,0.09,-1.5\n", {"hub_radius": 0.2}),
}


@pytest.mark.parametrize("layout", BLADES)
def test_blade(layout):
    text, answers = BLADES[layout]
    found = read(text, **answers)
    assert list(zip(found["r_m"], found["chord_m"], found["twist_deg"], strict=True)) == STATIONS
    assert not still_open(found)
    assert find(text).is_complete == (not answers)


def test_inches():
    assert read("r (in),chord (in),twist\n10,5,20\n50,2,2\n")["r_m"] == [0.254, 1.27]


def test_a_blade_that_loses_its_tip_says_so():
    assert "ends at 0.6 m" in read("r_m,c_m,twist\n0.2,0.1,9\n0.6,0.1,5\n1.2,?,2\n")["notes"][0]
    cut = "4 NumBlNds\nBlSpn BlTwist BlChord\n(m) (deg) (m)\n0 20 0.2\n1 5 0.1\n"
    assert "tip is missing" in problem(cut)


def test_two_chords_at_one_radius_are_refused():
    said = problem("r_m,c_m,twist\n0.2,0.1,9\n0.2,0.15,9\n1,0.1,2\n")
    assert said.startswith("line 3 has the radius of line 2")


@pytest.mark.parametrize(
    ("headings", "asked"),
    [
        ("Radius (r/R),Chord (c/R)", "Rotor radius"),
        ("Position (from root) [m],Chord [m]", "Hub radius"),
        ("r (dm),chord (dm)", "Radius is in"),
    ],
)
def test_what_stands_in_brackets_is_not_ignored(headings, asked):
    findings = find(f"{headings},twist\n0.2,0.2,20\n1,0.1,4\n")
    assert [english(each.label) for each in findings.questions if each.is_open] == [asked]


def test_feet_and_inches_without_units_are_not_taken_as_metres_and_inches():
    assert "no known unit" in problem("r,chord,twist\n1,8,22\n4,4,4\n")


def test_fractions_of_an_inch():
    text = "r (in),width (in),twist\n10,8 1/4,22\n40,5½,4\n"
    assert read(text)["chord_m"] == [0.20955, 0.1397]
    assert "fraction" in problem("twist r(in) chord(in)\n22 10 8 1/4\n4 40 5 1/2\n")


def test_a_comment_is_not_one_of_the_announced_stations():
    text = "2 NumBlNds\nBlSpn BlTwist BlChord\n(m) (deg) (m)\n0 20 0.2\n! the tip\n1 4 0.1\n"
    assert read(text)["r_m"] == [0, 1]


def test_stations_and_ordinates_side_by_side():
    sides = zip(POINTS[4::-1], POINTS[4:], strict=True)
    text = "Station Ordinate Station Ordinate\n" + lines(((*u, *v) for u, v in sides), " ")
    assert read(text)["y"] == Y
    assert read(text.partition("\n")[2], kind="outline")["y"] == Y
