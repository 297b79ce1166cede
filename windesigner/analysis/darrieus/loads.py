"""Speed and thrust of a Darrieus rotor up to the storm. Nothing furls, so both keep rising."""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.darrieus.flow import DarrieusCurves
from windesigner.analysis.generator.matching import WorkingLine
from windesigner.analysis.head.braking import Braking, braking
from windesigner.analysis.head.load_cases import FREE, LOADED, STOPPED, WorstCase
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.generator.shaft_power import rotor_rpm
from windesigner.text.message import Message

_COLUMNS = (
    *("wind_speed_m_s", "rpm", "thrust_n", "peak_thrust_n"),
    *("free_rpm", "free_thrust_n", "free_peak_thrust_n", "stopped_thrust_n"),
)


@dataclass(frozen=True, eq=False)
class DarrieusLoads:
    """On the generator (with none, at the best tip speed ratio), running free, and stopped.

    The thrust swings with every blade that passes. The top thrust is its mean over a turn, and
    the worst thrust its peak.
    """

    wind_speed_m_s: Floats
    rpm: Floats
    thrust_n: Floats
    peak_thrust_n: Floats
    free_rpm: Floats
    free_thrust_n: Floats
    free_peak_thrust_n: Floats
    stopped_thrust_n: Floats  # in the worst position
    braking: Braking | None  # with no generator
    key, own = "darrieus_loads", None

    @property
    def columns(self) -> dict[str, Floats]:
        return {name: getattr(self, name) for name in _COLUMNS}

    @property
    def warnings(self) -> tuple[Notice, ...]:
        return self.braking.warnings if self.braking else ()

    @property
    def top_rpm(self) -> float:
        return float(self.rpm[self.wind_speed_m_s <= TOP_WIND_M_S].max())

    @property
    def top_thrust_n(self) -> float:
        return float(self.thrust_n[self.wind_speed_m_s <= TOP_WIND_M_S].max())

    @property
    def worst_rpm(self) -> float:
        return self._worst(self._speeds)[0]

    @property
    def worst_rpm_case(self) -> Message:
        return self._worst(self._speeds)[1]

    @property
    def worst_thrust_n(self) -> float:
        return self._worst(self._thrusts)[0]

    @property
    def worst_thrust_case(self) -> Message:
        return self._worst(self._thrusts)[1]

    @property
    def _speeds(self) -> dict[str, Floats]:
        return {LOADED: self.rpm, FREE: self.free_rpm}

    @property
    def _thrusts(self) -> dict[str, Floats]:
        loaded, free, stopped = self.peak_thrust_n, self.free_peak_thrust_n, self.stopped_thrust_n
        return {LOADED: loaded, FREE: free, STOPPED: stopped}

    def _worst(self, cases: dict[str, Floats]) -> tuple[float, Message]:
        """The greatest value and its case in words; NaN if any is not known."""
        values = np.array(list(cases.values()))
        row, column = np.unravel_index(values.argmax(), values.shape)  # the first NaN, if any
        top, state, wind = float(values[row, column]), list(cases)[row], self.wind_speed_m_s[column]
        return top, WorstCase(state, float(wind) if math.isfinite(top) else math.nan).name


def darrieus_loads(
    machine: Machine, curves: RotorCurves, line: WorkingLine | None
) -> DarrieusLoads:
    """The loads of the rotor whose curves, from standstill to past runaway, are given."""
    assert isinstance(curves, DarrieusCurves)
    top, density = machine.storm.top_m_s, machine.air.density_kg_m3
    wind = np.append(np.arange(0, top, 0.5), top)
    if line:
        loaded = np.interp(wind, line.normal_wind_m_s, line.tip_speed_ratio)
    else:
        ratios = curves.tip_speed_ratio
        loaded = ratios[curves.cp_at(ratios, wind[:, None]).argmax(axis=1)]
    # In a wind too light to drive it at any speed, the rotor stands.
    drives = curves.cp_at(curves.tip_speed_ratio, wind[:, None]).max(axis=1) > 0
    free = np.where(drives, curves.runaway_at(wind), 0.0)
    force_n = 0.5 * density * wind**2 * curves.swept_area_m2
    rpm = rotor_rpm(loaded, wind, curves.radius_m)
    free_rpm = rotor_rpm(free, wind, curves.radius_m)
    shorted = line.drive.generator.shorted_torque_nm if line else None
    return DarrieusLoads(
        wind_speed_m_s=wind,
        rpm=rpm,
        thrust_n=force_n * curves.ct_at(loaded, wind),
        peak_thrust_n=force_n * curves.peak_ct_at(loaded, wind),
        free_rpm=free_rpm,
        free_thrust_n=force_n * curves.ct_at(free, wind),
        free_peak_thrust_n=force_n * curves.peak_ct_at(free, wind),
        stopped_thrust_n=force_n * curves.peak_ct_at(np.zeros_like(wind), wind),
        braking=braking(curves, density, shorted, wind, rpm, free_rpm) if shorted else None,
    )
