"""Gauges for the bend and the angles of a sheet blade, and for the angles of a head."""

import math
from collections.abc import Iterable

import numpy as np

from windesigner.machine.members import disc, on_circle
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.rotor import SheetBlade
from windesigner.text.message import Text, listed, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Drawing, Item, Label, Shape, shape
from windesigner.workshop.parts.kit import cut

_POINTS = 91
_BODY_M = 0.02  # the least height of a gauge
_STOP_M = 0.008
_LONGEST_M = 0.175  # of the wedge, so that it fits across one page


def bending_gauge(blade: SheetBlade, blank_width_m: float) -> Drawing:
    """A plate whose curved edge fits the hollow side of the bent blank."""
    radius = blade.bend_radius_m - blade.thickness_m / 2
    half = min(blank_width_m / (2 * blade.bend_radius_m), math.radians(80))
    angles = np.linspace(-half, half, _POINTS)
    arc = radius * np.column_stack([np.sin(angles), np.cos(angles) - math.cos(half)])
    outline = np.vstack([arc, [(arc[-1, 0], -_BODY_M), (arc[0, 0], -_BODY_M)]])
    return Drawing(
        msg("Bending gauge"),
        (
            Shape(outline, closed=True),
            Label((0, -_BODY_M / 2), msg("Bending gauge"), "above"),
            Label(
                (0, -_BODY_M / 2), msg("inside radius {radius}", radius=Q.SIZE.of(radius)), "below"
            ),
        ),
    )


def angle_gauge(rotor: SheetRotor, name: str, radius_m: float, width_m: float) -> Drawing:
    """A cradle for one station. All hold the straight trailing edge at the same height."""
    blade = rotor.blade
    widest = rotor.face(max(blade.root_width_m, blade.tip_width_m), -1)
    base = float(widest[:, 1].min()) - _BODY_M
    arc = rotor.face(width_m, -1)
    angles = rotor.arc_angles(width_m)
    stop = arc[0] + (blade.thickness_m + _STOP_M / 2) * np.array(
        [math.sin(angles[0]), math.cos(angles[0])]
    )
    left = min(stop[0], float(arc[:, 0].min())) - _STOP_M
    outline = np.vstack([arc, [(arc[-1, 0], base), (left, base), (left, stop[1]), stop]])
    middle = (left + arc[-1, 0]) / 2
    figures = msg(
        "{station}: r = {radius}, β = {angle}",
        station=name,
        radius=Q.SIZE.of(radius_m),
        angle=Q.ANGLE.of(math.degrees(angles.mean()), ".1f"),
    )
    return Drawing(
        msg("Blade-angle gauge {station}", station=name),
        (
            Shape(outline, closed=True),
            shape(tuple(arc[0]), tuple(arc[-1]), style="axis"),
            Label((middle, base + 0.008), figures, "above"),
            Label((middle, base + 0.001), msg("parallel to the rotor plane"), "above"),
            Label((left, arc[0, 1] - 0.006), msg("trailing edge"), "right"),
        ),
    )


def twist_gauge(angle_deg: float, strip_width_m: float, twist: Text) -> Drawing:
    """A wedge whose top edge makes the strip's twist with its base."""
    length = min(max(strip_width_m, 0.08), _LONGEST_M)
    slope = math.asin(abs(math.sin(math.radians(angle_deg))))
    run, rise = length * math.cos(slope), length * math.sin(slope)
    right = max(run, 0.08)
    top = [(right, rise)] if right > run else []
    return Drawing(
        msg("Twist gauge"),
        (
            cut((0, 0), (0, -_BODY_M), (right, -_BODY_M), *top, (run, rise)),
            shape((0, 0), (right, 0), style="ghost"),
            Angle((0, 0), 0.6 * length, 0, math.degrees(slope)),
            Label((right / 2, -_BODY_M / 2), msg("Twist gauge: {twist}", twist=twist)),
        ),
    )


def corner_gauge(angle_deg: float, name: Text) -> Drawing:
    """A sector with this angle between its edges. Its point is cut off, to clear a weld."""
    side = 0.15 if angle_deg < 45 else 0.085
    turns = np.linspace(0, angle_deg, 2 + int(angle_deg / 15))
    outline = np.vstack([on_circle(side, turns), on_circle(0.012, turns[::-1])])
    return Drawing(
        msg("Gauge: {name}", name=name),
        (
            Shape(outline, closed=True),
            Angle((0, 0), 0.6 * side, 0, angle_deg),
            Label((side / 2, 0), name, "below"),
        ),
    )


def plan_gauge(pipe_m: float, bearings_deg: Iterable[tuple[Text, float]]) -> Drawing:
    """A collar for an upright pipe, with a named line at each angle from downwind."""
    outer = max(0.075, pipe_m / 2 + 0.03)
    items: list[Item] = [Shape(disc(2 * outer), closed=True), Shape(disc(pipe_m), closed=True)]
    for name, angle in bearings_deg:
        inner_end, middle, outer_end = (
            tuple(on_circle(radius, [angle])[0]) for radius in (pipe_m / 2, 0.75 * outer, outer)
        )
        text = listed((name, Q.ANGLE.of(abs(angle), 3) if angle % 90 else ""))
        items += [shape(inner_end, outer_end, style="axis"), Label(middle, text)]
    return Drawing(
        msg("Gauge round the yaw pipe, from above"), (*items, Label((0, 0), msg("yaw pipe")))
    )
