"""How many blanks a stock sheet gives, and the drawing of them on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from windesigner.model.workshop import Workshop
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.views.drawing import Dimension, Drawing, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import Kit, Template, cut, rectangle, size_text
from windesigner.workshop.parts.nesting import Nest, nest_blanks

_MOST_DRAWN = 2000


@dataclass(frozen=True)
class Blank:
    """A rectangle of sheet, and how many one rotor needs."""

    name: str  # in the plural
    size_m: tuple[float, float, float]  # length, width, thickness
    needed: int

    @property
    def area_m2(self) -> float:
        """Of all that are needed."""
        return self.needed * self.size_m[0] * self.size_m[1]


def stock_kit(blanks: Sequence[Blank], shop: Workshop, units: Units) -> Kit:
    """A layout for each kind of blank, and one table of counts and waste."""
    sheet = (shop.stock_length_m, shop.stock_width_m)
    sheet_text = size_text(units, *sheet)
    nests = [nest_blanks(blank.size_m[:2], *sheet, shop.blank_gap_m) for blank in blanks]
    templates, remarks = [], []
    for blank, nest in zip(blanks, nests, strict=True):
        name = f"{blank.name} of {size_text(units, *blank.size_m[:2])}"
        if not nest.count:
            remarks.append(f"No stock layout: {name} do not fit a sheet of {sheet_text}.")
        elif nest.count > _MOST_DRAWN:
            remarks.append(f"No stock layout: {nest.count} {name} are too many to draw.")
        else:
            title = f"Stock sheet of {blank.name}"
            waste = f"{100 * nest.waste:.2f} % waste"
            templates.append(
                Template(
                    "stock-" + blank.name.replace(" ", "-"),
                    title,
                    (_layout(nest, title),),
                    f"{nest.count} {name} from a sheet of {sheet_text}, with {waste}.",
                    full_size=False,
                    across=2,
                )
            )
    sheets = [
        math.ceil(blank.needed / nest.count) if nest.count else math.nan
        for blank, nest in zip(blanks, nests, strict=True)
    ]
    table = Table(
        "stock",
        f"Blanks from a stock sheet of {sheet_text}",
        (
            Column("Blank", [blank.name.capitalize() for blank in blanks]),
            Column("Size", [size_text(units, *blank.size_m) for blank in blanks]),
            Column("From one sheet", [nest.count for nest in nests], Q.COUNT, 0),
            Column("Waste", [nest.waste for nest in nests], Q.FRACTION, 2),
            Column("For one rotor", [blank.needed for blank in blanks], Q.COUNT, 0),
            Column("Sheets to buy", sheets, Q.COUNT, 0),
        ),
        "Each blade blank gives two blades. Waste is the part of a fully cut sheet that is in no "
        f"blank, with {units.text(shop.blank_gap_m, Q.SIZE)} between blanks.",
    )
    used = ("stock_length_m", "stock_width_m", "blank_gap_m")
    return Kit("Stock", tuple(templates), tables=(table,), remarks=tuple(remarks), settings=used)


def _layout(nest: Nest, title: str) -> Drawing:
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
