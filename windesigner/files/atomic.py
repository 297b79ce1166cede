"""Writes files whole or not at all."""

import os
import secrets
import shutil
import time
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from windesigner.errors import InputError
from windesigner.text.message import msg, sentences

# On Windows a virus scanner or an indexer holds a fresh file for a moment.
_PAUSES_S = (0.02, 0.05, 0.1, 0.2)


class _HeldError(OSError):
    """A file that may be written cannot be replaced."""


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` with `data`. On failure the old file stays, and `InputError` says why."""
    write_together({path: data})


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Replace all of these files or none. On failure `InputError` names the one at fault."""
    targets = {path: Path(os.path.realpath(path)) for path in contents}  # write through a link
    path = next(iter(contents), Path())
    try:
        with ExitStack() as tidy, ExitStack() as undo:
            partials, old_files = {}, []
            for path, target in targets.items():
                partials[path] = _beside(target, "partial")
                tidy.callback(partials[path].unlink, missing_ok=True)
                _stage(partials[path], target, contents[path])
            for index, (path, target) in enumerate(targets.items(), 1):
                # Nothing can fail after the last file, so that one needs no way back.
                if target.exists() and index < len(targets):
                    old_files.append(_beside(target, "old"))
                    _move(target, old_files[-1])
                    undo.callback(_move, old_files[-1], target)
                    _move(partials[path], target)
                else:
                    _move(partials[path], target)
                    undo.callback(target.unlink)
            undo.pop_all()
        for old in old_files:
            with suppress(OSError):
                old.unlink()
    except (OSError, InputError) as error:
        advice = msg(
            "If {name} is open in another program, close it and try again.", name=path.name
        )
        reason = sentences(
            error.text if isinstance(error, InputError) else f"{error.strerror or error}.",
            advice if isinstance(error, _HeldError) else "",
            msg("No file was changed.") if len(contents) > 1 else "",
        )
        raise InputError(
            msg("Could not write {path}: {reason}", path=str(path), reason=reason)
        ) from error


def _beside(target: Path, suffix: str) -> Path:
    return target.with_name(f".{secrets.token_hex(6)}.{suffix}")


def _stage(partial: Path, target: Path, data: bytes) -> None:
    if target.exists() and not target.is_file():
        raise InputError(msg("It is not an ordinary file."))
    if target.exists() and not os.access(target, os.W_OK):
        raise InputError(msg("The file is read-only."))
    with partial.open("xb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())
    if target.exists():
        shutil.copymode(target, partial)


def _move(source: Path, target: Path) -> None:
    for pause_s in _PAUSES_S:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause_s)
    try:
        source.replace(target)
    except PermissionError as error:
        raise _HeldError(error.errno, error.strerror) from error
