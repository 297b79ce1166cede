"""The reserves, and how they shrink with speed."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.strength.blade import is_judged
from windesigner.analysis.strength.check import PartCheck, Strength
from windesigner.analysis.strength.reserves import WANTED_METAL, WANTED_WOOD, Named, Reserve
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import Axis, Chart, Series
from windesigner.views.rotor_kinds import rotor_views
from windesigner.views.selection import Selection
from windesigner.views.strength.blade_charts import level
from windesigner.views.strength.reserves import reserves_chart

_TOWER = Named("tower", msg("Tower"))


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
    bars = [(_marked(check), check.margin >= 1) for check in strength.checks]
    if tower := results.tower.reserves if results.tower else ():
        weakest = min(tower, key=lambda each: each.reserve)
        bars.append((replace(weakest, part=_TOWER), all(each.margin >= 1 for each in tower)))
    note: Text = msg(
        "Strength over stress. Wanted, running: metal {metal:.3g}, wood {wood:.3g}.",
        metal=WANTED_METAL,
        wood=WANTED_WOOD,
    )
    if not is_judged(results.machine.rotor):
        note = sentences(note, msg("*PVC: no verdict."))
    return reserves_chart("strength-reserves", msg("What breaks first"), bars, note, in_editor=True)


def _marked(check: PartCheck) -> Reserve:
    """With a star on a part that gets no verdict."""
    if check.stressed.judged:
        return check.least
    return replace(check.least, part=Named(check.part.id, msg("{part}*", part=check.part.name)))


def _by_speed(strength: Strength, rpm: Floats, used: dict[str, Floats]) -> Chart:
    worst = sorted(used, key=lambda part: -np.nan_to_num(used[part][-1]))[:4]
    line, words = level(rpm, 1.0, msg("Strength used up"))
    limit, fastest = strength.top_rpm, max(case.rpm for case in strength.cases)
    reach = min(1.3 * max(limit.value if limit else 0, 0.3 * fastest), float(rpm[-1]))
    return Chart(
        "strength-speed",
        msg("Stress against speed"),
        Axis(msg("Rotor speed"), Q.RPM, 0, reach if reach > 0 else None),
        Axis(msg("Share of the strength"), Q.FRACTION, 0, 1.5),
        (
            *(
                Series(strength.check_of(part).part.name, rpm, used[part], colour=n)
                for n, part in enumerate(worst)
            ),
            line,
        ),
        (replace(words, x=0.0),),
        msg("Running free in a steady wind."),
    )
