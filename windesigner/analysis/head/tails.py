"""What the checks and the sizing of hinged and fixed tails share."""

import math
from collections.abc import Iterator
from typing import TypeVar

from windesigner.analysis.head.goal import rounded
from windesigner.analysis.head.ladders import vane_of
from windesigner.machine.head.tail import TailAssembly
from windesigner.model.head import Tail
from windesigner.model.materials import PLYWOOD, Material
from windesigner.notices import Notice, Remedy
from windesigner.physics.head.oblong_plate import ASPECT_RANGE
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

T = TypeVar("T", bound=TailAssembly[Tail])

PATTERN_RADIUS_M = 1.2  # the rotor that the default tails suit


def tail_notices(tail: TailAssembly[Tail]) -> Iterator[Notice]:
    """What the dimensions of boom and vane show."""
    spec = tail.spec
    if spec.vane_radius_m > spec.boom_length_m:
        length_m = rounded(spec.vane_radius_m + spec.vane_width_m / 2)
        label = msg("Make the boom {length} long", length=Q.SIZE.of(length_m))
        yield Notice(
            "boom_misses_vane",
            "warning",
            "head.boom_length_m",
            msg("The boom ends short of the vane"),
            msg("The boom ends short of the vane, so the tail's weight is misjudged. Lengthen it."),
            remedies=(Remedy(label, {"head.boom_length_m": length_m}),),
        )
    least, most = ASPECT_RANGE
    if not least <= tail.aspect_ratio <= most:
        side_m = math.sqrt(spec.vane_height_m * spec.vane_width_m)
        stretch = math.sqrt(2 if tail.aspect_ratio > most else 0.5)
        yield Notice(
            "vane_too_slender",
            "warning",
            "head.vane_height_m",
            msg("The vane is too slender"),
            msg(
                "The vane is {aspect_ratio:.2g} times as high as wide, but its forces are "
                "estimated only from {least:g} to {most:g} times. Make it squarer.",
                aspect_ratio=tail.aspect_ratio,
                least=least,
                most=most,
            ),
            remedies=(vane_of(side_m * stretch, side_m / stretch),),
        )


def longer_boom(spec: Tail, extra_m: float) -> Remedy:
    """The vane moves out with the boom's end."""
    length_m, edge_m = rounded(spec.boom_length_m + extra_m), rounded(spec.vane_radius_m + extra_m)
    return Remedy(
        msg("Make the boom {length} long", length=Q.SIZE.of(length_m)),
        {"head.boom_length_m": length_m, "head.vane_radius_m": edge_m},
        msg("The vane's front edge moves out to {distance}.", distance=Q.SIZE.of(edge_m)),
    )


def scaled_stock(pattern: T) -> T:
    """The default tail's pipe and plywood, which grow slower than the rotor to stay light."""
    scale = pattern.radius_m / PATTERN_RADIUS_M
    pipe = pattern.stock.pipe_near(pattern.spec.boom_diameter_m * scale**0.7)
    return pattern.changed(
        boom_diameter_m=pipe.diameter_m,
        boom_wall_m=pipe.wall_m,
        vane_thickness_m=pattern.as_sold(PLYWOOD).nearest_thickness(
            pattern.spec.vane_thickness_m * scale**0.5
        ),
    )


def in_material(tail: T, sheet: Material) -> T:
    """The tail with a vane of this material, about as heavy as before."""
    spec = tail.spec
    if sheet.density_kg_m3 == spec.vane_density_kg_m3:
        return tail
    thickness = sheet.as_heavy_as(spec.vane_thickness_m, spec.vane_density_kg_m3)
    return tail.changed(vane_density_kg_m3=sheet.density_kg_m3, vane_thickness_m=thickness)
