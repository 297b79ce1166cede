"""Whole machines with a hinged tail, with nothing fitted."""

import pytest

from tests.whole_machines import columns, ntua, ntua_errors, ntua_reference, swrt, swrt_at_12
from windesigner.analysis.chain import solve_steady, with_band
from windesigner.analysis.generator.working_points import working_points


def test_regression_the_errors_on_the_swrt_at_12_metres_a_second_still_cancel(shared):
    fast, found = columns(shared / "measured/swrt_fast/steady.csv"), swrt_at_12(swrt(shared))
    for name, within in (("rpm", 0.03), ("electrical_w", 0.05), ("thrust_n", 0.05)):
        assert found[name] == pytest.approx(float(fast[name]), rel=within)


def test_regression_the_shafts_torque_turns_the_swrt_as_a_separate_script_found(shared):
    found = swrt_at_12(swrt(shared))
    assert (found["yaw_deg"], found["tail_holds_nm"]) == pytest.approx((15.7, 72), rel=0.02)


@pytest.mark.parametrize(
    ("finish", "errors"), [("moulded", (0.16, 0.46, 0.17)), ("well_carved", (0.07, 0.38, 0.09))]
)
def test_regression_the_errors_on_the_ntua_curve(shared, finish, errors):
    shaft_w = solve_steady(ntua(shared, **{"rotor.blade.finish": finish})).power_curve.shaft_w
    assert ntua_errors(shared, shaft_w) == pytest.approx(errors, abs=0.02)


def test_the_band_holds_the_ntua_curve_where_the_machine_furls(shared):
    wind, reference = ntua_reference(shared)
    results = with_band(solve_steady(ntua(shared, **{"rotor.blade.finish": "well_carved"})))
    yaws = results.band.yaw_between(wind)
    most, least = (working_points(results.line.drive, wind, yaw).shaft_w for yaw in yaws)
    assert ((least < reference) & (reference < most))[wind > 10].all()
