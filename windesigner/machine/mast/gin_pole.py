"""The gin pole as it lies when the tower is up: pinned above the foot, its tip beside an anchor."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.cuts import Cut, drill, notch, running_fit_m
from windesigner.machine.mast.foot import Foot
from windesigner.machine.mast.guys import Guys
from windesigner.machine.mast.pipes import Run, flange_for
from windesigner.machine.mast.rigging import Eye, Line
from windesigner.machine.members import Hole, Member, Plate, clearance_hole_m, oblong
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted, turned_about
from windesigner.machine.tower import Tower
from windesigner.model.stock import nearest
from windesigner.text.message import msg

_CLEAR_M = 0.02
_SLOT_PLAY_M = 0.001


@dataclass(frozen=True, eq=False)
class GinPole:
    """Its own z runs out from its pin, and its x up."""

    tower: Tower
    foot: Foot
    guys: Guys

    @property
    def _pipe_m(self) -> float:
        return self.tower.gin_pole.diameter_m

    @cached_property
    def bolt_m(self) -> float:
        bolts = self.tower.stock.bolts_m
        return nearest(bolts, min(max(0.25 * self._pipe_m, 0.008), bolts[-1]))

    @property
    def edge_m(self) -> float:
        """Round the pin, in the pole and in its lug."""
        return self.tower.stock.round_size(2 * self.bolt_m)

    @property
    def _lug_m(self) -> float:
        """From the tower's pipe to the pin."""
        return self.tower.stock.round_size(self.edge_m + _CLEAR_M + self._pipe_m / 4)

    @property
    def height_m(self) -> float:
        """Of its pin."""
        return self.tower.stock.round_size(self.foot.top_m + self._pipe_m / 2 + self.edge_m)

    @cached_property
    def _aside(self) -> Place:
        """The play in its pin lets it come down beside the anchor's plate."""
        guys = self.guys
        aside = self._pipe_m / 2 + guys.fittings.passing_m + _CLEAR_M
        inner = self.tower.anchor_radius_m + guys.holes_m[0]
        return turned_about(Z, math.degrees(math.atan2(aside, max(inner, 10 * aside))))

    @cached_property
    def run(self) -> Run:
        tower, start = self.tower, self.tower.pipe.diameter_m / 2 + self._lug_m
        reach = max(tower.gin_pole_m - start, 3 * self.head_m)
        tip = flange_for(tower, tower.gin_pole).plate.size_m[0] / 2 + _CLEAR_M
        along = reach * X + min(tip - self.height_m, 0.0) * Z
        place = (
            self._aside @ pointing((start, 0, self.height_m), along, Z) @ shifted(-self.edge_m * Z)
        )
        length = tower.stock.round_size(reach)
        return Run(
            tower,
            "gin_pole",
            "gin_pole",
            lambda number: msg("Gin pole, length {number}", number=number),
            msg("Flange of the gin pole"),
            tower.gin_pole,
            place,
            length,
            [self._stays_m(length)],
        )

    @property
    def _pitch_m(self) -> float:
        return self.tower.stock.round_size(self.guys.fittings.passing_m)

    @property
    def head_m(self) -> float:
        """How far the plate for the lifting guys reaches into the tip."""
        return self._pitch_m * max(self.tower.guy_heights_m.size, 2)

    def _stays_m(self, length_m: float) -> float:
        """Where they are fixed: as near to the tip as lets one pass under the lowest guy."""
        guys, radius = self.guys, self.tower.anchor_radius_m
        nearest_tip = length_m - self.head_m - 2 * self._pitch_m
        if nearest_tip > radius + guys.holes_m[-1] + 0.5:
            return nearest_tip
        under = (self.height_m - guys.pin_height_m + self._pipe_m + self._pitch_m) / guys.slopes[0]
        wanted = min(nearest_tip, radius + guys.holes_m[0] - under)
        return self.tower.stock.round_size(max(wanted, length_m / 3))

    @cached_property
    def _yoke(self) -> Member:
        """A plate across the pole, with a hole on each side for a stay."""
        fittings, stock = self.guys.fittings, self.tower.stock
        out = stock.round_size(self._pipe_m / 2 + 2 * fittings.edge_m)
        length, width = (
            2 * (out + fittings.edge_m),
            stock.round_size(self._pipe_m + 2 * fittings.edge_m),
        )
        holes = *(Hole(x, 0, fittings.hole_m) for x in (out, -out)), Hole(0, 0, self._pipe_m)
        plate = Plate(oblong(-length / 2, -width / 2, length, width), fittings.plate_m, holes)
        place = self.run.place @ pointing(self.run.avoided_m[0] * Z, Z, -Y)
        return Member("stay_plate", msg("Plate for the gin pole's stays"), plate, (place,))

    @cached_property
    def _head(self) -> Member:
        """It stands in a slot, with a hole above for each lifting guy and one below for a winch."""
        fittings, pitch, half = self.guys.fittings, self._pitch_m, self._pipe_m / 2
        edge, inside = fittings.edge_m, self.head_m
        up = self.tower.stock.round_size(half + 2 * edge)
        holes = (
            *(
                Hole(-(n + 0.5) * pitch, up, fittings.hole_m)
                for n in range(self.tower.guy_heights_m.size)
            ),
            Hole(pitch - edge, edge - half, fittings.hole_m),
        )
        high = self.tower.stock.round_size(up + edge + half)
        plate = Plate(oblong(-inside, -half, inside + pitch, high), fittings.plate_m, holes)
        place = self.run.place @ pointing((0, -fittings.plate_m / 2, self.run.length_m), Y, Z)
        return Member("gin_head", msg("Plate at the gin pole's tip"), plate, (place,))

    def parts(self, tower_id: str) -> Parts:
        run, edge, out, pipe = self.run, self.edge_m, self._lug_m, self._pipe_m
        thick, hole = self.foot.plate_m, clearance_hole_m(self.bolt_m)
        root = self._aside @ pointing(
            (self.tower.pipe.diameter_m / 2, thick / 2, self.height_m), -Y, X
        )
        plate = Plate(oblong(0, -edge, out + edge, 2 * edge), thick, (Hole(out, 0, hole),))
        lug = Member("gin_lug", msg("Lug for the gin pole"), plate, (root,))
        pin = run.place @ pointing(edge * Z - running_fit_m(pipe) / 2 * Y, Y)

        def slot(piece: Place, start_m: float, length_m: float, width_m: float) -> Cut:
            outline = oblong(-pipe, -width_m / 2, 2 * pipe, width_m)
            return notch(piece, run.place @ shifted(start_m * Z), outline, length_m)

        end, head = run.length_m, self.guys.fittings.plate_m + _SLOT_PLAY_M
        lengths = run.parts(
            (0, lambda at: drill(at, pin.origin_m, pin.axes[2], hole, 3 * pipe)),
            (0, lambda at: slot(at, -edge, 4 * edge, thick + 2 * _SLOT_PLAY_M)),
            (end, lambda at: slot(at, end - self.head_m, 2 * self.head_m, head)),
        )
        through = Layer(run.at(0), running_fit_m(pipe))
        bolt = bolted("gin_pin", msg("Pin of the gin pole"), self.bolt_m, [pin], through)
        held = (
            Joint("weld", lug.id, tower_id),
            Joint("sleeve", "gin_pin", lug.id),
            Joint("stop", lug.id, run.at(0)),
            Joint("weld", self._yoke.id, run.at(run.avoided_m[0])),
            Joint("weld", self._head.id, run.last_id),
        )
        return lengths + Parts((lug, self._yoke, self._head), held) + bolt

    @property
    def stays(self) -> list[Line]:
        plate, (place,) = self._yoke.form, self._yoke.places
        assert isinstance(plate, Plate)
        middles = place.points(
            np.array([(hole.x_m, 0, plate.thickness_m / 2) for hole in plate.holes[:2]])
        )
        return [
            Line(
                f"stay_{number}",
                msg("Stay of the gin pole"),
                [(self.guys.anchor_eye(side, 0), Eye(self._yoke.id, middle, place.axes[2]))],
                tensioned=False,
            )
            for number, side, middle in zip((1, 2), (1, 3), middles, strict=True)
        ]
