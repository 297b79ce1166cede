"""The δ-V curve of a side vane by KD 213's own equations, bridged where the paper has none.

Units and ranges are those of `Vane`. Source: A. Kragten, report KD 213 (2004), chapters 3 and 4.
"""

from dataclasses import replace

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.side_vane import HighWindVane, LowWindVane, SideVane
from windesigner.physics.head.square_plate import STALL_DEG
from windesigner.physics.head.yaw_path import VaneSurvey, YawCurve, YawPath

LOW_WIND_LIMIT_DEG = 45.0
HIGH_WIND_LIMIT_DEG = 60.0

_JUMP_DEG = 10.0
_SLOPE_SPAN = 1.23  # the ratio of the two winds that give a slope


class Kd213Path:
    """The low-wind equations up to θ = 45°, the high-wind ones from α₂ = 30° down.

    Between them, over `bridge_m_s`, a monotone cubic joins the two. The span follows from those
    angles, so it moves with the vane's weight. If its upper end is never reached it is infinite,
    and the curve beyond the lower end is NaN. `rising` and `asked` are as in `YawPath`.

    The low-wind balances are formulas 46 and 47, and the high-wind ones 51 to 53. Both limits and
    the bridge are ours: the paper's last low wind has θ = 40.7°, and its first high one α₂ = 27°.
    For its VIRYA-4.2 the yaw is 7.5°, 39.1° and 60.0° in 6, 10 and 15 m/s. It prints 5°, 39° and
    60°, as it takes a near miss for a balance in 6 m/s.
    """

    def __init__(
        self, balance: HeadBalance, vane: SideVane, asked_m_s: Floats, survey: VaneSurvey
    ) -> None:
        self.low_wind = replace(balance, vane=LowWindVane(**vars(vane)))
        self.high_wind = replace(balance, vane=HighWindVane(**vars(vane)))
        low_path = YawPath(self.low_wind, asked_m_s, survey)
        high_path = YawPath(self.high_wind, asked_m_s, survey)
        # A stop below a limit ends that range there, as the vane can lift no further.
        highest = vane.stop_deg - 1e-6
        low = _with_stall_point(self.low_wind, low_path.rising)
        low = _valid_points(low, min(LOW_WIND_LIMIT_DEG, highest), below=True)
        high = _points(high_path.rising)
        high = _valid_points(high, min(HIGH_WIND_LIMIT_DEG, highest), below=False)
        high = high[high[:, 0] > low[-1, 0]]
        self.bridge_m_s = (float(low[-1, 0]), float(high[0, 0]) if len(high) else np.inf)
        # The slopes come from some way back, for each set of equations bends sharply at its limit.
        start, end = self.bridge_m_s
        before, after = low[low[:, 0] >= start / _SLOPE_SPAN], high[high[:, 0] <= end * _SLOPE_SPAN]
        ends = [before[:1], low[-1:], high[:1], after[-1:]]
        self._knots = np.unique(np.vstack(ends), axis=0)
        self.rising = self._joined(low_path.rising, high_path.rising)
        self.asked = self._joined(low_path.asked, high_path.asked)

    def _joined(self, low: YawCurve, high: YawCurve) -> YawCurve:
        from scipy.interpolate import PchipInterpolator

        wind = low.wind_m_s
        is_low, is_high = wind <= self.bridge_m_s[0], wind >= self.bridge_m_s[1]
        bridge = np.full((len(wind), 2), np.nan)
        if np.isfinite(self.bridge_m_s[1]) and np.isfinite(self._knots).all():
            bridge = PchipInterpolator(self._knots[:, 0], self._knots[:, 1:])(wind)
        return YawCurve(
            wind,
            np.select([is_low, is_high], [low.yaw_deg, high.yaw_deg], bridge[:, 0]),
            np.select([is_low, is_high], [low.vane_angle_deg, high.vane_angle_deg], bridge[:, 1]),
            is_low & low.stalled,
            is_low & low.hunting,
        )


def _points(curve: YawCurve) -> Floats:
    """Rows of wind, yaw and vane angle."""
    return np.column_stack([curve.wind_m_s, curve.yaw_deg, curve.vane_angle_deg])


def _with_stall_point(low_wind: HeadBalance, curve: YawCurve) -> Floats:
    """The curve's points, with the one just before the stall, where the vane stands highest.

    Without it the vane could pass its limit and drop back unseen between two rungs. The yaw there
    is known, so formula 46 gives θ, and formula 47 the wind.
    """
    points, first = _points(curve), int(np.argmax(curve.stalled))
    if first == 0:
        return points
    vane, attached = low_wind.vane, np.array(False)
    before, yaw = points[first - 1, :1], np.array([STALL_DEG - vane.rest_bearing_deg])
    upright = vane.loads(before, yaw, np.zeros(1), attached).moment_m3
    angle = np.degrees(np.arccos(np.clip(low_wind.rotor.moment_m3(before, yaw) / upright, 0, 1)))
    pressure = vane.weight_moment_nm(angle) / vane.lifting_moment_m3(yaw, angle, attached)
    wind = np.sqrt(2 * pressure / low_wind.density_kg_m3)
    if not before[0] < wind[0] < points[first, 0]:
        return points
    return np.insert(points, first, np.concatenate([wind, yaw, angle]), axis=0)


def _valid_points(points: Floats, limit_deg: float, below: bool) -> Floats:
    """The points on one side of where the vane first passes `limit_deg`."""
    # The low-wind balance can also end by vanishing, as the vane runs away through the limit.
    lost = np.isnan(points[:, 2]) & (below and np.isfinite(points[0, 2]))
    past = np.flatnonzero((points[:, 2] > limit_deg) | lost)
    if not past.size:
        return points if below else points[:0]
    first = past[0]
    before, after = points[first - 1], points[first]
    edge = points[:0]
    if before[2] < limit_deg and after[2] - before[2] < _JUMP_DEG:
        part = (limit_deg - before[2]) / (after[2] - before[2])
        edge = (before + part * (after - before))[None]
    return np.vstack([points[:first], edge] if below else [edge, points[first:]])
