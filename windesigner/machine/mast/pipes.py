"""A long pipe as lengths that are sold, joined by flanges that leave its bore free."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from windesigner.machine.cuts import Cut
from windesigner.machine.members import Hole, Member, Plate, Tube, clearance_hole_m, disc, on_circle
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, Z, shifted
from windesigner.machine.strength import PA_PER_MPA
from windesigner.machine.tower import Tower, section_of
from windesigner.model.materials import STEEL, Pipe
from windesigner.model.stock import INCH_STOCK
from windesigner.text.message import Text, msg

BOLT_GRADE = "8.8"
_PRYING = 1.5  # our own allowance on a flange's bolts
_WELD_M = 0.006  # room for the fillet beside a washer
_CLEAR_M = 0.4  # from a joint to anything else on the pipe
_SHORTEST_M = 1.0
_LEAST_BOLT_M = 0.0079


@dataclass(frozen=True)
class Flange:
    """A first size, whose bolts and plate yield no sooner than the pipe does in bending."""

    plate: Plate
    bolt_m: float
    circle_m: float


def flange_for(tower: Tower, pipe: Pipe) -> Flange:
    """On a circle of radius r, the worst of n bolts takes 2M/(n·r)."""
    stock, outside = tower.stock, pipe.diameter_m
    count = 4 if outside < 0.1 else 6 if outside < 0.2 else 8
    section = section_of(pipe)
    moment = PA_PER_MPA * tower.machine.grades.pipe_mpa * section.second_moment / (outside / 2)
    for bolt in (each for each in stock.bolts_m if each >= _LEAST_BOLT_M):
        thread = thread_of(bolt)
        room = max(thread.washer_diameter_m, thread.spanner_m)
        circle = stock.round_size(outside + room + 2 * _WELD_M)
        pull = 4 * moment / (count * circle)
        if PA_PER_MPA * thread.yield_mpa(BOLT_GRADE) * thread.stress_area_m2 >= _PRYING * pull:
            break
    # Each bolt bends its share of the ring, as a cantilever from the pipe, to a plastic hinge.
    bending, width = pull * (circle - outside) / 2, math.pi * outside / count
    least = math.sqrt(4 * bending / (width * PA_PER_MPA * STEEL.strength_mpa))
    thickness = next((each for each in stock.plates_m if each >= least), stock.round_size(least))
    middles = on_circle(circle / 2, [(n + 0.5) * 360 / count for n in range(count)]).tolist()
    holes = Hole(0, 0, outside), *(Hole(x, y, clearance_hole_m(bolt)) for x, y in middles)
    return Flange(Plate(disc(stock.round_size(circle + 3 * bolt)), thickness, holes), bolt, circle)


def sold_m(tower: Tower) -> float:
    """The length in which pipe is sold: 6 m or 20 ft."""
    return 6.096 if tower.stock is INCH_STOCK else 6.0


def joints_m(tower: Tower, length_m: float, avoided_m: Sequence[float]) -> list[float]:
    """Where a pipe is joined. Whole lengths start at its far end, where a tower bends most."""
    sold, found = sold_m(tower), [length_m]
    step = sold / 20
    while found[-1] > sold + 1e-9:
        tried = [found[-1] - sold + n * step for n in range(18)]
        tried = [at for at in tried if at >= _SHORTEST_M]
        clear = (at for at in tried if all(abs(at - each) >= _CLEAR_M for each in avoided_m))
        found.append(next(clear, tried[0]))
    return found[:0:-1]


@dataclass(frozen=True, eq=False)
class Run:
    """Lengths of one pipe along the z of a place. The last is `last_id`, the others `id_1` on."""

    tower: Tower
    id: str
    last_id: str
    name: Callable[[int], Text]  # of the length with this number
    flange_name: Text
    pipe: Pipe
    place: Place
    length_m: float
    avoided_m: Sequence[float]

    @property
    def joints_m(self) -> list[float]:
        return joints_m(self.tower, self.length_m, self.avoided_m)

    def at(self, along_m: float) -> str:
        """The id of the length that is there."""
        beyond = (n for n, end in enumerate(self.joints_m, 1) if along_m < end)
        return next((f"{self.id}_{n}" for n in beyond), self.last_id)

    def parts(self, *cuts: tuple[float, Callable[[Place], Cut]]) -> Parts:
        """Each cut is given by where it lies, and is made for the place of that length."""
        lengths = []
        for number, (start, end) in enumerate(pairwise([0.0, *self.joints_m, self.length_m]), 1):
            id, place = self.at(start), self.place @ shifted(start * Z)
            own = tuple(cut(place) for along, cut in cuts if self.at(along) == id)
            lengths.append(
                Member(id, self.name(number), Tube(self.pipe, end - start, cuts=own), (place,))
            )
        return Parts(tuple(lengths)) + self._flanges([each.id for each in lengths])

    def _flanges(self, lengths: Sequence[str]) -> Parts:
        if not (joints := self.joints_m):
            return Parts()
        flange = flange_for(self.tower, self.pipe)
        thick = flange.plate.thickness_m
        places = tuple(self.place @ shifted((at + up) * Z) for at in joints for up in (-thick, 0))
        plates = Member(f"{self.id}_flange", self.flange_name, flange.plate, places)
        welds = (Joint("weld", id, lengths[(n + 1) // 2]) for n, id in enumerate(plates.ids))
        holes = flange.plate.holes[1:]
        bolts = bolted(
            f"{self.id}_bolt",
            msg("Bolt of the flanges"),
            flange.bolt_m,
            [place @ shifted((hole.x_m, hole.y_m, 0)) for place in places[::2] for hole in holes],
            Layer(plates.ids[::2], thick),
            Layer(plates.ids[1::2], thick),
        )
        graded = tuple(replace(each, grade=BOLT_GRADE) for each in bolts.members)
        return Parts((plates, *graded), (*welds, *bolts.joints))
