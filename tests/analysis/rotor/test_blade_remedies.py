import pytest

from tests.analysis.rotor.test_blade_checks import TABLE, measured
from windesigner.analysis.chain import solve, solve_steady
from windesigner.analysis.remedies import cures_of
from windesigner.files.examples import load_example
from windesigner.model.airfoil import Polar
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.text.units import english

SHORT = Polar(reynolds=2e5, alpha_deg=(-4, 8), cl=(0, 1.2), cd=(0.012, 0.012))
THIN_PIPE = {"kind": "pipe", "diameter_m": 0.2, "wall_m": 0.0059}
PITCH, RESHAPE = "Set the pitch to", "Reshape the blade for"


def rotor_of(name, changes):
    example = load_example(name)
    return with_values(Project(airfoils=example.airfoils, rotor=example.rotor), changes)


def cut(leading_m, trailing_m):
    edges = {"leading_m": leading_m, "trailing_m": trailing_m}
    return {"rotor.blade": THIN_PIPE | {"stations": [{"r_m": r, **edges} for r in (0.16, 0.8)]}}


def cures(project, code):
    results = solve(project)
    (notice,) = (each for each in results.warnings if each.code == code)
    return [cure.remedy for cure in cures_of(notice, results)]


@pytest.mark.parametrize(
    ("name", "changes", "code", "ways"),
    [
        (
            "virya-4.2",
            {"rotor.design_tip_speed_ratio": 4},
            "stall_at_design_point",
            [PITCH, RESHAPE],
        ),
        ("virya-4.2", {"rotor.design_tip_speed_ratio": 4}, "design_point_off_peak", [RESHAPE]),
        ("virya-4.2", {"rotor.blades": 6}, "turbulent_wake_at_design_point", [PITCH, RESHAPE]),
        ("virya-4.2", {"rotor.pitch_deg": -8}, "rotor_cannot_run_up", [PITCH, RESHAPE]),
        (
            "virya-4.2",
            {"airfoils[0].polars": (SHORT,), "rotor.design_tip_speed_ratio": 4},
            "angle_outside_polar",
            [RESHAPE],
        ),
        ("virya-4.2", {"analysis.elements": 3}, "too_few_elements", ["Use 30 blade elements"]),
        ("virya-2.02", {"rotor.blades": 24}, "blades_overlap", ["Use ", RESHAPE]),
        ("virya-2.02", {"rotor.blade.bend_radius_m": 0.6}, "camber_outside_polars", [RESHAPE]),
        ("pipe-1.6", cut(0.15, 0.12), "camber_outside_polars", [RESHAPE]),
        ("pipe-1.6", cut(0.02, 0.01), "thickness_outside_polars", [RESHAPE]),
    ],
)
def test_each_way_cures_the_fault(name, changes, code, ways):
    labels = [english(remedy.label) for remedy in cures(rotor_of(name, changes), code)]
    assert len(labels) == len(ways) and all(map(str.startswith, labels, ways)), labels


def test_a_machine_whose_blades_give_no_power_is_cured_either_way():
    project = with_values(load_example("wooden-2.4"), {"rotor.pitch_deg": -60})
    pitch, shape = (english(each.label) for each in cures(project, "rotor_gives_no_power"))
    assert pitch == "Set the pitch to 0°" and shape.startswith(RESHAPE)


def test_a_reshaped_blade_keeps_how_it_is_made():
    changes = {
        "rotor.blade.finish": "rough",
        "rotor.blade.straight_edge": "trailing",
        "rotor.design_tip_speed_ratio": 4,
    }
    project = rotor_of("virya-4.2", changes)
    (remedy,) = cures(project, "design_point_off_peak")
    rotor = with_values(project, remedy.changes).rotor
    assert (rotor.blade.finish, rotor.blade.straight_edge) == ("rough", "trailing")
    assert (rotor.design_tip_speed_ratio, rotor.radius_m) == (4, project.rotor.radius_m)


def test_a_blade_is_left_alone_while_measurements_stand_in_for_it():
    project = measured(TABLE.items(), **{"rotor.blade.bend_radius_m": 0.6})
    assert cures(project, "camber_outside_polars") == []


def test_too_few_points_are_cured_by_choosing_the_curve_that_is_used_anyway():
    project = measured([(6, 0.3)])
    (remedy,) = cures(project, "too_few_measured_points")
    before, after = map(solve_steady, (project, with_values(project, remedy.changes)))
    assert after.curves.cp_max == before.curves.cp_max
