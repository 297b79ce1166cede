"""The step of the chain that checks the strength."""

from dataclasses import replace

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.strength.cases import cases_of
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.notices import strength_notices
from windesigner.notices import Notice


def with_strength(results: Results) -> Results:
    """Check every case that the results hold: without gust peaks or a band, the steady ones."""
    if results.any_loads is None:
        return results
    try:
        # A section too thin to have a stiffness gives NaN, which the notices name.
        with np.errstate(all="ignore"):
            cases, complete = cases_of(results)
            strength = Strength.of(results.machine, cases)
            warnings = tuple(strength_notices(results, strength, complete))
    except np.linalg.LinAlgError:
        message = "The strength could not be calculated. Check the sizes of the blade and its root."
        failure = Notice("strength_unknown", "warning", "rotor", "", message)
        return replace(results, warnings=(*results.warnings, failure))
    return replace(results, strength=replace(strength, warnings=warnings))


def margins_of(results: Results) -> dict[str, float]:
    """By part, the least reserve over what is wanted of it; 1 or more passes.

    Quick results serve too, for their own steady cases. The room to the tower counts as a part.
    """
    strength = results.strength or Strength.of(results.machine, cases_of(results)[0])
    margins = strength.margins
    if room := strength.clearance.reserves if strength.clearance else ():
        margins[room[0].part] = min(each.margin for each in room)
    return margins
