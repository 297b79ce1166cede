"""The wind's frequency and duration curves, and the energy by wind speed and by month."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.site.energy import Energy, yearly_kwh
from windesigner.analysis.site.supply import MONTH_NAMES
from windesigner.machine.site.location import Location
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_statistics import DAYS_IN_MONTH, HOURS_PER_YEAR
from windesigner.text.message import Message, Text, msg, msg_in
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.selection import Selection
from windesigner.views.site.rose import COMPASS_POINTS, siting_advice


def wind_classes(energy: Energy) -> slice:
    """The classes of wind speed up to the last that blows for half an hour a year."""
    return slice(int(np.flatnonzero(energy.hours_by_wind >= 0.5).max(initial=4)) + 1)


def yield_band(results: Results) -> tuple[float, float] | None:
    """The least and the most kWh a year, once the head's band is known and if it has a width."""
    band = results.band
    if not (band and band.has_width) or band.kwh_per_year_least is None:
        return None
    return band.kwh_per_year_least, band.kwh_per_year_most or 0.0


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    site, energy = results.machine.site, results.energy
    if site is None or energy is None or (year := site.year) is None:
        return
    shown = wind_classes(energy)
    wind = energy.wind_speed_m_s[shown]
    axis = Axis(msg("Wind at the hub V"), Q.WIND_SPEED, 0, float(wind[-1]) + 0.5)
    yield Chart(
        "wind_frequency",
        msg("Wind frequency"),
        axis,
        Axis(msg("Time a year"), Q.HOURS, 0),
        (Series(msg("Hours"), wind, energy.hours_by_wind[shown], "bars", in_legend=False),),
        note=msg(
            "In classes of {width}. The mean at the hub is {mean_wind}.",
            width=Q.WIND_SPEED.of(1, "g"),
            mean_wind=Q.WIND_SPEED.of(energy.mean_wind_m_s, ".2f"),
        ),
    )

    speeds = np.linspace(0, wind[-1] + 0.5, 200)
    duration = [Series(msg("Wind"), year.exceedance(speeds) * HOURS_PER_YEAR, speeds)]
    if results.power_curve:
        level = np.full(2, energy.calm_wind_m_s)
        whole = np.array([0, HOURS_PER_YEAR])
        duration.append(Series(msg("Charging begins"), whole, level, "dotted", GREY))
    yield Chart(
        "wind_duration",
        msg("Wind duration"),
        Axis(msg("Time a year with more wind"), Q.HOURS, 0, HOURS_PER_YEAR),
        axis,
        tuple(duration),
    )

    if energy.kwh_per_year is not None:
        derating = site.spec.derating
        yield Chart(
            "energy_by_wind",
            msg("Energy by wind speed"),
            axis,
            Axis(msg("Energy a year"), Q.ENERGY, 0),
            (Series(msg("Energy"), wind, energy.kwh_by_wind[shown], "bars", 2, in_legend=False),),
            note=msg("After {derating} derating.", derating=Q.FRACTION.of(derating, 3))
            if derating
            else msg("Not derated."),
        )
        if energy.month:
            yield _energy_by_month(energy)
    if energy.month:
        mean = Axis(msg("Mean wind"), Q.WIND_SPEED, 0)
        yield _by_month(
            "wind", msg("Mean wind by month"), mean, energy, energy.mean_wind_by_month_m_s, 0
        )
    if site.rose:
        yield _by_direction(site, energy)
    if results.power_curve:
        yield _by_height(results, site)


def _by_month(
    key: str, title: Message, axis: Axis, energy: Energy, values: Floats, colour: int
) -> Chart:
    ticks = tuple((float(number), name) for number, name in enumerate(MONTH_NAMES, start=1))
    months = np.array(energy.month, dtype=float)
    return Chart(
        f"{key}_by_month",
        title,
        Axis(msg("Month"), low=0.4, high=12.6, ticks=ticks),
        axis,
        (Series(axis.label, months, values, "bars", colour, in_legend=False),),
        note=""
        if len(months) == len(ticks)
        else msg("Months that the series lacks are left empty."),
    )


def _energy_by_month(energy: Energy) -> Chart:
    axis = Axis(msg("Energy"), Q.ENERGY, 0)
    chart = _by_month("energy", msg("Energy by month"), axis, energy, energy.kwh_by_month, 2)
    if energy.supply is None:
        return chart
    edges = np.repeat(np.linspace(0.5, 12.5, 13), 2)[1:-1]
    need = np.repeat(np.array(DAYS_IN_MONTH, float), 2) * energy.supply.need_kwh_per_day
    given = replace(chart.series[0], label=msg("Yield"), in_legend=True)
    return replace(chart, series=(given, Series(msg("Need"), edges, need, colour=1)))


def _by_direction(site: Location, energy: Energy) -> Chart:
    directions = np.array([each.direction_deg for each in site.rose])
    order = np.argsort(directions)
    times = np.array([each.share for each in site.rose])
    ticks = tuple((45.0 * place, name) for place, name in enumerate(COMPASS_POINTS[::2]))
    half = 180 / len(directions)
    return Chart(
        "wind_by_direction",
        msg("Wind by direction"),
        Axis(msg("Wind from"), Q.ANGLE, directions.min() - half, directions.max() + half, ticks),
        Axis(msg("Share"), Q.FRACTION, 0),
        (
            Series(
                msg("Energy"), directions[order], energy.energy_share_by_sector[order], "bars", 2
            ),
            Series(
                msg_in("share of the year", "Time"), directions[order], times[order], "points", 1
            ),
        ),
        note=siting_advice(site, energy),
    )


def _by_height(results: Results, site: Location) -> Chart:
    """What a taller tower would bring."""
    assert results.power_curve is not None
    hub, fine = site.hub_height_m, results.power_curve.fine
    lowest = max(0.5 * hub, 1.5 * site.spec.roughness_length_m)
    heights = np.append(np.geomspace(lowest, 2 * hub, 9), hub)
    curves = [fine.electrical_w]
    if (band := results.band) and (ends := yield_band(results)):
        curves += [band.power_least_w, band.power_most_w]
    winds = [wind for wind in map(site.year_at, heights) if wind]
    kwh, *edges = (
        np.array([yearly_kwh(site, fine.wind_speed_m_s, watts, wind) for wind in winds])
        for watts in curves
    )
    series = [
        Series(msg("Other towers"), heights[:-1], kwh[:-1], colour=2),
        Series(msg("This tower"), heights[-1:], kwh[-1:], "points", 1),
    ]
    note: Text = ""
    if band and ends:
        # No one head follows an edge of the power's band in every wind, so each edge is scaled
        # to the band's own yield on this tower.
        least, most = (e[:-1] * end / (e[-1] or 1.0) for e, end in zip(edges, ends, strict=True))
        series.insert(0, Series(msg("Band"), heights[:-1], least, "band", 2, False, most))
        note = band.caption
    axes = Axis(msg("Hub height"), Q.LENGTH), Axis(msg("Energy a year"), Q.ENERGY, 0)
    return Chart("energy_by_height", msg("Energy by hub height"), *axes, tuple(series), note=note)
