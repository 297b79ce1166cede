"""Whether the parts go together, and whether the vane or the tail stays clear of the blades."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from windesigner.jobs import Job
from windesigner.machine.cache import cached
from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.hub.root import Root
from windesigner.machine.machine import Machine, resolve
from windesigner.machine.members import Member, Plate, Tube
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

LEAST_ROOM = 0.05  # of the rotor's radius, for blades that bend and a boom that whips; ours
_SWINGS = 21
_RINGS = 40
_GRID = np.linspace(0, 1, 25)


@dataclass(frozen=True, eq=False)
class Fit:
    """The room between the swept blades and the vane with its pipes, from rest to the stop.

    It is negative where they meet, and empty with no head.
    """

    swing_deg: Floats
    room_m: Floats
    warnings: tuple[Notice, ...]

    @property
    def least_room_m(self) -> float:
        return float(self.room_m.min()) if len(self.room_m) else math.nan


def fit_of(machine: Machine) -> Fit | None:
    """The fit of the hub and the head; None for a rotor with no hub."""
    hub, frame = machine.hub, machine.frame
    if hub is None:
        return None
    notices = list(machine.fit_notices)
    swing, room = room_to_blades(frame) if frame else (np.empty(0), np.empty(0))
    if frame:
        notices += _room_notices(frame, swing, room)
    return Fit(swing, room, tuple(notices))


@cached
def room_to_blades(frame: AnyFrame) -> tuple[Floats, Floats]:
    """Swings in degrees, and at each the least distance in m to the back of the swept blades.

    The blades are rigid, and the vane's sheet is sampled on a grid.
    """
    swings = np.unique(np.linspace(0, frame.swing_deg, _SWINGS))
    radii, backs = _swept_back(frame.hub.root)
    rotor, rooms = frame.rotor_place, []
    for member in frame.own:
        own, half_m = _samples(member)
        moves = [frame.swung(swing if member in frame.swinging else 0.0) for swing in swings]
        points = np.array([(frame.true @ move).points(own) for move in moves])
        x, y, z = np.moveaxis((points - rotor.origin_m) @ rotor.axes.T, -1, 0)
        radius = np.hypot(x, z)
        behind, beyond = np.interp(radius, radii, backs) - y, radius - radii[-1]
        # Beyond the tip the nearest part of the rotor is its rim.
        rooms.append(np.where(beyond > 0, np.hypot(behind, beyond), behind).min(axis=1) - half_m)
    return swings, np.min(rooms, axis=0)


def _swept_back(root: Root[HorizontalAxisRotor]) -> tuple[Floats, Floats]:
    """Radii out to the tip's corner, and the y of the most downwind point that passes each."""
    x, y, z = root.solid.vertices_m.T
    y = y - z * math.tan(math.radians(root.rotor.spec.cone_deg))
    radius = np.hypot(x, z)
    radii = np.linspace(0, radius.max(), _RINGS + 1)
    backs = np.full(_RINGS + 1, np.inf)
    np.minimum.at(backs, np.rint(radius / radii[1]).astype(int), y)
    known = np.isfinite(backs)
    return radii[known], backs[known]


def _samples(member: Member) -> tuple[Floats, float]:
    """Points in the middle of a pipe or a sheet, and how far its surface lies from them."""
    form = member.form
    if isinstance(form, Tube):
        line = np.linspace(0, form.length_m, 100)[:, None] * [0, 0, 1]
        return member.places[0].points(line), form.pipe.diameter_m / 2
    assert isinstance(form, Plate)
    low, size = form.outline_m.min(axis=0), np.ptp(form.outline_m, axis=0)
    grid = low + size * np.stack(np.meshgrid(_GRID, _GRID), axis=-1).reshape(-1, 2)
    half = form.thickness_m / 2
    return member.places[0].points(np.insert(grid, 2, half, axis=1)), half


def _room_notices(frame: AnyFrame, swing: Floats, room: Floats) -> Iterator[Notice]:
    least, wanted = float(room.min()), LEAST_ROOM * frame.head.radius_m
    if least >= wanted:
        return
    clear = swing[np.cumprod(room >= wanted) > 0]
    remedies: list[Ladder] = [partial(_rotor_forward, frame, wanted - least)]
    field, advice, at = "head.rotor_offset_m", msg("Move the rotor forward."), None
    if len(clear):
        field, at = frame.swing_field, Q.ANGLE.of(swing[room.argmin()], ".0f")
        advice = msg(
            "Stop it at {angle}, or move the rotor forward.", angle=Q.ANGLE.of(clear[-1], ".0f")
        )
        remedies.append(frame.earlier_stop(clear[-1:]))
    vane, distance = frame.noun == "vane", Q.SIZE.of(abs(least), ".0f")
    if least < 0:
        yield Notice(
            "tail_hits_blades",
            "error",
            field,
            msg("The vane hits the blades") if vane else msg("The tail hits the blades"),
            sentences(_reaches(distance, at, vane=vane), advice),
            danger=True,
            remedies=tuple(remedies),
        )
    else:
        leave = msg("Leave {room}.", room=Q.SIZE.of(wanted, ".0f"))
        yield Notice(
            "tail_near_blades",
            "warning",
            field,
            msg("The vane comes near the blades")
            if vane
            else msg("The tail comes near the blades"),
            sentences(_passes(distance, at, vane=vane), leave, advice),
            danger=True,
            remedies=tuple(remedies),
        )


def _rotor_forward(frame: AnyFrame, lack_m: float, project: Project, job: Job) -> Iterator[Remedy]:
    """Steps that leave all the room wanted. Beyond the tips, less is gained than is moved."""
    offsets = (frame.head.spec.rotor_offset_m + n * lack_m for n in (1, 1.1, 1.25, 1.5, 2, 3, 5))
    for remedy in frame.rotor_forward(offsets)(project, job):
        moved = resolve(with_values(project, remedy.changes)).frame
        if moved and room_to_blades(moved)[1].min() >= LEAST_ROOM * frame.head.radius_m:
            yield remedy


def _reaches(depth: Message, swing: Message | None, *, vane: bool) -> Message:
    if swing is None and vane:
        return msg("As it is drawn the vane reaches {depth} into the blades' path.", depth=depth)
    if swing is None:
        return msg("As it is drawn the tail reaches {depth} into the blades' path.", depth=depth)
    if vane:
        return msg(
            "At a swing of {swing} the vane reaches {depth} into the blades' path.",
            swing=swing,
            depth=depth,
        )
    return msg(
        "At a swing of {swing} the tail reaches {depth} into the blades' path.",
        swing=swing,
        depth=depth,
    )


def _passes(room: Message, swing: Message | None, *, vane: bool) -> Message:
    if swing is None and vane:
        return msg(
            "As it is drawn the vane passes only {room} from the blades, which bend in a gust.",
            room=room,
        )
    if swing is None:
        return msg(
            "As it is drawn the tail passes only {room} from the blades, which bend in a gust.",
            room=room,
        )
    if vane:
        return msg(
            "At a swing of {swing} the vane passes only {room} from the blades, which bend in a "
            "gust.",
            swing=swing,
            room=room,
        )
    return msg(
        "At a swing of {swing} the tail passes only {room} from the blades, which bend in a gust.",
        swing=swing,
        room=room,
    )
