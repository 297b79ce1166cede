"""Searches winds, seeds and builds of a machine for its worst runs.

Each kind of event climbs a fixed ladder of mean winds, and what is run on one rung follows only
from the rungs below. A worse storm adds rungs at the top, so it can never lower a load.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from typing import Literal

from windesigner.analysis.gusts.events import (
    AS_DRAWN,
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
_GALE_M_S = 17.5
_EDGES: tuple[Literal["early", "late"], ...] = ("early", "late")
_MORE_SEEDS = 2
_FIRST_SEED = 100_000  # far from those that a user tries
_SEARCHED: tuple[Peak, ...] = ("thrust_n", "rpm", "shaft_moment_nm")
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
    """Turbulence in a gale sets most loads, so it meets every corner of the band and the carving.

    The rest are worst with a head that turns away late, and a turn stays far below them all.
    """
    if not rig.machine.rotor.spec.uses_head or name in ("direction", "direction-back"):
        return [AS_DRAWN]
    errors = -CARVING_ERROR_DEG, CARVING_ERROR_DEG
    if rig.head is None:
        return [AS_DRAWN, *(Build(carving_deg=error) for error in errors)]
    early, late = ([Build(edge, error) for error in errors] for edge in _EDGES)
    if name == "turbulence" and wind_m_s >= _GALE_M_S:
        return [AS_DRAWN, *early, *late]
    return [AS_DRAWN, *late] if name == "lost-load" else late


class Search:
    """The runs so far. It stops at a failure, since the others would be as slow to fail."""

    def __init__(self, rig: Rig, job: Job) -> None:
        self._rig, self._job = rig, job
        self.runs: dict[Event, RunPeaks] = {}
        self.worst = WorstInstants()
        self.failed = False

    def climb(self, name: EventName) -> None:
        """Every build on each rung, and then more about the runs that are the worst so far."""
        seeds, worst, followed = count(_FIRST_SEED), dict[Peak, Event](), set[Event]()
        for wind in mean_winds_m_s(self._rig.machine, name):
            self._run(self._on_rung(name, wind, seeds), worst)
            is_gale = name == "turbulence" and wind >= _GALE_M_S
            for event in dict.fromkeys(worst.values()):
                if name in _GUSTS:
                    winds = (event.mean_m_s + side * STEP_M_S / 2 for side in (-1, 1))
                    # A load that still rises will be met on the next rung.
                    if event.mean_m_s < wind and not event.mean_m_s % STEP_M_S:
                        self._run([replace(event, mean_m_s=each) for each in winds], worst)
                elif is_gale and (kind := replace(event, seed=0)) not in followed:
                    followed.add(kind)
                    self._run([replace(event, seed=next(seeds)) for _ in range(_MORE_SEEDS)], worst)

    def add_wind(self, name: EventName, wind_m_s: float) -> None:
        """A wind off the ladder: the event as it is played there, and with the other builds."""
        played = Event(name, wind_m_s, own=self._rig.own, coarse=True)
        self._run([played, *self._on_rung(name, wind_m_s, count(_FIRST_SEED))], {})

    def _on_rung(self, name: EventName, wind_m_s: float, seeds: Iterator[int]) -> list[Event]:
        plain = Event(name, wind_m_s, coarse=True)
        builds = builds_of(self._rig, name, wind_m_s)
        events = [replace(plain, own=True, build=each) for each in builds]
        if name != "turbulence":
            return events
        if wind_m_s >= _GALE_M_S and not self._rig.own:  # the band has a chosen constant thrust too
            events.append(plain)
        return [replace(each, seed=next(seeds)) for each in events]

    def _run(self, events: Iterable[Event], worst: dict[Peak, Event]) -> None:
        for event in events:
            if self.failed or event in self.runs:
                continue
            self._job.report(0)
            run = bare_run(self._rig, event)
            self.runs[event], self.failed = RunPeaks.of(run), run.failed
            self.worst.add(run)
            for peak in _SEARCHED:
                if peak not in worst or run.size(peak) > self.runs[worst[peak]].size(peak):
                    worst[peak] = event
