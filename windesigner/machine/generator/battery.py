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
# By whether the load should be heavier, and whether it begins at the wrong speed.
_REMEDIES = {
    (True, True): (
        "volts_per_rpm",
        "Raise the volts per rpm (more turns, a smaller gap), or lower the battery voltage.",
    ),
    (False, True): (
        "volts_per_rpm",
        "Lower the volts per rpm (fewer turns, a wider air gap), or raise the battery voltage.",
    ),
    (True, False): (
        "phase_resistance_ohm",
        "Lower the resistance with thicker wire in the coils or the cable, or use a larger "
        "generator.",
    ),
    (False, False): (
        "battery_resistance_ohm",
        "Add resistance in series with the battery, or lower the volts per rpm.",
    ),
}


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

    def remedy(self, *, heavier: bool, at_cut_in: bool) -> tuple[str, str]:
        if self.is_stepped and heavier and not at_cut_in:
            how = "Its resistance and inductance limit its current: use a larger generator, a "
            return "gear_ratio", how + "smaller rotor, or a gear with a battery of higher voltage."
        return _REMEDIES[heavier, at_cut_in]

    def _bulk(self) -> tuple[float, float]:
        """Over alternators of 3 to 110 kg, the mass goes as the root of k²/R."""
        strength = self.spec.volts_per_rpm**2 / self.spec.phase_resistance_ohm
        return usual_bulk(math.sqrt(strength / _USUAL_STRENGTH))
