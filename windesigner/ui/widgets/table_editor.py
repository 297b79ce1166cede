"""An editable table of a design: stations, a polar, a measured curve."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from windesigner.errors import InputError
from windesigner.model.fields import Part, Spec, parts_of, specs_of
from windesigner.model.paths import steps, value_at
from windesigner.text.message import Text, msg
from windesigner.ui.context import Context
from windesigner.ui.document import Store
from windesigner.ui.language import tr
from windesigner.ui.widgets.field_row import Choices, help_text, said
from windesigner.ui.widgets.inputs import ChoiceBox, typed_value
from windesigner.ui.widgets.labels import MessageLabel, explain, tooltip
from windesigner.ui.widgets.table_rows import Row, row_after, rows_with_paste
from windesigner.ui.widgets.table_view import Grid, Index, TextModel


class _EditableModel(TextModel):
    on_edit: Callable[[int, int, str], bool]

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        return value == self.data(index) or self.on_edit(index.row(), index.column(), value)


class _ChoiceDelegate(QStyledItemDelegate):
    def __init__(self, parent: QObject, context: Context, choices: Choices) -> None:
        super().__init__(parent)
        self._context, self._choices = context, choices

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        box = ChoiceBox()
        box.setParent(parent)
        box.offer(said(self._choices(), self._context.units), index.data())
        box.activated.connect(lambda: self.commitData.emit(box))
        return box


class TableEditor(QWidget):
    """Edits, adds, deletes, copies and pastes rows; each change is one undo step.

    `path` is a field that holds rows of parts or, with `columns`, a part whose named fields are
    columns of numbers. `ordered` keeps the rows sorted by the first column. `first_rows` are what
    Add row puts in an empty table of columns.
    """

    def __init__(
        self,
        context: Context,
        path: str,
        columns: Sequence[str] = (),
        *,
        ordered: bool = True,
        choices: Mapping[str, Choices] | None = None,
        first_rows: Sequence[Sequence[float]] = (),
        visible_rows: int = 8,
        store: Store | None = None,
    ) -> None:
        super().__init__()
        self._context, self._store = context, store or context.document
        self._path, self._columns, self._ordered = path, tuple(columns), ordered
        self._choices, self._first_rows = choices or {}, first_rows
        self._specs: dict[str, Spec] = {}
        self._shown: object = None
        self._rows: list[Row] = []
        self.grid, self.error = Grid(context, _EditableModel), MessageLabel()
        assert isinstance(self.grid.text_model, _EditableModel)
        self.grid.text_model.on_edit = self._edit_cell
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.grid.setFixedHeight(
            self.grid.verticalHeader().defaultSectionSize() * (visible_rows + 1) + 8
        )
        self.grid.installEventFilter(self)
        self.grid.selectionModel().currentChanged.connect(self._report_focus)
        self.buttons = QHBoxLayout()
        for text, tip, slot in (
            (tr("Add row"), tr("Add a row below the chosen one."), self.add_row),
            (tr("Delete"), tr("Delete the chosen rows."), self.delete_rows),
            (tr("Copy"), tr("Copy the table, to paste in a spreadsheet."), self._copy),
            (tr("Paste"), tr("Replace the table by one copied from a spreadsheet."), self._replace),
        ):
            button = QPushButton(text)
            button.setToolTip(tip)
            button.setAutoDefault(False)
            button.clicked.connect(slot)
            self.buttons.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.grid)
        layout.addWidget(self.error)
        layout.addLayout(self.buttons)
        self._store.changed.connect(self.refresh)
        context.display_changed.connect(self.refresh)
        self.refresh()

    def set_path(self, path: str) -> None:
        self._path = path
        self.refresh()

    def changes(self, rows: list[Row]) -> dict[str, Any]:
        """The values to set for these rows. A subclass may add others that must move with them."""
        if self._columns:
            return {f"{self._path}.{n}".lstrip("."): [r[n] for r in rows] for n in self._columns}
        return {self._path: rows}

    def add_row(self) -> None:
        self.grid.setFocus()  # so that typing goes into the new row
        if not self._rows:
            rows = self._first_rows or [[0.0] * len(self._columns)]
            self._store_rows(
                [dict(zip(self._columns, r, strict=True)) for r in rows], msg("Add row")
            )
            self.grid.setCurrentIndex(self.grid.text_model.index(0, 0))
            return
        current = self.grid.currentIndex().row()
        after = current if current >= 0 else len(self._rows) - 1
        # Past the end may be out of range (beyond the tip, or 180°); between the last two is not.
        for place in (after, max(after - 1, 0)):
            row = row_after(self._rows, place, self._ordered)
            if self._store_rows(
                [*self._rows[: place + 1], row, *self._rows[place + 1 :]], msg("Add row")
            ):
                self.grid.setCurrentIndex(self.grid.text_model.index(place + 1, 0))
                return

    def delete_rows(self) -> None:
        if chosen := {index.row() for index in self.grid.selectedIndexes()}:
            self._store_rows(
                [r for i, r in enumerate(self._rows) if i not in chosen], msg("Delete rows")
            )
        else:
            self.error.say(tr("Choose the rows to delete first."), "info")

    def paste(self, text: str, row: int = 0, column: int = 0) -> None:
        """Paste cells from a cell on. A whole table pasted at the first cell replaces this one."""
        try:
            rows = rows_with_paste(self._rows, self._specs, self._context.units, text, row, column)
        except InputError as error:
            self._refuse(error.text)
            return
        self._store_rows(rows, msg("Paste"))

    def widget_for(self, path: str) -> QWidget | None:
        """The grid, with the cell of that field made current, if this table shows it."""
        own, wanted = steps(self._path), steps(path)
        rest = wanted[len(own) :]
        names = [step for step in rest if isinstance(step, str)]
        if wanted[: len(own)] != own or not self._specs or not set(names) <= set(self._specs):
            return None
        row = next((step for step in rest if isinstance(step, int)), 0)
        column = list(self._specs).index(names[0]) if names else 0
        self.grid.setCurrentIndex(self.grid.text_model.index(row, column))
        return self.grid

    def refresh(self) -> None:
        try:
            value = value_at(self._store.root, self._path)
        except LookupError:
            value = None
        units = self._context.units
        if (self._path, value, units) == self._shown:
            return
        self._shown = (self._path, value, units)
        self._specs, self._rows = self._read(value)
        specs = self._specs
        cells = [
            tuple(
                units.entry(row[name], spec.quantity) if spec.quantity else row[name]
                for name, spec in specs.items()
            )
            for row in self._rows
        ]
        model = self.grid.text_model
        model.tips = [tooltip(help_text(spec, units)) for spec in specs.values()]
        headings = [units.heading(spec.label, spec.quantity) for spec in specs.values()]
        model.show(headings, cells, [spec.quantity is not None for spec in specs.values()])
        for column, name in enumerate(specs):
            if name in self._choices and not self.grid.itemDelegateForColumn(column):
                self.grid.setItemDelegateForColumn(
                    column, _ChoiceDelegate(self, self._context, self._choices[name])
                )
        self.error.say("")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self._report_focus()
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Paste):
            if event.type() == QEvent.Type.KeyPress:
                at = self.grid.currentIndex()
                self.paste(QApplication.clipboard().text(), max(at.row(), 0), max(at.column(), 0))
            event.accept()  # also claims the shortcut from the window's own Paste
            return True
        return False

    def _read(self, value: Any) -> tuple[dict[str, Spec], list[Row]]:
        if value is None or not set(self._columns) <= set(getattr(value, "__dict__", ())):
            return {}, []
        if self._columns:
            assert isinstance(value, Part)
            declared = specs_of(type(value))
            columns = zip(*(getattr(value, name) for name in self._columns), strict=True)
            rows = [dict(zip(self._columns, cells, strict=True)) for cells in columns]
            return {name: declared[name] for name in self._columns}, rows
        parent, _, name = self._path.rpartition(".")
        declared = specs_of(parts_of(type(value_at(self._store.root, parent)), name)[0])
        return {n: s for n, s in declared.items() if not s.hidden}, [dict(row) for row in value]

    def _edit_cell(self, row: int, column: int, text: str) -> bool:
        name, spec = list(self._specs.items())[column]
        try:
            value = typed_value(text, spec, self._context.units) if spec.quantity else text
        except InputError as error:
            self._refuse(msg("Row {row}: {error}", row=row + 1, error=error.text))
            return False
        rows = list(self._rows)
        rows[row] = {**rows[row], name: value}
        return self._store_rows(rows, spec.label)

    def _store_rows(self, rows: list[Row], label: Text) -> bool:
        if self._ordered and self._specs and all(rows):
            first = next(iter(self._specs))
            rows = sorted(rows, key=lambda row: row[first])
            rows = [row for i, row in enumerate(rows) if i == 0 or row != rows[i - 1]]
        try:
            if self._specs:
                self._store.set_values(self.changes(rows), label)
        except InputError as error:
            self._refuse(explain(error, self._store.root))
            return False
        self.error.say("")
        return True

    def _refuse(self, reason: Text) -> None:
        self.error.say(self._context.units.say(reason))

    def _report_focus(self) -> None:
        at = self.grid.currentIndex()
        if at.isValid() and self._store is self._context.document and self.grid.hasFocus():
            name = list(self._specs)[at.column()]
            cell = f".{name}[{at.row()}]" if self._columns else f"[{at.row()}].{name}"
            self._context.set_focus(self._path + cell)

    def _copy(self) -> None:
        self.grid.copy(whole=True)

    def _replace(self) -> None:
        self.paste(QApplication.clipboard().text())
