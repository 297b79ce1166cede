"""A drawing to scale, as data: metres, with y upward. Text keeps its size at any scale."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.text.message import Text
from windesigner.text.quantities import Quantity

Point = tuple[float, float]

# part: a filled outline. line: an edge. thin: a construction line or mark. axis: a centre line.
# ghost: dashed, hidden or for comparison. wind and force: the colours of arrows.
Style = Literal["part", "line", "thin", "axis", "ghost", "wind", "force"]


@dataclass(frozen=True, eq=False)
class Shape:
    """A line through `points`, an array of n × 2. The style `part` closes and fills it."""

    points: Floats
    style: Style = "line"
    closed: bool = False
    field: str = ""  # lit while this field, or one within it, has the focus

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Shape)
            and (self.style, self.closed, self.field) == (other.style, other.closed, other.field)
            and np.array_equal(self.points, other.points)
        )


@dataclass(frozen=True)
class Dimension:
    """A measured distance. Its line stands `offset` metres to the left of start → end."""

    start: Point
    end: Point
    offset: float = 0.0
    symbol: Text = ""  # written before the value: "e = 420 mm"
    field: str = ""
    quantity: Quantity = Quantity.SIZE
    minor: bool = False  # on screen, shown only while its field has the focus

    @property
    def line(self) -> Floats:
        """The two ends of the dimension's own line."""
        ends = np.array([self.start, self.end], dtype=float)
        along = ends[1] - ends[0]
        left = np.array([-along[1], along[0]]) / (float(np.hypot(*along)) or 1.0)
        return np.asarray(ends + self.offset * left)


@dataclass(frozen=True)
class Angle:
    """A measured angle: an arc from one direction to another, anticlockwise from the x axis."""

    centre: Point
    radius: float
    start_deg: float
    end_deg: float
    symbol: Text = ""
    field: str = ""
    minor: bool = False


@dataclass(frozen=True)
class Arrow:
    """The wind or a force, with its name, and its value if it has a quantity."""

    start: Point
    end: Point
    text: Text = ""
    style: Style = "force"
    value: float = 0.0
    quantity: Quantity | None = None


@dataclass(frozen=True)
class Label:
    """Plain text on one side of a point, followed by a value if it has a quantity."""

    at: Point
    text: Text
    side: Literal["centre", "above", "below", "left", "right"] = "centre"
    value: float = 0.0
    quantity: Quantity | None = None
    field: str = ""


@dataclass(frozen=True)
class Handle:
    """A point that can be dragged on screen; `field` says what it stands for."""

    at: Point
    field: str


Item = Shape | Dimension | Angle | Arrow | Label | Handle


@dataclass(frozen=True)
class Drawing:
    """One view of a part."""

    title: Text
    items: tuple[Item, ...]
    frame: tuple[Point, Point] | None = None  # corners to keep in view, so moving parts hold still

    def bounds(self) -> tuple[Floats, Floats]:
        """The lowest and the highest x and y of the geometry, text apart."""
        points = np.array([*(self.frame or ()), *(p for i in self.items for p in _extent(i))])
        points = points.reshape(-1, 2)
        points = points[np.isfinite(points).all(axis=1)]
        if not len(points):
            return np.zeros(2), np.ones(2)
        return points.min(axis=0), points.max(axis=0)


def shape(*points: Point, style: Style = "line", closed: bool = False, field: str = "") -> Shape:
    """A shape through a few points."""
    return Shape(np.array(points, dtype=float), style, closed, field)


def arc(centre: Point, radius: float, start_deg: float = 0.0, end_deg: float = 360.0) -> Floats:
    """Points along a circle."""
    angles = np.radians(np.linspace(start_deg, end_deg, 3 + int(abs(end_deg - start_deg) / 4)))
    return np.asarray(radius * np.column_stack([np.cos(angles), np.sin(angles)]) + centre)


def moved(item: Item, dx: float, dy: float) -> Item:
    """The same item in another place."""
    match item:
        case Shape():
            return replace(item, points=item.points + np.array([dx, dy]))
        case Dimension() | Arrow():
            (x, y), (to_x, to_y) = item.start, item.end
            return replace(item, start=(x + dx, y + dy), end=(to_x + dx, to_y + dy))
        case Angle():
            return replace(item, centre=(item.centre[0] + dx, item.centre[1] + dy))
    return replace(item, at=(item.at[0] + dx, item.at[1] + dy))


def _extent(item: Item) -> list[Point] | Floats:
    match item:
        case Shape(points):
            return np.array([points.min(0), points.max(0)]) if len(points) else []
        case Dimension():
            return np.vstack([item.start, item.end, item.line])
        case Angle():
            return arc(item.centre, item.radius, item.start_deg, item.end_deg)
        case Arrow():
            return [item.start, item.end]
    return [item.at]
