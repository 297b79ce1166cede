"""Side and top views of a Darrieus rotor, to scale."""

import numpy as np

from windesigner.machine.darrieus import Darrieus
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.views.drawing import (
    Arrow,
    Dimension,
    Drawing,
    Handle,
    Item,
    Label,
    Shape,
    arc,
    shape,
)


def side_view(darrieus: Darrieus) -> Drawing:
    """The outline that the blades sweep, with mid-height at y = 0 and the shaft at x = 0."""
    rotor = darrieus.spec
    radius, half = rotor.radius_m, rotor.height_m / 2
    gap = 0.16 * max(radius, half)
    curve, heights = darrieus.curve, np.linspace(-1, 1, 81)
    blade = np.column_stack([curve.radius_at(heights), heights * half])
    items: list[Item] = [
        shape((0, -half - gap), (0, half + gap), style="axis"),
        Shape(blade, field="rotor.shape"),
        Shape(blade * [-1, 1], "line" if rotor.blades > 1 else "ghost", field="rotor.shape"),
    ]
    for height in darrieus.strut_heights:
        reach, y = float(curve.radius_at(height)), height * half
        left = -reach if rotor.blades > 1 else 0.0
        items.append(shape((left, y), (reach, y), field="rotor.struts"))
    parts = darrieus.structure
    (foot, top), side = parts.shaft_ends_m, parts.shaft.diameter_m / 2
    corners = (-side, foot), (side, foot), (side, top), (-side, top)
    items.append(shape(*corners, style="part", field="rotor.shaft_diameter_m"))
    if rotor.struts.per_blade > 1:
        top, x = rotor.struts.spread * half, -radius / 3
        items.append(Dimension((x, -top), (x, top), field="rotor.struts.spread", minor=True))
    end = float(blade[-1, 0])
    items += [
        Dimension((0, 0), (radius, 0), half + gap, "R", "rotor.radius_m"),
        Dimension((-end, -half), (-end, half), radius - end + gap, "H", "rotor.height_m"),
        Handle((radius, 0), "rotor.radius_m"),
        Handle((end, half), "rotor.height_m"),
    ]
    return Drawing(msg("Side view"), tuple(items))


def top_view(darrieus: Darrieus) -> Drawing:
    """The blades' sections at mid-height, turning anticlockwise in a wind from the left."""
    rotor = darrieus.spec
    radius, nose = rotor.radius_m, -rotor.mount * rotor.chord_m
    section, parts = _section(darrieus), darrieus.structure
    arm = float(darrieus.curve.radius_at(darrieus.strut_heights).max(initial=0.0))
    side = rotor.struts.chord_m / 2
    strut = np.array([(-side, 0), (-side, arm), (side, arm), (side, 0)])
    items: list[Item] = [Shape(arc((0, 0), radius), "axis", field="rotor.radius_m")]
    for angle_deg in np.arange(rotor.blades) * 360 / rotor.blades:
        if arm:
            items.append(Shape(_turned(strut, angle_deg), "thin", True, "rotor.struts"))
        if rotor.shape != "straight":
            items.append(Shape(_turned(np.array([(0, 0), (0, radius)]), angle_deg), "ghost"))
        items.append(Shape(_turned(section, angle_deg), "part", field="rotor.blades"))
    sweep = arc((0, 0), 0.78 * radius, 20, 55)
    items += [
        Shape(arc((0, 0), parts.disc_radius_m), "thin", True),
        Shape(arc((0, 0), parts.shaft.diameter_m / 2), "part", field="rotor.shaft_diameter_m"),
        Shape(sweep[:-2], "force"),
        Arrow(tuple(sweep[-4]), tuple(sweep[-1])),
        Arrow((-1.6 * radius, 0), (-1.12 * radius, 0), "", "wind"),
        Label((-1.36 * radius, 0.05 * radius), msg("Wind"), "above"),
        Label((-0.95 * radius, 0), "θ = 90°", "right"),
        Dimension(
            (nose, radius), (nose + rotor.chord_m, radius), 0.18 * radius, "c", "rotor.chord_m"
        ),
    ]
    return Drawing(msg("Top view"), tuple(items))


def _section(darrieus: Darrieus) -> Floats:
    """The blade at θ = 0: at (0, R), nose toward −x, upper side toward the shaft."""
    rotor, profile = darrieus.spec, darrieus.profile
    points = rotor.chord_m * np.column_stack([profile.x - rotor.mount, -profile.y])
    placed: Floats = _turned(points, -rotor.pitch_deg) + np.array([0, rotor.radius_m])
    return placed


def _turned(points: Floats, angle_deg: float) -> Floats:
    cos, sin = np.cos(np.radians(angle_deg)), np.sin(np.radians(angle_deg))
    turned: Floats = points @ np.array([[cos, sin], [-sin, cos]])
    return turned
