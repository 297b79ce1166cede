"""The steady loads, the band round the head's behaviour, and how to trim the real head."""

import math
from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.band import Band
from windesigner.analysis.head.braking import Braking
from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, listed, msg, msg_in, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.head.load_charts import LOAD_KINDS, shown_states, state_label
from windesigner.views.table import Column, Table, Value

TABLE_WINDS_M_S = (3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 20, 27, 35, 40)
_LOAD_WINDS_M_S = (5, 8, 10, 12, 15, 20, 27, 40)
_TRIM_STEPS_M_S = np.array([-3, -2, -1, 1, 2, 3, 5])


def load_tables(results: Results, loads: HorizontalLoads) -> Iterator[Table]:
    """The worst of each load, every case in some winds, and what a short can do."""
    yield _worst_cases(results, loads)
    yield _cases(results, loads)
    if loads.braking and math.isfinite(loads.braking.stops_up_to_m_s):
        yield braking_table(loads.braking)


def _worst_cases(results: Results, loads: HorizontalLoads) -> Table:
    columns = [
        Column(
            msg_in("a force or speed that the machine must bear", "Load"),
            [kind.label for kind in LOAD_KINDS],
        )
    ]
    for case in (loads.loaded, loads.free, loads.stopped):
        cells: list[Value | Text] = [
            Value(float(getattr(case, kind.attribute).max()), kind.quantity, 3)
            if case in shown_states(loads, kind)
            else ""
            for kind in LOAD_KINDS
        ]
        columns.append(Column(state_label(results, case.state), cells))
    columns.append(
        Column(msg("Worst when"), [loads.worst_case(k.attribute)[1].name for k in LOAD_KINDS])
    )
    if results.band and results.band.has_width:
        late = results.band.late
        edge = [Value(late.worst_case(k.attribute)[0], k.quantity, 3) for k in LOAD_KINDS]
        columns.append(Column(msg("Worst at the late edge"), edge))
    note = msg(
        "Steady winds up to {wind}, on a {height} tower. The stopped rotor faces the "
        "wind, with the drag of its polars; Strength and Tower take its blades and roots as flat "
        "plates, for more thrust. Sudden gusts, centrifugal and gyroscopic loads, the tower's own "
        "drag and safety factors are not included.",
        wind=Q.WIND_SPEED.of(loads.wind_speed_m_s[-1], 3),
        height=Q.LENGTH.of(loads.tower_height_m, "g"),
    )
    return Table("head.worst_loads", msg("Worst loads"), tuple(columns), note)


def _cases(results: Results, loads: HorizontalLoads) -> Table:
    wind = loads.wind_speed_m_s
    chosen = np.isin(wind, (*_LOAD_WINDS_M_S, wind[-1]))

    def stacked(name: str) -> Floats:
        return np.concatenate([getattr(case, name)[chosen] for case in loads.cases])

    names = [listed((state_label(results, case.state), case.thrust_model)) for case in loads.cases]
    columns = [
        Column(msg("Case"), [name for name in names for _ in wind[chosen]]),
        Column(msg("Wind V"), np.tile(wind[chosen], len(names)), Q.WIND_SPEED, 1),
        Column(msg("Yaw δ"), stacked("yaw_deg"), Q.ANGLE, 1),
    ]
    for kind in LOAD_KINDS:
        values = stacked(kind.attribute)
        columns.append(Column(kind.label, values, kind.quantity, 0 if (values >= 100).any() else 1))
    note = msg("In each row the thrust, Ct·½ρ(V·cos δ)²·πR², is the one that gives that yaw.")
    if results.furling is None or results.furling.follows_estimate:
        note = msg("Thrust = Ct·½ρ(V·cos δ)²·πR².")
    return Table("head.loads", msg("Loads against wind"), tuple(columns), note)


def braking_table(brake: Braking) -> Table:
    """Up to what wind the stop switch works."""
    limits = brake.stops_up_to_m_s, brake.stops_free_up_to_m_s, brake.holds_up_to_m_s
    columns = (
        Column(
            msg("The shorted generator"),
            [
                msg("Stops the loaded rotor"),
                msg("Stops the rotor running free"),
                msg("Holds the stopped rotor"),
            ],
        ),
        Column(msg("Up to"), limits, Q.WIND_SPEED, 1),
        Column("", [msg("or more") if limit >= brake.top_wind_m_s else "" for limit in limits]),
    )
    note: Text = msg(
        "Facing the wind. The rotor counts as stopped below a quarter of its best tip speed ratio. "
        "The heat of the short is not included."
    )
    if brake.is_overstated:
        note = sentences(
            note, msg("These winds err high, as the generator's inductance is not given.")
        )
    return Table("head.braking", msg("Stopping by a short"), columns, note)


def band_tables(band: Band) -> Iterator[Table]:
    """The edges in figures, and what to do about a head that is seen to lie off the middle."""
    wind = np.array(TABLE_WINDS_M_S, dtype=float)
    least, most = band.yaw_between(wind)
    columns = [
        Column(msg("Wind V"), wind, Q.WIND_SPEED, 1),
        Column(msg("Least yaw"), least, Q.ANGLE, 1),
        Column(msg("Yaw δ"), band.furling.yaw_at(wind), Q.ANGLE, 1),
        Column(msg("Most yaw"), most, Q.ANGLE, 1),
    ]
    if band.power_wind_m_s.size:
        for label, watts in (
            (msg("Least power"), band.power_least_w),
            (msg("Most power"), band.power_most_w),
        ):
            columns.append(Column(label, np.interp(wind, band.power_wind_m_s, watts), Q.POWER, 0))
    yield Table("head.band", msg("The band"), tuple(columns), band.caption)
    aim = band.trim_to_m_s
    seen = [each for each in round(aim) + _TRIM_STEPS_M_S if each > aim / 2]

    yield Table(
        "head.trim",
        msg("Trimming the head"),
        (
            Column(msg("Seen to reach 30° at"), seen, Q.WIND_SPEED, 0),
            Column(msg("Change"), [band.trim(each) for each in seen]),
        ),
        msg(
            "To bring the real head to {aim}. Read the wind at hub height, with the generator "
            "charging; the power peaks at about that yaw. Weight goes as the square of the wind, "
            "which is exact only for a constant Ct, so watch the head again. Stop the rotor before "
            "any work.",
            aim=Q.WIND_SPEED.of(aim, ".1f"),
        ),
    )
