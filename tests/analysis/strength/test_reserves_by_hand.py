"""From a project to its reserves: the strengths, the cases, the load model and what is printed."""

import json
import math

import pytest

from tests.analysis.strength.by_hand import (
    H_ROTOR,
    PLANK,
    SHEET,
    TAIL,
    G,
    case,
    circle,
    named,
    near,
    reserve,
    tube,
)
from tests.workshop.hub_by_hand import PLANK_ROTOR_KG
from windesigner import solve
from windesigner.analysis.head.load_cases import FREE, LOADED
from windesigner.analysis.strength.cases import BRAKING, GUSTY, SHORTED
from windesigner.analysis.strength.load_model import load_model_of
from windesigner.cli import main
from windesigner.files.project_file import save
from windesigner.model.paths import with_values

AREA, FLAP_W, EDGE_W = 0.1 * 0.02, 0.1 * 0.02**2 / 6, 0.02 * 0.1**2 / 6
SHAFT_W = math.pi * 0.03**3 / 32
# A storm of 56 m/s goes with V_ref = 40, a mean wind of 8 and a design wind of 11.2 m/s.
SITE = {"kind": "weibull", "storm_gust_m_s": 56, "hub_height_m": 10}
PLATE_PA = 1.2 / 2 * 1.5 * 56**2


@pytest.mark.parametrize(
    ("material", "mpa"),
    [
        # Clear wood: 0.74 times its mean strength in bending, to a whole number.
        *[
            (wood, round(0.74 * mean))
            for wood, mean in {
                "pine": 83,
                "radiata_pine": 79,
                "spruce": 63,
                "sitka_spruce": 70,
                "cedar": 52,
                "douglas_fir": 90,
                "larch": 92,
            }.items()
        ],
        ("c16", 16),
        ("c24", 24),
        ("steel", 235),
        ("steel_s355", 355),
        ("stainless", 210),
        ("aluminium_soft", 80),
        ("aluminium", 130),
        ("aluminium_6082", 250),
        ("pvc", 25),
    ],
)
def test_a_blade_is_held_against_the_strength_of_its_material(material, mpa):
    for project in (PLANK, H_ROTOR):
        found = reserve(project, "blade", case(), {"workshop.blade_material": material})
        assert found.bears == mpa


@pytest.mark.parametrize(
    ("project", "parts", "changes", "mpa"),
    [
        (PLANK, ["blade", "blade_root"], {"workshop.blade_strength_mpa": 40.0}, 40),
        (PLANK, ["hub_plates"], {}, 30),
        (PLANK, ["hub_plates"], {"hub.plate_material": "aluminium"}, 130),
        (SHEET, ["hub_plates", "shaft"], {}, 235),
        (SHEET, ["strip"], {}, 210),
        # A bolt's grade a.b yields at 10·a·b MPa.
        (PLANK, ["root_bolts", "studs"], {}, 10 * 4 * 6),
        (SHEET, ["blade_bolts", "studs"], {"strength.bolt_grade": "8.8"}, 10 * 8 * 8),
        (H_ROTOR, ["bolts"], {"strength.bolt_grade": "a2_70"}, 450),
        (PLANK, ["shaft"], {"strength.shaft_steel": "s355"}, 355),
        (PLANK, ["shaft"], {"strength.shaft_yield_mpa": 500.0}, 500),
        (PLANK, ["head_pipe_1", "stub"], {"head": TAIL}, 195),
        (PLANK, ["head_pipe_1"], {"head": TAIL, "strength.pipe_steel": "stainless"}, 210),
        (PLANK, ["stub"], {"head": TAIL, "strength.pipe_yield_mpa": 300.0}, 300),
        (H_ROTOR, ["cleats", "shaft"], {}, 235),
        (H_ROTOR, ["struts"], {}, 130),
        (H_ROTOR, ["struts"], {"rotor.struts.material": "plywood"}, 30),
    ],
)
def test_every_other_part_is_held_against_its_own_grade(project, parts, changes, mpa):
    assert [reserve(project, part, case(), changes).bears for part in parts] == [mpa] * len(parts)


def printed(project, tmp_path, capsys):
    save(project, tmp_path / "design.windproj")
    main(["solve", str(tmp_path / "design.windproj"), "--json"])
    return json.loads(capsys.readouterr().out)


def test_solve_prints_strength_over_the_stress_of_flat_plates_in_the_storm(tmp_path, capsys):
    # The brake keeps the running cases below the stopped one.
    project = with_values(PLANK, {"site": SITE, "strength.brake_rpm": 100.0})
    data = printed(project, tmp_path, capsys)["strength"]
    parts = {each["part"]: each for each in data["parts"]}
    per_m, weight = PLATE_PA * 0.1, sum(PLANK_ROTOR_KG.values()) * G
    expected = {
        "Blade root": (per_m / 2 / FLAP_W + G / 2 / EDGE_W, 61),
        "Blade": (0.9**2 * (per_m / 2 / FLAP_W + G / 2 / EDGE_W), 61),
        "Hub plates": (per_m * (0.5 + 0.1) / 0.03 / (0.2 * 0.01), 30),
        "Shaft": (3 * per_m / circle(0.03) + weight * 0.058 / SHAFT_W, 235),
    }
    for part, (stress, mpa) in expected.items():
        found = [parts[part][key] for key in ("stress_mpa", "strength_mpa", "reserve")]
        assert found == near([stress / 1e6, mpa, 1e6 * mpa / stress]), part
    for each in parts.values():
        assert each["reserve"] == pytest.approx(each["strength_mpa"] / each["stress_mpa"])
    assert data["stopped_gust_m_s"] <= 56 * math.sqrt(30e6 / expected["Hub plates"][0])


def test_solve_prints_the_tower_s_reserves_and_forces(tmp_path, capsys):
    tower = {
        "kind": "guyed_pipe",
        "pipe_diameter_m": 0.1,
        "pipe_wall_m": 0.005,
        "guy_heights_m": [8],
        "anchor_radius_m": 6,
        "guy_diameter_m": 0.005,
    }
    changes = {"site": SITE, "tower": tower, "strength.brake_rpm": 100.0}
    data = printed(with_values(PLANK, changes), tmp_path, capsys)["tower"]
    reserves = {each["part"]: each["reserve"] for each in data["parts"]}
    rope, head_kg = 0.33 * 5**2 * 1770, sum(PLANK_ROTOR_KG.values())
    top, drag = PLATE_PA * (3 * 0.1 * 1 + circle(0.4)), 1.3 * 1.2 / 2 * 56**2
    level = (top * 10 + drag * 0.1 * 10**2 / 2) / 8 + drag * 0.005 * 10 * (1 + 0.8**3)
    tension = level * 10 / 6 + 0.03 * rope
    forces = [data[key] for key in ("guy_tension_n", "anchor_uplift_n", "anchor_level_n")]
    assert forces == near([tension, 0.8 * tension, 0.6 * tension])
    assert reserves["Guys"] == near(rope / tension)
    moment = G * (head_kg * 10 + 7850 * tube(0.1, 0.005)[0] * 10**2 / 2)
    found = [data[key] for key in ("head_mass_kg", "raising_moment_nm", "winch_n")]
    assert found == near([head_kg, moment, moment / 6 * math.sqrt(2)])
    assert reserves["Lifting guy"] == near(rope / (moment / 6 * 10 / 8))


def test_solve_prints_a_darrieus_rotor_s_reserves_at_the_speed_of_its_brake(tmp_path, capsys):
    # In so thin an air the spin is all of the load.
    changes = {"air.density_kg_m3": 0.01, "strength.brake_rpm": 300.0}
    parts = printed(with_values(H_ROTOR, changes), tmp_path, capsys)["strength"]["parts"]
    reserves, per_m = {each["part"]: each["reserve"] for each in parts}, (10 * math.pi) ** 2
    assert reserves["Blade"] == near(61e6 / (per_m * 0.5**2 / 2 / FLAP_W))
    assert reserves["Cleats"] == near(235e6 / (per_m * 0.005 / (0.04 * 0.006**2 / 6)))
    assert reserves["Bolts"] == near(240e6 / (math.sqrt(3) * per_m / 2 / 58e-6))


# With nothing to turn it out of the wind, the rotor holds λ = 6 and Cp = 0.4, or runs free at 9.
SPEED, TOP_SPEED = 6 * 11.2 / 1.2, 9 * 40 / 1.2
TORQUE = 0.4 * 1.2 / 2 * circle(2.4) * 11.2**3 / SPEED
TRACKING = {"kind": "tracking", "mass_kg": 20, "power_limit_w": 1e6, "sticking_torque_nm": 0}


@pytest.fixture(scope="module")
def solved():
    changes = {
        "site": SITE,
        "head": TAIL,
        "generator": TRACKING,
        "strength.brake_torque_nm": 100.0,
        "workshop.life_years": 20.0,
        # A trace of twist, without which it would not start.
        "rotor.blade.stations[1].twist_deg": 0.2,
        "hub.root_thickness_m": 0.02,
    }
    return solve(with_values(PLANK, changes))


def test_a_short_doubles_the_running_torque_and_a_brake_adds_its_own(solved):
    cases = solved.strength.cases

    def most(state, name):
        return max(getattr(each, name) for each in cases if each.state == state)

    running = TORQUE * (56 / 11.2) ** 2
    assert most(LOADED, "torque_nm") == near(running, 1)
    assert most(SHORTED, "torque_nm") == near(2 * running, 1)
    assert most(BRAKING, "torque_nm") == near(running + 100, 1)
    assert most(FREE, "rpm") == near(9 * 56 / 1.2 * 30 / math.pi, 1)


def test_in_a_gust_the_tower_takes_rotor_and_vane_as_if_they_pulled_in_line(solved):
    gusty = {each.thrust_n: each for each in solved.strength.cases if each.state == GUSTY}
    for peak in ("vane_force_n", "side_force_n", "shaft_moment_nm"):
        at = solved.gusts.peak(peak)
        found, on_rotor = gusty[at.thrust_n], math.hypot(at.thrust_n, at.side_force_n)
        assert at.size(peak) > 1 and found.top_force_n == near(on_rotor + abs(at.vane_force_n))
        assert (found.rpm, found.shaft_moment_nm) == near((at.rpm, at.shaft_moment_nm))


def test_the_load_model_s_cases_stress_root_and_shaft(solved):
    check = load_model_of(solved)
    # One plank, as if it were square to the axis: 1.2 kg, with ∫r dm = 0.72 and ∫r² dm = 0.576.
    # The mitres take 22 g from where they count for nothing, and the width adds 0.001 kg·m².
    first, inertia, plan = 0.72, 0.577, 0.1 * 0.9
    rotor_kg, rate = sum(PLANK_ROTOR_KG.values()) + 20, 3 - 0.01 * (circle(2.4) - 2)
    hung, thrust = rotor_kg * G * 0.058, 1.5 * 6 * TORQUE / 1.2
    gyroscopic, storm = rate * SPEED * inertia, 1.225 * 56**2 * plan
    # The pull, and the moments flapwise and edgewise.
    root = {
        "A": (2 * first * SPEED**2, 6 * TORQUE / 3, TORQUE / 3 + 2 * G * first),
        "B": (0, first * rate**2 * 0.4 + 2 * gyroscopic + 1.2 * thrust / 9, 0),
        "C": (0, 1.225 * plan * 1.2**3 * SPEED**2 / 4 * (1 + 4 / 18 + 1 / 36), 0),
        "E": (first * TOP_SPEED**2, 0, 0),
        "F": (0, 0, 2 * TORQUE / 3 + G * first),
        "G": (0, 0, (100 + TORQUE) / 3 + G * first),
        "H_stopped": (0, 1.5 * storm * 1.2 / 4, 0),
        "H_spinning": (0, 2 * storm * 1.2 / 6, 0),
    }
    # Turned by 0.2°, the tip spans 100.07 mm, so the root is left from a plank of 101.
    for part, wider in (("root", 1.01), ("blade", 1)):
        for name, (pull, flap, edge) in root.items():
            stress = (pull / AREA + flap / FLAP_W + edge / EDGE_W / wider) / wider
            assert 1e6 * named(check.reserves, part, name).load == near(stress), (part, name)
    # The thrust, the bending and the torque.
    shaft = {
        "A": (thrust, 2 * hung + 1.2 * thrust / 6, TORQUE + 2 * rotor_kg * G * 0.006),
        "B": (0, 3 * gyroscopic + hung + 1.2 * thrust / 6, 0),
        "D": (1.225 / 4 * (2.5 * 8) ** 2 * circle(2.4), 0, 0),
        "E": (0, hung + rotor_kg * 0.006 * TOP_SPEED**2 * 0.058, 0),
        "F": (0, 0, 2 * TORQUE),
        "G": (0, 0, 100 + TORQUE),
        "H_stopped": (3 * 1.5 * storm / 2, 0, 0),
        "H_spinning": (0.17 * 3 * plan * 1.225 * (1.2 * TOP_SPEED) ** 2, 0, 0),
    }
    for name, (push, bending, torque) in shaft.items():
        direct, shear = push / circle(0.03) + bending / SHAFT_W, torque / (2 * SHAFT_W)
        stress = math.sqrt(direct**2 + 3 * shear**2)
        assert 1e6 * named(check.reserves, "shaft", name).load == near(stress, 1), name


def test_a_jammed_head_has_its_vane_square_to_the_reference_wind(solved):
    area, _, modulus = tube(0.05, 0.005)
    wind = 1.225 / 2 * 40**2 * (1.5 * 0.5 * 1 + 1.3 * 0.05 * 0.5)
    stress = math.hypot(wind, G * (7850 * area * 0.5 + 3)) / modulus
    found = named(load_model_of(solved).reserves, "boom_or_arm")
    assert (1e6 * found.load, found.bears, found.wanted) == near((stress, 195, 3.3))


def test_the_load_model_holds_fatigue_against_a_range_and_the_rest_against_the_strength(solved):
    def bears(results, part, name):
        found = named(load_model_of(results).reserves, part, name)
        return found.bears, found.wanted

    cycles = 3 * SPEED / (2 * math.pi) * 20 * 365.25 * 86_400
    assert bears(solved, "root", "A") == near((2 * 41.5 * cycles ** (-1 / 13.4), 1.25))
    assert bears(solved, "shaft", "A") == near((0.737 * 160, 1.25))
    assert bears(solved, "root", "C") == bears(solved, "blade", "C") == near((61, 3 * 1.1))
    assert bears(solved, "shaft", "D") == near((235, 3 * 1.1))
    untested = solve(with_values(PLANK, {"workshop.blade_material": "c24"}))
    assert bears(untested, "root", "A") == near((24, 10))
