"""The two machines that were run in OpenFAST, in the same winds and with the same frictions."""

import csv
from functools import cache

import numpy as np

from windesigner.analysis.chain import solve_steady
from windesigner.analysis.gusts.events import weather_at
from windesigner.analysis.gusts.rig import Rig
from windesigner.files.project_file import load
from windesigner.model.paths import with_values
from windesigner.physics.gusts.friction import Bearing
from windesigner.physics.gusts.lookup import cell_at, read
from windesigner.physics.gusts.motion import rates
from windesigner.physics.gusts.parts import State, Swinging, Turning, Wind
from windesigner.physics.gusts.yaw_damping import RIGID

WINDS, SEEDS = (12, 16, 21), (1, 2, 3)
TAIL, VANE = "tail_2.4", "vane_2.4"
# OpenFAST was given the masses and frictions of commit 4fcf3f7, which drew fewer pieces.
MASSES = {
    TAIL: {
        "dynamics.rotor_inertia_kg_m2": 1.4065,
        "dynamics.head_inertia_kg_m2": 3.599,
        "head.tail_mass_kg": 7.053,
        "head.tail_centre_m": 0.8956,
    },
    VANE: {"dynamics.rotor_inertia_kg_m2": 1.4099, "dynamics.head_inertia_kg_m2": 13.859},
}
YAW_FRICTION_NM, HINGE_FRICTION_NM = 1.468, {TAIL: 0.0415, VANE: 0.01655}
FIGURES = "yaw_mean_deg", "yaw_sd_deg", "thrust_peak_n", "gyroscopic_peak_nm", "shaft_peak_nm"


def rows(shared, file, **wanted):
    """Those that have the wanted values, with every number as a float."""

    def value(text):
        try:
            return float(text or "nan")
        except ValueError:
            return text

    with (shared / "reference/openfast" / file).open(encoding="utf-8") as stream:
        found = [{key: value(text) for key, text in row.items()} for row in csv.DictReader(stream)]
    return [row for row in found if all(row[key] == each for key, each in wanted.items())]


@cache
def rig_of(shared, machine, friction=1):
    """As OpenFAST had it, with `friction` times its friction about the tower; with None, as it is.

    Its blades were rigid, and its frictions constant.
    """
    project = load(shared / f"reference/openfast/{machine}.windproj")
    rig = Rig(solve_steady(with_values(project, MASSES[machine])))
    if friction is None:
        return rig
    head, vane = rig.motion.head, rig.motion.vane
    pivot, hinge = Bearing(friction * YAW_FRICTION_NM), Bearing(HINGE_FRICTION_NM[machine])
    rotor = rig.motion.rotor._replace(flapping=RIGID)
    rig.motion = rig.motion._replace(
        rotor=rotor, head=head._replace(pivot=pivot), vane=vane._replace(hinge=hinge)
    )
    return rig


def run_of(shared, machine, wind_m_s, seed, friction=1, uneven=False):
    rig = rig_of(shared, machine, friction)
    wind = weather_at(rig.machine, wind_m_s).turbulence(seed, 120)
    return rig.run("", wind if uneven else wind.uniform())


def ours(shared, machine, wind_m_s, seeds=SEEDS, **how):
    """A row of `FIGURES` for each seed."""
    runs = [run_of(shared, machine, wind_m_s, seed, **how) for seed in seeds]
    peaks = "thrust_n", "gyroscopic_nm", "shaft_moment_nm"
    return np.array([(r.yaw_deg.mean(), r.yaw_deg.std(), *map(r.size, peaks)) for r in runs])


def theirs(shared, machine, wind_m_s, model="skew"):
    found = rows(shared, "turbulence.csv", machine=machine, mean_wind_m_s=wind_m_s, model=model)
    return np.array([[row[key] for key in FIGURES] for row in found])


def held_rotor(shared, model, rpm):
    """Yaws, and ours and OpenFAST's thrust, torque and tilting moment on a rotor held in 16 m/s."""
    found, motion = (
        rows(shared, "moments_by_yaw.csv", model=model, rpm=rpm),
        rig_of(shared, TAIL).motion,
    )
    spin, rotor, loads = rpm * np.pi / 30, motion.rotor, []
    # With no self-orienting moment, all of the air's moment is the tilting one.
    plain = motion._replace(head=motion.head._replace(passive=Turning().passive))
    for row in found:
        yaw = np.radians(row["yaw_deg"])
        changes, readings = rates(plain, State(spin), Wind(16, yaw, 16, yaw, 0, 0), False)
        torque = changes.spin * rotor.inertia_kg_m2 + read(
            rotor.load_nm, cell_at(rotor.load_nm, spin, 0), 0
        )
        loads.append((readings.thrust_n, torque, readings.air_moment_nm))
    given = [(row["thrust_n"], row["torque_nm"], abs(row["tilting_moment_nm"])) for row in found]
    return np.array([row["yaw_deg"] for row in found]), np.array(loads), np.array(given)


def yaw_damping_nms(shared, yaw_deg):
    """Ours and OpenFAST's, between ±60°/s at 300 rpm in 16 m/s.

    Both hold the little that thrust and side force add as the hub moves.
    """
    motion, rate, yaw = rig_of(shared, TAIL).motion, np.radians(60), np.radians(yaw_deg)
    head = motion.head._replace(pivot=Bearing(), arm_at_m=(0, 0), inertia_kg_m2=1e9)
    bare = Swinging(inertia_kg_m2=1.0)
    rigid = motion._replace(head=head, vane=bare)
    wind, moments, given = Wind(16, yaw, 16, yaw, 0, 0), [], []
    for sense in (-1, 1):
        moments.append(
            1e9 * rates(rigid, State(10 * np.pi, 0, sense * rate), wind, False)[0].yaw_rate
        )
        wanted = {
            "machine": TAIL,
            "model": "skew",
            "yaw_deg": yaw_deg,
            "yaw_rate_deg_s": 60 * sense,
        }
        given.append(rows(shared, "moments_by_yaw_rate.csv", **wanted)[0]["rotor_moment_nm"])
    return tuple((first - second) / (2 * rate) for first, second in (moments, given))
