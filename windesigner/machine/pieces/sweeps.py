"""Whether the rotor, the head and the tail pass everything over their travel.

What makes whole turns is turned into a solid of revolution, so nothing slips between two poses.
The tail is tried in steps.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from windesigner.machine.booleans import moved
from windesigner.machine.members import Group
from windesigner.machine.pieces.assembly import Assembly, Motion
from windesigner.machine.pieces.contact import Finding, Shapes, boxes_meeting, boxes_of, common_m3
from windesigner.machine.places import Place, Z, pointing
from windesigner.physics.arrays import Floats

if TYPE_CHECKING:
    from manifold3d import CrossSection, Manifold

BLADE = "blade"  # the id of the member that bends
_STEP_DEG = 4.0
_SIDES = 96
_BENDS = (0.0, 0.25, 0.5, 0.75, 1.0)
_SIMPLER_M = 1e-5
_SKIN_M = 1e-4  # a sweep is thinned by this much, so that bearings and seats may rub

Named = tuple[str, "Manifold"]  # not translated: a type


@dataclass(frozen=True, eq=False)
class _Turning:
    """A piece that turns about the z axis, and whose tip may bend down it."""

    id: str
    shape: "Manifold"
    bend_m: float = 0.0

    @cached_property
    def span_m(self) -> Floats:
        return np.asarray(_spans_m([self.shape])[0] - np.array([0, 0, self.bend_m, 0, 0, 0]))

    @cached_property
    def shadow(self) -> "CrossSection":
        """The radii and heights that it takes up."""
        radius = self.span_m[3]
        # Straight edges are curves in radius and height, so they are cut short first.
        fine = self.shape.refine_to_length(max(radius / 6, np.ptp(self.span_m[[2, 5]]) / 8))
        # A ring's faces throw no shadow, so its section is added.
        whole = self.shape.trim_by_plane((1, 0, 0), 0).rotate((-90, 0, 0)).slice(1e-7)
        for share in _BENDS if self.bend_m else _BENDS[:1]:

            def unrolled(points: Floats, bend_m: float = share * self.bend_m) -> Floats:
                x, y, z = points.T
                out = np.hypot(x, y)
                return np.column_stack([out, z - bend_m * (out / radius) ** 2, np.arctan2(y, x)])

            whole += fine.warp_batch(unrolled).project()
        return whole.simplify(_SIMPLER_M)

    @cached_property
    def swept(self) -> "Manifold":
        return self.shadow.offset(-_SKIN_M).simplify(_SIMPLER_M).revolve(_SIDES)


def _spans_m(shapes: Sequence["Manifold"]) -> Floats:
    """Boxes that hold their radii about z, a dummy angle, and their heights."""
    boxes = boxes_of(shapes)
    low, high = boxes[:, :2], boxes[:, 3:5]
    nearest = np.hypot(*np.maximum(np.maximum(low, -high), 0).T)
    farthest = [
        np.hypot(*np.asarray(shape.to_mesh64().vert_properties)[:, :2].T).max(initial=0)
        for shape in shapes
    ]
    zero = np.zeros(len(boxes))
    return np.column_stack([nearest, zero, boxes[:, 2], farthest, zero + 1, boxes[:, 5]])


def _axes(motion: Motion) -> Place:
    return pointing(motion.through_m, motion.axis)


def _turning(named: Sequence[Named], motion: Motion, bends_m: dict[str, float]) -> list[_Turning]:
    into = _axes(motion).inverse
    return [_Turning(id, moved(shape, into), bends_m.get(id, 0.0)) for id, shape in named]


def _hits(turning: Sequence[_Turning], motion: Motion, still: Sequence[Named]) -> Iterator[Finding]:
    if not turning or not still:
        return
    into = _axes(motion).inverse
    shapes = [moved(shape, into) for _, shape in still]
    for one, other in boxes_meeting(np.array([each.span_m for each in turning]), _spans_m(shapes)):
        if volume := common_m3(turning[one].swept, shapes[other]):
            yield Finding("sweep", (turning[one].id, still[other][0]), volume)


def _distinct(turning: Sequence[_Turning], shapes: Shapes) -> list[_Turning]:
    """One of each set of equal pieces that follow each other round."""
    found = {}
    for each in reversed(turning):
        points = np.asarray(each.shape.to_mesh64().vert_properties)
        middle = points.mean(axis=0) if len(points) else np.zeros(3)
        stance = np.round([np.hypot(*middle[:2]), middle[2], *each.span_m[[2, 3, 5]]], 4)
        found[id(shapes.own[each.id]), *stance.tolist()] = each
    return list(found.values())


def sweeps(assembly: Assembly, shapes: Shapes, bend_m: float = 0.0) -> Iterator[Finding]:
    """With the blades' tips bent downwind by up to `bend_m`. A pair is named once."""
    found = {frozenset(each.pieces): each for each in _sweeps(assembly, shapes, bend_m)}
    yield from found.values()


def _sweeps(assembly: Assembly, shapes: Shapes, bend_m: float) -> Iterator[Finding]:
    def of(*groups: Group) -> list[Named]:
        return [
            (each.id, shapes.placed[each.id]) for each in assembly.pieces if each.group in groups
        ]

    motions, head, tail, tower = assembly.motions, of("head"), of("tail"), of("tower", "ground")
    if swing := motions.get("tail"):
        angles = np.linspace(0, swing.travel_deg, math.ceil(swing.travel_deg / _STEP_DEG) + 1)
        poses = [swing.at(angle) for angle in angles.tolist()]
        tail = [(id, moved(shape, pose)) for pose in poses for id, shape in tail]
        boxes = (boxes_of(shape for _, shape in each) for each in (tail, head))
        for one, other in boxes_meeting(*boxes):
            if volume := common_m3(tail[one][1], head[other][1]):
                yield Finding("sweep", (tail[one][0], head[other][0]), volume)
    rotor: list[_Turning] = []
    if spin := motions.get("rotor"):
        bends = {piece.id: bend_m for piece in assembly.pieces if piece.member.id == BLADE}
        rotor = _distinct(_turning(of("rotor"), spin, bends), shapes)
        yield from _hits(rotor, spin, head + tail + tower)
    if "head" in motions:
        # Seen from the head, it is the tower that turns, about the machine's own z.
        yaw = Motion(Z, np.zeros(3))
        standing = _distinct(_turning(tower, yaw, {}), shapes)
        tied = {frozenset(each.pieces) for each in assembly.joints if each.kind in ("tie", "clamp")}
        passing = head + tail + (_swept_near(rotor, spin, standing) if spin else [])
        yield from (
            each for each in _hits(standing, yaw, passing) if frozenset(each.pieces) not in tied
        )


def _swept_near(rotor: Sequence[_Turning], spin: Motion, tower: Sequence[_Turning]) -> list[Named]:
    """The sweeps of those of the rotor's pieces that may come near the tower's."""
    from manifold3d import Manifold

    if not tower:
        return []
    place, spans = _axes(spin), [each.span_m.tolist() for each in rotor]
    blocks = [
        moved(Manifold.cube((2 * out, 2 * out, high - low)).translate((-out, -out, low)), place)
        for _, _, low, out, _, high in spans
    ]
    near = boxes_meeting(_spans_m(blocks), np.array([each.span_m for each in tower]))
    return [(rotor[n].id, moved(rotor[n].swept, place)) for n in sorted({n for n, _ in near})]
