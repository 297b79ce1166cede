"""The step of the chain that puts a machine through the standard events."""

import math
from collections.abc import Iterable
from dataclasses import replace

from windesigner.analysis.gusts.checks import gust_notices
from windesigner.analysis.gusts.events import (
    Event,
    EventName,
    bare_run,
    stormy_wind_m_s,
    usual_wind_m_s,
)
from windesigner.analysis.gusts.hunting import find_hunting
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Peak, Run
from windesigner.analysis.head.band import Band
from windesigner.analysis.steady import Steady
from windesigner.jobs import Job

# The events that are worst in these are run again with a head that turns away late.
_AT_THE_LATE_EDGE: tuple[Peak, ...] = ("thrust_n", "rpm", "gyroscopic_nm")


def gusts_of(steady: Steady, band: Band | None, job: Job | None = None) -> Gusts | None:
    """The peaks, unless the rotor has no curves to run on."""
    if steady.curves is None or not steady.curves.cp_max > 0:
        return None
    rig = Rig(steady)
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
    if band and band.has_width and rig.head:
        worst = (gusts.worst_event(peak) for peak in _AT_THE_LATE_EDGE)
        add([replace(each, own=True, late=True) for each in worst if each], brief=True)
    if not gusts.failed:
        gusts = replace(gusts, hunting=find_hunting(own))
    return replace(gusts, warnings=tuple(gust_notices(rig, gusts)))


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
