"""Drawings to weld a head from, projected from its members."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.side_vane import SideVaneFrame
from windesigner.machine.frame.tail import HingedTailFrame
from windesigner.machine.head.steelwork import with_id
from windesigner.machine.hub.pieces import mount_parts
from windesigner.machine.members import Member, Plate, Tube
from windesigner.machine.pieces.fasteners import Fastener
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
        """Their outlines, the farthest first, so that each covers those behind. No bolts."""
        shown = (each for each in members if _is_drawn(each))
        placed = [(member, place) for member in shown for place in member.places]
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
            rims = (np.insert(form.outline_m, 2, z, axis=1) for z in (0, form.thickness_m))
            faces = [self.flat(place.points(rim)) for rim in rims]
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
            for each in filter(_is_drawn, members)
        )
        points = sorted(((self.at(at), name) for at, name in named), key=lambda p: p[0][1])
        items: list[Item] = []
        for (point, name), y in zip(
            points, np.linspace(low, high, len(points)).tolist(), strict=True
        ):
            items.append(Shape(np.array([point, (x, y)]), "thin"))
            items.append(Label((x, y), name, "right" if x > point[0] else "left"))
        return items


def _is_drawn(member: Member) -> bool:
    """Sizes that do not fit may leave nothing of a pipe."""
    return not isinstance(member.form, Fastener) and len(member.own_solid.vertices_m) > 0


def _shortened(member: Member, length_m: float) -> Member:
    assert isinstance(member.form, Tube)
    return replace(member, form=Tube(member.form.pipe, min(member.form.length_m, length_m)))


def _welded(frame: AnyFrame) -> list[Member]:
    """What shows of the chassis, with the back plate that it carries."""
    shown = ("yaw_pipe", "yaw_cap", "cable_post", "cross_pipe", "axle_carrier", "axle_washer")
    plate = with_id(mount_parts(frame.hub, frame.carrier.axle_behind_m).members, "back_plate")
    place = frame.true @ frame.rotor_place @ plate.places[0]
    return [
        *(each for each in frame.chassis.members if each.id in shown),
        replace(plate, places=(place,)),
    ]


def _bounds(shapes: Iterable[Shape]) -> tuple[float, float, float, float]:
    (left, low), (right, high) = Drawing("", tuple(shapes)).bounds()
    return float(left), float(low), float(right), float(high)


def frame_from_above(frame: AnyFrame, hinge: Iterable[Member] = ()) -> Drawing:
    """The yaw pipe with all that is welded to it. `hinge` are further members to show."""
    hand, size = frame.head.hand, frame.yaw_pipe.diameter_m
    view = _View(X, hand * Y, hand)
    stubs = [_shortened(each, 3 * size) for each in frame.own[: min(1, len(frame.head.tubes))]]
    # A notched end lies behind the pipe that it is welded onto.
    welded = _welded(frame)
    notched = [each for each in welded if each.id == "cross_pipe"] + stubs
    whole = [each for each in (*welded, *hinge) if each not in notched]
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
    named = (each for each in welded if each.id in ("cross_pipe", "axle_carrier"))
    level = view.at(beside / 4)[1]
    items += view.callouts(
        named, {}, min(left, centre[0]) - size / 2, *sorted((level, level - hand * size))
    )
    return Drawing(msg("The frame from above, with the wind from the left"), tuple(items))


def frame_from_the_side(frame: AnyFrame) -> Drawing:
    """From the rotor's side, without the vane's parts."""
    hand, size = frame.head.hand, frame.yaw_pipe.diameter_m
    view = _View(hand * X, Z, hand)
    welded, carrier = _welded(frame), frame.carrier
    shapes = view.parts(welded)
    left, low, right, high = _bounds(shapes)
    top, foot = frame.yaw.top_m * Z, (frame.yaw.top_m - frame.yaw_length_m) * Z
    back, front = (frame.shaft.points(along * Z) for along in (carrier.back_m, carrier.front_m))
    nose, behind = frame.shaft.points(frame.reach_m * Z), right if hand > 0 else -left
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
        view.size(
            nose,
            frame.shaft.origin_m,
            hand * (high + 1.5 * size),
            msg("To the middle of the roots"),
        ),
    ]
    if frame.head.spec.shaft_tilt_deg:
        items.append(
            view.angle(frame.shaft.origin_m, frame.reach_m, -X, frame.shaft.axes[2], msg("Tilt"))
        )
        items.append(view.line(np.zeros(3), -frame.reach_m * X, style="thin"))
    named = (each for each in welded if each.id not in ("cross_pipe", "yaw_cap", "axle_washer"))
    spots = {"yaw_pipe": 0.8 * foot}
    items += view.callouts(named, spots, left - size if hand > 0 else right + size, 0.8 * low, 0.0)
    return Drawing(msg("The frame from the rotor's side"), tuple(items))


def hinge_members(frame: HingedTailFrame) -> list[Member]:
    """Those that show from outside. The first is the pin."""
    parts = frame.pin + frame.web + frame.stops + frame.sleeve.parts
    return [each for each in parts.members if each.id != "sleeve_bush"]


def tail_stops(frame: HingedTailFrame) -> Drawing:
    """Down the pin, with the finger on the low stop."""
    sleeve, hand = frame.sleeve, frame.head.hand
    right, up, _ = sleeve.outside.axes
    view, size = _View(right, hand * up, hand), sleeve.pipe.diameter_m
    plate, *stops = frame.stops.members
    moving = [with_id(sleeve.parts.members, id) for id in ("stop_finger", "hinge_sleeve")]
    middle, ways = (
        sleeve.outside.origin_m,
        [sleeve.finger_at(each).axes[0] for each in (0, frame.swing_deg)],
    )
    items: list[Item] = [
        *view.parts([plate]),
        *view.parts([*stops, *moving]),
        *(view.line(middle, middle + 2.4 * size * way) for way in ways),
        view.angle(middle, 2.2 * size, ways[1], ways[0], msg("Swing")),
        view.line(middle, middle + 3.2 * size * sleeve.hinge.axes[0], style="ghost"),
        Label(view.at(middle + 3.2 * size * sleeve.hinge.axes[0]), msg("boom, at rest"), "right"),
    ]
    _, y = view.at(middle)
    spots = {plate.id: middle + 0.8 * size * right}
    items += view.callouts(
        [plate, *stops, moving[0]], spots, view.at(middle)[0] - 1.5 * size, y - size, y + 2 * size
    )
    return Drawing(msg("The stops, seen down the pin"), tuple(items))


def tail_hinge(frame: HingedTailFrame) -> Drawing:
    """Square to the plane in which the pin leans, so that its tilt and lengths are true."""
    axis, point, size = frame.head.hinge_axis, frame.head.hinge_point_m, frame.yaw_pipe.diameter_m
    lean = axis * [1, 1, 0] / math.hypot(*axis[:2])
    view = _View(lean, Z, frame.head.hand)
    pin, *others = hinge_members(frame)
    yaw = frame.yaw.parts.members[:2]
    shapes = [*view.parts(yaw), *view.parts([pin]), *view.parts(others)]
    half, top = frame.sleeve.length_m / 2, frame.yaw.top_m * Z
    foot, seat, low, high = (point + s * axis for s in (frame.foot_m, frame.seat_m, -half, half))
    aside = frame.sleeve.pin_m / 2 * (lean * axis[2] - Z * math.hypot(*axis[:2]))
    boom = frame.head.tubes[0]
    boom_end, thick = point + 2 * size * boom.direction, boom.diameter_m / 2 * Z
    items: list[Item] = [
        *shapes,
        view.line(low + aside, high + aside, high - aside, low - aside, style="ghost"),
        view.line(point + thick, boom_end + thick, boom_end - thick, point - thick, style="ghost"),
        view.line(foot - size * axis / 2, high + 1.5 * size * axis),
        view.line(point, point + (half + 1.5 * size) * Z, style="thin"),
        view.line(top + size * Z / 2, (top[2] - frame.yaw_length_m - size / 2) * Z),
        view.line(np.zeros(3), boom_end),
        view.angle(point, half + 1.3 * size, axis, Z, msg("Tilt")),
        view.size(np.zeros(3), point, frame.yaw.top_m + frame.plate_m + size / 3),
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
    items += view.callouts([*others, pin, yaw[0]], spots, -2.2 * size, bottom, highest + size / 2)
    items.append(Label(view.at(boom_end + thick), msg("boom, at rest"), "above"))
    return Drawing(msg("The hinge, square to the plane in which it leans"), tuple(items))


def vane_strip(frame: SideVaneFrame) -> Drawing:
    """Square to the vane, of which only the top is shown."""
    head, hinges = frame.head, frame.head.hinges
    along, front, width = head.hinge_axis, head.hinge_point_m, head.spec.vane_width_m
    view, gap = _View(along, Z, head.hand), 0.05 * width
    back, below, bar = front + width * along, -3 * gap * Z, frame.strip.form
    assert isinstance(bar, Plate)
    start, end = (front + x * along for x in bar.outline_m[:2, 0])
    height, stop = hinges.gap_m + hinges.bar_m, frame.stop.members[0]
    leaves = (with_id(frame.members, id) for id in ("vane_hinge", "hinge_leaf"))
    to_stop = (stop.body.centre_m - front) @ along
    items: list[Item] = [
        view.line(front + below, front, back, back + below, style="line"),
        *view.parts([frame.strip]),
        *view.parts([*leaves, *frame.stop.members]),
        Label(view.at((front + back) / 2 + below), msg("vane"), "above"),
        view.size(start, end, height + 2 * gap, msg("Strip")),
        view.size(start, front, height + gap),
        view.size(
            front,
            front + to_stop * along,
            height + gap,
            msg_in("what the vane comes up against", "Stop"),
        ),
    ]
    if head.tubes:
        half, elbow = hinges.arm_m / 2 * Z, head.elbow_m
        arm = elbow - (frame.slot_m + 2 * gap) * along
        items.append(view.line(arm + half, elbow + half, elbow - half, arm - half, style="ghost"))
        items.append(Label(view.at(arm - half), msg("arm, slotted"), "below"))
    for index, middle in enumerate(hinges.middles_m):
        items.append(view.size(front, front + middle * along, -(4 + index) * gap, msg("Hinge")))
    return Drawing(msg("The strip with its hinges and stop, square to the vane"), tuple(items))


def vane_stop(frame: SideVaneFrame) -> Drawing:
    """Along the hinge, with the vane at rest and on its stop."""
    lee, hinge = frame.head.hinge.axes[2], frame.head.hinge_point_m
    view, reach = _View(lee, Z, frame.head.hand), 0.33 * frame.head.spec.vane_height_m
    lifted = frame.swung(frame.swing_deg).points(hinge - reach * Z)
    items: list[Item] = [
        *view.parts([frame.strip, *frame.stop.members]),
        view.line(hinge, hinge - 0.6 * reach * Z, style="line"),
        view.line(hinge, lifted, style="ghost"),
        view.angle(
            hinge, 0.5 * reach, -Z, lifted - hinge, msg_in("what the vane comes up against", "Stop")
        ),
        Label(view.at(hinge - 0.6 * reach * Z), msg("vane at rest"), "right"),
        Label(view.at(lifted), msg("lifted by the wind"), "below"),
    ]
    return Drawing(msg("The vane's stop, along the hinge"), tuple(items))
