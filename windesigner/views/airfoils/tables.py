"""The key figures of airfoils."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.airfoils.curves import AirfoilCurve, airfoil_curves
from windesigner.analysis.airfoils.use import chosen_airfoil, listed_airfoils
from windesigner.analysis.results import Results
from windesigner.model.airfoil import Airfoil
from windesigner.model.project import Project
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, listed, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.airfoils.shown import selected_reynolds
from windesigner.views.airfoils.words import airfoil_words, reynolds_text
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table

NOTE = msg("Given points only, with the drag allowance. The top lift is sought up to 25°.")


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    """The chosen airfoil at each of its Reynolds numbers, and all airfoils at one."""
    project, reynolds = results.project, selected_reynolds(results, selection)
    chosen = chosen_airfoil(project, selection.airfoil)
    if chosen.polars:
        yield polar_figures(project, chosen)
    airfoils = [each for each in listed_airfoils(project) if each.polars]
    if len(airfoils) > 1:
        curves = [airfoil_curves(project, each, [reynolds])[0] for each in airfoils]
        names = [airfoil_words(project, each).name for each in airfoils]
        columns = (Column(msg("Airfoil"), names), *_figures(curves))
        yield Table(
            "airfoils_compared",
            msg("Airfoils at {reynolds}", reynolds=reynolds_text(reynolds)),
            columns,
            NOTE,
        )


def polar_figures(project: Project, airfoil: Airfoil) -> Table:
    """One row for each of an airfoil's polars."""
    curves = airfoil_curves(project, airfoil, sorted(p.reynolds for p in airfoil.polars))
    return Table(
        "airfoil_figures",
        msg("{name} by Reynolds number", name=airfoil_words(project, airfoil).name),
        _figures(curves),
        NOTE,
    )


def _figures(curves: list[AirfoilCurve]) -> tuple[Column, ...]:
    def at(values: Floats, index: int | None) -> float:
        return np.nan if index is None else float(values[index])

    columns = (
        Column(msg("Reynolds"), [c.reynolds for c in curves], Q.REYNOLDS, 0),
        Column(msg("Best Cl/Cd"), [at(c.glide_ratio, c.best) for c in curves], Q.NUMBER, 1),
        Column(msg("α at best"), [at(c.alpha_deg, c.best) for c in curves], Q.ANGLE, 1),
        Column(msg("Cl at best"), [at(c.cl, c.best) for c in curves], Q.NUMBER, 2),
        Column(msg("Cd at best"), [at(c.cd, c.best) for c in curves], Q.NUMBER, 4),
        Column(msg("Top Cl"), [at(c.cl, c.stall) for c in curves], Q.NUMBER, 2),
        Column(msg("α at top"), [at(c.alpha_deg, c.stall) for c in curves], Q.ANGLE, 1),
    )
    if not any(curve.doubtful.any() for curve in curves):
        return columns
    return (*columns, Column(msg("Low confidence"), [_doubtful_spans(curve) for curve in curves]))


def _doubtful_spans(curve: AirfoilCurve) -> Text:
    """Runs of doubtful angles, in words."""
    edges = np.flatnonzero(np.diff(curve.doubtful, prepend=False, append=False)).reshape(-1, 2)
    spans = ((curve.alpha_deg[start], curve.alpha_deg[end - 1]) for start, end in edges)
    return listed(
        Q.ANGLE.of(low, "g")
        if low == high
        else msg("{low} to {high}", low=Q.ANGLE.of(low, "g"), high=Q.ANGLE.of(high, "g"))
        for low, high in spans
    )
