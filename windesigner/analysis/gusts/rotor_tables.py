"""The rotor's curves and its generator's torque, as the equations of motion read them."""

import math

import numpy as np

from windesigner.analysis.curves import RotorCurves, StartingTorque
from windesigner.analysis.rotor.blade_flow import blade_solver
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.machine.generator.base import GeneratorModel
from windesigner.machine.machine import Machine
from windesigner.machine.strength import beam_of
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.physics.gusts.lookup import Grid, Line
from windesigner.physics.gusts.motion import Spinning
from windesigner.physics.gusts.yaw_damping import (
    SLOPE_STEP,
    FlapMode,
    force_slopes_m2,
    yaw_damping_nms,
)

_SCALES_M_S = np.geomspace(0.5, 400, 36)
# A rotor that coasts through a lull, or edgewise to the wind, runs far past the end of its curves.
_PAST_THE_END = np.array([1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10, 30])
_TIP_SPEEDS_M_S = np.geomspace(0.05, 1000, 500)


def spinning(
    machine: Machine,
    curves: RotorCurves,
    generator: GeneratorModel | None,
    inertia_kg_m2: float,
    turns: bool,
    run_up: StartingTorque | None = None,
) -> Spinning:
    """The rotor and generator, on a head if it `turns`. A `run_up` replaces the first torques."""
    end = float(curves.tip_speed_ratio[-1])
    ratio = np.union1d(0.0, np.append(curves.tip_speed_ratio, end * _PAST_THE_END))
    usual = end / 2
    share = ratio / (usual + ratio)
    # Past the curves' end it is the blades' own speed that sets their Reynolds numbers.
    wind = np.outer(_SCALES_M_S, (1 - share) * np.maximum(ratio / end, 1))
    more_cq, more_ct = _past_the_end(machine, curves, ratio)
    cq, ct = curves.cq_at(ratio, wind) + more_cq, curves.ct_at(ratio, wind) + more_ct
    if run_up:
        slow = ratio <= run_up.tip_speed_ratio[-1]
        cq[:, slow] = np.interp(ratio[slow], run_up.tip_speed_ratio, run_up.cq)
    force = machine.air.density_kg_m3 / 2 * curves.swept_area_m2 * (1 - share) ** 2
    damping = np.zeros_like(cq)
    if turns:
        damping = (
            yaw_damping(machine, ratio, np.outer(_SCALES_M_S, 1 - share)) / _SCALES_M_S[:, None]
        )
    forces = Grid(_SCALES_M_S, share, force * cq * curves.radius_m, force * ct, damping)
    return Spinning(
        forces, usual, curves.radius_m, inertia_kg_m2, _generator_nm(generator, curves.radius_m)
    )


def friction_only(generator: GeneratorModel | None) -> Line:
    """What is left of a generator's torque once its cable has broken."""
    return Line(np.zeros(1), np.array([generator.sticking_torque_nm if generator else 0.0]))


def _generator_nm(generator: GeneratorModel | None, radius_m: float) -> Line:
    if generator is None:
        return friction_only(None)
    corner = [generator.cut_in_rpm * RAD_S_PER_RPM] if math.isfinite(generator.cut_in_rpm) else []
    spin = np.union1d(_TIP_SPEEDS_M_S / radius_m, corner)
    return Line(spin, generator.torque_nm(spin / RAD_S_PER_RPM))


def yaw_damping(machine: Machine, ratio: Floats, wind_m_s: Floats) -> Floats:
    """In Nm per rad/s, at tip speed ratios and normal winds that broadcast."""
    solver = blade_solver(machine)
    flows = (solver.flow(ratio / (1 + step)) for step in (-SLOPE_STEP, SLOPE_STEP))
    half_flux = machine.air.density_kg_m3 / 2 * wind_m_s
    spin = ratio * wind_m_s / machine.rotor.radius_m
    slopes_m2 = force_slopes_m2(*flows)
    return yaw_damping_nms(solver.elements, slopes_m2, half_flux, spin, flap_mode(machine))


def _past_the_end(machine: Machine, curves: RotorCurves, ratio: Floats) -> tuple[Floats, Floats]:
    """What Cq and Ct gain beyond the end of the curves."""
    last = int(ratio.searchsorted(curves.tip_speed_ratio[-1]))
    past = ratio > ratio[last]
    more_cq, more_ct = rotor_analysis(machine).gains_past(curves, ratio, last)
    return past * more_cq, past * more_ct


def flap_mode(machine: Machine) -> FlapMode:
    """That of the blade as it is drawn, with its root."""
    assert machine.hub is not None
    blade = beam_of(machine.hub.root).rotating
    frequency, shape = blade.first_mode
    return FlapMode(blade.r_m, blade.mass_kg_m, blade.pull_kg_m, shape, frequency)
