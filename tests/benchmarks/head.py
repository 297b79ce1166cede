"""How long a δ-V curve, the loads, the band and sizing take."""

from functools import partial

import numpy as np

from tests.benchmarks.timing import Measurement, median_ms
from tests.head_cases import virya, wooden
from windesigner.analysis.chain import solve_steady, with_band
from windesigner.analysis.head.furling import analyse_furling
from windesigner.analysis.head.loads import analyse_head
from windesigner.analysis.head.sizing import size_head
from windesigner.machine.machine import resolve


def measure():
    winds = np.linspace(0, 40, 100)
    heads = {
        "side vane, continuous model": virya(winds),
        "side vane, KD 213": virya(winds, model="kd213"),
        "inclined-hinge tail": wooden(winds),
    }
    quick = solve_steady(wooden())
    steps = {
        "Yaw and every steady load case of a tail": (
            partial(analyse_head, quick.machine, quick.curves, quick.line),
            30,
        ),
        "The band round them, with power and yield": (partial(with_band, quick), 100),
        "Size the head, protecting at the late edge": (
            partial(size_head, wooden(), "hinged_tail", 11, own=quick.loads.own),
            300,
        ),
    }
    return [
        Measurement(name, median_ms(step), "ms", f"under {limit} ms")
        for name, (step, limit) in steps.items()
    ] + [
        Measurement(
            f"δ-V curve of 100 wind speeds with its checks: {name}",
            median_ms(partial(analyse_furling, resolve(project))),
            "ms",
            "under 50 ms",
        )
        for name, project in heads.items()
    ]
