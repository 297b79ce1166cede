"""Finds the values of chosen fields that give the most energy within limits."""

import contextlib
import math
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.design_help.trials import Trial, try_values
from windesigner.analysis.design_help.variables import Span, Variable, checked_variable
from windesigner.analysis.headlines import HEADLINES
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg, plural
from windesigner.text.quantities import Quantity as Q

GOAL = "kwh_per_year"

_TRIALS_A_FIELD = 40
_SECONDS_A_FIELD = 5.0
_LEAST_SECONDS = 25.0
_MARGIN = 0.001  # the search aims this far inside each limit, since it nears them from both sides
_UNKNOWN_EXCESS = 1.0
_MARGIN_NOISE = 0.995
_LEAST_GAIN = 0.0005
_BEFORE_STOCK = 0.7  # of the time and the trials; the rest is for settling on stock sizes


@dataclass(frozen=True, eq=False)
class Optimum:
    """The best design that was tried. `after` is `before` if none was better."""

    variables: tuple[Variable, ...]
    spans: tuple[Span, ...]
    limits: Mapping[str, float]
    before: Trial
    after: Trial
    trials: int
    settled: bool  # False if the search ran out of time or trials
    feasible: bool  # the result keeps every limit, and Checks has nothing new against it

    @property
    def new_warnings(self) -> tuple[Notice, ...]:
        """The warnings in Checks that the change would bring."""
        return self.after.warnings_beyond(self.before)

    @property
    def broken_limits(self) -> tuple[str, ...]:
        """The keys of the limits that the result does not keep."""
        return tuple(k for k, most in self.limits.items() if not self.after.figures[k] <= most)


def optimise(
    project: Project,
    spans: Sequence[Span],
    limits: Mapping[str, float],
    job: Job | None = None,
    *,
    new_warnings: bool = False,
) -> Optimum:
    """Raise the energy a year by varying fields, keeping headline figures under `limits`.

    This is a local search. Of all the designs tried, the present one included, the answer is the
    one with most energy among those that keep the limits, or else the one that breaks them least.
    Limits hold at the late edge of the band. No design may weaken a part below its reserve, or
    bring a danger or an error into Checks, nor another warning unless `new_warnings`. What is
    bought ends on a size that is sold.
    """
    if project.generator is None:
        raise InputError(
            msg("Energy needs a generator. Add one on the Generator tab."), "generator"
        )
    if project.site is None:
        raise InputError(msg("Energy needs a site. Add one on the Site tab."), "site")
    if not spans:
        raise InputError(msg("Tick at least one field to vary."))
    for key, most in limits.items():
        if not 0 < most < math.inf:
            raise InputError(
                msg("{label}: the limit must be more than zero.", label=HEADLINES[key].label)
            )
    search = _Search(project, tuple(spans), dict(limits), job or Job(), new_warnings)
    settled = search.run()
    answer = search.answer()
    return Optimum(
        search.variables,
        search.spans,
        search.limits,
        search.before,
        answer,
        len(search.tried),
        settled,
        feasible=search.violation(answer) == 0,
    )


class _SpentError(Exception):
    """The search has used its time or its trials."""


class _Search:
    """The state of one search. A point has one coordinate a field, from 0 to 1 across its span."""

    def __init__(
        self,
        project: Project,
        spans: tuple[Span, ...],
        limits: dict[str, float],
        job: Job,
        new_warnings: bool,
    ) -> None:
        self.project, self.spans, self.limits, self.job = project, spans, limits, job
        self.variables = tuple(checked_variable(project, span) for span in spans)
        self.whole = np.array([variable.whole for variable in self.variables])
        self.free = ~self.whole  # what the searches in real numbers may move
        self.share = _BEFORE_STOCK if any(each.stock for each in self.variables) else 1.0
        low: Floats = np.array([span.low for span in spans], dtype=float)
        high: Floats = np.array([span.high for span in spans], dtype=float)
        self.low = np.where(self.whole, np.ceil(low), low)
        self.high = np.where(self.whole, np.floor(high), high)
        self.width = np.where(self.high > self.low, self.high - self.low, 1.0)
        self.held: dict[int, float] = {}
        self.started = time.monotonic()
        self.seconds = max(_LEAST_SECONDS, _SECONDS_A_FIELD * len(spans))
        self.most_trials = _TRIALS_A_FIELD * (len(spans) + 1)
        self.before = try_values(project, {each.path: each.value for each in self.variables})
        self.best = self.before
        # A design that gives nothing has not yet shown its lesser faults.
        self.new_warnings = new_warnings or not self.before.figures[GOAL] > 0
        self.tried = {tuple(self.before.values.values()): self.before}
        energy = self.before.figures[GOAL]
        self.scale = energy if energy > 1 else 1.0

    def run(self) -> bool:
        """Search, then go over to stock sizes; False if the time or the trials ran out."""
        try:
            self.search()
            settled = True
        except _SpentError:
            settled = False
        self.share = math.inf
        if self.to_stock():
            self.share = 1.0
            with contextlib.suppress(_SpentError):
                self.polish(self.point_of(self.best))
        return settled

    def to_stock(self) -> bool:
        """Put each bought thing to the better of its two nearest sizes, and hold it there."""
        bought = [index for index, each in enumerate(self.variables) if each.stock]
        for index in bought:
            variable, start = self.variables[index], list(self.best.values.values())
            span = self.spans[index]
            sizes = [size for size in variable.stock if span.low <= size <= span.high]
            below = [size for size in sizes if size <= start[index]]
            nearest = [*below[-1:], *sizes[len(below) :][:1]] or [variable.value]
            keys = [(*start[:index], size, *start[index + 1 :]) for size in nearest]
            self.best = min(map(self.trial_of, keys), key=self.rank)
            self.free[index], self.held[index] = False, self.best.values[variable.path]
        return bool(bought)

    def is_sold(self, trial: Trial) -> bool:
        bought = (each for each in self.variables if each.stock)
        return all(trial.values[each.path] in (each.value, *each.stock) for each in bought)

    def search(self) -> None:
        """Tune the real fields, then try each count one up and one down, retuning each time."""
        here = self.tune(self.point_of(self.before))
        improved = bool(self.whole.any())
        while improved:
            improved = False
            for index in np.flatnonzero(self.whole):
                for step in (1, -1):
                    point = self.point_of(here)
                    point[index] += step / self.width[index]
                    if self.key_of(point) not in self.tried:
                        there = self.tune(point)
                        if self.rank(there) < self.rank(here):
                            here, improved = there, True
        self.polish(self.point_of(self.best))

    def tune(self, start: Floats) -> Trial:
        """The best trial that COBYQA finds from a point, with the counts held."""
        from scipy.optimize import NonlinearConstraint, minimize

        free, visited = self.free, [self.trial(start)]
        if not free.any():
            return visited[0]

        def visit(reals: Floats) -> Trial:
            visited.append(self.trial(self.moved(start, reals)))
            return visited[-1]

        def excesses(reals: Floats) -> Floats:
            return self.excesses(visit(reals))

        minimize(  # type: ignore[call-overload]  # the stubs lack COBYQA's options
            lambda reals: self.loss(visit(reals)),
            start[free],
            method="COBYQA",
            bounds=[(0.0, 1.0)] * int(free.sum()),
            constraints=[NonlinearConstraint(excesses, -np.inf, -_MARGIN)],
            options={
                "initial_tr_radius": 0.25,
                "final_tr_radius": 0.004,
                "maxfev": 10 + 20 * int(free.sum()),
            },
        )
        return min(visited, key=self.rank)

    def polish(self, start: Floats) -> None:
        """Nelder and Mead's search, which copes with the steps and edges that mislead COBYQA."""
        from scipy.optimize import minimize

        reals = start[self.free]
        if not reals.size:
            return

        def merit(reals: Floats) -> float:
            trial = self.trial(self.moved(start, reals))
            return self.loss(trial) + 10 * self.violation(trial)

        simplex = np.vstack([reals, reals + np.diag(np.where(reals > 0.5, -0.08, 0.08))])
        minimize(
            merit,
            reals,
            method="Nelder-Mead",  # not translated: SciPy's name
            bounds=[(0.0, 1.0)] * reals.size,
            options={
                "initial_simplex": simplex,
                "xatol": 0.01,
                "fatol": 0.001,
                "maxfev": 15 * reals.size,
            },
        )

    def trial(self, point: Floats) -> Trial:
        return self.trial_of(self.key_of(point))

    def trial_of(self, key: tuple[float, ...]) -> Trial:
        """Solve the design with these values, unless that has been done."""
        if key not in self.tried:
            elapsed = time.monotonic() - self.started
            spent = max(len(self.tried) / self.most_trials, elapsed / self.seconds)
            self.job.report(min(spent, 1.0), self.progress())
            if spent >= self.share:
                raise _SpentError
            values = {span.path: value for span, value in zip(self.spans, key, strict=True)}
            self.tried[key] = try_values(self.project, values)
            self.best = min(self.best, self.tried[key], key=self.rank)
        return self.tried[key]

    def answer(self) -> Trial:
        """The best that can be bought, unless its gain over a sound present design is noise."""
        self.best = min(filter(self.is_sold, self.tried.values()), key=self.rank)
        slight = self.best.figures[GOAL] <= self.before.figures[GOAL] * (1 + _LEAST_GAIN)
        as_sound = self.rank(self.before)[:2] <= self.rank(self.best)[:2]
        return self.before if slight and as_sound else self.best

    def progress(self) -> Message:
        count, best = len(self.tried), Q.ENERGY.of(self.best.figures[GOAL], ".0f")
        if self.violation(self.best):
            return plural(
                "{count} design tried, none yet within the limits",
                "{count} designs tried, none yet within the limits",
                count,
            )
        return plural(
            "{count} design tried, best {energy} a year",
            "{count} designs tried, best {energy} a year",
            count,
            energy=best,
        )

    def faults(self, trial: Trial) -> int:
        """What Checks has against it, beyond what it has against the present design."""
        new = trial.warnings_beyond(self.before)
        barred = (each.danger or each.severity == "error" or not self.new_warnings for each in new)
        more_errors = max(len(trial.problems) - len(self.before.problems), 0)
        return more_errors + sum(barred) + (not trial.figures[GOAL] > 0)

    def excesses(self, trial: Trial) -> Floats:
        """How far each figure is over its limit, and the weakest part under its reserve, as shares.

        Negative when within. A part that is too weak already may not become weaker.
        """
        shares = [trial.figures[key] / most - 1 for key, most in self.limits.items()]
        kept = (
            1 - trial.margins.get(part, math.inf) / min(1.0, _MARGIN_NOISE * margin)
            for part, margin in self.before.margins.items()
            if margin > 0
        )
        found = np.array([*shares, np.max([-1.0, *kept])])
        return np.where(np.isfinite(found), found, _UNKNOWN_EXCESS)

    def violation(self, trial: Trial) -> float:
        return self.faults(trial) + float(np.maximum(self.excesses(trial), 0).sum())

    def rank(self, trial: Trial) -> tuple[float, int, float]:
        return self.violation(trial), len(trial.problems), self.loss(trial)

    def loss(self, trial: Trial) -> float:
        """What is minimised: 0 for the present energy, with a step up for a faulty design."""
        energy = max(float(np.nan_to_num(trial.figures[GOAL])), 0.0)
        gain = math.log((self.scale + energy) / (2 * self.scale))
        return -gain + (0.2 if self.faults(trial) else 0.0)

    def key_of(self, point: Floats) -> tuple[float, ...]:
        """The fields' values at a point, rounded to about a thousandth of each span."""
        places = np.where(self.whole, 0, 3 - np.rint(np.log10(self.width))).astype(int)
        values = (self.low + point * self.width).tolist()
        rounded = [round(value, each) for value, each in zip(values, places.tolist(), strict=True)]
        within = np.clip(rounded, self.low, self.high).tolist()
        return tuple(self.held.get(index, value) for index, value in enumerate(within))

    def point_of(self, trial: Trial) -> Floats:
        values: Floats = np.array(list(trial.values.values()), dtype=float)
        return np.clip((values - self.low) / self.width, 0.0, 1.0)

    def moved(self, start: Floats, reals: Floats) -> Floats:
        point = start.copy()
        point[self.free] = reals
        return point
