"""One number of a design, stepped through a range, against the headline figures."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.design_help.trials import Trial, try_values
from windesigner.analysis.design_help.variables import Span, Variable, checked_variable
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.physics.arrays import Flags, Floats
from windesigner.text.message import Text, msg, sentences

MOST_POINTS = 200


@dataclass(frozen=True, eq=False)
class Sweep:
    """The design at each value of one variable, and as it is now."""

    variable: Variable
    values: Floats
    trials: tuple[Trial, ...]
    present: Trial

    def figure(self, key: str) -> Floats:
        """A headline figure at each value; NaN where there is none."""
        return np.array([trial.figures[key] for trial in self.trials])

    @property
    def faulty(self) -> Flags:
        """Where the design is impossible or has an error in Checks."""
        return np.array([bool(trial.problems) for trial in self.trials])

    @property
    def remarks(self) -> list[Text]:
        """For each design what Checks has only against it, or else its errors."""
        return [
            sentences(*(each.explanation for each in trial.warnings_beyond(self.present)))
            or sentences(*trial.problems)
            for trial in self.trials
        ]


def sweep(project: Project, span: Span, points: int, job: Job | None = None) -> Sweep:
    """Solve the design at evenly spaced values, or for a count at the whole numbers among them."""
    job = job or Job()
    variable = checked_variable(project, span)
    if not 2 <= points <= MOST_POINTS:
        raise InputError(
            msg(
                "A sweep takes from 2 to {most} points, not {points}.",
                most=MOST_POINTS,
                points=points,
            )
        )
    values = np.linspace(span.low, span.high, points)
    if variable.whole:
        values = np.unique(np.clip(np.rint(values), np.ceil(span.low), np.floor(span.high)))
    trials = []
    for index, value in enumerate(values.tolist()):
        job.report(
            index / values.size,
            msg("Point {number} of {total}", number=index + 1, total=values.size),
        )
        trials.append(try_values(project, {span.path: value}))
    return Sweep(variable, values, tuple(trials), try_values(project, {span.path: variable.value}))
