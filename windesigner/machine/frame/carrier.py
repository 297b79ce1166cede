"""The pipe behind the rotor's back plate, and the cross pipe that joins it to the yaw pipe."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.cuts import drill
from windesigner.machine.head.assembly import Tube as HeadTube
from windesigner.machine.head.steelwork import bore_m, round_plate, saddle_m
from windesigner.machine.members import Member, Tube
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, X, Y, Z, pointing
from windesigner.model.materials import Pipe
from windesigner.model.stock import Stock
from windesigner.text.message import msg


@dataclass(frozen=True, eq=False)
class Carrier:
    """Lengths run upwind along the shaft, from abreast of the tower."""

    shaft: Place
    pipe: Pipe
    yaw_pipe: Pipe
    front_m: float  # where it meets the back plate
    axle_m: float  # the diameter of the axle within it, if there is one
    plate_m: float
    stock: Stock
    rivals: Sequence[HeadTube]  # other pipes that are saddled onto the yaw pipe

    @property
    def aside_m(self) -> float:
        return -float(self.shaft.origin_m[1])

    @property
    def cross_pipe(self) -> Pipe | None:
        """None if the carrier itself reaches the yaw pipe, and is saddled onto that."""
        apart = 2 * self.aside_m > self.yaw_pipe.diameter_m + 0.8 * self.pipe.diameter_m
        return min(self.yaw_pipe, self.pipe, key=lambda pipe: pipe.diameter_m) if apart else None

    @property
    def passes(self) -> bool:
        """Whether it runs on past the yaw pipe, with the axle in it."""
        return (
            bool(self.cross_pipe)
            or 2 * self.aside_m > self.yaw_pipe.diameter_m + self.axle_m + 0.002
        )

    @property
    def back_m(self) -> float:
        """Such that it has a round length, unless that is the tip of its saddle."""
        if self.passes:
            onto = self.cross_pipe or self.yaw_pipe
            return self.front_m - self.stock.round_size(self.front_m + 0.65 * onto.diameter_m)
        outer = self.aside_m + self.pipe.diameter_m / 2
        tip = math.sqrt(max(self.yaw_pipe.diameter_m**2 / 4 - outer**2, 0))
        tip -= self.pipe.diameter_m / 2 * self._slope
        return max(self.front_m - self.stock.rounded_up(self.front_m - tip), 0.0)

    @property
    def washer_m(self) -> float:
        """The rear face of its washer: behind its end, or else inside and before the yaw pipe."""
        if self.passes:
            return self.back_m - self.plate_m
        radius = self.yaw_pipe.diameter_m / 2 * math.hypot(1, self._slope)
        return radius + self.pipe.diameter_m / 2 * self._slope + self.stock.step_m

    @property
    def axle_behind_m(self) -> float:
        """How far the axle runs on behind the back plate."""
        return self.front_m - self.washer_m

    @property
    def _slope(self) -> float:
        return float(self.shaft.axes[2, 2] / -self.shaft.axes[2, 0])

    @cached_property
    def parts(self) -> Parts:
        place, yaw = self.shaft @ Place(self.back_m * Z), self.yaw_pipe.diameter_m
        meets = 2 * self.aside_m < 1.01 * (yaw + self.pipe.diameter_m)
        cuts = (
            (drill(place, np.zeros(3), Z, yaw, 4 * (yaw + self.pipe.diameter_m)),) if meets else ()
        )
        tube = Tube(self.pipe, self.front_m - self.back_m, cuts=cuts)
        pipe = Member("axle_carrier", msg("Axle carrier"), tube, (place,))
        found = Parts((pipe,), (Joint("weld", pipe.id, "mount.back_plate"),)) + self._washer
        if cross := self.cross_pipe:
            return found + self._crossing(cross)
        return found + Parts(joints=(Joint("weld", pipe.id, "yaw_pipe"),))

    @property
    def _washer(self) -> Parts:
        """It centres the axle, or else keeps the rain out."""
        if not self.passes and not self.axle_m:
            return Parts()
        step = self.stock.step_m
        inside = math.floor(0.99 * bore_m(self.pipe) / step) * step
        plate = round_plate(
            self.pipe.diameter_m if self.passes else inside, self.plate_m, self.axle_m
        )
        name = msg("Axle washer") if self.axle_m else msg("Carrier's cap")
        washer = Member("axle_washer", name, plate, (self.shaft @ Place(self.washer_m * Z),))
        others = ("axle_carrier", "mount.axle") if self.axle_m else ("axle_carrier",)
        return Parts((washer,), tuple(Joint("weld", washer.id, id) for id in others))

    def _crossing(self, cross: Pipe) -> Parts:
        """With a saddle at each end, whose horn is trimmed where it meets another pipe's."""
        yaw, reach = self.yaw_pipe, 4 * (self.yaw_pipe.diameter_m + self.pipe.diameter_m)
        start = saddle_m(cross, yaw)
        place = pointing(-start * Y, -Y, X)
        cuts = [
            drill(place, np.zeros(3), Z, yaw.diameter_m, reach),
            drill(place, self.shaft.origin_m, self.shaft.axes[2], self.pipe.diameter_m, reach),
        ]
        for other in self.rivals:
            widths = sum(
                math.asin(min(each.diameter_m / yaw.diameter_m, 1)) for each in (cross, other)
            )
            if widths > math.acos(-other.direction[1]) - 0.05:
                cuts.append(
                    drill(
                        place, other.direction * reach / 2, other.direction, other.diameter_m, reach
                    )
                )
        tube = Tube(cross, self.aside_m - start - saddle_m(cross, self.pipe), cuts=tuple(cuts))
        pipe = Member("cross_pipe", msg("Cross pipe"), tube, (place,))
        return Parts(
            (pipe,), tuple(Joint("weld", pipe.id, id) for id in ("yaw_pipe", "axle_carrier"))
        )
