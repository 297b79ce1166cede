"""Lift and drag by angle of attack, Reynolds number and place in a row of airfoils."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from windesigner.physics.arrays import Floats

# All polars lie end to end on one axis of angle, and all airfoils on one of log Reynolds number.
_ANGLE_STRIDE = 512.0
_LOG_STRIDE = 128.0

# A polar's value, with the step from it to the next polar as the imaginary part. NumPy then finds
# both in one search, and the search is most of the work.
_Pairs = NDArray[np.complex128]


@dataclass(frozen=True, eq=False)
class WholePolar:
    """A polar from −180° to 180° at one Reynolds number."""

    reynolds: float
    alpha_deg: Floats
    cl: Floats
    cd: Floats
    given_deg: tuple[float, float]
    """The span of the angles that were given; the rest is an estimate."""
    lost_lift: Floats | None = None
    """The lift that rotation can give back, where stall delay is wanted."""


class _Side(NamedTuple):
    """Where points lie among the polars of one of the airfoils that they blend."""

    start: Floats  # on the axis of angle, of the last polar below the Reynolds number
    onward: Floats  # the share of the way to the next polar


class PolarTable:
    """Interpolates linearly in angle, in log Reynolds number and from one airfoil to the next.

    `airfoils` holds each airfoil's polars in order of rising Reynolds number; outside them the
    nearest one holds. The argument `airfoil` of the methods is a place in that row: 1.25 is three
    quarters of the second airfoil and one quarter of the third. All arguments broadcast, and
    angles are in degrees.
    """

    def __init__(self, airfoils: Sequence[Sequence[WholePolar]]) -> None:
        polars = [polar for airfoil in airfoils for polar in airfoil]
        self._polars = polars
        self._airfoil_count = len(airfoils)
        sizes = [polar.alpha_deg.size for polar in polars]
        angles = np.concatenate([polar.alpha_deg for polar in polars])
        self._angles = own = angles + np.repeat(_ANGLE_STRIDE * np.arange(len(polars)), sizes)
        # A polar and the next one are read at the angles of both, unless all have the same.
        alike = len(set(sizes)) == 1 and (angles[sizes[0] :] == angles[: -sizes[0]]).all()
        if self.depends_on_reynolds and not alike:
            both = np.concatenate([own, own[sizes[0] :] - _ANGLE_STRIDE])
            both.sort(kind="stable")  # which only has to merge the two rising rows
            self._angles = both[np.append(True, both[1:] != both[:-1])]

        def paired(columns: list[Floats]) -> _Pairs:
            column = np.concatenate(columns)
            if self.depends_on_reynolds and not alike:
                here, onward = np.interp([self._angles, self._angles + _ANGLE_STRIDE], own, column)
                return np.asarray(here + 1j * (onward - here))
            pairs = column.astype(complex)
            if self.depends_on_reynolds:
                pairs.imag[: -sizes[0]] = column[sizes[0] :] - column[: -sizes[0]]
            return pairs

        self._cl, self._cd = paired([p.cl for p in polars]), paired([p.cd for p in polars])
        self._lost_lift = None
        if any(polar.lost_lift is not None for polar in polars):
            self._lost_lift = paired(
                [np.zeros_like(p.cl) if p.lost_lift is None else p.lost_lift for p in polars]
            )

        # Where all airfoils have the same Reynolds numbers, the first one's serve for all.
        numbers = [[polar.reynolds for polar in airfoil] for airfoil in airfoils]
        self._polars_each = len(numbers[0]) if all(each == numbers[0] for each in numbers) else 0
        logs, places, first = [], [], 0
        for index, each in enumerate(numbers[:1] if self._polars_each else numbers):
            logs += [index * _LOG_STRIDE + log for log in (-50.0, *map(math.log, each), 50.0)]
            places += [first, *range(first, first + len(each)), first + len(each) - 1]
            first += len(each)
        self._logs = np.array(logs)
        self._places = np.array(places, dtype=float)
        self._lowest = np.array([airfoil[0].reynolds for airfoil in airfoils], dtype=float)
        self._highest = np.array([airfoil[-1].reynolds for airfoil in airfoils], dtype=float)

    @property
    def depends_on_reynolds(self) -> bool:
        return len(self._polars) > self._airfoil_count

    @property
    def delays_stall(self) -> bool:
        return self._lost_lift is not None

    @property
    def reynolds_numbers(self) -> list[float]:
        return [polar.reynolds for polar in self._polars]

    @property
    def reynolds_range(self) -> tuple[float, float]:
        """The lowest and the highest Reynolds number of any polar."""
        return float(self._lowest.min()), float(self._highest.max())

    def coefficients(
        self,
        alpha_deg: ArrayLike,
        reynolds: ArrayLike,
        airfoil: ArrayLike = 0.0,
        regained: Floats | None = None,
    ) -> tuple[Floats, Floats]:
        """Cl and Cd at any angle. `regained` is the share of the lost lift to give back."""
        read = self._reader(alpha_deg, reynolds, airfoil)
        cl = read(self._cl)
        if regained is not None and self._lost_lift is not None:
            cl = cl + regained * read(self._lost_lift)
        return cl, read(self._cd)

    def lift(self, alpha_deg: ArrayLike, reynolds: ArrayLike) -> Floats:
        """Cl alone, of the first airfoil, for a solver that needs no drag."""
        return self._reader(alpha_deg, reynolds, 0.0)(self._cl)

    def drag(self, alpha_deg: ArrayLike, reynolds: ArrayLike) -> Floats:
        """Cd alone, of the first airfoil."""
        return self._reader(alpha_deg, reynolds, 0.0)(self._cd)

    def curves(self, alpha_deg: Floats, reynolds: Floats, airfoil: Floats) -> tuple[Floats, Floats]:
        """Cl and Cd over (section, angle), for sections that share one row of angles."""
        return self.coefficients(alpha_deg, reynolds[:, None], airfoil[:, None])

    def given_angles(self, reynolds: ArrayLike, airfoil: ArrayLike = 0.0) -> tuple[Floats, Floats]:
        """The lowest and highest angle of attack, in degrees, that rest on given points."""
        sides, share = self._sides(reynolds, airfoil)
        places = [side.start / _ANGLE_STRIDE + side.onward for side in sides]
        low, high = (
            _blend([np.interp(place, np.arange(len(ends)), ends) for place in places], share)
            for ends in np.array([polar.given_deg for polar in self._polars]).T
        )
        return low, high

    def given_reynolds(self, airfoil: ArrayLike = 0.0) -> tuple[Floats, Floats]:
        """The lowest and highest Reynolds number that have a polar."""
        place, row = np.asarray(airfoil, dtype=float), np.arange(self._airfoil_count)
        return np.interp(place, row, self._lowest), np.interp(place, row, self._highest)

    def _reader(
        self, alpha_deg: ArrayLike, reynolds: ArrayLike, airfoil: ArrayLike
    ) -> Callable[[_Pairs], Floats]:
        """A function that reads any column of the table at these points."""
        alpha = np.asarray(alpha_deg, dtype=float)
        alpha = alpha - 360 * np.rint(alpha / 360)
        sides, share = self._sides(reynolds, airfoil)
        places = [(alpha + side.start, side.onward) for side in sides]

        def read(column: _Pairs) -> Floats:
            found = [(np.interp(at, self._angles, column), onward) for at, onward in places]
            return _blend([pair.real + onward * pair.imag for pair, onward in found], share)

        return read

    def _sides(self, reynolds: ArrayLike, airfoil: ArrayLike) -> tuple[list[_Side], Floats]:
        """The airfoil at or before each place, the next if any point blends it, and its share."""
        number, place = np.asarray(reynolds, dtype=float), np.asarray(airfoil, dtype=float)
        lower = np.floor(place)
        share = place - lower
        blends = self._airfoil_count > 1 and share.any()
        if not self.depends_on_reynolds:
            none = np.zeros(number.shape)
            first, each = _Side(lower * _ANGLE_STRIDE + none, none), 1
        else:
            log = np.log(np.minimum(np.maximum(number, 1e-9), 1e18))
            if not (each := self._polars_each):
                owns = (lower, lower + 1) if blends else (lower,)
                return [self._side(log + own * _LOG_STRIDE) for own in owns], share
            first = self._side(log, lower * each)
        if not blends:
            return [first], share
        return [first, _Side(first.start + each * _ANGLE_STRIDE, first.onward)], share

    def _side(self, log: Floats, polars_before: Floats | float = 0.0) -> _Side:
        place = np.interp(log, self._logs, self._places)
        polar = np.floor(place)
        return _Side((polar + polars_before) * _ANGLE_STRIDE, place - polar)


def _blend(values: list[Floats], share: Floats) -> Floats:
    """The one value, or `share` of the way from the first to the second."""
    return values[0] if len(values) == 1 else values[0] + share * (values[1] - values[0])
