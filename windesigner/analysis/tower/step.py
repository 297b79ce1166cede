"""The step of the chain that checks the tower, and what it has to say."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.head.load_cases import LOADED
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.reserves import Named, Reserve, figure
from windesigner.analysis.tower import remedies
from windesigner.analysis.tower.check import (
    BUCKLING,
    GIN_POLE,
    GUYS,
    LIFTING,
    LYING,
    PIPE,
    TowerCheck,
)
from windesigner.analysis.tower.search import NO_ROOM
from windesigner.machine.machine import Machine
from windesigner.machine.tower import Tower, tower_of
from windesigner.notices import Notice
from windesigner.text.message import Message, Text, msg, sentences
from windesigner.text.quantities import Quantity as Q

LEAST_GAP_M = 0.15  # between the blades and the highest guys
_STEEPEST = 4.0  # the highest guy's height over the anchor radius
_UNKNOWN = msg("The tower is not checked")
# By part: the code, the field, and the titles for one that fails and for one with little reserve.
_FAILURES = {
    PIPE: (
        "tower_bends",
        "pipe_diameter_m",
        msg("The tower bends"),
        msg("The tower's pipe has little reserve"),
    ),
    BUCKLING: (
        "tower_buckles",
        "guy_heights_m",
        msg("The tower buckles"),
        msg("The tower is near to buckling"),
    ),
    GUYS: (
        "guy_breaks",
        "guy_diameter_m",
        msg("A guy breaks"),
        msg("The guys have little reserve"),
    ),
    LYING: (
        "tower_bends_raised",
        "pipe_diameter_m",
        msg("The tower bends as it is raised"),
        msg("The pipe has little reserve for raising"),
    ),
    LIFTING: (
        "lifting_guy_breaks",
        "guy_diameter_m",
        msg("The lifting guy breaks"),
        msg("The lifting guy has little reserve"),
    ),
    GIN_POLE: (
        "gin_pole_buckles",
        "gin_pole_diameter_m",
        msg("The gin pole buckles"),
        msg("The gin pole has little reserve"),
    ),
}


def tower_check_of(
    machine: Machine, strength: Strength | None
) -> tuple[TowerCheck | None, list[Notice]]:
    """The tower under the cases of the strength check, or else the notices of why it failed."""
    tower = tower_of(machine)
    if tower is None:
        return None, []
    check, cases = TowerCheck(tower, ()), strength.cases if strength else ()
    try:
        check = TowerCheck.of(tower, cases) if cases else check
        warnings = [*_geometry(tower, cases), *_notices(check, strength)]
    except np.linalg.LinAlgError:
        message = msg(
            "The tower could not be calculated. Check the sizes of its pipe and its guys."
        )
        anew = (remedies.sized_anew(cases),)
        failure = Notice("tower_unknown", "error", "tower", _UNKNOWN, message, remedies=anew)
        return None, [*_geometry(tower, cases), failure]
    return replace(check, warnings=tuple(warnings)), []


def _geometry(tower: Tower, cases: remedies.Cases) -> Iterator[Notice]:
    """What cannot be built as it is given."""
    yield from _guys(tower, cases)
    yield from _ground(tower, cases)
    if (stub := tower.stub) and not tower.takes_stub(tower.pipe):
        yield Notice(
            "stub_too_thick",
            "error",
            "tower.pipe_diameter_m",
            msg("The head's stub does not go into the tower"),
            msg(
                "The stub that the head turns on, of {stub}, does not go into the tower's pipe, "
                "which has a bore of {bore}. Use a wider pipe.",
                stub=Q.SIZE.of(stub.diameter_m, ".1f"),
                bore=Q.SIZE.of(tower.bore_m, ".1f"),
            ),
            remedies=(remedies.along(remedies.thicker_pipes, cases), remedies.sized_anew(cases)),
        )


def _guys(tower: Tower, cases: remedies.Cases) -> Iterator[Notice]:
    heights, sweep, given = tower.guy_heights_m, tower.sweep_m, tower.spec.guy_heights_m
    highest = sweep - tower.usual_gap_m
    close = int(
        np.argmax(heights >= sweep if heights[-1] >= sweep else heights > sweep - LEAST_GAP_M)
    )
    field = f"tower.guy_heights_m[{close}]" if given else "tower.guy_heights_m"
    advice = msg(
        "Fix them at {height} or lower, or raise the hub.", height=Q.LENGTH.of(highest, ".2f")
    )
    higher = remedies.along(remedies.higher_hub, cases)
    ways = remedies.along(remedies.lower_guys, cases), higher, remedies.sized_anew(cases)
    if highest <= 0:
        where = "site.hub_height_m" if tower.machine.site else "site"
        title = msg("There is no room for guys")
        yield Notice(
            "no_room_for_guys", "error", where, title, NO_ROOM, danger=True, remedies=(higher,)
        )
    elif not tower.stands:
        fault = msg(
            "The guys at {height} do not meet a tower of {tower}.",
            height=Q.LENGTH.of(heights[-1], "g"),
            tower=Q.LENGTH.of(tower.height_m, "g"),
        )
        field = f"tower.guy_heights_m[{len(given) - 1}]" if given else field
        title, message = msg("The guys are above the tower"), sentences(fault, advice)
        yield Notice("guy_above_tower", "error", field, title, message, danger=True, remedies=ways)
    elif heights[-1] >= sweep:
        fault = msg(
            "The guys at {height} are inside the rotor's sweep, which comes down to {sweep}: the "
            "blades would strike them.",
            height=Q.LENGTH.of(heights[close], "g"),
            sweep=Q.LENGTH.of(sweep, ".2f"),
        )
        title, message = msg("The blades strike the guys"), sentences(fault, advice)
        yield Notice("guy_in_sweep", "error", field, title, message, danger=True, remedies=ways)
    elif heights[-1] > sweep - LEAST_GAP_M:
        gap = Q.SIZE.of(sweep - heights[-1], ".0f")
        fault = msg("The blades pass only {gap} above the guys.", gap=gap)
        title, message = msg("The blades pass close to the guys"), sentences(fault, advice)
        yield Notice("guy_near_blades", "warning", field, title, message, remedies=ways)


def _ground(tower: Tower, cases: remedies.Cases) -> Iterator[Notice]:
    top, radius, raising = tower.guy_heights_m[-1], tower.anchor_radius_m, tower.raising
    further = (remedies.along(remedies.anchors_further_out, cases),)
    if radius <= tower.pipe.diameter_m:
        yield Notice(
            "anchors_at_foot",
            "error",
            "tower.anchor_radius_m",
            msg("The anchors lie at the foot"),
            msg("The anchors lie at the foot of the pipe, so the guys cannot hold it upright."),
            danger=True,
            remedies=further,
        )
    elif top > _STEEPEST * radius:
        yield Notice(
            "steep_guys",
            "warning",
            "tower.anchor_radius_m",
            msg("The guys are steep"),
            msg(
                "The guys are so steep that a little slack or a settling anchor lets the tower "
                "lean far. Set the anchors {radius} or more from the foot if there is room.",
                radius=Q.LENGTH.of(top / 2, ".1f"),
            ),
            remedies=further,
        )
    if raising.winch_distance_m < raising.gin_pole_m:
        yield Notice(
            "winch_under_gin_pole",
            "error",
            "tower.winch_distance_m",
            msg("The gin pole comes down beyond the winch"),
            msg(
                "The gin pole of {length} comes down beyond the winch's anchor at {distance}. Move "
                "the winch out, or shorten the pole.",
                length=Q.LENGTH.of(raising.gin_pole_m, "g"),
                distance=Q.LENGTH.of(raising.winch_distance_m, "g"),
            ),
            remedies=remedies.for_winch(tower),
        )


def _notices(check: TowerCheck, strength: Strength | None) -> Iterator[Notice]:
    tower = check.tower
    if tower.machine.site is None:
        message = msg(
            "With no site the tower is {height} high, in a gust of {gust}. Add a site to give its "
            "height and its storm.",
            height=Q.LENGTH.of(tower.height_m, "g"),
            gust=Q.WIND_SPEED.of(tower.machine.storm.gust_m_s, "g"),
        )
        yield Notice("tower_without_site", "warning", "site", msg("The tower has no site"), message)
    if not (check.cases and strength):
        if tower.stands:
            message = msg("The tower is not checked, because the loads on its top are not known.")
            yield Notice("tower_unknown", "warning", "tower", _UNKNOWN, message)
        return
    short = (each for each in check.reserves if not each.margin >= 1)
    yield from (_short(tower, each, strength.cases) for each in short)
    uplift, level = check.anchor_loads_n
    message = msg(
        "Each anchor must hold {upward} upward and {sideways} sideways, in a storm or while "
        "raising, with a good margin. What it holds depends on the soil, which is not checked.",
        upward=Q.FORCE.of(uplift, ".0f"),
        sideways=Q.FORCE.of(level, ".0f"),
    )
    title = msg("The anchors' hold is not checked")
    yield Notice("anchor_loads", "info", "tower.anchor_radius_m", title, message)
    generator = tower.machine.generator
    if generator and generator.mass_is_estimated and tower.spec.head_mass_kg is None:
        message = msg(
            "The mass on the tower, {mass}, rests on a guess of {generator} for the generator. "
            "Weigh it before you raise the tower.",
            mass=Q.MASS.of(tower.head_mass_kg, 3),
            generator=Q.MASS.of(generator.mass_kg, 2),
        )
        title = msg("The mass on the tower is a guess")
        yield Notice("tower_mass_guessed", "info", "tower.head_mass_kg", title, message)
    yield from _resonance(check, strength)


def _resonance(check: TowerCheck, strength: Strength) -> Iterator[Notice]:
    (slack, taut), usual = check.swaying_rpm, strength.fastest(LOADED)
    sways = msg(
        "The tower sways in step with the rotor at {low} to {high}.",
        low=Q.RPM.bare(slack, ".0f"),
        high=Q.RPM.of(taut, ".0f"),
    )
    if check.dwells_in_resonance(strength.cases):
        stays = msg(
            "That is about its top loaded speed, where it stays in every strong wind. Thicker guys "
            "or anchors further out raise that speed, and the reverse lowers it."
        )
        yield Notice(
            "tower_resonance",
            "warning",
            "tower.guy_diameter_m",
            msg("The tower sways in every strong wind"),
            sentences(sways, stays),
            remedies=remedies.for_resonance(strength.cases),
        )
    elif usual and slack < usual.rpm:
        passes = msg("It passes through that speed, so balance the rotor well.")
        title, message = msg("The tower sways at one speed"), sentences(sways, passes)
        yield Notice("tower_resonance", "info", "tower.guy_diameter_m", title, message)


def _short(tower: Tower, reserve: Reserve, cases: remedies.Cases) -> Notice:
    code, field, fails, thin = _FAILURES[reserve.part]
    gives_way = not reserve.reserve >= 1
    return Notice(
        code,
        "error" if gives_way else "warning",
        f"tower.{field}",
        fails if gives_way else thin,
        sentences(_failure(reserve) if gives_way else _lack(reserve), _advice(reserve.part)),
        danger=gives_way,
        remedies=remedies.for_part(tower, reserve.part, cases),
    )


def _figures(reserve: Reserve) -> dict[str, Text]:
    load, bears = (reserve.quantity.of(each, ".0f") for each in (reserve.load, reserve.bears))
    return {"case": reserve.case.name, "load": load, "bears": bears}


def _failure(reserve: Reserve) -> Message:
    figures = _figures(reserve)
    if reserve.part == BUCKLING:
        return msg("The tower's pipe buckles ({case}): {load} against {bears}.", **figures)
    if reserve.part == GUYS:
        return msg("A guy breaks ({case}): {load} against {bears}.", **figures)
    if reserve.part == LIFTING:
        return msg("The lifting guy breaks ({case}): {load} against {bears}.", **figures)
    if reserve.part == GIN_POLE:
        return msg("The gin pole buckles ({case}): {load} against {bears}.", **figures)
    return msg("The tower's pipe bends ({case}): {load} against {bears}.", **figures)


def _lack(reserve: Reserve) -> Message:
    return msg(
        "{part}: a reserve of only {reserve} ({case}), with {load} against {bears}, where "
        "{wanted:.3g} is wanted.",
        part=msg("The tower's pipe") if reserve.part == PIPE else reserve.part.name,
        reserve=figure(reserve.reserve),
        wanted=reserve.wanted,
        **_figures(reserve),
    )


def _advice(part: Named) -> Message:
    if part == GIN_POLE:
        return msg("Use a thicker gin pole.")
    if part in (GUYS, LIFTING):
        return msg("Use thicker rope, or set the anchors further out.")
    return msg("Give the tower a thicker pipe, or more levels of guys.")
