"""The strength check of whole machines."""

import math
from dataclasses import replace

import numpy as np
import pytest

from windesigner.analysis.chain import solve_steady, with_strength
from windesigner.analysis.head.load_cases import FREE, LOADED, STOPPED
from windesigner.analysis.strength.cases import GUSTY, SHORTED
from windesigner.analysis.strength.fixes import strengthen
from windesigner.analysis.strength.load_model import load_model_of
from windesigner.analysis.strength.margins import margins_of
from windesigner.analysis.strength.search import each_alone
from windesigner.files.results_json import results_data
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.physics.strength.sections import Sections

VIRYA, WOODEN, PIPE, DARRIEUS = "virya-2.02", "wooden-2.4", "pipe-1.6", "h-darrieus-1.5"


def part(results, part_id):
    return results.strength.check_of(part_id)


def notices(results):
    return {each.code: each for each in results.strength.warnings}


def test_the_virya_strip_yields_in_the_gust_of_a_flat_plate_and_checks_say_so(whole):
    results = whole(VIRYA)
    rotor, clamp = results.machine.horizontal, results.machine.hub.root.clamp_m
    r = np.linspace(clamp, rotor.radius_m, 400)
    blade = rotor.at(np.maximum(r, rotor.root_m))
    facing = blade.chord_m * np.cos(np.radians(blade.blade_angle_deg))
    lever = np.trapezoid(np.where(r < rotor.root_m, 0.166, facing) * (r - clamp), r)
    gust = math.sqrt(210e6 * 0.166 * 0.003**2 / 6 / (1.2 / 2 * 1.5 * lever))
    data = results_data(results)["strength"]
    assert data["stopped_gust_m_s"] == pytest.approx(gust, rel=0.01)
    assert data["stopped_gust_m_s"] == pytest.approx(33, rel=0.05)
    assert data["parts"][0]["part"] == "Connecting strip"
    for each in data["parts"]:
        assert each["reserve"] == pytest.approx(each["strength_mpa"] / each["stress_mpa"])
    assert notices(results)["fails_when_stopped"].danger
    assert notices(results)["part_fails"].field == "workshop.strip_thickness_m"


def test_the_wooden_blade_bears_the_gust_of_the_worked_example(whole):
    results = whole(WOODEN)
    assert results.strength.gusts_m_s["blade"].value == pytest.approx(95, rel=0.03)
    assert all(check.stopped.margin >= 1 for check in results.strength.checks)
    model = {(each.case.id, each.part.id): each for each in load_model_of(results).reserves}
    assert model["H_stopped", "blade"].load == pytest.approx(17.6, rel=0.02)


def test_the_cases_are_the_late_edge_the_gusts_and_a_short(whole):
    results = whole(WOODEN)
    cases = results.strength.cases
    assert {case.state for case in cases} == {STOPPED, LOADED, FREE, GUSTY, SHORTED}
    assert results.strength.fastest(FREE).rpm == results.band.late.worst_rpm
    rate = math.degrees(max(case.yaw_rate_rad_s for case in cases))
    assert rate == pytest.approx(results.gusts.size("yaw_rate_deg_s"))
    quick = margins_of(solve_steady(results.project))
    assert all(quick[name] >= margin - 1e-9 for name, margin in margins_of(results).items())


def test_a_stopped_blade_feels_the_square_of_the_storm(steady):
    mild, wild = (steady(WOODEN, {"site.storm_gust_m_s": gust}) for gust in (40.0, 100.0))
    ratio = part(wild, "blade").stopped.load / part(mild, "blade").stopped.load
    assert ratio == pytest.approx(2.5**2, rel=0.03)
    assert "would bend. That happens in a gust of" in notices(wild)["fails_when_stopped"].message


@pytest.mark.parametrize("name", [VIRYA, WOODEN, PIPE])
def test_a_left_hand_rotor_is_as_strong(steady, name):
    right, left = (steady(name, {"rotor.rotation": hand}) for hand in ("right", "left"))
    assert part(left, "blade").least.load == pytest.approx(part(right, "blade").least.load, 0.02)


def test_one_material_gives_mass_and_strength_and_a_typed_density_still_counts(steady):
    pine, cedar = steady(WOODEN), steady(WOODEN, {"workshop.blade_material": "cedar"})
    masses = (each.machine.hub.root.blade_body.mass_kg for each in (cedar, pine))
    assert next(masses) / next(masses) == pytest.approx(368 / 500)
    assert part(cedar, "blade").least.bears == round(0.74 * 52)

    def material(name, **values):
        changes = {f"workshop.{key}": value for key, value in values.items()}
        return resolve(with_values(steady(name).project, changes)).rotor.material

    assert material(VIRYA, blade_density_kg_m3=2700.0).id == "aluminium"
    typed = material(WOODEN, blade_material="larch", blade_density_kg_m3=700.0)
    assert (typed.density_kg_m3, typed.modulus_mpa) == (700, 13_800)


@pytest.mark.parametrize(
    ("name", "changes", "code"),
    [
        (VIRYA, {"workshop.blade_material": "cedar"}, "material_unfit"),
        (WOODEN, {"workshop.blade_density_kg_m3": 1900.0}, "material_unknown"),
        (WOODEN, {"head.rotor_offset_m": 0.04}, "blade_hits_tower"),
        (PIPE, {}, "plastic_blades"),
        (DARRIEUS, {"rotor.struts.per_blade": 0}, "blades_not_held"),
    ],
)
def test_what_is_doubtful_is_named(steady, name, changes, code):
    assert code in notices(steady(name, changes))


def test_a_case_with_no_balance_is_flagged_and_the_rest_are_checked(whole):
    results = whole(WOODEN)
    first, *others = results.band.late.cases
    lost = replace(first, thrust_n=np.where(first.rpm > 200, np.nan, first.thrust_n))
    band = replace(results.band, late=replace(results.band.late, cases=(lost, *others)))
    checked = with_strength(replace(results, band=band))
    assert "strength_cases_missing" in notices(checked)
    assert all(math.isfinite(each.reserve) for each in checked.strength.parts)


def test_the_size_that_is_offered_does_and_the_one_before_it_does_not(steady):
    results = steady(WOODEN, {"hub.shaft_diameter_m": 0.01})
    found = each_alone(results.project, results.strength, Job())
    fix = next(each.remedy for each in found if each.part.id == "shaft")
    bars, size = results.machine.hub.root.stock.bars_m, fix.changes["hub.shaft_diameter_m"]
    assert margins_of(steady(WOODEN, fix.changes))["shaft"] >= 1
    smaller = {"hub.shaft_diameter_m": bars[bars.index(size) - 1]}
    assert margins_of(steady(WOODEN, smaller))["shaft"] < 1.03


def test_a_darrieus_blade_bursts_where_the_closed_form_says_and_a_brake_saves_it(whole, steady):
    results = steady(
        DARRIEUS, {"rotor.struts.spread": 0.3, "air.density_kg_m3": 0.01, "site": None}
    )
    rotor, spec = results.machine.darrieus, results.project.rotor
    sections = Sections(rotor.profile.ring[None] * spec.chord_m)
    overhang = 0.7 * spec.height_m / 2
    per_square = rotor.density_kg_m3 * sections.area[0] * spec.radius_m * overhang**2 / 2
    case = results.strength.cases[part(results, "blade").running_at]
    stress = per_square * (case.rpm * math.pi / 30) ** 2 / sections.moduli[0, 0] / 1e6
    assert part(results, "blade").running.load == pytest.approx(stress, rel=0.01)

    assert notices(whole(DARRIEUS))["part_fails"].danger
    braked = strengthen(whole(DARRIEUS).project)
    assert braked.strength.brake_rpm < whole(DARRIEUS).strength.top_rpm.value / math.sqrt(2)
    after = with_strength(solve_steady(braked))
    assert min(margins_of(after).values()) >= 1
    assert "counts_on_brake" in notices(after)
