"""The step of the chain that checks the strength."""

from dataclasses import replace

import numpy as np

from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.head.band import Band
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.steady import Steady
from windesigner.analysis.strength.cases import Case, all_cases
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.notices import STRENGTH_UNKNOWN, strength_notices
from windesigner.notices import Notice
from windesigner.text.message import msg


def cases_of(
    steady: Steady, band: Band | None, gusts: Gusts | None
) -> tuple[tuple[Case, ...], bool]:
    """The stopped case first, then all others that are known; and whether none is missing."""
    found = list(rotor_analysis(steady.machine).cases(steady, band))
    return all_cases(steady, found, gusts.instants if gusts else ())


def strength_of(
    steady: Steady, band: Band | None, gusts: Gusts | None
) -> tuple[Strength | None, list[Notice]]:
    """The check of every case that is given, or else the notice of why it failed."""
    if steady.loads is None:
        return None, []
    try:
        # A section too thin to have a stiffness gives NaN, which the notices name.
        with np.errstate(all="ignore"):
            cases, complete = cases_of(steady, band, gusts)
            strength = Strength.of(steady.machine, cases)
            warnings = tuple(strength_notices(steady, gusts, strength, complete))
    except np.linalg.LinAlgError:
        message = msg(
            "The strength could not be calculated. Check the sizes of the blade and its root."
        )
        failure = Notice("strength_unknown", "warning", "rotor", STRENGTH_UNKNOWN, message)
        return None, [failure]
    return replace(strength, warnings=warnings), []
