"""The load line that suits a rotor, and the winding and cable that give it."""

import itertools

import numpy as np

from windesigner.analysis.generator.rotor_power import best_cubic
from windesigner.analysis.generator.round_values import (
    CABLE_LIMIT_A_MM2,
    CABLE_LOSS_AIM,
    rounded,
    stock_cable_mm2,
)
from windesigner.analysis.generator.trial_rotor import TrialRotor
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.generator import BatteryGenerator, BatteryLink, Generator
from windesigner.model.paths import with_values
from windesigner.model.stock import Stock
from windesigner.physics.generator.battery_charging import (
    RECTIFIED_PER_RMS,
    cable_resistance,
    winding_resistance,
)

# A load is known by the wind in which its cut-in speed is the rotor's best speed, and by its
# slope over that of the load line which just touches the optimum cubic line.
_CUT_IN_WINDS_M_S = (3.2, 3.5, 3.8, 4.1, 4.4, 4.7, 5.0)
_STIFFNESSES = (0.45, 0.6, 0.8, 1.0, 1.25)


def best_load_line(
    rotor: TrialRotor, present: Generator | None, battery_voltage_v: float
) -> tuple[BatteryGenerator, float]:
    """The generator of the best load line, as yet with no cable, and the most current it gives."""
    base = BatteryGenerator(**rotor.drive_train)
    if isinstance(present, BatteryLink):
        kept = present.model_dump(include={*BatteryLink.model_fields, "impedance_factor"})
        base = BatteryGenerator(**kept | rotor.drive_train)
    base = with_values(base, {"battery_voltage_v": battery_voltage_v})
    lines = itertools.product(_CUT_IN_WINDS_M_S, _STIFFNESSES)
    best = max(
        (BatteryGeneratorModel(_with_load_line(rotor, base, *line)) for line in lines),
        key=rotor.merit,
    )
    current = float(np.nanmax(rotor.run(best)[1].current_a, initial=0.0))
    return best.spec, current


def _with_load_line(
    rotor: TrialRotor, base: BatteryGenerator, cut_in_m_s: float, stiffness: float
) -> BatteryGenerator:
    """A generator with this load line, and as yet all of its resistance in the winding.

    Its power k·n·k·(n − n₀)/R touches the cubic c·n³ at n = 2·n₀ when R = k²/(4·c·n₀).
    """
    cut_in_rpm = rotor.best_rpm(cut_in_m_s)
    rectified = (base.battery_voltage_v + base.diode_drop_v) / cut_in_rpm
    cubic = best_cubic(rotor.drive.curves, rotor.drive.density_kg_m3) * base.gear_efficiency
    total_ohm = rectified**2 / (4 * cubic * cut_in_rpm * stiffness)
    changes = {
        "volts_per_rpm": rounded(rectified / RECTIFIED_PER_RMS / base.gear_ratio, 3),
        "phase_resistance_ohm": total_ohm / winding_resistance(1.0, base.impedance_factor),
        "battery_resistance_ohm": 0.0,
        "cable_section_mm2": 1e6,
    }
    return with_values(base, changes)


def with_cable(
    generator: BatteryGenerator, current_a: float, fuse_a: float, stock: Stock
) -> BatteryGenerator:
    """Share the winding's resistance with the battery and the thinnest stock cable that serves."""
    total_ohm = winding_resistance(generator.phase_resistance_ohm, generator.impedance_factor)
    voltage = generator.battery_voltage_v
    battery_ohm = rounded(min(0.01 * voltage / 12, 0.1 * total_ohm), 2)
    allowed_ohm = min(CABLE_LOSS_AIM * voltage / max(current_a, 1e-9), 0.3 * total_ohm)
    ohm_mm2 = cable_resistance(generator.cable_length_m, 1.0, generator.cable_metal)
    needed = max(ohm_mm2 / allowed_ohm, fuse_a / CABLE_LIMIT_A_MM2)
    section = stock_cable_mm2(needed, stock)
    left_ohm = max(total_ohm - battery_ohm - ohm_mm2 / section, 0.5 * total_ohm)
    changes = {
        "phase_resistance_ohm": rounded(generator.phase_resistance_ohm * left_ohm / total_ohm, 3),
        "battery_resistance_ohm": battery_ohm,
        "cable_section_mm2": section,
    }
    return with_values(generator, changes)
