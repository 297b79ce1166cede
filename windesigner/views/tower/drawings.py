"""The tower to scale: from the front, from above, and while it is raised."""

import math

import numpy as np

from windesigner.machine.tower import Tower
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import (
    Arrow,
    Dimension,
    Drawing,
    Item,
    Label,
    Point,
    Shape,
    Style,
    arc,
    shape,
)
from windesigner.views.rotor_kinds import rotor_views

_GUYS, _RADIUS, _POLE = "tower.guy_heights_m", "tower.anchor_radius_m", "tower.gin_pole_m"


def _length(start: Point, end: Point, offset: float, field: str) -> Dimension:
    return Dimension(start, end, offset, "", field, Q.LENGTH)


def elevation(tower: Tower) -> Drawing:
    """Seen from upwind, with the rotor's sweep."""
    height, radius, machine = tower.height_m, tower.anchor_radius_m, tower.machine
    half, gap = tower.pipe.diameter_m / 2, 0.07 * max(height, radius)
    frame = machine.frame
    aside = frame.head.hand * frame.head.spec.eccentricity_m if frame else 0.0
    top = rotor_views(machine).mast_top_m(tower)
    pipe = (-half, 0), (half, 0), (half, top), (-half, top)
    items: list[Item] = [
        shape((-radius - gap, 0), (radius + gap, 0)),
        shape(*pipe, style="part", field="tower.pipe_diameter_m"),
        *rotor_views(machine).outline(aside, height),
        _length(
            (0, 0), (0, height), max(radius, machine.rotor.radius_m) + gap, "site.hub_height_m"
        ),
        _length((0, 0), (radius, 0), -gap, _RADIUS),
    ]
    for level in tower.guy_heights_m.tolist():
        style: Style = "thin" if level < tower.sweep_m else "force"
        items.append(shape((-radius, 0), (0, level), (radius, 0), style=style, field=_GUYS))
        reach = (
            radius * (1 - level / max(tower.guy_heights_m[-1], level)) + machine.rotor.radius_m / 2
        )
        items.append(shape((0, level), (reach + gap, level), style="axis"))
        items.append(Label((reach + gap, level), Q.LENGTH.of(level, "g"), "right", field=_GUYS))
    return Drawing(msg("The tower from upwind"), tuple(items))


def site_plan(tower: Tower) -> Drawing:
    """The tower comes down to the left, and the gin pole to the right."""
    height, radius, rotor = tower.height_m, tower.anchor_radius_m, tower.machine.rotor
    clear, winch = height + rotor.reach_m, tower.winch_distance_m
    mark = 0.02 * max(clear, radius)
    anchors = [(radius, 0.0), (0.0, radius), (-radius, 0.0), (0.0, -radius)]
    items: list[Item] = [
        Shape(arc((0, 0), clear), "ghost"),
        Label(
            (0, clear), msg("Keep clear to {radius}", radius=Q.LENGTH.of(round(clear, 1))), "above"
        ),
        shape((0, 0), (-height, 0), field="site.hub_height_m"),
        Shape(arc((0, 0), 1) * [rotor.reach_m, rotor.radius_m] - [height, 0], "thin"),
        Label((-height, -rotor.radius_m), msg("Lowered"), "below"),
        shape(anchors[1], anchors[3], style="axis"),
        shape((0, 0), (max(radius, winch), 0), style="axis"),
        *(Shape(arc(at, mark), "part", field=_RADIUS) for at in (*anchors, (0.0, 0.0))),
        _length((0, 0), anchors[1], -3 * mark, _RADIUS),
        shape(anchors[3], anchors[0], style="thin"),
        Label((0.55 * radius, -0.65 * radius), Q.LENGTH.of(math.sqrt(2) * radius, ".2f"), "right"),
    ]
    if abs(winch - radius) > 1e-6:
        items.append(Shape(arc((winch, 0), mark), "part", field="tower.winch_distance_m"))
        items.append(
            Label((winch, mark), msg("Winch at {distance}", distance=Q.LENGTH.of(winch)), "above")
        )
    else:
        items.append(Label((winch + mark, 0), msg("Winch"), "right"))
    return Drawing(msg("Site plan"), tuple(items))


def raising_view(tower: Tower) -> Drawing:
    """The worst moment, with its forces before any jerk."""
    height, raising = tower.height_m, tower.raising
    pole, winch, gap = raising.gin_pole_m, raising.winch_distance_m, 0.06 * height
    reach = tower.machine.rotor.radius_m
    halfway = (-raising.lift_height_m / 2, pole / 2), (winch / 2, pole / 2)
    items: list[Item] = [
        shape((-height, 0), (0, 0), field="tower.pipe_diameter_m"),
        shape((0, 0), (0, pole), field=_POLE),
        shape((0, 0), (winch + gap, 0), style="thin"),
        *(shape((-level, 0), (0, pole), style="thin") for level in tower.guy_heights_m.tolist()),
        Arrow((0, pole), (winch, 0)),
        Label(halfway[0], msg("Guy"), "left", round(raising.lifting_guy_n), Q.FORCE),
        Label(halfway[1], msg("Winch"), "right", round(raising.winch_n), Q.FORCE),
        Label((0, pole), msg("Gin pole"), "above", round(raising.gin_pole_compression_n), Q.FORCE),
        Shape(arc((-height, 0), reach / 4), "part"),
        Label((-height, reach / 4), "", "above", float(np.round(tower.head_mass_kg, 1)), Q.MASS),
        _length((-height, 0), (0, 0), -gap, "site.hub_height_m"),
        _length((0, 0), (winch, 0), -gap, "tower.winch_distance_m"),
        _length((0, 0), (0, pole), -gap / 2, _POLE),
    ]
    return Drawing(msg("Raising it with the gin pole"), tuple(items))
