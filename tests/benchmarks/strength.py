"""How long the strength check and the tower take."""

import statistics
import time
from dataclasses import replace

from tests.benchmarks.timing import Measurement
from windesigner import solve
from windesigner.analysis.chain import with_strength, with_tower
from windesigner.files.examples import load_example
from windesigner.machine.strength import beam_of
from windesigner.model.paths import with_value

_EXAMPLES = ("wooden-2.4", "virya-2.02", "pipe-1.6", "h-darrieus-1.5")


def _median_ms(results, repeats=15):
    """With the blade's sections cut anew each time. The steps before have weighed the parts."""
    times = []
    for _ in range(repeats):
        beam_of.cache_clear()
        start = time.perf_counter()
        with_tower(with_strength(replace(results, strength=None, tower=None)))
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def measure():
    return [
        Measurement(
            f"Strength and tower, every case with its checks: {name}",
            _median_ms(solve(with_value(load_example(name), "tower", {"kind": "guyed_pipe"}))),
            "ms",
            "under 50 ms",
        )
        for name in _EXAMPLES
    ]
