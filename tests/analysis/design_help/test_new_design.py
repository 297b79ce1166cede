import itertools

import pytest

from windesigner.analysis.assembly import check_assembly
from windesigner.analysis.design_help.new_design import draft, new_design
from windesigner.analysis.strength.fixes import made_to_fit
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.model.wishes import Wishes

# Diameter, mean wind, tower and battery: the corners of their ranges.
PLACES = [(1, 2, 6, "48"), (1, 10, 30, "12"), (6, 2, 30, "24"), (6, 10, 6, "48")]
BUILDS = list(itertools.product(("wood", "sheet"), ("side_vane", "hinged_tail")))


@pytest.mark.parametrize(("blades", "head"), BUILDS)
@pytest.mark.parametrize(("diameter", "wind", "tower", "battery"), PLACES)
def test_every_answer_gives_a_matched_draft(diameter, wind, tower, battery, blades, head):
    wishes = Wishes(
        size_by="diameter",
        diameter_m=diameter,
        mean_wind_m_s=wind,
        hub_height_m=tower,
        battery=battery,
        blades=blades,
        head=head,
    )
    results = draft(wishes).results
    project = results.project
    assert (2 * project.rotor.radius_m, project.head.kind) == (diameter, head)
    assert project.generator.battery_voltage_v == int(battery)
    assert [n for n in results.warnings if n.severity == "error"] == []
    notices = results.power_curve.warnings + results.furling.warnings + results.loads.warnings
    assert [n.code for n in notices if n.severity != "info"] in ([], ["short_brake"])
    assert results.power_curve.charging_wind_m_s < 3.6


@pytest.mark.parametrize(("kwh", "wind", "blades"), [(1, 3.5, "sheet"), (12, 7, "wood")])
def test_the_energy_asked_for_is_met_without_much_to_spare(kwh, wind, blades):
    design = draft(Wishes(kwh_per_day=kwh, mean_wind_m_s=wind, blades=blades))
    assert kwh <= design.results.energy.kwh_per_day < 1.15 * kwh


def test_a_need_that_cannot_be_met_is_said():
    design = new_design(Wishes(kwh_per_day=50, mean_wind_m_s=3))
    assert "short_of_energy" in {notice.code for notice in design.warnings}


@pytest.mark.parametrize(
    "wishes", [Wishes(), Wishes(kwh_per_day=1, battery="12", blades="sheet", head="hinged_tail")]
)
def test_a_new_machine_has_an_alternator_and_a_tower_and_passes_its_own_checks(wishes):
    design = new_design(wishes)
    results = design.results
    assert (results.project.generator.kind, results.project.tower.kind) == (
        "axial_flux",
        "guyed_pipe",
    )
    assert [n.code for n in (*results.warnings, *design.warnings) if n.severity != "info"] == []
    assert min(*results.strength.margins.values(), *results.tower.margins.values()) >= 1
    assert wishes.kwh_per_day <= results.energy.kwh_per_day < 1.2 * wishes.kwh_per_day


def test_a_new_darrieus_is_strong_enough_and_says_that_it_needs_a_brake():
    results = new_design(Wishes(start="darrieus", size_by="diameter", diameter_m=1.5)).results
    assert (results.project.rotor.shape, results.project.head) == ("straight", None)
    assert min(results.strength.margins.values()) >= 1
    assert "darrieus_no_furling" in [n.code for n in results.warnings if n.danger]


@pytest.mark.parametrize(
    ("diameter", "blades", "stock"), [(1.0, "wood", "inch"), (1.6, "pipe", "inch")]
)
def test_a_new_machine_is_built_round_the_hub_that_its_shaft_needs(diameter, blades, stock):
    wishes = Wishes(
        size_by="diameter", diameter_m=diameter, blades=blades, head="hinged_tail", battery="12"
    )
    results = check_assembly(new_design(wishes, stock).results)
    assert results.project.hub.shaft_diameter_m is not None  # the usual one was too weak
    said = {n.code for n in results.warnings if n.severity != "info"}
    assert said <= {"arc_polars_estimated", "plastic_blades"}
    assert min(c.margin for c in results.strength.checks if c.stressed.judged) >= 1
    root = results.machine.hub.root
    assert root.bolt_m <= 2.01 * root.usual_bolt_m


def test_room_is_made_for_a_thick_shaft_without_thinning_it():
    wishes = Wishes(size_by="diameter", diameter_m=1.0, head="hinged_tail")
    thick = {"hub.bearing_hub": "own", "hub.shaft_diameter_m": 0.035, "head.rotor_offset_m": 0.08}
    cramped = with_values(draft(wishes).results.project, thick)
    assert "head.rotor_offset_m" in resolve(cramped).misfit_fields
    fitted = made_to_fit(cramped, Job())
    assert (resolve(fitted).fit_notices, fitted.hub.shaft_diameter_m) == ((), 0.035)
