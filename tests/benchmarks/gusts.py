"""How long the runs in time take, and whether the window stalls while it plays them."""

import os
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import pairwise
from unittest.mock import patch

from tests.benchmarks.timing import Measurement, median_ms
from tests.benchmarks.window import in_new_process, ticks_until
from windesigner.analysis.chain import solve_steady, with_gusts
from windesigner.analysis.gusts.events import Event, bare_run, weather_at
from windesigner.analysis.gusts.field_test import field_test
from windesigner.analysis.gusts.rig import Rig
from windesigner.files.examples import load_example

EXAMPLES = ("virya-4.2", "wooden-2.4")


def measure():
    found = []
    for name in EXAMPLES:
        results = solve_steady(load_example(name))
        minute = partial(_minute, results, weather_at(results.machine, 12).turbulence(1, 60))
        what = f"A minute of turbulence at 12 m/s, with its tables ({name})"
        found.append(Measurement(what, median_ms(minute, 5), "ms", "under 500 ms"))
        for cores in (1, 2):
            what = f"Simulated minutes of storm a second, {cores} of the cores ({name})"
            rate = 60_000 / median_ms(partial(_an_hour, Rig(results, fineness=0.5), cores), 3)
            found.append(Measurement(what, rate, "min/s", "over 100"))
        peaks_ms = median_ms(partial(with_gusts, results), 5)
        found.append(
            Measurement(f"The envelope of loads ({name})", peaks_ms, "ms", "under 5000 ms")
        )
    began = time.perf_counter()
    field_test(results)
    found.append(
        Measurement(f"Power curve in turbulence ({name})", time.perf_counter() - began, "s")
    )
    with tempfile.TemporaryDirectory() as empty, patch.dict(os.environ, NUMBA_CACHE_DIR=empty):
        for what in ("First run ever, with its compiling", "First run of a later session"):
            found.append(Measurement(what, in_new_process("first_run", __name__), "s"))
    return found + [Measurement(*row) for row in in_new_process("play", __name__)]


def _minute(results, wind):
    assert not Rig(results).run("", wind).failed


def _an_hour(rig, cores):
    """Thirty runs of turbulence at 21 m/s, with the making of their winds."""
    with ThreadPoolExecutor(cores) as pool:
        events = (Event("turbulence", 21, seed) for seed in range(30))
        assert not any(run.failed for run in pool.map(partial(bare_run, rig), events))


def first_run():
    rig = Rig(solve_steady(load_example(EXAMPLES[1])))
    began = time.perf_counter()
    bare_run(rig, Event("gust", 10))
    return time.perf_counter() - began


def play():
    from windesigner.ui.app import open_window
    from windesigner.ui.tools.gusts_power import TurbulenceDialog

    window = open_window()
    window.tabs.show_topic("head")
    ticks_until(lambda: window.context.is_settled)
    panel, stalls = window.tabs.editor("head").gusts, {}
    for event in ("gust", "turbulence"):
        panel.events.setCurrentIndex(panel.events.findData(event))
        panel.events.activated.emit(panel.events.currentIndex())
        ticks = ticks_until(lambda: panel.player.progress is None and panel.player.time_s > 2)
        stalls[f"a run is calculated and played ({event})"] = ticks
    panel.stop.click()
    dialog = TurbulenceDialog(window.context, window)
    dialog.show()
    ticks_until(lambda: dialog.progress.value() > 0)
    stalls["the power curve in turbulence is found"] = ticks_until(lambda: dialog.proposal)
    window.shut_down()
    longest = {what: max(b - a for a, b in pairwise(ticks)) for what, ticks in stalls.items()}
    return [
        (f"Longest stall of the window while {what}", 1000 * seconds, "ms", "under 100 ms")
        for what, seconds in longest.items()
    ]
