"""The hinge at the tower's foot, on its block of concrete. Its sizes follow from the pipe's."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.members import Hole, Member, Plate, Tube, clearance_hole_m, oblong
from windesigner.machine.pieces.fasteners import Gap, Layer, bolted, fastened
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Place, X, Y, Z, pointing, shifted
from windesigner.machine.tower import Tower
from windesigner.model.materials import Material
from windesigner.model.stock import INCH_STOCK, nearest
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

CONCRETE = Material(msg("Concrete"), 2300.0)
ANCHOR = "ground_anchor"  # saved prices know it by this id alone
_PLAY_M = 0.001  # at each end of the bush
_STUD_DEPTH = 20  # diameters


def concrete(
    tower: Tower, id: str, name: Text, least_m: float, places: tuple[Place, ...]
) -> Member:
    """Cubes of a round size, with the middles of their tops at these places."""
    step = 0.0762 if tower.stock is INCH_STOCK else 0.1
    side = round(float(np.ceil(least_m / step - 1e-6)) * step, 9)
    return Member(
        id,
        name,
        Plate(oblong(-side / 2, -side / 2, side, side), side),
        tuple(place @ shifted(-side * Z) for place in places),
        CONCRETE,
        bought=msg("Concrete for a cube of {side}", side=Q.LENGTH.of(side, 3)),
        bought_sizes=() if id == ANCHOR else (side,),
        group="ground",
    )


@dataclass(frozen=True, eq=False)
class Foot:
    """A bush is welded through the pipe, and turns on a bolt between two cheeks."""

    tower: Tower

    @property
    def _pipe_m(self) -> float:
        return self.tower.pipe.diameter_m

    @cached_property
    def pin_m(self) -> float:
        bolts = self.tower.stock.bolts_m
        return nearest(bolts, min(max(0.22 * self._pipe_m, 0.01), bolts[-1]))

    @property
    def stud_m(self) -> float:
        return nearest(self.tower.stock.bolts_m, max(0.75 * self.pin_m, 0.01))

    @cached_property
    def plate_m(self) -> float:
        return nearest(self.tower.stock.plates_m, max(0.11 * self._pipe_m, 0.006))

    @property
    def heel_m(self) -> float:
        """How far the pipe reaches below the pin."""
        return self.tower.stock.round_size(max(self._pipe_m / 2, 2.5 * self.pin_m))

    @property
    def _cheek_m(self) -> float:
        """From the base plate to the pin: the heel swings clear."""
        return self.tower.stock.round_size(float(np.hypot(self.heel_m, self._pipe_m / 2)) + 0.02)

    @property
    def pin_height_m(self) -> float:
        return self.plate_m + self._cheek_m

    @property
    def top_m(self) -> float:
        """Of the cheeks."""
        return self.pin_height_m + self.tower.stock.round_size(2 * self.pin_m)

    @cached_property
    def bush(self) -> Tube:
        stock = self.tower.stock
        loose = (each for each in stock.pipes if Tube(each, 1).bore_m >= 1.025 * self.pin_m)
        return Tube(next(loose), stock.round_size(self._pipe_m + 0.02))

    @property
    def gap_m(self) -> float:
        """Between the cheeks."""
        return self.bush.length_m + 2 * _PLAY_M

    def parts(self, pipe_id: str) -> Parts:
        stock, thick, high = self.tower.stock, self.plate_m, self._cheek_m
        inner, top = self.gap_m / 2, self.top_m - thick
        edge, pin = top - high, self.pin_height_m * Z
        outline = np.array([(-high, 0), (high, 0), (edge, top), (-edge, top)])
        cheeks = Member(
            "cheek",
            msg("Cheek of the foot"),
            Plate(outline, thick, (Hole(0, high, clearance_hole_m(self.pin_m)),)),
            tuple(pointing((0, y, thick), -Y, X) for y in (-inner, inner + thick)),
        )
        bush = Member(
            "bush", msg("Bush of the foot"), self.bush, (pointing(pin - (inner - _PLAY_M) * Y, Y),)
        )
        stud = self.stud_m
        x, y = (stock.round_size(each + 2 * stud) for each in (high, inner))
        corners = [(i * x, j * y) for i in (-1, 1) for j in (-1, 1)]
        length, width = (2 * stock.round_size(each + 2 * stud) for each in (x, y))
        holes = tuple(Hole(*at, clearance_hole_m(stud)) for at in corners)
        plate = Plate(oblong(-length / 2, -width / 2, length, width), thick, holes)
        base = Member("base_plate", msg("Base plate of the foot"), plate, (Place(),))
        side = max(length + 0.25, width + 0.25, _STUD_DEPTH * stud + 0.1)
        block = concrete(self.tower, "foundation", msg("Block under the foot"), side, (Place(),))
        bolt = bolted(
            "foot_pin",
            msg("Pin of the foot"),
            self.pin_m,
            [pointing(pin - (inner + thick) * Y, Y)],
            Layer(cheeks.ids[0], thick),
            Gap(_PLAY_M),
            Layer(bush.id, self.bush.length_m),
            Gap(_PLAY_M),
            Layer(cheeks.ids[1], thick),
        )
        studs = fastened(
            "foot_stud",
            msg("Stud in the concrete"),
            stud,
            [pointing((*at, thick), -Z) for at in corners],
            ["nut", "washer", Layer(base.id, thick), Layer(block.id, _STUD_DEPTH * stud, True)],
        )
        held = (
            *joints("weld", cheeks, base),
            *joints("stop", bush, cheeks),
            Joint("weld", bush.id, pipe_id),
        )
        return Parts((block, base, cheeks, bush), held) + bolt + studs


def block_side_m(block: Member) -> float:
    assert isinstance(block.form, Plate)
    return block.form.thickness_m
