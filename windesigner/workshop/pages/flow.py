"""Sets headings, paragraphs, tables and figures down the pages of a document."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from windesigner.text.message import Text, msg
from windesigner.text.units import Units
from windesigner.views.table import Table
from windesigner.workshop.pages.grid import Grid, Row, lay_out
from windesigner.workshop.pages.lettering import ACCENT, GREY, RULE, Lettering
from windesigner.workshop.pages.paper import MM, PAPERS, Page, Paper, Stroke

BODY = Lettering()
LABEL = Lettering(bold=True)
NOTE = Lettering(7.5, colour=GREY)
_CAPTION = Lettering(8, bold=True)
_TITLE = Lettering(20, bold=True, colour=ACCENT)
_SECTION = Lettering(13, bold=True, colour=ACCENT)
_SUBHEADING = Lettering(9.5, bold=True, colour=ACCENT)
_MARGIN = 18 * MM
_GUTTER = 14.0


@dataclass(frozen=True)
class Figure:
    """Something painted into a box of a given height, with its caption."""

    caption: Text
    height: float
    paint: Callable[[QPainter, QRectF], None]


class Flow:
    """A document under way. Each call adds to its end."""

    def __init__(self, paper: Paper, units: Units, running_title: Text = "") -> None:
        self._page_width, self._page_height = PAPERS[paper]
        self._bottom = self._page_height - _MARGIN - 6
        self._running_title = units.say(running_title)
        self._pages: list[list[Stroke]] = [[]]
        self._y = _MARGIN
        self._sections: list[tuple[str, int]] = []
        self._headings: list[tuple[str, Lettering]] = []  # held until what they head is placed
        self._numbers: Counter[str] = Counter()
        self.units = units
        self.width = self._page_width - 2 * _MARGIN

    def title(self, text: Text) -> None:
        self.paragraph(text, _TITLE)

    def section(self, text: Text) -> None:
        """Start a numbered section, which is listed in the contents."""
        self._headings.append((f"{self._next('section')}  {self.units.say(text)}", _SECTION))

    def subheading(self, text: Text) -> None:
        self._headings.append((self.units.say(text), _SUBHEADING))

    def paragraph(self, text: Text, style: Lettering = BODY) -> None:
        if words := self.units.say(text):
            lines = style.wrap(words, self.width)
            self._make_room(min(len(lines), 3) * style.leading)
            self._lines(lines, style, _MARGIN)
            self._y += 4

    def bullet(self, text: Text, mark: str = "•", title: Text = "") -> None:
        """An item of a list. Its title stands over it in bold, on the same page."""
        width = self.width - _GUTTER
        head = LABEL.wrap(self.units.say(title), width) if title else []
        lines = BODY.wrap(self.units.say(text), width)
        self._make_room(len(head) * LABEL.leading + min(len(lines), 3) * BODY.leading)
        self._pages[-1].append(
            partial(BODY.draw, x=_MARGIN + _GUTTER - 3, top=self._y, text=mark, align=1)
        )
        self._lines(head, LABEL, _MARGIN + _GUTTER)
        self._lines(lines, BODY, _MARGIN + _GUTTER)
        self._y += 3

    def turn_page(self) -> None:
        self._pages.append([])
        self._y = _MARGIN

    def contents(self, sections: int) -> None:
        """Leave room for so many sections; they are filled in when the page is painted."""
        height = sections * BODY.leading
        self._make_room(height)
        self._pages[-1].append(partial(self._paint_contents, top=self._y))
        self._y += height + 4

    def table(self, table: Table) -> None:
        """A table with its title and note. Its heading row is repeated on each page."""
        grids = lay_out(table, self.units, self.width)
        number, words = self._next("table"), self.units.say(table.note)
        note = len(NOTE.wrap(words, self.width)) * NOTE.leading + 4 if words else 0
        for index, grid in enumerate(grids):
            if index:
                caption = msg(
                    "Table {number}. {title} (continued)", number=number, title=table.title
                )
            else:
                caption = msg("Table {number}. {title}", number=number, title=table.title)
            lines = _CAPTION.wrap(self.units.say(caption), self.width)
            # A short table is kept whole, and a long one starts with a few rows.
            whole = sum(row.height for row in grid.rows) + note
            self._make_room(
                len(lines) * _CAPTION.leading
                + 6
                + grid.head.height
                + (whole if whole < 290 else 70)
            )
            self._y += 4
            self._lines(lines, _CAPTION, _MARGIN)
            self._y += 2
            self._grid(grid, note)
            self._y += 4
        self.paragraph(words, NOTE)
        self._y += 4

    def figures(self, figures: Sequence[Figure], across: int = 1, note: Text = "") -> None:
        """Figures in rows of `across`, with numbered captions. The note stays with the last."""
        width = (self.width - _GUTTER * (across - 1)) / across
        note = self.units.say(note)
        for start in range(0, len(figures), across):
            row = figures[start : start + across]
            captions = [self._caption(figure, width) for figure in row]
            height = max(figure.height for figure in row)
            whole = height + 4 + max(map(len, captions)) * _CAPTION.leading
            lines = BODY.wrap(note, self.width) if note and start + across >= len(figures) else []
            self._make_room(whole + len(lines) * BODY.leading)
            top = self._y
            for column, (figure, caption) in enumerate(zip(row, captions, strict=True)):
                left = _MARGIN + column * (width + _GUTTER)
                box = QRectF(left, top + height - figure.height, width, figure.height)
                self._pages[-1].append(partial(_paint_in, figure, box))
                self._y = top + height + 3
                self._lines(caption, _CAPTION, left)
            self._y = top + whole
            self._lines(lines, BODY, _MARGIN)
            self._y += 10

    def pages(self) -> tuple[Page, ...]:
        """The finished document."""
        return tuple(
            Page(self._page_width, self._page_height, (*page, partial(self._paint_footer, number)))
            for number, page in enumerate(self._pages, 1)
        )

    def clippings(self) -> tuple[Page, ...]:
        """The pages for a screen: with no footer, and the last cut off below its contents."""
        heights = [self._page_height] * (len(self._pages) - 1) + [self._y + _MARGIN]
        pages = zip(heights, self._pages, strict=True)
        return tuple(Page(self._page_width, height, strokes) for height, strokes in pages)

    def _caption(self, figure: Figure, width: float) -> list[str]:
        """Its lines. A figure without a caption takes no number."""
        if not figure.caption:
            return []
        caption = msg("Figure {number}. {title}", number=self._next("figure"), title=figure.caption)
        return _CAPTION.wrap(self.units.say(caption), width)

    def _next(self, kind: str) -> int:
        self._numbers[kind] += 1
        return self._numbers[kind]

    def _make_room(self, height: float) -> None:
        """Turn the page unless `height` fits, together with the headings that wait for it."""
        headings, self._headings = self._headings, []
        wrapped = [(text, style, style.wrap(text, self.width)) for text, style in headings]
        height += sum(len(lines) * style.leading + style.size + 3 for _, style, lines in wrapped)
        if self._y + height > self._bottom and self._pages[-1]:
            self.turn_page()
        for text, style, lines in wrapped:
            if style is _SECTION:
                self._sections.append((text, len(self._pages)))
            self._y += style.size if self._pages[-1] else 0
            self._lines(lines, style, _MARGIN)
            self._y += 3

    def _lines(self, lines: Sequence[str], style: Lettering, left: float) -> None:
        for line in lines:
            self._make_room(style.leading)
            self._pages[-1].append(partial(style.draw, x=left, top=self._y, text=line))
            self._y += style.leading

    def _grid(self, grid: Grid, note: float) -> None:
        """The last three rows go over to the next page with a note of that height."""

        def place(row: Row) -> None:
            self._pages[-1].append(partial(grid.paint_row, row=row, left=_MARGIN, top=self._y))
            self._y += row.height

        place(grid.head)
        for index, row in enumerate(grid.rows):
            needed = row.height
            if row.style.bold:  # it heads a group
                needed = sum(each.height for each in grid.rows[index : index + 2])
            if index == len(grid.rows) - 3 > 0:
                needed = sum(each.height for each in grid.rows[index:]) + note
            if self._y + needed > self._bottom:
                self._make_room(needed)
                place(grid.head)
            place(row)

    def _paint_contents(self, painter: QPainter, top: float) -> None:
        for index, (text, page) in enumerate(self._sections):
            y = top + index * BODY.leading
            BODY.draw(painter, _MARGIN, y, text)
            painter.setPen(QPen(QColor(RULE), 0.6, Qt.PenStyle.DotLine))
            ends = _MARGIN + BODY.width(text) + 4, _MARGIN + 0.55 * self.width - 16
            painter.drawLine(QLineF(ends[0], y + BODY.size, ends[1], y + BODY.size))
            BODY.draw(painter, _MARGIN + 0.55 * self.width, y, str(page), 1)

    def _paint_footer(self, number: int, painter: QPainter) -> None:
        y = self._page_height - _MARGIN + 4
        painter.setPen(QPen(QColor(RULE), 0.5))
        painter.drawLine(QLineF(_MARGIN, y, _MARGIN + self.width, y))
        NOTE.draw(painter, _MARGIN, y + 3, NOTE.shorten(self._running_title, self.width - 80))
        page = msg("Page {number} of {pages}", number=number, pages=len(self._pages))
        NOTE.draw(painter, _MARGIN + self.width, y + 3, self.units.say(page), 1)


def _paint_in(figure: Figure, box: QRectF, painter: QPainter) -> None:
    figure.paint(painter, box)
