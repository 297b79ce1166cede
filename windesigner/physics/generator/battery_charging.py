"""A three-phase permanent-magnet generator that charges a battery through a bridge rectifier.

The circuit is reduced to its direct-current equivalent: a source k·n, a fixed drop over two diodes,
and resistances in series. It holds while the winding's reactance is small beside its resistance,
as in an air-cored axial-flux machine. An iron-cored one gives less current at high speed.
Source: the mean output of a six-pulse bridge, and Ohm's law. Speeds are in rpm, voltages in V.

It gives no current in the last 4.5 % below its cut-in speed, where a little flows, and it counts
reactance as heat: at three times that speed it overstates the shaft power by 16 to 57 %. Both are
found against `bridge`, on four air-cored machines.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from windesigner.errors import InputError
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

# Mean output of a six-diode bridge over the line-to-line rms voltage: 3·√2/π, rounded.
RECTIFIED_PER_RMS = 1.35
# Of cable at 20 °C, in Ω·mm²/m, to the three digits of cable tables.
RESISTIVITY = {"copper": 0.0172, "aluminium": 0.0283}


def cable_resistance(length_m: float, section_mm2: float, metal: str = "copper") -> float:
    """Resistance in Ω of a run of cable, there and back.

    It serves a three-core cable ahead of the rectifier too, since two cores conduct at a time.
    """
    return 2 * length_m * RESISTIVITY[metal] / section_mm2


def winding_resistance(phase_resistance_ohm: float, impedance_factor: float) -> float:
    """Resistance in Ω that the rectifier sees: two phases of a star in series, and an allowance.

    Builders take 1.3 for the allowance, which stands for the reactance.
    """
    return 2 * phase_resistance_ohm * impedance_factor


def fit_volts_per_rpm(rpm: Floats, volts: Floats) -> tuple[float, float]:
    """The least-squares line through the origin of open-circuit readings.

    Gives its slope, and the largest miss of a reading as a share of the largest voltage.
    """
    if not np.any(rpm * volts > 0):
        raise InputError(msg("Give at least one reading with a speed and a voltage above zero."))
    slope = float(rpm @ volts / (rpm @ rpm))
    return slope, float(np.max(np.abs(volts - slope * rpm)) / np.max(volts))


class Currents(NamedTuple):
    """The mean and the rms current in A after the bridge, and its heat in the coils."""

    mean_a: Floats
    rms_a: Floats
    winding_w: Floats


@dataclass(frozen=True)
class Circuit:
    """The direct-current equivalent. `volts_per_rpm` is line-to-line rms at the generator."""

    volts_per_rpm: float
    threshold_v: float  # of battery and diodes
    winding_ohm: float
    line_ohm: float  # of all that follows the winding

    @property
    def cut_in_rpm(self) -> float:
        """The generator speed at which current begins to flow.

        With 0.0916 V/rpm, 24 V and diodes of 1.4 V it is 205 rpm. An alternator that was measured
        at that voltage is stated to reach 24 V at 210 rpm.
        """
        return self.threshold_v / (RECTIFIED_PER_RMS * self.volts_per_rpm)

    def at(self, rpm: Floats) -> Currents:
        """I = max(0, (k·n − V_battery − V_diodes) / (R_generator + R_cable + R_battery))."""
        surplus = RECTIFIED_PER_RMS * self.volts_per_rpm * rpm - self.threshold_v
        current = np.maximum(surplus, 0.0) / (self.winding_ohm + self.line_ohm)
        return Currents(current, current, self.winding_ohm * current**2)
