"""Thrust, speed and bending moments against wind speed, each with its worst case."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from windesigner.analysis.head.load_cases import LOADED, STATE_TITLES, STOPPED, LoadCase
from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.results import Results
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import Axis, Chart, Series
from windesigner.views.head.furling_charts import WIND_AXIS, marker


class LoadKind(NamedTuple):
    """One attribute of a `LoadCase`, as it is shown."""

    attribute: str
    label: Message
    title: Message  # of its chart
    quantity: Q
    caveat: Message


LOAD_KINDS = (
    LoadKind(
        "thrust_n", msg("Thrust"), msg("Thrust against wind"), Q.FORCE, msg("A gust is worse.")
    ),
    LoadKind(
        "rpm", msg("Rotor speed"), msg("Rotor speed against wind"), Q.RPM, msg("A gust is worse.")
    ),
    LoadKind(
        "tip_speed_m_s",
        msg("Tip speed"),
        msg("Tip speed against wind"),
        Q.SPEED,
        msg("Noise grows fast with it."),
    ),
    LoadKind(
        "root_moment_nm",
        msg("Blade root moment"),
        msg("Blade root moment against wind"),
        Q.MOMENT,
        msg("From thrust alone."),
    ),
    LoadKind(
        "tower_moment_nm",
        msg("Tower base moment"),
        msg("Tower base moment against wind"),
        Q.MOMENT,
        msg("Without the tower's own drag."),
    ),
)


def state_label(results: Results, state: str) -> Message:
    """A state as a heading, which for the loaded one says what holds the rotor back."""
    return msg("Held at best λ") if state == LOADED and not results.line else STATE_TITLES[state]


def shown_states(loads: HorizontalLoads, kind: LoadKind) -> tuple[LoadCase, ...]:
    """The three states, or the two that turn if the load is a speed."""
    turning = loads.loaded, loads.free
    return turning if kind.quantity in (Q.RPM, Q.SPEED) else (*turning, loads.stopped)


def load_charts(results: Results, loads: HorizontalLoads, wind_m_s: float) -> Iterator[Chart]:
    """One chart for each load, with a dot at each worst case and a band up to the late edge."""
    wind, band = loads.wind_speed_m_s, results.band
    late = band.late if band and band.has_width else None
    for kind in LOAD_KINDS:
        series = []
        for colour, case in enumerate(shown_states(loads, kind)):
            name, values = state_label(results, case.state), getattr(case, kind.attribute)
            if late and case.state != STOPPED:
                edge = np.maximum(getattr(shown_states(late, kind)[colour], kind.attribute), values)
                series.append(
                    Series(
                        msg("{state}, late", state=name), wind, values, "band", colour, False, edge
                    )
                )
            series.append(Series(name, wind, values, colour=colour))
            top, at_m_s = loads.worst(values)
            if math.isfinite(top):
                at = np.array([at_m_s]), np.array([top])
                series.append(
                    Series(
                        msg("{state}, worst", state=name), *at, "points", colour, in_legend=False
                    )
                )
        series += _as_drawn(results, loads, kind, wind_m_s)
        note = sentences(
            msg("Dots: worst case."), msg("Bands: to the late edge.") if late else "", kind.caveat
        )
        if kind.attribute == "tower_moment_nm" and results.project.site is None:
            height = Q.LENGTH.of(loads.tower_height_m, "g")
            note = sentences(note, msg("With no site, a {height} tower is assumed.", height=height))
        yield Chart(
            f"head.{kind.attribute}",
            kind.title,
            replace(WIND_AXIS, high=float(wind[-1])),
            Axis(kind.label, kind.quantity, 0),
            tuple(series),
            note=note,
        )


def _as_drawn(
    results: Results, loads: HorizontalLoads, kind: LoadKind, wind_m_s: float
) -> Iterator[Series]:
    """The case that the drawing and the power curve show, where the other thrust is worse."""
    if results.furling is None:
        return
    case, wind = loads.cases[0], loads.wind_speed_m_s
    values = getattr(case, kind.attribute)
    if (values < getattr(loads.loaded, kind.attribute)).any():
        yield Series(
            msg("As drawn ({thrust_model})", thrust_model=case.thrust_model), wind, values, "dotted"
        )
    yield marker(wind_m_s, float(np.interp(wind_m_s, wind, values)))
