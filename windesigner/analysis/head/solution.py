"""A head's calculated δ-V curve, and the figures that sum it up."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.analysis.head.thrust import ThrustCurve
from windesigner.machine.cache import cached
from windesigner.machine.head.assembly import HeadAssembly
from windesigner.model.head import Head
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG, wind_reaching
from windesigner.physics.head.kd213_curve import Kd213Path
from windesigner.physics.head.yaw_path import YawCurve, YawPath
from windesigner.text.message import Message, msg


@dataclass(frozen=True, eq=False)
class HeadSolution:
    """The balances in a rising wind, on a fine ladder of speeds and at the asked ones."""

    head: HeadAssembly[Head]
    own: bool  # the thrust is the rotor's own, not the head's constant
    balance: HeadBalance
    path: YawPath | Kd213Path

    @property
    def rising(self) -> YawCurve:
        return self.path.rising

    @property
    def asked(self) -> YawCurve:
        return self.path.asked

    @property
    def kd213(self) -> Kd213Path | None:
        """The paper's two sets of equations, if they are in use."""
        return self.path if isinstance(self.path, Kd213Path) else None

    @cached_property
    def falling(self) -> YawCurve | None:
        """The balances in a falling wind.

        None where they are the same, or with KD 213's equations, whose two ranges cannot be
        followed from one into the other.
        """
        return self.path.falling() if isinstance(self.path, YawPath) else None

    @property
    def curve(self) -> YawCurve:
        """The rising curve from 0 to 40 m/s."""
        return self.rising.up_to_top_wind()

    def yaw_at(self, wind_m_s: Floats) -> Floats:
        """The yaw in degrees, interpolated along the ladder."""
        return np.interp(wind_m_s, self.rising.wind_m_s, self.rising.yaw_deg)

    def wind_at(self, yaw_deg: float) -> float:
        """The wind from which the head stays turned so far; NaN if none up to 40 m/s does."""
        return wind_reaching(yaw_deg, self.curve.wind_m_s, self.curve.yaw_deg)

    @property
    def rated_wind_m_s(self) -> float:
        """The furling wind: where the head has turned 30°."""
        return self.wind_at(RATED_YAW_DEG)

    @property
    def running_wind_m_s(self) -> float:
        """The lightest wind in which the rotor gives its thrust: zero with a constant Ct."""
        curve = self.curve
        normal_wind = curve.wind_m_s * np.cos(np.radians(np.nan_to_num(curve.yaw_deg)))
        thrust = np.nan_to_num(self.balance.rotor.thrust_coefficient(normal_wind))
        return float(curve.wind_m_s[np.argmax(thrust >= 0.75 * thrust.max())])

    @property
    def light_air_yaw_deg(self) -> float:
        return float(self.rising.yaw_deg[self.rising.wind_m_s.searchsorted(self.running_wind_m_s)])

    def is_bridged(self, wind_m_s: Floats) -> Flags:
        """Where the curve is drawn between KD 213's two ranges, and is no balance."""
        start, end = self.kd213.bridge_m_s if self.kd213 else (0.0, 0.0)
        return (wind_m_s > start) & (wind_m_s < end)

    def equations_at(self, wind_m_s: float) -> HeadBalance | None:
        """The equations that hold in a wind; None on the bridge."""
        if self.kd213 is None:
            return self.balance
        if wind_m_s <= self.kd213.bridge_m_s[0]:
            return self.kd213.low_wind
        return self.kd213.high_wind if wind_m_s >= self.kd213.bridge_m_s[1] else None


def solve_head(
    head: HeadAssembly[Head],
    state: ThrustCurve | None = None,
    *,
    own: bool = False,
    share: float = 1.0,
    winds_m_s: tuple[float, ...] = (),
) -> HeadSolution:
    """Follow a head into a storm and back, exactly at `winds_m_s`.

    The rotor's `state` gives the shaft's torque, and if `own` the thrust too; else that is the
    head's constant. `share` multiplies the self-orienting factor.
    """
    own = own and state is not None
    return _solve(head, state if own or head.torque_share else None, own, share, winds_m_s)


@cached
def _solve(
    head: HeadAssembly[Head],
    state: ThrustCurve | None,
    own: bool,
    share: float,
    winds_m_s: tuple[float, ...],
) -> HeadSolution:
    thrust = state.thrust_at if state and own else None
    balance = head.balance(thrust, state.torque_at if state else np.zeros_like, share)
    return HeadSolution(head, own, balance, head.path(balance, np.array(winds_m_s, dtype=float)))


def thrust_name(head: Head, own: bool) -> Message:
    """A thrust model in a few words."""
    return msg("own Ct") if own else msg("Ct {constant:.2g}", constant=head.thrust_coefficient)
