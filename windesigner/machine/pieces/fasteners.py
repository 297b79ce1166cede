"""Bolts and studs, laid through a stack with each nut and washer as a piece, and their joints."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Literal

import numpy as np

from windesigner.machine.masses import Body
from windesigner.machine.members import Member, Shaped, piece_ids
from windesigner.machine.pieces.joints import Joint, Parts, shared_out
from windesigner.machine.pieces.threads import Thread, thread_of
from windesigner.machine.places import Place, Z
from windesigner.machine.solids import Solid, lathe
from windesigner.text.message import Message, Text, msg
from windesigner.text.quantities import Quantity as Q

_SIDES = 12
_LOOSE: tuple[Literal["nut", "washer"], ...] = ("nut", "washer")
_PROUD = 2  # pitches of thread that stand out of the last nut


@dataclass(frozen=True)
class Fastener(Shaped):
    """Along its own z, from 0 to its length. A bolt's head lies below 0."""

    kind: Literal["bolt", "stud", "nut", "washer"]
    thread: Thread
    length_m: float

    def _make(self) -> Solid:
        return _solid(self)

    def body(self, density_kg_m3: float) -> Body:
        return _body(self, density_kg_m3)

    @property
    def flats_m(self) -> tuple[float, float] | None:
        """Where along z a spanner grips it."""
        return {"bolt": (-self.thread.head_m, 0.0), "nut": (0.0, self.length_m)}.get(self.kind)

    @property
    def bought(self) -> Message:
        size, length = self.thread.name, Q.SIZE.of(self.length_m)
        if self.kind == "bolt":
            return msg("Bolt, {size} × {length}, fully threaded", size=size, length=length)
        if self.kind == "stud":
            return msg("Threaded rod, {size} × {length}", size=size, length=length)
        if self.kind == "nut":
            return msg("Nut, {size}", size=size)
        return msg("Washer, {size}", size=size)


@lru_cache(maxsize=256)
def _solid(form: Fastener) -> Solid:
    thread, end = form.thread, form.length_m
    shank, flat, head = thread.diameter_m / 2, thread.across_flats_m / 2, -thread.head_m
    if form.kind == "washer":
        inner, outer = thread.washer_bore_m / 2, thread.washer_diameter_m / 2
        return lathe([(inner, 0), (outer, 0), (outer, end), (inner, end)], 2 * _SIDES)
    profile = {
        "bolt": [(0, head), (flat, head), (flat, 0), (shank, 0), (shank, end), (0, end)],
        "stud": [(0, 0), (shank, 0), (shank, end), (0, end)],
        "nut": [(shank, 0), (flat, 0), (flat, end), (shank, end)],
    }[form.kind]
    turned = lathe(profile, _SIDES)
    points = turned.vertices_m.copy()
    # The widest rings become hexagons: their points lie on a corner and on a flat by turns.
    wide = np.flatnonzero(np.hypot(*points[:, :2].T) > flat)
    reach = flat * np.where(wide % 2, 1.0, 2 / np.sqrt(3))
    points[wide, :2] *= (reach / np.hypot(*points[wide, :2].T))[:, None]
    return Solid(points, turned.faces)


@lru_cache(maxsize=256)
def _body(form: Fastener, density_kg_m3: float) -> Body:
    return _solid(form).body(density_kg_m3)


@dataclass(frozen=True)
class Layer:
    """A piece that a bolt passes. Several ids are shared out in order among the bolts."""

    pieces: str | Sequence[str]
    thickness_m: float
    tapped: bool = False  # the bolt screws into it


@dataclass(frozen=True)
class Gap:
    """Bare thread."""

    thickness_m: float


Item = Layer | Gap | Literal["nut", "washer"]


def bolted(
    id: str, name: Text, diameter_m: float, places: Sequence[Place], *layers: Layer | Gap
) -> Parts:
    """Bolts with a washer at each end and a nut; with neither at the far end of a tapped layer.

    Each place has z = 0 on the face under the head's washer, and z into the stack. Where no bolt
    is sold so long, it is a stud with a nut in place of the head. The members are `id`,
    `id_nut` and `id_washer`.
    """
    tapped = isinstance(last := layers[-1], Layer) and last.tapped
    stack: list[Item] = ["washer", *layers]
    if not tapped:
        stack += ["washer", "nut"]
    headed = fastened(id, name, diameter_m, places, stack, headed=True)
    return headed if headed.members else fastened(id, name, diameter_m, places, ["nut", *stack])


def fastened(
    id: str,
    name: Text,
    diameter_m: float,
    places: Sequence[Place],
    stack: Sequence[Item],
    headed: bool = False,
) -> Parts:
    """Studs through a stack that lists every nut and washer. Its first layer starts at z = 0.

    With `headed` they are bolts whose heads lie against the first item, or nothing if none is sold
    so long. A tapped layer at an end of the stack gives the least depth of thread in it.
    """
    if not places:
        return Parts()
    thread = thread_of(diameter_m)
    own = {"nut": thread.nut_m, "washer": thread.washer_m}
    sizes = [own[item] if isinstance(item, str) else item.thickness_m for item in stack]
    first = next(n for n, item in enumerate(stack) if isinstance(item, Layer))
    starts = list(accumulate(sizes, initial=-sum(sizes[:first])))
    before, after = (_PROUD * thread.pitch_m * (stack[end] == "nut") for end in (0, -1))
    start = starts[0] - (0.0 if headed else before)
    least = starts[-1] + after - start
    length = thread.bolt_length_m(least) if headed else thread.rod_length_m(least)
    if length is None:
        return Parts()

    def member(id: str, name: Text, form: Fastener, along_m: Sequence[float]) -> Member:
        at = tuple(Place(each.points(z * Z), each.axes) for each in places for z in along_m)
        sizes = diameter_m, form.length_m
        return Member(id, name, form, at, bought=form.bought, bought_sizes=sizes)

    def where(kind: str) -> list[float]:
        return [z for z, item in zip(starts, stack, strict=False) if item == kind]

    members = (
        member(id, name, Fastener("bolt" if headed else "stud", thread, length), [start]),
        member(f"{id}_nut", msg("Nut"), Fastener("nut", thread, thread.nut_m), where("nut")),
        member(
            f"{id}_washer",
            msg("Washer"),
            Fastener("washer", thread, thread.washer_m),
            where("washer"),
        ),
    )
    found = tuple(_joints(id, len(places), stack, headed))
    return Parts(tuple(each for each in members if each.places), found)


def _joints(id: str, count: int, stack: Sequence[Item], headed: bool) -> Iterator[Joint]:
    loose = {kind: iter(piece_ids(f"{id}_{kind}", count * stack.count(kind))) for kind in _LOOSE}
    seated = set()
    for index, shank in enumerate(piece_ids(id, count)):
        row = [shank if headed else ""]
        for item in stack:
            if isinstance(item, Gap):
                row.append("")
                continue
            if isinstance(item, Layer):
                ids = [item.pieces] if isinstance(item.pieces, str) else item.pieces
                piece, screwed = shared_out(ids, count)[index], item.tapped
            else:
                piece, screwed = next(loose[item]), item == "nut"
            row.append(piece)
            yield Joint("thread" if screwed else "sleeve", shank, piece)
        for pair in pairwise(row):
            if all(pair) and pair[0] != pair[1] and pair not in seated:
                seated.add(pair)
                yield Joint("seat", *pair, along=shank)


def fitted_early(parts: Parts) -> Parts:
    """The same, tightened before the pieces that shut them in are fitted."""
    return Parts(tuple(replace(each, fitted_early=True) for each in parts.members), parts.joints)
