"""The ways to cure the tower's notices. A tower does not change the loads on its top."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial

import numpy as np

from windesigner.analysis.strength.cases import Case
from windesigner.analysis.strength.remedies import tower_pipe
from windesigner.analysis.strength.reserves import Named
from windesigner.analysis.tower.check import (
    BUCKLING,
    GIN_POLE,
    GUYS,
    LIFTING,
    LYING,
    PIPE,
    TowerCheck,
)
from windesigner.analysis.tower.search import SPARE, thinnest_tower
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.machine.tower import Tower, tower_of
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.model.tower import MOST_LEVELS
from windesigner.notices import Ladder, Remedy
from windesigner.text.message import Text, listed, msg, sentences
from windesigner.text.quantities import Quantity as Q

Cases = tuple[Case, ...]
Steps = Callable[[Tower], Iterable[Remedy]]
"""Ever larger edits of a tower, none of them checked."""

_GROUND_STEPS_M = {"metric": 0.5, "inch": 0.3048}
_LOW = 0.8  # of the usual height of the top guys
_HEADROOM_M = 2.5
_MORE_GROUND = msg("It takes more ground.")


def _tower(project: Project) -> Tower:
    tower = tower_of(resolve(project))
    assert tower is not None
    return tower


def _round_m(tower: Tower, length_m: float) -> float:
    """Up to the next half metre or foot."""
    step = _GROUND_STEPS_M[tower.machine.rotor.shop.stock]
    return round(math.ceil(length_m / step - 1e-6) * step, 6)


def thicker_pipes(tower: Tower) -> Iterator[Remedy]:
    for pipe in tower.pipes:
        if pipe.diameter_m > 0.999 * tower.pipe.diameter_m and tower.takes_stub(pipe):
            yield tower_pipe(pipe)


def thicker_ropes(tower: Tower) -> Iterator[Remedy]:
    for rope_m in tower.ropes_m[1:]:  # the thinnest is too easily cut or rusted through
        if rope_m > tower.guy_diameter_m:
            label = msg("Use guys of {size}", size=Q.SIZE.of(rope_m))
            yield Remedy(label, {"tower.guy_diameter_m": rope_m})


def thicker_gin_poles(tower: Tower) -> Iterator[Remedy]:
    for pipe in tower.stock.pipes:
        if pipe.diameter_m > tower.gin_pole.diameter_m:
            label = msg("Use a gin pole of {size}", size=Q.SIZE.of(pipe.diameter_m))
            yield Remedy(label, {"tower.gin_pole_diameter_m": pipe.diameter_m})


def more_guys(tower: Tower) -> Iterator[Remedy]:
    """As many levels as now and then more, spread evenly up to the blades."""
    if tower.sweep_m > tower.usual_gap_m:
        levels = range(tower.guy_heights_m.size, MOST_LEVELS + 1)
        yield from map(_guys_at, dict.fromkeys(map(tower.even_heights_m, levels)))


def _guys_at(heights_m: Sequence[float]) -> Remedy:
    label = msg("Fix the guys at {heights}", heights=_lengths(heights_m))
    return Remedy(label, {"tower.guy_heights_m": tuple(heights_m)})


def _lengths(lengths_m: Sequence[float]) -> Text:
    return listed((Q.LENGTH.of(each, "g") for each in lengths_m), "and")


def lower_guys(tower: Tower) -> Iterator[Remedy]:
    """The top level alone if it is clear of the one below; then all of them."""
    (top,), (*lower, _) = tower.even_heights_m(1), tower.guy_heights_m.tolist()
    if max(lower, default=0.0) < _LOW * top:
        label = msg("Fix the top guys at {height}", height=Q.LENGTH.of(top, "g"))
        yield Remedy(label, {"tower.guy_heights_m": (*lower, top)})
    yield from more_guys(tower)


def higher_hub(tower: Tower) -> Iterator[Remedy]:
    """So that the blades clear the guys where they are, or else a person's head."""
    if tower.machine.site is None:
        return
    guys_m = max((*tower.spec.guy_heights_m, _HEADROOM_M))
    height_m = _round_m(tower, tower.height_m + guys_m + tower.usual_gap_m - tower.sweep_m)
    label = msg("Raise the hub to {height}", height=Q.LENGTH.of(height_m, "g"))
    yield Remedy(label, {"site.hub_height_m": height_m}, msg("The wind at the hub changes too."))


def anchors_further_out(tower: Tower) -> Iterator[Remedy]:
    top_m = float(tower.guy_heights_m[-1])
    for radius_m in dict.fromkeys(_round_m(tower, share * top_m) for share in (0.5, 0.65, 0.8, 1)):
        if radius_m <= tower.anchor_radius_m:
            continue
        changes, aside = {"tower.anchor_radius_m": radius_m}, [_MORE_GROUND]
        if tower.spec.gin_pole_m is None:
            aside.append(msg("The gin pole gets as long."))
            if radius_m > (tower.spec.winch_distance_m or math.inf):
                changes["tower.winch_distance_m"] = radius_m
                aside.append(msg("The winch moves out with the anchors."))
        label = msg("Set the anchors {radius} out", radius=Q.LENGTH.of(radius_m, "g"))
        yield Remedy(label, changes, sentences(*aside))


def for_winch(tower: Tower) -> tuple[Remedy, ...]:
    """For a gin pole that comes down beyond the winch."""
    pole_m, winch_m = tower.gin_pole_m, tower.winch_distance_m
    out = msg("Move the winch out to {distance}", distance=Q.LENGTH.of(pole_m, "g"))
    shorter = msg("Shorten the gin pole to {length}", length=Q.LENGTH.of(winch_m, "g"))
    return (
        Remedy(out, {"tower.winch_distance_m": pole_m}, _MORE_GROUND),
        Remedy(shorter, {"tower.gin_pole_m": winch_m}, msg("The winch must then pull harder.")),
    )


def along(steps: Steps, cases: Cases) -> Ladder:
    """For a fault of the tower's shape. Steps that leave every part its reserve come first."""
    return partial(_along, steps, cases)


def _along(steps: Steps, cases: Cases, project: Project, job: Job) -> Iterator[Remedy]:
    others = []
    for remedy, check in _checked(steps, cases, project, job):
        if all(margin >= 1 for margin in check.margins.values()):
            yield remedy
        else:
            others.append(remedy)
        if len(others) > 1:  # the tower lacks something that these steps do not give
            break
    yield from others


def for_part(tower: Tower, part: Named, cases: Cases) -> tuple[Ladder, ...]:
    """For too little reserve: a size of its own, another shape, and a tower sized anew."""
    if part == GIN_POLE:
        return (partial(_enough, thicker_gin_poles, (GIN_POLE,), part, cases),)
    kin: tuple[Named, ...] = GUYS, LIFTING
    ways: tuple[Steps, ...] = thicker_ropes, anchors_further_out
    if part not in kin:
        kin, ways = (PIPE, BUCKLING, LYING), (thicker_pipes, more_guys)
    if tower.guy_heights_m[-1] < _LOW * tower.even_heights_m(1)[0]:
        ways = more_guys, ways[0]  # the guys are at fault, and a size would have to be huge
    return *(partial(_enough, steps, kin, part, cases) for steps in ways), sized_anew(cases)


def _enough(
    steps: Steps, kin: Sequence[Named], part: Named, cases: Cases, project: Project, job: Job
) -> Iterator[Remedy]:
    """The steps that do for the part. The first that also does for its `kin` goes ahead."""
    alone = []
    for remedy, check in _checked(steps, cases, project, job):
        if all(check.margins.get(each.id, 0.0) >= SPARE for each in kin):
            yield remedy
            break
        if check.margins.get(part.id, 0.0) >= SPARE:
            alone.append(remedy)
    yield from alone


def for_resonance(cases: Cases) -> tuple[Ladder, ...]:
    ways = thicker_ropes, anchors_further_out
    return *(partial(_out_of_step, steps, cases) for steps in ways), sized_anew(cases)


def _out_of_step(steps: Steps, cases: Cases, project: Project, job: Job) -> Iterator[Remedy]:
    checked = _checked(steps, cases, project, job)
    return (remedy for remedy, check in checked if not check.dwells_in_resonance(cases))


def _checked(
    steps: Steps, cases: Cases, project: Project, job: Job
) -> Iterator[tuple[Remedy, TowerCheck]]:
    for remedy in steps(_tower(project)):
        job.report(0)
        with suppress(InputError, np.linalg.LinAlgError):
            tower = _tower(with_values(project, remedy.changes))
            yield remedy, TowerCheck.of(tower, cases) if cases else TowerCheck(tower, ())


def sized_anew(cases: Cases) -> Ladder:
    """What Size the tower gives."""
    return partial(_sized_anew, cases)


def _sized_anew(cases: Cases, project: Project, job: Job) -> Iterator[Remedy]:
    if not (cases and cases[0].is_known):
        return
    machine = resolve(project)
    tower = Tower(machine, thinnest_tower(machine, cases, job))
    aside = msg(
        "Pipe of {pipe}, with guys of {rope} at {heights}.",
        pipe=Q.SIZE.by(tower.pipe.diameter_m, tower.pipe.wall_m),
        rope=Q.SIZE.of(tower.guy_diameter_m),
        heights=_lengths(tower.spec.guy_heights_m),
    )
    yield Remedy(msg("Size the tower anew"), {"tower": tower.spec}, aside)
