"""The checks, on a small windmill that goes together, and with one fault at a time."""

from dataclasses import replace

import numpy as np
import pytest

from windesigner.machine.members import Hole, Member, Plate, Tube, disc, oblong, round_bar
from windesigner.machine.pieces.assembly import Motion, SubAssembly, assembled
from windesigner.machine.pieces.checks import findings
from windesigner.machine.pieces.fasteners import Gap, Layer, bolted, fastened, fitted_early
from windesigner.machine.pieces.forms import Rope
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted
from windesigner.model.materials import Pipe

SHAFT = pointing((-0.1, 0, 0.1), -X, Z)  # z upwind from the front of the head's block


def one(id, form, place=None, **more):
    return Member(id, id, form, (place or Place(),), **more)


def windmill(hole=0.009, bolts_at=0.04, swing=60.0, guy_top=-0.9, cap_at=0.0):
    """A blade 1 m long on an axle, whose back is 110 mm before the axis of a tower of 40 mm."""
    guy = Rope(np.array([(0, 0, guy_top), (0, 2, guy_top - 2)]), 0.006)
    tower = Parts(
        (one("pipe", Tube(Pipe("", 0.04, 0.003), 3), shifted(-3 * Z)), one("guy", guy)),
        (Joint("tie", "pipe", "guy"),),
    )
    hinge = shifted((0.08, 0, 0.01))
    head = Parts(
        (
            one("yaw", Tube(Pipe("", 0.05, 0.004), 0.2), shifted((cap_at - 0.2) * Z)),
            one("cap", Plate(oblong(-0.1, -0.03, 0.2, 0.06), 0.01), shifted(cap_at * Z)),
            one("block", Plate(oblong(-0.09, -0.02, 0.11, 0.04), 0.02), SHAFT @ shifted(-0.02 * Z)),
            one("axle", Tube(round_bar(0.02), 0.05), SHAFT),
            one("shoulder", Tube(round_bar(0.03), 0.01), SHAFT),
            one("collar", Tube(round_bar(0.03), 0.01), SHAFT @ shifted(0.031 * Z)),
            one("pin", Tube(round_bar(0.01), 0.1), hinge),
            one(
                "boom",
                Plate(oblong(-0.01, -0.01, 0.6, 0.02), 0.01, (Hole(0, 0, 0.011),)),
                hinge,
                group="tail",
            ),
        ),
        (
            Joint("sleeve", "yaw", "tower.pipe"),
            Joint("rest", "cap", "tower.pipe"),
            *(Joint("weld", "cap", id) for id in ("yaw", "block", "pin")),
            *(Joint("weld", "axle", id) for id in ("block", "shoulder")),
            Joint("thread", "axle", "collar"),
            Joint("sleeve", "pin", "boom"),
            Joint("rest", "boom", "cap"),
        ),
    )
    holes = (Hole(0, 0, 0.021), Hole(bolts_at, 0, hole), Hole(-bolts_at, 0, hole))
    rotor = Parts(
        (
            one("blade", Plate(oblong(-0.07, -0.04, 0.77, 0.08), 0.01, holes), shifted(0.01 * Z)),
            one("hub", Plate(disc(0.14), 0.01, holes), shifted(0.02 * Z)),
        ),
        (
            Joint("sleeve", "hub", "head.axle"),
            Joint("seat", "blade", "head.shoulder"),
            Joint("stop", "hub", "head.collar"),
        ),
    )
    # The nuts are upwind, and the heads have 10 mm behind the blade.
    places = [shifted((x, 0, 0.01)) for x in (bolts_at, -bolts_at)]
    rotor += bolted("bolt", "Bolt", 0.008, places, Layer("blade", 0.01), Layer("hub", 0.01))
    subs = (
        SubAssembly("tower", tower, "tower"),
        SubAssembly("head", head, "head"),
        SubAssembly("rotor", rotor, "rotor", SHAFT),
    )
    motions = {
        "head": Motion(Z, np.zeros(3)),
        "tail": Motion(Z, hinge.origin_m, swing),
        "rotor": Motion(-X, SHAFT.origin_m),
    }
    return assembled(subs, motions)


def found(assembly, check, **more):
    return [set(each.pieces) for each in findings(assembly, **more) if each.check == check]


def test_a_sound_machine_has_no_finding():
    assert findings(windmill()) == ()


@pytest.mark.parametrize("id", ["rotor.bolt_nut.1", "rotor.bolt_nut.2", "rotor.bolt_washer.1"])
def test_one_missing_nut_or_washer_is_found(id):
    assert any(
        ids & {"rotor.bolt.1", "rotor.bolt.2"} for ids in found(windmill().without(id), "loose")
    )


@pytest.mark.parametrize("id", ["head.collar", "head.shoulder"])
def test_the_rotor_must_be_retained_both_ways(id):
    (ids,) = found(windmill().without(id), "retention")
    assert {"rotor.blade", "rotor.hub"} <= ids


def test_a_shrunk_hole_overlaps_its_bolt():
    assert {"rotor.hub", "rotor.bolt.1"} in found(windmill(hole=0.0078), "overlap")


def test_a_joint_across_a_gap_holds_nothing():
    lifted = windmill(cap_at=0.002)
    assert {"head.cap", "tower.pipe"} in found(lifted, "apart")
    assert found(lifted, "loose")


def test_a_weld_between_moving_groups_and_a_joint_to_nothing():
    whole = windmill()
    more = Joint("weld", "rotor.hub", "head.axle"), Joint("weld", "head.cap", "head.lid")
    wrong = replace(whole, joints=whole.joints + more)
    assert found(wrong, "seized") == [{"rotor.hub", "head.axle"}]
    assert found(wrong, "unknown") == [{"head.lid"}]


def test_a_bent_blade_strikes_the_tower():
    """The tip has 110 − 20 mm of room."""
    assert not found(windmill(), "sweep", bend_m=0.085)
    assert found(windmill(), "sweep", bend_m=0.095) == [{"rotor.blade", "tower.pipe"}]


def test_a_guy_is_struck_only_when_the_head_has_turned():
    assert found(windmill(guy_top=-0.4), "sweep") == [{"rotor.blade", "tower.guy"}]


def test_a_tail_that_swings_too_far():
    assert {"head.boom", "rotor.blade"} in found(windmill(swing=150), "sweep")
    assert {"head.boom", "head.block"} in found(windmill(swing=180), "sweep")


def test_a_nut_beside_the_collar_has_no_room_for_its_spanner():
    assert {"rotor.bolt_nut.1", "head.collar"} in found(windmill(bolts_at=0.0235), "spanner")


def test_a_nut_in_a_box_must_be_fitted_early():
    drilled = Plate(disc(0.08), 0.005, (Hole(0, 0, 0.009),))
    box = Parts(
        (
            one("floor", drilled),
            one("wall", Tube(Pipe("", 0.08, 0.003), 0.02), shifted(0.005 * Z)),
            one("lid", drilled, shifted(0.025 * Z)),
        ),
        (Joint("weld", "wall", "floor"), Joint("weld", "wall", "lid")),
    )
    stack = ["nut", Layer("floor", 0.005), "nut", Gap(0.001)]
    stud = fastened("stud", "Stud", 0.008, [Place()], stack)
    for parts, count in ((stud, 1), (fitted_early(stud), 0)):
        assert len(findings(assembled([SubAssembly("box", box + parts, "tower")], {}))) == count


def test_a_piece_that_its_hole_cuts_in_two_is_broken():
    strip = one("strip", Plate(oblong(-0.05, -0.004, 0.1, 0.008), 0.003, (Hole(0, 0, 0.009),)))
    assert found(assembled([SubAssembly("a", Parts((strip,)), "tower")], {}), "broken")


def test_posing_carries_the_tail_round_with_the_head():
    boom = next(each for each in windmill().posed(90, 90) if each.id == "head.boom")
    assert boom.place.points(0.5 * X) == pytest.approx(0.08 * Y - 0.5 * X + 0.01 * Z)
