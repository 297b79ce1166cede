"""The methods behind the wind statistics and the yield."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import assert_never

from windesigner.analysis.results import Results
from windesigner.machine.site.atlas import AtlasLocation
from windesigner.machine.site.kinds import AnyLocation
from windesigner.machine.site.series import SeriesLocation
from windesigner.machine.site.statistics import FrequencyLocation, MonthlyLocation, WeibullLocation
from windesigner.text.message import Message, Text, listed, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.method import Method

_PROFILE = msg(
    "The wind at the hub is the measured wind times ln(hub / z₀) / ln(measured height / z₀)."
)


@dataclass(frozen=True)
class Words:
    """What is said of one kind of site, and the fields that mean nothing for it."""

    distribution: Message
    kept: Text = ""
    at_hub: Message = _PROFILE
    unused: tuple[str, ...] = ()


def in_words(site: AnyLocation) -> Words:
    match site:
        case WeibullLocation():
            return Words(
                msg(
                    "The share of the time with more wind than V is exp(−(V/c)^k), with c = mean / "
                    "Γ(1 + 1/k)."
                )
            )
        case MonthlyLocation():
            return Words(
                msg(
                    "In each month, the share of the time with more wind than V is exp(−(V/c)^k), "
                    "with c = mean / Γ(1 + 1/k)."
                )
            )
        case FrequencyLocation():
            return Words(
                msg(
                    "The time in each class of the frequency table is spread evenly over the class."
                ),
                plural(
                    "A table of {count} class of speed is kept in the project.",
                    "A table of {count} classes of speed is kept in the project.",
                    len(site.spec.shares),
                ),
            )
        case AtlasLocation():
            return Words(
                msg("The atlas gives a Weibull distribution for each direction."),
                msg(
                    "The atlas is kept in the project, and read at the hub height and roughness "
                    "below."
                ),
                msg("The atlas is interpolated in the logarithms of height and roughness."),
                ("measured_height_m",),
            )
        case SeriesLocation():
            return Words(
                msg(
                    "The measured series is kept as a histogram for each month, in steps of "
                    "{step}.",
                    step=Q.WIND_SPEED.of(0.2, "g"),
                ),
                plural(
                    "A summary of {count} sample is kept in the project.",
                    "A summary of {count} samples is kept in the project.",
                    site.sample_count,
                ),
                unused=("calm_hours",) if site.spec.step_minutes else (),
            )
    assert_never(site)


def methods(results: Results) -> Iterator[Method]:
    if results.energy is None or results.machine.site is None:
        return
    words = in_words(results.machine.site)
    yield Method(
        msg("Wind at the hub"),
        sentences(words.distribution, words.at_hub),
        msg(
            "N. Todor, Acta Technica Napocensis 56 (2013), chapter 1, for the frequency and "
            "duration curves."
        ),
        msg("It holds over flat, even ground, clear of trees and buildings."),
    )
    yield Method(
        msg("The storm"),
        msg(
            "The gust of three seconds that comes once in 50 years is given, or is that of a wind "
            "class: {gusts}, which is seven times the class's mean "
            "wind.",
            gusts=listed((Q.WIND_SPEED.of(each, "g") for each in (42, 52.5, 59.5, 70)), "or"),
        ),
        msg("The wind classes of IEC 61400-2, from second-hand accounts."),
        msg("The mean wind is a poor guide to storms. Tropical cyclones are not covered."),
    )
    if results.energy.supply:
        yield Method(
            msg("Battery for the calms"),
            msg(
                "The most energy that is lacking in any one spell, over the battery's usable "
                "share. A series gives its longest calm and its poorest spells of 1 to 30 days; "
                "for other sites the length of the calm is assumed."
            ),
            msg("The power curve, the site's wind and the daily need."),
            msg("The battery starts full and loses nothing. A longer record holds worse spells."),
        )
    if results.power_curve:
        yield Method(
            msg("Yield"),
            msg(
                "The electrical power in each wind from {low} to {high}, times the hours a year of "
                "that wind, less the derating.",
                low=Q.WIND_SPEED.bare(0, "g"),
                high=Q.WIND_SPEED.of(40, "g"),
            ),
            msg("The power curve and the site's wind, as above."),
            msg("Gusts, a full battery and time out of service are covered only by the derating."),
        )
