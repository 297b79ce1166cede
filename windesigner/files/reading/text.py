"""Bytes to lines of text, whatever the encoding and line ends."""

import codecs
import re
from pathlib import Path

from windesigner.errors import InputError
from windesigner.files.reading import limits
from windesigner.text.message import msg

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gbk", "cp949", "cp950"]
_SAMPLE_BYTES = 200_000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def read_bytes(path: Path) -> bytes:
    """The content of a file, unless it is missing, unreadable or too large."""
    try:
        if not path.is_file():
            raise InputError(
                msg("this is not a file") if path.exists() else msg("there is no such file")
            )
        if path.stat().st_size > limits.MAX_FILE_BYTES:
            raise InputError(
                msg(
                    "the file is larger than the limit of {most} MB. Remove the columns or years "
                    "that you do not need.",
                    most=limits.MAX_FILE_BYTES // limits.MEGABYTE,
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            msg("the file cannot be read ({reason})", reason=str(error.strerror))
        ) from error


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16 or UTF-32, with or without a mark, or from a Windows code page.

    Digits and separators are the same in all code pages, so a wrong guess can alter only names.
    """
    text = data.decode(_encoding(data), errors="replace")
    sample = text[:_SAMPLE_BYTES].rstrip("\x00")
    if len(_CONTROL.findall(sample)) > 2 + len(sample) / 50:
        raise InputError(msg("this is not a text file or a spreadsheet"))
    return text


def split_lines(text: str) -> list[str]:
    """The lines of a text, numbered as an editor numbers them."""
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > limits.MAX_LINES:
        raise InputError(
            msg("there are more than {most:,} lines, which is the limit", most=limits.MAX_LINES)
        )
    # Loggers pad files with zeros, DOS ends them with Ctrl+Z, and joined files hold more marks.
    lines = text.rstrip("\x00\x1a").replace("\ufeff", "").split("\n")
    longest = max(lines, key=len)
    if len(longest) > limits.MAX_LINE_CHARACTERS:
        raise InputError(
            msg(
                "line {line} is longer than the limit of {most:,} characters, so this is not a "
                "table",
                line=lines.index(longest) + 1,
                most=limits.MAX_LINE_CHARACTERS,
            )
        )
    return lines


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > max(len(sample) / 4, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    as_utf8 = sample.decode("utf-8", errors="replace")
    faults = as_utf8.count("\ufffd")
    beyond_ascii = len(as_utf8) - len(as_utf8.encode("ascii", errors="ignore"))
    if 2 * faults <= beyond_ascii:
        return "utf-8"
    return _code_page(sample)


def _code_page(sample: bytes) -> str:
    """Western text has single accents among plain letters; other scripts have whole words."""
    lines = [line for line in sample.splitlines() if not line.isascii()]
    foreign = b"\n".join(lines[:50])[:4000]
    if not re.search(rb"[\x80-\xff]{4}", foreign):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(foreign, cp_isolation=_OTHER_SCRIPTS).best()
    return best.encoding if best else "cp1252"
