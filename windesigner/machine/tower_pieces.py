"""The pieces of the tower, from its anchors to the stub that the head turns on."""

from dataclasses import dataclass, replace
from functools import cached_property

from windesigner.machine.cache import cached_solids
from windesigner.machine.cuts import drill
from windesigner.machine.machine import Machine
from windesigner.machine.mast.foot import Foot
from windesigner.machine.mast.gin_pole import GinPole
from windesigner.machine.mast.guys import Guys
from windesigner.machine.mast.pipes import Run
from windesigner.machine.mast.rigging import Fittings, Rigging
from windesigner.machine.members import Hole, Member, Plate, Tube, disc
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Y, Z, shifted
from windesigner.machine.tower import Tower, tower_of
from windesigner.machine.upright.mount import STAND
from windesigner.text.message import msg

TOP_PIPE = "top_pipe"
_LEAST_RING_M = 0.003  # a narrower gap round the stub is closed by the weld
_RING_PLAY_M = 0.001


@dataclass(frozen=True, eq=False)
class TowerPieces:
    tower: Tower

    @cached_property
    def foot(self) -> Foot:
        return Foot(self.tower)

    @cached_property
    def guys(self) -> Guys:
        fittings = Fittings(self.tower.guy_diameter_m, self.tower.stock)
        return Guys(self.tower, fittings, self.foot.pin_height_m)

    @cached_property
    def gin_pole(self) -> GinPole:
        return GinPole(self.tower, self.foot, self.guys)

    @property
    def pipe_start_m(self) -> float:
        """The height of the pipe's lower end."""
        return self.foot.pin_height_m - self.foot.heel_m

    @cached_property
    def run(self) -> Run:
        tower, start = self.tower, self.pipe_start_m
        return Run(
            tower,
            "pipe",
            TOP_PIPE,
            lambda number: msg("Tower pipe, length {number}", number=number),
            msg("Flange of the tower"),
            tower.pipe,
            shifted(start * Z),
            max(tower.pipe_top_m - start, 2 * self.foot.heel_m),
            (tower.guy_heights_m - start).tolist(),
        )

    @cached_property
    def parts(self) -> Parts:
        """All but the stub, in the machine's axes."""
        tower, run, foot, guys = self.tower, self.run, self.foot, self.guys
        wide, lowest = tower.pipe.diameter_m, run.at(0)
        opening = tower.cable_exit_m + tower.height_m * Z + wide / 2 * Y
        bush = foot.pin_height_m * Z, Y, foot.bush.pipe.diameter_m, 2 * wide
        standing = (
            run.parts(
                (0, lambda at: drill(at, *bush)),
                (0, lambda at: drill(at, opening, Y, tower.cable_hole_m, wide)),
            )
            + guys.collars(lambda height: run.at(height - self.pipe_start_m))
            + foot.parts(lowest)
            + self.gin_pole.parts(lowest)
            + guys.anchors
            + Rigging(guys.fittings, [*guys.lines, *self.gin_pole.stays]).parts
        )
        down = shifted(-tower.height_m * Z)
        members = (
            replace(each, places=tuple(down @ at for at in each.places))
            for each in standing.members
        )
        return Parts(tuple(members), standing.joints) + self._stub_rings + self._top_plate

    @property
    def _top_plate(self) -> Parts:
        """A Darrieus rotor's stand is welded on it. The cable passes its middle."""
        tower, mount = self.tower, self.tower.machine.mount
        if mount is None:
            return Parts()
        pipes = tower.pipe, mount.pipe
        across = tower.stock.round_size(max(each.diameter_m for each in pipes) + 0.02)
        hole = Hole(0, 0, min(mount.cable_hole_m, tower.bore_m))
        plate = Plate(disc(across), mount.cap_m, (hole,))
        top = Member(
            "top_plate",
            msg("Plate on the tower's top"),
            plate,
            (shifted(tower.machine.tower_top_m * Z),),
        )
        return Parts(
            (top,), (*joints("weld", top, TOP_PIPE), *joints("weld", top, f"mount.{STAND}"))
        )

    @property
    def _stub_rings(self) -> Parts:
        """One at the stub's lower end, plug welded, and one flush with the pipe's top."""
        tower, frame = self.tower, self.tower.machine.frame
        if frame is None or not tower.takes_stub(tower.pipe):
            return Parts()
        stub, outside = frame.stub.form, tower.bore_m - _RING_PLAY_M
        assert isinstance(stub, Tube)
        if outside - stub.pipe.diameter_m < 2 * _LEAST_RING_M:
            return Parts((), (Joint("weld", frame.stub.id, TOP_PIPE),))
        thick = self.foot.plate_m
        ring = Plate(disc(outside), thick, (Hole(0, 0, stub.pipe.diameter_m),))
        ends = frame.stub.places[0].points([0 * Z, stub.length_m * Z])[:, 2]
        places = shifted(ends.min() * Z), shifted((frame.tower_top_m - thick) * Z)
        rings = Member("stub_ring", msg("Ring that centres the stub"), ring, places)
        return Parts(
            (rings,), (*joints("weld", rings, frame.stub), *joints("weld", rings, TOP_PIPE))
        )


@cached_solids
def pieces_of_tower(machine: Machine) -> TowerPieces | None:
    return TowerPieces(tower) if (tower := tower_of(machine)) else None


def tower_parts(machine: Machine) -> Parts:
    """In the machine's axes. With no tower there is still the stub that a head turns on."""
    stub = Parts((frame.stub,) if (frame := machine.frame) else ())
    return pieces.parts + stub if (pieces := pieces_of_tower(machine)) else stub
