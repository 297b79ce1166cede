"""Whether an assembly goes together, found from its solids."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from windesigner.jobs import Job
from windesigner.machine.members import oblong
from windesigner.machine.pieces.assembly import Assembly, Piece
from windesigner.machine.pieces.contact import (
    Finding,
    Placed,
    Shape,
    boxes_meeting,
    boxes_of,
    common_m3,
    shape_of,
)
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.holding import holding
from windesigner.machine.pieces.joints import MAY_OVERLAP
from windesigner.machine.pieces.sweeps import sweeps
from windesigner.machine.places import Z, shifted, turned_about
from windesigner.machine.solids import corner_share, lathe, prism
from windesigner.physics.arrays import Floats

# In widths across the flats (our estimates): a socket with its ratchet, and a spanner's handle.
_SOCKET, _HANDLE, _HANDLE_WIDTH = 3.0, 8.0, 1.0
_HANDLE_WAYS, _SIDES = 12, 16
_OFF_FACE = 0.1  # of a nut's height, that a spanner keeps from each of its faces


def findings(
    assembly: Assembly, bend_m: float = 0.0, job: Job | None = None
) -> tuple[Finding, ...]:
    """Of all checks. `bend_m` is how far the wind bends the blades' tips."""
    job = job or Job()
    members = dict.fromkeys(piece.member for piece in assembly.pieces)
    shapes = {member: shape_of(member.own_solid) for member in job.each(members)}
    solids = {each.id: Placed(each.id, shapes[each.member], each.place) for each in assembly.pieces}
    firsts = {piece.member: piece.id for piece in reversed(assembly.pieces)}
    at_rest = tuple(_overlaps(assembly, list(solids.values()), job))
    known = {frozenset(each.pieces) for each in at_rest}
    moving = sweeps(assembly, solids, bend_m, job)
    return (
        *(Finding("broken", (firsts[each],)) for each in members if not shapes[each].is_whole),
        *at_rest,
        *holding(assembly, solids, job),
        *(each for each in moving if frozenset(each.pieces) not in known),
        *_spanners(assembly, list(solids.values()), job),
    )


def _overlaps(assembly: Assembly, solids: list[Placed], job: Job) -> Iterator[Finding]:
    allowed = {frozenset(each.pieces) for each in assembly.joints if each.kind in MAY_OVERLAP}
    boxes = boxes_of(solids)
    for first, second in job.each(boxes_meeting(boxes, boxes)):
        one, other = solids[first], solids[second]
        if first >= second or frozenset((one.id, other.id)) in allowed:
            continue
        if volume := common_m3(one, other):
            yield Finding("overlap", (one.id, other.id), volume)


def _spanners(assembly: Assembly, solids: list[Placed], job: Job) -> Iterator[Finding]:
    """Each nut and head needs room round it, and a way in for a socket or for a handle."""
    joined: dict[str, set[str]] = {piece.id: {piece.id} for piece in assembly.pieces}
    welded = {id for each in assembly.joints if each.kind in ("weld", "cast") for id in each.pieces}
    for joint in assembly.joints:
        if joint.kind in ("thread", "tie") and joined.keys() >= set(joint.pieces):
            joined[joint.first].add(joint.second)
            joined[joint.second].add(joint.first)
    boxes = boxes_of(solids)
    for piece in job.each(assembly.pieces):
        form = piece.member.form
        if isinstance(form, Fastener) and form.flats_m and piece.id not in welded:
            # A split pin goes in afterwards, and a socket passes over the bolt.
            own = joined[piece.id]
            own = own.union(*(joined[id] for id in own))
            if in_way := _in_spanners_way(piece, form, own, solids, boxes):
                yield Finding("spanner", (piece.id, in_way))


def _in_spanners_way(
    piece: Piece, form: Fastener, own: set[str], solids: list[Placed], boxes: Floats
) -> str:
    def first_in(shape: Shape, angle_deg: float = 0.0) -> str:
        place = piece.place @ turned_about(Z, angle_deg) if angle_deg else piece.place
        tool = Placed("", shape, place)
        near = (solids[index] for _, index in boxes_meeting(tool.box_m[None], boxes))
        return next((each.id for each in near if each.id not in own and common_m3(tool, each)), "")

    ring, onward, back, handle = _spanner(form)
    if not first_in(onward):  # which takes in the ring
        return ""
    if (near := first_in(ring)) or piece.member.fitted_early:
        return near
    if not first_in(back):
        return ""
    for angle in np.linspace(0, 360, _HANDLE_WAYS, endpoint=False).tolist():
        if not (near := first_in(handle, angle)):
            break
    return near


@lru_cache(maxsize=64)
def _spanner(form: Fastener) -> tuple[Shape, ...]:
    """In a fastener's axes: the ring, a socket from either side, and a handle."""
    assert form.flats_m
    (low, high), flats = form.flats_m, form.thread.across_flats_m
    start, height = low + _OFF_FACE * (high - low), (1 - 2 * _OFF_FACE) * (high - low)
    radius = form.thread.spanner_m / 2 / corner_share(_SIDES)
    socket, width = _SOCKET * flats, _HANDLE_WIDTH * flats
    spans = (start, start + height), (start, start + height + socket), (start - socket, start)
    rings = (lathe([(0, a), (radius, a), (radius, b), (0, b)], _SIDES) for a, b in spans)
    handle = shifted(start * Z).solid(prism(oblong(0, -width / 2, _HANDLE * flats, width), height))
    return tuple(map(shape_of, (*rings, handle)))
