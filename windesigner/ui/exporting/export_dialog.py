"""File > Export: writes the chosen outputs into a folder."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QLineEdit, QWidget

from windesigner.ui.context import Context
from windesigner.ui.exporting.outputs_dialog import OutputsDialog
from windesigner.ui.language import tr, tr_plural
from windesigner.ui.widgets.labels import may_replace, plain_label
from windesigner.ui.widgets.layout import button
from windesigner.workshop.export import existing_files, write_outputs
from windesigner.workshop.outputs import Output, Outputs, file_stem

_MOST_NAMED = 8


def design_folder(context: Context) -> Path:
    """Where the design is saved, or else the user's home."""
    path = context.document.path
    return path.parent if path else Path.home()


class ExportDialog(OutputsDialog):
    """Asks before it replaces a file, and lists what it wrote."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        super().__init__(context, parent, tr("Export"), ("PDF", "DXF", "STL", "GLB", "JSON", "CSV"))
        offered = design_folder(context) / f"{file_stem(context.project.name)}-workshop"
        self.folder_box = QLineEdit(str(offered))
        self.folder_box.setAccessibleName(tr("Folder"))
        self._open = button(
            tr("Open folder"), tr("Show the files that were written."), self._open_folder
        )
        self._open.hide()
        self._written_to = offered
        self.bottom.addWidget(plain_label(tr("Into the folder"), wrap=False))
        self.bottom.addWidget(self.folder_box, 1)
        self.bottom.addWidget(button(tr("Browse…"), tr("Choose the folder."), self._browse))
        self.bottom.addWidget(self._open)

    def go_words(self, count: int) -> str:
        return tr_plural("Export the {count} ticked", "Export the {count} ticked", count)

    def deliver(self, outputs: Outputs, chosen: list[Output]) -> None:
        typed = self.folder_box.text().strip()
        if not typed:
            self.message.say(tr("Choose a folder to write into."))
            return
        home = Path.home() / typed[2:] if typed == "~" or typed.startswith("~/") else typed
        folder = design_folder(self.context) / home
        if taken := existing_files(outputs, chosen, folder):
            names = [path.name for path in taken[:_MOST_NAMED]]
            if (more := len(taken) - _MOST_NAMED) > 0:
                names.append(tr_plural("and {count} more", "and {count} more", more))
            holds = tr("{folder} already holds:", folder=str(folder))
            replace = tr_plural("Replace it?", "Replace them?", len(taken))
            if not may_replace(self, tr("Export"), "\n".join([holds, "", *names, "", replace])):
                return
        self.start_delivery(partial(write_outputs, outputs, chosen, folder), self._report)

    def _report(self, written: list[Path]) -> None:
        self._written_to = written[0].parent
        summary = tr_plural(
            "Wrote {count} file into {folder}",
            "Wrote {count} files into {folder}",
            len(written),
            folder=str(self._written_to),
        )
        self.preview.show_text("\n".join([f"{summary}:", "", *(path.name for path in written)]))
        self.tree.setCurrentIndex(self.tree.rootIndex())  # so that any output can be shown again
        self.message.say(summary, "info")
        self.context.message.emit(summary)
        self._open.show()

    def _browse(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, tr("Export"), self.folder_box.text()):
            self.folder_box.setText(name)

    def _open_folder(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._written_to))
