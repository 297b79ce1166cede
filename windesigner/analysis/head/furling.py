"""The δ-V curve: how far the head has turned the rotor out of each wind."""

import math
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.head.checks import curve_notices, method_notices
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.protection import own_curve_notices, unprotected_notices
from windesigner.analysis.head.solution import HeadSolution, solve_head
from windesigner.analysis.head.thrust import ThrustCurve, takes_own_thrust
from windesigner.errors import InputError
from windesigner.machine.cache import cached
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import Machine
from windesigner.model.head import Head
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG, estimated_yaw_deg, wind_reaching
from windesigner.physics.head.yaw_path import LADDER_M_S, USUAL_WINDS_M_S
from windesigner.text.message import msg

_USUAL_WINDS_M_S = tuple(USUAL_WINDS_M_S.tolist())


@dataclass(frozen=True, eq=False)
class Furling:
    """The curve that power and yield follow, at the machine's wind speeds.

    That is the calculated one, or the user's own if `follows_estimate`. `calculated` always holds
    the former. `rated_wind_m_s`, the furling wind, is where the yaw reaches 30°; else NaN.
    """

    wind_speed_m_s: Floats
    yaw_deg: Floats
    vane_angle_deg: Floats
    rated_wind_m_s: float
    ideal_wind_m_s: float  # where the ideal curve through the rated point leaves the axis
    follows_estimate: bool
    head: AnyHead
    loaded: ThrustCurve | None
    calculated: HeadSolution
    warnings: tuple[Notice, ...]

    @property
    def starts_m_s(self) -> float:
        """Where the calculated head starts to turn away; NaN if it never does."""
        return rules_of(self.head).furling_starts_m_s(self.calculated)

    @property
    def own_thrust(self) -> bool:
        """Whether the thrust that goes with the curve is the rotor's own, not the constant."""
        return self.calculated.own or (self.follows_estimate and self.loaded is not None)

    @property
    def balance(self) -> HeadBalance:
        """The forces that go with the curve."""
        if self.own_thrust and self.loaded:
            return self.head.balance(self.loaded.thrust_at, self.loaded.torque_at)
        return self.calculated.balance

    def yaw_at(self, wind_m_s: Floats) -> Floats:
        """The yaw in degrees at any wind."""
        if self.follows_estimate:
            return own_yaw_deg(self.head.spec, wind_m_s)
        return self.calculated.yaw_at(wind_m_s)


def analyse_furling(machine: Machine, loaded: ThrustCurve | None = None) -> Furling:
    """Solve the machine's head. Until the `loaded` rotor is known, its Ct is the constant."""
    head, winds = machine.head, machine.analysis.wind_speeds_m_s or _USUAL_WINDS_M_S
    if head is None:
        raise InputError(msg("This design has no head."), "head")
    own = loaded is not None and (takes_own_thrust(machine, head.spec) or not head.furls)
    return _analyse(head, loaded, own, winds)


def own_yaw_deg(head: Head, wind_m_s: Floats) -> Floats:
    """The user's own curve, which must have at least one point."""
    winds, yaws = np.array([(each.wind_speed_m_s, each.yaw_deg) for each in head.estimate]).T
    return estimated_yaw_deg(np.asarray(wind_m_s, dtype=float), winds, yaws)


@cached
def _analyse(
    head: AnyHead, loaded: ThrustCurve | None, own: bool, winds_m_s: tuple[float, ...]
) -> Furling:
    solution = solve_head(head, loaded, own=own, winds_m_s=winds_m_s)
    rules, spec = rules_of(head), head.spec
    own_rated = _own_rated_wind(spec)
    # KD 213 draws the ideal curve through the rated point of the estimate that it checks.
    ideal_rated = own_rated if math.isfinite(own_rated) else solution.rated_wind_m_s
    furling = Furling(
        wind_speed_m_s=solution.asked.wind_m_s,
        yaw_deg=solution.asked.yaw_deg,
        vane_angle_deg=solution.asked.vane_angle_deg,
        rated_wind_m_s=solution.rated_wind_m_s,
        ideal_wind_m_s=ideal_rated * math.cos(math.radians(RATED_YAW_DEG)),
        follows_estimate=spec.use_estimate and bool(spec.estimate),
        head=head,
        loaded=loaded,
        calculated=solution,
        warnings=(
            *curve_notices(rules, solution),
            *unprotected_notices(rules),
            *rules.notices(solution),
            *method_notices(solution),
        ),
    )
    if not furling.follows_estimate:
        return furling
    yaw_deg = own_yaw_deg(spec, furling.wind_speed_m_s)
    angle_deg, _ = solution.balance.held_at(furling.wind_speed_m_s, yaw_deg)
    return replace(
        furling,
        yaw_deg=yaw_deg,
        vane_angle_deg=angle_deg,
        rated_wind_m_s=own_rated,
        warnings=(*own_curve_notices(own_rated), *furling.warnings),
    )


def _own_rated_wind(head: Head) -> float:
    if not head.estimate:
        return math.nan
    winds = np.union1d(LADDER_M_S, [point.wind_speed_m_s for point in head.estimate])
    return wind_reaching(RATED_YAW_DEG, winds, own_yaw_deg(head, winds))
