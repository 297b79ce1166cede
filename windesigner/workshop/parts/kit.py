"""What is needed to make a part of the machine, as data."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from windesigner.machine.members import Member
from windesigner.machine.solids import Solid
from windesigner.text.message import Text, msg
from windesigner.text.numbers import significant
from windesigner.text.quantities import Amount, Quantity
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
    member: Member | None = field(default=None, compare=False)  # set by `members.line_of`


@dataclass(frozen=True)
class Purchase:
    """Something to buy. Those with one id add up, and the user's price is kept under it.

    The id is the kind of thing and what tells it from others of its kind, with sizes in
    millimetres: "bolt:M8x60". It is saved in projects, so it never changes, whatever `item` says.
    """

    id: str
    item: Text
    amount: float  # in stored units
    quantity: Quantity = Quantity.COUNT  # or LENGTH, AREA or MASS
    member: Member | None = field(default=None, compare=False)  # that it was worked out from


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


def size_text(*sizes_m: float) -> Text:
    """Two or three sizes as a workshop writes them: "833 × 250 × 2 mm"."""
    return by(*(Quantity.SIZE.of(size, 4 if size < 1 else 5) for size in sizes_m))


def by(*sizes: Amount) -> Text:
    """Two or three sizes, each rounded in its own way, with the unit after the last."""
    *others, last = sizes
    text: Text = last
    for size in reversed(others):
        text = msg("{size} × {others}", size=replace(size, with_unit=False), others=text)
    return text


def round_size_text(diameter_m: float, thickness_m: float) -> Text:
    """Of a disc, or of a pipe with its wall: "Ø 300 × 8 mm"."""
    return msg("Ø {size}", size=size_text(diameter_m, thickness_m))


def size_id(*sizes_m: float) -> str:
    """Sizes in the id of a purchase: "833x250x2". Saved prices depend on this very rounding."""
    fine = len(sizes_m) > 1
    return "x".join(significant(size / 0.001, 5 if fine and size >= 1 else 4) for size in sizes_m)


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
