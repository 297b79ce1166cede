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
from windesigner.text.numbers import significant
from windesigner.text.units import METRIC
from windesigner.ui.context import Context
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.inputs import typed_value
from windesigner.ui.widgets.labels import MessageLabel, explain, hint, plain_label
from windesigner.ui.widgets.layout import OrderedDialog, button
from windesigner.workshop.parts.kit import Kit
from windesigner.workshop.parts.kits import kits_of
from windesigner.workshop.parts.shopping import Line, cost_words, things_to_buy, with_price

_HEADINGS = ("Item", "Amount", "Price", "Per", "Cost", "For")
PRICE_COLUMN = _HEADINGS.index("Price")
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ShoppingDialog(OrderedDialog):
    """Each price is one undo step, and is saved with the design. No price changes the list."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Things to buy")
        self._context = context
        self._results: Results | None = None
        self._job: Job | None = None
        self._kits: tuple[Kit, ...] = ()
        self.lines: tuple[Line, ...] = ()
        self.table = QTableWidget(0, len(_HEADINGS))
        self.table.setAccessibleName("Things to buy")
        self.table.setHorizontalHeaderLabels(_HEADINGS)
        self.table.horizontalHeader().setDefaultSectionSize(76)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.table.setColumnWidth(len(_HEADINGS) - 1, 180)
        self.table.setAlternatingRowColors(True)
        self.table.setWordWrap(False)
        self.table.setTabKeyNavigation(False)
        self.table.itemChanged.connect(self._store_price)
        self.total, self.message = plain_label("Calculating…"), MessageLabel()
        bottom = QHBoxLayout()
        bottom.addWidget(Form(context, "workshop", only=("currency", "life_years")), 1)
        bottom.addWidget(button("Close", "", self.accept), 0, Qt.AlignmentFlag.AlignBottom)
        layout = QVBoxLayout(self)
        layout.addWidget(hint("Type the prices that you know. File > Export prints the list."))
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
            self._job = work(lambda _: kits_of(results, METRIC), self._take, self.total.setText)
        elif self._kits:
            self._show()
        elif outcome and self._context.is_current and not outcome.results:
            self.total.setText("Nothing can be made of this design: see Checks.")

    def _take(self, kits: tuple[Kit, ...]) -> None:
        self._kits = kits
        self._show()
        self.table.setCurrentCell(0, PRICE_COLUMN)

    def _show(self) -> None:
        shop, units = self._context.project.workshop, self._context.units
        lines = things_to_buy(self._kits, shop)
        assert self._results
        self.total.setText(cost_words(lines, shop, self._results) or "No price is given yet.")
        self.lines = lines
        with QSignalBlocker(self.table):
            self.table.setRowCount(len(lines))
            for row, line in enumerate(lines):
                priced = math.isfinite(line.price)
                cells = (
                    units.say(line.item),
                    units.text(line.amount, line.quantity, 3),
                    significant(line.shown_price(units), 6) if priced else "",
                    line.per(units),
                    f"{line.cost:.2f}" if priced else "",
                    ", ".join(line.parts),
                )
                for column, text in enumerate(cells):
                    self._cell(row, column).setText(text)

    def _cell(self, row: int, column: int) -> QTableWidgetItem:
        item = self.table.item(row, column)
        if item is None:
            item = QTableWidgetItem()
            if column != PRICE_COLUMN:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            if _HEADINGS[column] in ("Amount", "Price", "Cost"):
                item.setTextAlignment(_RIGHT)
            self.table.setItem(row, column, item)
        return item

    def _store_price(self, item: QTableWidgetItem) -> None:
        context, line, price = self._context, self.lines[item.row()], None
        try:
            if item.text().strip():
                typed = typed_value(item.text(), specs_of(Price)["price"], context.units)
                price = typed * context.units.shown(1.0, line.quantity)
            prices = with_price(context.project.workshop, line.item, price)
            context.document.set_value("workshop.prices", prices, "Price")
            self.message.say("")
            self.table.setCurrentCell(min(item.row() + 1, len(self.lines) - 1), PRICE_COLUMN)
        except InputError as error:
            self.message.say(explain(error, context.project))
        self._show()
