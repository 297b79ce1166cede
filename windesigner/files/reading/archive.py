"""The data files inside a ZIP or gzip archive."""

import gzip
import io
import re
import zipfile
import zlib

from windesigner.errors import InputError
from windesigner.files.reading import limits
from windesigner.text.message import msg, plural

ZIP_MARK = b"PK\x03\x04"
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError)

_GZIP_MARK = b"\x1f\x8b"
_WORKBOOK_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "content.xml"}
_NOT_DATA = re.compile(
    r"(?i)(^|/)(\.|__MACOSX|meta|read_?me|licen[cs]e|beschreibung)|\.(html?|pdf|xml|png|jpe?g)$"
)
_MOST_FILES = 20


def unpack(data: bytes) -> dict[str, bytes] | None:
    """The files by name, without those that describe them; None if this is no archive."""
    try:
        if data.startswith(_GZIP_MARK):
            with gzip.open(io.BytesIO(data)) as packed:
                inside = packed.read(limits.MAX_FILE_BYTES + 1)
            _require_small(len(inside))
            return {"": inside}
        if not data.startswith(ZIP_MARK):
            return None
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if _WORKBOOK_PARTS & set(archive.namelist()):
                return None
            parts = [
                p for p in archive.infolist() if not p.is_dir() and not _NOT_DATA.search(p.filename)
            ]
            if not 0 < len(parts) <= _MOST_FILES:
                raise InputError(
                    plural(
                        "the archive holds {count} data file. Unpack the one that you need.",
                        "the archive holds {count} data files. Unpack the one that you need.",
                        len(parts),
                    )
                )
            _require_small(sum(part.file_size for part in parts))
            return {part.filename: _read(archive, part) for part in parts}
    except InputError:
        raise
    except ZIP_FAULTS as error:
        raise InputError(
            msg(
                "this is not an archive or a spreadsheet that can be read; it may be damaged or "
                "have a password"
            )
        ) from error


def _read(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bytes:
    with archive.open(part) as packed:  # no more than it declares, whatever it holds
        return packed.read(part.file_size + 1)


def _require_small(size: int) -> None:
    if size > limits.MAX_FILE_BYTES:
        raise InputError(
            msg(
                "unpacked, it is over the limit of {most} MB",
                most=limits.MAX_FILE_BYTES // limits.MEGABYTE,
            )
        )
