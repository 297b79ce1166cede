"""The ways to cure the strength check's notices, as ladders over the search of the stock."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from windesigner.analysis.strength.blade import BLADE, root_sizes
from windesigner.analysis.strength.cases import Case, braked
from windesigner.analysis.strength.check import PartCheck, Strength
from windesigner.analysis.strength.darrieus import more_struts
from windesigner.analysis.strength.reserves import Named
from windesigner.analysis.strength.search import (
    BRAKE,
    SPARE,
    brake,
    brake_rpm,
    least_size,
    nearest_size,
    rotor_forward,
    strength_under,
    with_room,
)
from windesigner.analysis.strength.thicker_section import thicker_section
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.machine.tower import tower_of
from windesigner.model.materials import Pipe
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Ladder, Remedy
from windesigner.text.message import Message, Text, listed, mid_sentence, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

Cases = tuple[Case, ...]
# What ends a notice: that its parts bear the running cases, bear the stopped one, or lack nothing.
Need = Literal["running", "stopped", "reserve"]

_SPARES = (SPARE, 1.12, 1.3, 1.6)  # new sizes move the loads, the more so the larger they are
_MOST_EDITS = 20


def for_parts(cases: Cases, checks: Sequence[PartCheck], need: Need) -> tuple[Ladder, ...]:
    """One way that mends all these parts, and then another size, or the weakest parts alone."""
    parts = tuple(check.part for check in checks)
    every = partial(_all_parts, cases, parts, need)
    by_field: dict[str, Named] = {}
    for check in checks:
        by_field.setdefault(check.stressed.field, check.part)
    carved = (partial(_thicker_blades, cases, parts),) if BLADE in parts else ()
    if len(by_field) == 1:
        return every, *carved, partial(_another_size, cases, parts[0])
    alone = (partial(_one_part, cases, part, parts) for part in [*by_field.values()][:2])
    return every, *carved, *alone


def for_room(cases: Cases) -> tuple[Ladder, ...]:
    """For blades that come too near the tower."""
    return partial(_forward, cases), partial(_stiffer_roots, cases)


def for_loose_blades(cases: Cases) -> tuple[Ladder, ...]:
    return (partial(_struts, cases),)


@dataclass(frozen=True)
class _Plan:
    """Edits in the order that they were found, and the parts that are `short` after them all."""

    edits: tuple[Remedy, ...]
    short: tuple[PartCheck, ...] = ()

    @property
    def changes(self) -> dict[str, object]:
        return {path: value for edit in self.edits for path, value in edit.changes.items()}

    def adding(self, edit: Remedy) -> "_Plan":
        return _Plan((*self.edits, edit))

    def as_one(self, label: Message | None = None) -> Remedy:
        """With the label of the first edit, or with the one that is given for several."""
        # An edit is named for its first field, and a later one of that field takes its place.
        first, *others = edits = {next(iter(e.changes)): e for e in self.edits}.values()
        told: Text = ""
        if others and label:
            told = msg("In one step: {edits}.", edits=_labels(edits))
        elif others:
            told = msg("In the same step: {edits}.", edits=_labels(others))
        names = listed(mid_sentence(check.part.name) for check in self.short)
        still = names and msg("Still short of the reserve that is wanted: {parts}.", parts=names)
        aside = sentences(told, *dict.fromkeys(edit.aside for edit in edits), still)
        return Remedy(label if others and label else first.label, self.changes, aside)


def _labels(edits: Iterable[Remedy]) -> Text:
    return listed((mid_sentence(edit.label) for edit in edits), "and")


def _all_parts(
    cases: Cases, parts: tuple[Named, ...], need: Need, project: Project, job: Job
) -> Iterator[Remedy]:
    count, last = len(parts), None
    label = plural("Strengthen {count} part", "Strengthen {count} parts", count)
    for spare in _SPARES:
        if need == "stopped":
            plan = _planned(project, cases, parts, spare, job)
            plan = _planned(project, cases[:1], parts, spare, job) if plan.short else plan
        else:
            plan = _planned_or_braked(project, cases, parts, spare, job)
        # Less than the reserve that is wanted is still better than a part that fails.
        bears = (check.running and check.running.reserve >= 1 for check in plan.short)
        if not plan.edits or (plan.short and not (need == "running" and all(bears))):
            return
        if plan.changes != last:
            last = plan.changes
            # A brake is more than a larger size, so it is named on the button.
            whole = plan.as_one(label if count > 1 and BRAKE not in plan.changes else None)
            short = {check.part for check in plan.short}
            mends = (part.id for part in parts if part not in short and need == "running")
            yield replace(whole, mends=tuple(mends))


def all_sizes(project: Project, cases: Cases, spare: float, job: Job) -> dict[str, object]:
    """The changes that give every part its reserve under these loads, as far as stock allows."""
    weak = [check.part for check in strength_under(project, cases).checks if check.margin < 1]
    return _planned_or_braked(project, cases, weak, spare, job).changes if weak else {}


def _planned_or_braked(
    project: Project, cases: Cases, parts: Collection[Named], spare: float, job: Job
) -> _Plan:
    plan = _planned(project, cases, parts, spare, job)
    hopeless = [check.part for check in plan.short]
    if rpm := brake_rpm(strength_under(project, cases), hopeless, spare / SPARE):
        return _planned(project, tuple(braked(cases, rpm)), parts, spare, job, brake(rpm))
    return plan


def _planned(
    project: Project, cases: Cases, parts: Collection[Named], spare: float, job: Job, *first: Remedy
) -> _Plan:
    """After the `first` edits, sizes for these parts and for all that the edits overload."""
    before, plan, spent = strength_under(project, cases), _Plan(first), set[Named]()
    for _ in range(_MOST_EDITS):
        job.report(0)
        now = with_values(project, plan.changes)
        weak = _weak(strength_under(now, cases), before, parts, spare)
        if (check := next((each for each in weak if each.part not in spent), None)) is None:
            break
        if edit := least_size(now, cases, check, spare).remedy or nearest_size(now, cases, check):
            plan = plan.adding(edit)
        else:
            spent.add(check.part)
    if pipe := _pipe_for_the_stub(project, with_values(project, plan.changes)):
        plan = plan.adding(pipe)
    return replace(plan, short=tuple(check for check in weak if check.margin < 1))


def _weak(
    now: Strength, before: Strength, parts: Collection[Named], spare: float
) -> list[PartCheck]:
    """Those of the `parts` that lack their spare, and others that have newly fallen short."""
    old = {check.part: check for check in before.checks}

    def is_weak(check: PartCheck) -> bool:
        if check.part in parts or check.part not in old:
            return check.margin < spare
        was = old[check.part]
        if was.margin >= 1:
            return check.margin < spare / SPARE
        pairs = list(zip(check.reserves, was.reserves, strict=True))
        # One that stops failing by the way would only turn up in the notice of little reserve.
        if parts and any(former.reserve < 1 <= new.reserve for new, former in pairs):
            return check.margin < spare
        # New sizes move the loads, so one that only just bears them needs the spare too.
        return any(new.reserve < spare / SPARE and former.reserve >= 1 for new, former in pairs)

    return [check for check in now.checks if is_weak(check)]


def _pipe_for_the_stub(before: Project, after: Project) -> Remedy | None:
    """A thicker yaw pipe turns on a thicker stub, which the tower's pipe must still take."""
    old, new = tower_of(resolve(before)), tower_of(resolve(after))
    if not (old and new and old.takes_stub(old.pipe)) or new.takes_stub(new.pipe):
        return None
    return next((tower_pipe(pipe) for pipe in new.pipes if new.takes_stub(pipe)), None)


def tower_pipe(pipe: Pipe) -> Remedy:
    size = Q.SIZE.by(pipe.diameter_m, pipe.wall_m)
    changes = {"tower.pipe_diameter_m": pipe.diameter_m, "tower.pipe_wall_m": pipe.wall_m}
    return Remedy(msg("Use a tower pipe of {size}", size=size), changes)


def _another_size(cases: Cases, part: Named, project: Project, job: Job) -> Iterator[Remedy]:
    """By a field that the first way leaves alone, such as the grade of the bolts."""
    check, last = strength_under(project, cases).check_of(part.id), None
    if (usual := least_size(project, cases, check).remedy) is None:
        return
    for spare in _SPARES[:2]:
        if (other := least_size(project, cases, check, spare, tuple(usual.changes)).remedy) is None:
            return
        if other != last:
            last = other
            yield _planned(project, cases, (), SPARE, job, other).as_one()


def _one_part(
    cases: Cases, part: Named, among: tuple[Named, ...], project: Project, job: Job
) -> Iterator[Remedy]:
    """Unless its size does for all the others too, since the first way is then the same."""
    check, last = strength_under(project, cases).check_of(part.id), None
    only = msg("It is for one part only: {part}.", part=mid_sentence(part.name))
    for spare in _SPARES:
        if (remedy := least_size(project, cases, check, spare).remedy) is None:
            return
        if remedy == last:
            continue
        last, whole = remedy, _planned(project, cases, (), SPARE, job, remedy).as_one()
        after = strength_under(with_values(project, whole.changes), cases)
        if all(each.margin >= SPARE for each in after.checks if each.part in among):
            return
        yield replace(whole, aside=sentences(only, whole.aside), partial=True, mends=(part.id,))


def _thicker_blades(
    cases: Cases, parts: tuple[Named, ...], project: Project, job: Job
) -> Iterator[Remedy]:
    """With the sizes that the other parts still need."""
    if (section := thicker_section(project)) is None:
        return
    carved = with_values(project, section.changes)
    for spare in _SPARES:
        plan = _planned(carved, cases, parts, spare, job)
        yield replace(plan, edits=(section, *plan.edits)).as_one()


def _forward(cases: Cases, project: Project, job: Job) -> Iterator[Remedy]:
    strength = strength_under(project, cases)
    for remedy in dict.fromkeys(rotor_forward(strength, spare) for spare in _SPARES):
        if remedy:
            yield _planned(project, cases, (), SPARE, job, remedy).as_one()


def _stiffer_roots(cases: Cases, project: Project, job: Job) -> Iterator[Remedy]:
    hub = resolve(project).hub
    for size in root_sizes(hub.root) if hub else ():
        for remedy in map(size.remedy, size.values):
            room = strength_under(with_values(project, remedy.changes), cases).clearance
            if room and room.lacking_m <= 0 and (fitted := with_room(project, remedy)):
                yield _planned(project, cases, (), SPARE, job, fitted).as_one()


def _struts(cases: Cases, project: Project, job: Job) -> Iterator[Remedy]:
    """With all that the blades then turn out to need, since only then are they checked."""
    size = more_struts(0)
    struts = size.remedy(size.values[0])
    held = with_values(project, struts.changes)
    weak = [check.part for check in strength_under(held, cases).checks if check.margin < 1]
    for spare in _SPARES:
        plan = _planned_or_braked(held, cases, weak, spare, job)
        yield replace(plan, edits=(struts, *plan.edits)).as_one()
