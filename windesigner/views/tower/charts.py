"""The tower's reserves, stress, deflection and frequencies."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.load_cases import LOADED
from windesigner.analysis.results import Results
from windesigner.analysis.strength.cases import STATE_NAMES
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.tower.check import TowerCheck
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, INK, Annotation, Axis, Chart, Series
from windesigner.views.selection import Selection
from windesigner.views.strength.reserves import reserves_chart

_HEIGHT = Axis(msg("Height"), Q.LENGTH, low=0)


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    check, strength = results.tower, results.strength
    if not (check and check.cases and strength):
        return
    yield reserves(check)
    z, steel = check.tower.mast.z_m, check.tower.machine.grades.pipe_mpa
    limit = Series(msg("Yield stress"), np.full(2, steel), z[[0, -1]], "dashed", INK)
    yield Chart(
        "tower-stress",
        msg("Stress in the tower's pipe"),
        Axis(msg("Stress"), Q.STRESS, low=0),
        _HEIGHT,
        (*_along(check, "stress_mpa"), limit),
        note=msg("Compression and bending, with the wind on pipe and guys."),
    )
    yield Chart(
        "tower-deflection",
        msg("Deflection of the tower"),
        Axis(msg("Deflection downwind"), Q.SIZE),
        _HEIGHT,
        _along(check, "deflection_m"),
        note=msg("The rope's stiffness is uncertain by a third."),
    )
    yield _frequencies(check, strength)


def reserves(check: TowerCheck) -> Chart:
    bars = [(each, each.margin >= 1) for each in check.reserves]
    note = msg("What each bears over its load. In brackets: what is wanted.")
    return reserves_chart(
        "tower-reserves", msg("The tower's reserves"), bars, note, with_wanted=True
    )


def _along(check: TowerCheck, name: str) -> tuple[Series, ...]:
    """The stopped case, and the worst of the others."""
    stopped, *others = check.cases
    shown = [stopped, *sorted(others, key=lambda each: np.abs(getattr(each, name)).max())[-1:]]
    return tuple(
        Series(STATE_NAMES[each.case.state], getattr(each, name), check.tower.mast.z_m, colour=n)
        for n, each in enumerate(shown)
    )


def _frequencies(check: TowerCheck, strength: Strength) -> Chart:
    usual, blades = strength.fastest(LOADED), strength.machine.rotor.blades
    top = 1.15 * float(check.taut_frequencies_hz[1])
    rpm = np.array([0, 1.2 * max(usual.rpm if usual else 0.0, 60 * check.frequencies_hz[0])])
    edges = zip(check.frequencies_hz[:2], check.taut_frequencies_hz[:2], strict=True)
    series = [
        Series(
            msg("Mode {number}", number=n + 1),
            rpm,
            np.full(2, slack),
            "band",
            n,
            y_most=np.full(2, taut),
        )
        for n, (slack, taut) in enumerate(edges)
    ]
    series.append(Series(msg("Once a turn"), rpm, rpm / 60, "dashed", GREY))
    if blades > 1:
        series.append(Series(msg("Blade passing"), rpm, blades * rpm / 60, "dotted", INK))
    words = []
    if usual:
        line = np.full(2, usual.rpm), np.array([0, top])
        series.append(Series(msg("Top loaded speed"), *line, colour=GREY, in_legend=False))
        words.append(Annotation(usual.rpm, top, msg("Top loaded speed")))
    return Chart(
        "tower-frequencies",
        msg("The tower's frequencies"),
        Axis(msg("Rotor speed"), Q.RPM, low=0),
        Axis(msg("Frequency"), Q.FREQUENCY, 0, top),
        tuple(series),
        tuple(words),
        msg("Band: from slack leeward guys to taut ones."),
    )
