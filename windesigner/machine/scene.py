"""The assembled machine as solids. x runs with the wind and z up the tower's axis.

The origin is at the height of the head's arm or boom, or at a Darrieus rotor's mid-height.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.machine import Machine
from windesigner.machine.members import Bolt, Member, Tube
from windesigner.machine.places import Place, Y, Z, pointing, shifted, turned_about
from windesigner.machine.solids import Solid
from windesigner.machine.tower import tower_of
from windesigner.model.materials import Pipe
from windesigner.text.message import Text, msg

Look = Literal["wood", "steel", "aluminium", "plastic", "other", "bolt", "resin", "tower"]
_ROTOR_TURN_DEG = -30.0  # from upright, so that no blade hides the tower or the head
_TOWER_SHOWN = 1.2  # rotor radii below the head


@dataclass(frozen=True, eq=False)
class Shown:
    """Equal parts where they stand."""

    name: Text
    solid: Solid
    look: Look
    id: str = ""  # as a member's


def scene(machine: Machine, yaw_deg: float = 0.0, swing_deg: float = 0.0) -> tuple[Shown, ...]:
    """With the head turned out of the wind by the yaw, and the vane or tail swung from rest."""
    hub, frame = machine.hub, machine.frame
    if hub is None:
        return tuple(shown(machine.rotor_members, Place()))
    turn = turned_about(Y, _ROTOR_TURN_DEG)
    if frame is None:
        return tuple(rotor_scene(hub, pointing((0, 0, 0), Z, Y) @ turn))
    yaw = turned_about(Z, frame.head.hand * yaw_deg)
    head = (*rotor_scene(hub, yaw @ frame.rotor_place @ turn), *head_scene(frame, yaw, swing_deg))
    tower = tower_of(machine)
    return (*head, *_tower_top(frame, tower.pipe if tower else frame.yaw_pipe))


def shown(members: Iterable[Member], place: Place) -> Iterator[Shown]:
    for member in members:
        look: Look = "bolt" if isinstance(member.form, Bolt) else member.material.family
        yield Shown(member.name, place.solid(member.solid), look, member.id)


def rotor_scene(hub: HubAssembly, place: Place) -> Iterator[Shown]:
    """The rotor with its hub, and an alternator that is built onto it."""
    yield from shown(hub.members, place)
    if stack := hub.stack:
        behind = place @ pointing(-(hub.face_m + hub.flange.thickness_m) * Y, -Y)
        discs = stack.discs_solid(hub.flange.centre_hole_m)
        yield Shown(msg("Magnet discs"), behind.solid(discs), "steel", "magnet_discs")
        yield Shown(msg("Stator"), behind.solid(stack.stator_solid), "resin", "stator")


def head_scene(frame: AnyFrame, place: Place, swing_deg: float = 0.0) -> Iterator[Shown]:
    """The frame with its vane or tail."""
    true = place @ frame.true
    yield from shown((each for each in frame.members if each not in frame.swinging), true)
    yield from shown(frame.swinging, true @ frame.swung(swing_deg))


def _tower_top(frame: AnyFrame, pipe: Pipe) -> Iterator[Shown]:
    length = _TOWER_SHOWN * frame.head.radius_m
    below = shifted((frame.tower_top_m - length) * Z)
    yield Shown(frame.stub.name, frame.stub.solid, "tower", frame.stub.id)
    yield Shown(msg("Tower"), below.solid(Tube(pipe, length).solid), "tower", "tower")
