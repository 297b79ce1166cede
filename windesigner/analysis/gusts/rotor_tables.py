"""The rotor's curves and its generator's torque, as the equations of motion read them."""

import math
from dataclasses import replace

import numpy as np

from windesigner.analysis.curves import CurvesByWind, RotorCurves, StartingTorque
from windesigner.analysis.rotor.blade_flow import cut_blade
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.machine.cache import cached
from windesigner.machine.dynamics import Inertias
from windesigner.machine.generator.base import GeneratorModel
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.physics.gusts.lookup import Table, grid, line
from windesigner.physics.gusts.parts import Spinning
from windesigner.physics.rotor.bem import COARSE, BladeElements, BladeSolver, element_edges

_SCALES_M_S = np.geomspace(0.5, 400, 36)
# A rotor that coasts through a lull, or edgewise to the wind, runs far past the end of its curves.
_PAST_THE_END = np.array([1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10, 30])
_TIP_SPEEDS_M_S = np.geomspace(0.05, 1000, 500)
_CARVING_WINDS_M_S = np.array([4.0, 10.0, 30.0])  # for their Reynolds numbers
_ELEMENTS = 10


def spinning(
    machine: Machine,
    curves: RotorCurves,
    generator: GeneratorModel | None,
    inertias: Inertias,
    carving_deg: float = 0.0,
    run_up: StartingTorque | None = None,
) -> Spinning:
    """The rotor, facing the wind, on its generator. A `run_up` replaces the first torques."""
    end = float(curves.tip_speed_ratio[-1])
    ratio = np.union1d(0.0, np.append(curves.tip_speed_ratio, end * _PAST_THE_END))
    usual = end / 2
    share = ratio / (usual + ratio)
    # Past the curves' end it is the blades' own speed that sets their Reynolds numbers.
    wind = np.outer(_SCALES_M_S, (1 - share) * np.maximum(ratio / end, 1))
    more_cq, more_ct = _past_the_end(machine, curves, ratio)
    cq, ct = curves.cq_at(ratio, wind) + more_cq, curves.ct_at(ratio, wind) + more_ct
    if carving_deg and machine.rotor.spec.uses_head:
        gains = replace(
            curves, tip_speed_ratio=ratio, by_wind=_miscarved(machine, carving_deg, ratio)
        )
        cq, ct = cq + gains.cq_at(ratio, wind), ct + gains.ct_at(ratio, wind)
    if run_up:
        slow = ratio <= run_up.tip_speed_ratio[-1]
        cq[:, slow] = np.interp(ratio[slow], run_up.tip_speed_ratio, run_up.cq)
    force = machine.air.density_kg_m3 / 2 * curves.swept_area_m2 * (1 - share) ** 2
    spin = _spins(generator, curves.radius_m) if generator else np.zeros(1)
    return Spinning(
        facing=grid(_SCALES_M_S, share, force * cq * curves.radius_m, force * ct),
        usual_ratio=usual,
        radius_m=curves.radius_m,
        inertia_kg_m2=inertias.rotor_kg_m2,
        load_nm=line(spin, generator.torque_nm(spin / RAD_S_PER_RPM) if generator else spin),
        momentum_kg_m2=inertias.gyroscopic_kg_m2 - inertias.pulsing_kg_m2,
        pulsing_kg_m2=inertias.pulsing_kg_m2,
    )


def friction_only(generator: GeneratorModel | None) -> Table:
    """What is left of a generator's torque once its cable has broken."""
    return line(np.zeros(1), np.array([generator.sticking_torque_nm if generator else 0.0]))


@cached
def output_table(generator: GeneratorModel, radius_m: float) -> tuple[Floats, Floats]:
    """Rising spins, and the electrical power at each."""
    spin = np.append(0.0, _spins(generator, radius_m))
    return spin, generator.flow(spin / RAD_S_PER_RPM).electrical_w


def coarse_blade(rotor: HorizontalAxisRotor, carving_deg: float = 0.0) -> BladeElements:
    """Enough elements to find what a change adds, with every blade angle `carving_deg` larger."""
    parts = cut_blade(rotor, element_edges(rotor.root_m, rotor.radius_m, _ELEMENTS))
    return replace(parts, blade_angle_deg=parts.blade_angle_deg + carving_deg)


def _spins(generator: GeneratorModel, radius_m: float) -> Floats:
    corner = [generator.cut_in_rpm * RAD_S_PER_RPM] if math.isfinite(generator.cut_in_rpm) else []
    return np.union1d(_TIP_SPEEDS_M_S / radius_m, corner)


def _miscarved(machine: Machine, carving_deg: float, ratio: Floats) -> CurvesByWind:
    """What the error adds to Cq and Ct. So it also counts with measured or estimated curves."""
    rotor, winds = machine.horizontal, _CARVING_WINDS_M_S
    reynolds_per_m = np.repeat(winds / machine.air.kinematic_viscosity_m2_s, _ELEMENTS)
    found = []
    for error_deg in (carving_deg, 0.0):
        parts = coarse_blade(rotor, error_deg).repeated(winds.size)
        solver = BladeSolver(parts, reynolds_per_m, rotor.spec.wake_model, fineness=COARSE)
        flow = solver.flow(ratio)
        found.append(np.reshape([flow.element_cq, flow.element_ct], (2, winds.size, _ELEMENTS, -1)))
    return CurvesByWind(winds, *(found[0] - found[1]).sum(axis=2))


def _past_the_end(machine: Machine, curves: RotorCurves, ratio: Floats) -> tuple[Floats, Floats]:
    """What Cq and Ct gain beyond the end of the curves."""
    last = int(ratio.searchsorted(curves.tip_speed_ratio[-1]))
    past = ratio > ratio[last]
    more_cq, more_ct = rotor_analysis(machine).gains_past(curves, ratio, last)
    return past * more_cq, past * more_ct
