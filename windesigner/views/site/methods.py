"""The methods behind the wind statistics and the yield."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import assert_never

from windesigner.analysis.results import Results
from windesigner.machine.site.atlas import AtlasLocation
from windesigner.machine.site.kinds import AnyLocation
from windesigner.machine.site.series import SeriesLocation
from windesigner.machine.site.statistics import FrequencyLocation, MonthlyLocation, WeibullLocation
from windesigner.views.method import Method

_LAW = "exp(−(V/c)^k), with c = mean / Γ(1 + 1/k)"
_PROFILE = "The wind at the hub is the measured wind times ln(hub / z₀) / ln(measured height / z₀)."


@dataclass(frozen=True)
class Words:
    """What is said of one kind of site, and the fields that mean nothing for it."""

    distribution: str
    kept: str = ""
    at_hub: str = _PROFILE
    unused: tuple[str, ...] = ()


def in_words(site: AnyLocation) -> Words:
    match site:
        case WeibullLocation():
            return Words(f"The share of the time with more wind than V is {_LAW}.")
        case MonthlyLocation():
            return Words(f"In each month, the share of the time with more wind than V is {_LAW}.")
        case FrequencyLocation():
            return Words(
                "The time in each class of the frequency table is spread evenly over the class.",
                f"A table of {len(site.spec.shares)} classes of speed is kept in the project.",
            )
        case AtlasLocation():
            return Words(
                "The atlas gives a Weibull distribution for each direction.",
                "The atlas is kept in the project, and read at the hub height and roughness below.",
                "The atlas is interpolated in the logarithms of height and roughness.",
                ("measured_height_m",),
            )
        case SeriesLocation():
            return Words(
                "The measured series is kept as a histogram for each month, in steps of 0.2 m/s.",
                f"A summary of {site.sample_count} samples is kept in the project.",
                unused=("calm_hours",) if site.spec.step_minutes else (),
            )
    assert_never(site)


def methods(results: Results) -> Iterator[Method]:
    if results.energy is None or results.machine.site is None:
        return
    words = in_words(results.machine.site)
    yield Method(
        "Wind at the hub",
        f"{words.distribution} {words.at_hub}",
        "N. Todor, Acta Technica Napocensis 56 (2013), chapter 1, for the frequency and duration "
        "curves.",
        "It holds over flat, even ground, clear of trees and buildings.",
    )
    yield Method(
        "The storm",
        "The gust of three seconds that comes once in 50 years is given, or is that of a wind "
        "class: 42 m/s, 52.5 m/s, 59.5 m/s or 70 m/s, which is seven times the class's mean wind.",
        "The wind classes of IEC 61400-2, from second-hand accounts.",
        "The mean wind is a poor guide to storms. Tropical cyclones are not covered.",
    )
    if results.energy.supply:
        yield Method(
            "Battery for the calms",
            "The most energy that is lacking in any one spell, over the battery's usable share. A "
            "series gives its longest calm and its poorest spells of 1 to 30 days; for other "
            "sites the length of the calm is assumed.",
            "The power curve, the site's wind and the daily need.",
            "The battery starts full and loses nothing. A longer record holds worse spells.",
        )
    if results.power_curve:
        yield Method(
            "Yield",
            "The electrical power in each wind from 0 to 40 m/s, times the hours a year of that "
            "wind, less the derating.",
            "The power curve and the site's wind, as above.",
            "Gusts, a full battery and time out of service are covered only by the derating.",
        )
