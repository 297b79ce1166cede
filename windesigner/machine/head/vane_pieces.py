"""The sheet of a side vane with its three hinges, and the strip that these are bolted to.

All is in the hinge's axes: x along the pin from the vane's front edge, y up, and z to the lee, the
side that the wind lifts the vane to. Strip and vane lie behind the hinges' flat backs, so that
lifting opens the gap between them.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from windesigner.machine.cuts import running_fit_m
from windesigner.machine.head.steelwork import in_group_tail, sheet_of
from windesigner.machine.members import (
    Hole,
    Member,
    Plate,
    Shaped,
    Tube,
    clearance_hole_m,
    oblong,
    round_bar,
)
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.forms import Worked
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Z, pointing
from windesigner.model.head import SideVaneHead
from windesigner.model.materials import STAINLESS, Pipe
from windesigner.model.stock import Stock, nearest
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_SHARES = (0.12, 0.5, 0.88)  # of the vane's width, from its front edge to each hinge's middle
_SHORTEST_M = 0.03


@dataclass(frozen=True)
class Hinges:
    """Butt hinges. Their sizes are placeholders, in the proportions of a door's."""

    width_m: float  # of the vane
    sheet_m: float  # its thickness
    arm_m: float  # the diameter of the arm's last pipe
    stock: Stock

    @property
    def length_m(self) -> float:
        return self.stock.round_size(max(0.08 * self.width_m, _SHORTEST_M))

    @property
    def middles_m(self) -> tuple[float, ...]:
        return tuple(self.stock.round_size(share * self.width_m) for share in _SHARES)

    @property
    def bolt_m(self) -> float:
        return nearest(self.stock.bolts_m, self.length_m / 14)

    @property
    def knuckle_m(self) -> float:
        return self.length_m / 8

    @property
    def leaf_m(self) -> float:
        """Its thickness."""
        return self.knuckle_m / 4

    @property
    def back_m(self) -> float:
        """The z of the leaves' backs."""
        return -running_fit_m(self.knuckle_m) / 2

    @property
    def strip_m(self) -> float:
        """Its thickness."""
        return nearest(self.stock.plates_m, 0.01 * self.width_m)

    @property
    def gap_m(self) -> float:
        """From the pin up to the strip: enough for the vane to swing 45° the wrong way."""
        return self.stock.rounded_up(self.knuckle_m / 2 + min(self.strip_m, self.sheet_m))

    @property
    def bar_m(self) -> float:
        """The strip's height. It reaches through both walls of the arm."""
        least = max(0.05 * self.width_m, 0.99 * self.arm_m, 4 * self.bolt_m)
        return next(
            (bar for bar in self.stock.bars_m if bar >= least), self.stock.round_size(least)
        )

    @property
    def from_arm_m(self) -> tuple[float, float]:
        """The y and z of the pin from the arm's end, with the strip in the middle of that."""
        return -self.gap_m - self.bar_m / 2, self.strip_m / 2 - self.back_m

    def holes(self, up: int) -> tuple[Hole, ...]:
        """In the strip for 1, and in the vane for −1."""
        own = _leaf(self, up).blank
        assert isinstance(own, Plate)
        return tuple(
            Hole(x + each.x_m, each.y_m, each.diameter_m)
            for x in self.middles_m
            for each in own.holes
        )

    def fixed(self, place: Place) -> Parts:
        """The leaves with the pins, bolted to the piece "hinge_strip"."""
        bought = msg("Stainless butt hinge, about {length} long", length=Q.SIZE.of(self.length_m))
        leaves = Member(
            "vane_hinge",
            msg("Vane hinge"),
            _leaf(self, 1),
            self._places(place),
            STAINLESS,
            bought=bought,
            bought_sizes=(self.length_m,),
        )
        turning = (
            Joint(kind, id, f"hinge_leaf.{n}", axis=(1.0, 0.0, 0.0))
            for n, id in enumerate(leaves.ids, 1)
            for kind in ("sleeve", "stop")
        )
        layers = Layer(leaves.ids, self.leaf_m), Layer("hinge_strip", self.strip_m)
        return Parts((leaves,), tuple(turning)) + bolted(
            "strip_bolt", msg("Bolt through the strip"), self.bolt_m, self._bolts(place, 1), *layers
        )

    def swinging(self, place: Place, spec: SideVaneHead) -> Parts:
        """The first member is the vane."""
        outline = oblong(0, -spec.vane_height_m, self.width_m, spec.vane_height_m)
        behind = place @ Place((self.back_m - self.sheet_m) * Z)
        vane = Member(
            "vane",
            msg("Vane"),
            Plate(outline, self.sheet_m, self.holes(-1)),
            (behind,),
            sheet_of(spec.vane_density_kg_m3),
        )
        leaves = Member(
            "hinge_leaf",
            msg("Hinge's lower leaf"),
            Shaped(_leaf(self, -1).solid),
            self._places(place),
            STAINLESS,
            made=msg("Part of the bought hinge"),
        )
        layers = Layer(leaves.ids, self.leaf_m), Layer("vane", self.sheet_m)
        bolts = bolted("vane_bolt", msg("Vane bolt"), self.bolt_m, self._bolts(place, -1), *layers)
        return in_group_tail(Parts((vane, leaves)) + bolts)

    def _places(self, place: Place) -> tuple[Place, ...]:
        return tuple(place @ Place(np.array([x, 0, self.back_m])) for x in self.middles_m)

    def _bolts(self, place: Place, up: int) -> list[Place]:
        face = self.back_m + self.leaf_m
        return [place @ pointing((each.x_m, each.y_m, face), -Z, X) for each in self.holes(up)]


@lru_cache(maxsize=16)
def _leaf(hinges: Hinges, up: int) -> Worked:
    """The upper leaf has the pin and both outer knuckles, and the lower one the middle knuckle."""
    thread, across, half = thread_of(hinges.bolt_m), hinges.knuckle_m, hinges.length_m / 2
    # The bolts' heads must pass each other when the hinge is folded square.
    washer = thread.washer_diameter_m / 2
    to_bolts = across / 2 + washer + thread.washer_m + thread.head_m
    to_bolts = hinges.stock.rounded_up(
        max(to_bolts, hinges.gap_m + 2 * hinges.bolt_m) if up > 0 else to_bolts
    )
    edge, clear, third, pin = to_bolts + 1.2 * washer, 0.55 * across, half / 3, across / 2
    if up > 0:
        side = [(third, clear), (third, 0), (half, 0), (half, edge)]
        knuckles = [(Tube(round_bar(across), half - third), x) for x in (-half, third)]
        knuckles.append((Tube(round_bar(pin), 1.9 * half), -0.95 * half))
    else:
        inner = third - min(across / 20, 0.0005)
        side = [(half, -edge), (half, -clear), (inner, -clear), (inner, 0)]
        knuckles = [(Tube(Pipe("", across, (across - 1.02 * pin) / 2), 2 * inner), -inner)]
    outline = np.array([*side, *((-x, y) for x, y in reversed(side))])
    hole = clearance_hole_m(hinges.bolt_m)
    holes = tuple(Hole(x, up * to_bolts, hole) for x in (-0.6 * half, 0.6 * half))
    plus = tuple((form, pointing((x, 0, -hinges.back_m), X)) for form, x in knuckles)
    return Worked(Plate(outline, hinges.leaf_m, holes), plus=plus)
