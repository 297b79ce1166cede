"""Tries the remedies that a notice proposes, and keeps those that cure it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from windesigner.analysis.assembly import check_assembly
from windesigner.analysis.chain import complete, solve_steady
from windesigner.analysis.results import Results
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.cache import in_background
from windesigner.model.paths import with_values
from windesigner.notices import Cure, Ladder, Notice, Remedy

MOST_STEPS = 8  # of one ladder, since each takes a solve
_GRAVE = ("error", "warning")


def cures_of(notice: Notice, results: Results, job: Job | None = None) -> tuple[Cure, ...]:
    """For one of the warnings of these whole results: one for each way that works."""
    trials = _Trials(notice, results, job or Job())
    with in_background(trials.job):
        found = (next(trials.along(way), None) for way in notice.remedies)
        return tuple(filter(None, found))


@dataclass(frozen=True)
class _Trials:
    notice: Notice
    before: Results
    job: Job

    def along(self, way: Remedy | Ladder) -> Iterator[Cure]:
        """The steps that work. A ladder ends where the design can be taken no further."""
        with suppress(InputError):
            steps = (way,) if isinstance(way, Remedy) else way(self.before.project, self.job)
            for remedy in islice(steps, MOST_STEPS):
                with suppress(InputError):
                    if cure := self._try(remedy):
                        yield cure

    def _try(self, remedy: Remedy) -> Cure | None:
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
        if self._harms(after):
            return None
        return Cure(remedy, tuple(filter(self._is_new, after.warnings)))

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
