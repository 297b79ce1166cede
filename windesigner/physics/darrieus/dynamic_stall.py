"""Gormont's dynamic stall with Berg's damping, for Mach numbers under about 0.3.

A section whose angle of attack is growing stalls late, and one whose angle is shrinking recovers
late, so the static polar is read at an angle that lags behind. Angles are in degrees, and t/c is
the section's thickness:

    α_ref = α ∓ K₁·γ·√(c·|α̇|/2W) rad,    K₁ = 1 while |α| grows and ½ while it shrinks,
    γ = 1.4 − 6·(0.06 − t/c) for lift,    γ = 1 − 2.5·(0.06 − t/c) for drag.

The equations and constants are Gormont's and Berg's as QBlade's theory guide gives them. Two bounds
on the lagging angle are ours, chosen with four measured rotors in view:

- It never passes the peak of the swing, which the section has not been beyond.
- For lift it never falls below the static stall, where there is nothing to delay.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from windesigner.physics.airfoils.polar_lookup import PolarTable
from windesigner.physics.airfoils.polar_points import stall_angles
from windesigner.physics.arrays import DEG_PER_RAD, Floats

BERG_FACTOR = 6.0
"""A_M: the correction fades from the static stall angle to this multiple of it."""
_RECOVERY_SHARE = 0.5  # Gormont's K₁ for a shrinking angle
_FAIRED_DEG = 2.0  # round zero lift, where the lag changes sides and the lift would jump


class Motion(NamedTuple):
    """A section in the course of a swing of its angle of attack."""

    alpha_deg: Floats
    reynolds: Floats
    rate: Floats
    """The reduced pitch rate c·α̇/(2W), with α̇ in rad/s."""
    short_of_peak_deg: Floats
    """How far the angle is from the end of its swing."""


class _Lag(NamedTuple):
    """Angles counted from zero lift towards the nearer stall, and Berg's weight."""

    zero_deg: Floats
    side: Floats
    angle_deg: Floats
    stall_deg: Floats
    peak_deg: Floats
    shift_deg: Floats
    weight: Floats

    def reference(self, delay: float, least_deg: Floats | float) -> Floats:
        lagging = self.angle_deg + delay * self.shift_deg
        return np.minimum(np.maximum(lagging, least_deg), self.peak_deg)


@dataclass(frozen=True, eq=False)
class DynamicStall:
    """The lift and drag of one airfoil in motion."""

    polars: PolarTable
    thickness: float
    reynolds: Floats
    angles_deg: Floats
    """Of the negative stall, zero lift and the positive stall, at each of `reynolds`."""

    @classmethod
    def of(cls, polars: PolarTable, thickness: float) -> "DynamicStall":
        reynolds = np.unique(polars.reynolds_numbers)
        return cls(polars, thickness, reynolds, stall_angles(polars, reynolds))

    def lift(self, motion: Motion) -> Floats:
        """Cl: the static curve's slope out to the lagging angle, carried on to the true one."""
        lag = self._lag(motion)
        least_deg = np.minimum(lag.angle_deg, lag.stall_deg)
        reference = lag.reference(1.4 - 6 * (0.06 - self.thickness), least_deg)
        angles = np.array([motion.alpha_deg, lag.zero_deg + lag.side * reference])
        static, lagging = self.polars.lift(angles, motion.reynolds)
        weight = lag.weight * np.minimum(lag.angle_deg / _FAIRED_DEG, 1)
        return np.asarray(static + weight * (lagging * lag.angle_deg / reference - static))

    def drag(self, motion: Motion) -> Floats:
        """Cd: the static one at an angle that lags rather less."""
        lag = self._lag(motion)
        reference = lag.reference(1 - 2.5 * (0.06 - self.thickness), 0.0)
        angles = np.array([motion.alpha_deg, lag.zero_deg + lag.side * reference])
        static, lagging = self.polars.drag(angles, motion.reynolds)
        return np.asarray(static + lag.weight * (lagging - static))

    @cached_property
    def _from_zero(self) -> tuple[Floats, Floats]:
        """Zero lift, and its distances to both stalls as one complex number for one search."""
        low, zero, high = self.angles_deg
        return zero, high - zero + 1j * (zero - low)

    def _lag(self, motion: Motion) -> _Lag:
        alpha_deg, reynolds, rate, short_of_peak_deg = motion
        zero, stalls = (np.interp(reynolds, self.reynolds, each) for each in self._from_zero)
        above = alpha_deg >= zero
        side, stall = np.where(above, 1.0, -1.0), np.where(above, stalls.real, stalls.imag)
        angle = np.maximum(np.abs(alpha_deg - zero), 1e-9)
        share = np.where(side * rate > 0, -DEG_PER_RAD, _RECOVERY_SHARE * DEG_PER_RAD)
        shift = share * np.sqrt(np.abs(rate))
        weight = np.minimum(np.maximum((BERG_FACTOR - angle / stall) / (BERG_FACTOR - 1), 0), 1)
        return _Lag(zero, side, angle, stall, angle + short_of_peak_deg, shift, weight)
