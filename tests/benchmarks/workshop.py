"""How long the machine's picture, the check of its parts and its documents take."""

from functools import partial

from tests.benchmarks.timing import Measurement, median_ms
from windesigner import solve
from windesigner.analysis.chain import with_fit
from windesigner.files.examples import load_example
from windesigner.machine.scene import scene
from windesigner.text.units import METRIC
from windesigner.views.build.picture import Eye, filling, picture
from windesigner.workshop.outputs import outputs_of


def measure():
    results = solve(load_example("wooden-2.4"))
    parts = scene(results.machine)

    def export():
        return [each.data() for each in outputs_of(results, "A4", METRIC).files]

    frame = partial(picture, parts, filling(parts, Eye(), 500, 340))
    return [
        Measurement("One picture of the machine, 500 × 340 pixels", median_ms(frame), "ms"),
        Measurement(
            "The fit of the parts, and the room behind the blades",
            median_ms(partial(with_fit, results)),
            "ms",
        ),
        Measurement("Every file of an export", median_ms(export, 3) / 1000, "s"),
    ]
