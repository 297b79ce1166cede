"""Masses and inertias of members, against closed forms."""

import math

import numpy as np
import pytest
import trimesh

from windesigner.machine.members import Hole, Member, Plate, Tube, disc, oblong
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Y, Z, pointing, turned_about
from windesigner.machine.solids import prism
from windesigner.model.materials import Pipe


def closed(solid):
    return trimesh.Trimesh(solid.vertices_m, solid.faces).is_volume


def test_a_pipe_set_off_from_the_origin():
    tube = Tube(Pipe("", 0.06, 0.004), 1.0)
    member = Member("pipe", "Pipe", tube, (pointing((0, 2, 0), X),))
    mass = 7850 * math.pi * (0.03**2 - 0.026**2)
    assert member.mass_kg == pytest.approx(mass)
    assert member.body.centre_m == pytest.approx([0.5, 2, 0])
    assert member.body.inertia_kg_m2(X) == pytest.approx(mass * ((0.03**2 + 0.026**2) / 2 + 4))
    assert member.body.inertia_kg_m2(Y) == pytest.approx(mass * ((0.03**2 + 0.026**2) / 4 + 1 / 3))
    assert 7850 * member.solid.volume_m3 == pytest.approx(mass)


def test_a_drilled_disc():
    body = Plate(disc(0.3), 0.01, (Hole(0, 0, 0.1),)).body(1000)
    mass = 10 * math.pi * (0.15**2 - 0.05**2)
    assert body.mass_kg == pytest.approx(mass, rel=2e-3)
    assert body.inertia_kg_m2(Z) == pytest.approx(mass * (0.15**2 + 0.05**2) / 2, rel=3e-3)


def test_a_hollow_outline_is_filled_once():
    letter_c = np.array([(0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (3, 2), (3, 3), (0, 3)], float)
    for outline in (letter_c, letter_c[::-1]):
        solid = prism(outline, 1.0)
        assert trimesh.Trimesh(solid.vertices_m, solid.faces).area == pytest.approx(2 * 7 + 16)
        assert solid.volume_m3 == pytest.approx(7)


@pytest.mark.parametrize(
    "form",
    [
        Fastener("bolt", thread_of(0.01), 0.05),
        Tube(Pipe("", 0.02, 0.01), 0.1),
        Plate(oblong(0, 0, 1, 2), 0.1),
    ],
)
def test_solids_stay_closed_when_turned_or_mirrored(form):
    for place in (turned_about(Y, 40, (1, 2, 3)), Place(axes=np.diag([1.0, -1, 1]))):
        assert closed(place.solid(form.solid))


def test_a_turn_is_right_handed():
    assert turned_about(Z, 90, X).points(2 * X) == pytest.approx([1, 1, 0])
