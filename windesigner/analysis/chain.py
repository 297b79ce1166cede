"""The chain from rotor to tower. It gives each step what it needs, and assembles the results."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from windesigner.analysis.air import air_notices
from windesigner.analysis.airfoils.use import airfoil_warnings
from windesigner.analysis.fit import fit_of
from windesigner.analysis.generator.matching import working_line
from windesigner.analysis.generator.power_curve import power_curve
from windesigner.analysis.generator.rotor_power import rotor_power
from windesigner.analysis.generator.wiring import wiring_of
from windesigner.analysis.gusts.step import gusts_of
from windesigner.analysis.head.band import band_of
from windesigner.analysis.results import Results
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.site.energy import analyse_energy
from windesigner.analysis.site.log_comparison import comparison_of
from windesigner.analysis.strength.step import strength_of
from windesigner.analysis.tower.step import tower_check_of
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.notices import Notice


def later_steps(job: Job) -> tuple[Callable[[Results], Results], ...]:
    """Each takes the results so far, and gives them with its own part added."""
    gusts = partial(with_gusts, job=job)  # the one that is long enough to be worth stopping
    return with_band, with_fit, with_comparison, gusts, with_wiring, with_strength, with_tower


def solve(project: Project, only: Literal["rotor", "steady"] | None = None) -> Results:
    """Analyse every part that the project has.

    `only="rotor"` gives just the rotor's curves. `only="steady"` skips the envelope of loads, and
    with it the wiring, the strength and the tower, which are sized on it.
    """
    if only not in (None, "rotor", "steady"):
        # not translated: a programmer's error
        raise InputError(f'only must be None, "rotor" or "steady", not {only!r}')
    if only == "rotor":
        return _with_warnings(_solve_rotor(project))
    if only == "steady":
        return _with_warnings(with_comparison(with_fit(with_band(solve_steady(project)))))
    return complete(solve_steady(project))


def _solve_rotor(project: Project) -> Results:
    machine = resolve(project)
    curves = rotor_analysis(machine).curves(machine.analysis.tip_speed_ratios)
    return Results(project, machine, curves)


def solve_rotor_alone(project: Project) -> Results:
    """Enough for the rotor's own plots, and for nothing else. `solve_steady` finds it cached."""
    machine = resolve(project)
    return Results(project, machine, *rotor_analysis(machine).alone())


def solve_steady(project: Project) -> Results:
    """The quick results: curves, steady loads and yield."""
    results = _solve_rotor(project)
    machine = results.machine
    analysis, asked = rotor_analysis(machine), machine.analysis.tip_speed_ratios
    curves = analysis.curves(()) if asked else results.rotor
    checks = analysis.check(curves)
    # The working point depends only on the wind normal to the rotor, so it is found before the
    # yaw. The head can then take its thrust from it with no iteration between the two.
    line = working_line(machine, curves, checks.starting) if machine.generator else None
    furling, loads = analysis.in_every_wind(curves, line)
    yaw_at = furling.yaw_at if furling else np.zeros_like
    power = power_curve(machine, curves, line, yaw_at) if line else None
    results = replace(
        results,
        curves=curves,
        rotor_checks=checks,
        line=line,
        furling=furling,
        loads=loads,
        rotor_power=rotor_power(machine, curves, yaw_at),
        power_curve=power,
        warnings=(*airfoil_warnings(project), *air_notices(project)),
        energy=analyse_energy(machine, power) if machine.site else None,
    )
    return _with_warnings(results)


def complete(results: Results, job: Job | None = None) -> Results:
    """The quick results with all that follows them. A cancelled job stops between the steps."""
    job = job or Job()
    for step in later_steps(job):
        job.report(0)
        results = step(results)
    return _with_warnings(replace(results, whole=True))


def with_band(results: Results) -> Results:
    return replace(results, band=band_of(results))


def with_fit(results: Results) -> Results:
    return replace(results, fit=fit_of(results.machine))


def with_wiring(results: Results) -> Results:
    wiring, notices = wiring_of(results, results.band, results.gusts)
    return replace(results, wiring=wiring, warnings=(*results.warnings, *notices))


def with_gusts(results: Results, job: Job | None = None) -> Results:
    return replace(results, gusts=gusts_of(results, results.band, job))


def with_comparison(results: Results) -> Results:
    return replace(results, comparison=comparison_of(results))


def with_strength(results: Results) -> Results:
    strength, notices = strength_of(results, results.band, results.gusts)
    return replace(results, strength=strength, warnings=(*results.warnings, *notices))


def with_tower(results: Results) -> Results:
    tower, notices = tower_check_of(results.machine, results.strength)
    return replace(results, tower=tower, warnings=(*results.warnings, *notices))


def _with_warnings(results: Results) -> Results:
    """Gather the parts' warnings, the gravest first and each once."""
    found: dict[tuple[str, str], Notice] = {}
    for part in (*vars(results).values(), results):
        for notice in getattr(part, "warnings", ()):
            found.setdefault((notice.code, notice.field), notice)
    ordered = sorted(found.values(), key=lambda notice: notice.rank)
    return replace(results, warnings=tuple(ordered))
