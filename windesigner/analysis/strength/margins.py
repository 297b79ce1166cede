"""How near each part of a design comes to the reserve that is wanted of it."""

from windesigner.analysis.results import Results
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.step import cases_of


def margins_of(results: Results) -> dict[str, float]:
    """By the part's id, the least reserve over what is wanted of it; 1 or more passes.

    Quick results serve too, for their own steady cases. The room to the tower counts as a part.
    """
    strength = results.strength or Strength.of(
        results.machine, cases_of(results, results.band, results.gusts)[0]
    )
    margins = strength.margins
    if room := strength.clearance.reserves if strength.clearance else ():
        margins[room[0].part.id] = min(each.margin for each in room)
    return margins
