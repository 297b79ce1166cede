"""The stock and tools that the templates are made for."""

from typing import Any, Literal

from pydantic import model_validator

from windesigner.model.fields import Part, choice, number, rows, text
from windesigner.model.materials import BladeMaterial
from windesigner.model.released_items import id_of_item
from windesigner.model.stock import STOCKS, Stock
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q


class Price(Part):
    """What one line of the list of things to buy costs."""

    id: str = text(
        "",
        msg("Id"),
        msg(
            "Of the line that the price is for, such as bolt:M8x60, with sizes in millimetres. "
            "Empty: it is found from the item, if that is worded as it was before there were ids."
        ),
    )
    item: str = text("", msg("Item"), msg("The line in English, for whoever reads the file."))
    price: float = number(
        0.0,
        msg("Price"),
        Q.NUMBER,
        msg("Of one piece, metre, square metre or kilogram."),
        ge=0,
        le=1e9,
    )

    @model_validator(mode="before")
    @classmethod
    def _fill_missing_id(cls, data: Any) -> Any:
        """Here and not in the file's migrations, so that scripts which give an item work too."""
        if (
            isinstance(data, dict)
            and data.get("id", "") == ""
            and isinstance(data.get("item"), str)
        ):
            return {**data, "id": id_of_item(data["item"])}
        return data


class Workshop(BladeMaterial):
    """Stock sizes, allowances and prices."""

    stock: Literal["metric", "inch"] = choice(
        "metric",
        msg("Stock sizes"),
        msg("The bolts, plate, bar and pipe that are chosen for the hub and the head's frame."),
        {"metric": msg("Metric"), "inch": msg("Inch")},
    )
    stock_length_m: float = number(
        2.5,
        msg("Stock sheet length"),
        Q.SIZE,
        msg("The sheet that blanks are cut from."),
        ge=0.01,
        le=20,
    )
    stock_width_m: float = number(
        1.25,
        msg("Stock sheet width"),
        Q.SIZE,
        msg("The sheet that blanks are cut from."),
        ge=0.01,
        le=20,
    )
    blank_gap_m: float = number(
        0.0,
        msg("Gap between blanks"),
        Q.SIZE,
        msg("Nothing for a guillotine; the width of the cut for a saw, laser or plasma cutter."),
        ge=0,
        le=0.1,
    )
    kerf_m: float = number(
        0.002,
        msg("Cut between two blades"),
        Q.SIZE,
        msg("The thickness of the grinding disc that parts the two blades of a blank."),
        ge=0,
        le=0.1,
    )
    strip_overlap_m: float | None = number(
        None,
        msg("Strip overlap"),
        Q.SIZE,
        msg(
            "How far the connecting strip reaches over the blade's root. Empty: 3.7 % of the "
            "blade's length, as on the VIRYA-2.02, or 3/4 of the root's width in a clamp."
        ),
        ge=0.001,
        le=20,
        blank=msg("To suit the blade"),
    )
    strip_thickness_m: float | None = number(
        None,
        msg("Strip thickness"),
        Q.SIZE,
        msg(
            "Empty: one and a half times the blade's sheet, as on the VIRYA-2.02, or the next that "
            "is sold."
        ),
        gt=0,
        le=0.2,
        blank=msg("1.5 × the blade"),
    )
    page_overlap_m: float = number(
        0.015,
        msg("Overlap of pages"),
        Q.SIZE,
        msg("The strip of a full-size template that is printed on both of two neighbouring pages."),
        ge=0.008,
        le=0.05,
    )
    length_allowance_m: float = number(
        0.03,
        msg("Spare length of a plank"),
        Q.SIZE,
        msg("Added to the finished length, for squaring its ends."),
        ge=0,
        le=1,
    )
    planing_allowance_m: float = number(
        0.005,
        msg("Planing allowance"),
        Q.SIZE,
        msg("Added to a plank's finished width and thickness."),
        ge=0,
        le=0.1,
    )
    prices: tuple[Price, ...] = rows(
        (),
        msg("Prices"),
        msg("For the cost of the machine. Any may be left out."),
        most=1000,
        hidden=True,
    )
    currency: str = text("", msg("Currency"), msg("Written after prices, such as EUR or $."))
    life_years: float = number(
        15.0,
        msg("Years of service"),
        Q.NUMBER,
        msg("The cost per kWh shares the cost over the yield of so many years."),
        ge=0.1,
        le=100,
    )

    @property
    def stock_sizes(self) -> Stock:
        return STOCKS[self.stock]
