"""What is needed to make a part of the machine, as data."""

from collections.abc import Iterable
from dataclasses import dataclass

from windesigner.machine.solids import Solid
from windesigner.text.message import Text
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units
from windesigner.views.drawing import Drawing, Point, Shape, moved, shape
from windesigner.views.table import Table


@dataclass(frozen=True, eq=False)
class Template:
    """Flat pieces that belong together. A closed `line` is cut; all else is marked."""

    key: str  # the end of its file names
    title: Text
    pieces: tuple[Drawing, ...]
    note: Text  # how to use it
    full_size: bool = True  # worth printing at 1:1
    across: int = 1  # pieces side by side in the build book
    sheet: bool = False  # not at full size, it still gets a PDF: one page with its dimensions


@dataclass(frozen=True)
class Piece:
    """A line of the cut list."""

    name: Text
    count: int
    material: Text
    size: Text
    mass_kg: float  # of one, finished; NaN if unknown


@dataclass(frozen=True)
class Purchase:
    """Something to buy. Equal items add up, and the user's price is kept under `item`.

    So the item is written in metric units, whatever is displayed, and the display converts it.
    """

    item: str
    amount: float  # in stored units
    quantity: Quantity = Quantity.COUNT  # or LENGTH, AREA or MASS


@dataclass(frozen=True, eq=False)
class Kit:
    """The templates, views, tables and pieces of one part: a chapter of the build book."""

    title: Text
    templates: tuple[Template, ...] = ()
    views: tuple[Drawing, ...] = ()
    cad_views: tuple[tuple[str, Drawing], ...] = ()  # views that are DXF files too, by key
    overviews: tuple[Drawing, ...] = ()  # for the report, which has none of the others
    tables: tuple[Table, ...] = ()
    pieces: tuple[Piece, ...] = ()
    solid: Solid | None = None
    stand_in: bool = False  # the solid has a section that is not the airfoil's own
    remarks: tuple[Text, ...] = ()  # what was left out or assumed
    steps: tuple[Text, ...] = ()  # what to do, in order
    purchases: tuple[Purchase, ...] = ()
    settings: tuple[str, ...] = ()  # the fields of `Workshop` that only this kind of part reads


def size_text(units: Units, *sizes_m: float) -> str:
    """Sizes as a workshop writes them: "833 × 250 × 2 mm"."""
    figures = (units.figure(size, Quantity.SIZE, 4 if size < 1 else 5) for size in sizes_m)
    return f"{' × '.join(figures)} {units.unit(Quantity.SIZE)}"


def cut(*points: Point) -> Shape:
    """An outline to cut along."""
    return shape(*points, closed=True)


def rectangle(x: float, y: float, width: float, height: float) -> tuple[Point, ...]:
    """The corners of a rectangle, anticlockwise from its lower left."""
    return (x, y), (x + width, y), (x + width, y + height), (x, y + height)


def stacked(pieces: Iterable[Drawing], gap_m: float = 0.012) -> Drawing:
    """The pieces one below the other, flush left. The first stays where it is."""
    first, *others = pieces
    items = list(first.items)
    (left, bottom), _ = first.bounds()
    for piece in others:
        low, high = piece.bounds()
        dx, dy = left - low[0], bottom - gap_m - high[1]
        items += [moved(item, dx, dy) for item in piece.items]
        bottom = low[1] + dy
    return Drawing(first.title, tuple(items))
