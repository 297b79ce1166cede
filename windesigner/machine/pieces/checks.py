"""Whether an assembly goes together, found from its solids."""

from collections.abc import Iterator

import numpy as np

from windesigner.machine.booleans import moved
from windesigner.machine.pieces.assembly import Assembly, Piece
from windesigner.machine.pieces.contact import Finding, Shapes, boxes_meeting
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.holding import holding
from windesigner.machine.pieces.joints import MAY_OVERLAP
from windesigner.machine.pieces.sweeps import sweeps
from windesigner.machine.places import Z, turned_about

# In widths across the flats (our estimates): a socket with its ratchet, and a spanner's handle.
_SOCKET, _HANDLE, _HANDLE_WIDTH = 3.0, 8.0, 1.0
_HANDLE_WAYS = 12
_OFF_FACE = 0.1  # of a nut's height, that a spanner keeps from each of its faces


def findings(assembly: Assembly, bend_m: float = 0.0) -> tuple[Finding, ...]:
    """Of all checks. `bend_m` is how far the wind bends the blades' tips."""
    shapes = Shapes(assembly.pieces)
    at_rest = tuple(overlaps(assembly, shapes))
    known = {frozenset(each.pieces) for each in at_rest}
    moving = (
        each for each in sweeps(assembly, shapes, bend_m) if frozenset(each.pieces) not in known
    )
    return (
        *broken(shapes),
        *at_rest,
        *holding(assembly, shapes),
        *moving,
        *spanners(assembly, shapes),
    )


def broken(shapes: Shapes) -> Iterator[Finding]:
    """Solids that are not closed, or that their cuts leave empty or in bits."""
    for piece in {piece.member: piece for piece in reversed(shapes.pieces)}.values():
        own = shapes.own[piece.id]
        if own.volume() <= 0 or len(own.decompose()) != 1:
            yield Finding("broken", (piece.id,))


def overlaps(assembly: Assembly, shapes: Shapes) -> Iterator[Finding]:
    allowed = {frozenset(each.pieces) for each in assembly.joints if each.kind in MAY_OVERLAP}
    for first, second in boxes_meeting(shapes.boxes, shapes.boxes):
        one, other = assembly.pieces[first], assembly.pieces[second]
        if first >= second or frozenset((one.id, other.id)) in allowed:
            continue
        if volume := shapes.common_m3(one, other):
            yield Finding("overlap", (one.id, other.id), volume)


def spanners(assembly: Assembly, shapes: Shapes) -> Iterator[Finding]:
    """Each nut and head needs room round it, and a way in for a socket or for a handle."""
    joined: dict[str, set[str]] = {piece.id: {piece.id} for piece in assembly.pieces}
    welded = {id for each in assembly.joints if each.kind in ("weld", "cast") for id in each.pieces}
    for joint in assembly.joints:
        if joint.kind in ("thread", "tie") and joined.keys() >= set(joint.pieces):
            joined[joint.first].add(joint.second)
            joined[joint.second].add(joint.first)
    for piece in assembly.pieces:
        form = piece.member.form
        if isinstance(form, Fastener) and piece.id not in welded:
            # A split pin goes in afterwards, and a socket passes over the bolt.
            own = joined[piece.id]
            own = own.union(*(joined[id] for id in own))
            if in_way := _in_spanners_way(piece, form, own, shapes):
                yield Finding("spanner", (piece.id, in_way))


def _in_spanners_way(piece: Piece, form: Fastener, own: set[str], shapes: Shapes) -> str:
    from manifold3d import Manifold

    if form.flats_m is None:
        return ""
    (low, high), flats, radius = form.flats_m, form.thread.across_flats_m, form.thread.spanner_m / 2
    start, height = low + _OFF_FACE * (high - low), (1 - 2 * _OFF_FACE) * (high - low)

    def first_in(tool: Manifold) -> str:
        return next((id for id, _ in shapes.meeting(moved(tool, piece.place), own)), "")

    def ring(from_m: float, length_m: float) -> Manifold:
        return Manifold.cylinder(length_m, radius, radius, 16).translate((0, 0, from_m))

    if (near := first_in(ring(start, height))) or piece.member.fitted_early:
        return near
    socket = _SOCKET * flats
    if not (first_in(ring(start, height + socket)) and first_in(ring(start - socket, socket))):
        return ""
    width = _HANDLE_WIDTH * flats
    handle = Manifold.cube((_HANDLE * flats, width, height)).translate((0, -width / 2, start))
    for angle in np.linspace(0, 360, _HANDLE_WAYS, endpoint=False).tolist():
        if not (near := first_in(moved(handle, turned_about(Z, angle)))):
            break
    return near
