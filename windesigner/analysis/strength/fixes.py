"""Enlarges the parts of a design until each has its reserve."""

from collections.abc import Mapping

from windesigner.analysis.chain import complete, solve_steady
from windesigner.analysis.gusts.restless import more_friction
from windesigner.analysis.results import Results
from windesigner.analysis.strength.blade import BLADE
from windesigner.analysis.strength.remedies import all_sizes
from windesigner.analysis.strength.search import rotor_forward, strength_under
from windesigner.analysis.strength.thicker_section import thicker_section
from windesigner.jobs import Job
from windesigner.model.paths import with_values
from windesigner.model.project import Project

_ROUNDS = 12
_SPARE = 1.12  # the envelope of a changed design differs by some per cent


def strengthen(project: Project, job: Job | None = None) -> Project:
    """The project with a calm head, and its parts enlarged until each has its reserve.

    That is as far as stock allows. A Darrieus rotor that no size saves gets a brake, of which
    Checks then tells.
    """
    job = job or Job()
    for _ in range(_ROUNDS):
        changes = _next_changes(complete(solve_steady(project), job), job)
        if not changes:
            break
        project = with_values(project, changes)
    return project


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
