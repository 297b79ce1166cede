"""What a yawed rotor feels beyond the wind along its shaft, as the equations of motion read it.

Torque and thrust are added to the rotor's own curves, as the difference between blade elements in
the whole wind and in V·cos δ alone. So a rotor that faces the wind keeps its curves exactly, also
measured ones.
"""

import numpy as np

from windesigner.analysis.gusts.rotor_tables import coarse_blade
from windesigner.machine.cache import cached
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.strength import beam_of
from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.lookup import cell_at, grid, read
from windesigner.physics.gusts.parts import Spinning
from windesigner.physics.gusts.yaw_damping import RIGID, FlapMode, slope_integrals
from windesigner.physics.rotor.yawed_rotor import YawedLoads, yawed_loads

# Closest where a furled rotor works in a storm: slow for the wind, and nearly edgewise to it.
_SHARES = np.append(np.arange(0, 0.41, 0.04), [0.46, 0.52, 0.6, 0.7, 0.8, 0.9, 1])
_YAWS_DEG = np.array([0, 10, 20, 30, 40, 48, *range(55, 101, 5), 110, 120, 135, 150, 165, 180.0])
_SCALE_M_S = 25.0  # for the Reynolds numbers: a rotor at work in a strong wind
_BEHIND_DEG = 90.0, 120.0


def in_yaw(
    rotor: Spinning,
    machine: Machine,
    carving_deg: float = 0.0,
    *,
    as_steady: bool = False,
) -> Spinning:
    """The rotor on a head. At its best tip speed ratio it has its whole self-orienting moment.

    `as_steady` adds no torque or thrust as long as the wind is from the front.
    """
    blades, viscosity_m2_s = machine.horizontal, machine.air.kinematic_viscosity_m2_s
    loads = _added(blades, carving_deg, viscosity_m2_s, rotor.usual_ratio)
    shape, half_density = (-1, _SHARES.size, _YAWS_DEG.size), machine.air.density_kg_m3 / 2
    forces = np.reshape(loads[:4], shape) * half_density / _SCALE_M_S**2
    answer = loads.answer.reshape(shape[1:])
    at_best = np.interp(_best_share(rotor), _SHARES, answer[:, 0])
    unstalled = np.minimum(answer / at_best, 1) if at_best > 0 else np.ones(1)
    if as_steady:
        forces[:2] *= np.interp(_YAWS_DEG, _BEHIND_DEG, (0, 1))
    mode = flap_mode(machine)
    slopes = slope_integrals(coarse_blade(blades).r_m, loads.slopes, mode).reshape(shape)
    table = grid(
        _SHARES, np.radians(_YAWS_DEG), *forces, *(slopes * half_density / _SCALE_M_S), unstalled
    )
    return rotor._replace(yawed=table, flapping=mode.flapping(blades.blades) if mode else RIGID)


def _best_share(rotor: Spinning) -> float:
    """Where its power coefficient is highest, carving error and all."""
    shares = np.linspace(0, 0.75, 76)
    torque = [read(rotor.facing, cell_at(rotor.facing, _SCALE_M_S, each), 0) for each in shares]
    return float(shares[np.argmax(torque * shares / (1 - shares) ** 3)])


@cached
def _added(
    rotor: HorizontalAxisRotor, carving_deg: float, viscosity_m2_s: float, usual_ratio: float
) -> YawedLoads:
    parts = coarse_blade(rotor, carving_deg)
    share, yaw = (
        each.ravel() for each in np.meshgrid(_SHARES, np.radians(_YAWS_DEG), indexing="ij")
    )
    spin, wind = _SCALE_M_S * share * usual_ratio / rotor.radius_m, _SCALE_M_S * (1 - share)
    normal: Floats = wind * np.cos(yaw)
    whole = yawed_loads(parts, viscosity_m2_s, spin, normal, wind * np.sin(yaw))
    facing = yawed_loads(parts, viscosity_m2_s, spin, np.maximum(normal, 0), 0 * wind, np.zeros(1))
    return whole._replace(torque=whole.torque - facing.torque, thrust=whole.thrust - facing.thrust)


def flap_mode(machine: Machine) -> FlapMode | None:
    """That of the blade as it is drawn, with its root."""
    if machine.hub is None:
        return None
    blade = beam_of(machine.hub.root).rotating
    frequency, shape = blade.first_mode
    return FlapMode(blade.r_m, blade.mass_kg_m, blade.pull_kg_m, shape, frequency)
