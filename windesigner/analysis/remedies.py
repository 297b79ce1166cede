"""Tries the remedies that a notice proposes, and keeps those that cure it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from windesigner.analysis.assembly import check_assembly
from windesigner.analysis.chain import complete, solve, solve_steady
from windesigner.analysis.results import Results
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.cache import in_background
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Cure, Ladder, Notice, Remedy
from windesigner.text.message import mid_sentence, msg, sentences

MOST_STEPS = 8  # of one ladder, since each takes a solve
_MOST_SEQUELS = 4
_GRAVE = ("error", "warning")


def cures_of(notice: Notice, results: Results, job: Job | None = None) -> tuple[Cure, ...]:
    """For one of the warnings of these whole results: one for each way that works."""
    trials = _Trials(notice, results, job or Job())
    with in_background(trials.job):
        return tuple(filter(None, map(trials.best, notice.remedies)))


@dataclass(frozen=True)
class _Trials:
    notice: Notice
    before: Results
    job: Job

    def best(self, way: Remedy | Ladder) -> Cure | None:
        """The first step that works and leaves no part of its own short; else the first to work."""
        first = None
        for remedy, after in self._along(way):
            cure = Cure(remedy, tuple(filter(self._is_new, after.warnings)))
            margins = after.strength.margins if after.strength else {}
            if all(margins.get(part, 1) >= 1 for part in remedy.mends):
                return cure
            first = first or cure
        return first

    def _along(self, way: Remedy | Ladder) -> Iterator[tuple[Remedy, Results]]:
        """The steps that work, by themselves or with room made for them."""
        for remedy in _steps(way, self.before.project, self.job):
            with suppress(InputError):
                after = self._cured_by(remedy)
                if after and self._cramps(after) and (wider := self._with_room(remedy)) != remedy:
                    remedy, after = wider, self._cured_by(wider)
                if after and not self._harms(after):
                    yield remedy, after

    def _cured_by(self, remedy: Remedy) -> Results | None:
        """The results with the remedy; None as soon as the notice is seen to stay."""
        project = with_values(self.before.project, remedy.changes)
        if project == self.before.project:
            return None
        quick = solve_steady(project)
        if self._stays(quick) and not remedy.partial:
            return None
        after = complete(quick, self.job)
        if self._stays(after) and not remedy.partial:
            return None
        if self.before.assembled and not self._harms(after):  # last, as it takes longest
            after = check_assembly(after, self.job)
            if self._stays(after) and not remedy.partial:
                return None
        return after

    def _with_room(self, remedy: Remedy) -> Remedy:
        """It takes along the remedies of the faults that it brings and that need no envelope.

        So a thicker shaft, whose hub is larger, also opens the stator and moves the rotor out.
        """
        hopeless: set[tuple[str, str]] = set()
        for _ in range(_MOST_SEQUELS):
            project = with_values(self.before.project, remedy.changes)
            new = filter(self._is_new, _quick_warnings(project))
            fault = next((each for each in new if each.remedies and each.key not in hopeless), None)
            if fault is None:
                break
            sequel = self._ending(fault, project)
            if sequel and sequel.changes.keys().isdisjoint(
                remedy.changes
            ):  # or its label would lie
                also = msg("In the same step: {edit}.", edit=mid_sentence(sequel.label))
                remedy = replace(
                    remedy,
                    changes={**remedy.changes, **sequel.changes},
                    aside=sentences(remedy.aside, also, sequel.aside),
                )
            else:
                hopeless.add(fault.key)
        return remedy

    def _ending(self, fault: Notice, project: Project) -> Remedy | None:
        for step in _steps(fault.remedies[0], project, self.job):
            with suppress(InputError):
                left = _quick_warnings(with_values(project, step.changes))
                if all(each.key != fault.key for each in left):
                    return step
        return None

    def _cramps(self, after: Results) -> bool:
        """Whether it harms, with parts that no longer fit. Other harm rules a remedy out."""
        misfits = after.fit.warnings if after.fit else after.machine.fit_notices
        met = (each for each in after.warnings if each.pieces)
        return self._harms(after) and any(map(self._is_new, (*misfits, *met)))

    def _harms(self, after: Results) -> bool:
        new = filter(self._is_new, after.warnings)
        return any(each.severity == "error" for each in new) and not self.notice.masks

    def _stays(self, after: Results) -> bool:
        """Whether it still stands, at its own field or at another that had none."""
        code, severity = self.notice.code, self.notice.severity
        others = {each.field for each in self.before.warnings if each.code == code}
        others.discard(self.notice.field)
        return any(
            each.code == code and each.field not in others and each.severity in (severity, *_GRAVE)
            for each in after.warnings
        )

    def _is_new(self, notice: Notice) -> bool:
        known = [(each.code, each.severity) for each in self.before.warnings]
        # A warning that the solids made an error is a warning again until they are checked.
        known += [(each.code, "warning") for each in self.before.warnings if each.pieces]
        return notice.severity in _GRAVE and (notice.code, notice.severity) not in known


def _steps(way: Remedy | Ladder, project: Project, job: Job) -> Iterator[Remedy]:
    """A ladder ends where the design can be taken no further."""
    with suppress(InputError):
        yield from islice((way,) if isinstance(way, Remedy) else way(project, job), MOST_STEPS)


def _quick_warnings(project: Project) -> tuple[Notice, ...]:
    return solve(project, only="steady").warnings
