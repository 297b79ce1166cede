"""The bearing hub that the rotor and an alternator's discs are bolted to."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from windesigner.machine.members import Hole, bolt_name, clearance_hole_m, on_circle
from windesigner.machine.misfits import below, from_up, misfit, trying
from windesigner.model.hub import Hub
from windesigner.model.stock import Stock, nearest
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_OTHER_HUB = msg("You then need a bearing hub of this size.")


@dataclass(frozen=True)
class Flange:
    """A housing with two bearings and a flange at its front, on an axle that stands still."""

    studs: int
    stud_diameter_m: float
    stud_circle_m: float
    centre_hole_m: float
    shaft_diameter_m: float

    @property
    def diameter_m(self) -> float:
        return max(self.stud_circle_m + 3 * self.stud_diameter_m, 1.1 * self.housing_diameter_m)

    @property
    def thickness_m(self) -> float:
        return 0.8 * self.stud_diameter_m

    @property
    def housing_diameter_m(self) -> float:
        return max(0.97 * self.centre_hole_m, 1.3 * self.shaft_diameter_m)

    @property
    def length_m(self) -> float:
        """From the flange's face to the back of the housing."""
        return self.thickness_m + 2.5 * self.shaft_diameter_m

    @property
    def stud_points_m(self) -> Floats:
        """Seen from upwind. None lies on the first blade's centre line."""
        angles = [(index + 0.5) * 360 / self.studs for index in range(self.studs)]
        return on_circle(self.stud_circle_m / 2, angles)

    @property
    def holes(self) -> tuple[Hole, ...]:
        """Of any plate that goes on it."""
        drill = clearance_hole_m(self.stud_diameter_m)
        studs = (Hole(x, y, drill) for x, y in self.stud_points_m.tolist())
        return (Hole(0.0, 0.0, self.centre_hole_m), *studs)

    def fit_notices(self, stock: Stock) -> Iterator[Notice]:
        """What cannot be made as it is given."""
        stud, circles = self.stud_diameter_m, stock.stud_circles_m
        pitch = self.stud_circle_m * math.sin(math.pi / self.studs)
        within = self.stud_circle_m - 1.5 * stud
        if pitch < 2 * stud:
            yield misfit(
                "hub.stud_circle_m",
                msg("The studs stand too close together"),
                msg("The studs stand too close together for their nuts."),
                other_circle(from_up(circles, 2 * stud * self.stud_circle_m / pitch)),
                trying(
                    "hub.stud_diameter_m",
                    below(stock.bolts_m, pitch / 2)[:1],
                    lambda size: msg("Use studs of {size}", size=bolt_name(size)),
                    _OTHER_HUB,
                ),
            )
        if self.centre_hole_m > within:
            hole = stock.rounded_up(max(self.stud_circle_m - 3 * stud, 1.3 * self.shaft_diameter_m))
            yield misfit(
                "hub.centre_hole_m",
                msg("The hub's centre hole is too large"),
                msg("The hub's centre hole runs into the holes for the studs."),
                Remedy(
                    msg("Make the centre hole {size}", size=Q.SIZE.of(hole)),
                    {"hub.centre_hole_m": hole},
                    _OTHER_HUB,
                ),
                other_circle(from_up(circles, self.centre_hole_m + 1.5 * stud)),
            )
        elif self.housing_diameter_m > within:
            yield misfit(
                "hub.stud_circle_m",
                msg("The bearings run into the studs"),
                msg("The bearings of this shaft do not fit within the studs."),
                other_circle(from_up(circles, self.housing_diameter_m + 1.5 * stud)),
                trying(
                    "hub.shaft_diameter_m",
                    below(stock.bars_m, within / 1.3)[:1],
                    lambda size: msg("Use a shaft of {size}", size=Q.SIZE.of(size)),
                    _OTHER_HUB,
                ),
            )


def other_circle(circles_m: Iterable[float]) -> Ladder:
    """Bearing hubs with these stud circles."""
    return trying(
        "hub.stud_circle_m",
        circles_m,
        lambda size: msg("Use a stud circle of {size}", size=Q.SIZE.of(size)),
        _OTHER_HUB,
    )


def flange_of(spec: Hub, radius_m: float, stock: Stock) -> Flange:
    """The flange for a rotor of this radius.

    The usual sizes are ours. They give a 2.4 m rotor M12 studs on 100 mm round a 64 mm hole,
    where OpenAFPM's model of Piggott's machine has the same round 65 mm.
    """
    shaft = spec.shaft_diameter_m or nearest(stock.bars_m, 0.025 * radius_m)
    usual_circle = max(0.1 * (radius_m / 1.2) ** 0.7, 2.3 * shaft)
    circle = spec.stud_circle_m or nearest(stock.stud_circles_m, usual_circle)
    stud = spec.stud_diameter_m or nearest(stock.bolts_m, 0.12 * circle)
    centre = spec.centre_hole_m or stock.rounded_up(circle - 3 * stud)
    usual_studs = 4 if circle < 0.12 else 5 if circle < 0.18 else 6
    studs = usual_studs if spec.studs == "usual" else int(spec.studs)
    return Flange(studs, stud, circle, centre, shaft)
