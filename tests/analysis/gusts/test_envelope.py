"""The envelope of loads: what it covers, that it has one figure for a load, and its remedies."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from tests.gusts_cases import OWN, design, rig_of
from windesigner import InputError, load, save, solve
from windesigner.analysis.chain import complete, solve_steady
from windesigner.analysis.gusts.events import Build, Event, bare_run, run_event
from windesigner.analysis.gusts.run import PEAKS
from windesigner.analysis.gusts.search import mean_winds_m_s
from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.remedies import cures_of
from windesigner.analysis.strength.cases import all_cases
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.search import strength_under
from windesigner.analysis.strength.thicker_section import thicker_section
from windesigner.cli import main
from windesigner.files.examples import load_example
from windesigner.files.results_json import results_data
from windesigner.jobs import CancelledError, Job
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.text.units import METRIC
from windesigner.views.catalogue import tables_of
from windesigner.views.gusts.choices import notable_events
from windesigner.views.selection import Selection

whole = cache(solve)
TAIL = design("hinged tail", OWN)


def notice(results, code):
    (found,) = (each for each in results.warnings if each.code == code)
    return found


def table(results, topic, key):
    found = next(each for each in tables_of(topic, results, Selection()) if each.key == key)
    labels = (row[0] for row in found.rows(METRIC))
    return dict(zip(labels, (cell.number for cell in found.columns[1].values), strict=True))


@pytest.mark.parametrize(("gust", "mean"), [(42.0, 30), (52.5, 37.5), (70.0, 50), (34.0, 25)])
def test_turbulence_climbs_to_the_storm_s_mean_and_a_gust_to_the_storm_s_gust(gust, mean):
    machine = resolve(with_values(TAIL, {"site.storm_gust_m_s": gust}))
    assert max(mean_winds_m_s(machine, "turbulence")) == mean
    # The gust peaks 0.74·6.4·σ/(1 + 0.1·D/Λ) above its mean, with σ = 0.18·(15 + 2V)/3.
    *_, top = (v + 4.6 * 0.06 * (15 + 2 * v) for v in mean_winds_m_s(machine, "gust"))
    assert top <= max(gust, 40) < top + 2.5 * (1 + 4.6 * 0.12)


@pytest.mark.parametrize("kind", ["side vane", "hinged tail"])
def test_a_worse_storm_makes_every_run_of_a_milder_one_and_lowers_no_load(kind):
    mild, worse = (whole(design(kind, {"site.storm_gust_m_s": g})).gusts for g in (27.0, 34.0))
    assert mild.runs.keys() < worse.runs.keys()
    assert all(worse.size(peak) >= mild.size(peak) for peak in PEAKS)


def test_every_corner_of_band_and_carving_meets_turbulence():
    runs = whole(TAIL).gusts.runs
    corners = {Build(edge, error) for edge in ("early", "late") for error in (-2, 2)}
    assert {event.build for event in runs if event.name == "turbulence"} == {Build(), *corners}
    assert len({event.name for event in runs}) == 5


@pytest.mark.parametrize("kind", ["side vane", "hinged tail"])
def test_fresh_turbulence_stays_under_the_envelope(kind):
    project, random = design(kind, OWN), np.random.default_rng(1)
    gusts, top_m_s = whole(project).gusts, resolve(project).storm.reference_m_s
    events = (Event("turbulence", random.uniform(15, top_m_s), seed) for seed in range(40))
    runs = [bare_run(rig_of(project), event) for event in events]
    shares = np.array([max(run.size(peak) / gusts.size(peak) for peak in PEAKS) for run in runs])
    assert (shares <= 1).mean() >= 0.9 and 0.7 < shares.max() < 1.25


def test_a_free_rotor_edgewise_to_the_wind_is_no_faster_than_one_that_faces_it():
    rig = rig_of(load_example("pipe-1.6"))
    run = bare_run(rig, Event("lost-load", 18.75, own=True, build=Build("late", -2.0)))
    tip_m_s = run.size("rpm") * np.pi / 30 * rig.curves.radius_m
    assert tip_m_s < rig.curves.tip_speed_ratio[-1] * run.wind_m_s.max()


def test_a_restless_head_is_named_and_friction_is_offered_before_thicker_parts(shared):
    results = solve(load(shared / "faults/designs/side_vane_2.4.windproj"))
    restless, weak = notice(results, "head_turns_round"), notice(results, "part_fails")
    assert "calm it first" in weak.message and weak.remedies[0] is restless.remedies[0]
    assert run_event(rig_of(results.project), results.gusts.turning_round[0]).turns_round
    (cure,) = cures_of(replace(restless, remedies=restless.remedies[:1]), results)
    calm = solve(with_values(results.project, cure.remedy.changes))
    assert (
        not calm.gusts.turning_round and "spring balance" in notice(calm, "head_is_stiff").message
    )
    assert calm.gusts.size("gyroscopic_nm") < results.gusts.size("gyroscopic_nm")


def test_a_thin_carved_blade_gets_a_thicker_section_that_bears_more():
    before = whole(TAIL).strength
    after = strength_under(with_values(TAIL, thicker_section(TAIL).changes), before.cases)
    # A section's modulus goes as the square of its thickness: 15 % for 12 %.
    gain = after.check_of("blade").stopped.reserve / before.check_of("blade").stopped.reserve
    assert gain == pytest.approx((15 / 12) ** 2, rel=0.1)


def test_a_constant_thrust_that_is_chosen_is_run_beside_the_rotor_s_own():
    assert {event.own for event in whole(load_example("wooden-2.4")).gusts.runs} == {True, False}


def test_a_typed_wind_beyond_the_storm_raises_the_loads():
    typed = whole(with_values(TAIL, {"dynamics.mean_wind_m_s": 45.0})).gusts
    assert typed.size("thrust_n") > 1.3 * whole(TAIL).gusts.size("thrust_n")


def test_the_few_moments_that_are_kept_stress_each_part_as_the_worst_of_all_peaks_does():
    results = whole(TAIL)
    runs = (run for event, run in results.gusts.runs.items() if event.mean_m_s >= 27.5)
    every = [instant for run in runs for instant in run.peaks.values()]
    thorough = Strength.of(
        results.machine, all_cases(results, [results.strength.cases[0]], every)[0]
    )
    assert len(results.gusts.instants) < 30
    for check in thorough.checks:
        assert results.strength.check_of(check.part.id).running.load > 0.97 * check.running.load


@pytest.mark.parametrize("name", ["wooden-2.4", "virya-4.2", "h-darrieus-1.5"])
def test_speed_and_thrust_have_one_figure_everywhere(name):
    results = whole(load_example(name))
    data, words = results_data(results), notice(results, "gust_peaks").message
    shown = table(results, "head" if results.machine.head else "rotor", "gusts-peaks")
    for peak, label, unit in (("rpm", "Rotor speed", "rpm"), ("thrust_n", "Thrust", "N")):
        figure = data["gusts"][peak]
        assert figure == data["headlines"][f"worst_{peak}"] == shown[label]
        assert figure >= getattr(results.loads, f"worst_{peak}") and f"{figure:.0f} {unit}" in words
        if not results.machine.grades.brake_rpm:
            assert figure == max(abs(getattr(case, peak)) for case in results.strength.cases)
    assert f"{data['gusts']['rpm']:.0f} rpm" in notice(results, "load_disconnected").message
    if results.wiring:
        assert results.wiring.peak_v == data["gusts"]["volts"]


def test_an_anchor_has_one_figure_everywhere():
    # Raising with so short a gin pole loads the anchors more than a storm does.
    results = whole(with_values(TAIL, {"tower.gin_pole_m": 1.0}))
    data, shown = results_data(results)["tower"], table(results, "tower", "tower-standing")
    assert data["anchor_level_n"] > results.tower.most("anchor_level_n")
    for key, way in (("anchor_uplift_n", "upward"), ("anchor_level_n", "sideways")):
        assert data[key] == shown[f"On an anchor, {way}"]
        assert f"{data[key]:.0f} N {way}" in notice(results, "anchor_loads").message


def test_every_peak_can_be_played_and_comes_out_the_same():
    results = whole(TAIL)
    notable = {key.partition(":")[0]: each.event for key, each in notable_events(results).items()}
    for peak in PEAKS:
        played = run_event(rig_of(TAIL), notable[peak])
        assert played.peaks[peak] == results.gusts.peak(peak)
    blow = run_event(rig_of(TAIL), notable["stop_energy_j"]).hardest_blow
    assert blow == results.gusts.hardest_blow


def test_the_command_plays_the_run_behind_a_peak(tmp_path, capsys):
    save(TAIL, path := tmp_path / "tail.windproj")
    assert main(["simulate", str(path), "--peak", "shaft_moment_nm", "--json"]) == 0
    played = json.loads(capsys.readouterr().out)["peaks"]["shaft_moment_nm"]
    assert played == whole(TAIL).gusts.size("shaft_moment_nm")
    assert main(["simulate", str(path), "--peak", "colour"]) != 0
    assert "thrust_n" in capsys.readouterr().err


def test_the_steady_results_make_no_run_and_claim_no_design_load(monkeypatch):
    monkeypatch.setattr("windesigner.analysis.chain.gusts_of", None)
    results = solve(TAIL, only="steady")
    assert results.band.has_width and results.energy.kwh_per_year > 0
    assert (results.gusts, results.wiring, results.strength, results.tower) == (None,) * 4
    assert np.isnan(HEADLINES["worst_thrust_n"].value(results))
    with pytest.raises(InputError, match="steady"):
        solve(TAIL, only="gusts")


def test_the_envelope_stops_at_the_next_run_once_it_is_cancelled():
    seen = []
    job = Job(lambda fraction, text: job.cancel() if len(seen) == 20 else seen.append(fraction))
    with pytest.raises(CancelledError):
        complete(solve_steady(with_values(TAIL, {"site.turbulence_intensity": 0.171})), job)
    assert len(seen) == 20


def test_an_edit_that_no_run_feels_makes_none():
    edits = {"name": "Other", "tower.guy_diameter_m": 0.008, "strength.bolt_grade": "8.8"}
    before = solve(TAIL).gusts
    assert (
        solve(with_values(TAIL, edits | {"dynamics.padded_stops": True})).gusts.runs is before.runs
    )
