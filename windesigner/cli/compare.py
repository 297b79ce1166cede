"""`windesigner compare`."""

# not translated: the command line speaks English

from argparse import ArgumentParser, Namespace
from pathlib import Path

from windesigner.cli.console import print_json
from windesigner.cli.inspect import declare_answers
from windesigner.text.units import english

HELP = "set a machine's log beside its calculation"


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT")
    parser.add_argument("log", type=Path, metavar="LOG")
    parser.add_argument("--json", action="store_true", help="print the bins as JSON")
    declare_answers(parser)


def run(arguments: Namespace) -> int:
    from windesigner.files.importers.answers import parse_answers
    from windesigner.files.importers.compare import compare_file, describe_comparison
    from windesigner.files.project_file import load

    answers = parse_answers(arguments.column, arguments.answer)
    found = compare_file(load(arguments.project), arguments.log, answers)
    if arguments.json:
        print_json(found)
    else:
        print(english(describe_comparison(found)))
    return 0
