"""Turns a project's airfoils into tables that answer for any angle and Reynolds number."""

from collections.abc import Sequence

from windesigner.machine.airfoils.chord_line import on_chord_line
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.physics.airfoils.polar_extension import USUAL_ASPECT_RATIO, Given, extend_polars
from windesigner.physics.airfoils.polar_lookup import PolarTable, WholePolar
from windesigner.physics.airfoils.separation import attached_span_deg, separated
from windesigner.physics.airfoils.stall_delay import lift_lost_to_stall


def polar_table(
    airfoils: Airfoil | Sequence[Airfoil],
    aspect_ratio: float = USUAL_ASPECT_RATIO,
    drag_allowance: float = 0.0,
    *,
    separating: bool = False,
) -> PolarTable:
    """The table of one airfoil, or of a row of them to blend. Each needs at least one polar.

    `drag_allowance` comes on top of each airfoil's own. The blade's `aspect_ratio` sets the drag
    of the estimated part beyond stall. With `separating`, estimated polars are made to stall
    earlier and fully.
    """
    row = [airfoils] if isinstance(airfoils, Airfoil) else airfoils
    distinct = {id(airfoil): airfoil for airfoil in row}
    sources = [
        (airfoil, polar.reynolds, *_trusted(polar, separating and airfoil.estimated))
        for airfoil in distinct.values()
        for polar in sorted(on_chord_line(airfoil).airfoil.polars, key=lambda each: each.reynolds)
    ]
    extended = extend_polars([points for *_, points in sources], aspect_ratio)
    whole: dict[int, list[WholePolar]] = {key: [] for key in distinct}
    for (airfoil, reynolds, given_deg, _), (alpha, cl, cd) in zip(sources, extended, strict=True):
        drag = cd + (airfoil.drag_allowance + drag_allowance)
        lost_lift = lift_lost_to_stall(alpha, cl) if airfoil.stall_delay else None
        whole[id(airfoil)].append(WholePolar(reynolds, alpha, cl, drag, given_deg, lost_lift))
    return PolarTable([whole[id(airfoil)] for airfoil in row])


def _trusted(polar: Polar, separate: bool) -> tuple[tuple[float, float], Given]:
    """The span of angles that counts as given, and the points to go on from."""
    points = polar.alpha_deg, polar.cl, polar.cd
    if separate:
        return attached_span_deg(polar.alpha_deg, polar.cl), separated(*points)
    return (polar.alpha_deg[0], polar.alpha_deg[-1]), points
