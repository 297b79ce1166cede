"""The editable polar tables of one airfoil."""

import math
from typing import Any

from PySide6.QtWidgets import QAbstractItemView, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from windesigner.analysis.airfoils.edits import is_in_use, with_polars
from windesigner.errors import InputError
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.model.paths import value_at, with_value
from windesigner.text.message import Text, msg
from windesigner.ui.context import Context
from windesigner.ui.editors.airfoil_store import AirfoilStore
from windesigner.ui.language import tr, tr_plural
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import MessageLabel, explain, plain_label
from windesigner.ui.widgets.layout import button
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.ui.widgets.table_rows import Row
from windesigner.views.airfoils.words import reynolds_text

_COLUMNS = ("alpha_deg", "cl", "cd")
_EDITING = (
    QAbstractItemView.EditTrigger.DoubleClicked
    | QAbstractItemView.EditTrigger.EditKeyPressed
    | QAbstractItemView.EditTrigger.AnyKeyPressed
)
_STARTER = Polar(alpha_deg=(-5, 0, 5, 10), cl=(-0.5, 0, 0.5, 1), cd=(0.03, 0.02, 0.03, 0.05))
_NO_POLAR = "airfoils[0].polars[999]"


class _PolarTable(TableEditor):
    def set_editable(self, editable: bool) -> None:
        """A table that cannot be changed can still be copied."""
        self.grid.setEditTriggers(
            _EDITING if editable else QAbstractItemView.EditTrigger.NoEditTriggers
        )
        add, delete, _copy, paste = self.findChildren(QPushButton)
        for each in (add, delete, paste):
            each.setEnabled(editable)

    def changes(self, rows: list[Row]) -> dict[str, Any]:
        """A point that the user has changed is no longer one that NeuralFoil doubts."""
        polar: Polar = value_at(self._store.root, self._path)
        before = set(zip(polar.alpha_deg, polar.cl, polar.cd, strict=True))
        kept = {row["alpha_deg"] for row in rows if tuple(row[n] for n in _COLUMNS) in before}
        doubtful = [alpha for alpha in polar.doubtful_deg if alpha in kept]
        return super().changes(rows) | {f"{self._path}.doubtful_deg": doubtful}


class PolarsPanel(QWidget):
    """Chooses, adds and deletes an airfoil's tables, and shows one of them to edit."""

    def __init__(self, context: Context, store: AirfoilStore) -> None:
        super().__init__()
        self._context, self._store = context, store
        self._airfoil = Airfoil()
        self._polar: Polar | None = None
        self.chooser, self.message = ChoiceBox(), MessageLabel()
        self.chooser.setAccessibleName(tr("Polar"))
        self.chooser.setToolTip(
            tr("The table below. Airfoils are compared at its Reynolds number.")
        )
        self.chooser.activated.connect(self._choose)
        self.add_button = button(
            tr("Add polar"), tr("Add a table at another Reynolds number."), self.add
        )
        self.delete_button = button(tr("Delete polar"), tr("Delete the table below."), self._delete)
        self.form = Form(context, _NO_POLAR, store=store)
        self.table = _PolarTable(context, _NO_POLAR, _COLUMNS, visible_rows=7, store=store)
        row = QHBoxLayout()
        row.addWidget(plain_label(tr("Polar")))
        row.addWidget(self.chooser, 1)
        row.addWidget(self.add_button)
        row.addWidget(self.delete_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(row)
        for widget in (self.message, self.form, self.table):
            layout.addWidget(widget)

    def show_airfoil(self, index: int, reynolds: float) -> None:
        """Show the table nearest to a Reynolds number of the store's airfoil at `index`."""
        airfoil, editable = self._store.root.airfoils[index], not self._store.is_built_in(index)
        polar = min(
            airfoil.polars, key=lambda p: abs(math.log(p.reynolds / reynolds)), default=None
        )
        if (airfoil, polar) != (self._airfoil, self._polar):
            self.message.say("")
        self._airfoil, self._polar = airfoil, polar
        choices = {repr(each.reynolds): _describe(each) for each in airfoil.polars}
        self.chooser.offer(choices or {"": tr("None yet")}, repr(polar.reynolds) if polar else "")
        path = f"airfoils[{index}].polars[{airfoil.polars.index(polar)}]" if polar else _NO_POLAR
        self.form.set_path(path)
        self.table.set_path(path)
        self.table.setVisible(polar is not None)

        self.table.set_editable(editable)
        self.form.setVisible(editable)
        self.add_button.setEnabled(editable)
        self.delete_button.setEnabled(editable and polar is not None)

    def add(self) -> None:
        """Add a table for the user to overwrite: a copy of the present one, or a few rows."""
        polars, polar = self._airfoil.polars, self._polar or _STARTER
        reynolds, taken = polar.reynolds, {each.reynolds for each in polars}
        while reynolds in taken:
            reynolds *= 2 if polar.reynolds < 1e7 else 0.5
        if self._set_polars([*polars, with_value(polar, "reynolds", reynolds)], msg("Add polar")):
            self._context.select(reynolds=reynolds)
            self.message.say(
                tr(
                    "These values only hold the place. Set the Reynolds number, then type or paste "
                    "α, Cl and Cd over them."
                ),
                "warning",
            )
            self.form.rows["reynolds"].box.setFocus()

    def _delete(self) -> None:
        if len(self._airfoil.polars) == 1 and is_in_use(self._context.project, self._airfoil.name):
            self.message.say(tr("The blade uses this airfoil, so it must keep one polar."))
        else:
            self._set_polars(
                [p for p in self._airfoil.polars if p != self._polar], msg("Delete polar")
            )

    def _set_polars(self, polars: list[Polar], label: Text) -> bool:
        project = self._context.project
        try:
            self._context.document.edit(with_polars(project, self._airfoil.name, polars), label)
        except InputError as error:
            self.message.say(self._context.units.say(explain(error, project)))
            return False
        return True

    def _choose(self) -> None:
        if key := self.chooser.currentData():
            self._context.select(reynolds=float(key))


def _describe(polar: Polar) -> str:
    reynolds, points = reynolds_text(polar.reynolds), len(polar.alpha_deg)
    if polar.doubtful_deg:
        return tr_plural(
            "{reynolds}: {count} point, {doubtful} of low confidence",
            "{reynolds}: {count} points, {doubtful} of low confidence",
            points,
            reynolds=reynolds,
            doubtful=len(polar.doubtful_deg),
        )
    return tr_plural(
        "{reynolds}: {count} point", "{reynolds}: {count} points", points, reynolds=reynolds
    )
