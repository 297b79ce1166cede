"""The reference values for strength and the tower, each set beside what the program gives."""

import csv
import json
import math

import numpy as np

from windesigner.physics.strength.guyed_mast import (
    GuyedMast,
    Raising,
    rope_breaking_n,
    rope_stiffness_n,
)
from windesigner.physics.strength.load_model import (
    SimplifiedLoadModel,
    drive_efficiency,
    free_yaw_rate,
)
from windesigner.physics.strength.rotating_blade import RotatingBlade
from windesigner.physics.strength.sections import Round, Sections

STATIONS = 34  # as many as a blade of the program has
_SLM_NAMES = {
    "Fz": "pull_n",
    "Mx": "edge_nm",
    "My": "flap_nm",
    "Fs": "thrust_n",
    "Qs": "torque_nm",
    "Ms": "bending_nm",
}


def reference(shared, name):
    return json.loads((shared / f"reference/strength/{name}.json").read_text(encoding="utf-8"))


def worst_percent(pairs):
    return max(100 * abs(ours / theirs - 1) for ours, theirs in pairs.values())


def naca_4412_ring(points=81):
    """From the four-digit formulas, with the thickness square to the camber line."""
    x = (1 - np.cos(np.linspace(0, np.pi, points))) / 2
    half = 0.6 * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1015 * x**4)
    scale = np.where(x < 0.4, 0.04 / 0.4**2, 0.04 / 0.6**2)
    middle = x + 1j * (0.04 - scale * (x - 0.4) ** 2)
    across = 1j * half * np.exp(1j * np.arctan(-2 * scale * (x - 0.4)))
    ring = np.append((middle + across)[::-1], (middle - across)[1:])
    return 100 * np.column_stack([ring.real, ring.imag])


def arc_ring(width, thickness, radius):
    angles = np.linspace(-1, 1, 91) * width / radius / 2
    outward = np.column_stack([np.sin(angles), np.cos(angles)])
    faces = (radius + thickness / 2) * outward, (radius - thickness / 2) * outward[::-1]
    return np.vstack(faces) - [0, radius * np.cos(angles[0])]


def section_pairs(shared):
    data, pairs = reference(shared, "sections"), {}
    arc = data["arc"]["inputs"]
    rings = {
        "naca_4412": naca_4412_ring(),
        "arc": arc_ring(arc["width"], arc["thickness"], arc["bend_radius"]),
    }
    for name, ring in rings.items():
        ours, theirs = Sections(ring[None]), data[name]["sectionproperties"]
        moments, (right, top) = ours.second_moments[0], ring.max(axis=0) - ours.centroid[0]
        left, bottom = ours.centroid[0] - ring.min(axis=0)
        figures = {
            "area": ours.area[0],
            "cy": ours.centroid[0, 1],
            "Ixx": moments[1, 1],
            "Iyy": moments[0, 0],
            "I22": ours.principal_moments[0, 0],
            "I11": ours.principal_moments[0, 1],
            "Wx_top": moments[1, 1] / top,
            "Wx_bottom": moments[1, 1] / bottom,
            "Wy_right": moments[0, 0] / right,
            "Wy_left": moments[0, 0] / left,
            "J": ours.torsion_constant[0],
        }
        if name == "naca_4412":
            figures |= {"cx": ours.centroid[0, 0], "Ixy": moments[0, 1]}
        pairs |= {f"{name} {key}": (value, theirs[key]) for key, value in figures.items()}
    return pairs


def even_blade(root_m=0.0, tip_m=1.0, mass=1.0, stiffness=1.0, stations=STATIONS, edge=1e4):
    compliance = np.tile(np.diag([1, 1 / edge]) / stiffness, (stations, 1, 1))
    r = np.linspace(root_m, tip_m, stations)
    return RotatingBlade(r, np.full(stations, mass), compliance, np.zeros((stations, 2)))


def cantilever_pairs(shared):
    rows = reference(shared, "rotating-cantilever")["rows"]
    found = even_blade().flap_frequencies(np.array([float(row["speed"]) for row in rows]), 3)
    return {
        f"speed {row['speed']}, mode {mode + 1}": (ours[mode], row["published"][mode])
        for row, ours in zip(rows, found, strict=True)
        for mode in range(3)
    }


def model_of(given):
    return SimplifiedLoadModel(
        blades=given["blades"],
        radius_m=given["radius"],
        speed=given["rpm_design"] * math.pi / 30,
        top_speed=given["rpm_max"] * math.pi / 30,
        torque_nm=given["torque_design"],
        design_m_s=given["v_design"],
        mean_m_s=given["v_ave"],
        gust_m_s=1.4 * given["v_ref"],
        blade_mass_kg=given["blade_mass"],
        blade_centre_m=given["r_cog"],
        blade_inertia_kg_m2=given["blade_inertia"],
        blade_area_m2=given["blade_area"],
        rotor_mass_kg=given["rotor_mass"],
        to_bearing_m=given["l_rb"],
        to_tower_m=given["l_rt"],
    )


def twelve_kw_pairs(shared, against="published"):
    data = reference(shared, "slm-12kw")
    given, model = data["inputs"], model_of(data["inputs"])
    cases = {
        "A": model.running(),
        "B": model.yawing(given["yaw_rate"]),
        "C": model.yaw_error(),
        "D": model.greatest_thrust(),
        "E": model.greatest_speed(),
        "F": model.stopping(2 * model.torque_nm),
        "G": model.stopping(given["brake_torque"] + model.torque_nm),
        "H_parked": model.storm_stopped(),
        "H_spinning": model.storm_spinning(),
    }
    return {
        f"{case} {load}": (getattr(cases[case], _SLM_NAMES[load]), value)
        for case, loads in data[against].items()
        for load, value in loads.items()
    }


def seven_rotor_pairs(shared, against):
    base, pairs = reference(shared, "slm-12kw")["inputs"] | {"v_ave": 6, "v_ref": 30}, {}
    for row in reference(shared, "slm-thrust-and-parked")["rows"]:
        model = model_of(base | row["inputs"])
        ours = {
            "D_Fs": model.greatest_thrust().thrust_n,
            "H_My": model.storm_stopped().flap_nm,
            "H_Fs": model.storm_stopped().thrust_n,
        }
        pairs |= {f"{model.radius_m} m {key}": (ours[key], row[against][key]) for key in ours}
    return pairs


def constant_pairs(shared):
    data = reference(shared, "slm-yaw-rate-and-efficiency")
    return {
        "yaw rate": (free_yaw_rate(data["inputs"]["radius"]), data["published"]["yaw_rate"]),
        "efficiency": (drive_efficiency(data["inputs"]["power"]), data["published"]["efficiency"]),
    }


def _raising_figures(raising):
    return {
        "moment": raising.moment_nm,
        "mast_compression": raising.mast_compression_n,
        "winch": raising.winch_n,
        "lift_guy": raising.lifting_guy_n,
        "gin_pole_compression": raising.gin_pole_compression_n,
        "anchor_uplift": raising.anchor_uplift_n,
        "overhang_moment": raising.overhang_moment_nm,
    }


def tower_pairs(shared, against):
    data = reference(shared, "tower-12m")
    given = data["inputs"]
    pipe, heights = Round(given["pipe_diameter"], given["pipe_wall"]), given["guy_heights"]
    masses = given["density"] * pipe.area, given["head_mass"]
    guys = np.array(heights), given["guy_radius"], rope_stiffness_n(given["rope_diameter"])
    mast = GuyedMast(given["height"], pipe, given["E"], *masses, *guys)
    bent = mast.bent(*np.array([[given["top_force"]], [0.0], [given["line_load"]]]))
    reactions, moments = bent.reactions_n[0], np.abs(bent.moment_nm[0])
    compression = mast.compression_n(reactions)
    lengths = heights[-1], given["gin_pole"], given["winch_distance"]
    ours = {
        "guy_springs": mast.springs_n_m,
        "reactions": reactions,
        "guy_tension": mast.guy_tensions_n(reactions),
        "anchor_uplift": reactions @ heights / given["guy_radius"],
        "top_deflection": bent.deflection_m[0, -1],
        "moment_at_top_guy": np.interp(heights[-1], mast.z_m, moments),
        "bending_stress_mpa": moments.max() / pipe.modulus / 1e6,
        "base_compression": compression[0],
        "buckling_factor": mast.buckling_factor(compression),
        "frequencies_hz": mast.frequencies_hz(2),
        "frequencies_hz_both_guys_taut": mast.frequencies_hz(2, taut=True),
        "rope_breaking_force": rope_breaking_n(given["rope_diameter"]),
    } | {
        f"raising {key}": value
        for key, value in _raising_figures(Raising(given["height"], *masses, *lengths)).items()
    }
    theirs = data[against] | {
        f"raising {k}": v for k, v in data[against].get("raising", {}).items()
    }
    return {
        f"{key} {index + 1}": pair
        for key in ours.keys() & theirs.keys()
        for index, pair in enumerate(zip(np.ravel(ours[key]), np.ravel(theirs[key]), strict=True))
    }


def builder_pairs(shared):
    data = reference(shared, "tower-raising-36ft")
    given = data["inputs"]
    names = ("height", "mass", "head_mass", "lift_height", "gin_pole", "winch_distance")
    ours = _raising_figures(Raising(*(given[name] for name in names)))
    published = data["published"]["moment_ft_lbf"] * 0.3048 * 4.44822
    pairs = {key: (value, data["recomputed"][key]) for key, value in ours.items()}
    return pairs | {"published moment": (ours["moment"], published)}


def swrt_root_moments(shared):
    """Rigid, relieved and FAST's, under FAST's own thrust and speed.

    The blade's 4.192 kg/m is from SWRT_Blade.dat in OpenFAST's r-test; its lighter tip is left out.
    """
    folder = shared / "measured/swrt_fast"
    case = json.loads((folder / "case.json").read_text(encoding="utf-8"))
    with (folder / "steady.csv").open(encoding="utf-8") as file:
        fast = {key: float(value) for key, value in next(csv.DictReader(file)).items()}
    ends = case["hub_radius_m"], case["radius_m"]
    blade = even_blade(*ends, 4.192, case["blade_flap_stiffness_nm2"], edge=199_000 / 4530)
    load = np.zeros((2, 2, STATIONS))
    load[:, 0] = fast["thrust_n"] / case["blades"] * blade.r_m / (blade.outward[0] @ blade.r_m)
    moments, _ = blade.steady(np.array([0, fast["rpm"] * math.pi / 30]), load)
    return *moments[:, 0, 0].tolist(), fast["root_moment_nm"]
