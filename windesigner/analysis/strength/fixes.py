"""Enlarges the parts of a design until each has its reserve."""

from windesigner.analysis.chain import solve
from windesigner.analysis.strength.search import OVERSPEED, each_alone
from windesigner.jobs import Job
from windesigner.model.paths import with_values
from windesigner.model.project import Project

_ROUNDS = 6


def strengthen(project: Project, job: Job | None = None) -> Project:
    """The project with its parts enlarged until each has its reserve, as far as stock allows.

    A Darrieus rotor that no size saves gets a brake, of which Checks then tells.
    """
    for _ in range(_ROUNDS):
        strength = solve(project).strength
        found = each_alone(project, strength, job or Job()) if strength else ()
        # With a brake the other parts may need nothing. The weakest part's size goes in last.
        chosen = [each for each in found if each.part == OVERSPEED] or found[::-1]
        changes = {k: v for each in chosen if each.remedy for k, v in each.remedy.changes.items()}
        if not changes:
            break
        project = with_values(project, changes)
    return project
