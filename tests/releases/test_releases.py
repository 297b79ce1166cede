"""Holds the program to the recorded interface of each release."""

import json

import pytest

from tests.releases.interface import declarations, outcome
from tests.releases.record import FOLDER

RECORDS = {path.stem: json.loads(path.read_text("utf-8")) for path in sorted(FOLDER.glob("*.json"))}
# Those of one design follow each other, so that they find its results cached.
LINES = sorted(
    {line for record in RECORDS.values() for line in record["runs"]},
    key=lambda line: (line.split()[1], line),
)

# Where a later release contradicts an earlier one, no program can keep both. The later one holds.
SUPERSEDED = {
    # It is still A4, but Letter with inches.
    "9692a62: commands > export > --paper > default: was 'A4', is None",
    # Monthly means were misread as a series of 12 samples, and so had the keys of a series.
    "9692a62: inspect months.csv --json > kind: was 'wind', is 'wind_climate'",
    *(
        f"9692a62: inspect months.csv --json > keys > : {key} is gone"
        for key in ("samples", "max_m_s", "column", "unit", "step_minutes", "start", "end")
    ),
}


def breaks(recorded, now, path=()):
    """What is gone or changed. Anything may be added, but a column of a CSV only at the end."""
    at = " > ".join(path)
    if not isinstance(recorded, dict | list):
        if recorded != now:
            yield f"{at}: was {recorded!r}, is {now!r}"
    elif gone := [each for each in recorded if each not in now]:
        yield from (f"{at}: {each} is gone" for each in gone)
    elif path[-2:-1] == ("headings",) and now[: len(recorded)] != recorded:
        yield f"{at}: the columns have moved"
    if isinstance(recorded, dict):
        for key in filter(now.__contains__, recorded):
            yield from breaks(recorded[key], now[key], (*path, key))


def unexcused(release, found):
    return [line for each in found if (line := f"{release}: {each}") not in SUPERSEDED]


@pytest.mark.parametrize("release", RECORDS)
def test_commands_flags_python_names_and_project_keys_are_kept(release):
    recorded, now = RECORDS[release]["declarations"], declarations()
    assert unexcused(release, breaks(recorded, now)) == []
    for command, flags in recorded["commands"].items():
        added = {k: v for k, v in now["commands"][command].items() if k not in flags}
        assert [flag for flag, rule in added.items() if "optional" not in rule] == []


@pytest.mark.parametrize("line", LINES)
def test_json_keys_attributes_files_and_headings_are_kept(line, qapp):
    now, found = outcome(line), []
    for release, record in RECORDS.items():
        found += unexcused(release, breaks(record["runs"].get(line, {}), now, (line,)))
    assert found == []


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ('"kwh_per_day", ', "", "keys > energy: kwh_per_day is gone"),
        ('"--overwrite"', '"--force"', "commands > export: --overwrite is gone"),
        ('"km/h", ', "", "--wind-unit > choices: km/h is gone"),
        ('"default": "metric"', '"default": "inch"', "default: was 'metric', is 'inch'"),
        ('"weibull_k"', '"k"', "project keys > site<weibull>: weibull_k is gone"),
        ('"only=None"', '"only"', "solve > parameter 2: was 'only=None', is 'only'"),
        ('"VIRYA-2.02-blade.stl", ', "", "files: VIRYA-2.02-blade.stl is gone"),
        ('"Nose drop (in)", ', "", "carving-table.csv: Nose drop (in) is gone"),
        ('"Plank", ', '"Plank", "Wood", ', "plank.csv: the columns have moved"),
    ],
)
def test_each_kind_of_break_is_seen(old, new, told):
    record = RECORDS["4fcf3f7"]
    broken = json.loads(json.dumps(record).replace(old, new))
    assert any(each.endswith(told) for each in breaks(record, broken))
