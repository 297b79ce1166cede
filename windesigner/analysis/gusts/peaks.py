"""The peaks of a machine over the standard events."""

import math
from dataclasses import dataclass

from windesigner.analysis.gusts.events import (
    Event,
)
from windesigner.analysis.gusts.hunting import Hunting
from windesigner.analysis.gusts.run import Instant, Peak, Run, StopBlow
from windesigner.machine.dynamics import Inertias
from windesigner.notices import Notice


@dataclass(frozen=True, eq=False)
class Gusts:
    """The runs of the standard events. If one has `failed`, the peaks are not known."""

    runs: dict[Event, Run]  # first the gust that is shown until another event is chosen
    inertias: Inertias
    hunting: Hunting | None
    warnings: tuple[Notice, ...] = ()

    @property
    def shown(self) -> Run:
        return next(iter(self.runs.values()))

    @property
    def failed(self) -> bool:
        return any(run.failed for run in self.runs.values())

    @property
    def instants(self) -> tuple[Instant, ...]:
        """Every moment at which a load of a run peaks, each with all that acts at that moment."""
        return tuple(dict.fromkeys(i for run in self.runs.values() for i in run.peaks.values()))

    def worst_event(self, peak: Peak) -> Event | None:
        return None if self.failed else max(self.runs, key=lambda each: self.runs[each].size(peak))

    def peak(self, peak: Peak) -> Instant | None:
        event = self.worst_event(peak)
        return self.runs[event].peaks[peak] if event else None

    def size(self, peak: Peak) -> float:
        """The greatest size of one load, or NaN."""
        instant = self.peak(peak)
        return instant.size(peak) if instant else math.nan

    @property
    def hardest_blow(self) -> StopBlow | None:
        blows = (blow for run in self.runs.values() for blow in run.blows)
        return max(blows, key=lambda blow: blow.energy_j, default=None)
