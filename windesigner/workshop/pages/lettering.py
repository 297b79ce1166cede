"""Plain text on paper. Nothing here reads markup, so names are printed as they were typed."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from threading import get_ident

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

INK = "#000000"
GREY = "#555555"
RULE = "#b4b4b4"
ACCENT = "#17476b"
ALARM = "#a32a00"

# Text is measured and drawn large, then scaled, so that no device rounds its sizes.
_DESIGN_SIZE = 100


def paper_font(size: int, bold: bool = False) -> QFont:
    """The typeface of all printed matter, `size` units high whatever the device's resolution."""
    font = QFont()
    # not translated: the names of typefaces
    font.setFamilies(["DejaVu Sans", "Segoe UI", "Helvetica Neue", "Arial"])
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Without ligatures, "fi" and "fl" can be searched for in a PDF.
    font.setFeature(QFont.Tag("liga"), 0)
    return font


@cache
def _design_font(bold: bool, thread: int) -> QFont:
    """One for each thread, as a font keeps its thread's glyph engine."""
    return paper_font(_DESIGN_SIZE, bold)


@lru_cache(maxsize=20_000)
def _advance(text: str, bold: bool) -> float:
    return QFontMetricsF(_design_font(bold, get_ident())).horizontalAdvance(text)


@dataclass(frozen=True)
class Lettering:
    """A size, weight and colour of text."""

    size: float = 8.5
    bold: bool = False
    colour: str = INK

    @property
    def leading(self) -> float:
        """From one line to the next."""
        return 1.35 * self.size

    def width(self, text: str) -> float:
        return _advance(text, self.bold) * self.size / _DESIGN_SIZE

    def wrap(self, text: str, width: float) -> list[str]:
        """The text broken into lines that fit, at spaces, so that "m/s" stays whole.

        So does "1 3/8", which would read as two numbers.
        """
        if text.isprintable() and self.width(text) <= width:
            return [text.rstrip()]
        lines = []
        for paragraph in text.expandtabs().splitlines() or [""]:
            line, used = "", 0.0
            for word in re.findall(r" *[^ ]+(?:(?<=\d) \d+/\d+[^ ]*)?", paragraph):
                for piece in word if self.width(word.lstrip()) > width else (word,):
                    if line and used + self.width(piece) > width:
                        lines.append(line)
                        line, used, piece = "", 0.0, piece.lstrip()
                    line, used = line + piece, used + self.width(piece)
            lines.append(line)
        return lines

    def shorten(self, text: str, width: float) -> str:
        """The text on one line, ending in an ellipsis if it does not fit."""
        text = " ".join(text.split())
        if self.width(text) <= width:
            return text
        while text and self.width(text + "…") > width:
            text = text[:-1]
        return text + "…"

    def draw(self, painter: QPainter, x: float, top: float, text: str, align: float = 0) -> None:
        """Draw one line. `align` is 0, 0.5 or 1 for its start, middle or end to lie at `x`."""
        if not text:
            return
        painter.save()
        painter.translate(x - align * self.width(text) if align else x, top + self.size)
        painter.scale(self.size / _DESIGN_SIZE, self.size / _DESIGN_SIZE)
        painter.setFont(_design_font(self.bold, get_ident()))
        painter.setPen(QColor(self.colour))
        painter.drawText(QPointF(), text)
        painter.restore()
