"""Each part that does not fit is named, and each way that its notice proposes mends it."""

import pytest

from windesigner import solve
from windesigner.analysis.remedies import cures_of
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.text.units import Units, english

WOOD, SHEET, PIPE, DARRIEUS = "wooden-2.4", "virya-2.02", "pipe-1.6", "h-darrieus-1.5"
CIRCLE, PLATES = "hub.stud_circle_m", "hub.plate_diameter_m"
OFFSET, HINGE, SWING = "head.rotor_offset_m", "head.hinge_offset_m", "head.swing_deg"
STATIONS, BOLTS = "rotor.blade.stations", "rotor.bolt_diameter_m"
LAP_BOLTS, STRUTS = "hub.lap_bolt_diameter_m", "rotor.struts.chord_m"

# The title, the example, what spoils it, and the field that each cure changes.
FAULTS = [
    (
        "The studs stand too close together",
        WOOD,
        {"hub.studs": "8", "hub.stud_diameter_m": 0.02, CIRCLE: 0.1},
        [CIRCLE, "hub.stud_diameter_m"],
    ),
    (
        "The hub's centre hole is too large",
        WOOD,
        {"hub.centre_hole_m": 0.09},
        ["hub.centre_hole_m", CIRCLE],
    ),
    (
        "The bearings run into the studs",
        WOOD,
        {CIRCLE: 0.1, "hub.shaft_diameter_m": 0.045, "hub.bearing_hub": "own"},
        [CIRCLE, "hub.shaft_diameter_m"],
    ),
    ("The hub plates cover the blades", WOOD, {PLATES: 0.7}, [PLATES, STATIONS]),
    ("The hub plates cover the blades", PIPE, {CIRCLE: 0.275}, [CIRCLE, STATIONS]),
    ("The hub plates cover the blades", SHEET, {PLATES: 0.4}, [PLATES, "rotor.blade.length_m"]),
    ("The hub plates are too small", WOOD, {PLATES: 0.12}, [PLATES]),
    (
        "The roots are too narrow for their bolts",
        WOOD,
        {"rotor.blades": 16, "hub.bolt_diameter_m": 0.024},
        ["hub.bolt_diameter_m", CIRCLE],
    ),
    (
        "The blade's bolts have no room",
        SHEET,
        {LAP_BOLTS: 0.014},
        [LAP_BOLTS, "workshop.strip_overlap_m"],
    ),
    ("The strip is too narrow for the studs", SHEET, {CIRCLE: 0.205}, [CIRCLE]),
    ("The rotor is too near the tower", WOOD, {OFFSET: 0.15}, [OFFSET]),
    (
        "The yaw pipe is too short",
        WOOD,
        {"frame.yaw_pipe_length_m": 0.1},
        ["frame.yaw_pipe_length_m"],
    ),
    ("The tail's hinge runs into the yaw pipe", WOOD, {HINGE: 0.01}, [HINGE]),
    ("The tail's hinge runs into the yaw pipe", WOOD, {HINGE: 0.06}, [HINGE]),
    ("The boom hits the yaw pipe", WOOD, {"head.hinge_place_deg": 80}, [SWING, HINGE]),
    ("The tail hits the blades", WOOD, {SWING: 130}, [OFFSET, SWING]),
    ("The tail comes near the blades", WOOD, {SWING: 130, OFFSET: 0.35}, [OFFSET, SWING]),
    (
        "Some struts have no room",
        DARRIEUS,
        {"rotor.radius_m": 0.15, BOLTS: 0.008, "strength.brake_rpm": 300},
        ["rotor.radius_m", BOLTS],
    ),
    (
        "Some struts have no room",
        DARRIEUS,
        {"rotor.shape": "troposkien", "rotor.struts.spread": 0.98},
        ["rotor.struts.spread"],
    ),
    ("The struts are too narrow", DARRIEUS, {STRUTS: 0.018, BOLTS: 0.01}, [STRUTS, BOLTS]),
    ("The cleats are too wide for the blades", DARRIEUS, {BOLTS: 0.024}, [BOLTS]),
]


@pytest.mark.parametrize(("title", "example", "fault", "cured_by"), FAULTS)
def test_each_way_cures_it(title, example, fault, cured_by):
    results = solve(with_values(load_example(example), fault))
    notices = {*results.machine.fit_notices, *(results.fit.warnings if results.fit else ())}
    (notice,) = (each for each in notices if english(each.title) == title)
    assert notice.key in [each.key for each in results.warnings]
    cures = cures_of(notice, results)
    assert [path for cure in cures for path in cure.remedy.changes] == cured_by
    for cure in cures:
        assert not {"tail_near_blades", notice.code} & {each.code for each in cure.brings}


def test_two_misfits_of_one_field_give_one_notice():
    cramped = {CIRCLE: 0.05, "hub.stud_diameter_m": 0.02, "hub.shaft_diameter_m": 0.04}
    machine = resolve(with_values(load_example(WOOD), cramped))
    assert [each.field for each in machine.hub.fit_notices].count(CIRCLE) == 2
    assert [each.field for each in machine.fit_notices].count(CIRCLE) == 1


def test_a_misfit_is_told_in_the_reader_s_units():
    (notice,) = resolve(with_values(load_example(WOOD), {PLATES: 1.016})).fit_notices
    assert "a radius of 508 mm" in notice.message
    assert "a radius of 20 in" in Units("inch", "mph").say(notice.explanation)


@pytest.mark.parametrize("example", [WOOD, SHEET, PIPE, DARRIEUS, "virya-4.2", "sandia-17m"])
def test_no_two_members_of_a_machine_share_an_id(example):
    machine = resolve(load_example(example))
    members = [*machine.rotor_members, *(machine.frame.members if machine.frame else ())]
    ids = [each.id for each in members]
    assert len(set(ids)) == len(ids) and all(each.isidentifier() and each.islower() for each in ids)


def test_a_metric_bolt_keeps_its_name_in_inches():
    results = solve(with_values(load_example(SHEET), {LAP_BOLTS: 0.014}))
    thinner, _ = cures_of(results.machine.fit_notices[0], results)
    assert Units("inch", "mph").say(thinner.remedy.label) == "Use bolts of M12"
