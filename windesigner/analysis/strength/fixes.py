"""The next stock size that would do, for each part that has too little reserve."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from windesigner.analysis.chain import solve
from windesigner.analysis.results import Results
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.strength.cases import Case
from windesigner.analysis.strength.check import PartCheck, Strength, stresses
from windesigner.analysis.strength.reserves import Size
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.cache import cached
from windesigner.machine.machine import resolve
from windesigner.model.paths import value_at, with_value, with_values
from windesigner.model.project import Project

_SPARE = 1.03  # since a new size moves the loads a little
_ROUNDS = 6
_MOST_OFFSET_M = 2.0
_BRAKE = "strength.brake_rpm"
# What may be moved out to make room for a thicker part.
_MOVABLE = {"head.hinge_offset_m": "hinge", "head.rotor_offset_m": "rotor"}
_MOVES = (1.1, 1.2, 1.35, 1.5, 1.75, 2.0)


@dataclass(frozen=True)
class Fix:
    """A change to the project. With no `changes`, no stock size would do."""

    part: str
    words: str
    changes: Mapping[str, float | str] = field(default_factory=dict)
    reserve: float = math.nan  # the least that it leaves, under the present loads
    aside: str = ""


def fixes_of(results: Results, job: Job | None = None) -> tuple[Fix, ...]:
    """For the weakest part first."""
    if (strength := results.strength) is None:
        return ()
    found = []
    for check in strength.checks:
        if job:
            job.report(0)
        if check.margin < 1:
            found.append(_fix(results.project, strength, check))
    if brake := _brake(strength, found):  # the sizes for the speed that it prevents are of no use
        weak = {check.stressed.name for check in strength.checks if check.stopped.margin < 1}
        return (brake, *(fix for fix in found if fix.part in weak and fix.changes))
    return (*found, *_room(strength))


def strengthen(project: Project, job: Job | None = None) -> Project:
    """The project with its parts enlarged until each has its reserve, as far as stock allows.

    A Darrieus rotor that no size saves gets a brake, of which Checks then tells.
    """
    for _ in range(_ROUNDS):
        fixes = [fix for fix in fixes_of(solve(project), job) if fix.changes]
        if not fixes:
            break
        # With a brake the other parts may need nothing. The weakest part's size goes in last.
        chosen = [fix for fix in fixes if _BRAKE in fix.changes] or fixes[::-1]
        project = with_values(project, {k: v for fix in chosen for k, v in fix.changes.items()})
    return project


@cached
def _fix(project: Project, strength: Strength, check: PartCheck) -> Fix:
    """The first size that does and can be built; failing that, the first that does."""
    name, misfits, cramped = check.stressed.name, strength.machine.misfit_fields, None
    for size in check.stressed.sizes:
        if (fix := _least(project, strength.cases, name, size)) is None:
            continue
        if fitted := _with_room(project, fix, misfits):
            return fitted
        cramped = cramped or replace(fix, aside="Other parts must then change: see Checks.")
    return cramped or Fix(name, f"No stock size would do. {_advice(strength, check)}")


def _least(project: Project, cases: tuple[Case, ...], name: str, size: Size) -> Fix | None:
    for value, words in size.options:
        try:
            machine = resolve(with_value(project, size.field, value))
            with np.errstate(all="ignore"):
                parts = [part for part in stresses(machine, cases)[1] if part.name == name]
        except (InputError, np.linalg.LinAlgError):
            return None
        if parts and (check := PartCheck.of(parts[0], cases)).margin >= _SPARE:
            return Fix(name, words, {size.field: value}, check.least.reserve, size.aside)
    return None


def _with_room(project: Project, fix: Fix, before: set[str]) -> Fix | None:
    """The fix if it brings no new misfit, or with the parts that are in its way moved out."""
    cramped = resolve(with_values(project, fix.changes)).misfit_fields - before
    if not cramped:
        return fix
    if not cramped <= _MOVABLE.keys():
        return None
    stock = project.workshop.stock_sizes
    moved = " and the ".join(_MOVABLE[path] for path in sorted(cramped))
    for times in _MOVES:
        further = {path: stock.rounded_up(times * value_at(project, path), 4) for path in cramped}
        changes = {**fix.changes, **further}
        with suppress(InputError):
            if resolve(with_values(project, changes)).misfit_fields <= before:
                return replace(fix, changes=changes, aside=f"It moves the {moved} out. {fix.aside}")
    return None


def _advice(strength: Strength, check: PartCheck) -> str:
    running = bool(check.running and check.running.margin < 1)
    return rotor_analysis(strength.machine).advice(running=running)


def _brake(strength: Strength, fixes: list[Fix]) -> Fix | None:
    """A rotor that no head can turn away must have its speed limited if no size saves it."""
    if strength.machine.rotor.spec.uses_head or all(fix.changes for fix in fixes):
        return None
    hopeless = {fix.part for fix in fixes if not fix.changes}
    running = [c.running for c in strength.checks if c.running and c.stressed.name in hopeless]
    top = max(case.rpm for case in strength.cases)
    margin = min((each.margin for each in running), default=1.0)
    if margin < 1 and (rpm := float(f"{0.93 * top * math.sqrt(margin):.2g}")) >= 1:
        words = f"A brake that trips at {rpm:.0f} rpm"
        aside = "No size bears this rotor's top speed. The brake is yours to design."
        return Fix("Overspeed", words, {_BRAKE: rpm}, aside=aside)
    return None


def _room(strength: Strength) -> Iterator[Fix]:
    clearance, frame = strength.clearance, strength.machine.frame
    if not (clearance and frame and clearance.stopped and clearance.lacking_m > 0):
        return
    present = frame.head.spec.rotor_offset_m
    offset = frame.stock.rounded_up(_SPARE * (present + clearance.lacking_m), 8)
    if offset <= min(frame.head.radius_m, _MOST_OFFSET_M):
        words = f"A rotor offset of {1000 * offset:.4g} mm"
        aside = "It changes the furling a little."
        yield Fix(clearance.stopped.part, words, {"head.rotor_offset_m": offset}, aside=aside)
