"""Drawings to weld a head from, projected from its members."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.side_vane import HINGE_SHARES, SideVaneFrame
from windesigner.machine.frame.tail import HingedTailFrame
from windesigner.machine.members import Member, Plate, Tube
from windesigner.machine.places import Place, X, Y, Z
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, msg_in
from windesigner.views.drawing import Angle, Dimension, Drawing, Item, Label, Point, Shape, Style


@dataclass(frozen=True, eq=False)
class _View:
    """The directions, in the head's axes, that run to the right and up the page."""

    right: Floats
    up: Floats
    hand: int = 1  # −1 for a head that is the mirror image of its own axes

    def flat(self, points: ArrayLike) -> Floats:
        return np.asarray(np.asarray(points) @ np.array([self.right, self.up]).T)

    def at(self, point: ArrayLike) -> Point:
        x, y = self.flat(point).tolist()
        return x, y

    @property
    def towards_reader(self) -> Floats:
        return np.asarray(self.hand * np.cross(self.right, self.up))

    def line(self, *points: ArrayLike, style: Style = "axis") -> Shape:
        return Shape(self.flat(np.array(points)), style)

    def size(self, start: ArrayLike, end: ArrayLike, offset: float, name: Text = "") -> Dimension:
        return Dimension(self.at(start), self.at(end), offset, name)

    def angle(self, at: Floats, radius: float, start: Floats, end: Floats, name: Text) -> Angle:
        first, last = (math.degrees(math.atan2(*self.at(way)[::-1])) for way in (start, end))
        return Angle(self.at(at), radius, first, first + (last - first + 180) % 360 - 180, name)

    def parts(self, members: Iterable[Member]) -> list[Shape]:
        """Their outlines, the farthest first, so that each covers those behind it."""
        placed = [(member, place) for member in members for place in member.places]
        corners = [place.points(member.form.solid.vertices_m) for member, place in placed]
        order = np.argsort([(each @ self.towards_reader).mean() for each in corners], kind="stable")
        return [
            shape
            for i in order.tolist()
            for shape in self._outlines(placed[i][0], placed[i][1], corners[i])
        ]

    def _outlines(self, member: Member, place: Place, corners: Floats) -> Iterator[Shape]:
        from scipy.spatial import ConvexHull

        flat, form = self.flat(corners), member.form
        if isinstance(form, Plate) and abs(facing := place.axes[2] @ self.towards_reader) > 0.3:
            faces = np.split(flat, 2)
            yield from (Shape(face, "part") for face in (faces if facing > 0 else faces[::-1]))
        else:
            yield Shape(flat[ConvexHull(flat, qhull_options="QJ").vertices], "part")

    def callouts(
        self,
        members: Iterable[Member],
        spots: Mapping[str, Floats],
        x: float,
        low: float,
        high: float,
    ) -> list[Item]:
        """Names in a column at the side, each with a line to its part.

        The line ends in the part's middle, unless `spots` has another point under its id.
        """
        named = (
            (spots.get(each.id, each.places[0].points(each.own_body.centre_m)), each.name)
            for each in members
        )
        points = sorted(((self.at(at), name) for at, name in named), key=lambda p: p[0][1])
        items: list[Item] = []
        for (point, name), y in zip(
            points, np.linspace(low, high, len(points)).tolist(), strict=True
        ):
            items.append(Shape(np.array([point, (x, y)]), "thin"))
            items.append(Label((x, y), name, "right" if x > point[0] else "left"))
        return items


def _shortened(member: Member, length_m: float) -> Member:
    assert isinstance(member.form, Tube)
    return replace(member, form=Tube(member.form.pipe, min(member.form.length_m, length_m)))


def _bounds(shapes: Iterable[Shape]) -> tuple[float, float, float, float]:
    (left, low), (right, high) = Drawing("", tuple(shapes)).bounds()
    return float(left), float(low), float(right), float(high)


def frame_from_above(frame: AnyFrame, hinge: Iterable[Member] = ()) -> Drawing:
    """The yaw pipe with all that is welded to it. `hinge` are further members to show."""
    hand, size = frame.head.hand, frame.yaw_pipe.diameter_m
    view = _View(X, hand * Y, hand)
    stubs = [_shortened(each, 3 * size) for each in frame.own[: min(1, len(frame.head.tubes))]]
    # A notched end lies behind the pipe that it is welded onto.
    notched = [each for each in frame.chassis if each.id == "cross_pipe"] + stubs
    whole = [each for each in (*frame.chassis, *hinge) if each not in notched]
    shapes = view.parts(notched) + view.parts(whole)
    left, low, right, high = _bounds(shapes)
    beside = frame.shaft.origin_m
    centre = frame.shaft.points(frame.reach_m * Z)
    outside = beside[1] * Y - size * Y
    edge = max(-low if hand > 0 else high, -outside[1]) + beside[1] + size / 2
    items: list[Item] = [
        *shapes,
        view.line(centre - size * X, beside + 2 * size * X),
        view.line(centre + 2 * size * Y, centre - size * Y, style="ghost"),
        view.line(-size * X, 4.5 * size * X),
        view.line(size * Y, outside),
        Label(
            view.at(centre + 2 * size * Y),
            msg("middle of the roots"),
            "above" if hand > 0 else "below",
        ),
        view.size(np.zeros(3), beside, hand * (max(right, 4.5 * size) + size / 2), "e"),
        view.size(centre, beside, -hand * edge, "f"),
    ]
    if frame.head.tubes:
        tube = frame.head.tubes[0]
        items.append(view.line(tube.start_m, tube.start_m + 4 * size * tube.direction))
        items.append(view.line(tube.start_m, tube.start_m + 4 * size * X, style="thin"))
        if abs(tube.direction[1]) > 1e-3:
            items.append(view.angle(tube.start_m, 3.6 * size, X, tube.direction, ""))
    if isinstance(frame, HingedTailFrame):
        point, lean = frame.head.hinge_point_m, frame.head.hinge_axis * [1, 1, 0]
        lean = lean / np.linalg.norm(lean)
        items.append(view.line(np.zeros(3), point, point + 3 * size * lean))
        items.append(view.angle(point, 2.4 * size, X, lean, msg("Lean")))
        items.append(view.size(np.zeros(3), point, hand * size))
    named = (each for each in frame.chassis if each.id in ("cross_pipe", "axle_carrier"))
    level = view.at(beside / 4)[1]
    items += view.callouts(
        named, {}, min(left, centre[0]) - size / 2, *sorted((level, level - hand * size))
    )
    return Drawing(msg("The frame from above, with the wind from the left"), tuple(items))


def frame_from_the_side(frame: AnyFrame) -> Drawing:
    """From the rotor's side, without the vane's parts."""
    hand, size = frame.head.hand, frame.yaw_pipe.diameter_m
    view = _View(hand * X, Z, hand)
    shapes = view.parts(frame.chassis)
    left, low, right, high = _bounds(shapes)
    top, foot = frame.top_m * Z, (frame.top_m - frame.yaw_length_m) * Z
    back, front = (frame.shaft.points(along * Z) for along in frame.carrier_span_m)
    axle = next(each for each in frame.chassis if each.id == "axle")
    assert isinstance(axle.form, Tube)
    nose, behind = axle.places[0].points(axle.form.length_m * Z), right if hand > 0 else -left
    stub = frame.stock.pipe_within(frame.yaw_pipe).diameter_m / 2 * X
    items: list[Item] = [
        *shapes,
        view.line(top + size * Z / 2, foot - size * Z / 2),
        view.line(back, nose),
        view.line(
            foot - size * Z + stub, top + stub, top - stub, foot - size * Z - stub, style="ghost"
        ),
        Label(view.at(foot - size * Z), msg("stub on the tower's top"), "below"),
        view.size(np.zeros(3), top, -hand * (behind + size / 2)),
        view.size(foot, top, -hand * (behind + 2 * size), msg("Yaw pipe")),
        view.size(front, frame.shaft.origin_m, hand * (high + 0.3 * size)),
        view.size(front, back, hand * (high + 0.9 * size), msg("Carrier")),
        view.size(nose, frame.shaft.origin_m, hand * (high + 1.5 * size), msg("To the axle's end")),
    ]
    if frame.head.spec.shaft_tilt_deg:
        items.append(
            view.angle(frame.shaft.origin_m, frame.reach_m, -X, frame.shaft.axes[2], msg("Tilt"))
        )
        items.append(view.line(np.zeros(3), -frame.reach_m * X, style="thin"))
    named = (
        each for each in frame.chassis if each.id not in ("cross_pipe", "yaw_cap", "axle_washer")
    )
    spots = {"axle": nose, "yaw_pipe": 0.8 * foot}
    items += view.callouts(named, spots, left - size if hand > 0 else right + size, 0.8 * low, 0.0)
    return Drawing(msg("The frame from the rotor's side"), tuple(items))


def tail_hinge(frame: HingedTailFrame) -> Drawing:
    """Square to the plane in which the pin leans, so that its tilt and lengths are true."""
    axis, point, size = frame.head.hinge_axis, frame.head.hinge_point_m, frame.yaw_pipe.diameter_m
    lean = axis * [1, 1, 0] / math.hypot(*axis[:2])
    view = _View(lean, Z, frame.head.hand)
    shown = [each for each in frame.carrying if each.id != "vane_bolt"]
    pin, *others = shown
    shapes = [*view.parts(frame.chassis[:2]), *view.parts([pin]), *view.parts(others)]
    half, top = frame.sleeve.length_m / 2, frame.top_m * Z
    foot, seat, low, high = (point + s * axis for s in (frame.foot_m, frame.seat_m, -half, half))
    aside = frame.pin_m / 2 * (lean * axis[2] - Z * math.hypot(*axis[:2]))
    boom = frame.head.tubes[0]
    boom_end, thick = point + 2 * size * boom.direction, boom.diameter_m / 2 * Z
    items: list[Item] = [
        *shapes,
        view.line(low + aside, high + aside, high - aside, low - aside, style="ghost"),
        view.line(point + thick, boom_end + thick, boom_end - thick, point - thick, style="ghost"),
        view.line(foot - size * axis / 2, high + 1.5 * size * axis),
        view.line(point, point + (half + 1.5 * size) * Z, style="thin"),
        view.line(top + size * Z / 2, (frame.top_m - frame.yaw_length_m - size / 2) * Z),
        view.line(np.zeros(3), boom_end),
        view.angle(point, half + 1.3 * size, axis, Z, msg("Tilt")),
        view.size(np.zeros(3), point, frame.top_m + frame.plate_m + size / 3),
        view.size(np.zeros(3), top, 0.9 * size),
        view.size(foot[2] * Z, np.zeros(3), 0.9 * size),
        view.size(foot, seat, -1.1 * size),
        view.size(low, high, -2.4 * size, msg("Sleeve")),
        view.size(foot, high, -3.4 * size, msg("Pin")),
    ]
    spots = {
        "hinge_pin": (foot + seat) / 2,
        "yaw_pipe": 1.3 * foot[2] * Z,
        "hinge_sleeve": low + half * axis / 2,
    }
    _, bottom, _, highest = _bounds(shapes)
    items += view.callouts(
        [*others, pin, frame.chassis[0]], spots, -2.2 * size, bottom, highest + size / 2
    )
    items.append(Label(view.at(boom_end + thick), msg("boom, at rest"), "above"))
    return Drawing(msg("The hinge, square to the plane in which it leans"), tuple(items))


def vane_strip(frame: SideVaneFrame) -> Drawing:
    """Square to the vane, of which only the top is shown."""
    spec, along, front = frame.head.spec, frame.along, frame.front_m
    view, gap = _View(along, Z, frame.head.hand), 0.05 * spec.vane_width_m
    back, below = front + spec.vane_width_m * along, -3 * gap * Z
    strip = frame.carrying[0]
    assert isinstance(strip.form, Plate)
    start, height = front + strip.form.outline_m[0, 0] * along, strip.form.size_m[1]
    items: list[Item] = [
        view.line(front + below, front, back, back + below, style="line"),
        *view.parts(frame.carrying),
        Label(view.at((front + back) / 2 + below), msg("vane"), "above"),
        view.size(start, back, height + 2 * gap, msg("Strip")),
        view.size(start, front, height + gap),
        view.size(
            front,
            frame.carrying[1].places[0].origin_m * [1, 1, 0],
            height + gap,
            msg_in("what the vane comes up against", "Stop"),
        ),
    ]
    if frame.head.tubes:
        half, end = frame.head.tubes[-1].diameter_m / 2 * Z, frame.elbow_m
        arm = end - (frame.slot_m + 2 * gap) * along
        items.append(view.line(arm + half, end + half, end - half, arm - half, style="ghost"))
        items.append(Label(view.at(arm - half), msg("arm, slotted"), "below"))
    for index, share in enumerate(HINGE_SHARES):
        hinge = front + share * spec.vane_width_m * along
        items.append(view.size(front, hinge, -(4 + index) * gap, msg("Hinge")))
    return Drawing(msg("The strip with its hinges and stop, square to the vane"), tuple(items))


def vane_stop(frame: SideVaneFrame) -> Drawing:
    """Along the hinge, with the vane at rest and on its stop."""
    lee, hinge = np.cross(frame.along, Z), frame.front_m
    view, reach = _View(lee, Z, frame.head.hand), 0.25 * frame.head.spec.vane_height_m
    lifted = frame.swung(frame.swing_deg).points(hinge - reach * Z)
    items: list[Item] = [
        *view.parts(frame.carrying),
        view.line(hinge, hinge - 0.6 * reach * Z, style="line"),
        view.line(hinge, lifted, style="ghost"),
        view.angle(
            hinge, 0.5 * reach, -Z, lifted - hinge, msg_in("what the vane comes up against", "Stop")
        ),
        Label(view.at(hinge - 0.6 * reach * Z), msg("vane at rest"), "right"),
        Label(view.at(lifted), msg("lifted by the wind"), "below"),
    ]
    return Drawing(msg("The vane's stop, along the hinge"), tuple(items))
