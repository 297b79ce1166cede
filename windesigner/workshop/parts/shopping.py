"""One list of everything to buy, and what it costs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from windesigner.analysis.results import Results
from windesigner.model.workshop import Price, Workshop
from windesigner.text.numbers import significant
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units, counted
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit


@dataclass(frozen=True)
class Line:
    """One item, for all the parts that need it. The price is for one stored unit, or NaN."""

    item: str
    amount: float
    quantity: Q
    parts: tuple[str, ...]
    price: float

    @property
    def cost(self) -> float:
        return self.amount * self.price

    def shown_price(self, units: Units) -> float:
        """For one displayed unit."""
        return self.price / units.shown(1.0, self.quantity)

    def per(self, units: Units) -> str:
        return units.unit(self.quantity) or "piece"


def things_to_buy(kits: Sequence[Kit], shop: Workshop) -> tuple[Line, ...]:
    """The kits' purchases, added up and sorted, so that like things stand together."""
    prices = {each.item: each.price for each in shop.prices}
    found: dict[tuple[str, Q], tuple[float, dict[str, None]]] = {}
    for kit in kits:
        for each in kit.purchases:
            amount, parts = found.get((each.item, each.quantity), (0.0, {}))
            found[each.item, each.quantity] = amount + each.amount, parts | {kit.title: None}
    lines = (
        Line(item, amount, quantity, tuple(parts), prices.get(item, math.nan))
        for (item, quantity), (amount, parts) in found.items()
    )
    return tuple(sorted(lines, key=lambda line: line.item.casefold()))


def with_price(shop: Workshop, item: str, price: float | None) -> tuple[Price, ...]:
    """The prices with one of them set, or with None taken away."""
    others = tuple(each for each in shop.prices if each.item != item)
    return others if price is None else (*others, Price(item=item, price=price))


def cost_words(lines: Sequence[Line], shop: Workshop, results: Results) -> str:
    """The cost and the cost per kWh, as far as prices are given; empty if none is."""
    priced = [line for line in lines if line.price >= 0]
    if not priced:
        return ""
    total, missing = math.fsum(line.cost for line in priced), len(lines) - len(priced)
    money, least = f" {shop.currency}".rstrip(), "at least " if missing else ""
    words = f"The parts cost {least}{total:.2f}{money}"
    words += f", with no price for {counted(missing, 'item')}." if missing else "."
    kwh = (results.energy and results.energy.kwh_per_year) or math.nan
    if not kwh > 0:
        return f"{words} A cost per kWh needs a generator and a site that give a yield."
    return (
        f"{words} Over {shop.life_years:g} years of {kwh:.0f} kWh that is {least}"
        f"{significant(total / (shop.life_years * kwh), 3)}{money} a kWh, without labour, upkeep "
        "or interest."
    )


def stock_remarks(shop: Workshop, units: Units) -> list[str]:
    """For inches that are only converted millimetres."""
    remark = (
        "The design is made from metric stock, so its sizes are odd in inches. Use inch stock, on "
        "the Build tab, changes them to what is sold in inches."
    )
    return [remark] if units.system == "inch" and shop.stock != "inch" else []


def shopping_table(lines: Sequence[Line], results: Results, units: Units) -> Table:
    """With the columns of prices only if any is given."""
    columns = [
        Column("Item", [line.item for line in lines]),
        Column("Amount", [Value(line.amount, line.quantity, 3) for line in lines]),
        Column("For", [", ".join(line.parts) for line in lines]),
    ]
    if cost := cost_words(lines, results.project.workshop, results):
        columns += [
            Column("Price", [line.shown_price(units) for line in lines], Q.NUMBER),
            Column("Per", [line.per(units) for line in lines]),
            Column("Cost", [line.cost for line in lines], Q.NUMBER),
        ]
    note = "Lengths and areas allow for the saw, not for offcuts. Add paint, glue and welding rods."
    return Table("things-to-buy", "Things to buy", tuple(columns), f"{cost} {note}".strip())
