"""A blade as a twisted, rotating cantilever, with the relief that its centrifugal pull gives.

It solves (EI w″)″ − (N w′)′ = q with N = Ω² ∫ μ s ds, after the mechanics in Burton et al., Wind
Energy Handbook (first edition), chapter 5; the working is ours. The unknowns are the bending
moments: those of a rigid blade, less what the pull takes back on the deflected one. SI units,
speeds in rad/s. Deflections must be small beside the length, and the blade does not twist.

Of two directions, the first is downwind and the second is the way the blade moves.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.physics.arrays import Floats

_ITERATIONS = 8  # each cuts the share of the second mode to a tenth or less


@dataclass(frozen=True, eq=False)
class RotatingBlade:
    """Clamped at the first of its stations. A radius stands twice where the section jumps.

    Forty stations give moments and the first three frequencies within 1 %.
    """

    r_m: Floats
    mass_kg_m: Floats
    compliance: Floats  # [station, 2, 2]: curvature for a unit of each moment, the inverse of EI
    centre_m: Floats  # [station, 2]: of the unloaded sections, from the radial line

    @cached_property
    def outward(self) -> Floats:
        """Times a load per length, the force on all that lies beyond each station."""
        steps = np.diff(self.r_m) / 2
        ones = np.ones((self.r_m.size,) * 2)
        weights = np.triu(ones) * np.append(steps, 0) + np.triu(ones, 1) * np.append(0, steps)
        return np.asarray(weights)

    @cached_property
    def lever(self) -> Floats:
        """Times a load per length, the moment at each station of a rigid blade."""
        return np.asarray(self.outward * (self.r_m - self.r_m[:, None]))

    @cached_property
    def pull_kg_m(self) -> Floats:
        """The centrifugal pull at each station, over Ω²."""
        return self.outward @ (self.mass_kg_m * self.r_m)

    @cached_property
    def _bending(self) -> Floats:
        """Times the curvature, the deflection."""
        return np.asarray((self.outward[0] - self.outward) * (self.r_m[:, None] - self.r_m))

    @cached_property
    def _relief(self) -> Floats:
        """Times a deflection downwind, the moment that the pull takes back, over Ω²."""
        return np.asarray(self.outward * (self.mass_kg_m * self.r_m) - np.diag(self.pull_kg_m))

    @cached_property
    def _flapping(self) -> Floats:
        """Times the moment downwind, the deflection downwind."""
        return np.asarray(self._bending * self.compliance[:, 0, 0])

    def steady(self, speed: Floats, load_n_m: Floats) -> tuple[Floats, Floats]:
        """Moments and deflections under loads; each is `[case, direction, station]`."""
        count, none = self.r_m.size, np.zeros_like(self._relief)
        # In the rotor's plane the pull fans out from the shaft, so it takes back less.
        relief = np.block(
            [[self._relief, none], [none, self._relief - self.lever * self.mass_kg_m]]
        )
        bending = np.block(
            [[self._bending * self.compliance[:, i, j] for j in (0, 1)] for i in (0, 1)]
        )
        moments = (load_n_m @ self.lever.T).reshape(len(speed), -1)
        moments -= np.outer(speed**2, relief @ self.centre_m.T.ravel())
        coupling = relief @ bending
        for each in np.unique(speed[speed > 0]):
            rows = speed == each
            system = np.eye(2 * count) + each**2 * coupling
            moments[rows] = np.linalg.solve(system, moments[rows].T).T
        return moments.reshape(-1, 2, count), (moments @ bending.T).reshape(-1, 2, count)

    def yawing(self, speed: Floats, chord_m: Floats, density_kg_m3: float) -> tuple[Floats, Floats]:
        """The amplitudes of moment and deflection downwind, once a turn, at a yaw rate of 1 rad/s.

        Each is `[case, station]`. The air damps with a lift slope of 2π. Only the limit of a rigid
        blade has been checked against a closed form.
        """
        damping = np.pi * density_kg_m3 * chord_m * self.r_m
        rigid = self.lever @ ((damping + 2j * self.mass_kg_m) * self.r_m)
        return self._once_a_turn(speed, damping, np.outer(speed, rigid))

    def swinging(
        self, speed: Floats, chord_m: Floats, density_kg_m3: float, load_n_m: Floats
    ) -> tuple[Floats, Floats]:
        """The same amplitudes under one load `[station]` that swings once a turn."""
        damping = np.pi * density_kg_m3 * chord_m * self.r_m
        rigid = np.outer(np.ones_like(speed), self.lever @ load_n_m)
        return self._once_a_turn(speed, damping, rigid)

    def _once_a_turn(self, speed: Floats, damping: Floats, rigid: Floats) -> tuple[Floats, Floats]:
        """From the moments that a rigid blade would have in each case."""
        taken_back = (self._relief + self.lever * (1j * damping - self.mass_kg_m)) @ self._flapping
        systems = np.eye(self.r_m.size) + speed[:, None, None] ** 2 * taken_back
        moments = np.linalg.solve(systems, rigid[..., None])[..., 0]
        return np.abs(moments), np.abs(moments @ self._flapping.T)

    @cached_property
    def first_mode(self) -> tuple[float, Floats]:
        """Of flapping at rest: its frequency in rad/s, and its shape, 1 at the tip."""
        sagging = self._flapping @ (self.lever * self.mass_kg_m)
        shape = np.ones_like(self.r_m)
        for _ in range(_ITERATIONS):
            shape = sagging @ (shape / shape[-1])
        return float(shape[-1] ** -0.5), shape / shape[-1]

    def flap_frequencies(self, speed: Floats, modes: int) -> Floats:
        """The lowest natural frequencies out of the rotor's plane in rad/s, `[speed, mode]`.

        In units of √(EI/μL⁴), a uniform blade clamped on the axis has 3.51 at rest and 13.16 at a
        speed of 12. Wright et al. (1982), as pyBModes quotes them, give 3.516 and 13.170.
        """
        coupling, inertia = self._relief @ self._flapping, self.lever * self.mass_kg_m
        systems = np.eye(self.r_m.size) + speed[:, None, None] ** 2 * coupling
        inverse_squares = np.linalg.eigvals(np.linalg.solve(systems, inertia @ self._flapping)).real
        return np.asarray(np.sort(inverse_squares)[:, : -modes - 1 : -1] ** -0.5)
