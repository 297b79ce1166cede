"""Ways to a cure that serve every kind of head, and several checks."""

import math
from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.goal import rounded, vane_balancing
from windesigner.analysis.head.solution import HeadSolution
from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_GROWTHS = (1.1, 1.2, 1.35, 1.5, 1.75, 2.0, 2.5, 3.0)
_ECCENTRICITY_STEPS = (1.0, 1.15, 1.3, 1.5, 1.75)
_LIGHT_WIND_M_S = 5.0
_NEAR_ENOUGH = 0.05  # a vane that is so near to the right size is left alone


def vane_of(height_m: float, width_m: float) -> Remedy:
    """A vane of about these sides."""
    height_m, width_m = rounded(height_m), rounded(width_m)
    return Remedy(
        msg("Make the vane {size}", size=Q.SIZE.by(height_m, width_m)),
        {"head.vane_height_m": height_m, "head.vane_width_m": width_m},
    )


def larger_vane(project: Project, job: Job) -> Iterator[Remedy]:
    assert project.head is not None
    for growth in _GROWTHS:
        yield vane_of(growth * project.head.vane_height_m, growth * project.head.vane_width_m)


def facing_vane(solution: HeadSolution, project: Project, job: Job) -> Iterator[Remedy]:
    """The vane that holds the rotor square to a light wind."""
    if sides_m := _facing_sides_m(solution, solution.head.spec.eccentricity_m):
        yield vane_of(*sides_m)


def more_eccentricity(
    solution: HeadSolution, least_m: float, project: Project, job: Job
) -> Iterator[Remedy]:
    """From `least_m` up, with a vane that still holds the rotor square to a light wind."""
    spec, stock = solution.head.spec, solution.head.stock
    for step in _ECCENTRICITY_STEPS:
        size_m = stock.rounded_up(step * max(least_m, 1.15 * spec.eccentricity_m), 5)
        label = msg("Make the eccentricity {size}", size=Q.SIZE.of(size_m))
        changes = {"head.eccentricity_m": size_m}
        sides_m = _facing_sides_m(solution, size_m)
        if sides_m is None or abs(sides_m[1] / spec.vane_width_m - 1) < _NEAR_ENOUGH:
            yield Remedy(label, changes)
        else:
            aside = msg(
                "The vane becomes {size}, so that the rotor faces a light wind.",
                size=Q.SIZE.by(*sides_m),
            )
            yield Remedy(label, {**changes, **vane_of(*sides_m).changes}, aside)


def _facing_sides_m(solution: HeadSolution, eccentricity_m: float) -> tuple[float, float] | None:
    """None if the thrust has no lever, or the vane no force when the rotor faces the wind."""
    head, rotor = solution.head.changed(eccentricity_m=eccentricity_m), solution.balance.rotor
    wind, zero = np.array([max(solution.running_wind_m_s, _LIGHT_WIND_M_S)]), np.zeros(1)
    needed_m3 = float(head.balance(rotor.thrust_coefficient).rotor.moment_m3(wind, zero)[0])
    given_m3 = head.vane.loads(zero, zero, zero, np.array(False)).moment_m3[0]
    if not (0 < needed_m3 < math.inf and given_m3 > 0):
        return None
    spec = vane_balancing(head, needed_m3).spec
    return spec.vane_height_m, spec.vane_width_m
