"""Searches winds, seeds and builds of a machine for its worst runs.

Each kind of event climbs a fixed ladder of mean winds, and what is run on one rung follows only
from the rungs below. A worse storm adds rungs at the top, so it can never lower a load.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.gusts.events import (
    AS_DRAWN,
    FIRST_SEED,
    Build,
    Event,
    EventName,
    bare_run,
    weather_at,
)
from windesigner.analysis.gusts.instants import WorstInstants
from windesigner.analysis.gusts.peaks import RunPeaks
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Peak
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.physics.gusts.winds import FIFTY_YEARS, YEARLY

CARVING_ERROR_DEG = 2.0
LOWEST_M_S = 7.5  # its gust reaches 17 m/s, so it sweeps through any head's furling
STEP_M_S = 2.5  # the storm of every wind class has its mean wind on a rung
_WIDER_FROM_M_S = 50.0  # above class I the rungs lie twice as far apart
_GALE_M_S = 20.0
_MORE_SEEDS = 2  # for the build and the wind that are the worst so far
# The drawn machine gets fresh seeds until so many in a row stay under a share of the worst.
_IN_A_ROW, _WELL_UNDER, _MOST_SEEDS = 4, 0.8, 16
_LEAST_SEED = 100_000  # far from those that a user tries
_SEARCHED: tuple[Peak, ...] = ("thrust_n", "rpm", "gyroscopic_nm", "shaft_moment_nm")
_GUSTS = {"gust": FIFTY_YEARS, "lost-load": YEARLY}


def event_names(rig: Rig) -> list[EventName]:
    """Those that the machine can answer."""
    lost: list[EventName] = ["lost-load"] if rig.generator else []
    turns: list[EventName] = ["direction", "direction-back"] if rig.head else []
    return ["gust", *lost, *turns, "turbulence"]


def mean_winds_m_s(machine: Machine, name: EventName) -> Iterator[float]:
    """Up to the first rung that reaches the storm's mean; a gust stays within the storm's own."""
    storm, wind = machine.storm, LOWEST_M_S
    while True:
        yield wind
        if wind > max(storm.reference_m_s, storm.design_m_s) - 1e-6:
            return
        wind += STEP_M_S if wind < _WIDER_FROM_M_S else 2 * STEP_M_S
        if name in _GUSTS and _gust_top_m_s(machine, name, wind) > storm.top_m_s:
            return


def _gust_top_m_s(machine: Machine, name: EventName, mean_m_s: float) -> float:
    return float(weather_at(machine, mean_m_s).gust(_GUSTS[name], 0, 0).speed_m_s.max())


def builds_of(rig: Rig, name: EventName, wind_m_s: float) -> list[Build]:
    """Loads are worst with a head that turns away late, and a turn stays far below the rest.

    An early head can be the more restless, so in a gale each rung has one, carved either way.
    """
    if not rig.machine.rotor.spec.uses_head or name in ("direction", "direction-back"):
        return [AS_DRAWN]
    errors = -CARVING_ERROR_DEG, CARVING_ERROR_DEG
    if rig.head is None:
        return [AS_DRAWN, *(Build(carving_deg=error) for error in errors)]
    late = [Build("late", error) for error in errors]
    if name == "turbulence" and wind_m_s >= _GALE_M_S:
        return [AS_DRAWN, *late, Build("early", errors[round(wind_m_s / STEP_M_S) % 2])]
    return [AS_DRAWN, *late] if name == "lost-load" else late


class Search:
    """The runs so far. It stops at a failure, since the others would be as slow to fail."""

    def __init__(self, rig: Rig, job: Job) -> None:
        self._rig, self._job = rig, job
        self.runs: dict[Event, RunPeaks] = {}
        self.worst = WorstInstants()
        self.failed = False
        self._seeds_used = Counter[Event]()
        self._records: dict[Peak, Event] = {}  # of the kind of event that is climbing

    def climb(self, name: EventName) -> None:
        """The builds on each rung, and then more runs about those that are the worst so far."""
        self._records = {}
        for wind_m_s in mean_winds_m_s(self._rig.machine, name):
            self._on_rung(name, wind_m_s)
            if name in _GUSTS:
                self._between_rungs(wind_m_s)

    def add_wind(self, name: EventName, wind_m_s: float) -> None:
        """A wind off the ladder: as a rung, and with the event as it is played there."""
        self._records = {}
        self._on_rung(name, wind_m_s)
        self._run(Event(name, wind_m_s, own=self._rig.own, coarse=True))

    def _on_rung(self, name: EventName, wind_m_s: float) -> None:
        plain = Event(name, wind_m_s, coarse=True)
        kinds = [replace(plain, own=True, build=b) for b in builds_of(self._rig, name, wind_m_s)]
        for kind in kinds:
            self._run(self._seeded(kind) if name == "turbulence" else kind)
        if name == "turbulence" and wind_m_s >= _GALE_M_S:
            self._more_seeds(kinds[0])
            if not self._rig.own:  # the band has a chosen constant thrust too
                self._run(self._seeded(plain))
                self._run(self._seeded(plain))

    def _between_rungs(self, top_m_s: float) -> None:
        """To each side of a rung that holds a record, once the next has not broken it."""
        for event in dict.fromkeys(self._records.values()):
            if event.mean_m_s < top_m_s and not event.mean_m_s % STEP_M_S:
                for side in (-1, 1):
                    self._run(replace(event, mean_m_s=event.mean_m_s + side * STEP_M_S / 2))

    def _more_seeds(self, as_drawn: Event) -> None:
        for kind in dict.fromkeys(replace(e, seed=FIRST_SEED) for e in self._records.values()):
            while self._seeds_used[kind] <= _MORE_SEEDS:
                self._run(self._seeded(kind))
        under = 0
        # With no head the peaks follow the wind's own, which scatter little.
        while self._rig.head and under < _IN_A_ROW and self._seeds_used[as_drawn] < _MOST_SEEDS:
            self._run(event := self._seeded(as_drawn))
            under = under + 1 if self.failed or self._is_well_under(event) else 0

    def _is_well_under(self, event: Event) -> bool:
        run, records = self.runs[event], self._records.items()
        return all(run.size(p) <= _WELL_UNDER * self.runs[best].size(p) for p, best in records)

    def _seeded(self, kind: Event) -> Event:
        """With its next seed. Each wind and build has its own, whatever else has been run."""
        self._seeds_used[kind] += 1
        edge = (None, "early", "late").index(kind.build.edge)
        build = 3 * edge + 1 + int(np.sign(kind.build.carving_deg)) if kind.own else 9
        block = 10 * round(kind.mean_m_s / STEP_M_S) + build
        return replace(kind, seed=_LEAST_SEED + 100 * block + self._seeds_used[kind])

    def _run(self, event: Event) -> None:
        if self.failed or event in self.runs:
            return
        self._job.report(0)
        run = bare_run(self._rig, event)
        self.runs[event], self.failed = RunPeaks.of(run), run.failed
        self.worst.add(run)
        for peak in _SEARCHED:
            best = self._records.get(peak)
            if best is None or run.size(peak) > self.runs[best].size(peak):
                self._records[peak] = event
