"""What goes on along a blade."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.load_cases import FREE, LOADED, STOPPED
from windesigner.analysis.strength.blade import BladeLoads
from windesigner.analysis.strength.cases import GUSTY, SHORTED, STATE_NAMES
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.darrieus import HoopLoads
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, INK, Annotation, Axis, Chart, Series

_RADIUS = Axis(msg("Radius r"), Q.SIZE, low=0)
_HEIGHT = Axis(msg("Height above the middle"), Q.SIZE, low=0)


def cantilever_charts(strength: Strength, blade: BladeLoads) -> Iterator[Chart]:
    yield _stress(strength, _RADIUS, blade.beam.r_m, blade.stress_mpa)
    yield _deflection(strength, blade)
    yield _frequencies(strength)
    yield _effect_of_the_pull(strength, blade)


def hoop_charts(strength: Strength, blade: HoopLoads) -> Iterator[Chart]:
    yield _stress(strength, _HEIGHT, blade.blade.height_m, blade.stress_mpa)
    yield Chart(
        "strength-moment",
        msg("Bending along the blade"),
        _HEIGHT,
        Axis(msg("Bending moment"), Q.MOMENT),
        _by_state(strength, blade.blade.height_m, blade.spun.moment_nm),
        note=msg("From the spin, and from the wind as the blade crosses it."),
    )


def _by_state(strength: Strength, x: Floats, values: Floats) -> tuple[Series, ...]:
    """The case of each state that stresses the blade most."""
    return _lines(x, {state: values[at] for state, at in strength.shown_cases.items()})


def _lines(x: Floats, by_state: dict[str, Floats]) -> tuple[Series, ...]:
    """A short is dotted, since it often lies on the loaded line."""
    return tuple(
        Series(STATE_NAMES[state], x, by_state[state], "dotted" if state == SHORTED else "line", n)
        for n, state in enumerate((STOPPED, LOADED, FREE, GUSTY, SHORTED))
        if state in by_state
    )


def level(x: Floats, y: float, label: Text) -> tuple[Series, Annotation]:
    line = Series(label, x[[0, -1]], np.full(2, y), "dashed", INK, in_legend=False)
    return line, Annotation(float(x[-1]), y, label)


def _stress(strength: Strength, axis: Axis, x: Floats, stress_mpa: Floats) -> Chart:
    material = strength.machine.rotor.material
    line, words = level(
        x, material.strength_mpa, msg("Strength: {material}", material=material.name)
    )
    return Chart(
        "strength-stress",
        msg("Stress along the blade"),
        axis,
        Axis(
            msg("Stress"),
            Q.STRESS,
            0,
            1.15 * float(stress_mpa[np.isfinite(stress_mpa)].max(initial=material.strength_mpa)),
        ),
        (*_by_state(strength, x, stress_mpa), line),
        (words,),
        msg("The worst case of each kind, with the centrifugal pull."),
    )


def _deflection(strength: Strength, blade: BladeLoads) -> Chart:
    r, bent = blade.beam.r_m, strength.deflections_m
    series = [*_lines(r, {case.state: each for case, each in bent.items()})]
    words, note = [], msg("With no head, the room to the tower is not known.")
    if clearance := strength.clearance:
        series.append(Series(msg("Room to the tower"), r, clearance.room_m, "dashed", INK, False))
        words.append(
            Annotation(float(r[-1]), float(clearance.room_m[-1]), msg("Room to the tower"))
        )
        note = msg("The most of each kind of case. The plates are taken as rigid.")
    axis = Axis(msg("Deflection downwind"), Q.SIZE)
    title = msg("Deflection and the room to the tower")
    return Chart("strength-deflection", title, _RADIUS, axis, tuple(series), tuple(words), note)


def _frequencies(strength: Strength) -> Chart:
    softest, stiffest = strength.flapping[0], strength.flapping[-1]
    rpm, blades = np.linspace(0, stiffest.rpm[-1], 40), strength.machine.rotor.blades
    hertz, note = stiffest.at(rpm), msg("With rigid plates; real ones lower them.")
    series = [
        Series(msg("Mode {number}", number=n + 1), rpm, mode, colour=n)
        for n, mode in enumerate(hertz)
    ]
    if softest is not stiffest:
        note = msg("Band: from a flat strip to one with the whole stiffness of its hollow.")
        series += [
            Series(msg("Mode {number}", number=n + 1), rpm, low, "band", n, False, hertz[n])
            for n, low in enumerate(softest.at(rpm))
        ]
    series.append(Series(msg("Once a turn"), rpm, rpm / 60, "dashed", GREY))
    if blades > 1:
        series.append(Series(msg("Blade passing"), rpm, blades * rpm / 60, "dotted", INK))
    top, words = 1.1 * float(np.nan_to_num(hertz).max()), []
    if usual := strength.fastest(LOADED):
        line = np.full(2, usual.rpm), np.array([0, top])
        series.append(Series(msg("Top loaded speed"), *line, colour=GREY, in_legend=False))
        words.append(Annotation(usual.rpm, top, msg("Top loaded speed")))
    return Chart(
        "strength-frequencies",
        msg("Flap frequencies"),
        Axis(msg("Rotor speed"), Q.RPM, low=0),
        Axis(msg("Frequency"), Q.FREQUENCY, low=0, high=top or None),
        tuple(series),
        tuple(words),
        note,
    )


def _effect_of_the_pull(strength: Strength, blade: BladeLoads) -> Chart:
    at, r = strength.shown_cases.get(LOADED, 0), blade.beam.r_m
    return Chart(
        "strength-moment",
        msg("Effect of the centrifugal pull"),
        _RADIUS,
        Axis(msg("Moment downwind"), Q.MOMENT),
        (
            Series(msg("Wind alone"), r, blade.rigid_nm[at], "dashed", GREY),
            Series(msg("With the pull"), r, blade.steady_nm[at, 0]),
        ),
        note=msg("Case: {case}.", case=strength.cases[at].name),
    )
