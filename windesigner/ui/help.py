"""The Help menu's windows: the manual, the log and About."""

import platform
from pathlib import Path

from PySide6.QtCore import Qt, QUrl, qVersion
from PySide6.QtGui import QFontDatabase, QImage, QTextDocument
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QPlainTextEdit,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from windesigner import __version__
from windesigner.bundled import bundled
from windesigner.text.units import Units
from windesigner.ui.language import language, tr
from windesigner.ui.log import log_text
from windesigner.ui.widgets.labels import plain_label

_FIRST_PAGES = ("tutorial", "window", "importing", "workshop", "methods", "validation")
_IMAGE_WIDTH = 770


class _Pages(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Scale pictures to the page, and find them beside the page that names them."""
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        image = QImage(self.source().resolved(QUrl(name)).toLocalFile())
        if image.isNull():  # asked for by the page that is being left
            return image
        image.setDevicePixelRatio(self.devicePixelRatioF())
        width = round(min(image.width(), _IMAGE_WIDTH) * self.devicePixelRatioF())
        return image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)


class Manual(QDialog):
    """The pages of `docs/`, which ship with the program."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("windesigner manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        root, order = bundled("docs"), {name: rank for rank, name in enumerate(_FIRST_PAGES)}
        self._paths = sorted(
            root.rglob("*.md"),
            key=lambda p: (order.get(p.relative_to(root).parts[0].removesuffix(".md"), 99), str(p)),
        )
        self.contents, self.page = QListWidget(), _Pages()
        for path in self._paths:
            title = path.read_text("utf-8").partition("\n")[0].lstrip("# ")
            self.contents.addItem(title if path.parent == root else f"    {title}")
        self.contents.setFixedWidth(230)
        self.page.setOpenExternalLinks(True)
        self.page.document().setDocumentMargin(14)
        self.contents.currentRowChanged.connect(self._turn)
        self.page.sourceChanged.connect(self._follow)
        self.contents.setCurrentRow(0)
        layout = QHBoxLayout(self)
        layout.addWidget(self.contents)
        layout.addWidget(self.page)
        self.resize(1120, 660)

    def _turn(self, row: int) -> None:
        if Path(self.page.source().toLocalFile()) != self._paths[row]:
            self.page.setSource(QUrl.fromLocalFile(str(self._paths[row])))

    def _follow(self, source: QUrl) -> None:
        if (path := Path(source.toLocalFile())) in self._paths:
            self.contents.setCurrentRow(self._paths.index(path))


class LogDialog(QDialog):
    """The log, with a button that copies it."""

    def __init__(self, parent: QWidget | None, message: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Log"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        entries = log_text() or tr("Nothing has gone wrong.")
        self.text = QPlainTextEdit(f"{_versions()}\n{entries}")
        self.text.setReadOnly(True)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.text.moveCursor(self.text.textCursor().MoveOperation.End)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        copy = self.buttons.addButton(tr("Copy log"), QDialogButtonBox.ButtonRole.ActionRole)
        copy.clicked.connect(self._copy)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(message))
        layout.addWidget(self.text)
        layout.addWidget(self.buttons)
        self.resize(760, 420)

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.text.toPlainText())


def show_manual(parent: QWidget) -> None:
    manual = parent.findChild(Manual) or Manual(parent)
    manual.show()
    manual.raise_()


def show_log(parent: QWidget) -> None:
    LogDialog(parent, tr("Copy this into a report of a fault.")).show()


class About(QDialog):
    """The version, the credits and the licences."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        from windesigner.credits import credits_text

        self.setWindowTitle(tr("About windesigner"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.text = QPlainTextEdit(credits_text(Units(language=language())))
        self.text.setReadOnly(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        words = tr("A design program for small wind turbines. A calculation certifies no machine.")
        layout = QVBoxLayout(self)
        for widget in (plain_label(f"{_versions()}\n{words}"), self.text, buttons):
            layout.addWidget(widget)
        self.resize(760, 520)


def show_about(parent: QWidget) -> None:
    About(parent).show()


def _versions() -> str:
    python, system = platform.python_version(), platform.system()
    # not translated: names and numbers
    return f"windesigner {__version__} (Python {python}, Qt {qVersion()}, {system})"
