"""What gear or battery would suit a generator that begins to charge at the wrong speed."""

import numpy as np

from windesigner.analysis.generator.matching import Drive
from windesigner.machine.generator.charger import Charger

SUITED_WIND_M_S = 4.0  # in a good match, the rotor's best speed in this wind is the cut-in speed
_BATTERIES_V = (48, 36, 24, 12, 6)


def what_would_suit(drive: Drive) -> str:
    """One or two sentences, each after a space; nothing for a kind with no battery."""
    generator, wind = drive.generator, np.array(SUITED_WIND_M_S)
    best_rpm = float(drive.rpm(drive.best_in(wind)[1], wind))
    if not (isinstance(generator, Charger) and best_rpm > 0):
        return ""
    spec, too_slow = generator.spec, generator.cut_in_rpm / best_rpm
    gear = f"a gear ratio of {spec.gear_ratio * too_slow:.2g}"
    if np.isfinite(start := drive.starting_wind_m_s * np.sqrt(too_slow)) and start > wind:
        gear += f", though it would then need about {start:.1f} m/s to start"
    volts = generator.threshold_v / too_slow - spec.diode_drop_v
    # A battery somewhat above that voltage only begins to charge in a little more wind.
    fitting = [each for each in _BATTERIES_V if 0.7 * volts <= each <= 1.35 * volts]
    if fitting and fitting[0] != spec.battery_voltage_v:
        return f" As it is wound, it suits a battery of {fitting[0]} V, or {gear}."
    too_low = " No battery is low enough to do without." if volts < _BATTERIES_V[-1] else ""
    return f" As it is wound, it needs {gear}.{too_low}"
