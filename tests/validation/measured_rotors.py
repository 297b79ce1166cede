"""The two wind-tunnel rotors, as projects made from plain project-file keys."""

import csv
import json

import numpy as np
from scipy.optimize import brentq

import windesigner
from windesigner.analysis.rotor.blade_flow import blade_solver
from windesigner.files.project_file import load
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.physics.head.rotor_loads import blade_root_moment_nm

NTNU_BLOCKAGE = 0.12


def _rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _columns(path, *names):
    """Of the rows that have all these."""
    rows = [[row[name] for name in names] for row in _rows(path)]
    return np.array([row for row in rows if all(row)], dtype=float).T


def _airfoil(name, path, reynolds=None):
    rows = _rows(path)
    numbers = [reynolds] if reynolds else sorted({float(row["reynolds"]) for row in rows})
    polars = [
        {"reynolds": number}
        | {
            column: [float(row[column]) for row in rows if float(row["reynolds"]) == number]
            for column in ("alpha_deg", "cl", "cd")
        }
        for number in numbers
    ]
    return {"name": name, "polars": polars}


def _case(folder, stations, airfoils, points, wind_m_s):
    case = json.loads((folder / "case.json").read_text(encoding="utf-8"))
    sizes = ("r_m", "chord_m", "twist_deg")
    stations = [{n: float(row[n]) for n in sizes} | {"airfoil": row["airfoil"]} for row in stations]
    project = Project.model_validate(
        {
            "air": {"kinematic_viscosity_m2_s": case["kinematic_viscosity_m2_s"]},
            "airfoils": airfoils,
            "rotor": {name: case[name] for name in ("blades", "radius_m", "pitch_deg")}
            | {"blade": {"kind": "stations", "stations": stations}},
            "analysis": {
                "wind_speed_m_s": wind_m_s,
                "tip_speed_ratios": [float(point["tsr"]) for point in points],
            },
        }
    )
    return project, np.array([float(point["cp"]) for point in points])


def phase_vi(shared):
    """NREL's AeroDyn blade and its measured Cp from 7 to 25 m/s."""
    folder = shared / "measured" / "nrel_phase_vi"
    stations = _rows(folder / "blade_aerodyn.csv")
    names = dict.fromkeys(row["airfoil"] for row in stations)
    airfoils = [_airfoil(name, folder / f"polar_{name}.csv") for name in names]
    points = [row for row in _rows(folder / "measured.csv") if float(row["wind_speed_m_s"]) >= 7]
    return _case(folder, stations, airfoils, points, 10.0)


def ntnu(shared, reynolds=1e5):
    """NTNU's rotor from r = 55 mm with one of its polars, or with None all four, and its Cp."""
    folder = shared / "measured" / "ntnu_bt1"
    stations = [row | {"airfoil": "s826"} for row in _rows(folder / "blade.csv")]
    stations = [row for row in stations if float(row["r_m"]) >= 0.055]
    airfoils = [_airfoil("s826", folder / "polar_s826_ntnu.csv", reynolds)]
    return _case(folder, stations, airfoils, _rows(folder / "measured.csv"), 10.0)


def ntnu_thrust(shared):
    """The measured Ct at the tip speed ratios of `ntnu`."""
    return _columns(shared / "measured" / "ntnu_bt1" / "measured.csv", "ct")[0]


def open_wind_ratio(ct, blockage):
    """The wind that gives the same thrust and the same flow through the disc in the open, over the
    tunnel's: Barnsley and Wellicome's correction, in the form of Ross and Polagye (2020).

    Continuity and momentum in the tunnel give the speeds at the disc and upstream, over that in the
    wake, from the bypass's. Glauert's relation then gives the open wind.
    """

    def speeds(bypass):
        disc = (np.sqrt(1 + blockage * (bypass**2 - 1)) - 1) / (blockage * (bypass - 1))
        return disc, bypass - blockage * disc * (bypass - 1)

    disc, upstream = speeds(brentq(lambda b: (b**2 - 1) / speeds(b)[1] ** 2 - ct, 1 + 1e-6, 1e3))
    return disc / upstream + ct / 4 * upstream / disc


def ntnu_in_the_open(shared):
    """The measured points of `ntnu` corrected for blockage: λ, Ct, and the wind in m/s."""
    ratio, ct = _columns(shared / "measured" / "ntnu_bt1" / "measured.csv", "tsr", "ct")
    faster = np.array([open_wind_ratio(each, NTNU_BLOCKAGE) for each in ct])
    return ratio / faster, ct / faster**2, 10 * faster


def ntnu_unloaded(shared):
    """The tip speed ratio at which the measured Cp passes through zero."""
    ratio, cp = _columns(shared / "measured" / "ntnu_bt1" / "measured.csv", "tsr", "cp")
    return float(np.interp(0, cp[:-3:-1], ratio[:-3:-1]))


def _phase_vi_loads(shared, file, column):
    """The machine, each measured wind, its flow and ½ρV²·πR², and what was measured."""
    machine = resolve(phase_vi(shared)[0])
    names = "wind_speed_m_s", "rpm", "air_density_kg_m3", column
    wind, rpm, density, measured = _columns(shared / "measured" / "nrel_phase_vi" / file, *names)
    radius = machine.rotor.radius_m
    flow = blade_solver(machine).flow(rpm * np.pi / 30 * radius / wind)
    return machine, wind, flow, density / 2 * wind**2 * np.pi * radius**2, measured


def phase_vi_thrust(shared):
    """Winds, and the measured and the calculated thrust."""
    _, wind, flow, force, measured = _phase_vi_loads(shared, "measured_sequence_h.csv", "thrust_n")
    return wind, measured, force * flow.ct


def phase_vi_root_moment(shared):
    """Winds, the measured moment, that of the loads table, and the sum over the elements."""
    column = "root_flap_out_of_plane_nm"
    machine, wind, flow, force, measured = _phase_vi_loads(shared, "measured.csv", column)
    rotor = machine.rotor  # its root is where the gauges were
    shown = blade_root_moment_nm(force * flow.ct, rotor.blades, rotor.root_m, rotor.radius_m)
    summed = force * ((flow.elements.r_m - rotor.root_m) @ flow.element_ct) / rotor.blades
    return wind, measured, shown, summed


def ntua_ratios(shared, finish):
    """Calculated over published Cp from 4 to 9 m/s, each at the published tip speed ratio."""
    folder = shared / "measured" / "piggott_ntua"
    wind, ratio, cp = _columns(folder / "reference.csv", "wind_m_s", "tip_speed_ratio", "cp")
    project = with_value(load(folder / "case.windproj"), "rotor.blade.finish", finish)
    curves = windesigner.solve(project, only="rotor").rotor
    return (curves.cp_at(ratio, wind) / cp)[(wind >= 4) & (wind <= 9)]


def rms_error(project, measured_cp):
    return float(
        np.sqrt(np.mean((windesigner.solve(project, only="rotor").rotor.cp - measured_cp) ** 2))
    )
