"""Picks from many runs the few moments that can decide a part's strength.

A part feels a sum of loads, which may be worst when none of them is at its own peak. So the sums
are watched too, over a spread of weights that spans the parts.
"""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.gusts.run import Instant, Run
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM

_LEVERS = (0.1, 0.3, 1.0)  # of the thrust beside the shaft's moment, in radii: stub to soft blade
_DRAG_AREAS = (0.0, 0.1, 0.5)  # of a tower beside the force on its top, in swept areas
_RELIEVING_TIP_M_S = 40.0  # the tip speed at which its pull halves the bending of a soft blade


class WorstInstants:
    """The worst moment so far of each load and of each sum."""

    def __init__(self) -> None:
        self._worst: dict[object, tuple[float, Instant]] = {}

    def add(self, run: Run) -> None:
        if run.failed:
            return
        for peak, instant in run.peaks.items():
            if self._is_worst(peak, instant.size(peak)):
                self._worst[peak] = instant.size(peak), instant
        sums = np.array(list(_sums(run)))
        for index, row in enumerate(sums.argmax(axis=1).tolist()):
            if self._is_worst(index, size := float(sums[index, row])):
                self._worst[index] = size, run.row(row, run.case)

    @property
    def instants(self) -> tuple[Instant, ...]:
        return tuple(dict.fromkeys(instant for _, instant in self._worst.values()))

    def _is_worst(self, key: object, size: float) -> bool:
        return key not in self._worst or size > self._worst[key][0]


def _sums(run: Run) -> Iterator[Floats]:
    radius_m, thrust_n = run.machine.rotor.radius_m, np.abs(run.thrust_n)
    tip_m_s = run.rpm * RAD_S_PER_RPM * radius_m
    disc_n = run.machine.air.density_kg_m3 / 2 * np.pi * radius_m**2 * run.wind_m_s**2
    top_n = np.hypot(thrust_n, run.side_force_n) + np.abs(run.vane_force_n)
    for lever in _LEVERS:
        bending_nm = run.shaft_moment_nm + lever * radius_m * thrust_n
        yield bending_nm
        yield bending_nm * tip_m_s  # with the pull, on a root and its bolts
        yield bending_nm / (tip_m_s + _RELIEVING_TIP_M_S)
    for area in _DRAG_AREAS:
        yield top_n + area * disc_n
    yield top_n * _LEVERS[1] * radius_m + run.shaft_moment_nm  # on the stub
    yield thrust_n / (tip_m_s + _RELIEVING_TIP_M_S)
    yield run.wind_m_s * np.cos(np.radians(run.yaw_deg))  # which gives the most torque
