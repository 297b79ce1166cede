"""The sheets of an xlsx, xls or ods workbook, as tab-separated lines."""

import io
import operator
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from datetime import date, datetime, time
from functools import lru_cache
from itertools import islice
from typing import Any

from windesigner.errors import InputError
from windesigner.files.reading import limits
from windesigner.files.reading.archive import ZIP_FAULTS, ZIP_MARK
from windesigner.files.reading.sheet import Sheet
from windesigner.files.reading.table import Progress
from windesigner.text.message import msg

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_DAMAGED = msg("this is not a spreadsheet that can be read; it may be damaged or have a password")
_TOO_LARGE = msg("the spreadsheet is too large. Save the columns that you need as CSV.")
_CELL = re.compile(rb'c r="([A-Z]{1,3})(\d{1,9})"[^>/]*>')
# Within columns A to Z and a million rows, a sheet is below the limit of cells.
_FAR_CELL = re.compile(rb'c r="[A-Z](?:[A-Z]|\d{7})')
_CHUNK_CELLS = 15_000
_CHUNK_ROWS = 250  # more set off the garbage collector, which stalls every thread
_CHUNK_BYTES = limits.MEGABYTE // 2


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP_MARK, _OLD_EXCEL))


def read_workbook(data: bytes, progress: Progress) -> list[Sheet]:
    """The visible sheets that hold anything. Line numbers are the spreadsheet's row numbers."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    if data.startswith(ZIP_MARK):
        _check_unpacked_size(data, lambda share: progress(0.2 * share))
    progress(0.2)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        shown = [
            each.name for each in book.sheets_metadata if each.visible == SheetVisibleEnum.Visible
        ]
        grids = {name: book.get_sheet_by_name(name) for name in shown}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the Rust library is no `Exception`
        raise InputError(_DAMAGED) from error
    sheets, done, total = [], 0, sum(grid.total_height + 1 for grid in grids.values())
    cell_text = lru_cache(maxsize=2**14, typed=True)(_cell_text)
    for name, grid in grids.items():
        if grid.start is None:
            continue
        # In pieces, since the window cannot be drawn during any one of them.
        rows, lines = grid.iter_rows(), list[str]()
        while chunk := list(islice(rows, min(1 + _CHUNK_CELLS // grid.width, _CHUNK_ROWS))):
            progress(0.6 + 0.4 * min(done / total, 1))
            columns = [_column_text(column, cell_text) for column in zip(*chunk, strict=False)]
            lines += map("\t".join, zip(*columns, strict=True))
            done += len(chunk)
        sheets.append(Sheet(lines, "\t", name))
    return sheets


def _column_text(cells: tuple[Any, ...], cell_text: Callable[[Any], str]) -> Iterable[str]:
    """Times do not repeat, but their days and their times of day do."""
    if not set(map(type, cells)) <= {date, datetime}:
        return map(cell_text, cells)
    days = map(_day_text, map(date.toordinal, cells))
    clocks = [_clock_text(cell.time()) if type(cell) is datetime else "" for cell in cells]
    return map(operator.add, days, clocks)


@lru_cache(maxsize=64)
def _day_text(ordinal: int) -> str:
    return str(date.fromordinal(ordinal))


@lru_cache(maxsize=2048)
def _clock_text(clock: time) -> str:
    return f" {clock}"


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        # A fourth decimal keeps 1.234 from passing for a grouped 1234 among decimal commas.
        text = repr(value)
        return text + "0" if text[-4:-3] == "." else text
    return " ".join(str(value).replace('"', "").split())


def _check_unpacked_size(data: bytes, progress: Progress) -> None:
    """Refuse a small archive that unpacks to a huge one, or whose cells lie far apart."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.MAX_FILE_BYTES:
                raise InputError(_TOO_LARGE)
            for name in archive.namelist():
                if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                    _check_extent(archive, name, progress)
    except InputError:
        raise
    except ZIP_FAULTS as error:
        raise InputError(_DAMAGED) from error


def _pieces(archive: zipfile.ZipFile, name: str, progress: Progress) -> Iterator[bytes]:
    """A sheet's XML, cut after whole tags."""
    with archive.open(name) as packed:
        rest = b""
        while piece := packed.read(_CHUNK_BYTES):
            progress(packed.tell() / archive.getinfo(name).file_size)
            whole, _, rest = (rest[-1000:] + piece).rpartition(b">")
            yield whole + b">"


def _check_extent(archive: zipfile.ZipFile, name: str, progress: Progress) -> None:
    if not any(map(_FAR_CELL.search, _pieces(archive, name, lambda _: progress(0)))):
        return
    # Cells that are only formatted close themselves, and take no room when read.
    rows, columns = 0, {b"A"}
    for piece in _pieces(archive, name, progress):
        cells = _CELL.findall(piece)
        columns |= {letters for letters, _ in cells}
        rows = max([rows, *map(int, {number for _, number in cells})])
    last = max(columns, key=lambda letters: (len(letters), letters))
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last)))
    if rows * width > limits.MAX_WORKBOOK_CELLS:
        raise InputError(_TOO_LARGE)
