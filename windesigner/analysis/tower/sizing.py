"""Picks stock pipe, rope and guy heights for a machine."""

import math
from collections.abc import Iterator, Sequence

from windesigner.analysis.chain import solve
from windesigner.analysis.results import Results
from windesigner.analysis.strength.cases import Case
from windesigner.analysis.tower.check import GIN_POLE, GUYS, LIFTING, TowerCheck
from windesigner.analysis.tower.step import dwells_in_resonance
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.tower import Tower
from windesigner.model.materials import Pipe
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project
from windesigner.model.tower import MOST_LEVELS, GuyedPipe

# In pipe diameters. Closer guys than this cost more work than a thicker pipe does.
_SHORTEST_SPAN, _LONGEST_SPAN = 60, 110
_GUYS_ARE_CHEAPER_M = 0.1  # from this diameter on, one more level is tried before a thicker pipe
_THINNEST_M = 0.04  # a thinner pipe is too easily kinked while it is handled
_LARGE_PIPES = (  # schedule 40, beyond the workshop's stock
    Pipe('8"', 0.2191, 0.0082),
    Pipe('10"', 0.2731, 0.0093),
    Pipe('12"', 0.3239, 0.0103),
)
_SPARE = 1.02


def size_tower(project: Project, job: Job | None = None) -> Project:
    """The project with the thinnest stock pipe and rope, and the fewest guys, that pass.

    The anchor radius, the gin pole's length and the other settings of a present tower stay.
    Raises `InputError` if nothing passes.
    """
    return with_value(project, "tower", tower_for(solve(project), job))


def tower_for(results: Results, job: Job | None = None) -> GuyedPipe:
    """The same, from whole results."""
    strength = results.strength
    if strength is None or not strength.cases[0].is_known:
        raise InputError("The loads on the tower are not known. Mend the errors in Checks first.")
    present = results.machine.tower_spec or GuyedPipe()
    base = Tower(results.machine, with_values(present, {"gin_pole_diameter_m": None}))
    if base.sweep_m <= 2 * base.usual_gap_m:
        raise InputError("There is no room for guys below the rotor. Raise the hub.", "site")
    least = base.stub.diameter_m if base.stub else 0.0
    fitting = (
        pipe
        for pipe in (*base.stock.pipes, *_LARGE_PIPES)
        if pipe.diameter_m >= _THINNEST_M and pipe.diameter_m - 2 * pipe.wall_m >= least
    )
    swaying: list[GuyedPipe] = []
    for pipe in fitting:
        if job:
            job.report(0)
        for check in _passing(base, pipe, strength.cases):
            if not dwells_in_resonance(check, strength):
                return check.tower.spec
            swaying.append(check.tower.spec)
    if swaying:  # Checks then warns of it
        return swaying[0]
    raise InputError(
        "No stock pipe and rope carry this machine. Set the anchors further out, lower the hub, "
        "or cure the loads that Checks warns of.",
        "tower",
    )


def _passing(base: Tower, pipe: Pipe, cases: Sequence[Case]) -> Iterator[TowerCheck]:
    """The towers of one pipe that have their reserves: by levels of guys, and then by rope."""
    fewest, most = (
        min(math.ceil(base.sweep_m / (span * pipe.diameter_m)), MOST_LEVELS)
        for span in (_LONGEST_SPAN, _SHORTEST_SPAN)
    )
    for levels in range(fewest, most + 2 if pipe.diameter_m > _GUYS_ARE_CHEAPER_M else most + 1):
        holding = 0
        for rope_m in base.ropes_m[1:]:  # the thinnest is too easily cut or rusted through
            sizes = {
                "pipe_diameter_m": pipe.diameter_m,
                "pipe_wall_m": pipe.wall_m,
                "guy_heights_m": base.even_heights_m(levels),
                "guy_diameter_m": rope_m,
            }
            check = TowerCheck.of(Tower(base.machine, with_values(base.spec, sizes)), cases)
            margins = check.margins
            if margins.pop(GIN_POLE) >= 1 and min(margins.values()) >= _SPARE:
                yield check
            # A thicker rope than the one that holds is only worth its stiffness.
            holding += min(margins[GUYS], margins[LIFTING]) >= _SPARE
            if holding > 2 or (holding and min(margins.values()) < 0.5):
                break
