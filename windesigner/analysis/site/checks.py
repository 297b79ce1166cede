"""Checks in plain words on the tower and on how far the site's wind data can be trusted."""

import math
from collections.abc import Iterator
from functools import partial
from typing import assert_never

from windesigner.analysis.site.hub_height import HUB, raised_hub, round_heights
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.machine.site.atlas import WATER_ROUGHNESS_M, AtlasLocation
from windesigner.machine.site.kinds import AnyLocation
from windesigner.machine.site.series import SeriesLocation
from windesigner.machine.site.statistics import FrequencyLocation, MonthlyLocation, WeibullLocation
from windesigner.machine.site.storm import Storm
from windesigner.model.project import Project
from windesigner.model.site import HOME_BUILT_DERATING, WeibullSite
from windesigner.model.site_base import HIGHEST_GUST_M_S
from windesigner.notices import Notice, Remedy
from windesigner.physics.site.storms import GUST_OVER_REFERENCE, REFERENCE_OVER_MEAN
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

HEAD_ROOM_M = 2.5
LONG_STEP_MINUTES = 360
FAR_HEIGHT_RATIO = 3.0


def first_site(machine: Machine) -> WeibullSite:
    """What a site starts with when it is added in the program."""
    lowest_hub = math.ceil(machine.rotor.reach_m + HEAD_ROOM_M)
    return WeibullSite(
        hub_height_m=float(min(max(12, lowest_hub), 500)), derating=HOME_BUILT_DERATING
    )


def check_site(machine: Machine, location: AnyLocation) -> Iterator[Notice]:
    site, reach = location.spec, machine.rotor.reach_m
    least_m = reach + HEAD_ROOM_M
    if site.hub_height_m < least_m:
        advice = msg(
            "Raise the hub to {height} at the very least.", height=Q.LENGTH.of(least_m, ".1f")
        )
        remedies = (partial(_out_of_reach, least_m),)
        if site.hub_height_m <= reach:
            message = sentences(msg("The blades would strike the ground."), advice)
            title = msg("The blades would strike the ground")
            yield Notice("blades_hit_ground", "error", HUB, title, message, remedies=remedies)
        else:
            message = sentences(
                msg("The blades pass within reach of people on the ground."), advice
            )
            title = msg("The blades are within reach")
            yield Notice("blades_within_reach", "warning", HUB, title, message, remedies=remedies)

    if machine.generator and site.derating == 0:
        message = msg(
            "The yield is that of a machine in steady wind, which is never out of service and "
            "whose battery is never full. Set a derating of a tenth or so."
        )
        yield Notice(
            "no_derating", "info", "site.derating", msg("The yield is not derated"), message
        )
    yield from _check_storm(machine.storm, location)
    match location:
        case AtlasLocation():
            yield from _check_atlas(location)
        case SeriesLocation():
            yield from _check_heights(location)
            yield from _check_series(location)
        case WeibullLocation() | MonthlyLocation() | FrequencyLocation():
            yield from _check_heights(location)
        case _:
            assert_never(location)
    if location.year is None:
        message = msg("The site has no wind data yet. Import some, or give a mean wind instead.")
        yield Notice(
            "no_wind_series", "error", "site.source", msg("The site has no wind data"), message
        )


def _out_of_reach(least_m: float, project: Project, job: Job) -> Iterator[Remedy]:
    yield raised_hub(project, next(round_heights(project, least_m)))


def _check_heights(location: AnyLocation) -> Iterator[Notice]:
    site = location.spec
    low, high = sorted((site.hub_height_m, site.measured_height_m))
    if high > FAR_HEIGHT_RATIO * low or (high > low and low < 10 * site.roughness_length_m):
        message = msg(
            "The wind measured at {measured_height} is multiplied by {hub_factor:.2f} for the hub "
            "at {hub_height}. Between such heights that is a rough guess. Check the roughness "
            "length, or measure nearer hub height.",
            measured_height=Q.LENGTH.of(site.measured_height_m, "g"),
            hub_factor=location.hub_factor,
            hub_height=Q.LENGTH.of(site.hub_height_m, "g"),
        )
        yield Notice(
            "height_correction",
            "warning",
            "site.roughness_length_m",
            msg("The wind at the hub is a rough guess"),
            message,
        )


def _check_atlas(atlas: AtlasLocation) -> Iterator[Notice]:
    site = atlas.spec
    if not site.levels:
        return
    message = msg(
        "An atlas gives the wind over flat, even ground of the roughness that you choose. Trees "
        "and buildings near a low tower take much of it, and a hilltop adds to it."
    )
    yield Notice(
        "atlas_wind",
        "info",
        "site.roughness_length_m",
        msg("An atlas knows no trees or buildings"),
        message,
    )
    grounds = [level.roughness_length_m or WATER_ROUGHNESS_M for level in site.levels]
    if not min(grounds) <= site.roughness_length_m <= max(grounds):
        nearest = min(max(site.roughness_length_m, min(grounds)), max(grounds))
        message = msg(
            "The atlas has no such ground. Its wind for a roughness of {nearest} is used.",
            nearest=Q.LENGTH.of(nearest, "g"),
        )
        yield Notice(
            "beyond_atlas",
            "warning",
            "site.roughness_length_m",
            msg("The atlas has no such ground"),
            message,
        )
    heights = [level.height_m for level in site.levels]
    if not min(heights) <= site.hub_height_m <= max(heights):
        message = msg(
            "The atlas runs from {lowest} to {highest}, so the wind at the hub is extrapolated.",
            lowest=Q.LENGTH.of(min(heights), "g"),
            highest=Q.LENGTH.of(max(heights), "g"),
        )
        yield Notice(
            "beyond_atlas", "warning", HUB, msg("The hub is beyond the atlas's heights"), message
        )


def _check_storm(storm: Storm, location: AnyLocation) -> Iterator[Notice]:
    site, mean = location.spec, location.year.mean_m_s if location.year else 0.0
    likely = GUST_OVER_REFERENCE * REFERENCE_OVER_MEAN * mean
    if storm.gust_m_s < min(likely, HIGHEST_GUST_M_S) - 0.05:
        message = msg(
            "A storm gust of {gust} is low for a mean wind of {mean} at the hub, where the wind "
            "classes expect {likely}. The loads may be too low.",
            gust=Q.WIND_SPEED.of(storm.gust_m_s, 3),
            mean=Q.WIND_SPEED.of(mean, ".1f"),
            likely=Q.WIND_SPEED.of(likely, ".0f"),
        )
        field = "wind_class" if site.storm_gust_m_s is None else "storm_gust_m_s"
        gust = float(min(math.ceil(likely), HIGHEST_GUST_M_S))
        remedy = Remedy(
            msg("Design for a gust of {gust}", gust=Q.WIND_SPEED.of(gust, ".0f")),
            {"site.storm_gust_m_s": gust},
            msg("The storm's loads rise, and every part is checked against them."),
        )
        title = msg("The storm is mild for this site")
        yield Notice("mild_storm", "warning", f"site.{field}", title, message, remedies=(remedy,))


def _check_series(series: SeriesLocation) -> Iterator[Notice]:
    site = series.spec
    if not site.months:
        return
    if not site.step_minutes:
        message: Text = msg(
            "It is not known how long each sample of the series lasts. Give that, to have the "
            "longest calm. If they are daily means, they understate the yield."
        )
        yield Notice(
            "unknown_step",
            "warning",
            "site.step_minutes",
            msg("The length of a sample is not known"),
            message,
        )
        return
    if site.step_minutes >= LONG_STEP_MINUTES:
        hours = site.step_minutes / 60
        if hours == 24:
            fault = msg(
                "Daily means hide the strong hours that bring most of the energy, so they "
                "understate the yield."
            )
        else:
            fault = plural(
                "Means over {count} hour hide the strong hours that bring most of the energy, so "
                "they understate the yield.",
                "Means over {count} hours hide the strong hours that bring most of the energy, so "
                "they understate the yield.",
                round(hours),
            )
        message = sentences(
            fault, msg("Use hourly or ten-minute data, or the mean wind with a Weibull k.")
        )
        yield Notice(
            "daily_means",
            "warning",
            "site.step_minutes",
            msg("Long means understate the yield"),
            message,
        )
    days = series.sample_count * site.step_minutes / 1440
    covered = len(series.months)
    if covered < 12 and (covered or days < 360):
        if days >= 2:
            fault = plural(
                "The series holds {count} day of wind and does not cover every month.",
                "The series holds {count} days of wind and does not cover every month.",
                round(days),
            )
        else:
            fault = plural(
                "The series holds {count} hour of wind and does not cover every month.",
                "The series holds {count} hours of wind and does not cover every month.",
                round(24 * days),
            )
        message = sentences(
            fault,
            msg(
                "The yield is that of a whole year of such weather. Import a full year if you can."
            ),
        )
        yield Notice(
            "short_series",
            "warning",
            "site.source",
            msg("The wind series is short of a year"),
            message,
        )
