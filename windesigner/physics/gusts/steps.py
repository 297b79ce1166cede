"""Steps the equations of motion through a wind.

The pair of orders 3 and 2 of Bogacki and Shampine sets its own step. No step crosses one of the
wind's times, and one in which the vane stalls, recovers or meets a stop is halved until short.
Units are those of `parts`. Like `motion`, this is plain Python that `compiled` compiles.
"""

import math
from typing import NamedTuple

from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.motion import Readings, rates, struck
from windesigner.physics.gusts.parts import Motion, State, Swinging, Wind

# A row has the time, a `State`, its `Readings`, and the rate and the energy of a blow on a stop.
COLUMNS = 1 + len(State._fields) + len(Readings._fields) + 2
GOING, TOO_QUICK, DIVERGED = range(3)

# The error that a step may add: a share of the spin, then rad, rad/s, rad and rad/s.
_ERRORS = (4e-5, 1e-4, 3e-4, 2e-4, 1.5e-3)
_SHORTEST_S = 1e-12
_SWITCH_S = 0.004  # a stall or a blow is placed as closely as this
_GENTLE_RAD_S = 0.02  # a vane that meets its stop no faster than this only comes to rest
_STEPS_PER_S, _STEPS_PER_ROW = 2000, 2  # a run that needs more is given up


class Progress(NamedTuple):
    """How far a run has come. `spare` is how many more steps it may try than its share."""

    time_s: float
    state: State
    stalled: bool
    step_s: float
    spare: float


def advance(
    motion: Motion, winds: Floats, start: Progress, fineness: float, longest_s: float, rows: Floats
) -> tuple[Progress, int, int]:
    """Fill `rows` until they or the `winds` end. Each row of those has a time and a `Wind`.

    It gives the progress, the number of rows, and `GOING` or why it could not go on.
    """
    time, state, stalled, wanted, spare = start
    index, count, fresh, seeking = 0, 0, True, False
    changes, blow = state, (0.0, 0.0)
    while count < len(rows):
        while index < len(winds) - 2 and winds[index + 1, 0] <= time:
            index += 1
            spare += _STEPS_PER_ROW * fineness
        if fresh:  # at the start, or after a sudden change
            changes, readings = rates(motion, state, _wind_at(winds, index, time), stalled)
            _write(rows, count, time, state, readings, blow)
            count, fresh, blow = count + 1, False, (0.0, 0.0)
            continue
        end = winds[index + 1, 0]
        if time >= end:
            break
        spare -= 1
        if spare < 0:
            return Progress(time, state, stalled, wanted, spare), count, TOO_QUICK
        pieces = max(math.ceil((end - time) / min(wanted, longest_s) - 1e-6), 1)
        step = (end - time) / pieces

        middle = _moved(state, changes, step / 2)
        second = rates(motion, middle, _wind_at(winds, index, time + step / 2), stalled)[0]
        later = _moved(state, second, 0.75 * step)
        third = rates(motion, later, _wind_at(winds, index, time + 0.75 * step), stalled)[0]
        after = _moved(
            _moved(_moved(state, changes, step * 2 / 9), second, step / 3), third, step * 4 / 9
        )
        fourth, readings = rates(motion, after, _wind_at(winds, index, time + step), stalled)
        error = _error(after.spin, changes, second, third, fourth) * step * fineness**3

        if not math.isfinite(error + readings.thrust_n):
            if step < _SHORTEST_S:
                return Progress(time, state, stalled, wanted, spare), count, DIVERGED
            wanted = step / 10  # far too long a step can overflow
            continue
        vane, attack = motion.vane, abs(readings.attack)
        flips = attack < vane.reattach if stalled else attack > vane.stall
        passed = after.angle < vane.low or after.angle > vane.high
        sudden = flips or (passed and abs(after.swing_rate) > _GENTLE_RAD_S)
        growth = 0.85 / (error + 1e-3) ** (1 / 3)
        if error > 1:
            wanted = step * max(growth, 0.2)
        elif sudden and step * fineness > _SWITCH_S:
            wanted, seeking = step / 2, True
        else:
            time = end if pieces == 1 else time + step
            spare += _STEPS_PER_S * fineness * step
            # While a switch is being sought, a longer step would only overshoot it again.
            wanted = step if seeking and not sudden else step * growth
            if flips or passed or after.spin < 0:
                after, blow = _caught(vane, motion.head.inertia_kg_m2, state, after)
                stalled, fresh, seeking = stalled != flips, True, False
            else:
                _write(rows, count, time, after, readings, blow)
                count += 1
            state, changes = after, fourth
    return Progress(time, state, stalled, wanted, spare), count, GOING


def _wind_at(winds: Floats, index: int, time: float) -> Wind:
    first, last = winds[index], winds[index + 1]
    share = (time - first[0]) / (last[0] - first[0])
    return Wind(
        first[1] + share * (last[1] - first[1]),
        first[2] + share * (last[2] - first[2]),
        first[3] + share * (last[3] - first[3]),
        first[4] + share * (last[4] - first[4]),
        first[5] + share * (last[5] - first[5]),
        first[6] + share * (last[6] - first[6]),
    )


def _moved(state: State, changes: State, step: float) -> State:
    return State(
        state.spin + step * changes.spin,
        state.heading + step * changes.heading,
        state.yaw_rate + step * changes.yaw_rate,
        state.angle + step * changes.angle,
        state.swing_rate + step * changes.swing_rate,
    )


def _error(spin: float, first: State, second: State, third: State, fourth: State) -> float:
    """For each second of a step, as a share of what is allowed."""
    total = 0.0
    for member in range(len(_ERRORS)):
        gap = 6 * second[member] + 8 * third[member] - 5 * first[member] - 9 * fourth[member]
        total += (gap / _ERRORS[member] / (1.0 if member else 1.0 + abs(spin))) ** 2
    return math.sqrt(total) / 72


def _caught(
    vane: Swinging, head_kg_m2: float, before: State, after: State
) -> tuple[State, tuple[float, float]]:
    """The state within its bounds, and the rate and the energy of the blow that put it there."""
    spin, stop = max(after.spin, 0.0), min(max(after.angle, vane.low), vane.high)
    if stop == after.angle:
        return State(spin, after.heading, after.yaw_rate, stop, after.swing_rate), (0.0, 0.0)
    # Under a steady moment the square of the rate goes evenly with the angle.
    share = (stop - before.angle) / (after.angle - before.angle)
    square = before.swing_rate**2 + share * (after.swing_rate**2 - before.swing_rate**2)
    rate = math.copysign(math.sqrt(square), after.angle - stop)
    state, energy = struck(vane, head_kg_m2, State(spin, after.heading, after.yaw_rate, stop, rate))
    return state, (rate, energy)


def _write(
    rows: Floats,
    index: int,
    time: float,
    state: State,
    readings: Readings,
    blow: tuple[float, float],
) -> None:
    row = rows[index]
    row[0], row[-2], row[-1] = time, blow[0], blow[1]
    for member in range(len(state)):
        row[1 + member] = state[member]
    for member in range(len(readings)):
        row[1 + len(state) + member] = readings[member]
