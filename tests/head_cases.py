"""Heads for tests, and the figures that KD 213 gives for the VIRYA-4.2."""

from functools import cache

import numpy as np

from windesigner.analysis.chain import with_band
from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.loads import analyse_head
from windesigner.analysis.head.thrust import ThrustCurve
from windesigner.analysis.results import Results
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.head import HingedTailHead, SideVaneHead
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor, SheetBlade

# The roots of the paper's equations, recomputed independently of this program.
EXACT_ROOTS = {0.1: -0.6, 5: 1.6, 6: 7.5, 10: 39.1, 15: 60.0, 20: 66.3, 27: 70.9, 35: 74.8}
# Its table 3, with the value for 35 m/s from the text.
PRINTED_YAW = {3: 0, 5: 1, 6: 5, 7: 13, 8: 23, 8.2272: 25, 9: 32, 10: 39, 15: 60, 20: 66.5}
PRINTED_YAW |= {27: 71, 35: 75}
# Its table 1: yaw, and the coefficients of thrust, side force, self-orienting and rotor moment.
TABLE_1 = np.array(
    [
        (-40, 0.08216, -0.00147, -0.01949, 0.10018),
        (-30, 0.10500, -0.00115, -0.02250, 0.12635),
        (-20, 0.12362, -0.00078, -0.01949, 0.14233),
        (-10, 0.13578, -0.00040, -0.01125, 0.14663),
        (0, 0.14, 0, 0, 0.14),
        (10, 0.13578, 0.00040, 0.01125, 0.12493),
        (20, 0.12362, 0.00078, 0.01949, 0.10491),
        (30, 0.10500, 0.00115, 0.02250, 0.08365),
        (40, 0.08216, 0.00147, 0.01949, 0.06414),
        (50, 0.05784, 0.00175, 0.01372, 0.04587),
        (60, 0.03500, 0.00198, 0.00830, 0.02868),
        (70, 0.01638, 0.00215, 0.00388, 0.01465),
        (80, 0.00422, 0.00226, 0.00100, 0.00548),
        (90, 0, 0.00229, 0, 0.00229),
    ]
)

NO_BAND = {"head.self_orienting_least": 1.0, "head.self_orienting_most": 1.0}

example = cache(load_example)


def _with_head(name, head, winds):
    winds = tuple(float(wind) for wind in winds)
    return with_values(example(name), {"head": head, "analysis.wind_speeds_m_s": winds})


def virya(winds=(), **changes):
    """The VIRYA-4.2 with the head of KD 213, changed."""
    return _with_head("virya-4.2", SideVaneHead(**changes), winds)


def wooden(winds=(), **changes):
    """The 2.4 m wooden rotor with the usual tail as a square plate, changed."""
    return _with_head("wooden-2.4", HingedTailHead(**{"vane_aspect_ratio": 1.0, **changes}), winds)


def sheet_rotor(radius_m):
    """A headless design whose rotor is only of the right size and kind."""
    return Project(
        rotor=HorizontalRotor(radius_m=radius_m, blade=SheetBlade(length_m=radius_m / 2))
    )


def plain_curves(radius_m, loaded=0.7, free=0.9, stopped=0.1):
    """Best at λ 8 and running away at λ 12, with these thrust coefficients."""
    ratio, cp = np.array([0, 8, 12.0]), np.array([0, 0.4, 0])
    ct = np.array([stopped, loaded, free])
    return RotorCurves(ratio, cp, cp / 8, ct, radius_m, np.pi * radius_m**2, "test")


def on_curves(project, curves=None, **thrusts):
    """The head, loads and band of a project whose rotor has plain curves, held at their best."""
    machine = resolve(project)
    curves = curves or plain_curves(project.rotor.radius_m, **thrusts)
    furling, loads = analyse_head(machine, curves, None)
    return with_band(Results(project, machine, curves, curves, furling=furling, loads=loads))


def notices(results):
    """Those of the head, its loads and its band, by their code."""
    parts = (results.furling, results.loads, results.band)
    return {notice.code: notice for part in parts if part for notice in part.warnings}


def severities(result):
    """The severity of each warning, by its code: of one part, or of a project's head.

    That is judged with no band, and with a rotor that pushes as its constant Ct says.
    """
    if not isinstance(result, Project):
        return {notice.code: notice.severity for notice in result.warnings}
    results = on_curves(with_values(result, NO_BAND), free=0.7)
    found = (*results.furling.warnings, *results.band.warnings)
    return {n.code: n.severity for n in found if n.code not in ("storm_loads_rise", "band_gap")}


def starts_m_s(solution):
    """The wind in which a solved head starts to furl."""
    return rules_of(solution.head).furling_starts_m_s(solution)


def thrust_curve(winds, thrust, torque=0.0):
    """A loaded rotor with these thrust coefficients."""
    return ThrustCurve(winds, (6.0,) * len(winds), thrust, (torque,) * len(winds))
