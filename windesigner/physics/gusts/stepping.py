"""Steps the equations of motion through a wind.

The pair of orders 3 and 2 of Bogacki and Shampine sets its own step. No step crosses one of the
wind's times, and one in which the vane stalls, recovers or meets a stop is halved until short.
It works on plain floats: for five unknowns, SciPy's solvers spend ten times as long on their arrays
as the equations take. Units are those of `Motion`.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.motion import Motion, Rates, Readings, State
from windesigner.physics.gusts.winds import SAMPLE_S, WindHistory
from windesigner.text.message import Message, Text, msg

# The error that a step may add: a share of the spin, then rad, rad/s, rad and rad/s.
_ERRORS = (4e-5, 1e-4, 3e-4, 2e-4, 1.5e-3)
_SHORTEST_S = 1e-12
_SWITCH_S = 0.004  # a stall or a blow is placed as closely as this
_GENTLE_RAD_S = 0.02  # a vane that meets its stop no faster than this only comes to rest
# A run is given up once it has tried more steps than this allows.
_SPARE_STEPS, _STEPS_PER_S, _STEPS_PER_SAMPLE = 1500, 400, 2
_REPORT_EVERY = 200


class _LostError(Exception):
    """The motion cannot be followed any further."""

    def __init__(self, reason: Message) -> None:
        super().__init__()
        self.reason = reason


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


@dataclass(eq=False)
class Stepper:
    """A machine on its way through a wind. A `fineness` of 2 halves every step."""

    motion: Motion
    state: Sequence[float]
    stalled: bool = False
    fineness: float = 1.0
    _rows: list[tuple[float, ...]] = field(default_factory=list)
    _blows: list[Blow] = field(default_factory=list)
    _step_s: float = SAMPLE_S
    _allowance: float = _SPARE_STEPS
    _rates: Rates = (0, 0, 0, 0, 0)

    def follow(
        self,
        wind: WindHistory,
        report: Callable[[float], None],
        change: tuple[float, Motion] | None = None,
    ) -> Track:
        """Run to the wind's end, with another motion from the time that a `change` gives."""
        columns = wind.time_s, wind.speed_m_s, np.radians(wind.direction_deg)
        samples = np.column_stack(columns).tolist()
        failure: Text = ""
        try:
            self._begin(*samples[0])
            for index in range(1, len(samples)):
                if index % _REPORT_EVERY == 0:
                    report(index / len(samples))
                if change and samples[index - 1][0] >= change[0]:
                    self.motion, change = change[1], None
                    self._begin(*samples[index - 1])
                self._cross(samples[index - 1], samples[index])
        except _LostError as error:
            failure = error.reason
        return Track(np.array(self._rows).reshape(-1, 9), tuple(self._blows), failure)

    def _begin(self, time_s: float, wind: float, direction: float) -> None:
        """Take up the state anew, at the start or after a sudden change."""
        self._rates, readings = self.motion.rates(self.state, wind, direction, self.stalled)
        self._rows.append((time_s, *self.state, *readings))

    def _cross(self, first: list[float], last: list[float]) -> None:
        """Step from one sample of the wind to the next."""
        (time, wind, direction), end = first, last[0]
        wind_rate, turn_rate = (last[1] - wind) / (end - time), (last[2] - direction) / (end - time)
        self._allowance += self.fineness * (_STEPS_PER_S * (end - time) + _STEPS_PER_SAMPLE)
        longest, shortened = SAMPLE_S / self.fineness, False
        while time < end:
            self._allowance -= 1
            if self._allowance < 0:
                raise _LostError(
                    msg("the motion is too quick to follow, as when a part has no inertia")
                )
            pieces = math.ceil((end - time) / min(self._step_s, longest) - 1e-6) or 1
            step = (end - time) / pieces
            try:
                state, rates, readings, error = self._try(
                    step, wind, direction, step * wind_rate, step * turn_rate
                )
                finite = math.isfinite(error + readings[0])
            except (OverflowError, ValueError):  # `math` refuses what is not finite
                finite = False
            if not finite:
                if step < _SHORTEST_S:
                    raise _LostError(msg("the motion diverges, or a force could not be found"))
                self._step_s = step / 10  # far too long a step can overflow
                continue
            growth = 0.85 / (error + 1e-3) ** (1 / 3)
            flips, passed = self._switches(state, readings)
            sudden = flips or (passed is not None and abs(state[4]) > _GENTLE_RAD_S)
            if error > 1:
                self._step_s = step * max(growth, 0.2)
            elif sudden and step * self.fineness > _SWITCH_S:
                self._step_s, shortened = step / 2, True
            else:
                time = end if pieces == 1 else time + step
                wind, direction = wind + step * wind_rate, direction + step * turn_rate
                before, self.state, self._rates = self.state, state, rates
                # While a switch is being sought, a longer step would only overshoot it again.
                self._step_s = step if shortened and not sudden else step * growth
                if flips or passed is not None or state[0] < 0:
                    self._switch(time, before, flips, passed)
                    self._begin(time, wind, direction)
                    shortened = False
                else:
                    self._rows.append((time, *state, *readings))

    def _try(
        self, step: float, wind: float, direction: float, rise: float, turn: float
    ) -> tuple[Rates, Rates, Readings, float]:
        """One step, and its error as a share of what is allowed.

        The letters a to e are the members of a `State`, and the digits the stages. Loops over
        them would take as long as the equations.
        """
        rates, stalled = self.motion.rates, self.stalled
        (a, b, c, d, e), (a1, b1, c1, d1, e1) = self.state, self._rates
        h = 0.5 * step
        state = a + h * a1, b + h * b1, c + h * c1, d + h * d1, e + h * e1
        a2, b2, c2, d2, e2 = rates(state, wind + 0.5 * rise, direction + 0.5 * turn, stalled)[0]
        h = 0.75 * step
        state = a + h * a2, b + h * b2, c + h * c2, d + h * d2, e + h * e2
        a3, b3, c3, d3, e3 = rates(state, wind + 0.75 * rise, direction + 0.75 * turn, stalled)[0]
        h = step / 9.0
        state = (
            a + h * (2.0 * a1 + 3.0 * a2 + 4.0 * a3),
            b + h * (2.0 * b1 + 3.0 * b2 + 4.0 * b3),
            c + h * (2.0 * c1 + 3.0 * c2 + 4.0 * c3),
            d + h * (2.0 * d1 + 3.0 * d2 + 4.0 * d3),
            e + h * (2.0 * e1 + 3.0 * e2 + 4.0 * e3),
        )
        fourth, readings = rates(state, wind + rise, direction + turn, stalled)
        a4, b4, c4, d4, e4 = fourth
        error = math.hypot(
            (6.0 * a2 + 8.0 * a3 - 5.0 * a1 - 9.0 * a4) / _ERRORS[0] / (1.0 + abs(state[0])),
            (6.0 * b2 + 8.0 * b3 - 5.0 * b1 - 9.0 * b4) / _ERRORS[1],
            (6.0 * c2 + 8.0 * c3 - 5.0 * c1 - 9.0 * c4) / _ERRORS[2],
            (6.0 * d2 + 8.0 * d3 - 5.0 * d1 - 9.0 * d4) / _ERRORS[3],
            (6.0 * e2 + 8.0 * e3 - 5.0 * e1 - 9.0 * e4) / _ERRORS[4],
        )
        return state, fourth, readings, error * step / 72.0 * self.fineness**3

    def _switches(self, state: Sequence[float], readings: Readings) -> tuple[bool, float | None]:
        """Whether the flow over the vane must change, and the stop that the vane has passed."""
        if self.motion.head is None:
            return False, None
        vane, attack, angle = self.motion.head.vane, abs(readings[2]), state[3]
        flips = attack < vane.reattach if self.stalled else attack > vane.stall
        return flips, vane.low if angle < vane.low else vane.high if angle > vane.high else None

    def _switch(
        self, time_s: float, before: Sequence[float], flips: bool, stop: float | None
    ) -> None:
        state = State(max(self.state[0], 0.0), *self.state[1:])
        self.stalled ^= flips
        if stop is not None:
            # Under a steady moment the square of the rate goes evenly with the angle.
            share = (stop - before[3]) / (state.angle - before[3])
            rate = math.sqrt(before[4] ** 2 + share * (state.swing_rate**2 - before[4] ** 2))
            upper = state.angle > stop
            arriving = state._replace(angle=stop, swing_rate=rate if upper else -rate)
            state, energy_j = self.motion.struck(arriving)
            if before[3] != stop:
                self._blows.append(Blow(time_s, upper, rate, energy_j))
        self.state = state
