"""The root of a carved blade: the plank left square between the plates, then faired in."""

from functools import cached_property

import numpy as np

from windesigner.machine.airfoils.profiles import SIDE
from windesigner.machine.hub.drilled import Drilled, through
from windesigner.machine.hub.root import Root, facing_upwind
from windesigner.machine.members import Hole, Member, Plate, Shaped
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.solids import Solid, loft
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg


class CarvedRoot(Root[CarvedRotor]):
    """As wide as the plank, and flush with its windward face and its leading side. Straight lines
    join the square section at the plates' rim to the first station."""

    usual_plate = "plywood"
    edge = 2.0
    usual_reach = 0.7

    @cached_property
    def box_m(self) -> Floats:
        """The least and the greatest x and y of all the blade's own sections."""
        x, y, _ = self.rotor.fine_rings.T
        return np.array([[x.min(), y.min()], [x.max(), y.max()]])

    @property
    def width_m(self) -> float:
        return self.stock.rounded_up(float(np.ptp(self.box_m[:, 0])))

    @property
    def thickness_m(self) -> float:
        return self.spec.root_thickness_m or self.stock.rounded_up(float(np.ptp(self.box_m[:, 1])))

    @property
    def own_sizes(self) -> dict[str, float]:
        return {"hub.root_thickness_m": self.thickness_m}

    @property
    def plank_m(self) -> tuple[float, float, float]:
        """The finished length, width and thickness of the plank."""
        depth = max(self.thickness_m, self.stock.rounded_up(float(np.ptp(self.box_m[:, 1]))))
        length = self.stock.rounded_up(self.rotor.radius_m - self.inner_m)
        return length, self.width_m, depth

    @property
    def offset_m(self) -> Floats:
        hand = self.rotor.hand
        leading = self.box_m[0 if hand > 0 else 1, 0]
        flush = -hand * self.width_m / 2 - leading
        return np.array([flush, self.thickness_m / 2 - self.box_m[1, 1]])

    def outline_at(self, r_m: float) -> Floats:
        root_m, hand = self.rotor.root_m, 1 if self.rotor.spec.rotation == "right" else -1
        if r_m >= root_m:
            return np.asarray(self.rotor.outline_at(r_m) + self.offset_m)
        # As a section's ring: from the trailing edge along the back, and home along the face.
        half = hand * self.half_width_at(min(r_m, self.clamp_m))
        across = [np.cos(np.linspace(0, np.pi, SIDE)), -np.cos(np.linspace(0, np.pi, SIDE - 1))]
        levels = np.repeat([-0.5, 0.5], [SIDE, SIDE - 1]) * self.thickness_m
        square = np.column_stack([half * np.concatenate(across), levels])
        if r_m <= self.clamp_m:
            return square
        share = (r_m - self.clamp_m) / (root_m - self.clamp_m)
        return np.asarray((1 - share) * square + share * self.outline_at(root_m))

    @cached_property
    def solid(self) -> Solid:
        mitre_end = min(self.mitre_end_m, self.clamp_m)
        radii = {self.inner_m, mitre_end, *np.linspace(self.clamp_m, self.rotor.root_m, 9)}
        inside = sorted(r for r in radii if r < self.rotor.root_m)
        root = [np.insert(self.outline_at(r), 2, r, axis=1) for r in inside]
        return loft(np.array([*root, *(self.rotor.fine_rings + np.append(self.offset_m, 0))]))

    @cached_property
    def members(self) -> tuple[Member, ...]:
        """The studs are seldom as many as the blades, so each root has holes of its own."""
        wood = self.rotor.material
        if self.clamp_m <= max(self.inner_m, 0.0):  # a blade that starts at the shaft is flagged
            return (Member("blade", msg("Blade"), Shaped(self.solid), self.places, wood),)
        square, lying = self.flat_to(self.clamp_m), facing_upwind(-self.thickness_m / 2)
        outside = self.solid.body(1.0) + lying.body(Plate(square, self.thickness_m).body(1.0)) * -1

        def form(holes: tuple[Hole, ...]) -> Drilled:
            faces = (0.0, self.thickness_m)
            ends = (lying.points([(hole.x_m, hole.y_m, z) for z in faces]) for hole in holes)
            drills = tuple(
                through(back, face, hole.diameter_m)
                for hole, (back, face) in zip(holes, ends, strict=True)
            )
            root = lying.body(Plate(square, self.thickness_m, holes).body(1.0))
            return Drilled(self.solid, drills, outside + root)

        forms = tuple(form(self.bolts.holes + self.hub_holes(n)) for n in range(len(self.places)))
        return (Member("blade", msg("Blade"), forms[0], self.places, wood, forms=forms),)
