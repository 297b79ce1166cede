"""What the checks and the sizing of hinged and fixed tails share."""

from collections.abc import Iterator
from typing import TypeVar

from windesigner.machine.head.tail import TailAssembly
from windesigner.model.head import Tail
from windesigner.model.materials import PLYWOOD, Material
from windesigner.notices import Notice
from windesigner.physics.head.oblong_plate import ASPECT_RANGE

T = TypeVar("T", bound=TailAssembly[Tail])

PATTERN_RADIUS_M = 1.2  # the rotor that the default tails suit


def tail_notices(tail: TailAssembly[Tail]) -> Iterator[Notice]:
    """What the dimensions of boom and vane show."""
    if tail.spec.vane_radius_m > tail.spec.boom_length_m:
        yield Notice(
            "boom_misses_vane",
            "warning",
            "head.boom_length_m",
            "",
            "The boom ends short of the vane, so the tail's weight is misjudged. Lengthen it.",
        )
    least, most = ASPECT_RANGE
    if not least <= tail.aspect_ratio <= most:
        yield Notice(
            "vane_too_slender",
            "warning",
            "head.vane_height_m",
            "",
            f"The vane is {tail.aspect_ratio:.2g} times as high as wide, but its forces are "
            f"estimated only from {least:g} to {most:g} times. Make it squarer.",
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
