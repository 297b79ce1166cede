"""Kragten's torque of a slowly turning rotor, section by section.

Source: A. Kragten, report KD 97 (2002), chapter 2. Its formula 3 lacks the factor V, and its
formula 10 is meant as a sum.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeElements

SECTIONS = 5
"""The paper finds five equal sections enough."""
_TIP_AND_ROOT_LOSS = 0.75


@dataclass(frozen=True, eq=False)
class SlowTorque:
    """The working of KD 97 for each section (rows) and tip speed ratio (columns)."""

    sections: BladeElements
    tip_speed_ratio: Floats
    inflow_deg: Floats
    alpha_deg: Floats
    cl: Floats
    cd: Floats
    section_cq: Floats

    @property
    def cq(self) -> Floats:
        """Formula 10."""
        return np.asarray(self.section_cq.sum(axis=0))


def slow_torque(
    sections: BladeElements, tip_speed_ratio: Floats, reynolds_per_m: float
) -> SlowTorque:
    """Formulas 2 to 9, for λ from 0 to about half the best, where the rotor hardly slows the wind.

    `reynolds_per_m` is the wind speed over the kinematic viscosity; lengths are in metres. Cq is
    the torque over ½ρV²·πR³. With the paper's own readings of lift and drag, its VIRYA-1.8D has
    Cq = 0.0124, 0.0205 and 0.0321 at λ = 0, 1 and 2 (chapter 3, where a slip in the sum makes the
    second 0.02035).
    """
    r_m, chord_m = sections.r_m[:, None], sections.chord_m[:, None]
    local = r_m / sections.radius_m * tip_speed_ratio
    inflow = np.arctan2(1.0, local)
    speed_squared = local**2 + 1
    alpha_deg = np.degrees(inflow) - sections.blade_angle_deg[:, None]
    cl, cd = sections.polars.coefficients(
        alpha_deg, reynolds_per_m * chord_m * np.sqrt(speed_squared), sections.airfoil[:, None]
    )
    area_share = (
        sections.blades * chord_m * sections.width_m[:, None] / sections.radius_m**2 / np.pi
    )
    driving = cl * np.sin(inflow) - cd * np.cos(inflow)
    section_cq = _TIP_AND_ROOT_LOSS * area_share * r_m / sections.radius_m * driving * speed_squared
    return SlowTorque(sections, tip_speed_ratio, np.degrees(inflow), alpha_deg, cl, cd, section_cq)
