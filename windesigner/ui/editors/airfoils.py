"""The Airfoils tab."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from windesigner.analysis.airfoils.edits import add_airfoil, delete_airfoil, is_in_use, use_airfoil
from windesigner.analysis.airfoils.use import chosen_airfoil, copy_to_edit, is_doubtful
from windesigner.errors import InputError
from windesigner.machine.airfoils.library import builtin_airfoil, builtin_names
from windesigner.model.airfoil import Airfoil
from windesigner.model.paths import steps
from windesigner.model.project import Project
from windesigner.text.message import Text, msg
from windesigner.ui.context import Context
from windesigner.ui.editors.airfoil_list import AirfoilList, ReplacementDialog
from windesigner.ui.editors.airfoil_polars import PolarsPanel
from windesigner.ui.editors.airfoil_store import AirfoilStore, reynolds_of
from windesigner.ui.editors.base import Editor
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import MessageLabel, explain, hint, show_error
from windesigner.ui.widgets.layout import button, side_by_side, stacked
from windesigner.views.airfoils.drawings import outline_drawing
from windesigner.views.airfoils.words import airfoil_words
from windesigner.views.drawing import Drawing

_MAIN_FIELDS = ("name", "drag_allowance")


class AirfoilsEditor(Editor):
    """The design's airfoils: their outlines, where they come from, and their polar tables."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._store = AirfoilStore(context, self)
        self._followed = context.project
        self.list = AirfoilList(context)
        self.drawing = DrawingView(context, self._draw)
        legend = hint(tr("Tick to compare. Bold: in use."))
        legend.setIndent(4)
        self.pictures.addWidget(stacked(legend, self.list), 2)
        self.pictures.addWidget(self.drawing, 3)

        self.add_button = QPushButton(tr("Add"))
        self.add_button.setMenu(self._add_menu())
        self.import_button = button(tr("Import…"), tr("Read polars or coordinates."), self._import)
        self.export_button = button(
            tr("Export…"), tr("Save the polars as CSV or AeroDyn."), self._export
        )
        self.delete_button = button(
            tr("Delete airfoil"), tr("Remove it from the design."), self._delete
        )
        self.top.addWidget(
            side_by_side(
                self.add_button, self.import_button, self.export_button, self.delete_button
            )
        )

        self.note = MessageLabel()
        self.form = Form(context, "airfoils[0]", only=_MAIN_FIELDS, store=self._store)
        self.details = Form(context, "airfoils[0]", skip=_MAIN_FIELDS, store=self._store)
        self.use_button = button(
            tr("Use on the blade"), tr("Give every section this airfoil."), self._use
        )
        self.compute_button = button(
            tr("Compute polars…"),
            tr("Get polars for this or any other shape."),
            self._compute_chosen,
        )
        self.polars, self.source = PolarsPanel(context, self._store), hint()
        actions = side_by_side(self.compute_button, self.use_button)
        for widget in (self.note, self.source, self.form, actions, self.polars, self.details):
            self.body.addWidget(widget)
        self.refresh()

    @property
    def airfoil(self) -> Airfoil:
        """The airfoil that is shown."""
        return chosen_airfoil(self.context.project, self.context.selection.airfoil)

    def refresh(self) -> None:
        project = self.context.project
        if project is not self._followed:
            before, self._followed = self._followed, project
            self._store.follow()
            self._follow_renaming(before)
        airfoil = self.airfoil
        index = [each.name for each in self._store.root.airfoils].index(airfoil.name)
        built_in, used = self._store.is_built_in(index), project.rotor.airfoil_references().values()
        self.list.refresh()
        for form in (self.form, self.details):
            form.set_path(f"airfoils[{index}]")
            form.setVisible(not built_in)
        self.source.setText(self.context.units.say(airfoil_words(project, airfoil).source))
        self.source.setVisible(built_in)
        self.polars.show_airfoil(
            index, self.context.selection.reynolds or reynolds_of(self.context).typical
        )
        self.delete_button.setEnabled(not built_in)
        self.export_button.setEnabled(bool(airfoil.polars) and not built_in)
        self.use_button.setEnabled(bool(airfoil.polars and set(used) - {airfoil.name}))
        self._explain(airfoil, built_in, sheet=not used)

    def reveal(self, path: str) -> bool:
        airfoils = self.context.project.airfoils
        match steps(path):
            case ["airfoils", int(index), *rest] if index < len(airfoils):
                self.context.select(airfoil=airfoils[index].name)
                if rest[:1] == ["polars"]:
                    polars, place = airfoils[index].polars, int(rest[1]) if rest[1:] else None
                    if place is not None and place < len(polars):
                        self.context.select(reynolds=polars[place].reynolds)
                    return super().reveal(path) or self._bring_forward(self.polars.chooser)
                return super().reveal(path) or self._bring_forward(self.list)
            case ["airfoils"]:
                return self._bring_forward(self.list)
        return False

    def _follow_renaming(self, before: Project) -> None:
        """Keep an airfoil chosen and ticked when its name changes, as by an undo."""
        airfoils, selection = self.context.project.airfoils, self.context.selection
        gone = {each.name for each in before.airfoils} - {each.name for each in airfoils}
        if gone and len(before.airfoils) == len(airfoils):
            pairs = zip(before.airfoils, airfoils, strict=True)
            renamed = {old.name: new.name for old, new in pairs if old.name in gone}
            self.context.select(
                airfoil=renamed.get(selection.airfoil, selection.airfoil),
                compared_airfoils=tuple(renamed.get(n, n) for n in selection.compared_airfoils),
            )

    def _explain(self, airfoil: Airfoil, built_in: bool, sheet: bool) -> None:
        if built_in:
            text = tr(
                "The blade blends these built-in sections by camber, and adds the drag allowance "
                "on the Rotor tab. Add a copy to edit or export one."
            )
            self.note.say(text, "info")
        elif is_doubtful(airfoil):
            self.note.say(tr("NeuralFoil has low confidence in these polars."), "warning")
        elif not airfoil.polars:
            self.note.say(tr("No polars yet: compute, import or add one."), "info")
        else:
            unused = tr("This blade uses the built-in sections. This airfoil needs a carved blade.")
            self.note.say(unused if sheet else "", "info")

    def _draw(self) -> Drawing:
        airfoil = self.airfoil
        return outline_drawing(airfoil_words(self.context.project, airfoil).name, airfoil.outline)

    def _add_menu(self) -> QMenu:
        menu = QMenu(self)
        menu.addAction(tr("Any shape, with computed polars…"), partial(self._compute, ""))
        menu.addAction(tr("A table to type or paste"), self._add_table)
        menu.addAction(tr("A copy of this airfoil"), self._add_copy)
        menu.addSection(tr("Built in"))
        for name in builtin_names():
            menu.addAction(name, partial(self._add_builtin, name))
        return menu

    def _add_builtin(self, name: str) -> None:
        if builtin_airfoil(name) in self.context.project.airfoils:
            self.context.select(airfoil=name)
        else:
            self._add(builtin_airfoil(name))

    def _add_copy(self) -> None:
        self._add(copy_to_edit(self.airfoil))

    def _add_table(self) -> None:
        if self._add(Airfoil(name=tr("New airfoil"))):
            self.polars.add()

    def _add(self, airfoil: Airfoil) -> bool:
        added = self._edit(lambda project: add_airfoil(project, airfoil)[0], msg("Add airfoil"))
        if added:
            self.context.select(airfoil=self.context.project.airfoils[-1].name)
        return added

    def _delete(self) -> None:
        name, replacement = self.airfoil.name, None
        if is_in_use(self.context.project, name):
            replacement = ReplacementDialog(self, self.context.project, name).ask()
            if replacement is None:
                return
        self._edit(
            lambda project: delete_airfoil(project, name, replacement), msg("Delete airfoil")
        )

    def _use(self) -> None:
        name = self.airfoil.name
        if self._edit(lambda project: use_airfoil(project, name), msg("Use airfoil")):
            self.context.message.emit(
                tr("The blade now has {name}; its chords and angles are kept.", name=name)
            )

    def _edit(self, change: Callable[[Project], Project], label: Text) -> bool:
        try:
            self.context.document.edit(change(self.context.project), label)
        except InputError as error:
            say = self.context.units.say
            show_error(self, say(label), say(explain(error, self.context.project)))
            return False
        return True

    def _compute_chosen(self) -> None:
        self._compute(self.airfoil.name)

    def _compute(self, name: str) -> None:
        from windesigner.ui.tools.compute_polars import open_compute_polars

        if open_compute_polars(self.context, self, name):
            self._import()

    def _import(self) -> None:
        from windesigner.ui.importing.actions import import_file

        import_file(self.context, self)

    def _export(self) -> None:
        from windesigner.ui.importing.actions import export_polars

        export_polars(self.context, self, self.airfoil.name)
