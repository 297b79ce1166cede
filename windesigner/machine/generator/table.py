"""A generator known by a measured table."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from windesigner.machine.generator.base import GeneratorModel, Loss, PowerFlow, usual_bulk
from windesigner.model.generator import TableGenerator
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.bench_curves import bench_cut_in_rpm, bench_powers
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM

_USUAL_TORQUE_NM = 30.0  # the most that the usual alternator bears


@dataclass(frozen=True, eq=False)
class TableGeneratorModel(GeneratorModel):
    spec: TableGenerator

    @property
    def cut_in_rpm(self) -> float:
        spec = self.spec
        return bench_cut_in_rpm(np.array(spec.rpm), np.array(spec.electrical_w)) / spec.gear_ratio

    def is_estimated(self, rpm: Floats) -> NDArray[np.bool_]:
        first, *_, last = (each / self.spec.gear_ratio for each in self.spec.rpm)
        return (rpm > self.cut_in_rpm) & ((rpm < first) | (rpm > last))

    def _bulk(self) -> tuple[float, float]:
        readings = zip(self.spec.shaft_w, self.spec.rpm, strict=True)
        torque = max(watts / (rpm * RAD_S_PER_RPM) for watts, rpm in readings if rpm)
        return usual_bulk(max(torque / _USUAL_TORQUE_NM, 1e-6) ** 0.75)

    def _convert(self, own_rpm: Floats, friction_w: Floats) -> PowerFlow:
        readings = np.array([self.spec.rpm, self.spec.shaft_w, self.spec.electrical_w])
        measured, electrical = bench_powers(own_rpm, *readings)
        taken = np.maximum(measured, friction_w)
        # The readings include the friction, so it can be no more than they leave.
        friction = np.minimum(friction_w, taken - electrical)
        losses: dict[Loss, Floats] = {
            "generator": taken - electrical - friction,
            "friction": friction,
        }
        return PowerFlow(taken, electrical, np.full(own_rpm.shape, np.nan), losses)
