"""The rotor's own thrust, on its generator and running free, as the head's balance takes it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.generator.matching import WorkingLine
from windesigner.machine.machine import Machine
from windesigner.model.head import Head
from windesigner.physics.arrays import Floats
from windesigner.physics.head.yaw_path import LADDER_M_S

_WINDS_M_S = np.geomspace(1, LADDER_M_S[-1], 41)


@dataclass(frozen=True)
class ThrustCurve:
    """The rotor in one state, against the wind normal to it. It compares by value."""

    normal_wind_m_s: tuple[float, ...]
    tip_speed_ratio: tuple[float, ...]
    thrust_coefficient: tuple[float, ...]
    torque_coefficient: tuple[float, ...]

    def ratio_at(self, normal_wind_m_s: Floats) -> Floats:
        return self._at(1, normal_wind_m_s)

    def thrust_at(self, normal_wind_m_s: Floats) -> Floats:
        return self._at(2, normal_wind_m_s)

    def torque_at(self, normal_wind_m_s: Floats) -> Floats:
        return self._at(3, normal_wind_m_s)

    def _at(self, row: int, normal_wind_m_s: Floats) -> Floats:
        return np.asarray(np.interp(normal_wind_m_s, self._rows[0], self._rows[row]))

    @cached_property
    def _rows(self) -> Floats:
        coefficients = self.thrust_coefficient, self.torque_coefficient
        return np.array([self.normal_wind_m_s, self.tip_speed_ratio, *coefficients])


class OwnThrust(NamedTuple):
    """The two states in which a rotor turns."""

    loaded: ThrustCurve  # on the generator; with none, held at the best tip speed ratio
    free: ThrustCurve  # at the runaway tip speed ratio, as after a broken cable


def own_thrust(curves: RotorCurves, line: WorkingLine | None) -> OwnThrust:
    """Both states, each wind with its own Reynolds numbers."""

    def state(wind: Floats, ratio: Floats) -> ThrustCurve:
        rows = wind, ratio, curves.ct_at(ratio, wind), curves.cq_at(ratio, wind)
        return ThrustCurve(*(tuple(row.tolist()) for row in rows))

    runaway = curves.runaway_at(_WINDS_M_S)
    # A breath of wind may not turn the rotor at all; it takes the first ratio that there is.
    first = int(np.argmax(np.isfinite(runaway)))
    free = state(_WINDS_M_S[first:], runaway[first:])
    if line:
        return OwnThrust(state(line.normal_wind_m_s, line.tip_speed_ratio), free)
    return OwnThrust(state(_WINDS_M_S, np.full_like(_WINDS_M_S, curves.best_tip_speed_ratio)), free)


def takes_own_thrust(machine: Machine, head: Head) -> bool:
    """Whether yaw, power and yield follow the rotor's own thrust, not the constant."""
    return head.thrust_source == "working_point" and machine.generator is not None
