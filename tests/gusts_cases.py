"""Machines and runs that the tests of gusts and their validation page share."""

import math
from functools import cache

import numpy as np

from tests.whole_machines import swrt
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.gusts.events import Event, bare_run, run_wind
from windesigner.analysis.gusts.rig import Rig
from windesigner.files.examples import load_example
from windesigner.files.gusts import read_wind_file
from windesigner.files.project_file import load
from windesigner.model.head import FixedTailHead, HingedTailHead, SideVaneHead
from windesigner.model.paths import with_values
from windesigner.physics.gusts.parts import State
from windesigner.physics.gusts.stepping import Settled
from windesigner.physics.gusts.winds import WindHistory, steady_wind

OWN = {"head.thrust_source": "working_point"}
NO_FRICTION = {"dynamics.yaw_friction_nm": 0.0, "dynamics.hinge_friction_nm": 0.0}
HEADS = {
    "side vane": ("virya-4.2", SideVaneHead()),
    "hinged tail": ("wooden-2.4", HingedTailHead()),
    "fixed tail": ("wooden-2.4", FixedTailHead()),
}
SETTLING = (({}, 6), ({}, 14), (OWN, 10), (OWN, 18))
HALVED = ("gust", "direction", "lost-load")
FAST_RUNS = {"gust": "Gust", "direction_change": "Direction change"}
_SWRT_INERTIAS = {
    "dynamics.rotor_inertia_kg_m2": 109.3,
    "dynamics.head_inertia_kg_m2": 148.0,
    "dynamics.vane_inertia_kg_m2": 264.7,
    "dynamics.yaw_friction_nm": 0.0,
}


def design(kind, changes=None):
    """An example with the usual head of a kind, and changes by path."""
    name, head = HEADS[kind]
    return with_values(with_values(load_example(name), {"head": head}), changes or {})


@cache
def rig_of(project, fineness=1.0, steady_forces=False):
    return Rig(solve_steady(project), fineness=fineness, steady_forces=steady_forces)


def settling_errors(rig, wind_m_s):
    """After a rise from a lighter wind that also turns: yaw in degrees, speed as a share."""
    wind = WindHistory(
        np.array([0, 4, 50.0]), wind_m_s * np.array([0.8, 1, 1]), np.array([0, -15, -15.0])
    )
    run, steady = rig.run("", wind.filled_in()), rig.results.power_curve.fine
    yaw, rpm = (np.interp(wind_m_s, steady.wind_speed_m_s, v) for v in (steady.yaw_deg, steady.rpm))
    return run.yaw_deg[-1] - yaw, run.rpm[-1] / rpm - 1


def steady_gaps(kind, wind_m_s):
    """How far a run with all its forces settles from the steady curves, in the same measures."""
    rig = rig_of(design(kind, OWN))
    state, steady = rig.steady(wind_m_s).state, rig.results.power_curve.fine
    yaw, rpm = (np.interp(wind_m_s, steady.wind_speed_m_s, v) for v in (steady.yaw_deg, steady.rpm))
    return math.degrees(state.heading) - yaw, state.spin * 30 / math.pi / rpm - 1


def halving_change(project, name, wind_m_s=10.5):
    """The most that any peak moves, as a share.

    A tail that the air has all but stopped only taps its rest, with an energy that hangs on
    thousandths of a degree. So a blow counts from 0.1 J.
    """
    runs = [bare_run(rig_of(project, each), Event(name, wind_m_s)) for each in (1, 2)]
    coarse, fine = (
        np.array([*map(run.size, run.peaks), max([0.1, *(b.energy_j for b in run.blows)])])
        for run in runs
    )
    return float(np.abs(coarse[fine > 0] / fine[fine > 0] - 1).max())


def period_s(time_s, values):
    """Between the first and the last rise through zero."""
    rises = np.flatnonzero((values[:-1] < 0) & (values[1:] >= 0))
    times = [np.interp(0, values[i : i + 2], time_s[i : i + 2]) for i in rises]
    return (times[-1] - times[0]) / (len(times) - 1)


def vane_periods_s():
    """A sheet that hangs by its edge in still air, on a held head: T = 2π·√(2h/3g)."""
    rig = rig_of(design("side vane", NO_FRICTION | {"dynamics.head_inertia_kg_m2": 1e8}))
    run = rig.run("", steady_wind(0, 10), start=Settled(State(0, angle=math.radians(3))))
    return period_s(run.time_s, run.vane_angle_deg), 2 * math.pi * math.sqrt(2 / (3 * 9.81))


def head_periods_s():
    """A square fixed tail behind a held rotor: T = 2π/√(k/I − (c/2I)²), with c = k·L/V.

    Flachsbart's plate has Cn = 0.164 and Cm = 0.035 at 5°.
    """
    sizes = {"vane_height_m": 0.6, "vane_width_m": 0.6, "vane_radius_m": 1.2}
    tail = FixedTailHead(
        **sizes, wake_speed_ratio=1.0, self_orienting_factor=0.0, side_area_ratio=0.0
    )
    held = {"dynamics.rotor_inertia_kg_m2": 1e8, "dynamics.head_inertia_kg_m2": 57.0}
    changes = {"head": tail, "dynamics.vane_inertia_kg_m2": 3.0}
    rig = rig_of(design("fixed tail", NO_FRICTION | held | changes))
    run = rig.run("", steady_wind(8, 20), start=Settled(State(0, heading=math.radians(3))))
    pressure = rig.machine.air.density_kg_m3 / 2 * 8**2
    stiffness = pressure * 0.36 * (0.164 * 1.2 + 0.035 * 0.6) / math.radians(5)
    frequency = math.sqrt(stiffness / 60 - (stiffness * 1.5 / 8 / 120) ** 2)
    return period_s(run.time_s, run.yaw_deg), 2 * math.pi / frequency


def swrt_projects(shared):
    """With FAST's inertias and free yaw: as format 1 had it, and with its tilt and true hinge."""
    plain = load(shared / "measured/swrt_fast/case.windproj")
    projects = {"no tilt": plain, "tilt and true hinge": swrt(shared)}
    return {name: with_values(each, _SWRT_INERTIAS) for name, each in projects.items()}


def against_fast(shared, project, name):
    """Our run, FAST's, and the rms errors of yaw in degrees and of speed as a share."""
    path = shared / f"measured/swrt_fast/{name}.csv"
    headings = path.read_text("utf-8").partition("\n")[0].split(",")
    fast = dict(zip(headings, np.loadtxt(path, delimiter=",", skiprows=1).T, strict=False))
    run = run_wind(rig_of(project), name, read_wind_file(path).wind)
    errors = run.yaw_deg - fast["yaw_deg"], run.rpm / fast["rpm"] - 1
    return run, fast, *(float(np.sqrt(np.mean(each**2))) for each in errors)
