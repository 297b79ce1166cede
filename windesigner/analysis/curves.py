"""The curves that one analysis hands to the next, the same for every kind of rotor."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text


@dataclass(frozen=True, eq=False)
class CurvesByWind:
    """Cq and Ct at the Reynolds numbers of several rising winds (rows), by tip speed ratio."""

    wind_m_s: Floats
    cq: Floats
    ct: Floats

    def place(self, wind_m_s: ArrayLike) -> Floats:
        """Where a wind lies among the rows, on a log scale; beyond them the nearest holds."""
        logs = np.log(np.maximum(wind_m_s, self.wind_m_s[0]))
        return np.asarray(np.interp(logs, *self._logs_and_rows))

    @cached_property
    def _logs_and_rows(self) -> tuple[Floats, Floats]:
        return np.log(self.wind_m_s), np.arange(self.wind_m_s.size, dtype=float)


@dataclass(frozen=True, eq=False)
class RotorCurves:
    """Power, torque and thrust coefficients against tip speed ratio; NaN where not found.

    Coefficients refer to `swept_area_m2`, and torque also to `radius_m`. The arrays are for the
    one wind that is plotted. A machine works in many, so it reads `cq_at`, `ct_at` and their
    like, which take the wind normal to the rotor and broadcast.
    """

    tip_speed_ratio: Floats
    cp: Floats
    cq: Floats
    ct: Floats
    radius_m: float
    swept_area_m2: float
    source: Text  # the method, in words fit for a legend
    estimated: bool = False
    warnings: tuple[Notice, ...] = ()
    by_wind: CurvesByWind | None = None  # None: the one curve serves all winds
    stands_in: bool = False  # estimated or measured, in place of what the blade's shape gives

    @property
    def cp_max(self) -> float:
        """The highest power coefficient, or NaN."""
        return float(np.nanmax(self.cp)) if np.isfinite(self.cp).any() else np.nan

    @property
    def best_tip_speed_ratio(self) -> float:
        """The point at which Cp is highest, or NaN if the rotor gives no power."""
        return float(self.tip_speed_ratio[np.nanargmax(self.cp)]) if self.cp_max > 0 else np.nan

    @property
    def runaway_tip_speed_ratio(self) -> float:
        """Where Cp first falls to zero beyond its peak, or NaN if it does not on this curve."""
        known = np.isfinite(self.cp)
        return float(_runaway(self.tip_speed_ratio[known], self.cp[known]))

    def cq_at(self, tip_speed_ratio: ArrayLike, wind_m_s: ArrayLike) -> Floats:
        """Cq, bridging points that could not be solved; beyond the curves their ends hold."""
        return self._read(self._bridged.cq, tip_speed_ratio, wind_m_s)

    def ct_at(self, tip_speed_ratio: ArrayLike, wind_m_s: ArrayLike) -> Floats:
        """Ct, read as `cq_at` reads Cq."""
        return self._read(self._bridged.ct, tip_speed_ratio, wind_m_s)

    def cp_at(self, tip_speed_ratio: ArrayLike, wind_m_s: ArrayLike) -> Floats:
        return np.asarray(np.multiply(self.cq_at(tip_speed_ratio, wind_m_s), tip_speed_ratio))

    def runaway_at(self, wind_m_s: ArrayLike) -> Floats:
        """The unloaded tip speed ratio in each wind, or NaN."""
        ratio = self.tip_speed_ratio
        return _runaway(ratio, self.cp_at(ratio, np.asarray(wind_m_s)[..., None]))

    def in_wind(self, wind_m_s: float) -> "RotorCurves":
        """The curves with this wind's as their arrays, and so with its `cp_max` and the like."""
        ratio = self.tip_speed_ratio
        cq, ct = self.cq_at(ratio, wind_m_s), self.ct_at(ratio, wind_m_s)
        return replace(self, cp=cq * ratio, cq=cq, ct=ct)

    @cached_property
    def _bridged(self) -> CurvesByWind:
        given = self.by_wind or CurvesByWind(np.ones(1), self.cq[None], self.ct[None])
        cq, ct = (
            np.array([_bridge(self.tip_speed_ratio, row) for row in table])
            for table in (given.cq, given.ct)
        )
        return CurvesByWind(given.wind_m_s, cq, ct)

    def _read(self, table: Floats, tip_speed_ratio: ArrayLike, wind_m_s: ArrayLike) -> Floats:
        grid, ratio = self.tip_speed_ratio, np.asarray(tip_speed_ratio, dtype=float)
        if len(table) == 1:
            return np.asarray(np.interp(ratio, grid, table[0]) + np.zeros(np.shape(wind_m_s)))
        row, upward = _cell(self._bridged.place(wind_m_s), len(table))
        column, onward = _cell(np.interp(ratio, grid, np.arange(grid.size)), grid.size)
        if ratio.ndim and ratio.size == ratio.shape[-1] and row.shape[1:] == (1,):
            # Every ratio in every wind, as a search asks: whole rows are blended.
            column, onward = column.ravel(), onward.ravel()
            rows = table[:, column] + onward * (table[:, column + 1] - table[:, column])
            steps = (rows[1:] - rows[:-1]).take(row[:, 0], axis=0)
            return np.asarray(rows.take(row[:, 0], axis=0) + upward * steps)
        first, values = row * grid.size + column, table.ravel()
        low, high = (
            values[at] + onward * (values[at + 1] - values[at]) for at in (first, first + grid.size)
        )
        return np.asarray(low + upward * (high - low))


def _cell(place: Floats, count: int) -> tuple[NDArray[np.intp], Floats]:
    """The cell that a fractional index lies in, and how far into it; that is NaN for NaN."""
    index = np.fmin(place, count - 2).astype(np.intp)
    return index, place - index


def _bridge(ratio: Floats, values: Floats) -> Floats:
    known = np.isfinite(values)
    return np.asarray(np.interp(ratio, ratio[known], values[known])) if known.any() else values


def _runaway(ratio: Floats, cp: Floats) -> Floats:
    """Where each row of Cp first falls to zero beyond its peak; NaN if it has no such point."""
    if not ratio.size:
        return np.full(cp.shape[:-1], np.nan)
    spent = (cp <= 0) & (np.arange(ratio.size) > cp.argmax(axis=-1, keepdims=True))
    found, end = spent.any(axis=-1) & (cp.max(axis=-1) > 0), spent.argmax(axis=-1)
    before, after = (np.take_along_axis(cp, at[..., None], -1)[..., 0] for at in (end - 1, end))
    share = before / np.where(found, before - after, np.nan)
    return np.asarray(ratio[end - 1] + share * (ratio[end] - ratio[end - 1]))


@dataclass(frozen=True, eq=False)
class StartingTorque:
    """The torque coefficient over the run-up, from standstill to about half the best speed."""

    tip_speed_ratio: Floats
    cq: Floats
