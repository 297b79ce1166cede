"""`windesigner solve`."""

# not translated: the command line speaks English

from argparse import ArgumentParser, Namespace
from pathlib import Path

from windesigner.cli.console import print_json, print_notices
from windesigner.text.units import METRIC, english

HELP = "print a summary of a project's results"


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT")
    parser.add_argument("--json", action="store_true", help="print all results as JSON")


def run(arguments: Namespace) -> int:
    from windesigner.analysis.assembly import check_assembly
    from windesigner.analysis.chain import solve
    from windesigner.analysis.headlines import HEADLINES
    from windesigner.files.project_file import load
    from windesigner.files.results_json import results_data
    from windesigner.views.headlines import remark

    results = check_assembly(solve(load(arguments.project)))
    if arguments.json:
        print_json(results_data(results))
        return 0
    print(results.project.name)
    for headline in HEADLINES.values():
        figure = METRIC.text(headline.value(results), headline.quantity, 3)
        beside = english(remark(headline, results, METRIC))
        print(f"  {english(headline.label):24}{figure:12}{beside}".rstrip())
    print_notices(results.warnings, with_fields=True)
    return 0
