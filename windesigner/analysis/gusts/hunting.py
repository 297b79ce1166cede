"""Finds a head that never comes to rest in a steady wind.

A steady balance can hold and still be left: the rotor slows as the head turns away, the thrust
falls late, and the head swings back. So small motions about each balance are examined, and the
wind in which they grow fastest is then run in time.
"""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.gusts.events import Event, bare_run, stormy_wind_m_s
from windesigner.analysis.gusts.rig import Rig
from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.parts import Motion, State
from windesigner.physics.gusts.stepping import rates_in

LEAST_SWING_DEG = 4.0  # from side to side
_LIGHTEST_M_S = 3.0
_NUDGES = State(0.02, 0.01, 0.01, 0.01, 0.01)  # of the spin as a share; wide enough to span kinks
_LASTING = 0.9  # of the swing in the third of the trial before


@dataclass(frozen=True, eq=False)
class Hunting:
    """The head keeps swinging through `swing_deg` in a steady wind."""

    event: Event
    swing_deg: float
    period_s: float


def find_hunting(rig: Rig) -> Hunting | None:
    """The hunting in the likeliest wind up to a storm's mean, if a run in time bears it out."""
    if rig.head is None:
        return None
    rig = rig.with_own_thrust()
    # Friction damps the smallest swings, but not those that the next gust starts.
    motion, rising = rig.motion.without_friction(), rig.rising
    curve = rising[
        (rising.wind_m_s >= _LIGHTEST_M_S) & (rising.wind_m_s <= stormy_wind_m_s(rig.machine))
    ]
    columns = curve.wind_m_s, curve.yaw_deg, curve.vane_angle_deg, curve.stalled
    growth = {}
    for wind, yaw, angle, stalled in zip(*(each[::3].tolist() for each in columns), strict=True):
        if steady := rig.steady_at(wind, yaw, angle, stalled):
            growth[wind] = growth_per_s(motion, steady.state, wind, steady.stalled)
    fastest = sorted((wind for wind in growth if growth[wind] > 0), key=lambda wind: -growth[wind])
    # A vane that stalls and recovers by turns has no balance to examine.
    suspects = fastest[:1] + curve.wind_m_s[curve.hunting][:1].tolist()
    return next(filter(None, (trial(rig, wind) for wind in suspects)), None)


def growth_per_s(motion: Motion, state: State, wind_m_s: float, stalled: bool) -> float:
    """How fast the least damped swing about a balance grows; negative if all die away."""
    roots = np.linalg.eigvals(np.nan_to_num(jacobian(motion, state, wind_m_s, stalled)))
    return float(roots.real[roots.imag != 0].max(initial=-math.inf))


def jacobian(motion: Motion, state: State, wind_m_s: float, stalled: bool) -> Floats:
    """The rates against the state, to first order. A vane on a stop takes no part."""
    count = 5 if motion.vane.low < state.angle < motion.vane.high else 3
    nudges = np.diag(_NUDGES._replace(spin=_NUDGES.spin * (1 + state.spin)))[:count]
    nudged = [State(*row) for row in (np.vstack([nudges, -nudges]) + state).tolist()]
    above, below = np.split(rates_in(motion, nudged, wind_m_s, stalled)[:, :count], 2)
    return np.asarray((above - below).T / (2 * nudges.diagonal()))


def trial(rig: Rig, wind_m_s: float) -> Hunting | None:
    """Turn a steady wind a little, and see whether the head is still swinging long after."""
    event = Event("steady", wind_m_s, own=True)
    run = bare_run(rig, event)
    _, middle, last = np.array_split(run.yaw_deg, 3)
    swing_deg = float(np.ptp(last))
    if not swing_deg >= max(LEAST_SWING_DEG, _LASTING * np.ptp(middle)):
        return None
    later = np.append(middle, last)
    above = later > later.mean()
    crossings = run.time_s[np.flatnonzero(above[1:] != above[:-1])]
    if len(crossings) < 3:  # it is on its way to another balance
        return None
    whole = (len(crossings) - 1) // 2
    return Hunting(event, swing_deg, float(crossings[2 * whole] - crossings[0]) / whole)
