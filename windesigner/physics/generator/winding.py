"""Three-phase windings of separate coils, and the copper that they are made of."""

import math

import numpy as np
from numpy.typing import NDArray

from windesigner.physics.arrays import Floats

# Copper's usual values, as recalled.
COPPER_OHM_M = 1.724e-8  # at 20 °C
COPPER_PER_K = 0.00393
COPPER_DENSITY_KG_M3 = 8890.0
# Both faces of a turning, uncovered stator; not measured. It is ours, from air of 20 °C and the
# 115 °C for 4000 W/m² of Latoufis and others, Open Design and Local Manufacturing of Small Wind
# Turbines.
COOLING_W_M2_K = 42.0


def warm_over_cold(temperature_c: Floats | float) -> Floats:
    """Copper's resistance over that at 20 °C. The line holds from about −50 to 200 °C."""
    return np.asarray(1 + COPPER_PER_K * (temperature_c - 20.0))


def eddy_w(volume_m3: float, wire_m: float, rad_s: float, field_t2: float) -> float:
    """V·ω²·B̂²·d²/(32ρ): the loss in W of round wire at 20 °C in a field that crosses it.

    It holds for wire thinner than the skin depth, and from the axial field alone is a lower bound.
    The estimate is ours: MagnAFPM gives 3 to 8 times as much, and no measurement decides it.
    `field_t2` is B̂², in T², and `rad_s` the electrical ω.
    """
    return volume_m3 * rad_s**2 * field_t2 * wire_m**2 / (32 * COPPER_OHM_M)


def coil_phases(poles: int, coils: int) -> tuple[NDArray[np.int_], Floats]:
    """The phase (0, 1 or 2) and the direction (±1) of each coil, by the star of slots.

    Coil j lags by j·(p/2)·360°/coils, and joins the phase whose axis lies nearest to that.
    """
    twelfths = 12 * (np.arange(coils) * (poles // 2) % coils)
    sector = (twelfths + coils) // (2 * coils) % 6
    return np.array([0, 2, 1, 0, 2, 1])[sector], np.where(sector % 2, -1.0, 1.0)


def phase_sum(poles: int, coils: int, orders: NDArray[np.int_]) -> NDArray[np.complex128]:
    """The voltage of all coils of the first phase over that of the first coil, for each order."""
    phase, direction = coil_phases(poles, coils)
    lag = np.arange(coils) * math.pi * poles / coils
    return np.asarray(np.exp(-1j * np.outer(orders, lag)) @ (direction * (phase == 0)))
