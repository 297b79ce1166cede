"""Machines of round sizes, whose stresses can be worked on paper, and ways to load them.

Every blade with a horizontal axis is prismatic. It leaves its plates at r = 0.2 m, starts to take
the wind at 0.3 m and ends at 1.2 m. Unless a test says otherwise it is so stiff that it bends too
little for its pull to relieve it.
"""

import math

import pytest

from windesigner.analysis.head.load_cases import LOADED, STOPPED
from windesigner.analysis.strength.cases import Case
from windesigner.analysis.strength.check import Strength
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.model.project import Project

G = 9.81
# Where a load that grows with the radius acts: ⅔·(1.2³ − 0.3³)/(1.2² − 0.3²).
CENTRE_M = 0.84
THREAD_M8_M2, THREAD_M10_M2 = 36.6e-6, 58.0e-6

# A rectangle, a fifth as thick as it is wide.
_SLAB = {
    "name": "slab",
    "outline": {"x": [1, 0.5, 1e-6, 0, 1e-6, 0.5, 1], "y": [0.1, 0.1, 0.1, 0, -0.1, -0.1, -0.1]},
    "polars": [
        {"alpha_deg": [-8, 0, 10, 14], "cl": [-0.5, 0.3, 1.2, 1.1], "cd": [0.03, 0.01, 0.02, 0.06]}
    ],
}
# Its flange is 170 + 3 × 10 = 200 mm across.
_HUB = {
    "bearing_hub": "own",
    "studs": "4",
    "stud_circle_m": 0.17,
    "stud_diameter_m": 0.01,
    "centre_hole_m": 0.06,
    "shaft_diameter_m": 0.03,
    "plate_diameter_m": 0.4,
    "plate_thickness_m": 0.01,
    "bolt_diameter_m": 0.01,
}


def _horizontal(blades, blade, **workshop):
    rotor = {
        "kind": "horizontal",
        "blades": blades,
        "radius_m": 1.2,
        "blade": blade,
        "curve_source": "estimate",
        "estimate": {"cp_max": 0.4, "best_tip_speed_ratio": 6, "unloaded_tip_speed_ratio": 9},
    }
    workshop["blade_modulus_mpa"] = 1e6
    return Project.model_validate(
        {"airfoils": [_SLAB], "rotor": rotor, "hub": _HUB, "workshop": workshop}
    )


# Three untwisted planks of pine, 100 × 20 mm and so 1 kg/m, between plywood plates.
PLANK = _horizontal(
    3,
    {
        "kind": "stations",
        "stations": [{"r_m": r, "chord_m": 0.1, "airfoil": "slab"} for r in (0.3, 1.2)],
    },
)
# Two stainless sheets of 100 × 2 mm, bent to a radius of 100 mm, on one strip of 100 × 4 mm.
SHEET = with_values(
    _horizontal(
        2,
        {
            "kind": "sheet",
            "length_m": 0.9,
            "root_width_m": 0.1,
            "tip_width_m": 0.1,
            "bend_radius_m": 0.1,
            "tip_angle_deg": 0,
            "thickness_m": 0.002,
        },
        strip_thickness_m=0.004,
        strip_overlap_m=0.06,
    ),
    {"hub.lap_bolt_diameter_m": 0.008},
)
# Three staves of one radian, from aluminium pipe of 200 × 10 mm, on one steel plate.
PIPE = _horizontal(
    3,
    {
        "kind": "pipe",
        "diameter_m": 0.2,
        "wall_m": 0.01,
        "material": "aluminium",
        "stations": [{"r_m": r, "leading_m": 0.05, "trailing_m": 0.05} for r in (0.3, 1.2)],
    },
)
# Three upright planks of 2 m, 1 m from the shaft, on aluminium struts of 50 × 10 mm, 1 m apart.
H_ROTOR = Project.model_validate(
    {
        "airfoils": [_SLAB],
        "rotor": {
            "kind": "darrieus",
            "shape": "straight",
            "blades": 3,
            "radius_m": 1,
            "height_m": 2,
            "chord_m": 0.1,
            "airfoil": "slab",
            "shaft_diameter_m": 0.0603,
            "bolt_diameter_m": 0.01,
            "struts": {"per_blade": 2, "spread": 0.5, "chord_m": 0.05, "thickness_m": 0.01},
        },
    }
)
# A boom of 1 m, 50 × 5 mm, with the middle of a vane of 0.5 m² and 3 kg at its end.
TAIL = {
    "kind": "fixed_tail",
    "eccentricity_m": 0,
    "rotor_offset_m": 0.4,
    "boom_length_m": 1,
    "boom_diameter_m": 0.05,
    "boom_wall_m": 0.005,
    "vane_radius_m": 0.75,
    "vane_width_m": 0.5,
    "vane_height_m": 1,
    "vane_thickness_m": 0.01,
    "vane_density_kg_m3": 600,
}


def circle(diameter):
    return math.pi / 4 * diameter**2


def tube(diameter, wall):
    """The area, the second moment and the section modulus of a pipe."""
    bore = diameter - 2 * wall
    second = math.pi / 64 * (diameter**4 - bore**4)
    return circle(diameter) - circle(bore), second, second / (diameter / 2)


def m10_kg(grip_m):
    """A bolt's shank, and its head and nut as discs of 17 × 10 mm."""
    return 7850 * (circle(0.01) * grip_m + 2 * circle(0.017) * 0.01)


# A cleat has two legs of 81 mm, less the bend's deduction: 2·(r + t) − (π/2)·(r + 0.4·t), r = t.
_CLEAT_M = 2 * 0.081 - (4 - math.pi / 2 * 1.4) * 0.006
H_ROTOR_KG = {
    "blades": 3 * 500 * 0.1 * 0.02 * 2,
    # From 85 mm under the lower disc to half a diameter over the upper, to a round length.
    "shaft": 7850 * tube(0.0603, 0.0036)[0] * 1.125,
    # A bar of 45 mm, in two rings, a collar and a boss, which has a flange and a bolt of 49 g.
    "journal": 0.049
    + 7850
    * (
        circle(0.045) * 0.51
        + 2 * 0.006 * (circle(0.0521) - circle(0.045))
        + 0.015 * (circle(0.06) - circle(0.045))
        + 0.055 * (circle(0.065) - circle(0.045))
        - 0.065 * circle(0.0085)
        + 0.006 * (circle(0.125) - circle(0.065) - 4 * circle(0.0085))
    ),
    "discs": 2 * 7850 * 0.006 * (circle(0.244) - circle(0.0603) - 6 * circle(0.011)),
    "struts": 6 * 2700 * 0.01 * (0.05 * (0.987 - 0.041) - 4 * circle(0.011)),
    "cleats": 6 * 7850 * 0.006 * (0.04 * _CLEAT_M - 4 * circle(0.011)),
    "clamp plates": 6 * 7850 * 0.006 * (0.04 * 0.07 - 2 * circle(0.011)),
    # M10 × 50 and × 35, each with 28 g of head, nut and washers.
    "bolts": 7850 * circle(0.01) * (12 * 0.05 + 24 * 0.035) + 36 * 0.0275,
}


def near(value, percent=0.5):
    return pytest.approx(value, rel=percent / 100)


def case(state=LOADED, *, speed=0.0, **loads):
    """An instant with the rotor at a speed in rad/s. What is not given is zero."""
    loads = {"wind_m_s": 0.0, "thrust_n": 0.0, "top_force_n": 0.0} | loads
    return Case(state=state, name=state, rpm=speed * 30 / math.pi, **loads)


def stopped(**loads):
    return case(STOPPED, **loads)


def machine(project, changes=None):
    return resolve(with_values(project, changes or {}))


def strength(project, *cases, changes=None):
    """The check under these cases. The first is the stopped one; if not, a calm is put first."""
    calm = () if cases[0].state == STOPPED else (stopped(),)
    return Strength.of(machine(project, changes), (*calm, *cases))


def named(reserves, part, in_case=None):
    """The one reserve of a part, in the case if one is given. Both are ids."""
    (found,) = (r for r in reserves if r.part.id == part and in_case in (None, r.case.id))
    return found


def reserve(project, part, load, changes=None):
    """Of a part in one case."""
    checks = strength(project, load, changes=changes).checks
    return named([each.running or each.stopped for each in checks], part)


def pascals(project, part, load, changes=None):
    return 1e6 * reserve(project, part, load, changes).load
