"""How long the machine's picture, the check of its parts and its documents take."""

import itertools
from functools import partial

from tests.benchmarks.timing import Measurement, median_ms
from windesigner import solve
from windesigner.analysis.chain import with_fit
from windesigner.files.examples import load_example
from windesigner.machine.cache import clear_caches
from windesigner.machine.machine import resolve
from windesigner.machine.pieces.checks import findings
from windesigner.machine.scene import scene, upper_part
from windesigner.machine.whole import assembly_of
from windesigner.model.paths import with_value
from windesigner.text.units import METRIC
from windesigner.views.build.picture import Eye, filling, picture
from windesigner.workshop.outputs import outputs_of


def measure():
    results = solve(load_example("wooden-2.4"))
    parts = upper_part(results.machine, scene(results.machine))
    plates = itertools.count(300)

    def anew():
        clear_caches()
        return findings(assembly_of(resolve(results.project)))

    def after_an_edit():
        edited = with_value(results.project, "hub.plate_diameter_m", next(plates) / 1000)
        return findings(assembly_of(resolve(edited)))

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
        Measurement("Making and checking every solid", median_ms(anew, 3) / 1000, "s"),
        Measurement("The same after an edit of the hub", median_ms(after_an_edit, 3) / 1000, "s"),
        Measurement("Every file of an export", median_ms(export, 3) / 1000, "s"),
    ]
