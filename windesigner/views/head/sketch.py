"""Pieces that the drawings of all kinds of head share. Points are complex numbers, in metres."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.head.pose import HeadPose
from windesigner.model.head import Head
from windesigner.model.materials import material_of
from windesigner.text.message import Text, msg, msg_in
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import (
    Angle,
    Arrow,
    Dimension,
    Drawing,
    Item,
    Label,
    Point,
    Shape,
    Style,
    arc,
)

# Arrows grow until the thrust is that of a rotor facing about 8 m/s, and then keep in proportion.
_FULL_ARROW_PA = 27.0


def towards(angle_deg: float) -> complex:
    """The unit step in a direction."""
    return cmath.rect(1, math.radians(angle_deg))


def point(at: complex) -> Point:
    return at.real, at.imag


def frame_around(points: Iterable[complex]) -> tuple[Point, Point]:
    """The corners of the box that holds these points."""
    every = np.array(list(points))
    return (every.real.min(), every.imag.min()), (every.real.max(), every.imag.max())


def sheet_name(head: Head) -> Text:
    """The vane's material, or its density if it is none that is listed."""
    material = material_of(head.vane_density_kg_m3)
    return material.name if material else Q.DENSITY.of(head.vane_density_kg_m3, "g")


def sheet_label(head: Head) -> Text:
    """To stand before the vane's thickness."""
    return msg("{material},", material=sheet_name(head))


@dataclass(frozen=True)
class Pen:
    """Draws a body that has turned about the origin. `field` names are those of the head.

    While `posed`, dimensions give way to forces and show only when their field has the focus.
    """

    turn_deg: float = 0.0
    posed: bool = False

    def place(self, at: complex) -> Point:
        return point(at * towards(self.turn_deg))

    def line(self, *points: complex, style: Style = "line", field: str = "") -> Shape:
        return Shape(np.array([self.place(at) for at in points]), style, field=_path(field))

    def bar(self, start: complex, end: complex, width: float, field: str = "") -> Shape:
        """A filled rectangle about a centre line."""
        half = 0.5j * width * cmath.rect(1, cmath.phase(end - start))
        corners = start - half, end - half, end + half, start + half
        return self.line(*corners, style="part", field=field)

    def disc(self, centre: complex, radius: float, field: str = "") -> Shape:
        return Shape(arc(self.place(centre), radius), "part", field=_path(field))

    def length(
        self,
        start: complex,
        end: complex,
        offset: float,
        symbol: Text,
        field: str,
        main: bool = True,
    ) -> Dimension:
        ends = self.place(start), self.place(end)
        return Dimension(*ends, offset, symbol, _path(field), minor=self.posed or not main)

    def angle(
        self,
        centre: complex,
        radius: float,
        span_deg: tuple[float, float],
        symbol: Text,
        field: str,
        main: bool = True,
    ) -> Angle:
        start, end = (each + self.turn_deg for each in span_deg)
        minor = self.posed or not main
        return Angle(self.place(centre), radius, start, end, symbol, _path(field), minor)

    def force(self, at: complex, step: complex, newtons: float, name: Text) -> Iterator[Arrow]:
        """An arrow of `step` times the root of the force, so that small forces still show."""
        if abs(newtons) > 1e-9:
            length = math.copysign(math.sqrt(abs(newtons)), newtons)
            ends = self.place(at), self.place(at + step * length)
            yield Arrow(*ends, name, value=abs(newtons), quantity=Q.FORCE)


def _path(field: str) -> str:
    return f"head.{field}" if field else ""


def arrow_scale(pose: HeadPose, radius_m: float) -> float:
    """The scale of the arrows in the top view."""
    full_n = _FULL_ARROW_PA * math.pi * radius_m**2
    greatest_n = max(full_n, pose.thrust_n, pose.vane_horizontal_n, pose.arm_force_n)
    return 0.6 * radius_m / math.sqrt(greatest_n)


def rotor_from_above(pen: Pen, head: Head, radius_m: float) -> Iterator[Item]:
    """The rotor on its frame, the tower, and their dimensions."""
    beside, hub = -1j * head.eccentricity_m, -head.rotor_offset_m - 1j * head.eccentricity_m
    tip, thick = 1j * radius_m, 0.025 * radius_m
    yield pen.line(hub - 0.15 * radius_m, beside + 0.75 * radius_m, style="axis")
    if not pen.posed:
        yield pen.line(hub.real - 0.15 * radius_m, 0.9 * radius_m, style="axis")
    yield pen.bar(0, beside, 1.5 * thick, "eccentricity_m")
    yield pen.bar(hub, beside + thick, 3 * thick, "rotor_offset_m")
    blade = [hub + tip, hub + 0.2 * tip + thick, hub - 0.2 * tip + thick]
    yield pen.line(*blade, *(2 * hub - at for at in blade), style="part")
    yield pen.length(0, beside, 0.62 * radius_m, "e", "eccentricity_m", bool(beside))
    yield pen.length(hub, beside, -(0.45 if pen.posed else 1.06) * radius_m, "f", "rotor_offset_m")
    if not pen.posed:
        yield pen.length(hub - tip, hub + tip, 0.2 * radius_m, msg("Rotor"), "", main=False)
        upwind = hub + (-0.3 + 0.6j) * radius_m
        yield Arrow(point(upwind - 0.3 * radius_m), point(upwind), msg("Wind"), "wind")
        note = msg("Parts with no dimension are schematic.")
        yield Label(point(hub - tip + (0.45 - 0.15j) * radius_m), note, "right")


def tower_from_above(pen: Pen, radius_m: float) -> Shape:
    return pen.disc(0, 0.035 * radius_m)


def wind_and_thrust(
    pen: Pen, head: Head, radius_m: float, pose: HeadPose, forces: bool
) -> Iterator[Item]:
    """The wind from the left, the yaw angle and, with `forces`, those on the rotor."""
    hub = -head.rotor_offset_m - 1j * head.eccentricity_m
    start = complex(-1.1 * radius_m, -1.15 * radius_m)
    yield Arrow(point(start), point(start + 0.45 * radius_m), "", "wind")
    upwind = complex(*pen.place(hub)) - 0.75 * radius_m
    yield Shape(np.array([pen.place(hub), point(upwind)]), "ghost")
    yield pen.line(hub, hub - 0.75 * radius_m, style="axis")
    if forces:
        scale = arrow_scale(pose, radius_m)
        name = (
            msg("Thrust ({thrust_model})", thrust_model=pose.thrust_model)
            if pose.thrust_model
            else msg("Thrust")
        )
        yield Angle(pen.place(hub), 0.6 * radius_m, 180, 180 + pose.yaw_deg, "δ")
        yield from pen.force(hub, scale, pose.thrust_n, name)
        if pose.side_force_n > 0.1 * pose.thrust_n:
            yield from pen.force(
                hub, -1j * scale, pose.side_force_n, msg_in("the side force", "Side")
            )


def swept_by_rotor(head: Head, radius_m: float) -> list[complex]:
    """Points that keep the rotor and the wind arrow in view at every yaw."""
    hub = -head.rotor_offset_m - 1j * head.eccentricity_m
    ends = hub + 1j * radius_m, hub - 1j * radius_m, hub - 0.75 * radius_m
    swept = [end * towards(yaw) for end in ends for yaw in range(-10, 91, 10)]
    return [*swept, complex(-1.1 * radius_m, -1.15 * radius_m)]


def plan(title: Text, head: Head, items: Iterable[Item], frame: Iterable[complex] = ()) -> Drawing:
    """A view from above that was drawn with the rotor on the right, as this head has it."""
    corners = list(frame)
    if head.rotor_side == "left":
        items, corners = map(_mirrored, items), [at.conjugate() for at in corners]
    return Drawing(title, tuple(items), frame_around(corners) if corners else None)


def _mirrored(item: Item) -> Item:
    def flip(at: Point) -> Point:
        return at[0], -at[1]

    match item:
        case Shape():
            return replace(item, points=item.points * [1, -1])
        case Dimension():
            return replace(item, start=flip(item.start), end=flip(item.end), offset=-item.offset)
        case Arrow():
            return replace(item, start=flip(item.start), end=flip(item.end))
        case Angle():
            # The arc keeps its signed size, so that a yaw reads the same on either side.
            start, end = -item.end_deg, -item.start_deg
            return replace(item, centre=flip(item.centre), start_deg=start, end_deg=end)
        case Label(side="above" | "below"):
            return replace(
                item, at=flip(item.at), side="below" if item.side == "above" else "above"
            )
    return replace(item, at=flip(item.at))
