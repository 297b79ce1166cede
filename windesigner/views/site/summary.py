"""The yield and the battery in a few sentences."""

from windesigner.analysis.results import Results
from windesigner.analysis.site.supply import Supply
from windesigner.text.message import Text, msg, sentences
from windesigner.text.numbers import significant
from windesigner.text.quantities import Quantity as Q
from windesigner.views.site.charts import yield_band


def yield_in_words(results: Results) -> Text:
    energy = results.energy
    if not (energy and energy.mean_wind_m_s >= 0):
        return msg("There is no wind data yet.")
    words = msg("Add a generator to see the yield.")
    if energy.kwh_per_year is not None and energy.kwh_per_day is not None:
        year, day = Q.ENERGY.of(energy.kwh_per_year, 3), Q.ENERGY.of(energy.kwh_per_day, 3)
        words = msg("{yearly} a year, or {daily} a day.", yearly=year, daily=day)
        if band := yield_band(results):
            least, most = (Q.ENERGY.of(each, 3) for each in band)
            words = msg(
                "{yearly} a year ({least} to {most}), or {daily} a day.",
                yearly=year,
                least=least,
                most=most,
                daily=day,
            )
    if energy.supply:
        return sentences(words, _supply_in_words(energy.supply))
    if (hours := energy.longest_calm_hours) is not None:
        return sentences(words, msg("Longest calm: {time}.", time=Q.HOURS.of(hours, 3)))
    return words


def _supply_in_words(supply: Supply) -> Text:
    share = msg("That is {share} of the need.", share=Q.FRACTION.of(supply.share_of_need, ".0f"))
    energy, time = Q.ENERGY.of(supply.calm_battery_kwh, 2), Q.HOURS.of(supply.calm_hours, 3)
    if supply.calm_is_measured:
        calm = msg(
            "A battery of {energy} bridges the longest calm, of {time}.", energy=energy, time=time
        )
    else:
        calm = msg(
            "A battery of {energy} bridges an assumed calm of {time}.", energy=energy, time=time
        )
    lull = msg("The worst lull takes {energy} or more.", energy=Q.ENERGY.of(supply.battery_kwh, 2))
    is_worse = significant(supply.battery_kwh, 2) != significant(supply.calm_battery_kwh, 2)
    return sentences(share, calm, lull if is_worse else "")
