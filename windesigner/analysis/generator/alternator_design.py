"""Designs an alternator for a rotor and a battery, and tries it on the whole machine."""

from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.chain import solve_steady, with_band, with_wiring
from windesigner.analysis.generator.alternator_search import (
    UNPROTECTED_WIND_M_S,
    UNSTALLED,
    Search,
    Trial,
    hottest_c,
    usual_wishes,
)
from windesigner.analysis.generator.round_values import CABLE_LIMIT_A_MM2, rounded, stock_cable_mm2
from windesigner.analysis.generator.sizing import match_generator, trial_rotor
from windesigner.analysis.generator.wiring import fastest_charging_rpm
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.machine.air import air_temperature_c
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.model.alternator import AlternatorWishes
from windesigner.model.generator import AxialFluxGenerator
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project
from windesigner.model.stock import Stock
from windesigner.notices import Notice

__all__ = [
    "AlternatorDesign",
    "alternator_for",
    "design_alternator",
    "first_alternator",
    "usual_wishes",
]

_MOST_ROUNDS = 3
_GALE_STEPS = (1.03, 1.2)  # the least and the most by which a round raises the wind to bear


@dataclass(frozen=True, eq=False)
class AlternatorDesign:
    generator: AxialFluxGenerator
    tried: tuple[Trial, ...]  # one for each size, the lightest first, before the best was tuned
    warnings: tuple[Notice, ...]


def alternator_for(
    project: Project, battery_voltage_v: float = 24.0, job: Job | None = None
) -> AxialFluxGenerator:
    """An alternator of widely sold magnets for this rotor and battery, with its cable."""
    return design_alternator(project, usual_wishes(project, battery_voltage_v), job).generator


def first_alternator(project: Project, battery_voltage_v: float) -> AxialFluxGenerator:
    """One of the usual proportions with just enough poles, found in a moment."""
    return _start(project, usual_wishes(project, battery_voltage_v)).first()


def design_alternator(
    project: Project, wishes: AlternatorWishes, job: Job | None = None
) -> AlternatorDesign:
    """The alternator with the most energy within the heat limit, and no heavier than that needs."""
    job, search = job or Job(), _start(project, wishes)
    rounds = []
    for _ in range(_MOST_ROUNDS):
        best, tried = search.run(job)
        # The alternator sets the rotor's thrust, and so how far the head turns away.
        results = with_band(solve_steady(with_value(project, "generator", best.generator.spec)))
        gale, rpm = _gale(results)
        best = (
            replace(best, hottest_c=hottest_c(best.generator, rpm))
            if search.is_cool(best)
            else best
        )
        rounds.append((best, tried, with_wiring(results).wiring))
        if search.is_cool(best) or not any(map(search.is_cool, tried)):
            break
        least, most = (share * search.gale_m_s for share in _GALE_STEPS)
        search = replace(search, gale_m_s=float(np.clip(gale, least, most)))
    best, tried, wiring = min(rounds, key=lambda each: each[0].hottest_c)
    generator = _with_cable_for(
        best.generator, wiring.fuse_a if wiring else 0.0, project.workshop.stock_sizes
    )
    return AlternatorDesign(generator, tried, tuple(search.shortfalls(best)))


def _with_cable_for(generator: AlternatorModel, fuse_a: float, stock: Stock) -> AxialFluxGenerator:
    """With a cable that bears its fuse. The resistor makes up what a thicker one saves."""
    spec = generator.spec
    section = stock_cable_mm2(fuse_a / CABLE_LIMIT_A_MM2, stock)
    if section <= spec.cable_section_mm2:
        return spec
    ohm = generator.resistor_ohm + generator.cable_ohm * (1 - spec.cable_section_mm2 / section)
    changes = {"cable_section_mm2": section, "series_resistor_ohm": rounded(min(ohm, 1e4), 2)}
    return with_values(spec, changes)


def _start(project: Project, wishes: AlternatorWishes) -> Search:
    matched = match_generator(project, wishes.battery_voltage_v)
    results = with_band(solve_steady(with_value(project, "generator", matched)))
    assert results.line is not None
    gale, least_ratio = _gale(results)[0], 0.0
    if _furls(results):
        own = np.interp(gale, results.line.normal_wind_m_s, results.line.tip_speed_ratio)
        least_ratio = UNSTALLED * float(np.fmin(own, results.line.drive.best_in(np.array(gale))[1]))
    air = air_temperature_c(project)
    stock = project.workshop.stock_sizes
    return Search(trial_rotor(project), matched, wishes, gale, least_ratio, air, stock)


def _furls(results: Results) -> bool:
    return results.furling is not None and results.furling.head.furls


def _gale(results: Results) -> tuple[float, float]:
    """The strongest lasting wind normal to the rotor that the stator is to bear, and the speed."""
    assert results.line is not None
    wind, speeds = results.line.normal_wind_m_s, np.fmax.accumulate(results.line.rpm)
    if not _furls(results):
        return UNPROTECTED_WIND_M_S, float(np.interp(UNPROTECTED_WIND_M_S, wind, speeds))
    fastest = fastest_charging_rpm(results, results.band)
    return float(np.interp(fastest, speeds, wind)), fastest
