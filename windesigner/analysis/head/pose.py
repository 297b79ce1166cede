"""The head in one wind: where it stands, and the forces and moments on it."""

import math
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.head.furling import Furling
from windesigner.analysis.head.solution import HeadSolution, thrust_name
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.square_plate import REATTACH_DEG, STALL_DEG
from windesigner.text.message import Text


@dataclass(frozen=True)
class HeadPose:
    """Angles in degrees, forces in N and moments in Nm."""

    wind_m_s: float
    yaw_deg: float
    vane_angle_deg: float
    attack_deg: float
    stalled: bool
    on_stop: bool
    thrust_n: float
    side_force_n: float
    vane_normal_n: float
    vane_horizontal_n: float
    arm_force_n: float
    rotor_moment_nm: float
    vane_moment_nm: float
    arm_moment_nm: float
    lifting_moment_nm: float
    weight_moment_nm: float
    thrust_model: Text = ""  # named if it is not the rotor's own


def pose_at(furling: Furling, wind_m_s: float) -> HeadPose | None:
    """The head on the curve that power and yield follow; None where it has no balance."""
    pose = _on_the_curve(furling, wind_m_s)
    if pose is None or furling.own_thrust:
        return pose
    return replace(pose, thrust_model=thrust_name(furling.head.spec, own=False))


def _on_the_curve(furling: Furling, wind_m_s: float) -> HeadPose | None:
    solution, wind = furling.calculated, np.array([wind_m_s])
    yaw = furling.yaw_at(wind)
    if math.isnan(yaw[0]):
        return None
    if furling.follows_estimate:
        angle, stalled = furling.balance.held_at(wind, yaw)
        return pose_of(furling.balance, wind, yaw, angle, stalled)
    rising = solution.rising
    stalled = rising.stalled[np.abs(rising.wind_m_s - wind_m_s).argmin(), None]
    if equations := solution.equations_at(wind_m_s):
        return pose_of(equations, wind, yaw, equations.vane_angle_deg(wind, yaw, stalled), stalled)
    angle = np.interp(wind, rising.wind_m_s, rising.vane_angle_deg)
    return pose_of(solution.balance, wind, yaw, angle, stalled)


def solved_poses(solution: HeadSolution, chosen: Flags) -> list[HeadPose | None]:
    """The exact balances at some of the asked winds; None on KD 213's bridge or with none."""
    asked = solution.asked[chosen]
    poses: list[HeadPose | None] = []
    for index, wind_m_s in enumerate(asked.wind_m_s):
        at, equations = asked[index : index + 1], solution.equations_at(wind_m_s)
        if equations is None or math.isnan(at.yaw_deg[0]):
            poses.append(None)
        else:
            poses.append(pose_of(equations, at.wind_m_s, at.yaw_deg, at.vane_angle_deg, at.stalled))
    return poses


def moments_against_yaw(
    balance: HeadBalance, wind_m_s: float, yaw_deg: Floats
) -> tuple[Floats, Floats, Floats]:
    """The rotor's moment, and the vane's with attached and with stalled flow, in Nm.

    The vane hangs in balance about its hinge at each yaw. A branch is NaN where it cannot exist.
    """
    yaw, stalled = np.tile(yaw_deg, 2), np.repeat([False, True], len(yaw_deg))
    wind, pressure = np.full_like(yaw, wind_m_s), balance.pressure_pa(np.array(wind_m_s))
    angle = balance.vane_angle_deg(wind, yaw, stalled)
    attack = np.abs(balance.vane.attack_deg(yaw, angle))
    moment = pressure * balance.vane.loads(wind, yaw, angle, stalled).moment_m3
    exists = np.where(stalled, attack > REATTACH_DEG, attack <= STALL_DEG)
    attached, after_stall = np.where(exists, moment, np.nan).reshape(2, -1)
    return pressure * balance.rotor.moment_m3(wind[: len(yaw_deg)], yaw_deg), attached, after_stall


def pose_of(
    balance: HeadBalance, wind: Floats, yaw: Floats, angle: Floats, stalled: Flags
) -> HeadPose:
    """The head held at one place, whether or not it balances. Each array holds one value."""
    rotor, vane, pressure = balance.rotor, balance.vane, float(balance.pressure_pa(wind)[0])
    thrust, side_force = rotor.force_coefficients(wind, yaw)
    loads = vane.loads(wind, yaw, angle, stalled)

    def real(over_pressure: Floats) -> float:
        return pressure * float(over_pressure[0])

    return HeadPose(
        wind_m_s=float(wind[0]),
        yaw_deg=float(yaw[0]),
        vane_angle_deg=float(angle[0]),
        attack_deg=float(vane.attack_deg(yaw, angle)[0]),
        stalled=bool(stalled[0]),
        on_stop=bool(angle[0] >= vane.stop_deg),
        thrust_n=real(thrust * rotor.area_m2),
        side_force_n=real(side_force * rotor.area_m2),
        vane_normal_n=real(loads.normal_m2),
        vane_horizontal_n=real(loads.horizontal_m2),
        arm_force_n=real(loads.arm_m2),
        rotor_moment_nm=real(rotor.moment_m3(wind, yaw)),
        vane_moment_nm=real(loads.vane_moment_m3),
        arm_moment_nm=real(loads.arm_moment_m3),
        lifting_moment_nm=real(loads.lifting_m3),
        weight_moment_nm=float(vane.weight_moment_nm(angle)[0]),
    )
