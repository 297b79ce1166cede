from dataclasses import replace

import numpy as np
import pytest

from tests.darrieus_cases import darrieus_project, ideal_airfoil
from windesigner.analysis.airfoils.curves import airfoil_curves
from windesigner.analysis.chain import solve
from windesigner.analysis.darrieus.checks import darrieus_curves
from windesigner.analysis.darrieus.flow import Case, solve_curves, solve_turn
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.model.paths import with_value, with_values
from windesigner.physics.darrieus.rotor import torque_coefficient
from windesigner.text.units import english

STRAIGHT = {"shape": "straight", "struts": {"per_blade": 2}}


def notices(project):
    return {notice.code: notice for notice in solve(project).warnings}


def early_stall():
    """A section that stalls at 6° and has only drag beyond."""
    polar = Polar(
        alpha_deg=(-180, -90, -8, -6, 6, 8, 90, 180),
        cl=(0, 0, 0, -0.66, 0.66, 0, 0, 0),
        cd=(0.02, 1.8, 0.1, 0.008, 0.008, 0.1, 1.8, 0.02),
    )
    return Airfoil(name="early", polars=(polar,))


@pytest.mark.parametrize("shape", ["parabola", "troposkien", "straight"])
def test_own_grid_runs_from_rest_to_past_runaway(shape):
    curves = darrieus_curves(resolve(darrieus_project(shape=shape, rpm=300.0)), ())
    assert curves.tip_speed_ratio[0] == 0 and curves.cp[-1] < 0
    assert np.isfinite([curves.cp, curves.cq, curves.ct]).all()
    assert curves.best_tip_speed_ratio < curves.runaway_tip_speed_ratio
    assert 0.2 < curves.cp_max < 16 / 27


def test_fixed_rpm_equals_fixed_wind_at_the_same_point_and_stands_at_zero():
    free = darrieus_project()
    held = with_value(free, "rotor.rpm", 4 * 5.5 * 30 / np.pi)
    at_wind, at_rpm = (
        darrieus_curves(resolve(project), (0.0, 4.0, 2.0)) for project in (free, held)
    )
    assert at_rpm.cq[:2] == pytest.approx(at_wind.cq[:2])
    assert at_rpm.wind_speed_m_s[2] == pytest.approx(11.0)
    assert at_rpm.cq[2] > 1.05 * at_wind.cq[2]  # twice the Reynolds number
    assert np.isnan(at_rpm.kp[0]) and at_rpm.kp[1] == pytest.approx(at_rpm.cp[1] / 64)


def test_water_gives_the_curve_of_air_at_the_same_reynolds_number():
    air = darrieus_project()
    water = with_values(
        air,
        {
            "air.density_kg_m3": 1000.0,
            "air.kinematic_viscosity_m2_s": 1e-6,
            "analysis.wind_speed_m_s": 5.5 / 15,
        },
    )
    assert darrieus_curves(resolve(water), (2.0, 4.0)).cp == pytest.approx(
        darrieus_curves(resolve(air), (2.0, 4.0)).cp
    )


def test_a_long_list_of_ratios_keeps_its_order():
    project, ratios = darrieus_project(**STRAIGHT), tuple(np.linspace(7, 0, 141).tolist())
    assert darrieus_curves(resolve(project), ratios).cp[[0, 120]] == pytest.approx(
        darrieus_curves(resolve(project), (7.0, 1.0)).cp
    )


def test_struts_take_exactly_their_share():
    with_struts = darrieus_curves(resolve(darrieus_project(**STRAIGHT)), (4.0,))
    without = darrieus_curves(resolve(darrieus_project(shape="straight")), (4.0,))
    assert with_struts.strut_cp < 0
    assert with_struts.cp - with_struts.strut_cp == pytest.approx(without.cp)


def test_torque_round_the_turn_averages_to_the_curve():
    project = darrieus_project(**STRAIGHT)
    turn, curves = (
        solve_turn(Case.of(resolve(project)), 4.0),
        darrieus_curves(resolve(project), (4.0,)),
    )
    force_n = 0.5 * 1.2 * 5.5**2 * 4.0
    assert turn.rotor_torque_nm.mean() == pytest.approx(force_n * curves.cq[0], rel=0.005)
    assert turn.rotor_thrust_n.mean() == pytest.approx(force_n * curves.ct[0], rel=0.005)


def test_failed_tubes_leave_a_gap_and_a_notice():
    project = darrieus_project(shape="straight", chord_m=0.4, blades=5, pitch_deg=8.0)
    curves = darrieus_curves(resolve(project), (1.0, 30.0))
    assert np.isnan(curves.cp).tolist() == [False, True]
    assert curves.failed_share[1] > 0
    assert "darrieus_tube_failed" in {notice.code for notice in curves.warnings}


def test_a_dead_band_is_warned_of_and_the_yield_assumes_a_motor_start():
    rest = {"generator": {"kind": "tracking"}, "site": {"kind": "weibull"}}
    results = solve(darrieus_project(early_stall(), rest=rest, blades=2, chord_m=0.05, **STRAIGHT))
    found = {notice.code: notice for notice in results.warnings}
    assert "will not start by itself" in found["darrieus_will_not_start"].message
    assert "Nothing furls" in found["darrieus_no_furling"].message
    assert results.rotor_checks.starting.cq.min() < 0
    assert results.energy.kwh_per_year > 0


def test_a_generator_too_large_to_turn_in_everyday_wind_is_an_error():
    rest = {"generator": {"kind": "tracking", "sticking_torque_nm": 100.0}}
    small = {"radius_m": 1.0, "height_m": 2.0, "chord_m": 0.12, "blades": 3, "shape": "straight"}
    results = solve(darrieus_project(ideal_airfoil(0.02), rest=rest, **small))
    assert "charges_late" in [w.code for w in results.warnings if w.severity == "error"]


def test_a_rotor_that_never_stalls_starts_and_without_drag_never_runs_away():
    assert (
        not {"darrieus_will_not_start", "darrieus_starts_late"}
        & notices(darrieus_project(ideal_airfoil(0.01), **STRAIGHT)).keys()
    )
    assert "darrieus_no_runaway" in notices(
        darrieus_project(ideal_airfoil(), shape="straight", corrections=False)
    )


def test_round_struts_can_take_all_the_power():
    struts = {"per_blade": 6, "chord_m": 0.2, "drag_coefficient": 1.2}
    found = notices(darrieus_project(early_stall(), shape="straight", struts=struts))
    assert found["darrieus_no_power"].severity == "error"


def test_polars_that_miss_the_working_range_are_named():
    polar = Polar(reynolds=5e6, alpha_deg=(-2, 0, 2), cl=(-0.2, 0, 0.2), cd=(0.01, 0.01, 0.01))
    found = notices(darrieus_project(Airfoil(name="narrow", polars=(polar,)), shape="straight"))
    assert {
        "darrieus_reynolds_outside_polars",
        "darrieus_angles_outside_polars",
        "darrieus_no_struts",
    } <= found.keys()


def test_still_air_test_gives_the_blades_drag_less_friction():
    speed = 200 * np.pi / 30
    power_w = 0.5 * 1.2 * 0.02 * 3 * 0.1 * speed**3 * 2.0 + 0.3 * speed
    readings = [{"rpm": 200.0, "power_w": power_w}, {"rpm": 20.0, "power_w": 0.1}]
    test = {"friction_torque_nm": 0.3, "readings": readings}
    found = solve(darrieus_project(ideal_airfoil(0.01), shape="straight", spin_test=test))
    drag = found.rotor_checks.spin_test
    assert drag.measured_cd0 == pytest.approx([0.02, np.nan], nan_ok=True)
    assert drag.polar_cd0 == pytest.approx(0.01)
    assert drag.reynolds[0] == pytest.approx(speed * 0.1 / 1.5e-5)
    fields = {notice.code: notice.field for notice in found.warnings}
    assert fields["spin_test_power_too_low"] == "rotor.spin_test.readings[1].power_w"
    assert "spin_test_more_drag" in fields


def test_loads_are_those_of_a_turn_solved_in_that_wind():
    project = darrieus_project(blades=2, **STRAIGHT)
    loads = solve(project).loads
    storm = Case.of(resolve(with_value(project, "analysis.wind_speed_m_s", 40.0)))
    ratio, at = solve_curves(storm, ()).runaway_tip_speed_ratio, loads.wind_speed_m_s == 40
    free, stopped = (solve_turn(storm, each).rotor_thrust_n for each in (ratio, 0.0))
    assert loads.free_rpm[at] == pytest.approx(ratio * 40 * 30 / np.pi, rel=0.02)
    assert loads.free_thrust_n[at] == pytest.approx(free.mean(), rel=0.02)
    assert loads.free_peak_thrust_n[at] == pytest.approx(free.max(), rel=0.02)
    assert loads.stopped_thrust_n[at] == pytest.approx(stopped.max(), rel=0.02)
    assert loads.top_rpm < loads.worst_rpm == loads.free_rpm[-1]
    assert loads.worst_thrust_n == loads.free_peak_thrust_n[-1]
    assert loads.worst_thrust_case == loads.worst_rpm_case
    assert english(loads.worst_rpm_case) == "running free, at 42 m/s"


def test_two_stopped_blades_bear_the_drag_of_plates_broadside_on():
    loads = solve(darrieus_project(shape="straight", blades=2, corrections=False)).loads
    plates_n = 0.5 * 1.2 * 42**2 * (1.11 + 0.018 * 50) * 2 * 0.1 * 2.0
    assert loads.stopped_thrust_n[-1] == pytest.approx(plates_n, rel=0.005)


@pytest.mark.parametrize("shape", ["straight", "parabola"])
def test_each_wind_has_the_curve_of_its_own_reynolds_numbers(shape):
    project = darrieus_project(shape=shape)
    curves = darrieus_curves(resolve(project), ())
    for wind in (3.2, 9.0, 30.0):
        own = darrieus_curves(resolve(with_value(project, "analysis.wind_speed_m_s", wind)), ())
        assert curves.in_wind(wind).cp_max == pytest.approx(own.cp_max, abs=0.012)
        assert curves.runaway_at(wind) == pytest.approx(own.runaway_tip_speed_ratio, rel=0.03)
    assert curves.in_wind(3.2).cp_max < curves.cp_max - 0.05


@pytest.mark.parametrize("shape", ["straight", "troposkien"])
def test_a_far_finer_mesh_hardly_moves_the_curve_through_stall(shape):
    project, ratios = darrieus_project(shape=shape, chord_m=0.12), np.arange(2.0, 4.1, 0.25)
    layout = replace((rotor := resolve(project).darrieus).layout, elements=rotor.curve.elements(32))
    fine = Case.of(resolve(project)).revolve(layout, ratios, 120)
    assert darrieus_curves(resolve(project), tuple(ratios)).cp == pytest.approx(
        ratios * torque_coefficient(layout, fine.blade_torque), abs=0.003
    )


def test_the_airfoil_plots_show_the_polar_that_the_solver_reads():
    project = darrieus_project()
    (shown,) = airfoil_curves(project, project.airfoils[0], [1e5])
    assert shown.cd == pytest.approx(
        resolve(project).darrieus.polars.coefficients(shown.alpha_deg, 1e5)[1]
    )
