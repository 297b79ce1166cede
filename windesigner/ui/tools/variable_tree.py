"""The design's numbers as a tree, in which the user ticks some and gives each a range."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from windesigner.analysis.design_help.variables import Span, Variable
from windesigner.errors import InputError
from windesigner.model.paths import spec_at
from windesigner.text.message import lines
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import EDIT_DIGITS, typed_value
from windesigner.ui.widgets.labels import MessageLabel, tooltip

NAME, NOW, FROM, TO = range(4)
_PATH = Qt.ItemDataRole.UserRole


class _ReadOnly(QStyledItemDelegate):
    def createEditor(self, *_: object) -> None:  # type: ignore[override]
        return None


class VariableTree(QWidget):
    """`spans` holds the ticked fields, and may be read from any thread."""

    changed = Signal()

    def __init__(
        self,
        context: Context,
        variables: Sequence[Variable],
        ticked: Collection[str] = (),
        *,
        single: bool = False,
    ) -> None:
        super().__init__()
        self._context, self._single = context, single
        self._variables = {variable.path: variable for variable in variables}
        self._ranges = {variable.path: variable.suggested for variable in variables}
        self.items: dict[str, QTreeWidgetItem] = {}
        self.spans: tuple[Span, ...] = ()
        self.tree, self.message = QTreeWidget(), MessageLabel()
        self._set_up_tree()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tree)
        layout.addWidget(self.message)

        branches: dict[tuple[str, ...], QTreeWidgetItem] = {(): self.tree.invisibleRootItem()}
        fields_under: Counter[tuple[str, ...]] = Counter()
        for variable in variables:
            place = tuple(map(context.units.say, variable.place))
            branch = self._branch(branches, place, in_table="[" in variable.path)
            # Fields come before the headings of inner parts, whatever the order of declaration.
            branch.insertChild(fields_under[place], self._item(variable.path, ticked))
            fields_under[place] += 1
        self._say_again()
        context.display_changed.connect(self._say_again)
        # Scrolling opens the headings above each ticked field, and ends at the first.
        for path in reversed([path for path in self.items if path in ticked]):
            self.tree.scrollToItem(self.items[path])
        self.tree.itemChanged.connect(self._edited)
        self.tree.itemClicked.connect(self._edit_range)

    def _set_up_tree(self) -> None:
        tree, digit = self.tree, self.fontMetrics().horizontalAdvance("0")
        tree.setAccessibleName(tr("Fields to vary"))
        tree.setHeaderLabels([tr("Vary"), tr("Now"), tr("From"), tr("To")])
        tree.setIndentation(12)
        tree.setUniformRowHeights(True)
        tree.setAlternatingRowColors(True)
        tree.setSelectionBehavior(tree.SelectionBehavior.SelectItems)
        tree.setEditTriggers(tree.EditTrigger.AnyKeyPressed | tree.EditTrigger.EditKeyPressed)
        tree.setMinimumHeight(30 * self.fontMetrics().height())
        tree.header().setStretchLastSection(False)
        tree.header().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        for column in (NOW, FROM, TO):
            tree.setColumnWidth(column, 7 * digit)
        for column in (NAME, NOW):
            tree.setItemDelegateForColumn(column, _ReadOnly(tree))

    def _branch(
        self,
        branches: dict[tuple[str, ...], QTreeWidgetItem],
        place: tuple[str, ...],
        *,
        in_table: bool,
    ) -> QTreeWidgetItem:
        """The heading that a variable stands under. Tables and their rows start closed."""
        for depth in range(1, len(place) + 1):
            if place[:depth] not in branches:
                branch = QTreeWidgetItem(branches[place[: depth - 1]], [place[depth - 1]])
                font = branch.font(NAME)
                font.setBold(depth == 1)
                branch.setFont(NAME, font)
                branch.setExpanded(depth < len(place) - 1 or not in_table)
                branches[place[:depth]] = branch
        return branches[place]

    def _item(self, path: str, ticked: Collection[str]) -> QTreeWidgetItem:
        item = self.items[path] = QTreeWidgetItem()
        item.setData(NAME, _PATH, path)
        item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
        item.setCheckState(
            NAME, Qt.CheckState.Checked if path in ticked else Qt.CheckState.Unchecked
        )
        return item

    def _say_again(self) -> None:
        units = self._context.units
        with QSignalBlocker(self.tree):
            for path, item in self.items.items():
                variable = self._variables[path]
                name = units.heading(variable.label, variable.quantity)
                item.setText(NAME, name)
                item.setText(NOW, units.number(variable.value, variable.quantity))
                item.setToolTip(NAME, tooltip(units.say(lines(name, variable.help))))
            self._gather()

    def _edit_range(self, item: QTreeWidgetItem, column: int) -> None:
        if column in (FROM, TO) and item.data(NAME, _PATH):
            self.tree.editItem(item, column)

    def _edited(self, item: QTreeWidgetItem, column: int) -> None:
        path = item.data(NAME, _PATH)
        self.message.say("")
        with QSignalBlocker(self.tree):
            if column in (FROM, TO):
                self._take_end(path, "low" if column == FROM else "high", item.text(column))
            if self._single and item.checkState(NAME) == Qt.CheckState.Checked:
                for other in self.items.values():
                    if other is not item:
                        other.setCheckState(NAME, Qt.CheckState.Unchecked)
            self._gather()
        self.changed.emit()

    def _take_end(self, path: str, end: str, text: str) -> None:
        """Store a typed end of a range, which ticks its field, or say why it is refused."""
        try:
            value = typed_value(text, spec_at(self._context.project, path), self._context.units)
        except InputError as error:
            self.message.say(self._context.units.say(error.text))
            return
        old = self._ranges[path]
        self._ranges[path] = replace(old, low=value) if end == "low" else replace(old, high=value)
        self.items[path].setCheckState(NAME, Qt.CheckState.Checked)

    def _gather(self) -> None:
        """Collect the ticked fields, and show the range of those alone."""
        spans, units = [], self._context.units
        for path, item in self.items.items():
            span, quantity = self._ranges[path], self._variables[path].quantity
            ticked = item.checkState(NAME) == Qt.CheckState.Checked
            for column, value in ((FROM, span.low), (TO, span.high)):
                item.setText(column, units.number(value, quantity, EDIT_DIGITS) if ticked else "")
            if ticked:
                spans.append(span)
        self.spans = tuple(spans)
