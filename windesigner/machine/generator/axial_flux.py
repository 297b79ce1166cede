"""A home-built alternator on its battery, with the stator as warm as each speed makes it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from windesigner.machine.generator.alternator import UNDRILLED, Alternator, DiscHoles
from windesigner.machine.generator.charger import Charger
from windesigner.model.generator import AxialFluxGenerator
from windesigner.model.stock import METRIC_STOCK, Stock
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.bridge_table import BridgeTable, Star, warm_bridge_table
from windesigner.physics.generator.magnet_field import ORDERS
from windesigner.physics.generator.winding import warm_over_cold

SHORTED_C = 70.0  # the stator is warm when the stop switch is closed


@dataclass(frozen=True, eq=False)
class AlternatorModel(Charger):
    spec: AxialFluxGenerator
    air_c: float = 20.0  # the magnets are taken to be as warm as the air
    stock: Stock = METRIC_STOCK
    holes: DiscHoles = UNDRILLED

    @cached_property
    def alternator(self) -> Alternator:
        return Alternator(self.spec, self.stock, self.holes)

    @property
    def _magnet_strength(self) -> float:
        return 1 + self.alternator.material.change_per_k * (self.air_c - 20)

    @cached_property
    def cold_star(self) -> Star:
        """With the copper at 20 °C."""
        made = self.alternator
        # The voltage is a sum of sines, and the star's wave one of cosines from its crest.
        turned = ORDERS % 4 == 3
        if self.spec.connection == "delta":
            # A phase's own wave stands between the wires. A star gives it with 5 and 7 turned over.
            turned ^= np.isin(ORDERS % 12, (5, 7))
        phasors = np.where(turned, -1, 1) * made.phase_volts_per_rpm + 1e-12 * (ORDERS == 1)
        return Star(
            made.volts_per_rpm * self._magnet_strength,
            made.phase_resistance_ohm,
            made.phase_inductance_h * made.rad_s_per_rpm,
            tuple(zip(ORDERS.tolist(), phasors.tolist(), strict=True)),
        )

    @cached_property
    def star(self) -> Star:
        cold = self.cold_star
        return replace(cold, phase_ohm=cold.phase_ohm * float(warm_over_cold(SHORTED_C)))

    @cached_property
    def circuit(self) -> BridgeTable:
        star, volts = self.cold_star, self.threshold_v
        return warm_bridge_table(star, volts, self.line_ohm, self.air_c, self._temperature_c)

    @property
    def resistor_ohm(self) -> float:
        return self.spec.series_resistor_ohm

    def idle_w(self, own_rpm: Floats) -> Floats:
        made = self.alternator
        return (made.eddy_w(own_rpm) + made.circling_w(own_rpm)) * self._magnet_strength**2

    def stator_c(self, rpm: Floats) -> Floats:
        """The steady temperature while it charges."""
        speed = rpm * self.spec.gear_ratio
        return self._temperature_c(speed, self.circuit.at(speed).winding_w)

    def _temperature_c(self, own_rpm: Floats, winding_w: Floats) -> Floats:
        return self.air_c + (winding_w + self.idle_w(own_rpm)) / self.alternator.cooling_w_per_k

    @property
    def mass_is_estimated(self) -> bool:
        return False

    def _bulk(self) -> tuple[float, float]:
        return self.alternator.mass_kg, self.alternator.inertia_kg_m2
