"""The P-n curves with the load line, and the working point against the wind."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.power_curve import RATING_WIND_M_S, PowerCurve
from windesigner.analysis.generator.rotor_power import RotorPower
from windesigner.analysis.generator.working_points import WorkingPoints, working_points
from windesigner.analysis.head.band import Band
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, INK, Annotation, Axis, Chart, Series
from windesigner.views.generator.kinds import view_of
from windesigner.views.generator.words import LOSS_NAMES
from windesigner.views.selection import Selection

# The room that a name such as "10" takes, as shares of a docked plot.
_LABEL_WIDTH, _LABEL_HEIGHT = 0.06, 0.08
_WIND = Axis(msg("Wind speed V"), Q.WIND_SPEED, 0, RATING_WIND_M_S)


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    yield from match_charts(results)
    if results.line is None or results.power_curve is None:
        return
    drive, power = results.line.drive, results.power_curve
    points = power.fine
    yield _ratio_chart(drive, points)
    yield _loss_chart(drive, points)
    speed = _against_wind(msg("Rotor speed"), drive, points, points.rpm)
    yield Chart("working_rpm", msg("Rotor speed"), _WIND, Axis(msg("Speed n"), Q.RPM, 0), speed)
    if np.isfinite(points.current_a).any():
        current = _against_wind(msg("Into the battery"), drive, points, points.current_a)
        yield Chart(
            "current", msg("Charging current"), _WIND, Axis(msg("Current I"), Q.CURRENT, 0), current
        )
    yield from view_of(drive.generator).charts(points)
    yield from _torque_chart(drive, points)
    yield _run_up_chart(drive, power)


def match_charts(results: Results) -> tuple[Chart, ...]:
    """The two charts that show how good a match is: the P-n curves and the power curve."""
    line, power = results.line, results.power_curve
    both = (
        power_speed_chart(results),
        _power_chart(line.drive, power, results.band) if line and power else None,
    )
    return tuple(chart for chart in both if chart)


def power_speed_chart(results: Results) -> Chart | None:
    """The P-n curves and the optimum cubic line, with the load line if there is a generator."""
    family = results.rotor_power
    if family is None or results.curves is None or not (family.power_w > 0).any():
        return None
    top = 1.15 * float(np.nanmax(family.power_w))
    fastest = 1.08 * float(family.rpm[family.power_w > 0].max())
    rpm = np.linspace(0, fastest, 241)
    series = [
        Series(
            msg("Rotor at {wind}", wind=Q.WIND_SPEED.of(wind, "g")) if index else msg("Rotor"),
            speeds,
            watts,
            "dashed" if results.curves.estimated else "line",
            in_legend=index == 0,
        )
        for index, (wind, speeds, watts) in enumerate(
            zip(family.wind_speed_m_s, family.rpm, family.power_w, strict=True)
        )
    ]
    cubic = _up_to(family.best_w_per_rpm3 * rpm**3, top)
    series.append(Series(msg("Optimum cubic"), rpm, cubic, "dotted", GREY))
    if results.line and results.power_curve:
        drive, fine = results.line.drive, results.power_curve.fine
        shaft = _up_to(drive.generator.flow(rpm).shaft_w, top)
        series += _split(msg("Load"), rpm, shaft, drive, rpm, 1)
        at_rpm, at_watts = (
            np.interp(family.wind_speed_m_s, fine.wind_speed_m_s, values, right=np.nan)
            for values in (fine.rpm, fine.shaft_w)
        )
        series.append(Series(msg("Working points"), at_rpm, at_watts, "points", INK))
    low, high = (
        Q.WIND_SPEED.bare(family.wind_speed_m_s[0], "g"),
        Q.WIND_SPEED.of(family.wind_speed_m_s[-1], "g"),
    )
    note = (
        msg("Winds of {low} to {high}, each at its yaw angle.", low=low, high=high)
        if results.furling
        else msg("Winds of {low} to {high}.", low=low, high=high)
    )
    return Chart(
        "power_speed",
        msg("Power against speed (P-n)"),
        Axis(msg("Rotor speed n"), Q.RPM, 0, fastest),
        Axis(msg("Shaft power P"), Q.POWER, 0, top),
        tuple(series),
        _wind_labels(family, series, rpm, top),
        note,
    )


def _up_to(values: Floats, top: float) -> Floats:
    return np.where(values <= 1.1 * top, values, np.nan)


def _wind_labels(
    family: RotorPower, series: list[Series], rpm: Floats, top: float
) -> tuple[Annotation, ...]:
    """Write each wind above its curve, as near the top as no line crosses; else leave it out."""
    half = round(_LABEL_WIDTH * len(rpm) / 2)
    heights = np.array(
        [
            np.interp(rpm, each.x, each.y, np.nan, np.nan)
            for each in series
            if each.style != "points"
        ]
    )
    spans = sliding_window_view(heights / top, 2 * half + 1, axis=1)
    low, high = np.fmin.reduce(spans, axis=2), np.fmax.reduce(spans, axis=2)
    labels = []
    for index, wind in enumerate(family.wind_speed_m_s):
        foot = high[index]
        crossed = ((high > foot) & (low < foot + _LABEL_HEIGHT)).any(axis=0)
        free = ~crossed & (low[index] > 0.6 * np.fmax.reduce(foot))
        if free.any():
            best = np.flatnonzero(free & (foot == foot[free].max()))
            at = best[len(best) // 2]
            labels.append(
                Annotation(
                    float(rpm[at + half]), float(foot[at] * top), Q.WIND_SPEED.bare(wind, "g")
                )
            )
    return tuple(labels)


def _split(
    label: Text, x: Floats, y: Floats, drive: Drive, rpm: Floats, colour: int
) -> list[Series]:
    """A curve that is dashed where it lies outside a measured table."""
    estimated = drive.generator.is_estimated(rpm)
    series = [Series(label, x, np.where(estimated, np.nan, y), colour=colour)]
    if estimated.any():
        joined = estimated | np.append(estimated[1:], False) | np.append(False, estimated[:-1])
        beyond = np.where(joined, y, np.nan)
        series.append(
            Series(
                msg("{curve}, beyond the table", curve=label), x, beyond, "dashed", colour, False
            )
        )
    return series


def _against_wind(
    label: Text, drive: Drive, points: WorkingPoints, values: Floats, colour: int = 0
) -> tuple[Series, ...]:
    shown = points.wind_speed_m_s <= RATING_WIND_M_S
    wind, rpm = points.wind_speed_m_s[shown], points.rpm[shown]
    return tuple(_split(label, wind, values[shown], drive, rpm, colour))


def _power_chart(drive: Drive, power: PowerCurve, band: Band | None) -> Chart:
    points = power.fine
    series = _against_wind(msg("Electrical"), drive, points, points.electrical_w)
    series += _against_wind(msg("Shaft"), drive, points, points.shaft_w, 1)
    some = points.part(slice(0, int(np.searchsorted(points.wind_speed_m_s, RATING_WIND_M_S)), 3))
    running = working_points(drive, some.wind_speed_m_s, some.yaw_deg, running=True)
    differs = running.electrical_w > some.electrical_w + 1e-3 * power.rated_power_w
    if differs.any():
        watts = np.where(differs, running.electrical_w, np.nan)
        series += (Series(msg("If already turning"), some.wind_speed_m_s, watts, "dotted", 2),)
    note: Text = (
        msg("Run up by a motor, in steady wind, before derating.")
        if drive.run_up_by_motor
        else msg("From rest, in steady wind, before derating.")
    )
    if band and band.has_width:
        shown = band.power_wind_m_s <= RATING_WIND_M_S
        wind, least, most = band.power_wind_m_s, band.power_least_w, band.power_most_w
        series += (Series(msg("Band"), wind[shown], least[shown], "band", 0, False, most[shown]),)
        note = sentences(note, band.caption)
    return Chart(
        "power_curve",
        msg("Power curve"),
        _WIND,
        Axis(msg("Power P"), Q.POWER, 0),
        series,
        note=note,
    )


def _ratio_chart(drive: Drive, points: WorkingPoints) -> Chart:
    some = points.part(slice(40, int(np.searchsorted(points.wind_speed_m_s, RATING_WIND_M_S)), 5))
    best = drive.best_in(some.normal_wind_m_s)[1]
    return Chart(
        "working_tip_speed_ratio",
        msg("Working tip speed ratio"),
        _WIND,
        Axis(msg("Tip speed ratio λ"), low=0),
        (
            *_against_wind(msg("Working point"), drive, points, points.tip_speed_ratio),
            Series(msg("Best"), some.wind_speed_m_s, best, "dotted", GREY),
        ),
        note=msg("Far below: stall. Far above: racing."),
    )


def _loss_chart(drive: Drive, points: WorkingPoints) -> Chart:
    losses = dict(points.losses_w)
    together = []  # so that the curves stay few enough to tell apart
    if (gear := losses.pop("gear")).any():
        together.append((msg("Friction, gear"), losses.pop("friction") + gear))
    if "resistor" in losses and losses["resistor"].any():
        together.append((msg("Resistor, battery"), losses.pop("resistor") + losses.pop("battery")))
    named = [(LOSS_NAMES[key], loss) for key, loss in losses.items()] + together
    series = tuple(
        each
        for colour, (name, loss) in enumerate(named, start=1)
        if loss.any()
        for each in _against_wind(name, drive, points, loss, colour)
    )
    return Chart(
        "losses", msg("Where the power is lost"), _WIND, Axis(msg("Loss"), Q.POWER, 0), series
    )


def _torque_chart(drive: Drive, points: WorkingPoints) -> Iterator[Chart]:
    """For a kind that knows how it brakes when it is shorted."""
    generator = drive.generator
    if np.isnan(generator.shorted_torque_nm(np.ones(()))):
        return
    rpm = np.linspace(0, np.fmax(1.5 * np.fmax.reduce(points.rpm), 2 * generator.cut_in_rpm), 201)
    doubt = generator.braking_is_overstated
    yield Chart(
        "generator-torque",
        msg("The generator's torque"),
        Axis(msg("Rotor speed n"), Q.RPM, 0),
        Axis(msg("Torque Q"), Q.MOMENT, 0),
        (
            Series(msg("Charging"), rpm, generator.torque_nm(rpm)),
            Series(
                msg("Shorted"),
                rpm,
                generator.shorted_torque_nm(rpm),
                "dashed" if doubt else "line",
                1,
            ),
        ),
        note=msg("No inductance is given: too high at speed.")
        if doubt
        else msg("Shorted after the cable."),
    )


def _run_up_chart(drive: Drive, power: PowerCurve) -> Chart:
    starts = np.isfinite(power.starting_wind_m_s)
    wind = drive.starting_wind_m_s if starts and drive.starting_wind_m_s > 0 else 5.0
    ratio = drive.run_up.tip_speed_ratio
    sticking = np.full(2, drive.generator.sticking_torque_nm)
    return Chart(
        "run_up",
        msg("Run-up from rest"),
        Axis(msg("Tip speed ratio λ"), low=0),
        Axis(msg("Torque Q"), Q.MOMENT, None if drive.least_run_up_cq < 0 else 0),
        (
            Series(msg("Rotor"), ratio, drive.rotor_torque_nm(drive.run_up.cq, wind)),
            Series(msg("Sticking torque"), ratio[[0, -1]], sticking, colour=1),
        ),
        note=msg(
            "In {wind}. To start, the rotor's torque must stay on top all the way.",
            wind=Q.WIND_SPEED.of(wind, ".1f"),
        ),
    )
