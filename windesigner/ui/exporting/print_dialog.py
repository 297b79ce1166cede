"""File > Print: sends the report and the templates to a printer at their true size."""

from functools import partial

from PySide6.QtGui import QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QWidget

from windesigner.errors import InputError
from windesigner.jobs import CancelledError, Job
from windesigner.text.message import msg
from windesigner.ui.context import Context
from windesigner.ui.exporting.outputs_dialog import OutputsDialog
from windesigner.ui.language import tr, tr_plural
from windesigner.ui.widgets.labels import hint
from windesigner.workshop.outputs import Output, Outputs
from windesigner.workshop.pages.paper import Page, page_size


def _print(chosen: list[Output], printer: QPrinter, job: Job) -> int:
    pages = [page for output in chosen for page in output.pages()]
    ranges = printer.pageRanges()
    if not ranges.isEmpty():
        pages = [page for number, page in enumerate(pages, 1) if ranges.contains(number)]
    if not pages:
        raise InputError(msg("None of the pages lies in the range that was asked for."))
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    _paint_pages(pages * copies, printer, job)
    return len(pages)


def _paint_pages(pages: list[Page], printer: QPrinter, job: Job) -> None:
    """At their true size, turning those that do not lie as the paper does."""
    painter = QPainter()
    if not painter.begin(printer):
        raise InputError(msg("The printer could not be started, or its file cannot be written."))
    try:
        scale = printer.resolution() / 72
        for index, page in enumerate(pages):
            job.report(
                index / len(pages),
                msg("Printing page {page} of {pages}", page=index + 1, pages=len(pages)),
            )
            if index and not printer.newPage():
                raise InputError(msg("The printer stopped after page {page}.", page=index))
            painter.save()
            if (page.width > page.height) != (printer.width() > printer.height()):
                painter.translate(page.height * scale, 0)
                painter.rotate(90)
            page.paint(painter, scale)
            painter.restore()
    except CancelledError:
        printer.abort()
        raise
    finally:
        painter.end()


class PrintDialog(OutputsDialog):
    """Prints the ticked documents as one job."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        super().__init__(context, parent, tr("Print"), ("PDF",))
        self.bottom.addWidget(hint(tr("Print templates on one side, with any scaling turned off.")))

    def ticked_at_first(self, output: Output) -> bool:
        return output.key == "build-book.pdf"

    def go_words(self, count: int) -> str:
        return tr_plural("Print the {count} ticked", "Print the {count} ticked", count)

    def deliver(self, outputs: Outputs, chosen: list[Output]) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(outputs.stem)
        printer.setPageSize(page_size(self.paper))
        if not self.choose_printer(printer):
            return
        wanted, found = page_size(self.paper).sizePoints(), printer.pageLayout().pageSize()
        if found.sizePoints().expandedTo(wanted) != found.sizePoints():
            self.message.say(
                tr(
                    "The printer is set to {found}, which would cut off pages laid out for "
                    "{paper}. Choose the same paper here and there.",
                    found=found.name(),
                    paper=self.paper,
                )
            )
            return
        printer.setFullPage(True)
        self.start_delivery(partial(_print, chosen, printer), self._report)

    def choose_printer(self, printer: QPrinter) -> bool:
        """Let the user set up the printer in the system's own dialog."""
        dialog = QPrintDialog(printer, self)
        accepted = dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        return accepted

    def _report(self, count: int) -> None:
        sent = tr_plural(
            "Sent {count} page to the printer.", "Sent {count} pages to the printer.", count
        )
        self.message.say(sent, "info")
