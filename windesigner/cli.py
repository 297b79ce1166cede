"""The command line. Each command imports what it needs, so that none waits for the others."""

import argparse
import errno
import gc
import io
import json
import multiprocessing
import os
import sys
import textwrap
from collections.abc import Sequence
from pathlib import Path

from windesigner import __version__
from windesigner.errors import InputError

BAD_INPUT = 2
_COMMANDS = ("example", "solve", "simulate", "inspect", "compare", "export", "check-install")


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
        if not words or not (words[0] in _COMMANDS or words[0].startswith("-")):
            return _open_window(words)
        arguments = _parser().parse_args(words)
        status: int = arguments.run(arguments) or 0
        sys.stdout.flush()
    except InputError as error:
        print(f"windesigner: {error}", file=sys.stderr)
        return BAD_INPUT
    except OSError as error:
        # A pipe that was closed, as in `windesigner solve ... | head`. Windows calls that invalid.
        if error.errno not in (errno.EPIPE, errno.EINVAL) or error.filename:
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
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

    example = commands.add_parser("example", help="list the examples, or print one as a project")
    example.add_argument("name", nargs="?", metavar="NAME")
    example.set_defaults(run=_example)

    solve = commands.add_parser("solve", help="print a summary of a project's results")
    solve.add_argument("project", type=Path, metavar="PROJECT")
    solve.add_argument("--json", action="store_true", help="print all results as JSON")
    solve.set_defaults(run=_solve)

    simulate = commands.add_parser("simulate", help="run the machine through a wind in time")
    simulate.add_argument("project", type=Path, metavar="PROJECT")
    wind = simulate.add_mutually_exclusive_group(required=True)
    events = "gust, direction, direction-back, turbulence, lost-load, start or steady"
    wind.add_argument("--event", metavar="NAME", help=events)
    wind.add_argument("--wind", type=Path, metavar="FILE", help="a table of time_s and wind_m_s")
    wind.add_argument("--power-curve", action="store_true", help="bin the power in turbulence")
    simulate.add_argument("--seed", type=int, metavar="N", help="of the turbulence")
    simulate.add_argument("--json", action="store_true", help="print the whole run as JSON")
    simulate.set_defaults(run=_simulate)

    inspect = commands.add_parser("inspect", help="say what the importers read from a file")
    inspect.add_argument("file", type=Path, metavar="FILE")
    inspect.add_argument("--json", action="store_true", help="print what was read as JSON")
    inspect.set_defaults(run=_inspect)

    compare = commands.add_parser("compare", help="set a machine's log beside its calculation")
    compare.add_argument("project", type=Path, metavar="PROJECT")
    compare.add_argument("log", type=Path, metavar="LOG")
    compare.add_argument("--json", action="store_true", help="print the bins as JSON")
    compare.set_defaults(run=_compare)

    export = commands.add_parser("export", help="write the templates, cutting files and report")
    export.add_argument("project", type=Path, metavar="PROJECT")
    export.add_argument("--to", type=Path, required=True, metavar="DIR", help="where to write")
    export.add_argument("--overwrite", action="store_true", help="replace files that exist")
    export.add_argument("--paper", choices=("A4", "Letter"), help="A4, or Letter with inches")
    export.add_argument("--wind-unit", choices=("m/s", "km/h", "mph"), default="m/s")
    export.add_argument("--stock", choices=("metric", "inch"), help="change to this stock first")
    export.add_argument("--decimal-mark", choices=(".", ","), default=".", help="in CSV files")
    export.add_argument("--units", choices=("metric", "inch"), default="metric")
    export.set_defaults(run=_export)

    check = commands.add_parser("check-install", help="open the window, try each part, and close")
    check.set_defaults(run=_check_install)
    return parser


def _qt_can_start(needs_display: bool) -> bool:
    from windesigner.ui.system_libraries import obstacle

    if reason := obstacle(needs_display):
        print(f"windesigner: {reason}", file=sys.stderr)
    return not reason


def _open_window(words: list[str]) -> int:
    path = Path(words[0]) if words else None
    if path and (len(words) > 1 or not os.path.exists(path)):  # noqa: PTH110 - never raises
        raise InputError(f"{words[0]!r} is not a command or a project file. See --help.")
    if path and sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        from windesigner.files.project_file import load

        load(path)  # there may be no screen on which to say that the file is bad
    if not _qt_can_start(needs_display=True):
        return 1
    from windesigner.ui.import_hook import stop_reading_sources

    stop_reading_sources()
    gc.disable()  # the imports leave little garbage, and the window collects from a timer
    from windesigner.ui.app import run

    return run(path)


def _example(arguments: argparse.Namespace) -> None:
    from windesigner.files.examples import EXAMPLES, load_example
    from windesigner.files.project_file import to_text

    if arguments.name is not None:
        # PowerShell decodes output by the console's code page, which only ASCII survives.
        sys.stdout.write(to_text(load_example(arguments.name), ascii_only=True))
    else:
        print("\n".join(f"{name:16}{title}" for name, title in EXAMPLES.items()))


def _solve(arguments: argparse.Namespace) -> None:
    from windesigner.analysis.chain import solve
    from windesigner.analysis.headlines import HEADLINES
    from windesigner.files.project_file import load
    from windesigner.files.results_json import results_data
    from windesigner.text.units import METRIC
    from windesigner.views.headlines import remark

    results = solve(load(arguments.project))
    if arguments.json:
        print(json.dumps(results_data(results), allow_nan=False))
        return
    print(results.project.name)
    for headline in HEADLINES.values():
        figure = METRIC.text(headline.value(results), headline.quantity, 3)
        print(f"  {headline.label:24}{figure:12}{remark(headline, results, METRIC)}".rstrip())
    for notice in results.warnings:
        line = f"{notice.severity}: {notice.text}" + (notice.field and f" [{notice.field}]")
        print(textwrap.fill(line, 100, subsequent_indent="  "))


def _compare(arguments: argparse.Namespace) -> None:
    from windesigner.files.importers.compare import compare_file, describe_comparison
    from windesigner.files.project_file import load

    found = compare_file(load(arguments.project), arguments.log)
    print(json.dumps(found, allow_nan=False) if arguments.json else describe_comparison(found))


def _simulate(arguments: argparse.Namespace) -> int:
    from windesigner.gusts_command import simulate

    return simulate(
        arguments.project, arguments.event, arguments.wind, arguments.seed, arguments.json
    )


def _inspect(arguments: argparse.Namespace) -> None:
    from windesigner.files.importers.inspect import describe, inspect_file

    found = inspect_file(arguments.file)
    print(json.dumps(found, allow_nan=False) if arguments.json else describe(found))


def _export(arguments: argparse.Namespace) -> int:
    from windesigner.analysis.chain import solve
    from windesigner.analysis.stock_sizes import with_stock
    from windesigner.files.project_file import load
    from windesigner.text.units import Units

    project = load(arguments.project)
    results = solve(with_stock(project, arguments.stock) if arguments.stock else project)
    if not _qt_can_start(needs_display=False):
        return 1
    from windesigner.workshop.export import export_all

    written = export_all(
        results,
        arguments.to,
        overwrite=arguments.overwrite,
        paper=arguments.paper,
        units=Units(arguments.units, arguments.wind_unit, arguments.decimal_mark),
        on_remark=lambda remark: print(f"windesigner: note: {remark}", file=sys.stderr),
    )
    print("\n".join(map(str, written)))
    for notice in results.warnings:
        if notice.severity == "error":
            print(f"windesigner: error in the design: {notice.message}", file=sys.stderr)
    return 0


def _check_install(_: argparse.Namespace) -> int:
    if not _qt_can_start(needs_display=True):
        return 1
    from windesigner.ui.install_check import check_install

    return check_install()
