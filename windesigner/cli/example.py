"""`windesigner example`."""

# not translated: the command line speaks English

import sys
from argparse import ArgumentParser, Namespace

from windesigner.text.units import english

HELP = "list the examples, or print one as a project"


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME")


def run(arguments: Namespace) -> int:
    from windesigner.files.examples import EXAMPLES, load_example
    from windesigner.files.project_file import to_text

    if arguments.name is not None:
        # PowerShell decodes output by the console's code page, which only ASCII survives.
        sys.stdout.write(to_text(load_example(arguments.name), ascii_only=True))
    else:
        print("\n".join(f"{name:16}{english(title)}" for name, title in EXAMPLES.items()))
    return 0
