"""The reserves, and how they shrink with speed."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.strength.blade import is_judged
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.reserves import WANTED_RUNNING, WANTED_STOPPED
from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import Axis, Chart, Series
from windesigner.views.rotor_kinds import rotor_views
from windesigner.views.selection import Selection
from windesigner.views.strength.blade_charts import level
from windesigner.views.strength.reserves import reserves_chart


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    if (strength := results.strength) is None:
        return
    yield reserves(results, strength)
    if strength.blade:
        yield from rotor_views(results.machine).stress_charts(strength)
    if strength.by_speed:
        yield _by_speed(strength, *strength.by_speed)


def reserves(results: Results, strength: Strength) -> Chart:
    """Every part of the rotor and the head, and the weakest of a tower's."""
    bars = [
        (c.least if c.stressed.judged else replace(c.least, part=f"{c.least.part}*"), c.margin >= 1)
        for c in strength.checks
    ]
    if tower := results.tower.reserves if results.tower else ():
        weakest = min(tower, key=lambda each: each.reserve)
        bars.append((replace(weakest, part="Tower"), all(each.margin >= 1 for each in tower)))
    note = f"Strength over stress. Wanted: {WANTED_RUNNING:g} running, {WANTED_STOPPED:g} stopped."
    if not is_judged(results.machine.rotor):
        note += " *PVC: no verdict."
    return reserves_chart("strength-reserves", "What breaks first", bars, note, in_editor=True)


def _by_speed(strength: Strength, rpm: Floats, used: dict[str, Floats]) -> Chart:
    worst = sorted(used, key=lambda part: -np.nan_to_num(used[part][-1]))[:4]
    line, words = level(rpm, 1.0, "Strength used up")
    limit, fastest = strength.top_rpm, max(case.rpm for case in strength.cases)
    reach = min(1.3 * max(limit.value if limit else 0, 0.3 * fastest), float(rpm[-1]))
    return Chart(
        "strength-speed",
        "Stress against speed",
        Axis("Rotor speed", Q.RPM, 0, reach if reach > 0 else None),
        Axis("Share of the strength", Q.FRACTION, 0, 1.5),
        (*(Series(part, rpm, used[part], colour=n) for n, part in enumerate(worst)), line),
        (replace(words, x=0.0),),
        "Running free in a steady wind.",
    )
