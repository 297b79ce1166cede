import math

import numpy as np
import pytest

from tests.assembly.designs import design
from windesigner.machine.machine import resolve
from windesigner.machine.mast.pipes import flange_for
from windesigner.machine.pieces.assembly import SubAssembly, assembled
from windesigner.machine.pieces.checks import findings
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.tower_pieces import pieces_of_tower, tower_parts
from windesigner.model.paths import with_values


def machine(height=12.0, **tower):
    changes = {f"tower.{key}": value for key, value in tower.items()}
    return resolve(with_values(design(8), {"site.hub_height_m": height} | changes))


def alone(machine):
    return assembled([SubAssembly("tower", tower_parts(machine), "tower")], {})


@pytest.mark.parametrize(
    "changes",
    [
        {"height": 30.0},
        {"gin_pole_m": 4.0, "winch_distance_m": 9.0},
        {"gin_pole_m": 8.0, "pipe_diameter_m": 0.1651, "guy_diameter_m": 0.012},
        {"guy_heights_m": (6.0, 10.0), "anchor_radius_m": 4.0},
    ],
)
def test_the_tower_goes_together(changes):
    assert findings(alone(machine(**changes))) == ()


@pytest.mark.parametrize("nut", ["foot_pin_nut", "gin_pin_nut", "pipe_bolt_nut.1"])
def test_a_nut_that_is_left_off_is_found(nut):
    found = findings(alone(machine(9.0)).without(f"tower.{nut}"))
    assert "loose" in {each.check for each in found}


@pytest.mark.parametrize("heights", [(), (6.0, 11.6, 17.6, 23.5, 28.0)])
def test_the_pipe_comes_in_lengths_that_are_sold_and_joins_clear_of_the_guys(heights):
    pieces = pieces_of_tower(machine(30.0, guy_heights_m=heights))
    start, tower = pieces.pipe_start_m, pieces.tower
    joints = start + np.array(pieces.run.joints_m)
    lengths = np.diff([start, *joints, tower.pipe_top_m])
    assert lengths.min() >= 1
    assert lengths.max() <= 6 + 1e-9
    assert np.abs(joints[:, None] - tower.guy_heights_m).min() >= 0.4


def test_a_guy_reaches_round_both_thimbles_and_past_its_grips():
    pieces = pieces_of_tower(machine(guy_heights_m=(10.0,), guy_diameter_m=0.006))
    guy = next(each for each in pieces.parts.members if each.id == "guy_1")
    assert 0.3 < guy.form.length_m - math.hypot(10, 6) < 0.7
    assert guy.form.length_m == pytest.approx(round(guy.form.length_m, 1))


def test_the_side_guys_keep_their_length_as_the_tower_tilts():
    pieces = pieces_of_tower(machine())
    for line in pieces.guys.lines:
        for anchor, _ in line.ends[1::2]:
            assert anchor.middle_m[[0, 2]] == pytest.approx([0, pieces.foot.pin_height_m])


def test_a_flange_has_the_thinnest_bolts_and_plate_that_match_its_pipe():
    tower = pieces_of_tower(machine(pipe_diameter_m=0.0889)).tower
    flange = flange_for(tower, tower.pipe)
    moment = 1e6 * tower.machine.grades.pipe_mpa * math.pi / 32 * (0.0889**4 - 0.0809**4) / 0.0889
    pull = moment / flange.circle_m  # one of four bolts, with the one opposite as the heel
    bears = [640e6 * thread_of(flange.bolt_m - less).stress_area_m2 for less in (0.002, 0)]
    assert bears[0] < 1.5 * pull <= bears[1]
    bending = pull * (flange.circle_m - 0.0889) / 2
    least = math.sqrt(4 * bending / (math.pi * 0.0889 / 4 * 235e6))
    assert least <= flange.plate.thickness_m < 1.34 * least
