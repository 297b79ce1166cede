"""The peaks of the runs in time, and the inertias that they rest on."""

import math
from collections.abc import Iterator, Sequence

from windesigner.analysis.gusts.field_test import LEAST_MINUTES, FieldTest
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.run import Peak, Run
from windesigner.analysis.results import Results
from windesigner.machine.dynamics import Inertias
from windesigner.machine.machine import Machine
from windesigner.model.dynamics import Dynamics
from windesigner.model.fields import specs_of
from windesigner.text.message import Message, Text, listed, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

_PEAKS: dict[Peak, tuple[Message, Q]] = {
    "rpm": (msg("Rotor speed"), Q.RPM),
    "thrust_n": (msg("Thrust"), Q.FORCE),
    "yaw_rate_deg_s": (msg("Yaw rate"), Q.TURNING_RATE),
    "gyroscopic_nm": (msg("Gyroscopic moment"), Q.MOMENT),
}
_OF_A_HEAD = ("yaw_rate_deg_s", "gyroscopic_nm")
_Row = tuple[Text, Value, Text]


def playing_tables(results: Results, selection: Selection) -> Iterator[Table]:
    """The peaks of the run that the user has chosen."""
    if selection.run and selection.run.machine is results.machine:
        yield peaks_table([selection.run], "gusts-run", msg("Peaks of this run"))


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    """Those of the standard events."""
    if gusts := results.gusts:
        yield peaks_table(list(gusts.runs.values()), "gusts-peaks", msg("Peaks in gusts"))
        yield _events_table(gusts)
        yield _inertia_table(results.machine, gusts.inertias)


def peaks_table(runs: Sequence[Run], key: str, title: Text) -> Table:
    """The greatest of each load over some runs, and when it comes."""
    rows = [] if any(run.failed for run in runs) else list(_peak_rows(runs))
    rows = rows or [(msg("All"), Value(math.nan, Q.NUMBER), msg("A run failed: see its warning"))]
    labels, values, cases = zip(*rows, strict=True)
    note = msg("Calculated on rigid parts, with no load factor. The peaks do not come at one time.")
    return Table(
        key,
        title,
        (Column(msg("Peak"), labels), Column(msg("Value"), values), Column(msg("When"), cases)),
        note,
    )


def _peak_rows(runs: Sequence[Run]) -> Iterator[_Row]:
    for peak, (label, quantity) in _shown_peaks(runs[0]).items():
        at = max((run.peaks[peak] for run in runs), key=lambda each: each.size(peak))
        yield label, Value(at.size(peak), quantity, 3), _when(at.case, at.time_s)
    fastest = max((run.peaks["rpm"] for run in runs), key=lambda each: each.rpm)
    if math.isfinite(fastest.peak_volts):
        volts = Value(fastest.peak_volts, Q.VOLTAGE, 3)
        yield msg("Voltage crest, with no load"), volts, msg("At the top speed")
    blows = (blow for run in runs for blow in run.blows)
    if blow := max(blows, key=lambda each: each.energy_j, default=None):
        label = msg("Blow on the upper stop") if blow.upper else msg("Blow on the lower stop")
        when = _when(blow.case, blow.time_s)
        yield label, Value(blow.energy_j, Q.WORK, 2), when
        yield msg("Its rate of swing"), Value(blow.rate_deg_s, Q.TURNING_RATE, 3), when
    elif runs[0].head and runs[0].head.furls:
        yield msg("Blow on a stop"), Value(0.0, Q.WORK), msg("No stop is hit")


def _when(case: Text, time_s: float) -> Text:
    return listed((case, Q.SECONDS.of(time_s, ".1f")))


def _shown_peaks(run: Run) -> dict[Peak, tuple[Message, Q]]:
    return {key: each for key, each in _PEAKS.items() if run.head or key not in _OF_A_HEAD}


def _events_table(gusts: Gusts) -> Table:
    runs, head = list(gusts.runs.values()), gusts.shown.head
    columns = [
        Column(msg("Event"), [run.case for run in runs]),
        Column(msg("Top wind"), [float(run.wind_m_s.max()) for run in runs], Q.WIND_SPEED, 1),
    ]
    for peak, (label, quantity) in _shown_peaks(gusts.shown).items():
        columns.append(Column(label, [run.size(peak) for run in runs], quantity, 0))
    if head and head.furls:
        blows = [run.hardest_blow.energy_j if run.hardest_blow else 0.0 for run in runs]
        columns.append(Column(msg("Blow on a stop"), blows, Q.WORK, 1))
    note = sentences(
        msg("The storm is that of the site ({origin}).", origin=gusts.shown.machine.storm.origin),
        msg("Where no Ct is named, the head answers to the rotor's own thrust.") if head else "",
    )
    return Table("gusts-events", msg("Each gust and turn"), tuple(columns), note)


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
