"""Checks a blade by the papers' methods, beside blade element momentum theory."""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.curves import RotorCurves, StartingTorque
from windesigner.analysis.rotor.blade_flow import flow_at
from windesigner.analysis.rotor.blade_notices import blade_notices
from windesigner.analysis.rotor.curves import calculated_curves, low_speed_torque
from windesigner.machine.cache import cached_on
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import BladeGeometry
from windesigner.notices import Notice
from windesigner.physics.airfoils.polar_points import AttachedFlow
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.physics.rotor.kragten_blade import (
    design_inflow_deg,
    design_reynolds,
    lift_times_chord,
)
from windesigner.physics.rotor.starting_torque import SlowTorque
from windesigner.physics.rotor.yaw_moment import YawMoment, yaw_moment

_RATIO_WITH_NO_POWER = 6.0


@dataclass(frozen=True, eq=False)
class TheoryCheck:
    """KD 617's table 2: what the ideal blade would have at each station, given its chord."""

    stations: BladeGeometry
    local_speed_ratio: Floats
    inflow_deg: Floats
    cl: Floats
    reynolds: Floats
    alpha_deg: Floats  # NaN where the section cannot give that lift

    @property
    def blade_angle_deg(self) -> Floats:
        """Formula 4."""
        return self.inflow_deg - self.alpha_deg


@dataclass(frozen=True, eq=False)
class BladeChecks:
    """What is known of a blade beyond its curves."""

    design_tip_speed_ratio: float
    calculated: RotorCurves  # by blade element momentum, also when another curve stands in
    design_flow: BladeFlow
    theory: TheoryCheck
    low_speed: SlowTorque  # at round tip speed ratios, as KD 97 tabulates it
    starting: StartingTorque
    yaw: YawMoment
    warnings: tuple[Notice, ...]


@cached_on(lambda machine, curves: (machine.hub, machine.air, machine.analysis, curves))
def check_blade(machine: Machine, curves: RotorCurves) -> BladeChecks:
    """Check the blade at its design tip speed ratio, or else where `curves` are best."""
    rotor = machine.horizontal.spec
    best = curves.best_tip_speed_ratio
    if math.isnan(best):
        best = rotor.design_tip_speed_ratio or _RATIO_WITH_NO_POWER
    design = rotor.design_tip_speed_ratio or best
    calculated = curves if rotor.curve_source == "bem" else calculated_curves(machine)
    flow = flow_at(machine, design)
    # KD 97 goes up to "about" half the best ratio, so a round step may pass that by a little.
    step = 1.0 if best >= 3.5 else 0.5 if best >= 1.5 else 0.25
    low_speed = low_speed_torque(machine, np.arange(0, best / 2 + step / 4, step))
    run_up = low_speed_torque(machine, np.linspace(0, best / 2, 41))
    yaw = yaw_moment(flow, rotor.cone_deg)
    return BladeChecks(
        design_tip_speed_ratio=design,
        calculated=calculated,
        design_flow=flow,
        theory=check_against_theory(machine, design),
        low_speed=low_speed,
        starting=StartingTorque(run_up.tip_speed_ratio, run_up.cq),
        yaw=yaw,
        warnings=tuple(blade_notices(machine, calculated, flow, yaw)),
    )


def check_against_theory(machine: Machine, design_tip_speed_ratio: float) -> TheoryCheck:
    """KD 617's formulas 3 to 7 at the blade's stations."""
    rotor, stations = machine.horizontal, machine.horizontal.stations
    local = design_tip_speed_ratio * stations.r_m / rotor.radius_m
    inflow_deg = design_inflow_deg(local)
    cl = lift_times_chord(stations.r_m, rotor.blades, inflow_deg) / stations.chord_m
    reynolds = design_reynolds(stations.chord_m, local, machine.reynolds_per_m)
    sections = AttachedFlow(rotor.polars, reynolds, rotor.airfoil_places(stations.r_m))
    return TheoryCheck(stations, local, inflow_deg, cl, reynolds, sections.angle_for(cl))
