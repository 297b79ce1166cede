"""The forces of the head's steady balance, as the equations of motion read them."""

import math

import numpy as np

from windesigner.machine.cache import cached
from windesigner.machine.dynamics import HeadInertia
from windesigner.machine.head.kinds import AnyHead
from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.lookup import Table, grid, line
from windesigner.physics.gusts.parts import NOTHING, Swinging, Turning
from windesigner.physics.head.rotor_moment import SELF_ORIENTING_THRUST
from windesigner.physics.head.square_plate import REATTACH_DEG, STALL_DEG
from windesigner.physics.head.vane import UP, Vane, level

# Close where a head works, and wide where it is only ever thrown by a sudden turn of the wind.
_YAWS_DEG: Floats = np.concatenate(
    [np.arange(-180, -60, 5.0), np.arange(-60, 100), np.arange(100, 181, 5)]
)
_ATTACKS_DEG = np.linspace(-90, 90, 361)
_WINDS_M_S = np.geomspace(1, 200, 100)
_ANGLE_STEP_DEG, _BACK_STEP_DEG = 1.0, 4.0
_ANY_WIND = np.ones(())


def passive_loads(head: AnyHead, share: float = 1.0) -> Table:
    """Kragten's side force, and a `share` of his self-orienting moment, against the yaw."""
    rotor, yaw = head.balance(share=share).rotor, _YAWS_DEG
    side_force = rotor.force_coefficients(np.zeros_like(yaw), yaw)[1]
    # Beyond 40° the moment goes as cos²δ, as his thrust does, so their ratio holds up to 90°.
    front = yaw.clip(-60, 60)
    orienting = rotor.moment_coefficients(np.zeros_like(yaw), front).self_orienting
    lever_m = rotor.radius_m * orienting / (SELF_ORIENTING_THRUST * np.cos(np.radians(front)) ** 2)
    # It has no side when the wind is dead behind.
    lever_m *= np.sin(np.radians(np.abs(yaw).clip(90)))
    return line(np.radians(yaw), side_force * rotor.area_m2, lever_m)


def turning(head: AnyHead, inertia: HeadInertia) -> Turning:
    """The head, with the rotor's own thrust in its balance."""
    rotor, pivot = head.balance().rotor, inertia.pivot
    arm_m3, arm_at_m = _arm(head)
    return Turning(
        inertia_kg_m2=inertia.head_kg_m2,
        hub_m=(-rotor.offset_m, -rotor.eccentricity_m),
        sense=head.hand if head.clockwise else -head.hand,
        torque_share=rotor.torque_share,
        passive=passive_loads(head),
        arm_m3=arm_m3,
        arm_at_m=arm_at_m,
        pivot=pivot.bearing,
        weight_n=pivot.weight_n,
        pipe_above_m=pivot.above_m,
        pipe_length_m=pivot.length_m,
    )


def _angles_deg(vane: Vane) -> Floats:
    """From stop to stop, and a step beyond each, where a step in time may look."""
    back = np.arange(-_ANGLE_STEP_DEG, vane.low_stop_deg - _BACK_STEP_DEG, -_BACK_STEP_DEG)[::-1]
    return np.append(back, np.arange(0, vane.stop_deg + 2 * _ANGLE_STEP_DEG, _ANGLE_STEP_DEG))


def swinging(head: AnyHead, inertia: HeadInertia) -> Swinging:
    """The vane or tail on its hinge."""
    vane, mass, plate = head.vane, inertia.vane, head.plate
    angle = np.radians(angle_deg := _angles_deg(vane))
    turn, rest_normal = mass.rotations(angle), level(vane.rest_bearing_deg - 90)
    outward = plate.centre_m - mass.hinge_m
    centre, normal = mass.hinge_m + turn @ outward, turn @ rest_normal
    about_tower, product = mass.about_the_tower(angle)
    # A point of the plate moves along the normal at `across`·(its place from the hinge).
    across = np.cross(rest_normal, mass.axis)
    spread = plate.second_kg_m2 / plate.mass_kg - np.outer(plate.centre_m, plate.centre_m)
    lever_m = float(across @ outward)
    lean_nm = (
        inertia.pivot.lean_nm + (turn @ inertia.vane_weight_nm - inertia.vane_weight_nm)[:, :2]
    )
    forces, normal_m2 = _forces(vane)
    return Swinging(
        forces=forces,
        normal_m2=normal_m2,
        stall=math.radians(STALL_DEG),
        reattach=math.radians(REATTACH_DEG),
        wake_ratio=vane.wake_ratio,
        low=math.radians(vane.low_stop_deg),
        high=math.radians(vane.stop_deg),
        shape=line(
            angle,
            *centre.T[:2],
            *normal.T[:2],
            np.cross(centre, normal) @ UP,
            about_tower,
            np.gradient(about_tower, angle),
            product,
            np.gradient(product, angle),
            vane.weight_moment_nm(angle_deg),
            *lean_nm.T,
        ),
        lever_m=lever_m,
        reach_m=lever_m + float(across @ spread @ across) / lever_m,
        inertia_kg_m2=mass.inertia_kg_m2,
        hinge=inertia.hinge.bearing,
        weight_n=inertia.hinge.weight_n,
        prying_n=inertia.hinge.prying_n,
    )


@cached
def _forces(vane: Vane) -> tuple[Table, Table]:
    """Its moments and its normal force, with the flow attached and stalled."""
    yaw, angle, rest = _YAWS_DEG[:, None], _angles_deg(vane), np.zeros(1)
    moments, normal = [np.radians(vane.attack_deg(yaw, angle))], []
    for stalled in np.array(False), np.array(True):
        moments.append(vane.loads(_ANY_WIND, yaw, angle, stalled).vane_moment_m3)
        moments.append(vane.lifting_moment_m3(yaw, angle, stalled))
        # At rest the plate stands upright, and the yaw adds to its angle of attack.
        loads = vane.loads(_ANY_WIND, _ATTACKS_DEG - vane.rest_bearing_deg, rest, stalled)
        normal.append(loads.normal_m2)
    return grid(np.radians(_YAWS_DEG), np.radians(angle), *moments), line(
        np.radians(_ATTACKS_DEG), *normal
    )


def _arm(head: AnyHead) -> tuple[Table, tuple[float, float]]:
    """The wind's moment on the pipes, if it counts, and the point whose speed stands for theirs."""
    loads = head.vane.loads(_WINDS_M_S[:, None], _YAWS_DEG, np.zeros(1), np.array(False))
    if not loads.arm_moment_m3.any():
        return NOTHING, (0.0, 0.0)
    # Each piece counts by its drag's moment: its diameter times its distance.
    first, second = 0.0, 0.0
    for tube in head.tubes:
        start = float(np.linalg.norm(tube.start_m))
        end = start + tube.length_m
        first += tube.diameter_m * (end**2 - start**2) / 2
        second += tube.diameter_m * (end**3 - start**3) / 3
    x, y, _ = (second / first * head.tubes[0].direction).tolist()
    return grid(_WINDS_M_S, np.radians(_YAWS_DEG), loads.arm_moment_m3), (x, y)
