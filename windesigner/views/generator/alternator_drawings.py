"""An alternator to scale: its magnets over its coils, and a section."""

from typing import assert_never

import numpy as np

from windesigner.machine.generator.alternator import Alternator, CoilShape
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, arc, shape

PHASES = "ABC"


def round_ring(points: Floats, count: int) -> list[Floats]:
    """Copies of what lies on the x axis: the first straight up, the others clockwise from it."""
    angles = np.pi / 2 - 2 * np.pi * np.arange(count) / count
    turns = (np.array([[np.cos(a), np.sin(a)], [-np.sin(a), np.cos(a)]]) for a in angles)
    return [points @ turn for turn in turns]


def places(radius_m: float, count: int) -> list[tuple[float, float]]:
    """The points of `round_ring` at a radius."""
    return [(float(x), float(y)) for x, y in round_ring(np.array([radius_m, 0.0]), count)]


def face_view(made: Alternator) -> Drawing:
    """Seen along the shaft, with one magnet over the first coil."""
    ring, coil, count = made.ring, made.coil, made.spec.coil_count
    items: list[Item] = [
        Shape(arc((0, 0), made.stator_radius_m), "thin"),
        Shape(arc((0, 0), made.disc_radius_m), "ghost", field="generator.disc_thickness_m"),
        *(
            Shape(outline, "part", field="generator.poles")
            for outline in round_ring(made.magnet_outline_m(), ring.poles)
        ),
    ]
    for beyond, name in ((coil.leg_m, "turns"), (0.0, "pin_diameter_m")):
        outlines = round_ring(coil.outline_m(beyond), count)
        items += [Shape(outline, "force", True, f"generator.{name}") for outline in outlines]
    top, half = ring.radius_m + ring.length_m / 2, ring.width_m / 2
    far, near = coil.radius_m + coil.hole_length_m / 2, coil.radius_m - coil.hole_length_m / 2
    outer, inner = coil.hole_outer_width_m / 2, coil.hole_inner_width_m / 2
    sizes = {
        "magnet_length_m": ((half, top), (half, top - ring.length_m)),
        "magnet_width_m": ((-half, top), (half, top)),
        "magnet_radius_m": ((0, 0), (0, ring.radius_m)),
        "coil_radius_m": ((0, 0), (0, coil.radius_m)),
        "hole_length_m": ((0, far), (0, near)),
        "hole_outer_width_m": ((-outer, far), (outer, far)),
        "hole_inner_width_m": ((-inner, near), (inner, near)),
        "leg_width_m": ((0, far + coil.leg_m), (0, far)),
    }
    items += [
        Dimension(*ends, field=f"generator.{name}", minor=True) for name, ends in sizes.items()
    ]
    radius = made.disc_radius_m
    items.append(Dimension((-radius, 0), (radius, 0), -1.08 * made.stator_radius_m, msg("disc Ø")))
    return Drawing(_face_title(made.coil_shape, ring.poles, count), tuple(items))


def _face_title(coil_shape: CoilShape, poles: int, coils: int) -> Message:
    """There are never fewer than four poles and three coils."""
    match coil_shape:
        case "rectangular":
            return msg("{poles} poles over {coils} rectangular coils", poles=poles, coils=coils)
        case "keyhole":
            return msg("{poles} poles over {coils} keyhole coils", poles=poles, coils=coils)
        case "triangular":
            return msg("{poles} poles over {coils} triangular coils", poles=poles, coils=coils)
        case "round":
            return msg("{poles} poles over {coils} round coils", poles=poles, coils=coils)
        case "oval":
            return msg("{poles} poles over {coils} oval coils", poles=poles, coils=coils)
    assert_never(coil_shape)


def section_view(made: Alternator) -> Drawing:
    """Through a magnet and a coil, with the shaft's direction upward and the rim to the right."""
    ring, coil, steel = made.ring, made.coil, made.disc_thickness_m
    near, far = coil.radius_m - coil.hole_length_m / 2, coil.radius_m + coil.hole_length_m / 2
    inner, outer = ring.radius_m - ring.length_m / 2, ring.radius_m + ring.length_m / 2
    left, rim = max(min(near - coil.leg_m, inner) - 0.008, 0.0), made.disc_radius_m
    low, high, other = coil.low_m, coil.low_m + coil.thickness_m, ring.steel_to_steel_m

    def block(x: float, to_x: float, y: float, to_y: float) -> Floats:
        return np.array([(x, y), (to_x, y), (to_x, to_y), (x, to_y)])

    def size(x: float, y: float, to_y: float, name: str, *, minor: bool = True) -> Dimension:
        return Dimension((x, to_y), (x, y), 0.004, field=f"generator.{name}", minor=minor)

    end, disc, magnet = far + coil.leg_m, "generator.disc_thickness_m", "generator.poles"
    items: list[Item] = [
        Shape(block(left, rim, -steel, 0), "line", True, disc),
        Label(((left + rim) / 2, -steel), msg("steel"), "below"),
        Shape(block(inner, outer, 0, ring.thickness_m), "part", field=magnet),
        Shape(block(made.stator_hole_radius_m, end + 0.004, low, high), "thin", True),
        size(end + 0.004, low, high, "stator_thickness_m", minor=False),
        size(outer, ring.thickness_m, low, "clearance_m"),
        size(outer, 0, ring.thickness_m, "magnet_thickness_m"),
        size(rim, -steel, 0, "disc_thickness_m", minor=False),
    ]
    for start in (near - coil.leg_m, far):
        leg = block(start, start + coil.leg_m, low, high)
        items.append(Shape(leg, "force", True, "generator.turns"))
        items += [shape(*map(tuple, leg[ends]), style="force") for ends in ([0, 2], [1, 3])]
    if made.discs == 2:
        items.append(Shape(block(left, rim, other, other + steel), "line", True, disc))
    if made.magnet_discs == 2:
        items.append(
            Shape(block(inner, outer, other - ring.thickness_m, other), "part", field=magnet)
        )
    return Drawing(msg("Section through a coil"), tuple(items))
