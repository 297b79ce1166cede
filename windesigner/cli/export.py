"""`windesigner export`."""

# not translated: the command line speaks English

from argparse import ArgumentParser, Namespace
from pathlib import Path

from windesigner.cli.console import FAILED, complain, qt_can_start
from windesigner.text.units import Units

HELP = "write the templates, cutting files and report"


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT")
    parser.add_argument("--to", type=Path, required=True, metavar="DIR", help="where to write")
    parser.add_argument("--overwrite", action="store_true", help="replace files that exist")
    parser.add_argument("--paper", choices=("A4", "Letter"), help="A4, or Letter with inches")
    parser.add_argument("--wind-unit", choices=("m/s", "km/h", "mph"), default="m/s")
    parser.add_argument("--stock", choices=("metric", "inch"), help="change to this stock first")
    parser.add_argument("--decimal-mark", choices=(".", ","), default=".", help="in CSV files")
    parser.add_argument("--units", choices=("metric", "inch"), default="metric")


def run(arguments: Namespace) -> int:
    from windesigner.analysis.chain import solve
    from windesigner.analysis.stock_sizes import with_stock
    from windesigner.files.project_file import load

    project = load(arguments.project)
    results = solve(with_stock(project, arguments.stock) if arguments.stock else project)
    if not qt_can_start(needs_display=False):
        return FAILED
    from windesigner.workshop.export import export_all

    units = Units(arguments.units, arguments.wind_unit, arguments.decimal_mark)
    written = export_all(
        results,
        arguments.to,
        overwrite=arguments.overwrite,
        paper=arguments.paper,
        units=units,
        on_remark=lambda remark: complain(f"note: {units.say(remark)}"),  # as the files have it
    )
    print("\n".join(map(str, written)))
    for notice in results.warnings:
        if notice.severity == "error":
            complain(f"error in the design: {notice.message}")
    return 0
