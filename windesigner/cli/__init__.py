"""The command line, a module a command.

Each has `HELP`, `declare` and `run`. All of them are loaded for `--help` and for the window, so
each imports what it needs only when it runs.
"""

# not translated: the command line speaks English

import argparse
import errno
import io
import multiprocessing
import os
import sys
from collections.abc import Sequence
from typing import Protocol

from windesigner import __version__
from windesigner.cli import check_install, compare, example, export, inspect, simulate, solve
from windesigner.cli.console import FAILED, complain
from windesigner.cli.window import open_window
from windesigner.errors import InputError

BAD_INPUT = 2


class Command(Protocol):
    """What the module of a command has."""

    HELP: str

    def declare(self, parser: argparse.ArgumentParser) -> None:
        """Add its arguments."""

    def run(self, arguments: argparse.Namespace) -> int:
        """Do its work, and give the exit status."""


COMMANDS: dict[str, Command] = {
    "example": example,
    "solve": solve,
    "simulate": simulate,
    "inspect": inspect,
    "compare": compare,
    "export": export,
    "check-install": check_install,
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status."""
    multiprocessing.freeze_support()
    words = list(sys.argv[1:] if argv is None else argv)
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # the windowed launcher has no console
            setattr(sys, name, io.StringIO())
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        if not words or not (words[0] in COMMANDS or words[0].startswith("-")):
            return open_window(words)
        arguments = _parser().parse_args(words)
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        complain(error.text)
        return BAD_INPUT
    except OSError as error:
        # A pipe that was closed, as in `windesigner solve ... | head`. Windows calls that invalid.
        if error.errno not in (errno.EPIPE, errno.EINVAL) or error.filename:
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAILED
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="windesigner",
        usage="windesigner [PROJECT]\n       windesigner COMMAND ...",
        description="Design a small wind turbine. With no command, the window opens.",
    )
    parser.add_argument("--version", action="version", version=f"windesigner {__version__}")
    commands = parser.add_subparsers(
        title="commands", metavar="COMMAND", required=True, prog="windesigner"
    )
    for name, command in COMMANDS.items():
        own = commands.add_parser(name, help=command.HELP)
        command.declare(own)
        own.set_defaults(run=command.run)
    return parser
