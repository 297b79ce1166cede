"""The list of a design's airfoils, and the question of which one takes another's place."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from windesigner.analysis.airfoils.edits import is_in_use
from windesigner.analysis.airfoils.use import chosen_airfoil, listed_airfoils
from windesigner.machine.airfoils.library import builtin_airfoil, builtin_names
from windesigner.model.airfoil import Airfoil
from windesigner.model.project import Project
from windesigner.text.message import lines
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import plain_label, tooltip
from windesigner.views.airfoils.words import airfoil_words

_ID = Qt.ItemDataRole.UserRole


class AirfoilList(QListWidget):
    """A click chooses an airfoil, and a tick adds it to the plots. Those in use are bold."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.setAccessibleName(tr("Airfoils"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumHeight(60)
        self.currentItemChanged.connect(self._choose)
        self.itemChanged.connect(self._compare)

    def refresh(self) -> None:
        project, selection = self._context.project, self._context.selection
        airfoils, own = listed_airfoils(project), {each.name for each in project.airfoils}
        chosen = chosen_airfoil(project, selection.airfoil).name
        say = self._context.units.say
        with QSignalBlocker(self):
            while self.count() > len(airfoils):
                self.takeItem(self.count() - 1)
            for row, airfoil in enumerate(airfoils):
                item, font = self.item(row) or QListWidgetItem(self), self.font()
                font.setBold(airfoil.name not in own or is_in_use(project, airfoil.name))
                item.setFont(font)
                words = airfoil_words(project, airfoil)
                item.setData(_ID, airfoil.name)
                item.setText(say(words.name))
                item.setToolTip(tooltip(say(lines(words.name, words.source))))
                ticked = airfoil.name in selection.compared_airfoils
                item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
                if airfoil.name == chosen:
                    self.setCurrentRow(row)

    def _choose(self, item: QListWidgetItem | None) -> None:
        self._context.select(airfoil=item.data(_ID) if item else "")

    def _compare(self) -> None:
        items = (self.item(row) for row in range(self.count()))
        ticked = (item.data(_ID) for item in items if item.checkState() == Qt.CheckState.Checked)
        self._context.select(compared_airfoils=tuple(ticked))


class ReplacementDialog(QDialog):
    """Asks which airfoil the blade is to use instead of one that is being deleted."""

    def __init__(self, parent: QWidget, project: Project, name: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Delete airfoil"))
        self._own = {each.name: each for each in project.airfoils if each.name != name}
        usable = {key: key for key, each in self._own.items() if each.polars}
        shipped = {
            key: tr("{name} (built in)", name=key)
            for key in builtin_names()
            if key not in self._own
        }
        self.box = ChoiceBox()
        self.box.setAccessibleName(tr("Replacement"))
        self.box.offer(usable | shipped, next(key for key in usable | shipped if key != name))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Replace and delete"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(
            plain_label(tr("The blade uses “{name}”. Which airfoil takes its place?", name=name))
        )
        layout.addWidget(self.box)
        layout.addWidget(buttons)

    def ask(self) -> Airfoil | None:
        """The replacement, or None if the user keeps the airfoil."""
        accepted, key = self.exec() == QDialog.DialogCode.Accepted, self.box.currentData()
        self.deleteLater()
        return (self._own.get(key) or builtin_airfoil(key)) if accepted else None
