"""The curves that a selection asks for: one airfoil's polars, or several airfoils side by side."""

import math
from dataclasses import dataclass

from windesigner.analysis.airfoils.curves import AirfoilCurve, airfoil_curves
from windesigner.analysis.airfoils.use import chosen_airfoil, listed_airfoils, reynolds_met
from windesigner.analysis.results import Results
from windesigner.model.airfoil import Airfoil
from windesigner.model.project import Project
from windesigner.text.message import Text, listed, msg
from windesigner.views.airfoils.words import airfoil_words, reynolds_text
from windesigner.views.selection import Selection

MOST_POLARS = 4


@dataclass(frozen=True, eq=False)
class Shown:
    """Curves with their legend labels, and what they are of."""

    subject: Text
    labels: list[Text]
    curves: list[AirfoilCurve]


def shown_curves(results: Results, selection: Selection) -> Shown:
    """The comparison if there is one, else the chosen airfoil's polars."""
    project, reynolds = results.project, selected_reynolds(results, selection)
    compared = compared_airfoils(project, selection)
    if len(compared) > 1:
        return comparison(project, compared, reynolds)
    return own_polars(project, compared[0] if compared else None, reynolds)


def selected_reynolds(results: Results, selection: Selection) -> float:
    """The Reynolds number that the user chose, or the one that the blade meets."""
    best_ratio = (results.curves or results.rotor).best_tip_speed_ratio
    return selection.reynolds or reynolds_met(results.project, best_ratio).typical


def compared_airfoils(project: Project, selection: Selection) -> list[Airfoil]:
    """The chosen airfoil and those ticked for comparison, as far as they have polars."""
    names = {chosen_airfoil(project, selection.airfoil).name, *selection.compared_airfoils}
    return [each for each in listed_airfoils(project) if each.name in names and each.polars]


def comparison(project: Project, airfoils: list[Airfoil], reynolds: float) -> Shown:
    """Airfoils at one Reynolds number. One whose tables stop short of it says so in its label."""
    curves = [airfoil_curves(project, airfoil, [reynolds])[0] for airfoil in airfoils]
    labels = [
        listed(
            (
                airfoil_words(project, airfoil).short_name,
                "" if curve.reynolds == reynolds else reynolds_text(curve.reynolds),
            )
        )
        for airfoil, curve in zip(airfoils, curves, strict=True)
    ]
    return Shown(msg("compared at {reynolds}", reynolds=reynolds_text(reynolds)), labels, curves)


def own_polars(
    project: Project, airfoil: Airfoil | None, reynolds: float, most: int = MOST_POLARS
) -> Shown:
    """The few tables of an airfoil that lie nearest to a Reynolds number."""
    if airfoil is None:
        return Shown(msg("no polars yet"), [], [])
    numbers = [polar.reynolds for polar in airfoil.polars]
    nearest = sorted(sorted(numbers, key=lambda each: abs(math.log(each / reynolds)))[:most])
    return Shown(
        airfoil_words(project, airfoil).short_name,
        [reynolds_text(each) for each in nearest],
        airfoil_curves(project, airfoil, nearest),
    )
