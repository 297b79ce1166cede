"""The shaft, the solid journal that carries it through the bearings, and the flange below them.

No bearing fits a pipe, so a bright bar is welded into its foot. That bar is as strong in bending
as the pipe, so the pipe is what the strength check judges. A collar rests on the upper bearing,
and a boss is pinned under the lower one.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

from windesigner.machine.cuts import drill, running_fit_m
from windesigner.machine.hub.flange import Flange
from windesigner.machine.members import (
    Hole,
    Member,
    Plate,
    Tube,
    clearance_hole_m,
    disc,
    pipe_member,
    round_bar,
)
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.forms import Turned
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Z, pointing, shifted
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.flanged_bearings import FlangedBearing, flanged_bearing
from windesigner.model.materials import Pipe
from windesigner.model.stock import INCH_STOCK, Stock, nearest
from windesigner.physics.strength.sections import Round
from windesigner.text.message import msg

_BALLS = 0.6  # of a unit's height, from its base to its middle
_SPAN = 6.0  # journal diameters between the bearings
_INSIDE = 2.0  # shaft diameters of the journal within the pipe
_END_PLAY_M = 0.001
_WELD_M = 0.006  # room for a fillet beside a nut
_LEAST_RING_M = 0.003  # a narrower gap round the journal is closed by the weld


def shaft_of(spec: DarrieusRotor, stock: Stock) -> Pipe:
    given, size = spec.shaft_diameter_m, max(spec.radius_m, spec.height_m / 2)
    return stock.pipe(given) if given else stock.pipe_near(0.08 * size)


def ring_profile(
    bore_m: float, outside_m: float, length_m: float
) -> tuple[tuple[float, float], ...]:
    """Of a sleeve that slides on this diameter."""
    inner, outer = running_fit_m(bore_m) / 2, outside_m / 2
    return (inner, 0.0), (outer, 0.0), (outer, length_m), (inner, length_m)


@dataclass(frozen=True, eq=False)
class Spindle:
    """Heights count from the middle of the upper bearing."""

    shaft: Pipe
    stock: Stock

    @property
    def modulus_m3(self) -> float:
        """Of the shaft's section, in bending."""
        shaft = self.shaft
        return 2 * Round(shaft.diameter_m, shaft.wall_m).second_moment / shaft.diameter_m

    @cached_property
    def bearing(self) -> FlangedBearing:
        return flanged_bearing(math.cbrt(32 * self.modulus_m3 / math.pi), self.stock is INCH_STOCK)

    @property
    def journal_m(self) -> float:
        return self.bearing.bore_m

    @cached_property
    def plate_m(self) -> float:
        """The thickness of the plates round the journal."""
        return nearest(self.stock.plates_m, max(0.15 * self.journal_m, 0.005))

    @cached_property
    def bolt_m(self) -> float:
        """Of the bolts that carry the torque."""
        return nearest(self.stock.bolts_m, max(0.17 * self.journal_m, 0.006))

    @property
    def housing_m(self) -> float:
        """The length of the pipe between the bearings' plates."""
        return self.stock.round_size(_SPAN * self.journal_m + 2 * self.housing_top_m)

    @property
    def housing_top_m(self) -> float:
        return -_BALLS * self.bearing.height_m - self.plate_m

    @property
    def span_m(self) -> float:
        """Between the bearings' middles."""
        return self.housing_m - 2 * self.housing_top_m

    @property
    def _beyond_m(self) -> float:
        """From a bearing's middle to the end of its inner ring."""
        return (1 - _BALLS) * self.bearing.height_m

    @property
    def shaft_foot_m(self) -> float:
        return self._beyond_m + self.stock.round_size(0.3 * self.journal_m)

    @property
    def _gap_m(self) -> float:
        """Round the journal in the pipe; negative if it does not go in, and is butt welded."""
        return (Tube(self.shaft, 1.0).bore_m - running_fit_m(self.journal_m)) / 2

    @property
    def inside_m(self) -> float:
        """The least of the journal that lies in the pipe."""
        return _INSIDE * self.shaft.diameter_m if self._gap_m > 0 else 0.0

    @property
    def face_m(self) -> float:
        """Of the flange, which looks down. The journal ends flush with it."""
        return -self.span_m - self._beyond_m - _END_PLAY_M - self.flange.length_m

    @cached_property
    def flange(self) -> Flange:
        """An alternator's discs or a generator's coupling go on it."""
        stock, thread = self.stock, thread_of(self.bolt_m)
        boss = stock.round_size(1.4 * self.journal_m)
        nut = max(thread.spanner_m, thread.washer_diameter_m)
        circle = stock.round_size(boss + nut + 2 * _WELD_M)
        return Flange(
            studs=4,
            stud_diameter_m=self.bolt_m,
            stud_circle_m=circle,
            centre_hole_m=stock.round_size(self.journal_m / 2),
            shaft_diameter_m=self.journal_m,
            diameter_m=stock.round_size(circle + 3 * self.bolt_m),
            thickness_m=self.plate_m,
            housing_diameter_m=boss,
            length_m=stock.round_size(self.plate_m + max(self.journal_m, 6 * self.bolt_m)),
            end_thread=thread,
            bearings=None,
        )

    def parts(self, bearing_m: float, top_m: float) -> Parts:
        """With the upper bearing's middle and the shaft's top at these heights."""
        foot, face, flange = bearing_m + self.shaft_foot_m, bearing_m + self.face_m, self.flange
        size, boss, thick = self.journal_m, flange.housing_diameter_m, self.plate_m
        low, hole = shifted(face * Z), clearance_hole_m(self.bolt_m)
        pinned = (face + (flange.length_m + thick) / 2) * Z
        across = (drill(low, pinned, X, hole, 2 * boss),)
        length = foot + self.inside_m - face
        length = self.stock.round_size(length) if self.inside_m else length
        rests = bearing_m + self._beyond_m
        bored = msg("Turned and bored to slide on the journal")
        outline, studs = disc(flange.diameter_m), flange.holes[1:]
        members = (
            pipe_member("shaft", msg("Shaft"), self.shaft, foot * Z, Z, top_m - foot),
            Member(
                "journal",
                msg("Journal"),
                Tube(round_bar(size), length, cuts=across),
                (low,),
                made=msg("Sawn from bright bar that slides through the bearings"),
            ),
            Member(
                "thrust_collar",
                msg("Thrust collar"),
                Turned(ring_profile(size, self.stock.round_size(1.25 * size), foot - rests)),
                (shifted(rests * Z),),
                made=bored,
            ),
            Member(
                "boss",
                msg("Boss"),
                Turned(ring_profile(size, boss, flange.length_m), across),
                (low,),
                made=bored,
            ),
            Member(
                "flange",
                msg("Flange on the boss"),
                Plate(outline, thick, (Hole(0, 0, boss), *studs)),
                (low,),
            ),
        )
        wide = running_fit_m(boss)
        pin = bolted(
            "boss_bolt",
            msg("Bolt through the boss"),
            self.bolt_m,
            [pointing(pinned - wide / 2 * X, X)],
            Layer("boss", wide),
        )
        held = (
            Joint("weld", "thrust_collar", "journal"),
            Joint("weld", "flange", "boss"),
            Joint("sleeve", "boss", "journal"),
            Joint("sleeve", "boss_bolt", "journal"),
        )
        return Parts(members, held) + self._rings(foot, face + length) + pin

    def _rings(self, foot_m: float, end_m: float) -> Parts:
        """They centre the journal in the pipe."""
        if self._gap_m < _LEAST_RING_M:
            return Parts((), (Joint("weld", "journal", "shaft"),))
        outline = disc(Tube(self.shaft, 1.0).bore_m - _END_PLAY_M)
        plate = Plate(outline, self.plate_m, (Hole(0, 0, self.journal_m),))
        places: tuple[Place, ...] = shifted(foot_m * Z), shifted((end_m - self.plate_m) * Z)
        rings = Member("journal_ring", msg("Ring that centres the journal"), plate, places)
        return Parts((rings,), (*joints("weld", rings, "journal"), *joints("weld", rings, "shaft")))


def spindle_of(spec: DarrieusRotor, stock: Stock) -> Spindle:
    return _spindle(shaft_of(spec, stock), stock)


_spindle = lru_cache(maxsize=16)(Spindle)
