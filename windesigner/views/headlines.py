"""What is said beside a headline figure: the case that gives it, and how uncertain it is."""

from windesigner.analysis.headlines import Headline
from windesigner.analysis.results import Results
from windesigner.text.message import Text, msg
from windesigner.text.units import Units


def band_words(headline: Headline, results: Results, units: Units) -> Text:
    """Such as "820 to 1090". Empty if, as shown, it adds nothing."""
    own = units.number(headline.value(results), headline.quantity, 3)
    ends = [units.number(each, headline.quantity, 3) for each in headline.band(results)]
    if all(end == own for end in ends):
        return ""
    return msg("{low} to {high}", low=ends[0], high=ends[1])


def remark(headline: Headline, results: Results, units: Units) -> Text:
    """The case and the band in one line."""
    case, band = headline.case(results), band_words(headline, results, units)
    return msg("{case}; {band}", case=case, band=band) if case and band else case or band
