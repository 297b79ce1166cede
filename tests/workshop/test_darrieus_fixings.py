import math
from itertools import product

import numpy as np
import pytest

from tests.darrieus_cases import darrieus_project
from windesigner import solve
from windesigner.machine.machine import resolve
from windesigner.machine.members import Bolt, Plate
from windesigner.views.drawing import Dimension
from windesigner.workshop.parts.kits import kits_of

ROTORS = [
    {"shape": "straight", "struts": {"per_blade": 2}},
    {"shape": "straight", "struts": {"per_blade": 5}, "blades": 5, "pitch_deg": 4.0},
    {"shape": "straight", "struts": {"per_blade": 1}, "blades": 2, "tip_chord_m": 0.07},
    {"shape": "parabola", "struts": {"per_blade": 2}, "mount": 0.3},
    {"shape": "troposkien", "blades": 2, "pitch_deg": -2.0},
]


def structure(**rotor):
    return resolve(darrieus_project(**rotor)).darrieus.structure


def bolt_lines(parts):
    bolts = (each for each in parts.fixings if isinstance(each.form, Bolt))
    return [(place.origin_m, place.axes[2]) for each in bolts for place in each.places]


def distance(point, line):
    return np.linalg.norm(np.cross(point - line[0], line[1]))


@pytest.mark.parametrize("rotor", ROTORS)
def test_every_bolt_passes_through_the_holes_of_the_parts_that_it_joins(rotor):
    parts = structure(**rotor)
    lines, passes = bolt_lines(parts), []
    for member in (each for each in parts.fixings if isinstance(each.form, Plate)):
        # A cleat's last two holes are in the leg that is bent, and a disc's first takes the shaft.
        name, holes = member.id, member.form.holes
        holes = holes[:2] if "cleat" in name else holes[1:] if "disc" in name else holes
        for place, hole in product(member.places, holes):
            point = place.points([hole.x_m, hole.y_m, 0])
            passes.append(
                min(
                    distance(point, each)
                    for each in lines
                    if np.linalg.norm(point - each[0]) < 0.04
                )
            )
    fixings = len(parts.levels) * parts.spec.blades
    assert max(passes) < 1e-9
    assert len(lines) == 4 * fixings + 2 * len(parts.strut_levels) * parts.spec.blades
    assert len(passes) == 2 * len(lines) - 2 * fixings


@pytest.mark.parametrize("rotor", [ROTORS[0], ROTORS[2], ROTORS[3]])
def test_the_holes_marked_on_the_blade_are_where_its_bolts_cross_its_mounting_line(rotor):
    parts = structure(**rotor)
    fractions = np.linspace(-1, 1, 2001)
    for level in parts.levels:
        for along in parts.blade_holes_m(level):
            at = np.interp(along, parts.along_blade_m(fractions), fractions)
            point = np.array([0, parts.curve.radius_at(at), at * parts.curve.height_m / 2])
            assert min(distance(point, line) for line in bolt_lines(parts)) < 2e-4


@pytest.mark.parametrize("shape", ["straight", "parabola"])
def test_a_blade_has_the_volume_of_its_section_along_its_curve(shape):
    parts = structure(shape=shape)
    end = parts.end_fraction  # of r = 1 − z², whose length has a closed form
    length = 2.0 if shape == "straight" else end * math.hypot(1, 2 * end) + math.asinh(2 * end) / 2
    assert parts.blade.form.solid.volume_m3 == pytest.approx(
        0.685 * 0.15 * 0.1**2 * length, rel=3e-3
    )


@pytest.mark.parametrize(
    "rotor", [*ROTORS, {"shape": "straight", "struts": {"per_blade": 2, "spread": 1.0}}]
)
def test_no_bolt_is_within_seven_diameters_of_a_blades_end(rotor):
    parts = structure(**rotor)
    outermost = max(np.abs(parts.blade_holes_m(level)).max() for level in parts.levels)
    assert parts.along_blade_m(parts.end_fraction) - outermost > 7 * parts.bolt_m - 1e-9


def test_a_cleat_is_cut_shorter_than_its_legs_by_the_bend_deduction():
    parts = structure(**ROTORS[0])
    cleat = next(each for each in parts.fixings if each.id == "cleat")
    thickness = cleat.form.thickness_m  # and inside radius
    deduction = 2 * 2 * thickness - math.pi / 2 * (thickness + 0.4 * thickness)
    outside = np.ptp(cleat.formed.vertices_m, axis=0)
    assert cleat.form.size_m[0] == pytest.approx(outside[0] + outside[2] - deduction)


def test_a_curved_blade_ends_just_clear_of_its_discs():
    parts = structure(shape="parabola")
    nearest = np.hypot(*parts.blade.form.solid.vertices_m[:, :2].T).min()
    assert parts.disc_radius_m < nearest < parts.disc_radius_m + 0.03


def test_the_rotor_is_balanced_and_its_blades_give_most_of_its_inertia():
    rotor = resolve(darrieus_project(**ROTORS[0])).darrieus
    blades = 3 * rotor.density_kg_m3 * 0.685 * 0.15 * 0.1**2 * 2.0
    assert rotor.structure.body.centre_m[:2] == pytest.approx(0, abs=1e-9)
    assert rotor.structure.blade.body.inertia_kg_m2((0, 0, 1)) == pytest.approx(blades, rel=0.005)
    assert blades < rotor.inertia_kg_m2 < rotor.structure.body.mass_kg


@pytest.mark.parametrize("rotor", ROTORS[::3])
def test_the_nuts_are_bought_and_each_level_s_holes_are_dimensioned(rotor):
    results = solve(darrieus_project(**rotor))
    blades, fixings = kits_of(results)
    parts = results.machine.darrieus.structure
    assert any(each.id.startswith("nut:") for each in fixings.purchases)
    holes = [each for each in blades.views[-1].items if isinstance(each, Dimension)][2:]
    assert len(holes) == 2 * len(parts.levels)


@pytest.mark.parametrize(
    ("rotor", "field"),
    [
        ({"struts": {"per_blade": 2, "spread": 1.0}}, "rotor.struts.spread"),
        ({**ROTORS[0], "radius_m": 0.1}, "rotor.radius_m"),
        ({**ROTORS[0], "pitch_deg": 25.0}, "rotor.struts.chord_m"),
        ({"bolt_diameter_m": 0.03}, "rotor.bolt_diameter_m"),
    ],
)
def test_fixings_that_do_not_fit_are_named(rotor, field):
    found = solve(darrieus_project(**rotor)).warnings
    assert field in {each.field for each in found if each.code == "darrieus_fixings_misfit"}
