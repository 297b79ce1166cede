import numpy as np
import pytest
from scipy.integrate import simpson

from tests.validation.rotor_papers import KD_617, VIRYA_2_02
from windesigner.analysis.rotor.blade_checks import check_against_theory
from windesigner.analysis.rotor.blade_design import (
    design_sheet_rotor,
    design_station_rotor,
    fit_sheet,
    kragten_blade,
)
from windesigner.analysis.rotor.blade_edits import (
    scaled,
    with_blade_kind,
    with_rotor,
    with_rotor_kind,
)
from windesigner.analysis.rotor.curves import horizontal_curves
from windesigner.analysis.rotor.todor_design import todor_blade
from windesigner.errors import InputError
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.blade_tools import KragtenDesign, TodorDesign
from windesigner.model.conditions import Air
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project

PER_M = 5.5 / 1.5e-5
SECTION = builtin_airfoil("NACA 4412")


def designed(**given):
    design = KragtenDesign(**{"straighten": False} | given)
    made = kragten_blade(design, SECTION, PER_M)
    values = {"radius_m": design.radius_m, "blades": design.blades, "blade": made.blade}
    return with_rotor(Project(), values, [SECTION]), made.warnings


def test_given_the_lift_it_finds_kd617s_chord():
    project, _ = designed(radius_m=1.01, blades=2, lift_coefficient=KD_617["cl"][0])
    assert resolve(project).horizontal.stations.chord_m[-1] == pytest.approx(0.081, abs=0.0005)


@pytest.mark.parametrize("given", ["lift", "constant", "tapered"])
def test_a_designed_blade_passes_the_check_against_theory(given):
    project, _ = designed(given=given, root_share=0.4)
    theory = check_against_theory(resolve(project), 6)
    assert theory.blade_angle_deg == pytest.approx(theory.stations.blade_angle_deg, abs=0.2)


def test_a_chord_too_narrow_for_the_lift_is_reported():
    _, warnings = designed(given="constant", chord_m=0.05)
    assert [(each.code, each.severity) for each in warnings] == [("lift_out_of_reach", "warning")]


@pytest.mark.parametrize(("radius_m", "blades", "ratio"), [(2.1, 2, 8), (1.2, 3, 6), (0.5, 3, 5)])
def test_a_new_carved_blade_is_straight_fits_a_plank_and_peaks_near_its_ratio(
    radius_m, blades, ratio
):
    rotor = design_station_rotor(radius_m, blades, ratio, SECTION, Air(), 5.5)
    project = Project(airfoils=(SECTION,), rotor=rotor)
    blade, curves = resolve(project).horizontal.stations, horizontal_curves(resolve(project), ())
    assert np.abs(np.diff(blade.chord_m, 2)).max() < 0.0021
    assert np.abs(np.diff(blade.twist_deg, 2)).max() < 0.21
    assert (blade.chord_m * np.sin(np.radians(blade.twist_deg))).max() < 0.06 * radius_m
    # Kragten's formulas leave out drag, so the finish moves the peak down; it must stay near.
    assert curves.cp_at(ratio, 5.5) > 0.9 * curves.cp_max
    moulded = horizontal_curves(resolve(with_value(project, "rotor.blade.finish", "moulded")), ())
    assert moulded.best_tip_speed_ratio == pytest.approx(ratio, rel=0.12)


def test_fitting_a_spoiled_sheet_comes_back_to_kragtens_choice():
    spoiled = with_values(VIRYA_2_02.rotor, {"blade.bend_radius_m": 0.9, "blade.tip_angle_deg": 20})
    blade = fit_sheet(spoiled, 6, PER_M).blade
    assert blade.bend_radius_m == pytest.approx(0.165, rel=0.2)
    assert blade.tip_angle_deg == pytest.approx(2.1, abs=1.5)
    assert (blade.root_width_m, blade.tip_width_m) == (0.166, 0.082)


def test_a_slow_sheet_rotor_peaks_near_its_ratio():
    curves = horizontal_curves(
        resolve(Project(rotor=design_sheet_rotor(1.5, 6, 2.5, Air(), 5.5))), ()
    )
    assert curves.best_tip_speed_ratio == pytest.approx(2.5, rel=0.12)


@pytest.mark.parametrize("project", [VIRYA_2_02, with_blade_kind(VIRYA_2_02, "stations")])
def test_a_scaled_rotor_has_the_same_curves_at_the_same_reynolds_numbers(project):
    larger = with_value(scaled(project, 2.02 * 2.5), "analysis.wind_speed_m_s", 5.5 / 2.5)
    assert larger.rotor.radius_m == 2.525
    ratios = (1.0, 6.0)
    assert horizontal_curves(resolve(larger), ratios).cp == pytest.approx(
        horizontal_curves(resolve(project), ratios).cp
    )


def test_a_sheet_made_into_stations_keeps_its_power():
    stations = with_blade_kind(VIRYA_2_02, "stations")
    assert horizontal_curves(resolve(stations), ()).cp_max == pytest.approx(0.39, abs=0.02)


def test_the_kind_of_rotor_switches_both_ways():
    vertical = with_rotor_kind(VIRYA_2_02, "darrieus")
    again = with_rotor_kind(vertical, "horizontal")
    assert (vertical.rotor.kind, again.rotor.kind) == ("darrieus", "horizontal")
    assert vertical.rotor.radius_m == again.rotor.radius_m == 1.01


def test_todors_sizing_by_hand():
    sizing = todor_blade(TodorDesign(power_w=1000, wind_speed_m_s=10), 1.225).sizing
    # D = √(1000/(0.43·612.5·0.96·π/4)); n = 60·60/(πD); l = 0.10·πR/(0.8·3)
    assert 2 * sizing.radius_m == pytest.approx(2.2440, abs=1e-4)
    assert sizing.rpm == pytest.approx(510.6, abs=0.1)
    assert sizing.mean_chord_m == pytest.approx(0.14687, abs=1e-5)
    assert (sizing.start_wind_m_s, sizing.shutdown_wind_m_s) == (5, 30)


@pytest.mark.parametrize(("exponent", "hub_load"), [(2, 1.2), (3.3, 0.9), (10, 1.8)])
def test_todors_blade_carries_the_power_and_has_hutters_area(exponent, hub_load):
    blade = todor_blade(TodorDesign(exponent=exponent, hub_load=hub_load, stations=21), 1.2)
    flow, r_m = blade.triangles, blade.r_m
    # The lift's driving part times the blade's speed is the wanted power, raised for tip loss.
    lift = 0.6 * flow.relative_speed**2 * flow.lift_times_chord_m
    power_w = 3 * simpson(lift * np.sin(np.radians(flow.inflow_deg)) * flow.blade_speed, x=r_m)
    assert power_w == pytest.approx(500 * (1 + 1.678 * 0.1 * np.pi / 2.4 / 0.8), rel=0.002)
    assert 3 * simpson(blade.chord_m, x=r_m) / (np.pi * r_m[-1] ** 2) == pytest.approx(0.10)
    assert flow.absolute_speed == pytest.approx(np.hypot(7.2, flow.swirl / 2))


def test_todors_angles_and_sections():
    blade = todor_blade(TodorDesign(lift_coefficient=0.8), 1.2)
    assert blade.section_names[::4] == ["NACA 4435", "NACA 4425", "NACA 4415"]
    assert blade.zero_lift_deg[[0, -1]] == pytest.approx([-3.4 - 0.64 / 2.75, -3.4 - 0.64 / 1.75])
    assert blade.incidence_deg[0] == pytest.approx(8 + blade.zero_lift_deg[0])


def test_a_negative_pressure_drop_is_refused():
    with pytest.raises(InputError, match="negative"):
        todor_blade(TodorDesign(exponent=40, hub_load=3, stations=21), 1.2)
