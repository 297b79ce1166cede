"""A bought generator that carries the rotor on its own shaft, bolted by its back to a plate.

z runs upwind from the flange's face. The generator is one piece with its shaft.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from windesigner.machine.cuts import running_fit_m
from windesigner.machine.hub.flange import Flange
from windesigner.machine.hub.spindle import barrel_profile, end_nut, end_profile, stud_drills
from windesigner.machine.members import Hole, Member, Plate, clearance_hole_m, disc, on_circle
from windesigner.machine.misfits import misfit
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.forms import Turned
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, shifted
from windesigner.model.hub import Hub
from windesigner.model.stock import Stock, nearest
from windesigner.notices import Notice, Remedy
from windesigner.text.message import msg

# Placeholders, for a flat generator as is sold for wind turbines.
_DENSITY_KG_M3 = 4500.0
_FLATNESS = 0.35  # its length over its diameter
_SHOULDER = 1.25  # of the shaft's diameter


@dataclass(frozen=True)
class Motor:
    mass_kg: float
    diameter_m: float
    length_m: float
    bolt_circle_m: float
    bolt_m: float

    @property
    def holes(self) -> tuple[Hole, ...]:
        points = on_circle(self.bolt_circle_m / 2, (45, 135, 225, 315)).tolist()
        return tuple(Hole(x, y, clearance_hole_m(self.bolt_m)) for x, y in points)

    def plate(self, thickness_m: float, stock: Stock) -> Plate:
        across = stock.round_size(self.bolt_circle_m + 3 * self.bolt_m)
        return Plate(disc(across), thickness_m, self.holes)

    def fit_notices(self, spec: Hub) -> Iterator[Notice]:
        if not 4 * self.bolt_m <= self.bolt_circle_m <= self.diameter_m - self.bolt_m:
            names = "motor_bolt_circle_m", "motor_bolt_diameter_m", "motor_diameter_m"
            typed = [f"hub.{name}" for name in names if getattr(spec, name)]
            yield misfit(
                typed[0] if typed else "hub.motor_bolt_circle_m",
                msg("The generator's bolts do not fit it"),
                msg(
                    "The bolts lie outside the generator's back, or too close together. Measure "
                    "its diameter, its bolt circle and its bolts."
                ),
                *(Remedy(msg("Use the usual sizes"), dict.fromkeys(typed)) for _ in typed[:1]),
            )


def motor_of(
    spec: Hub, mass_kg: float, shaft_m: float, stock: Stock, stand_m: float = 0.0
) -> Motor:
    """The sizes that are not typed are placeholders that follow from its mass.

    Its bolts stand clear of a pipe of `stand_m` behind it.
    """
    volume = mass_kg / _DENSITY_KG_M3
    usual = max((4 * volume / (math.pi * _FLATNESS)) ** (1 / 3), 6 * shaft_m, stand_m / 0.6, 0.04)
    diameter = spec.motor_diameter_m or stock.round_size(
        max(usual, 1.2 * (spec.motor_bolt_circle_m or 0))
    )
    length = min(max(volume / (math.pi / 4 * diameter**2), 0.2 * diameter), 3 * diameter)
    return Motor(
        mass_kg,
        diameter,
        spec.motor_length_m or stock.round_size(length),
        spec.motor_bolt_circle_m or stock.round_size(0.75 * diameter),
        spec.motor_bolt_diameter_m or nearest(stock.bolts_m, 0.045 * diameter),
    )


@lru_cache(maxsize=16)
def _boss(flange: Flange) -> Turned:
    bore = running_fit_m(flange.shaft_diameter_m)
    inside = (bore / 2, 0.0), (bore / 2, -flange.length_m)
    return Turned((*barrel_profile(flange, bore), *inside), stud_drills(flange))


def boss_parts(flange: Flange, place: Place) -> Parts:
    made = msg("Turned from steel, bored and keyed to suit the generator's shaft")
    return Parts((Member("shaft_boss", msg("Flanged boss"), _boss(flange), (place,), made=made),))


def motor_parts(
    motor: Motor, flange: Flange, place: Place, front_m: float, plate_m: float
) -> Parts:
    """Its body starts `front_m` behind the flange's face, and `back_plate` is so thick."""
    shaft, back = flange.shaft_diameter_m, -front_m - motor.length_m
    collar = _SHOULDER * shaft / 2
    radius = max(motor.diameter_m / 2, 1.1 * collar)
    body = (0.0, back), (radius, back), (radius, -front_m), (collar, -front_m)
    shoulder = (collar, -flange.length_m), (shaft / 2, -flange.length_m)
    form = Turned((*body, *shoulder, *end_profile(flange, shaft, 0.0)))
    member = Member(
        "motor",
        msg("Generator"),
        form,
        (place,),
        bought=msg("Generator"),
        bought_id="generator",
        weighed_kg=motor.mass_kg,
    )
    feet = [place @ shifted((hole.x_m, hole.y_m, back - plate_m)) for hole in motor.holes]
    layers = Layer("back_plate", plate_m), Layer("motor", motor.bolt_m, tapped=True)
    carried = tuple(Joint(kind, "motor", "rotor.shaft_boss") for kind in ("sleeve", "seat"))
    return (
        Parts((member,), carried)
        + end_nut(flange, place, 0.0, "motor", "rotor.shaft_boss", msg("Comes with the generator"))
        + bolted("motor_bolt", msg("Generator's bolt"), motor.bolt_m, feet, *layers)
    )
