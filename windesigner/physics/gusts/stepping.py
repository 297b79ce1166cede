"""Runs the compiled steps, a few milliseconds at a time, so that a run can be cancelled."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.parts import Motion, State, Wind
from windesigner.physics.gusts.steps import COLUMNS, DIVERGED, GOING, TOO_QUICK, Progress
from windesigner.physics.gusts.winds import SAMPLE_S, WindHistory
from windesigner.text.message import Text, msg

T = TypeVar("T", bound=tuple[Any, ...])

_ROWS_AT_ONCE = 2048
_SPARE_STEPS = 5000.0
# Enough to stop a head from hunting, and long enough for it to creep the last few degrees.
_CALMING_PER_S, _SETTLING_S, _SETTLING_FINENESS = 3.0, 60.0, 0.5
_FAILURES: dict[int, Text] = {
    GOING: "",
    TOO_QUICK: msg("the motion is too quick to follow, as when a part has no inertia"),
    DIVERGED: msg("the motion diverges, or a force could not be found"),
}


class Settled(NamedTuple):
    """A balance. Its heading is its yaw."""

    state: State
    stalled: bool = False


class Blow(NamedTuple):
    """The vane meets a stop."""

    time_s: float
    upper: bool
    rate_rad_s: float
    energy_j: float


@dataclass(frozen=True, eq=False)
class Track:
    """A row for each step: the time, a `State` and its `Readings`.

    A `failure` says why the rows end before the wind does.
    """

    rows: Floats
    blows: tuple[Blow, ...]
    failure: Text


def follow(
    motion: Motion,
    start: Settled,
    wind: WindHistory,
    report: Callable[[float], None],
    change: tuple[float, Motion] | None = None,
    fineness: float = 1.0,
) -> Track:
    """Run to the wind's end, with another motion from the time that a `change` gives.

    A `fineness` of 2 halves every step.
    """
    winds, times = wind.rows, wind.time_s
    stages = [(motion, len(times) - 1)]
    if change:
        stages = [(motion, int(times.searchsorted(change[0]))), (change[1], len(times) - 1)]
    progress, outcome, found = _beginning(times[0], start), GOING, [np.empty((0, COLUMNS))]
    for machine, last in stages:
        while outcome == GOING and progress.time_s < times[min(last, len(times) - 1)]:
            ahead = winds[int(times.searchsorted(progress.time_s, "right")) - 1 : last + 1]
            progress, rows, outcome = _advance(
                machine, ahead, progress, fineness, SAMPLE_S / fineness
            )
            found.append(rows)
            report((progress.time_s - times[0]) / (times[-1] - times[0]))
    rows = np.concatenate(found)
    struck = rows[rows[:, -2] != 0][:, [0, -2, -1]].tolist()
    blows = tuple(Blow(time_s, rate > 0, abs(rate), energy) for time_s, rate, energy in struck)
    return Track(rows[:, :-2], blows, _FAILURES[outcome])


def settled(motion: Motion, guess: Settled, wind_m_s: float) -> Settled:
    """The balance that a machine sinks into from a guess, even one about which it would hunt."""
    calm = motion.without_friction()._replace(calming=_CALMING_PER_S)
    winds = np.array([(time_s, *_even(wind_m_s)) for time_s in (0.0, _SETTLING_S)])
    end, outcome = _beginning(0.0, guess), GOING
    while outcome == GOING and end.time_s < _SETTLING_S:
        end, _, outcome = _advance(calm, winds, end, _SETTLING_FINENESS, _SETTLING_S)
    at_rest = end.state._replace(yaw_rate=0.0, swing_rate=0.0)
    return Settled(at_rest, end.stalled) if outcome == GOING else guess


def rates_in(motion: Motion, states: Sequence[State], wind_m_s: float, stalled: bool) -> Floats:
    """How fast each of these states changes in a steady wind, a row each."""
    from windesigner.physics.gusts.compiled import rates

    machine, wind = _in_floats(motion), _even(wind_m_s)
    return np.array([rates(machine, _in_floats(each), wind, bool(stalled))[0] for each in states])


def _even(wind_m_s: float) -> Wind:
    return _in_floats(Wind(wind_m_s, 0, wind_m_s, 0, 0, 0))


def _beginning(time_s: float, start: Settled) -> Progress:
    return Progress(
        float(time_s), _in_floats(start.state), bool(start.stalled), SAMPLE_S, _SPARE_STEPS
    )


def _advance(
    motion: Motion, winds: Floats, start: Progress, fineness: float, longest_s: float
) -> tuple[Progress, Floats, int]:
    from windesigner.physics.gusts.compiled import advance

    rows = np.empty((_ROWS_AT_ONCE, COLUMNS))
    end, count, outcome = advance(
        _in_floats(motion), winds, start, float(fineness), longest_s, rows
    )
    return end, rows[:count], outcome


def _in_floats(values: T) -> T:
    """A whole number anywhere in these would have everything compiled again, for its type."""
    members = [
        _in_floats(each)
        if isinstance(each, tuple)
        else float(each)
        if isinstance(each, int)
        else each
        for each in values
    ]
    return tuple.__new__(type(values), members)
