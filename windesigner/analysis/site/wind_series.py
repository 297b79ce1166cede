"""Turns a measured wind series into the summary that a project keeps."""

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.model.site import (
    CALM_STEP_M_S,
    COARSE_STEP_M_S,
    WEIGHT_STEP_M_S,
    SeriesSite,
    Site,
    place_of,
)
from windesigner.model.validation import build
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_record import longest_spells, poorest_spells, speed_weights
from windesigner.text.message import msg

HIGHEST_SPEED_M_S = 75.0
HIGHEST_CALM_M_S = 15.0
LULL_DAYS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8.5, 10, 12, 14, 17, 21, 25, 30)
# Lulls are picked with a small machine's usual curve, as the machine itself may yet change.
_CUT_IN_M_S, _FULL_POWER_M_S = 3.0, 10.0


def summarise_wind(
    speeds_m_s: Floats,
    times: NDArray[np.datetime64] | None,
    step_minutes: float | None,
    height_m: float | None,
    source: str,
    previous: Site | None,
    *,
    lengths: Floats | None = None,
    directions_deg: Floats | None = None,
) -> SeriesSite:
    """A site from a series, with the hub height, ground and derating of the `previous` one.

    A speed that is NaN, negative or over 75 m/s counts as missing; a time that is NaT as undated.
    `lengths` is the steps that each sample lasts, if that is not always one.
    """
    speeds = np.asarray(speeds_m_s, dtype=float)
    valid = np.flatnonzero((speeds >= 0) & (speeds <= HIGHEST_SPEED_M_S))
    if not len(valid):
        raise InputError(msg("The series holds no wind speeds."), field="site")
    if times is not None:
        valid = valid[np.argsort(np.asarray(times)[valid], kind="stable")]
    speeds, steps = speeds[valid], np.ones(len(valid)) if lengths is None else lengths[valid]
    months = np.zeros(len(speeds), dtype=int)
    follows = np.abs(np.diff(valid)) == 1
    if times is not None:
        stamps = np.asarray(times)[valid].astype("datetime64[s]")
        months = np.where(np.isnat(stamps), 0, stamps.astype("datetime64[M]").astype(int) % 12 + 1)
        if step_minutes:
            apart = np.diff(stamps) / np.timedelta64(1, "m")
            follows = np.where(np.isnan(apart), follows, apart <= 1.5 * step_minutes * steps[:-1])

    thresholds = np.arange(round(HIGHEST_CALM_M_S / CALM_STEP_M_S) + 1) * CALM_STEP_M_S
    calms = longest_spells(speeds, follows, thresholds.round(6).astype(float), steps)
    by_month = {month: months == month for month in np.unique(months).tolist()}
    values = {
        **place_of(previous),
        **({"measured_height_m": float(height_m)} if height_m else {}),
        "source": source[:300],
        "step_minutes": float(step_minutes) if step_minutes else None,
        "months": [
            {"month": month, "weights": _kept(speeds[rows], WEIGHT_STEP_M_S, steps[rows])}
            for month, rows in by_month.items()
        ],
        "calm_samples": calms.round(3).tolist(),
        "lulls": _lulls(speeds, steps * step_minutes / 60) if step_minutes else [],
        "sectors": [] if directions_deg is None else _sectors(speeds, steps, directions_deg[valid]),
    }
    return build(SeriesSite, values, "site")


def _kept(speeds: Floats, step_m_s: float, lengths: Floats) -> list[float]:
    return list(speed_weights(speeds, step_m_s, lengths).round(3).tolist())


def _lulls(speeds: Floats, hours: Floats) -> list[dict[str, object]]:
    power = np.clip(speeds, _CUT_IN_M_S, _FULL_POWER_M_S) ** 3
    spells = poorest_spells(power, hours, [24 * days for days in LULL_DAYS])
    return [{"hours": _kept(speeds[spell], WEIGHT_STEP_M_S, hours[spell])} for spell in spells]


def _sectors(speeds: Floats, lengths: Floats, directions_deg: Floats) -> list[dict[str, object]]:
    """Twelve sectors, or one for each point of the compass if those were logged.

    Sixteen points in twelve sectors would make every third sector twice as windy.
    """
    known = np.isfinite(directions_deg) & (speeds > 0)
    speeds, lengths, directions = speeds[known], lengths[known], directions_deg[known]
    if not len(speeds):
        return []
    logged = np.unique(directions)
    fitting = (n for n in (8, 16) if np.all(np.abs((logged + 1) % (360 / n) - 1) < 0.6))
    count = next(fitting, 12)
    sector = np.floor(directions * count / 360 + 0.5) % count
    return [
        {
            "direction_deg": 360 * each / count,
            "weights": _kept(speeds[sector == each], COARSE_STEP_M_S, lengths[sector == each]),
        }
        for each in range(count)
    ]
