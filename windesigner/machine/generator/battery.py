"""A permanent-magnet generator that charges a battery."""

import math
from dataclasses import dataclass
from functools import cached_property

from windesigner.machine.generator.base import usual_bulk
from windesigner.machine.generator.charger import Charger
from windesigner.model.generator import BatteryGenerator
from windesigner.physics.generator.battery_charging import Circuit
from windesigner.physics.generator.bridge_table import BridgeTable, Star, bridge_table
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM

_USUAL_STRENGTH = 0.0803**2 / 0.155  # k²/R of the usual alternator


@dataclass(frozen=True, eq=False)
class BatteryGeneratorModel(Charger):
    """Stepped in time if its poles and inductance are known, else by the builders' formula."""

    spec: BatteryGenerator

    @property
    def is_stepped(self) -> bool:
        return self.spec.poles is not None and self.spec.phase_inductance_h is not None

    @property
    def braking_is_overstated(self) -> bool:
        return not self.is_stepped

    @cached_property
    def star(self) -> Star:
        spec, poles = self.spec, self.spec.poles or 0
        ohm = spec.phase_resistance_ohm * (1.0 if self.is_stepped else spec.impedance_factor)
        reactance = (spec.phase_inductance_h or 0.0) * poles / 2 * RAD_S_PER_RPM
        return Star(spec.volts_per_rpm, ohm, reactance)

    @cached_property
    def circuit(self) -> Circuit | BridgeTable:
        spec, ohm = self.spec, self.star.phase_ohm
        if self.is_stepped:
            return bridge_table(self.star, self.threshold_v, self.line_ohm)
        return Circuit(spec.volts_per_rpm, self.threshold_v, 2 * ohm, self.line_ohm)

    @property
    def cut_in_rpm(self) -> float:
        if self.is_stepped:
            return super().cut_in_rpm
        return self.circuit.cut_in_rpm / self.spec.gear_ratio

    def _bulk(self) -> tuple[float, float]:
        """Over alternators of 3 to 110 kg, the mass goes as the root of k²/R."""
        strength = self.spec.volts_per_rpm**2 / self.spec.phase_resistance_ohm
        return usual_bulk(math.sqrt(strength / _USUAL_STRENGTH))
