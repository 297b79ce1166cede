"""Sorts a machine's log into bins of wind speed: the summary that a project keeps."""

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.model.log import BIN_M_S, Log
from windesigner.model.validation import build
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

LEAST_SAMPLES = 30

_POINTS_KEPT = 300
# Shares of what the better rows in the same wind give. Under the first a row is held back, and
# under the second too if the voltage is at its highest, where a controller tapers the charge.
_DROPPED, _TAPERED = 0.25, 0.7
_IDLE = 0.03  # of the most in a bin
# Near cut-in, rows with no power are normal.
_WORKING_SHARE = 0.15


def summarise_log(
    wind_m_s: Floats,
    power_w: Floats,
    *,
    volts: Floats | None = None,
    rpm: Floats | None = None,
    lengths: Floats | None = None,
    source: str = "",
    step_minutes: float | None = None,
) -> Log:
    """Bins centred on 0, 0.5, 1... m/s. Rows count by their `lengths`; volts and rpm may be NaN."""
    require_enough(len(wind_m_s))
    times = np.ones(len(wind_m_s)) if lengths is None else lengths
    _, bins, samples = np.unique(
        np.floor(wind_m_s / BIN_M_S + 0.5), return_inverse=True, return_counts=True
    )

    def mean(values: Floats, weights: Floats) -> Floats:
        sums = np.bincount(bins, weights)
        return np.asarray(np.bincount(bins, weights * values) / np.where(sums > 0, sums, 1))

    def spread(values: Floats, weights: Floats) -> Floats:
        return np.sqrt(mean((values - mean(values, weights)[bins]) ** 2, weights))

    by_bin = np.split(power_w[np.argsort(bins, kind="stable")], np.cumsum(samples)[:-1])
    better = np.array(list(map(_better_w, by_bin)))
    is_working = (samples >= 5) & (
        better > max(0, _WORKING_SHARE * better[samples >= 5].max(initial=0))
    )
    at_top = np.zeros(len(bins), dtype=bool) if volts is None else _at_top(volts)
    held = is_working[bins] & (power_w < np.where(at_top, _TAPERED, _DROPPED) * better[bins])
    running = times * ~held
    shown = _shown_rows(samples[bins])
    columns = {
        "wind_m_s": mean(wind_m_s, times),
        "wind_spread_m_s": spread(wind_m_s, times),
        "samples": samples.astype(float),
        "time_shares": np.bincount(bins, times) / times.sum(),
        "power_w": mean(power_w, times),
        "running_w": mean(power_w, running),
        "running_spread_w": spread(power_w, running),
        "rpm": np.empty(0) if rpm is None else mean(np.nan_to_num(rpm), running * ~np.isnan(rpm)),
        "scatter_wind_m_s": wind_m_s[shown],
        "scatter_w": power_w[shown],
    }
    values = {name: [float(f"{each:.6g}") for each in column] for name, column in columns.items()}
    is_known = volts is not None and held.any()
    facts = {
        "source": source[:300],
        "step_minutes": step_minutes,
        "held_at_top_volts": float(at_top[held].mean()) if is_known else None,
    }
    return build(Log, values | facts, "log")


def require_enough(samples: int) -> None:
    if samples < LEAST_SAMPLES:
        raise InputError(
            msg(
                "the log has too few samples with both wind and power: {samples}, where a "
                "comparison needs at least {least}. A few windy days are better.",
                samples=samples,
                least=LEAST_SAMPLES,
            )
        )


def _better_w(power_w: Floats) -> float:
    """What the better rows of a bin give, even if the machine stood still in most."""
    running = power_w[power_w > _IDLE * power_w.max()]
    is_seldom = 3 <= len(running) < 0.4 * len(power_w)
    return float(np.median(running) if is_seldom else np.percentile(power_w, 80))


def _at_top(volts: Floats) -> NDArray[np.bool_]:
    """The rows within 2 % of the highest voltage, if it varies enough to tell."""
    known = volts[volts > 0]
    low, high = np.percentile(known, [5, 99]) if len(known) else (1, 1)
    return np.asarray((volts >= 0.98 * high) & (low < 0.96 * high))


def _shown_rows(in_bin: NDArray[np.intp]) -> NDArray[np.intp]:
    """A few hundred rows, with more than their share from the rare strong winds."""
    shares = 1 / np.sqrt(in_bin)
    count = min(len(in_bin), _POINTS_KEPT)
    return np.random.default_rng(0).choice(
        len(in_bin), count, replace=False, p=shares / shares.sum()
    )
