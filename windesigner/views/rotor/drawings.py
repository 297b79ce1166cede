"""A horizontal-axis rotor to scale: one blade laid flat, its sections, and the whole from ahead."""

import math

import numpy as np

from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.text.message import msg
from windesigner.views.drawing import Angle, Arrow, Dimension, Drawing, Item, Shape, arc, shape
from windesigner.views.rotor.kinds import views_of


def plan_view(project: Project) -> Drawing:
    """One blade laid flat, leading edge up, with its straight line on the x axis."""
    rotor = resolve(project).horizontal
    r_m, own, gap = rotor.corners.r_m, views_of(rotor), 0.04 * rotor.radius_m
    trailing, leading = (np.column_stack([r_m, edge]) for edge in own.flat_edges())
    low, high = float(trailing[:, 1].min()), float(leading[:, 1].max())
    items = (
        Shape(np.vstack([leading, trailing[::-1]]), "part"),
        shape((0.0, low - gap), (0.0, high), style="axis"),
        Dimension((0.0, low), (rotor.radius_m, low), -gap, "R", "rotor.radius_m"),
    )
    return Drawing(own.plan_title, (*items, *own.plan(gap)))


def section_view(project: Project) -> Drawing:
    """The sections as they lie in a right-hand blade, seen from its tip, with the wind above."""
    rotor = resolve(project).horizontal
    ends = np.array([rotor.chord_line(r_m) for r_m in rotor.station_radii])
    (left, _), (right, top) = ends.min(axis=(0, 1)), ends.max(axis=(0, 1))
    longest, tip_deg = float(rotor.stations.chord_m.max()), rotor.stations.blade_angle_deg[-1]
    (x, y), field = ends[-1, 1], rotor.field_at(None, "twist_deg")
    wind_x, wind_y = right - 0.1 * longest, max(top, y + 0.22 * longest)
    reach = x - left + 0.06 * longest
    items = (
        shape((left - 0.08 * longest, y), (right + 0.05 * longest, y), style="axis"),
        *views_of(rotor).sections(ends),
        Angle((x, y), reach, 180 - tip_deg, 180, msg("β tip"), field),
        Arrow((wind_x, wind_y), (wind_x, wind_y - 0.14 * longest), msg("Wind"), "wind"),
    )
    return Drawing(msg("Sections and the rotor plane"), items)


def front_view(project: Project) -> Drawing:
    """The rotor from upwind, with the way it turns."""
    machine = resolve(project)
    assert machine.hub
    rotor, offset_m = machine.horizontal, machine.hub.root.offset_m[0]
    r_m, radius_m, hand = rotor.corners.r_m, rotor.radius_m, rotor.hand
    across = -offset_m - np.array([rotor.outline_at(r)[:, 0] for r in r_m])
    sides = [np.column_stack([side, r_m]) for side in (across.min(axis=1), across.max(axis=1))]
    upright = np.vstack([sides[0], sides[1][::-1]])
    items: list[Item] = [
        Shape(arc((0.0, 0.0), radius_m), "thin", field="rotor.radius_m"),
        Shape(arc((0.0, 0.0), rotor.root_m), "thin"),
    ]
    for turn in 2 * np.pi * np.arange(rotor.blades) / rotor.blades:
        cos, sin = math.cos(turn), math.sin(turn)
        items.append(Shape(upright @ [[cos, sin], [-sin, cos]], "part", field="rotor.blades"))
    start, end = (hand * 0.55 * radius_m, 0.98 * radius_m), (hand * 0.95 * radius_m, 0.6 * radius_m)
    return Drawing(msg("From upwind"), (*items, Arrow(start, end)))


def dragged_value(project: Project, field: str, x: float, y: float) -> float:
    """What a handle's field becomes when the handle is at this point of its drawing."""
    return views_of(resolve(project).horizontal).dragged(field, x, y)
