"""Wire ropes between holes in plates, with their shackles, turnbuckles, thimbles and grips.

The fittings' shapes are placeholders, in diameters of the rope. Each has its own z along the pull.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from windesigner.machine.booleans import united
from windesigner.machine.members import Member, Plate, Shaped, oblong, on_circle, piece_ids
from windesigner.machine.pieces.forms import Rope
from windesigner.machine.pieces.joints import Joint, Kind, Parts
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted
from windesigner.machine.solids import Solid, swept
from windesigner.model.materials import STEEL
from windesigner.model.stock import INCH_STOCK, Stock, nearest
from windesigner.physics.arrays import Floats
from windesigner.physics.strength.guyed_mast import rope_mass_kg_m
from windesigner.text.message import Text, msg
from windesigner.text.numbers import significant
from windesigner.text.quantities import Quantity as Q

_PIN, _BOW, _SHACKLE = 1.6, 1.3, 6.0  # the last from the pin's middle to the inside of the bow
_TURNBUCKLE, _EYE = 45.0, 3.0  # its length half open, and the outer radius of its eyes
_FIRST_GRIP, _GRIP_PITCH = 11.0, 7.0
_SPARE_M = 0.25  # at each end, beyond the last grip
_PLAY_M = 0.003  # of a plate in a shackle
# Half of a rope's eye and the other half, as (y, z) from where the thimble bears.
_LOOP = np.array([(1.1, 9), (2.4, 1.5), (1.3, -0.9), (-1.3, -0.9), (-2.4, 1.5), (0, 9)])
SHACKLE, TURNBUCKLE, THIMBLE, GRIP = "rope_shackle", "rope_turnbuckle", "rope_thimble", "rope_clamp"


@dataclass(frozen=True)
class Fittings:
    """The sizes that follow from a rope's."""

    rope_m: float
    stock: Stock

    @property
    def plate_m(self) -> float:
        """The thickness of a plate that a shackle is pinned to."""
        return nearest(self.stock.plates_m, 1.6 * self.rope_m)

    @property
    def hole_m(self) -> float:
        return self.stock.rounded_up(1.1 * _PIN * self.rope_m)

    @property
    def edge_m(self) -> float:
        """From that hole's middle to the plate's edge."""
        return self.stock.rounded_up(1.5 * _PIN * self.rope_m)

    @property
    def jaw_m(self) -> float:
        """The width within a shackle."""
        return self.plate_m + _PLAY_M

    @property
    def shackle_m(self) -> float:
        return _SHACKLE * self.rope_m

    @property
    def passing_m(self) -> float:
        """How far a rope's line keeps from a hole that it passes."""
        return math.sqrt(2) * self.edge_m + (_EYE + 0.5) * self.rope_m

    @property
    def grips(self) -> int:
        """At each end."""
        return 3 if self.rope_m < 0.0079 else 4

    @property
    def grip_pitch_m(self) -> float:
        return _GRIP_PITCH * self.rope_m


@dataclass(frozen=True, eq=False)
class Eye:
    """A hole in a piece: its middle, and the unit vector along it."""

    piece: str
    middle_m: Floats
    along: Floats

    def shackle(self, towards: "Eye") -> Place:
        """It swings on its pin as near to the pull as it can."""
        pull = towards.middle_m - self.middle_m
        pull = pull - self.along * (pull @ self.along)
        return pointing(self.middle_m, pull if np.linalg.norm(pull) > 1e-9 else Z, self.along)


@dataclass(frozen=True, eq=False)
class Line:
    """Equal ropes, each from an anchor up. Those that are `tensioned` start with a turnbuckle."""

    id: str
    name: Text
    ends: Sequence[tuple[Eye, Eye]]
    tensioned: bool


def _flat(outline: Floats, opening: Floats, thickness_m: float, normal: Floats) -> Solid:
    """A ring whose x lies along z."""
    plate = Plate(outline, thickness_m, cut_outs_m=(opening,))
    return pointing(-thickness_m / 2 * normal, normal, Z).solid(plate.solid)


@lru_cache(maxsize=8)
def _forms(fittings: Fittings) -> dict[str, Shaped]:
    d = fittings.rope_m
    side, crown = (fittings.jaw_m + 1.1 * _BOW * d) / 2, (_SHACKLE + _BOW / 2) * d
    half = [(side, 0, -_PIN * d), (side, 0, crown - 0.8 * d), (side - 0.8 * d, 0, crown)]
    bow = swept(np.array([*half, *((-x, y, z) for x, y, z in half[::-1])]), _BOW * d, 6)
    pin = swept(np.outer([-1, 1], (side + d) * X), _PIN * d, 8)

    ring, inner, end = on_circle(d, np.arange(8) * 45), _EYE - 1.2, _TURNBUCKLE * d
    eyes = (
        shifted(at * Z).solid(_flat(_EYE * ring, inner * ring, 1.2 * d, normal))
        for at, normal in ((inner * d, X), (end - inner * d, Y))
    )
    shank = (inner + _EYE - 0.5) * d
    screws = swept(np.outer([shank, end - shank], Z), 1.6 * d, 6)
    body = swept(np.outer([0.3 * end, 0.7 * end], Z), 2.8 * d, 6)

    def drop(radius: float, tip: float) -> Floats:
        round_end = on_circle(radius, [70, 125, 180, 235, 290]) + np.array([1.5, 0])
        return np.asarray(d * np.vstack([round_end, (tip, 0)]))

    both = oblong(-0.55 * d, -0.55 * d, 1.1 * d, 2.2 * d)
    grip = Plate(oblong(-1.5 * d, -1.5 * d, 3 * d, 4.5 * d), 2 * d, cut_outs_m=(both,))
    return {
        SHACKLE: Shaped(united([bow, pin])),
        TURNBUCKLE: Shaped(united([*eyes, screws, body])),
        THIMBLE: Shaped(_flat(drop(2.0, 7.5), drop(1.5, 5.5), 1.2 * d, X)),
        GRIP: Shaped(grip.solid),
    }


@dataclass(frozen=True, eq=False)
class Rigging:
    fittings: Fittings
    lines: Sequence[Line]

    @cached_property
    def parts(self) -> Parts:
        laid = _Laid(self.fittings)
        ropes = tuple(laid.line(each) for each in self.lines)
        d, forms = self.fittings.rope_m, _forms(self.fittings)
        size = Q.SIZE.of(d)
        words = {
            SHACKLE: (msg("Shackle"), msg("Shackle for rope of {size}", size=size)),
            TURNBUCKLE: (
                msg("Turnbuckle"),
                msg("Turnbuckle with closed eyes, for rope of {size}", size=size),
            ),
            THIMBLE: (msg("Thimble"), msg("Thimble for rope of {size}", size=size)),
            GRIP: (msg("Rope grip"), msg("Grip for rope of {size}", size=size)),
        }
        fittings = (
            Member(id, name, forms[id], tuple(laid.places[id]), bought=bought, bought_sizes=(d,))
            for id, (name, bought) in words.items()
        )
        return Parts((*ropes, *fittings), tuple(laid.joints))


class _Laid:
    """Gathers the fittings of all ropes, so that each kind is one member."""

    def __init__(self, fittings: Fittings) -> None:
        self.fittings = fittings
        self.places: dict[str, list[Place]] = defaultdict(list)
        self.joints: list[Joint] = []

    def line(self, line: Line) -> Member:
        d, places, span = self.fittings.rope_m, [], 0.0
        for rope, (low, high) in zip(piece_ids(line.id, len(line.ends)), line.ends, strict=True):
            (lower, start), (upper, end) = self._shackle(low, high), self._shackle(high, low)
            place = pointing(start, end - start, np.cross(Z, end - start))
            if line.tensioned:
                lower = self._add(TURNBUCKLE, place, "tie", lower)
                place = place @ shifted(_TURNBUCKLE * d * Z)
            span = max(float((end - place.origin_m) @ place.axes[2]), 3 * _FIRST_GRIP * d)
            self._end(rope, place, lower)
            self._end(rope, place @ Place(span * Z, np.array([-X, Y, -Z])), upper)
            if not line.tensioned:  # it leaves its shackles askew, and bears on their sides
                self.joints += [Joint("tie", rope, each) for each in (lower, upper)]
            places.append(place)
        form = self._rope(span)
        return Member(
            line.id,
            line.name,
            form,
            tuple(places),
            bought=msg("Steel wire rope, Ø {size}", size=Q.SIZE.of(d)),
            bought_id=f"rope:{significant(1000 * d, 4)}",
            weighed_kg=form.length_m * rope_mass_kg_m(d, STEEL.density_kg_m3),
        )

    def _add(self, id: str, place: Place, kind: Kind, to: str) -> str:
        self.places[id].append(place)
        piece = f"{id}.{len(self.places[id])}"
        self.joints.append(Joint(kind, piece, to, axis=(1, 0, 0)))
        return piece

    def _shackle(self, eye: Eye, towards: Eye) -> tuple[str, Floats]:
        """Its id, and the point in its bow that is pulled on."""
        place = eye.shackle(towards)
        id = self._add(SHACKLE, place, "sleeve", eye.piece)
        self.joints.append(Joint("stop", id, eye.piece, axis=(1, 0, 0)))
        return id, place.points(self.fittings.shackle_m * Z)

    def _end(self, rope: str, place: Place, link: str) -> None:
        thimble = self._add(THIMBLE, place, "tie", link)
        self.joints.append(Joint("tie", rope, thimble))
        for n in range(self.fittings.grips):
            along = (_FIRST_GRIP + n * _GRIP_PITCH) * self.fittings.rope_m
            self._add(GRIP, place @ shifted(along * Z), "clamp", rope)

    def _rope(self, span_m: float) -> Rope:
        """Its two tails take up what makes its length a round one."""
        d = self.fittings.rope_m

        def with_tails(tail_m: float) -> Rope:
            end = np.insert(np.vstack([(_LOOP[0, 0] * d, tail_m), _LOOP * d]), 0, 0, axis=1)
            return Rope(np.vstack([end, end[::-1] * (1, 1, -1) + span_m * Z]), d)

        tail = (_FIRST_GRIP + self.fittings.grips * _GRIP_PITCH) * d + _SPARE_M
        least, step = (
            with_tails(tail).length_m,
            0.1524 if self.fittings.stock is INCH_STOCK else 0.1,
        )
        return with_tails(tail + (math.ceil(least / step) * step - least) / 2)
