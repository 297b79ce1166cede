"""Looks through the stock for the sizes that would do. The loads are held as they are."""

import math
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from windesigner.analysis.strength.bending import ROOM
from windesigner.analysis.strength.cases import Case
from windesigner.analysis.strength.check import PartCheck, Strength
from windesigner.analysis.strength.reserves import Named, Size
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.cache import cached
from windesigner.machine.machine import resolve
from windesigner.model.paths import value_at, with_value, with_values
from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q

SPARE = 1.03  # since a new size moves the loads a little
BRAKE = "strength.brake_rpm"
OVERSPEED = Named("overspeed", msg("Overspeed"))
_MOST_OFFSET_M = 2.0
_WORTH_WHILE = 1.1  # the least gain in reserve that a larger size is taken for
_LEAST_GAIN = 1.002
_MOST_IDLE = 3  # sizes in a row that gain nothing: stock pipes may share one stub
# What may be moved out to make room for a thicker part.
_MOVABLE = {
    "head.hinge_offset_m": msg("It moves the hinge out."),
    "head.rotor_offset_m": msg("It moves the rotor out."),
}
_MOVES = (1.1, 1.2, 1.35, 1.5, 1.75, 2.0)


class Found(NamedTuple):
    """What the search gives for one part."""

    part: Named
    remedy: Remedy | None  # None if no stock size would do
    reserve: float = math.nan  # the least that it leaves


@cached
def strength_under(project: Project, cases: tuple[Case, ...]) -> Strength:
    """Of a design that is a little other than the one that gave these cases."""
    with np.errstate(all="ignore"):
        return Strength.of(resolve(project), cases)


def each_alone(project: Project, strength: Strength, job: Job) -> tuple[Found, ...]:
    """For every part with too little reserve, the weakest first, and for the room to the tower.

    If only a brake saves the rotor it comes first, and the sizes for the speed that it prevents
    are left out.
    """
    found = []
    for check in strength.checks:
        job.report(0)
        if check.margin < 1:
            found.append(least_size(project, strength.cases, check))
    if rpm := brake_rpm(strength, [each.part for each in found if not each.remedy]):
        weak = {check.part for check in strength.checks if check.stopped.margin < 1}
        still = (each for each in found if each.part in weak and each.remedy)
        return Found(OVERSPEED, brake(rpm)), *still
    room = rotor_forward(strength)
    return (*found, Found(ROOM, room)) if room else tuple(found)


@cached
def least_size(
    project: Project,
    cases: tuple[Case, ...],
    check: PartCheck,
    spare: float = SPARE,
    leaving: tuple[str, ...] = (),
) -> Found:
    """The first size that does and can be built; failing that, the first that does.

    The fields in `leaving` stay as they are.
    """
    cramped = None
    for size in (each for each in check.stressed.sizes if each.field not in leaving):
        tried = _tried(project, cases, check, size)
        if enough := next((each for each in tried if each.margin >= spare), None):
            remedy, reserve = size.remedy(enough.value), enough.reserve
            if fitted := with_room(project, remedy):
                return Found(check.part, fitted, reserve)
            aside = sentences(msg("Other parts must then change: see Checks."), remedy.aside)
            cramped = cramped or Found(check.part, replace(remedy, aside=aside), reserve)
    return cramped or Found(check.part, None)


def nearest_size(project: Project, cases: tuple[Case, ...], check: PartCheck) -> Remedy | None:
    """Where no size does alone: the least that can be built and does nearly as well as the best."""
    tried = [
        (size.remedy(after.value), after.margin)
        for size in check.stressed.sizes
        for after in _tried(project, cases, check, size)
        if after.margin >= _WORTH_WHILE * check.margin
    ]
    while tried:
        best = max(margin for _, margin in tried)
        at = next(at for at, (_, margin) in enumerate(tried) if _WORTH_WHILE * margin >= best)
        if fitted := with_room(project, tried.pop(at)[0]):
            return fitted
    return None


class _Trial(NamedTuple):
    value: float | str
    margin: float
    reserve: float


def _tried(
    project: Project, cases: tuple[Case, ...], check: PartCheck, size: Size
) -> Iterator[_Trial]:
    """Each value, up to the first that the design cannot take, or until they gain no more."""
    best, idle = check.margin, 0
    with suppress(InputError, np.linalg.LinAlgError):
        for value in size.values:
            if trial := _trial(project, cases, check.part, size.field, value):
                yield trial
                # Materials and grades stand in no order of strength.
                gains = trial.margin > best or isinstance(value, str)
                best, idle = max(best, _LEAST_GAIN * trial.margin), 0 if gains else idle + 1
                if idle == _MOST_IDLE:
                    return


@lru_cache(maxsize=128)  # each one weighs the whole machine, and `nearest_size` asks again
def _trial(
    project: Project, cases: tuple[Case, ...], part: Named, field: str, value: float | str
) -> _Trial | None:
    after = strength_under(with_value(project, field, value), cases)
    own = (_Trial(value, c.margin, c.least.reserve) for c in after.checks if c.part == part)
    return next(own, None)


def with_room(project: Project, remedy: Remedy) -> Remedy | None:
    """The remedy if it brings no new misfit, or with the parts that are in its way moved out."""
    before = _misfits(project)
    cramped = _misfits(with_values(project, remedy.changes)) - before
    if not cramped:
        return remedy
    if not cramped <= _MOVABLE.keys():
        return None
    stock = project.workshop.stock_sizes
    aside = sentences(*(_MOVABLE[path] for path in sorted(cramped)), remedy.aside)
    for times in _MOVES:
        further = {path: stock.rounded_up(times * value_at(project, path), 4) for path in cramped}
        changes = {**remedy.changes, **further}
        with suppress(InputError):
            if _misfits(with_values(project, changes)) <= before:
                return replace(remedy, changes=changes, aside=aside)
    return None


@cached
def _misfits(project: Project) -> set[str]:
    return resolve(project).misfit_fields


def brake_rpm(strength: Strength, hopeless: Collection[Named], spare: float = 1.0) -> float | None:
    """The speed that a rotor with no head to turn it must keep to, for parts that no size saves."""
    if strength.machine.rotor.spec.uses_head:
        return None
    running = [c.running for c in strength.checks if c.running and c.part in hopeless]
    top = max(case.rpm for case in strength.cases)
    margin = min((each.margin for each in running), default=1.0)
    if margin < 1 and (rpm := float(f"{0.93 * top * math.sqrt(margin / spare):.2g}")) >= 1:
        return rpm
    return None


def brake(rpm: float) -> Remedy:
    return Remedy(
        msg("Fit a brake that trips at {speed}", speed=Q.RPM.of(rpm, ".0f")),
        {BRAKE: rpm},
        msg("No size bears this rotor's top speed. The brake is yours to design and to fit."),
    )


def rotor_forward(strength: Strength, spare: float = SPARE) -> Remedy | None:
    """The offset that gives the blades their room, unless it is out of all proportion."""
    clearance, frame = strength.clearance, strength.machine.frame
    if not (clearance and frame and clearance.stopped and clearance.lacking_m > 0):
        return None
    present = frame.head.spec.rotor_offset_m
    offset = frame.stock.rounded_up(spare * (present + clearance.lacking_m), 8)
    if offset > min(frame.head.radius_m, _MOST_OFFSET_M):
        return None
    return Remedy(
        msg("Set the rotor offset to {offset}", offset=Q.SIZE.of(offset)),
        {"head.rotor_offset_m": offset},
        msg("It changes the furling a little."),
    )
