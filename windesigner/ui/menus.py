"""The menu bar. Dialogs are imported when first asked for, so that the window starts quickly."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu

from windesigner.errors import InputError
from windesigner.files.examples import EXAMPLES
from windesigner.model.variants import with_variant
from windesigner.text.units import WIND_UNITS
from windesigner.ui import help as help_pages
from windesigner.ui.theme import THEMES, apply_theme
from windesigner.ui.tools.notes import edit_notes
from windesigner.ui.workspace import Workspace
from windesigner.views.chart import Chart
from windesigner.views.table import Table
from windesigner.views.topics import TOPICS

_Key = QKeySequence.StandardKey


def _literal(text: str) -> str:
    return text.replace("&", "&&")


class Menus(QObject):
    """Builds the menus of a window. `actions` holds each entry by its plain name."""

    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._window, self._context = window, window.context
        self.actions: dict[str, QAction] = {}
        bar = window.menuBar()
        self._file_menu(bar.addMenu("&File"))
        self._edit_menu(bar.addMenu("&Edit"))
        self._design_menu(bar.addMenu("&Design"))
        self._view_menu(bar.addMenu("&View"))
        menu = bar.addMenu("&Help")
        self._add(menu, "&Manual", partial(help_pages.show_manual, window), "F1")
        self._add(menu, "&Log", partial(help_pages.show_log, window))
        self._add(menu, "&About", partial(help_pages.show_about, window))
        for dock in window.plots.docks:
            dock.save_wanted.connect(self._save_chart)
        window.calculation.save_wanted.connect(self._save_table)
        window.files.recent_changed.connect(self._list_recent)
        self._context.document.status_changed.connect(self._refresh)
        self._list_recent()
        self._refresh()

    def import_file(self, path: Path | None = None) -> None:
        from windesigner.ui.importing.actions import import_file

        import_file(self._context, self._window, path)

    def import_text(self, text: str) -> None:
        from windesigner.ui.importing.actions import import_text

        import_text(self._context, self._window, text)

    def _add(self, menu: QMenu, text: str, run: Callable[[], object], *keys: str | _Key) -> QAction:
        def take_typing_and_run() -> None:
            self._window.files.take_typing()
            run()

        action = menu.addAction(text)
        shortcuts = {QKeySequence(key).toString(): QKeySequence(key) for key in keys}
        action.setShortcuts([key for name, key in shortcuts.items() if name])
        action.triggered.connect(take_typing_and_run)
        self.actions[re.sub("&(.)", r"\1", text).rstrip("…")] = action
        return action

    def _file_menu(self, menu: QMenu) -> None:
        files = self._window.files
        self._add(menu, "&New…", self._new, _Key.New)
        self._add(menu, "&Open…", files.open, _Key.Open)
        examples = menu.addMenu("E&xamples")
        for name, title in EXAMPLES.items():
            self._add(examples, title, partial(files.open_example, name))
        self.recent_menu = menu.addMenu("&Recent")
        menu.addSeparator()
        self._add(menu, "&Save", files.save, _Key.Save)
        self._add(menu, "Save &as…", files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(menu, "&Import…", self.import_file, "Ctrl+I")
        self._add(menu, "&Export…", self._export, "Ctrl+E")
        self._add(menu, "Export &blade table…", self._export_blade)
        self._add(menu, "&Print…", self._print, _Key.Print)
        menu.addSeparator()
        self._add(menu, "&Quit", self._window.close, "Ctrl+Q")

    def _edit_menu(self, menu: QMenu) -> None:
        document = self._context.document
        self._add(menu, "&Undo", document.undo, _Key.Undo)
        self._add(menu, "&Redo", document.redo, "Ctrl+Y", "Ctrl+Shift+Z")
        menu.addSeparator()
        self._add(menu, "Import from the &clipboard…", self._import_clipboard, _Key.Paste)

    def _design_menu(self, menu: QMenu) -> None:
        self._add(menu, "&Name and notes…", partial(edit_notes, self._context, self._window), "F2")
        menu.addSeparator()
        self._add(menu, "&Optimise…", self._optimise, "Ctrl+Shift+O")
        self._add(menu, "&Sweep…", self._sweep, "Ctrl+Shift+W")
        self._add(menu, "Compare with a &log…", self._compare, "Ctrl+Shift+L")
        menu.addSeparator()
        self._add(menu, "&Pin this design", self._pin, "Ctrl+K")
        self._add(menu, "&Unpin", self._unpin, "Ctrl+Shift+K")
        self._add(menu, "&Variants…", self._variants, "Ctrl+Shift+V")

    def _view_menu(self, menu: QMenu) -> None:
        window = self._window
        for number, (topic, title) in enumerate(TOPICS.items(), 1):
            self._add(
                menu, _literal(title), partial(window.tabs.show_topic, topic), f"Ctrl+{number}"
            )
        menu.addSeparator()
        for dock in (*window.plots.docks, window.checks_dock, window.calculation_dock):
            menu.addAction(dock.toggleViewAction())
        self._add(menu, "&Reset layout", self._reset_layout)
        menu.addSeparator()
        self._setting(menu.addMenu("&Units"), "system", {"metric": "Metric", "inch": "Inch"})
        self._setting(menu.addMenu("&Wind speed"), "wind_unit", {u: u for u in WIND_UNITS})
        marks = {"locale": "As this computer writes it", ".": "Point: 1.5", ",": "Comma: 1,5"}
        self._setting(menu.addMenu("&Decimal mark for spreadsheets"), "decimal_mark", marks)
        self._setting(menu.addMenu("&Theme"), "theme", THEMES)

    def _setting(self, menu: QMenu, name: str, choices: dict[str, str]) -> None:
        group = QActionGroup(menu)
        for value, words in choices.items():
            action = self._add(menu, words, partial(self._set, name, value))
            action.setCheckable(True)
            action.setChecked(getattr(self._window.settings, name) == value)
            group.addAction(action)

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
            action = self.recent_menu.addAction(_literal(name))
            action.triggered.connect(lambda _=False, name=name: self._window.files.open(Path(name)))
        self.recent_menu.setEnabled(bool(self._window.files.recent))

    def _refresh(self) -> None:
        document = self._context.document
        for name, label in (("Undo", document.undo_label), ("Redo", document.redo_label)):
            self.actions[name].setEnabled(label is not None)
            self.actions[name].setText(f"&{name}: {_literal(label)}" if label else f"&{name}")
        self.actions["Export blade table"].setEnabled(document.project.rotor.kind == "horizontal")
        for topic, title in TOPICS.items():
            self.actions[title].setEnabled(self._window.tabs.applies(topic))
        self.actions["Unpin"].setEnabled(bool(document.project.variants))

    def _reset_layout(self) -> None:
        self._window.plots.choices.clear()
        self._window.reset_layout()
        self._window.plots.refresh()

    def _pin(self) -> None:
        try:
            project = with_variant(self._context.project, self._context.project.design)
        except InputError as error:
            self._variants(str(error))
            return
        self._context.document.edit(project, "Pin this design")
        name = project.variants[-1].name
        self._context.message.emit(f"Pinned as “{name}”. Design > Variants compares and renames.")

    def _unpin(self) -> None:
        kept = self._context.project.variants[:-1]
        self._context.document.set_value("variants", kept, "Unpin")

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
