"""Many runs in one call."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Run
from windesigner.jobs import Job
from windesigner.physics.gusts.winds import WindHistory
from windesigner.text.message import Text


class Trial(NamedTuple):
    """A machine in a wind, which loses its load at `lost_s` if that is given."""

    rig: Rig
    case: Text
    wind: WindHistory
    lost_s: float | None = None


def run_all(trials: Iterable[Trial], job: Job | None = None) -> Iterator[Run]:
    """One at a time, so that only the runs that the caller keeps take memory."""
    for trial in trials:
        yield trial.rig.run(trial.case, trial.wind, job, lost_s=trial.lost_s)
