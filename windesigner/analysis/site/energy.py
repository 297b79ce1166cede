"""The site's wind statistics, and the energy that the power curve takes from them."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.generator.power_curve import PowerCurve
from windesigner.analysis.site.checks import check_site
from windesigner.analysis.site.supply import Supply, analyse_supply, check_supply
from windesigner.machine.machine import Machine
from windesigner.machine.site.location import Location, Wind
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.site.wind_statistics import (
    DAYS_IN_MONTH,
    HOURS_PER_YEAR,
    running_mean_power,
)

# What counts as a calm while there is no generator to say when charging begins.
CALM_WIND_M_S = 3.0


@dataclass(frozen=True, eq=False)
class Energy:
    """Winds are at hub height and energies derated. With no generator, energies are None or NaN."""

    mean_wind_m_s: float
    wind_speed_m_s: Floats  # the middles of classes 1 m/s wide
    hours_by_wind: Floats
    kwh_by_wind: Floats
    kwh_per_year: float | None
    kwh_per_day: float | None
    month: tuple[int, ...]  # those that a series covers, with 1 for January
    mean_wind_by_month_m_s: Floats
    kwh_by_month: Floats
    calm_wind_m_s: float  # a calm has less wind than this
    calm_hours_per_year: float
    longest_calm_hours: float | None
    energy_share_by_sector: Floats  # of the site's rose; of the wind's own energy with no generator
    supply: Supply | None
    warnings: tuple[Notice, ...] = ()


def yearly_kwh(
    site: Location, wind_m_s: Floats, power_w: Floats, year: Wind | None = None
) -> float:
    """The derated yield of any power curve, in the hub's wind or another; NaN with no wind."""
    if (year := year or site.year) is None:
        return np.nan
    mean_w = running_mean_power(wind_m_s, power_w, year.exceedance)[-1]
    return float(mean_w * HOURS_PER_YEAR / 1000 * (1 - site.spec.derating))


def analyse_energy(machine: Machine, power: PowerCurve | None) -> Energy:
    """The yield of a machine that has a site."""
    site = machine.site
    assert site is not None
    edges = np.arange(TOP_WIND_M_S + 1)
    year = site.year or Wind(np.nan, lambda wind: np.full_like(wind, np.nan))
    months = site.months

    def kwh_up_to_edges(wind: Wind, hours: float) -> Floats:
        if power is None or np.isnan(wind.mean_m_s):
            return np.full_like(edges, np.nan)
        speeds = power.fine.wind_speed_m_s
        watts = running_mean_power(speeds, power.fine.electrical_w, wind.exceedance)
        return np.asarray(np.interp(edges, speeds, watts) * hours / 1000 * (1 - site.spec.derating))

    def mean_kw(wind: Wind) -> float:
        return float(kwh_up_to_edges(wind, 1.0)[-1])

    kwh = kwh_up_to_edges(year, HOURS_PER_YEAR)
    total = None if power is None else float(kwh[-1])
    calm = power.charging_wind_m_s if power else CALM_WIND_M_S
    longest_calm, warnings, supply = (
        site.longest_calm_hours(calm),
        [*check_site(machine, site)],
        None,
    )
    if site.spec.daily_need_kwh and total is not None and np.isfinite(total):
        supply = analyse_supply(site, site.spec.daily_need_kwh, mean_kw, longest_calm)
        warnings += check_supply(supply, site, mean_kw)
    by_sector = np.array([s.share * (mean_kw if power else _mean_cube)(s.wind) for s in site.rose])
    return Energy(
        mean_wind_m_s=year.mean_m_s,
        wind_speed_m_s=edges[1:] - 0.5,
        hours_by_wind=-np.diff(year.exceedance(edges)) * HOURS_PER_YEAR,
        kwh_by_wind=np.diff(kwh),
        kwh_per_year=total,
        kwh_per_day=None if total is None else total * 24 / HOURS_PER_YEAR,
        month=tuple(months),
        mean_wind_by_month_m_s=np.array([wind.mean_m_s for wind in months.values()]),
        kwh_by_month=np.array(
            [kwh_up_to_edges(wind, 24 * DAYS_IN_MONTH[m - 1])[-1] for m, wind in months.items()]
        ),
        calm_wind_m_s=calm,
        calm_hours_per_year=float(1 - year.exceedance(np.array(calm))) * HOURS_PER_YEAR,
        longest_calm_hours=longest_calm,
        energy_share_by_sector=by_sector / (by_sector.sum() or 1.0),
        supply=supply,
        warnings=tuple(warnings),
    )


def _mean_cube(wind: Wind) -> float:
    speeds = np.linspace(0, TOP_WIND_M_S, 161)
    return float(running_mean_power(speeds, speeds**3, wind.exceedance)[-1])
