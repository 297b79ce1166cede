"""The step of the chain that finds the envelope of loads."""

from collections.abc import Hashable
from dataclasses import replace

from windesigner.analysis.gusts.checks import gust_notices
from windesigner.analysis.gusts.events import COARSE, Event, bare_run, usual_wind_m_s
from windesigner.analysis.gusts.hunting import find_hunting
from windesigner.analysis.gusts.peaks import Gusts, Load, RunPeaks
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Peak
from windesigner.analysis.gusts.search import Search, event_names
from windesigner.analysis.head.band import Band
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.steady import Steady
from windesigner.jobs import Job
from windesigner.machine.air import air_temperature_c
from windesigner.machine.cache import cached_on
from windesigner.model.paths import with_value

_OF_A_CASE: dict[Peak, str] = {"rpm": "rpm", "thrust_n": "thrust_n", "vane_force_n": "vane_n"}


def gusts_of(steady: Steady, band: Band | None, job: Job | None = None) -> Gusts | None:
    """The envelope, unless the rotor has no curves to run on."""
    if steady.curves is None or not steady.curves.cp_max > 0:
        return None
    rig = Rig(steady, fineness=COARSE)
    gusts = _in_time(rig, job or Job())
    shown = replace(gusts.shown, machine=steady.machine)
    gusts = replace(gusts, shown=shown, steady=_steady_loads(steady, band))
    return replace(gusts, warnings=tuple(gust_notices(rig, gusts)))


def _read(rig: Rig, job: Job) -> Hashable:
    """The tower, the grades, the pads and the site's yield make no difference to a run."""
    machine, project = rig.machine, rig.results.project
    parts = project.airfoils, project.rotor, project.head, project.generator, project.hub
    dynamics = with_value(project.dynamics, "padded_stops", True)
    site = machine.air, air_temperature_c(project), machine.storm
    return *parts, project.frame, project.workshop, project.analysis, dynamics, *site


@cached_on(_read)
def _in_time(rig: Rig, job: Job) -> Gusts:
    search, typed_m_s = Search(rig, job), rig.machine.dynamics.mean_wind_m_s
    for name in event_names(rig):
        search.climb(name)
    for name in event_names(rig) if typed_m_s else ():
        search.add_wind(name, usual_wind_m_s(rig.machine))
    shown = bare_run(rig, Event("gust", usual_wind_m_s(rig.machine)))
    hunting = None if search.failed else find_hunting(rig.with_own_thrust())
    if hunting and (spun := bare_run(rig, hunting.event)).turns_round:
        # It does not swing: it goes right round, and is named for that.
        search.runs[hunting.event], hunting = RunPeaks.of(spun), None
    return Gusts(search.runs, search.worst.instants, shown, rig.inertias, hunting, {})


def _steady_loads(steady: Steady, band: Band | None) -> dict[Peak, Load]:
    """Over the cases that the strength check takes, as they are before a brake trips."""
    if steady.loads is None:
        return {}
    cases = [each for each in rotor_analysis(steady.machine).cases(steady, band) if each.is_known]
    return {
        peak: max(loads, key=lambda load: load.size)
        for peak, name in _OF_A_CASE.items()
        if (loads := [Load(abs(getattr(c, name)), c.name, c.state, c.wind_m_s) for c in cases])
    }
