"""Forms, built from the field declarations."""

from collections.abc import Callable, Collection, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from windesigner.errors import InputError
from windesigner.model.fields import Part, kinds_of, parts_of, specs_of
from windesigner.model.paths import spec_at, value_at
from windesigner.model.project import Project
from windesigner.model.validation import join
from windesigner.text.message import mid_sentence, msg
from windesigner.ui.context import Context
from windesigner.ui.document import Store
from windesigner.ui.language import tr
from windesigner.ui.widgets.field_row import Choices, FieldRow, said
from windesigner.ui.widgets.inputs import ChoiceBox, NoteBox
from windesigner.ui.widgets.labels import MessageLabel, explain, heading, plain_label, tooltip


class Fold(QWidget):
    """A heading that opens and closes what is added to its `body`."""

    def __init__(self, title: str, opened: bool = False) -> None:
        super().__init__()
        self._button = QToolButton()
        self._button.setText(title.replace("&", "&&"))
        self._button.setAutoRaise(True)
        self._button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._button.clicked.connect(self._toggle)
        self._content = QWidget()
        self.body = QVBoxLayout(self._content)
        self.body.setContentsMargins(0, 0, 0, 0)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self._button)
        layout.addWidget(self._content)
        self.set_open(opened)

    def set_open(self, opened: bool) -> None:
        self._content.setVisible(opened)
        self._button.setArrowType(Qt.ArrowType.DownArrow if opened else Qt.ArrowType.RightArrow)

    def _toggle(self) -> None:
        self.set_open(self._content.isHidden())


def _grid() -> QGridLayout:
    """Label, box and unit columns, of the same widths in every form so that they line up."""
    grid = QGridLayout()
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(3)
    grid.setColumnStretch(0, 1)
    grid.setColumnStretch(1, 1)
    grid.setColumnMinimumWidth(2, 56)
    return grid


class Form(QWidget):
    """The plain fields of the part at `path`. It follows that part as it changes kind or goes.

    Parts, tables and columns within it are left to their own widgets. `choices` turns a text
    field into a list, and `store` holds the part if the document does not.
    """

    def __init__(
        self,
        context: Context,
        path: str,
        *,
        only: Collection[str] | None = None,
        skip: Collection[str] = (),
        choices: Mapping[str, Choices] | None = None,
        store: Store | None = None,
    ) -> None:
        super().__init__()
        self.rows: dict[str, FieldRow] = {}
        self._context, self._store, self._path = context, store or context.document, path
        self._only, self._skip, self._choices = only, skip, choices or {}
        self._built: tuple[str, type] | None = None
        self._hidden: set[str] = set()
        self._groups: list[tuple[QLabel, list[FieldRow]]] = []
        self._page = QWidget()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.addWidget(self._page)
        self._store.changed.connect(self.refresh)
        context.display_changed.connect(self.refresh)
        context.display_changed.connect(self._name_groups)
        context.document.replaced.connect(self._forget_typing)
        self.refresh()

    def set_path(self, path: str) -> None:
        if path != self._path:
            self._path = path
            self.refresh()

    def set_hidden(self, names: Collection[str]) -> None:
        """Hide the fields that do not apply just now, and show the rest."""
        self._hidden = set(names)
        for name, row in self.rows.items():
            for widget in (row.label, row.box, row.unit):
                widget.setVisible(name not in self._hidden)
        for title, rows in self._groups:
            title.setVisible(any(row.path.rpartition(".")[2] not in names for row in rows))

    def commit(self) -> bool:
        """Store any half-typed field; False if one is refused."""
        typed = [r for r in self.rows.values() if r.is_typed_in()]
        return all([row.commit() for row in typed])  # noqa: C419 - every row gets its turn

    def widget_for(self, path: str) -> QWidget | None:
        """The input box of a field, if this form shows it."""
        return next((row.box for row in self.rows.values() if row.path == path), None)

    def refresh(self) -> None:
        try:
            part = value_at(self._store.root, self._path)
        except LookupError:
            part = None
        if (self._path, type(part)) != self._built:
            self._built = (self._path, type(part))
            self._build(part)
        for row in self.rows.values():
            row.refresh()

    def _name_groups(self) -> None:
        for title, rows in self._groups:
            title.setText(self._context.units.say(rows[0].spec.group))

    def _forget_typing(self) -> None:
        for row in self.rows.values():
            row.forget_typing()

    def _build(self, part: Part | None) -> None:
        for row in self.rows.values():
            row.box.blockSignals(True)  # losing the focus must not write to the new part
        self._layout.removeWidget(self._page)
        self._page.hide()
        self._page.deleteLater()
        self._page, self.rows, self._groups = QWidget(), {}, []
        self._layout.addWidget(self._page)
        layout = QVBoxLayout(self._page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for name, spec in specs_of(type(part)).items() if part else ():
            column = isinstance(getattr(part, name), tuple) and not spec.blank
            unwanted = name in self._skip or (self._only is not None and name not in self._only)
            if not (spec.hidden or column or unwanted or (part and parts_of(type(part), name))):
                path, choices = join(self._path, name), self._choices.get(name)
                row = FieldRow(self._page, self._context, self._store, path, spec, choices)
                self.rows[name] = row
        self._lay_out(layout, [row for row in self.rows.values() if not row.spec.advanced])
        if advanced := [row for row in self.rows.values() if row.spec.advanced]:
            fold = Fold(tr("More settings"))
            layout.addWidget(fold)
            self._lay_out(fold.body, advanced)
        self._name_groups()
        self.set_hidden(self._hidden)

    def _lay_out(self, layout: QVBoxLayout, rows: list[FieldRow]) -> None:
        grid = _grid()
        layout.addLayout(grid)
        for group in dict.fromkeys(row.spec.group for row in rows):
            members = [each for each in rows if each.spec.group == group]
            if group:
                grid.addWidget(title := heading(""), grid.rowCount(), 0, 1, 3)
                self._groups.append((title, members))
            for row in members:
                line = grid.rowCount()
                grid.addWidget(row.label, line, 0)
                grid.addWidget(row.unit, line, 2)
                if isinstance(row.box, NoteBox):
                    grid.addWidget(row.box, line + 1, 0, 1, 3)
                elif isinstance(row.box, ChoiceBox) and not row.unit.text():
                    grid.addWidget(row.box, line, 1, 1, 2)
                    row.unit.lower()  # or the empty label would take the clicks on the list's end
                else:
                    grid.addWidget(row.box, line, 1)
                grid.addWidget(row.error, grid.rowCount(), 0, 1, 3)


class KindBox(QWidget):
    """Chooses the kind of the part at `path`, as one undo step.

    `switch` gives the project with that kind in place; the kind is empty for no part at all.
    """

    def __init__(self, context: Context, path: str, switch: Callable[[str], Project]) -> None:
        super().__init__()
        self._context, self._path, self._switch = context, path, switch
        self._label, self.box, self._error = plain_label(), ChoiceBox(), MessageLabel()
        self.box.setObjectName(f"{path}.kind")
        self.box.activated.connect(self._choose)
        grid = _grid()
        grid.addWidget(self._label, 0, 0)
        grid.addWidget(self.box, 0, 1, 1, 2)
        grid.addWidget(self._error, 1, 0, 1, 3)
        self.setLayout(grid)
        context.document.changed.connect(self.refresh)
        context.display_changed.connect(self.refresh)
        self.refresh()

    def widget_for(self, path: str) -> QWidget | None:
        return self.box if path in (self._path, f"{self._path}.kind") else None

    def refresh(self) -> None:
        project, units = self._context.project, self._context.units
        parent, _, name = self._path.rpartition(".")
        try:
            spec, part = spec_at(project, self._path), value_at(project, self._path)
        except LookupError:
            return
        classes = kinds_of(type(value_at(project, parent)), name)
        choices = {kind: each.title for kind, each in classes.items()}
        choices |= {"": spec.blank} if spec.blank else {}
        self.box.offer(said(choices, units), part.kind if part else "")
        self._label.setText(units.say(spec.label))
        self.box.setAccessibleName(self._label.text())
        self.setToolTip(tooltip(units.say(spec.help)))
        self._error.say("")

    def _choose(self) -> None:
        kind, part = self.box.currentData(), value_at(self._context.project, self._path)
        if kind == (part.kind if part else ""):
            return
        name = mid_sentence(spec_at(self._context.project, self._path).label)
        try:
            self._context.document.edit(self._switch(kind), msg("Kind of {part}", part=name))
            self.refresh()
        except InputError as error:
            self.refresh()
            self._error.say(self._context.units.say(explain(error, self._context.project)))
