"""The head's steelwork: that its parts meet where they should, and the tail clears the blades."""

import math

import numpy as np
import pytest
import trimesh

from windesigner.analysis.chain import solve, with_fit
from windesigner.files.examples import EXAMPLES, load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.model.project import Project

TAIL = {"kind": "hinged_tail"}


def design(head=TAIL, **values):
    return with_values(with_values(Project(), {"head": head}), values)


def fit_of(project):
    return with_fit(solve(project, only="rotor")).fit


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_parts_of_every_example_fit_and_are_closed(name):
    project = load_example(name)
    if frame := resolve(project).frame:
        assert fit_of(project).warnings == ()
        for member in (*frame.members, *frame.hub.members):
            solid = member.form.solid
            assert trimesh.Trimesh(solid.vertices_m, solid.faces, process=False).is_volume


def test_the_tail_swings_as_in_the_balance_of_moments():
    machine = resolve(design(**{"head.hinge_place_deg": 30}))
    boom = machine.frame.swung(70).axes.T @ machine.head.tubes[0].direction
    assert boom == pytest.approx(np.array(machine.head.vane.boom_direction(np.array(70.0))))


@pytest.mark.parametrize(("side", "sign"), [("right", -1), ("left", 1)])
def test_the_rotor_stands_at_its_offsets_and_keeps_its_hand(side, sign):
    frame = resolve(design(**{"head.rotor_side": side, "head.shaft_tilt_deg": 5})).frame
    wanted = [-0.25, sign * 0.125, 0.25 * math.tan(math.radians(5))]
    assert frame.rotor_place.origin_m == pytest.approx(wanted)
    assert np.linalg.det(frame.rotor_place.axes) == pytest.approx(1)


def test_the_room_behind_the_blades_of_a_nearly_upright_hinge():
    """The tail turns in plan, so its end comes forward by its length times the cosine."""
    values = {"head.hinge_tilt_deg": 0.5, "head.hinge_angle_deg": 90, "head.swing_deg": 125}
    values |= {"head.boom_length_m": 0.5, "head.vane_radius_m": 0.4, "head.vane_width_m": 0.4}
    values |= {"head.vane_height_m": 0.1, "head.rest_angle_deg": 0, "rotor.blade.tip_angle_deg": 0}
    fit = fit_of(design(**values))
    swing = math.radians(125)
    end_x = 0.8 * math.cos(swing) + 0.027 * math.sin(swing)  # the vane lies beside its boom
    # The back of the sheet lies within a few millimetres of the rotor's centre.
    assert fit.least_room_m == pytest.approx(end_x + 0.25, abs=0.008)
    radius = 0.8 * math.sin(swing) - 0.027 * math.cos(swing) - 0.1 - 0.125
    coned = fit_of(design(**values, **{"rotor.cone_deg": 8})).least_room_m
    assert fit.least_room_m - coned == pytest.approx(radius * math.tan(math.radians(8)), abs=0.003)
    notice = next(each for each in fit.warnings if each.code == "tail_hits_blades")
    assert notice.danger and notice.field == "head.swing_deg"


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("head.hinge_offset_m", 0.06),
        ("head.rotor_offset_m", 0.08),
        ("frame.yaw_pipe_length_m", 0.05),
        ("hub.plate_diameter_m", 0.4),
        ("hub.plate_diameter_m", 0.06),
        ("hub.lap_bolt_diameter_m", 0.016),
    ],
)
def test_a_part_that_does_not_fit_is_named(field, value):
    assert field not in [notice.field for notice in fit_of(design()).warnings]
    assert field in [notice.field for notice in fit_of(design(**{field: value})).warnings]


@pytest.mark.parametrize(("hole_m", "fits"), [(0.05, False), (0.075, True), (0.09, False)])
def test_a_centre_hole_must_suit_a_given_hub_and_else_chooses_one(hole_m, fits):
    """This one's nose is 56 mm across, and the holes for its studs reach in to 87 mm."""
    for hub, named in (("trailer_4x100", not fits), ("usual", False)):
        found = fit_of(design(**{"hub.bearing_hub": hub, "hub.centre_hole_m": hole_m})).warnings
        assert ("hub.centre_hole_m" in [notice.field for notice in found]) == named
