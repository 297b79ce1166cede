"""The made and bought parts of a machine. One shape gives each its mass, solid and template."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.booleans import without
from windesigner.machine.cuts import SIDES, Cut, Drill, as_cut_m
from windesigner.machine.masses import Body, block
from windesigner.machine.places import Place, Z, pointing, shifted
from windesigner.machine.solids import Solid, area_m2, inset_m, joined, lathe, prism, slab_body
from windesigner.model.materials import STEEL, Material, Pipe
from windesigner.model.stock import INCH_M, INCH_STOCK
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg
from windesigner.text.numbers import inch_fraction

NOTHING = block(0.0, (0, 0, 0))
# What a piece moves with. "ground" is only what lies in the earth, and "tail" is also a side vane.
Group = Literal["ground", "tower", "head", "tail", "rotor"]
_MOST_OFF = 0.0019  # between a plate's mass in closed form and that of its faceted solid


@dataclass(frozen=True)
class Hole:
    x_m: float
    y_m: float
    diameter_m: float


@dataclass(frozen=True, eq=False)
class Plate:
    """A flat part in its own x-y plane, from z = 0 up. Its fields are its template."""

    outline_m: Floats
    thickness_m: float
    holes: tuple[Hole, ...] = ()
    from_bar: bool = False  # sawn from flat bar, with its length along x
    cut_outs_m: tuple[Floats, ...] = ()  # the outlines of openings that are not round

    @property
    def size_m(self) -> tuple[float, float, float]:
        length, width = np.ptp(self.outline_m, axis=0).tolist()
        return length, width, self.thickness_m

    @property
    def circle(self) -> Hole | None:
        """The true circle that the outline stands for, if it is round."""
        middle = self.outline_m.mean(axis=0)
        radii = np.hypot(*(self.outline_m - middle).T)
        if len(radii) < 24 or np.ptp(radii) > 1e-9:
            return None
        return Hole(float(middle[0]), float(middle[1]), 2 * float(radii[0]))

    @cached_property
    def solid(self) -> Solid:
        thick = self.thickness_m
        drills = (
            Drill((hole.x_m, hole.y_m, 0), (0, 0, 1), hole.diameter_m, 4 * thick).solid
            for hole in self.holes
        )
        saws = (shifted(-thick * Z).solid(prism(each, 3 * thick)) for each in self.cut_outs_m)
        return without(prism(self.outline_m, thick), (*drills, *saws))

    def body(self, density_kg_m3: float) -> Body:
        whole = slab_body(self.outline_m, self.thickness_m, density_kg_m3)
        if self.cut_outs_m or not self._plainly_drilled:
            cut = self.solid.body(density_kg_m3)
            return cut if cut.mass_kg > 0 else whole  # holes that do not fit are flagged
        for hole in self.holes:
            at = hole.x_m, hole.y_m
            whole += _cylinder(-density_kg_m3, self.thickness_m, hole.diameter_m, 0.0, at)
        return whole

    @cached_property
    def _plainly_drilled(self) -> bool:
        """Whether its holes are small, and cut neither the edge nor each other."""
        if not self.holes:
            return True
        rows = np.array([(hole.x_m, hole.y_m, hole.diameter_m / 2) for hole in self.holes])
        middles, radii = rows[:, :2], rows[:, 2]
        meeting = np.linalg.norm(middles - middles[:, None], axis=2) < radii + radii[:, None]
        true = np.pi * radii @ radii
        faceted = sum(np.pi / 4 * as_cut_m(hole.diameter_m) ** 2 for hole in self.holes)
        return bool(
            meeting.sum() == len(radii)
            and faceted - true < _MOST_OFF * (abs(area_m2(self.outline_m)) - true)
            and (inset_m(self.outline_m, middles) >= radii).all()
        )


@dataclass(frozen=True)
class Tube:
    """A pipe along its own z from 0, or a round bar if the wall reaches the middle."""

    pipe: Pipe
    length_m: float
    cuts: tuple[Cut, ...] = ()  # saddles, slots and cross holes

    @property
    def bore_m(self) -> float:
        return max(0.0, self.pipe.diameter_m - 2 * self.pipe.wall_m)

    @property
    def solid(self) -> Solid:
        return _tube_solid(self)

    def body(self, density_kg_m3: float) -> Body:
        if self.cuts:
            return self.solid.body(density_kg_m3)
        return _cylinder(density_kg_m3, self.length_m, self.pipe.diameter_m, self.bore_m)


@lru_cache(maxsize=256)
def _tube_solid(tube: Tube) -> Solid:
    inner, outer, end = tube.bore_m / 2, tube.pipe.diameter_m / 2, tube.length_m
    whole = lathe([(inner, 0), (outer, 0), (outer, end), (inner, end)], SIDES)
    return without(whole, (cut.solid for cut in tube.cuts))


class Shaped:
    """Any other solid, such as a loft. The forms of `pieces` make theirs when it is asked for."""

    def __init__(self, solid: Solid) -> None:
        self._given = solid

    def _make(self) -> Solid:
        return self._given

    @cached_property
    def solid(self) -> Solid:
        return self._make()

    def body(self, density_kg_m3: float) -> Body:
        return self.solid.body(density_kg_m3)


Form = Plate | Tube | Shaped


@dataclass(frozen=True, eq=False)
class Member:
    """Equal parts, one at each place."""

    id: str  # the same in every language, for finding it: "cross_pipe"
    name: Text
    form: Form
    places: tuple[Place, ...]
    material: Material = STEEL
    bought: Text = ""  # what to ask for, if it is bought ready made
    bought_sizes: tuple[float, ...] = ()  # which, with its id, tell it from others in a shop
    bought_id: str = ""  # that of its purchase, if several members are one item: "rope:6"
    made: Text = ""  # how, where its form does not say enough
    grade: str = ""  # a key of the project's grades, if it must have this one
    group: Group | None = None  # if not that of its sub-assembly
    weighed_kg: float | None = None  # of one that is bought, and is not of one solid material
    fitted_early: bool = False  # a nut or bolt that is tightened before it is shut in
    forms: tuple[Form, ...] = ()  # at each place, where they are drilled differently in place

    @cached_property
    def at_places(self) -> "tuple[Member, ...]":
        """Itself, with the form that it has at each place."""
        own = tuple(replace(self, form=form, forms=()) for form in self.forms)
        return own or (self,) * len(self.places)

    @property
    def ids(self) -> tuple[str, ...]:
        """Of its pieces, within their sub-assembly: "cap", or "stud.1", "stud.2" and so on."""
        return piece_ids(self.id, len(self.places))

    @property
    def origin(self) -> Text:
        """What to buy, or how it is made."""
        if given := self.bought or self.made:
            return given
        if isinstance(self.form, Plate):
            return msg("Sawn from flat bar") if self.form.from_bar else msg("Cut from sheet")
        return msg("Sawn to length") if isinstance(self.form, Tube) else msg("Made to its drawing")

    @property
    def own_solid(self) -> Solid:
        """Of one, in its own axes."""
        return self.form.solid

    @cached_property
    def own_body(self) -> Body:
        """Of one, in its own axes."""
        if self.weighed_kg is None:
            return self.form.body(self.material.density_kg_m3)
        return self.form.body(self.weighed_kg / self.form.body(1.0).mass_kg)

    @property
    def mass_kg(self) -> float:
        """Of one; the mean, if their forms differ."""
        return self.body.mass_kg / len(self.places) if self.forms else self.own_body.mass_kg

    @property
    def body(self) -> Body:
        """Of all."""
        pairs = zip(self.places, self.at_places, strict=True)
        return sum((place.body(each.own_body) for place, each in pairs), NOTHING)

    @cached_property
    def solid(self) -> Solid:
        """Of all."""
        pairs = zip(self.places, self.at_places, strict=True)
        return joined([place.solid(each.own_solid) for place, each in pairs])


def piece_ids(id: str, count: int) -> tuple[str, ...]:
    return (id,) if count == 1 else tuple(f"{id}.{n}" for n in range(1, count + 1))


def body_of(members: Iterable[Member]) -> Body:
    return sum((member.body for member in members), NOTHING)


def pipe_member(
    id: str, name: Text, pipe: Pipe, start_m: ArrayLike, along: Floats, length_m: float
) -> Member:
    """A steel pipe from a point, along a direction."""
    return Member(id, name, Tube(pipe, length_m), (pointing(start_m, along),))


def round_bar(diameter_m: float) -> Pipe:
    return Pipe("", diameter_m, diameter_m / 2)


def bolt_name(diameter_m: float) -> str:
    """As it is sold, whatever units are shown: "M10", or "3/8 in"."""
    if any(math.isclose(diameter_m, size) for size in INCH_STOCK.bolts_m):
        return f"{inch_fraction(diameter_m / INCH_M)} in"  # not translated: a unit's symbol
    return f"M{1000 * diameter_m:.3g}"


def clearance_hole_m(bolt_m: float) -> float:
    """The drill for a bolt: half a millimetre more up to M8, one up to M14, and two beyond."""
    return bolt_m + (0.0005 if bolt_m < 0.009 else 0.001 if bolt_m < 0.015 else 0.002)


def on_circle(radius_m: float, angles_deg: ArrayLike) -> Floats:
    angles = np.radians(np.asarray(angles_deg, dtype=float))
    return np.asarray(radius_m * np.column_stack([np.cos(angles), np.sin(angles)]))


def disc(diameter_m: float) -> Floats:
    """The outline of a circle, true to 0.1 mm up to 3 m across."""
    quarter = min(max(math.ceil(math.pi / 4 * math.sqrt(diameter_m / 4e-4)), 12), 70)
    return on_circle(diameter_m / 2, np.arange(4 * quarter) * 90 / quarter)


def oblong(left_m: float, low_m: float, length_m: float, width_m: float) -> Floats:
    """The outline of a rectangle."""
    corners = np.array([(0.0, 0.0), (length_m, 0), (length_m, width_m), (0, width_m)])
    return np.asarray(corners + np.array([left_m, low_m]))


def _cylinder(
    density_kg_m3: float,
    length_m: float,
    diameter_m: float,
    bore_m: float,
    at_m: tuple[float, float] = (0, 0),
) -> Body:
    mass = density_kg_m3 * math.pi / 4 * (diameter_m**2 - bore_m**2) * length_m
    # A square of this side has the second moments of the ring.
    side = math.sqrt(0.75 * (diameter_m**2 + bore_m**2))
    return block(mass, (*at_m, length_m / 2), (side, 0, 0), (0, side, 0), (0, 0, length_m))
