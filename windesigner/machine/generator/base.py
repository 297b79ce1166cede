"""What any generator takes from the rotor at a given speed, and where that power goes."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Literal, Self

import numpy as np
from numpy.typing import NDArray

from windesigner.model.generator import DriveTrain
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM

Loss = Literal[
    "winding", "rectifier", "cable", "battery", "resistor", "generator", "friction", "gear"
]

# A generator that is not weighed is scaled from the usual alternator of a 2.4 m machine.
_USUAL_MASS_KG, _USUAL_INERTIA_KG_M2 = 19.0, 0.18


@dataclass(frozen=True, eq=False)
class PowerFlow:
    """Power at a shaft, and the output and losses that add up to it."""

    shaft_w: Floats
    electrical_w: Floats
    current_a: Floats  # NaN for a kind with no voltage
    losses_w: dict[Loss, Floats]


def usual_bulk(size: float) -> tuple[float, float]:
    """The mass and inertia of a generator so many times as heavy as the usual one."""
    return _USUAL_MASS_KG * size, _USUAL_INERTIA_KG_M2 * size ** (5 / 3)


@dataclass(frozen=True, eq=False)
class GeneratorModel(ABC):
    """A generator as the rotor feels it. Speeds and torques are those of the rotor's shaft."""

    spec: DriveTrain
    idles_until_up_to_speed: ClassVar[bool] = False

    @property
    @abstractmethod
    def cut_in_rpm(self) -> float:
        """The speed at which there begins to be output."""

    @abstractmethod
    def _convert(self, own_rpm: Floats, friction_w: Floats) -> PowerFlow:
        """The flow at the generator's own shaft, friction included."""

    @abstractmethod
    def _bulk(self) -> tuple[float, float]:
        """Its mass, and its inertia about its own shaft, for when they are not given."""

    @property
    def mass_kg(self) -> float:
        return self.spec.mass_kg or self._bulk()[0]

    @property
    def inertia_kg_m2(self) -> float:
        """As the rotor feels it through the gear."""
        own = self.spec.inertia_kg_m2
        if own is None:
            mass, inertia = self._bulk()
            own = inertia * (self.mass_kg / mass) ** (5 / 3)
        return float(own * self.spec.gear_ratio**2)

    @property
    def mass_is_estimated(self) -> bool:
        """Whether the mass is a guess from the generator's strength, good to a factor of two."""
        return self.spec.mass_kg is None

    @property
    def braking_is_overstated(self) -> bool:
        """Whether the torque at high speed, loaded or shorted, errs high for want of inductance."""
        return False

    def shorted_torque_nm(self, rpm: Floats) -> Floats:
        """With the wires joined at the far end of the cable; NaN for a kind that cannot know."""
        return np.full(rpm.shape, np.nan)

    def on_rotor(self, best_w_per_rpm3: float) -> Self:
        """The load once it is told the rotor's optimum cubic line, which a controller follows."""
        return self

    def is_estimated(self, rpm: Floats) -> NDArray[np.bool_]:
        """Where there is output at a speed that no measurement covers."""
        return np.zeros(rpm.shape, dtype=bool)

    def peak_volts(self, rpm: Floats) -> Floats:
        """The crest between two wires with nothing connected; NaN for a kind with no voltage."""
        return np.full(rpm.shape, np.nan)

    @property
    def sticking_torque_nm(self) -> float:
        return self.spec.sticking_torque_nm * self.spec.gear_ratio / self.spec.gear_efficiency

    def torque_nm(self, rpm: Floats) -> Floats:
        turning = np.maximum(rpm, 1e-9)
        return self.flow(turning).shaft_w / (turning * RAD_S_PER_RPM)

    def flow(self, rpm: Floats) -> PowerFlow:
        speed = rpm * self.spec.gear_ratio
        own = self._convert(speed, self.spec.sticking_torque_nm * speed * RAD_S_PER_RPM)
        shaft = own.shaft_w / self.spec.gear_efficiency
        losses: dict[Loss, Floats] = own.losses_w | {"gear": shaft - own.shaft_w}
        return PowerFlow(shaft, own.electrical_w, own.current_a, losses)
