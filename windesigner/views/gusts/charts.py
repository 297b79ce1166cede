"""A run in time, and the power curve in turbulence."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from windesigner.analysis.gusts.field_test import FieldTest
from windesigner.analysis.gusts.run import Run
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Annotation, Axis, Chart, Series
from windesigner.views.selection import Selection

SPEED_CHART = "gusts-rpm"
_HEADROOM = 0.2
_MOST_POINTS = 700  # about two to a pixel


class _Plot(NamedTuple):
    """`curves` has the label of each attribute of a run that it shows."""

    key: str
    title: Message
    axis: Axis
    curves: dict[str, Message]


def playing_charts(results: Results, selection: Selection) -> Iterator[Chart]:
    """The run that the user has chosen. Its plots are empty until it is run for this design."""
    if (run := selection.run) is None:
        return
    if run.machine is results.machine:
        yield from run_charts(run)
    elif results.whole:
        for each in run_charts(run):
            yield Chart(each.key, each.title, each.x, each.y, (), note=msg("Being run again…"))


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    """The extreme gust, while no run is chosen."""
    if results.gusts and selection.run is None:
        yield from run_charts(results.gusts.shown)


def run_charts(run: Run) -> Iterator[Chart]:
    """The wind, and all that the machine has to answer it with."""
    time = Axis(msg("Time"), Q.SECONDS, float(run.time_s[0]), float(run.time_s[-1]))
    failed = msg("The run failed where the curves end.") if run.failed else ""
    note = sentences(msg("{case}.", case=run.case), failed)
    for plot in _plots(run):
        series = tuple(
            Series(label, *_thinned(run.time_s, getattr(run, name)), colour=_colour(name, index))
            for index, (name, label) in enumerate(plot.curves.items())
        )
        named = [
            (each, float(np.interp(each.time_s, run.time_s, getattr(run, each.curve))))
            for each in run.moments
            if each.curve in plot.curves
        ]
        words = tuple(Annotation(each.time_s, y, each.words) for each, y in named)
        if words:
            x, y = np.array([(each.x, each.y) for each in words]).T
            series += (Series("", x, y, "points", GREY, in_legend=False),)
        # Room above the curves for the names of their peaks.
        every = np.concatenate([[0.0], *(each.y[np.isfinite(each.y)] for each in series)])
        axis = replace(plot.axis, high=float(every.max() + _HEADROOM * (np.ptp(every) or 1.0)))
        yield Chart(plot.key, plot.title, time, axis, series, words, note, timed=True)


def _plots(run: Run) -> Iterator[_Plot]:
    def plot(
        name: str, label: Message, title: Message, quantity: Q, low: float | None = 0.0
    ) -> _Plot:
        key = "gusts-" + name.replace("_", "-")
        return _Plot(key, title, Axis(label, quantity, low), {name: label})

    head, wind = run.head, plot("wind_m_s", msg("Wind"), msg("Wind in time"), Q.WIND_SPEED)
    if changes := np.ptp(run.wind_m_s) > 0:
        yield wind
    if head:
        curves = {"yaw_deg": msg("Yaw δ")}
        if head.furls:
            curves["vane_angle_deg"] = (
                msg("Vane angle") if run.vane_noun == "vane" else msg("Tail angle")
            )
        if np.ptp(run.wind_direction_deg) > 0:
            curves["wind_direction_deg"] = msg("Wind's direction")
        yield _Plot("gusts-angles", msg("Angles in time"), Axis(msg("Angle"), Q.ANGLE), curves)
    yield plot("rpm", msg("Rotor speed"), msg("Rotor speed in time"), Q.RPM)
    yield plot(
        "thrust_n",
        msg("Thrust"),
        msg("Thrust in time"),
        Q.FORCE,
        None if (run.thrust_n < 0).any() else 0.0,
    )
    if head:
        yield plot("yaw_rate_deg_s", msg("Yaw rate"), msg("Yaw rate in time"), Q.TURNING_RATE, None)
        yield plot(
            "gyroscopic_nm", msg("Gyroscopic moment"), msg("Gyroscopic moment in time"), Q.MOMENT
        )
    if run.machine.generator:
        yield plot(
            "electrical_w", msg("Electrical power"), msg("Electrical power in time"), Q.POWER
        )
    if not changes:
        yield wind


def _colour(name: str, index: int) -> int:
    return GREY if name == "wind_direction_deg" else index


def _thinned(time_s: Floats, values: Floats) -> tuple[Floats, Floats]:
    """A long curve by the least and the greatest of each short stretch, so that no peak is lost."""
    if len(values) <= _MOST_POINTS:
        return time_s, values
    length = -(-2 * len(values) // _MOST_POINTS)
    stretches = np.pad(values, (0, -len(values) % length), mode="edge").reshape(-1, length)
    starts = length * np.arange(len(stretches))
    ends = [0, len(values) - 1]
    kept = np.unique(
        [*ends, *starts + stretches.argmin(axis=1), *starts + stretches.argmax(axis=1)]
    )
    return time_s[kept], values[kept]


def field_test_chart(test: FieldTest) -> Chart:
    """Each minute, their bins, and the steady curve."""
    steady = test.steady
    shown = steady.wind_speed_m_s <= test.minute_wind_m_s.max(initial=1.0)
    intensity = test.machine.storm.intensity_at_15
    return Chart(
        "gusts-power-curve",
        msg("Power curve in turbulence"),
        Axis(msg("Mean wind"), Q.WIND_SPEED, 0),
        Axis(msg("Electrical power"), Q.POWER, 0),
        (
            Series(msg("Each minute"), test.minute_wind_m_s, test.minute_w, "points", GREY),
            Series(
                msg("Steady"), steady.wind_speed_m_s[shown], steady.electrical_w[shown], colour=0
            ),
            Series(msg("In turbulence"), test.wind_speed_m_s, test.electrical_w, colour=1),
        ),
        note=msg(
            "Simulated, with {intensity} turbulence at {wind}, and not derated.",
            intensity=Q.FRACTION.of(intensity, ".0f"),
            wind=Q.WIND_SPEED.of(15, "g"),
        ),
    )
