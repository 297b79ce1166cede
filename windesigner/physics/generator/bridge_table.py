"""The stepped bridge, tabulated against speed once, with the winding's temperature if it is known.

Speeds are in rpm of the generator. Between the speeds of the table each current follows a power of
the surplus of voltage, which adds under 0.3 % to the error of the stepping.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.generator.battery_charging import Currents
from windesigner.physics.generator.bridge import bridge_currents, line_peak
from windesigner.physics.generator.winding import warm_over_cold

HOTTEST_C = 400.0  # a hotter winding is given the resistance of this one; it has long since burnt

# Speed over cut-in speed, less 1.
_SURPLUS = np.concatenate(
    [[1e-3, 2e-3, 5e-3], np.geomspace(0.01, 10, 36), np.geomspace(15, 1e4, 9)]
)


@dataclass(frozen=True)
class Star:
    """A generator as the star that it acts as. `volts_per_rpm` is rms between two wires."""

    volts_per_rpm: float
    phase_ohm: float
    ohm_per_rpm: float  # the reactance of a phase
    harmonics: tuple[tuple[int, complex], ...] = ((1, 1.0),)  # orders and amplitudes, to any scale

    def wave(self, angle: Floats) -> Floats:
        """A phase's voltage per rpm, without the orders that cancel between two wires."""
        kept = [(order, size) for order, size in self.harmonics if order % 3]
        scale = self.volts_per_rpm / np.sqrt(1.5 * sum(abs(size) ** 2 for _, size in kept))
        return np.asarray(scale * np.real(sum(size * np.exp(1j * n * angle) for n, size in kept)))

    @cached_property
    def peak_volts_per_rpm(self) -> float:
        return line_peak(self.wave)


@dataclass(frozen=True, eq=False)
class BridgeTable:
    """What flows at any speed. Current begins when the peak voltage passes the threshold."""

    cut_in_rpm: float
    nodes: Currents

    def at(self, rpm: Floats) -> Currents:
        surplus = rpm / self.cut_in_rpm - 1
        place = np.log(np.maximum(surplus, _SURPLUS[0]))
        # Below the table the currents fall to nothing in a straight line.
        toe = np.clip(surplus / _SURPLUS[0], 0, 1)
        nodes, *logs = self._logs
        return Currents(*(toe * np.exp(np.interp(place, nodes, each)) for each in logs))

    @cached_property
    def _logs(self) -> Floats:
        return np.log([_SURPLUS, *self.nodes])


def bridge_table(star: Star, threshold_v: float, line_ohm: float) -> BridgeTable:
    """The table of a winding whose resistance stays as given."""
    mean, rms, phase = _stepped(star, np.array([star.phase_ohm]), threshold_v, line_ohm)[:, 0]
    currents = Currents(mean, rms, 3 * star.phase_ohm * phase**2)
    return BridgeTable(threshold_v / star.peak_volts_per_rpm, currents)


def warm_bridge_table(
    star: Star,
    threshold_v: float,
    line_ohm: float,
    air_c: float,
    temperature_c: Callable[[Floats, Floats], Floats],
) -> BridgeTable:
    """The table of a winding, given at 20 °C, at the steady temperature of each speed.

    `temperature_c(rpm, winding_w)` is what so much heat brings it to. The bridge is stepped at four
    resistances, between which the inverse of a current is all but linear.
    """
    cut_in = threshold_v / star.peak_volts_per_rpm
    tried = np.linspace(air_c, HOTTEST_C, 400)
    ohms = star.phase_ohm * warm_over_cold(tried)
    stepped_ohms = np.geomspace(ohms[0], ohms[-1], 4)
    inverse = 1 / _stepped(star, stepped_ohms, threshold_v, line_ohm)
    blend = np.array([np.interp(ohms, stepped_ohms, one) for one in np.eye(4)]).T
    mean, rms, phase = 1 / (blend @ inverse)
    heat = 3 * ohms[:, None] * phase**2

    # Warming from the air's temperature, it stops where it first sheds all that it makes.
    excess = temperature_c(cut_in * (1 + _SURPLUS), heat) - tried[:, None]
    excess[-1] = np.minimum(excess[-1], 0.0)
    above = np.maximum(np.argmax(excess <= 0, axis=0), 1), np.arange(len(_SURPLUS))
    below = above[0] - 1, above[1]
    share = excess[below] / (excess[below] - excess[above])
    values = (each[below] + share * (each[above] - each[below]) for each in (mean, rms, heat))
    return BridgeTable(cut_in, Currents(*values))


def _stepped(star: Star, ohms: Floats, threshold_v: float, line_ohm: float) -> Floats:
    """The three currents of `bridge_currents`, for each resistance and each speed of the table."""
    surplus, ohm = (each.ravel() for each in np.meshgrid(_SURPLUS, ohms))
    reactance = star.ohm_per_rpm * (1 + surplus) * threshold_v / star.peak_volts_per_rpm
    currents = bridge_currents(star.wave, surplus, ohm, reactance, line_ohm)
    return threshold_v * currents.reshape(3, len(ohms), -1)
