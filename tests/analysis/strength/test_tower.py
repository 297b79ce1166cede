"""The tower of a whole machine."""

import math

import pytest

from tests.validation.strength_cases import reference
from windesigner.analysis.tower.sizing import tower_for
from windesigner.errors import InputError
from windesigner.files.results_json import results_data
from windesigner.model.paths import value_at, with_value
from windesigner.text.message import sentences
from windesigner.text.units import english
from windesigner.views.catalogue import charts_of, tables_of
from windesigner.views.selection import Selection
from windesigner.workshop.parts.tower import tower_kit

WOODEN = "wooden-2.4"
TOWER = {
    "kind": "guyed_pipe",
    "pipe_diameter_m": 0.0889,
    "pipe_wall_m": 0.004,
    "guy_heights_m": [5.25, 10.5],
    "anchor_radius_m": 6,
    "guy_diameter_m": 0.006,
    "head_mass_kg": 40,
}


@pytest.fixture
def towered(steady):
    return lambda height=12.0, **changes: steady(
        WOODEN, {"site.hub_height_m": height, "tower": TOWER | changes}
    )


def test_the_project_key_gives_the_reference_tower(towered, shared):
    expected, data = reference(shared, "tower-12m"), results_data(towered())["tower"]
    assert data["frequencies_hz"] == pytest.approx(expected["pynite"]["frequencies_hz"], rel=0.02)
    moment = expected["recomputed"]["raising"]["moment"]
    assert data["raising_moment_nm"] == pytest.approx(moment, rel=0.02)


def test_one_level_of_guys_holds_the_moment_about_the_foot(towered):
    check = towered(guy_heights_m=[8.0], pretension=0.0).tower
    stopped, guy = check.cases[0], math.hypot(8, 6)
    drag = 1.3 * 1.2 / 2 * 42**2
    weight = 9.81 * math.hypot(*check.tower.machine.carried_body.first_kg_m[:2])
    moment = stopped.case.top_force_n * 12 + drag * 0.0889 * 12**2 / 2 + weight
    level = moment / 8 + drag * 0.006 * (guy + 8**3 / guy**2)
    assert stopped.anchor_level_n == pytest.approx(level)
    assert stopped.anchor_uplift_n == pytest.approx(level * 8 / 6)


@pytest.mark.parametrize(
    ("changes", "code", "field"),
    [
        ({"guy_heights_m": [5.0, 11.0]}, "guy_in_sweep", "tower.guy_heights_m[1]"),
        ({"guy_heights_m": [5.0, 13.0]}, "guy_above_tower", "tower.guy_heights_m[1]"),
        ({"height": 1.3, "guy_heights_m": []}, "no_room_for_guys", "site.hub_height_m"),
        (
            {"gin_pole_m": 6, "winch_distance_m": 3},
            "winch_under_gin_pole",
            "tower.winch_distance_m",
        ),
        ({"pipe_diameter_m": 0.0337}, "stub_too_thick", "tower.pipe_diameter_m"),
        ({"guy_heights_m": [3.0]}, "tower_bends", "tower.pipe_diameter_m"),
        ({"guy_diameter_m": 0.002}, "guy_breaks", "tower.guy_diameter_m"),
        ({"gin_pole_diameter_m": 0.0213}, "gin_pole_buckles", "tower.gin_pole_diameter_m"),
    ],
)
def test_what_cannot_stand_is_an_error_that_names_its_field(towered, changes, code, field):
    results = towered(**changes)
    notice = next(each for each in results.tower.warnings if each.code == code)
    assert (notice.severity, notice.field) == ("error", field)
    value_at(results.project, field)
    assert tables_of("tower", results, Selection())
    assert bool(charts_of("tower", results, Selection())) == (code != "guy_above_tower")
    assert "nan" not in english(sentences(*tower_kit(results.tower).steps)).split()


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"guy_heights_m": [6.0, 5.0]}, "tower.guy_heights_m[1]"),
        ({"guy_heights_m": [-1.0]}, "tower.guy_heights_m[0]"),
        ({"pipe_wall_m": 0.05}, "tower.pipe_wall_m"),
    ],
)
def test_sizes_that_contradict_each_other_are_refused(whole, changes, field):
    with pytest.raises(InputError) as refusal:
        with_value(whole(WOODEN).project, "tower", TOWER | changes)
    assert refusal.value.field == field


def test_a_sized_tower_passes_and_grows_with_the_storm(steady):
    sized = []
    for gust in (42.0, 70.0):
        storm = {"site.storm_gust_m_s": gust}
        spec = tower_for(steady(WOODEN, storm))
        check = steady(WOODEN, storm | {"tower": spec}).tower
        assert all(each.severity == "info" for each in check.warnings)
        sized.append(spec)
    assert sized[1].pipe_diameter_m > sized[0].pipe_diameter_m
    assert sized[1].guy_diameter_m > sized[0].guy_diameter_m
    with pytest.raises(InputError, match="Raise the hub"):
        tower_for(steady(WOODEN, {"site.hub_height_m": 1.3}))


def test_a_guy_is_cut_to_its_span_and_its_two_ends(towered):
    results = towered()
    pieces = {english(each.name): each for each in tower_kit(results.tower).pieces}
    guy = pieces["Guy, level 2"]
    assert (guy.count, english(guy.size)) == (4, f"{math.hypot(10.5, 6) + 1.2:.1f} m long")
