"""The rotor as it is bolted together: blades, plates, bolts and the bearing hub."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.cache import cached
from windesigner.machine.hub.discs import DiscStack
from windesigner.machine.hub.flange import Flange
from windesigner.machine.hub.kinds import AnyRoot, root_of
from windesigner.machine.hub.root import Bolts, facing_upwind
from windesigner.machine.masses import Body
from windesigner.machine.members import Bolt, Member, Plate, Shaped, body_of, disc
from windesigner.machine.places import Place, Y, pointing
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor
from windesigner.machine.solids import lathe
from windesigner.model.hub import Hub
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg, plural
from windesigner.text.quantities import Quantity as Q


@dataclass(frozen=True, eq=False)
class HubAssembly:
    """The studs carry the discs of an alternator, if there is a `stack`, behind the flange."""

    root: AnyRoot
    stack: DiscStack | None = None

    @property
    def behind_m(self) -> float:
        return self.stack.length_m if self.stack else 0.0

    @property
    def flange(self) -> Flange:
        return self.root.flange

    @property
    def face_m(self) -> float:
        """From the rotor's centre back to the face of the flange."""
        return self.root.thickness_m / 2 + self.root.plate.thickness_m

    @property
    def overhang_m(self) -> float:
        """From the rotor's centre back to the middle of the first bearing."""
        return self.face_m + self.flange.shaft_diameter_m / 2

    @property
    def depth_m(self) -> float:
        """From the rotor's centre back to the end of all that turns."""
        flange = self.flange
        studs = flange.thickness_m + self.behind_m + 2 * flange.stud_diameter_m
        return self.face_m + max(flange.length_m, studs)

    @cached_property
    def plate_bolts(self) -> Bolts:
        """Those of all roots, seen from upwind."""
        bolts = self.root.bolts
        own = facing_upwind(0).points(np.insert(bolts.points_m, 2, 0, axis=1))
        every = np.vstack([place.points(own) for place in self.root.places])
        return Bolts(bolts.diameter_m, every[:, [2, 0]])

    @cached_property
    def plate(self) -> Plate:
        """Front and back are alike, so they can be drilled together."""
        plate = self.root.plate
        holes = self.flange.holes + self.plate_bolts.holes
        return Plate(disc(2 * plate.radius_m), plate.thickness_m, holes)

    @cached_property
    def fittings(self) -> tuple[Member, ...]:
        """All that turns with the blades and their roots."""
        root, flange, face = self.root, self.flange, -self.face_m
        levels = (face, root.thickness_m / 2)[: root.plate.count]
        behind = flange.thickness_m + self.behind_m
        bolt = Bolt(self.plate_bolts.diameter_m, root.stack_m)
        spacing = 2 if self.stack and self.stack.discs == 2 else 0  # one nut against each disc
        stud = Bolt(flange.stud_diameter_m, root.stud_grip_m + behind, nuts=2 + spacing)
        bearing = plural(
            "Bearing hub for an axle of {axle}, with {count} hole on a circle of {circle}",
            "Bearing hub for an axle of {axle}, with {count} holes on a circle of {circle}",
            flange.studs,
            axle=Q.SIZE.of(flange.shaft_diameter_m),
            circle=Q.SIZE.of(flange.stud_circle_m),
        )
        found = (
            Member(
                "hub_plate",
                msg("Hub plate"),
                self.plate,
                tuple(map(facing_upwind, levels)),
                root.plate.material,
            ),
            Member("root_bolt", msg("Root bolt"), bolt, _through(self.plate_bolts.points_m, face)),
            Member("stud", msg("Stud"), stud, _through(flange.stud_points_m, face - behind)),
            Member(
                "bearing_hub",
                msg("Bearing hub"),
                self._housing(),
                (pointing(face * Y, -Y),),
                bought=bearing,
                bought_sizes=(flange.shaft_diameter_m, flange.studs, flange.stud_circle_m),
            ),
        )
        return tuple(member for member in found if member.places)

    @property
    def members(self) -> tuple[Member, ...]:
        return self.root.members + self.fittings

    @cached_property
    def body(self) -> Body:
        """All that turns, but for the generator."""
        return body_of(self.members)

    @property
    def inertia_kg_m2(self) -> float:
        """Of `body`, about the shaft."""
        return self.body.inertia_kg_m2(Y)

    @property
    def fit_notices(self) -> tuple[Notice, ...]:
        """What cannot be made as it is given."""
        return (*self.root.fit_notices, *self.flange.fit_notices(self.root.stock))

    def _housing(self) -> Shaped:
        flange = self.flange
        bore, rim, wall = flange.shaft_diameter_m, flange.diameter_m, flange.housing_diameter_m
        thick, long = flange.thickness_m, flange.length_m
        profile = [(bore, 0), (rim, 0), (rim, thick), (wall, thick), (wall, long), (bore, long)]
        return Shaped(lathe(np.array(profile) * [0.5, 1]))


def _through(points_m: Floats, y_m: float) -> tuple[Place, ...]:
    return tuple(pointing((across, y_m, along), Y) for along, across in points_m.tolist())


@cached
def hub_of(rotor: AnyHorizontalAxisRotor, spec: Hub, stack: DiscStack | None = None) -> HubAssembly:
    """The hub that holds these blades."""
    return HubAssembly(root_of(rotor, spec), stack)
