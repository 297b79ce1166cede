"""The `.windproj` file: indented UTF-8 JSON that holds a whole design."""

import json
import os
import re
from pathlib import Path
from typing import Any

from windesigner.errors import InputError
from windesigner.files.atomic import write_atomically
from windesigner.files.migrations import from_version_1
from windesigner.files.reading.text import decode
from windesigner.model.project import Project
from windesigner.model.validation import build
from windesigner.text.message import Message, msg

FORMAT = "windesigner"
VERSION = 2
SUFFIX = ".windproj"
MAX_BYTES = 20_000_000
MAX_DEPTH = 16

_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]')
# JSON escapes the line ends within a string, so this matches only real lists of numbers.
_NUMBER_LIST = re.compile(r"\[\n[-+.,\deE\s]+\]")


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project file; raises `InputError` that names the file and the field or line."""
    try:
        with Path(path).open("rb") as stream:
            return from_bytes(stream.read(MAX_BYTES + 1))
    except OSError as error:
        reason = error.strerror or str(error)
        raise InputError(
            msg("Could not read {file}: {reason}.", file=str(path), reason=reason)
        ) from error
    except InputError as error:
        raise InputError(
            msg("{file}: {problem}", file=str(path), problem=error.text), error.field
        ) from error


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write every value of a project. If that fails, `InputError` says why; the old file stays."""
    data = to_text(project).encode()
    if len(data) > MAX_BYTES:
        raise InputError(
            msg(
                "Could not write {file}: a project file may hold {most} MB. Delete the airfoils "
                "that are not in use.",
                file=str(path),
                most=MAX_BYTES // 10**6,
            )
        )
    write_atomically(Path(path), data)


def to_text(project: Project, *, ascii_only: bool = False) -> str:
    """A project as the text of its file, with each list of numbers on one line."""
    data = {"format": FORMAT, "version": VERSION, **project.model_dump()}
    text = json.dumps(data, indent=2, ensure_ascii=ascii_only, allow_nan=False)
    return _NUMBER_LIST.sub(lambda found: f"[{' '.join(found[0][1:-1].split())}]", text) + "\n"


def from_bytes(raw: bytes) -> Project:
    """A project from the bytes of its file."""
    if len(raw) > MAX_BYTES:
        raise InputError(
            msg("the file is larger than the limit of {most} MB", most=MAX_BYTES // 10**6)
        )
    data = _parse(decode(raw))
    if not isinstance(data, dict) or not data:
        raise InputError(msg("this is not a windesigner project"))
    if (found := data.pop("format", FORMAT)) != FORMAT:
        raise _at_key(
            "format",
            msg("must be {wanted}, not {found}", wanted=repr(FORMAT), found=f"{found!r:.40}"),
        )
    version = data.pop("version", VERSION)
    if (
        isinstance(version, bool)
        or not isinstance(version, int | float)
        or version % 1
        or version < 1
    ):
        raise _at_key(
            "version", msg("must be a whole number from 1, not {found}", found=f"{version!r:.40}")
        )
    if version > VERSION:
        raise _at_key(
            "version",
            msg(
                "the file has format version {version} and this windesigner reads up to {newest}. "
                "Open it with a newer windesigner.",
                version=version,
                newest=VERSION,
            ),
        )
    return from_version_1(data) if version == 1 else build(Project, data)


def _at_key(key: str, problem: Message) -> InputError:
    return InputError(msg("{key}: {problem}", key=key, problem=problem), key)


def _parse(text: str) -> Any:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if not text.strip():
        raise InputError(msg("the file is empty"))
    depth = 0
    for token in _STRING_OR_BRACKET.finditer(text):
        depth += (token[0] in ("[", "{")) - (token[0] in ("]", "}"))
        if depth > MAX_DEPTH:
            raise InputError(
                msg("the file nests deeper than the limit of {most} levels", most=MAX_DEPTH)
            )
    try:
        return json.loads(text, object_pairs_hook=_unique_keys, parse_int=_whole_number)
    except json.JSONDecodeError as error:
        raise InputError(
            msg(
                "line {line}, column {column}: the file is damaged or is not a project file "
                "({detail})",
                line=error.lineno,
                column=error.colno,
                detail=error.msg,
            )
        ) from error


def _whole_number(digits: str) -> int | float:
    return int(digits) if len(digits) < 19 else float(digits)


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise _at_key(key, msg("is given twice in one group"))
        found[key] = value
    return found
