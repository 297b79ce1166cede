"""How the real window feels: its start, an edit's way to the plots, stalls and memory."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import pairwise

import psutil
from PySide6.QtCore import QEventLoop, Qt, QTimer

from tests.benchmarks.timing import Measurement

# The edit that costs most, since everything follows from the rotor.
EDITS = {
    "virya-4.2": "rotor.blade.stations[3].chord_m",
    "virya-2.02": "rotor.blade.tip_width_m",
    "virya-1.8d": "rotor.blade.tip_width_m",
    "wooden-2.4": "rotor.blade.stations[3].chord_m",
    "pipe-1.6": "rotor.blade.stations[3].leading_m",
    "h-darrieus-1.5": "rotor.chord_m",
    "sandia-17m": "rotor.chord_m",
}
# By tab and kind. The plots of these tabs need the whole steady solve.
OTHER_EDITS = {
    "head": dict.fromkeys(("side_vane", "hinged_tail"), "vane_width_m"),
    "generator": {"battery": "volts_per_rpm", "tracking": "efficiency"},
    "site": {"weibull": "mean_wind_m_s"},
}

AFTERMATH_S = 0.5  # how long stalls are still watched for, while a result is drawn
OPTIMISED = (
    "rotor.pitch_deg",
    "head.eccentricity_m",
    "head.vane_thickness_m",
    "generator.volts_per_rpm",
    "generator.cable_section_mm2",
)

# The real command, which notes when its window is first painted and when it has its curves.
_START = """
import sys, time
from windesigner.cli import main
class BeforeTheWindowOpens:
    def find_spec(self, name, *rest):
        if name == "windesigner.ui.app":
            watch()
def watch():
    from windesigner.ui.main_window import MainWindow, QTimer
    times, paint, seen = [], MainWindow.paintEvent, []
    def note(window):
        times.append(time.time() - {launched})
        if window.context.results and window.close():
            print([times[0], times[-1]])
    def first_paint(window, event):
        if not seen:
            seen.append(window)
            QTimer.singleShot(0, lambda: note(window))
            later = lambda: QTimer.singleShot(5, lambda: note(window))
            window.context.results_changed.connect(later)
        paint(window, event)
    MainWindow.paintEvent = first_paint
sys.meta_path.insert(0, BeforeTheWindowOpens())
sys.exit(main([]))
"""


def measure():
    shown, drawn = zip(*(_start() for _ in range(9)), strict=True)
    found = [
        Measurement("Start to painted window", statistics.median(shown), "s", "under 2 s"),
        Measurement("Start to first curves", statistics.median(drawn), "s", "under 1.5 s"),
    ]
    for job in ("edit", "optimise", "polar_speed", "polar_memory"):
        found += [Measurement(*row) for row in in_new_process(job)]
    return found


def _start():
    return _output_of(_START.format(launched=time.time()))


def in_new_process(function, module=__name__):
    """What a function of a module gives in a fresh program."""
    return _output_of(f"import json, {module} as m; print(json.dumps(m.{function}()))")


def _output_of(code):
    """Run code as an installed program runs: with compiled modules, on the display if any."""
    with tempfile.TemporaryDirectory() as folder:
        platform = {} if os.environ.get("DISPLAY") else {"QT_QPA_PLATFORM": "offscreen"}
        environment = os.environ | platform | {"WINDESIGNER_HOME": folder}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        done = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


def ticks_until(finished, watch=lambda: None):
    """Run the event loop until `finished()` and what follows is painted; give the timer's ticks."""
    loop, timer, ticks, since = QEventLoop(), QTimer(interval=2), [time.perf_counter()], []

    def tick():
        ticks.append(time.perf_counter())
        watch()
        if since or finished():
            since.append(ticks[-1])
        if since and ticks[-1] - since[0] > AFTERMATH_S:
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    return ticks


def edit_seconds(window, path, factor):
    """From changing a number until all four plots are painted anew, until the headline figures
    are, and from the plots until all results have followed."""
    from windesigner.model.paths import value_at

    context, loop = window.context, QEventLoop()

    def painted(done):
        while not done():
            loop.exec()
        for _ in range(4):  # a scene's update, its layout and its repaint each take a turn
            loop.processEvents()
        return time.perf_counter()

    context.rotor_plotted.connect(loop.quit)
    context.results_changed.connect(loop.quit)
    began = time.perf_counter()
    context.document.set_value(path, value_at(context.project, path) * factor)
    plots = painted(lambda: not any(dock.view.stale for dock in window.plots.docks))
    figures = painted(lambda: context.results)
    return plots - began, figures - began, painted(lambda: context.whole_results) - plots


def edit():
    from tests.alternators import wooden_with
    from windesigner.files.examples import load_example
    from windesigner.ui.app import open_window

    window, rows = open_window(), []
    context = window.context

    def medians_ms(project, topic, path):
        window.files.start(project)
        window.tabs.show_topic(topic)
        times = []
        for step in range(11):
            ticks_until(lambda: context.is_settled)
            times.append(edit_seconds(window, path, 1.02 if step % 2 else 0.979))
        return (1000 * statistics.median(each) for each in zip(*times, strict=True))

    for name, path in EDITS.items():
        plots, figures, later = medians_ms(load_example(name), "rotor", path)
        rows += [
            (f"Rotor edit to painted plots ({name})", plots, "ms", "under 80 ms"),
            (f"Rotor edit to yield and steady loads ({name})", figures, "ms", ""),
            (f"Band, gusts and strength after the plots ({name})", later, "ms", "under 5000 ms"),
        ]
    for topic, fields in OTHER_EDITS.items():
        times = {
            name: next(medians_ms(load_example(name), topic, f"{topic}.{fields[part.kind]}"))
            for name in EDITS
            if (part := getattr(load_example(name), topic))
        }
        name = max(times, key=times.get)
        what = f"{topic.title()} edit to painted plots, slowest of {len(times)} examples ({name})"
        rows.append((what, times[name], "ms", "under 80 ms"))
    plots = next(medians_ms(wooden_with(), "generator", "generator.magnet_width_m"))
    rows.append(("Magnet edit to painted plots (wooden-2.4 on an alternator)", plots, "ms", ""))
    window.shut_down()
    megabytes = psutil.Process().memory_info().rss / 1e6
    return [*rows, ("Resident memory after those edits", megabytes, "MB", "under 400 MB")]


def run_dialog(window, dialog, watch=lambda: None):
    """Press a dialog's start button; give the seconds to its result and the longest stall in ms."""
    dialog.show()
    ticks_until(lambda: window.context.is_settled and not window.context.jobs.busy)
    clicked = time.perf_counter()
    dialog.start_button.click()
    ticks = [clicked, *ticks_until(lambda: not window.context.jobs.busy, watch)]
    assert dialog.proposal, dialog.message.text()
    window.shut_down()
    return ticks[-1] - ticks[0] - AFTERMATH_S, 1000 * max(
        after - before for before, after in pairwise(ticks)
    )


def optimise():
    from windesigner.ui.app import open_window
    from windesigner.ui.tools.optimise import OptimiseDialog
    from windesigner.ui.tools.variable_tree import NAME

    window = open_window()
    ticks_until(lambda: window.context.is_settled)
    dialog = OptimiseDialog(window.context, window)
    for span in dialog.fields.spans:
        dialog.fields.items[span.path].setCheckState(NAME, Qt.CheckState.Unchecked)
    for path in OPTIMISED:
        dialog.fields.items[path].setCheckState(NAME, Qt.CheckState.Checked)
    seconds, stall_ms = run_dialog(window, dialog)
    return [
        ("Optimise five fields (virya-4.2)", seconds, "s", "under 30 s"),
        ("Longest stall of the window meanwhile", stall_ms, "ms", "under 150 ms"),
    ]


def compute_polars(watch=lambda: None):
    from windesigner.ui.app import open_window
    from windesigner.ui.tools.compute_polars import ComputePolarsDialog

    window = open_window()
    window.tabs.show_topic("airfoils")
    ticks_until(lambda: window.context.is_settled)
    return run_dialog(window, ComputePolarsDialog(window.context, window, "Gö 623"), watch)


def polar_speed():
    seconds, stall_ms = compute_polars()
    return [
        ("First polar computation", seconds, "s", ""),
        ("Longest stall of the window meanwhile", stall_ms, "ms", "under 150 ms"),
    ]


def polar_memory():
    """A run of its own, since reading the memory stalls the window."""
    program, sizes = psutil.Process(), []

    def weigh():
        with suppress(psutil.NoSuchProcess):
            each = [p.memory_full_info() for p in (program, *program.children())]
            shared_once = sum(getattr(info, "pss", info.rss) for info in each)
            sizes.append((shared_once, sum(info.rss for info in each)))

    compute_polars(weigh)
    once, summed = (max(column) / 1e6 for column in zip(*sizes, strict=True))
    return [
        ("Most memory meanwhile, shared pages counted once", once, "MB", "under 400 MB"),
        ("The same, as the sum of every process's resident size", summed, "MB", ""),
    ]
