"""`windesigner inspect`."""

# not translated: the command line speaks English

from argparse import ArgumentParser, Namespace
from pathlib import Path

from windesigner.cli.console import print_json
from windesigner.text.units import english

HELP = "say what the importers read from a file"


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="print what was read as JSON")


def run(arguments: Namespace) -> int:
    from windesigner.files.importers.inspect import describe, inspect_file

    found = inspect_file(arguments.file)
    if arguments.json:
        print_json(found)
    else:
        print(english(describe(found)))
    return 0
