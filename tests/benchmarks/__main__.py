"""Runs the benchmarks, or those named: python -m tests.benchmarks [NAME...]

Every figure goes to standard error as it is found. The table of docs/speed.md then goes to standard
output.
"""

import sys
from importlib import import_module

import psutil

from tests.benchmarks.timing import Measurement

NAMES = (
    "rotor",
    "head",
    "darrieus",
    "power",
    "alternator",
    "gusts",
    "strength",
    "workshop",
    "importing",
    "window",
)
# How the rows of the table begin, in its order. Some names end in a size or the slowest example.
TABLE = (
    "Start to painted window",
    "Start to first curves",
    "Rotor edit to painted plots (virya-4.2)",
    "Rotor edit to yield and steady loads (virya-4.2)",
    "Band, gusts and strength after the plots (virya-4.2)",
    "Rotor edit to painted plots (sandia-17m)",
    "Head edit to painted plots",
    "Generator edit to painted plots",
    "Magnet edit to painted plots",
    "Resident memory",
    "Longest stall of the window while a run is calculated and played (turbulence)",
    "Simulated minutes of storm a second, 1 of the cores (wooden-2.4)",
    "First run ever",
    "VIRYA-2.02, 30 elements",
    "VIRYA-2.02, speed over CCBlade's",
    "With band, gusts, strength and tower",
    "A new design",
    "Design the alternator, virya-4.2",
    "Optimise five fields",
    "First polar computation",
    "Every file of an export",
    "Import 526,032 wind samples, 3 columns",
    "Processor time withheld",
)


def measure(names):
    before = psutil.cpu_times()
    for name in names:
        yield from import_module(f"tests.benchmarks.{name}").measure()
    if hasattr(before, "steal"):  # Linux only
        after = psutil.cpu_times()
        stolen, worked = after.steal - before.steal, after.user - before.user
        worked += after.system - before.system
        share = 100 * stolen / (stolen + worked)
        yield Measurement("Processor time withheld by a virtual machine's host", share, "%")


def row(each):
    figure = f"{each.value:.0f}" if each.value >= 100 else f"{each.value:.3g}"
    return f"| {each.what} | {figure} {each.unit} | {each.target} |"


def main():
    names, found = sys.argv[1:], []
    for each in measure(names or NAMES):
        print(row(each), file=sys.stderr, flush=True)
        found.append(each)
    print("\n| Measurement | Result | Target |\n|---|---|---|")
    for start in TABLE:
        if each := next((each for each in found if each.what.startswith(start)), None):
            print(row(each))
        elif not names:
            print(f"| {start} | not measured |  |")


if __name__ == "__main__":
    main()
