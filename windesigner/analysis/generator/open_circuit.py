"""Fits a generator's volts per rpm to open-circuit readings."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from windesigner.analysis.generator.round_values import rounded
from windesigner.model.generator import BatteryGenerator, OpenCircuitTest
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.battery_charging import RECTIFIED_PER_RMS, fit_volts_per_rpm
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

SCATTER_LIMIT = 0.05


@dataclass(frozen=True, eq=False)
class VoltsFit:
    """The project with the fitted generator, and the readings as line-to-line rms volts."""

    project: Project
    generator: BatteryGenerator
    rpm: Floats
    line_volts: Floats
    warnings: tuple[Notice, ...]


def line_volts(
    meter: Literal["line", "phase", "rectified", "brushed"], reading_v: float, diodes_v: float
) -> float:
    """The rms voltage between two wires; for a brushed motor, that which rectifies to its own."""
    if meter == "rectified" and reading_v > 0:
        return (reading_v + diodes_v) / RECTIFIED_PER_RMS
    return reading_v * {"phase": math.sqrt(3), "brushed": 1 / RECTIFIED_PER_RMS}.get(meter, 1.0)


def fit_open_circuit(project: Project, test: OpenCircuitTest) -> VoltsFit:
    """Fit the project's battery generator, or a new one if it has another kind or none."""
    present = project.generator
    generator = present if isinstance(present, BatteryGenerator) else BatteryGenerator()
    rpm = np.array(test.rpm, dtype=float)
    volts = np.array([line_volts(test.meter, each, generator.diode_drop_v) for each in test.volts])
    slope, miss = fit_volts_per_rpm(rpm, volts)
    changes = {"volts_per_rpm": rounded(slope, 4), "open_circuit": test}
    generator = with_values(generator, changes)
    message = msg(
        "A reading misses the line by {miss} of the highest voltage. The voltage should rise in "
        "step with the speed: check the readings.",
        miss=Q.FRACTION.of(miss, ".0f"),
    )
    scatter = Notice(
        "scattered_readings",
        "warning",
        "generator.volts_per_rpm",
        msg("The readings are scattered"),
        message,
    )
    return VoltsFit(
        with_values(project, {"generator": generator}),
        generator,
        rpm,
        volts,
        (scatter,) if miss > SCATTER_LIMIT else (),
    )
