"""The chain from rotor to yield."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from windesigner.analysis.airfoils.use import airfoil_warnings
from windesigner.analysis.fit import with_fit
from windesigner.analysis.generator.power_curve import power_curve
from windesigner.analysis.generator.rotor_power import rotor_power
from windesigner.analysis.generator.wiring import with_wiring
from windesigner.analysis.gusts.peaks import with_gusts
from windesigner.analysis.head.band import with_band
from windesigner.analysis.results import Results
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.site.comparison import with_comparison
from windesigner.analysis.site.energy import analyse_energy
from windesigner.analysis.strength.solve import with_strength
from windesigner.analysis.tower.solve import with_tower
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.notices import Notice


def later_steps(job: Job) -> tuple[Callable[[Results], Results], ...]:
    """Each takes the results so far, and gives them with its own part added."""
    gusts = partial(with_gusts, job=job)  # the one that is long enough to be worth stopping
    return with_band, with_fit, with_wiring, gusts, with_comparison, with_strength, with_tower


def solve(project: Project, only: Literal["rotor"] | None = None) -> Results:
    """Analyse every part that the project has, or with `only="rotor"` just the rotor's curves."""
    if only not in (None, "rotor"):
        raise InputError(f'only must be None or "rotor", not {only!r}')
    if only == "rotor":
        return _with_warnings(_solve_rotor(project))
    return complete(solve_steady(project))


def _solve_rotor(project: Project) -> Results:
    machine = resolve(project)
    curves = rotor_analysis(machine).curves(machine, machine.analysis.tip_speed_ratios)
    return Results(project, machine, curves)


def solve_rotor_alone(project: Project) -> Results:
    """Enough for the rotor's own plots, and for nothing else. `solve_steady` finds it cached."""
    machine = resolve(project)
    return rotor_analysis(machine).alone(project, machine)


def solve_steady(project: Project) -> Results:
    """The quick results: curves, steady loads and yield."""
    results = _solve_rotor(project)
    machine = results.machine
    analysis, asked = rotor_analysis(machine), machine.analysis.tip_speed_ratios
    curves = analysis.curves(machine, ()) if asked else results.rotor
    results = analysis.in_every_wind(results, curves)
    line, furling = results.line, results.furling
    yaw_at = furling.yaw_at if furling else np.zeros_like
    power = power_curve(machine, curves, line, yaw_at) if line else None
    results = replace(
        results,
        curves=curves,
        rotor_power=rotor_power(machine, curves, yaw_at),
        power_curve=power,
        warnings=airfoil_warnings(project),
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


def _with_warnings(results: Results) -> Results:
    """Gather the parts' warnings, the gravest first and each once."""
    found: dict[tuple[str, str], Notice] = {}
    for part in (*vars(results).values(), results):
        for notice in getattr(part, "warnings", ()):
            found.setdefault((notice.code, notice.field), notice)
    ordered = sorted(found.values(), key=lambda notice: notice.rank)
    return replace(results, warnings=tuple(ordered))
