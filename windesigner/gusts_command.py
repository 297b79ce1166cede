"""The work of `windesigner simulate`."""

import json
import sys
import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path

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
from windesigner.analysis.gusts.run import Run
from windesigner.errors import InputError
from windesigner.files.gusts import read_wind_file
from windesigner.files.gusts_json import field_test_data, run_data
from windesigner.files.project_file import load
from windesigner.notices import Notice
from windesigner.text.units import METRIC
from windesigner.views.gusts.tables import field_test_table, peaks_table

RUN_FAILED = 1


def simulate(
    project: Path, event: str | None, wind: Path | None, seed: int | None, as_json: bool
) -> int:
    """Print a run, or with neither `event` nor `wind` the power curve in turbulence."""
    seed = FIRST_SEED if seed is None else seed
    if not 0 <= seed <= MOST_SEED:
        raise InputError(f"--seed must be from 0 to {MOST_SEED}, not {seed}")
    name = next((each for each in EVENT_TITLES if each == event), None)
    if event is not None and name is None:
        raise InputError(f"--event must be one of {', '.join(EVENT_TITLES)}, not {event!r}")
    given = read_wind_file(wind) if wind else None
    rig = Rig(solve_steady(load(project)))
    if given:
        run = run_wind(rig, given.name, given.wind, given.notes)
    elif name:
        run = run_event(rig, Event(name, usual_wind_m_s(rig.machine), seed))
    else:
        return _power_curve(rig, seed, as_json)
    if as_json:
        print(json.dumps(run_data(run), allow_nan=False))
    else:
        _print_run(run)
    if run.failed:
        print(f"windesigner: {run.warnings[0].message}", file=sys.stderr)
    return RUN_FAILED if run.failed else 0


def _power_curve(rig: Rig, seed: int, as_json: bool) -> int:
    test = field_test(rig.results, seed)
    if as_json:
        print(json.dumps(field_test_data(test), allow_nan=False))
    else:
        table = field_test_table(test)
        _print_rows([table.headings(METRIC), *table.rows(METRIC)])
        _print_notices(test.warnings)
    return 0


def _print_run(run: Run) -> None:
    print(run.case)
    rows = peaks_table([run], "", "").rows(METRIC)
    _print_rows([(label, value, when.removeprefix(f"{run.case}, ")) for label, value, when in rows])
    _print_rows([(f"{each.time_s:.1f} s", each.words) for each in sorted(run.moments)])
    _print_notices(run.warnings)


def _print_rows(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("".join(f"  {c:{width}}" for c, width in zip(row, widths, strict=True)).rstrip())


def _print_notices(notices: Iterable[Notice]) -> None:
    for notice in notices:
        print(textwrap.fill(f"{notice.severity}: {notice.text}", 100, subsequent_indent="  "))
