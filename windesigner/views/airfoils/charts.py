"""Plots of polars. Given points make a solid line, and the extension to ±180° a dashed one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.airfoils.curves import AirfoilCurve
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Flags, Floats
from windesigner.text.message import Message, Text, listed, msg, sentences
from windesigner.text.quantities import Quantity
from windesigner.views.airfoils.shown import Shown, shown_curves
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.selection import Selection

NEAR_DEG = (-15.0, 30.0)


@dataclass(frozen=True)
class _Scale:
    """An axis, and what it shows of a curve."""

    axis: Axis
    read: Callable[[AirfoilCurve], Floats]


_ANGLE = Axis(msg("Angle of attack α"), Quantity.ANGLE, *NEAR_DEG)
NEAR = _Scale(_ANGLE, lambda curve: curve.alpha_deg)
WHOLE = replace(NEAR, axis=replace(_ANGLE, low=-180, high=180))
LIFT = _Scale(Axis(msg("Lift coefficient Cl")), lambda curve: curve.cl)
DRAG = _Scale(Axis(msg("Drag coefficient Cd"), low=0), lambda curve: curve.cd)
GLIDE = _Scale(Axis(msg("Lift to drag Cl/Cd")), lambda curve: curve.glide_ratio)


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    """Lift, drag, their ratio and the whole circle, of one airfoil or of those compared."""
    shown = shown_curves(results, selection)
    yield _chart("airfoil_lift", "Cl-α", shown, NEAR, LIFT)
    yield _chart("airfoil_drag", "Cd-α", shown, NEAR, _drag_to(6, shown))
    yield _chart("airfoil_lift_drag", "Cl-Cd", shown, _drag_to(2.5, shown), LIFT, mark_best=True)
    yield glide_chart(shown)
    yield _chart("airfoil_lift_whole", msg("Cl to ±180°"), shown, WHOLE, LIFT)
    yield _chart("airfoil_drag_whole", msg("Cd to ±180°"), shown, WHOLE, DRAG)


def preview_charts(shown: Shown) -> tuple[Chart, Chart]:
    """Lift and glide ratio, which say most about polars that are not in the project yet."""
    return _chart("airfoil_lift", "Cl-α", shown, NEAR, LIFT), glide_chart(shown)


def glide_chart(shown: Shown) -> Chart:
    """Cl/Cd against angle of attack, with each curve's best marked."""
    return _chart("airfoil_glide", "Cl/Cd", shown, NEAR, GLIDE, mark_best=True)


def _drag_to(multiple: float, shown: Shown) -> _Scale:
    """A drag axis to a multiple of the drag at best glide; the stall would dwarf all else."""
    at_best = [curve.cd[curve.best] for curve in shown.curves if curve.best is not None]
    high = multiple * max(0.02, float(max(at_best))) if at_best else None
    return replace(DRAG, axis=replace(DRAG.axis, high=high))


def _chart(
    key: str, name: Text, shown: Shown, x: _Scale, y: _Scale, mark_best: bool = False
) -> Chart:
    first, last = (-180.0, 180.0) if x is WHOLE else NEAR_DEG
    series: list[Series] = []
    doubtful: list[Floats] = [np.empty((2, 0))]
    for colour, (label, curve) in enumerate(zip(shown.labels, shown.curves, strict=True)):
        points = np.array([x.read(curve), y.read(curve)])
        inside = (curve.alpha_deg >= first) & (curve.alpha_deg <= last)
        # One more point on each side carries a line to the plot's edge, or to the solid part.
        in_view, extended = _widened(inside), _widened(~curve.given)
        xs, solid = points[0, in_view], np.where(curve.given, points[1], np.nan)[in_view]
        dashed = np.where(extended, points[1], np.nan)[in_view]
        best = curve.best if mark_best else None
        legend = (
            label
            if best is None
            else msg("{curve}: {ratio:.0f}", curve=label, ratio=curve.glide_ratio[best])
        )
        series += [
            Series(legend, xs, solid, "line", colour),
            Series(
                msg("{curve}, extended", curve=label), xs, dashed, "dashed", colour, in_legend=False
            ),
        ]
        if best is not None:
            at_x, at_y = points[:, [best]]
            marked = msg("{curve}, best", curve=label)
            series.append(Series(marked, at_x, at_y, "points", colour, in_legend=False))
        doubtful.append(points[:, curve.doubtful & inside])
    doubtful_x, doubtful_y = np.hstack(doubtful)
    if doubtful_x.size:
        series.append(Series(msg("Low confidence"), doubtful_x, doubtful_y, "points", GREY))
    note = _note(shown, msg("Marked: best Cl/Cd.") if mark_best else msg("Dashed: extension."))
    return Chart(key, listed((name, shown.subject)), x.axis, y.axis, tuple(series), note=note)


def _widened(flags: Flags) -> Flags:
    return np.convolve(flags, np.ones(3))[1:-1] > 0


def _note(shown: Shown, first: Message) -> Text:
    if not shown.curves:
        return msg("Compute, import or type a polar for this airfoil.")
    airfoils = [curve.airfoil for curve in shown.curves]
    words = [first]
    if any(airfoil.estimated for airfoil in airfoils):
        words.append(msg("Not measured."))
    if any(curve.separated for curve in shown.curves):
        words.append(msg("Stall brought forward."))
    if any(airfoil.drag_allowance for airfoil in airfoils):
        words.append(msg("Cd with allowance."))
    return sentences(*words)
