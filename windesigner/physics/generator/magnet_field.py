"""The three-dimensional field of a ring of magnets on a steel disc, by the method of images.

The steel is taken as endless planes of endless permeability. A magnet and its mirror image are one
block of twice the thickness, centred on the steel's face z = 0, and a second disc repeats that
block along z. Each block's field is that of the magnetic charge on its two faces. It holds while
the steel is not saturated; discs that end at the magnets' corners change the voltage by under 1 %.

Lengths are in m. Fields are μ₀·H_z over the polarisation J, which outside a magnet is B_z/J.

The derivation is ours. It agrees with magpylib's field, and has been compared with no measured one.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from windesigner.physics.arrays import Floats

MU_0 = 4e-7 * np.pi
ORDERS = np.array([1, 3, 5, 7, 9, 11])  # of the harmonics that are kept

Layout = Literal["two_rotors", "rotor_and_steel", "one_rotor"]

_REACH_IN_PITCHES = 2.5  # of the images that count
_MOST_IMAGES = 12
_GAUSS = np.sqrt(0.6) * np.array([-1, 0, 1]), np.array([5, 8, 5]) / 9  # three nodes, and weights
_SIDES = np.array([1.0, -1.0])  # a block's two faces, and their charges


@dataclass(frozen=True)
class MagnetRing:
    """Magnets of alternating sign. The first lies on the x axis, with its length along it."""

    layout: Layout
    poles: int
    is_round: bool  # then its length is its diameter
    length_m: float
    width_m: float
    thickness_m: float
    radius_m: float  # to the centres
    gap_m: float  # from a magnet's face to the face opposite

    @property
    def face_m2(self) -> float:
        return self.length_m * self.width_m * (np.pi / 4 if self.is_round else 1.0)

    @property
    def steel_to_steel_m(self) -> float:
        magnets = {"two_rotors": 2, "rotor_and_steel": 1, "one_rotor": np.inf}[self.layout]
        return magnets * self.thickness_m + self.gap_m

    @property
    def block_heights_m(self) -> Floats:
        """The centres of the blocks that stand for one magnet and its images."""
        if self.layout == "one_rotor":
            return np.zeros(1)
        period = self.steel_to_steel_m * (1 if self.layout == "two_rotors" else 2)
        pitch = 2 * np.pi * self.radius_m / self.poles
        count = min(int(np.ceil(_REACH_IN_PITCHES * pitch / period)), _MOST_IMAGES)
        return np.arange(-count, count + 2, dtype=float) * period


def axial_field(ring: MagnetRing, radius_m: Floats, angle_rad: Floats, z_m: float) -> Floats:
    """μ₀·H_z/J at points of the plane z, which must not be that of a magnet's face."""
    return _mean_field(ring, radius_m, angle_rad, np.array([z_m]), np.ones(1))


def _mean_field(
    ring: MagnetRing, radius_m: Floats, angle_rad: Floats, z_m: Floats, weights: Floats
) -> Floats:
    """The weighted sum of `axial_field` over several planes."""
    turned = np.asarray(angle_rad)[..., None] - np.arange(ring.poles) * 2 * np.pi / ring.poles
    x = np.asarray(radius_m)[..., None] * np.cos(turned) - ring.radius_m
    y = np.asarray(radius_m)[..., None] * np.sin(turned)
    above = z_m[:, None, None] - ring.block_heights_m[:, None] - ring.thickness_m * _SIDES
    charges = weights[:, None, None] * _SIDES * np.sign(above)
    # Most faces have a twin as far away on the other side, and one solid angle serves both.
    faces, twin = np.unique(np.abs(above).round(15).ravel(), return_inverse=True)
    signs = np.bincount(twin, charges.ravel())
    if ring.is_round:
        # Round the axis of a disc all is alike, so the sum is made once for each distance.
        distance = np.hypot(x, y)
        nodes = ring.length_m * np.sinh(np.linspace(0, 1, 240) * _stretch(ring, distance)) / 2
        angles = np.interp(distance, nodes, _disc_angle(ring.length_m / 2, nodes, faces) @ signs)
    else:
        angles = (signs @ _rectangle_angle(ring, x.ravel(), y.ravel(), faces)).reshape(x.shape)
    return np.asarray(angles @ (-1.0) ** np.arange(ring.poles) / (4 * np.pi))


def _stretch(ring: MagnetRing, distance_m: Floats) -> float:
    return float(np.arcsinh(2 * distance_m.max() / ring.length_m))


def _rectangle_angle(ring: MagnetRing, x: Floats, y: Floats, z: Floats) -> Floats:
    """The solid angle of a rectangle, with a row for each height z above it."""
    total, z = np.zeros((len(z), len(x))), z[:, None]
    for along in (1, -1):
        for across in (1, -1):
            u, v = x + along * ring.length_m / 2, y + across * ring.width_m / 2
            total += np.arctan(along * across * u * v / (z * np.sqrt(u * u + v * v + z * z)))
    return total


def _disc_angle(radius_m: float, distance_m: Floats, z: Floats) -> Floats:
    """The solid angle of a disc from heights z above it, as an integral round its rim."""
    across = radius_m * distance_m[:, None, None] * np.cos(np.pi * _middles(48))
    height = z[:, None]
    to_rim = np.sqrt(radius_m**2 + distance_m[:, None, None] ** 2 - 2 * across + height**2)
    mean = ((radius_m**2 - across) / (to_rim * (to_rim + height))).mean(axis=-1)
    return np.asarray(2 * np.pi * mean)


def _middles(count: int) -> Floats:
    """The middles of equal parts of the range from 0 to 1."""
    return (np.arange(count) + 0.5) / count


def _mean_over_magnet(ring: MagnetRing, z_m: float) -> float:
    first, second = np.meshgrid(_middles(8), _middles(4))
    if ring.is_round:
        distance = ring.length_m / 2 * np.sqrt(first)
        x, y = distance * np.cos(np.pi * second), distance * np.sin(np.pi * second)
    else:
        x, y = ring.length_m * (first - 0.5), ring.width_m / 2 * second
    x = x + ring.radius_m
    return float(axial_field(ring, np.hypot(x, y), np.arctan2(y, x), z_m).mean())


def working_polarisation(ring: MagnetRing, remanence_t: float, permeability: float) -> float:
    """J = B_r / (1 + (μ_r − 1)·N_d) in T, to first order in the recoil permeability μ_r.

    N_d is the mean of −μ₀·H_z/J over one magnet.
    """
    demagnetising = -np.mean([_mean_over_magnet(ring, z * ring.thickness_m) for z in _middles(2)])
    return remanence_t / (1 + (permeability - 1) * float(np.clip(demagnetising, 0, 1)))


def field_harmonics(ring: MagnetRing, radius_m: Floats, low_m: float, high_m: float) -> Floats:
    """b_ν/J for each radius and order, where the mean B_z of a layer is Σ b_ν·cos(ν·(p/2)·φ)."""
    phase = np.pi / 2 * _middles(8)
    nodes, weights = _GAUSS
    heights = low_m + (high_m - low_m) * (nodes + 1) / 2
    mean = _mean_field(ring, radius_m[:, None], phase / (ring.poles / 2), heights, weights / 2)
    return np.asarray(mean @ np.cos(np.outer(phase, ORDERS)) * 2 / len(phase))


def _half_pole(ring: MagnetRing, z_m: float) -> tuple[Floats, Floats]:
    """The field over half a pole's sector of a plane, and the area that each point stands for."""
    reach = ring.length_m / 2 + min(ring.steel_to_steel_m, 2 * np.pi * ring.radius_m / ring.poles)
    inner, outer = max(ring.radius_m - reach, 0.0), ring.radius_m + reach
    radius, sector = inner + (outer - inner) * _middles(32)[:, None], np.pi / ring.poles
    field = axial_field(ring, radius, sector * _middles(8), z_m)
    return field, radius * (outer - inner) * sector / field.size


def pull_n(ring: MagnetRing, polarisation_t: float) -> float:
    """The force in N between the discs: ∫ B_z²/2μ₀ dA on the middle plane, or on a bare disc."""
    if ring.layout == "one_rotor":
        return 0.0
    field, area = _half_pole(
        ring, ring.steel_to_steel_m / (2 if ring.layout == "two_rotors" else 1)
    )
    return float(2 * ring.poles * (field**2 * area).sum() * polarisation_t**2 / (2 * MU_0))


def disc_flux_wb(ring: MagnetRing, polarisation_t: float) -> float:
    """The flux in Wb that passes through the disc to each neighbour: half of what a pole sends."""
    field, area = _half_pole(ring, 0.0)
    return polarisation_t * (ring.face_m2 / 2 + float((field * area).sum()))
