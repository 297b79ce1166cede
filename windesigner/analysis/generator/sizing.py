"""Finds the generator that suits a rotor, its head and its site."""

import numpy as np

from windesigner.analysis.chain import solve_steady, with_band, with_wiring
from windesigner.analysis.generator.cable_length import usual_length_m
from windesigner.analysis.generator.load_line import best_load_line, with_cable
from windesigner.analysis.generator.trial_rotor import TrialRotor, on_trial
from windesigner.model.generator import BatteryGenerator, BatteryLink, TrackingGenerator
from windesigner.model.paths import with_value
from windesigner.model.project import Project


def trial_rotor(project: Project) -> TrialRotor:
    """The head stands as it does with the rotor at its best speed."""
    ideal = TrackingGenerator(power_limit_w=1e9, sticking_torque_nm=0)
    results = solve_steady(with_value(project, "generator", ideal))
    assert results.line is not None
    yaw_at = results.furling.yaw_at if results.furling else np.zeros_like
    return on_trial(results.machine, results.line.drive, yaw_at, project.generator)


def match_generator(project: Project, battery_voltage_v: float = 24.0) -> BatteryGenerator:
    """The battery generator and cable that give the most energy with no stall and no racing.

    Gear, sticking torque and cable length stay as in the present generator, if there is one.
    Otherwise the sticking torque is a figure to aim for, so that the rotor starts in light air,
    and the cable's length follows the tower.
    """
    rotor = trial_rotor(project)
    present = project.generator
    if project.site and not isinstance(present, BatteryLink):
        present = BatteryGenerator(cable_length_m=usual_length_m(project.site.hub_height_m))
    best, current = best_load_line(rotor, present, battery_voltage_v)
    stock = project.workshop.stock_sizes
    first = with_cable(best, current, 2 * current, stock)
    # The fuse is sized for a gale, which only the whole machine can tell.
    wiring = with_wiring(with_band(solve_steady(with_value(project, "generator", first)))).wiring
    if wiring:
        return with_cable(best, current, max(2 * current, wiring.fuse_a), stock)
    return first
