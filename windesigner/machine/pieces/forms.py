"""Further forms of a member. Each makes one solid when it is first asked for, and weighs that."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from windesigner.machine.booleans import manifold_of, solid_of, united, without
from windesigner.machine.cuts import SIDES, Cut
from windesigner.machine.members import Form, Plate, Shaped, oblong
from windesigner.machine.places import Place
from windesigner.machine.solids import Solid, lathe, swept
from windesigner.physics.arrays import Floats


@dataclass(frozen=True, eq=False)
class Turned(Shaped):
    """A closed profile of (radius, z), turned about z."""

    profile_m: tuple[tuple[float, float], ...]
    cuts: tuple[Cut, ...] = ()

    def _make(self) -> Solid:
        return without(lathe(self.profile_m, SIDES), (cut.solid for cut in self.cuts))


@dataclass(frozen=True, eq=False)
class Section(Shaped):
    """A rolled section along its own z from 0, with a corner of its outside on that axis."""

    shape: str  # "angle" or "box"
    width_m: float  # along x
    height_m: float
    wall_m: float
    length_m: float
    cuts: tuple[Cut, ...] = ()

    def _make(self) -> Solid:
        width, height, wall = self.width_m, self.height_m, self.wall_m
        far = {"angle": 0.0, "box": 2 * wall}[self.shape]
        hollow = oblong(wall, wall, width - far, height - far)
        bar = Plate(oblong(0, 0, width, height), self.length_m, cut_outs_m=(hollow,))
        return without(bar.solid, (cut.solid for cut in self.cuts))


@dataclass(frozen=True, eq=False)
class Rope(Shaped):
    """A rope, a cable or a bent rod through points, of which no two in a row are the same."""

    path_m: Floats
    diameter_m: float

    @property
    def length_m(self) -> float:
        return float(np.linalg.norm(np.diff(self.path_m, axis=0), axis=1).sum())

    def _make(self) -> Solid:
        return swept(self.path_m, self.diameter_m)


@dataclass(frozen=True, eq=False)
class Bent(Shaped):
    """A plate with its holes, whose points `bend` takes from the flat to where they end up."""

    flat: Plate
    bend: Callable[[Floats], Floats]
    step_m: float  # the longest edge that is left straight

    def _make(self) -> Solid:
        fine = solid_of(manifold_of(self.flat.solid).refine_to_length(self.step_m))
        return Solid(self.bend(fine.vertices_m), fine.faces)


@dataclass(frozen=True, eq=False)
class Worked(Shaped):
    """Any form, with others added to it, and then with cuts and further forms taken from it."""

    blank: Form
    cuts: tuple[Cut, ...] = ()
    less: tuple[tuple[Form, Place], ...] = ()
    plus: tuple[tuple[Form, Place], ...] = ()

    def _make(self) -> Solid:
        added = [place.solid(form.solid) for form, place in self.plus]
        whole = united([self.blank.solid, *added]) if added else self.blank.solid
        others = (place.solid(form.solid) for form, place in self.less)
        return without(whole, (*(cut.solid for cut in self.cuts), *others))
