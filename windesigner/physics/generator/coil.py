"""A flat coil without iron: its shape, the flux that it links, and its inductance.

The turns lie evenly across each leg, round a hole that four pins span. That one outline serves
rectangular, keyhole, triangular and round coils. Lengths are in m, and x points outward.

The derivations are ours, and hold where `magnet_field` does. The inductance has been compared with
no measurement.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.generator.magnet_field import MU_0, ORDERS, MagnetRing, field_harmonics

_RADII, _ANGLES = 32, 48


@dataclass(frozen=True)
class Coil:
    """A coil on the x axis, whose hole is centred at `radius_m`."""

    radius_m: float
    hole_length_m: float
    hole_outer_width_m: float
    hole_inner_width_m: float
    pin_radius_m: float  # at most half of each size of the hole
    leg_m: float
    thickness_m: float
    low_m: float  # its lower face, above the steel that carries the magnets

    @property
    def pins_m(self) -> Floats:
        """The four centres, anticlockwise from the outer one at positive y."""
        along = self.hole_length_m / 2 - self.pin_radius_m
        outer = self.hole_outer_width_m / 2 - self.pin_radius_m
        inner = self.hole_inner_width_m / 2 - self.pin_radius_m
        corners = np.array([(along, outer), (-along, inner), (-along, -inner), (along, -outer)])
        return np.asarray(corners + np.array([self.radius_m, 0.0]))

    @property
    def mean_turn_m(self) -> float:
        sides = np.hypot(*(self.pins_m - np.roll(self.pins_m, 1, axis=0)).T).sum()
        return float(sides + 2 * np.pi * (self.pin_radius_m + self.leg_m / 2))

    def widest_leg_m(self, coils: int) -> float:
        """The leg with which each of so many coils in a ring just touches its neighbours."""
        x, y = self.pins_m.T
        room = x * np.sin(np.pi / coils) - np.abs(y) * np.cos(np.pi / coils)
        return float(room.min() - self.pin_radius_m)

    def outline_m(self, beyond_hole_m: float) -> Floats:
        """Points of the line that runs so far outside the hole."""
        taper = np.arctan2(*(self.pins_m[0] - self.pins_m[1])[::-1])
        ends = (0.0, np.pi / 2 + taper, np.pi, 1.5 * np.pi - taper, 2 * np.pi)
        angles = np.linspace(ends[:-1], ends[1:], 13, axis=1)
        arcs = np.stack([np.cos(angles), np.sin(angles)], axis=-1)
        points = self.pins_m[:, None] + (self.pin_radius_m + beyond_hole_m) * arcs
        return np.asarray(points.reshape(-1, 2))

    def share(self, x: Floats, y: Floats) -> Floats:
        """The share of the turns that go round each point: 1 in the hole, 0 outside the coil."""
        (far, outer), (near, inner) = self.pins_m[:2]
        y = np.abs(y)
        run, rise = far - near, outer - inner
        along = np.clip(((x - near) * run + (y - inner) * rise) / (run**2 + rise**2 or 1.0), 0, 1)
        to_side = np.hypot(x - near - along * run, y - inner - along * rise)
        to_ends = np.minimum(
            np.hypot(x - far, np.maximum(y - outer, 0)),
            np.hypot(x - near, np.maximum(y - inner, 0)),
        )
        inside = (x > near) & (x < far) & ((y - inner) * run < (x - near) * rise)
        distance = np.where(inside, 0.0, np.minimum(to_side, to_ends))
        return np.asarray(np.clip(1 - (distance - self.pin_radius_m) / self.leg_m, 0, 1))


def linkage(ring: MagnetRing, coil: Coil) -> tuple[Floats, float]:
    """What one turn of a coil meets in magnets of J = 1 T.

    Gives the peak flux in Wb of each of `ORDERS`, λ_ν = ∫∫ b_ν·s·cos(ν·(p/2)·φ)·ρ dρ dφ with s the
    share of the turns, and the mean of Σ (ν·b_ν)² over the copper, in T², for the eddy loss.
    """
    x, y = coil.outline_m(coil.leg_m).T
    inner, outer = max(x.min(), 0.0), np.hypot(x, y).max()
    widest = np.arctan2(y, x).max() if inner else np.pi
    radius = inner + (outer - inner) * (np.arange(_RADII) + 0.5) / _RADII
    angle = widest * (np.arange(_ANGLES) + 0.5) / _ANGLES
    share = coil.share(np.outer(radius, np.cos(angle)), np.outer(radius, np.sin(angle)))
    field = field_harmonics(ring, radius, coil.low_m, coil.low_m + coil.thickness_m)
    area = 2 * radius * (outer - inner) * widest / share.size
    flux = area @ (field * (share @ np.cos(np.outer(angle, ORDERS) * ring.poles / 2)))
    copper = radius * ((share > 0) & (share < 1)).sum(axis=1) + 1e-12
    return flux, float(np.average(((ORDERS * field) ** 2).sum(axis=1), weights=copper))


def ring_inductance_h(coil: Coil, currents: Floats, steel_to_steel_m: float) -> float:
    """Twice the stored energy, in H, of a ring of one-turn coils that carry these currents.

    The coils are a sheet of magnetisation S = Σ i_j·s_j between two steel planes, the second of
    which may be infinitely far. With Ŝ its plane Fourier transform and G the Green's function of
    the gap, this is (μ₀/t)·∫ |Ŝ|²·[1 − (G₁₁ + G₂₂ − 2·G₁₂)/t] d²k/(2π)². The currents sum to zero.
    """
    width = 2.4 * np.hypot(*coil.outline_m(coil.leg_m).T).max()
    count = 128 if width < 48 * coil.leg_m else 256
    step, pitch = width / count, 2 * np.pi / len(currents)
    x = (np.arange(count) - count / 2 + 0.5) * step
    radius, angle = np.hypot(x[:, None], x), np.arctan2(x, x[:, None])
    nearest = np.round(angle / pitch).astype(int)
    angle -= nearest * pitch
    sheet = currents[nearest % len(currents)] * coil.share(
        radius * np.cos(angle), radius * np.sin(angle)
    )
    waves = 2 * np.pi * np.fft.fftfreq(count, step)
    k = np.hypot(waves[:, None], waves).ravel()[1:]
    spectrum = np.abs(np.fft.fft2(sheet).ravel()[1:] * step**2) ** 2

    def green(low: float, high: float) -> Floats:
        near, far = -np.expm1(-2 * k * low), -np.expm1(-2 * k * (steel_to_steel_m - high))
        whole = -np.expm1(-2 * k * steel_to_steel_m)
        return np.asarray(np.exp(-k * (high - low)) * near * far / (2 * k * whole))

    low, high, thickness = coil.low_m, coil.low_m + coil.thickness_m, coil.thickness_m
    kept = 1 - (green(low, low) + green(high, high) - 2 * green(low, high)) / thickness
    return float(MU_0 / thickness * (spectrum @ kept) / width**2)
