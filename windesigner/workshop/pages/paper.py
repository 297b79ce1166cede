"""Pages, and putting them on a PDF or an image. Page coordinates are in points."""

import os
import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, Qt
from PySide6.QtGui import (
    QFontDatabase,
    QGuiApplication,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)

from windesigner.errors import InputError
from windesigner.text.message import msg

Paper = Literal["A4", "Letter"]  # not translated: ids
Stroke = Callable[[QPainter], None]

MM = 72 / 25.4
# not translated: the papers go by these ids
PAPERS: dict[Paper, tuple[float, float]] = {"A4": (210 * MM, 297 * MM), "Letter": (612, 792)}


@dataclass(frozen=True, eq=False)
class Page:
    """A sheet of paper and what is painted on it, from the top left corner."""

    width: float
    height: float
    strokes: Sequence[Stroke]

    def paint(self, painter: QPainter, scale: float) -> None:
        """Paint the page with `scale` device units to the point."""
        for stroke in self.strokes:
            painter.save()
            painter.scale(scale, scale)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            stroke(painter)
            painter.restore()

    def image(self, scale: float) -> QImage:
        """The page as a picture with `scale` pixels to the point."""
        width, height = round(self.width * scale), round(self.height * scale)
        image = QImage(max(width, 1), max(height, 1), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            self.paint(painter, scale)
        return image


def require_fonts() -> None:
    """Make sure that text can be drawn, starting Qt without a display if it is not running."""
    if QGuiApplication.instance() is None:
        _offscreen_application()
    if not QFontDatabase.families():
        raise InputError(
            msg("No fonts are installed, so no text can be drawn. Install DejaVu Sans.")
        )


@cache
def _offscreen_application() -> QGuiApplication:
    if sys.platform == "win32":
        # The offscreen plugin does not look for the fonts of Windows by itself.
        fonts = Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts")  # not translated: a path
        os.environ.setdefault("QT_QPA_FONTDIR", str(fonts))
    return QGuiApplication(["windesigner", "-platform", "offscreen"])


def page_size(paper: Paper) -> QPageSize:
    """Qt's name for a paper."""
    return QPageSize(QPageSize.PageSizeId.A4 if paper == "A4" else QPageSize.PageSizeId.Letter)


def pdf_bytes(pages: Sequence[Page], paper: Paper, title: str) -> bytes:
    """The pages as a PDF file, each upright or on its side as it was laid out."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPdfVersion(QPdfWriter.PdfVersion.PdfVersion_1_6)  # the first with print scaling
    writer.setTitle(title)
    writer.setCreator("windesigner")
    writer.setResolution(720)
    writer.setPageSize(page_size(paper))
    writer.setPageMargins(QMarginsF())

    def turn_to(page: Page) -> None:
        turned = QPageLayout.Orientation
        writer.setPageOrientation(turned.Landscape if page.width > page.height else turned.Portrait)

    turn_to(pages[0])
    with QPainter(writer) as painter:
        for index, page in enumerate(pages):
            if index:
                turn_to(page)
                writer.newPage()
            page.paint(painter, writer.resolution() / 72)
    return _at_true_scale(bytes(buffer.data().data()))


def _at_true_scale(pdf: bytes) -> bytes:
    """Ask the viewer not to fit the pages to the printer, which Qt has no setting for.

    The file is updated in the standard way: a new version of its catalogue is appended.
    """
    trailer = pdf[pdf.rindex(b"trailer") :]
    root, start = re.search(rb"/Root (\d+) 0 R", trailer), re.search(rb"startxref\s+(\d+)", trailer)
    assert root and start
    head = pdf.index(b"\n%b 0 obj" % root[1]) + 1
    catalogue = pdf[head : pdf.index(b"endobj", head)]
    catalogue = catalogue.replace(b"<<", b"<<\n/ViewerPreferences << /PrintScaling /None >>", 1)
    update = b"\n" + catalogue + b"endobj\n"
    table = b"xref\n0 1\n0000000000 65535 f \n%b 1\n%010d 00000 n \n" % (root[1], len(pdf) + 1)
    trailer = trailer[: start.start()].replace(b"<<", b"<<\n/Prev " + start[1], 1)
    return pdf + update + table + trailer + b"startxref\n%d\n%%%%EOF\n" % (len(pdf) + len(update))
