"""What is shown of a sweep and of an optimisation."""

import math

import numpy as np

from windesigner.analysis.design_help.links import RADIUS
from windesigner.analysis.design_help.optimise import GOAL, Optimum
from windesigner.analysis.design_help.sweep import Sweep
from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.results import Results
from windesigner.text.message import Message, Text, listed, msg, plural, sentences
from windesigner.text.quantities import Quantity
from windesigner.text.units import METRIC
from windesigner.views.chart import GREY, INK, Axis, Chart, Series
from windesigner.views.table import Column, Table, Value


def sweep_chart(sweep: Sweep, key: str) -> Chart:
    """One headline figure against the swept number."""
    headline, variable, figure = HEADLINES[key], sweep.variable, sweep.figure(key)
    now = np.array([[variable.value], [sweep.present.figures[key]]], dtype=float)
    series = [
        Series(headline.label, sweep.values, figure, in_legend=False),
        Series(headline.label, sweep.values, figure, "points", in_legend=False),
        Series(msg("As it is now"), now[0], now[1], "points", INK),
    ]
    warned = np.array([bool(remark) for remark in sweep.remarks]) & ~sweep.faulty
    for label, marked, colour in (
        (msg("New warning"), warned, 4),
        (msg("Error in Checks"), sweep.faulty, 1),
    ):
        if (shown := marked & np.isfinite(figure)).any():
            series.append(Series(label, sweep.values[shown], figure[shown], "points", colour))
    return Chart(
        "sweep",
        msg("{figure} against {field}", figure=headline.label, field=variable.name),
        Axis(variable.name, variable.quantity),
        Axis(headline.label, headline.quantity),
        tuple(series),
        note=_sweep_note(sweep, key),
    )


def _sweep_note(sweep: Sweep, key: str) -> Text:
    impossible = [trial for trial in sweep.trials if trial.project is None]
    if impossible:
        return plural(
            "{count} of the designs cannot be built: {problem}",
            "{count} of the designs cannot be built: {problem}",
            len(impossible),
            problem=impossible[0].problems[0],
        )
    if np.isnan(sweep.figure(key)).all():
        return sentences(msg("This design has no such figure."), HEADLINES[key].help)
    if np.isnan(sweep.figure(key)).any():
        return msg("Gaps are where the figure does not exist.")
    return (
        msg("The head and the generator stay as they are.") if sweep.variable.path == RADIUS else ""
    )


def sweep_table(sweep: Sweep) -> Table:
    """Every headline figure that the design has, at each value."""
    figures = [(sweep.variable.name, sweep.values, sweep.variable.quantity)] + [
        (headline.label, sweep.figure(key), headline.quantity)
        for key, headline in HEADLINES.items()
        if np.isfinite(sweep.figure(key)).any()
    ]
    columns = [
        Column(label, values, quantity, _decimals(float(np.nanmax(np.abs(values))), quantity))
        for label, values, quantity in figures
    ]
    if any(remarks := sweep.remarks):
        columns.append(Column(msg("Problem"), remarks))
    return Table("sweep", msg("Sweep"), tuple(columns))


def _decimals(largest: float, quantity: Quantity) -> int:
    """The places that show four significant digits of a column."""
    if quantity is Quantity.COUNT or largest == 0:
        return 0
    return max(0, 3 - math.floor(math.log10(METRIC.shown(largest, quantity))))


def power_chart(before: Results | None, after: Results | None = None) -> Chart:
    """The power curve before, and after if there is a result."""
    series = []
    for label, results, colour in ((msg("Before"), before, GREY), (msg("After"), after, 0)):
        if results and (curve := results.power_curve):
            series.append(Series(label, curve.wind_speed_m_s, curve.electrical_w, colour=colour))
    wind = Axis(msg("Wind speed V"), Quantity.WIND_SPEED, low=0)
    power = Axis(msg("Electrical power"), Quantity.POWER, low=0)
    return Chart("optimum", msg("Power curve"), wind, power, tuple(series))


def optimum_table(optimum: Optimum) -> Table:
    """The varied fields and the headline figures, before and after."""
    before, after = optimum.before, optimum.after
    rows: list[tuple[Text, Value, Value, Value | Text]] = []
    for variable, span in zip(optimum.variables, optimum.spans, strict=True):
        value, quantity = after.values[variable.path], variable.quantity
        edge = msg("end of range") if value in (span.low, span.high) else ""
        rows.append((variable.name, Value(variable.value, quantity), Value(value, quantity), edge))
    for key in (GOAL, *(key for key in HEADLINES if key != GOAL)):
        headline, figures = HEADLINES[key], (before.figures[key], after.figures[key])
        if key in optimum.limits or np.isfinite(figures).any():
            was, now = (Value(figure, headline.quantity) for figure in figures)
            limit = Value(optimum.limits[key], headline.quantity) if key in optimum.limits else ""
            rows.append((headline.label, was, now, limit))
    labels: tuple[Text, ...] = ("", msg("Before"), msg("After"), msg("Limit"))
    columns = tuple(Column(label, [row[at] for row in rows]) for at, label in enumerate(labels))
    return Table("optimum", msg("Before and after"), columns)


def optimum_summary(optimum: Optimum) -> Text:
    """The outcome in a sentence or two."""
    tried = plural("{count} design was tried.", "{count} designs were tried.", optimum.trials)
    if not optimum.feasible:
        advice = msg("Ease the limits, widen the ranges or tick other fields.")
        return sentences(tried, _why_none_will_do(optimum), advice)
    if optimum.after is optimum.before:
        outcome = msg(
            "None gives more energy within the limits than the present one. Raise or empty a "
            "limit, allow new warnings, or tick other fields."
        )
        return sentences(tried, outcome)
    was, now = optimum.before.figures[GOAL], optimum.after.figures[GOAL]
    if not was > 0:
        outcome = msg("The best gives energy where the present one gives none.")
    elif now >= was:
        outcome = msg(
            "The best gives {share} more energy.", share=Quantity.FRACTION.of(now / was - 1, ".1f")
        )
    else:
        outcome = msg(
            "The present one breaks a limit or has an error; the best that does not gives {share} "
            "less energy.",
            share=Quantity.FRACTION.of(1 - now / was, ".1f"),
        )
    again = "" if optimum.settled else msg("The search had not settled: apply, and run it again.")
    left = msg("The errors in Checks remain.") if optimum.after.problems else ""
    return sentences(tried, outcome, left, again)


def _why_none_will_do(optimum: Optimum) -> Message:
    if broken := optimum.broken_limits:
        return plural(
            "None will do; the nearest misses a limit: {figures}.",
            "None will do; the nearest misses these limits: {figures}.",
            len(broken),
            figures=listed((HEADLINES[key].label for key in broken), "and"),
        )
    if problems := optimum.after.problems:
        return msg("None will do; the nearest has an error: {problem}", problem=problems[0])
    if optimum.new_warnings:
        return msg("None will do; the nearest brings a new warning.")
    if optimum.after.figures[GOAL] > 0:
        return msg("None will do; the nearest weakens a part.")
    return msg("None will do; the nearest gives no energy.")
