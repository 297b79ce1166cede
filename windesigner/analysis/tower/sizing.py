"""Picks stock pipe, rope and guy heights for a machine."""

from windesigner.analysis.chain import solve
from windesigner.analysis.results import Results
from windesigner.analysis.tower.search import thinnest_tower
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.tower import GuyedPipe
from windesigner.text.message import msg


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
        raise InputError(
            msg("The loads on the tower are not known. Mend the errors in Checks first.")
        )
    return thinnest_tower(results.machine, strength.cases, job or Job())
