"""The blocks that clamp a sheet blade to a flat arm, so that no thick metal is bent."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.hub.drilled import Drilled, swarf, through
from windesigner.machine.hub.root import Bolts, facing_upwind
from windesigner.machine.members import Member, Plate, clearance_hole_m, oblong
from windesigner.machine.places import Place, Z, shifted
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.machine.solids import loft
from windesigner.model.materials import PLYWOOD
from windesigner.model.stock import Stock
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg

# A bolt yields in bending at d²·√(fy·fh/3). With the weakest bolts, and the 15 MPa that a bolt may
# press on plywood, that is as if it bore evenly on so many diameters of its hole.
BEARING_DIAMETERS = 2.3
_LEAST_M = 0.006  # of a block's height, where it is thinnest
_PLAY_M = 5e-5  # keeps the facets of block and blade apart


@dataclass(frozen=True, eq=False)
class ClampBlocks:
    """One block of plywood, sawn along the blade's arc into a saddle and a cap.

    From behind: arm, saddle, blade, cap and a plate that spreads the bolts' load. All their outer
    faces are square to the bolts. x and y are those of the rotor.
    """

    rotor: SheetRotor
    stock: Stock

    @cached_property
    def offset_m(self) -> Floats:
        """From the blade's own x and y."""
        back = self._face(1)
        lift = self._arm_face_m + self.stock.rounded_up(_LEAST_M) - back[:, 1].min()
        return np.array([-(back[0, 0] + back[-1, 0]) / 2, lift])

    @cached_property
    def height_m(self) -> float:
        """From the arm to the top of the cap."""
        highest = float(self._face(-1)[:, 1].max() + self.offset_m[1])
        return self.stock.round_size(highest + _LEAST_M - self._arm_face_m)

    @cached_property
    def outlines_m(self) -> tuple[Floats, Floats]:
        """Of saddle and cap. Each runs along the blade, and back below or above the same points."""
        levels = self._arm_face_m, self._arm_face_m + self.height_m
        saddle, cap = (
            np.vstack([arc, arc[::-1] * [1, 0] + [0, level]])
            for side, level in zip((1, -1), levels, strict=True)
            for arc in [self._face(side) + self.offset_m - [0, side * _PLAY_M]]
        )
        return saddle, cap

    @property
    def size_m(self) -> tuple[float, float, float]:
        """Of the block to glue up: across the arm, along it, and high."""
        width = float(np.ptp(np.vstack(self.outlines_m)[:, 0]))
        return self.stock.rounded_up(width), self.rotor.overlap_m, self.height_m

    @property
    def ply_m(self) -> float:
        """The thickness of its layers."""
        return max(each for each in self.stock.plywood_m if each <= 0.02)

    @property
    def layers(self) -> int:
        return math.ceil(self.height_m / self.ply_m - 1e-9)

    def crossing_m(self, across_m: float) -> tuple[float, float, float]:
        """The x of a bolt so far round the blade, and the y at which it enters and leaves it."""
        x = float(self.rotor.face(across_m, 0)[-1, 0] * -self.rotor.hand)
        back, hollow = (
            float(np.interp(-self.rotor.hand * x, -self.rotor.hand * arc[:, 0], arc[:, 1]))
            for arc in (self._face(1), self._face(-1))
        )
        dx, dy = self.offset_m.tolist()
        return x + dx, back + dy, hollow + dy

    def plate(self, bolts: Bolts) -> Plate:
        """Of the blade's sheet, for bolts that are given as on the arm."""
        cap = self.outlines_m[1][:, 0]
        width = self.stock.rounded_up(float(np.ptp(cap)))
        low = float(cap.min() + cap.max() - width) / 2
        outline = oblong(self.rotor.root_m, low, self.rotor.overlap_m, width)
        return Plate(outline, self.rotor.blade.thickness_m, bolts.holes)

    def members(self, bolts: Bolts, places: tuple[Place, ...]) -> tuple[Member, ...]:
        """Saddle, cap and plate."""
        made = msg("Sawn from a block of glued birch plywood")

        def half(id: str, name: Text, outline: Floats) -> Member:
            return Member(id, name, self._form(outline, bolts), inward, PLYWOOD, made=made)

        inward = tuple(each @ shifted(self.rotor.root_m * Z) for each in places)
        on_top = tuple(each @ facing_upwind(self._arm_face_m + self.height_m) for each in places)
        saddle, cap = self.outlines_m
        return (
            half("clamp_saddle", msg("Clamp's saddle"), saddle),
            half("clamp_cap", msg("Clamp's cap"), cap),
            Member(
                "clamp_plate", msg("Clamp's plate"), self.plate(bolts), on_top, self.rotor.material
            ),
        )

    def _form(self, outline: Floats, bolts: Bolts) -> Drilled:
        ends = (0.0, self.rotor.overlap_m)
        blank = loft(np.array([np.insert(outline, 2, z, axis=1) for z in ends]))
        arc, level = outline[: len(outline) // 2], outline[-1, 1]
        arc, drill = arc[arc[:, 0].argsort()], clearance_hole_m(bolts.diameter_m)
        drills = tuple(
            through(np.array([x, level, z]), np.array([x, np.interp(x, *arc.T), z]), drill)
            for z, x in (bolts.points_m - [self.rotor.root_m, 0]).tolist()
        )
        return Drilled(blank, drills, blank.body(1.0) + swarf(drills))

    @property
    def _arm_face_m(self) -> float:
        return self.rotor.strip_size_m[2] / 2

    def _face(self, side: float) -> Floats:
        """The blade's back (+1) or hollow (−1) at its root, from the trailing edge, in its axes."""
        rotor = self.rotor
        return np.asarray(rotor.face(rotor.blade.root_width_m, side) * [-rotor.hand, -1])
