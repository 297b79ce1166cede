"""What is said beside a headline figure: the case that gives it, and how uncertain it is."""

from windesigner.analysis.headlines import Headline
from windesigner.analysis.results import Results
from windesigner.text.units import Units


def band_words(headline: Headline, results: Results, units: Units) -> str:
    """Such as "820 to 1090", or for a load "up to 1310". Empty if the band adds nothing."""
    own = units.number(headline.value(results), headline.quantity, 3)
    ends = [units.number(each, headline.quantity, 3) for each in headline.band(results)]
    if all(end == own for end in ends):
        return ""
    return " to ".join(ends) if len(ends) > 1 else f"up to {ends[0]}"


def remark(headline: Headline, results: Results, units: Units) -> str:
    """The case and the band in one line."""
    words = units.say(headline.case(results)), band_words(headline, results, units)
    return "; ".join(each for each in words if each)
