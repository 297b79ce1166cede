"""One list of everything to buy, and what it costs."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from windesigner.analysis.results import Results
from windesigner.model.workshop import Price, Workshop
from windesigner.text.message import Text, listed, msg, msg_in, plural, sentences
from windesigner.text.numbers import significant
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units, english
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.parts.kit import Kit, Purchase

_SHORT_M = 2.4384  # eight feet
# In displayed units: metric, and then inch.
_STEPS = ({Q.LENGTH: 0.01, Q.AREA: 0.01}, {Q.SIZE: 1, Q.LENGTH: 1, Q.AREA: 0.25, Q.MASS: 0.25})


@dataclass(frozen=True)
class Line:
    """One item, for all the parts that need it. The price is for one stored unit, or NaN."""

    id: str
    item: Text
    amount: float
    quantity: Q
    parts: tuple[Text, ...]
    price: float

    @property
    def cost(self) -> float:
        return self.amount * self.price

    def to_ask_for(self, units: Units) -> Value:
        """The amount, rounded up as a shop measures it out. Short lengths are in inches."""
        quantity, inch = self.quantity, units.system == "inch"
        if quantity is Q.LENGTH and inch and self.amount < _SHORT_M:
            quantity = Q.SIZE
        step = _STEPS[inch].get(quantity)
        if step is None or not math.isfinite(self.amount):
            return Value(self.amount, quantity, 3)
        steps = math.ceil(units.shown(self.amount, quantity) / step - 1e-6)
        return Value(units.stored(steps * step, quantity), quantity, 4)

    def shown_price(self, units: Units) -> float:
        """For one displayed unit."""
        return self.price / units.shown(1.0, self.quantity)

    @property
    def per(self) -> Text:
        """What the shown price is for."""
        if self.quantity is Q.COUNT:
            return msg_in("a price is per", "piece")
        return self.quantity.symbol


def things_to_buy(kits: Sequence[Kit], shop: Workshop) -> tuple[Line, ...]:
    """The kits' purchases, added up and sorted by id, so that like things stand together."""
    prices = {each.id: each.price for each in shop.prices}
    alike: dict[str, list[Purchase]] = {}
    for purchase in (each for kit in kits for each in kit.purchases):
        alike.setdefault(purchase.id, []).append(purchase)

    def line(id: str) -> Line:
        first, amount = alike[id][0], sum(each.amount for each in alike[id])
        parts = tuple(kit.title for kit in kits if any(each.id == id for each in kit.purchases))
        return Line(id, first.item, amount, first.quantity, parts, prices.get(id, math.nan))

    return tuple(map(line, sorted(alike, key=_by_kind_and_size)))


def _by_kind_and_size(id: str) -> list[str | float]:
    """Puts M8 before M10."""
    parts = re.split(r"(\d+(?:\.\d+)?)", id)
    return [float(part) if index % 2 else part for index, part in enumerate(parts)]


def with_price(shop: Workshop, line: Line, price: float | None) -> tuple[Price, ...]:
    """The prices with that of one line set, or with None taken away."""
    others = tuple(each for each in shop.prices if each.id != line.id)
    if price is None:
        return others
    return (*others, Price(id=line.id, item=english(line.item), price=price))


def cost_words(lines: Sequence[Line], shop: Workshop, results: Results) -> Text:
    """The cost and the cost per kWh, as far as prices are given; empty if none is."""
    priced = [line for line in lines if line.price >= 0]
    if not priced:
        return ""
    total, missing = math.fsum(line.cost for line in priced), len(lines) - len(priced)
    cost = _money(f"{total:.2f}", shop)
    if missing:
        words = plural(
            "The parts cost at least {cost}, with no price for {count} item.",
            "The parts cost at least {cost}, with no price for {count} items.",
            missing,
            cost=cost,
        )
    else:
        words = msg("The parts cost {cost}.", cost=cost)
    return sentences(words, _per_kwh(total, shop, results, is_whole=not missing))


def _per_kwh(total: float, shop: Workshop, results: Results, *, is_whole: bool) -> Text:
    kwh = (results.energy and results.energy.kwh_per_year) or math.nan
    if not kwh > 0:
        return msg("A cost per kWh needs a generator and a site that give a yield.")
    years, energy = shop.life_years, Q.ENERGY.of(kwh, ".0f")
    cost = _money(significant(total / (years * kwh), 3), shop)
    if is_whole:
        return msg(
            "Over {years:g} years of {energy} that is {cost} a kWh, without labour, upkeep or "
            "interest.",
            years=years,
            energy=energy,
            cost=cost,
        )
    return msg(
        "Over {years:g} years of {energy} that is at least {cost} a kWh, without labour, upkeep or "
        "interest.",
        years=years,
        energy=energy,
        cost=cost,
    )


def _money(figure: str, shop: Workshop) -> str:
    return f"{figure} {shop.currency}".rstrip()


def stock_remarks(shop: Workshop, units: Units) -> list[Text]:
    """For inches that are only converted millimetres."""
    remark = msg(
        "The design is made from metric stock, so its sizes are odd in inches. Use inch stock, on "
        "the Build tab, changes them to what is sold in inches."
    )
    return [remark] if units.system == "inch" and shop.stock != "inch" else []


def shopping_table(lines: Sequence[Line], results: Results, units: Units) -> Table:
    """With the columns of prices only if any is given."""
    cost = cost_words(lines, results.project.workshop, results)
    # Beside a price stands the amount that is costed, so that each row multiplies out.
    amounts = [
        Value(line.amount, line.quantity, 3) if cost else line.to_ask_for(units) for line in lines
    ]
    columns = [
        Column(msg("Item"), [line.item for line in lines]),
        Column(msg("Amount"), amounts),
        Column(
            msg_in("the parts that need an item", "For"), [listed(line.parts) for line in lines]
        ),
    ]
    if cost:
        columns += [
            Column(msg("Price"), [line.shown_price(units) for line in lines], Q.NUMBER),
            Column(msg_in("what a price is for", "Per"), [line.per for line in lines]),
            Column(msg("Cost"), [line.cost for line in lines], Q.NUMBER),
        ]
    note = msg(
        "Lengths and areas allow for the saw, not for offcuts. Add paint, glue and welding rods."
    )
    return Table("things-to-buy", msg("Things to buy"), tuple(columns), sentences(cost, note))
