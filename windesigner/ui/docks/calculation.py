"""The Calculation dock: the tables behind the curves."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import hint
from windesigner.ui.widgets.layout import button, scrolling, side_by_side
from windesigner.ui.widgets.table_view import TableView
from windesigner.views.topics import TOPICS


class Calculation(QWidget):
    """One of the present tab's tables, with its note beside it. Greyed while out of date."""

    save_wanted = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._topic = next(iter(TOPICS))
        self._in_sight = False
        self._chosen: dict[str, str] = {}
        self.chooser, self.view, self._note = ChoiceBox(), TableView(context), hint()
        self.chooser.setAccessibleName(tr("Choice of table"))
        self.chooser.activated.connect(self._choose)
        self._actions = side_by_side(
            button(tr("Copy"), tr("Copy the table, to paste in a spreadsheet."), self._copy),
            button(tr("Save…"), tr("Save the table as CSV."), self._save),
        )
        area, notes = scrolling()
        notes.addWidget(self._note)
        area.setMinimumHeight(10)
        side = QWidget()
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 32)
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for widget in (self.chooser, area, self._actions):
            column.addWidget(widget)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(2, 2, 0, 0)
        layout.addWidget(side)
        layout.addWidget(self.view, 1)
        context.results_changed.connect(self._refresh)
        context.display_changed.connect(self._refresh)

    def set_topic(self, topic: str) -> None:
        self._topic = topic
        self.set_in_sight(self._in_sight)

    def set_in_sight(self, in_sight: bool) -> None:
        """No tables are made while the dock is closed or behind Checks."""
        self._in_sight = in_sight
        self._context.want_tables(self._topic if in_sight else "")
        self._refresh()

    def _refresh(self) -> None:
        outcome, table = self._context.outcome, None
        # Only whole results have every table, so the last one stays until they come.
        if outcome is None or (self._topic in outcome.tables and outcome.is_final):
            tables = {t.key: t for t in outcome.tables[self._topic]} if outcome else {}
            table = tables.get(self._chosen.get(self._topic, ""), next(iter(tables.values()), None))
            say = self._context.units.say
            self.chooser.offer(
                {k: say(t.title) for k, t in tables.items()}, table.key if table else ""
            )
            self._note.setText(
                say(table.note) if table else tr("This tab has no calculation to show.")
            )
            if table is not self.view.table:
                self.view.show_table(table)
        for widget in (self.view, self._actions):
            widget.setEnabled(self._context.is_current and table is not None)

    def _choose(self) -> None:
        self._chosen[self._topic] = self.chooser.currentData()
        self._refresh()

    def _copy(self) -> None:
        self.view.copy(whole=True)
        self._context.message.emit(tr("The table is on the clipboard."))

    def _save(self) -> None:
        self.save_wanted.emit(self.view.table)
