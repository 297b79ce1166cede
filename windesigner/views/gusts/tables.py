"""The peaks of the runs in time, and the inertias that they rest on."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from windesigner.analysis.gusts.events import EVENT_TITLES
from windesigner.analysis.gusts.field_test import LEAST_MINUTES, FieldTest
from windesigner.analysis.gusts.peaks import Gusts, Load, RunPeaks
from windesigner.analysis.gusts.run import Peak, Run, StopBlow
from windesigner.analysis.gusts.search import STEP_M_S
from windesigner.analysis.results import Results
from windesigner.machine.dynamics import Inertias
from windesigner.machine.machine import Machine
from windesigner.model.dynamics import Dynamics
from windesigner.model.fields import specs_of
from windesigner.text.message import Message, Text, listed, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

_PEAKS: dict[Peak, tuple[Message, Q]] = {
    "rpm": (msg("Rotor speed"), Q.RPM),
    "thrust_n": (msg("Thrust"), Q.FORCE),
    "yaw_rate_deg_s": (msg("Yaw rate"), Q.TURNING_RATE),
    "gyroscopic_nm": (msg("Gyroscopic moment"), Q.MOMENT),
    "air_moment_nm": (msg("Moment of the air"), Q.MOMENT),
    "shaft_moment_nm": (msg("Both, on the shaft"), Q.MOMENT),
    "side_force_n": (msg("Side force"), Q.FORCE),
    "vane_force_n": (msg("Force on the vane"), Q.FORCE),
}
_WITH_NO_HEAD = ("rpm", "thrust_n")
_COMPARED = ("rpm", "thrust_n", "yaw_rate_deg_s", "shaft_moment_nm")
_Row = tuple[Text, Value, Text]


def playing_tables(results: Results, selection: Selection) -> Iterator[Table]:
    """The peaks of the run that the user has chosen."""
    if selection.run and selection.run.machine is results.machine:
        yield peaks_table(selection.run)


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    """Those of the envelope."""
    if gusts := results.gusts:
        yield _design_loads(gusts)
        yield _events_table(gusts)
        yield _inertia_table(results.machine, gusts.inertias)


def peaks_table(run: Run) -> Table:
    """The greatest of each load in one run, and when it comes."""
    loads = {key: Load(at.size(key), at.case, time_s=at.time_s) for key, at in run.peaks.items()}
    rows = _peak_rows(run, loads, run.peaks["rpm"].peak_volts, run.hardest_blow) if loads else ()
    return _listed("gusts-run", msg("Peaks of this run"), list(rows), "")


def _design_loads(gusts: Gusts) -> Table:
    loads = {peak: gusts.load(peak) for peak in _PEAKS}
    rows = _peak_rows(gusts.shown, loads, gusts.peak_volts, gusts.hardest_blow)
    statistic = plural(
        "Each is the greatest in {count} run and in the steady cases.",
        "Each is the greatest in {count} runs and in the steady cases.",
        len(gusts.runs),
    )
    return _listed("gusts-peaks", msg("Design loads"), [] if gusts.failed else [*rows], statistic)


def _listed(key: str, title: Text, rows: Sequence[_Row], note: Text) -> Table:
    rows = rows or [(msg("All"), Value(math.nan, Q.NUMBER), msg("A run failed: see its warning"))]
    labels, values, cases = zip(*rows, strict=True)
    rigid = msg(
        "Calculated on rigid parts, with no load factor. The peaks do not come at one time."
    )
    return Table(
        key,
        title,
        (Column(msg("Peak"), labels), Column(msg("Value"), values), Column(msg("When"), cases)),
        sentences(note, rigid),
    )


def _peak_rows(
    run: Run, loads: dict[Peak, Load], volts: float, blow: StopBlow | None
) -> Iterator[_Row]:
    for peak, (label, quantity) in _shown_peaks(run).items():
        load = loads[peak]
        yield label, Value(load.size, quantity, 3), _when(load.case, load.time_s)
    if math.isfinite(volts):
        crest = Value(volts, Q.VOLTAGE, 3)
        yield msg("Voltage crest, with no load"), crest, msg("At the top speed")
    if blow:
        label = msg("Blow on the upper stop") if blow.upper else msg("Blow on the lower stop")
        when = _when(blow.case, blow.time_s)
        yield label, Value(blow.energy_j, Q.WORK, 2), when
        yield msg("Its rate of swing"), Value(blow.rate_deg_s, Q.TURNING_RATE, 3), when
    elif run.head and run.head.furls:
        yield msg("Blow on a stop"), Value(0.0, Q.WORK), msg("No stop is hit")


def _when(case: Text, time_s: float | None) -> Text:
    return case if time_s is None else listed((case, Q.SECONDS.of(time_s, ".1f")))


def _shown_peaks(run: Run) -> dict[Peak, tuple[Message, Q]]:
    return {key: each for key, each in _PEAKS.items() if run.head or key in _WITH_NO_HEAD}


def _events_table(gusts: Gusts) -> Table:
    """The worst of each kind of event, and then the worst up to each rung of the winds."""
    groups: dict[Text, list[RunPeaks]] = {}
    for event, run in gusts.runs.items():
        groups.setdefault(EVENT_TITLES[event.name], []).append(run)
    for event in sorted(gusts.runs, key=lambda each: each.mean_m_s):
        wind = Q.WIND_SPEED.of(STEP_M_S * math.ceil(event.mean_m_s / STEP_M_S), 3)
        groups.setdefault(msg("All at about {wind}", wind=wind), []).append(gusts.runs[event])

    def most(size: Callable[[RunPeaks], float]) -> list[float]:
        return [float(np.max([size(run) for run in runs])) for runs in groups.values()]

    columns = [
        Column(msg("Event"), list(groups)),
        Column(msg("Runs"), [len(runs) for runs in groups.values()], Q.COUNT, 0),
        Column(msg("Top wind"), most(lambda run: run.top_wind_m_s), Q.WIND_SPEED, 1),
    ]
    for peak, (label, quantity) in _shown_peaks(gusts.shown).items():
        if peak in _COMPARED:
            label = msg("On the shaft") if peak == "shaft_moment_nm" else label
            columns.append(Column(label, most(partial(RunPeaks.size, peak=peak)), quantity, 0))
    if (head := gusts.shown.head) and head.furls:
        blows = most(lambda run: run.hardest_blow.energy_j if run.hardest_blow else 0.0)
        columns.append(Column(msg("Blow on a stop"), blows, Q.WORK, 1))
    note = msg("The storm is that of the site ({origin}).", origin=gusts.shown.machine.storm.origin)
    return Table("gusts-events", msg("The worst of each event and wind"), tuple(columns), note)


def _inertia_table(machine: Machine, inertias: Inertias) -> Table:
    used = {"rotor_inertia_kg_m2": inertias.rotor_kg_m2}
    if head := inertias.head:
        used["head_inertia_kg_m2"] = head.head_kg_m2
        used["vane_inertia_kg_m2"] = head.vane.inertia_kg_m2
        used["yaw_friction_nm"] = head.yaw_friction_nm
        if machine.head and machine.head.furls:
            used["hinge_friction_nm"] = head.hinge_friction_nm
    specs = [specs_of(Dynamics)[name] for name in used]
    given = [getattr(machine.dynamics, name) is not None for name in used]
    values = [
        Value(v, s.quantity or Q.NUMBER, 3) for v, s in zip(used.values(), specs, strict=True)
    ]
    origins = [msg("as given") if typed else s.blank for typed, s in zip(given, specs, strict=True)]
    columns = Column(msg("Figure"), [s.label for s in specs]), Column(msg("Value"), values)
    guessed = machine.generator and machine.generator.mass_is_estimated
    note = msg("The generator's mass is an estimate.") if guessed else ""
    return Table(
        "gusts-inertias",
        msg("Inertias and frictions"),
        (*columns, Column(msg("Origin"), origins)),
        note,
    )


def field_test_table(test: FieldTest) -> Table:
    columns = (
        Column(msg("Mean wind"), test.wind_speed_m_s, Q.WIND_SPEED, 1),
        Column(msg("In turbulence"), test.electrical_w, Q.POWER, 0),
        Column(msg("Steady"), test.steady_w, Q.POWER, 0),
        Column(msg("Minutes"), test.minutes, Q.COUNT, 0),
    )
    note = msg(
        "Means of one minute, in bins of {wind} that hold at least {least} of them.",
        wind=Q.WIND_SPEED.of(1, "g"),
        least=LEAST_MINUTES,
    )
    return Table("gusts-bins", msg("Bins"), columns, note)
