"""The dialog that sets the variants beside the present design."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from windesigner.errors import InputError
from windesigner.files.project_file import SUFFIX, load
from windesigner.model.paths import with_value
from windesigner.model.project import MOST_VARIANTS, Project
from windesigner.model.variants import back_to, with_variant
from windesigner.text.message import Text, msg, plural
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import MessageLabel, ask, heading, hint
from windesigner.ui.widgets.layout import OrderedDialog, button, stacked
from windesigner.ui.widgets.table_view import TableView
from windesigner.views.variants import figures_table, inputs_table

_INTRO = plural(
    "Up to {count} design is saved with the project, and drawn faintly on the plots. Double-click "
    "a name to change it. Every step here can be undone.",
    "Up to {count} designs are saved with the project, and drawn faintly on the plots. "
    "Double-click a name to change it. Every step here can be undone.",
    MOST_VARIANTS,
)


class VariantsDialog(OrderedDialog):
    """Each button edits the project at once, as one undo step."""

    def __init__(self, context: Context, parent: QWidget | None, message: Text = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Variants"))
        self._context = context
        self.names, self.message = QListWidget(), MessageLabel()
        self.names.setAccessibleName(tr("Variants"))
        self.names.itemChanged.connect(self._rename)
        self.figures, self.inputs = TableView(context), TableView(context)
        self.pin_button = button(tr("Pin this design"), tr("Keep the present design."), self._pin)
        self.add_button = button(tr("Add from a file…"), tr("Keep a saved design."), self._add_file)
        self.back_button = button(
            tr("Go back to it"), tr("Make it the present design."), self._go_back
        )
        self.remove_button = button(tr("Remove"), tr("Drop the chosen variant."), self._remove)
        buttons = (self.back_button, self.remove_button, self.pin_button, self.add_button)
        side = stacked(hint(context.units.say(_INTRO)), self.names, self.message, *buttons)
        side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 34)
        tables = QVBoxLayout()
        for title, view in ((tr("Figures"), self.figures), (tr("Inputs that differ"), self.inputs)):
            tables.addWidget(heading(title))
            tables.addWidget(view, 1)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        tables.addWidget(close)
        layout = QHBoxLayout(self)
        layout.addWidget(side)
        layout.addLayout(tables, 1)
        self.resize(1120, 660)
        self.message.say(context.units.say(message), "warning")
        context.results_changed.connect(self._refresh)
        self._refresh()

    def run(self) -> None:
        self.exec()
        self.deleteLater()

    def _refresh(self) -> None:
        context, variants = self._context, self._context.project.variants
        names = [each.name for each in variants]
        with QSignalBlocker(self.names):
            row = self.names.currentRow()
            while self.names.count() > len(names):
                self.names.takeItem(self.names.count() - 1)
            for index, name in enumerate(names):
                if index == self.names.count():
                    self.names.addItem(item := QListWidgetItem())
                    item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                    row = index
                self.names.item(index).setText(name)
            self.names.setCurrentRow(min(row, len(names) - 1))
        for each in (self.back_button, self.remove_button):
            each.setEnabled(bool(names))
        solved = dict(context.variants if context.whole_results else ())
        results = [context.whole_results, *(solved.get(name) for name in names)]
        designs = [context.project.design, *(each.design for each in variants)]
        self.figures.show_table(figures_table([msg("Present design"), *names], results))
        self.inputs.show_table(inputs_table([msg("Present design"), *names], designs))

    def _edit(self, label: Text, change: Callable[[Project], Project]) -> bool:
        try:
            self._context.document.edit(change(self._context.project), label)
        except InputError as error:
            self.message.say(self._context.units.say(error.text))
            self._refresh()
            return False
        self.message.say("")
        return True

    def _pin(self) -> bool:
        return self._edit(
            msg("Pin this design"), lambda project: with_variant(project, project.design)
        )

    def _add_file(self) -> None:
        path = self._context.document.path
        folder = str(path.parent if path else "")
        kinds = f"{tr('windesigner projects')} (*{SUFFIX})"
        if name := QFileDialog.getOpenFileName(self, tr("Add a variant"), folder, kinds)[0]:
            stem = Path(name).stem
            self._edit(
                msg("Add variant"), lambda project: with_variant(project, load(name).design, stem)
            )

    def _go_back(self) -> None:
        project, row = self._context.project, self.names.currentRow()
        if all(each.design != project.design for each in project.variants):
            question = tr("The present design is not among the variants. Pin it first?")
            answers = {"pin": tr("Pin it"), "leave": tr("Don't pin"), "cancel": tr("Cancel")}
            answer = ask(self, tr("Go back"), question, **answers)
            if answer == "cancel" or (answer == "pin" and not self._pin()):
                return
        self._edit(
            msg("Go back to {name}", name=project.variants[row].name), lambda now: back_to(now, row)
        )

    def _remove(self) -> None:
        row, variants = self.names.currentRow(), self._context.project.variants
        kept = variants[:row] + variants[row + 1 :]
        self._edit(msg("Remove variant"), lambda project: with_value(project, "variants", kept))

    def _rename(self, item: QListWidgetItem) -> None:
        path, name = f"variants[{self.names.row(item)}].name", item.text().strip()
        self._edit(msg("Rename variant"), lambda project: with_value(project, path, name))
