"""An airfoil's lift and drag round the whole circle, as the solvers read them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.airfoils.chord_line import on_chord_line
from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.machine.cache import cached
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil
from windesigner.model.project import Project
from windesigner.physics.arrays import Flags, Floats

ATTACHED_DEG = 25.0


@dataclass(frozen=True, eq=False)
class AirfoilCurve:
    """One airfoil at one Reynolds number, from −180° to 180°, with its drag allowance."""

    airfoil: Airfoil
    reynolds: float  # held within the airfoil's tables
    alpha_deg: Floats
    cl: Floats
    cd: Floats
    given: Flags  # false where the curve is the extension
    doubtful: Flags  # where a computed polar has low confidence
    separated: bool  # made to stall earlier than its table, for a Darrieus rotor

    @cached_property
    def glide_ratio(self) -> Floats:
        """Cl/Cd, or NaN where there is no drag."""
        return self.cl / np.where(self.cd > 0, self.cd, np.nan)

    @cached_property
    def best(self) -> int | None:
        """The index of the best Cl/Cd among the given points, or None if none has lift and drag."""
        return self._peak(self.glide_ratio)

    @cached_property
    def stall(self) -> int | None:
        """The index of the highest given lift, short of deep stall."""
        return self._peak(self.cl)

    def _peak(self, values: Floats) -> int | None:
        usable = self.given & (np.abs(self.alpha_deg) <= ATTACHED_DEG) & (values > 0)
        return int(np.argmax(np.where(usable, values, 0))) if usable.any() else None


def airfoil_curves(
    project: Project, airfoil: Airfoil, reynolds_numbers: list[float]
) -> list[AirfoilCurve]:
    """The curves of an airfoil that has polars, extended as for this project's blade."""
    rotor = resolve(project).rotor
    return _curves(airfoil, rotor.aspect_ratio, rotor.separates_early, tuple(reynolds_numbers))


@cached
def _curves(
    airfoil: Airfoil, aspect_ratio: float, separating: bool, reynolds_numbers: tuple[float, ...]
) -> list[AirfoilCurve]:
    table = polar_table(airfoil, aspect_ratio, separating=separating)
    polars, curves = on_chord_line(airfoil).airfoil.polars, []
    for reynolds in np.clip(reynolds_numbers, *table.reynolds_range).tolist():
        below = max((p for p in polars if p.reynolds <= reynolds), key=lambda p: p.reynolds)
        above = min((p for p in polars if p.reynolds >= reynolds), key=lambda p: p.reynolds)
        # Between two tables, only the angles that both of them give count as given.
        lows, highs = table.given_angles([below.reynolds, above.reynolds])
        first, last = round(lows.max(), 9), round(highs.min(), 9)
        rest = np.arange(-180.0, 181.0)
        alpha_deg = np.union1d(
            (*below.alpha_deg, *above.alpha_deg, first, last), rest[(rest < first) | (rest > last)]
        )
        given = (alpha_deg >= first) & (alpha_deg <= last)
        doubtful = np.isin(alpha_deg, below.doubtful_deg + above.doubtful_deg) & given
        cl, cd = table.coefficients(alpha_deg, reynolds)
        cut = last < min(below.alpha_deg[-1], above.alpha_deg[-1]) - 1e-6
        curves.append(AirfoilCurve(airfoil, reynolds, alpha_deg, cl, cd, given, doubtful, cut))
    return curves
