import numpy as np
import pytest

from tests.darrieus_cases import darrieus_project, ideal_airfoil, measured_rotor
from windesigner.analysis.darrieus.checks import darrieus_curves
from windesigner.analysis.darrieus.flow import Case
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values

# BcX/R: a, a_F, a_R at θ = 90°, and Cp of a straight rotor, from Wilson's closed form.
CLOSED_FORM = {
    0.4: (0.19695, 0.11074, 0.30768, 0.4312),
    0.6: (0.28728, 0.17387, 0.46114, 0.5220),
    0.8: (0.36400, 0.23924, 0.60324, 0.5566),
}


def ideal_solution(loading):
    """The same four figures by the general solver, from a tabulated ideal polar."""
    project = darrieus_project(
        ideal_airfoil(), shape="straight", blades=2, chord_m=0.05, corrections=False
    )
    case, ratio = Case.of(resolve(project)), loading / 0.1
    upwind = case.revolve(case.rotor.layout, np.array([ratio]), tubes=1).induction
    cp = darrieus_curves(resolve(project), (ratio,)).cp
    return tuple(each.item() for each in (upwind.wake, upwind.front, upwind.rear, cp))


@pytest.mark.parametrize("loading", CLOSED_FORM)
def test_ideal_lift_meets_the_closed_form(loading):
    assert ideal_solution(loading) == pytest.approx(CLOSED_FORM[loading], abs=1e-4)


# The built-in airfoil, and bounds on the rms error in Cp: with Sandia's tables, and with it. Most
# sit just above the present errors, so meeting them validates nothing.
REGRESSION_BOUNDS = {
    "sandia_17m": ("NACA 0015", 0.03, 0.07),
    "sandia_5m": ("NACA 0015", 0.04, 0.085),
    "unh_rm2": ("NACA 0021", 0.10, 0.04),
    "unh_rvat": ("NACA 0021", 0.10, 0.10),
}


@pytest.mark.parametrize(("name", "allowed"), [("sandia_17m", 0.03), ("sandia_5m", 0.07)])
def test_regression_of_wilsons_theory_on_the_sandia_rotors_with_sandias_tables(
    shared, name, allowed
):
    assert measured_rotor(shared, name, corrections=False).rms_error() < allowed


@pytest.mark.parametrize("name", REGRESSION_BOUNDS)
def test_regression_of_the_corrections_on_the_rotors_that_guided_them(shared, name):
    airfoil, with_tables, built_in = REGRESSION_BOUNDS[name]
    assert measured_rotor(shared, name).rms_error() < with_tables
    assert measured_rotor(shared, name, builtin_airfoil(airfoil)).rms_error() < built_in


@pytest.mark.parametrize(
    ("name", "with_tables", "built_in"),
    [
        ("sandia_17m", 0.021, 0.071),
        ("sandia_5m", 0.064, 0.091),
        ("unh_rm2", 0.153, 0.068),
        ("unh_rvat", 0.174, 0.179),
    ],
)
def test_regression_of_wilsons_theory_as_released(shared, name, with_tables, built_in):
    airfoil = builtin_airfoil("NACA 0015" if "sandia" in name else "NACA 0018")
    found = [measured_rotor(shared, name, each, False).rms_error() for each in (None, airfoil)]
    assert found == pytest.approx([with_tables, built_in], abs=0.001)


def test_stall_peak_of_the_17_m_rotor_at_wilsons_speed(shared):
    project = with_values(
        measured_rotor(shared, "sandia_17m").project,
        {"rotor.rpm": 38.7, "rotor.corrections": False},
    )
    assert darrieus_curves(resolve(project), ()).kp_max == pytest.approx(0.0080, rel=0.05)


@pytest.mark.parametrize(("name", "too_wide"), [("unh_rvat", True), ("unh_rm2", False)])
def test_only_the_wide_bladed_tank_rotor_is_beyond_the_model(shared, name, too_wide):
    codes = {notice.code for notice in measured_rotor(shared, name).calculated().warnings}
    assert ("darrieus_chord_too_large" in codes) == too_wide
