"""The design's name and notes."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.form import Form


def edit_notes(context: Context, parent: QWidget) -> None:
    dialog, form = QDialog(parent), Form(context, "", only=("name", "notes"))
    dialog.setWindowTitle(tr("Name and notes"))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    layout.addWidget(form)
    layout.addWidget(buttons)
    dialog.resize(720, dialog.sizeHint().height())
    dialog.exec()
    form.commit()
    dialog.deleteLater()
