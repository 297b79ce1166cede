"""The pieces of a tail, in the head's axes: boom, vane, bolts, ballast, and the hinge's sleeve."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.cuts import drill, running_fit_m
from windesigner.machine.head.assembly import Tube as HeadTube
from windesigner.machine.head.steelwork import (
    Boom,
    bore_m,
    bushes,
    pipe_of,
    round_plate,
    saddled,
    sheet_of,
)
from windesigner.machine.members import Hole, Member, Plate, Tube, clearance_hole_m, oblong
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Place, X, Z, pointing, turned_about
from windesigner.model.head import Tail
from windesigner.model.materials import STEEL, Pipe
from windesigner.model.stock import Stock, nearest
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_THINNEST_BOLT_M = 0.004
_LEAST_LAP = 8  # bolt diameters, in which three washers lie clear of each other


@dataclass(frozen=True, eq=False)
class BoomAndVane:
    """The boom is saddled onto a pipe, and the vane is bolted to its side away from the rotor."""

    spec: Tail
    boom: HeadTube
    stock: Stock
    onto: Pipe
    onto_axis: Floats
    ballast_kg: float = 0.0

    @property
    def bolt_m(self) -> float:
        return nearest(self.stock.bolts_m, max(self.boom.diameter_m / 6, _THINNEST_BOLT_M))

    @property
    def lap_m(self) -> float:
        """How far the boom runs along the vane."""
        return min(self.boom.length_m - self.spec.vane_radius_m, self.spec.vane_width_m)

    @property
    def least_lap_m(self) -> float:
        return _LEAST_LAP * self.bolt_m

    @cached_property
    def face(self) -> Place:
        """The vane's outer face: x from its front edge along the boom, y up, z into the sheet."""
        boom, inward = self.boom, np.cross(self.boom.direction, Z)
        aside = running_fit_m(boom.diameter_m) / 2 + self.spec.vane_thickness_m
        front = boom.start_m + self.spec.vane_radius_m * boom.direction
        return pointing(front - aside * inward, inward, boom.direction)

    @cached_property
    def bare(self) -> Parts:
        """Without ballast. The first two members are the boom and the vane."""
        spec, boom, face = self.spec, self.boom, self.face
        shares = (0.15, 0.5, 0.85) if self.lap_m >= self.least_lap_m else ()
        along = [self.stock.rounded_up(share * self.lap_m) for share in shares]
        hole, places = clearance_hole_m(self.bolt_m), [face @ Place(x * X) for x in along]
        place, length, cuts = saddled(boom, self.stock, self.onto, self.onto_axis)
        through = 2 * (boom.diameter_m + spec.vane_thickness_m) + hole
        cuts += tuple(drill(place, at.origin_m, face.axes[2], hole, through) for at in places)
        pipe = Boom(pipe_of(boom, self.stock), length, cuts=cuts)
        holes = (*(Hole(x, 0.0, hole) for x in along), *self._ballast[1])
        outline = oblong(0, -spec.vane_height_m / 2, spec.vane_width_m, spec.vane_height_m)
        sheet = Plate(outline, spec.vane_thickness_m, holes)
        members = (
            Member("tail_boom", boom.name, pipe, (place,)),
            Member("vane", msg("Vane"), sheet, (face,), sheet_of(spec.vane_density_kg_m3)),
        )
        layers = (
            Layer("vane", sheet.thickness_m),
            Layer("tail_boom", running_fit_m(boom.diameter_m)),
        )
        return Parts(members) + bolted("vane_bolt", msg("Vane bolt"), self.bolt_m, places, *layers)

    @property
    def ballast(self) -> Parts:
        """Two squares of plate above and below the boom. With their bolts they weigh as given."""
        return self._ballast[0]

    @cached_property
    def _ballast(self) -> tuple[Parts, tuple[Hole, ...]]:
        """With the holes that it needs in the vane."""
        if not self.ballast_kg:
            return Parts(), ()
        stock, sheet_m, each_kg = self.stock, self.spec.vane_thickness_m, self.ballast_kg / 2
        thick = nearest(stock.plates_m, (each_kg / STEEL.density_kg_m3) ** (1 / 3) / 5)
        bolt = nearest(stock.bolts_m, max(thick, _THINNEST_BOLT_M))
        layers = Layer("vane", sheet_m), Layer(("ballast.1", "ballast.2"), thick)
        name, kg_m2 = msg("Ballast bolt"), thick * STEEL.density_kg_m3
        bolt_kg = bolted("ballast_bolt", name, bolt, [Place()] * 2, *layers).body.mass_kg / 2
        hole, area = clearance_hole_m(bolt), (each_kg - bolt_kg) / kg_m2
        glued = area < (3 * bolt) ** 2  # too small to drill
        side = math.sqrt(each_kg / kg_m2 if glued else area + math.pi / 4 * hole**2)
        up = stock.round_size((self.boom.diameter_m + side) / 2 + bolt)
        middles = [np.array([self.spec.vane_width_m / 2, y, 0]) for y in (up, -up)]
        plate = Plate(
            oblong(-side / 2, -side / 2, side, side), thick, () if glued else (Hole(0, 0, hole),)
        )
        places = tuple(self.face @ Place(at + sheet_m * Z) for at in middles)
        plates = Member("ballast", msg("Ballast"), plate, places)
        if glued:
            return Parts((plates,), joints("glue", plates, "vane")), ()
        bolts = bolted(
            "ballast_bolt", name, bolt, [self.face @ Place(at) for at in middles], *layers
        )
        return Parts((plates,)) + bolts, tuple(
            Hole(float(x), float(y), hole) for x, y, _ in middles
        )


@dataclass(frozen=True, eq=False)
class Sleeve:
    """A capped pipe on the hinge's pin, with a finger that runs between the two stops.

    The finger keeps to the side away from the tower, where there is room for the pads.
    """

    hinge: Place  # level with the boom, with z up the pin and x towards the resting boom
    boom_m: float  # its diameter
    outward: Floats  # from the tower's axis
    swing_deg: float
    stock: Stock

    @cached_property
    def pipe(self) -> Pipe:
        """No thinner than the boom, so that the boom's saddle bears all round."""
        larger = (each for each in self.stock.pipes if each.diameter_m >= self.boom_m - 0.0005)
        return next(larger, None) or self.stock.pipe(self.boom_m)

    @property
    def length_m(self) -> float:
        return self.stock.round_size(2.45 * self.pipe.diameter_m)

    @property
    def pin_m(self) -> float:
        """The diameter of the thickest bar that turns in it."""
        room = bore_m(self.pipe) - self.stock.step_m / 2
        fitting = [bar for bar in self.stock.bars_m if 0.7 * room <= bar <= room]
        return fitting[-1] if fitting else room

    @property
    def plate_m(self) -> float:
        """Of its cap and its finger."""
        return nearest(self.stock.plates_m, self.pipe.diameter_m / 6)

    @property
    def finger_m(self) -> tuple[float, float]:
        """How far it stands out from the sleeve, and its height, which keeps under the boom."""
        across, step = self.pipe.diameter_m, self.stock.step_m
        height = math.floor((self.length_m / 2 - 0.6 * across) / step) * step
        return self.stock.round_size(1.2 * across), height

    @cached_property
    def outside(self) -> Place:
        """At the sleeve's foot, with x along the finger in the middle of its swing."""
        axis = self.hinge.axes[2]
        return pointing(self.hinge.points(-self.length_m / 2 * Z), axis, self.outward)

    def finger_at(self, swing_deg: float) -> Place:
        """At the sleeve's foot, with x along the finger. The wind swings it towards −y."""
        return self.outside @ turned_about(Z, self.swing_deg / 2 - swing_deg)

    @cached_property
    def parts(self) -> Parts:
        across, thick, foot = self.pipe.diameter_m, self.plate_m, self.finger_at(0)
        sleeve = Member(
            "hinge_sleeve", msg("Hinge sleeve"), Tube(self.pipe, self.length_m), (foot,)
        )
        cap = Member(
            "sleeve_cap",
            msg("Sleeve cap"),
            round_plate(across, thick),
            (foot @ Place(self.length_m * Z),),
        )
        plate = Plate(oblong(running_fit_m(across) / 2, 0, *self.finger_m), thick)
        finger = Member("stop_finger", msg("Stop finger"), plate, (foot @ on_edge(thick / 2),))
        welds = tuple(Joint("weld", id, sleeve.id) for id in (cap.id, finger.id, "tail_boom"))
        lining = bushes("sleeve_bush", msg("Bush in the sleeve"), sleeve, self.pin_m, self.stock)
        return Parts((sleeve, cap, finger), welds) + lining


def on_edge(y_m: float) -> Place:
    """For a plate with its x along x and its y up z, whose thickness runs from this y to less."""
    return pointing((0, y_m, 0), (0, -1, 0), X)
