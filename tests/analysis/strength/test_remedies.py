"""One click cures a weak part or a faulty tower."""

from functools import cache

import pytest

from windesigner import solve
from windesigner.analysis.remedies import cures_of
from windesigner.analysis.stock_sizes import with_stock
from windesigner.files.examples import load_example
from windesigner.model.paths import with_values
from windesigner.text.units import Units, english

VIRYA, WOODEN, PIPE, DARRIEUS = "virya-2.02", "wooden-2.4", "pipe-1.6", "h-darrieus-1.5"
ROUGH = {"site.turbulence_intensity": 0.18, "site.storm_gust_m_s": None}


@cache
def example(name, stock="metric"):
    """In air so smooth that each fault is the one that a test puts in."""
    mild = {"site.turbulence_intensity": 0.08, "site.storm_gust_m_s": 27.0}
    project = with_values(load_example(name), mild)
    return project if stock == "metric" else with_stock(project, stock)


def ways(name, changes, code, stock="metric"):
    """The results of a design with a fault, and the remedies that are offered for it."""
    results = solve(with_values(example(name, stock), changes))
    (notice,) = (each for each in results.warnings if each.code == code)
    assert notice.severity != "info"
    return results, [cure.remedy for cure in cures_of(notice, results)]


def after(results, remedy):
    return solve(with_values(results.project, remedy.changes))


def grave(results):
    return {each.code for each in results.warnings if each.severity != "info"}


@pytest.mark.parametrize("stock", ["metric", "inch"])
def test_a_thin_shaft_gets_the_least_stock_bar_that_does(stock):
    results, (remedy,) = ways(WOODEN, {"hub.shaft_diameter_m": 0.01}, "part_fails", stock)
    bars, size = results.project.workshop.stock_sizes.bars_m, remedy.changes["hub.shaft_diameter_m"]
    assert after(results, remedy).strength.margins["shaft"] >= 1
    less = with_values(results.project, {"hub.shaft_diameter_m": bars[bars.index(size) - 1]})
    assert solve(less).strength.margins["shaft"] < 1.03
    assert Units(stock).say(remedy.label).endswith(" in" if stock == "inch" else " mm")


def test_the_first_way_mends_every_part_that_is_named_and_the_others_one_each():
    results, (first, *others) = ways(VIRYA, ROUGH | {"hub.shaft_diameter_m": 0.012}, "part_fails")
    failing = [c.part.id for c in results.strength.checks if c.running.reserve < 1]
    assert len(failing) > 2
    assert english(first.label) == f"Strengthen {len(failing)} parts"
    mended = after(results, first).strength
    assert not first.partial
    assert min(check.running.reserve for check in mended.checks) >= 1
    assert min(mended.margins[part] for part in failing) >= 1
    assert [each.partial for each in others] == [True, True]
    for remedy, part in zip(others, failing, strict=False):
        assert after(results, remedy).strength.margins[part] >= 1


def test_bolts_are_offered_thicker_or_of_a_better_grade():
    _, remedies = ways(WOODEN, {"hub.stud_diameter_m": 0.003}, "little_reserve")
    assert [[*each.changes] for each in remedies] == [
        ["hub.stud_diameter_m"],
        ["strength.bolt_grade"],
    ]


def test_a_darrieus_rotor_that_no_size_saves_gets_a_brake_and_what_it_still_needs():
    results, (first, *_) = ways(DARRIEUS, {"rotor.struts.thickness_m": 0.002}, "part_fails")
    assert set(first.changes) == {"strength.brake_rpm", "rotor.struts.thickness_m"}
    assert english(first.label).startswith("Fit a brake")
    assert "yours to design" in english(first.aside)
    assert min(after(results, first).strength.margins.values()) >= 1


def test_a_thicker_stub_brings_a_tower_pipe_that_takes_it():
    thin = {"frame.yaw_pipe_diameter_m": 0.0269, "tower.pipe_diameter_m": 0.0269}
    results, (first, *_) = ways(WOODEN, thin | {"tower.pipe_wall_m": None}, "part_fails")
    assert {"frame.yaw_pipe_diameter_m", "tower.pipe_diameter_m"} <= set(first.changes)
    assert "stub_too_thick" not in grave(results) | grave(after(results, first))


def test_a_part_that_no_size_saves_has_advice_and_no_button():
    weak = {"workshop.blade_strength_mpa": 3.0, "hub.root_thickness_m": 0.1}
    results, remedies = ways(WOODEN, weak, "part_fails")
    assert [each for each in remedies if not each.partial] == []
    notice = next(each for each in results.warnings if each.code == "part_fails")
    assert "If no stock size would do: Let the head furl earlier" in notice.message


@pytest.mark.parametrize(
    ("name", "changes", "code", "field"),
    [
        (WOODEN, {"hub.plate_thickness_m": 0.003}, "fails_when_stopped", "hub.plate_thickness_m"),
        (WOODEN, ROUGH | {"head.boom_diameter_m": 0.0137}, "part_fails", "head.boom_diameter_m"),
        (WOODEN, {"head.rotor_offset_m": 0.04}, "blade_hits_tower", "head.rotor_offset_m"),
        (VIRYA, {"workshop.blade_material": "cedar"}, "material_unfit", "workshop.blade_material"),
        (
            WOODEN,
            ROUGH | {"strength.pipe_yield_mpa": 60.0},
            "blow_bends_boom",
            "dynamics.padded_stops",
        ),
        (PIPE, {"rotor.blade.wall_m": 0.002}, "plastic_blades", "rotor.blade.wall_m"),
        (DARRIEUS, {"rotor.struts.per_blade": 0}, "blades_not_held", "rotor.struts.per_blade"),
    ],
)
def test_a_fault_of_the_machine_is_cured_at_its_field(name, changes, code, field):
    _, (first, *_) = ways(name, changes, code)
    assert field in first.changes


@pytest.mark.parametrize(
    ("changes", "code", "field"),
    [
        ({"pipe_diameter_m": 0.0424, "pipe_wall_m": None}, "tower_bends", "pipe_diameter_m"),
        ({"pipe_diameter_m": 0.0424, "pipe_wall_m": None}, "tower_buckles", "pipe_diameter_m"),
        ({"pipe_diameter_m": 0.0424, "pipe_wall_m": None}, "stub_too_thick", "pipe_diameter_m"),
        ({"guy_heights_m": [3.0]}, "tower_bends_raised", "guy_heights_m"),
        ({"guy_diameter_m": 0.002}, "guy_breaks", "guy_diameter_m"),
        ({"guy_diameter_m": 0.002}, "lifting_guy_breaks", "guy_diameter_m"),
        ({"gin_pole_diameter_m": 0.0213}, "gin_pole_buckles", "gin_pole_diameter_m"),
        ({"guy_heights_m": [5.0, 10.7]}, "guy_near_blades", "guy_heights_m"),
        ({"guy_heights_m": [5.0, 11.0]}, "guy_in_sweep", "guy_heights_m"),
        ({"guy_heights_m": [5.0, 13.0]}, "guy_above_tower", "guy_heights_m"),
        ({"anchor_radius_m": 2.0}, "steep_guys", "anchor_radius_m"),
        ({"anchor_radius_m": 0.1, "pipe_diameter_m": 0.1143}, "anchors_at_foot", "anchor_radius_m"),
        ({"winch_distance_m": 3.0}, "winch_under_gin_pole", "winch_distance_m"),
    ],
)
def test_one_click_leaves_a_tower_with_no_error(changes, code, field):
    results, (first, *_) = ways(WOODEN, {f"tower.{k}": v for k, v in changes.items()}, code)
    assert f"tower.{field}" in first.changes
    assert [n.code for n in after(results, first).tower.warnings if n.severity == "error"] == []


def test_a_hub_with_no_room_for_guys_is_raised_above_a_person():
    low = {"site.hub_height_m": 1.3, "tower.guy_heights_m": []}
    results, (remedy,) = ways(WOODEN, low, "no_room_for_guys")
    assert after(results, remedy).tower.tower.sweep_m > 2.5


def test_a_tower_that_sways_at_the_top_loaded_speed_is_moved_away_from_it():
    swaying = {"tower.guy_diameter_m": 0.008, "tower.head_mass_kg": 6.0}
    results, (first, *_) = ways(WOODEN, swaying, "tower_resonance")
    assert "tower_resonance" not in grave(after(results, first))
