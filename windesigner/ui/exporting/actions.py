"""What the window's export and print commands do."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtWidgets import QWidget

from windesigner.errors import InputError
from windesigner.files.atomic import write_atomically
from windesigner.text.message import Text, msg
from windesigner.text.units import english
from windesigner.ui.context import Context
from windesigner.ui.exporting.export_dialog import ExportDialog, design_folder
from windesigner.ui.exporting.print_dialog import PrintDialog
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import show_error
from windesigner.ui.widgets.saving import ask_save_path
from windesigner.views.chart import Chart
from windesigner.views.table import Table
from windesigner.workshop.formats.data_files import chart_csv, chart_png, chart_svg, table_csv
from windesigner.workshop.outputs import file_stem

_FORMATS = {".png": msg("PNG image"), ".svg": msg("SVG drawing"), ".csv": msg("CSV table")}


def open_export(context: Context, parent: QWidget | None) -> None:
    """Preview the workshop outputs, and write the chosen ones into a folder."""
    ExportDialog(context, parent).run()


def open_print(context: Context, parent: QWidget | None) -> None:
    """Preview the report and templates, and print the chosen ones."""
    PrintDialog(context, parent).run()


def save_chart(context: Context, parent: QWidget | None, chart: Chart) -> None:
    """Save a plot as PNG, SVG or CSV."""
    makers = {".png": chart_png, ".svg": chart_svg, ".csv": chart_csv}
    bound = {suffix: partial(make, chart, context.units) for suffix, make in makers.items()}
    _save(context, parent, tr("Save plot"), chart.title, bound)


def save_table(context: Context, parent: QWidget | None, table: Table) -> None:
    """Save a table as CSV."""
    makers = {".csv": partial(table_csv, table, context.units)}
    _save(context, parent, tr("Save table"), table.title, makers)


def _save(
    context: Context,
    parent: QWidget | None,
    title: str,
    subject: Text,
    makers: Mapping[str, Callable[[], bytes]],
) -> None:
    if context.whole_results is None:
        show_error(parent, title, tr("This is out of date. Save it when the results are current."))
        return
    stem = f"{file_stem(context.project.name)}-{file_stem(english(subject))}"
    formats = {_FORMATS[suffix]: suffix for suffix in makers}
    found = ask_save_path(parent, title, design_folder(context) / stem, formats)
    if found is None:
        return
    path = found[0]
    try:
        write_atomically(path, makers[path.suffix.lower()]())
    except InputError as error:
        show_error(parent, title, context.units.say(error.text))
    else:
        context.message.emit(tr("Wrote {path}", path=str(path)))
