"""The room that an axial-flux alternator takes on the hub, and where its stator is held."""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.cache import cached
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.members import Hole, clearance_hole_m, on_circle
from windesigner.machine.solids import Solid, joined, lathe
from windesigner.physics.arrays import Floats


@dataclass(frozen=True)
class DiscStack:
    """Distances run downwind from the back of the flange. The alternator weighs itself."""

    length_m: float
    discs: int
    disc_radius_m: float
    disc_thickness_m: float  # with its magnets
    stator_span_m: tuple[float, float]
    stator_radii_m: tuple[float, float]
    mounts: int
    mount_radius_m: float
    mount_bolt_m: float

    @property
    def mount_angles_deg(self) -> Floats:
        """From straight up."""
        return np.arange(self.mounts) * 360.0 / self.mounts

    @property
    def mount_holes(self) -> tuple[Hole, ...]:
        """With x up."""
        points = on_circle(self.mount_radius_m, self.mount_angles_deg).tolist()
        return tuple(Hole(x, y, clearance_hole_m(self.mount_bolt_m)) for x, y in points)

    def discs_solid(self, bore_m: float) -> Solid:
        """With z downwind."""
        starts = (0.0, self.length_m - self.disc_thickness_m)[: self.discs]
        radii = min(bore_m / 2, 0.9 * self.disc_radius_m), self.disc_radius_m
        return joined([_ring(radii, (start, start + self.disc_thickness_m)) for start in starts])

    @property
    def stator_solid(self) -> Solid:
        return _ring(self.stator_radii_m, self.stator_span_m)


@cached
def stack_for(made: Alternator) -> DiscStack:
    front = made.disc_thickness_m + made.coil.low_m
    return DiscStack(
        length_m=made.stack_m,
        discs=made.discs,
        disc_radius_m=made.disc_radius_m,
        disc_thickness_m=made.disc_thickness_m + made.ring.thickness_m,
        stator_span_m=(front, front + made.coil.thickness_m),
        stator_radii_m=(made.stator_hole_radius_m, made.stator_radius_m),
        mounts=made.mounts,
        mount_radius_m=made.mount_radius_m,
        mount_bolt_m=made.mount_bolt_m,
    )


def _ring(radii_m: tuple[float, float], span_m: tuple[float, float]) -> Solid:
    (inner, outer), (front, back) = radii_m, span_m
    return lathe([(inner, front), (outer, front), (outer, back), (inner, back)], sides=48)
