"""The rotor's curves beside CCBlade's: the same elements, polars and tip speed ratios.

CCBlade comes with `pip install wisdem`. Set CCBLADE_PYTHON if it is in another environment.
Without it, its times are NaN.
"""

import json
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from subprocess import PIPE

import numpy as np

import windesigner
from tests.benchmarks.timing import Measurement, median_ms
from windesigner.analysis.rotor.blade_flow import blade_solver
from windesigner.analysis.rotor.curves import calculated_curves
from windesigner.analysis.rotor.pipe_design import design_pipe_rotor
from windesigner.files.examples import load_example
from windesigner.machine.air import site_air
from windesigner.machine.machine import resolve
from windesigner.model.blade_tools import PipeDesign
from windesigner.model.paths import with_value, with_values

ROUNDS = 21


def _ccblade_case(project):
    parts = blade_solver(resolve(project)).elements
    reynolds = sorted(
        {p.reynolds for airfoil in resolve(project).horizontal.airfoils for p in airfoil.polars}
    )
    alpha_deg = np.union1d(np.arange(-180.0, 181, 5), np.arange(-20.0, 30, 0.5))
    cl, cd = parts.polars.coefficients(
        alpha_deg[:, None], np.array(reynolds), parts.airfoil[:, None, None]
    )
    sizes = ("r_m", "chord_m", "blade_angle_deg", "root_m", "radius_m", "blades")
    return {name: getattr(parts, name) for name in sizes} | {
        "alpha_deg": alpha_deg,
        "reynolds": reynolds,
        "cl": cl,
        "cd": cd,
        "viscosity_m2_s": site_air(project).kinematic_viscosity_m2_s,
        "wind_m_s": project.analysis.wind_speed_m_s,
        "tip_speed_ratios": project.analysis.tip_speed_ratios,
    }


def _in_turns(project):
    """The times of the whole solve, of the solve with its polar table made, and of CCBlade.

    They are taken in turns, round after round, since a computer's speed drifts.
    """
    solver = partial(calculated_curves, resolve(project), project.analysis.tip_speed_ratios)
    python = os.environ.get("CCBLADE_PYTHON", sys.executable)
    if subprocess.run([python, "-c", "import wisdem"], capture_output=True).returncode:
        return np.array([[_time(project)], [median_ms(solver)], [np.nan]])
    command = [python, "-P", Path(__file__).with_name("ccblade_run.py")]
    rounds = []
    with subprocess.Popen(command, stdin=PIPE, stdout=PIPE, text=True) as other:
        print(json.dumps(_ccblade_case(project), default=np.ndarray.tolist), file=other.stdin)
        answers = (float(line[3:]) for line in other.stdout if line.startswith("ms "))
        for _ in range(ROUNDS):
            print(file=other.stdin, flush=True)
            theirs = next(answers)
            rounds.append((_time(project), median_ms(solver), theirs))
    return np.array(rounds).T


def _with_points(project, elements, ratios):
    points = tuple(np.linspace(0.5, 12, ratios).tolist())
    return with_values(
        project, {"analysis.elements": elements, "analysis.tip_speed_ratios": points}
    )


def _time(project):
    return median_ms(partial(windesigner.solve, project, only="rotor"), repeats=41)


def measure():
    carved = load_example("virya-4.2")
    nearest = min(carved.airfoils[0].polars, key=lambda polar: abs(polar.reynolds - 3e5))
    rotors = {
        "VIRYA-4.2 with one polar": with_value(carved, "airfoils[0].polars", (nearest,)),
        "VIRYA-4.2": carved,
        "VIRYA-2.02": load_example("virya-2.02"),
    }
    found = []
    for name, rotor in rotors.items():
        own_ms, solver_ms, other_ms = _in_turns(_with_points(rotor, 30, 100))
        ratio, alike = np.median(other_ms / [own_ms, solver_ms], axis=1)
        found += [
            Measurement(f"{name}, 30 elements × 100 ratios", np.median(own_ms), "ms"),
            Measurement(f"{name}, CCBlade", np.median(other_ms), "ms"),
            Measurement(f"{name}, speed over CCBlade's", ratio, "×", "120 × or more"),
            Measurement(f"{name}, the same with both programs' polars ready", alike, "×"),
        ]
    base_ms = _time(_with_points(carved, 30, 100))
    for what, elements, ratios in (("ratios", 30, 1000), ("elements", 300, 100)):
        cost = _time(_with_points(carved, elements, ratios)) / base_ms
        found.append(
            Measurement(f"VIRYA-4.2, time for ten times the {what}", cost, "×", "12 × at most")
        )
    whole = median_ms(partial(windesigner.solve, carved, only="rotor"), repeats=41)
    found.append(Measurement("VIRYA-4.2, curves for every wind", whole, "ms"))
    cut = median_ms(partial(design_pipe_rotor, PipeDesign(), 5.5 / 1.5e-5), repeats=5)
    found.append(Measurement("Best cut from a pipe", cut, "ms"))
    return found
