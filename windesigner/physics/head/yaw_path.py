"""Follow a head's balance as the wind rises or falls.

A head can have several balances in one wind, because the vane stalls and because its moment need
not grow with the yaw. The one it takes depends on where it came from. So the head is walked up a
fixed ladder of wind speeds, at each rung turning the way the excess moment pushes it until that
moment changes sign. Any other wind is reached from the rung just below it, so no answer depends
on which other speeds were asked for. The method is our own; it takes winds of 0 to 100 m/s.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.false_position import falling_root
from windesigner.physics.head.balance import HeadBalance, tabulated_angles_deg
from windesigner.physics.head.square_plate import REATTACH_DEG, STALL_DEG
from windesigner.physics.head.vane import Vane

USUAL_WINDS_M_S = np.arange(0, TOP_WIND_M_S + 0.5, 0.5)
"""The winds that are listed unless others are asked for. As rungs they need no interpolation."""


def _ladder() -> Floats:
    """Rungs 3 % apart resolve a light vane as well as a heavy one; 6 % beyond the top wind."""
    fine = np.geomspace(0.5, TOP_WIND_M_S, 149)
    between = np.abs(fine - np.round(2 * fine) / 2) > 0.015 * fine
    return np.union1d(
        np.append(USUAL_WINDS_M_S, fine[between]), np.geomspace(TOP_WIND_M_S, 100, 16)[1:]
    )


LADDER_M_S = _ladder()

_YAW_STEP_DEG = 1.5
_LEAST_UPWIND_DEG = 15.0  # the torque of a tilted shaft can turn a head the other way
_MOST_FLIPS = 4


@dataclass(frozen=True, eq=False)
class YawCurve:
    """Balances against wind speed; the angles are NaN where there is none.

    `hunting` marks winds in which the vane stalls and recovers by turns and never settles.
    """

    wind_m_s: Floats
    yaw_deg: Floats
    vane_angle_deg: Floats
    stalled: Flags
    hunting: Flags

    def __getitem__(self, chosen: slice | Flags | NDArray[np.intp]) -> "YawCurve":
        return YawCurve(**{name: values[chosen] for name, values in vars(self).items()})

    def up_to_top_wind(self) -> "YawCurve":
        return self[self.wind_m_s <= TOP_WIND_M_S]


class _Place(NamedTuple):
    """Where the head is on the grid of yaw angles: `part` of the way through `cell`."""

    cell: int
    part: float
    stalled: bool
    angle_deg: float = 0.0
    balanced: bool = True
    hunting: bool = False


def yaw_grid_deg(vane: Vane) -> Floats:
    """The yaw angles on which the walk moves: from beyond where the vane trails, to 90°."""
    upwind_cells = math.ceil(max(vane.rest_bearing_deg, _LEAST_UPWIND_DEG) / _YAW_STEP_DEG) + 1
    return _YAW_STEP_DEG * np.arange(-upwind_cells, 90 / _YAW_STEP_DEG + 1)


def survey_vane(
    vane: Vane, density_kg_m3: float, winds_m_s: tuple[float, ...], stalled: bool
) -> Floats:
    """The vane's moment over ½ρV², its attack and its angle: [which, wind, yaw of the grid].

    This is most of the work and no rotor enters it, so a caller may keep it for the next thrust.
    """
    winds, yaws = np.array(winds_m_s), yaw_grid_deg(vane)
    angles = tabulated_angles_deg(vane, 0.5 * density_kg_m3 * winds**2, yaws, stalled)
    return _hanging(vane, winds, yaws, angles, stalled)


def _hanging(vane: Vane, winds: Floats, yaws: Floats, angles: Floats, stalled: bool) -> Floats:
    moment = vane.loads(winds[:, None], yaws, angles, np.array(stalled)).moment_m3
    return np.stack([moment, np.abs(vane.attack_deg(yaws, angles)), angles])


VaneSurvey = Callable[[Vane, float, tuple[float, ...], bool], Floats]


class _Survey:
    """Excess moment, angle of attack and vane angle for some winds, on the grid of yaw angles."""

    def __init__(
        self, balance: HeadBalance, winds: Floats, hanging: Callable[[bool], Floats]
    ) -> None:
        yaws = yaw_grid_deg(balance.vane)
        self._columns, self._hanging = len(yaws), hanging
        self._rotor_m3 = balance.rotor.moment_m3(winds[:, None], yaws)
        self._branches: dict[bool, list[Sequence[float]]] = {}

    def settle(self, row: int, start: _Place) -> _Place:
        """Let the head turn from `start` in one wind, stalling and recovering on the way."""
        cell, part, stalled, flips = start.cell, start.part, start.stalled, 0
        while True:
            excess, attacks, angles = self._branches.get(stalled) or self._branch(stalled)
            at = row * self._columns + cell
            before, after = excess[at], excess[at + 1]
            if before > 0 >= after:
                part, step = before / (before - after), 0
            elif before + part * (after - before) > 0:
                part, step = 1.0, 1
            else:
                part, step = 0.0, -1
            attack = attacks[at] + part * (attacks[at + 1] - attacks[at])
            must_flip = attack < REATTACH_DEG if stalled else attack > STALL_DEG
            if must_flip and flips < _MOST_FLIPS:
                stalled, flips = not stalled, flips + 1
            elif step and 0 <= cell + step < self._columns - 1 and not math.isnan(before + after):
                cell, part = cell + step, 1 - part
            else:
                angle = angles[at] + part * (angles[at + 1] - angles[at])
                return _Place(cell, part, stalled, angle, step == 0, must_flip)

    def _branch(self, stalled: bool) -> list[Sequence[float]]:
        """Worked out on first use, because most heads never stall. Its rows lie end to end."""
        moment, attack, angles = self._hanging(stalled)
        tables = self._rotor_m3 - moment, attack, angles
        self._branches[stalled] = [table.ravel().data for table in tables]
        return self._branches[stalled]


class YawPath:
    """The balances that a head passes through from still air upwards, and on the way back.

    `rising` holds them on the ladder, and `asked` at the speeds `asked_m_s`, in their order.
    Newton's method fails at the odd rung, on a kink or the brink of a jump. If no speed is asked
    for, that rung keeps the survey's yaw, within its cell, and the slow search is spared.
    """

    def __init__(
        self, balance: HeadBalance, asked_m_s: Floats, survey: VaneSurvey = survey_vane
    ) -> None:
        self._balance, self._yaws = balance, yaw_grid_deg(balance.vane)
        self._exact = len(asked_m_s) > 0
        between = np.setdiff1d(asked_m_s, LADDER_M_S)
        winds, rungs = np.concatenate([LADDER_M_S, between]), len(LADDER_M_S)

        def hanging(stalled: bool) -> Floats:
            rows = (tuple(each.tolist()) for each in (LADDER_M_S, between) if len(each))
            found = [survey(balance.vane, balance.density_kg_m3, r, stalled) for r in rows]
            return np.hstack(found) if len(between) else found[0]

        self._survey = _Survey(balance, winds, hanging)
        facing = _Place(int(np.searchsorted(self._yaws, 0.0)), 0.0, stalled=False)
        self._places = self._walk(range(rungs), facing)
        below = np.searchsorted(LADDER_M_S, between, side="right") - 1
        asked = [self._survey.settle(rungs + i, self._places[rung]) for i, rung in enumerate(below)]
        solved = self._refined(winds, self._places + asked)
        order = np.argsort(winds)
        self.rising, self.asked = (
            solved[:rungs],
            solved[order[winds[order].searchsorted(asked_m_s)]],
        )

    def falling(self) -> YawCurve | None:
        """The balances on the way down from the top wind, or None if they are the same."""
        rungs = len(self.rising.up_to_top_wind().wind_m_s)
        places = self._walk(range(rungs - 1, -1, -1), self._places[rungs - 1])[::-1]
        return None if places == self._places[:rungs] else self._refined(LADDER_M_S[:rungs], places)

    def _walk(self, rows: range, place: _Place) -> list[_Place]:
        places = [place]
        for row in rows:
            places.append(self._survey.settle(row, places[-1]))
        return places[1:]

    def _refined(self, wind_m_s: Floats, places: list[_Place]) -> YawCurve:
        """Close both balances exactly where the walk found them."""
        cell, part, stalled, hanging_deg, balanced, hunting = map(
            np.array, zip(*places, strict=True)
        )
        guess_deg = self._yaws[cell] + _YAW_STEP_DEG * part
        yaw_deg, angle_deg = self._balance.polished(wind_m_s, guess_deg, hanging_deg, stalled)
        missed = ~(np.abs(yaw_deg - guess_deg) < _YAW_STEP_DEG / 2)
        yaw_deg[missed], angle_deg[missed] = guess_deg[missed], hanging_deg[missed]
        yaw_deg[~balanced] = angle_deg[~balanced] = np.nan
        # On the brink of a jump, the approximate survey can show a balance that is already gone.
        if self._exact and (again := np.flatnonzero(missed & balanced)).size:
            exact = self._bracketed(wind_m_s[again], [places[index] for index in again])
            yaw_deg[again], angle_deg[again] = exact.yaw_deg, exact.vane_angle_deg
            stalled[again], hunting[again] = exact.stalled, exact.hunting
        return YawCurve(wind_m_s, yaw_deg, angle_deg, stalled, hunting)

    def _bracketed(self, wind_m_s: Floats, places: list[_Place]) -> YawCurve:
        """The slow, sure way: settle on an exact survey, then search within the cell."""
        wind, yaw = (each.ravel() for each in np.broadcast_arrays(wind_m_s[:, None], self._yaws))

        def hanging(stalled: bool) -> Floats:
            angles = self._balance.vane_angle_deg(wind, yaw, np.full(len(wind), stalled))
            angles = angles.reshape(len(wind_m_s), -1)
            return _hanging(self._balance.vane, wind_m_s, self._yaws, angles, stalled)

        survey = _Survey(self._balance, wind_m_s, hanging)
        settled = [survey.settle(row, place) for row, place in enumerate(places)]
        cell, _, stalled, _, _, hunting = map(np.array, zip(*settled, strict=True))
        low, high = self._yaws[cell], self._yaws[cell + 1]

        def excess(yaw_deg: Floats) -> Floats:
            return self._balance.settled_excess_m3(wind_m_s, yaw_deg, stalled)

        yaw_deg = falling_root(excess, low, high, excess(low), excess(high), tolerance=1e-7)
        angle_deg = self._balance.vane_angle_deg(wind_m_s, np.nan_to_num(yaw_deg), stalled)
        angle_deg[np.isnan(yaw_deg)] = np.nan
        return YawCurve(wind_m_s, yaw_deg, angle_deg, stalled, hunting)
