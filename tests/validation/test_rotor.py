"""The horizontal-axis rotor against the papers and against wind-tunnel measurements."""

import numpy as np
import pytest

from tests.validation import rotor_papers as papers
from tests.validation.measured_rotors import (
    ntnu,
    ntnu_in_the_open,
    ntnu_thrust,
    ntnu_unloaded,
    ntua_ratios,
    open_wind_ratio,
    phase_vi,
    phase_vi_root_moment,
    phase_vi_thrust,
    rms_error,
)
from tests.validation.rotor_papers import KD_617
from windesigner.analysis.rotor.blade_checks import check_against_theory
from windesigner.analysis.rotor.curves import horizontal_curves, low_speed_torque
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.model.rotor import FINISH_DRAG
from windesigner.physics.rotor import todor


def test_kd617_table_1():
    blade = resolve(papers.VIRYA_2_02).horizontal.stations
    assert 1000 * blade.r_m[::-1] == pytest.approx(KD_617["r_mm"])
    assert 1000 * blade.width_m[::-1] == pytest.approx(KD_617["width_mm"], abs=0.005)
    assert 1000 * blade.chord_m[::-1] == pytest.approx(KD_617["chord_mm"], abs=0.01)
    assert 100 * blade.camber[::-1] == pytest.approx(KD_617["camber_percent"], abs=0.005)
    assert blade.twist_deg[::-1] == pytest.approx([2.1, 4.90, 7.70, 10.50, 13.31, 16.11], abs=0.006)
    assert blade.twist_deg[::-1] == pytest.approx(KD_617["drawn_angle_deg"], abs=0.5)


def test_kd617_table_2():
    theory = check_against_theory(resolve(papers.VIRYA_2_02), 6)
    assert theory.inflow_deg[::-1] == pytest.approx(KD_617["inflow_deg"], abs=0.06)
    assert theory.cl[::-1] == pytest.approx(KD_617["cl"], abs=0.01)
    assert theory.reynolds[::-1] == pytest.approx(KD_617["reynolds"], abs=600)


def test_regression_kd617_blade_angles_from_plates_that_were_fitted_to_them():
    theory = check_against_theory(resolve(papers.VIRYA_2_02), 6)
    # Stations A and D are those whose camber is nearest that of the plate which the paper reads.
    assert theory.blade_angle_deg[[5, 2]] == pytest.approx([3.3, 9.5], abs=0.3)


def test_kd97_section_by_section():
    found = low_speed_torque(resolve(papers.VIRYA_1_8D_AS_PRINTED), np.arange(3.0))
    assert found.cq == pytest.approx(papers.KD_97_CQ, abs=1e-4)
    printed = [
        [0.00762, 0.00585, 0.00355, 0.00226, 0.00117],
        [0.01318, 0.00808, 0.00567, 0.00333, 0.00182],
    ]
    assert pytest.approx(np.array(printed), abs=5e-5) == found.section_cq[::-1, 1:].T


@pytest.mark.parametrize("name", papers.PEAKS)
def test_regression_sheet_rotors_peak_where_the_papers_say(name):
    """Calibration, not validation: these two guided the plates' drag allowance."""
    _, cp_max, best, _ = papers.PEAKS[name]
    curves = horizontal_curves(resolve(load_example(name)), ())
    assert curves.cp_max == pytest.approx(cp_max, abs=0.04)
    assert curves.best_tip_speed_ratio == pytest.approx(best, abs=0.75)


@pytest.mark.parametrize(
    ("exponent", "hub_load", "terms"), [(2, 1.2, (0.5, 4.5, 5)), (4, 0.8, (0.3542, 2.25, 2.6042))]
)
def test_todors_pressure_terms(exponent, hub_load, terms):
    assert todor.pressure_terms(exponent, hub_load) == pytest.approx(terms, abs=5e-5)


@pytest.mark.parametrize(("case", "limit"), [(phase_vi, 0.008), (ntnu, 0.046)])
def test_regression_of_the_default_settings_on_the_rotors_that_guided_them(shared, case, limit):
    assert rms_error(*case(shared)) <= limit


def test_shens_tip_correction_beats_ccblade_on_the_ntnu_rotor(shared):
    project, cp = ntnu(shared)
    assert rms_error(with_value(project, "rotor.tip_correction", True), cp) < 0.035


def test_regression_ntnu_with_all_four_polars_is_no_worse_than_a_plain_prototype(shared):
    assert rms_error(*ntnu(shared, None)) <= 0.063


def test_ntnu_runs_unloaded_a_little_slower_than_in_its_blocked_tunnel(shared):
    """A blockage of 12 % speeds the flow up by less than that."""
    curves = horizontal_curves(resolve(ntnu(shared, None)[0]), ())
    assert 0.88 < curves.runaway_at(10.0) / ntnu_unloaded(shared) < 1


@pytest.mark.parametrize(("name", "over"), [("VIRYA-2.02", 1.09), ("VIRYA-1.8D", 1.16)])
def test_regression_sheet_rotors_run_unloaded_faster_than_kragten_estimates(name, over):
    project, *_, unloaded = papers.PEAKS[name]
    found = horizontal_curves(resolve(project), ()).runaway_tip_speed_ratio
    assert found / unloaded == pytest.approx(over, abs=0.02)


def test_regression_phase_vi_thrust_is_within_15_per_cent(shared):
    _, measured, found = phase_vi_thrust(shared)
    assert found == pytest.approx(measured, rel=0.15)


def test_the_root_moment_that_users_get_is_never_below_phase_vis(shared):
    _, measured, shown, _ = phase_vi_root_moment(shared)
    assert (shown > measured).all()


def test_the_blockage_correction_meets_its_closed_forms():
    """At its best in a duct, a disc has Ct = 8(1 + β)/9(1 − β)² and a flow of 2V/3(1 + β)."""
    assert open_wind_ratio(0.8, 1e-6) == pytest.approx(1, abs=1e-5)
    ct, disc = 8 / 9 * 1.12 / 0.88**2, 2 / (3 * 1.12)
    assert open_wind_ratio(ct, 0.12) == pytest.approx(disc + ct / (4 * disc))


def test_regression_ntnu_s_thrust_is_a_little_low_once_its_blockage_is_taken_out(shared):
    ratio, ct, _ = ntnu_in_the_open(shared)
    short = 1 - horizontal_curves(resolve(ntnu(shared, None)[0]), ()).ct_at(ratio, 10.0) / ct
    assert short[ratio > 3.9] == pytest.approx(0.06, abs=0.02)


def test_regression_shortfall_of_thrust_and_excess_of_root_moment(shared):
    project, _ = ntnu(shared, None)
    ct = horizontal_curves(resolve(project), project.analysis.tip_speed_ratios).ct
    assert np.mean(ct / ntnu_thrust(shared)) == pytest.approx(0.81, abs=0.02)
    _, measured, shown, _ = phase_vi_root_moment(shared)
    assert np.mean(shown / measured) == pytest.approx(1.21, abs=0.02)


def test_each_rougher_finish_comes_nearer_the_hand_carved_rotor(shared):
    moulded, carved, rough = (ntua_ratios(shared, each).mean() - 1 for each in FINISH_DRAG)
    assert moulded > carved > abs(rough)


@pytest.mark.parametrize(("camber", "reynolds", "angle_deg", "lift"), papers.PLATE_LIFT)
def test_regression_the_arcs_stay_within_a_fifth_of_kragtens_lift(
    camber, reynolds, angle_deg, lift
):
    assert papers.arc_lift(camber, reynolds, angle_deg) == pytest.approx(lift, rel=0.2)


@pytest.mark.parametrize("name", papers.PEAKS)
def test_regression_kragtens_rotors_entered_as_pipe_blades_peak_where_he_says(name):
    """Calibration again: the drag allowance is that of the sheets."""
    project, cp_max, best, _ = papers.PEAKS[name]
    curves = horizontal_curves(resolve(papers.as_pipe(project)), ())
    assert curves.cp_max == pytest.approx(cp_max, abs=0.04)
    assert curves.best_tip_speed_ratio == pytest.approx(best, abs=0.75)
