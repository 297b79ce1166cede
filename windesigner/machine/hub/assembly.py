"""The rotor as it is bolted together, and where all that carries it lies along the shaft."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.cache import cached_on
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.base import GeneratorModel
from windesigner.machine.hub import stack
from windesigner.machine.hub.alternator_pieces import MEMBER_IDS, stator_lead_m, stator_span_m
from windesigner.machine.hub.flange import Flange
from windesigner.machine.hub.kinds import AnyRoot, root_of
from windesigner.machine.hub.motor import Motor, boss_parts, motor_of
from windesigner.machine.hub.root import Bolts, facing_upwind
from windesigner.machine.hub.spindle import axle_diameter_m, housing_parts
from windesigner.machine.masses import Body
from windesigner.machine.members import (
    Hole,
    Member,
    Plate,
    Tube,
    body_of,
    clearance_hole_m,
    disc,
    piece_ids,
)
from windesigner.machine.pieces.fasteners import Gap, Item, Layer, bolted, fastened, fitted_early
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, Y, shifted
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor
from windesigner.model.alternator import AlternatorShape
from windesigner.model.fields import specs_of
from windesigner.model.hub import Hub
from windesigner.model.materials import Pipe
from windesigner.model.stock import nearest
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_ROOM_M = 0.003  # between what turns and what stands still
_BEND = 0.1  # of the radius at the tip: what a blade is taken to bend, for its room at the stator


@dataclass(frozen=True, eq=False)
class HubAssembly:
    """The rotor is on a bearing hub, with or without an alternator, or on a motor's shaft."""

    root: AnyRoot
    alternator: Alternator | None = None
    motor: Motor | None = None

    @property
    def flange(self) -> Flange:
        return self.root.flange

    # Distances run downwind from the rotor's centre.

    @property
    def seat_m(self) -> float:
        """To the back of the rear plate."""
        return self.root.thickness_m / 2 + self.root.plate.thickness_m

    @cached_property
    def face_m(self) -> float:
        """To the face of the flange."""
        return self.seat_m + stack.length_m(self.between, self.flange.stud)

    @property
    def overhang_m(self) -> float:
        """To where the shaft is bent most: the axle's shoulder, or the front of a motor."""
        if pair := self.flange.bearings:
            return self.face_m + self.flange.length_m - pair.seal_m
        return self.front_m

    @property
    def depth_m(self) -> float:
        """To the end of all that turns."""
        flange, stud = self.flange, self.flange.stud
        return self.face_m + max(
            flange.length_m, flange.thickness_m + stud.nut_m + 2 * stud.pitch_m
        )

    @cached_property
    def front_m(self) -> float:
        """To the front of the motor, or else of the back plate."""
        if made := self.alternator:
            return max(self.depth_m + _ROOM_M, self.face_m + stack.least_bracket_m(made))
        reach = self._swept_back_m(self.motor.diameter_m / 2) if self.motor else 0.0
        return max(self.depth_m, self.seat_m + self._bolt_heads_m, reach) + _ROOM_M

    @property
    def back_plate_m(self) -> float:
        """Its thickness."""
        return nearest(self.root.stock.plates_m, 0.3 * self.flange.shaft_diameter_m)

    @property
    def back_m(self) -> float:
        """To the rear face of the back plate, which the head is welded to."""
        return self.front_m + (self.motor.length_m if self.motor else 0.0) + self.back_plate_m

    @property
    def axle_tail_m(self) -> float:
        """The axle's diameter behind the back plate; 0 if a motor's shaft carries the rotor."""
        return axle_diameter_m(pair) if (pair := self.flange.bearings) else 0.0

    @property
    def face(self) -> Place:
        """On the flange's face, with z upwind and x along the first blade."""
        return facing_upwind(-self.face_m)

    @property
    def generator_ids(self) -> frozenset[str]:
        """Of the members that the generator's own mass and inertia count."""
        return MEMBER_IDS | {"motor"}

    @property
    def lead_piece(self) -> str:
        """That from which the wires come. With no generator drawn, they start at the back plate."""
        return (
            "mount.stator"
            if self.alternator
            else "mount.motor"
            if self.motor
            else "mount.back_plate"
        )

    @property
    def lead_m(self) -> Floats:
        """Where the wires leave it, in the rotor's axes."""
        if self.alternator:
            return self.face.points(stator_lead_m(self.alternator))
        if self.motor:
            return np.array(
                [0, -self.front_m - self.motor.length_m / 2, -self.motor.diameter_m / 2]
            )
        return np.array([0, self.back_plate_m / 2 - self.back_m, -self.back_plate.size_m[0] / 2])

    @cached_property
    def back_plate(self) -> Plate:
        axle, thick, stock = self.axle_tail_m, self.back_plate_m, self.root.stock
        if self.alternator:
            return stack.stator_bracket(self.alternator, axle, thick)
        if self.motor:
            return self.motor.plate(thick, stock)
        return Plate(disc(stock.round_size(2.4 * axle)), thick, (Hole(0, 0, axle),))

    @cached_property
    def between(self) -> list[Item]:
        """What the studs pass from the flange's face to the rear plate."""
        if (made := self.alternator) is None:
            return []
        studs = stator_span_m(made)[1] + stack.beyond_m(thread_of(made.mount_bolt_m))
        inner = made.mount_radius_m - 1.5 * made.mount_bolt_m
        heads = self._bolt_heads_m
        reach = self._swept_back_m(made.stator_radius_m) - self.seat_m
        if self.root.plate.radius_m > inner:
            reach = max(reach, heads)
        least = max(
            made.stack_m + max(heads, self._swept_back_m(inner) - self.seat_m), studs + reach
        )
        return stack.on_studs(made, self.flange.stud, self.flange.studs, least + _ROOM_M)

    @property
    def _bolt_heads_m(self) -> float:
        """How far the root bolts stand out behind the rear plate."""
        if not len(self.root.bolts.points_m):
            return 0.0
        thread = thread_of(self.root.bolts.diameter_m)
        nut = thread.nut_m + 2 * thread.pitch_m
        grip = self.root.stack_m + self.root.washer_lift_m
        sold = thread.bolt_length_m(grip + 2 * thread.washer_m + nut)
        return thread.washer_m + (thread.head_m if sold else nut)

    def _swept_back_m(self, radius_m: float) -> float:
        """How far back a bent blade reaches within this radius, with the bolts that hold it."""
        root, tip = self.root, self.root.rotor.radius_m
        end = min(max(radius_m, root.clamp_m), tip)
        radii = {end, (root.clamp_m + end) / 2, min(root.rotor.root_m, end)}
        back = max(-float(root.outline_at(r)[:, 1].min()) for r in radii)
        if len((lap := root.lap_bolts).points_m) and end > root.rotor.root_m:
            back += stack.beyond_m(thread_of(lap.diameter_m))
        return back + _BEND * end**2 / tip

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

    @property
    def _clamped(self) -> list[Layer]:
        """The rear plate, the roots, and any front plate."""
        root, ids = self.root, piece_ids("hub_plate", self.root.plate.count)
        rear, *front = (Layer(id, root.plate.thickness_m) for id in ids)
        return [rear, Layer(root.held.ids, root.thickness_m + root.washer_lift_m), *front]

    @property
    def on_studs(self) -> list[Item]:
        """All that each stud passes, from the back."""
        flange, (rear, roots, *front) = self.flange, self._clamped
        hub = Layer("bearing_hub" if flange.bearings else "shaft_boss", flange.thickness_m)
        items: list[Item] = ["nut", hub, *self.between, rear]
        if front:  # roots with bolts of their own are held by those
            items += [Gap(roots.thickness_m) if len(self.root.bolts.points_m) else roots, *front]
        return [*items, "washer", "nut"]

    @cached_property
    def parts(self) -> Parts:
        """All that turns with the blades and their roots, but for the generator."""
        root, flange, pair = self.root, self.flange, self.flange.bearings
        levels = (-self.seat_m, root.thickness_m / 2)[: root.plate.count]
        places = tuple(map(facing_upwind, levels))
        plates = Member("hub_plate", msg("Hub plate"), self.plate, places, root.plate.material)
        feet = _at(facing_upwind(-self.face_m - flange.thickness_m), flange.stud_points_m)
        bolts = fastened("stud", msg("Stud"), flange.stud_diameter_m, feet, self.on_studs)
        if heads := _at(places[0], self.plate_bolts.points_m):
            size = root.bolts.diameter_m
            bolts = bolted("root_bolt", msg("Root bolt"), size, heads, *self._clamped) + bolts
        hub = housing_parts(flange, pair, self.face) if pair else boss_parts(flange, self.face)
        # The roots are bolted up on the floor, and the studs' nuts one disc at a time.
        return Parts((plates,)) + fitted_early(bolts) + hub + self._spacers()

    def _spacers(self) -> Parts:
        made, stud = self.alternator, self.flange.stud
        if made is None or not stack.needs_spacers(made, stud):
            return Parts()
        outside = stud.washer_diameter_m
        pipe = Pipe("", outside, (outside - clearance_hole_m(stud.diameter_m)) / 2)
        places = _at(facing_upwind(made.disc_thickness_m - self.face_m), self.flange.stud_points_m)
        tube = Tube(pipe, made.ring.steel_to_steel_m)
        return Parts((Member(stack.SPACER, msg("Spacer between the discs"), tube, places),))

    @property
    def fittings(self) -> tuple[Member, ...]:
        return self.parts.members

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
        root = self.root
        motor = self.motor.fit_notices(root.spec) if self.motor else ()
        return (*root.fit_notices, *self.flange.fit_notices(root.spec, root.stock), *motor)


def _at(plate: Place, points_m: Floats) -> tuple[Place, ...]:
    return tuple(plate @ shifted((x, y, 0)) for x, y in points_m.tolist())


def hub_of(
    rotor: AnyHorizontalAxisRotor, spec: Hub, generator: GeneratorModel | None = None
) -> HubAssembly:
    """A bought generator carries the rotor itself, unless it has a gear or a hub is chosen."""
    if isinstance(generator, AlternatorModel):
        return _hub(rotor, spec, generator.alternator, 0.0)
    direct = generator and generator.spec.gear_ratio == 1 and spec.bearing_hub == "usual"
    return _hub(rotor, spec, None, generator.mass_kg if generator and direct else 0.0)


def _what_shapes_it(
    rotor: AnyHorizontalAxisRotor, spec: Hub, alternator: Alternator | None, motor_kg: float
) -> Hashable:
    """An edit to the battery or the cable leaves the hub, and so the head, as it is."""
    shape = alternator and tuple(
        getattr(alternator.spec, name) for name in specs_of(AlternatorShape)
    )
    return rotor, spec, shape, motor_kg


@cached_on(_what_shapes_it)
def _hub(
    rotor: AnyHorizontalAxisRotor, spec: Hub, alternator: Alternator | None, motor_kg: float
) -> HubAssembly:
    root = root_of(rotor, spec, motor_kg > 0)
    motor = motor_of(spec, motor_kg, root.flange.shaft_diameter_m, root.stock) if motor_kg else None
    return HubAssembly(root, alternator, motor)
