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
    declare_answers(parser)


def declare_answers(parser: ArgumentParser) -> None:
    """The options that stand in for the boxes of the import's preview."""
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="ROLE=COLUMN",
        help="take a column, by heading or number, as the wind, direction, time, power, volts, "
        "amps or rpm",
    )
    parser.add_argument(
        "--answer",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="answer a question that was listed, such as unit=mph or stuck_wind=keep",
    )


def run(arguments: Namespace) -> int:
    from windesigner.files.importers.answers import parse_answers
    from windesigner.files.importers.inspect import describe, inspect_file

    found = inspect_file(arguments.file, parse_answers(arguments.column, arguments.answer))
    if arguments.json:
        print_json(found)
    else:
        print(english(describe(found)))
    return 0
