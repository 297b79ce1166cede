"""`windesigner simulate`."""

# not translated: the command line speaks English

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from windesigner.cli.console import FAILED, complain, print_json, print_notices
from windesigner.errors import InputError
from windesigner.text.units import METRIC, english

if TYPE_CHECKING:
    from windesigner.analysis.gusts.events import Event
    from windesigner.analysis.gusts.field_test import FieldTest
    from windesigner.analysis.gusts.run import Run
    from windesigner.analysis.results import Results

HELP = "run the machine through a wind in time"


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT")
    wind = parser.add_mutually_exclusive_group(required=True)
    events = "gust, direction, direction-back, turbulence, lost-load, start or steady"
    wind.add_argument("--event", metavar="NAME", help=events)
    wind.add_argument("--wind", type=Path, metavar="FILE", help="a table of time_s and wind_m_s")
    wind.add_argument("--peak", metavar="KEY", help="the run behind a key of solve's gusts")
    wind.add_argument("--power-curve", action="store_true", help="bin the power in turbulence")
    parser.add_argument("--seed", type=int, metavar="N", help="of the turbulence")
    parser.add_argument("--json", action="store_true", help="print the whole run as JSON")


def run(arguments: Namespace) -> int:
    from windesigner.analysis.chain import solve_steady
    from windesigner.analysis.gusts.events import (
        EVENT_TITLES,
        FIRST_SEED,
        MOST_SEED,
        Event,
        run_event,
        run_wind,
        usual_wind_m_s,
    )
    from windesigner.analysis.gusts.field_test import field_test
    from windesigner.analysis.gusts.rig import Rig
    from windesigner.files.gusts import read_wind_file
    from windesigner.files.project_file import load

    seed, event = FIRST_SEED if arguments.seed is None else arguments.seed, arguments.event
    if not 0 <= seed <= MOST_SEED:
        raise InputError(f"--seed must be from 0 to {MOST_SEED}, not {seed}")
    if event is not None and event not in EVENT_TITLES:
        raise InputError(f"--event must be one of {', '.join(EVENT_TITLES)}, not {event!r}")
    given = read_wind_file(arguments.wind) if arguments.wind else None
    results = solve_steady(load(arguments.project))
    rig = Rig(results)
    if arguments.power_curve:
        _print_power_curve(field_test(results, seed), arguments.json)
        return 0
    if given:
        done = run_wind(rig, given.name, given.wind, given.notes)
    elif arguments.peak is not None:
        done = run_event(rig, _event_behind(arguments.peak, results))
    else:
        done = run_event(rig, Event(event, usual_wind_m_s(rig.machine), seed))
    _print_run(done, arguments.json)
    if done.failed:
        complain(done.warnings[0].explanation)
    return FAILED if done.failed else 0


def _event_behind(key: str, results: "Results") -> "Event":
    from windesigner.analysis.gusts.step import gusts_of
    from windesigner.views.gusts.choices import peak_events

    gusts = gusts_of(results, None)
    if gusts is None or gusts.failed:
        raise InputError("--peak: the peaks of this design are not known. See what solve says.")
    events = peak_events(gusts)
    if key not in events:
        raise InputError(f"--peak must be one of {', '.join(events)} for this design, not {key!r}")
    return events[key][1]


def _print_power_curve(test: "FieldTest", as_json: bool) -> None:
    from windesigner.files.gusts_json import field_test_data
    from windesigner.views.gusts.tables import field_test_table

    if as_json:
        print_json(field_test_data(test))
        return
    table = field_test_table(test)
    _print_rows([table.headings(METRIC), *table.rows(METRIC)])
    print_notices(test.warnings)


def _print_run(done: "Run", as_json: bool) -> None:
    from windesigner.files.gusts_json import run_data
    from windesigner.views.gusts.tables import peaks_table

    if as_json:
        print_json(run_data(done))
        return
    case = english(done.case)
    print(case)
    rows = peaks_table(done).rows(METRIC)
    _print_rows([(label, value, when.removeprefix(f"{case}, ")) for label, value, when in rows])
    moments = sorted((each.time_s, english(each.words)) for each in done.moments)
    _print_rows([(f"{time_s:.1f} s", words) for time_s, words in moments])
    print_notices(done.warnings)


def _print_rows(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("".join(f"  {c:{width}}" for c, width in zip(row, widths, strict=True)).rstrip())
