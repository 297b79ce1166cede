"""Runs the benchmarks, or those named, and prints a table: python -m tests.benchmarks [NAME...]"""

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


def main():
    print("| Measurement | Result | Target |\n|---|---|---|")
    for each in measure(sys.argv[1:] or NAMES):
        figure = f"{each.value:.0f}" if each.value >= 100 else f"{each.value:.3g}"
        print(f"| {each.what} | {figure} {each.unit} | {each.target} |", flush=True)


if __name__ == "__main__":
    main()
