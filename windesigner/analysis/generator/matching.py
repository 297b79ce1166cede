"""Rotor and generator together: the point at which they settle in each wind.

That point depends only on the wind normal to the rotor, so it is found before the head's yaw.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.analysis.curves import RotorCurves, StartingTorque
from windesigner.analysis.darrieus.starting import RunUp
from windesigner.analysis.generator.rotor_power import best_cubic
from windesigner.machine.cache import cached_on
from windesigner.machine.generator.kinds import AnyGeneratorModel
from windesigner.machine.machine import Machine
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM, rotor_rpm, wind_for_torque
from windesigner.physics.generator.working_point import stable_balance

STRONGEST_WIND_M_S = 100.0  # that a rotor which faces a storm may meet
_LINE_WINDS_M_S = np.concatenate(
    [
        np.arange(150) / 10,
        np.linspace(15, TOP_WIND_M_S, 51),
        np.linspace(TOP_WIND_M_S, STRONGEST_WIND_M_S, 21)[1:],
    ]
)
_CUT_IN_ROUNDS = 5


@dataclass(frozen=True, eq=False)
class Drive:
    """A rotor on its generator. All winds here are normal to the rotor."""

    curves: RotorCurves
    starting: StartingTorque
    generator: AnyGeneratorModel
    density_kg_m3: float
    run_up_by_motor: bool

    def best_in(self, wind_m_s: Floats) -> tuple[Floats, Floats]:
        """Cp max and its tip speed ratio, at each wind's own Reynolds numbers."""
        ratio = self.curves.tip_speed_ratio
        cp = self.curves.cp_at(ratio, wind_m_s[..., None])
        return cp.max(axis=-1), ratio[cp.argmax(axis=-1)]

    def rpm(self, tip_speed_ratio: Floats, wind_m_s: Floats) -> Floats:
        return rotor_rpm(tip_speed_ratio, wind_m_s, self.curves.radius_m)

    def rotor_torque_nm(self, cq: Floats, wind_m_s: Floats | float) -> Floats:
        size = self.curves.swept_area_m2 * self.curves.radius_m
        return cq * (0.5 * self.density_kg_m3 * size * wind_m_s**2)

    @cached_property
    def run_up(self) -> StartingTorque:
        """The starting torque, carried on by the rotor's own curve to its greatest torque."""
        ratio, cq = self.curves.tip_speed_ratio, self.curves.cq
        peak = ratio[np.argmax(np.nan_to_num(cq, nan=-np.inf))]
        later = (ratio > self.starting.tip_speed_ratio[-1]) & (ratio <= peak) & np.isfinite(cq)
        return StartingTorque(
            np.append(self.starting.tip_speed_ratio, ratio[later]),
            np.append(self.starting.cq, cq[later]),
        )

    def wind_to_turn(self, cq: float) -> float:
        """The wind in which a torque coefficient just overcomes the sticking torque."""
        radius, area = self.curves.radius_m, self.curves.swept_area_m2
        return wind_for_torque(
            self.generator.sticking_torque_nm, cq, radius, area, self.density_kg_m3
        )

    @cached_property
    def least_run_up_cq(self) -> float:
        known = self.run_up.cq[np.isfinite(self.run_up.cq)]
        return float(known.min()) if len(known) else np.nan

    @cached_property
    def starting_wind_m_s(self) -> float:
        """The least wind that beats the sticking torque over the whole run-up; may be infinite."""
        if isinstance(self.starting, RunUp):
            return self.starting.wind_to_start(self.generator.sticking_torque_nm)
        return self.wind_to_turn(self.least_run_up_cq)

    @cached_property
    def cut_in_wind_m_s(self) -> float:
        """The least wind that keeps a turning rotor at the speed at which output begins."""
        ratio = np.linspace(0, self.curves.tip_speed_ratio[-1], 2001)[1:]
        speed, curves = self.generator.cut_in_rpm, self.curves
        if not np.isfinite(speed):
            return np.inf
        for_speed = wind = speed * RAD_S_PER_RPM * curves.radius_m / ratio
        idle = self.generator.torque_nm(np.array(speed)) / self.rotor_torque_nm(np.ones(()), 1.0)
        for _ in range(_CUT_IN_ROUNDS):  # the wind that is needed sets the Reynolds numbers
            cq = curves.cq_at(ratio, wind)
            for_torque = np.sqrt(idle / np.where(cq > 0, cq, np.nan))
            wind = np.maximum(for_speed, np.nan_to_num(for_torque, nan=STRONGEST_WIND_M_S))
        return float(np.min(wind, where=cq > 0, initial=np.inf))

    def tip_speed_ratio(self, wind_m_s: Floats, *, running: bool = False) -> Floats:
        """The working point reached from rest, or that of a rotor that is already `running`."""
        grid = np.union1d(0.0, self.curves.tip_speed_ratio)
        if running or self.run_up_by_motor:
            return stable_balance(self._surplus, grid, wind_m_s)
        # The starting wind has already answered for the run-up, as far as the generator is idle.
        turns = ~(wind_m_s < self.starting_wind_m_s)
        wind, ratio = wind_m_s[turns], np.zeros(wind_m_s.shape)
        above: Floats | float = np.inf
        if not self.generator.idles_until_up_to_speed:
            cut_in = self.generator.cut_in_rpm / self.rpm(np.ones(1), np.maximum(wind, 1e-9))
            above = np.minimum(cut_in, self.starting.tip_speed_ratio[-1])
        ratio[turns] = stable_balance(self._surplus, grid, wind, above)
        return ratio

    def _surplus(self, tip_speed_ratio: Floats, wind_m_s: Floats) -> Floats:
        torque = self.rotor_torque_nm(self.curves.cq_at(tip_speed_ratio, wind_m_s), wind_m_s)
        return torque - self.generator.torque_nm(self.rpm(tip_speed_ratio, wind_m_s))


@dataclass(frozen=True, eq=False)
class WorkingLine:
    """The working point against the wind normal to the rotor, V·cos δ."""

    normal_wind_m_s: Floats
    tip_speed_ratio: Floats
    rpm: Floats
    thrust_coefficient: Floats
    drive: Drive


def drive_of(
    machine: Machine, generator: AnyGeneratorModel, curves: RotorCurves, starting: StartingTorque
) -> Drive:
    """The machine's rotor on a generator. A Darrieus rotor is taken to be run up by a motor."""
    density = machine.air.density_kg_m3
    generator = generator.on_rotor(best_cubic(curves, density))
    return Drive(curves, starting, generator, density, machine.rotor.spec.run_up_by_motor)


@cached_on(lambda machine, *rest: (machine.rotor, machine.generator, machine.air, rest))
def working_line(machine: Machine, curves: RotorCurves, starting: StartingTorque) -> WorkingLine:
    """The working points of a machine that has a generator, from 0 to 100 m/s."""
    assert machine.generator is not None
    drive = drive_of(machine, machine.generator, curves, starting)
    wind = _LINE_WINDS_M_S
    ratio = drive.tip_speed_ratio(wind)
    thrust = curves.ct_at(ratio, wind)
    return WorkingLine(wind, ratio, drive.rpm(ratio, wind), thrust, drive)
