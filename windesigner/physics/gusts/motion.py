"""The equations of motion of a rotor, its head and the head's vane.

Units and axes are those of `parts`. Every force is read from a table, in the wind that its part
feels while it moves, so the equations hold while the flow keeps up with the motion. Every part is
rigid. The derivation, from Lagrange's equations, is our own.

This is plain Python that `compiled` compiles, so it keeps to floats, tuples and tables.
"""

import math
from typing import NamedTuple

from windesigner.physics.gusts.friction import (
    AHEAD_S,
    friction_nm,
    frictions_nm,
    side_loads_n,
    size,
    sliding_nm,
)
from windesigner.physics.gusts.lookup import cell_at, read
from windesigner.physics.gusts.parts import Motion, Spinning, State, Swinging, Turning, Wind
from windesigner.physics.gusts.yaw_damping import flapping_damping_nms

_STILL_M_S = 1e-9


class Readings(NamedTuple):
    """The loads of one moment. Both moments are sizes, and bend the shaft at the hub."""

    thrust_n: float
    vane_force_n: float
    attack: float
    side_force_n: float
    air_moment_nm: float
    shaft_moment_nm: float


class _OnRotor(NamedTuple):
    """The air's loads at the hub. The side force points along −y at a positive yaw."""

    torque: float
    thrust: float
    side_force: float
    yawing: float  # about z
    tilting: float  # with the sign of the gyroscopic moment of a rising yaw


class _OnVane(NamedTuple):
    """The air's and the weight's moments with those of the motion itself, and the inertias."""

    tower: float
    hinge: float
    force: float
    attack: float
    push: tuple[float, float]  # the force in plan
    lean: tuple[float, float]  # of the whole head's weight
    inertia: float
    product: float


def rates(motion: Motion, state: State, wind: Wind, stalled: bool) -> tuple[State, Readings]:
    """How fast each member of the state changes in a wind, and the loads."""
    rotor, head, vane, half_density = (
        motion.rotor,
        motion.head,
        motion.vane,
        motion.density_kg_m3 / 2,
    )
    spin, yaw_rate = state.spin, state.yaw_rate
    load = read(rotor.load_nm, cell_at(rotor.load_nm, spin, 0.0), 0)
    if head.inertia_kg_m2 == 0:
        torque, thrust = _facing(rotor, spin, wind.speed)
        speeding = State(_spin_up(rotor, spin, torque - load), 0.0, 0.0, 0.0, 0.0)
        return speeding, Readings(thrust, 0.0, 0.0, 0.0, 0.0, 0.0)

    # The wind in the head's axes is (along, −across). A point (x, y) moves at ω·(−y, x).
    yaw = wind.direction + state.heading
    along, across = wind.speed * math.cos(yaw), wind.speed * math.sin(yaw)
    x, y = head.hub_m
    hub = _on_rotor(
        rotor, head, half_density, state, along + yaw_rate * y, across + yaw_rate * x, wind
    )
    plate = _on_vane(vane, half_density, state, wind, stalled)
    reaction = load if spin > 0 else hub.torque
    tower = plate.tower + hub.yawing - hub.thrust * y - hub.side_force * x
    tower += reaction * head.torque_share
    x, y = head.arm_at_m
    if x or y:
        onto, past = along + yaw_rate * y, across + yaw_rate * x
        felt = size(onto, past)
        arm = cell_at(head.arm_m3, felt, math.atan2(past, onto))
        tower -= half_density * felt * felt * read(head.arm_m3, arm, 0)

    tilting = hub.tilting + rotor.momentum_kg_m2 * spin * yaw_rate
    push = hub.thrust + plate.push[0], plate.push[1] - hub.side_force
    lean = plate.lean[0] - head.sense * tilting, plate.lean[1] - head.sense * reaction
    on_pipe = head.weight_n + side_loads_n(push, lean, head.pipe_above_m, head.pipe_length_m)
    on_hinge = vane.weight_n + size(vane.prying_n, plate.force)
    sliding = sliding_nm(head.pivot, on_pipe), sliding_nm(vane.hinge, on_hinge)
    turn, swing = _accelerations(
        vane, state, tower, plate.hinge, head.inertia_kg_m2 + plate.inertia, plate.product, sliding
    )
    changes = State(
        _spin_up(rotor, spin, hub.torque - load),
        yaw_rate,
        turn - motion.calming * yaw_rate,
        state.swing_rate,
        swing - motion.calming * state.swing_rate,
    )
    air = size(hub.tilting, hub.yawing)
    shaft = size(tilting, hub.yawing) + rotor.pulsing_kg_m2 * abs(spin * yaw_rate)
    return changes, Readings(hub.thrust, plate.force, plate.attack, hub.side_force, air, shaft)


def _facing(rotor: Spinning, spin: float, normal: float) -> tuple[float, float]:
    """Torque and thrust in the wind along the shaft alone, if that comes from the front."""
    turning = max(spin, 0.0) * rotor.radius_m / rotor.usual_ratio
    scale = turning + max(normal, 0.0) + _STILL_M_S
    cell = cell_at(rotor.facing, scale, turning / scale)
    return read(rotor.facing, cell, 0) * scale * scale, read(rotor.facing, cell, 1) * scale * scale


def _on_rotor(
    rotor: Spinning,
    head: Turning,
    half_density: float,
    state: State,
    onto: float,
    past: float,
    wind: Wind,
) -> _OnRotor:
    """In a wind that blows `onto` the moving hub and `past` it."""
    spin, felt, yaw = max(state.spin, 0.0), size(onto, past), math.atan2(past, onto)
    torque, thrust = _facing(rotor, spin, onto)
    turning = spin * rotor.radius_m / rotor.usual_ratio
    scale = turning + felt + _STILL_M_S
    table, square = rotor.yawed, scale * scale
    cell = cell_at(table, turning / scale, abs(yaw))
    torque += read(table, cell, 0) * square
    thrust += read(table, cell, 1) * square
    side_force = read(table, cell, 2) * math.copysign(square, yaw)
    tilting = read(table, cell, 3) * math.copysign(square, yaw)
    rigid = read(table, cell, 4) * scale
    coupling, own = read(table, cell, 5) * scale, read(table, cell, 6) * scale
    damping = rigid + flapping_damping_nms(rotor.flapping, coupling, own, spin)
    if head.constant_m2:
        share = min(spin / head.constant_from, 1.0) if head.constant_from else 1.0
        thrust += share * (half_density * head.constant_m2 * onto * abs(onto) - thrust)

    # The self-orienting moment is the blades' answer to the skewed wake. That goes as the thrust,
    # and stalled blades do not answer.
    loading, kragten = max(thrust, 0.0) * read(table, cell, 7), cell_at(head.passive, yaw, 0.0)
    if head.steady_m2:
        loading = half_density * head.steady_m2 * max(onto, 0.0) ** 2
        side_force = half_density * felt * felt * read(head.passive, kragten, 0)
    orienting = loading * read(head.passive, kragten, 1)
    yawing = -orienting - damping * state.yaw_rate
    # A wind that rises across the disc loads the blades as a turn of the disc would.
    yawing -= rigid * wind.rise_across
    tilting -= rigid * wind.rise_up * head.sense
    return _OnRotor(torque, thrust, side_force, yawing, tilting)


def _on_vane(
    vane: Swinging, half_density: float, state: State, wind: Wind, stalled: bool
) -> _OnVane:
    yaw_rate, swing_rate, shape = state.yaw_rate, state.swing_rate, vane.shape
    at = cell_at(shape, state.angle, 0.0)
    # In the wake the same motion counts for more, beside the slower wind.
    yaw, rate = wind.vane_direction + state.heading, yaw_rate / vane.wake_ratio
    onto = wind.vane_speed * math.cos(yaw) + rate * read(shape, at, 1)
    past = wind.vane_speed * math.sin(yaw) + rate * read(shape, at, 0)
    felt = size(onto, past)
    pressure, flow = half_density * felt * felt, int(stalled)
    cell = cell_at(vane.forces, math.atan2(past, onto), state.angle)
    attack = read(vane.forces, cell, 0)
    tower = -pressure * read(vane.forces, cell, 1 + 2 * flow)
    hinge = pressure * read(vane.forces, cell, 2 + 2 * flow) - read(shape, at, 9)
    force = pressure * read(vane.normal_m2, cell_at(vane.normal_m2, attack, 0.0), flow)
    inertia_slope, product_slope = read(shape, at, 6), read(shape, at, 8)
    if swing_rate:
        # The swing moves the plate along its normal, which changes the normal force alone.
        onto = felt * math.sin(attack) - swing_rate * vane.reach_m / vane.wake_ratio
        past = felt * math.cos(attack)
        attack = math.atan2(onto, past)
        normal_m2 = read(vane.normal_m2, cell_at(vane.normal_m2, attack, 0.0), flow)
        added = half_density * (onto * onto + past * past) * normal_m2 - force
        force += added
        tower += added * read(shape, at, 4)
        tower -= (inertia_slope * yaw_rate + product_slope * swing_rate) * swing_rate
        hinge += added * vane.lever_m
    hinge += inertia_slope * yaw_rate * yaw_rate / 2
    push = force * read(shape, at, 2), force * read(shape, at, 3)
    lean = read(shape, at, 10), read(shape, at, 11)
    return _OnVane(tower, hinge, force, attack, push, lean, read(shape, at, 5), read(shape, at, 7))


def _accelerations(
    vane: Swinging,
    state: State,
    tower: float,
    hinge: float,
    inertia: float,
    product: float,
    sliding: tuple[float, float],
) -> tuple[float, float]:
    """Of head and vane, under their moments and their frictions. A stop may hold the vane."""
    determinant = inertia * vane.inertia_kg_m2 - product * product
    mobility = vane.inertia_kg_m2 / determinant, inertia / determinant
    coupling = -product / determinant
    turn, swing = mobility[0] * tower + coupling * hinge, coupling * tower + mobility[1] * hinge
    free = state.yaw_rate + AHEAD_S * turn, state.swing_rate + AHEAD_S * swing
    in_pivot, in_hinge = frictions_nm(sliding, free, mobility, coupling)
    turn -= mobility[0] * in_pivot + coupling * in_hinge
    swing -= coupling * in_pivot + mobility[1] * in_hinge
    if state.swing_rate or (state.angle > vane.low if swing < 0 else state.angle < vane.high):
        return turn, swing
    in_pivot = friction_nm(sliding[0], state.yaw_rate + AHEAD_S * tower / inertia, 1 / inertia)
    return (tower - in_pivot) / inertia, 0.0


def _spin_up(rotor: Spinning, spin: float, surplus_nm: float) -> float:
    """A load holds a stopped rotor, and does not turn it backwards."""
    return surplus_nm / rotor.inertia_kg_m2 if spin > 0 or surplus_nm > 0 else 0.0


def struck(vane: Swinging, head_kg_m2: float, state: State) -> tuple[State, float]:
    """The state once a stop has caught the vane, and the energy in J that the stop takes.

    Nothing rebounds, and the angular momentum about the tower is kept.
    """
    at = cell_at(vane.shape, state.angle, 0.0)
    inertia, product = head_kg_m2 + read(vane.shape, at, 5), read(vane.shape, at, 7)
    energy = (vane.inertia_kg_m2 - product * product / inertia) * state.swing_rate**2 / 2
    yaw_rate = state.yaw_rate + product * state.swing_rate / inertia
    return State(state.spin, state.heading, yaw_rate, state.angle, 0.0), energy
