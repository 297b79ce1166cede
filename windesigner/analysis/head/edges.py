"""The edges of what is uncertain about a head: its self-orienting moment and its thrust."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from windesigner.analysis.head.solution import HeadSolution, solve_head
from windesigner.analysis.head.thrust import OwnThrust, ThrustCurve
from windesigner.machine.head.assembly import HeadAssembly
from windesigner.model.head import Head
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.generator.shaft_power import normal_wind
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG
from windesigner.physics.head.rotor_moment import SELF_ORIENTING_AT_LARGE_YAW

USUAL_RATED_M_S = 11.0
LATE_M_S = 13.0  # a furling wind beyond this is late
_IN_TIME_M_S = 12.5
_FIRST_TRY = 0.7  # of the weight of a head that never furls
_SETTLED_BY_M_S = 17.0


def both_thrusts(head: HeadAssembly[Head], state: ThrustCurve, share: float) -> list[HeadSolution]:
    """The head under the constant Ct and, if it is known, under the rotor's own."""
    models = (False, True) if np.isfinite(state.thrust_coefficient).all() else (False,)
    return [solve_head(head, state, own=own, share=share) for own in models]


def latest(solutions: Iterable[HeadSolution]) -> HeadSolution:
    """The one with the highest furling wind; one that never gets there comes last."""

    def lateness(solution: HeadSolution) -> float:
        if math.isnan(rated := solution.rated_wind_m_s):
            return 0.0 if (solution.curve.yaw_deg >= RATED_YAW_DEG).any() else math.inf
        return rated

    return max(solutions, key=lateness)


def late_edge(head: HeadAssembly[Head], loaded: ThrustCurve) -> HeadSolution:
    """The loaded head with the most self-orienting moment, under the thrust that furls later."""
    return latest(both_thrusts(head, loaded, head.spec.self_orienting_most))


def least_eccentricity_m(balance: HeadBalance) -> float:
    """Where the thrust about the usual furling wind just equals the self-orienting moment."""
    rotor, normal = balance.rotor, normal_wind(np.array(USUAL_RATED_M_S), np.array(RATED_YAW_DEG))
    thrust = float(np.fmax(rotor.thrust_coefficient(normal), 0.01))
    return SELF_ORIENTING_AT_LARGE_YAW * rotor.self_orienting_factor * rotor.radius_m / thrust


class Rise(NamedTuple):
    """The most up to 40 m/s, over the most up to `settled_m_s`; 1 if it is unknown."""

    speed: float
    thrust: float
    settled_m_s: float

    @property
    def worst(self) -> float:
        """As a speed, of which thrust goes as the square."""
        return max(self.speed, math.sqrt(self.thrust))


def storm_rise(wind_m_s: Floats, speed: Floats, thrust: Floats, rated_m_s: float) -> Rise:
    """What a storm adds to speed and thrust once the head should have furled."""
    settled = float(np.fmin(1.25 * rated_m_s, _SETTLED_BY_M_S))

    def rise(values: Floats) -> float:
        before, top = (values[wind_m_s <= end].max() for end in (settled, TOP_WIND_M_S))
        return float(top / before) if before > 0 and math.isfinite(top) else 1.0

    return Rise(rise(speed), rise(thrust), settled)


def late_rise(head: HeadAssembly[Head], own: OwnThrust) -> float:
    """The worst rise at the late edge, loaded or free, under either thrust."""
    rated, rises = late_edge(head, own.loaded).rated_wind_m_s, []
    for state in own:
        for solution in both_thrusts(head, state, head.spec.self_orienting_most):
            wind = solution.curve.wind_m_s
            normal = normal_wind(wind, solution.curve.yaw_deg)
            thrust = solution.balance.rotor.thrust_coefficient(normal) * normal**2
            rises.append(storm_rise(wind, state.ratio_at(normal) * normal, thrust, rated).worst)
    return max(rises)


def weight_share(late_m_s: float) -> float:
    """Of its weight's moment, with which a head that furls in this wind would be just in time."""
    return (_IN_TIME_M_S / late_m_s) ** 2 if late_m_s > _IN_TIME_M_S else _FIRST_TRY
