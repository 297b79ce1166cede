"""The pieces of the assembly as they are shown: posed, drawn apart, or cut open."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from windesigner.machine.booleans import manifold_of, solid_of
from windesigner.machine.machine import Machine
from windesigner.machine.members import Group
from windesigner.machine.pieces.assembly import Piece
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.places import Z, shifted
from windesigner.machine.solids import Solid
from windesigner.machine.whole import assembly_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text

Look = Literal["wood", "steel", "aluminium", "plastic", "other", "bolt", "tower", "marked"]
_ROTOR_TURN_DEG = -30.0  # from upright, so that no blade hides the tower or the head
_TOWER_SHOWN = 1.2  # rotor radii below the head
_SPREAD, _SPREAD_ON_SHAFT = 0.5, 5.0  # the most that distances grow when pieces are drawn apart


@dataclass(frozen=True, eq=False)
class Shown:
    """A solid where it stands."""

    name: Text
    solid: Solid
    look: Look
    id: str = ""  # as the piece's
    group: Group = "head"

    @property
    def middle_m(self) -> Floats:
        points = self.solid.vertices_m
        return np.asarray((points.min(axis=0) + points.max(axis=0)) / 2)


def scene(machine: Machine, yaw_deg: float = 0.0, swing_deg: float = 0.0) -> tuple[Shown, ...]:
    """Every piece, with the head turned by the yaw, and the vane or tail swung from rest."""
    pieces = assembly_of(machine).posed(yaw_deg, swing_deg, _ROTOR_TURN_DEG)
    parts = (Shown(each.name, each.solid, _look(each), each.id, each.group) for each in pieces)
    return tuple(part for part in parts if len(part.solid.faces))  # a hole may leave nothing


def _look(piece: Piece) -> Look:
    if isinstance(piece.member.form, Fastener):
        return "bolt"
    return "tower" if piece.id.startswith("tower.") else piece.member.material.family


def upper_part(machine: Machine, parts: Sequence[Shown]) -> tuple[Shown, ...]:
    """With only the top of the tower, which would dwarf the rest."""
    carried = (part for part in parts if part.group not in ("tower", "ground"))
    lowest = min(float(part.solid.vertices_m[:, 2].min()) for part in carried)
    floor = min(machine.tower_top_m - _TOWER_SHOWN * machine.rotor.radius_m, lowest)
    return tuple(cut_open(parts, floor * Z, Z))


def cut_open(parts: Iterable[Shown], through_m: Floats, towards: Floats) -> Iterator[Shown]:
    """What lies on one side of a plane, closed where it is cut."""
    offset = float(through_m @ towards)
    for part in parts:
        beyond = part.solid.vertices_m @ towards - offset
        if beyond.min() >= 0:
            yield part
        elif beyond.max() > 0:
            kept = solid_of(manifold_of(part.solid).trim_by_plane(tuple(towards), offset))
            if len(kept.faces):
                yield replace(part, solid=kept)


def shaft_line(machine: Machine, yaw_deg: float = 0.0) -> tuple[Floats, Floats]:
    """The rotor's centre and its axis."""
    motions = assembly_of(machine).motions
    spin, yaw = motions["rotor"], motions.get("head", motions["rotor"])
    turned = yaw.at(yaw_deg if "head" in motions else 0.0)
    return turned.points(spin.through_m), spin.axis @ turned.axes


def exploded(
    machine: Machine, parts: Sequence[Shown], yaw_deg: float, share: float
) -> Iterator[Shown]:
    """Drawn apart, from 0 to 1. A hub is a thin stack, so it spreads most along its axis."""
    _, axis = shaft_line(machine, yaw_deg)
    stack = {part for part in parts if machine.hub and part.id.startswith(("rotor.", "mount."))}
    rear = min((float(part.middle_m @ axis) for part in stack), default=0.0)
    for part in parts:
        move = _SPREAD * part.middle_m
        if part in stack:
            move += _SPREAD_ON_SHAFT * (part.middle_m @ axis - rear) * axis
        elif part.id.startswith(("tower.", "cable.")):  # which stay together
            move = _SPREAD * (machine.tower_top_m - machine.rotor.radius_m / 2) * Z
        yield replace(part, solid=shifted(share * move).solid(part.solid))
