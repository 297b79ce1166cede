"""One steady state of the machine in every wind, with the forces that belong to it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.head.solution import HeadSolution, thrust_name
from windesigner.analysis.head.thrust import ThrustCurve
from windesigner.machine.machine import Machine
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.generator.shaft_power import normal_wind, rotor_rpm
from windesigner.physics.head.rotor_loads import blade_root_moment_nm, stopped_root_moment_nm
from windesigner.physics.head.vane import VaneLoads
from windesigner.text.message import Message, Text, msg, msg_in
from windesigner.text.quantities import Quantity as Q

LOADED, FREE, STOPPED = "loaded", "running free", "stopped"  # not translated: the states' ids
STATE_NAMES = {
    LOADED: msg_in("state of the rotor", "loaded"),
    FREE: msg_in("state of the rotor", "running free"),
    STOPPED: msg_in("state of the rotor", "stopped"),
}
STATE_TITLES = {
    LOADED: msg_in("state of the rotor", "Loaded"),
    FREE: msg_in("state of the rotor", "Running free"),
    STOPPED: msg_in("state of the rotor", "Stopped"),
}


def case_name(state: Message, wind_m_s: float) -> Message:
    """A state's name with its wind: "running free, at 12 m/s"."""
    return msg("{state}, at {wind}", state=state, wind=Q.WIND_SPEED.of(wind_m_s, 3))


class WorstCase(NamedTuple):
    """The state and the wind in which a load is greatest. The wind is NaN if that is not known."""

    state: str
    wind_m_s: float

    @staticmethod
    def among(states: Mapping[str, Floats], wind_m_s: Floats) -> "WorstCase":
        """Of one load in each state and wind. A value that is not known counts as the worst."""
        values = np.array(list(states.values()))
        row, column = divmod(int(values.argmax()), len(wind_m_s))
        known = math.isfinite(values[row, column])
        return WorstCase(list(states)[row], float(wind_m_s[column]) if known else math.nan)

    @property
    def name(self) -> Message:
        if math.isfinite(self.wind_m_s):
            return case_name(STATE_NAMES[self.state], self.wind_m_s)
        return msg("{state}: not known", state=STATE_NAMES[self.state])


@dataclass(frozen=True, eq=False)
class LoadCase:
    """Steady loads against wind speed. Gusts, gyroscopic moments and the tower's drag are extra."""

    state: str  # an id
    thrust_model: Text  # in a few words
    solution: HeadSolution | None  # None where the yaw is given and not solved
    yaw_deg: Floats
    rpm: Floats
    tip_speed_m_s: Floats
    thrust_n: Floats
    root_moment_nm: Floats
    top_force_n: Floats  # the level resultant of rotor, vane and arm on the tower's top
    tower_moment_nm: Floats
    vane_angle_deg: Floats
    vane_normal_n: Floats
    vane_horizontal_n: Floats
    vane_moment_nm: Floats  # of the vane's force about the tower axis
    arm_force_n: Floats  # the wind on a side vane's pipes
    arm_moment_nm: Floats


def worse_of(cases: Sequence[LoadCase]) -> LoadCase:
    """The greatest of each load in each wind, at the least yaw; unknown where any is unknown."""
    first = cases[0]
    if len(cases) == 1:
        return first
    names = [
        each.name for each in fields(first) if isinstance(getattr(first, each.name), np.ndarray)
    ]
    worst = {name: np.abs([getattr(case, name) for case in cases]).max(axis=0) for name in names}
    for angle in ("yaw_deg", "vane_angle_deg"):
        worst[angle] = np.min([getattr(case, angle) for case in cases], axis=0)
    return replace(first, thrust_model=msg("the worse Ct"), solution=None, **worst)


@dataclass(frozen=True, eq=False)
class CaseMaker:
    """Works out the cases of one machine in the same winds."""

    machine: Machine
    wind_m_s: Floats
    height_m: float

    def balanced(self, name: str, state: ThrustCurve, solution: HeadSolution) -> LoadCase:
        """The thrust is the one that holds the head in this balance."""
        yaw, rising = solution.yaw_at(self.wind_m_s), solution.rising
        normal = normal_wind(self.wind_m_s, yaw)
        thrust = solution.balance.rotor.thrust_coefficient(normal)
        angle = np.interp(self.wind_m_s, rising.wind_m_s, rising.vane_angle_deg)
        stalled = rising.stalled[rising.wind_m_s.searchsorted(self.wind_m_s, side="right") - 1]
        hanging = None if solution.kd213 else (angle, stalled)
        case = self._case(name, yaw, state.ratio_at(normal), thrust, hanging)
        model = thrust_name(solution.head.spec, solution.own)
        return replace(case, thrust_model=model, solution=solution)

    def given(self, name: str, state: ThrustCurve, yaw: Floats) -> LoadCase:
        """On the user's own δ-V curve, or with no head facing the wind."""
        normal = normal_wind(self.wind_m_s, yaw)
        return self._case(name, yaw, state.ratio_at(normal), state.thrust_at(normal))

    def stopped(self, curves: RotorCurves) -> LoadCase:
        """Facing the wind, as a stopped rotor pushes too little to furl."""
        none, rotor = np.zeros_like(self.wind_m_s), self.machine.horizontal
        head = self.machine.head
        hanging = head.balance().facing(self.wind_m_s) if head else None
        case = self._case(STOPPED, none, none, curves.ct_at(0.0, self.wind_m_s), hanging)
        blade = rotor.at(np.linspace(rotor.root_m, rotor.radius_m, 41))
        moment = stopped_root_moment_nm(case.thrust_n, rotor.blades, blade.r_m, blade.chord_m)
        return replace(case, root_moment_nm=moment)

    def _case(
        self,
        name: str,
        yaw_deg: Floats,
        tip_speed_ratio: Floats,
        thrust_coefficient: Floats,
        hanging: tuple[Floats, Flags] | None = None,
    ) -> LoadCase:
        rotor, wind = self.machine.horizontal, self.wind_m_s
        half_density, normal = self.machine.air.density_kg_m3 / 2, normal_wind(wind, yaw_deg)
        thrust = thrust_coefficient * half_density * normal**2 * math.pi * rotor.radius_m**2
        angle, vane, along, across = self._on_the_head(yaw_deg, hanging)
        pressure = np.where(np.isnan(yaw_deg), np.nan, half_density * wind**2)
        top_force = np.hypot(thrust + pressure * along, pressure * across)
        return LoadCase(
            state=name,
            thrust_model=msg("own Ct"),
            solution=None,
            yaw_deg=yaw_deg,
            rpm=rotor_rpm(tip_speed_ratio, normal, rotor.radius_m),
            tip_speed_m_s=tip_speed_ratio * normal,
            thrust_n=thrust,
            root_moment_nm=blade_root_moment_nm(thrust, rotor.blades, rotor.root_m, rotor.radius_m),
            top_force_n=top_force,
            tower_moment_nm=top_force * self.height_m,
            vane_angle_deg=angle,
            vane_normal_n=pressure * vane.normal_m2,
            vane_horizontal_n=pressure * vane.horizontal_m2,
            vane_moment_nm=pressure * vane.vane_moment_m3,
            arm_force_n=pressure * vane.arm_m2,
            arm_moment_nm=pressure * vane.arm_moment_m3,
        )

    def _on_the_head(
        self, yaw_deg: Floats, hanging: tuple[Floats, Flags] | None
    ) -> tuple[Floats, VaneLoads, Floats, Floats]:
        """The vane's angle and loads, and the head's forces along and across the shaft, in m²."""
        none, wind = np.zeros_like(yaw_deg), self.wind_m_s
        if self.machine.head is None:
            return none, VaneLoads(none, none, none, none, none, none), none, none
        balance, yaw = self.machine.head.balance(), np.nan_to_num(yaw_deg)
        angle, stalled = hanging or balance.held_at(wind, yaw)
        vane = balance.vane.loads(wind, yaw, angle, stalled)
        forces = np.array([vane.horizontal_m2, vane.arm_m2])
        bearings = np.radians(balance.vane.force_bearings_deg(angle))
        side_force = balance.rotor.force_coefficients(wind, yaw)[1] * balance.rotor.area_m2
        along, across = (forces * np.cos(bearings)).sum(0), (forces * np.sin(bearings)).sum(0)
        return angle, vane, along, across - side_force
