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
from windesigner.machine.generator.cable import Cable
from windesigner.machine.hub.motor import Motor, motor_of
from windesigner.machine.members import (
    Hole,
    Member,
    Plate,
    Tube,
    body_of,
    clearance_hole_m,
    pipe_member,
)
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import X, Y, Z, pointing, shifted, turned_about
from windesigner.machine.upright.bearings import ROUND_JOURNAL_M, bearing_parts
from windesigner.machine.upright.drives import (
    BASE,
    GENERATOR_IDS,
    Drive,
    alternator_drive,
    motor_drive,
    motor_shaft_m,
    no_drive,
)
from windesigner.machine.upright.spindle import Spindle
from windesigner.model.hub import Hub
from windesigner.model.materials import Pipe
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

STAND = "stand"
_RIBS = tuple(turned_about(Z, 90 * n) for n in range(4))
_LEAST_GAP_M = 0.04
_CLEAR_M = 0.015  # between the generator and the ribs


@dataclass(frozen=True, eq=False)
class Mount:
    """Heights count from the middle of the upper bearing, so a rotor's shape does not change it."""

    spindle: Spindle
    generator: GeneratorModel | None
    cable: Cable | None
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
            self.hub_spec,
            self.generator.mass_kg,
            motor_shaft_m(spindle),
            spindle.stock,
            self.pipe.diameter_m,
        )

    @cached_property
    def pipe(self) -> Pipe:
        """Of the housing and the stand: the shaft's, if the journal turns freely in that."""
        spindle = self.spindle
        least = spindle.journal_m + ROUND_JOURNAL_M
        pipes = spindle.shaft, *spindle.stock.pipes
        roomy = (each for each in pipes if Tube(each, 1.0).bore_m >= least)
        return next(roomy, Pipe("", 1.5 * least, 0.1 * least))

    @cached_property
    def drive(self) -> Drive:
        spindle, place = self.spindle, (self.spindle.face_m, self.pipe.diameter_m, self._gap_m)
        if made := self.alternator:
            return alternator_drive(spindle, made, *place)
        return (
            motor_drive(spindle, self.motor, *place)
            if self.motor
            else no_drive(spindle, self._gap_m)
        )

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

    def cable_way_m(self, across_m: float) -> Floats:
        """From the generator to the axis, in the gap under it, for a cable of this diameter."""
        assert self.drive.lead is not None
        start, level = (
            self.drive.lead[1],
            self.spindle.face_m - self.drive.depth_m + self._gap_m / 2,
        )
        outward = start * (1, 1, 0) / np.hypot(*start[:2])
        clear = [start + across_m * outward] if self.alternator else []
        below = [start, *clear][-1] * (1, 1, 0) + level * Z
        return np.array([start, *clear, below, level * Z])

    @property
    def cable_hole_m(self) -> float:
        """In the plate under the stand."""
        return self.spindle.stock.rounded_up(0.85 * Tube(self.pipe, 1.0).bore_m)

    @property
    def _gap_m(self) -> float:
        """Under the generator, where the cable runs in to the axis."""
        cable = self.cable
        return max(_LEAST_GAP_M, 1.3 * cable.through(self.cable_hole_m).hole_m if cable else 0.0)

    @cached_property
    def parts(self) -> Parts:
        """All that stands still."""
        return bearing_parts(self.spindle, self.pipe) + self._cage + self.drive.standing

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
        rise = spindle.housing_top_m - spindle.housing_m - level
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
