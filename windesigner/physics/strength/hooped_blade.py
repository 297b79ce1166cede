"""A Darrieus blade as a plane frame: straight or curved, and held by struts and at its ends.

SI units, speeds in rad/s. It is the upper half of a blade that is alike above and below, so its own
weight is left out. The pull along a curved blade stiffens it; its shape is taken as unchanged. The
model is ours, and is checked against closed forms only.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.strength import beam

# An element's freedoms are, at each end: along it, outward, and its slope.
_ALONG, _ACROSS = np.array([0, 3]), np.array([1, 2, 4, 5])
_FLAT_PLATE = 1.5


def air_load_n_m(
    density_kg_m3: float, wind_m_s: Floats, blade_m_s: Floats, chord_m: Floats
) -> Floats:
    """An upper estimate of the force square to a blade as it crosses the wind.

    The wind is not slowed, and the coefficient is 2π·sin α up to a flat plate's 1.5.
    """
    relative = np.hypot(wind_m_s, blade_m_s)
    coefficient_m_s = np.minimum(2 * np.pi * wind_m_s, _FLAT_PLATE * relative)
    return np.asarray(density_kg_m3 / 2 * chord_m * relative * coefficient_m_s)


@dataclass(frozen=True, eq=False)
class Spun:
    """A row for each case."""

    moment_nm: Floats  # at each node
    pull_n: Floats
    strut_n: Floats  # the pull on each strut; of one at mid-height, from both halves
    end_n: Floats  # the force on a held end


@dataclass(frozen=True, eq=False)
class HoopedBlade:
    """Nodes from mid-height upward. Struts hold it radially, and a held end is pinned."""

    radius_m: Floats
    height_m: Floats
    mass_kg_m: Floats
    bending_nm2: Floats  # EI
    stretching_n: Floats  # EA
    strut_nodes: tuple[int, ...]
    end_is_held: bool

    def spun(self, speed: Floats, outward_n_m: Floats) -> Spun:
        """At each speed, with that case's further load square to the blade at each node."""
        rise, widening = np.diff(self.height_m), np.diff(self.radius_m)
        length = np.hypot(rise, widening)
        cos, sin = rise / length, widening / length
        turn = np.zeros((length.size, 6, 6))  # from upward, radial and slope
        for end in (0, 3):
            turn[:, end, end] = turn[:, end + 1, end + 1] = cos
            turn[:, end, end + 1], turn[:, end + 1, end], turn[:, end + 2, end + 2] = sin, -sin, 1

        elastic = _placed(beam.bending_elements(length, _between(self.bending_nm2)))
        stretch = (_between(self.stretching_n) / length)[:, None, None] * [[1, -1], [-1, 1]]
        elastic[:, _ALONG[:, None], _ALONG] = stretch
        # A first case, of the spin alone at 1 rad/s, finds the pull that stiffens the others.
        squares = np.append(1.0, speed**2)
        flung = np.outer(squares, _between(self.mass_kg_m * self.radius_m))
        across = flung * cos + np.vstack([0 * length, _between(outward_n_m)])
        loads = np.zeros((*flung.shape, 6))
        loads[..., _ACROSS] = across[..., None] * beam.even_loads(length)
        loads[..., _ALONG] = (flung * sin * length / 2)[..., None]

        unit_pull = self._end_forces(elastic[None], loads[:1], turn)[0, :, 3]
        taut = _placed(beam.tension_elements(length, np.maximum(unit_pull, 0)))
        forces = self._end_forces(elastic + squares[1:, None, None, None] * taut, loads[1:], turn)
        held = beam.gathered(np.einsum("eji,cej->cei", turn, forces)).reshape(len(speed), -1, 3)
        struts = np.array(self.strut_nodes, dtype=int)
        return Spun(
            moment_nm=np.column_stack([-forces[..., 2], forces[:, -1, 5]]),
            pull_n=np.column_stack([-forces[..., 0], forces[:, -1, 3]]),
            strut_n=-held[:, struts, 1] * np.where(struts == 0, 2, 1),
            end_n=np.hypot(held[:, -1, 0], held[:, -1, 1]) * self.end_is_held,
        )

    def _end_forces(self, elements: Floats, loads: Floats, turn: Floats) -> Floats:
        """What the nodes exert on each element, in its own axes: `[case, element, freedom]`."""
        held = np.zeros((self.radius_m.size, 3), dtype=bool)
        held[0, [0, 2]] = True
        held[list(self.strut_nodes), 1] = True
        held[-1, :2] |= self.end_is_held
        free = ~held.ravel()
        nodal = beam.gathered(np.einsum("eji,cej->cei", turn, loads))
        moved = np.zeros_like(nodal)
        for case, each in enumerate(turn.transpose(0, 2, 1) @ elements @ turn):
            moved[case, free] = np.linalg.solve(
                beam.assembled(each)[free][:, free], nodal[case, free]
            )
        ends = moved[:, beam.freedoms(len(turn), 3), None]
        return np.asarray((elements @ turn @ ends)[..., 0] - loads)


def _between(at_nodes: Floats) -> Floats:
    return np.asarray(at_nodes[..., 1:] + at_nodes[..., :-1]) / 2


def _placed(across: Floats) -> Floats:
    """Elements of four freedoms as elements of six."""
    whole = np.zeros((len(across), 6, 6))
    whole[:, _ACROSS[:, None], _ACROSS] = across
    return whole
