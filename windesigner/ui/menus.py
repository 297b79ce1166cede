"""The menu bar. Dialogs are imported when first asked for, so that the window starts quickly."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu

from windesigner.errors import InputError
from windesigner.files.examples import EXAMPLES
from windesigner.model.variants import with_variant
from windesigner.text.message import Text, msg
from windesigner.text.units import WIND_UNITS
from windesigner.ui import help as help_pages
from windesigner.ui.language import tr
from windesigner.ui.theme import THEMES, apply_theme
from windesigner.ui.tools.notes import edit_notes
from windesigner.ui.workspace import Workspace
from windesigner.views.chart import Chart
from windesigner.views.table import Table
from windesigner.views.topics import TOPICS

_Key = QKeySequence.StandardKey
# not translated: Qt reads these, and shows them in its own words
_SHORTCUTS: dict[str, tuple[str | _Key, ...]] = {
    "manual": ("F1",),
    "new": (_Key.New,),
    "open": (_Key.Open,),
    "save": (_Key.Save,),
    "save_as": ("Ctrl+Shift+S",),
    "import": ("Ctrl+I",),
    "export": ("Ctrl+E",),
    "print": (_Key.Print,),
    "quit": ("Ctrl+Q",),
    "undo": (_Key.Undo,),
    "redo": ("Ctrl+Y", "Ctrl+Shift+Z"),
    "import_clipboard": (_Key.Paste,),
    "notes": ("F2",),
    "optimise": ("Ctrl+Shift+O",),
    "sweep": ("Ctrl+Shift+W",),
    "compare": ("Ctrl+Shift+L",),
    "pin": ("Ctrl+K",),
    "unpin": ("Ctrl+Shift+K",),
    "variants": ("Ctrl+Shift+V",),
    **{f"topic.{topic}": (f"Ctrl+{number}",) for number, topic in enumerate(TOPICS, 1)},
}


class Menus(QObject):
    """Builds the menus of a window. `actions` holds each entry by its id."""

    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._window, self._context = window, window.context
        self.actions: dict[str, QAction] = {}
        bar = window.menuBar()
        self._file_menu(bar.addMenu(tr("&File")))
        self._edit_menu(bar.addMenu(tr("&Edit")))
        self._design_menu(bar.addMenu(tr("&Design")))
        self._view_menu(bar.addMenu(tr("&View")))
        menu = bar.addMenu(tr("&Help"))
        self._add(menu, "manual", tr("&Manual"), partial(help_pages.show_manual, window))
        self._add(menu, "log", tr("&Log"), partial(help_pages.show_log, window))
        self._add(menu, "about", tr("&About"), partial(help_pages.show_about, window))
        for dock in window.plots.docks:
            dock.save_wanted.connect(self._save_chart)
        window.calculation.save_wanted.connect(self._save_table)
        window.files.recent_changed.connect(self._list_recent)
        self._context.document.status_changed.connect(self._refresh)
        self._context.display_changed.connect(self._refresh)
        self._context.display_changed.connect(self._name_examples)
        self._list_recent()
        self._name_examples()
        self._refresh()

    def import_file(self, path: Path | None = None) -> None:
        from windesigner.ui.importing.actions import import_file

        import_file(self._context, self._window, path)

    def import_text(self, text: str) -> None:
        from windesigner.ui.importing.actions import import_text

        import_text(self._context, self._window, text)

    def _add(self, menu: QMenu, name: str, text: str, run: Callable[[], object]) -> QAction:
        def take_typing_and_run() -> None:
            self._window.files.take_typing()
            run()

        action = menu.addAction(text)
        keys = [QKeySequence(each) for each in _SHORTCUTS.get(name, ())]
        shortcuts = {key.toString(): key for key in keys}
        action.setShortcuts([key for spelt, key in shortcuts.items() if spelt])
        action.triggered.connect(take_typing_and_run)
        self.actions[name] = action
        return action

    def _file_menu(self, menu: QMenu) -> None:
        files = self._window.files
        self._add(menu, "new", tr("&New…"), self._new)
        self._add(menu, "open", tr("&Open…"), files.open)
        examples = menu.addMenu(tr("E&xamples"))
        for name in EXAMPLES:
            self._add(examples, f"example.{name}", "", partial(files.open_example, name))
        self.recent_menu = menu.addMenu(tr("&Recent"))
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), files.save)
        self._add(menu, "save_as", tr("Save &as…"), files.save_as)
        menu.addSeparator()
        self._add(menu, "import", tr("&Import…"), self.import_file)
        self._add(menu, "export", tr("&Export…"), self._export)
        self._add(menu, "export_blade", tr("Export &blade table…"), self._export_blade)
        self._add(menu, "print", tr("&Print…"), self._print)
        menu.addSeparator()
        self._add(menu, "quit", tr("&Quit"), self._window.close)

    def _edit_menu(self, menu: QMenu) -> None:
        document = self._context.document
        self._add(menu, "undo", tr("&Undo"), document.undo)
        self._add(menu, "redo", tr("&Redo"), document.redo)
        menu.addSeparator()
        self._add(
            menu, "import_clipboard", tr("Import from the &clipboard…"), self._import_clipboard
        )

    def _design_menu(self, menu: QMenu) -> None:
        notes = partial(edit_notes, self._context, self._window)
        self._add(menu, "notes", tr("&Name and notes…"), notes)
        menu.addSeparator()
        self._add(menu, "optimise", tr("&Optimise…"), self._optimise)
        self._add(menu, "sweep", tr("&Sweep…"), self._sweep)
        self._add(menu, "compare", tr("Compare with a &log…"), self._compare)
        menu.addSeparator()
        self._add(menu, "pin", tr("&Pin this design"), self._pin)
        self._add(menu, "unpin", tr("&Unpin"), self._unpin)
        self._add(menu, "variants", tr("&Variants…"), self._variants)

    def _view_menu(self, menu: QMenu) -> None:
        window = self._window
        for topic, title in TOPICS.items():
            show = partial(window.tabs.show_topic, topic)
            self._add(menu, f"topic.{topic}", self._literal(title), show)
        menu.addSeparator()
        for dock in (*window.plots.docks, window.checks_dock, window.calculation_dock):
            menu.addAction(dock.toggleViewAction())
        self._add(menu, "reset_layout", tr("&Reset layout"), self._reset_layout)
        menu.addSeparator()
        systems = {"metric": msg("Metric"), "inch": msg("Inch")}
        self._setting(menu.addMenu(tr("&Units")), "system", systems)
        self._setting(menu.addMenu(tr("&Wind speed")), "wind_unit", {u: u for u in WIND_UNITS})
        marks = {
            "locale": msg("As this computer writes it"),
            ".": msg("Point: 1.5"),
            ",": msg("Comma: 1,5"),
        }
        self._setting(menu.addMenu(tr("&Decimal mark for spreadsheets")), "decimal_mark", marks)
        self._setting(menu.addMenu(tr("&Theme")), "theme", THEMES)

    def _setting(self, menu: QMenu, name: str, choices: Mapping[str, Text]) -> None:
        group = QActionGroup(menu)
        for value, words in choices.items():
            choose = partial(self._set, name, value)
            action = self._add(menu, f"{name}.{value}", self._literal(words), choose)
            action.setCheckable(True)
            action.setChecked(getattr(self._window.settings, name) == value)
            group.addAction(action)

    def _literal(self, text: Text) -> str:
        """In words, of which an ampersand marks no key."""
        return self._context.units.say(text).replace("&", "&&")

    def _name_examples(self) -> None:
        for name, title in EXAMPLES.items():
            self.actions[f"example.{name}"].setText(self._literal(title))

    def _set(self, name: str, value: str) -> None:
        settings = self._window.settings
        setattr(settings, name, value)
        apply_theme(settings.theme)
        self._context.set_units(settings.units)

    def _list_recent(self) -> None:
        for action in self.recent_menu.actions():
            self.recent_menu.removeAction(action)
            action.deleteLater()
        for name in self._window.files.recent:
            action = self.recent_menu.addAction(self._literal(name))
            action.triggered.connect(lambda _=False, name=name: self._window.files.open(Path(name)))
        self.recent_menu.setEnabled(bool(self._window.files.recent))

    def _refresh(self) -> None:
        document = self._context.document
        undo, redo = self.actions["undo"], self.actions["redo"]
        done, undone = document.undo_label, document.redo_label
        undo.setEnabled(done is not None)
        undo.setText(tr("&Undo: {edit}", edit=self._literal(done)) if done else tr("&Undo"))
        redo.setEnabled(undone is not None)
        redo.setText(tr("&Redo: {edit}", edit=self._literal(undone)) if undone else tr("&Redo"))
        self.actions["export_blade"].setEnabled(document.project.rotor.has_blade_table)
        for topic in TOPICS:
            self.actions[f"topic.{topic}"].setEnabled(self._window.tabs.applies(topic))
        self.actions["unpin"].setEnabled(bool(document.project.variants))

    def _reset_layout(self) -> None:
        self._window.plots.choices.clear()
        self._window.reset_layout()
        self._window.plots.refresh()

    def _pin(self) -> None:
        try:
            project = with_variant(self._context.project, self._context.project.design)
        except InputError as error:
            self._variants(self._context.units.say(error.text))
            return
        self._context.document.edit(project, msg("Pin this design"))
        name = project.variants[-1].name
        self._context.message.emit(
            tr("Pinned as “{name}”. Design > Variants compares and renames.", name=name)
        )

    def _unpin(self) -> None:
        kept = self._context.project.variants[:-1]
        self._context.document.set_value("variants", kept, msg("Unpin"))

    def _variants(self, message: str = "") -> None:
        from windesigner.ui.tools.variants import VariantsDialog

        VariantsDialog(self._context, self._window, message).run()

    def _new(self) -> None:
        from windesigner.ui.tools.new_design import ask_new_design

        files = self._window.files
        if files.may_drop() and (project := ask_new_design(self._context, self._window)):
            files.start(project, unsaved=True)

    def _import_clipboard(self) -> None:
        self.import_text(QApplication.clipboard().text())

    def _export_blade(self) -> None:
        from windesigner.ui.importing.actions import export_blade

        export_blade(self._context, self._window)

    def _export(self) -> None:
        from windesigner.ui.exporting.actions import open_export

        open_export(self._context, self._window)

    def _print(self) -> None:
        from windesigner.ui.exporting.actions import open_print

        open_print(self._context, self._window)

    def _save_chart(self, chart: Chart) -> None:
        from windesigner.ui.exporting.actions import save_chart

        save_chart(self._context, self._window, chart)

    def _save_table(self, table: Table) -> None:
        from windesigner.ui.exporting.actions import save_table

        save_table(self._context, self._window, table)

    def _optimise(self) -> None:
        from windesigner.ui.tools.optimise import open_optimiser

        open_optimiser(self._context, self._window)

    def _compare(self) -> None:
        from windesigner.ui.tools.compare_log import open_comparison

        open_comparison(self._context, self._window)

    def _sweep(self) -> None:
        from windesigner.ui.tools.sweep import open_sweep

        open_sweep(self._context, self._window)
