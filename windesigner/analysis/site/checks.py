"""Checks in plain words on the tower and on how far the site's wind data can be trusted."""

import math
from collections.abc import Iterator
from typing import assert_never

from windesigner.machine.machine import Machine
from windesigner.machine.site.atlas import WATER_ROUGHNESS_M, AtlasLocation
from windesigner.machine.site.kinds import AnyLocation
from windesigner.machine.site.series import SeriesLocation
from windesigner.machine.site.statistics import FrequencyLocation, MonthlyLocation, WeibullLocation
from windesigner.machine.site.storm import Storm
from windesigner.model.site import HOME_BUILT_DERATING, WeibullSite
from windesigner.model.site_base import HIGHEST_GUST_M_S
from windesigner.notices import Notice
from windesigner.physics.site.storms import GUST_OVER_REFERENCE, REFERENCE_OVER_MEAN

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
    remedy = f"Raise the hub to {reach + HEAD_ROOM_M:.1f} m at the very least."
    if site.hub_height_m <= reach:
        message = f"The blades would strike the ground. {remedy}"
        yield Notice("blades_hit_ground", "error", "site.hub_height_m", "", message)
    elif site.hub_height_m < reach + HEAD_ROOM_M:
        message = f"The blades pass within reach of people on the ground. {remedy}"
        yield Notice("blades_within_reach", "warning", "site.hub_height_m", "", message)

    if machine.generator and site.derating == 0:
        message = (
            "The yield is that of a machine in steady wind, which is never out of service and "
            "whose battery is never full. Set a derating of a tenth or so."
        )
        yield Notice("no_derating", "info", "site.derating", "", message)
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
        message = "The site has no wind data yet. Import some, or give a mean wind instead."
        yield Notice("no_wind_series", "error", "site.source", "", message)


def _check_heights(location: AnyLocation) -> Iterator[Notice]:
    site = location.spec
    low, high = sorted((site.hub_height_m, site.measured_height_m))
    if high > FAR_HEIGHT_RATIO * low or (high > low and low < 10 * site.roughness_length_m):
        message = (
            f"The wind measured at {site.measured_height_m:g} m is multiplied by "
            f"{location.hub_factor:.2f} for the hub at {site.hub_height_m:g} m. Between such "
            "heights that is a rough guess. Check the roughness length, or measure nearer hub "
            "height."
        )
        yield Notice("height_correction", "warning", "site.roughness_length_m", "", message)


def _check_atlas(atlas: AtlasLocation) -> Iterator[Notice]:
    site = atlas.spec
    if not site.levels:
        return
    message = (
        "An atlas gives the wind over flat, even ground of the roughness that you choose. Trees "
        "and buildings near a low tower take much of it, and a hilltop adds to it."
    )
    yield Notice("atlas_wind", "info", "site.roughness_length_m", "", message)
    grounds = [level.roughness_length_m or WATER_ROUGHNESS_M for level in site.levels]
    if not min(grounds) <= site.roughness_length_m <= max(grounds):
        nearest = min(max(site.roughness_length_m, min(grounds)), max(grounds))
        message = (
            f"The atlas has no such ground. Its wind for a roughness of {nearest:g} m is used."
        )
        yield Notice("beyond_atlas", "warning", "site.roughness_length_m", "", message)
    heights = [level.height_m for level in site.levels]
    if not min(heights) <= site.hub_height_m <= max(heights):
        message = (
            f"The atlas runs from {min(heights):g} m to {max(heights):g} m, so the wind at the hub "
            "is extrapolated."
        )
        yield Notice("beyond_atlas", "warning", "site.hub_height_m", "", message)


def _check_storm(storm: Storm, location: AnyLocation) -> Iterator[Notice]:
    site, mean = location.spec, location.year.mean_m_s if location.year else 0.0
    likely = GUST_OVER_REFERENCE * REFERENCE_OVER_MEAN * mean
    if storm.gust_m_s < min(likely, HIGHEST_GUST_M_S) - 0.05:
        message = (
            f"A storm gust of {storm.gust_m_s:.3g} m/s is low for a mean wind of {mean:.1f} m/s "
            f"at the hub, where the wind classes expect {likely:.0f} m/s. The loads may be too low."
        )
        field = "wind_class" if site.storm_gust_m_s is None else "storm_gust_m_s"
        yield Notice("mild_storm", "warning", f"site.{field}", "", message)


def _check_series(series: SeriesLocation) -> Iterator[Notice]:
    site = series.spec
    if not site.months:
        return
    if not site.step_minutes:
        message = (
            "It is not known how long each sample of the series lasts. Give that, to have the "
            "longest calm. If they are daily means, they understate the yield."
        )
        yield Notice("unknown_step", "warning", "site.step_minutes", "", message)
        return
    if site.step_minutes >= LONG_STEP_MINUTES:
        hours = site.step_minutes / 60
        means = "Daily means" if hours == 24 else f"Means over {hours:.0f} hours"
        message = (
            f"{means} hide the strong hours that bring most of the energy, so they understate the "
            "yield. Use hourly or ten-minute data, or the mean wind with a Weibull k."
        )
        yield Notice("daily_means", "warning", "site.step_minutes", "", message)
    days = series.sample_count * site.step_minutes / 1440
    covered = len(series.months)
    if covered < 12 and (covered or days < 360):
        length = f"{days:.0f} days" if days >= 2 else f"{24 * days:.0f} hours"
        message = (
            f"The series holds {length} of wind and does not cover every month. The yield is that "
            "of a whole year of such weather. Import a full year if you can."
        )
        yield Notice("short_series", "warning", "site.source", "", message)
