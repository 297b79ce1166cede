"""Another height for the hub, with all that must follow it."""

import itertools
import math
from collections.abc import Iterator

from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q

HUB = "site.hub_height_m"
_CABLE, _GUYS = "generator.cable_length_m", "tower.guy_heights_m"
_SHORTEST_CABLE_M = 0.01
_STEP_M = {"metric": 0.5, "inch": 2 * 0.3048}


def following_hub(project: Project, height_m: float) -> dict[str, object]:
    """The cable's length and the guys' heights for a hub at this height, by their paths."""
    assert project.site is not None
    growth = height_m - project.site.hub_height_m
    changes: dict[str, object] = {}
    if (cable_m := getattr(project.generator, "cable_length_m", None)) is not None:
        changes[_CABLE] = max(round(cable_m + growth, 6), _SHORTEST_CABLE_M)
    if project.tower and (heights := project.tower.guy_heights_m):
        # The top guys keep their gap to the blades.
        changes[_GUYS] = [round(h * (1 + growth / heights[-1]), 3) for h in heights]
    return changes


def round_heights(project: Project, least_m: float) -> Iterator[float]:
    """Without end, from this height up, in steps that are round in the workshop's units."""
    step = _STEP_M[project.workshop.stock]
    return (round(n * step, 4) for n in itertools.count(math.ceil(least_m / step)))


def raised_hub(project: Project, height_m: float) -> Remedy:
    assert project.site is not None
    changes = following_hub(project, height_m)
    guys = project.tower.guy_heights_m if project.tower else ()
    if guys and guys[-1] >= project.site.hub_height_m:  # they were meant for a taller tower
        del changes[_GUYS]
    return Remedy(
        msg("Raise the hub to {height}", height=Q.LENGTH.of(height_m, 3)),
        {HUB: height_m, **changes},
        sentences(
            msg("The cable grows by as much.") if _CABLE in changes else "",
            msg("The guys rise with it.") if _GUYS in changes else "",
        ),
    )
