"""The yield against the daily need, and the battery that bridges the calms."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from windesigner.machine.site.location import Location, Wind
from windesigner.notices import Notice

MONTH_NAMES = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass(frozen=True, eq=False)
class Supply:
    """The battery is full when the worst spell begins, and loses nothing."""

    need_kwh_per_day: float
    share_of_need: float  # over the year
    short_months: tuple[int, ...]  # with 1 for January
    calm_hours: float
    calm_is_measured: bool
    calm_battery_kwh: float
    spell_hours: float  # the calm or lull that runs the battery down furthest
    spell_may_go_on: bool  # it is the longest lull that is kept
    shortfall_kwh: float
    battery_kwh: float


def analyse_supply(
    site: Location, need_kwh: float, mean_kw: Callable[[Wind], float], calm_hours: float | None
) -> Supply:
    """`mean_kw` is the derated output in a wind, and `calm_hours` the longest measured calm."""
    assert site.year is not None
    need_kw = need_kwh / 24
    calm = site.spec.calm_hours if calm_hours is None else calm_hours
    spells = [(hours * (need_kw - mean_kw(wind)), hours) for hours, wind in site.lulls]
    shortfall, hours = max([(calm * need_kw, calm), *spells])
    return Supply(
        need_kwh_per_day=need_kwh,
        share_of_need=mean_kw(site.year) / need_kw,
        short_months=tuple(m for m, wind in site.months.items() if mean_kw(wind) < need_kw),
        spell_hours=hours,
        spell_may_go_on=hours == max((each for each, _ in site.lulls), default=None),
        calm_hours=calm,
        calm_is_measured=calm_hours is not None,
        calm_battery_kwh=calm * need_kw / site.spec.usable_battery_share,
        shortfall_kwh=shortfall,
        battery_kwh=shortfall / site.spec.usable_battery_share,
    )


def check_supply(supply: Supply) -> Iterator[Notice]:
    field = "site.daily_need_kwh"
    if supply.share_of_need < 1:
        message = (
            f"The machine gives {100 * supply.share_of_need:.0f} % of the energy needed, and no "
            "battery makes up for that. Try a taller tower or a larger rotor, or add solar panels."
        )
        yield Notice("need_not_met", "warning", field, "", message)
    elif supply.short_months:
        months = ", ".join(MONTH_NAMES[month - 1] for month in supply.short_months)
        message = (
            f"The year's yield meets the need, but not that of {months}. No battery lasts a "
            "season: plan for another source then."
        )
        yield Notice("need_not_met", "warning", field, "", message)
    elif supply.spell_may_go_on:
        message = (
            f"The battery is still running down after {supply.spell_hours / 24:.0f} days, the "
            "longest lull that is kept of the series, so it may need to be larger."
        )
        yield Notice("battery_understated", "warning", field, "", message)
