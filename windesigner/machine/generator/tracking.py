"""An ideal controller that follows the rotor's optimum cubic line."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from windesigner.machine.generator.base import GeneratorModel, Loss, PowerFlow, usual_bulk
from windesigner.model.generator import TrackingGenerator
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM

_USUAL_POWER_W = 700.0  # what the usual alternator gives


@dataclass(frozen=True, eq=False)
class TrackingGeneratorModel(GeneratorModel):
    spec: TrackingGenerator
    best_w_per_rpm3: float = 0.0  # it takes nothing until it is `on_rotor`
    idles_until_up_to_speed = True

    def on_rotor(self, best_w_per_rpm3: float) -> Self:
        return replace(self, best_w_per_rpm3=best_w_per_rpm3)

    @property
    def cut_in_rpm(self) -> float:
        if self.best_w_per_rpm3 <= 0:
            return np.inf
        return float(np.sqrt(self.sticking_torque_nm * RAD_S_PER_RPM / self.best_w_per_rpm3))

    def _bulk(self) -> tuple[float, float]:
        return usual_bulk((self.spec.power_limit_w / _USUAL_POWER_W / self.spec.gear_ratio) ** 0.9)

    def _convert(self, own_rpm: Floats, friction_w: Floats) -> PowerFlow:
        spec = self.spec
        offered = self.best_w_per_rpm3 * (own_rpm / spec.gear_ratio) ** 3 * spec.gear_efficiency
        converted = np.clip(offered - friction_w, 0.0, spec.power_limit_w / spec.efficiency)
        electrical = spec.efficiency * converted
        losses: dict[Loss, Floats] = {"generator": converted - electrical, "friction": friction_w}
        return PowerFlow(friction_w + converted, electrical, np.full(own_rpm.shape, np.nan), losses)
