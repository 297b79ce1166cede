"""How many blanks a stock sheet gives, and the drawing of them on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from windesigner.model.workshop import Workshop
from windesigner.text.message import Text, msg, plural
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Drawing, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import Kit, Template, cut, rectangle, size_text
from windesigner.workshop.parts.nesting import Nest, nest_blanks

_MOST_DRAWN = 2000
_NAMES = {"blade-blanks": msg("Blade blanks"), "connecting-strips": msg("Connecting strips")}


@dataclass(frozen=True)
class Blank:
    """A rectangle of sheet, and how many one rotor needs."""

    kind: Literal["blade-blanks", "connecting-strips"]  # in the names of files
    size_m: tuple[float, float, float]  # length, width, thickness
    needed: int

    @property
    def area_m2(self) -> float:
        """Of all that are needed."""
        return self.needed * self.size_m[0] * self.size_m[1]


def stock_kit(blanks: Sequence[Blank], shop: Workshop) -> Kit:
    """A layout for each kind of blank, and one table of counts and waste."""
    sheet = (shop.stock_length_m, shop.stock_width_m)
    nests = [nest_blanks(blank.size_m[:2], *sheet, shop.blank_gap_m) for blank in blanks]
    templates, remarks = [], []
    for blank, nest in zip(blanks, nests, strict=True):
        words = _words(blank, nest)
        if not nest.count:
            remarks.append(words.too_large)
        elif nest.count > _MOST_DRAWN:
            remarks.append(words.too_many)
        else:
            key, layout = f"stock-{blank.kind}", (_layout(nest, words.title),)
            templates.append(
                Template(key, words.title, layout, words.note, full_size=False, across=2)
            )
    sheets = [
        math.ceil(blank.needed / nest.count) if nest.count else math.nan
        for blank, nest in zip(blanks, nests, strict=True)
    ]
    table = Table(
        "stock",
        msg("Blanks from a stock sheet of {sheet}", sheet=size_text(*sheet)),
        (
            Column(msg("Blank"), [_NAMES[blank.kind] for blank in blanks]),
            Column(msg("Size"), [size_text(*blank.size_m) for blank in blanks]),
            Column(msg("From one sheet"), [nest.count for nest in nests], Q.COUNT, 0),
            Column(msg("Waste"), [nest.waste for nest in nests], Q.FRACTION, 2),
            Column(msg("For one rotor"), [blank.needed for blank in blanks], Q.COUNT, 0),
            Column(msg("Sheets to buy"), sheets, Q.COUNT, 0),
        ),
        msg(
            "Each blade blank gives two blades. Waste is the part of a fully cut sheet that is in "
            "no blank, with {gap} between blanks.",
            gap=Q.SIZE.of(shop.blank_gap_m),
        ),
    )
    used = ("stock_length_m", "stock_width_m", "blank_gap_m")
    return Kit(
        msg("Stock"), tuple(templates), tables=(table,), remarks=tuple(remarks), settings=used
    )


class _Words(NamedTuple):
    title: Text
    note: Text
    too_large: Text
    too_many: Text


def _words(blank: Blank, nest: Nest) -> _Words:
    size, sheet = size_text(*blank.size_m[:2]), size_text(nest.sheet_length_m, nest.sheet_width_m)
    count, waste = nest.count, Q.FRACTION.of(nest.waste, ".2f")
    if blank.kind == "blade-blanks":
        return _Words(
            msg("Stock sheet of blade blanks"),
            plural(
                "{count} blade blank of {size} from a sheet of {sheet}, with {waste} waste.",
                "{count} blade blanks of {size} from a sheet of {sheet}, with {waste} waste.",
                count,
                size=size,
                sheet=sheet,
                waste=waste,
            ),
            msg(
                "No stock layout: blade blanks of {size} do not fit a sheet of {sheet}.",
                size=size,
                sheet=sheet,
            ),
            plural(
                "No stock layout: {count} blade blank of {size} is too many to draw.",
                "No stock layout: {count} blade blanks of {size} are too many to draw.",
                count,
                size=size,
            ),
        )
    return _Words(
        msg("Stock sheet of connecting strips"),
        plural(
            "{count} connecting strip of {size} from a sheet of {sheet}, with {waste} waste.",
            "{count} connecting strips of {size} from a sheet of {sheet}, with {waste} waste.",
            count,
            size=size,
            sheet=sheet,
            waste=waste,
        ),
        msg(
            "No stock layout: connecting strips of {size} do not fit a sheet of {sheet}.",
            size=size,
            sheet=sheet,
        ),
        plural(
            "No stock layout: {count} connecting strip of {size} is too many to draw.",
            "No stock layout: {count} connecting strips of {size} are too many to draw.",
            count,
            size=size,
        ),
    )


def _layout(nest: Nest, title: Text) -> Drawing:
    length, width = nest.sheet_length_m, nest.sheet_width_m
    places = list(nest.places())
    x, y, along, across = places[0]
    offset = 0.025 * max(length, width)
    return Drawing(
        title,
        (
            shape(*rectangle(0, 0, length, width), style="thin", closed=True),
            *(cut(*rectangle(*place)) for place in places),
            Dimension((0, width), (length, width), offset),
            Dimension((length, 0), (length, width), -offset),
            Dimension((x, y), (x + along, y), -offset),
            Dimension((x, y), (x, y + across), offset),
        ),
    )
