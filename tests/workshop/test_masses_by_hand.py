"""The masses in the cut list and in the calculation, each against volume times density."""

import math

import numpy as np

from tests.alternators import T_EXACT, T_PRESET
from tests.analysis.strength.by_hand import (
    H_ROTOR,
    H_ROTOR_KG,
    PIPE,
    PLANK,
    SHEET,
    TAIL,
    circle,
    machine,
    near,
    tube,
)
from tests.workshop.designs import kits_for
from tests.workshop.hub_by_hand import PLANK_ROTOR_KG, m10_bolt_kg
from windesigner import solve
from windesigner.machine.dynamics import inertias_of
from windesigner.model.paths import with_values
from windesigner.text.units import english
from windesigner.workshop.parts.kits import cut_list, kits_of


def listed(kits):
    """By piece, the cut list's mass of all."""
    names, *_, masses = cut_list(kits).columns
    return dict(zip(map(english, names.values), masses.values, strict=True))


def assert_lists(kits, expected):
    masses = listed(kits)
    assert {name: masses[name] for name in expected} == near(expected)


def test_a_carved_rotor():
    kg = PLANK_ROTOR_KG
    expected = {
        "Blade": kg["blades"],
        "Hub plate": kg["plates"],
        "Root bolt": 12 * m10_bolt_kg(60),
        "Bearing hub": kg["flange"] + kg["housing"],
        "Hub's cap": kg["cap"],
    }
    assert_lists(kits_for(PLANK), expected)
    assert machine(PLANK).hub.body.mass_kg == near(sum(kg.values()))


def test_the_inertia_that_gives_the_gyroscopic_moment():
    kg = PLANK_ROTOR_KG
    blades = 3 * (1.2**3 / 3 + 1.2 * 0.1**2 / 12)
    plates = kg["plates"] * (0.2**2 + 0.03**2) / 2
    bolts = kg["bolts"] * (0.111**2 + 0.18**2) / 2 + kg["studs"] * 0.085**2
    hub = kg["flange"] * (0.1**2 + 0.0344**2) / 2 + (kg["housing"] + kg["cap"]) * 0.028**2
    generator = {"kind": "tracking", "inertia_kg_m2": 0.5}
    found = inertias_of(machine(PLANK, {"generator": generator, "hub.bearing_hub": "own"}))
    assert found.gyroscopic_kg_m2 == near(blades + plates + bolts + hub + 0.5)


def test_a_sheet_rotor():
    studs = circle(0.06) + 4 * circle(0.011)
    expected = {
        "Blade": 2 * 7900 * 0.9 * 0.1 * 0.002,
        # The studs pass beside the strip.
        "Connecting strip": 7900 * 0.004 * (0.72 * 0.1 - circle(0.06) - 12 * circle(0.0085)),
        "Hub plate": 2 * 7850 * 0.01 * (circle(0.4) - studs),
    }
    assert_lists(kits_for(SHEET), expected)


def test_a_pipe_rotor():
    expected = {
        "Blade": 3 * 2700 * (0.1**2 - 0.09**2) / 2 * (1.2 - 0.096),
        "Hub plate": 7850 * 0.01 * (circle(0.4) - circle(0.06) - (4 + 6) * circle(0.011)),
        "Root bolt": 6 * m10_bolt_kg(40),
    }
    assert_lists(kits_for(PIPE), expected)


def test_a_darrieus_rotor():
    kg = H_ROTOR_KG
    expected = {
        "Blade": kg["blades"],
        # From 85 mm under the lower disc to half a diameter over the upper, to a round length.
        "Shaft": 7850 * tube(0.0603, 0.0036)[0] * 1.125,
        "Journal": 7850 * (circle(0.045) * 0.51 - circle(0.0085) * 0.045),
        "Disc": kg["discs"],
        "Strut": kg["struts"],
        "Cleat": kg["cleats"],
        "Clamp plate": kg["clamp plates"],
    }
    assert_lists(kits_for(H_ROTOR), expected)


def test_a_head_and_its_tower():
    tower = {
        "kind": "guyed_pipe",
        "pipe_diameter_m": 0.1,
        "pipe_wall_m": 0.005,
        "guy_heights_m": [8],
        "anchor_radius_m": 6,
        "guy_diameter_m": 0.005,
        "gin_pole_diameter_m": 0.0603,
    }
    changes = {
        "head": TAIL,
        "frame": {"yaw_pipe_diameter_m": 0.0603, "yaw_pipe_length_m": 0.4},
        "site": {"kind": "weibull", "hub_height_m": 10},
        "tower": tower,
    }
    # The boom's metre counts from the yaw pipe's axis, and its wall is saddled to that pipe. The
    # vane's three bolts each pass two walls.
    across_m = 0.0225 * np.sin(np.linspace(0, 2 * np.pi, 90, endpoint=False))
    saddle_m = np.sqrt((0.0603 / 2) ** 2 - across_m**2).mean()
    expected = {
        "Vane": 600 * 1 * 0.5 * 0.01,
        "Tail boom": 7850 * (tube(0.05, 0.005)[0] * (1 - saddle_m) - 6 * circle(0.0085) * 0.005),
        "Yaw pipe": 7850 * tube(0.0603, 0.0036)[0] * 0.4,
        "Yaw cap": 7850 * 0.008 * (circle(0.0603) - circle(0.019)),
        "Tower pipe, length 2": 7850 * tube(0.1, 0.005)[0] * 6,
        # It spans 9.85 m between its holes, less 0.29 m for two shackles and the turnbuckle. Each
        # end takes 0.43 m more, and it is cut to the next 0.1 m. Of a rope, 0.45·d² is steel.
        "Guy, level 1": 4 * 7850 * 0.45 * 0.005**2 * 10.5,
    }
    assert_lists(kits_of(solve(with_values(PLANK, changes))), expected)


def test_an_alternator():
    """Discs of 300 mm; resin of 1500 kg/m³, in castings of the diameters that are drawn."""
    copper = T_EXACT["Copper (kg)"][1]
    steel_m2 = circle(0.3) - circle(0.06) - 4 * circle(0.011)
    magnets_m2 = 12 * 0.046 * 0.03
    face, rim = circle(0.31) - circle(0.1765) - magnets_m2, circle(0.31) - circle(0.3)
    expected = {
        "Alternator's first disc": 7850 * steel_m2 * 0.01,
        "Alternator's second disc": 7850 * (steel_m2 - 4 * circle(0.0085)) * 0.01,
        "Magnet": 2 * 7500 * magnets_m2 * 0.01,
        "Coil": copper,
        "Stator's casting": 1500 * ((circle(0.414) - circle(0.1595)) * 0.013 - copper / 8940),
        "Disc's casting": 2 * 1500 * (face * 0.01 + rim * 0.01),
    }
    results = solve(with_values(PLANK, {"generator": T_PRESET}))
    assert_lists(kits_of(results), expected)
    assert results.machine.generator.mass_kg == near(math.fsum(expected.values()))
