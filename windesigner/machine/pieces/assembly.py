"""Sub-assemblies put together in one set of axes, as single pieces that can be posed."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import get_args

from windesigner.machine.masses import Body
from windesigner.machine.members import NOTHING, Group, Member
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, turned_about
from windesigner.machine.solids import Solid
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text


@dataclass(frozen=True, eq=False)
class Piece:
    """One of a member's equal parts, where it stands at rest."""

    id: str  # "rotor.stud_nut.3"
    member: Member
    place: Place
    group: Group
    grade: str = ""
    among: Member | None = None  # the member of all its like, if its own differs in its holes

    @property
    def listed(self) -> Member:
        """The member whose line of the cut list it is on."""
        return self.among or self.member

    @property
    def name(self) -> Text:
        return self.member.name

    @property
    def mass_kg(self) -> float:
        return self.member.mass_kg

    @property
    def body(self) -> Body:
        return self.place.body(self.member.own_body)

    @property
    def solid(self) -> Solid:
        return self.place.solid(self.member.own_solid)


@dataclass(frozen=True, eq=False)
class Motion:
    """A right-handed turn about a unit vector, from rest up to the travel."""

    axis: Floats
    through_m: Floats
    travel_deg: float = 360.0

    def at(self, angle_deg: float) -> Place:
        return turned_about(self.axis, angle_deg, self.through_m)


@dataclass(frozen=True, eq=False)
class SubAssembly:
    """Parts, with the first word of their ids, the group of most of them, and their place."""

    id: str
    parts: Parts
    group: Group
    place: Place = field(default_factory=Place)


@dataclass(frozen=True, eq=False)
class Assembly:
    """The head turns on the tower, and carries the tail and the rotor, whose axis points upwind."""

    pieces: tuple[Piece, ...]
    joints: tuple[Joint, ...]
    motions: Mapping[Group, Motion]

    @cached_property
    def by_id(self) -> dict[str, Piece]:
        return {piece.id: piece for piece in self.pieces}

    @property
    def fixed(self) -> tuple[str, ...]:
        """What holds all else: the pieces in the ground, or else the first of the lowest group."""
        if buried := tuple(piece.id for piece in self.pieces if piece.group == "ground"):
            return buried
        return (min(self.pieces, key=lambda piece: get_args(Group).index(piece.group)).id,)

    def body(self, *groups: Group) -> Body:
        """Of these groups, or of all."""
        chosen = (piece for piece in self.pieces if not groups or piece.group in groups)
        return sum((piece.body for piece in chosen), NOTHING)

    def posed(
        self, yaw_deg: float = 0.0, swing_deg: float = 0.0, turn_deg: float = 0.0
    ) -> tuple[Piece, ...]:
        """The pieces with the head, the tail and the rotor turned from rest."""

        def turn(group: Group, angle_deg: float) -> Place:
            return self.motions[group].at(angle_deg) if group in self.motions else Place()

        yaw = turn("head", yaw_deg)
        moves = {
            "head": yaw,
            "tail": yaw @ turn("tail", swing_deg),
            "rotor": yaw @ turn("rotor", turn_deg),
        }
        return tuple(
            replace(piece, place=moves[piece.group] @ piece.place)
            if piece.group in moves
            else piece
            for piece in self.pieces
        )

    def without(self, *ids: str) -> "Assembly":
        """With these pieces left off, and their joints with them."""
        pieces = tuple(piece for piece in self.pieces if piece.id not in ids)
        kept = (each for each in self.joints if {*each.pieces, each.along}.isdisjoint(ids))
        return Assembly(pieces, tuple(kept), self.motions)


def assembled(
    subs: Iterable[SubAssembly], motions: Mapping[Group, Motion], bolt_grade: str = ""
) -> Assembly:
    """Fasteners that name no grade of their own get this one."""
    pieces: list[Piece] = []
    joints: list[Joint] = []
    for sub in subs:
        full = {"": ""}
        for member in sub.parts.members:
            grade = member.grade or (bolt_grade if isinstance(member.form, Fastener) else "")
            for id, place, own in zip(member.ids, member.places, member.at_places, strict=True):
                full[id] = f"{sub.id}.{id}"
                group, among = member.group or sub.group, member if member.forms else None
                pieces.append(Piece(full[id], own, sub.place @ place, group, grade, among))
        for joint in sub.parts.joints:
            first, second, along = (full.get(id, id) for id in (*joint.pieces, joint.along))
            joints.append(Joint(joint.kind, first, second, along, joint.axis))
    if twice := [id for id, count in Counter(each.id for each in pieces).items() if count > 1]:
        raise ValueError(twice)
    return Assembly(tuple(pieces), tuple(dict.fromkeys(joints)), motions)
