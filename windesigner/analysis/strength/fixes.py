"""Enlarges the parts of a design until each has its reserve."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import islice

from windesigner.analysis.chain import complete, solve_steady
from windesigner.analysis.fit import fit_of
from windesigner.analysis.gusts.restless import more_friction
from windesigner.analysis.remedies import MOST_STEPS
from windesigner.analysis.results import Results
from windesigner.analysis.strength.blade import BLADE
from windesigner.analysis.strength.remedies import all_sizes
from windesigner.analysis.strength.search import rotor_forward, strength_under
from windesigner.analysis.strength.thicker_section import thicker_section
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.model.paths import value_at, with_values
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy

_ROUNDS = 12
_CARRYING = ("diameter_m", "thickness_m", "wall_m")
_SPARE = 1.12  # the envelope of a changed design differs by some per cent


def strengthen(
    project: Project,
    job: Job | None = None,
    follow: Callable[[Project, Project], Project] = lambda _before, after: after,
) -> Project:
    """The project with a calm head, and its parts enlarged until each has its reserve and its room.

    That is as far as stock allows. A Darrieus rotor that no size saves gets a brake, of which
    Checks then tells. `follow` takes the design before and after each step, and designs anew what
    depends on the sizes that changed, so that the next loads are those of the whole machine.
    """
    job = job or Job()
    project = made_to_fit(project, job)
    for _ in range(_ROUNDS):
        changes = _next_changes(complete(solve_steady(project), job), job)
        if not changes:
            break
        stronger = made_to_fit(with_values(project, changes), job)
        project = made_to_fit(follow(project, stronger), job)
    return project


def made_to_fit(project: Project, job: Job) -> Project:
    """With the remedies of its misfits applied, but for those that would weaken a part again."""
    for _ in range(_ROUNDS):
        if (roomier := next(_roomier(project, job), None)) is None:
            break
        project = roomier
    return project


def _roomier(project: Project, job: Job) -> Iterator[Project]:
    """Each without one of the misfits. A part that moves out may bring the next one up."""
    for key, notice in _misfits(project).items():
        for way in notice.remedies:
            with suppress(InputError):
                steps = (way,) if isinstance(way, Remedy) else way(project, job)
                for remedy in islice(steps, MOST_STEPS):
                    after = with_values(project, remedy.changes)
                    if not _weakens(project, remedy) and key not in _misfits(after):
                        yield after


def _misfits(project: Project) -> dict[tuple[str, str], Notice]:
    machine = resolve(project)
    fit = fit_of(machine)
    return {each.key: each for each in (fit.warnings if fit else machine.fit_notices)}


def _weakens(project: Project, remedy: Remedy) -> bool:
    """Whether it takes back a size that was chosen, and not left to the program."""
    chosen = (
        (value_at(project, path), new)
        for path, new in remedy.changes.items()
        if path.endswith(_CARRYING)
    )
    return any(
        old is not None and not (isinstance(new, float) and new >= old) for old, new in chosen
    )


def _next_changes(results: Results, job: Job) -> Mapping[str, object]:
    """First what moves the loads, since the sizes follow from those."""
    project, strength = results.project, results.strength
    if strength is None:
        return {}
    restless = results.gusts and results.gusts.is_restless
    if restless and (calmer := next(more_friction(project, job), None)):
        return calmer.changes
    if strength.margins.get(BLADE.id, 1) < 1 and (carved := thicker_section(project)):
        return carved.changes
    sizes = all_sizes(project, strength.cases, _SPARE, job)
    room = rotor_forward(strength_under(with_values(project, sizes), strength.cases), _SPARE)
    return sizes | dict(room.changes if room else {})
