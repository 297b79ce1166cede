"""Flachsbart's measurements of a square flat plate, as KD 213 table 2 gives them.

They hold for Reynolds numbers of 2e5 to 8e5 and hardly depend on it. The flow stays attached up to
40.7° as the angle of attack rises, and stays stalled down to 37.9° as it falls. Source: A. Kragten,
report KD 213 (2004), section 3.2; Flachsbart's own report was not at hand.
"""

from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Flags, Floats

# Columns: angle of attack in degrees, Cl, Cd, Cm about the leading edge, Cn.
ATTACHED = np.array(
    [
        (0.0, 0.0, 0.0232, 0.0, 0.0),
        (5.0, 0.161, 0.0363, 0.035, 0.164),
        (9.9, 0.361, 0.0842, 0.098, 0.370),
        (14.9, 0.591, 0.176, 0.193, 0.616),
        (19.9, 0.831, 0.313, 0.299, 0.888),
        (24.6, 1.015, 0.479, 0.402, 1.122),
        (34.7, 1.300, 0.904, 0.606, 1.583),
        (37.7, 1.330, 1.026, 0.668, 1.680),
        (39.7, 1.327, 1.100, 0.708, 1.724),
        (40.7, 1.323, 1.101, 0.724, 1.721),
    ]
)
STALLED = np.array(
    [
        (37.9, 0.887, 0.703, 0.478, 1.132),
        (39.9, 0.840, 0.709, 0.463, 1.099),
        (40.9, 0.832, 0.722, 0.467, 1.102),
        (41.9, 0.821, 0.737, 0.480, 1.103),
        (46.9, 0.751, 0.799, 0.472, 1.097),
        (54.9, 0.655, 0.925, 0.493, 1.133),
        (64.4, 0.484, 1.020, 0.505, 1.129),
        (75.0, 0.302, 1.085, 0.528, 1.126),
        (90.0, 0.0, 1.150, 0.566, 1.150),
    ]
)
STALL_DEG = float(ATTACHED[-1, 0])
REATTACH_DEG = float(STALLED[0, 0])

# Both branches stand in one table, the stalled one shifted along the angle axis, so that one
# interpolation serves any mix of states. Past its end the attached branch keeps its last value;
# below its start the stalled one falls straight to zero. Solvers pass through there, but no
# balance is accepted there.
_SHIFT_DEG = 100.0


class PlateTable(NamedTuple):
    """Both branches of a plate's coefficients, against the shifted angle in degrees."""

    position_deg: Floats
    drag: Floats
    moment: Floats
    normal: Floats


def joined(attached: Floats) -> PlateTable:
    """An attached branch, with the columns of `ATTACHED`, joined to the stalled one."""
    rows = np.vstack([attached, attached[-1], attached[0], STALLED])
    rows[len(attached), 0] = 90.0
    rows[len(attached) + 1 :, 0] += _SHIFT_DEG
    position, _, drag, moment, normal = np.ascontiguousarray(rows.T)
    return PlateTable(position, drag, moment, normal)


SQUARE = joined(ATTACHED)


class PlateCoefficients(NamedTuple):
    """Cn and Cm, which take the sign of the angle of attack."""

    normal: Floats
    moment: Floats


def plate_coefficients(
    attack_deg: Floats, stalled: Flags, table: PlateTable = SQUARE
) -> PlateCoefficients:
    """Normal force and leading-edge moment coefficients for angles of -90° to 90°.

    Cm/Cn is the distance of the force from the leading edge, in chords (KD 213 formula 27). The
    table is read linearly: at 19.9°, Cn = 0.888 and Cm = 0.299.
    """
    position = np.abs(attack_deg) + _SHIFT_DEG * stalled
    return PlateCoefficients(
        np.copysign(np.interp(position, table.position_deg, table.normal), attack_deg),
        np.copysign(np.interp(position, table.position_deg, table.moment), attack_deg),
    )


def plate_drag(attack_deg: Floats, stalled: Flags) -> Floats:
    """Drag coefficient on the plate's area, for angles of -90° to 90°: 1.15 when square on."""
    position = np.abs(attack_deg) + _SHIFT_DEG * stalled
    return np.asarray(np.interp(position, SQUARE.position_deg, SQUARE.drag))
