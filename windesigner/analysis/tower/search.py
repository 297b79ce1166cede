"""Looks through stock pipe, rope and guy heights for a tower that bears given cases."""

import math
from collections.abc import Iterator, Sequence

from windesigner.analysis.strength.cases import Case
from windesigner.analysis.tower.check import GIN_POLE, GUYS, LIFTING, TowerCheck
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.machine.tower import Tower
from windesigner.model.materials import Pipe
from windesigner.model.paths import with_values
from windesigner.model.tower import MOST_LEVELS, GuyedPipe
from windesigner.text.message import msg

# In pipe diameters. Closer guys than this cost more work than a thicker pipe does.
_SHORTEST_SPAN, _LONGEST_SPAN = 60, 110
_GUYS_ARE_CHEAPER_M = 0.1  # from this diameter on, one more level is tried before a thicker pipe
_THINNEST_M = 0.04  # a thinner pipe is too easily kinked while it is handled
SPARE = 1.02
NO_ROOM = msg("There is no room for guys below the rotor. Raise the hub.")


def thinnest_tower(machine: Machine, cases: Sequence[Case], job: Job) -> GuyedPipe:
    """Of those that pass, and with the fewest guys. Raises `InputError` if there is none."""
    present = machine.tower_spec or GuyedPipe()
    base = Tower(machine, with_values(present, {"gin_pole_diameter_m": None}))
    if base.sweep_m <= 2 * base.usual_gap_m:
        raise InputError(NO_ROOM, "site")
    fitting = (p for p in base.pipes if p.diameter_m >= _THINNEST_M and base.takes_stub(p))
    swaying: list[GuyedPipe] = []
    for pipe in fitting:
        job.report(0)
        for check in _passing(base, pipe, cases):
            if not check.dwells_in_resonance(cases):
                return check.tower.spec
            swaying.append(check.tower.spec)
    if swaying:  # Checks then warns of it
        return swaying[0]
    raise InputError(
        msg(
            "No stock pipe and rope carry this machine. Set the anchors further out, lower the "
            "hub, or cure the loads that Checks warns of."
        ),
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
            if margins.pop(GIN_POLE.id) >= 1 and min(margins.values()) >= SPARE:
                yield check
            # A thicker rope than the one that holds is only worth its stiffness.
            holding += min(margins[GUYS.id], margins[LIFTING.id]) >= SPARE
            if holding > 2 or (holding and min(margins.values()) < 0.5):
                break
