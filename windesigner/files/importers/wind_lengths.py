"""How long each row of a wind series lasts, where the rows are not evenly spaced."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from windesigner.files.importers.findings import Findings
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

GAPS, HELD = "gaps", "held"
_MEANINGS = {GAPS: msg("Gaps in the record"), HELD: msg("The wind did not change")}

_LIGHT_M_S = 1.0
# No wind holds still for longer than this. Beyond it, the logger was off.
_LONGEST_HOLD_S, _LONGEST_CALM_S = 3 * 3600.0, 7 * 86400.0


def row_lengths(
    times_s: Floats, speeds_m_s: Floats, all_times_s: Floats, step_s: float, findings: Findings
) -> Floats | None:
    """The usual steps that each row stands for; None if that is one for all of them.

    A row lasts until the next of `all_times_s`, which has those without a speed too. A pause far
    longer than those around it is a gap in a regular log, but in a log written on change it is
    time in which the wind held.
    """
    order = np.argsort(times_s, kind="stable")
    speeds, times = speeds_m_s[order], times_s[order]
    ends = np.append(all_times_s, all_times_s[-1] + step_s)
    pauses = ends[np.searchsorted(all_times_s, times, side="right")] - times
    if len(pauses) < 4 or np.all(np.abs(pauses - step_s) <= 0.1 * step_s):
        return None
    usual = _intervals(pauses, step_s)
    is_long = pauses > 1.5 * usual
    seconds = np.where(is_long, usual, pauses)
    is_still = (speeds < _LIGHT_M_S) & (speeds == speeds.min())
    longest = np.where(is_still, _LONGEST_CALM_S, _LONGEST_HOLD_S)
    held = np.where(is_long & (pauses <= longest), pauses, seconds)
    if held.sum() > 1.02 * seconds.sum():
        means = [np.average(speeds, weights=each) for each in (seconds, held)]
        reason = msg(
            "As gaps, the mean is {as_gaps}. If a row is written only when the wind changes, it is "
            "{as_held}.",
            as_gaps=Q.WIND_SPEED.of(means[0], ".2f"),
            as_held=Q.WIND_SPEED.of(means[1], ".2f"),
        )
        likely = HELD if _is_written_on_change(speeds, pauses, held > seconds) else GAPS
        if findings.choose("pauses", msg("Long pauses mean"), reason, _MEANINGS, likely) == HELD:
            seconds = held
    if np.all(np.abs(seconds - step_s) <= 0.1 * step_s):
        return None
    findings.note(msg("The rows are unevenly spaced, so each counts by the time until the next."))
    lengths = np.empty(len(order))
    lengths[order] = seconds / step_s
    return lengths


def _intervals(pauses: Floats, step_s: float) -> Floats:
    """The time that the logger meant to leave after each row.

    An interval comes again and again. Outages may crowd together, but each has its own length.
    """
    padded, count = np.pad(pauses, 5, constant_values=np.nan), len(pauses)
    alike = sum(np.abs(padded[i : i + count] - pauses) <= 0.1 * pauses for i in range(11))
    is_steady = (alike >= 5) | (np.abs(pauses - step_s) <= 0.1 * step_s)
    usual = np.full(count, step_s)
    if len(steady := np.flatnonzero(is_steady)):
        for side in (
            np.searchsorted(steady, np.arange(count), "right") - 1,
            np.searchsorted(steady, np.arange(count)),
        ):
            usual = np.maximum(usual, pauses[steady[np.clip(side, 0, len(steady) - 1)]])
    if is_steady.mean() >= 0.5:
        return usual
    # With no interval to go by, the third longest of nine neighbours is still an ordinary pause.
    around = np.partition(sliding_window_view(np.pad(pauses, 4, "reflect"), 9), 6)[:, 6]
    return np.asarray(np.maximum(usual, np.minimum(around, 4 * np.median(pauses))))


def _is_written_on_change(speeds: Floats, pauses: Floats, is_long: NDArray[np.bool_]) -> bool:
    """Such a log does not repeat a speed, though chance would, and it falls silent in calms."""
    repeats = np.count_nonzero(np.diff(speeds) == 0)
    by_chance = float(np.sum(np.unique(speeds, return_counts=True)[1] ** 2)) / len(speeds) - 1
    if repeats > 0.1 * by_chance:
        return False
    in_calms = np.average(speeds[is_long], weights=pauses[is_long]) < 0.3 * speeds.mean()
    is_often = is_long.sum() >= max(5, len(speeds) / 100)
    return bool(in_calms or (is_often and by_chance >= 10))
