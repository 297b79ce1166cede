"""What stands between the tower and a Darrieus rotor: two bearings, and a cage round the generator.

The bearings are bolted to the ends of a pipe. Four ribs reach from it round the generator, and are
bolted to four arms on a short stand. The cage parts there, to let the generator in.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.base import GeneratorModel
from windesigner.machine.hub.motor import Motor, motor_of
from windesigner.machine.members import (
    Hole,
    Member,
    Plate,
    Tube,
    body_of,
    clearance_hole_m,
    oblong,
    pipe_member,
)
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.forms import Turned, Worked
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted, turned_about
from windesigner.machine.upright.drives import (
    BASE,
    GENERATOR_IDS,
    Drive,
    alternator_drive,
    motor_drive,
    motor_shaft_m,
    no_drive,
)
from windesigner.machine.upright.spindle import BALLS, Spindle, ring_profile
from windesigner.model.hub import Hub
from windesigner.model.materials import Pipe
from windesigner.notices import Notice
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

STAND = "stand"
_RIBS = tuple(turned_about(Z, 90 * n) for n in range(4))
_CLEAR_M = 0.015  # between the generator and the ribs
_ROUND_JOURNAL_M = 0.004


@dataclass(frozen=True, eq=False)
class Mount:
    """Heights count from the middle of the upper bearing, so a rotor's shape does not change it."""

    spindle: Spindle
    generator: GeneratorModel | None
    hub_spec: Hub  # which holds a bought generator's measurements

    @property
    def alternator(self) -> Alternator | None:
        return self.generator.alternator if isinstance(self.generator, AlternatorModel) else None

    @cached_property
    def motor(self) -> Motor | None:
        if self.generator is None or self.alternator:
            return None
        spindle = self.spindle
        return motor_of(
            self.hub_spec, self.generator.mass_kg, motor_shaft_m(spindle), spindle.stock
        )

    @cached_property
    def pipe(self) -> Pipe:
        """Of the housing and the stand: the shaft's, if the journal turns freely in that."""
        spindle = self.spindle
        least = spindle.journal_m + _ROUND_JOURNAL_M
        pipes = spindle.shaft, *spindle.stock.pipes
        roomy = (each for each in pipes if Tube(each, 1.0).bore_m >= least)
        return next(roomy, Pipe("", 1.5 * least, 0.1 * least))

    @cached_property
    def drive(self) -> Drive:
        spindle, place = self.spindle, (self.spindle.face_m, self.pipe.diameter_m)
        if made := self.alternator:
            return alternator_drive(spindle, made, *place)
        return motor_drive(spindle, self.motor, *place) if self.motor else no_drive(spindle)

    @property
    def _lap_m(self) -> float:
        """The length over which a rib lies on its arm."""
        return self.spindle.stock.round_size(7 * self.spindle.bolt_m)

    @property
    def _root_m(self) -> float:
        """The depth at which one rib is as strong in bending as the shaft."""
        spindle = self.spindle
        return max(
            spindle.stock.round_size(math.sqrt(6 * spindle.modulus_m3 / spindle.plate_m)),
            self._lap_m,
        )

    @property
    def _stand_m(self) -> float:
        return self.spindle.stock.round_size(self.spindle.plate_m + self._root_m + _CLEAR_M)

    @property
    def foot_m(self) -> float:
        """The stand's lower end."""
        return self.spindle.face_m - self.drive.depth_m - self._stand_m

    @property
    def tower_top_m(self) -> float:
        """Where the tower's pipe ends, under the plate that the stand is welded on."""
        return self.foot_m - self.cap_m

    @property
    def cap_m(self) -> float:
        """The thickness of that plate."""
        plates = self.spindle.stock.plates_m
        least = 1.5 * self.spindle.plate_m
        return next((each for each in plates if each >= least), least)

    @cached_property
    def parts(self) -> Parts:
        """All that stands still."""
        return self._bearings + self._cage + self.drive.standing

    @cached_property
    def mass_kg(self) -> float:
        """With the studs or the coupling that turn, and without the generator."""
        members = (self.parts + self.drive.turning).members
        return body_of(each for each in members if each.id not in GENERATOR_IDS).mass_kg

    @property
    def fit_notices(self) -> Iterator[Notice]:
        if self.motor:
            yield from self.motor.fit_notices(self.hub_spec)

    @property
    def _housing_top_m(self) -> float:
        return -BALLS * self.spindle.bearing.height_m - self.spindle.plate_m

    @property
    def _bearings(self) -> Parts:
        spindle, unit, thick = self.spindle, self.spindle.bearing, self.spindle.plate_m
        fitting = [each for each in spindle.stock.bolts_m if each <= 1.001 * unit.bolt_m]
        bolt, half, size = fitting[-1], unit.bolts_apart_m / 2, unit.bore_m
        corners = [(i * half, j * half) for i in (-1, 1) for j in (-1, 1)]
        holes = tuple(Hole(*at, clearance_hole_m(bolt)) for at in corners)

        def square(side_m: float, thickness_m: float, middle_m: float) -> Plate:
            outline = oblong(-side_m / 2, -side_m / 2, side_m, side_m)
            return Plate(outline, thickness_m, (Hole(0, 0, middle_m), *holes))

        thread = thread_of(bolt)
        barrel = min(
            0.45 * unit.side_m,
            math.sqrt(2) * half - 0.55 * max(thread.spanner_m, thread.washer_diameter_m),
        )
        bore, (ring, _), *_ = ring_profile(size, 1.3 * size, unit.height_m)
        high, top = 0.75 * unit.height_m, unit.height_m
        profile = bore, (barrel, 0.0), (barrel, high), (ring, high), (ring, top), (bore[0], top)
        form = Worked(
            square(unit.side_m, unit.flange_m, 1.2 * size), plus=((Turned(profile), Place()),)
        )
        top = self._housing_top_m
        foot = top - spindle.housing_m
        ends = shifted(top * Z), pointing(foot * Z, -Z, X)
        bore_size = Q.SIZE.of(size)
        bought = (
            msg(
                "Flanged bearing unit {number}, for a shaft of {diameter}",
                number=unit.number,
                diameter=bore_size,
            )
            if unit.number
            else msg("Flanged bearing unit for a shaft of {diameter}", diameter=bore_size)
        )
        on_plates = tuple(each @ shifted(thick * Z) for each in ends)
        units = Member(
            "flanged_bearing", msg("Bearing"), form, on_plates, bought=bought, bought_sizes=(size,)
        )
        plate = square(
            spindle.stock.round_size(unit.side_m),
            thick,
            spindle.stock.rounded_up(size + _ROUND_JOURNAL_M),
        )
        plates = Member("bearing_plate", msg("Plate for a bearing"), plate, ends)
        housing = pipe_member("housing", msg("Housing"), self.pipe, foot * Z, Z, spindle.housing_m)
        heads = [each @ pointing((*at, unit.flange_m), -Z) for each in on_plates for at in corners]
        layers = Layer(units.ids, unit.flange_m), Layer(plates.ids, thick)
        upper, lower = units.ids
        held = (
            *joints("weld", plates, housing),
            *joints("sleeve", units, "rotor.journal"),
            Joint("seat", upper, "rotor.thrust_collar"),
            Joint("stop", lower, "rotor.boss"),
        )
        bolts = bolted("bearing_bolt", msg("Bolt of a bearing"), bolt, heads, *layers)
        return Parts((housing, plates, units), held) + bolts

    @property
    def _cage(self) -> Parts:
        """Ribs and arms have their own x outward from the pipe, and their y up."""
        spindle, stock, root, lap = self.spindle, self.spindle.stock, self._root_m, self._lap_m
        thick, bolt, pipe = spindle.plate_m, spindle.bolt_m, self.pipe.diameter_m / 2
        room = max(self.drive.radius_m, spindle.bearing.side_m / 2 + _CLEAR_M)
        inner, width = (
            stock.round_size(room + _CLEAR_M - pipe),
            stock.round_size(max(0.6 * root, 3 * bolt)),
        )
        outer, level = inner + width, self.foot_m + self._stand_m - thick
        rise = self._housing_top_m - spindle.housing_m - level
        middles = [(inner + width / 2, y) for y in (-1.5 * bolt, 1.5 * bolt - lap)]
        holes = tuple(Hole(*at, clearance_hole_m(bolt)) for at in middles)
        arm = np.array([(0, 0), (0, -root), (inner, -lap), (outer, -lap), (outer, 0)])
        rib = np.array(
            [
                (0, rise + root),
                (0, rise),
                (inner, rise),
                (inner, -lap),
                (outer, -lap),
                (outer, rise + width),
            ]
        )
        faces = [turn @ pointing((pipe, thick / 2, level), -Y, X) for turn in _RIBS]
        arms = Member("cage_arm", msg("Arm of the cage"), Plate(arm, thick, holes), tuple(faces))
        beside = tuple(each @ shifted(thick * Z) for each in faces)
        ribs = Member("cage_rib", msg("Rib of the cage"), Plate(rib, thick, holes), beside)
        stand = pipe_member(STAND, msg("Stand"), self.pipe, self.foot_m * Z, Z, self._stand_m)
        welds = (
            *joints("weld", arms, stand),
            *joints("weld", ribs, "bearing_plate.2"),
            *joints("weld", ribs, "housing"),
        )
        based = (Joint("weld", BASE, STAND),) if self.generator else ()
        heads = [each @ shifted((*at, 0)) for each in faces for at in middles]
        bolts = bolted(
            "cage_bolt",
            msg("Bolt of the cage"),
            bolt,
            heads,
            Layer(arms.ids, thick),
            Layer(ribs.ids, thick),
        )
        return Parts((stand, arms, ribs), welds + based) + bolts


mount_of = lru_cache(maxsize=16)(Mount)
