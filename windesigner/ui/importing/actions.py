"""The commands behind Import, and behind the export of polars and blades."""

import math
import re
import textwrap
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QWidget

from windesigner.analysis.airfoils.use import reynolds_met
from windesigner.errors import InputError
from windesigner.files.atomic import write_together
from windesigner.files.exporters.blade import blade_aerodyn, blade_csv
from windesigner.files.exporters.polars import (
    first_table_warning,
    outline_aerodyn,
    polars_aerodyn,
    polars_csv,
)
from windesigner.files.importers.data import LogData
from windesigner.files.importers.source import LOG, open_file, open_text
from windesigner.files.spreadsheet import csv_bytes
from windesigner.model.airfoil import Airfoil
from windesigner.text.message import listed, msg, sentences
from windesigner.ui.context import Context
from windesigner.ui.importing.dialog import ImportDialog, Opener
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import may_replace, show_error
from windesigner.ui.widgets.saving import ask_save_path

Files = dict[Path, str]
Writer = Callable[[Path], Files]


def import_file(context: Context, parent: QWidget | None, path: Path | None = None) -> None:
    """Preview a file, chosen here if none is given, and import it as one undo step."""
    if path is None:
        title = tr("Import a polar, coordinates, a blade or wind data")
        name, _ = QFileDialog.getOpenFileName(
            parent, title, str(_folder(context)), tr("All files (*)")
        )
        if not name:
            return
        path = Path(name)
    _import(context, parent, path.name, partial(open_file, path))


def import_log(context: Context, parent: QWidget | None) -> bool:
    """The same for a file that holds a machine's log; whether the project then has a new one."""
    title = tr("Import a log of wind with watts, or with volts and amps")
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder(context)), tr("All files (*)"))
    return bool(name) and _import(
        context, parent, Path(name).name, partial(open_file, Path(name)), LOG
    )


def import_text(context: Context, parent: QWidget | None, text: str) -> None:
    """The same for the text on the clipboard."""
    if text.strip():
        _import(context, parent, "", lambda _: open_text(text))
    else:
        show_error(parent, tr("Import"), tr("There is no text to import. Copy a table first."))


def export_polars(context: Context, parent: QWidget | None, airfoil_name: str) -> None:
    """Ask for a file and a format, and write an airfoil's polars."""
    airfoil = context.project.airfoil(airfoil_name)

    def aerodyn(extended: bool, path: Path) -> Files:
        tables = _ask_tables(context, parent, airfoil)
        if tables is None:
            return {}
        # OpenFAST's Python tools end a file's name at the first space.
        beside = path.with_name("_".join([*path.stem.split(), "coords.txt"]))
        files, outline_file = {}, ""
        if airfoil.outline:
            files[beside], outline_file = outline_aerodyn(airfoil.outline), beside.name
            if beside.exists() and beside.read_bytes() != files[beside].encode():
                question = tr(
                    "The outline goes to {name}, which already exists. Replace it?",
                    name=beside.name,
                )
                if not may_replace(parent, tr("Export polars"), question):
                    return {}
        text = polars_aerodyn(
            airfoil, extended=extended, reynolds=tables or None, outline_file=outline_file
        )
        return {path: text, **files}

    others: dict[str, Writer] = {
        tr("AeroDyn 15, as stored"): partial(aerodyn, False),
        tr("AeroDyn 15, extended to ±180°"): partial(aerodyn, True),
    }
    _export(
        context, parent, tr("Export polars"), airfoil_name, partial(polars_csv, airfoil), others
    )


def _ask_tables(context: Context, parent: QWidget | None, airfoil: Airfoil) -> float | None:
    """The Reynolds number of the one table to write, 0 for all of them, or None to cancel."""
    numbers = sorted(polar.reynolds for polar in airfoil.polars)
    if len(numbers) == 1:
        return 0
    met = reynolds_met(context.project).typical
    nearest = min(numbers, key=lambda number: abs(math.log(number / met)))
    choices = {tr("All tables, for AFTabMod 2"): 0.0}
    for number in numbers:
        words = (
            tr("Only Re {reynolds:,.0f}, nearest to this blade's", reynolds=number)
            if number == nearest
            else tr("Only Re {reynolds:,.0f}", reynolds=number)
        )
        choices[words] = number
    warning = msg("With all tables: {warning}", warning=first_table_warning(airfoil))
    label = textwrap.fill(context.units.say(warning), 60)
    offered = 1 + numbers.index(nearest)
    chosen, accepted = QInputDialog.getItem(
        parent, tr("Export polars"), label, list(choices), offered, False
    )
    return choices[chosen] if accepted else None


def export_blade(context: Context, parent: QWidget | None) -> None:
    """Ask for a file and a format, and write the blade's stations."""
    project = context.project
    others: dict[str, Writer] = {
        tr("AeroDyn 15 blade"): lambda path: {path: blade_aerodyn(project)}
    }
    stem = f"{project.name} blade"  # not translated: a file's name
    _export(context, parent, tr("Export blade"), stem, partial(blade_csv, project), others)


def _folder(context: Context) -> Path:
    return context.document.path.parent if context.document.path else Path.cwd()


def _import(
    context: Context, parent: QWidget | None, name: str, opener: Opener, kind: str = ""
) -> bool:
    dialog = ImportDialog(context, parent, name, opener, kind)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    reading = dialog.reading if accepted else None
    dialog.deleteLater()
    if reading is None or (change := reading.change) is None:
        return False
    context.document.edit(change.project, change.undo_label)
    is_log = isinstance(reading.findings.data, LogData)
    done = msg("Imported {name}.", name=name) if name else msg("Imported pasted text.")
    hint = msg("Design > Compare with a log sets it beside the design.")
    context.message.emit(context.units.say(sentences(done, hint if is_log and not kind else "")))
    if change.airfoil:
        context.select(airfoil=change.airfoil)
        if not context.project.airfoil(change.airfoil).polars:
            from windesigner.ui.tools.compute_polars import open_compute_polars

            if open_compute_polars(context, parent, change.airfoil):
                import_file(context, parent)
    return is_log


def _export(
    context: Context,
    parent: QWidget | None,
    title: str,
    stem: str,
    as_csv: Callable[[str], str],
    others: dict[str, Writer],
) -> None:
    """`as_csv` takes the decimal mark. `others` write .dat files, by the words offered."""
    try:
        table = as_csv(context.units.decimal_mark)  # says at once if there is nothing to write
        offered = _folder(context) / re.sub(r'[\\/:*?"<>|\s]+', " ", stem).strip()[:100]
        suffixes = {tr("CSV table"): ".csv"} | dict.fromkeys(others, ".dat")
        if (found := ask_save_path(parent, title, offered, suffixes)) is None:
            return
        path, chosen = found
        if writer := others.get(chosen):
            files = {each: text.encode() for each, text in writer(path).items()}
        else:
            files = {path: csv_bytes(table)}
        if files:
            write_together(files)
            wrote = msg("Wrote {files}.", files=listed(map(str, files), "and"))
            context.message.emit(context.units.say(wrote))
    except InputError as error:
        show_error(parent, title, context.units.say(error.text))
