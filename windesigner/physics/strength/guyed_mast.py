"""A pipe mast, pinned at its foot and held by levels of four guys, and the forces of raising it.

SI units. The mast is a beam on springs, to first order; the guys are straight, and the ground is
level. The equations are ours, by plain statics. No published example was found, so they are checked
against a frame program, PyNite.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.strength import beam
from windesigner.physics.strength.sections import Round

DRAG_COEFFICIENT = 1.3  # of every pipe and rope; recalled, for round parts under 0.1 m across
_ELEMENTS = 24
_RIGID = 1e6  # a support that does not give, over the stiffness of the shortest element


def rope_breaking_n(diameter_m: float) -> float:
    """K·d²·1770 MPa with K = 0.33: wire rope with a fibre core, as suppliers list it.

    A rope of 0.006 m breaks at 21 kN.
    """
    return 0.33 * diameter_m**2 * 1770e6


def rope_stiffness_n(diameter_m: float) -> float:
    """EA of wire rope, 100 GPa on 0.45·d². A recalled figure, uncertain by a third."""
    return 100e9 * 0.45 * diameter_m**2


def rope_mass_kg_m(diameter_m: float, density_kg_m3: float) -> float:
    """Of the same 0.45·d² of steel."""
    return density_kg_m3 * 0.45 * diameter_m**2


@dataclass(frozen=True, eq=False)
class Bent:
    """A mast under loads across it. Each array has a row for each case."""

    deflection_m: Floats  # at each node
    moment_nm: Floats
    reactions_n: Floats  # the level force of each level of guys


@dataclass(frozen=True, eq=False)
class GuyedMast:
    """`guy_heights_m` rise, and lie above the foot and below the top."""

    height_m: float
    pipe: Round
    modulus_pa: float
    mass_kg_m: float
    head_mass_kg: float
    guy_heights_m: Floats
    anchor_radius_m: float
    guy_stiffness_n: float

    @cached_property
    def z_m(self) -> Floats:
        """The heights of the nodes."""
        return beam.nodes_between([0, *self.guy_heights_m, self.height_m], _ELEMENTS)

    @property
    def guy_lengths_m(self) -> Floats:
        return np.hypot(self.guy_heights_m, self.anchor_radius_m)

    @property
    def springs_n_m(self) -> Floats:
        """EA·a²/L³ of each level with its leeward guy slack; twice that while it is taut."""
        return self.guy_stiffness_n * self.anchor_radius_m**2 / self.guy_lengths_m**3

    @cached_property
    def _elements(self) -> Floats:
        return beam.bending_elements(np.diff(self.z_m), self.modulus_pa * self.pipe.second_moment)

    @cached_property
    def _guyed(self) -> np.ndarray:
        """The freedoms that the guys hold."""
        return np.asarray(2 * np.abs(self.z_m - self.guy_heights_m[:, None]).argmin(axis=1))

    def _stiffness(self, springs_n_m: Floats) -> Floats:
        """Without the foot's deflection, which is held."""
        whole = beam.assembled(self._elements)
        whole[self._guyed, self._guyed] += springs_n_m
        return whole[1:, 1:]

    def bent(
        self,
        top_n: Floats,
        top_nm: Floats,
        along_n_m: Floats,
        at_guys_n: Floats | float = 0.0,
        springs_n_m: Floats | None = None,
    ) -> Bent:
        """Under a force and a moment on top, an even load, and forces at the guys' levels."""
        springs = self.springs_n_m if springs_n_m is None else springs_n_m
        spread = along_n_m[:, None, None] * beam.even_loads(np.diff(self.z_m))
        loads = beam.gathered(spread)
        loads[:, -2:] += np.column_stack([top_n, top_nm])
        loads[:, self._guyed] += at_guys_n
        moved = np.zeros_like(loads)
        moved[:, 1:] = np.linalg.solve(self._stiffness(springs), loads[:, 1:].T).T
        ends = moved[:, beam.freedoms(len(self._elements), 2)]
        forces = np.einsum("eij,cej->cei", self._elements, ends) - spread
        moment = np.column_stack([-forces[..., 1], top_nm])
        return Bent(moved[:, ::2], moment, springs * moved[:, self._guyed])

    def guy_tensions_n(self, reactions_n: Floats) -> Floats:
        """Of the windward guys, in a wind along them, without their pretension."""
        return np.asarray(np.abs(reactions_n) * self.guy_lengths_m / self.anchor_radius_m)

    def compression_n(self, reactions_n: Floats, pretension_n: float = 0.0) -> Floats:
        """At each node in one case, in a wind between two anchors, which pulls down most."""
        downward = math.sqrt(2) * self.guy_tensions_n(reactions_n) + 4 * pretension_n
        is_below = 2 * np.arange(self.z_m.size)[:, None] <= self._guyed
        weight = self.head_mass_kg + self.mass_kg_m * (self.height_m - self.z_m)
        pulled = is_below @ (downward * self.guy_heights_m / self.guy_lengths_m)
        return np.asarray(GRAVITY_M_S2 * weight + pulled)

    def buckling_factor(self, compression_n: Floats) -> float:
        """How many times this compression the mast bears on its springs, with its free top."""
        # The node at a guy has the compression of the element beneath it.
        weight = GRAVITY_M_S2 * self.mass_kg_m * np.diff(self.z_m) / 2
        pushed = beam.tension_elements(np.diff(self.z_m), compression_n[1:] + weight)
        return float(1 / self._greatest(beam.assembled(pushed), self.springs_n_m)[0])

    def frequencies_hz(self, modes: int, *, taut: bool = False) -> Floats:
        """The lowest natural frequencies, with the leeward guys slack or taut."""
        mass = beam.assembled(beam.mass_elements(np.diff(self.z_m), self.mass_kg_m))
        mass[-2, -2] += self.head_mass_kg
        inverse_squares = self._greatest(mass, (2 if taut else 1) * self.springs_n_m)
        return np.asarray(inverse_squares[:modes] ** -0.5 / (2 * math.pi))

    def _greatest(self, matrix: Floats, springs_n_m: Floats) -> Floats:
        """The eigenvalues of a matrix against the stiffness, the greatest first."""
        root = np.linalg.inv(np.linalg.cholesky(self._stiffness(springs_n_m)))
        return np.asarray(np.linalg.eigvalsh(root @ matrix[1:, 1:] @ root.T)[::-1])

    def lying_moment_nm(self) -> float:
        """The greatest bending while it is lifted level, with every guy sharing the lift."""
        head, none, own = GRAVITY_M_S2 * np.array([[self.head_mass_kg], [0.0], [self.mass_kg_m]])
        held = np.full(self._guyed.size, _RIGID * self._elements[:, 0, 0].min())
        return float(np.abs(self.bent(head, none, own, springs_n_m=held).moment_nm).max())


@dataclass(frozen=True)
class Raising:
    """The worst moment of raising: the mast level and the gin pole upright. Jerks are extra.

    A builder's tower (mindchallenger.com) of 10.97 m and 8.93 kg/m, with a head of 27.2 kg, has a
    moment of 8.20 kN·m about its foot, as he finds.
    """

    height_m: float
    mass_kg_m: float
    head_mass_kg: float
    lift_height_m: float  # where the lifting guy meets the mast
    gin_pole_m: float
    winch_distance_m: float  # from the foot

    @property
    def moment_nm(self) -> float:
        """About the foot."""
        return self._moment_of(self.height_m)

    @property
    def overhang_moment_nm(self) -> float:
        """The bending at the lifting guy."""
        return self._moment_of(self.height_m - self.lift_height_m)

    @property
    def mast_compression_n(self) -> float:
        return self.moment_nm / self.gin_pole_m

    @property
    def winch_n(self) -> float:
        return self._rope_n(self.winch_distance_m)

    @property
    def lifting_guy_n(self) -> float:
        """If it lifts alone."""
        return self._rope_n(self.lift_height_m)

    @property
    def gin_pole_compression_n(self) -> float:
        return self.moment_nm * (1 / self.lift_height_m + 1 / self.winch_distance_m)

    @property
    def anchor_uplift_n(self) -> float:
        """On the winch's anchor."""
        return self.moment_nm / self.winch_distance_m

    def _moment_of(self, length_m: float) -> float:
        return GRAVITY_M_S2 * length_m * (self.head_mass_kg + self.mass_kg_m * length_m / 2)

    def _rope_n(self, reach_m: float) -> float:
        return self.mast_compression_n * math.hypot(self.gin_pole_m, reach_m) / reach_m


def euler_load_n(stiffness_nm2: float, length_m: float) -> float:
    """π²EI/l², at which a slender strut with pinned ends buckles."""
    return math.pi**2 * stiffness_nm2 / length_m**2
