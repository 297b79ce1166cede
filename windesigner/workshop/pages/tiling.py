"""Templates at full size, spread over as many pages as they need."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPicture

from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, Text, msg, sentences
from windesigner.text.units import Units
from windesigner.views.drawing import Dimension, Drawing, Label, Shape
from windesigner.workshop.pages.lettering import ALARM, GREY, INK, RULE, Lettering, paper_font
from windesigner.workshop.pages.paper import MM, PAPERS, Page, Paper
from windesigner.workshop.paint import Placement, paint_drawing
from windesigner.workshop.parts.kit import Template, stacked

MOST_PAGES = 40  # for one piece: beyond this, taping costs more accuracy than it gives

_FULL_SIZE = Placement(1000 * MM, 0.0, 0.0)
_MARGIN, _LEFT_MARGIN, _FOOTER = 10 * MM, 15 * MM, 22 * MM
_TITLE, _NOTE = Lettering(8, bold=True), Lettering(6.5, colour=GREY)
# Its name and length, the number of its divisions, and how many of them lie between long marks.
# not translated: each ruler has its own unit
_RULERS = {"metric": ("100 mm", 100 * MM, 20, 2), "inch": ("4 in", 4 * 72.0, 32, 8)}
_Cell = tuple[int, int]  # row, column


@dataclass(frozen=True)
class Printing:
    """What the pages of all templates share."""

    paper: Paper
    overlap_m: float
    units: Units
    design_name: Text
    caution: Text = ""


@dataclass(frozen=True, eq=False)
class _Tiling:
    """A drawing under a grid of pages. Positions are in points, as the drawing is painted."""

    drawing: Drawing
    page: QSizeF
    first: QRectF  # what the top left page shows
    overlap: float
    cells: tuple[_Cell, ...]  # those with something on them

    def window(self, cell: _Cell) -> QRectF:
        across, down = self.first.width() - self.overlap, self.first.height() - self.overlap
        return self.first.translated(cell[1] * across, cell[0] * down)


def template_pages(template: Template, printing: Printing) -> tuple[Page, ...]:
    """The pages of a template; none if a piece needs more than `MOST_PAGES`.

    Small pieces share a page. A large one is tiled, upright or sideways, whichever takes fewer.
    """
    tilings: list[_Tiling] = []
    for piece in template.pieces:
        shared = _tile(stacked([tilings[-1].drawing, piece]), printing) if tilings else None
        if shared and len(shared.cells) == 1:
            tilings[-1] = shared
        elif alone := _tile(piece, printing):
            tilings.append(alone)
        else:
            return ()
    sheets = [(tiling, cell) for tiling in tilings for cell in tiling.cells]
    return tuple(
        Page(
            tiling.page.width(),
            tiling.page.height(),
            (
                partial(_paint_tile, tiling, cell, printing.units),
                partial(_paint_footer, tiling, cell, template, printing, at, len(sheets)),
            ),
        )
        for at, (tiling, cell) in enumerate(sheets, 1)
    )


def _tile(drawing: Drawing, printing: Printing) -> _Tiling | None:
    low, high = drawing.bounds()
    if float(np.max(high - low)) * _FULL_SIZE.scale > MOST_PAGES * PAPERS[printing.paper][1]:
        return None
    picture = QPicture()
    with QPainter(picture) as painter:
        _paint_full_size(painter, drawing, printing.units)
    extent, ink = QRectF(picture.boundingRect()), _inked_points(drawing)
    overlap = printing.overlap_m * _FULL_SIZE.scale
    upright = QSizeF(*PAPERS[printing.paper])
    options = []
    for page in (upright, upright.transposed()):
        live = np.array([page.width() - _LEFT_MARGIN, page.height() - _MARGIN - _FOOTER]) - _MARGIN
        step, size = live - overlap, np.array([extent.width(), extent.height()])
        counts = np.maximum(np.ceil((size - overlap) / step), 1)
        corner = (
            np.array([extent.center().x(), extent.center().y()]) - (counts * step + overlap) / 2
        )
        # Each page answers for its window up to the middle of the overlaps.
        places = np.clip((ink - corner - overlap / 2) // step, 0, counts - 1).astype(int)
        cells = tuple(sorted(set(zip(places[:, 1].tolist(), places[:, 0].tolist(), strict=True))))
        options.append(_Tiling(drawing, page, QRectF(*corner, *live), overlap, cells))
    best = min(options, key=lambda tiling: len(tiling.cells))
    return best if len(best.cells) <= MOST_PAGES else None


def _inked_points(drawing: Drawing) -> Floats:
    """Points at most 2 mm apart along all that is drawn."""
    found = []
    for item in drawing.items:
        match item:
            case Label():
                found.append(np.array([item.at]))
            case Dimension():
                found.append(item.line.mean(axis=0, keepdims=True))
            case Shape():
                line = np.vstack([item.points, item.points[:1]]) if item.closed else item.points
                along = np.append(0, np.hypot(*np.diff(line, axis=0).T).cumsum())
                steps = np.append(along, np.arange(0, along[-1], 0.002))
                found.append(np.column_stack([np.interp(steps, along, each) for each in line.T]))
    points: Floats = np.vstack(found) * [_FULL_SIZE.scale, -_FULL_SIZE.scale]
    return points


def _paint_full_size(painter: QPainter, drawing: Drawing, units: Units) -> None:
    painter.setFont(paper_font(8))
    paint_drawing(painter, drawing, _FULL_SIZE, units)


def _cell_name(cell: _Cell) -> str:
    """As in a spreadsheet: B3 is the second page across and the third down."""
    row, column = cell
    return chr(ord("A") + column % 26) * (column // 26 + 1) + str(row + 1)


def _paint_tile(tiling: _Tiling, cell: _Cell, units: Units, painter: QPainter) -> None:
    window = tiling.window(cell)
    painter.translate(_LEFT_MARGIN - window.left(), _MARGIN - window.top())
    painter.setClipRect(window)
    for down, across in ((0, 1), (0, -1), (1, 0), (-1, 0)):
        if (other := (cell[0] + down, cell[1] + across)) in tiling.cells:
            strip = window.intersected(tiling.window(other))
            label = units.say(msg("to {sheet}", sheet=_cell_name(other)))
            _paint_joint(painter, strip, QPointF(across, down), label)
    _paint_full_size(painter, tiling.drawing, units)


def _paint_joint(painter: QPainter, strip: QRectF, outward: QPointF, label: str) -> None:
    """The seam and marks down the middle of an overlap. Both of its pages get the same."""
    along = QPointF(0, strip.height()) if outward.x() else QPointF(strip.width(), 0)
    middle = strip.center()
    painter.setPen(QPen(QColor(RULE), 0.4, Qt.PenStyle.DotLine))
    painter.drawLine(QLineF(middle - along / 2, middle + along / 2))
    painter.setPen(QPen(QColor(INK), 0.3))
    for share in (-0.36, 0.36):
        centre = middle + along * share
        # A diamond, as a circle would be taken for a hole to drill.
        corners = ((1, 0), (0, 1), (-1, 0), (0, -1))
        painter.drawPolygon([centre + QPointF(x, y) * (2.5 * MM) for x, y in corners])
        for arm in (QPointF(4 * MM, 0), QPointF(0, 4 * MM)):
            painter.drawLine(QLineF(centre - arm, centre + arm))
    at = middle + along * 0.25 - outward * (6 * MM)
    _NOTE.draw(painter, at.x(), at.y() - _NOTE.size / 2, label, 0.5)


def _paint_footer(
    tiling: _Tiling,
    cell: _Cell,
    template: Template,
    printing: Printing,
    number: int,
    pages: int,
    painter: QPainter,
) -> None:
    right, top = tiling.page.width() - _MARGIN, tiling.page.height() - _MARGIN - _FOOTER + 4
    tiled = len(tiling.cells) > 1
    say = printing.units.say
    label = say(
        msg(
            "Sheet {sheet}, page {number} of {pages}",
            sheet=_cell_name(cell),
            number=number,
            pages=pages,
        )
        if tiled
        else msg("Page {number} of {pages}", number=number, pages=pages)
    )
    _TITLE.draw(painter, right, top, label, 1)
    room = right - _LEFT_MARGIN - _TITLE.width(label) - 10
    title = _TITLE.shorten(say(_sheet_title(tiling.drawing, template, printing)), room)
    _TITLE.draw(painter, _LEFT_MARGIN, top, title)
    top += _TITLE.leading
    note = sentences(
        template.note, msg("Trim on the dotted lines and match the diamonds.") if tiled else ""
    )
    lines = _NOTE.wrap(say(note), right - _LEFT_MARGIN - 16 * MM)
    for index, line in enumerate(lines):
        _NOTE.draw(painter, _LEFT_MARGIN, top + index * _NOTE.leading, line)
    if tiled:
        _paint_map(painter, QRectF(right - 14 * MM, top + 2, 14 * MM, 10 * MM), tiling.cells, cell)

    base = tiling.page.height() - _MARGIN
    beside = _LEFT_MARGIN + 105 * MM
    advice = say(msg("Print at 100 %, not “fit to page”, and measure both rulers."))
    _NOTE.draw(painter, beside, base - _NOTE.size, advice)
    Lettering(6.5, True, ALARM).draw(
        painter, beside, base - 2.3 * _NOTE.size, say(printing.caution)
    )
    _paint_ruler(painter, _LEFT_MARGIN, base, 0, printing.units)
    # Printers err most along the feed, so there is a ruler each way.
    _paint_ruler(painter, _LEFT_MARGIN - 2 * MM, _MARGIN + 102 * MM, -90, printing.units)


def _sheet_title(drawing: Drawing, template: Template, printing: Printing) -> Message:
    """With the name of a piece that has the page to itself, unless that only repeats the title."""
    title, design, say = template.title, printing.design_name, printing.units.say
    alone = len(template.pieces) > 1 and any(drawing is each for each in template.pieces)
    if alone and say(drawing.title) not in ("", say(title)):
        return msg(
            "{title}: {piece}, 1:1 · {design}", title=title, piece=drawing.title, design=design
        )
    return msg("{title}, 1:1 · {design}", title=title, design=design)


def _paint_ruler(painter: QPainter, x: float, y: float, turn_deg: float, units: Units) -> None:
    painter.save()
    painter.translate(x, y)
    painter.rotate(turn_deg)
    painter.setPen(QPen(QColor(INK), 0.4, c=Qt.PenCapStyle.FlatCap))
    text, length, marks, per_long = _RULERS[units.system]
    painter.drawLine(QLineF(0, 0, length, 0))
    for mark in range(marks + 1):
        height = 4 if mark in (0, marks) else 1 if mark % per_long else 1.8
        painter.drawLine(QLineF(mark / marks * length, 0, mark / marks * length, -height * MM))
    Lettering(6.5).draw(painter, length / 2, -2 * MM - 8, text, 0.5)
    painter.restore()


def _paint_map(painter: QPainter, box: QRectF, cells: Sequence[_Cell], here: _Cell) -> None:
    """The pages of this piece in miniature, with this one filled."""
    rows, columns = np.max(cells, axis=0) + 1
    side = min(box.width() / columns, box.height() / rows, 3 * MM)
    painter.setPen(QPen(QColor(GREY), 0.3))
    for row, column in cells:
        painter.setBrush(QColor(INK) if (row, column) == here else Qt.BrushStyle.NoBrush)
        left = box.right() - (columns - column) * side
        painter.drawRect(QRectF(left, box.top() + row * side, side, side))
    painter.setBrush(Qt.BrushStyle.NoBrush)
