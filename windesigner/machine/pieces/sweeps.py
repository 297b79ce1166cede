"""Whether the rotor, the head and the tail pass everything over their travel.

What makes whole turns is turned into a solid of revolution, so nothing slips between two poses.
The tail is tried in steps.
"""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from windesigner.jobs import Job
from windesigner.machine.booleans import moved, solid_of
from windesigner.machine.cache import Memo
from windesigner.machine.members import Group, oblong
from windesigner.machine.pieces.assembly import Assembly, Motion
from windesigner.machine.pieces.contact import (
    Finding,
    Placed,
    Shape,
    boxes_meeting,
    boxes_of,
    common_m3,
    rounded,
    shape_of,
)
from windesigner.machine.places import Place, Z, pointing, shifted
from windesigner.machine.solids import prism
from windesigner.physics.arrays import Floats

if TYPE_CHECKING:
    from manifold3d import CrossSection

BLADE = "blade"  # the id of the member that bends
_STEP_DEG = 4.0
_SIDES = 96
_BENDS = (0.0, 0.25, 0.5, 0.75, 1.0)
_SIMPLER_M = 1e-5
_SKIN_M = 1e-4  # a sweep is thinned by this much, so that bearings and seats may rub


@dataclass(frozen=True, eq=False)
class _Turn:
    """A shape that turns about the z axis, and whose tip may bend down it."""

    shape: Shape
    place: Place
    span_m: Floats
    bend_m: float

    @cached_property
    def shadow(self) -> "CrossSection":
        """The radii and heights that it takes up."""
        solid, radius = moved(self.shape.manifold, self.place), self.span_m[3]
        # Straight edges are curves in radius and height, so they are cut short first.
        fine = solid.refine_to_length(max(radius / 6, np.ptp(self.span_m[[2, 5]]) / 8))
        # A ring's faces throw no shadow, so its section is added.
        whole = solid.trim_by_plane((1, 0, 0), 0).rotate((-90, 0, 0)).slice(1e-7)
        for share in _BENDS if self.bend_m else _BENDS[:1]:

            def unrolled(points: Floats, bend_m: float = share * self.bend_m) -> Floats:
                x, y, z = points.T
                out = np.hypot(x, y)
                return np.column_stack([out, z - bend_m * (out / radius) ** 2, np.arctan2(y, x)])

            whole += fine.warp_batch(unrolled).project()
        return whole.simplify(_SIMPLER_M).offset(-_SKIN_M).simplify(_SIMPLER_M)

    @cached_property
    def swept(self) -> Shape:
        return shape_of(solid_of(self.shadow.revolve(_SIDES)))

    def may_reach(self, span_m: Floats) -> bool:
        """Whether it takes up any of the radii and heights of a box."""
        from manifold3d import CrossSection

        inner, _, low, outer, _, high = span_m.tolist()
        box = CrossSection.square((outer - inner, high - low)).translate((inner, low))
        return not (self.shadow ^ box).is_empty()


_turns: Memo[_Turn] = Memo(50_000, lambda turn: len(turn.shape.solid.faces))  # about one machine
_Turning = list[tuple[str, _Turn]]


def _span_m(solid: Placed) -> Floats:
    """A box that holds its radii about z, a dummy angle, and its heights."""
    x, y, z = solid.place.axes.T @ solid.shape.rows_m + solid.place.origin_m[:, None]
    radii, towards = np.hypot(x, y), np.array([x.mean(), y.mean()])
    # No point is nearer to the axis than it is along any one direction.
    along = (towards[0] * x + towards[1] * y).min() / max(math.hypot(*towards), 1e-9)
    return np.array([max(along, 0.0), 0.0, z.min(), radii.max(), 1.0, z.max()])


def _axes(motion: Motion) -> Place:
    return pointing(motion.through_m, motion.axis)


def _turning(solids: Sequence[Placed], motion: Motion, bends_m: Mapping[str, float]) -> _Turning:
    """One of each set of equal pieces that follow each other round."""
    into, found = _axes(motion).inverse, dict[Hashable, tuple[str, _Turn]]()
    for solid in (each.moved(into) for each in solids):
        place, bend = solid.place, bends_m.get(solid.id, 0.0)
        span = _span_m(solid) - np.array([0, 0, bend, 0, 0, 0])
        alike = solid.shape.key, *span.round(5).tolist()
        if alike not in found and span[3] > 0:
            key = solid.shape.key, rounded(place.axes), rounded(place.origin_m), bend
            found[alike] = (
                solid.id,
                _turns.recall(key, partial(_Turn, solid.shape, place, span, bend)),
            )
    return list(found.values())


def _spans_m(turning: _Turning) -> Floats:
    return np.array([turn.span_m for _, turn in turning]).reshape(-1, 6)


def _hits(
    turning: _Turning, motion: Motion, still: Sequence[Placed], job: Job
) -> Iterator[Finding]:
    into = _axes(motion).inverse
    solids = [each.moved(into) for each in still]
    spans = np.array([_span_m(each) for each in solids]).reshape(-1, 6)
    for one, other in job.each(boxes_meeting(_spans_m(turning), spans)):
        (id, turn), solid = turning[one], solids[other]
        if not turn.may_reach(spans[other]):
            continue
        if volume := common_m3(Placed(id, turn.swept, Place()), solid):
            yield Finding("sweep", (id, solid.id), volume)


def sweeps(
    assembly: Assembly, solids: Mapping[str, Placed], bend_m: float, job: Job
) -> Iterator[Finding]:
    """With the blades' tips bent downwind by up to `bend_m`. A pair is named once."""
    found = {frozenset(each.pieces): each for each in _sweeps(assembly, solids, bend_m, job)}
    yield from found.values()


def _sweeps(
    assembly: Assembly, solids: Mapping[str, Placed], bend_m: float, job: Job
) -> Iterator[Finding]:
    def of(*groups: Group) -> list[Placed]:
        return [solids[each.id] for each in assembly.pieces if each.group in groups]

    motions, head, tail, tower = assembly.motions, of("head"), of("tail"), of("tower", "ground")
    if swing := motions.get("tail"):
        angles = np.linspace(0, swing.travel_deg, math.ceil(swing.travel_deg / _STEP_DEG) + 1)
        tail = [each.moved(pose) for pose in map(swing.at, angles.tolist()) for each in tail]
        for one, other in job.each(boxes_meeting(boxes_of(tail), boxes_of(head))):
            if volume := common_m3(tail[one], head[other]):
                yield Finding("sweep", (tail[one].id, head[other].id), volume)
    rotor: _Turning = []
    if spin := motions.get("rotor"):
        bends = {piece.id: bend_m for piece in assembly.pieces if piece.member.id == BLADE}
        rotor = _turning(of("rotor"), spin, bends)
        yield from _hits(rotor, spin, head + tail + tower, job)
    if "head" in motions:
        # Seen from the head, it is the tower that turns, about the machine's own z.
        yaw = Motion(Z, np.zeros(3))
        standing = _turning(tower, yaw, {})
        tied = {frozenset(each.pieces) for each in assembly.joints if each.kind in ("tie", "clamp")}
        passing = head + tail + (_swept_near(rotor, spin, standing, job) if spin else [])
        hits = _hits(standing, yaw, passing, job)
        yield from (each for each in hits if frozenset(each.pieces) not in tied)


def _swept_near(rotor: _Turning, spin: Motion, tower: _Turning, job: Job) -> list[Placed]:
    """The sweeps of those of the rotor's pieces that may come near the tower's."""
    place, spans = _axes(spin), []
    for _, _, low, out, _, high in _spans_m(rotor).tolist():
        block = Shape(b"", prism(oblong(-out, -out, 2 * out, 2 * out), high - low))
        spans.append(_span_m(Placed("", block, place @ shifted(low * Z))))
    pairs = job.each(boxes_meeting(np.array(spans).reshape(-1, 6), _spans_m(tower)))
    near = {one for one, other in pairs if tower[other][1].may_reach(spans[one])}
    return [Placed(rotor[n][0], rotor[n][1].swept, place) for n in sorted(near)]
