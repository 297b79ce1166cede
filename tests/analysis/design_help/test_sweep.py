import numpy as np
import pytest

from windesigner.analysis.design_help.sweep import sweep
from windesigner.analysis.design_help.variables import Span, variable_at, variables
from windesigner.files.examples import EXAMPLES, load_example
from windesigner.jobs import CancelledError, Job
from windesigner.machine.machine import resolve
from windesigner.model.paths import value_at, with_value
from windesigner.model.project import Project
from windesigner.text.units import english
from windesigner.views.design_help import sweep_chart, sweep_table


def test_energy_falls_in_proportion_to_the_derating():
    found = sweep(load_example("virya-2.02"), Span("site.derating", 0.0, 0.5), 3)
    energy = found.figure("kwh_per_year")
    assert energy / energy[0] == pytest.approx([1, 0.75, 0.5])


def test_a_count_takes_each_whole_number_once():
    assert sweep(Project(), Span("rotor.blades", 1.5, 3.4), 20).values.tolist() == [2, 3]


def test_an_impossible_design_leaves_a_gap_and_its_reason():
    found = sweep(Project(), Span("rotor.blade.length_m", 0.8, 1.5), 2)
    assert np.isnan(found.figure("cp_max")).tolist() == [False, True] and found.faulty[1]
    assert "blade is longer" in english(sweep_chart(found, "cp_max").note)
    assert english(sweep_table(found).columns[-1].label) == "Problem"


@pytest.mark.parametrize("name", ["virya-2.02", "wooden-2.4"])
def test_another_radius_scales_the_blade(name):
    project = load_example(name)
    radius_m, blade = project.rotor.radius_m, resolve(project).horizontal.stations
    same, double = sweep(project, Span("rotor.radius_m", radius_m, 2 * radius_m), 2).trials
    assert same.project == project and double.project.head == project.head
    larger = resolve(double.project).horizontal.stations
    assert larger.root_m == pytest.approx(2 * blade.root_m)
    assert larger.chord_m[-1] == pytest.approx(2 * blade.chord_m[-1])
    assert larger.twist_deg[-1] == pytest.approx(blade.twist_deg[-1])


def test_energy_bought_by_furling_late_is_marked():
    project = with_value(load_example("virya-4.2"), "tower", None)
    project = with_value(project, "site.turbulence_intensity", 0.02)  # or parts would fail too
    found = sweep(project, Span("head.vane_thickness_m", 0.009, 0.02), 2)
    assert not found.remarks[0] and "furls late" in english(found.remarks[1])
    marked = sweep_chart(found, "kwh_per_year").series[-1]
    assert (english(marked.label), marked.x.tolist()) == ("New warning", [0.02])


def test_a_cancelled_sweep_stops():
    job = Job()
    job.cancel()
    with pytest.raises(CancelledError):
        sweep(Project(), Span("rotor.pitch_deg", 0, 1), 5, job)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_number_is_offered_with_a_range_round_it(name):
    project = load_example(name)
    found = variables(project)
    assert {"rotor.radius_m", "air.density_kg_m3"} <= {each.path for each in found}
    for each in found:
        span = each.suggested
        assert span.low <= value_at(project, each.path) <= span.high and span.low < span.high


def test_assumptions_can_be_swept_but_are_not_built():
    built = {each.path: each.built for each in variables(load_example("wooden-2.4"))}
    assert built["head.hinge_tilt_deg"] and built["site.hub_height_m"]
    assert not (built["head.thrust_coefficient"] or built["head.wake_speed_ratio"])


def test_a_number_in_a_table_is_named_by_its_row():
    found = variable_at(load_example("virya-4.2"), "rotor.blade.stations[2].chord_m")
    assert english(found.name).startswith("Stations 3: Chord")
