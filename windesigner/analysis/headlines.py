"""The few figures that sum up a design."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.head.load_cases import FREE, LOADED, STOPPED, WorstCase
from windesigner.analysis.results import Results
from windesigner.text.message import Message, Text, msg
from windesigner.text.quantities import Quantity as Q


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

    def value(self, results: Results) -> float:
        """The figure; NaN if the design lacks the part or it could not be found."""
        value = getattr(getattr(results, self.part), self.attribute, None)
        return math.nan if value is None else float(value)

    def when(self, results: Results) -> WorstCase | None:
        """The state and the wind in which a worst figure comes; None for the others."""
        load = self.attribute.removeprefix("worst_")
        if load == self.attribute or results.loads is None:
            return None
        columns = results.loads.columns
        if f"peak_{load}" in columns:  # it swings within a turn, unless the rotor is stopped
            names = {LOADED: f"peak_{load}", FREE: f"free_peak_{load}", STOPPED: f"stopped_{load}"}
        else:
            names = {LOADED: load, FREE: f"free_{load}", STOPPED: f"stopped_{load}"}
        states = {state: columns[name] for state, name in names.items() if name in columns}
        return WorstCase.among(states, columns["wind_speed_m_s"])

    def case(self, results: Results) -> Text:
        """The same in words."""
        return when.name if (when := self.when(results)) else ""

    def band(self, results: Results) -> tuple[float, ...]:
        """The least and the most that are likely, or for a load the most; empty with no band."""
        return self.ends(results) if self.ends else ()

    def at_worst(self, results: Results) -> float:
        """The most that it may be: at the late edge of the band, if it has one."""
        return float(np.max([self.value(results), *self.band(results)]))


def _most_rpm(results: Results) -> tuple[float, ...]:
    return (results.band.late.worst_rpm,) if results.band and results.band.has_width else ()


def _most_thrust(results: Results) -> tuple[float, ...]:
    """At the late edge, or stopped with blades that drag as flat plates, as Strength takes them."""
    found = [results.strength.cases[0].thrust_n] if results.strength else []
    if results.band and results.band.has_width:
        found.append(results.band.late.worst_thrust_n)
    if not (found and results.loads):
        return ()
    return (float(np.max([results.loads.worst_thrust_n, *found])),)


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
        msg("The highest rotor speed, loaded or running free, in steady winds up to the storm."),
        _most_rpm,
    ),
    "worst_thrust_n": Headline(
        msg("Worst thrust"),
        Q.FORCE,
        "loads",
        "worst_thrust_n",
        msg(
            "The highest thrust, loaded, running free or stopped, in steady winds up to the storm. "
            "Build for the figure after “up to”: the late edge, or stopped blades as flat plates."
        ),
        _most_thrust,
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
