"""The yield in figures, by wind speed and by month."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.site.energy import Energy
from windesigner.analysis.site.supply import MONTH_NAMES, Supply
from windesigner.machine.site.location import Location
from windesigner.physics.site.wind_statistics import DAYS_IN_MONTH, HOURS_PER_YEAR
from windesigner.text.message import Message, msg, msg_in, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection
from windesigner.views.site.charts import wind_classes, yield_band
from windesigner.views.site.methods import in_words
from windesigner.views.site.rose import compass_point, siting_advice
from windesigner.views.table import Column, Table, Value

_Row = tuple[Message, Value]


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    site, energy = results.machine.site, results.energy
    if site is None or energy is None or np.isnan(energy.mean_wind_m_s):
        return
    rows: list[_Row] = [
        (msg("Wind at the hub over measured wind"), Value(site.hub_factor, Q.NUMBER)),
        (msg("Air density"), Value(results.machine.air.density_kg_m3, Q.DENSITY)),
        (msg("Derating"), Value(site.spec.derating, Q.FRACTION)),
        (msg("A calm is wind under"), Value(energy.calm_wind_m_s, Q.WIND_SPEED, 3)),
        (msg("Mean wind at the hub"), Value(energy.mean_wind_m_s, Q.WIND_SPEED, 3)),
    ]
    if energy.kwh_per_year is not None and energy.kwh_per_day is not None:
        rows.append((msg("Energy a year"), Value(energy.kwh_per_year, Q.ENERGY, 3)))
        if band := yield_band(results):
            rows.append((msg("Low end of its band"), Value(band[0], Q.ENERGY, 3)))
            rows.append((msg("High end of its band"), Value(band[1], Q.ENERGY, 3)))
        rows.append((msg("Energy a day"), Value(energy.kwh_per_day, Q.ENERGY, 3)))
    calm_share = energy.calm_hours_per_year / HOURS_PER_YEAR
    rows.append((msg("Share of the time calm"), Value(calm_share, Q.FRACTION, 2)))
    if energy.longest_calm_hours is not None:
        rows.append((msg("Longest calm"), Value(energy.longest_calm_hours, Q.HOURS, 3)))
    storm = results.machine.storm
    gust = msg("Storm gust ({origin})", origin=storm.origin)
    rows.append((gust, Value(storm.gust_m_s, Q.WIND_SPEED, 3)))
    yield Table("yield", msg("Wind and yield"), _columns(rows), in_words(site).at_hub)
    yield _by_wind(energy)
    if energy.month:
        yield _by_month(energy)
    if site.rose:
        yield _by_direction(site, energy)
    if energy.supply:
        yield _supply(energy.supply, results)


def _columns(rows: list[_Row]) -> tuple[Column, Column]:
    labels, values = zip(*rows, strict=True)
    return Column(msg("Figure"), labels), Column(msg("Value"), values)


def _by_direction(site: Location, energy: Energy) -> Table:
    columns = (
        Column(msg("Wind from"), [compass_point(each.direction_deg) for each in site.rose]),
        Column(
            msg_in("compass", "Bearing"), [each.direction_deg for each in site.rose], Q.ANGLE, 0
        ),
        Column(msg("Mean wind"), [each.wind.mean_m_s for each in site.rose], Q.WIND_SPEED, 1),
        Column(
            msg_in("share of the year", "Time"), [each.share for each in site.rose], Q.FRACTION, 1
        ),
        Column(msg("Energy"), energy.energy_share_by_sector, Q.FRACTION, 1),
    )
    note = sentences(msg("Time with no direction is left out."), siting_advice(site, energy))
    return Table("wind_by_direction", msg("By direction"), columns, note)


def _supply(supply: Supply, results: Results) -> Table:
    calm = msg("Longest calm") if supply.calm_is_measured else msg("Calm to bridge (assumed)")
    rows = [
        (msg("Energy needed a day"), Value(supply.need_kwh_per_day, Q.ENERGY, 3)),
        (msg("Yield over need"), Value(supply.share_of_need, Q.FRACTION, 3)),
        (calm, Value(supply.calm_hours, Q.HOURS, 3)),
    ]
    volts = getattr(results.project.generator, "battery_voltage_v", None)

    def add_battery(name: Message, kwh: float) -> None:
        rows.append((name, Value(kwh, Q.ENERGY, 3)))
        if volts:
            label = msg("{battery}, at {voltage}", battery=name, voltage=Q.VOLTAGE.of(volts, "g"))
            rows.append((label, Value(1000 * kwh / volts, Q.CHARGE, 3)))

    add_battery(msg("Battery for the calm"), supply.calm_battery_kwh)
    if supply.battery_kwh > supply.calm_battery_kwh:
        rows.append((msg("Worst lull"), Value(supply.spell_hours, Q.HOURS, 3)))
        rows.append((msg("Energy lacking in it"), Value(supply.shortfall_kwh, Q.ENERGY, 3)))
        add_battery(msg("Least battery for the lull"), supply.battery_kwh)
    note = msg("The battery starts full, loses nothing, and is run down only by its usable share.")
    return Table("battery", msg("Need and battery"), _columns(rows), note)


def _by_wind(energy: Energy) -> Table:
    shown = wind_classes(energy)
    wind, hours = energy.wind_speed_m_s[shown], energy.hours_by_wind[shown]
    columns = [
        Column(msg_in("range of speeds", "Wind from"), wind - 0.5, Q.WIND_SPEED, 0),
        Column(msg_in("range of speeds", "to"), wind + 0.5, Q.WIND_SPEED, 0),
        Column(msg("Time a year"), hours, Q.HOURS, 1),
        Column(msg("Time with more wind"), HOURS_PER_YEAR - np.cumsum(hours), Q.HOURS, 1),
    ]
    if energy.kwh_per_year is not None:
        kwh = energy.kwh_by_wind[shown]
        watts = 1000 * kwh / np.where(hours > 0, hours, np.nan)
        columns += [
            Column(msg("Mean power, derated"), watts, Q.POWER, 1),
            Column(msg("Energy a year"), kwh, Q.ENERGY, 1),
        ]
    note = msg("Wind at the hub, in a year of {hours:.0f} hours.", hours=HOURS_PER_YEAR)
    return Table("energy_by_wind", msg("By wind speed"), tuple(columns), note)


def _by_month(energy: Energy) -> Table:
    columns = [
        Column(msg("Month"), [MONTH_NAMES[month - 1] for month in energy.month]),
        Column(msg("Mean wind at the hub"), energy.mean_wind_by_month_m_s, Q.WIND_SPEED, 2),
    ]
    if energy.kwh_per_year is not None:
        days = np.array([DAYS_IN_MONTH[month - 1] for month in energy.month])
        columns += [
            Column(msg("Energy"), energy.kwh_by_month, Q.ENERGY, 1),
            Column(msg("Energy a day"), energy.kwh_by_month / days, Q.ENERGY, 2),
        ]
        if energy.supply:
            share = energy.kwh_by_month / days / energy.supply.need_kwh_per_day
            columns.append(Column(msg("Yield over need"), share, Q.FRACTION, 0))
    note = msg("Each month is the mean of that month in all years of the data.")
    return Table("energy_by_month", msg("By month"), tuple(columns), note)
