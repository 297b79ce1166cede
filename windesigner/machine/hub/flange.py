"""What the rotor is bolted to: a bearing hub, or a boss on a bought generator's shaft.

Distances along the shaft run downwind from the flange's face.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from windesigner.machine.generator.alternator import DiscHoles
from windesigner.machine.members import Hole, bolt_name, clearance_hole_m, on_circle
from windesigner.machine.misfits import below, from_up, misfit, trying
from windesigner.machine.pieces.threads import Thread, thread_of
from windesigner.model.bearing_hubs import SEATS_M, Bearing, ListedHub
from windesigner.model.hub import Hub
from windesigner.model.stock import Stock
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_OTHER_HUB = msg("You then need a bearing hub of this size.")
TAP_DRILL = 0.85  # of the thread's diameter
PLAY_M = 0.0005  # between diameters that must pass each other
LEAST_WALL_M = 0.001


@dataclass(frozen=True)
class Bearings:
    """The two in a hub, on a stub axle whose shoulder is behind the inner one."""

    inner: Bearing
    outer: Bearing
    spacing_m: float  # between their middles
    axle_m: float  # the diameter behind the shoulder
    nose_diameter_m: float
    seal_m: float  # from the barrel's back to the inner bearing
    lip_m: float  # from the outer bearing to the nose's front

    @property
    def span_m(self) -> float:
        """Over both."""
        return self.spacing_m + (self.inner.width_m + self.outer.width_m) / 2


@dataclass(frozen=True)
class Flange:
    """With its barrel. One that has no bearings is keyed to a generator's shaft."""

    studs: int
    stud_diameter_m: float
    stud_circle_m: float
    centre_hole_m: float
    shaft_diameter_m: float  # at the inner bearing, where it is bent most
    diameter_m: float
    thickness_m: float
    housing_diameter_m: float  # of the barrel behind the flange
    length_m: float  # from the flange's face to the barrel's back
    end_thread: Thread  # of the nut that keeps it on
    bearings: Bearings | None
    listed: ListedHub | None = None

    @property
    def stud(self) -> Thread:
        return thread_of(self.stud_diameter_m)

    @property
    def nut_reach_m(self) -> float:
        """The radius that the studs' nuts take up, with a spanner on them."""
        return (self.stud_circle_m + self.stud.spanner_m + PLAY_M) / 2

    @property
    def nose_m(self) -> float:
        """The diameter of what must pass the centre hole."""
        return self.bearings.nose_diameter_m if self.bearings else self.end_thread.spanner_m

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

    @property
    def disc_holes(self) -> DiscHoles:
        """The jacking holes lie midway between studs, and are tapped with their thread."""
        count = 3 if self.studs == 6 else self.studs
        points = on_circle(self.stud_circle_m / 2, np.arange(count) * 360 / count).tolist()
        drill = round(TAP_DRILL * self.stud_diameter_m, 4)
        return DiscHoles(self.holes, tuple(Hole(x, y, drill) for x, y in points))

    def fit_notices(self, spec: Hub, stock: Stock) -> Iterator[Notice]:
        """What cannot be made as it is given."""
        stud, circles, circle = self.stud_diameter_m, stock.stud_circles_m, self.stud_circle_m
        pitch, needed = circle * math.sin(math.pi / self.studs), max(2 * stud, self.stud.spanner_m)
        thinner = trying(
            "hub.stud_diameter_m",
            below(stock.bolts_m, min(stud, pitch / 2.1))[:1],
            lambda size: msg("Use studs of {size}", size=bolt_name(size)),
            _OTHER_HUB,
        )
        if pitch < needed:
            yield misfit(
                "hub.stud_circle_m",
                msg("The studs stand too close together"),
                msg("The studs stand too close together for their nuts."),
                other_circle(from_up(circles, needed * circle / pitch)),
                thinner,
            )
        hole = stock.rounded_up(self.nose_m + PLAY_M)
        to_suit = Remedy(
            msg("Make the centre hole {size}", size=Q.SIZE.of(hole)), {"hub.centre_hole_m": hole}
        )
        if (least := self.housing_diameter_m + self.stud.spanner_m + PLAY_M) > circle:
            yield misfit(
                "hub.stud_circle_m",
                msg("The bearings run into the studs")
                if self.bearings
                else msg("The boss runs into the studs"),
                msg("The barrel round this shaft leaves no room for the studs' nuts."),
                other_circle(from_up(circles, least)),
                trying(
                    "hub.shaft_diameter_m",
                    below(SEATS_M, min(self.shaft_diameter_m, 0.33 * circle)),
                    lambda size: msg("Use a shaft of {size}", size=Q.SIZE.of(size)),
                    _OTHER_HUB,
                ),
            )
        elif self.centre_hole_m > circle - 1.5 * stud:
            yield misfit(
                "hub.centre_hole_m",
                msg("The hub's centre hole is too large"),
                msg("The hub's centre hole runs into the holes for the studs."),
                to_suit,
                other_circle(from_up(circles, self.centre_hole_m + 1.5 * stud)),
            )
        if self.centre_hole_m < self.nose_m:
            yield misfit(
                "hub.centre_hole_m",
                msg("The hub's centre hole is too small"),
                msg(
                    "The centre hole must pass over {size} in front of the flange.",
                    size=Q.SIZE.of(self.nose_m, ".1f"),
                ),
                to_suit,
            )
        yield from self._odd_measurements(spec)

    def _odd_measurements(self, spec: Hub) -> Iterator[Notice]:
        """Those that are too small for what they must hold."""
        pair, walls = self.bearings, 2 * LEAST_WALL_M
        least_m = {
            "flange_diameter_m": self.stud_circle_m + 1.5 * self.stud_diameter_m,
            "barrel_diameter_m": walls + (pair.inner.outside_m if pair else self.shaft_diameter_m),
            "barrel_length_m": self.thickness_m,
        }
        if pair:
            least_m |= {
                "nose_diameter_m": walls + pair.outer.outside_m,
                "bearing_spacing_m": walls + pair.span_m - pair.spacing_m,
                "axle_diameter_m": walls + self.shaft_diameter_m,
            }
        for name, least in least_m.items():
            if (typed := getattr(spec, name)) and typed < least:
                yield misfit(
                    f"hub.{name}",
                    msg("A size of the hub is too small"),
                    msg(
                        "With this shaft and these studs it must be {least} or more, not {typed}. "
                        "Measure it again.",
                        least=Q.SIZE.of(least, ".1f"),
                        typed=Q.SIZE.of(typed),
                    ),
                    Remedy(msg("Use the usual size"), {f"hub.{name}": None}),
                )
        if spec.bearing_hub not in ("usual", "own") and self.listed is None:
            yield misfit(
                "hub.bearing_hub",
                msg("The shaft is not that of this hub"),
                msg(
                    "The chosen hub has no bearing for a shaft of {size}, so one made to measure "
                    "is drawn instead.",
                    size=Q.SIZE.of(self.shaft_diameter_m),
                ),
                Remedy(msg("Take a hub to suit the shaft"), {"hub.bearing_hub": "usual"}),
                Remedy(msg("Take this hub's own shaft"), {"hub.shaft_diameter_m": None}),
            )


def other_circle(circles_m: Iterable[float]) -> Ladder:
    """Bearing hubs with these stud circles."""
    return trying(
        "hub.stud_circle_m",
        circles_m,
        lambda size: msg("Use a stud circle of {size}", size=Q.SIZE.of(size)),
        _OTHER_HUB,
    )
