"""Any three-phase generator that charges a battery through a rectifier and a cable."""

from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from windesigner.machine.generator.base import GeneratorModel, Loss, PowerFlow
from windesigner.model.generator import BatteryLink
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.battery_charging import Circuit, cable_resistance
from windesigner.physics.generator.bridge import shorted_current
from windesigner.physics.generator.bridge_table import BridgeTable, Star
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM


@dataclass(frozen=True, eq=False)
class Charger(GeneratorModel):
    spec: BatteryLink

    @property
    @abstractmethod
    def star(self) -> Star:
        """The winding, as it is when the machine has been running."""

    @property
    @abstractmethod
    def circuit(self) -> Circuit | BridgeTable:
        """What flows at each speed of the generator's own shaft."""

    @property
    def resistor_ohm(self) -> float:
        return 0.0

    def idle_w(self, own_rpm: Floats) -> Floats:
        """The heat that arises in the winding with nothing connected."""
        return np.zeros(own_rpm.shape)

    @property
    def cable_ohm(self) -> float:
        """There and back."""
        spec = self.spec
        return cable_resistance(spec.cable_length_m, spec.cable_section_mm2, spec.cable_metal)

    @property
    def line_ohm(self) -> float:
        """Of all that follows the winding."""
        return self.cable_ohm + self.spec.battery_resistance_ohm + self.resistor_ohm

    @property
    def threshold_v(self) -> float:
        return self.spec.battery_voltage_v + self.spec.diode_drop_v

    @property
    def cut_in_rpm(self) -> float:
        return self.threshold_v / self.star.peak_volts_per_rpm / self.spec.gear_ratio

    def peak_volts(self, rpm: Floats) -> Floats:
        return self.star.peak_volts_per_rpm * self.spec.gear_ratio * rpm

    def shorted_current_a(self, rpm: Floats) -> Floats:
        """The rms current in each wire, with all three joined at the far end of the cable."""
        star, speed = self.star, rpm * self.spec.gear_ratio
        volts = star.volts_per_rpm * speed / np.sqrt(3)
        return shorted_current(volts, star.phase_ohm + self.cable_ohm / 2, star.ohm_per_rpm * speed)

    def shorted_torque_nm(self, rpm: Floats) -> Floats:
        turning = np.maximum(rpm, 1e-9)
        heat = 3 * self.shorted_current_a(turning) ** 2 * (self.star.phase_ohm + self.cable_ohm / 2)
        return (
            self.sticking_torque_nm + heat / (turning * RAD_S_PER_RPM) / self.spec.gear_efficiency
        )

    def _convert(self, own_rpm: Floats, friction_w: Floats) -> PowerFlow:
        current, rms, winding = self.circuit.at(own_rpm)
        square = rms * rms
        losses: dict[Loss, Floats] = {
            "winding": winding + self.idle_w(own_rpm),
            "rectifier": self.spec.diode_drop_v * current,
            "cable": self.cable_ohm * square,
            "battery": self.spec.battery_resistance_ohm * square,
            "resistor": self.resistor_ohm * square,
            "friction": friction_w,
        }
        electrical = self.spec.battery_voltage_v * current
        return PowerFlow(sum(losses.values(), electrical), electrical, current, losses)
