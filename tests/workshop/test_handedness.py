"""Each hand is worked out here from the wind and the turning, not from the program's axes alone."""

import numpy as np
import pytest

from tests.workshop.designs import (
    airfoil,
    carved,
    kits_for,
    made_of,
    outlines_of,
    read_dxf,
    read_stl,
)
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.text.units import english
from windesigner.workshop.formats.stl import stl_bytes

UPWIND, OUTWARD = np.array([0, 1, 0]), np.array([0, 0, 1])  # the STL's y and z
HANDS = pytest.mark.parametrize("rotation", ["right", "left"])


def travel(rotation, upwind, outward):
    """Clockwise from upwind is a right-hand screw that goes with the wind."""
    return np.cross(-upwind if rotation == "right" else upwind, outward)


def root_section(project):
    """The foremost and the hindmost point of the STL's first station, and all its points."""
    points = read_stl(stl_bytes(kits_for(project)[0].solid)).vertices
    points = points[np.abs(points[:, 2] - 1000 * resolve(project).horizontal.root_m) < 0.01]
    ahead = points @ travel(project.rotor.rotation, UPWIND, OUTWARD)
    return points[ahead.argmax()], points[ahead.argmin()], points


def labels_of(data):
    texts = read_dxf(data).modelspace().query("TEXT")
    return [(each.dxf.text, np.array(each.get_placement()[1])) for each in texts]


@HANDS
@pytest.mark.parametrize("blade", [Project(), carved(section=airfoil(camber=0.04))])
def test_the_wind_drives_the_solid_the_way_it_is_said_to_turn(blade, rotation):
    nose, tail, points = root_section(with_value(blade, "rotor.rotation", rotation))
    chord = nose - tail
    assert chord @ UPWIND > 20  # so the wind's push on it has a part along its travel
    to_wind = UPWIND - chord * (UPWIND @ chord) / (chord @ chord)
    assert np.mean((points - tail) @ to_wind) < -2  # it is arched away from the wind


@HANDS
def test_a_carved_blade_goes_blunt_end_first(rotation):
    nose, tail, points = root_section(carved(rotation=rotation))
    near = [points[np.linalg.norm(points - end, axis=1) < 20] for end in (nose, tail)]
    across = np.cross(nose - tail, OUTWARD)
    assert np.ptp(near[0] @ across) > 2 * np.ptp(near[1] @ across)


@HANDS
def test_the_strip_is_twisted_the_way_the_solid_needs(rotation):
    project = with_value(Project(), "rotor.rotation", rotation)
    nose, tail, _ = root_section(project)
    # From flat at the hub to the root's chord; a right-hand screw turns about its advance.
    turn = np.cross(travel(rotation, UPWIND, OUTWARD), nose - tail) @ OUTWARD
    screw, from_tip = ("right", "anticlockwise") if turn > 0 else ("left", "clockwise")
    note = next(english(t.note) for t in kits_for(project)[0].templates if "strip" in t.key)
    assert f"as a {screw}-hand screw" in note and f"turns {from_tip}." in note


@HANDS
def test_flat_pieces_seen_from_upwind_have_their_trailing_edges_behind(qapp, rotation):
    made = made_of(with_value(Project(), "rotor.rotation", rotation))
    paper, right = np.array([0, 0, 1]), np.array([1, 0, 0])  # the printed face is windward

    blades = [
        *outlines_of(made["blade-pattern.dxf"].data()),
        *outlines_of(made["blade-blank.dxf"].data()),
    ]
    for corners in blades:
        ends = [corners[corners[:, 0] == x] for x in np.unique(corners[:, 0])]
        tip, root = sorted(ends, key=lambda end: np.ptp(end[:, 1]))
        (straight,) = set(tip[:, 1]) & set(root[:, 1])  # KD 617's trailing edge
        ahead = travel(rotation, paper, right * np.sign(tip[0, 0] - root[0, 0]))
        assert (root[:, 1].mean() - straight) * ahead[1] > 0

    labels = labels_of(made["connecting-strip.dxf"].data())
    edges = [at for text, at in labels if text == "trailing edge"]
    assert len(edges) == 2
    assert all(at @ travel(rotation, paper, right * at[0]) < 0 for at in edges)


@pytest.mark.parametrize(("rotation", "end"), [("right", "tip"), ("left", "root")])
def test_the_view_of_the_sections_says_from_which_end_it_is_seen(rotation, end):
    view = kits_for(carved(rotation=rotation))[0].overviews[1]
    points = next(item.points for item in view.items if getattr(item, "closed", False))
    left, right = points[points[:, 0].argmin()], points[points[:, 0].argmax()]
    # The noses point left, the wind down.
    assert left[1] > right[1] and english(view.title).endswith(end)
    toward_reader = 1 if end == "tip" else -1
    assert travel(rotation, UPWIND, toward_reader * OUTWARD)[0] < 0
