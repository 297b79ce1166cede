"""A search box over the airfoil catalogue."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QVBoxLayout, QWidget

from windesigner.analysis.airfoils.catalogue import CatalogueEntry, search_catalogue
from windesigner.text.message import Text
from windesigner.ui.context import Context
from windesigner.ui.language import tr, tr_plural
from windesigner.ui.widgets.labels import hint


class CataloguePicker(QWidget):
    """Narrows the catalogue as the user types, with the closest match chosen."""

    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._found: list[CatalogueEntry] = []
        self._context, self._ready = context, False
        self.search, self.list = QLineEdit(), QListWidget()
        self.count = hint(tr("Reading the list…"))
        self.search.setPlaceholderText(tr("Search, such as Gö 623, SG6043 or Eppler 387"))
        self.search.setAccessibleName(tr("Search the catalogue"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._narrow)
        self.list.setAccessibleName(tr("Airfoils found"))
        self.list.setUniformItemSizes(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setFixedHeight(7 * self.fontMetrics().lineSpacing())
        self.list.currentRowChanged.connect(self.changed)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for widget in (self.search, self.list, self.count):
            layout.addWidget(widget)
        # The first search opens two thousand files, which is slow on a cold disk.
        self.loading = context.jobs.start(
            lambda _: search_catalogue(""), self._loaded, self._failed
        )

    @property
    def key(self) -> str:
        """The chosen entry's key; empty if there is none."""
        row = self.list.currentRow()
        return self._found[row].key if row >= 0 else ""

    def _loaded(self, _: list[CatalogueEntry]) -> None:
        self._ready = True
        self._narrow()

    def _failed(self, reason: Text) -> None:
        self.count.setText(self._context.units.say(reason))

    def _narrow(self) -> None:
        if not self._ready:
            return
        before, text = self.key, self.search.text()
        self._found = search_catalogue(text)
        with QSignalBlocker(self.list):
            self.list.clear()
            self.list.addItems([f"{entry.key}: {entry.title}" for entry in self._found])
            self.list.setCurrentRow(0 if text.strip() else -1)
        self.count.setText(
            tr_plural(
                "{count} found in AeroSandbox's catalogue",
                "{count} found in AeroSandbox's catalogue",
                len(self._found),
            )
        )
        if self.key != before:
            self.changed.emit()
