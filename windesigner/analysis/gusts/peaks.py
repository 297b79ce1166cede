"""The design loads of a machine: the worst of its runs in time and of its steady cases."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from windesigner.analysis.gusts.events import Event
from windesigner.analysis.gusts.hunting import Hunting
from windesigner.analysis.gusts.run import Instant, Peak, Run, StopBlow
from windesigner.machine.dynamics import Inertias
from windesigner.notices import Notice
from windesigner.text.message import Text, msg


class Load(NamedTuple):
    """The greatest size of one load, and when it comes. A steady case has no time."""

    size: float
    case: Text
    state: str = ""  # the id of a steady case's state
    wind_m_s: float = math.nan  # of a run, the mean
    time_s: float | None = None


NOT_KNOWN = Load(math.nan, msg("not known"))


@dataclass(frozen=True, eq=False)
class RunPeaks:
    """What is kept of a run. Its event gives the whole of it again."""

    case: Text
    top_wind_m_s: float
    peaks: dict[Peak, Instant]  # empty after a failure
    hardest_blow: StopBlow | None
    turns_round: bool
    warnings: tuple[Notice, ...]

    @classmethod
    def of(cls, run: Run) -> "RunPeaks":
        top = float(run.wind_m_s.max())
        return cls(run.case, top, run.peaks, run.hardest_blow, run.turns_round, run.warnings)

    @property
    def failed(self) -> bool:
        return not self.peaks

    def size(self, peak: Peak) -> float:
        return math.nan if self.failed else self.peaks[peak].size(peak)


@dataclass(frozen=True, eq=False)
class Gusts:
    """The envelope of loads. If a run has `failed`, it is not known."""

    runs: dict[Event, RunPeaks]
    instants: tuple[Instant, ...]  # at which a load or a sum of loads is worst, with all that acts
    shown: Run  # the gust that is plotted until another event is chosen
    inertias: Inertias
    hunting: Hunting | None
    steady: Mapping[Peak, Load]  # the worst of the steady cases, for the loads that they have
    warnings: tuple[Notice, ...] = ()

    @property
    def failed(self) -> bool:
        return any(run.failed for run in self.runs.values())

    def worst_event(self, peak: Peak) -> Event | None:
        """The run with the most of a load, also where a steady case has more."""
        return None if self.failed else max(self.runs, key=lambda each: self.runs[each].size(peak))

    def peak(self, peak: Peak) -> Instant | None:
        """The moment in that run."""
        event = self.worst_event(peak)
        return self.runs[event].peaks[peak] if event else None

    def load(self, peak: Peak) -> Load:
        """The design load: the one figure that every check, table and headline takes."""
        if (event := self.worst_event(peak)) is None:
            return NOT_KNOWN
        at, steady = self.runs[event].peaks[peak], self.steady.get(peak)
        if steady and steady.size > at.size(peak):
            return steady
        return Load(at.size(peak), at.case, wind_m_s=event.mean_m_s, time_s=at.time_s)

    def size(self, peak: Peak) -> float:
        """Of the design load, or NaN."""
        return self.load(peak).size

    @property
    def peak_volts(self) -> float:
        """The crest between two wires at the top speed, with nothing connected; NaN if unknown."""
        generator, rpm = self.shown.machine.generator, self.size("rpm")
        known = generator and math.isfinite(rpm)
        return float(generator.peak_volts(np.array(rpm))) if generator and known else math.nan

    @property
    def hardest_blow_event(self) -> Event | None:
        blows = {e: run.hardest_blow.energy_j for e, run in self.runs.items() if run.hardest_blow}
        return max(blows, key=blows.__getitem__, default=None)

    @property
    def hardest_blow(self) -> StopBlow | None:
        return self.runs[event].hardest_blow if (event := self.hardest_blow_event) else None

    @property
    def turning_round(self) -> list[Event]:
        """The events in which the head turns right round, the lightest wind first."""
        found = (event for event, run in self.runs.items() if run.turns_round)
        return sorted(found, key=lambda event: event.mean_m_s)

    @property
    def is_restless(self) -> bool:
        """Whether the head hunts or turns right round, which then drives the loads."""
        return bool(self.hunting or self.turning_round)
