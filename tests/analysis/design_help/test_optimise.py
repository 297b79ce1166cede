import math

import pytest

from windesigner.analysis.chain import solve
from windesigner.analysis.design_help import optimise as module
from windesigner.analysis.design_help.optimise import optimise
from windesigner.analysis.design_help.trials import Trial
from windesigner.analysis.design_help.variables import Span
from windesigner.analysis.headlines import HEADLINES
from windesigner.errors import InputError
from windesigner.files.examples import load_example
from windesigner.jobs import CancelledError, Job
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import msg
from windesigner.text.units import english
from windesigner.views.design_help import optimum_summary

START = Project.model_validate(
    {
        "rotor": {"radius_m": 1.0},
        "generator": {"kind": "tracking"},
        "site": {"kind": "weibull", "hub_height_m": 10.0},
    }
)
RADIUS, HEIGHT = Span("rotor.radius_m", 0.9, 3.0), Span("site.hub_height_m", 5.0, 40.0)


@pytest.fixture
def landscape(monkeypatch):
    """Puts formulas of radius, hub height and blade count in place of the chain."""

    def install(energy, thrust=lambda r, h, b: 1.0, error=lambda r, h, b: False):
        def try_values(project, values):
            figures = dict.fromkeys(HEADLINES, math.nan)
            try:
                changed = with_values(project, values)
            except InputError as refusal:
                return Trial(values, None, figures, (refusal.text,))
            at = changed.rotor.radius_m, changed.site.hub_height_m, changed.rotor.blades
            figures |= {"kwh_per_year": energy(*at), "top_thrust_n": thrust(*at)}
            return Trial(values, changed, figures, ("It breaks.",) if error(*at) else ())

        monkeypatch.setattr(module, "try_values", try_values)

    return install


def test_finds_a_known_optimum_on_a_limit(landscape):
    landscape(lambda r, h, b: 100 * r * h, thrust=lambda r, h, b: 10 * r + h)
    found = optimise(START, [RADIUS, HEIGHT], {"top_thrust_n": 40.0})
    assert found.feasible and found.after.figures["top_thrust_n"] <= 40
    assert found.after.figures["kwh_per_year"] == pytest.approx(100 * 2 * 20, rel=0.005)


def test_counts_are_searched_with_the_other_fields_retuned(landscape):
    landscape(lambda r, h, b: 1000 - 20 * (b - 4) ** 2 - 900 * (r - b / 2) ** 2)
    found = optimise(START, [Span("rotor.blades", 1, 6), RADIUS], {})
    assert found.after.project.rotor.blades == 4
    assert found.after.project.rotor.radius_m == pytest.approx(2.0, abs=0.03)


def test_designs_with_an_error_are_never_chosen(landscape):
    landscape(lambda r, h, b: 1000 * r**2, error=lambda r, h, b: r > 1.7)
    assert 1.6 < optimise(START, [RADIUS], {}).after.project.rotor.radius_m <= 1.7


def test_impossible_designs_are_never_chosen(landscape):
    landscape(lambda r, h, b: 1000 / r)
    found = optimise(START, [Span("rotor.radius_m", 0.3, 1.5)], {})
    assert START.rotor.blade.length_m <= found.after.project.rotor.radius_m < 0.87


def test_a_start_that_cannot_be_beaten_is_kept(landscape):
    landscape(lambda r, h, b: 1000 if (r, h) == (1.0, 10.0) else 300 * r)
    found = optimise(START, [RADIUS, HEIGHT], {})
    assert found.after is found.before
    assert "None gives more energy" in english(optimum_summary(found))


def test_a_start_over_its_limit_gives_up_energy_to_keep_it(landscape):
    landscape(lambda r, h, b: 100 * h, thrust=lambda r, h, b: h)
    found = optimise(START, [HEIGHT], {"top_thrust_n": 8.0})
    assert 7.9 < found.after.project.site.hub_height_m <= 8
    assert "less energy" in english(optimum_summary(found))


@pytest.mark.parametrize("key", ["top_thrust_n", "starting_wind_m_s"])
def test_a_limit_that_is_out_of_reach_or_unknown_is_named(landscape, key):
    landscape(lambda r, h, b: 100 * h, thrust=lambda r, h, b: h)
    found = optimise(START, [HEIGHT], {key: 2.0})
    assert not found.feasible and found.broken_limits == (key,)
    assert english(HEADLINES[key].label) in english(optimum_summary(found))


def test_reports_progress_and_stops_when_cancelled(landscape):
    landscape(lambda r, h, b: 100 * r * h)
    fractions = []

    def watch(fraction, text):
        fractions.append(fraction)
        if len(fractions) == 3:
            job.cancel()

    job = Job(watch)
    with pytest.raises(CancelledError):
        optimise(START, [RADIUS, HEIGHT], {}, job)
    assert len(fractions) == 3 and fractions == sorted(fractions)


def test_a_search_that_runs_out_of_trials_says_so(landscape, monkeypatch):
    landscape(lambda r, h, b: 100 * r * h)
    monkeypatch.setattr(module, "_TRIALS_A_FIELD", 1)
    found = optimise(START, [RADIUS, HEIGHT], {})
    assert found.trials == 3 and "run it again" in english(optimum_summary(found))


@pytest.mark.parametrize(
    ("project", "spans", "words"),
    [
        (with_value(START, "generator", None), [RADIUS], "needs a generator"),
        (with_value(START, "site", None), [RADIUS], "needs a site"),
        (START, [], "Tick at least one"),
        (START, [Span("rotor.radius_m", 2, 1)], "must be less"),
        (START, [Span("rotor.blades", 2.2, 2.8)], "no whole number"),
        (START, [Span("head.eccentricity_m", 0, 1)], "no field"),
    ],
)
def test_refuses_what_cannot_be_searched(project, spans, words):
    with pytest.raises(InputError, match=words):
        optimise(project, spans, {})


def test_mends_a_badly_pitched_rotor_through_the_whole_chain():
    good = load_example("wooden-2.4")
    bad = with_value(good, "rotor.pitch_deg", 9.0)
    found = optimise(bad, [Span("rotor.pitch_deg", -3, 10)], {}, new_warnings=True)
    energy = solve(found.after.project).energy.kwh_per_year
    assert energy == found.after.figures["kwh_per_year"]
    assert energy >= 0.995 * solve(good).energy.kwh_per_year > found.before.figures["kwh_per_year"]


def test_a_bought_thing_ends_on_a_size_that_is_sold(monkeypatch):
    def try_values(project, values):
        thickness, pitch = values["head.vane_thickness_m"], values["rotor.pitch_deg"]
        energy = 1000 - 1e7 * (thickness - 0.0112) ** 2 - 5 * (pitch - 100 * thickness) ** 2
        return Trial(values, project, dict.fromkeys(HEADLINES, 1.0) | {"kwh_per_year": energy}, ())

    monkeypatch.setattr(module, "try_values", try_values)
    spans = [Span("head.vane_thickness_m", 0.005, 0.015), Span("rotor.pitch_deg", -5, 5)]
    thickness, pitch = optimise(load_example("virya-4.2"), spans, {}).after.values.values()
    assert thickness == 0.012 and pitch == pytest.approx(1.2, abs=0.3)


@pytest.mark.parametrize(
    ("danger", "allowed", "most"), [(False, False, 20), (False, True, 40), (True, True, 20)]
)
def test_new_warnings_need_leave_and_new_dangers_never_get_it(monkeypatch, danger, allowed, most):
    def try_values(project, values):
        height = values[HEIGHT.path]
        notices = (
            (Notice("tall", "warning", "", msg("Tall"), msg("Tall."), danger=danger),)
            if height > 20
            else ()
        )
        return Trial(values, project, dict.fromkeys(HEADLINES, height), (), notices)

    monkeypatch.setattr(module, "try_values", try_values)
    found = optimise(START, [HEIGHT], {}, new_warnings=allowed)
    assert most - 1 < found.after.values[HEIGHT.path] <= most


@pytest.mark.parametrize(("start", "most"), [(2.0, 20.0), (0.8, 10.05)])
def test_a_part_keeps_its_reserve_and_one_that_is_short_gets_no_weaker(monkeypatch, start, most):
    def try_values(project, values):
        height = values[HEIGHT.path]
        margins = {"shaft": start * 10 / height}
        return Trial(values, project, dict.fromkeys(HEADLINES, height), (), margins=margins)

    monkeypatch.setattr(module, "try_values", try_values)
    assert most - 0.3 < optimise(START, [HEIGHT], {}).after.values[HEIGHT.path] <= most + 0.001
