"""The guys, with the lugs on the pipe and the anchors that they run between."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from windesigner.machine.mast.foot import ANCHOR, CONCRETE, block_side_m, concrete
from windesigner.machine.mast.rigging import Eye, Fittings, Line
from windesigner.machine.members import Hole, Member, Plate, Tube, disc, oblong, round_bar
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted, turned_about
from windesigner.machine.tower import Tower
from windesigner.model.stock import nearest
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.strength.guyed_mast import rope_breaking_n
from windesigner.text.message import msg

SIDES = tuple(turned_about(Z, 90 * n) for n in range(4))  # the gin pole's first, and then +y
_WORKING = 1 / 3  # of a guy's breaking force
_CAST_M = 0.3  # the depth of an anchor's plate in its concrete
_COVER_M = 0.1  # of concrete round the steel
_FLATTEST = 0.15  # the sine of the flattest guy that the holes are spaced for


def _upright(x_m: float, z_m: float, thickness_m: float) -> Place:
    """For a plate about the x-z plane, with its own y up."""
    return pointing((x_m, thickness_m / 2, z_m), -Y, X)


@dataclass(frozen=True, eq=False)
class Guys:
    """An anchor's holes lie in a row at the pin's height, so the side ones are on its axis."""

    tower: Tower
    fittings: Fittings
    pin_height_m: float

    @cached_property
    def slopes(self) -> list[float]:
        """The sine of each level's angle to the ground."""
        rises = self.tower.guy_heights_m - self.pin_height_m
        sines = rises / np.hypot(rises, self.tower.anchor_radius_m)
        return [max(each, _FLATTEST) for each in sines.tolist()]

    @cached_property
    def holes_m(self) -> list[float]:
        """Outward from the anchor radius: for a stay, the guys from the lowest up, and a winch."""
        stock, passing = self.tower.stock, self.fittings.passing_m
        gaps = (stock.round_size(passing / sine) for sine in (*self.slopes, math.sqrt(0.5)))
        row = list(accumulate(gaps, initial=0.0))
        return [each - (row[1] + row[-2]) / 2 for each in row]

    @cached_property
    def _plate(self) -> Plate:
        """A tooth for each hole, so that a shackle swings down between them."""
        edge, holes = self.fittings.edge_m, self.holes_m
        low = edge - self.tower.stock.round_size(edge + self.pin_height_m + _CAST_M)
        tooth = ((edge, -edge), (edge, edge), (-edge, edge), (-edge, -edge))
        teeth = [(at + x, y) for at in reversed(holes) for x, y in tooth][1:-1]
        outline = np.array([(holes[0] - edge, low), (holes[-1] + edge, low), *teeth])
        bar = self._bar.pipe.diameter_m + self.tower.stock.step_m
        drilled = (
            *(Hole(at, 0, self.fittings.hole_m) for at in holes),
            *(Hole(at, low + 3 * bar, bar) for at in (holes[0] + bar, holes[-1] - bar)),
        )
        return Plate(outline, self.fittings.plate_m, drilled)

    @property
    def _bar(self) -> Tube:
        stock = self.tower.stock
        return Tube(
            round_bar(nearest(stock.bars_m, 2.5 * self.fittings.rope_m)), stock.round_size(0.3)
        )

    @cached_property
    def _least_block_m(self) -> float:
        """It weighs what its guys lift at their working load, or twice what the winch does."""
        tower = self.tower
        guys = _WORKING * rope_breaking_n(self.fittings.rope_m) * sum(self.slopes)
        uplift = max(guys, 2 * tower.raising.anchor_uplift_n)
        heavy = math.cbrt(uplift / (GRAVITY_M_S2 * CONCRETE.density_kg_m3))
        return max(heavy, max(self._plate.size_m[0], _CAST_M) + 2 * _COVER_M)

    @property
    def has_winch_anchor(self) -> bool:
        """Nearer than this, the winch pulls on the anchor of the guys."""
        apart = abs(self.tower.winch_distance_m - self.tower.anchor_radius_m)
        return apart > self._least_block_m + 2 * _COVER_M

    @cached_property
    def anchors(self) -> Parts:
        tower, plate = self.tower, self._plate
        stands = [side @ shifted(tower.anchor_radius_m * X) for side in SIDES]
        stands += [shifted(tower.winch_distance_m * X)] * self.has_winch_anchor
        upright = _upright(0, self.pin_height_m, plate.thickness_m)
        plates = Member(
            "anchor_plate", msg("Anchor plate"), plate, tuple(at @ upright for at in stands)
        )
        across = (plate.thickness_m - self._bar.length_m) / 2
        through = [shifted((hole.x_m, hole.y_m, across)) for hole in plate.holes[-2:]]
        places = tuple(at @ each for at in plates.places for each in through)
        bars = Member("anchor_bar", msg("Bar through an anchor plate"), self._bar, places)
        middle = shifted((self.holes_m[0] + self.holes_m[-1]) / 2 * X)
        tops = tuple(at @ middle for at in stands)
        blocks = concrete(tower, ANCHOR, msg("Anchor block"), self._least_block_m, tops)
        cast = *joints("cast", plates, blocks), *joints("cast", bars, blocks)
        return Parts((blocks, plates, bars), cast)

    @property
    def block_m(self) -> float:
        return block_side_m(self.anchors.members[0])

    def anchor_eye(self, side: int, hole: int) -> Eye:
        at = (self.tower.anchor_radius_m + self.holes_m[hole], 0, self.pin_height_m)
        return Eye(f"anchor_plate.{side + 1}", SIDES[side].points(at), SIDES[side].axes[1])

    @property
    def _lug_hole_m(self) -> float:
        """From the pipe's outside."""
        return self.tower.stock.round_size(2 * self.fittings.edge_m)

    def collars(self, pipe_at: Callable[[float], str]) -> Parts:
        """Four lugs under a ring, which takes their pull round the pipe's thin wall."""
        stock, pipe, edge = self.tower.stock, self.tower.pipe.diameter_m, self.fittings.edge_m
        out, thick, heights = (
            self._lug_hole_m,
            self.fittings.plate_m,
            self.tower.guy_heights_m.tolist(),
        )
        high = stock.round_size(4 * edge)
        lug = Plate(
            oblong(0, -edge, out + edge, high), thick, (Hole(out, 0, self.fittings.hole_m),)
        )
        places = tuple(side @ _upright(pipe / 2, at, thick) for at in heights for side in SIDES)
        lugs = Member("guy_lug", msg("Lug for a guy"), lug, places)
        ring = Plate(disc(stock.round_size(pipe + 2 * out)), thick, (Hole(0, 0, pipe),))
        places = tuple(shifted((at + high - edge) * Z) for at in heights)
        rings = Member("guy_collar", msg("Collar over the lugs"), ring, places)
        welds = (
            *(Joint("weld", id, pipe_at(heights[n // 4])) for n, id in enumerate(lugs.ids)),
            *(Joint("weld", id, pipe_at(at)) for id, at in zip(rings.ids, heights, strict=True)),
            *joints("weld", lugs, rings),
        )
        return Parts((rings, lugs), welds)

    @property
    def lines(self) -> list[Line]:
        out = self.tower.pipe.diameter_m / 2 + self._lug_hole_m

        def ends(level: int, height_m: float, side: int) -> tuple[Eye, Eye]:
            place, lug = SIDES[side], f"guy_lug.{4 * (level - 1) + side + 1}"
            return self.anchor_eye(side, level), Eye(
                lug, place.points((out, 0, height_m)), place.axes[1]
            )

        return [
            Line(
                f"guy_{level}",
                msg("Guy, level {number}", number=level),
                [ends(level, height, side) for side in range(4)],
                tensioned=True,
            )
            for level, height in enumerate(self.tower.guy_heights_m.tolist(), 1)
        ]
