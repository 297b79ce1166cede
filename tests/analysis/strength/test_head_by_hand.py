"""Boom, arm and stub as cantilevers of pipe, worked by hand."""

import math

import pytest

from tests.analysis.strength.by_hand import (
    PLANK,
    TAIL,
    G,
    case,
    machine,
    near,
    pascals,
    reserve,
    tube,
)
from tests.workshop.hub_by_hand import PLANK_ROTOR_KG
from windesigner.analysis.strength.head import blow_borne_j

BOOM_M2, BOOM_I, BOOM_W = tube(0.05, 0.005)
INNER, OUTER = tube(0.0603, 0.0036), tube(0.0337, 0.0032)
# As boom and vane alone, since a drawn tail also has bolts and a sleeve.
WEIGHED = {"tail_mass_kg": 7850 * BOOM_M2 * 0.5 + 3, "tail_centre_m": 1}
# Two pipes of 1 m, and a vane of 3 kg with its middle 2.5 m out. It hangs 0.25 m from a pin that
# lies 15 mm under a strip of 50 × 10 mm, and 10 mm beside the pipes' line.
TWIST_M = math.hypot(0.25 + 0.015 + 0.025, 0.01)
SIDE_VANE = {
    "kind": "side_vane",
    "arm": [{"length_m": 1, "diameter_m": 0.0603}, {"length_m": 1, "diameter_m": 0.0337}],
    "arm_angle_deg": 40,
    "hinge_angle_deg": 40,
    "vane_radius_m": 2,
    "vane_width_m": 1,
    "vane_height_m": 0.5,
    "vane_thickness_m": 0.01,
    "vane_density_kg_m3": 600,
}


@pytest.mark.parametrize("vane", [0, 60, -300])
@pytest.mark.parametrize(
    ("changes", "tip_kg"), [({}, 3), ({"kind": "hinged_tail", "extra_mass_kg": 2, **WEIGHED}, 5)]
)
def test_a_boom_is_bent_down_by_its_tail_and_aside_by_the_wind(changes, tip_kg, vane):
    weight = G * (7850 * BOOM_M2 * 0.5 + tip_kg * 1)
    found = pascals(PLANK, "head_pipe_1", case(vane_n=vane), {"head": TAIL | changes})
    assert found == near(math.hypot(weight, vane * 1) / BOOM_W)


@pytest.mark.parametrize(("vane", "arm"), [(0, 0), (200, 0), (0, 500), (40, 60)])
def test_each_pipe_of_an_arm_carries_all_beyond_it_and_is_twisted_by_the_vane(vane, arm):
    load, changes = case(vane_n=vane, arm_n=arm), {"head": SIDE_VANE}
    inner_kg, outer_kg = 7850 * INNER[0], 7850 * OUTER[0]
    hung_kg = machine(PLANK, changes).head.swinging.mass_kg  # with the hinges' leaves and bolts
    inner_n, outer_n = arm * 60.3 / 94, arm * 33.7 / 94
    moments = {
        "head_pipe_1": (
            G * (inner_kg * 0.5 + outer_kg * 1.5 + hung_kg * 2.5),
            inner_n * 0.5 + outer_n * 1.5 + vane * 2.5,
            INNER[2],
        ),
        "head_pipe_2": (
            G * (outer_kg * 0.5 + hung_kg * 1.5),
            outer_n * 0.5 + vane * 1.5,
            OUTER[2],
        ),
    }
    for part, (down, aside, modulus) in moments.items():
        stress = math.sqrt(down**2 + aside**2 + 0.75 * (vane * TWIST_M) ** 2) / modulus
        found = reserve(PLANK, part, load, changes)
        assert (1e6 * found.load, found.bears) == near((stress, 195), 0.05)


@pytest.mark.parametrize(
    ("force", "gyroscopic", "torque"), [(0, 0, 0), (2000, 0, 0), (0, 500, 0), (300, 100, 400)]
)
def test_the_stub_bends_where_it_leaves_the_tower(force, gyroscopic, torque):
    changes = {
        "head": TAIL,
        "generator": {"kind": "tracking", "mass_kg": 50},
        "frame": {"yaw_pipe_diameter_m": 0.0603, "yaw_pipe_length_m": 0.4},
    }
    # The frame's many small parts give a twentieth of the moment, and are taken as weighed.
    frame_kg_m = -machine(PLANK, changes).frame.body.first_kg_m[0]
    nose_kg_m = (sum(PLANK_ROTOR_KG.values()) + 50) * 0.4 + frame_kg_m
    weight = G * (nose_kg_m - 7850 * BOOM_M2 * 0.5 - 3 * 1)
    # A quarter of the yaw pipe is above the boom, and the tower ends a fifth of it below its foot.
    moment = math.hypot(weight + gyroscopic, torque) + force * (0.3 + 0.08)
    load = case(top_force_n=force, gyroscopic_nm=gyroscopic - 40, air_nm=40, torque_nm=torque)
    assert pascals(PLANK, "stub", load, changes) == near(moment / tube(0.0483, 0.0032)[2])


def test_a_boom_stores_the_energy_of_a_cantilever_at_first_yield():
    force = 200e6 * BOOM_W / 1
    energy = force**2 * 1**3 / (6 * 210e9 * BOOM_I)
    assert blow_borne_j(machine(PLANK, {"head": TAIL}).head, 200) == near(energy)


def test_a_stepped_arm_stores_energy_until_its_thin_pipe_yields():
    force = 200e6 * OUTER[2] / 1.5
    assert force < 200e6 * INNER[2] / 2.5
    # ∫ M²/2EI, with x from the vane's middle.
    energy = force**2 / (6 * 210e9) * ((2.5**3 - 1.5**3) / INNER[1] + (1.5**3 - 0.5**3) / OUTER[1])
    assert blow_borne_j(machine(PLANK, {"head": SIDE_VANE}).head, 200) == near(energy)
