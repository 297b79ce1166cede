"""Records the interface of a release: python -m tests.releases.record NAME [--source CHECKOUT]"""

import argparse
import json
import re
import sys
from pathlib import Path

FOLDER = Path(__file__).parent

# A record names the files that it was made from, so those in inputs/ never change. Add others.
SAMPLES = (
    "version-1-carved.windproj",  # a hinged tail, a generator's table and a wind series
    "version-1-darrieus.windproj",  # curved blades and a tracking generator
    "version-1-sheet.windproj",  # a side vane and a battery
    "version-2-carved.windproj",  # an alternator, a tower, a log and a variant
    "version-2-darrieus.windproj",  # straight blades
    "version-2-pipe.windproj",
)
DESIGNS = (
    *SAMPLES,
    "plain-sheet.windproj",  # untapered blades, and a rotor alone
    "fixed-tail.windproj",  # a straight trailing edge
)
TABLES = ("polar.csv", "outline.csv", "blade.csv", "wind.csv", "months.csv", "log.csv")
LINES = (
    *(f"solve {design} --json" for design in DESIGNS),
    *(f"export {design}" for design in DESIGNS),
    *(f"export {design} --units inch" for design in SAMPLES),
    *(f"inspect {table} --json" for table in TABLES),
    "simulate version-2-carved.windproj --event lost-load --json",
    "simulate version-2-darrieus.windproj --event gust --json",
    "simulate version-2-pipe.windproj --wind gust.csv --json",
    "simulate version-1-darrieus.windproj --power-curve --json",
    "compare version-2-carved.windproj log.csv --json",
)


def record():
    """Leaves out, and says so, the lines that the release is too old for."""
    from tests.releases.interface import RefusedError, declarations, outcome

    runs = {}
    for line in LINES:
        try:
            runs[line] = outcome(line)
        except RefusedError as refusal:
            print(f"Left out: {line}\n  {refusal}")
    return {"declarations": declarations(), "runs": runs}


def as_text(data):
    """With each innermost list or group on one line."""
    text = json.dumps(data, indent=1, ensure_ascii=False, sort_keys=True)
    innermost = re.compile(r"[\[{]\n(?:.*[^\[{\n]\n)*? *[\]}]")
    return innermost.sub(lambda found: re.sub(r"\n *", " ", found[0]), text) + "\n"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", help="the release's version or commit")
    parser.add_argument("--source", type=Path, help="a checkout of it, if this is not one")
    arguments = parser.parse_args()
    source = (arguments.source or FOLDER.parents[1]).resolve()
    path = FOLDER / f"{arguments.name}.json"
    if path.exists():
        parser.error(f"{path} exists, and a record never changes")
    sys.path.insert(0, str(source))
    import windesigner

    if Path(windesigner.__file__).parents[1] != source:
        parser.error(f"{source} holds no windesigner")
    path.write_text(as_text(record()), "utf-8")
    print(path)


if __name__ == "__main__":
    main()
