"""The few figures that sum up a design."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from windesigner.analysis.results import Results
from windesigner.text.message import Message, Text, mid_sentence, msg
from windesigner.text.quantities import Quantity as Q

if TYPE_CHECKING:  # the window shows before the solvers are loaded
    from windesigner.analysis.gusts.peaks import Load
    from windesigner.analysis.gusts.run import Peak


@dataclass(frozen=True)
class Headline:
    """A figure, and the attribute of a part of the results that holds it."""

    label: Message
    quantity: Q
    part: str
    attribute: str
    help: Message
    ends: Callable[[Results], tuple[float, ...]] | None = None
    in_the_bar: bool = True
    peak: "Peak | None" = None  # of the envelope, which holds it in place of the attribute

    def value(self, results: Results) -> float:
        """The figure; NaN if the design lacks the part or it could not be found."""
        if self.peak:
            return load.size if (load := self.load(results)) else math.nan
        value = getattr(getattr(results, self.part), self.attribute, None)
        return math.nan if value is None else float(value)

    def load(self, results: Results) -> "Load | None":
        """The design load that it is, once the envelope is there."""
        return results.gusts.load(self.peak) if self.peak and results.gusts else None

    def case(self, results: Results) -> Text:
        """When a worst figure comes; empty for the others."""
        return mid_sentence(load.case) if (load := self.load(results)) else ""

    def band(self, results: Results) -> tuple[float, ...]:
        """The least and the most that are likely; empty with no band."""
        return self.ends(results) if self.ends else ()


def _yields(results: Results) -> tuple[float, ...]:
    band = results.band
    if band and band.has_width and band.kwh_per_year_least and band.kwh_per_year_most:
        return band.kwh_per_year_least, band.kwh_per_year_most
    return ()


HEADLINES = {
    "cp_max": Headline(
        msg("Cp max"),
        Q.NUMBER,
        "curves",
        "cp_max",
        msg("The share of the wind's power taken at best."),
    ),
    "best_tip_speed_ratio": Headline(
        msg("Best λ"),
        Q.NUMBER,
        "curves",
        "best_tip_speed_ratio",
        msg("The tip speed ratio, tip speed over wind speed, at Cp max."),
    ),
    "starting_wind_m_s": Headline(
        msg("Starting wind"),
        Q.WIND_SPEED,
        "power_curve",
        "starting_wind_m_s",
        msg("The wind that runs the rotor up from rest. Needs a generator."),
    ),
    "power_at_11_w": Headline(
        msg("Power at {wind}", wind=Q.WIND_SPEED.of(11, "g")),
        Q.POWER,
        "power_curve",
        "power_at_11_w",
        msg(
            "The electrical power in the wind that small turbines are compared at. Needs a "
            "generator."
        ),
    ),
    "rated_power_w": Headline(
        msg("Peak power"),
        Q.POWER,
        "power_curve",
        "rated_power_w",
        msg(
            "The most electrical power in winds up to {wind}. Needs a generator.",
            wind=Q.WIND_SPEED.of(20, "g"),
        ),
    ),
    "top_rpm": Headline(
        msg("Top speed under load"),
        Q.RPM,
        "loads",
        "top_rpm",
        msg(
            "The highest rotor speed while the generator holds it, in steady winds up to the storm."
        ),
        in_the_bar=False,
    ),
    "top_thrust_n": Headline(
        msg("Top thrust under load"),
        Q.FORCE,
        "loads",
        "top_thrust_n",
        msg("The highest thrust while the generator holds it, in steady winds up to the storm."),
        in_the_bar=False,
    ),
    "worst_rpm": Headline(
        msg("Worst speed"),
        Q.RPM,
        "loads",
        "worst_rpm",
        msg(
            "The speed to build for: the highest in any steady wind, gust or turbulence up to the "
            "storm, with or without the load."
        ),
        peak="rpm",
    ),
    "worst_thrust_n": Headline(
        msg("Worst thrust"),
        Q.FORCE,
        "loads",
        "worst_thrust_n",
        msg(
            "The thrust to build for: the highest in any steady wind, gust or turbulence up to the "
            "storm, running or stopped."
        ),
        peak="thrust_n",
    ),
    "kwh_per_day": Headline(
        msg("Energy a day"),
        Q.ENERGY,
        "energy",
        "kwh_per_day",
        msg("Electrical energy on an average day, after derating. Needs a generator and a site."),
    ),
    "kwh_per_year": Headline(
        msg("Energy a year"),
        Q.ENERGY,
        "energy",
        "kwh_per_year",
        msg("Electrical energy in an average year, after derating. Needs a generator and a site."),
        _yields,
    ),
}
