"""The peaks of a machine over the standard events: the step of the chain that follows the band."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from windesigner.analysis.gusts.checks import gust_notices
from windesigner.analysis.gusts.events import (
    Event,
    EventName,
    bare_run,
    stormy_wind_m_s,
    usual_wind_m_s,
)
from windesigner.analysis.gusts.hunting import Hunting, find_hunting
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Instant, Peak, Run, StopBlow
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.machine.dynamics import Inertias
from windesigner.notices import Notice

# The events that are worst in these are run again with a head that turns away late.
_AT_THE_LATE_EDGE: tuple[Peak, ...] = ("thrust_n", "rpm", "gyroscopic_nm")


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


def with_gusts(results: Results, job: Job | None = None) -> Results:
    """Add the peaks, unless the rotor has no curves to run on."""
    if results.curves is None or not results.curves.cp_max > 0:
        return results
    rig = Rig(results)
    runs: dict[Event, Run] = {}
    own = rig.with_own_thrust()

    def add(events: Iterable[Event], *, brief: bool) -> None:
        for event in events:
            # Once one has failed, the others would be as slow to fail.
            if event not in runs and not any(run.failed for run in runs.values()):
                (job or Job()).report(0)
                runs[event] = bare_run(
                    own if event.own and not event.late else rig, event, brief=brief
                )

    usual = usual_wind_m_s(rig.machine)
    add((Event(name, usual, own=rig.own) for name in _gusts(rig)), brief=False)
    add(standard_events(rig), brief=True)
    gusts = Gusts(runs, rig.inertias, None)
    if results.band and results.band.has_width and rig.head:
        worst = (gusts.worst_event(peak) for peak in _AT_THE_LATE_EDGE)
        add([replace(each, own=True, late=True) for each in worst if each], brief=True)
    if not gusts.failed:
        gusts = replace(gusts, hunting=find_hunting(own))
    return replace(results, gusts=replace(gusts, warnings=tuple(gust_notices(rig, gusts))))


def _gusts(rig: Rig) -> list[EventName]:
    return ["gust", "lost-load"] if rig.generator else ["gust"]


def standard_events(rig: Rig) -> list[Event]:
    """The turns that can be played, then each event with the rotor's own thrust in three winds.

    A furling head is usually worst off a little above its furling wind, but in a storm if its vane
    has run out of travel. A turn matters less, so it is not run in the wind between.
    """
    design, stormy = rig.machine.storm.design_m_s, stormy_wind_m_s(rig.machine)
    turns: list[EventName] = ["direction", "direction-back"] if rig.head else []
    gusts = _gusts(rig)
    played = [Event(name, usual_wind_m_s(rig.machine), own=rig.own) for name in turns]
    winds = {design: gusts + turns, math.sqrt(design * stormy): gusts, stormy: gusts + turns}
    others = [Event(name, wind, own=True) for wind, names in winds.items() for name in names]
    return list(dict.fromkeys(played + others))
