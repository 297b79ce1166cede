"""Thrust, speed and bending moments against wind speed, each with its worst case."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from windesigner.analysis.head.load_cases import LOADED, STOPPED, LoadCase
from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.results import Results
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import Axis, Chart, Series
from windesigner.views.head.furling_charts import WIND_AXIS, marker


class LoadKind(NamedTuple):
    """One attribute of a `LoadCase`, as it is shown."""

    attribute: str
    label: str
    quantity: Q
    caveat: str


LOAD_KINDS = (
    LoadKind("thrust_n", "Thrust", Q.FORCE, "A gust is worse."),
    LoadKind("rpm", "Rotor speed", Q.RPM, "A gust is worse."),
    LoadKind("tip_speed_m_s", "Tip speed", Q.SPEED, "Noise grows fast with it."),
    LoadKind("root_moment_nm", "Blade root moment", Q.MOMENT, "From thrust alone."),
    LoadKind("tower_moment_nm", "Tower base moment", Q.MOMENT, "Without the tower's own drag."),
)


def state_label(results: Results, state: str) -> str:
    """A state as a heading, which for the loaded one says what holds the rotor back."""
    return "Held at best λ" if state == LOADED and not results.line else state.capitalize()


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
                series.append(Series(f"{name}, late", wind, values, "band", colour, False, edge))
            series.append(Series(name, wind, values, colour=colour))
            top, at_m_s = loads.worst(values)
            if math.isfinite(top):
                at = np.array([at_m_s]), np.array([top])
                series.append(Series(f"{name}, worst", *at, "points", colour, in_legend=False))
        series += _as_drawn(results, loads, kind, wind_m_s)
        note = f"Dots: worst case. {'Bands: to the late edge. ' if late else ''}{kind.caveat}"
        if kind.attribute == "tower_moment_nm" and results.project.site is None:
            note += f" With no site, a {loads.tower_height_m:g} m tower is assumed."
        yield Chart(
            f"head.{kind.attribute}",
            f"{kind.label} against wind",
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
        yield Series(f"As drawn ({case.thrust_model})", wind, values, "dotted")
    yield marker(wind_m_s, float(np.interp(wind_m_s, wind, values)))
