"""A rotor with its head and its site, on which generators are tried."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.rotor_power import YawAt
from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.generator.working_points import (
    RACING_SHARE,
    STALLED_SHARE,
    WorkingPoints,
    everyday_shares,
    working_points,
)
from windesigner.errors import InputError
from windesigner.machine.generator.kinds import AnyGeneratorModel
from windesigner.machine.hub.choice import flange_of
from windesigner.machine.machine import Machine
from windesigner.model.generator import DriveTrain, Generator
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import normal_wind, rotor_watts
from windesigner.physics.site.wind_statistics import running_mean_power, weibull_exceedance
from windesigner.text.message import msg

_WINDS_M_S = np.arange(1, 33) / 2
_MARGIN = 0.12  # kept from the shares of Cp max at which Checks warns
_DESIGN_WIND_M_S = 11.0
_STARTING_WIND_M_S = 2.8
_STICKING_SHARE = 0.01  # of the rotor's torque in the design wind
_OWN_BULK = {"mass_kg", "inertia_kg_m2"}  # which another generator does not inherit


@dataclass(frozen=True, eq=False)
class TrialRotor:
    """What stays the same while generators are tried."""

    drive: Drive
    yaw_deg: Floats
    exceedance: Callable[[Floats], Floats]
    drive_train: dict[str, Any]  # the present generator's gear and friction, or some to aim for
    hub_radius_m: float  # which a stator must clear

    def run(self, generator: AnyGeneratorModel) -> tuple[Drive, WorkingPoints]:
        drive = replace(self.drive, generator=generator)
        return drive, working_points(drive, _WINDS_M_S, self.yaw_deg)

    def merit(self, generator: AnyGeneratorModel) -> tuple[float, float]:
        """How far it keeps from stall and racing, up to what is enough, and its mean power."""
        drive, points = self.run(generator)
        slow, fast = everyday_shares(drive, points)
        slack = min(slow.min() - STALLED_SHARE, fast.min() - RACING_SHARE, _MARGIN)
        watts = running_mean_power(_WINDS_M_S, points.electrical_w, self.exceedance)[-1]
        return float(np.nan_to_num(slack, nan=-1)), float(np.nan_to_num(watts))

    def best_rpm(self, wind_m_s: float) -> float:
        ratio = np.array(self.drive.curves.best_tip_speed_ratio)
        return float(self.drive.rpm(ratio, np.array(wind_m_s)))

    def design_power_w(self) -> float:
        """The most that the rotor gives before the head turns it away."""
        wind = np.minimum(normal_wind(_WINDS_M_S, self.yaw_deg).max(), _DESIGN_WIND_M_S)
        curves, density = self.drive.curves, self.drive.density_kg_m3
        return float(rotor_watts(curves.cp_max, wind, curves.swept_area_m2, density))


def hub_radius_m(machine: Machine) -> float:
    """How far the hub's studs and their nuts reach, which turn within the stator."""
    if machine.hub is None:
        return machine.darrieus.structure.spindle.flange.nut_reach_m
    return flange_of(machine.hub_spec, machine.rotor.radius_m, machine.hub.root.stock).nut_reach_m


def on_trial(
    machine: Machine, drive: Drive, yaw_at: YawAt, present: Generator | None
) -> TrialRotor:
    """The machine's rotor, with its head at this yaw. With no site, 5 m/s blows."""
    curves, site = drive.curves, machine.site
    if not curves.best_tip_speed_ratio > 0:
        raise InputError(
            msg("The rotor gives no power, so no generator can be matched to it."), "rotor"
        )
    exceedance = site.year.exceedance if site and site.year else weibull_exceedance(5.0, 2.0)
    if present:
        drive_train = present.model_dump(include=set(DriveTrain.model_fields) - _OWN_BULK)
    else:
        best_cq = np.array(curves.cp_max / curves.best_tip_speed_ratio)
        torque = _STICKING_SHARE * drive.rotor_torque_nm(best_cq, _DESIGN_WIND_M_S)
        if drive.least_run_up_cq > 0 and not drive.run_up_by_motor:
            start = drive.rotor_torque_nm(np.array(drive.least_run_up_cq), _STARTING_WIND_M_S)
            torque = np.minimum(torque, start)
        drive_train = {"sticking_torque_nm": rounded(min(float(torque), 1e7), 2)}
    yaw, hub = np.nan_to_num(yaw_at(_WINDS_M_S)), hub_radius_m(machine)
    return TrialRotor(drive, yaw, exceedance, drive_train, hub)
