"""The list of things to buy, in which prices are typed."""

import math

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from windesigner.analysis.results import Results
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.fields import specs_of
from windesigner.model.workshop import Price
from windesigner.text.message import Text, listed, msg, msg_in
from windesigner.text.numbers import significant
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.inputs import typed_value
from windesigner.ui.widgets.labels import MessageLabel, explain, hint, plain_label
from windesigner.ui.widgets.layout import OrderedDialog, button
from windesigner.workshop.parts.kit import Kit
from windesigner.workshop.parts.kits import kits_of
from windesigner.workshop.parts.shopping import Line, cost_words, things_to_buy, with_price

_COLUMNS = {
    "item": msg("Item"),
    "amount": msg("Amount"),
    "price": msg("Price"),
    "per": msg_in("what a price is for", "Per"),
    "cost": msg("Cost"),
    "for": msg_in("the parts that need an item", "For"),
}
PRICE_COLUMN = list(_COLUMNS).index("price")
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ShoppingDialog(OrderedDialog):
    """Each price is one undo step, and is saved with the design. No price changes the list."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Things to buy"))
        self._context = context
        self._results: Results | None = None
        self._job: Job | None = None
        self._kits: tuple[Kit, ...] = ()
        self.lines: tuple[Line, ...] = ()
        self.table = QTableWidget(0, len(_COLUMNS))
        self.table.setAccessibleName(tr("Things to buy"))
        self.table.setHorizontalHeaderLabels(
            [context.units.say(each) for each in _COLUMNS.values()]
        )
        self.table.horizontalHeader().setDefaultSectionSize(76)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.table.setColumnWidth(len(_COLUMNS) - 1, 180)
        self.table.setAlternatingRowColors(True)
        self.table.setWordWrap(False)
        self.table.setTabKeyNavigation(False)
        self.table.itemChanged.connect(self._store_price)
        self.total, self.message = plain_label(tr("Calculating…")), MessageLabel()
        bottom = QHBoxLayout()
        bottom.addWidget(Form(context, "workshop", only=("currency", "life_years")), 1)
        bottom.addWidget(button(tr("Close"), "", self.accept), 0, Qt.AlignmentFlag.AlignBottom)
        layout = QVBoxLayout(self)
        layout.addWidget(hint(tr("Type the prices that you know. File > Export prints the list.")))
        for widget in (self.table, self.message, self.total):
            layout.addWidget(widget)
        layout.addLayout(bottom)
        self.resize(900, 620)
        context.results_changed.connect(self._follow)
        self._follow()

    def run(self) -> None:
        self.exec()
        self.deleteLater()

    def done(self, result: int) -> None:
        self.setFocus()  # which ends the editing of a cell
        self._context.results_changed.disconnect(self._follow)
        if self._job:
            self._job.cancel()
        super().done(result)

    def _follow(self) -> None:
        results, outcome = self._context.whole_results, self._context.outcome
        if self._results is None and results:
            self._results = results
            work = self._context.jobs.start
            self._job = work(lambda _: kits_of(results), self._take, self._say_total)
        elif self._kits:
            self._show()
        elif outcome and self._context.is_current and not outcome.results:
            self.total.setText(tr("Nothing can be made of this design: see Checks."))

    def _say_total(self, text: Text) -> None:
        self.total.setText(self._context.units.say(text))

    def _take(self, kits: tuple[Kit, ...]) -> None:
        self._kits = kits
        self._show()
        self.table.setCurrentCell(0, PRICE_COLUMN)

    def _show(self) -> None:
        shop, units = self._context.project.workshop, self._context.units
        lines = things_to_buy(self._kits, shop)
        assert self._results
        self._say_total(cost_words(lines, shop, self._results) or msg("No price is given yet."))
        self.lines = lines
        with QSignalBlocker(self.table):
            self.table.setRowCount(len(lines))
            for row, line in enumerate(lines):
                priced = math.isfinite(line.price)
                cells = (
                    units.say(line.item),
                    units.text(
                        (asked := line.to_ask_for(units)).number, asked.quantity, asked.digits
                    ),
                    significant(line.shown_price(units), 6) if priced else "",
                    units.say(line.per),
                    f"{line.cost:.2f}" if priced else "",
                    units.say(listed(line.parts)),
                )
                for column, text in enumerate(cells):
                    self._cell(row, column).setText(text)

    def _cell(self, row: int, column: int) -> QTableWidgetItem:
        item = self.table.item(row, column)
        if item is None:
            item = QTableWidgetItem()
            if column != PRICE_COLUMN:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            if list(_COLUMNS)[column] in ("amount", "price", "cost"):
                item.setTextAlignment(_RIGHT)
            self.table.setItem(row, column, item)
        return item

    def _store_price(self, item: QTableWidgetItem) -> None:
        context, line, price = self._context, self.lines[item.row()], None
        try:
            if item.text().strip():
                typed = typed_value(item.text(), specs_of(Price)["price"], context.units)
                price = typed * context.units.shown(1.0, line.quantity)
            prices = with_price(context.project.workshop, line, price)
            context.document.set_value("workshop.prices", prices, msg("Price"))
            self.message.say("")
            self.table.setCurrentCell(min(item.row() + 1, len(self.lines) - 1), PRICE_COLUMN)
        except InputError as error:
            self.message.say(context.units.say(explain(error, context.project)))
        self._show()
