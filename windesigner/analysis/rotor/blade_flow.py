"""Sets a blade up for blade element momentum theory."""

import numpy as np

from windesigner.machine.cache import cached
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeElements, BladeFlow, BladeSolver, element_edges


def cut_blade(rotor: HorizontalAxisRotor, edges_m: Floats) -> BladeElements:
    """The pieces of the blade between these radii."""
    r_m = (edges_m[1:] + edges_m[:-1]) / 2
    sections = rotor.at(r_m)
    return BladeElements(
        blades=rotor.blades,
        radius_m=rotor.radius_m,
        root_m=sections.root_m,
        r_m=r_m,
        width_m=edges_m[1:] - edges_m[:-1],
        chord_m=sections.chord_m,
        blade_angle_deg=sections.blade_angle_deg,
        airfoil=rotor.airfoil_places(r_m),
        polars=rotor.polars,
    )


@cached
def solve_blade(
    rotor: HorizontalAxisRotor, elements: int, wind_reynolds_per_m: float
) -> BladeSolver:
    """A solver for a rotor that need not be in a machine."""
    parts = cut_blade(rotor, element_edges(rotor.root_m, rotor.radius_m, elements))
    return BladeSolver(parts, wind_reynolds_per_m, rotor.spec.wake_model, rotor.spec.tip_correction)


def blade_solver(machine: Machine) -> BladeSolver:
    """The solver for the machine's rotor, in the wind that its curves are made for."""
    return solve_blade(machine.horizontal, machine.analysis.elements, machine.reynolds_per_m)


def flow_at(machine: Machine, tip_speed_ratio: float) -> BladeFlow:
    """The flow along the blade at one tip speed ratio, which is its only column."""
    return blade_solver(machine).flow(np.array([tip_speed_ratio]))


def blade_loads(machine: Machine, flow: BladeFlow) -> tuple[Floats, Floats]:
    """The downwind and the driving force on one blade, in N/m, in the wind of the curves."""
    speed_m_s = machine.analysis.wind_speed_m_s * flow.speed_ratio
    force = machine.air.density_kg_m3 / 2 * speed_m_s**2 * flow.elements.chord_m[:, None]
    return force * flow.normal, force * flow.tangential
