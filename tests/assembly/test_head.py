"""The pieces of the head, the tail, the side vane and the cable, checked on their solids."""

from dataclasses import replace
from functools import cache

import pytest

from windesigner.analysis.chain import solve_steady
from windesigner.analysis.generator.sizing import match_generator
from windesigner.analysis.head.sizing import size_head
from windesigner.files.examples import load_example
from windesigner.machine.frame.pieces import axle_behind_m
from windesigner.machine.generator.cable import Cable
from windesigner.machine.hub.pieces import mount_parts
from windesigner.machine.machine import resolve
from windesigner.machine.members import body_of
from windesigner.machine.pieces.checks import findings
from windesigner.machine.whole import assembly_of
from windesigner.model.paths import with_values
from windesigner.text.units import english

TAIL, VANE = "wooden-2.4", "virya-4.2"
PADS = "dynamics.padded_stops"
DESIGNS = {
    "tail": (TAIL, {PADS: True, "head.extra_mass_kg": 2.0}),
    "mirrored tail": (
        TAIL,
        {
            PADS: False,
            "head.rotor_side": "left",
            "head.shaft_tilt_deg": 5,
            "head.extra_mass_kg": 0.05,
            "head.rotor_offset_m": 0.3,
        },
    ),
    "side vane": (VANE, {PADS: True}),
    "low stop": (VANE, {PADS: False, "head.vane_stop_deg": 30, "head.rotor_side": "left"}),
    "fixed tail": (TAIL, {"head": {"kind": "fixed_tail", "rotor_offset_m": 0.3}}),
}


@cache
def machine_of(name):
    example, changes = DESIGNS[name]
    return resolve(with_values(load_example(example), {"tower": None, **changes}))


def head_of(machine):
    """What stands on the stub, without the rotor, which takes long to check."""
    whole = assembly_of(machine)
    return whole.without(*(each.id for each in whole.pieces if each.group == "rotor"))


def faults(assembly):
    found = findings(assembly)
    return {
        (each.check, *each.pieces)
        for each in found
        if any(id.startswith(("head.", "cable.")) for id in each.pieces)
    }


@pytest.mark.parametrize("name", DESIGNS)
def test_the_head_goes_together_and_sweeps_clear(name):
    machine = machine_of(name)
    assert not list(machine.frame.fit_notices)
    assert faults(head_of(machine)) == set()


@pytest.mark.parametrize("name", DESIGNS)
def test_the_dynamics_weigh_the_pieces_that_are_drawn(name):
    machine = machine_of(name)
    frame, head, whole = machine.frame, machine.head, assembly_of(machine)
    assert head.swinging.mass_kg == pytest.approx(whole.body("tail").mass_kg)
    mount = mount_parts(frame.hub, axle_behind_m(frame)).members
    generator = body_of(each for each in mount if each.id in frame.hub.generator_ids)
    weighed = frame.body + head.rigid + generator
    assert weighed.mass_kg == pytest.approx(whole.body("head").mass_kg)


@pytest.mark.parametrize("name", ["tail", "fixed tail"])
def test_the_boom_weighs_what_its_solid_does(name):
    boom = machine_of(name).frame.own[0]
    quick, solid = boom.own_body, boom.own_solid.body(7850)
    assert quick.mass_kg == pytest.approx(solid.mass_kg, rel=1e-4)
    assert quick.first_kg_m == pytest.approx(solid.first_kg_m, abs=1e-4)
    assert quick.second_kg_m2 == pytest.approx(solid.second_kg_m2, abs=1e-4)


@pytest.mark.parametrize("mass_kg", [0.02, 0.4, 2.0, 30.0])
def test_the_ballast_with_its_bolts_weighs_what_was_typed(mass_kg):
    head = resolve(with_values(load_example(TAIL), {"head.extra_mass_kg": mass_kg})).head
    assert head.boom_and_vane.ballast.body.mass_kg == pytest.approx(mass_kg, rel=2e-3)


@pytest.mark.parametrize(
    ("name", "stop"),
    [
        ("tail", "head.stop_rubber.2"),
        ("mirrored tail", "head.stop_lug.2"),
        ("side vane", "head.stop_rubber"),
        ("low stop", "head.stop_rubber"),
    ],
)
def test_half_a_degree_beyond_its_travel_it_meets_its_stop(name, stop):
    head = head_of(machine_of(name))
    swing = head.motions["tail"]
    further = {**head.motions, "tail": replace(swing, travel_deg=swing.travel_deg + 0.5)}
    assert {(each[0], each[-1]) for each in faults(replace(head, motions=further))} == {
        ("sweep", stop)
    }


@pytest.mark.parametrize(
    ("name", "left_off", "falls"),
    [
        ("tail", ["head.thrust_washer"], "head.yaw_pipe"),
        ("tail", ["head.sleeve_cap"], "head.tail_boom"),
        ("tail", [f"head.vane_bolt_nut.{n}" for n in (1, 2, 3)], "head.vane"),
        ("side vane", [f"head.hinge_leaf.{n}" for n in (1, 2, 3)], "head.vane"),
    ],
)
def test_what_is_left_off_lets_something_fall(name, left_off, falls):
    found = faults(head_of(machine_of(name)).without(*left_off))
    assert any(check in ("loose", "retention") and falls in ids for check, *ids in found)


def test_a_cable_is_flex_where_that_passes_and_else_three_single_wires():
    """Piggott's hole of 20 mm passes flex of 6 mm². Three equal circles fit in one of 2.155."""
    assert Cable(4, "copper").through(0.02).diameter_m == pytest.approx(0.0162)
    assert Cable(10, "copper").through(0.02).diameter_m == pytest.approx(2.155 * 0.0068, rel=1e-3)
    assert Cable(10, "copper", 0.03).through(0.02).diameter_m == 0.03


def test_the_usual_yaw_pipe_passes_a_thick_cable_and_a_typed_one_is_told():
    thick = with_values(
        load_example(TAIL), {"generator.cable_diameter_m": 0.045, "frame.yaw_pipe_diameter_m": None}
    )
    assert resolve(thick).frame.yaw.hole_m > 0.045
    narrow = with_values(thick, {"frame.yaw_pipe_diameter_m": 0.0603})
    (notice,) = resolve(narrow).frame.fit_notices
    assert english(notice.title) == "The cable does not pass the tower's stub"
    remedy = next(iter(notice.remedies[0](narrow, None)))
    assert resolve(with_values(narrow, remedy.changes)).frame.yaw.hole_m > 0.045


@pytest.mark.parametrize(
    ("example", "changes", "field"),
    [
        (TAIL, {"head.boom_length_m": 1.04, "head.vane_radius_m": 1.02}, "head.boom_length_m"),
        (VANE, {"head.vane_radius_m": 2.4}, "head.vane_radius_m"),
    ],
)
def test_a_vane_that_cannot_be_fixed_is_told_and_cured(example, changes, field):
    spoilt = with_values(load_example(example), changes)
    (notice,) = resolve(spoilt).frame.fit_notices
    assert notice.field == field
    assert not list(resolve(with_values(spoilt, notice.remedies[0].changes)).frame.fit_notices)


def too_short(project):
    return [each for each in solve_steady(project).warnings if each.code == "cable_too_short"]


def test_a_cable_as_long_as_the_tower_is_too_short_and_a_new_one_follows_it():
    tall = with_values(
        load_example(TAIL), {"tower": None, "site.hub_height_m": 30, "generator.cable_length_m": 30}
    )
    (notice,) = too_short(tall)
    assert not too_short(with_values(tall, notice.remedies[0].changes))
    assert not too_short(with_values(tall, {"generator.cable_length_m": 32}))
    assert match_generator(with_values(tall, {"generator": None})).cable_length_m == 48


@pytest.mark.parametrize("kind", ["hinged_tail", "fixed_tail"])
def test_a_sized_head_has_room_for_its_hub_and_its_hinge(kind):
    wide = with_values(load_example("pipe-1.6"), {"frame.yaw_pipe_diameter_m": 0.1143})
    assert list(resolve(wide).frame.fit_notices)
    sized = with_values(wide, {"head": size_head(wide, kind, 10.0)})
    assert not list(resolve(sized).frame.fit_notices)
