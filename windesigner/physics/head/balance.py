"""The two balances of a furling head: about the vane's hinge, and about the tower.

Quasi-static and without friction, as in KD 213 section 3 (formulas 44 and 45). Units and ranges
are those of `Vane`.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.false_position import falling_root
from windesigner.physics.head.rotor_moment import EccentricRotor
from windesigner.physics.head.square_plate import STALL_DEG
from windesigner.physics.head.vane import Vane

_HINGE_SCAN = np.linspace(0, 1, 9)
_HINGE_TABLE = np.linspace(0, 1, 61)
_NUDGE_DEG = 1e-6
_YAW_NUDGES, _ANGLE_NUDGES = _NUDGE_DEG * np.eye(3)[1:, :, None]
_CLOSED_DEG = 1e-4  # a Newton step this small leaves an error of about its square
_MOST_POLISHES = 8
_LEAST_LIFT_M3 = 1e-30


class _Tangent(NamedTuple):
    """Both balances to first order about a point, with the vane let go to its own balance."""

    angle_deg: Floats
    angle_per_yaw: Floats
    excess_m3: Floats
    stiffness_m3_deg: Floats


@dataclass(frozen=True)
class HeadBalance:
    """A rotor and a vane on one head, in air of a given density."""

    rotor: EccentricRotor
    vane: Vane
    density_kg_m3: float

    def pressure_pa(self, wind_m_s: Floats) -> Floats:
        return 0.5 * self.density_kg_m3 * wind_m_s**2

    def hinge_excess_nm(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> Floats:
        """M_vh - M_G: what is left to lift the vane further."""
        lifting = self.vane.lifting_moment_m3(yaw_deg, angle_deg, stalled)
        return self.pressure_pa(wind_m_s) * lifting - self.vane.weight_moment_nm(angle_deg)

    def tower_excess_m3(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> Floats:
        """(M_rotor - M_vt) / ½ρV²: what is left to turn the head further out of the wind."""
        vane = self.vane.loads(wind_m_s, yaw_deg, angle_deg, stalled)
        return self.rotor.moment_m3(wind_m_s, yaw_deg) - vane.moment_m3

    def vane_angle_deg(self, wind_m_s: Floats, yaw_deg: Floats, stalled: Flags) -> Floats:
        """The first angle up from rest at which the hinge balances, or the stop that holds it.

        The arguments are one-dimensional and equally long.
        """
        scan = self.vane.stop_deg * _HINGE_SCAN
        excess = self.hinge_excess_nm(wind_m_s[:, None], yaw_deg[:, None], scan, stalled[:, None])
        high = np.maximum(np.argmax(excess <= 0, axis=1), 1)
        rows = np.arange(len(high))
        root = falling_root(
            lambda angle: self.hinge_excess_nm(wind_m_s, yaw_deg, angle, stalled),
            scan[high - 1],
            scan[high],
            excess[rows, high - 1],
            excess[rows, high],
            tolerance=1e-10,
        )
        on_stop = (excess > 0).all(axis=1)
        return np.where(excess[:, 0] <= 0, 0.0, np.where(on_stop, self.vane.stop_deg, root))

    def settled_excess_m3(self, wind_m_s: Floats, yaw_deg: Floats, stalled: Flags) -> Floats:
        """The tower's excess moment once the vane, which moves much faster, has settled."""
        angle_deg = self.vane_angle_deg(wind_m_s, yaw_deg, stalled)
        return self.tower_excess_m3(wind_m_s, yaw_deg, angle_deg, stalled)

    def stiffness_m3_deg(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> Floats:
        """The restoring moment over ½ρV² for a degree of yaw: positive at a stable balance."""
        return self._tangent(wind_m_s, yaw_deg, angle_deg, stalled).stiffness_m3_deg

    def polished(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> tuple[Floats, Floats]:
        """The yaw and vane angle of the stable balance close to a guess, by Newton's method.

        NaN where it does not close; the caller must then bracket it.
        """
        for _ in range(_MOST_POLISHES):
            tangent = self._tangent(wind_m_s, yaw_deg, angle_deg, stalled)
            stable = tangent.stiffness_m3_deg > 0
            turn = tangent.excess_m3 / np.where(stable, tangent.stiffness_m3_deg, np.inf)
            turn = turn.clip(-1, 1)
            lifted = (tangent.angle_deg + tangent.angle_per_yaw * turn).clip(0, self.vane.stop_deg)
            moving = np.abs(turn) + np.abs(lifted - angle_deg) > _CLOSED_DEG
            yaw_deg, angle_deg = yaw_deg + turn, lifted
            if not moving.any():
                break
        closed = stable & ~moving
        return np.where(closed, yaw_deg, np.nan), np.where(closed, angle_deg, np.nan)

    def _tangent(
        self, wind_m_s: Floats, yaw_deg: Floats, angle_deg: Floats, stalled: Flags
    ) -> _Tangent:
        yaws, angles = yaw_deg + _YAW_NUDGES, angle_deg + _ANGLE_NUDGES
        vane = self.vane.loads(wind_m_s, yaws, angles, stalled)
        hinge = self.pressure_pa(wind_m_s) * vane.lifting_m3 - self.vane.weight_moment_nm(angles)
        tower = self.rotor.moment_m3(wind_m_s, yaws) - vane.moment_m3
        hinge_by_yaw, hinge_by_angle = (hinge[1:] - hinge[0]) / _NUDGE_DEG
        tower_by_yaw, tower_by_angle = (tower[1:] - tower[0]) / _NUDGE_DEG
        # A vane that nothing would bring back goes on to a stop.
        restoring = np.maximum(-hinge_by_angle, 1e-30)
        wanted = angle_deg + hinge[0] / restoring
        settled = wanted.clip(0, self.vane.stop_deg)
        angle_per_yaw = np.where(settled == wanted, hinge_by_yaw / restoring, 0.0)
        excess = tower[0] + tower_by_angle * (settled - angle_deg)
        stiffness = -tower_by_yaw - tower_by_angle * angle_per_yaw
        return _Tangent(settled, angle_per_yaw, excess, stiffness)

    def held_at(self, wind_m_s: Floats, yaw_deg: Floats) -> tuple[Floats, Flags]:
        """The vane's angle, and whether it is stalled, with the head held at a rising yaw."""
        attached = self.vane_angle_deg(wind_m_s, yaw_deg, np.zeros(len(yaw_deg), dtype=bool))
        stalled = np.abs(self.vane.attack_deg(yaw_deg, attached)) > STALL_DEG
        angle_deg = self.vane_angle_deg(wind_m_s, yaw_deg, stalled) if stalled.any() else attached
        return angle_deg, stalled

    def facing(self, wind_m_s: Floats) -> tuple[Floats, Flags]:
        """`held_at` zero yaw, to the precision of `tabulated_angles_deg` and much quicker."""
        pressure, zero = self.pressure_pa(wind_m_s), np.zeros(1)
        attached, after_stall = (
            tabulated_angles_deg(self.vane, pressure, zero, state)[:, 0] for state in (False, True)
        )
        stalled = np.abs(self.vane.attack_deg(zero, attached)) > STALL_DEG
        return np.where(stalled, after_stall, attached), stalled


def tabulated_angles_deg(vane: Vane, pressure: Floats, yaw_deg: Floats, stalled: bool) -> Floats:
    """`vane_angle_deg` for every ½ρV² in Pa (rows) at every yaw (columns), to about 0.02°.

    The pressure that holds the vane at an angle is explicit, so no search is needed.
    """
    angles = vane.stop_deg * _HINGE_TABLE
    lifting = vane.lifting_moment_m3(yaw_deg[:, None], angles, np.array(stalled))
    weight = vane.weight_moment_nm(angles)
    lifts = lifting > _LEAST_LIFT_M3
    holding = np.divide(weight, lifting, out=np.full_like(lifting, np.inf), where=lifts)
    passed = [row.searchsorted(pressure) for row in np.maximum.accumulate(holding, axis=1)]
    high = np.clip(np.column_stack(passed), 1, len(angles) - 1)
    columns = np.arange(len(yaw_deg))
    below = pressure[:, None] * lifting[columns, high - 1] - weight[high - 1]
    above = pressure[:, None] * lifting[columns, high] - weight[high]
    between = (below > 0) & (above <= 0)
    part = np.divide(below, below - above, out=(below > 0).astype(float), where=between)
    tabulated: Floats = angles[high - 1] + part * angles[1]
    return tabulated
