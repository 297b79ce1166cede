"""The yield against the daily need, and the battery that bridges the calms."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice, takewhile

from windesigner.analysis.rotor.blade_edits import scaled
from windesigner.analysis.site.hub_height import raised_hub, round_heights
from windesigner.jobs import Job
from windesigner.machine.site.kinds import location_of
from windesigner.machine.site.location import Location, Wind
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.text.message import listed, msg, msg_in, plural
from windesigner.text.quantities import Quantity as Q

MONTH_NAMES = (
    msg_in("short month", "Jan"),
    msg_in("short month", "Feb"),
    msg_in("short month", "Mar"),
    msg_in("short month", "Apr"),
    msg_in("short month", "May"),
    msg_in("short month", "Jun"),
    msg_in("short month", "Jul"),
    msg_in("short month", "Aug"),
    msg_in("short month", "Sep"),
    msg_in("short month", "Oct"),
    msg_in("short month", "Nov"),
    msg_in("short month", "Dec"),
)
_TALLEST_M = 30.0  # of a tower that is proposed
_MOST_GROWTH = 1.5  # of a rotor that keeps its head and its generator
_SPARE = 1.02  # for the loss in a longer cable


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


def check_supply(
    supply: Supply, site: Location, mean_kw: Callable[[Wind], float]
) -> Iterator[Notice]:
    field = "site.daily_need_kwh"

    def least_share(place: Location) -> float:
        """Of the need, over the year or in the poorest month."""
        assert place.year is not None
        poorest_kw = min(map(mean_kw, (place.year, *place.months.values())))
        return 24 * poorest_kw / supply.need_kwh_per_day

    remedies = partial(_taller_towers, least_share), partial(_larger_rotors, least_share, site)
    if supply.share_of_need < 1:
        message = msg(
            "The machine gives {share} of the energy needed, and no battery makes up for that. Try "
            "a taller tower or a larger rotor, or add solar panels.",
            share=Q.FRACTION.of(supply.share_of_need, ".0f"),
        )
        title = msg("The yield falls short of the need")
        yield Notice("need_not_met", "warning", field, title, message, remedies=remedies)
    elif supply.short_months:
        message = msg(
            "The year's yield meets the need, but not that of {months}. No battery lasts a season: "
            "plan for another source then.",
            months=listed(MONTH_NAMES[month - 1] for month in supply.short_months),
        )
        title = msg("Some months fall short of the need")
        yield Notice("need_not_met", "warning", field, title, message, remedies=remedies)
    elif supply.spell_may_go_on:
        message = plural(
            "The battery is still running down after {count} day, the longest lull that is kept of "
            "the series, so it may need to be larger.",
            "The battery is still running down after {count} days, the longest lull that is kept "
            "of the series, so it may need to be larger.",
            round(supply.spell_hours / 24),
        )
        title = msg("The battery may need to be larger")
        yield Notice("battery_understated", "warning", field, title, message)


def _taller_towers(
    least_share: Callable[[Location], float], project: Project, job: Job
) -> Iterator[Remedy]:
    """The lowest at which the present power curve would meet the need, and the next two."""
    site = project.site
    assert site is not None
    heights = takewhile(lambda h: h <= _TALLEST_M, round_heights(project, site.hub_height_m))
    enough = (
        h
        for h in heights
        if least_share(location_of(with_value(site, "hub_height_m", h))) >= _SPARE
    )
    return (raised_hub(project, height) for height in islice(enough, 3))


def _larger_rotors(
    least_share: Callable[[Location], float], site: Location, project: Project, job: Job
) -> Iterator[Remedy]:
    """From the area that would do if the yield grew with it. The same generator gives less."""
    share, diameter_m = least_share(site), 2 * project.rotor.radius_m
    if not (project.rotor.scales_with_radius and share > _MOST_GROWTH**-2):
        return
    wanted = (diameter_m * more / math.sqrt(share) for more in (1.0, 1.05, 1.1, 1.2))
    for larger_m in sorted({math.ceil(20 * each) / 20 for each in wanted}):
        if larger_m <= _MOST_GROWTH * diameter_m:
            yield Remedy(
                msg("Enlarge the rotor to {diameter}", diameter=Q.LENGTH.of(larger_m, 3)),
                {"rotor": scaled(project, larger_m, scale_thickness=False).rotor},
                msg("The blade grows with it; the head and the generator do not."),
            )
