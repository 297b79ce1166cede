"""A whole Darrieus rotor: Wilson's streamtubes at every azimuth and height, and the struts.

Arrays run over (operating point, blade element, azimuth). Forces and torques are divided by the
free wind's dynamic pressure ½ρV², which leaves m² and m³. The range is that of `fixed_wake`. The
struts' drag is our addition.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.darrieus.chord_average import smooth_induction, smooth_load
from windesigner.physics.darrieus.fixed_wake import (
    TOLERANCE,
    Induction,
    Section,
    Tubes,
    blade_flow,
    solve_tubes,
)
from windesigner.physics.darrieus.shapes import BladeElements, gauss_points

# glibc hands freed memory back to the system until it has seen one large block freed. Fetching it
# again for every temporary array took a third of this solver's time.
np.empty(16_000_000, dtype=np.uint8)


@dataclass(frozen=True, eq=False)
class StrutSet:
    """The level arms of one blade, which run from the axis to the blade."""

    lengths_m: Floats
    chord_m: float
    drag_coefficient: float
    """On the area chord × length."""


@dataclass(frozen=True, eq=False)
class RotorLayout:
    """All that the theory needs to know of a rotor."""

    blades: int
    radius_m: float
    swept_area_m2: float
    pitch_deg: float
    elements: BladeElements
    struts: StrutSet


@dataclass(frozen=True, eq=False)
class Revolution:
    """One blade followed once round the rotor."""

    azimuth_deg: Floats
    """Middles of equal steps from 0 to 360°; the first half is the front."""
    induction: Induction
    """Of the tubes, which have the azimuths of the first half."""
    alpha_deg: Floats
    speed: Floats
    """W/V."""
    reynolds: Floats
    cl: Floats
    cd: Floats
    normal_force: Floats
    """For each metre of blade, positive inward."""
    tangential_force: Floats
    """For each metre of blade, positive forward."""
    blade_torque: Floats
    """Of the whole blade, over (operating point, azimuth), as are the next two."""
    strut_torque: Floats
    thrust: Floats
    """Downwind, of the blade and its struts."""


def solve_revolution(
    layout: RotorLayout,
    section: Section,
    tip_speed_ratios: Floats,
    reynolds_per_m: Floats,
    tube_count: int,
    tolerance: float = TOLERANCE,
    *,
    least: bool = True,
) -> Revolution:
    """Flow and forces round the rotor. `reynolds_per_m` is V/ν at each tip speed ratio."""
    front_deg = (np.arange(tube_count) + 0.5) * 180 / tube_count
    azimuth_deg = np.concatenate([front_deg, 360 - front_deg[::-1]])
    theta = np.radians(azimuth_deg)
    pieces = layout.elements
    chord_m, radius_m = pieces.chord_m[:, None], pieces.radius_m[:, None]
    upright = np.cos(np.radians(pieces.lean_deg))[:, None]
    speed_per_m = tip_speed_ratios[:, None, None] / layout.radius_m
    tubes = Tubes(
        loading=layout.blades * chord_m * speed_per_m / (8 * np.pi),
        blade_speed=speed_per_m * radius_m,
        head_wind=np.cos(theta[:tube_count]),
        cross_wind=np.sin(theta[:tube_count]) * upright,
        wind_reynolds=reynolds_per_m[:, None, None] * chord_m,
        pitch_deg=np.asarray(layout.pitch_deg, dtype=float),
        upright=upright,
        spin=speed_per_m * chord_m * upright,
    )
    induction = solve_tubes(section, tubes, tolerance, least=least)
    if section.spans_tubes:
        induction = smooth_induction(induction, pieces.chord_m / pieces.radius_m)
    front = blade_flow(tubes, induction.front, rear=False)
    rear = blade_flow(tubes, induction.rear, rear=True)
    at_front, at_rear = (
        np.array([flow.speed, flow.alpha_deg, flow.reynolds, *section.coefficients(flow)])
        for flow in (front, rear)
    )
    speed, alpha_deg, reynolds, cl, cd = np.concatenate([at_front, at_rear[..., ::-1]], axis=-1)
    inflow = np.radians(alpha_deg + layout.pitch_deg)
    sin, cos, force = np.sin(inflow), np.cos(inflow), speed**2 * chord_m
    normal, tangential = force * (cl * cos + cd * sin), force * (cl * sin - cd * cos)
    if section.spans_tubes:
        normal, tangential = smooth_load(
            np.array([normal, tangential]), pieces.chord_m / pieces.radius_m
        )
    downwind = normal * upright * np.sin(theta) - tangential * np.cos(theta)

    inside = np.maximum(1 - (induction.front + induction.rear) / 2, 0.0).mean(axis=2)
    inside_wind = inside @ pieces.length_m / max(pieces.length_m.sum(), 1e-12)
    strut_torque, strut_thrust = _strut_loads(
        layout.struts, tip_speed_ratios / layout.radius_m, inside_wind, theta
    )
    return Revolution(
        azimuth_deg=azimuth_deg,
        induction=induction,
        alpha_deg=alpha_deg,
        speed=speed,
        reynolds=reynolds,
        cl=cl,
        cd=cd,
        normal_force=normal,
        tangential_force=tangential,
        blade_torque=(pieces.radius_m * pieces.length_m) @ tangential,
        strut_torque=strut_torque,
        thrust=pieces.length_m @ downwind + strut_thrust,
    )


def torque_coefficient(layout: RotorLayout, torque: Floats) -> Floats:
    """C_q = Q/(½ρV²AR) of all blades, from one blade's torque round the revolution."""
    mean: Floats = torque.mean(axis=-1)
    return layout.blades * mean / (layout.swept_area_m2 * layout.radius_m)


def thrust_coefficient(layout: RotorLayout, thrust: Floats) -> Floats:
    """C_t = T/(½ρV²A) of all blades, from one blade's thrust round the revolution."""
    mean: Floats = thrust.mean(axis=-1)
    return layout.blades * mean / layout.swept_area_m2


def sum_over_blades(one_blade: Floats, blades: int) -> Floats:
    """A load of all the blades together, from one blade's at equal steps along the last axis."""
    total = np.zeros_like(one_blade)
    for steps in np.arange(blades) * one_blade.shape[-1] / blades:
        whole, share = int(steps), steps % 1
        before, after = (np.roll(one_blade, -shift, axis=-1) for shift in (whole, whole + 1))
        total += before + share * (after - before)
    return total


def _strut_loads(
    struts: StrutSet, speed_per_m: Floats, wind: Floats, theta: Floats
) -> tuple[Floats, Floats]:
    """Torque and thrust from the drag of one blade's struts, in the mean wind inside the rotor.

    Only the air speed across the strut counts: w = Ωr + V·cos θ, with drag ½ρ·w·|w|·c·C_d.
    """
    nodes, weights = gauss_points(6)
    radius_m = np.outer(struts.lengths_m, nodes).ravel()
    length_m = np.outer(struts.lengths_m, weights).ravel()
    across = speed_per_m[:, None, None] * radius_m[:, None] + wind[:, None, None] * np.cos(theta)
    drag = struts.chord_m * struts.drag_coefficient * across * np.abs(across)
    return -(radius_m * length_m) @ drag, length_m @ drag * np.cos(theta)
