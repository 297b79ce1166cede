"""Makes a whole machine from a few answers: first a quick draft, then all that is to be built."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Literal, assert_never

import numpy as np

from windesigner.analysis.chain import solve, solve_steady
from windesigner.analysis.darrieus.design import design_h_rotor
from windesigner.analysis.generator.alternator_design import design_alternator, usual_wishes
from windesigner.analysis.generator.sizing import match_generator
from windesigner.analysis.generator.trial_rotor import hub_radius_m
from windesigner.analysis.head.sizing import size_head
from windesigner.analysis.results import Results
from windesigner.analysis.rotor.blade_design import design_sheet_rotor, design_station_rotor
from windesigner.analysis.rotor.pipe_design import design_pipe_rotor, usual_pipe
from windesigner.analysis.stock_sizes import with_stock
from windesigner.analysis.strength.fixes import made_to_fit, strengthen
from windesigner.analysis.tower.sizing import tower_for
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.machine import resolve
from windesigner.machine.site.statistics import WeibullLocation
from windesigner.model.airfoil import Airfoil
from windesigner.model.blade_pipe import BladePipe
from windesigner.model.blade_tools import PipeDesign
from windesigner.model.conditions import Air, Analysis
from windesigner.model.paths import value_at, with_value, with_values
from windesigner.model.project import Project, Rotor
from windesigner.model.site import HOME_BUILT_DERATING, WeibullSite
from windesigner.model.wishes import DIAMETER_RANGE_M, Wishes
from windesigner.notices import Notice
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q

StockSystem = Literal["metric", "inch"]

FIRST_NAME = "My windmill"  # not translated: it is stored, as the user's own name for it
_BLADES = 3
_CARVED_RATIO, _CURVED_RATIO = 5.5, 4.5
_AIRFOIL = "Gö 623"
# A small side vane that furls any earlier cannot hold its speed down in a storm.
_FURLING_WIND_M_S = (9.0, 11.0)
_LARGEST_M = {"sheet": 3.0, "pipe": 2.0}
_THICKEST_CABLE_MM2 = 50.0
_MOST_ROUNDS = 4
_SPARE, _MOST_SPARE = 1.05, 1.15


@dataclass(frozen=True, eq=False)
class NewDesign:
    """A solved design, and where it falls short of what was wished."""

    results: Results
    warnings: tuple[Notice, ...]


def site_of(wishes: Wishes) -> WeibullSite:
    asks_energy = wishes.size_by == "energy" and wishes.start != "owned"
    return WeibullSite(
        mean_wind_m_s=wishes.mean_wind_m_s,
        hub_height_m=wishes.hub_height_m,
        derating=HOME_BUILT_DERATING,
        daily_need_kwh=wishes.kwh_per_day if asks_energy else None,
    )


def draft(wishes: Wishes, stock: StockSystem = "metric", job: Job | None = None) -> NewDesign:
    """Rotor, head and a generator's specification, of that diameter or for that energy."""
    diameter_m = wishes.diameter_m
    if wishes.size_by == "energy":
        # A first guess of kWh a day per m² of diameter, which the full calculation then corrects.
        guess = 0.003 * min(WeibullLocation(site_of(wishes)).year.mean_m_s, 6.5) ** 3
        diameter_m = _stock_diameter(math.sqrt(wishes.kwh_per_day / guess))

    def make(diameter_m: float) -> NewDesign:
        if job:
            job.report(
                0.0, msg("Trying a rotor of {diameter}", diameter=Q.LENGTH.of(diameter_m, "g"))
            )
        return NewDesign(solve_steady(_matched(wishes, stock, diameter_m)), ())

    return _sized(wishes, diameter_m, make, _MOST_SPARE)


def new_design(
    wishes: Wishes,
    stock: StockSystem = "metric",
    job: Job | None = None,
    drafted: NewDesign | None = None,
) -> NewDesign:
    """The draft with a real alternator and a tower, and with every part strong enough."""
    first = (drafted or draft(wishes, stock, job)).results.project
    steps = job or Job()

    @cache
    def running(diameter_m: float) -> NewDesign:
        same = diameter_m == 2 * first.rotor.radius_m
        return _running(wishes, first if same else _matched(wishes, stock, diameter_m), steps)

    def standing(diameter_m: float) -> NewDesign:
        return _standing(wishes, running(diameter_m), steps)

    rotor = _sized(wishes, 2 * first.rotor.radius_m, running, _MOST_SPARE).results.project.rotor
    # Stronger parts may cost energy. This takes long, so it is done again only if that falls short.
    whole = _sized(wishes, 2 * rotor.radius_m, standing, math.inf)
    return NewDesign(whole.results, (*_shortfalls(wishes, whole.results), *whole.warnings))


def _sized(
    wishes: Wishes, diameter_m: float, make: Callable[[float], NewDesign], most_spare: float
) -> NewDesign:
    """What `make` gives at this diameter, or at about the smallest that gives the wished energy."""
    for _ in range(_MOST_ROUNDS):
        design = make(diameter_m)
        share = max(_kwh_per_day(design.results) / wishes.kwh_per_day, 0.01)
        better = _stock_diameter(diameter_m * math.sqrt(_SPARE / share))
        if wishes.size_by == "diameter" or better == diameter_m or 1 <= share <= most_spare:
            break
        diameter_m = better
    return design


def _stock_diameter(diameter_m: float) -> float:
    return float(np.clip(math.ceil(diameter_m * 20) / 20, *DIAMETER_RANGE_M))


def _kwh_per_day(results: Results) -> float:
    assert results.energy is not None and results.energy.kwh_per_day is not None
    return results.energy.kwh_per_day


def _rotor(wishes: Wishes, diameter_m: float) -> tuple[Rotor, tuple[Airfoil, ...]]:
    radius_m, air, wind = diameter_m / 2, Air(), Analysis().wind_speed_m_s
    if wishes.start == "darrieus":
        rotor, airfoil = design_h_rotor(diameter_m)
        return rotor, (airfoil,)
    match wishes.blades:
        case "wood":
            airfoil = builtin_airfoil(_AIRFOIL)
            carved = design_station_rotor(radius_m, _BLADES, _CARVED_RATIO, airfoil, air, wind)
            return carved, (airfoil,)
        case "sheet":
            return design_sheet_rotor(radius_m, _BLADES, _CURVED_RATIO, air, wind), ()
        case "pipe":
            return _cut_from(usual_pipe(radius_m), radius_m), ()
    assert_never(wishes.blades)


def _cut_from(pipe: BladePipe, radius_m: float, ratio: float = _CURVED_RATIO) -> Rotor:
    sizes = pipe.model_dump(include=set(BladePipe.model_fields))
    usual = PipeDesign(design_tip_speed_ratio=ratio)
    cut = with_values(usual, {"radius_m": radius_m, "blades": _BLADES, **sizes})
    return design_pipe_rotor(cut, Analysis().wind_speed_m_s / Air().kinematic_viscosity_m2_s)


def _recut(before: Project, after: Project, job: Job) -> Project:
    """A pipe with a thicker wall needs wider tips, and its drag asks for a slower rotor."""
    old, new = (getattr(each.rotor, "blade", None) for each in (before, after))
    if not (isinstance(old, BladePipe) and isinstance(new, BladePipe)) or new.wall_m == old.wall_m:
        return after
    cut = with_value(after, "rotor", _cut_from(new, after.rotor.radius_m))
    best = solve(cut, only="rotor").rotor.best_tip_speed_ratio
    if (ratio := round(2 * best) / 2) < _CURVED_RATIO:
        cut = with_value(after, "rotor", _cut_from(new, after.rotor.radius_m, ratio))
    return made_to_fit(cut, job)


def _with_head(wishes: Wishes, project: Project) -> Project:
    if not project.rotor.uses_head:
        return project
    mean_m_s = WeibullLocation(site_of(wishes)).year.mean_m_s
    furling_m_s = float(np.clip(round(2 * mean_m_s), *_FURLING_WIND_M_S))
    head = size_head(project, wishes.head, furling_m_s, keep_strength=True)
    return with_value(project, "head", head)


def _matched(wishes: Wishes, stock: StockSystem, diameter_m: float) -> Project:
    rotor, airfoils = _rotor(wishes, diameter_m)
    bare = Project(name=FIRST_NAME, airfoils=airfoils, rotor=rotor, site=site_of(wishes))
    bare = with_value(bare, "dynamics.padded_stops", True)
    project = _with_head(wishes, with_stock(bare, stock))
    generator = match_generator(project, float(wishes.battery))
    return with_stock(with_value(project, "generator", generator), stock)


def _running(wishes: Wishes, project: Project, job: Job) -> NewDesign:
    alternator = design_alternator(project, usual_wishes(project, float(wishes.battery)), job)
    project = with_value(project, "generator", with_value(alternator.generator, "dump_load", True))
    # The alternator sets the rotor's thrust, so the head is sized again on it.
    return NewDesign(solve_steady(_with_head(wishes, project)), alternator.warnings)


def _standing(wishes: Wishes, running: NewDesign, job: Job) -> NewDesign:
    """With every part strong enough and with its room, and on a tower if one can carry it."""
    warnings = running.warnings

    def follow(before: Project, after: Project) -> Project:
        nonlocal warnings
        cut = _recut(before, after, job)
        if cut is not after or not _stator_clears_hub(cut):  # a thicker shaft has a wider hub
            again = _running(wishes, cut, job)
            warnings = again.warnings
            job.report(0.7, msg("Checking the strength"))
            return again.results.project
        # A thicker boom or arm furls differently.
        return after if after.head == before.head else _with_head(wishes, after)

    job.report(0.7, msg("Checking the strength"))
    results = solve(strengthen(running.results.project, job, follow))
    job.report(0.9, msg("Sizing the tower"))
    try:
        tower = tower_for(results, job)
    except InputError as error:
        notice = Notice("no_tower", "warning", "tower", msg("No tower was found"), error.text)
        return NewDesign(results, (*warnings, notice))
    return NewDesign(solve(with_value(results.project, "tower", tower)), warnings)


def _stator_clears_hub(project: Project) -> bool:
    machine = resolve(project)
    assert isinstance(machine.generator, AlternatorModel)
    return machine.generator.alternator.stator_hole_radius_m >= hub_radius_m(machine)


def _shortfalls(wishes: Wishes, results: Results) -> list[Notice]:
    project, notices = results.project, []
    diameter, kwh = 2 * project.rotor.radius_m, _kwh_per_day(results)
    if wishes.size_by == "energy" and kwh < wishes.kwh_per_day:
        size, given = Q.LENGTH.of(diameter, "g"), Q.ENERGY.bare(kwh, 3)
        wished = Q.ENERGY.of(wishes.kwh_per_day, "g")
        if diameter == DIAMETER_RANGE_M[1]:
            fault = msg(
                "A rotor of {diameter} gives only {given} of the {wished} a day, and is the "
                "largest offered here.",
                diameter=size,
                given=given,
                wished=wished,
            )
        else:
            fault = msg(
                "A rotor of {diameter} gives only {given} of the {wished} a day.",
                diameter=size,
                given=given,
                wished=wished,
            )
        message = sentences(
            fault, msg("Use a taller tower, a windier site or more than one machine.")
        )
        notices.append(
            Notice(
                "short_of_energy",
                "warning",
                "rotor.radius_m",
                msg("The energy falls short of the wish"),
                message,
            )
        )
    if wishes.start == "windmill" and diameter > _LARGEST_M.get(wishes.blades, math.inf):
        message = (
            msg("Sheet blades this long are heavy and may flutter. Wooden ones suit this size.")
            if wishes.blades == "sheet"
            else msg("Pipe blades this long are heavy and may flutter. Wooden ones suit this size.")
        )
        notices.append(
            Notice(
                "long_sheet",
                "warning",
                "rotor.blade",
                msg("The blades are long for their kind"),
                message,
            )
        )
    section = value_at(project, "generator.cable_section_mm2")
    if section > _THICKEST_CABLE_MM2 and wishes.battery != "48":
        message = msg(
            "At {voltage} this needs a cable of {section}. Twice the battery voltage needs a "
            "quarter of that.",
            voltage=Q.VOLTAGE.of(float(wishes.battery), "g"),
            section=Q.WIRE_AREA.of(section, "g"),
        )
        notices.append(
            Notice(
                "thick_cable",
                "warning",
                "generator.battery_voltage_v",
                msg("The cable is very thick"),
                message,
            )
        )
    return notices
